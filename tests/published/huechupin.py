"""Huechupín: memoria of a private water supply (Chillán, 2014).

The source subtracts the velocity head, and applies the probable-flow formula to a lone fixture.
"""

from sanidoc import api

from published import Case, worst
from support import ROOT

PRESSURES = {
    "B": 9.77, "C": 9.55, "D": 9.50, "E": 9.52, "E'": 7.71, "F": 9.52, "F'": 7.71, "G": 9.45, "H": 9.46,
    "H'": 9.01, "I": 9.46, "I'": 9.01, "J": 9.45, "K": 9.44, "K'": 8.34, "L": 9.44, "L'": 8.34, "M": 9.56,
    "M'": 8.05,
}  # fmt: skip


def cases():
    results = api.check(ROOT / "config" / "huechupin").results["AP"]
    demand, pumps = results["demand"]["valores"], results["pumps"]["valores"]
    trunk = results["network"]["tablas"]["tramos"][0]
    ours = {row["nudo"]: row["presion_mca"] for row in results["network"]["tablas"]["nudos"]}
    return [
        Case("Daily volume (L)", 1800, demand["volumen_diario_l"], 0),
        Case("QI (L/min)", 68, demand["qi_l_min"], 0),
        Case("QMP (L/min)", 31.85, demand["qmp_l_min"], 0.005),
        Case("Velocity in A-B (m/s)", 0.914, trunk["v_m_s"], 0.0005),
        Case("J in A-B (m/m)", 0.04404, trunk["j_m_m"], 0.000005),
        worst(
            "Pressures", (Case(f"{node} (mca)", value, ours[node], 0.06) for node, value in PRESSURES.items())
        ),
        Case("Pump power (kW)", 0.14, pumps["potencia_kw"], 0.005),
        Case("Pump power (HP)", 0.19, pumps["potencia_hp"], 0.005),
        Case("Adopted power (HP)", 0.5, pumps["potencia_adoptada_hp"], 0),
    ]
