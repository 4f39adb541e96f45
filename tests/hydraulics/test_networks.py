"""Searches over networks, against brute force."""

import math
import random
from itertools import product

import numpy as np
import pytest

from sanidoc.hydraulics import tree_sizing
from sanidoc.hydraulics.epanet_solver import Solver, power_correction
from sanidoc.hydraulics.graphs import distances
from sanidoc.hydraulics.tree_sizing import Branch, cheapest


def random_tree(seed, size=5):
    chance, branches = random.Random(seed), {}
    for name in "ABCDEFGH"[:size]:
        branches[name] = Branch(
            parent=chance.choice(["R", *branches][-2:]),
            losses=sorted((chance.uniform(0.2, 7) for _ in range(3)), reverse=True),
            costs=sorted(chance.uniform(5, 90) for _ in range(3)),
            head_needed=chance.choice([-math.inf, chance.uniform(8, 24), chance.uniform(8, 24)]),
            head_cap=chance.choice([math.inf, math.inf, chance.uniform(19, 27)]),
        )
    return branches


def heads_with(branches, picks):
    heads = {"R": 30.0}
    for (name, branch), pick in zip(branches.items(), picks, strict=True):
        heads[name] = min(heads[branch.parent] - branch.losses[pick], branch.head_cap)
    return heads


def cost_if_it_serves(branches, picks, excused):
    heads = heads_with(branches, picks)
    serves = all(
        heads[name] >= branch.head_needed for name, branch in branches.items() if name not in excused
    )
    return (
        sum(b.costs[pick] for b, pick in zip(branches.values(), picks, strict=True)) if serves else math.inf
    )


def test_the_cheapest_tree_is_that_of_brute_force():
    for seed in range(40):
        branches = random_tree(seed)
        widest = heads_with(branches, [2] * 5)
        hopeless = {
            name: widest[name] for name, branch in branches.items() if widest[name] < branch.head_needed
        }
        found = cheapest(branches, {"R": 30.0})
        least = min(cost_if_it_serves(branches, picks, hopeless) for picks in product(range(3), repeat=5))
        assert found.exact
        assert found.unreachable == pytest.approx(hopeless)
        assert cost_if_it_serves(branches, list(found.choice.values()), hopeless) == pytest.approx(least)


def test_a_head_that_is_just_enough_serves():
    assert cheapest({"A": Branch("R", [5, 2], [1, 9], head_needed=25)}, {"R": 30}).choice == {"A": 0}
    assert not cheapest({"A": Branch("R", [5, 2], [1, 9], head_needed=28)}, {"R": 30}).unreachable


def test_thinning_keeps_the_ends_and_most_points_near_the_cheapest(monkeypatch):
    """With 5 bands, their edges lie at 1, 4, 9 and 16 twenty-fifths of the range of costs."""
    monkeypatch.setattr(tree_sizing, "MOST_POINTS", 10)
    costs = np.arange(149.0, 99.0, -1)
    assert costs[tree_sizing._thinned(costs)].tolist() == [149, 131, 117, 107, 101, 100]


def test_a_thinned_search_still_serves_and_costs_little_more(monkeypatch):
    """One pipe of twelve reaches, with half the head that its smallest sizes would lose."""
    chance, branches = random.Random(3), {}
    for at in range(12):
        length = chance.uniform(1, 3)
        branches[str(at)] = Branch(
            str(at - 1) if at else "R", [length * j for j in (2, 0.7, 0.2)], [length * c for c in (5, 8, 13)]
        )
    branches["end"] = Branch("11", [0], [0], head_needed=30 - sum(b.losses[0] for b in branches.values()) / 2)
    exact = cheapest(branches, {"R": 30.0})
    monkeypatch.setattr(tree_sizing, "MOST_POINTS", 120)
    thinned = cheapest(branches, {"R": 30.0})
    least, found = (cost_if_it_serves(branches, list(s.choice.values()), ()) for s in (exact, thinned))
    assert exact.exact and not thinned.exact
    assert least <= found < 1.02 * least


def test_the_way_to_the_nearest_start():
    edges = [("A", "B", 9.0), ("B", "C", 2.0), ("C", "D", 3.0), ("D", "E", 1.5), ("F", "G", 1.0)]
    assert distances("AE", edges) == {"A": 0, "E": 0, "D": 1.5, "C": 4.5, "B": 6.5}


def test_a_kilowatt_lifts_ten_litres_a_second_by_ten_metres():
    power_correction.cache_clear()
    pump = f"[PUMPS]\nP R J POWER {power_correction()}\n"
    with Solver(f"[JUNCTIONS]\nJ 0 10\n[RESERVOIRS]\nR 0\n{pump}[OPTIONS]\nUnits LPS\n[END]\n") as solver:
        assert solver.solve()
        assert solver.heads()[0] == pytest.approx(1 / (9.81 * 0.01), rel=2e-3)
