"""A first estimate of the surge after a power cut, and of the air vessel that contains it."""

import math
from dataclasses import dataclass

import numpy as np

from sanidoc.calculation.check import Check
from sanidoc.calculation.commercial import commercial_size
from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY
from sanidoc.hydraulics import force_mains as mains
from sanidoc.hydraulics.air_vessel import Pipeline, extreme_grades
from sanidoc.hydraulics.force_mains import air_work, crossing
from sanidoc.norms import table
from sanidoc.systems.station.force_main import MAIN, Main

_WATER_MODULUS_KGF_CM2 = 21_000.0
_WIDEST_RATIO = 1000.0
Envelope = tuple[list[float], list[float]]  # the lowest and the highest grade at each point


@dataclass(frozen=True)
class Column:
    """The water in the main, which swings about its level at rest. Pressures are absolute, at the station."""

    main: Main
    velocity: float
    rest: list[float]
    atmosphere: float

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

    def envelope(self, fall: float, rise: float, shares: list[float]) -> Envelope:
        pairs = list(zip(self.rest, shares, strict=True))
        return [z - fall * share for z, share in pairs], [z + rise * share for z, share in pairs]


@dataclass(frozen=True)
class Protection:
    """A vessel and its air at rest, in litres, with the envelope and the least pressure that it gives."""

    volume: float
    air: float
    envelope: Envelope
    least: float
    by_characteristics: bool


def _wave(sheet: Sheet, main: Main, velocity: float) -> float:
    size = main.size
    material = table(sheet.country, "materiales_tuberia")[size.familia]
    speed = sheet.solve(
        "celeridad_m_s", mains.WAVE_SPEED, g=GRAVITY, gamma=WATER_DENSITY, K=_WATER_MODULUS_KGF_CM2,
        D=size.d_interior_mm, mu=material["poisson"], e=size.espesor_mm, E=material["modulo_kgf_cm2"],
    )  # fmt: skip
    sheet.values["periodo_s"] = 2 * main.length / speed
    return sheet.solve("joukowsky_mca", mains.JOUKOWSKY, a=speed, v=velocity, g=GRAVITY)


def _allowed_ratio(column: Column, vacuum: float, ceiling: float, wave: float) -> float:
    """The largest expansion of the air with which neither the downswing nor its rebound passes a limit."""
    points = zip(column.rest, column.main.levels, column.shares, strict=True)
    room = [
        ((rest - z + vacuum) / share, (ceiling - rest + z) / share) for rest, z, share in points if share > 0
    ]
    fall, rise = min(down for down, _ in room), min(up for _, up in room)
    work = air_work(column.pressure / max(column.pressure - fall, column.pressure / _WIDEST_RATIO))
    # Too small a vessel rebounds above the bare wave. A pipe that fails at rest sets no limit of its own.
    rise = min(rise, wave) if rise > 0 else wave
    work = min(work, air_work(column.pressure / (column.pressure + rise)))
    return crossing(lambda ratio: work - air_work(ratio), 1, _WIDEST_RATIO)


def _swing(column: Column, volume: float, margin: float) -> tuple[float, float, float] | None:
    """The fall, the rise and the air at rest with a vessel of this volume; None if it would empty."""

    def excess(ratio: float) -> float:
        return (
            mains.VESSEL_VOLUME(F=margin, r=ratio, V_0=mains.VESSEL_AIR(**column.air_terms(ratio))) - volume
        )

    if excess(_WIDEST_RATIO) > 0:
        return None
    ratio = crossing(excess, 1 + 1e-5, _WIDEST_RATIO)
    work = air_work(ratio)
    squeezed = math.exp(crossing(lambda log: air_work(math.exp(log)) - work, -work - 2, 0))
    return column.pressure * (1 - 1 / ratio), column.pressure * (1 / squeezed - 1), volume / margin / ratio


def _by_characteristics(sheet: Sheet, column: Column, flow: float, air_l: float) -> tuple[Envelope, float]:
    """The envelope and the least pressure in an elastic pipe. Past its highest point the main runs with air."""
    main = column.main
    summit = max(range(1, len(main.levels)), key=lambda index: (main.levels[index], index))
    end = main.distances[summit]
    distances = sorted({*main.distances[: summit + 1], *(end * step / 20 for step in range(20))})
    levels = np.interp(distances, main.distances, main.levels).tolist()
    line = main.grade_line(flow)
    outlet = column.rest[0]
    pipe = Pipeline(
        distances=distances,
        levels=levels,
        area=main.area,
        wave_speed=sheet.values["celeridad_m_s"],
        flow=flow / 1000,
        grade=max(line[0], outlet),
        outlet=outlet,
    )
    low, high = extreme_grades(pipe, air_l / 1000, column.atmosphere)
    low = [max(grade, z - column.atmosphere) for grade, z in zip(low, levels, strict=True)]
    least = min(grade - z for grade, z in zip(low, levels, strict=True))

    def on_profile(grades: list[float]) -> list[float]:
        return [grades[distances.index(x)] for x in main.distances[: summit + 1]] + column.rest[summit + 1 :]

    return (on_profile(low), on_profile(high)), least


def _protection(
    sheet: Sheet, column: Column, flow: float, volume: float, required: float
) -> Protection | None:
    """By the rigid column, unless the vessel is too small for it or the elastic pipe shows too deep a vacuum."""
    swing = _swing(column, volume, sheet.criterion("impulsion_estanque_factor"))
    if swing is None:
        return None
    fall, rise, air = swing
    elastic, least = _by_characteristics(sheet, column, flow, air)
    if volume < required or least < -sheet.criterion("impulsion_depresion_max_mca"):
        return Protection(volume, air, elastic, least, by_characteristics=True)
    rigid = column.envelope(fall, rise, column.shares)
    least = min(grade - z for grade, z in zip(rigid[0], column.main.levels, strict=True))
    return Protection(volume, air, rigid, least, by_characteristics=False)


def _enlarged(sheet: Sheet, column: Column, flow: float, first: Protection, required: float) -> Protection:
    """The next commercial vessel that holds the vacuum; or `first`, whose check then fails."""
    for volume in table(sheet.country, "series_comerciales")["planta_ariete_l"]:
        found = _protection(sheet, column, flow, float(volume), required) if volume > first.volume else None
        if found and not found.by_characteristics:
            envelope, least = _by_characteristics(sheet, column, flow, found.air)
            return Protection(found.volume, found.air, envelope, least, by_characteristics=True)
    return first


def estimate(
    sheet: Sheet, main: Main, flow: float, ceiling: float, atmosphere: float, stated: float | None
) -> tuple[Envelope, Envelope]:
    """The envelopes with and without protection. `ceiling` is the highest pressure that the pipe admits."""
    column = Column(main, main.velocity(flow), main.grade_line(0), atmosphere)
    wave, vacuum = _wave(sheet, main, column.velocity), sheet.criterion("impulsion_depresion_max_mca")
    bare = column.envelope(wave, wave, [1.0] * len(main.levels))
    lowest = min(grade - z for grade, z in zip(bare[0], main.levels, strict=True))
    highest = max(grade - z for grade, z in zip(bare[1], main.levels, strict=True))
    required, margin = 0.0, sheet.criterion("impulsion_estanque_factor")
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
    sheet.values["ariete"] = {
        "presion_min_sin_proteccion_mca": lowest, "presion_max_sin_proteccion_mca": highest,
        "cavita": lowest < -atmosphere, "volumen_requerido_l": required,
        "volumen_l": protection.volume if protection else adopted or 0.0,
        "aire_l": protection.air if protection else None, "protegida": protection is not None,
        "presion_min_mca": least, "insuficiente": bool(protection and protection.volume < required),
        "por_caracteristicas": bool(protection and protection.by_characteristics),
    }  # fmt: skip
    note = "Aumente el estanque, o justifique con el estudio de transientes."
    sheet.check("impulsion_depresion_max_mca", MAIN, max(-least, 0.0), note)
    return protection.envelope if protection else bare, bare
