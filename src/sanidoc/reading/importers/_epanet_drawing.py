"""An EPANET model's coordinates and vertices, in metres."""

import math
from collections.abc import Callable
from itertools import pairwise
from statistics import median
from typing import Any

from sanidoc.core.spanish import counted, number
from sanidoc.reading.importers._epanet_options import Units
from sanidoc.reading.importers._epanet_tables import LinksByName, NodesByName
from sanidoc.reading.importers._utm import Point, in_degrees, projection
from sanidoc.reading.inp import InpLine, Sections, by_key

_PROJECTED_FROM = 1e5  # a drawing that lies this far from its origin is on a map's grid
_TO_SCALE = (0.8, 2.0)  # a pipe's length over its drawn length; a winding street gives more than 1


def place(
    sections: Sections, units: Units, points: NodesByName, pipes: LinksByName, notes: list[str]
) -> list[dict[str, Any]]:
    """Gives the points their coordinates, and returns the pipes' vertices."""
    at = {
        line.words[0]: _point(line)
        for line in by_key(sections.get("COORDINATES", []), lambda line: line.words[0])
        if line.words[0] in points
    }
    bends: dict[str, list[Point]] = {}
    for line in sections.get("VERTICES", []):
        if line.words[0] in pipes:
            bends.setdefault(line.words[0], []).append(_point(line))
    in_metres = _conversion(units, list(at.values()), _metres_per_unit(at, bends, pipes), notes)

    def placed(point: Point) -> Point:
        x, y = in_metres(point)
        return round(x, 2), round(y, 2)

    for name, point in at.items():
        points[name]["x_m"], points[name]["y_m"] = placed(point)
    if missing := len(points) - len(at):
        notes.append(f"Los mapas omiten {counted(missing, 'nudo')} sin coordenadas.")
    return [
        {"tramo": name, "x_m": x, "y_m": y}
        for name, route in bends.items()
        for x, y in dict.fromkeys(map(placed, route))  # a table takes no row twice
    ]


def _point(line: InpLine) -> Point:
    return line.number(1, "la coordenada"), line.number(2, "la coordenada")


def _metres_per_unit(at: dict[str, Point], bends: dict[str, list[Point]], pipes: LinksByName) -> float | None:
    ratios = []
    for name, row in pipes.items():
        if row["desde"] in at and row["hasta"] in at:
            route = [at[row["desde"]], *bends.get(name, ()), at[row["hasta"]]]
            if drawn := sum(math.dist(*ends) for ends in pairwise(route)):
                ratios.append(row["largo_m"] / drawn)
    return median(ratios) if ratios else None


def _conversion(
    units: Units, points: list[Point], measured: float | None, notes: list[str]
) -> Callable[[Point], Point]:
    if in_degrees(points, measured):
        return projection(points, notes)
    scale = _scale(units, points, measured, notes)
    return lambda point: (point[0] * scale, point[1] * scale)


def _scale(units: Units, points: list[Point], measured: float | None, notes: list[str]) -> float:
    """A drawing states no unit: it is the model's, or the metre. Only a sketch is stretched to its pipes' lengths."""
    if measured is None:
        return units.length
    unit = min((units.length, 1.0), key=lambda metres: abs(math.log(measured / metres)))
    projected = median(max(abs(x), abs(y)) for x, y in points) > _PROJECTED_FROM
    if projected or _TO_SCALE[0] < measured / unit < _TO_SCALE[1]:
        if unit != 1:
            notes.append("Las coordenadas estaban en pies, y se pasaron a metros.")
        return unit
    notes.append(
        f"El dibujo es un esquema sin escala: sus coordenadas se multiplicaron por {number(measured)}, "
        "y no sirven para replantear."
    )
    return measured
