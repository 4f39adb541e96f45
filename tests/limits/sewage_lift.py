"""Limits of a sewage lift. Its main is HDPE PN10 DN 63, of 55.4 mm bore, unless a case says otherwise."""

import math

from buildings import drain, sewer
from limits.edge import Edge

L_S_AT_1_M_S = math.pi * 55.4**2 / 4000


def lifted(units=8, pumps=None, sump=None, main=None, chamber=True, dn_mm=110, **more):
    """A basement 3 m down, whose collector arrives at -3 - 0.3 - 0.1078 - 0.12 m, near enough."""
    lift = {
        "nudo": "PE",
        "hasta": "C",
        "piso_m": -3,
        "volumen_diario_l": 1000,
        "impulsion": {"largo_m": 12} | (main or {}),
        "pozo": sump or {},
        "bombas": pumps or {},
    }
    reaches = [
        drain("S", "PE", 4, recibe="Baño", unidades=units - 3),
        drain("D", "C", unidades=20, dn_mm=dn_mm),
        drain("C", "Z", camara=chamber),
    ]
    toilet = [{"artefacto": "WC", "recinto": "Baño"}]
    return sewer(reaches, network={"elevadoras": [lift | more]}, artefactos=toilet)


def edge(rule, project, *rest, **more):
    return Edge(rule, lambda x: ([project(x)], {}), *rest, **more)


def at(flow, **more):
    return lifted(pumps={"caudal_l_s": flow}, main={"dn_mm": 63}, **more)


def deep(depth):
    """It starts 0.5 m over its floor, and the alarm is at 0.6 m."""
    return lifted(sump={"profundidad_m": depth, "volumen_util_l": 200})


def own_bore(bore):
    pipe = {"material": "Propia PN10", "dn_mm": 60, "d_exterior_mm": 60, "d_interior_mm": bore}
    return [lifted(main={"material": "Propia PN10"})], {"tuberias": [pipe]}


EDGES = [
    edge("elevadora_caudal", at, 0.81, 0.8, 12.8 * 3.7854 / 60),
    edge("elevadora_reserva", lambda x: lifted(pumps={"reserva": x}), 1, 0, 1, step=1),
    edge("elevadora_v_min_m_s", at, 0.71 * L_S_AT_1_M_S, 0.69 * L_S_AT_1_M_S, 0.7),
    edge("elevadora_v_max_m_s", at, 2.29 * L_S_AT_1_M_S, 2.31 * L_S_AT_1_M_S, 2.3),
    edge("elevadora_ciclo_min", lambda x: at(2, pozo={"volumen_util_l": x}), 120, 119, 4),
    edge("elevadora_retencion_h", lambda x: at(2, pozo={"volumen_util_l": x}), 500, 501, 12),
    edge("elevadora_volumen_diario", lambda x: at(2, volumen_diario_l=x), 172800, 172900, 172800),
    edge(
        "elevadora_vaciado_min",
        lambda x: at(2, pozo={"largo_m": 2, "ancho_m": 2, "volumen_util_l": x}),
        5990,
        6010,
        60,
    ),
    edge("elevadora_solidos_mm", lambda x: lifted(pumps={"paso_solidos_mm": x}), 50, 49, 50),
    Edge("elevadora_d_interior_min_mm", own_bore, 50, 49.9, 50),
    edge("elevadora_escotilla_m", lambda x: lifted(sump={"ancho_m": x}), 0.8, 0.79, 0.8),
    edge("elevadora_partida_max", deep, 1.54, 1.52, 0.5),
    edge("elevadora_alarma", deep, 1.14, 1.12),
    edge("elevadora_camaras_descarga", lambda x: lifted(chamber=x), True, False, 1, step=1),
    edge(
        "elevadora_largo",
        lambda x: lifted(main={"largo_m": x}, sump={"profundidad_m": 2}),
        5.31,
        5.29,
        3.3 + 2,
    ),
    # 2 L/s to 5.44 m is 0.143 HP in the water.
    edge(
        "elevadora_potencia",
        lambda x: lifted(pumps={"caudal_l_s": 2, "potencia_hp": x}, sump={"profundidad_m": 2}),
        0.145,
        0.14,
    ),
    # The wave runs at 1440 / sqrt(1 + 20600 × 63 / (14276 × 3.8)) = 288.4 m/s.
    # The surge is 288.4 × 0.83 / 9.81 = 24.4 m, and the rest, 5.1 m besides the loop's level.
    edge(
        "elevadora_presion",
        lambda x: at(2, pozo={"profundidad_m": 2}, impulsion={"largo_m": 12, "cota_alta_m": x}),
        72,
        73,
        101.97,
    ),
]
