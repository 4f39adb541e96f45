"""What a SWMM drawing's numbers mean: metres, feet or degrees."""

import math
from collections.abc import Callable
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from sanidoc.inputs.importers._utm import to_utm, zone_of

FOOT = 0.3048
Point = tuple[float, float]
_METRES_PER_DEGREE = (10_000, 500_000)  # of drawn length, with room for any latitude and for winding pipes
_UTM_LATITUDE = 84
_LOCAL_DEGREES = 6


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
    by_length = measured is not None and _METRES_PER_DEGREE[0] < measured < _METRES_PER_DEGREE[1]
    if (by_length or stated == "DEGREES") and _could_be_degrees(points):
        zone = zone_of(median(x for x, _ in points))
        south = median(y for _, y in points) < 0
        notes.append(
            f"Las coordenadas estaban en grados, y se proyectaron a UTM, huso {zone} {'sur' if south else 'norte'}, "
            "suponiendo el datum WGS 84."
        )
        return lambda point: to_utm(*point, zone, south)
    unit = {"METERS": 1.0, "FEET": FOOT}.get(stated, model_unit)
    if measured and abs(math.log(measured / unit)) > math.log(2):
        unit = next((other for other in (1.0, FOOT) if 0.8 < measured / other < 1.25), unit)
    if unit != 1 and points:
        notes.append("Las coordenadas estaban en pies, y se pasaron a metros.")
    return lambda point: (point[0] * unit, point[1] * unit)


def _could_be_degrees(points: list[Point]) -> bool:
    if not points or any(abs(x) > 180 or abs(y) > _UTM_LATITUDE for x, y in points):
        return False
    return max(x for x, _ in points) - min(x for x, _ in points) < _LOCAL_DEGREES
