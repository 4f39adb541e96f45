"""The whole project's cost by subproject, chapter, stage and source of funds, and its resources."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from sanidoc.calculation.results import Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.catalogue import CHAPTERS
from sanidoc.core.spanish import natural_order
from sanidoc.costing.budget import in_list_order
from sanidoc.costing.results import (
    BudgetResult,
    MissedChecks,
    NamedTotal,
    ResourceNeed,
    ScheduleResult,
    SubprojectTotal,
    TotalsResult,
    TotalsTables,
    TotalsValues,
)
from sanidoc.reading.model import Model


class Listed(Model):
    """A subproject that has a budget."""

    codigo: str
    nombre: str
    etapa: str | None
    financiamiento: str | None


class TotalsInputs(Model):
    subproyectos: list[Listed]


def run(inputs: TotalsInputs, sheet: Sheet) -> TotalsResult:
    budgets = [sheet.upstream.of(f"{sub.codigo}/presupuesto", BudgetResult) for sub in inputs.subproyectos]
    states: dict[str, Counter[str]] = {}
    for name in sheet.upstream.names():
        checks = sheet.upstream.of(name, Result).verificaciones
        states.setdefault(name.split("/")[0], Counter()).update(check.estado for check in checks)
    rows = [
        SubprojectTotal(
            codigo=sub.codigo,
            nombre=sub.nombre,
            etapa=sub.etapa,
            financiamiento=sub.financiamiento,
            costo_directo=budget.valores.costo_directo,
            total=budget.valores.total,
            completo=budget.valores.completo,
            plazo_dias=sheet.upstream.of(f"{sub.codigo}/programa", ScheduleResult).valores.plazo_dias,
        )
        for sub, budget in zip(inputs.subproyectos, budgets, strict=True)
    ]
    chapters = _sums((row.descripcion, row.total) for budget in budgets for row in budget.tablas.capitulos)
    charges = _sums((row.descripcion, row.total) for budget in budgets for row in budget.tablas.recargos)
    return TotalsResult(
        valores=TotalsValues(
            moneda=budgets[0].valores.moneda,
            decimales=budgets[0].valores.decimales,
            costo_directo=sum((row.costo_directo for row in rows), Decimal(0)),
            total=sum((row.total for row in rows), Decimal(0)),
            completo=all(row.completo for row in rows),
            precios_ilustrativos=any(budget.valores.precios_ilustrativos for budget in budgets),
            verificaciones=sum(count.total() for count in states.values()),
        ),
        tablas=TotalsTables(
            subproyectos=rows,
            capitulos=[chapters[name] for name in CHAPTERS.values() if name in chapters],
            recargos=list(charges.values()),
            etapas=_grouped([(row.etapa, row.total) for row in rows]),
            financiamientos=_grouped([(row.financiamiento, row.total) for row in rows]),
            recursos=_resources(budgets),
            hallazgos=[
                MissedChecks(codigo=code, no_cumple=count["no_cumple"], justificado=count["justificado"])
                for code, count in states.items()
                if count["no_cumple"] or count["justificado"]
            ],
        ),
    )


def _sums(amounts: Iterable[tuple[str, Decimal]]) -> dict[str, NamedTotal]:
    sums: dict[str, NamedTotal] = {}
    for name, amount in amounts:
        sums.setdefault(name, NamedTotal(nombre=name, total=Decimal(0))).total += amount
    return sums


def _grouped(amounts: list[tuple[str | None, Decimal]]) -> list[NamedTotal]:
    """Empty where no subproject states its group."""
    if not any(name for name, _ in amounts):
        return []
    sums = _sums((name or "Sin asignar", amount) for name, amount in amounts)
    return [sums[name] for name in sorted(sums, key=natural_order)]


def _resources(budgets: list[BudgetResult]) -> list[ResourceNeed]:
    merged: dict[str, ResourceNeed] = {}
    for row in (row for budget in budgets for row in budget.tablas.recursos):
        entry = merged.setdefault(row.codigo, replace(row, cantidad=Decimal(0), total=None))
        entry.cantidad += row.cantidad
        if row.total is not None:
            entry.total = (entry.total or 0) + row.total
    return in_list_order(merged.values())
