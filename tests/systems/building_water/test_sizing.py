"""Blank diameters: exact against brute force, and what is said when nothing passes."""

import csv
import itertools
import math
import random

import pytest

from sanidoc import api
from sanidoc.hydraulics import tree_sizing
from sanidoc.hydraulics.tree_sizing import Branch, cheapest

from buildings import calculated, failures, reach, rows, water
from published.restaurante import first_trial
from support import ROOT, edit, sanidoc


def random_tree(chance, size):
    branches = {}
    for index in range(1, size + 1):
        count = chance.randint(1, 4)
        branches[str(index)] = Branch(
            str(chance.randrange(index)),
            [chance.uniform(0, 4) for _ in range(count)],
            [chance.uniform(1, 9) for _ in range(count)],
            chance.choice([-math.inf, chance.uniform(0, 8)]),
            chance.choice([math.inf, math.inf, chance.uniform(5, 10)]),
        )
    return branches


def cost_if_passing(branches, choice, ignored=()):
    head = {"0": 10.0}
    for node, branch in branches.items():
        head[node] = min(head[branch.parent] - branch.losses[choice[node]], branch.head_cap)
        if head[node] < branch.head_needed and node not in ignored:
            return math.inf
    return sum(branch.costs[choice[node]] for node, branch in branches.items())


@pytest.mark.parametrize("seed", range(60))
def test_the_search_equals_brute_force(seed):
    branches = random_tree(random.Random(seed), 7)
    every = [
        dict(zip(branches, picks, strict=True))
        for picks in itertools.product(*(range(len(branch.costs)) for branch in branches.values()))
    ]
    found = cheapest(branches, {"0": 10.0})
    assert bool(found.unreachable) == all(cost_if_passing(branches, choice) == math.inf for choice in every)
    best = min(cost_if_passing(branches, choice, found.unreachable) for choice in every)
    assert cost_if_passing(branches, found.choice, found.unreachable) == pytest.approx(best)


def test_a_thinned_search_says_so_and_still_passes(monkeypatch):
    chance = random.Random(1)
    lengths = [chance.uniform(1, 3) for _ in range(40)]
    branches = {
        str(i + 1): Branch(str(i), [0.2 * x, 0.07 * x, 0.02 * x], [x, 1.5 * x, 2.4 * x], 2)
        for i, x in enumerate(lengths)
    }
    fine = cost_if_passing(branches, cheapest(branches, {"0": 10.0}).choice)
    monkeypatch.setattr(tree_sizing, "MOST_POINTS", 400)
    coarse = cheapest(branches, {"0": 10.0})
    assert not coarse.exact
    assert cost_if_passing(branches, coarse.choice) == pytest.approx(fine, rel=0.01)


@pytest.mark.parametrize("pressure", [7.5, 9])
def test_a_sized_network_has_the_least_budget_of_all_that_pass(tmp_path, pressure):
    own = [
        {"material": "Propio", "familia": "cobre", "dn_mm": dn, "d_interior_mm": dn, "d_exterior_mm": dn + 2}
        for dn in (13, 19, 25)
    ]

    def design(sizes):
        reaches = [
            reach("A", "B", 22, 1, k=2),
            reach("B", "C", 9, 2, artefacto="Ducha", accesorios="2 codos 90"),
            reach("B", "D", 14, 1, artefacto="Lavadero"),
        ]
        stated = [row | {"dn_mm": dn} for row, dn in zip(reaches, sizes, strict=True)]
        results = calculated(tmp_path, water(stated, pressure, {"material": "Propio"}), tuberias=own)
        return math.inf if failures(results["network"]) else results["presupuesto"]["valores"]["total"]

    assert design([None] * 3) == min(map(design, itertools.product((13, 19, 25), repeat=3))) < math.inf


def test_a_stated_diameter_is_kept(tmp_path):
    reaches = [reach("A", "B", dn_mm=50), reach("B", "C", artefacto="WC")]
    network = calculated(tmp_path, water(reaches))["network"]
    assert [row["dn_mm"] for row in network["tablas"]["tramos"]] == [50, 13]


def test_where_nothing_passes_it_names_the_node_and_the_reason(tmp_path):
    reaches = [
        reach("A", "B", 30, dn_mm=13),
        reach("B", "C", 9, 8, artefacto="Ducha"),
        reach("B", "D", artefacto="WC"),
    ]
    network = calculated(tmp_path, water(reaches, 14))["network"]
    ((rule, node), check), *others = failures(network).items()
    assert (rule, node, others) == ("presion_min_red_mca", "C", [])
    assert "Ningún diámetro lo resuelve" in check["nota"]
    assert "sin consumo habría 6,00 mca" in check["nota"] and "sobre todo en A-B" in check["nota"]
    assert rows(network)["B-C"]["dn_mm"] == 13


def test_a_flow_too_great_for_the_catalogue_is_a_failed_check(tmp_path):
    network = calculated(tmp_path, water([reach("A", "B", artefacto="WC", caudal_l_min=9000)]))["network"]
    assert "Ningún diámetro del catálogo" in failures(network)["v_max_interior_m_s", "A-B"]["nota"]


def test_the_restaurants_first_trial_fails_for_the_published_reasons(tmp_path):
    folder = first_trial(tmp_path / "trial")
    failed = failures(api.check(folder).results["AP"]["network"])
    assert {rule for rule, _ in failed} == {
        "v_max_principal_m_s",
        "presion_min_red_mca",
        "presion_red_humeda_mca",
    }
    assert {name for rule, name in failed if rule.startswith("v_max")} == {"1-3", "3-4", "4-5"}
    assert ("presion_min_red_mca", "17") in failed
    assert sanidoc("check", folder).returncode == 1


def test_with_blank_diameters_the_restaurant_passes_for_no_more_than_the_corrected_design(tmp_path):
    folder = first_trial(tmp_path / "blank")
    edit(folder / "proyecto.yaml", ", dn_mm: 25", "")
    table = list(csv.reader((folder / "tramos.csv").read_text(encoding="utf-8").splitlines(), delimiter=";"))
    (folder / "tramos.csv").write_text(
        "\n".join(";".join(row[:5] + row[6:]) for row in table), encoding="utf-8"
    )
    sized, corrected = (api.check(path).results["AP"] for path in (folder, ROOT / "config" / "restaurante"))
    assert not failures(sized["network"])
    assert sized["network"]["valores"]["tramos_dimensionados"] == 15
    assert sized["presupuesto"]["valores"]["total"] <= corrected["presupuesto"]["valores"]["total"]
