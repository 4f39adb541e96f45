"""Limits of a building's sewer, its septic system and its storm drains."""

import math

from buildings import drain, on_site, reach, sewer, storm, water
from limits.edge import Edge

TOILET = [{"artefacto": "WC", "recinto": "Baño"}]
BASIN = [{"artefacto": "Lavamanos", "recinto": "Baño"}]
SINK = [{"artefacto": "Lavaplatos", "recinto": "Cocina"}]


def chile(subproject):
    return lambda x: ([subproject(x)], {})


def bolivia(subproject):
    return lambda x: ([subproject(x)], {"country": "bolivia"})


def line(units=9, depth=9, **first):
    """A collector that the case describes, and a last one."""
    return sewer([drain("B", "C", unidades=units) | first, drain("C", "Z")], depth)


def stack(units, height=3, network=None, **more):
    return sewer(
        [drain("B", "C", height, tipo="bajante", unidades=units, **more), drain("C", "Z")], 3, network
    )


def branch(fixtures, length):
    """The fixture's own metre of outlet comes before the branch."""
    reaches = [drain("R", "C", length, tipo="ramal", recibe="Baño"), drain("F", "C", 19), drain("C", "Z")]
    return sewer(reaches, artefactos=fixtures)


def field(soil=None, napa=9, **more):
    return on_site(fosa={}, infiltracion=soil or {"tasa_l_m2_dia": 100}, terreno={"napa_m": napa}, **more)


def rain(area=36, **collector):
    """100 mm/h on 36 m² is 1 L/s."""
    return storm(
        area={"area_m2": area}, red={"descarga": {"nudo": "Z"}, "tramos": [drain("T", "Z", 5) | collector]}
    )


def manning_full(bore_m, slope):
    """Velocity in m/s and flow in L/s."""
    velocity = (bore_m / 4) ** (2 / 3) * math.sqrt(slope) / 0.013
    return velocity, 1000 * velocity * math.pi * bore_m**2 / 4


SEWERS = [
    Edge("desague_pendiente_min_pct", chile(lambda x: line(pendiente=x)), 0.03, 0.0299, 3),
    Edge("desague_pendiente_max_pct", chile(lambda x: line(pendiente=x)), 0.15, 0.151, 15),
    Edge("desague_pendiente_max_pct", bolivia(lambda x: line(pendiente=x)), 0.15, 0.151, 15),
    Edge(
        "union_pendiente_max_pct",
        chile(lambda x: sewer([drain("C", "Z", unidades=9, pendiente=x)])),
        0.33, 0.331, 33,
    ),
    Edge("union_largo_max_m", chile(lambda x: sewer([drain("C", "Z", x, unidades=9)])), 20, 20.1, 20),
    Edge("union_dn_min_mm", chile(lambda x: sewer([drain("C", "Z", unidades=9, dn_mm=x)])), 110, 75, 100, step=25),
    Edge("colector_domiciliario_dn_min_mm", bolivia(lambda x: line(dn_mm=x)), 100, 75, 100, step=25),
    Edge("pendiente_segun_diametro", bolivia(lambda x: line(dn_mm=100, pendiente=x)), 0.01, 0.0099, 1),
    Edge("camara_domiciliaria_distancia_m", chile(lambda x: line(largo_m=x)), 30, 30.1, 30),
    Edge("camara_domiciliaria_distancia_m", bolivia(lambda x: line(largo_m=x)), 25, 25.1, 25),
    Edge("camara_domiciliaria_distancia_mayor_m", chile(lambda x: line(largo_m=x, dn_mm=160)), 50, 50.1, 50),
    Edge("camara_domiciliaria_distancia_mayor_m", bolivia(lambda x: line(largo_m=x, dn_mm=150)), 25, 25.1, 25),
    Edge("unidades_horizontal", chile(lambda x: line(x, dn_mm=110, pendiente=0.03)), 230, 231, 230),
    Edge("unidades_horizontal", bolivia(lambda x: line(x, dn_mm=100, pendiente=0.02)), 216, 217, 216),
    Edge("unidades_bajante", chile(lambda x: stack(x, dn_mm=75)), 48, 49, 48),
    Edge("unidades_bajante", bolivia(lambda x: stack(x, dn_mm=75)), 30, 31, 30),
    Edge("unidades_bajante", bolivia(lambda x: stack(x, 9, dn_mm=75)), 70, 71, 70),
    Edge(
        "diametro_no_disminuye",
        chile(lambda x: sewer([drain("B", "C", unidades=9, dn_mm=110), drain("C", "Z", dn_mm=x)])),
        110, 75, 100, step=25,
    ),
    Edge(
        "diametro_por_artefacto",
        chile(lambda x: sewer([drain("C", "Z", recibe="Baño", dn_mm=x)], artefactos=TOILET)),
        110, 75, 100, step=25,
    ),
    # 0.30 m of cover, 0.1078 m from invert to top, and 10 m at 3 %.
    Edge("descarga_por_gravedad", chile(lambda x: line(depth=x, dn_mm=110)), 0.71, 0.705),
    Edge("sin_ventilar_inodoro_m", chile(lambda x: branch(TOILET, x)), 2, 2.05, 3),
    Edge("sin_ventilar_otros_m", chile(lambda x: branch(BASIN, x)), 6, 6.05, 7),
    Edge("ramal_largo_max_m", bolivia(lambda x: branch(BASIN, x)), 10, 10.1, 10),
    Edge(
        "distancia_sifon",
        bolivia(lambda x: sewer(
            [drain("C", "Z", recibe="Baño")], 3,
            {"recintos": [{"recinto": "Baño", "descarga_m": x, "ventilacion_m": 1}]}, artefactos=TOILET,
        )),
        2.4, 2.45, 2.4,
    ),
    Edge(
        "ventilacion_dn_min_mm",
        chile(lambda x: stack(9, network={"ventilaciones": [{"nudo": "B", "dn_mm": x}]})),
        75, 50, 75, step=25,
    ),
    Edge(
        "ventilacion_largo",
        chile(lambda x: stack(40, dn_mm=110, network={"ventilaciones": [{"nudo": "B", "dn_mm": 75, "largo_m": x}]})),
        35, 35.5, 35,
    ),
    Edge(
        "ventilacion_sobre_techo",
        chile(lambda x: stack(9, 6, {"ventilaciones": [{"nudo": "C", "largo_m": x}]})),
        10.3, 10.2, (3 - 5 * 0.33) + 6 + 2.3 + 0.6,  # from C's invert, 5 m up the steepest joint to the outfall
    ),
    # At h/D 0.75 a pipe carries 0.912 of its full flow.
    Edge(
        "desague_h_d_max",
        bolivia(lambda x: line(dn_mm=100, pendiente=0.01, caudal_l_s=x * manning_full(0.1, 0.01)[1])),
        0.91, 0.915, 0.75,
    ),
    # At a tenth of full flow the hydraulic radius is 0.1278 D, so 1 Pa takes 0.798 % in 100 mm.
    Edge(
        "desague_tension_pa",
        bolivia(lambda x: line(1, dn_mm=100, pendiente=x, caudal_l_s=manning_full(0.1, x)[1] / 10)),
        0.0081, 0.0079, 1,
    ),
]  # fmt: skip

SEPTIC = [
    Edge("fosa_retencion_min_dias", chile(lambda x: on_site(fosa={"retencion_dias": x})), 1, 0.99, 1),
    Edge(
        "fosa_volumen_min_l",
        chile(lambda x: on_site(2, fosa={"ancho_m": 1, "largo_m": x, "altura_util_m": 1})),
        2, 1.99, 2000,
    ),
    Edge(
        "volumen_tratamiento",
        chile(lambda x: on_site(fosa={"ancho_m": 1, "largo_m": x, "altura_util_m": 1})),
        3.54, 3.53, 20 * (150 + 27),
    ),
    Edge("fosa_altura_min_m", chile(lambda x: on_site(fosa={"altura_util_m": x})), 0.75, 0.74, 0.75),
    Edge("fosa_ancho_min_m", chile(lambda x: on_site(fosa={"ancho_m": x})), 0.6, 0.59, 0.6),
    Edge(
        "desgrasador_ancho_min_m",
        chile(lambda x: on_site(fosa={}, artefactos=SINK, desgrasador={"ancho_m": x})),
        0.4, 0.39, 0.4,
    ),
    Edge("capacidad_planta", chile(lambda x: on_site(planta={"capacidad_l_dia": x})), 2400, 2390, 0.8 * 3000),
    Edge("infiltracion_ensayos_min", chile(lambda x: field({"ensayos_min": [5] * x}, drenes={})), 3, 2, 3, step=1),
    Edge("infiltracion_napa_m", chile(lambda x: field(napa=x, drenes={})), 2.55, 2.54, 1.5),
    Edge(
        "infiltracion_distancia_pozo_m",
        chile(lambda x: field({"tasa_l_m2_dia": 100, "distancia_pozo_m": x}, drenes={})),
        20, 19.9, 20,
    ),
    Edge("dren_ancho_m", chile(lambda x: field(drenes={"ancho_m": x})), 0.5, 0.49, 0.5),
    Edge("dren_largo_max_m", chile(lambda x: field(drenes={"largo_linea_m": x})), 30, 30.1, 30),
    Edge("largo_drenes", chile(lambda x: field(drenes={"lineas": 3, "largo_linea_m": x})), 20, 19.9, 3000 / 50),
    Edge("pozo_absorbente_diametro_m", chile(lambda x: field(pozo={"diametro_m": x})), 2, 1.99, 2),
    Edge("pozo_absorbente_altura_max_m", chile(lambda x: field(pozo={"altura_util_m": x})), 12, 12.1, 12),
    Edge(
        "altura_pozo",
        chile(lambda x: field(pozo={"cantidad": 1, "altura_util_m": x})),
        4.78, 4.77, 3000 / (100 * 2 * math.pi),
    ),
]  # fmt: skip


def emptied(floor_m):
    """A 6 m downpipe, whose foot is the collector's invert: 0.30 m of cover and 0.1078 m from invert to top."""
    tank = {"nombre": "E", "salida": "A", "cota_fondo_m": floor_m}
    supply = water(
        [reach("A", "B", 9, artefacto="WC")], fuente={"tipo": "camion", "nudo": "A"}, estanques=[tank]
    )
    drains = storm(area={"area_m2": 5}, agua="AP", desagues=[{"estanque": "E", "nudo": "T"}])
    for row in drains["red"]["tramos"]:
        row["dn_mm"] = 110
    return [supply, drains], {}


STORM = [
    Edge("desague_de_estanque", emptied, 5.6, 5.58, 6 - 0.4078),
    Edge("pluvial_dn_min_mm", chile(lambda x: rain(dn_mm=x)), 75, 50, 75, step=25),
    Edge("pluvial_dn_min_mm", bolivia(lambda x: rain(dn_mm=x)), 75, 60, 75, step=15),
    Edge("pendiente_autolimpieza", bolivia(lambda x: rain(dn_mm=100, pendiente=x)), 0.012, 0.0119, 1.196),
    Edge("pluvial_v_min_m_s", bolivia(lambda x: rain(dn_mm=100, pendiente=x)), 0.0084, 0.0083, 0.6),
    Edge("pluvial_v_min_m_s", chile(lambda x: rain(dn_mm=110, pendiente=x)), 0.0078, 0.0077, 0.6),
    Edge(
        "capacidad_seccion_llena",
        bolivia(lambda x: rain(x, dn_mm=100, pendiente=0.01)),
        185, 187, manning_full(0.1, 0.01)[1],
    ),
    # Half full, a pipe has the velocity and the hydraulic radius of a full one.
    Edge(
        "desague_v_max_m_s",
        bolivia(lambda x: rain(18 * manning_full(0.4, x)[1], dn_mm=400, pendiente=x)),
        0.09, 0.092, 5,
    ),
    Edge(
        "desague_v_max_m_s",
        chile(lambda x: rain(18 * manning_full(0.3026, x)[1], dn_mm=315, pendiente=x)),
        0.131, 0.133, 5,
    ),
    Edge(
        "velocidad_critica",
        bolivia(lambda x: rain(18 * manning_full(0.1, x)[1], dn_mm=100, pendiente=x)),
        0.203, 0.205, 6 * math.sqrt(9.81 * 0.025),
    ),
    # RENISDA's table gives a DN 100 downpipe 257 m² at 50 mm/h.
    Edge("capacidad_bajante", bolivia(lambda x: rain(x, tipo="bajante", dn_mm=100)), 128, 129, 257 / 72),
    Edge(
        "capacidad_canaleta",
        chile(lambda x: storm(area={"area_m2": x, "canaleta_m": 9, "canaleta_ancho_mm": 100, "canaleta_alto_mm": 100})),
        155, 156, 1000 * 0.01 * (0.01 / 0.3) ** (2 / 3) * math.sqrt(0.005) / 0.017,
    ),
    Edge(
        "area_rejilla",
        bolivia(lambda x: storm(area={"sumideros": 1, "rejilla_cm2": x})),
        158, 157, 2 * math.pi * 10**2 / 4,
    ),
]  # fmt: skip

EDGES = [*SEWERS, *SEPTIC, *STORM]
# Collectors are laid at these covers, so no input can fail them: `test_building_drainage` measures each.
MET_BY_DESIGN = {
    f"desague_recubrimiento_{traffic}_m" for traffic in ("peatonal", "vereda", "liviano", "pesado")
}
