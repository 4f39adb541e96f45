"""Checks and warnings put into words, the same for the terminal, the index and the memoria."""

from collections.abc import Iterable, Mapping
from typing import Any

from sanidoc.core.spanish import number, rounded

Row = Mapping[str, Any]
STATES = {"no_cumple": "No cumple", "justificado": "Justificado", "cumple": "Cumple"}
_SIGNS = {"min": "≥", "max": "≤"}


def element_key(name: str) -> str:
    """«A - B» and «a-b» name one element."""
    return name.replace(" ", "").casefold()


def value_and_limit(check: Row) -> tuple[str, str]:
    """Both with their unit. A miss gets the decimals that show it, so 6,998 never reads as 7,00."""
    value, limit, decimals = check["valor"], check["limite"], check["decimales"]
    while check["estado"] != "cumple" and decimals < 8:
        if rounded(value, decimals) != rounded(limit, decimals):
            break
        decimals += 1
    unit = f" {check['unidad']}" if check["unidad"] else ""
    return f"{number(value, decimals)}{unit}", f"{_SIGNS[check['sentido']]} {number(limit, decimals)}{unit}"


def describe(check: Row) -> str:
    value, limit = value_and_limit(check)
    text = f"{check['descripcion']}, {check['elemento']}: {value}; se exige {limit} ({check['fuente']})."
    return f"{text} {check['nota']}" if check["estado"] == "no_cumple" and check.get("nota") else text


def _severity(check: Row) -> tuple[int, float]:
    """Sorts failures first, then by the margin to the limit."""
    difference = float(check["valor"] - check["limite"])
    return list(STATES).index(check["estado"]), difference if check["sentido"] == "min" else -difference


def by_rule(checks: Iterable[Row]) -> list[dict[str, Any]]:
    """One row per rule, failures first: its governing element and how many were checked."""
    groups: dict[str, list[Row]] = {}
    for check in checks:
        groups.setdefault(check["regla"], []).append(check)
    rows = [dict(min(group, key=_severity).items(), verificados=len(group)) for group in groups.values()]
    return sorted(rows, key=lambda row: _severity(row)[0])


def of_the_design(results: Row) -> list[Row]:
    """A subproject's results, less those of the alternatives that it only compares."""
    return [result for name, result in results.items() if "alternativa_" not in name]


def of_subproject(code: str, results: Row) -> list[dict[str, str]]:
    """What its results ask the engineer to look at."""
    found = []
    for result in of_the_design(results):
        missed = (check for check in result["verificaciones"] if check["estado"] != "cumple")
        found += [(check["estado"], check["regla"], describe(check)) for check in missed]
        found += [("aviso", row["regla"], row["texto"]) for row in result["avisos"]]
    return [
        {"subproyecto": code, "estado": state, "regla": rule, "texto": text} for state, rule, text in found
    ]
