"""A first estimate of the surge after a power cut, and of the air vessel that contains it."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sanidoc.calculation.check import Check
from sanidoc.calculation.commercial import commercial_size
from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY
from sanidoc.hydraulics import force_mains as mains
from sanidoc.hydraulics.air_vessel import Pipeline, extreme_grades
from sanidoc.hydraulics.force_mains import air_work, crossing
from sanidoc.norms import table
from sanidoc.norms.pipe_materials import pipe_materials
from sanidoc.systems.station.force_main import MAIN, Main
from sanidoc.systems.station.results.force_main import SurgeVessel, WaterHammer

_WATER_MODULUS_KGF_CM2 = 21_000.0
_WIDEST_RATIO = 1000.0


class Grades(NamedTuple):
    """The lowest and the highest grade at each point."""

    low: list[float]
    high: list[float]


class Swing(NamedTuple):
    """The fall and the rise of the pressure in a vessel, and its air at rest."""

    fall: float
    rise: float
    air: float


@dataclass(frozen=True)
class Surge:
    values: WaterHammer
    envelope: Grades  # with the vessel, if there is one
    bare: Grades


@dataclass(frozen=True)
class WaterColumn:
    """The water in the main, which swings about its level at rest. Pressures are absolute, at the station."""

    main: Main
    velocity: float
    rest: list[float]
    atmosphere: float
    wave_speed: float

    @property
    def pressure(self) -> float:
        return self.rest[0] - self.main.levels[0] + self.atmosphere

    @property
    def shares(self) -> list[float]:
        """A slow swing fades in a straight line from the vessel to the discharge."""
        return [1 - x / self.main.length for x in self.main.distances]

    def air_terms(self, ratio: float) -> dict[str, float]:
        main = self.main
        return {
            "L": main.length,
            "A": main.area,
            "v": self.velocity,
            "g": GRAVITY,
            "Z_0": self.pressure,
            "r": ratio,
        }

    def envelope(self, fall: float, rise: float, shares: list[float]) -> Grades:
        pairs = list(zip(self.rest, shares, strict=True))
        return Grades([z - fall * share for z, share in pairs], [z + rise * share for z, share in pairs])


@dataclass(frozen=True)
class Protection:
    """A vessel and its air at rest, in litres, with the envelope and the least pressure that it gives."""

    volume: float
    air: float
    envelope: Grades
    least: float
    by_characteristics: bool


def _wave_speed(sheet: Sheet, main: Main) -> float:
    """Korteweg's speed of a pressure wave in an elastic pipe."""
    size = main.size
    material = pipe_materials(sheet.country)[size.familia]
    return sheet.solve(
        "celeridad_m_s", mains.WAVE_SPEED, g=GRAVITY, gamma=WATER_DENSITY, K=_WATER_MODULUS_KGF_CM2,
        D=size.d_interior_mm, mu=material.poisson, e=size.espesor_mm, E=material.modulo_kgf_cm2,
    )  # fmt: skip


def _allowed_ratio(column: WaterColumn, vacuum: float, ceiling: float, wave: float) -> float:
    """The largest expansion of the air with which neither the downswing nor its rebound passes a limit."""
    points = zip(column.rest, column.main.levels, column.shares, strict=True)
    room = [
        ((rest - z + vacuum) / share, (ceiling - rest + z) / share) for rest, z, share in points if share > 0
    ]
    fall = min(down for down, _ in room)
    rise = min(up for _, up in room)
    work = air_work(column.pressure / max(column.pressure - fall, column.pressure / _WIDEST_RATIO))
    # Too small a vessel rebounds above the bare wave. A pipe that fails at rest sets no limit of its own.
    rise = min(rise, wave) if rise > 0 else wave
    work = min(work, air_work(column.pressure / (column.pressure + rise)))
    return crossing(lambda ratio: work - air_work(ratio), 1, _WIDEST_RATIO)


def _swing(column: WaterColumn, volume: float, margin: float) -> Swing | None:
    """By the energy balance of a frictionless rigid column; None if a vessel of this volume would empty."""

    def excess(ratio: float) -> float:
        return (
            mains.VESSEL_VOLUME(F=margin, r=ratio, V_0=mains.VESSEL_AIR(**column.air_terms(ratio))) - volume
        )

    if excess(_WIDEST_RATIO) > 0:
        return None
    ratio = crossing(excess, 1 + 1e-5, _WIDEST_RATIO)
    work = air_work(ratio)
    squeezed = math.exp(crossing(lambda log: air_work(math.exp(log)) - work, -work - 2, 0))
    return Swing(
        fall=column.pressure * (1 - 1 / ratio),
        rise=column.pressure * (1 / squeezed - 1),
        air=volume / margin / ratio,
    )


def _by_characteristics(column: WaterColumn, flow: float, air_l: float) -> tuple[Grades, float]:
    """The envelope and the least pressure in an elastic pipe. Past its highest point the main runs with air."""
    main = column.main
    summit = max(range(1, len(main.levels)), key=lambda index: (main.levels[index], index))
    end = main.distances[summit]
    distances = sorted({*main.distances[: summit + 1], *(end * step / 20 for step in range(20))})
    levels = np.interp(distances, main.distances, main.levels).tolist()
    line = main.grade_line(flow)
    outlet = column.rest[0]
    pipe = Pipeline(
        distances=tuple(distances),
        levels=tuple(levels),
        area=main.area,
        wave_speed=column.wave_speed,
        flow=flow / 1000,
        grade=max(line[0], outlet),
        outlet=outlet,
    )
    low, high = extreme_grades(pipe, air_l / 1000, column.atmosphere)
    low = [max(grade, z - column.atmosphere) for grade, z in zip(low, levels, strict=True)]
    least = min(grade - z for grade, z in zip(low, levels, strict=True))

    def on_profile(grades: list[float]) -> list[float]:
        return [grades[distances.index(x)] for x in main.distances[: summit + 1]] + column.rest[summit + 1 :]

    return Grades(on_profile(low), on_profile(high)), least


def _protection(
    sheet: Sheet, column: WaterColumn, flow: float, volume: float, required: float
) -> Protection | None:
    """By the rigid column, unless the vessel is too small for it or the elastic pipe shows too deep a vacuum."""
    swing = _swing(column, volume, sheet.criterion("impulsion_estanque_factor"))
    if swing is None:
        return None
    fall, rise, air = swing
    elastic, least = _by_characteristics(column, flow, air)
    if volume < required or least < -sheet.criterion("impulsion_depresion_max_mca"):
        return Protection(volume, air, elastic, least, by_characteristics=True)
    rigid = column.envelope(fall, rise, column.shares)
    least = min(grade - z for grade, z in zip(rigid.low, column.main.levels, strict=True))
    return Protection(volume, air, rigid, least, by_characteristics=False)


def _enlarged(
    sheet: Sheet, column: WaterColumn, flow: float, first: Protection, required: float
) -> Protection:
    """The next commercial vessel that holds the vacuum; or `first`, whose check then fails."""
    for volume in table(sheet.country, "series_comerciales")["planta_ariete_l"]:
        found = _protection(sheet, column, flow, float(volume), required) if volume > first.volume else None
        if found and not found.by_characteristics:
            envelope, least = _by_characteristics(column, flow, found.air)
            return Protection(found.volume, found.air, envelope, least, by_characteristics=True)
    return first


def estimate(
    sheet: Sheet, main: Main, flow: float, ceiling: float, atmosphere: float, stated: float | None
) -> Surge:
    """The envelopes with and without protection. `ceiling` is the highest pressure that the pipe admits."""
    speed = _wave_speed(sheet, main)
    column = WaterColumn(main, main.velocity(flow), main.grade_line(0), atmosphere, speed)
    wave = sheet.solve("joukowsky_mca", mains.JOUKOWSKY, a=speed, v=column.velocity, g=GRAVITY)
    vacuum = sheet.criterion("impulsion_depresion_max_mca")
    bare = column.envelope(wave, wave, [1.0] * len(main.levels))
    lowest = min(grade - z for grade, z in zip(bare.low, main.levels, strict=True))
    highest = max(grade - z for grade, z in zip(bare.high, main.levels, strict=True))
    required = 0.0
    margin = sheet.criterion("impulsion_estanque_factor")
    if lowest < -vacuum or highest > ceiling:
        ratio = _allowed_ratio(column, vacuum, ceiling, wave)
        air = sheet.solve("ariete_aire_l", mains.VESSEL_AIR, **column.air_terms(ratio))
        required = sheet.solve("ariete_volumen_l", mains.VESSEL_VOLUME, F=margin, r=ratio, V_0=air)
    adopted = (
        commercial_size(sheet, "planta_ariete_l", required, stated, "estanque_ariete_l")
        if required
        else stated
    )
    protection = _protection(sheet, column, flow, adopted, required) if adopted else None
    if protection and stated is None and protection.least < -vacuum:
        protection = _enlarged(sheet, column, flow, protection, required)
    if stated and required:
        sheet.record(
            MAIN,
            Check(
                rule="impulsion_estanque_ariete",
                description="Volumen del estanque contra el golpe de ariete",
                value=stated,
                at_least=required,
                unit="L",
                source="Cálculo",
                decimals=0,
                note="Aumente el estanque, o justifique con el estudio de transientes.",
            ),
        )
    least = protection.least if protection else lowest
    vessel = SurgeVessel(
        presion_min_sin_proteccion_mca=lowest,
        presion_max_sin_proteccion_mca=highest,
        cavita=lowest < -atmosphere,
        volumen_requerido_l=required,
        volumen_l=protection.volume if protection else adopted or 0.0,
        aire_l=protection.air if protection else None,
        protegida=protection is not None,
        presion_min_mca=least,
        insuficiente=bool(protection and protection.volume < required),
        por_caracteristicas=bool(protection and protection.by_characteristics),
    )
    note = "Aumente el estanque, o justifique con el estudio de transientes."
    sheet.check("impulsion_depresion_max_mca", MAIN, max(-least, 0.0), note)
    values = WaterHammer(
        celeridad_m_s=speed, periodo_s=2 * main.length / speed, joukowsky_mca=wave, ariete=vessel
    )
    return Surge(values, protection.envelope if protection else bare, bare)
