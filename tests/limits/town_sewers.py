"""The limits of town sewers, pumping stations and buried pipes."""

import math
from pathlib import Path

import yaml

from limits.edge import Edge
from sewage_support import network, profile, reach, station

AREA = math.pi * 0.1762**2 / 4  # HDPE PN10, DN 200, in m²
WELL = {"terreno_m": 10, "radier_llegada_m": 6}


def sewer(length=100, slope=0.01, depth=2.0, top=None, outlet=None, **fields):
    """One reach, of a 184.6 mm bore unless stated, parallel to the ground."""
    fall = slope * length
    levels = {"radier_inicial_m": 50 - depth, "radier_final_m": 50 - depth - fall}
    town = network({"A": 50, "B": 50 - fall}, [reach("A", "B", length, **{"dn_mm": 200} | levels | fields)])
    town["descargas"][0] |= outlet or {}
    return [town], top or {}


def two_reaches(first_dn=200, second_start=47.0, top=None):
    reaches = [
        reach("A", "B", 100, dn_mm=first_dn, radier_inicial_m=48, radier_final_m=47),
        reach("B", "C", 100, dn_mm=200, radier_inicial_m=second_start, radier_final_m=46),
    ]
    return [network({"A": 50, "B": 49, "C": 48}, reaches)], top or {}


def own_size(dn, material="HDPE PN6", bore=184.6, family="hdpe"):
    return {"tuberias": [{"material": material, "dn_mm": dn, "d_interior_mm": bore, "familia": family}]}


def buried(material, modulus):
    """Under 3 m of cover, in a soil of this modulus."""
    top = {"criterios": {"deflexion_modulo_suelo_kgf_cm2": modulus}} | own_size(200, "Tubo", 196, material)
    return sewer(depth=3.198, top=top, material="Tubo")


def plant(flow=30, lift=20, main=None, top=None, **fields):
    """300 m of DN 200, from the level 8.5. The well is full at 5.7."""
    main = {"dn_mm": 200, "k": 0, "perfil": profile((0, 8.5), (300, lift))} | (main or {})
    return [station(flow=flow, main=main, **fields)], top or {}


def well(height, length=2.0, width=2.0, **fields):
    return plant(pozo=WELL | {"largo_m": length, "ancho_m": width, "alturas_m": [height]}, **fields)


def curve(*points):
    return well(1.5, bombas={"curva": [{"q_l_s": q, "altura_m": head} for q, head in points]})


def friction(flow):
    return 10.67 * 300 * (flow / 1000 / 140) ** 1.852 / 0.1762**4.87


def fed(**fields):
    """20 L/s arrive, at their peak and on average."""
    town = network({"A": 11, "B": 10}, [reach("A", "B", q_directo_l_s=20)], outlets={"B": "PE"})
    return [town, station(main={"dn_mm": 200}, **fields)], {}


def into_sewer(flow=20, lift=49):
    (town,), _ = sewer()
    discharge = {"subproyecto": "AS", "camara": "A"}
    (lifting,), _ = plant(20, lift, descarga=discharge, bombas={"caudales_l_s": [flow]})
    return [town, lifting], {}


def into_tank(level):
    from_file = yaml.safe_load(
        (Path(__file__).parents[1] / "small" / "estanque.yaml").read_text(encoding="utf-8")
    )
    tank = from_file["subproyectos"][0] | {"estanque": {"cota_radier_m": 30, "altura_agua_m": 4}}
    (lifting,), _ = plant(None, level, fluido="agua_potable", descarga={"subproyecto": tank["codigo"]})
    return [tank, lifting], {}


def steel(wall):
    pipe = {
        "material": "Acero",
        "dn_mm": 200,
        "d_exterior_mm": 200,
        "d_interior_mm": 200 - 2 * wall,
        "familia": "acero",
    }
    return plant(lift=108.5, main={"material": "Acero"}, top={"tuberias": [pipe]})


def rated(bar, **fields):
    """Bare of any vessel, with 40 m of static head."""
    return plant(lift=48.5, main={"pn_bar": bar}, auxiliares={"estanque_ariete_l": 0}, **fields)


FULL_L_S = 1000 * math.pi * 0.1846**2 / 4 * (0.1846 / 4) ** (2 / 3) * 0.1 / 0.011  # 31.3, at 1 %
WAVE_MCA = 339 * 0.030 / AREA / 9.81  # 42.5, by Joukowsky

EDGES = [
    # A circular pipe carries 0.837 of its full flow at 0.7 of its depth, and 0.196 at 0.3.
    Edge("colector_h_d_max", lambda q: sewer(q_directo_l_s=q), 0.83 * FULL_L_S, 0.845 * FULL_L_S, 0.7),
    Edge(
        "colector_h_d_min",
        lambda q: sewer(slope=0.02, q_directo_l_s=q),
        0.2 * 2**0.5 * FULL_L_S,
        0.19 * 2**0.5 * FULL_L_S,
        0.3,
    ),
    Edge("colector_v_max_m_s", lambda i: sewer(slope=i, q_directo_l_s=40), 0.065, 0.068, 3),
    Edge("colector_v_llena_min_m_s", lambda i: sewer(slope=i), 0.0027, 0.0026, 0.6),
    Edge("colector_pendiente_min", lambda i: sewer(slope=i), 0.006, 0.0059, 6),
    Edge("colector_recubrimiento_min_m", lambda depth: sewer(depth=depth), 1.8, 1.79, 1.6),
    Edge("colector_dn_min_mm", lambda dn: sewer(dn_mm=dn, top=own_size(dn)), 200, 199, 200),
    Edge("colector_largo_max_m", lambda length: sewer(length, dn_mm=500), 120, 121, 120),
    Edge("colector_largo_max_mayor_m", lambda length: sewer(length, dn_mm=560), 150, 151, 150),
    Edge("colector_distancia_agua_min_m", lambda gap: sewer(agua_distancia_m=gap), 2, 1.99, 2),
    Edge("colector_bajo_agua_min_m", lambda depth: sewer(agua_profundidad_m=depth), 1.5, 1.51, 0.3),
    Edge("colector_profundidad_max_m", lambda depth: sewer(depth=depth), 6, 6.01, 6),
    Edge("colector_sin_reduccion", lambda dn: two_reaches(dn, top=own_size(dn)), 200, 201),
    Edge("colector_radier_continuo", lambda level: two_reaches(second_start=level), 47, 47.01, 47),
    Edge("colector_radier_descarga", lambda level: sewer(outlet={"radier_min_m": level}), 47, 47.01),
    Edge("deflexion_max_pct", lambda modulus: buried("hdpe", modulus), 15.7, 15.2, 5),
    Edge("deflexion_max_pvc_pct", lambda modulus: buried("pvc", modulus), 10.3, 9.9, 7.5),
    Edge("planta_reserva_min", lambda count: plant(bombas={"reserva": count}), 1, 0, 1, step=1),
    # 30 L/s need 4.5 m³ for a cycle of 10 min, and their mean of 10 L/s fills 18 m³ in 30 min.
    Edge("planta_ciclo_min", well, 1.13, 1.12, 10),
    Edge("planta_retencion_max_min", well, 4.5, 4.51, 30),
    Edge("planta_peras_min_m", well, 0.25, 0.245, 0.25),
    Edge("planta_espacio_bomba_m", lambda side: well(2, 0.9, side), 1, 0.99, 0.5),
    # DN 150 has 17.67 dm², and DN 100, 7.854.
    Edge("planta_v_aspiracion_min_m_s", lambda q: plant(q, bombas={"dn_aspiracion_mm": 150}), 17.7, 17.6, 1),
    Edge("planta_v_aspiracion_max_m_s", lambda q: plant(q, bombas={"dn_aspiracion_mm": 150}), 35.3, 35.4, 2),
    Edge("planta_v_medidor_min_m_s", lambda q: plant(q, auxiliares={"dn_medidor_mm": 150}), 8.9, 8.8, 0.5),
    Edge("planta_v_medidor_max_m_s", lambda q: plant(q, auxiliares={"dn_medidor_mm": 100}), 39.2, 39.3, 5),
    # 10.21 m of air at 100 m, less 0.24 of vapour and 0.15 at the intake, under 0.5 m of water.
    Edge("planta_npsh_margen_m", lambda npsh: plant(bombas={"npsh_m": npsh}), 9.8, 9.84, 0.5, near=0.08),
    Edge("planta_capacidad", lambda q: plant(bombas={"caudales_l_s": [q]}), 30, 29.9, 30),
    Edge("planta_curva_altura", lambda head: curve((0, head), (50, 5)), 15.85, 15.8, 20 - 4.2),
    Edge(
        "planta_curva_extremo", lambda head: curve((0, 30), (40, head)), 18.4, 18.5, 20 - 5.7 + friction(40)
    ),
    Edge(
        "planta_motor",
        lambda kw: well(1.5, bombas={"potencia_kw": kw}),
        10.35,
        10.25,
        1.15 * 9.81 * 0.03 * (15.8 + friction(30)) / 0.6,
    ),
    Edge(
        "planta_generador",
        lambda kva: plant(bombas={"potencia_kw": 11}, auxiliares={"generador_kva": kva}),
        53.2,
        53.1,
        (3 * 12.5 + 5) / 0.8,
    ),
    Edge(
        "planta_olores",
        lambda air: well(1.5, auxiliares={"olores_m3_h": air}),
        754,
        753,
        12 * 4 * (6.5 + 2 * 4.6),
    ),
    Edge("planta_caudal_declarado", lambda q: fed(caudal_diseno_l_s=q), 20, 19.9, 20),
    Edge("planta_caudal_medio", lambda q: fed(caudal_medio_l_s=q), 20, 20.1, 20),
    Edge("planta_capacidad_receptor", into_sewer, 31.2, 31.4, FULL_L_S),
    Edge("impulsion_sobre_receptor", lambda level: into_sewer(lift=level), 48, 47.99, 48),
    Edge("impulsion_sobre_estanque", into_tank, 34, 33.99, 34),
    Edge("impulsion_v_max_m_s", plant, 1499 * AREA, 1501 * AREA, 1.5),
    Edge("impulsion_v_min_m_s", plant, 601 * AREA, 599 * AREA, 0.6),
    Edge(
        "impulsion_recubrimiento_min_m",
        lambda axis: plant(
            main={"perfil": [{"distancia_m": 0, "terreno_m": 10, "eje_m": axis}, *profile((300, 20))]}
        ),
        8.8,
        8.81,
        1.1,
    ),
    # Without a vessel the wave, 1.417 mca for each L/s, is all vacuum at the outlet.
    Edge(
        "impulsion_depresion_max_mca", lambda q: plant(q, auxiliares={"estanque_ariete_l": 0}), 2.1, 2.14, 3
    ),
    Edge(
        "impulsion_estanque_ariete", lambda litres: plant(auxiliares={"estanque_ariete_l": litres}), 165, 164
    ),
    Edge("impulsion_clase_declarada", rated, 10, 10.1, 10),
    Edge("impulsion_presion_trabajo", rated, (40.1 + friction(30)) / 10.197, (39.9 + friction(30)) / 10.197),
    Edge("impulsion_presion_transiente", rated, (40.3 + WAVE_MCA) / 12.236, (39.7 + WAVE_MCA) / 12.236),
    Edge("impulsion_presion_prueba", rated, (40.3 + WAVE_MCA) / 13.256, (39.7 + WAVE_MCA) / 13.256),
    Edge("impulsion_presion_cierre", lambda head: curve((0, head), (40, 5)), 104.7, 104.8, 101.97),
    Edge("impulsion_espesor_acero", steel, 1.86, 1.81),
]


def crossed(step):
    """Two reaches of DN 200 that cross at their middles, one `step` under the other."""
    places = {"A": (0, 0), "B": (100, 0), "X": (50, 50), "Y": (50, -50)}
    reaches = [
        reach(start, end, 100, dn_mm=200, radier_inicial_m=48 - down, radier_final_m=47 - down)
        for start, end, down in (("A", "B", 0), ("X", "Y", step))
    ]
    town = network({"A": 50, "B": 49, "X": 50, "Y": 49}, reaches)
    for chamber in town["camaras"]:
        chamber["x_m"], chamber["y_m"] = places[chamber["camara"]]
    return [town], {}


EDGES.append(Edge("cruce_libre_min_m", crossed, 0.2 + 0.102, 0.2 + 0.098, 0.1))


def unlinked(gap):
    """One network ends `gap` short of the first chamber of another."""
    towns = []
    for code, start, end, x in (("AS", "A", "B", 0), ("A2", "C", "D", 80 + gap)):
        town = network({start: 50, end: 50}, [reach(start, end, viviendas=20)], code)
        for chamber, along in zip(town["camaras"], (0, 80), strict=True):
            chamber |= {"x_m": x + along, "y_m": 0}
        towns.append(town)
    return towns, {}


EDGES.append(Edge("enlace_sin_declarar", unlinked, 2.02, 1.98, 0, step=1, silent=True))
