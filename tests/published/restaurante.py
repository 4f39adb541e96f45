"""Restaurant, grease trap, septic tank, pit and drains: a thesis on RIDAA installations (UTFSM).

The source's meter is a row of its own, 2-3; here it is the equipment at the end of reach 1-3.
"""

import tempfile
from pathlib import Path

from sanidoc import api

from published import Case, worst
from support import ROOT, edit, example

# By end node: QMP, loss in the reach, piezometric level and velocity.
FIRST_TRIAL = {
    3: (84.67, 1.95, 6.78, 2.65), 4: (84.67, 0.87, 5.91, 2.65), 5: (82.16, 0.85, 5.06, 2.57),
    6: (72.65, 0.62, 4.44, 2.27), 7: (66.75, 0.73, 3.71, 2.09), 8: (66.75, 0.16, 3.55, 2.09),
    9: (50.57, 0.18, 3.36, 1.58), 10: (31.85, 0.05, 3.32, 1.00), 11: (31.85, 0.16, 3.16, 1.00),
    12: (31.85, 0.07, 3.09, 1.00), 13: (31.85, 0.10, 2.98, 1.70), 14: (31.85, 0.07, 2.92, 1.70),
    15: (24.33, 0.16, 2.76, 1.30), 16: (11.75, 0.09, 2.68, 0.63), 17: (15.00, 0.35, 2.33, 1.66),
}  # fmt: skip
CORRECTED = {
    3: (84.67, 0.31, 13.04, 1.23), 4: (84.67, 0.32, 12.72, 1.74), 5: (82.16, 0.32, 12.40, 1.69),
    6: (72.65, 0.62, 11.78, 2.27), 7: (66.75, 0.73, 11.05, 2.09), 8: (66.75, 0.16, 10.89, 2.09),
    9: (50.57, 0.18, 10.71, 1.58), 10: (31.85, 0.05, 10.66, 1.00), 11: (31.85, 0.16, 10.51, 1.00),
    12: (31.85, 0.07, 10.44, 1.00), 13: (31.85, 0.10, 10.33, 1.70), 14: (31.85, 0.07, 10.27, 1.70),
    15: (24.33, 0.16, 10.11, 1.30), 16: (11.75, 0.09, 10.02, 0.63), 17: (15.00, 0.35, 9.67, 1.66),
}  # fmt: skip
COLUMNS = {
    "qmp_l_min": "QMP (L/min)",
    "h_friccion_m": "loss (m)",
    "piezometrica_m": "level (m)",
    "v_m_s": "v (m/s)",
}


def first_trial(folder):
    """The example before its correction: 25 mm from the main on."""
    folder = example("restaurante", folder)
    edit(folder / "proyecto.yaml", "dn_mm: 38", "dn_mm: 25")
    for size in (38, 32):
        edit(folder / "tramos.csv", f";0;{size};", ";0;25;")
    return folder


def _sheet(name, network, published, meter, last):
    ours = {int(row["hasta"]): row for row in network["tablas"]["tramos"]}
    yield Case(f"{name}: meter loss (m)", meter, network["valores"]["medidor_perdida_mca"], 0.005)
    yield Case(f"{name}: last fixture (mca)", last, network["valores"]["presion_minima_mca"], 0.01)
    cells = (
        Case(f"{title} at {node}", row[index], ours[node][key], 0.01)
        for node, row in published.items()
        for index, (key, title) in enumerate(COLUMNS.items())
    )
    yield worst(f"{name}: the table", cells)


def cases():
    results = api.check(ROOT / "config" / "restaurante").results
    with tempfile.TemporaryDirectory() as scratch:
        trial = api.check(first_trial(Path(scratch) / "trial")).results["AP"]["network"]
    demand, sewer = results["AP"]["demand"]["valores"], results["AS"]["sewer"]
    depths = {row["camara"]: row["profundidad_m"] for row in sewer["tablas"]["camaras"]}
    rural = api.check(ROOT / "config" / "casa_rural").results["AS"]
    trap, tank = (rural["septic"]["tablas"][name][0] for name in ("desgrasador", "fosa"))
    pit = rural["alternativa_1_drains"]["tablas"]["pozo"][0]
    return [
        Case("QI (L/min)", 281, demand["qi_l_min"], 0),
        Case("QMP (L/min)", 84.67, demand["qmp_l_min"], 0.005),
        *_sheet("First trial", trial, FIRST_TRIAL, 5.27, -0.97),
        *_sheet("Corrected", results["AP"]["network"], CORRECTED, 0.65, 6.37),
        Case("Sewer load (UEH)", 62, sewer["valores"]["unidades"], 0),
        Case("Unión domiciliaria (mm)", 110, sewer["tablas"]["tramos"][-1]["dn_mm"], 0),
        Case("Chamber 1 depth (m)", 1.36, depths["CI1"], 0.005),
        Case("Chamber 2 depth (m)", 1.05, depths["CI2"], 0.005),
        Case("Grease trap (m³)", 4.32, trap["volumen_m3"], 0),
        Case("Grease trap width (m)", 1.47, trap["ancho_calculado_m"], 0.005),
        Case("Grease trap length (m)", 2.94, trap["largo_calculado_m"], 0.005),
        Case("Septic tank (L)", 2832, tank["volumen_l"], 0),
        Case("Septic tank width (m)", 1.0, tank["ancho_calculado_m"], 0.05),
        Case("Septic tank length (m)", 2.0, tank["largo_calculado_m"], 0.05),
        Case("Septic tank water depth (m)", 1.4, tank["altura_util_m"], 0),
        Case("Pit height (m)", 2.83, pit["altura_requerida_m"], 0.005),
        Case("Drains (m)", 48, rural["drains"]["tablas"]["drenes"][0]["largo_requerido_m"], 0),
    ]
