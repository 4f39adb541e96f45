"""The sections and pressures of a main's hydrostatic test. The data are invented."""

from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from sanidoc.calculation.sheet import Sheet
from sanidoc.systems.station.pressure_test import plan, pressure_at

from town_paper import recorded


def point(distance, level, working, surge):
    return SimpleNamespace(distancia_m=distance, eje_m=level, presion_mca=working, presion_max_mca=surge)


def planned(*points, nominal=61):
    sheet = Sheet("pumps", "chile")
    rows = plan(sheet, list(points), nominal, 1.3 * nominal)
    table = [
        [row.desde_m, row.hasta_m, row.cota_prueba_m, row.presion_max_mca, row.presion_min_mca]
        for row in rows
    ]
    return rows, np.array(table), recorded(sheet)["impulsion_presion_prueba"]


def test_a_long_main_is_cut_in_equal_sections_of_up_to_1000_m():
    # The level rises 4 m in each 800, and the working pressure falls 12: the last section starts at 12 mca.
    points = [point(0, 20.5, 36, 39), point(600, 23.5, 27, 30), point(2400, 32.5, 0, 3)]
    rows, table, check = planned(*points)
    assert table == approx(
        np.array([[0, 800, 74.5, 54, 50], [800, 1600, 60.5, 36, 32], [1600, 2400, 46.5, 18, 14]])
    )
    assert check == approx([54, 79.3])
    assert [pressure_at(at, rows) for at in (points[1], point(800, 24.5, 0, 0))] == approx([51, 50])


@pytest.mark.parametrize(
    ("working", "surge", "tested"),
    [(3, 4, 10), (30, 33, 45), (30, 52, 52), (58, 63, 79.3), (58, 84, 84)],
    ids=["least", "working", "surge", "class", "too much"],
)
def test_what_governs_the_pressure(working, surge, tested):
    _, table, check = planned(point(0, 20.5, working, surge), point(430, 20.5, 0, 0))
    assert table == approx(np.array([[0, 430, 20.5 + tested, tested, tested]]))
    assert check == approx([tested, 79.3])


def test_a_falling_main_is_cut_before_its_low_end_would_pass_the_class():
    # 130 m go in 22 steps of under 6.1 m. With 10 mca at its top, a section may fall 51 m: eight steps.
    _, table, _ = planned(point(0, 150.5, 0, 0), point(880, 20.5, 0, 0))
    step = 130 / 22
    expected = [
        [40 * k, 40 * (k + n), 160.5 - k * step, 10 + n * step, 10] for k, n in ((0, 8), (8, 8), (16, 6))
    ]
    assert table == approx(np.array(expected))


@pytest.mark.parametrize(("working", "surge", "tested"), [(48, 50, 72), (58, 63, 79.3), (58, 84, 84)])
def test_a_rising_main_stays_whole_though_its_own_low_end_needs_more_than_the_class(working, surge, tested):
    _, table, _ = planned(point(0, 20.5, working, surge), point(430, 60.5, working - 43, surge - 43))
    assert table == approx(np.array([[0, 430, 20.5 + tested, tested, tested - 40]]))


def test_a_low_point_is_not_taken_past_what_the_pipe_admits_for_another_point_s_sake():
    # The surge asks for 78 mca at the start and 2 m higher, which would give 80 at the start.
    points = [point(0, 20.5, 58, 78), point(130, 21.5, 57, 78), point(430, 22.5, 56, 78)]
    _, table, _ = planned(*points)
    assert table == approx(np.array([[0, 130, 99.8, 79.3, 78.3], [130, 430, 100.8, 79.3, 78.3]]))
