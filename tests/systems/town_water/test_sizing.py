"""Blank diameters in a looped network, and against the best known design of Hanoi."""

import pytest
import yaml

from sanidoc import api
from sanidoc.reading.writing import yaml_bytes
from sanidoc.systems.town_water.network import sizing

from support import SHARED_DATA, needs_shared_data
from town_water import column, failures, grid, network, node, reach, solved


def test_a_looped_design_passes_every_pair_of_fires_and_repeats_itself(tmp_path, monkeypatch):
    monkeypatch.setattr(sizing, "_EFFORT_PER_REACH", 200)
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
@pytest.mark.slow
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
