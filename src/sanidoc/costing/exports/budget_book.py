"""The budget as a live workbook: from a resource's price, through the analyses, to the total."""

from collections.abc import Callable, Mapping
from decimal import Decimal

from sanidoc.catalogue.analysis import Charge
from sanidoc.core.records import to_json
from sanidoc.costing.quantities.results import Quantities
from sanidoc.costing.results import BudgetResult, PricedItem, ResourceNeed, TotalsResult
from sanidoc.render.exports import Source
from sanidoc.render.workbook import BookCell, Workbook, Worksheet, titled

NO_PRICE = "Sin precio"
_ILLUSTRATIVE = "Precios ilustrativos: no provienen de cotizaciones."


def _money(value: Decimal | None, decimals: int, formula: str = "") -> BookCell:
    return BookCell(NO_PRICE if value is None else value, decimals, formula)


def _if_priced(cell: str, expression: str) -> str:
    return f'=IF(ISNUMBER({cell}),{expression},"{NO_PRICE}")'


def priced(source: Source) -> Workbook:
    budget = source.results.of("presupuesto", BudgetResult)
    decimals = budget.valores.decimales
    resources, price_cells = _resources(source, budget.tablas.recursos, decimals)
    analyses, sum_cells = _analyses(source, budget, price_cells)
    quantities, quantity_cells = _quantities(source)

    def unit_price(row: PricedItem) -> BookCell:
        if cell := sum_cells.get(row.item):
            return _money(row.precio_unitario, decimals, _if_priced(cell, f"ROUND({cell},{decimals})"))
        return BookCell(row.precio_unitario, decimals, tone="entrada")

    note = _ILLUSTRATIVE if budget.valores.precios_ilustrativos else ""
    sheet = titled("Presupuesto", (8, 62, 9, 13, 16, 18), "Presupuesto", *source.heading, note)
    _fill_budget(sheet, budget, unit_price, quantity_cells, blank=False)
    return Workbook([sheet, analyses, resources, quantities])


def tender(source: Source) -> Workbook:
    """Quantities only: the bidder types her prices and percentages, and the totals follow."""
    budget = source.results.of("presupuesto", BudgetResult)
    note = "Oferente: ____________________    Complete las celdas amarillas."
    sheet = titled("Oferta", (8, 62, 9, 13, 16, 18), "Formulario de oferta", *source.heading, note)
    _fill_budget(
        sheet, budget, lambda _row: BookCell(None, budget.valores.decimales, tone="entrada"), {}, blank=True
    )
    return Workbook([sheet])


def _fill_budget(
    sheet: Worksheet,
    budget: BudgetResult,
    unit_price: Callable[[PricedItem], BookCell],
    quantities: Mapping[str, str],
    blank: bool,
) -> None:
    values = budget.valores
    decimals, currency = values.decimales, values.moneda
    titles = ("Ítem", "Partida", "Unidad", "Cantidad", f"Precio unitario ({currency})", f"Total ({currency})")
    first = sheet.add(*titles, tone="cabecera") + 1
    chapters = []
    for chapter in budget.tablas.capitulos:
        rows = [row for row in budget.tablas.partidas if row.item_capitulo == chapter.item]
        subtotal = BookCell(
            0 if blank else chapter.total,
            decimals,
            f"=SUM(F{sheet.next_row + 1}:F{sheet.next_row + len(rows)})",
        )
        chapters.append(
            sheet.add(chapter.item, chapter.descripcion, None, None, None, subtotal, tone="grupo")
        )
        for row in rows:
            at = sheet.next_row
            quantity = BookCell(row.cantidad, row.decimales, quantities.get(row.item, ""))
            total = _money(
                None if blank else row.total,
                decimals,
                _if_priced(f"E{at}", f"ROUND(D{at}*E{at},{decimals})"),
            )
            sheet.add(row.item, row.descripcion, row.unidad, quantity, unit_price(row), total)
    label = BookCell(
        "Total" if values.completo and not blank else "Total (incompleto)",
        formula=f'=IF(COUNTIF(F{first}:F{sheet.next_row - 1},"{NO_PRICE}")>0,"Total (incompleto)","Total")',
    )
    _close(sheet, budget, "+".join(f"F{row}" for row in chapters), label, blank)


def _close(sheet: Worksheet, budget: BudgetResult, direct: str, label: BookCell, blank: bool) -> None:
    values = budget.valores
    decimals = values.decimales

    def total(name: str | BookCell, value: Decimal, formula: str) -> str:
        amount = BookCell(0 if blank else value, decimals, f"={formula}")
        return f"F{sheet.add(None, name, None, None, None, amount, tone='total')}"

    def percentage(charge: Charge, base: str, fixed: bool = False) -> str:
        rate = BookCell(None if blank and not fixed else charge.tasa_pct, 2, tone="entrada")
        amount = BookCell(
            0 if blank else charge.total, decimals, f"=ROUND(({base})*D{sheet.next_row}/100,{decimals})"
        )
        return f"F{sheet.add(None, charge.descripcion, '%', rate, None, amount)}"

    if budget.tablas.recargos:
        overheads, profit, tax = budget.tablas.recargos
        cost = total("Costo directo", values.costo_directo, direct)
        loaded = f"{cost}+{percentage(overheads, cost)}"
        earned = percentage(profit, loaded if values.utilidades_sobre == "costo_y_gastos" else cost)
        net = total("Neto", tax.base, f"{loaded}+{earned}")
        direct = f"{net}+{percentage(tax, net, fixed=True)}"
    total(label, values.total, direct)


def _resources(source: Source, needs: list[ResourceNeed], decimals: int) -> tuple[Worksheet, dict[str, str]]:
    sheet = titled("Recursos", (38, 56, 9, 14, 14, 18), "Precios de los recursos", *source.heading)
    sheet.add("Código", "Recurso", "Unidad", "Cantidad en la obra", "Precio", "Fuente", tone="cabecera")
    cells = {}
    for row in needs:
        price = BookCell(row.precio, decimals, tone="entrada")
        at = sheet.add(row.codigo, row.descripcion, row.unidad, BookCell(row.cantidad, 2), price, row.fuente)
        cells[row.codigo] = f"Recursos!E{at}"
    return sheet, cells


def _analyses(
    source: Source, budget: BudgetResult, prices: Mapping[str, str]
) -> tuple[Worksheet, dict[str, str]]:
    decimals = budget.valores.decimales_analisis
    sheet = titled("Analisis", (8, 62, 9, 12, 11, 15, 16), "Análisis de precios unitarios", *source.heading)
    sheet.add(
        "Ítem", "Concepto", "Unidad", "Cantidad", "Pérdida (%)", "Precio o base", "Total", tone="cabecera"
    )
    sums = {}
    for analysis in budget.tablas.analisis:
        top = sheet.add(
            analysis.item,
            analysis.descripcion,
            analysis.unidad,
            None,
            None,
            None,
            None,
            tone="grupo",
        )
        lines = list(enumerate(analysis.lineas, top + 1))
        for at, line in lines:
            if line.sobre:
                base = "=SUM({})".format(
                    ",".join(f"G{row}" for row, other in lines if other.tipo in line.sobre)
                )
                price, amount = BookCell(line.precio, decimals, base), f"=ROUND(F{at}*D{at}/100,{decimals})"
            else:
                cell = prices[line.codigo]
                price = _money(line.precio, decimals, _if_priced(cell, cell))
                amount = _if_priced(f"F{at}", f"ROUND(D{at}*(1+E{at}/100)*F{at},{decimals})")
            quantity, total = BookCell(line.cantidad, 4), _money(line.total, decimals, amount)
            sheet.add(
                None, line.descripcion, line.unidad, quantity, to_json(line.perdida_pct) or None, price, total
            )
        span = f"G{top + 1}:G{top + len(lines)}"
        total = _money(analysis.suma, decimals, f'=IF(COUNT({span})={len(lines)},SUM({span}),"{NO_PRICE}")')
        sums[analysis.item] = (
            f"Analisis!G{sheet.add(None, 'Precio unitario', *[None] * 4, total, tone='total')}"
        )
    return sheet, sums


def _quantities(source: Source) -> tuple[Worksheet, dict[str, str]]:
    sheet = titled("Cubicaciones", (8, 56, 42, 9, 14), "Cubicaciones", *source.heading)
    sheet.add("Ítem", "Partida y elemento", "Cálculo", "Unidad", "Cantidad", tone="cabecera")
    cells = {}
    for row in source.results.of("cubicaciones", Quantities).tablas.partidas:
        at = sheet.next_row
        total = BookCell(
            row.cantidad,
            row.decimales,
            f"=ROUND(SUM(E{at + 1}:E{at + len(row.detalle)}),{row.decimales})",
        )
        sheet.add(row.item, row.descripcion, None, row.unidad, total, tone="grupo")
        cells[row.item] = f"=Cubicaciones!E{at}"
        for part in row.detalle:
            sheet.add(None, part.elemento, part.calculo or None, None, BookCell(part.cantidad, 4))
    return sheet, cells


def project_totals(source: Source) -> Workbook | None:
    if not (totals := source.results.optional("totales", TotalsResult)):
        return None
    tables, values = totals.tablas, totals.valores
    decimals = values.decimales
    notes = (_ILLUSTRATIVE * values.precios_ilustrativos, "Hay partidas sin precio." * (not values.completo))
    sheet = titled("Totales", (14, 56, 18, 30, 20), "Presupuesto del proyecto", *source.heading, *notes)
    first = (
        sheet.add(
            "Código", "Subproyecto", "Etapa", "Financiamiento", f"Total ({values.moneda})", tone="cabecera"
        )
        + 1
    )
    for row in tables.subproyectos:
        sheet.add(
            row.codigo,
            row.nombre,
            row.etapa or "Sin asignar",
            row.financiamiento or "Sin asignar",
            BookCell(row.total, decimals),
        )
    last = sheet.next_row - 1
    sheet.add(
        None, "Total", None, None, BookCell(values.total, decimals, f"=SUM(E{first}:E{last})"), tone="total"
    )
    for title, column, rows in (
        ("Por etapa", "C", tables.etapas),
        ("Por financiamiento", "D", tables.financiamientos),
    ):
        if rows:
            sheet.add()
            sheet.add(None, title, None, None, None, tone="grupo")
        for group in rows:  # SUMIF would read * and ? in a name as wildcards
            formula = f"=SUMPRODUCT(EXACT({column}{first}:{column}{last},B{sheet.next_row})*E{first}:E{last})"
            sheet.add(None, group.nombre, None, None, BookCell(group.total, decimals, formula))
    return Workbook([sheet, _resources(source, tables.recursos, decimals)[0]])
