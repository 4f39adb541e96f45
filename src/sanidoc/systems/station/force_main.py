"""A force main of one size along its profile, and the head that it asks for."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import number
from sanidoc.hydraulics import GRAVITY
from sanidoc.hydraulics.force_mains import STATION_LOSS, TOTAL_HEAD
from sanidoc.hydraulics.mains import HAZEN_WILLIAMS, MAIN_VELOCITY
from sanidoc.norms.pipe_materials import pipe_materials
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.station.inputs import ForceMain
from sanidoc.systems.station.results.force_main import DesignHead, MainSummary

MAIN_PIPE = "impulsion_tuberia"
MAIN = "Impulsión"
RISER_SLACK_M = 5.0  # a stretch that climbs a tank is at most this much longer than its rise


@dataclass(frozen=True)
class Main:
    """Local losses are all placed at the station. The main discharges freely at its last point."""

    size: PipeSize
    c: float
    k: float
    distances: list[float]
    levels: list[float]
    riser: int | None = None  # the stretch that leaves the ground to enter a tank

    @property
    def length(self) -> float:
        return self.distances[-1]

    @property
    def area(self) -> float:
        return math.pi * (self.size.d_interior_mm / 1000) ** 2 / 4

    @property
    def slopes(self) -> list[float]:
        points = pairwise(zip(self.distances, self.levels, strict=True))
        return [(z1 - z0) / (x1 - x0) for (x0, z0), (x1, z1) in points]

    @property
    def angles(self) -> list[float]:
        """Of each stretch, in degrees. Distances run along the pipe, so a slope is the angle's sine."""
        return [math.degrees(math.asin(max(-1.0, min(slope, 1.0)))) for slope in self.slopes]

    def velocity(self, flow: float) -> float:
        return MAIN_VELOCITY(Q=flow, D=self.size.d_interior_mm)

    def _friction_slope(self, flow: float) -> float:
        return HAZEN_WILLIAMS(L=1, Q=flow, C=self.c, D=self.size.d_interior_mm)

    def _needed_grades(self, flow: float) -> list[float]:
        """The grade that the station needs to reach each point."""
        slope = self._friction_slope(flow)
        return [z + slope * x for x, z in zip(self.distances, self.levels, strict=True)]

    def grade_line(self, flow: float) -> list[float]:
        """A summit that stands above the line drawn from the discharge governs everything before it."""
        slope = self._friction_slope(flow)
        governing = list(accumulate(reversed(self._needed_grades(flow)), max))[::-1]
        return [need - slope * x for need, x in zip(governing, self.distances, strict=True)]

    def head(self, flow: float, water_level: float) -> float:
        local = STATION_LOSS(K=self.k, v=self.velocity(flow), g=GRAVITY)
        return max(self._needed_grades(flow)) + local - water_level

    def trace_head(self, sheet: Sheet, flow: float, water_level: float) -> DesignHead:
        needs = self._needed_grades(flow)
        bore = self.size.d_interior_mm
        control = max(range(len(needs)), key=lambda index: (needs[index], index))
        velocity = sheet.solve("v_m_s", MAIN_VELOCITY, Q=flow, D=bore)
        friction = sheet.solve(
            "friccion_m", HAZEN_WILLIAMS, L=self.distances[control], Q=flow, C=self.c, D=bore
        )
        local = sheet.solve("singular_m", STATION_LOSS, K=self.k, v=velocity, g=GRAVITY)
        lift = self.levels[control] - water_level
        return DesignHead(
            v_m_s=velocity,
            friccion_m=friction,
            singular_m=local,
            altura_geometrica_m=lift,
            control_distancia_m=self.distances[control],
            control_cota_m=self.levels[control],
            altura_total_m=sheet.solve("altura_total_m", TOTAL_HEAD, H_g=lift, h_f=friction, h_s=local),
        )

    def summary(self, usual: float, highest: float) -> MainSummary:
        """With its usual flow and its highest."""
        return MainSummary(
            **vars(self.size),
            espesor_mm=self.size.espesor_mm,
            largo_m=self.length,
            c_hazen=self.c,
            k=self.k,
            q_l_s=usual,
            v_m_s=self.velocity(usual),
            cota_descarga_m=self.levels[-1],
            q_max_l_s=highest,
        )


def main_of(sheet: Sheet, given: ForceMain, size: PipeSize, fills_tank: bool = False) -> Main:
    """The profile comes in order of distance."""
    c = given.c_hazen or pipe_materials(sheet.country)[size.familia].hazen_williams
    if not given.c_hazen:
        sheet.assume("c_hazen", "Coeficiente de Hazen-Williams", number(c))
    sunk = sheet.criterion("impulsion_recubrimiento_min_m") + size.d_exterior_mm / 2000
    levels = [point.terreno_m - sunk if point.eje_m is None else point.eje_m for point in given.perfil]
    distances = [point.distancia_m for point in given.perfil]
    riser = _riser(given, levels) if fills_tank else None
    return Main(size, c, sheet.criterion("impulsion_k", given.k), distances, levels, riser)


def _riser(given: ForceMain, levels: list[float]) -> int | None:
    """The stretch after the last buried point, if it climbs steeply."""
    points = given.perfil
    foot = max((index for index, point in enumerate(points) if levels[index] < point.terreno_m), default=None)
    if foot is None or foot == len(points) - 1:
        return None
    rise = levels[foot + 1] - levels[foot]
    length = points[foot + 1].distancia_m - points[foot].distancia_m
    return foot if rise > 0 and length <= rise + RISER_SLACK_M else None
