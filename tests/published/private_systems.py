"""Private water and sewage systems in Chilean environmental filings (SEA 359426 and 1332315)."""

import tempfile
from pathlib import Path

from buildings import calculated, reach, water
from published import Case


def cases():
    pumped = water(
        [reach("A", "B", artefacto="Ducha", caudal_l_min=300)],
        fuente={"tipo": "pozo", "nudo": "A", "presion_mca": 43},
        bomba={},
        hidroneumatico={"presion_parada_mca": 53, "caudal_parada_l_min": 166.7, "ciclo_min": 2},
    )
    camp = {
        "codigo": "AS",
        "nombre": "Faena",
        "tipo": "alcantarillado_particular",
        "demanda": {"habitantes": 2, "dotacion_l_hab_dia": 150},
        "fosa": {"metodo": "recuperacion", "retencion_dias": 1, "recuperacion": 0.8, "lodos_l_hab": 60},
        "infiltracion": {"tasa_l_m2_dia": 60},
        "drenes": {"ancho_m": 1.1},
    }
    with tempfile.TemporaryDirectory() as scratch:
        tank, sewage = calculated(Path(scratch), pumped)["pumps"]["valores"], calculated(Path(scratch), camp)
    return [
        Case("Regulation volume (L)", 116.68, tank["volumen_regulacion_l"], 0.006),
        Case("Hydropneumatic tank (L)", 735.05, tank["volumen_hidroneumatico_l"], 0.005),
        Case("Adopted tank (L)", 750, tank["volumen_hidroneumatico_adoptado_l"], 0),
        Case("Septic tank (L)", 360, sewage["septic"]["tablas"]["fosa"][0]["volumen_l"], 0),
        Case("Drains (m)", 4.5, sewage["drains"]["tablas"]["drenes"][0]["largo_requerido_m"], 0.05),
    ]
