"""Prices every partida and adds up. Money is Decimal, and each total is the sum of printed figures."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import fields
from decimal import Decimal
from itertools import groupby

from sanidoc.calculation.sheet import Sheet
from sanidoc.catalogue.analysis import LINE_DECIMALS, Charge, Cost, analyse, charge, costs, total_of
from sanidoc.catalogue.prices import ILLUSTRATIVE, PARTIDA, PriceList, Quote
from sanidoc.core.spanish import fold, listing, natural_order, rounded
from sanidoc.costing.plausibility import review_prices
from sanidoc.costing.quantities.results import Quantities, Quantity
from sanidoc.costing.results import (
    Analysis,
    BudgetItem,
    BudgetResult,
    BudgetTables,
    BudgetValues,
    ChapterTotal,
    ChileanClosing,
    PricedItem,
    ResourceNeed,
)
from sanidoc.norms import table
from sanidoc.reading.model import Model
from sanidoc.reading.sections.budget import Budget, OwnItem

_RESOURCE_KINDS = ("material", "mano_obra", "equipo")


class BudgetInputs(Model):
    presupuesto: Budget
    partidas: list[OwnItem]


def run(inputs: BudgetInputs, sheet: Sheet) -> BudgetResult:
    prices = PriceList(inputs.presupuesto, sheet.country)
    form = table(sheet.country, "pais")["analisis_precios"]
    stated = {item.codigo: Quote(item.precio, "proyectista") for item in inputs.partidas}
    (source,) = sheet.upstream.names()
    measured = sheet.upstream.of(source, Quantities).tablas.partidas
    priced = [_priced(sheet, prices, form, row, stated) for row in measured]
    rows = [row for row, _ in priced]
    analyses = [analysis for _, analysis in priced if analysis]
    direct = _sum(rows)
    charges = _chilean_charges(sheet, direct, prices) if form == "chile" else []
    chapters = groupby(rows, key=lambda row: (row.item_capitulo, row.nombre_capitulo))
    tables = BudgetTables(
        analisis=analyses,
        partidas=rows,
        capitulos=[
            ChapterTotal(item=item, descripcion=name, total=_sum(group)) for (item, name), group in chapters
        ],
        recargos=charges,
        recursos=_resources(analyses, prices),
    )
    values = BudgetValues(
        moneda=prices.currency,
        decimales=prices.decimals,
        decimales_analisis=LINE_DECIMALS[prices.currency],
        formato=form,
        utilidades_sobre=inputs.presupuesto.utilidades_sobre,
        costo_directo=direct,
        total=direct + sum(line.total for line in charges),
        completo=all(row.total is not None for row in rows),
        precios_ilustrativos=any(row.ilustrativo for row in rows),
    )
    if charges:
        overheads, profit, tax = charges
        values.closing = ChileanClosing(
            gastos_generales=overheads.total, utilidades=profit.total, neto=tax.base, iva=tax.total
        )
    if prices.currency == "CLP" and (uf := inputs.presupuesto.valor_uf):
        values.valor_uf = uf
        values.total_uf = rounded(values.total / uf, 2)
    review_prices(sheet, prices, measured, tables, inputs.partidas)
    for row in (row for row in rows if row.total is None):
        sheet.warn(
            "sin_precio",
            f"La partida {row.item}, «{row.descripcion}», no tiene precio y el presupuesto está incompleto. "
            f"Falta en la lista de precios: {listing(row.faltan or ())}.",
        )
    return BudgetResult(valores=values, tablas=tables)


def _sum(rows: Iterable[PricedItem]) -> Decimal:
    return sum((row.total for row in rows if row.total is not None), Decimal(0))


def _priced(
    sheet: Sheet, prices: PriceList, form: str, measured: Quantity, stated: dict[str, Quote]
) -> tuple[PricedItem, Analysis | None]:
    """A partida with a unit price of its own has no analysis."""
    item = {field.name: getattr(measured, field.name) for field in fields(BudgetItem)}
    analysis = None
    if direct := prices.of_partida(measured.codigo) or (stated[measured.codigo] if measured.propia else None):
        price = direct.precio
        missing = [f"{PARTIDA}.{measured.codigo}"]
        illustrative = direct.fuente == ILLUSTRATIVE
    else:
        lines = costs(prices, measured.partida, measured.variante, measured.tamano, measured.clase)
        missing = [line.codigo for line in lines if line.precio is None]
        illustrative = any(line.fuente == ILLUSTRATIVE and line.precio is not None for line in lines)
        lines = analyse(form, lines, sheet.criterion, LINE_DECIMALS[prices.currency])
        price = None if missing else total_of(lines)
        analysis = Analysis(**item, lineas=lines, suma=price)
    if price is None:
        return PricedItem(
            **item, precio_unitario=None, total=None, ilustrativo=False, faltan=missing
        ), analysis
    unit = rounded(price, prices.decimals)
    total = rounded(unit * measured.cantidad, prices.decimals)
    return PricedItem(**item, precio_unitario=unit, total=total, ilustrativo=illustrative), analysis


def _chilean_charges(sheet: Sheet, direct: Decimal, prices: PriceList) -> list[Charge]:
    overheads = charge("Gastos generales", sheet.criterion("gastos_generales_pct"), direct, prices.decimals)
    base = direct + overheads.total if prices.budget.utilidades_sobre == "costo_y_gastos" else direct
    profit = charge("Utilidades", sheet.criterion("utilidades_pct"), base, prices.decimals)
    net = direct + overheads.total + profit.total
    return [overheads, profit, charge("IVA", sheet.criterion("iva_pct"), net, prices.decimals)]


def _resources(analyses: list[Analysis], prices: PriceList) -> list[ResourceNeed]:
    """How much of each resource the whole subproject takes, waste included."""
    first: dict[str, Cost] = {}
    amounts: dict[str, Decimal] = defaultdict(Decimal)
    for analysis in analyses:
        for line in (line for line in analysis.lineas if not line.sobre):
            first.setdefault(line.codigo, line)
            amounts[line.codigo] += analysis.cantidad * line.cantidad * (1 + line.perdida_pct / 100)
    needs = []
    for code, line in first.items():
        amount = rounded(amounts[code], 2)
        needs.append(
            ResourceNeed(
                codigo=code,
                descripcion=line.descripcion,
                unidad=line.unidad,
                tipo=line.tipo,
                precio=line.precio,
                fuente=line.fuente,
                cantidad=amount,
                total=None if line.precio is None else rounded(amount * line.precio, prices.decimals),
            )
        )
    return in_list_order(needs)


def in_list_order(needs: Iterable[ResourceNeed]) -> list[ResourceNeed]:
    return sorted(
        needs, key=lambda row: (_RESOURCE_KINDS.index(row.tipo), natural_order(fold(row.descripcion)))
    )
