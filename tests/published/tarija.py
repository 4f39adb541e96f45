"""Tarija: a thesis on a RENISDA apartment building.

Its delivery loss of 8.008 m does not follow from its own data: the same pipe and flow lose 3.315 m in 12.25 m of
suction, which is 7.95 m in 29.392 m. Its gutter tables follow 1/n = 61.9, not the stated n = 0.017, so each is
compared in proportion to its own largest entry, and its least slope for DN 250, printed 4.76 ‰, is 4.79 ‰.
"""

import math

from sanidoc import api
from sanidoc.hydraulics.open_channel import at_depth, normal_flow
from sanidoc.systems.storm.design import DOWNPIPE, LEAST_SLOPE, RUNOFF
from sanidoc.systems.storm.intakes import BOX_GUTTER, ROUND_GUTTER

from published import Case
from support import ROOT


def _storm_tables():
    per_m2 = RUNOFF(C=1, i=50, A=1)
    tenth = normal_flow(at_depth(1, 100, 0.01, 0.013).q_l_s / 10, 100, 0.01, 0.013)
    yield Case("Central angle at a tenth of full flow (°)", 110.1, math.degrees(tenth.theta_rad), 0.05)
    yield Case("Its hydraulic radius (D)", 0.1278, tenth.radio_hidraulico_m / 0.1, 0.00005)
    for dn, area in {75: 128, 100: 257, 150: 686, 200: 1377}.items():
        yield Case(f"Downpipe DN {dn} at 50 mm/h (m²)", area, DOWNPIPE(D=dn / 1000, r=0.2) / per_m2, 0.5)
    for dn, slope in {75: 15.95, 100: 11.96, 150: 7.98, 200: 5.98, 250: 4.79}.items():
        yield Case(
            f"Least slope, DN {dn} (‰)",
            slope,
            1000 * LEAST_SLOPE(tau=1.5, rho=1000, g=9.81, D=dn / 1000),
            0.005,
        )
    box, half = {"i": 0.005, "b": 0.14, "h": 0.18}, {"i": 0.005, "D": 0.25}
    yield _gutter("100 × 120 at 0.5 %", 407, BOX_GUTTER, 1084, box, b=0.1, h=0.12)
    yield _gutter("80 × 100 at 0.25 %", 167, BOX_GUTTER, 1084, box, b=0.08, h=0.1, i=0.0025)
    yield _gutter("Ø 150 at 0.5 %", 312, ROUND_GUTTER, 1218, half, D=0.15)
    yield _gutter("Ø 100 at 0.25 %", 75, ROUND_GUTTER, 1218, half, D=0.1, i=0.0025)


def _gutter(name, area, formula, largest_area, largest, **section):
    """The table's largest entry fixes its unstated n. Both areas are printed to the nearest square metre."""
    ratio = formula(n=1, **largest | section) / formula(n=1, **largest)
    return Case(f"Gutter {name}, 50 mm/h (m²)", area, largest_area * ratio, 0.5 + 0.5 * ratio)


def cases():
    results = api.check(ROOT / "config" / "tarija").results
    lift = results["AP"]["pumps"]["tablas"]["elevaciones"][0]
    by_units = {
        row["unidades"]: row
        for row in results["AS"]["sewer"]["tablas"]["tramos"]
        if row["pendiente"] and not row["union"]
    }
    return [
        Case("Daily use (L)", 6100, results["AP"]["demand"]["valores"]["volumen_diario_l"], 0),
        Case("Pumped flow (L/s)", 0.679, lift["caudal_requerido_l_s"], 0.001),
        Case("Bresse diameter (mm)", 19, lift["bresse_mm"], 0.5),
        Case("Velocity in 20 mm (m/s)", 2.161, lift["impulsion"]["v_m_s"], 0.0005),
        Case("Suction loss (m)", 3.315, lift["succion"]["h_tuberia_m"], 0.002),
        Case("Delivery loss, as printed (m)", 8.008, lift["impulsion"]["h_tuberia_m"], 0.06),
        Case("Delivery loss, from its own data (m)", 7.95, lift["impulsion"]["h_tuberia_m"], 0.005),
        Case("Head (m)", 36.27, lift["altura_m"], 0.1),
        Case("Power (CV)", 0.41, lift["potencia_cv"], 0.005),
        Case("Flow of 222 UD (L/s)", 2.4, by_units[222]["q_diseno_l_s"], 0.05),
        Case("Flow of 263 UD (L/s)", 2.7, by_units[263]["q_diseno_l_s"], 0.05),
        Case("Full bore, DN 100 at 1 % (L/s)", 5.2, by_units[135]["q_lleno_l_s"], 0.05),
        Case("Full bore, DN 150 at 1 % (L/s)", 15.2, by_units[263]["q_lleno_l_s"], 0.05),
        *_storm_tables(),
    ]
