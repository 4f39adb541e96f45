"""Tarija: a thesis on a RENISDA apartment building.

Its delivery loss of 8.008 m does not follow from its own data: the same pipe and flow lose 3.315 m in 12.25 m of
suction, which is 7.95 m in 29.392 m. Its least slope for DN 250, printed 4.76 ‰, is 4.79 ‰ by its own formula. Its
gutter tables are left out: they follow 1/n = 61.9, not the stated n = 0.017.
"""

import math

from sanidoc import api
from sanidoc.hydraulics.open_channel import at_depth, normal_flow
from sanidoc.systems.storm.design import DOWNPIPE, LEAST_SLOPE, RUNOFF

from published import Case, worst
from support import ROOT


def _storm_tables():
    per_m2 = RUNOFF(C=1, i=50, A=1)
    tenth = normal_flow(at_depth(1, 100, 0.01, 0.013).q_l_s / 10, 100, 0.01, 0.013)
    yield Case("Central angle at a tenth of full flow (°)", 110.1, math.degrees(tenth.theta_rad), 0.05)
    yield Case("Its hydraulic radius (D)", 0.1278, tenth.radio_hidraulico_m / 0.1, 0.00005)
    areas = {75: 128, 100: 257, 150: 686, 200: 1377}
    downpipes = (
        Case(f"DN {dn} (m²)", area, DOWNPIPE(D=dn / 1000, r=0.2) / per_m2, 0.5) for dn, area in areas.items()
    )
    yield worst("Downpipes at 50 mm/h", downpipes)
    slopes = {75: 15.95, 100: 11.96, 150: 7.98, 200: 5.98}
    yield worst(
        "Least slopes", (Case(f"DN {dn} (‰)", slope, _least_slope(dn), 0.005) for dn, slope in slopes.items())
    )
    yield Case("Least slope of DN 250, misprinted (‰)", 4.76, _least_slope(250), 0.03)


def _least_slope(dn):
    return 1000 * LEAST_SLOPE(tau=1.5, rho=1000, g=9.81, D=dn / 1000)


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
        Case("Head (m)", 36.27, lift["altura_m"], 0.1),
        Case("Power (CV)", 0.41, lift["potencia_cv"], 0.005),
        Case("Flow of 222 UD (L/s)", 2.4, by_units[222]["q_diseno_l_s"], 0.05),
        Case("Flow of 263 UD (L/s)", 2.7, by_units[263]["q_diseno_l_s"], 0.05),
        Case("Full bore, DN 100 at 1 % (L/s)", 5.2, by_units[135]["q_lleno_l_s"], 0.05),
        Case("Full bore, DN 150 at 1 % (L/s)", 15.2, by_units[263]["q_lleno_l_s"], 0.05),
        *_storm_tables(),
    ]
