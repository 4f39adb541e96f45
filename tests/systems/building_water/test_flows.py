"""Installed, probable and stated flows of a building's water supply, worked on paper."""

import pytest

from buildings import calculated, checks, expect, qmp, reach, rows, warnings, water


def pipe(start, end, **more):
    return reach(start, end, dn_mm=38, **more)


def flows(result):
    return pytest.approx({row["hasta"]: row["qmp_l_min"] for row in result["network"]["tablas"]["tramos"]})


def supplied(folder, reaches, country="chile", **more):
    return calculated(folder, water(reaches, **more), country=country)


BATHS = [
    pipe("A", "B"),
    pipe("B", "C", artefacto="Ducha", cantidad=3, nudo_caliente="H"),
    pipe("B", "D", artefacto="Ducha", cantidad=2),
    pipe("B", "K", calefon=True),
    pipe("K", "H"),
]


def test_hot_water_may_be_added_to_the_installed_flow(tmp_path):
    result = supplied(tmp_path, BATHS, demand={"suma_agua_caliente": True})
    assert flows(result) == {"B": qmp(80), "C": qmp(30), "D": qmp(20), "K": qmp(30), "H": qmp(30)}
    expect(result["demand"]["tablas"]["artefactos"][0], cantidad=5, con_caliente=3, caliente=10, qi_l_min=80)
    expect(rows(result["demand"], "nudos", "nudo")["C"], qi_l_min=60, carga=60)
    expect(result["demand"]["formulas"]["qmp_l_min"], valor=qmp(80))


def test_a_lone_fixtures_two_taps_then_count_as_two(tmp_path):
    result = supplied(
        tmp_path, [BATHS[0], BATHS[1] | {"cantidad": 1}, *BATHS[3:]], demand={"suma_agua_caliente": True}
    )
    assert flows(result) == {"B": qmp(20), "C": 10, "K": 10, "H": 10}
    expect(result["demand"]["valores"], qmp_l_min=qmp(20), con_valvulas=False)


def test_hunter_counts_a_fixture_whole_where_its_two_waters_share_a_pipe(tmp_path):
    result = supplied(tmp_path, BATHS, "bolivia")
    assert [rows(result["network"])[name]["ug"] for name in ("A-B", "B-C", "K-H")] == [10, 4.5, 4.5]
    expect(result["demand"]["valores"], qmp_l_s=0.083373 + 0.022533 * 10 - 8.31e-5 * 100)


def test_flush_valves_have_their_own_probable_flow_wherever_they_could_be(tmp_path):
    reaches = [pipe("A", "B"), pipe("B", "C", qi_l_min=260), pipe("B", "D", qi_l_min=70)]
    valves = [{"artefacto": "Inodoro con válvula", "cantidad": 2, "recinto": "Baño"}]
    result = supplied(tmp_path, reaches, artefactos=valves)
    expect(result["demand"]["valores"], otros_consumos=330 - 220, con_valvulas=True, qmp_l_min=qmp(110) + 110)
    assert flows(result) == {"B": qmp(110) + 110, "C": qmp(40) + 110, "D": qmp(70)}


def test_a_lump_holds_only_whole_flush_valves(tmp_path):
    valves = [
        {"artefacto": "Inodoro con válvula", "cantidad": 2, "recinto": "Baño"},
        {"artefacto": "Urinario con válvula", "cantidad": 3, "recinto": "Baño"},
    ]
    result = supplied(
        tmp_path, [pipe("A", "C", qi_l_min=215), pipe("A", "D", qi_l_min=180)], artefactos=valves
    )
    assert flows(result) == {"C": 110 + qmp(215 - 110 - 2 * 40), "D": 110 + qmp(180 - 110 - 40)}


def test_a_battery_runs_in_full_in_both_waters_beside_the_probable_flow_of_the_rest(tmp_path):
    reaches = [BATHS[0], BATHS[1] | {"caudal_l_min": 27}, *BATHS[2:4], pipe("K", "H"), pipe("H", "I")]
    fixtures = [{"artefacto": "Lavatorio", "cantidad": 4, "nudo": "D", "nudo_caliente": "I"}]
    hot = 27 + qmp(32)
    result = supplied(tmp_path, reaches, artefactos=fixtures)
    assert flows(result) == {"B": 27 + qmp(52), "C": 27, "D": qmp(52), "K": hot, "H": hot, "I": qmp(32)}
    assert checks(result["network"], "caudal_adoptado") == {"B-C": (27, 0.95 * qmp(30))}
    assert not warnings(result["network"]).keys() & {"caudal_adoptado_menor", "caudal_sobre_instalado"}


@pytest.mark.parametrize(
    ("stated", "each"), [(1.04 * qmp(90), None), (1.06 * qmp(90), 1.06 * qmp(90) / 9), (99, 10)]
)
def test_like_fixtures_share_a_stated_flow_over_a_twentieth_above_the_probable(tmp_path, stated, each):
    reaches = [
        pipe("A", "B"),
        pipe("B", "C", caudal_l_min=stated),
        pipe("C", "D", artefacto="Ducha", cantidad=8),
        pipe("C", "E", artefacto="Ducha"),
        pipe("B", "F", qi_l_min=40),
    ]
    result = supplied(tmp_path, reaches)["network"]
    expect(rows(result)["C-D"], qmp_l_min=8 * each if each else qmp(80))
    expect(rows(result)["A-B"], qmp_l_min=stated + qmp(40) if each else qmp(130))
    assert ("caudal_sobre_instalado" in warnings(result)) == (stated == 99)


@pytest.mark.parametrize(("stated", "drawn"), [(60, 60 - 2000 / 240), (15, qmp(30))])
def test_what_fills_a_tank_is_part_of_a_stated_flow(tmp_path, stated, drawn):
    reaches = [
        pipe("A", "B", caudal_l_min=stated),
        pipe("B", "C", artefacto="Ducha", cantidad=3),
        pipe("B", "F", level=4, caudal_l_min=1.5 * 2000 / 240),
        pipe("O", "P", qi_l_min=30),
    ]
    tank = {"nombre": "E", "cota_fondo_m": 2, "entrada": "F", "salida": "O", "llenado_h": 2}
    result = supplied(tmp_path, reaches, estanques=[tank])["network"]
    filling = 1000 / 120  # its half of the day, in two hours: 0.5 m³/h, at which the float valve loses 0.04 m
    assert checks(result, "caudal_adoptado") == {"A-B": (drawn + filling, 0.95 * qmp(30) + filling)}
    expect(rows(result)["B-F"], h_equipo_m=0.04 * 1.5**2)
    assert ("caudal_adoptado_menor" in warnings(result)) == (stated == 15)


@pytest.mark.parametrize(("units", "listed"), [(890, False), (910, True)])
def test_a_reach_near_the_end_of_hunters_curve_is_checked_against_it(tmp_path, units, listed):
    result = supplied(tmp_path, [pipe("A", "B", ug=units)], "bolivia")["network"]
    assert checks(result, "unidades_hunter") == ({"A-B": (units, 1000)} if listed else {})


@pytest.mark.parametrize(("people", "litres", "doubted"), [(50, 30, True), (51, 30, False), (50, 35, False)])
def test_under_35_litres_a_head_is_doubted_with_a_shower_for_every_ten(tmp_path, people, litres, doubted):
    demand = {"habitantes": people, "dotacion_l_hab_dia": litres, "categoria": "publico"}
    assert ("dotacion_baja" in warnings(supplied(tmp_path, BATHS, demand=demand)["demand"])) == doubted


@pytest.mark.parametrize(
    ("stated", "level", "found"),
    [
        (None, 4.1, set()),
        (None, 6.9, {"red_humeda"}),
        (None, 9.6, {"red_humeda", "almacenamiento_min_pct"}),
        (None, 12.4, {"red_humeda", "almacenamiento_min_pct", "red_seca"}),
        (2, 6.9, set()),
        (2, 9.6, {"pisos_y_cotas"}),
    ],
)
def test_what_a_buildings_height_asks_of_it(tmp_path, stated, level, found):
    reaches = [reach("A", "B", 13, level, dn_mm=19, artefacto="WC")]
    demand = supplied(tmp_path, reaches, demand={"pisos": stated})["demand"]
    assert {row["regla"] for row in demand["verificaciones"]} | warnings(demand).keys() == found
    assert all("Las cotas corresponden" in row["nota"] for row in demand["verificaciones"])


def test_a_lone_fixture_with_both_waters_draws_its_own_flow(tmp_path):
    reaches = [
        BATHS[0],
        BATHS[1] | {"cantidad": 1},
        *BATHS[3:],
        pipe("A", "T", artefacto="Tina"),
        pipe("T", "U", qi_l_min=5),
    ]
    assert flows(supplied(tmp_path, reaches)) == {"B": 10, "C": 10, "K": 10, "H": 10, "T": 15, "U": 5}


def test_the_hot_taps_of_a_battery_carry_no_more_than_is_stated_for_them(tmp_path):
    """That flow is their probable one, rounded, so it is no battery of its own."""
    reaches = [
        pipe("A", "B"),
        pipe("B", "C", caudal_l_min=90),
        pipe("C", "D", artefacto="Ducha", cantidad=9, nudo_caliente="H"),
        pipe("B", "K", calefon=True, caudal_l_min=1.04 * qmp(90)),
        pipe("K", "H"),
    ]
    expect(rows(supplied(tmp_path, reaches)["network"])["K-H"], qmp_l_min=1.04 * qmp(90))


def test_a_battery_shares_its_flow_without_what_fills_a_tank(tmp_path):
    filling = 1500 / 240  # three quarters of the day's use
    reaches = [
        pipe("A", "B", caudal_l_min=27 + filling),
        pipe("B", "C", artefacto="Ducha", cantidad=3),
        pipe("B", "F", level=4),
        pipe("O", "P", qi_l_min=90),
    ]
    tank = {"nombre": "E", "cota_fondo_m": 2, "entrada": "F", "salida": "O"}
    result = supplied(tmp_path, reaches, estanques=[tank])["network"]
    expect(rows(result)["B-C"], qmp_l_min=27)
    assert "caudal_sobre_instalado" not in warnings(result)


def test_hunters_valve_curve_is_the_one_worked_where_there_are_valves(tmp_path):
    reaches = [pipe("A", "B", artefacto="Inodoro con válvula", cantidad=12)]
    demand = supplied(tmp_path, reaches, "bolivia", demand={"region": "valles"})["demand"]
    expect(
        demand["valores"], qmp_l_s=0.719341 + 0.026291 * 60 - 1.03e-4 * 60**2, agua_caliente_l_dia=2000 / 4
    )
