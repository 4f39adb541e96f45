"""Prices every partida and adds up. Money is Decimal, and each total is the sum of printed figures."""

from dataclasses import asdict
from decimal import Decimal
from itertools import groupby

from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.catalogue.analysis import LINE_DECIMALS, Charge, analyse, charge, costs, total_of
from sanidoc.catalogue.prices import ILLUSTRATIVE, PARTIDA, PriceList, Quote
from sanidoc.core.spanish import fold, listing, natural_order, rounded
from sanidoc.costing.plausibility import review_prices
from sanidoc.norms import table
from sanidoc.reading.model import Model
from sanidoc.reading.sections.budget import Budget, OwnItem

_COPIED = (
    "item",
    "item_capitulo",
    "nombre_capitulo",
    "partida",
    "codigo",
    "descripcion",
    "unidad",
    "decimales",
)


class Inputs(Model):
    presupuesto: Budget
    partidas: list[OwnItem]


def run(inputs: Inputs, sheet: Sheet) -> None:
    prices = PriceList(inputs.presupuesto, sheet.country)
    form = table(sheet.country, "pais")["analisis_precios"]
    stated = {item.codigo: Quote(item.precio, "proyectista") for item in inputs.partidas}
    (measured,) = sheet.upstream.values()
    sheet.tables["analisis"] = []
    rows = [_priced(sheet, prices, form, row, stated) for row in measured["tablas"]["partidas"]]
    direct = _sum(rows)
    closing = _chilean_closing(sheet, direct, prices) if form == "chile" else []
    total = direct + sum(line.total for line in closing)
    unpriced = [row for row in rows if row["total"] is None]
    sheet.tables |= {
        "partidas": rows,
        "capitulos": [
            {"item": item, "descripcion": name, "total": _sum(list(group))}
            for (item, name), group in groupby(
                rows, key=lambda row: (row["item_capitulo"], row["nombre_capitulo"])
            )
        ],
        "recargos": [asdict(line) for line in closing],
        "recursos": _resources(sheet.tables["analisis"], prices),
    }
    sheet.values |= {
        "moneda": prices.currency,
        "decimales": prices.decimals,
        "decimales_analisis": LINE_DECIMALS[prices.currency],
        "formato": form,
        "utilidades_sobre": inputs.presupuesto.utilidades_sobre,
        "costo_directo": direct,
        "total": total,
        "completo": not unpriced,
        "precios_ilustrativos": any(row["ilustrativo"] for row in rows),
    }
    if prices.currency == "CLP" and (uf := inputs.presupuesto.valor_uf):
        sheet.values |= {"valor_uf": uf, "total_uf": rounded(total / uf, 2)}
    review_prices(sheet, prices, measured["tablas"]["partidas"], inputs.partidas)
    for row in unpriced:
        sheet.warn(
            "sin_precio",
            f"La partida {row['item']}, «{row['descripcion']}», no tiene precio y el presupuesto está incompleto. "
            f"Falta en la lista de precios: {listing(row['faltan'])}.",
        )


def _sum(rows: list[Row]) -> Decimal:
    return sum((row["total"] for row in rows if row["total"] is not None), Decimal(0))


def _priced(sheet: Sheet, prices: PriceList, form: str, measured: Row, stated: dict[str, Quote]) -> Row:
    row: Row = {key: measured[key] for key in _COPIED} | {"cantidad": Decimal(str(measured["cantidad"]))}
    direct = prices.of_partida(row["codigo"]) or (stated[row["codigo"]] if measured["propia"] else None)
    if direct:
        price, missing, illustrative = (
            direct.precio,
            [f"{PARTIDA}.{row['codigo']}"],
            direct.fuente == ILLUSTRATIVE,
        )
    else:
        lines = costs(
            prices, measured["partida"], measured["variante"], measured["tamano"], measured["clase"]
        )
        missing = [line.codigo for line in lines if line.precio is None]
        illustrative = any(line.fuente == ILLUSTRATIVE and line.precio is not None for line in lines)
        lines = analyse(form, lines, sheet.criterion, LINE_DECIMALS[prices.currency])
        price = None if missing else total_of(lines)
        sheet.tables["analisis"].append(row | {"lineas": [dict(vars(line)) for line in lines], "suma": price})
    if price is None:
        return row | {"precio_unitario": None, "total": None, "ilustrativo": False, "faltan": missing}
    unit = rounded(price, prices.decimals)
    total = rounded(unit * row["cantidad"], prices.decimals)
    return row | {"precio_unitario": unit, "total": total, "ilustrativo": illustrative}


def _chilean_closing(sheet: Sheet, direct: Decimal, prices: PriceList) -> list[Charge]:
    overheads = charge("Gastos generales", sheet.criterion("gastos_generales_pct"), direct, prices.decimals)
    base = direct + overheads.total if prices.budget.utilidades_sobre == "costo_y_gastos" else direct
    profit = charge("Utilidades", sheet.criterion("utilidades_pct"), base, prices.decimals)
    net = direct + overheads.total + profit.total
    tax = charge("IVA", sheet.criterion("iva_pct"), net, prices.decimals)
    sheet.values |= {
        "gastos_generales": overheads.total,
        "utilidades": profit.total,
        "neto": net,
        "iva": tax.total,
    }
    return [overheads, profit, tax]


def _resources(analyses: list[Row], prices: PriceList) -> list[Row]:
    """How much of each resource the whole subproject takes, waste included."""
    needs: dict[str, Row] = {}
    for analysis in analyses:
        for line in (line for line in analysis["lineas"] if not line["sobre"]):
            about = {
                key: line[key] for key in ("codigo", "descripcion", "unidad", "tipo", "precio", "fuente")
            }
            row = needs.setdefault(line["codigo"], about | {"cantidad": Decimal(0)})
            row["cantidad"] += analysis["cantidad"] * line["cantidad"] * (1 + line["perdida_pct"] / 100)
    for row in needs.values():
        row["cantidad"] = rounded(row["cantidad"], 2)
        row["total"] = (
            None if row["precio"] is None else rounded(row["cantidad"] * row["precio"], prices.decimals)
        )
    order = ["material", "mano_obra", "equipo"]
    return sorted(
        needs.values(), key=lambda row: (order.index(row["tipo"]), natural_order(fold(row["descripcion"])))
    )
