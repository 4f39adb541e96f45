"""A subproject's findings and cost, for the terminal, the manifest and the index."""

from collections.abc import Mapping
from typing import Any

from sanidoc import findings
from sanidoc.spanish import fold


def summarise(sub: Mapping[str, Any], results: Mapping[str, Any]) -> dict[str, Any]:
    """`sub` is its entry in the plan's overview; `results` are by name."""
    found = findings.of_subproject(sub["codigo"], results)
    checks = [check for result in findings.of_the_design(results) for check in result["verificaciones"]]
    justified = {finding["regla"] for finding in found if finding["estado"] == "justificado"}
    # A justification may serve only an alternative.
    justified |= {
        c["regla"] for r in results.values() for c in r["verificaciones"] if c["estado"] == "justificado"
    }
    found += [
        {
            "subproyecto": sub["codigo"],
            "estado": "aviso",
            "regla": "justificacion_sin_uso",
            "texto": f"La justificación de «{case['regla']}» no corresponde a ninguna verificación que falle.",
        }
        for case in sub["justificaciones"]
        if fold(case["regla"]) not in justified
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
