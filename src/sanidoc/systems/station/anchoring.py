"""Thrust blocks at the bends of a force main."""

import math
from itertools import pairwise

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics import WATER_DENSITY
from sanidoc.hydraulics import force_mains as mains
from sanidoc.systems.station.force_main import Main
from sanidoc.systems.station.results.fittings import BendThrust, MainBlock
from sanidoc.systems.station.results.force_main import MainPoint


def thrust_blocks(sheet: Sheet, main: Main, profile: list[MainPoint]) -> list[MainBlock]:
    """At the surge or the test pressure, whichever is higher. A bend that is convex upwards is held by weight alone."""
    least = sheet.criterion("impulsion_machon_desde_grados")
    vertical = [0.0, *(after - before for before, after in pairwise(main.angles)), 0.0]
    bends: list[BendThrust] = []
    for point, turn in zip(profile, vertical, strict=True):
        pressure = max(point.presion_max_mca, point.presion_prueba_mca)
        for kind, angle in (("Horizontal", point.desvio_grados), ("Vertical", turn), ("Muerto", -turn)):
            if angle > 0 and angle >= least:
                bends.append(
                    BendThrust(
                        machon=f"M{len(bends) + 1}",
                        distancia_m=point.distancia_m,
                        tipo=kind,
                        desvio_grados=angle,
                        presion_mca=pressure,
                        empuje_kgf=mains.BEND_THRUST(**_thrust_terms(main, pressure, angle)),
                    )
                )
    # The largest goes last, so that its formulas are the ones kept for the memoria.
    blocks = {
        bend.machon: _block(sheet, main, bend) for bend in sorted(bends, key=lambda bend: bend.empuje_kgf)
    }
    _warn_of_steep_stretches(sheet, main)
    return [blocks[bend.machon] for bend in bends]


def traced_block(blocks: list[MainBlock]) -> MainBlock | None:
    return max(reversed(blocks), key=lambda block: block.empuje_kgf, default=None)


def _thrust_terms(main: Main, pressure: float, angle: float) -> dict[str, float]:
    section = math.pi * (main.size.d_exterior_mm / 1000) ** 2 / 4
    return {"gamma": WATER_DENSITY, "p": pressure, "A": section, "alpha": angle}


def _block(sheet: Sheet, main: Main, bend: BendThrust) -> MainBlock:
    terms = _thrust_terms(main, bend.presion_mca, bend.desvio_grados)
    thrust = sheet.solve("machon_empuje_kgf", mains.BEND_THRUST, **terms)
    safety = sheet.criterion("impulsion_machon_seguridad")
    thickness = sheet.criterion("impulsion_machon_espesor_m")
    smallest = sheet.criterion("impulsion_machon_lado_min_m") ** 2
    if bend.tipo == "Muerto":
        weight = sheet.criterion("impulsion_hormigon_kgf_m3")
        volume = sheet.solve("machon_tamano", mains.DEAD_WEIGHT, F_s=safety, F=thrust, gamma_h=weight)
        return MainBlock(**vars(bend), apoyo_m2=None, volumen_m3=max(volume, smallest * thickness))
    soil = sheet.criterion("impulsion_suelo_kgf_cm2")
    area = max(sheet.solve("machon_tamano", mains.BEARING_AREA, F_s=safety, F=thrust, sigma=soil), smallest)
    return MainBlock(**vars(bend), apoyo_m2=area, volumen_m3=area * thickness)


def _warn_of_steep_stretches(sheet: Sheet, main: Main) -> None:
    limit = sheet.criterion("impulsion_pendiente_fuerte_pct")
    stretches = list(zip(pairwise(main.distances), main.slopes, strict=True))
    if main.riser is not None:
        del stretches[main.riser]  # it is fixed to the tank
    if steep := [
        f"{number(a, 0)} a {number(b, 0)} m" for (a, b), slope in stretches if 100 * abs(slope) > limit
    ]:
        sheet.warn(
            "impulsion_pendiente_fuerte",
            f"La impulsión supera el {number(limit)} % de pendiente de {listing(steep, limit=5)}. El proyecto "
            "estructural debe agregar machones de sostenimiento, verificados con sismo.",
        )
