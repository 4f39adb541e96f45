"""Town subprojects that met on the ground, or ran beside drinking water, with no finding."""

from itertools import pairwise

import pytest

from sanidoc import api

import town_water
from sewage_support import calculated, failed, network, reach, station, write

UNLINKED = "enlace_sin_declarar"


def sewer(code, places, ground=12, **fields):
    """One line through `places`, on level ground, in reaches of 90 m."""
    names = list(places)
    reaches = [reach(near, far, 90, viviendas=20) for near, far in pairwise(names)]
    town = network(dict.fromkeys(names, ground), reaches, code, **fields)
    for chamber in town["camaras"]:
        if places[chamber["camara"]]:
            chamber["x_m"], chamber["y_m"] = places[chamber["camara"]]
    return town


def street(**fields):
    return sewer("AS", {"A": (0, 0), "B": (90, 0)}, **fields)


def pumping(start, end, code="PE", depth=1.5, **fields):
    points = [
        {"distancia_m": distance, "terreno_m": 12, "eje_m": 12 - depth, "x_m": x, "y_m": y}
        for distance, (x, y) in ((0, start), (300, end))
    ]
    well = {"terreno_m": 12, "radier_llegada_m": 6}
    return station(code, flow=30, main={"dn_mm": 200, "perfil": points}, pozo=well, **fields)


def water(code="AP", source=None, at=(0, 10), name="N"):
    source = source or {"nudo": "T", "cota_m": 45, "nivel_max_m": 3, "x_m": at[0] - 300, "y_m": at[1]}
    nodes = [town_water.node(name, 12, 2, x_m=at[0], y_m=at[1])]
    main = town_water.reach(source["nudo"], name, 300)
    return town_water.network(nodes, [main], fuentes=[source], own={"codigo": code})


def notices(result):
    return {row["regla"]: row["texto"] for row in result["avisos"] if row.get("sin_verificar")}


def verdict(results):
    met = [sub["encuentros"] for sub in results.values() if "encuentros" in sub]
    return "fails" if any(map(failed, met)) else "named" if any(UNLINKED in notices(m) for m in met) else None


TANK = {"codigo": "TK", "nombre": "Estanque", "tipo": "estanque_agua_potable", "modelo": "AP"}
AT_THE_TANK = {"nudo": "S", "tipo": "embalse", "cota_m": 45, "x_m": -300, "y_m": 10}
POTABLE = {"fluido": "agua_potable"}
CASES = {
    "main at a chamber": ([street(), pumping((0, -300), (0, 1.9))], "fails"),
    "main on a reach": ([street(), pumping((45, -300), (45, -1))], "fails"),
    "main near a chamber": ([street(), pumping((0, -329), (0, -29))], "named"),
    "main far from it": ([street(), pumping((0, -331), (0, -31))], None),
    "main linked": (
        [street(), pumping((0, -300), (0, 0), descarga={"subproyecto": "AS", "camara": "A"})],
        None,
    ),
    "main at a station": ([pumping((0, 0), (0, 300)), pumping((0, 300), (0, 600), "PF")], "fails"),
    "outlet at a station": ([street(), pumping((90, 0), (390, 0))], "fails"),
    "outlet linked": ([street(outlets={"B": "PE"}), pumping((90, 0), (390, 0))], None),
    "outlet at a chamber": ([street(), sewer("AT", {"C": (91.9, 0), "D": (181.9, 0)})], "fails"),
    "outlet short of it": ([street(), sewer("AT", {"C": (92.1, 0), "D": (182.1, 0)})], None),
    "on other ground": ([street(), sewer("AT", {"C": (90, 0), "D": (180, 0)}, 13.1)], "named"),
    "outlet of its name": ([street(), sewer("AT", {"B": None, "D": None})], "named"),
    "names on other ground": ([street(), sewer("AT", {"A": None, "B": None}, 20)], None),
    "two outlets": ([street(), sewer("AT", {"C": (90, 90), "D": (90, 0)})], "named"),
    "two heads": ([street(), sewer("AT", {"C": (0, 0), "D": (0, 90)})], "fails"),
    "chamber on a reach": ([street(), sewer("AT", {"C": (45, 0.4), "D": (45, 90.4)})], "named"),
    "source at a tank": ([water(), TANK, water("AQ", AT_THE_TANK, (-300, 310), "M")], "fails"),
    "a tank and its model": ([water(), TANK], None),
    "shared node": ([water(), water("AQ", AT_THE_TANK | {"x_m": 300})], "named"),
    "water main twice": ([water(), water("AQ")], "fails"),
    "station on a node": ([water(), pumping((0, 10), (0, 310), **POTABLE)], "named"),
    "main at a tank": ([water(), pumping((-300, 310), (-300, 10), **POTABLE)], "named"),
}


@pytest.mark.parametrize("case", CASES)
def test_works_that_meet_with_no_link(tmp_path, case):
    subprojects, expected = CASES[case]
    assert verdict(calculated(tmp_path, *subprojects)) == expected


def test_a_reach_in_two_networks_is_named(tmp_path):
    results = calculated(tmp_path, street(), sewer("AT", {"C": (0, 0), "D": (90, 0)}))
    (check,) = results["AT"]["encuentros"]["verificaciones"]
    assert "el tramo C-D con el tramo A-B" in check["nota"]


def test_ends_outside_the_project_say_so(tmp_path):
    results = calculated(tmp_path, water(source=AT_THE_TANK), pumping((0, 99), (0, 399), **POTABLE))
    assert "S (2,0 L/s en la cota 45,00 m)" in notices(results["AP"]["empalmes"])["fuente_externa"]
    assert set(notices(results["PE"]["encuentros"])) == {"impulsion_sobre_receptor", "fuente_externa"}


def test_an_estate_is_held_to_the_node_that_feeds_it(tmp_path):
    source = {"nudo": "S", "tipo": "embalse", "cota_m": 50, "x_m": 0, "y_m": 10}
    result = calculated(tmp_path, water(), water("AQ", source, (300, 10), "M"))["AQ"]["empalmes"]
    head, flow = result["verificaciones"]
    assert head["limite"] == pytest.approx(45 - town_water.hazen_williams(300, 2, 96.8), abs=0.02)
    assert (head["estado"], flow["valor"], flow["limite"]) == ("no_cumple", 2, 2)
    assert not result["avisos"]


def test_a_sewer_keeps_its_distance_from_a_drinking_water_pumping_main(tmp_path):
    result = calculated(tmp_path, street(), pumping((-100, 0.6), (200, 0.6), **POTABLE))["AS"]["sewer"]
    assert result["tablas"]["tramos"][0]["agua_distancia_m"] == pytest.approx(0.6 - 0.1 - 0.1)
    assert ("colector_distancia_agua_min_m", "A-B") in failed(result)


def test_a_sewer_is_laid_under_a_drinking_water_pumping_main(tmp_path):
    main = pumping((45, -100), (45, 200), depth=3, **POTABLE)
    results = calculated(tmp_path / "a", street(), main)
    (row,) = results["AS"]["sewer"]["tablas"]["tramos"]
    assert row["recubrimiento_inicial_m"] == pytest.approx(3 + 0.1 + 0.3, abs=0.011)
    assert not failed(results["PE"]["cruces"])
    fixed = street()
    fixed["tramos"][0] |= {"dn_mm": 200, "radier_inicial_m": 10.2, "radier_final_m": 9.8}
    (check,) = calculated(tmp_path / "b", fixed, main)["PE"]["cruces"]["verificaciones"]
    assert check["valor"] == pytest.approx(8.9 - (10 + 0.1846 + 0.0077), abs=1e-3)


def test_a_sewage_main_keeps_its_distance_from_a_drinking_water_pumping_main(tmp_path):
    mains = pumping((0, 0), (300, 0)), pumping((50, 0.3), (350, 0.3), "PF", **POTABLE)
    (check,) = calculated(tmp_path, *mains)["PE"]["cruces"]["verificaciones"]
    assert (check["valor"], check["estado"]) == (pytest.approx(0.3 - 0.1 - 0.1), "no_cumple")


def test_a_sewer_that_names_one_water_network_is_compared_with_all(tmp_path):
    subprojects = water(at=(0, 500)), water("AQ", at=(200, 0.5), name="M"), street(red_agua="AP")
    result = calculated(tmp_path, *subprojects)["AS"]["sewer"]
    assert result["tablas"]["tramos"][0]["agua_distancia_m"] == pytest.approx(0.5 - 0.055 - 0.1)
    assert result["valores"]["agua_comparada"] == ["AP", "AQ"]


def test_one_stated_distance_leaves_the_other_reaches_not_checked(tmp_path):
    town = sewer("AS", {"A": None, "B": None, "C": None})
    town["tramos"][0]["agua_distancia_m"] = 3
    result = calculated(tmp_path, water(), town)["AS"]["sewer"]
    assert "de AP en B-C:" in notices(result)["colector_agua_sin_verificar"]


@pytest.mark.parametrize(
    ("lift", "existing", "fails"), [(45, False, True), (45, True, False), (4, False, False)]
)
def test_a_town_pump_over_its_water(tmp_path, lift, existing, fails):
    pump = {"desde": "R", "hasta": "P", "curva": "K", "existente": existing}
    curve = [{"curva": "K", "caudal_l_s": 5, "altura_m": 80}]
    nodes = [town_water.node("P", 55), town_water.node("A", 55, 5)]
    town = town_water.network(nodes, [town_water.reach("P", "A")], 55 - lift, bombas=[pump], curvas=curve)
    result = town_water.solved(tmp_path, town)
    check = town_water.failures(result).get(("ap_bomba_aspiracion", "R-P"))
    assert ("ap_bomba_npsh" in notices(result), bool(check)) == (not fails, fails)
    if check:  # the air thins by 1.2 mm of water for each metre of altitude
        assert (check["valor"], check["limite"]) == (45, pytest.approx(10.33 - 0.067 - 0.24, abs=0.01))


@pytest.mark.parametrize(("growth", "warns"), [(0.03, True), (0.5, False)])
def test_a_growth_typed_as_a_fraction_is_named(tmp_path, growth, warns):
    demand = {"anios": [{"anio": 2025, "poblacion": 500}], "anio_diseno": 2045}
    town = water() | {"demanda": demand | {"sectores": [{"crecimiento_pct": growth}]}}
    assert any("Si quiso decir" in text for text in api.check(write(tmp_path, town)).input_warnings) == warns


@pytest.mark.parametrize(("end", "warned"), [((180, 0), False), ((18, 54), True)])
def test_a_sewer_turns_back_where_it_enters_another(end, warned, tmp_path):
    """180 - atan(54 / 72) = 143 degrees."""
    results = calculated(tmp_path, street(outlets={"B": "A2"}), sewer("A2", {"B": (90, 0), "C": end}))
    said = [row["texto"] for row in results["A2"]["sewer"]["avisos"] if row["regla"] == "colector_giro"]
    assert ["B (143° desde A, de AS)" in text for text in said] == [True] * warned


@pytest.mark.parametrize(("inlet", "drops"), [(7.7, False), (4, True)])
def test_a_sewer_ends_far_above_its_station(inlet, drops, tmp_path):
    pipe = reach("A", "B", viviendas=20, dn_mm=200, radier_inicial_m=9, radier_final_m=8.2)
    town = network({"A": 11, "B": 10}, [pipe], outlets={"B": "PE"})
    results = calculated(tmp_path, town, station(pozo={"terreno_m": 10, "radier_llegada_m": inlet}))
    result = results["AS"]["sewer"]
    heights = [row["caida_m"] for row in result["valores"].get("caidas_a_planta", [])]
    assert heights == pytest.approx([8.2 - 4] * drops)
    assert (
        sum(work["cantidad"] for work in result["obras"] if work.get("partida") == "colector_caida") == drops
    )
