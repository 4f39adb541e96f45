"""What a SWMM drawing's numbers mean: metres, feet or degrees."""

import math
from collections.abc import Callable
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from sanidoc.reading.importers._utm import Point, in_degrees, projection

FOOT = 0.3048


class Drawn(NamedTuple):
    length_m: float
    points: list[Point]


def placer(
    points: list[Point], pipes: list[Drawn], stated: str, model_unit: float, notes: list[str]
) -> Callable[[Point], Point]:
    """From the drawing to metres. `stated` is the unit in [MAP]; without one, the pipes' lengths tell."""
    drawn = [(pipe.length_m, sum(math.dist(*ends) for ends in pairwise(pipe.points))) for pipe in pipes]
    ratios = [length / on_paper for length, on_paper in drawn if on_paper]
    measured = median(ratios) if ratios else None
    if in_degrees(points, measured, stated == "DEGREES"):
        return projection(points, notes)
    unit = {"METERS": 1.0, "FEET": FOOT}.get(stated, model_unit)
    if measured and abs(math.log(measured / unit)) > math.log(2):
        unit = next((other for other in (1.0, FOOT) if 0.8 < measured / other < 1.25), unit)
    if unit != 1 and points:
        notes.append("Las coordenadas estaban en pies, y se pasaron a metros.")
    return lambda point: (point[0] * unit, point[1] * unit)
