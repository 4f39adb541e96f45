"""What the results show: each subproject's findings and cost, and the inputs that nothing used."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from sanidoc.build.records import BudgetSummary, Overview, SubprojectOverview, SubprojectSummary
from sanidoc.calculation import findings
from sanidoc.calculation.findings import Finding
from sanidoc.calculation.results import Result, Results
from sanidoc.core.errors import Place, Problem
from sanidoc.core.records import to_json
from sanidoc.core.spanish import fold, listing
from sanidoc.costing.quantities.results import Quantities
from sanidoc.costing.results import BudgetResult, TotalsResult
from sanidoc.reading.project import Subproject

_ORDER = ("no_cumple", "justificado", "aviso")


def summarise(entry: SubprojectOverview, results: Results) -> SubprojectSummary:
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


def _cost(results: Results) -> BudgetSummary | None:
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


class Usage(NamedTuple):
    """What one subproject's results draw on."""

    criteria: set[str]  # of those that the engineer overrides
    partidas: set[str]


def usage(results: Results) -> Usage:
    read = (row for name in results.names() for row in results.of(name, Result).supuestos)
    measured = results.optional("cubicaciones", Quantities)
    return Usage(
        {row.nombre for row in read if row.origen == "proyecto"},
        {row.partida for row in measured.tablas.partidas} if measured else set(),
    )


def unused_inputs(overview: Overview, used: Mapping[str, Usage]) -> Iterator[str]:
    """Criteria that no step read, and clauses of absent partidas.

    `used` is by subproject. An input that reaches one that was not calculated is not judged.
    """
    for stated in overview["criterios"]:
        name = stated["nombre"]
        if all(code in used and name not in used[code].criteria for code in stated["subproyectos"]):
            message = f"El criterio «{name}» no se usa: ningún cálculo al que se aplica lo necesita."
            yield str(
                Problem(Place(*stated["lugar"]), message, "Quítelo, o póngalo donde se hace ese cálculo.")
            )
    codes = [sub["codigo"] for sub in overview["subproyectos"]]
    for file, partida in overview["clausulas"].items():
        if all(code in used and partida not in used[code].partidas for code in codes):
            yield str(
                Problem(Place(file), "Esta cláusula no se imprime: ningún subproyecto lleva su partida.")
            )
