"""A subproject's findings and cost, for the terminal, the manifest and the index."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from sanidoc.calculation import findings
from sanidoc.core.spanish import fold, listing


def summarise(sub: Mapping[str, Any], results: Mapping[str, Any]) -> dict[str, Any]:
    """`sub` is its entry in the plan's overview; `results` are by name."""
    found = findings.of_subproject(sub["codigo"], results)
    checks = [check for result in findings.of_the_design(results) for check in result["verificaciones"]]
    found += [
        {"subproyecto": sub["codigo"], "estado": "aviso", "regla": "justificacion_sin_uso", "texto": text}
        for text in _idle_justifications(sub["justificaciones"], results)
    ]
    found += [
        {"subproyecto": sub["codigo"], "estado": "aviso", "regla": "importacion", "texto": note}
        for note in sub["notas_importacion"]
    ]
    budget = (results.get("presupuesto") or results.get("totales") or {}).get("valores")
    return {
        **{key: sub[key] for key in ("codigo", "nombre", "tipo")},
        "verificaciones": len(checks),
        "reglas": list(dict.fromkeys(check["regla"] for check in checks)),
        "hallazgos": sorted(
            found, key=lambda finding: ["no_cumple", "justificado", "aviso"].index(finding["estado"])
        ),
        "presupuesto": budget
        and {
            key: budget[key] for key in ("total", "moneda", "decimales", "completo", "precios_ilustrativos")
        },
    }


def _idle_justifications(cases: Iterable[Mapping[str, Any]], results: Mapping[str, Any]) -> Iterator[str]:
    """One that serves only an alternative is in use."""
    justified: dict[str, set[str]] = {}
    for check in (check for result in results.values() for check in result["verificaciones"]):
        if check["estado"] == "justificado":
            justified.setdefault(check["regla"], set()).add(findings.element_key(check["elemento"]))
    for case in cases:
        covered = justified.get(fold(case["regla"]))
        if covered is None:
            yield f"La justificación de «{case['regla']}» no corresponde a ninguna verificación que falle."
        elif idle := [name for name in case["elementos"] if findings.element_key(name) not in covered]:
            yield f"La justificación de «{case['regla']}» nombra a {listing(idle, limit=8)}, donde esa regla no falla."
