"""The hydrostatic test of a force main, in sections that prove every point and burst none."""

import math
from itertools import pairwise
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.systems.station.results.force_main import HydrostaticSection, PointPressures

_STEP_SHARE = 0.1  # a section may end each time that the level changes by this share of the pipe's class
_MOST_STEPS = 200  # in one stretch of the profile
_EPS = 1e-6


class _Point(NamedTuple):
    """`least` is the pressure that the point must be proved for; `wanted` adds the margin over the working one."""

    distance: float
    level: float
    least: float
    wanted: float


def _points(sheet: Sheet, profile: list[PointPressures], step: float, cuts: list[float]) -> list[_Point]:
    """The profile's points, and between them those at which a section may end."""
    factor = sheet.criterion("impulsion_prueba_factor")
    floor = sheet.criterion("impulsion_prueba_menor_mca")

    def between(start: PointPressures, end: PointPressures, share: float) -> _Point:
        def at(near: float, far: float) -> float:
            return near + share * (far - near)

        least = max(at(start.presion_max_mca, end.presion_max_mca), floor)
        wanted = max(least, factor * at(start.presion_mca, end.presion_mca))
        return _Point(at(start.distancia_m, end.distancia_m), at(start.eje_m, end.eje_m), least, wanted)

    found = []
    for start, end in pairwise(profile):
        near = start.distancia_m
        far = end.distancia_m
        steps = min(max(math.ceil(abs(end.eje_m - start.eje_m) / step), 1), _MOST_STEPS)
        shares = {index / steps for index in range(steps)}
        shares |= {(cut - near) / (far - near) for cut in cuts if near + _EPS < cut < far - _EPS}
        found += [between(start, end, share) for share in sorted({round(share, 12) for share in shares})]
    return [*found, between(profile[-2], profile[-1], 1)]


def _grade(points: list[_Point], admitted: float) -> float:
    """The test is static, so one level of water serves a whole section. The margin gives way to the pipe's limit."""
    wanted = max(point.level + point.wanted for point in points)
    least = max(point.level + point.least for point in points)
    return max(least, min(wanted, min(point.level for point in points) + admitted))


def _fits(points: list[_Point], nominal: float, admitted: float) -> bool:
    """No point passes its class merely for lying below another."""
    highest = _grade(points, admitted) - min(point.level for point in points)
    needed = max(min(point.wanted, max(admitted, point.least)) for point in points)
    return highest <= max(nominal, needed) + _EPS


def plan(
    sheet: Sheet, profile: list[PointPressures], nominal: float, admitted: float
) -> list[HydrostaticSection]:
    length = profile[-1].distancia_m
    count = math.ceil(length / sheet.criterion("impulsion_prueba_tramo_m"))
    longest = length / count
    step = max(_STEP_SHARE * nominal, 1.0)
    first, *rest = _points(sheet, profile, step, [longest * index for index in range(1, count)])
    sections = [[first]]
    for point in rest:
        current = sections[-1]
        short = point.distance - current[0].distance <= longest + 0.01
        if len(current) == 1 or (short and _fits([*current, point], nominal, admitted)):
            current.append(point)
        else:
            sections.append([current[-1], point])
    rows = [_row(f"P{index}", points, _grade(points, admitted)) for index, points in enumerate(sections, 1)]
    worst = max(rows, key=lambda row: row.presion_max_mca)
    sheet.record(
        f"Tramo de prueba {worst.tramo}",
        Check(
            rule="impulsion_presion_prueba",
            description="Presión de prueba, frente a la que admite la tubería",
            value=worst.presion_max_mca,
            at_most=admitted,
            unit="mca",
            source="Supuesto",
            decimals=1,
            note="La tubería no puede probarse a la presión que soportará: use una clase mayor.",
        ),
    )
    return rows


def pressure_at(point: PointPressures, sections: list[HydrostaticSection]) -> float:
    """The higher one, where two sections meet."""
    around = [at for at in sections if at.desde_m - _EPS <= point.distancia_m <= at.hasta_m + _EPS]
    return max(section.cota_prueba_m for section in around) - point.eje_m


def _row(name: str, points: list[_Point], grade: float) -> HydrostaticSection:
    lowest = min(point.level for point in points)
    return HydrostaticSection(
        tramo=name,
        desde_m=points[0].distance,
        hasta_m=points[-1].distance,
        eje_min_m=lowest,
        cota_prueba_m=grade,
        presion_max_mca=grade - lowest,
        presion_min_mca=grade - max(point.level for point in points),
    )
