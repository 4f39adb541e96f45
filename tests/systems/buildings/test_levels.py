"""Inverts, cover, chambers and partly full flow of a building's collectors, worked on paper."""

import math

import pytest

from buildings import calculated, checks, drain, expect, on_site, rows, sewer, works

CROWN = 0.110 - 0.0022  # from the invert to the top of a Chilean 110 mm pipe


def laid(folder, reaches, country="chile", **outfall):
    network = {"cota_terreno_m": 52.4, "descarga": {"nudo": "Z", **outfall}}
    return calculated(folder, sewer(reaches, network=network), country=country)["sewer"]


@pytest.fixture(scope="module")
def yard(tmp_path_factory):
    reaches = [
        drain("A", "C", 12.5, dn_mm=110, unidades=40, terreno_m=52.9),
        drain("B", "C", 7.3, dn_mm=110, unidades=25, terreno_m=52.2, transito="liviano", pendiente=0.035),
        drain("C", "D", 9.2, terreno_m=52.3),
        drain("D", "Z", 8.6, camara=False),
    ]
    return laid(tmp_path_factory.mktemp("p"), reaches, radier_m=49.9, terreno_m=52.1)


AT_C = 52.2 - 0.8 - CROWN - 7.3 * 0.035  # the lower of the two that arrive
AT_D = AT_C - 9.2 * 0.03


def test_a_blank_slope_follows_the_ground_at_the_least_cover(yard):
    row = rows(yard)["A-C"]
    expect(
        row,
        pendiente=0.6 / 12.5,
        pendiente_pct=4.8,
        radier_inicial_m=52.6 - CROWN,
        radier_final_m=52.0 - CROWN,
    )
    expect(row, profundidad_inicial_m=0.3 + CROWN, recubrimiento_inicial_m=0.3, recubrimiento_final_m=0.3)
    assert checks(yard, "desague_pendiente_max_pct")["A-C"] == (4.8, 15)
    expect(works(yard, "tuberia_desague", "A-C")[0], largo_m=math.hypot(12.5, 0.6))


def test_cover_is_checked_at_the_shallower_end(yard):
    assert checks(yard, "desague_recubrimiento_liviano_m") == {"B-C": (0.8, 0.8)}
    assert checks(yard, "desague_recubrimiento_peatonal_m")["C-D"] == (52.3 - AT_C - CROWN, 0.3)


def test_the_last_reach_takes_up_the_fall_to_the_public_sewer(yard):
    expect(rows(yard)["C-D"], radier_inicial_m=AT_C, radier_final_m=AT_D)
    expect(rows(yard)["D-Z"], radier_final_m=49.9, pendiente=(AT_D - 49.9) / 8.6)
    assert checks(yard, "descarga_por_gravedad") == {"D-Z": (AT_D - 8.6 * 0.03, 49.9)}
    expect(yard["valores"], profundidad_llegada_m=52.1 - 49.9)


def test_a_run_is_measured_from_the_last_chamber(yard):
    runs = {"A-C": (12.5, 30), "B-C": (7.3, 30), "D-Z": (9.2 + 8.6, 30)}
    assert checks(yard, "camara_domiciliaria_distancia_m") == runs
    assert checks(yard, "union_largo_max_m") == {"D-Z": (9.2 + 8.6, 20)}


def test_a_deep_chamber_is_larger_with_thicker_walls_and_steps(yard):
    depth = 52.3 - AT_C  # 1.26
    expect(rows(yard, "camaras", "camara")["C"], profundidad_m=depth, caida_m=52.0 - CROWN - AT_C, largo_m=1)
    expect(works(yard, "estructura", "C")[0], alto_m=depth - 0.1, muro_m=0.2, fondo_m=0.15, ancho_m=0.7)
    expect(works(yard, "camara_domiciliaria", "C")[0], variante="con escalines", tamano=2)
    expect(works(yard, "estructura", "B")[0], alto_m=0.7 + CROWN, muro_m=0.15, largo_m=0.6)
    expect(works(yard, "camara_domiciliaria", "B")[0], variante="sin escalines", tamano=1)


def test_the_most_loaded_collector_is_worked_as_a_circular_segment(yard):
    row, values = rows(yard)["C-D"], yard["valores"]
    angle = 2 * math.acos(1 - 2 * row["h_d"])
    area = 0.1056**2 * (angle - math.sin(angle)) / 8
    radius = area / (0.1056 * angle / 2)
    flow = 0.083373 + 0.022533 * 65 - 0.0000831 * 65**2
    assert 1000 * area * radius ** (2 / 3) * math.sqrt(0.03) / 0.013 == pytest.approx(flow)
    expect(row, q_diseno_l_s=flow, v_m_s=flow / 1000 / area, tension_pa=9810 * radius * 0.03)
    expect(values, tramo_ejemplo="C-D", ejemplo_theta=angle, ejemplo_v_critica=6 * math.sqrt(9.81 * radius))


def test_ground_steeper_than_the_pipe_may_be_is_met_by_starting_deeper(tmp_path):
    reaches = [drain("A", "B", 11, dn_mm=160, unidades=9, terreno_m=55.4), drain("B", "Z", 4.5)]
    result = laid(tmp_path, reaches, profundidad_m=3.1)
    end = 52.4 - 0.3 - 0.1568
    expect(rows(result)["A-B"], pendiente=0.15, radier_final_m=end, radier_inicial_m=end + 11 * 0.15)
    expect(rows(result)["B-Z"], pendiente=0.33, radier_final_m=49.3, radier_inicial_m=49.3 + 4.5 * 0.33)
    assert checks(result, "camara_domiciliaria_distancia_mayor_m") == {"A-B": (11, 50), "B-Z": (4.5, 50)}


def test_stated_slopes_are_carried_up_from_the_sewer_with_renisdas_drop_where_two_meet(tmp_path):
    reaches = [
        drain("A", "C", 12.5, unidades=40, pendiente=0.025),
        drain("B", "C", 7.3, unidades=25, pendiente=0.03, radier_m=51.6),
        drain("C", "D", 9.2, pendiente=0.02),
        drain("D", "Z", 8.6, pendiente=0.015),
    ]
    result = laid(tmp_path, reaches, "bolivia", radier_m=50.2)
    falls = 9.2 * 0.02 + 8.6 * 0.015
    assert checks(result, "descarga_por_gravedad") == {"D-Z": (51.6 - 7.3 * 0.03 - 0.05 - falls, 50.2)}
    expect(rows(result)["A-C"], radier_inicial_m=50.2 + falls + 0.05 + 12.5 * 0.025)


def test_the_longer_run_and_the_deeper_arrival_count_where_two_meet(tmp_path):
    reaches = [
        drain("A", "C", 12.5, dn_mm=110, unidades=40),
        drain("B", "C", 7.3, dn_mm=110, unidades=25),
        drain("C", "Z", 9.2, camara=False),
        drain("E", "Z", 4, dn_mm=110, unidades=9),
    ]
    red = {"descarga": {"nudo": "Z"}, "tramos": reaches}
    result = calculated(tmp_path, on_site(fosa={}, red=red))["sewer"]
    expect(rows(result)["C-Z"], desde_camara_m=12.5 + 9.2)
    expect(result["valores"], profundidad_llegada_m=0.3 + CROWN + (12.5 + 9.2) * 0.03)
