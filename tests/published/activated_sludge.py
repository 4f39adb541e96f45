"""Activated-sludge plants in Chilean environmental filings (SEA 4278, 1300946 and 957333).

4278 divides by the temperature correction and by the saturation at 15 °C. Its field ratio of 0.525 should be 0.453
with its saturation of 9.68 mg/L (0.438 with our 9.43), so its air is at least 14 % short. 1300946 sizes its reactor
(9.6 m³) with all the solids, where the volatile ones ask for 12.09 m³, and subtracts a bare 1.42 from its oxygen.
Those figures are left out. The last period of 957333 has 18.7 days of sludge age, short of the 25 that it claims.
"""

import tempfile
from pathlib import Path

from buildings import calculated
from published import Case, worst

# People, mean and peak L/s, reactor m³, solids mg/L, sludge kg/day; then the published load, age and F/M.
TOWN = {
    "2024": (7232, 18.9, 50, 1176, 4200, 191, 289, 25.9, 0.059),
    "2030": (14812, 37.9, 100, 2352, 4000, 374, 592, 25.2, 0.063),
    "2037": (20940, 53.1, 150, 2352, 4000, 502.8, 838, 18.7, 0.089),
}
_STATED = ("habitantes", "caudal_medio_l_s", "caudal_maximo_l_s", "reactor_m3", "sslm_mg_l", "lodo_kg_dia")


def _periods(people, process, **more):
    subproject = {
        "codigo": "AS",
        "nombre": "Planta",
        "tipo": "alcantarillado_particular",
        "demanda": {"habitantes": people, "dotacion_l_hab_dia": 150},
        "planta": {"recuperacion": 1, "construccion": "hormigon", "lodos_activados": process},
        **more,
    }
    with tempfile.TemporaryDirectory() as scratch:
        return calculated(Path(scratch), subproject)["septic"]["tablas"]["periodos"]


def _packaged():
    process = {"proceso": "convencional", "edad_lodo_dias": 15, "produccion": 0.7, "sedimentador_m2": 2.56}
    (small,) = _periods(80, process, calidad_efluente={"dbo5_mg_l": 25, "ntk_mg_l": 30})
    process = {"proceso": "convencional", "sslm_mg_l": 2500, "reactor_m3": 12, "sedimentador_m2": 2.6}
    (large,) = _periods(200, {**process, "recirculacion": 22 / 30})
    return [
        Case("4278, reactor (m³)", 6.22, small["reactor_requerido_m3"], 0.005),
        Case("4278, mean overflow (m/day)", 4.70, small["tasa_media_m_dia"], 0.02),
        Case("4278, peak overflow (m/day)", 14.0, small["tasa_punta_m_dia"], 0.1),
        Case("4278, oxygen (kg/day)", 5.10, small["oxigeno_kg_dia"], 0.05),
        Case("1300946, peak overflow (m/day)", 34, large["tasa_punta_m_dia"], 0.7),
        Case("1300946, mean solids load (kg/m²/h)", 2, large["solidos_medio_kg_m2_h"], 0.1),
    ]


def _town():
    stated = [{"periodo": year, **dict(zip(_STATED, row, strict=False))} for year, row in TOWN.items()]
    rows = _periods(20940, {"dbo_g_hab_dia": 40, "periodos": stated})
    columns = (
        ("BOD load (kg/day)", "carga_kg_dia", 6, 0.5),
        ("sludge age (days)", "edad_dias", 7, 0.05),
        ("F/M (1/day)", "f_m", 8, 0.0005),
    )
    return [
        worst(
            f"957333, {name}",
            (Case(row["periodo"], TOWN[row["periodo"]][at], row[key], tolerance) for row in rows),
        )
        for name, key, at, tolerance in columns
    ]


def cases():
    return [*_packaged(), *_town()]
