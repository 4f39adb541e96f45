"""Longitude and latitude to UTM on WGS 84, by Krüger's series to the third order: right to a millimetre."""

import math
from collections.abc import Callable
from statistics import median

Point = tuple[float, float]
_RADIUS_M = 6_378_137.0
_FLATTENING = 1 / 298.257223563
_SCALE = 0.9996
_METRES_PER_DEGREE = (10_000, 500_000)  # of drawn length, with room for any latitude and for winding pipes
_UTM_LATITUDE = 84
_LOCAL_DEGREES = 6


def in_degrees(points: list[Point], metres_per_unit: float | None, stated: bool = False) -> bool:
    """Whether a drawing is in longitude and latitude: it says so, or its pipes' lengths do, and it could be."""
    by_length = _METRES_PER_DEGREE[0] < (metres_per_unit or 0) < _METRES_PER_DEGREE[1]
    if (
        not (by_length or stated)
        or not points
        or any(abs(x) > 180 or abs(y) > _UTM_LATITUDE for x, y in points)
    ):
        return False
    return max(x for x, _ in points) - min(x for x, _ in points) < _LOCAL_DEGREES


def projection(points: list[Point], notes: list[str]) -> Callable[[Point], Point]:
    """To the zone in which these points lie."""
    zone = zone_of(median(x for x, _ in points))
    south = median(y for _, y in points) < 0
    notes.append(
        f"Las coordenadas estaban en grados, y se proyectaron a UTM, huso {zone} {'sur' if south else 'norte'}, "
        "suponiendo el datum WGS 84."
    )
    return lambda point: to_utm(*point, zone, south)


def zone_of(longitude: float) -> int:
    return int((longitude + 180) // 6) % 60 + 1


def to_utm(longitude: float, latitude: float, zone: int, south: bool) -> tuple[float, float]:
    """
    >>> [round(metres) for metres in to_utm(3, 45, 31, False)]
    [500000, 4982950]
    """
    n = _FLATTENING / (2 - _FLATTENING)
    radius = _SCALE * _RADIUS_M / (1 + n) * (1 + n**2 / 4 + n**4 / 64)
    terms = (n / 2 - 2 * n**2 / 3 + 5 * n**3 / 16, 13 * n**2 / 48 - 3 * n**3 / 5, 61 * n**3 / 240)
    eccentricity = 2 * math.sqrt(n) / (1 + n)
    sine = math.sin(math.radians(latitude))
    away = math.radians(longitude - (6 * zone - 183))
    tangent = math.sinh(math.atanh(sine) - eccentricity * math.atanh(eccentricity * sine))
    xi = math.atan2(tangent, math.cos(away))
    eta = math.atanh(math.sin(away) / math.hypot(1, tangent))
    east = eta + sum(a * math.cos(2 * j * xi) * math.sinh(2 * j * eta) for j, a in enumerate(terms, 1))
    north = xi + sum(a * math.sin(2 * j * xi) * math.cosh(2 * j * eta) for j, a in enumerate(terms, 1))
    return 500_000 + radius * east, (10_000_000 if south else 0) + radius * north
