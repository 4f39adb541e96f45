"""Blank diameters against brute force and against the best known design of Hanoi."""

from itertools import product

import pytest
import yaml

from sanidoc import api
from sanidoc.reading.writing import yaml_bytes

from support import SHARED_DATA, needs_shared_data
from town_water import column, failures, grid, hazen_williams, network, node, reach, solved

BORES, COSTS = {110: 96.8, 160: 141.0, 200: 176.2, 250: 220.4}, {110: 10, 160: 19, 200: 29, 250: 45}
OFFER = [{"dn_mm": dn, "costo_m": cost} for dn, cost in COSTS.items()]


@pytest.mark.parametrize("level", [22, 27, 35])
def test_a_main_with_a_fire_costs_what_brute_force_finds(tmp_path, level):
    lengths = (500, 300, 700, 400)
    nodes = [node(name, 0, 6, grifo=name == "D") for name in "ABCD"]
    reaches = [
        reach(*ends, length, None) for ends, length in zip(("RA", "AB", "BC", "CD"), lengths, strict=True)
    ]

    def passes(sizes, flows, least, fastest):
        pipes = list(zip(lengths, flows, (BORES[dn] for dn in sizes), strict=True))
        slow = all(1273.24 * flow / bore**2 <= fastest for _, flow, bore in pipes)
        return slow and level - sum(hazen_williams(*pipe) for pipe in pipes) >= least

    cheapest = min(
        sum(COSTS[dn] * length for dn, length in zip(sizes, lengths, strict=True))
        for sizes in product(BORES, repeat=4)
        if passes(sizes, (24, 18, 12, 6), 15, 2) and passes(sizes, (32, 28, 24, 20), 5, 3)
    )
    assert (
        solved(tmp_path, network(nodes, reaches, level, diametros=OFFER))["valores"]["costo_dimensionado"]
        == cheapest
    )


def test_a_looped_design_passes_every_pair_of_fires_and_repeats_itself(tmp_path):
    sub = grid(3, dn=None, flow=2, level=28, grifos_simultaneos=2)
    result = solved(tmp_path, sub)
    assert failures(result) == {}
    sizes = column(result, "dn_mm", "tramos")
    assert sizes["R-N0_0"] == 315
    assert len(set(sizes.values())) > 2
    sub["red"]["tramos"].reverse()
    assert solved(tmp_path, sub) == result


def test_a_node_that_no_diameter_saves_asks_for_a_booster_and_inflates_nothing(tmp_path):
    result = solved(
        tmp_path,
        network([node("A", 0, 2), node("B", 38, 2)], [reach("R", "A", dn=None), reach("A", "B", dn=None)]),
    )
    assert set(column(result, "dn_mm", "tramos").values()) == {110}
    assert "presurizadora" in failures(result)["ap_presion_min_mca", "B"]["nota"]


@needs_shared_data
def test_hanoi_within_two_percent_of_the_best_known_cost(tmp_path):
    costs = {304.8: 45.73, 406.4: 70.40, 508.0: 98.38, 609.6: 129.33, 762.0: 180.75, 1016.0: 278.28}
    api.import_model(SHARED_DATA / "epanet" / "hanoi.inp", tmp_path)
    data = yaml.safe_load((tmp_path / "proyecto.yaml").read_bytes())
    data["tuberias"] = [{"material": "Hanoi", "dn_mm": dn, "d_interior_mm": dn} for dn in costs]
    data["criterios"] = {"ap_presion_min_mca": 30, "ap_v_max_m_s": 100}
    offer = [{"dn_mm": dn, "costo_m": cost} for dn, cost in costs.items()]
    data["subproyectos"][0]["red"] |= {"material": "Hanoi", "diametros": offer}
    (tmp_path / "proyecto.yaml").write_bytes(yaml_bytes(data))
    result = api.check(tmp_path).results["AP"]["network"]
    assert sum(costs[row["dn_mm"]] * row["largo_m"] for row in result["tablas"]["tramos"]) <= 1.02 * 6_081_115
    assert min(column(result, "presion_max_horario_mca").values()) >= 30
