"""On random trees, no reach carries less than one that it feeds, and what is sized passes."""

import random

import pytest

from buildings import calculated, failures, reach, rows, water

FIXTURES = {
    "chile": ["WC", "Ducha", "Tina", "Bidet", "Llave de riego 19 mm", "Red húmeda", "Inodoro con válvula"],
    "bolivia": ["WC", "Ducha", "Lavaplatos", "Grifo de riego", "Inodoro con válvula"],
}
FLAT = [
    reach("0", "1", 2, 0.4, artefacto="WC"),
    reach("1", "2", 3, 1.9, artefacto="Ducha", nudo_caliente="h"),
    reach("0", "c", 2, 1.2, calefon=True),
    reach("c", "h", 4, 1.9),
]


def qmp(installed):
    return 1.7391 * installed**0.6891


def random_supply(seed, country):
    chance = random.Random(seed)
    lump = "qi_l_min" if country == "chile" else "ug"
    reaches, nodes, loose = [reach("A", "M")], ["M"], []
    for index in range(chance.randint(3, 12)):
        row = reach(chance.choice(nodes), f"N{index}", chance.uniform(3, 9), chance.uniform(0, 2))
        kind = chance.choice(["fixture", "fixture", "lump", "module"])
        if kind == "fixture":
            row |= {"artefacto": chance.choice(FIXTURES[country]), "cantidad": chance.choice([1, 1, 4])}
        elif kind == "module":
            row |= {"modulo": "Depto", "cantidad": chance.randint(1, 3)}
        elif chance.random() < 0.5:
            row[lump] = chance.uniform(1, 40)
        else:
            row[lump] = {"chile": 120, "bolivia": 6}[country]
            loose.append({"artefacto": chance.choice(FIXTURES[country])})
        if chance.random() < 0.2:
            row["caudal_l_min"] = chance.uniform(5, 150)
        reaches.append(row)
        nodes.append(row["hasta"])
    tanks = []
    if chance.random() < 0.5:
        reaches += [
            reach(chance.choice(nodes), "In", 20, 17),
            reach("Out", "T", 16, 1, artefacto="WC", cantidad=3),
        ]
        tanks.append({"nombre": "Alto", "entrada": "In", "salida": "Out", "cota_fondo_m": 15})
    demand = {"suma_agua_caliente": chance.random() < 0.5}
    return water(reaches, 38, {"modulos": {"Depto": FLAT}}, demand, artefactos=loose, estanques=tanks)


@pytest.mark.parametrize("country", ["chile", "bolivia"])
@pytest.mark.parametrize("seed", range(20))
def test_no_reach_carries_less_than_one_that_it_feeds(tmp_path, country, seed):
    sub = random_supply(seed, country)
    results = calculated(tmp_path, sub, country=country)
    ours = rows(results["network"], key="hasta")
    for row in ours.values():
        if feeder := ours.get(row["desde"]):
            assert feeder["qmp_l_min"] >= row["qmp_l_min"] - 1e-6, row["tramo"]
    stated = {row["hasta"]: row["caudal_l_min"] for row in sub["red"]["tramos"] if "caudal_l_min" in row}
    assert all(ours[node]["qmp_l_min"] >= flow - 1e-6 for node, flow in stated.items())
    if not stated and not sub["estanques"]:
        assert ours["M"]["qmp_l_min"] == pytest.approx(results["demand"]["valores"]["qmp_l_min"])
    assert {rule for rule, _ in failures(results["network"])} <= {"caudal_adoptado"}


def flows(tmp_path, reaches, **more):
    network = calculated(tmp_path, water(reaches, **more))["network"]
    return {name: row["qmp_l_min"] for name, row in rows(network).items()}, network


def test_batteries_add_to_each_other_and_to_the_probable_flow_of_the_rest(tmp_path):
    showers = {"artefacto": "Ducha", "cantidad": 6, "caudal_l_min": 60}
    reaches = [
        reach("A", "B", artefacto="WC", cantidad=5),
        reach("B", "C", **showers),
        reach("B", "D", **showers),
    ]
    assert flows(tmp_path, reaches)[0]["A-B"] == pytest.approx(60 + 60 + qmp(50))


def test_a_probable_flow_typed_by_hand_is_no_battery(tmp_path):
    showers = {"artefacto": "Ducha", "cantidad": 6, "caudal_l_min": 30}  # 29.2, rounded up
    reaches = [reach("A", "B"), reach("B", "C", **showers), reach("B", "D", **showers)]
    assert flows(tmp_path, reaches)[0]["A-B"] == pytest.approx(qmp(120))


def test_a_stated_flow_below_what_it_feeds_is_raised_and_pointed_out(tmp_path):
    reaches = [reach("A", "B", caudal_l_min=20), reach("B", "C", artefacto="Llave de riego 19 mm")]
    ours, network = flows(tmp_path, reaches)
    assert ours == {"A-B": 50, "B-C": 50}
    assert "caudal_adoptado_menor" in {warning["regla"] for warning in network["avisos"]}


@pytest.mark.parametrize(("formula_only", "trunk"), [(False, 50), (True, qmp(58))])
def test_the_formula_alone_may_give_less_than_one_open_tap(tmp_path, formula_only, trunk):
    reaches = [reach("A", "B", artefacto="Lavatorio"), reach("B", "C", artefacto="Llave de riego 19 mm")]
    ours, network = flows(tmp_path, reaches, network={"caudal_solo_por_formula": formula_only})
    assert ours["A-B"] == pytest.approx(trunk)
    assert ("caudal_solo_por_formula" in {warning["regla"] for warning in network["avisos"]}) == formula_only


def test_a_hose_in_a_lump_travels_from_each_lump_that_could_hold_it(tmp_path):
    reaches = [reach("A", "B"), reach("B", "C", qi_l_min=70), reach("B", "D", qi_l_min=30)]
    ours, _ = flows(tmp_path, reaches, artefactos=[{"artefacto": "Red húmeda"}])
    assert ours == pytest.approx({"A-B": 65, "B-C": 65, "B-D": qmp(30)})


def test_a_pump_serves_a_stated_flow_and_all_the_branches_of_its_node(tmp_path):
    reaches = [
        reach("A", "B", artefacto="Ducha", cantidad=6, caudal_l_min=60),
        reach("A", "C", artefacto="WC"),
    ]
    sub = water(reaches, fuente={"tipo": "pozo", "nudo": "A"}, bomba={})
    assert calculated(tmp_path, sub)["pumps"]["valores"]["caudal_l_min"] == 60 + 10
