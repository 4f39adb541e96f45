"""Bought septic tanks and a bought plant in Chilean environmental filings (SEA 382206b, 935215 and 285613)."""

import tempfile
from pathlib import Path

from buildings import calculated, on_site
from published import Case

BOUGHT = {"construccion": "prefabricado", "retencion_dias": 1}


def cases():
    toilet = on_site(7, fosa=BOUGHT, infiltracion={"tasa_l_m2_dia": 140}, drenes={"ancho_m": 1})
    canteen = on_site(
        60,
        artefactos=[{"artefacto": "Lp", "recinto": "Comedor"}],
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
        toilet, canteen, site = (calculated(Path(scratch), project) for project in (toilet, canteen, site))

    def tank(results):
        return results["septic"]["tablas"]["fosa"][0]["volumen_l"]

    def drains(results):
        return results["drains"]["tablas"]["drenes"][0]["largo_requerido_m"]

    return [
        Case("382206b, septic tank (L)", 1239, tank(toilet), 0),
        Case("382206b, drains (m)", 7.5, drains(toilet), 0),
        Case("935215, septic tank (L)", 10800, tank(canteen), 0),
        Case("935215, drains (m)", 52.8, drains(canteen), 0.05),
        Case(
            "935215, grease trap (m³)", 0.36, canteen["septic"]["tablas"]["desgrasador"][0]["volumen_m3"], 0
        ),
        Case("285613, sewage (L/day)", 11250, site["septic"]["valores"]["caudal_l_dia"], 0),
    ]
