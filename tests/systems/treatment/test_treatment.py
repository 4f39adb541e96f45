"""Septic tanks, compact plants, trenches and pits."""

import math

import pytest

from buildings import calculated, failures, on_site


def test_a_large_septic_tank_takes_its_retention_and_depth_from_the_tables(tmp_path):
    (tank,) = calculated(tmp_path, on_site(50, fosa={}), country="bolivia")["septic"]["tablas"]["fosa"]
    assert (tank["volumen_l"], tank["altura_util_m"]) == (50 * (150 * 0.8 + 27), 2.54)


def test_a_compact_plant_is_chosen_by_daily_flow(tmp_path):
    assert calculated(tmp_path, on_site(50, planta={}))["septic"]["valores"]["planta_l_dia"] == 7500


def test_trenches_interpolate_the_tests_and_split_into_lines(tmp_path):
    soil = {"ensayos_min": [20, 22.5, 25], "distancia_pozo_m": 12}
    result = calculated(tmp_path, on_site(fosa={}, infiltracion=soil, drenes={}, terreno={"napa_m": 2}))[
        "drains"
    ]
    (field,) = result["tablas"]["drenes"]
    assert (field["largo_requerido_m"], field["lineas"], field["camara_distribucion"]) == (
        3000 / (0.5 * 40),
        5,
        True,
    )
    assert {rule for rule, _ in failures(result)} == {"infiltracion_napa_m", "infiltracion_distancia_pozo_m"}


def test_pits_are_added_to_stay_above_the_water_table(tmp_path):
    result = calculated(
        tmp_path, on_site(fosa={}, infiltracion={"tasa_l_m2_dia": 80}, pozo={}, terreno={"napa_m": 5})
    )["drains"]
    (pit,) = result["tablas"]["pozo"]
    assert (pit["cantidad"], pit["altura_requerida_m"]) == (3, pytest.approx(3000 / (3 * 80 * 2 * math.pi)))
    assert not failures(result)


@pytest.mark.parametrize(("lines", "chambers"), [(1, 0), (2, 1)])
def test_only_several_lines_need_a_distribution_chamber(tmp_path, lines, chambers):
    sub = on_site(3, fosa={}, infiltracion={"tasa_l_m2_dia": 80}, drenes={"lineas": lines})
    works = calculated(tmp_path, sub)["drains"]["obras"]
    assert [work.get("partida") for work in works].count("camara_distribucion") == chambers
