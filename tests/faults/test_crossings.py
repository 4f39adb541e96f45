"""Buried pipes that ran through, or beside, one another with no finding."""

import pytest

from sewage_support import calculated, network, reach, rules, station

PLACES = {"A": (0, 0), "B": (90, 0), "X": (30, 60), "Y": (30, -30)}
LEVELS = {"radier_inicial_m": 10.0, "radier_final_m": 9.1, "dn_mm": 200}
WALL = (0.2 - 0.1846) / 2  # HDPE PN6, DN 200


def placed(ground, reaches, code="AS", **fields):
    town = network(ground, reaches, code, **fields)
    for chamber in town["camaras"]:
        chamber["x_m"], chamber["y_m"] = PLACES[chamber["camara"]]
    return town


def street(code="AS", **levels):
    return placed({"A": 12, "B": 11.1}, [reach("A", "B", 90, viviendas=20, **levels)], code)


def side_street(at_the_crossing):
    """It falls 1 %, and crosses the street 60 m down its own length and 30 m down the street's."""
    levels = {
        "radier_inicial_m": at_the_crossing + 0.6,
        "radier_final_m": at_the_crossing - 0.3,
        "dn_mm": 200,
    }
    return placed({"X": 13, "Y": 12}, [reach("X", "Y", 90, viviendas=20, **levels)], "AT")


def clearances(result):
    return {row["elemento"]: row["valor"] for row in result["cruces"]["verificaciones"]}


@pytest.mark.parametrize(("invert", "clear"), [(9.7, -0.2), (10.05, 0.15), (9.2, 0.3)])
def test_two_networks_are_compared_where_they_cross(tmp_path, invert, clear):
    results = calculated(tmp_path, street(**LEVELS), side_street(invert))  # the street's invert there is 9.70
    assert clearances(results["AS"]) == {"A-B con X-Y de AT": pytest.approx(clear)}
    assert clearances(results["AT"]) == {"X-Y con A-B de AS": pytest.approx(clear)}
    assert bool(rules(results["AS"]["cruces"])) == (clear < 0.1)


def test_a_design_passes_one_of_its_reaches_under_the_other(tmp_path):
    reaches = [reach("A", "B", 90, viviendas=20), reach("X", "Y", 90, viviendas=20)]
    result = calculated(tmp_path, placed({"A": 12, "B": 11.1, "X": 12.3, "Y": 11.4}, reaches))["AS"]
    first, second = result["sewer"]["tablas"]["tramos"]
    inverts = [
        row["radier_inicial_m"] + share * (row["radier_final_m"] - row["radier_inicial_m"])
        for row, share in ((first, 1 / 3), (second, 2 / 3))
    ]
    assert 0.2 + 0.1 <= abs(inverts[0] - inverts[1]) <= 0.2 + 0.1 + 0.02  # a pipe, the gap, and the grid
    assert not rules(result["sewer"]) | rules(result["cruces"])


def test_reaches_that_meet_in_a_chamber_or_are_only_sketched_cross_nothing(tmp_path):
    meeting = [reach("A", "B", 90, viviendas=20), reach("X", "B", 84.85, viviendas=20)]
    assert "cruces" not in calculated(tmp_path / "a", placed({"A": 12, "B": 11, "X": 12}, meeting))["AS"]
    sketched = [reach("A", "B", 40, viviendas=20), reach("X", "Y", 40, viviendas=20)]
    ground = {"A": 12, "B": 11, "X": 12, "Y": 11}
    assert "cruces" not in calculated(tmp_path / "b", placed(ground, sketched))["AS"]


def force_main(start, end, axis=(8.5, 20)):
    points = [
        {"distancia_m": distance, "terreno_m": level + 1.5, "eje_m": level, "x_m": x, "y_m": y}
        for distance, level, (x, y) in zip((0, 300), axis, (start, end), strict=True)
    ]
    return station(flow=30, main={"dn_mm": 200, "perfil": points})


def test_a_force_main_is_compared_with_the_sewer_that_it_crosses(tmp_path):
    """A tenth of the way along, its axis is at 8.5 + 1.15; the sewer's underside there is at 9.70 less its wall."""
    result = calculated(tmp_path, street(**LEVELS), force_main((30, -30), (30, 270)))["PE"]
    (clear,) = clearances(result).values()
    assert clear == pytest.approx(9.7 - WALL - (9.65 + 0.1), abs=1e-4)
    assert rules(result["cruces"]) == {"cruce_libre_min_m"}


def water_main(ground=12):
    """Along y = 10, in DN 110."""
    return {
        "codigo": "AP",
        "nombre": "Agua",
        "tipo": "red_agua_potable",
        "demanda": {"caudal_nudos": "max_horario"},
        "red": {
            "fuentes": [{"nudo": "T", "cota_m": 45, "nivel_max_m": 3, "x_m": -300, "y_m": 10}],
            "nudos": [{"nudo": "N", "cota_m": ground, "demanda_l_s": 2, "x_m": 0, "y_m": 10}],
            "tramos": [reach("T", "N", 300, dn_mm=110)],
        },
    }


@pytest.mark.parametrize(("y", "fails"), [(10.3, True), (12.2, False)])
def test_a_sewage_main_keeps_its_distance_from_drinking_water(tmp_path, y, fails):
    result = calculated(tmp_path, water_main(), force_main((-300, y), (0, y)))["PE"]
    assert clearances(result) == {"Impulsión con AP": pytest.approx(y - 10 - 0.11 / 2 - 0.2 / 2)}
    assert bool(rules(result["cruces"])) == fails


def test_a_sewage_main_that_crosses_over_drinking_water_or_has_no_coordinates_is_named(tmp_path):
    crossing = calculated(tmp_path / "a", water_main(), force_main((-100, -100), (-100, 200)))["PE"]["cruces"]
    (warning,) = crossing["avisos"]
    assert warning["regla"] == "impulsion_bajo_agua" and "(1,51 m)" in warning["texto"]  # 1.1 + 0.11 + 0.3
    (unknown,) = calculated(tmp_path / "b", water_main(), station(flow=30))["PE"]["cruces"]["avisos"]
    assert unknown["sin_verificar"]


@pytest.mark.parametrize(("ground", "warns"), [(8.9, True), (9.1, False), (15.1, True)])
def test_a_sewer_and_its_water_network_share_their_ground(tmp_path, ground, warns):
    """The node is 10 m from the chamber A, whose ground is at 12: they may differ by 1 m + 20 % of that."""
    result = calculated(tmp_path, water_main(ground), street() | {"red_agua": "AP"})["AS"]["sewer"]
    assert ("colector_agua_terreno" in {row["regla"] for row in result["avisos"]}) == warns


def test_one_unavoidable_failure_does_not_choose_a_main_that_bursts(tmp_path):
    town = network({"A": 11, "B": 10}, [reach("A", "B", 90, viviendas=24)], outlets={"B": "PE"})
    town["demanda"] = {"dotacion_l_hab_dia": 180, "habitantes_por_vivienda": 4}
    profile = [{"distancia_m": 0, "terreno_m": 10}, {"distancia_m": 2500, "terreno_m": 24}]
    result = calculated(tmp_path, town, station(main={"perfil": profile}))["PE"]
    assert (
        result["diametros"]["valores"]["dn_adoptado_mm"] > result["diametros"]["valores"]["dn_economico_mm"]
    )
    (rule,) = rules(result["pumps"])
    assert "retencion" in rule
