"""A town's network against arithmetic, and against fires tried one at a time."""

import random
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sanidoc import api

from support import problems
from town_water import (
    column,
    epanet_pressures,
    failures,
    grid,
    hazen_williams,
    network,
    node,
    project,
    reach,
    solved,
)

TANK = [{"nudo": "R", "cota_m": 50, "nivel_max_m": 4}]


def people(count, flow=3):
    return {"demanda": {"anios": [{"anio": 2030, "poblacion": count, "q_max_diario_l_s": flow}]}}


def test_three_cases_agree_with_hand_arithmetic(tmp_path):
    sub = network([node("A", 10, 6, grifo=True)], [reach("R", "A", 140)], fuentes=TANK)
    (row,) = solved(tmp_path, sub)["tablas"]["nudos"]
    assert row["presion_estatica_mca"] == pytest.approx(44, abs=0.005)
    assert row["presion_max_horario_mca"] == pytest.approx(40 - hazen_williams(140, 6, 96.8), abs=0.005)
    assert row["presion_incendio_mca"] == pytest.approx(
        40 - hazen_williams(140, 6 / 1.5 + 16, 96.8), abs=0.005
    )


@pytest.mark.parametrize("friction", ["hazen_williams", "darcy_weisbach", "manning"])
def test_the_printed_formula_gives_the_solvers_loss(tmp_path, friction):
    own = {"manning_n": 0.011} if friction == "manning" else {}
    values = solved(tmp_path, network([node("A", 0, 10)], [reach("R", "A", 800, **own)], friccion=friction))[
        "valores"
    ]
    assert values["ejemplo_perdida_m"] == pytest.approx(values["perdida_ejemplo_m"], rel=0.002)


def test_every_pair_is_tried_and_the_governing_one_is_named(tmp_path):
    result = solved(tmp_path, grid(3, own=people(7000)))
    assert result["tablas"]["sistemas"][0]["casos"] == 36
    names, tried = list(column(result, "nudo")), {}
    for pair in combinations(names, 2):  # each as the peak hour of a project of its own
        plain = grid(3)
        for row in plain["red"]["nudos"]:
            row |= {"grifo": False, "demanda_l_s": 3 / 9 + 16 * (row["nudo"] in pair)}
        tried[pair] = column(solved(tmp_path, plain), "presion_max_horario_mca")
    for row in result["tablas"]["nudos"]:
        lowest = min(pressures[row["nudo"]] for pressures in tried.values())
        assert row["presion_incendio_mca"] == pytest.approx(lowest, abs=0.005)
        assert tried[tuple(row["grifos_criticos"])][row["nudo"]] == pytest.approx(lowest, abs=0.005)


def test_too_few_hydrants_fail_and_none_are_a_warning(tmp_path):
    one = solved(tmp_path, network([node("A", 0, 1, grifo=True)], [reach("R", "A")], own=people(7000)))
    assert ("ap_grifos_suficientes", "A") in failures(one)
    none = solved(tmp_path, network([node("A", 0, 1)], [reach("R", "A")]))
    assert column(none, "presion_incendio_mca") == {"A": None}
    assert "sin_grifos" in [warning["regla"] for warning in none["avisos"]]


def test_layout_rules_and_a_clients_stricter_limit(tmp_path):
    nodes = [node("A", grifo=True), node("B", 0, 15), node("C"), node("D")]
    reaches = [
        reach("R", "A", 900, 160, conduccion=True),
        reach("A", "B", 140, valvula="desde", recubrimiento_m=0.9),
        reach("B", "C", 900, 160),
        reach("C", "D", 500, 160, valvula="desde"),
    ]
    result = solved(tmp_path, network(nodes, reaches), criterios={"ap_dn_min_mm": 160})
    assert {row["cuartel"]: row["largo_m"] for row in result["tablas"]["cuarteles"]} == {
        "Cuartel A-B": 1040,
        "Cuartel C-D": 500,
    }
    assert {key: check["valor"] for key, check in failures(result).items()} == {
        ("ap_cuartel_max_m", "Cuartel A-B"): 1040,
        ("ap_dn_min_mm", "A-B"): 110,
        ("ap_recubrimiento_min_m", "A-B"): 0.9,
        ("ap_v_max_m_s", "A-B"): pytest.approx(0.015 / (3.14159 * 0.0484**2), abs=0.001),
        ("ap_grifo_aislada_max_m", "B-C"): 1040,
        ("ap_grifo_aislada_max_m", "C-D"): 1540,
    }


@pytest.mark.parametrize(
    ("method", "own", "expected"),
    [("nudos", "demanda_l_s", (3, 9)), ("arranques", "arranques", (3, 9)), ("longitud", None, (7.5, 4.5))],
)
def test_demand_is_shared_out(tmp_path, method, own, expected):
    nodes = [node(name) | ({own: weight} if own else {}) for name, weight in (("A", 1), ("B", 3))]
    sub = network(nodes, [reach("R", "A", 100), reach("A", "B", 300)], own=people(1000, 8), reparto=method)
    assert tuple(column(solved(tmp_path, sub), "q_max_horario_l_s").values()) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(6))
def test_each_reach_of_a_random_tree_carries_all_that_is_drawn_beyond_it(tmp_path, seed):
    chance = random.Random(seed)
    parent = {f"N{n}": f"N{chance.randrange(n)}" if n else "R" for n in range(12)}
    drawn = {name: chance.choice([0, 0.2, 1, 3]) for name in parent} | {"N11": 0.5}
    beyond = dict(drawn)
    for name in reversed(list(parent)[1:]):
        beyond[parent[name]] += beyond[name]
    nodes = [node(name, flow=flow) for name, flow in drawn.items()]
    result = solved(tmp_path, network(nodes, [reach(start, end, dn=160) for end, start in parent.items()]))
    carried = {row["hasta"]: row["q_max_horario_l_s"] for row in result["tablas"]["tramos"]}
    assert carried == pytest.approx(beyond, abs=0.001)


def test_a_reducing_station_by_year_and_case(tmp_path):
    years = [
        {"anio": 2020, "poblacion": 500, "q_max_diario_l_s": 2},
        {"anio": 2030, "poblacion": 900, "q_max_diario_l_s": 4},
    ]
    valve = {
        "tramo": "ERP",
        "desde": "A",
        "hasta": "B",
        "dn_mm": 100,
        "consigna_mca": 30,
        "consigna_incendio_mca": 35,
    }
    nodes = [node("A", 20), node("B", 20), node("C", 0, 1, grifo=True)]
    sub = network(
        nodes, [reach("R", "A", 200), reach("B", "C")], 85, {"demanda": {"anios": years}}, valvulas=[valve]
    )
    result = solved(tmp_path, sub)
    assert column(result, "presion_estatica_mca")["C"] == pytest.approx(50, abs=0.01)
    for row, (year, flow) in zip(
        result["tablas"]["reductoras"], ((2020, 2), (2025, 3), (2030, 4)), strict=True
    ):
        assert (row["anio"], row["q_max_horario_l_s"], row["q_incendio_l_s"]) == (year, 1.5 * flow, flow + 16)
        assert row["arriba_incendio_mca"] == pytest.approx(
            65 - hazen_williams(200, flow + 16, 96.8), abs=0.01
        )
        assert (row["abajo_max_horario_mca"], row["abajo_incendio_mca"]) == pytest.approx((30, 35), abs=0.01)


def pumped(pump, **more):
    curve = [{"curva": "c", "caudal_l_s": 10, "altura_m": 30}]
    reaches = [reach("A", "B"), *more.pop("reaches", ())]
    pumps = [{"tramo": "P", "desde": "R", "hasta": "A", **pump}]
    return network([node("A"), node("B", 0, 10)], reaches, 5, bombas=pumps, curvas=curve, **more)


def test_at_rest_a_booster_holds_its_shut_off_head_and_a_tanks_pump_stops(tmp_path):
    assert column(solved(tmp_path, pumped({"curva": "c"})), "presion_estatica_mca")["B"] == pytest.approx(
        45, abs=0.01
    )
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 5}, {"nudo": "T", "cota_m": 25, "nivel_max_m": 4}]
    result = solved(tmp_path, pumped({"potencia_kw": 5}, fuentes=sources, reaches=[reach("B", "T")]))
    assert column(result, "presion_estatica_mca")["B"] == pytest.approx(29, abs=0.01)


@pytest.mark.parametrize(
    ("reaches", "words"),
    [
        ([reach("R", "A")], "«B» está desconectado"),
        ([reach("R", "A"), reach("A", "B", cerrado=True)], "«B» está desconectado"),
        ([reach("R", "A"), reach("B", "A", retencion=True)], "«B» da una presión absurda"),
        ([reach("R", "A"), reach("A", "b")], "¿Quiso decir «B»?"),
        ([reach("R", "A"), reach("A", "B"), reach("A", "B")], "«A-B» está repetido"),
        ([reach("R", "A"), reach("A", "B", dn=111)], "No hay HDPE PN10 de 111 mm"),
    ],
)
def test_an_unsolvable_network_is_an_error_that_names_the_place(tmp_path, reaches, words):
    (message,) = problems(project(tmp_path, network([node("A"), node("B", 0, 5)], reaches)))
    assert words in message


def test_no_convergence_names_a_link(tmp_path, monkeypatch):
    from sanidoc.systems.town_water.network import cases

    text = cases.model_text
    monkeypatch.setattr(cases, "model_text", lambda *given: text(*given).replace("Trials 200", "Trials 1"))
    (message,) = problems(project(tmp_path, grid(3)))
    assert "no converge en el caso máximo horario" in message
    assert "entre «N" in message


@settings(max_examples=5)
@given(st.randoms())
def test_the_order_of_rows_changes_nothing(tmp_path_factory, chance):
    folder, sub = tmp_path_factory.mktemp("order"), grid(3)
    first = solved(folder, sub)
    chance.shuffle(sub["red"]["nudos"])
    chance.shuffle(sub["red"]["tramos"])
    assert solved(folder, sub) == first


def test_each_exported_case_gives_the_same_pressures_and_keeps_the_names(tmp_path):
    names = {"Ñuñoa": "Ñuñoa", "Calle 1; [x]": "Calle_1__[x]", "á" * 20: "á" * 12 + "~1"}
    first, second, third = names
    nodes = [node(first, 3, 2), node(second, 5, 1, grifo=True), node(third, 9, 1, grifo=True)]
    reaches = [reach("R", first), reach(first, second), reach(second, third), reach(first, third)]
    result = api.check(project(tmp_path, network(nodes, reaches, fuentes=TANK))).results["AP"]
    fields = {"estatico": "estatica", "max_horario": "max_horario", "incendio": "incendio_exportado"}
    for case, field in fields.items():
        path = tmp_path / "case.inp"
        path.write_text(result["export"]["archivos"][f"epanet/{case}.inp"], encoding="utf-8")
        theirs = epanet_pressures(path)
        ours = column(result["network"], f"presion_{field}_mca")
        assert ours == pytest.approx({name: theirs[short] for name, short in names.items()}, abs=0.001)
    assert min(ours.values()) == pytest.approx(
        result["network"]["valores"]["presion_incendio_mca"], abs=0.005
    )
