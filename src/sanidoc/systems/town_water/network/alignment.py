"""The pipes in plan: their lengths against their coordinates, and their bends."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.systems.town_water.results.network import NodeRow, SourceRow, TownNetworkTables, WaterReachRow

# A pipe may be a little shorter than it is drawn, and rather longer: its street may wind.
_SHORTER_FACTOR = 0.95
_SHORTER_M = 2.0
_LONGER_FACTOR = 1.3
_LONGER_M = 10.0
_OFF_SCALE = 2.0  # a drawing's angles are believed while its lengths are usually within this factor


def _places(tables: TownNetworkTables) -> dict[str, complex]:
    points: list[NodeRow | SourceRow] = [*tables.nudos, *tables.fuentes]
    return {
        row.nudo: complex(row.x_m, row.y_m) for row in points if row.x_m is not None and row.y_m is not None
    }


def _routes(reaches: Sequence[WaterReachRow], at: dict[str, complex]) -> dict[str, list[complex]]:
    """Of the reaches whose two ends have coordinates."""
    routes = {}
    for reach in reaches:
        if reach.desde in at and reach.hasta in at:
            points = [
                at[reach.desde],
                *(complex(*vertex) for vertex in reach.vertices),
                at[reach.hasta],
            ]
            routes[reach.tramo] = points[:1] + [
                after for before, after in pairwise(points) if after != before
            ]
    return routes


def turn_degrees(before: complex, at: complex, after: complex) -> float:
    """
    >>> turn_degrees(0, 200, 200 + 200j)
    90.0
    """
    return round(abs(math.degrees(cmath.phase((after - at) / (at - before)))), 2)


def compare_and_bend(sheet: Sheet, tables: TownNetworkTables) -> None:
    """Gives each reach its `desvios_grados`, and each node between two pipes its `desvio_grados`."""
    reaches = tables.tramos
    places = _places(tables)
    routes = _routes(reaches, places)
    drawn = {name: sum(abs(end - start) for start, end in pairwise(route)) for name, route in routes.items()}
    _compare_lengths(sheet, [reach for reach in reaches if reach.tramo in drawn], drawn)
    _compare_drops(sheet, tables)
    if unplaced := [r.tramo for r in reaches if r.tramo not in routes and not r.existente]:
        sheet.not_checked(
            "sin_coordenadas",
            what=f"el largo de {listing(unplaced, limit=4)}, ni se cubicaron sus codos",
            because="sus nudos no tienen coordenadas",
        )
    ratios = [reach.largo_m / drawn[reach.tramo] for reach in reaches if drawn.get(reach.tramo)]
    if ratios and not 1 / _OFF_SCALE < median(ratios) < _OFF_SCALE:
        routes = {}
    nearest: dict[str, list[complex]] = {}
    for reach in reaches:
        route = routes.get(reach.tramo, [])
        reach.desvios_grados = [turn_degrees(*route[at : at + 3]) for at in range(len(route) - 2)]
        if len(route) > 1:
            nearest.setdefault(reach.desde, []).append(route[1])
            nearest.setdefault(reach.hasta, []).append(route[-2])
    for node in tables.nudos:
        sides = nearest.get(node.nudo, [])
        bend = node.ramales == len(sides) == 2
        node.desvio_grados = turn_degrees(sides[0], places[node.nudo], sides[1]) if bend else None


def _compare_lengths(sheet: Sheet, reaches: Sequence[WaterReachRow], drawn: dict[str, float]) -> None:
    def plausible(stated: float, length: float) -> bool:
        return _SHORTER_FACTOR * length - _SHORTER_M <= stated <= _LONGER_FACTOR * length + _LONGER_M

    odd = [reach for reach in reaches if not plausible(reach.largo_m, drawn[reach.tramo])]
    odd.sort(key=lambda reach: -abs(reach.largo_m - drawn[reach.tramo]))
    if odd:
        cases = (
            f"{reach.tramo} ({number(reach.largo_m, 0)} m, frente a {number(drawn[reach.tramo], 0)} m)"
            for reach in odd
        )
        sheet.warn(
            "largo_y_coordenadas",
            f"El largo indicado difiere del que dan las coordenadas en {listing(cases, limit=5)}. Las pérdidas y las "
            "cubicaciones usan el indicado: corrija uno de los dos, o agregue los vértices.",
        )


def _compare_drops(sheet: Sheet, tables: TownNetworkTables) -> None:
    """A reservoir's level is a head, and no pipe need reach it."""
    points: list[NodeRow | SourceRow] = [
        *tables.nudos,
        *(row for row in tables.fuentes if row.tipo == "estanque"),
    ]
    levels = {row.nudo: row.cota_m for row in points}
    short = []
    for reach in tables.tramos:
        if reach.desde in levels and reach.hasta in levels:
            drop = abs(levels[reach.desde] - levels[reach.hasta])
            if reach.largo_m < drop - _SHORTER_M:
                short.append(f"{reach.tramo} ({number(reach.largo_m, 0)} m, frente a {number(drop, 0)} m)")
    if short:
        sheet.warn(
            "largo_y_desnivel",
            f"El largo es menor que el desnivel entre los extremos en {listing(short, limit=5)}. Corrija el largo "
            "o las cotas.",
        )
