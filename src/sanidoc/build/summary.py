"""A subproject's findings and cost, for the terminal, the manifest and the index."""

from collections.abc import Iterator, Mapping
from typing import Any

from sanidoc.calculation import findings
from sanidoc.calculation.findings import Finding
from sanidoc.calculation.results import Result, Results
from sanidoc.core.records import to_json
from sanidoc.core.spanish import fold, listing
from sanidoc.costing.results import BudgetResult, TotalsResult
from sanidoc.reading.project import Subproject

_ORDER = ("no_cumple", "justificado", "aviso")


def summarise(entry: Mapping[str, Any], results: Results) -> dict[str, Any]:
    """`entry` is the subproject as the plan's overview keeps it."""
    sub = Subproject.model_validate(entry)

    def warning(rule: str, text: str) -> Finding:
        return Finding(subproyecto=sub.codigo, estado="aviso", regla=rule, texto=text)

    found = findings.of_subproject(sub.codigo, results)
    found += [warning("justificacion_sin_uso", text) for text in _idle_justifications(sub, results)]
    found += [warning("importacion", note) for note in sub.notas_importacion]
    checks = [check for result in findings.of_the_design(results) for check in result.verificaciones]
    return {
        "codigo": sub.codigo,
        "nombre": sub.nombre,
        "tipo": sub.tipo,
        "verificaciones": len(checks),
        "reglas": list(dict.fromkeys(check.regla for check in checks)),
        "hallazgos": sorted(found, key=lambda finding: _ORDER.index(finding["estado"])),
        "presupuesto": _cost(results),
    }


def _cost(results: Results) -> dict[str, Any] | None:
    budget = results.optional("presupuesto", BudgetResult) or results.optional("totales", TotalsResult)
    if budget is None:
        return None
    return {
        "total": to_json(budget.valores.total),
        "moneda": budget.valores.moneda,
        "decimales": budget.valores.decimales,
        "completo": budget.valores.completo,
        "precios_ilustrativos": budget.valores.precios_ilustrativos,
    }


def _idle_justifications(sub: Subproject, results: Results) -> Iterator[str]:
    """One that serves only an alternative is in use."""
    if not sub.justificaciones:
        return
    justified: dict[str, set[str]] = {}
    for check in (check for name in results.names() for check in results.of(name, Result).verificaciones):
        if check.estado == "justificado":
            justified.setdefault(check.regla, set()).add(findings.element_key(check.elemento))
    for case in sub.justificaciones:
        covered = justified.get(fold(case.regla))
        if covered is None:
            yield f"La justificación de «{case.regla}» no corresponde a ninguna verificación que falle."
        elif idle := [name for name in case.elementos if findings.element_key(name) not in covered]:
            yield f"La justificación de «{case.regla}» nombra a {listing(idle, limit=8)}, donde esa regla no falla."
