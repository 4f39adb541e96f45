"""Sets a design and its alternatives side by side, and names the cheapest that passes."""

from decimal import Decimal

from sanidoc.calculation.findings import by_rule, describe
from sanidoc.calculation.results import Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.costing.results import (
    BudgetResult,
    ComparedCost,
    ComparedDesign,
    ComparisonResult,
    ComparisonTables,
    ComparisonValues,
)
from sanidoc.reading.model import Model

_OTHER_BASES = "Se calculó para otra demanda, lluvia, fuente o suelo, de modo que su costo no es comparable."


class Solution(Model):
    nombre: str
    descripcion: str | None
    prefijo: str  # of its results' names; empty for the base design
    resultados: list[str]
    otras_bases: bool = False  # it is designed for other users, or another rain, source or soil


class AlternativesInputs(Model):
    disenos: list[Solution]  # the base design first


def run(inputs: AlternativesInputs, sheet: Sheet) -> ComparisonResult:
    rows = [_compared(sheet, design, inputs.disenos[0]) for design in inputs.disenos]
    # A design that serves less, skips a check of the base's or leaves work unpriced, would look better than it is.
    alike = (row for row, design in zip(rows, inputs.disenos, strict=True) if not design.otras_bases)
    fit = [row for row in alike if row.cumple and row.completo and not row.sin_verificar]
    cheapest = min(fit, key=lambda row: row.total, default=None)
    return ComparisonResult(
        valores=ComparisonValues(
            mas_economica=cheapest.nombre if cheapest else None, es_la_base=cheapest is rows[0]
        ),
        tablas=ComparisonTables(
            alternativas=rows, capitulos=_by_chapter([_budget(sheet, d) for d in inputs.disenos])
        ),
    )


def _budget(sheet: Sheet, design: Solution) -> BudgetResult:
    return sheet.upstream.of(f"{design.prefijo}presupuesto", BudgetResult)


def _results(sheet: Sheet, design: Solution) -> list[Result]:
    return [sheet.upstream.of(design.prefijo + name, Result) for name in design.resultados]


def _by_chapter(budgets: list[BudgetResult]) -> list[ComparedCost]:
    """One column for each design, named by its position. Charges follow the chapters."""
    chapters = [{row.descripcion: row.total for row in budget.tablas.capitulos} for budget in budgets]
    charges = [{row.descripcion: row.total for row in budget.tablas.recargos} for budget in budgets]

    def row(name: str, amounts: list[Decimal], tone: str | None = None) -> ComparedCost:
        return ComparedCost(
            concepto=name, amounts={f"monto_{i}": amount for i, amount in enumerate(amounts)}, tono=tone
        )

    rows = [
        row(name, [own.get(name, Decimal(0)) for own in group])
        for group in (chapters, charges)
        for name in dict.fromkeys(name for own in group for name in own)
    ]
    return [*rows, row("Total", [budget.valores.total for budget in budgets], "total")]


def _compared(sheet: Sheet, design: Solution, base: Solution) -> ComparedDesign:
    results = _results(sheet, design)
    checks = [check for result in results for check in result.verificaciones]
    failed = [check for check in checks if check.estado == "no_cumple"]
    of_the_base = {notice.regla for result in _results(sheet, base) for notice in result.avisos}
    own = [notice for result in results for notice in result.avisos if notice.regla not in of_the_base]
    budget = _budget(sheet, design).valores
    return ComparedDesign(
        nombre=design.nombre,
        descripcion=design.descripcion,
        prefijo=design.prefijo,
        verificaciones=len(checks),
        fallas=len(failed),
        cumple=not failed,
        motivos=[describe(rule.governing) for rule in by_rule(failed)],
        total=budget.total,
        completo=budget.completo,
        sin_verificar=[notice.texto for notice in own if notice.sin_verificar],
        advertencias=[notice.texto for notice in own if not notice.sin_verificar]
        + [_OTHER_BASES] * design.otras_bases,
        diferencia=budget.total - _budget(sheet, base).valores.total,
    )
