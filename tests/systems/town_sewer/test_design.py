"""Whole designs, from the ground levels alone or around what the engineer fixed."""

import random

import pytest

from sewage_support import calculated, failed, network, reach, rules
from support import seeds


def random_town(seed):
    chance = random.Random(seed)
    ground, reaches = {"C0": 50.0}, []
    steepness = chance.choice([0.004, 0.02, 0.12])
    for index in range(1, 25):
        parent, length = f"C{chance.randrange(max(0, index - 3), index)}", chance.randrange(20, 120)
        ground[f"C{index}"] = round(ground[parent] + length * chance.uniform(-0.3, 1) * steepness, 2)
        reaches.append(reach(f"C{index}", parent, length, habitantes=chance.choice([0, 20, 2500])))
    return network(ground, reaches)


@pytest.mark.parametrize("seed", seeds(12))
def test_a_design_meets_the_norm_and_never_costs_more_than_minimum_cover_and_slope(seed, tmp_path):
    sewer = calculated(tmp_path, random_town(seed))["AS"]["sewer"]
    assert rules(sewer) <= {"colector_profundidad_max_m", "deflexion_max_pct"}
    design = sewer["valores"]["diseno"]
    assert sewer["valores"]["ultimo_recurso"] or design["costo"] <= design["costo_trazado_somero"]


def test_the_order_of_the_rows_changes_nothing(tmp_path):
    town = random_town(3)
    backwards = town | {key: town[key][::-1] for key in ("tramos", "camaras")}
    assert calculated(tmp_path, town) == calculated(tmp_path, backwards)


def test_flat_ground_gets_minimum_cover_and_the_table_s_slopes(tmp_path):
    town = network(dict.fromkeys("ABC", 10), [reach("A", "B", 100, viviendas=5), reach("B", "C", 100)])
    rows = calculated(tmp_path, town)["AS"]["sewer"]["tablas"]["tramos"]
    # 10 - 1.6 of cover - 0.1923 from crown to invert, down to the centimetre; then 10 and 5 per mil.
    assert [(row["radier_inicial_m"], row["radier_final_m"]) for row in rows] == [(8.2, 7.2), (7.2, 6.7)]


def test_a_steep_street_gets_a_drop_that_holds_the_velocity(tmp_path):
    reaches = [reach("A", "B", 50, q_directo_l_s=30), reach("B", "C", 20)]
    sewer = calculated(tmp_path, network({"A": 21, "B": 20, "C": 16.5}, reaches))["AS"]["sewer"]
    assert not failed(sewer)
    assert [row["camara"] for row in sewer["tablas"]["camaras"] if row["caidas"]] == ["B"]


def test_what_the_engineer_fixed_is_kept(tmp_path):
    reaches = [
        reach("A", "B", viviendas=9, radier_inicial_m=7.123),
        reach("B", "C", dn_mm=315),
        reach("C", "D", pendiente=0.0123),
        reach("D", "E", radier_final_m=3.456),
    ]
    sewer = calculated(tmp_path, network(dict(zip("ABCDE", (10, 9, 8, 7, 6), strict=True)), reaches))["AS"][
        "sewer"
    ]
    first, second, third, last = sewer["tablas"]["tramos"]
    assert (first["radier_inicial_m"], second["dn_mm"], last["radier_final_m"]) == (7.123, 315, 3.456)
    assert third["pendiente"] == pytest.approx(0.0123)
    assert (first["dn_mm"], third["dn_mm"], last["dn_mm"]) == (200, 315, 315)
    assert not failed(sewer)


def test_a_fixed_level_that_cannot_be_reached_is_kept_and_reported(tmp_path):
    reaches = [reach("A", "B", viviendas=3), reach("B", "C", radier_inicial_m=8.1)]
    sewer = calculated(tmp_path, network(dict.fromkeys("ABC", 10), reaches))["AS"]["sewer"]
    assert sewer["tablas"]["tramos"][1]["radier_inicial_m"] == 8.1
    assert failed(sewer)


def test_a_line_that_goes_too_deep_says_once_where_a_station_is_needed(tmp_path):
    ground = {f"C{index}": 10 for index in range(25)}
    reaches = [reach(f"C{index}", f"C{index + 1}", 100, viviendas=1) for index in range(24)]
    sewer = calculated(tmp_path, network(ground, reaches))["AS"]["sewer"]
    # 1.8 m at the head, 1 m more in the first reach and 0.5 m in each other: 6.3 m after eight.
    assert failed(sewer) == {("colector_profundidad_max_m", "C8")}
    assert sewer["valores"]["camaras_para_elevar"] == ["C8"]
