"""Prices and exchange rates that cannot be what the engineer meant, such as pesos in a budget in UF."""

from decimal import Decimal

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.catalogue import partidas, resources
from sanidoc.catalogue.analysis import costs, total_of
from sanidoc.catalogue.prices import ILLUSTRATIVE, PARTIDA, PriceList
from sanidoc.core.spanish import fold, listing, number
from sanidoc.costing.quantities.results import Quantity
from sanidoc.costing.results import BudgetTables, PricedItem, ResourceNeed
from sanidoc.reading.sections.budget import Budget, OwnItem

_SAME_UNIT = {
    "m": ("ml", "mt", "mts", "metro", "metros", "m_l"),
    "un": ("u", "ud", "und", "unid", "unidad", "pza", "pieza", "c_u", "n", "no", "gl"),
    "gl": ("glb", "global", "un"),
    "dia": ("d", "dias", "jornada", "hd", "hombre_dia"),
    "h": ("hr", "hrs", "hora", "horas", "hm"),
    "kg": ("kgs", "kilo", "kilos"),
}
_LEAST_PESOS = 100  # nothing that is built costs less by the unit


def review_prices(
    sheet: Sheet, prices: PriceList, measured: list[Quantity], priced: BudgetTables, own_items: list[OwnItem]
) -> None:
    """Each price of the engineer's is compared with the illustrative one, which is at least of the right order."""
    budget = prices.budget
    if budget.valor_uf is not None and prices.currency != "Bs":
        note = "Indique los pesos por UF, sin separador de miles."
        sheet.check("valor_uf_min", "Presupuesto", float(budget.valor_uf), note)
        sheet.check("valor_uf_max", "Presupuesto", float(budget.valor_uf), note)
    if budget.precios:
        samples = PriceList(Budget(moneda=budget.moneda, valor_uf=budget.valor_uf), sheet.country)
        _compare(sheet, prices, _pairs(sheet, prices, samples, measured))
        _misspelt_variants(sheet, prices, priced.recursos)
        _mixed_sizes(sheet, priced.recursos)
        _left_behind(sheet, prices, measured)
    _own_items(sheet, prices, priced.partidas, own_items)


def _left_behind(sheet: Sheet, prices: PriceList, measured: list[Quantity]) -> None:
    """A quote for the partida that once stood for this work, where the work's own has none."""
    quoted = {
        row.codigo.removeprefix(f"{PARTIDA}.").partition(".")[0]
        for row in prices.budget.precios
        if fold(row.fuente or "") != ILLUSTRATIVE
    }
    for key in dict.fromkeys(row.partida for row in measured if not row.propia):
        partida = partidas()[key]
        if partida.antes in quoted and key not in quoted:
            sheet.warn(
                "precio_de_otra_partida",
                f"La lista cotiza «{partida.antes}», y ese precio no vale para «{partida.nombre}», que el diseño "
                f"necesita. Cotice «{key}».",
            )


def _pairs(
    sheet: Sheet, prices: PriceList, samples: PriceList, measured: list[Quantity]
) -> dict[str, tuple[Decimal, Decimal]]:
    """By code, her price and the illustrative one. Her unit is checked on the way."""
    pairs: dict[str, tuple[Decimal, Decimal]] = {}
    for row in (row for row in measured if not row.propia):
        variant = (row.partida, row.variante, row.tamano, row.clase)
        reference = costs(samples, *variant)
        if direct := prices.of_partida(row.codigo):
            code = f"{PARTIDA}.{row.codigo}"
            _check_unit(sheet, code, prices.unit(code) or prices.unit(row.codigo), row.unidad)
            if direct.precio is not None:
                pairs[code] = direct.precio, total_of(reference)
            continue
        for line, sample in zip(costs(prices, *variant), reference, strict=True):
            if line.precio is not None and line.fuente != ILLUSTRATIVE and line.codigo not in pairs:
                pairs[line.codigo] = line.precio, sample.precio or Decimal(0)
                _check_unit(sheet, line.codigo, prices.unit(line.codigo), line.unidad)
    return pairs


def _compare(sheet: Sheet, prices: PriceList, pairs: dict[str, tuple[Decimal, Decimal]]) -> None:
    times = {
        code: float(max(own / sample, sample / own))
        for code, (own, sample) in pairs.items()
        if own and sample
    }
    if free := [code for code, (own, _) in pairs.items() if not own]:
        sheet.warn("precio_nulo", f"Tienen precio cero, y no suman al presupuesto: {listing(free, limit=8)}.")
    if not times:
        return
    most, worst = sheet.criterion("precio_desvio_max"), max(times, key=times.__getitem__)
    for code in (code for code in times if times[code] > most or code == worst):
        own, sample = (f"{number(price)} {prices.currency}" for price in pairs[code])
        note = f"La lista da {own}, y lo corriente ronda {sample}. Revise la moneda y el separador de miles."
        sheet.check("precio_desvio_max", code, times[code], note)
    odd = sheet.criterion("precio_desvio_aviso")
    if doubtful := [code for code in times if odd < times[code] <= most]:
        sheet.warn(
            "precio_poco_habitual",
            f"Difieren más de {number(odd)} veces del precio corriente: {listing(doubtful, limit=8)}. "
            "Revise su cifra y su unidad.",
        )


def _check_unit(sheet: Sheet, code: str, stated: str | None, used: str) -> None:
    """No unit is converted, so a price by the hour would be charged by the day."""
    if stated and fold(stated) not in (fold(used), *_SAME_UNIT.get(fold(used), ())):
        sheet.warn(
            "unidad_del_precio",
            f"El precio de «{code}» se indicó por «{stated}», y se cobra por «{used}». Conviértalo a esa unidad.",
        )


def _misspelt_variants(sheet: Sheet, prices: PriceList, needs: list[ResourceNeed]) -> None:
    """A code that stops short of the whole variant, such as `tubo.pvc_dn_20`, prices nothing."""
    used = {fold(row.codigo): row for row in needs}
    invented = [row.codigo for row in used.values() if row.fuente == ILLUSTRATIVE]
    for row in prices.budget.precios:
        meant = [code for code in invented if fold(code).startswith(f"{fold(row.codigo)}_")]
        resource = resources().get(fold(row.codigo))
        if (
            meant
            and fold(row.codigo) not in used
            and ("." in row.codigo or (resource and resource.por_variante))
        ):
            sheet.warn(
                "precio_sin_uso",
                f"El precio de «{row.codigo}» no se usa: el código debe estar completo, como «{meant[0]}».",
            )


def _mixed_sizes(sheet: Sheet, needs: list[ResourceNeed]) -> None:
    pipes = [row for row in needs if row.codigo.startswith("tubo.")]
    invented = [row.descripcion for row in pipes if row.fuente == ILLUSTRATIVE and row.precio is not None]
    if invented and len(invented) < len(pipes):
        sheet.warn(
            "precios_mezclados",
            f"Unos tubos tienen precio cotizado y otros, ilustrativo: {listing(invented, limit=4)}. Cotícelos también.",
        )


def _own_items(sheet: Sheet, prices: PriceList, priced: list[PricedItem], items: list[OwnItem]) -> None:
    """They have no illustrative price, so they are measured against the rest of the budget."""
    rows = {row.codigo: row for row in priced if row.total is not None}
    codes = {item.codigo for item in items}
    rest = sum(row.total or 0 for code, row in rows.items() if code not in codes)
    for item in (item for item in items if item.codigo in rows):
        row = rows[item.codigo]
        if item.precio is not None and prices.of_partida(item.codigo):
            sheet.compare(
                "precio_repetido",
                what=f"Precio de «{item.descripcion}»",
                stated=float(item.precio),
                computed=float(row.precio_unitario or 0),
                origin="la lista de precios, que rige,",
                unit=prices.currency,
                tolerance=10**-prices.decimals,
            )
        price = prices.of_partida(item.codigo) or item
        if price.precio and price.precio * prices.pesos_per_unit < _LEAST_PESOS:
            sheet.warn(
                "precio_poco_habitual",
                f"«{item.descripcion}» vale {number(price.precio)} {prices.currency} por unidad. Revise la moneda.",
            )
        if rest:
            sheet.record(
                item.codigo,
                Check(
                    rule="partida_propia_desmesurada",
                    description="Costo de una partida propia, frente al de las obras calculadas",
                    value=float((row.total or 0) / rest),
                    at_most=sheet.criterion("partida_propia_veces"),
                    unit="veces",
                    source="Supuesto",
                    decimals=1,
                    note=f"Revise que su precio esté en {prices.currency}.",
                ),
            )
