"""Bought septic tanks and a bought plant in Chilean environmental filings (SEA 382206, 935215 and 285613).

382206b is the small site of 382206. Its camp's 7,000 L/day plant fails against the 24,000 L/day that reach it.
285613's grease trap of 150 L is not reproduced: 15 minutes of one sink, at RIDAA's 12 L/min, are 180 L.
"""

import tempfile
from pathlib import Path

from buildings import calculated, on_site
from published import Case

BOUGHT = {"construccion": "prefabricado", "retencion_dias": 1}


def fixtures(**counts):
    return [{"artefacto": name, "cantidad": count, "recinto": "Faena"} for name, count in counts.items()]


def cases():
    camp = on_site(
        200, artefactos=fixtures(Wc=18, Lo=19, Bll=15, Lp=4), clase=3, planta={"capacidad_l_dia": 7000}
    )
    toilet = on_site(7, fosa=BOUGHT, infiltracion={"tasa_l_m2_dia": 140}, drenes={"ancho_m": 1})
    canteen = on_site(
        60,
        artefactos=fixtures(Wc=12, Lo=12, Bll=10, Lp=1),
        clase=2,
        desgrasador={"retencion_min": 30},
        fosa={**BOUGHT, "metodo": "recuperacion", "recuperacion": 1, "lodos_l_hab": 30},
        infiltracion={"ensayos_min": [2]},
        drenes={"ancho_m": 1.2},
    )
    site = on_site(
        75,
        planta={"recuperacion": 1, "capacidad_l_dia": 18400},
        reuso={"uso": "humectacion", "estanque": {"volumen_l": 30000}},
    )
    with tempfile.TemporaryDirectory() as scratch:
        camp, toilet, canteen, site = (
            calculated(Path(scratch), each) for each in (camp, toilet, canteen, site)
        )

    def tank(results):
        return results["septic"]["tablas"]["fosa"][0]["volumen_l"]

    def drains(results):
        return results["drains"]["tablas"]["drenes"][0]["largo_requerido_m"]

    return [
        Case("382206, camp: UEH", 268, camp["unidades"]["valores"]["unidades"], 0),
        Case("935215, UEH", 147, canteen["unidades"]["valores"]["unidades"], 0),
        Case("382206b, septic tank (L)", 1239, tank(toilet), 0),
        Case("382206b, drains (m)", 7.5, drains(toilet), 0),
        Case("935215, septic tank (L)", 10800, tank(canteen), 0),
        Case("935215, drains (m)", 52.8, drains(canteen), 0.05),
        Case(
            "935215, grease trap (m³)", 0.36, canteen["septic"]["tablas"]["desgrasador"][0]["volumen_m3"], 0
        ),
        Case("285613, sewage (L/day)", 11250, site["septic"]["valores"]["caudal_l_dia"], 0),
    ]
