"""The pipes in plan: their lengths against their coordinates, and their bends."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.spanish import listing, number

_SHORTER = (0.95, 2.0)  # a pipe may measure this share of its drawn length, less these metres
_LONGER = (1.3, 10.0)  # or this many times it, plus these metres: its street may wind
_TO_SCALE = (0.5, 2.0)  # the median of length over drawn length, in a drawing whose angles can be believed


def _routes(sheet: Sheet) -> dict[str, list[complex]]:
    """Of the reaches whose two ends have coordinates."""
    at = {
        row["nudo"]: complex(row["x_m"], row["y_m"])
        for row in (*sheet.tables["nudos"], *sheet.tables["fuentes"])
        if row["x_m"] is not None and row["y_m"] is not None
    }
    routes = {}
    for reach in sheet.tables["tramos"]:
        if reach["desde"] in at and reach["hasta"] in at:
            points = [
                at[reach["desde"]],
                *(complex(*vertex) for vertex in reach["vertices"]),
                at[reach["hasta"]],
            ]
            routes[reach["tramo"]] = points[:1] + [
                after for before, after in pairwise(points) if after != before
            ]
    return routes


def turn_degrees(before: complex, at: complex, after: complex) -> float:
    """
    >>> turn_degrees(0, 200, 200 + 200j)
    90.0
    """
    return round(abs(math.degrees(cmath.phase((after - at) / (at - before)))), 2)


def compare_and_bend(sheet: Sheet) -> None:
    """Gives each reach its `desvios_grados`, and each node between two pipes its `desvio_grados`."""
    routes, reaches = _routes(sheet), sheet.tables["tramos"]
    drawn = {name: sum(abs(end - start) for start, end in pairwise(route)) for name, route in routes.items()}
    _compare_lengths(sheet, [reach for reach in reaches if reach["tramo"] in drawn], drawn)
    if unplaced := [r["tramo"] for r in reaches if r["tramo"] not in routes and not r["existente"]]:
        sheet.not_checked(
            "sin_coordenadas",
            what=f"el largo de {listing(unplaced, limit=4)}, ni se cubicaron sus codos",
            because="sus nudos no tienen coordenadas",
        )
    ratios = [reach["largo_m"] / drawn[reach["tramo"]] for reach in reaches if drawn.get(reach["tramo"])]
    if ratios and not _TO_SCALE[0] < median(ratios) < _TO_SCALE[1]:
        routes = {}
    nearest: dict[str, list[complex]] = {}
    for reach in reaches:
        route = routes.get(reach["tramo"], [])
        reach["desvios_grados"] = [turn_degrees(*route[at : at + 3]) for at in range(len(route) - 2)]
        if len(route) > 1:
            nearest.setdefault(reach["desde"], []).append(route[1])
            nearest.setdefault(reach["hasta"], []).append(route[-2])
    for node in sheet.tables["nudos"]:
        sides = nearest.get(node["nudo"], [])
        bend = node["ramales"] == len(sides) == 2
        node["desvio_grados"] = (
            turn_degrees(sides[0], complex(node["x_m"], node["y_m"]), sides[1]) if bend else None
        )


def _compare_lengths(sheet: Sheet, reaches: Sequence[Row], drawn: dict[str, float]) -> None:
    def plausible(stated: float, length: float) -> bool:
        return _SHORTER[0] * length - _SHORTER[1] <= stated <= _LONGER[0] * length + _LONGER[1]

    odd = [reach for reach in reaches if not plausible(reach["largo_m"], drawn[reach["tramo"]])]
    odd.sort(key=lambda reach: -abs(reach["largo_m"] - drawn[reach["tramo"]]))
    if odd:
        cases = (
            f"{reach['tramo']} ({number(reach['largo_m'], 0)} m, frente a {number(drawn[reach['tramo']], 0)} m)"
            for reach in odd
        )
        sheet.warn(
            "largo_y_coordenadas",
            f"El largo indicado difiere del que dan las coordenadas en {listing(cases, limit=5)}. Las pérdidas y las "
            "cubicaciones usan el indicado: corrija uno de los dos, o agregue los vértices.",
        )
