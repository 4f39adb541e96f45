"""The search against trying every choice, with the costs and the rules written out again. Prices are invented."""

import math
import random
from dataclasses import replace
from functools import cache
from itertools import product

import numpy as np
import pytest
from pytest import approx

from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.systems.town_sewer.costs import UnitCosts, size_key
from sanidoc.systems.town_sewer.layout import (
    GroundLevels,
    Laid,
    LayingProblem,
    Option,
    ReachToLay,
    cost_of,
    is_feasible,
    shallowest,
)
from sanidoc.systems.town_sewer.optimiser import _Curve, _Windows, least_cost

SMALL, LARGE = (PipeCatalogue().find("HDPE PN6", dn) for dn in (200, 315))
CROWN = {SMALL: 0.1923, LARGE: 0.3029}  # over the invert, outside
COSTS = UnitCosts(
    moneda="CLP", tubos={size_key(SMALL): 21, size_key(LARGE): 23}, franja_m=1.2, excavacion_m3=[5, 8, 13],
    sobreancho_m=0.6, cama_m=0.15, entibacion_desde_m=2.5, entibacion_m2=1.3, napa_m=2.9, agotamiento_m=4,
    camara_m=170, caida=310,
)  # fmt: skip


def metre(size, depth):
    dug = depth + (size.d_exterior_mm - size.d_interior_mm) / 2000 + 0.15
    slices = 5 * min(dug, 1.2) + 8 * min(max(dug - 1.2, 0), 1.2) + 13 * max(dug - 2.4, 0)
    trench = (size.d_exterior_mm / 1000 + 0.6) * slices
    return (21 if size == SMALL else 23) + trench + (dug > 2.5) * 2 * dug * 1.3 + (dug > 2.9) * 4


def price(problem, span, pipe):
    first, last = span.ground.start - pipe.start, span.ground.end - pipe.end
    return (
        span.length * (metre(pipe.size, first) + metre(pipe.size, last)) / 2 + problem.costs.camara_m * first
    )


def junction(problem, arriving, leaving):
    """The cost of its drop; infinite where the size shrinks or the crown rises."""
    step = arriving.end - leaving.start
    wider = (leaving.size.d_interior_mm - arriving.size.d_interior_mm) / 1000
    return math.inf if wider < 0 or step < wider - 1e-9 else problem.costs.caida * (step > 0.5 + 1e-9)


def choices(problem, span):
    """Every size and pair of levels, by decimetres, that meets the rules of one reach."""
    for option, top, fall in product(span.options, range(55, 92), range(1, 13)):
        start, end = top / 10, (top - fall) / 10
        if option.least_fall <= fall / 10 <= option.most_fall:
            depths = (span.ground.start - start, span.ground.end - end)
            stated = (
                span.start in (None, start) and span.end in (None, end) and span.fall in (None, fall / 10)
            )
            buried = min(depths) >= 1.6 + CROWN[option.size] and max(depths) <= problem.deepest
            if stated and buried and end >= problem.floors.get(span.hasta, 0):
                yield Laid(option.size, start, end)


def cheapest(problem):
    """For each choice of a reach, every choice of each reach that feeds it."""
    arriving = {at: [[(pipe, 0)] for pipe in pipes] for at, pipes in problem.arrivals.items()}

    @cache
    def upstream(chamber, size, start):
        leaving = Laid(size, start, 0)
        return sum(
            min((cost + junction(problem, pipe, leaving) for pipe, cost in feeder), default=math.inf)
            for feeder in arriving.get(chamber, ())
        )

    for span in problem.spans:
        totals = [
            (pipe, price(problem, span, pipe) + upstream(span.desde, *pipe[:2]))
            for pipe in choices(problem, span)
        ]
        arriving.setdefault(span.hasta, []).append(totals)
    return min((cost for _, cost in totals), default=math.inf)


def random_problem(seed):
    chance = random.Random(seed)
    ground = {name: 10.3 + chance.uniform(-0.5, 0.5) - 0.3 * index for index, name in enumerate("ABCDZ")}
    spans = []
    for start, end in chance.choice([("AB", "BC", "CZ"), ("AC", "BC", "CZ"), ("AB", "BD", "CD", "DZ")]):
        least = chance.uniform(0.1, 0.7)
        options = [Option(SMALL, least, least + 0.25), Option(LARGE, least / 3, least / 3 + 0.25)]
        fixed = chance.choice([{}] * 6 + [{"fall": 0.2}, {"start": 7.3}, {"end": 6.9}])
        options = options[1:] if "fall" in fixed and options[1].admits(0.2) else options
        fixed = fixed if "fall" not in fixed or len(options) == 1 else {}
        levels = GroundLevels(ground[start], ground[end])
        spans.append(ReachToLay(start, end, chance.uniform(15, 90), levels, 1.6, options, **fixed))
    return LayingProblem(
        spans,
        COSTS.model_copy(
            update={"caida": chance.choice([15, 310, 2900]), "camara_m": chance.choice([20, 900])}
        ),
        step=0.1,
        margin=3,
        drop_from=0.5,
        arrivals=chance.choice([{}, {spans[-1].desde: [Laid(chance.choice([SMALL, LARGE]), 9, 7.63)]}]),
        floors=chance.choice([{}, {"Z": chance.uniform(6.4, 7)}]),
        deepest=chance.choice([math.inf, chance.uniform(2.4, 3.2)]),
    )


@pytest.mark.parametrize("seed", range(40))
def test_the_design_is_the_cheapest_of_all_and_is_found_whenever_one_exists(seed):
    problem = random_problem(seed)
    layout = least_cost(problem)
    allowed = all(
        any(
            pipe.size == laid.size and pipe[1:] == approx(laid[1:])
            for pipe in choices(problem, span)
            if abs(pipe.start - laid.start) < 0.01
        )
        for span in problem.spans
        for laid in [layout[span.desde]]
    )
    cost = cost_of(problem, layout) if allowed and is_feasible(problem, layout) else math.inf
    assert cost == approx(cheapest(problem))


def test_a_metre_of_pipe_and_trench():
    depths = [0.7, 1.9, 2.33, 2.36, 2.73, 2.76, 5.1]
    assert COSTS.per_metre(LARGE, np.array(depths)) == approx([metre(LARGE, depth) for depth in depths])
    assert COSTS.per_metre(LARGE, np.array([-0.9])) == approx([23])


def test_a_window_of_levels_costs_its_cheapest_and_a_miss_costs_more_the_wider_it_is():
    chance = np.random.default_rng(3)
    curve = _Curve(SMALL, 6.3 + 0.1 * np.arange(23), chance.uniform(100, 900, 23))
    low = chance.uniform(5.5, 9.3, 150)
    high = low + chance.choice([0.03, 0.25, 0.8, 1.7, 3.1], 150)
    for found, bottom, top in zip(_Windows(curve).least(low, high), low, high, strict=True):
        inside = curve.costs[(curve.levels >= bottom) & (curve.levels <= top)]
        miss = min(np.abs(curve.levels - bottom).min(), np.abs(curve.levels - top).min())
        expected = inside.min() if inside.size else 1e13 * (1 + miss)
        assert [found, curve.penalised(bottom, top).min()] == approx([expected, expected])


def line(*spans, **fields):
    return LayingProblem(list(spans), COSTS, **{"step": 0.01, "margin": 0.4, "drop_from": 0.5} | fields)


def span(ends, ground, *options, **fixed):
    return ReachToLay(
        *ends, 47.5, GroundLevels(*ground), 1.6, [Option(*option) for option in options], **fixed
    )


def levels(layout):
    return [level for name in sorted(layout) for level in layout[name][1:]]


STREET = line(
    span("AB", (12.46, 12.31), (SMALL, 0.484, 0.9), (LARGE, 0.213, 0.9)),
    span("BC", (12.31, 10.17), (SMALL, 0.3, 0.9), (LARGE, 0.2, 1.237)),
    floors={"C": 8.1},
)


def test_the_usual_layout_keeps_least_cover_and_takes_a_larger_pipe_rather_than_depth():
    # 12.46 - 1.9029 down to the centimetre, and 0.213 of fall; then from 10.17 - 1.9029, up the steepest fall.
    layout = shallowest(STREET)
    assert [pipe.size for pipe in layout.values()] == [LARGE, LARGE]
    assert levels(layout) == [10.55, 10.33, 9.49, 8.26]


def test_the_usual_layout_takes_the_small_pipe_where_the_street_gives_its_fall_and_keeps_crowns_level():
    first = span("AB", (12.46, 11.91), (SMALL, 0.484, 0.9), (LARGE, 0.213, 0.9))
    second = span("BC", (11.91, 12.3), (LARGE, 0.2, 0.9), fall=0.337)
    assert levels(shallowest(line(first, second))) == approx([10.66, 10.11, 10.0, 9.663])
    second = span("BC", (11.91, 12.3), (LARGE, 0.2, 0.9), end=8.613)
    assert levels(shallowest(line(first, second)))[2:] == [9.51, 8.613]


@pytest.mark.parametrize(
    ("first", "second", "feasible"),
    [
        ((LARGE, 10.55, 10.33), (LARGE, 9.49, 8.26), True),
        ((LARGE, 10.56, 10.33), (LARGE, 9.49, 8.26), False),  # cover at the start
        ((LARGE, 10.55, 10.34), (LARGE, 9.49, 8.26), False),  # too flat
        ((LARGE, 10.55, 10.33), (LARGE, 9.5, 8.26), False),  # too steep
        ((LARGE, 10.55, 10.33), (LARGE, 9.49, 8.27), False),  # cover at the end
        ((LARGE, 10.55, 10.33), (LARGE, 9.2, 8.09), False),  # under the outlet
        ((LARGE, 10.55, 10.33), (SMALL, 9.1, 8.26), False),  # a smaller pipe
        ((SMALL, 10.1, 9.6), (LARGE, 9.49, 8.26), True),
        ((SMALL, 10.1, 9.59), (LARGE, 9.49, 8.26), False),  # the crown rises: the bores differ by 106 mm
    ],
)
def test_each_rule_of_a_layout(first, second, feasible):
    assert is_feasible(STREET, {"A": Laid(*first), "B": Laid(*second)}) == feasible


def test_a_last_resort_is_taken_only_to_keep_a_rule():
    reach = span("AB", (12.46, 12.31), (SMALL, 0.484, 0.9), (SMALL, 0.213, 0.9, True))
    assert levels(least_cost(line(reach))) == [10.66, 10.17]
    assert levels(least_cost(line(reach, floors={"B": 10.3}))) == [10.66, 10.44]
    assert levels(least_cost(line(reach, deepest=2.1))) == [10.66, 10.44]


def test_of_equal_costs_the_highest_levels_are_taken():
    free = COSTS.model_copy(
        update={"excavacion_m3": [0], "entibacion_m2": 0, "agotamiento_m": 0, "camara_m": 0}
    )
    problem = replace(line(span("AB", (12.46, 11.91), (SMALL, 0.3, 0.9))), costs=free)
    assert levels(least_cost(problem)) == [10.66, 10.11]


def test_millimetres_are_used_at_one_end_of_the_reach_that_needs_them():
    first = span("AB", (12.46, 12.31), (SMALL, 0.484, 0.9))
    narrow = span("BC", (12.31, 12.3), (SMALL, 0.3322, 0.3338))
    found = levels(least_cost(line(first, narrow, fine=True)))
    assert found == [10.66, 10.17, 10.17, 9.837]


def test_millimetres_keep_the_height_that_rounding_would_lose():
    first = span("AB", (12.46, 12.31), (SMALL, 0.484, 0.9), (LARGE, 0.213, 0.9))
    second = span("BC", (12.31, 12.3), (SMALL, 0.332, 0.9))
    problem = line(first, second, floors={"C": 9.851})  # 10.667 - 0.484 - 0.332
    assert not is_feasible(problem, least_cost(problem))
    assert levels(least_cost(replace(problem, fine=True))) == [10.667, 10.183, 10.183, 9.851]


@pytest.mark.parametrize(("margin", "size"), [(-9, LARGE), (9, SMALL)])
def test_a_dearer_pipe_is_taken_just_when_it_saves_more_in_depth_and_in_a_drop(margin, size):
    """Down a steep street the small pipe may fall less, so it starts deeper, under a drop."""
    steep = span("BC", (12.3, 11.1), (SMALL, 0.2, 0.4), (LARGE, 0.2, 1.1))
    problem = line(steep, arrivals={"B": [Laid(SMALL, 11, 10.45)]})
    small, large = Laid(SMALL, 9.7, 9.3), Laid(LARGE, 10.29, 9.19)
    saved = price(problem, steep, small) + 310 - price(problem, steep, large)
    pipes = COSTS.tubos | {size_key(LARGE): 23 + (saved + margin) / 47.5}
    layout = least_cost(replace(problem, costs=COSTS.model_copy(update={"tubos": pipes})))
    assert layout["B"] == (small if size == SMALL else large)


def test_the_usual_layout_starts_under_the_crown_of_what_arrives_and_is_no_smaller_than_any():
    arrivals = {"B": [Laid(SMALL, 11, 10.05), Laid(LARGE, 11, 10.2)]}
    problem = line(span("BC", (12.3, 11.1), (SMALL, 0.2, 0.9), (LARGE, 0.2, 0.9)), arrivals=arrivals)
    assert shallowest(problem)["B"] == (LARGE, 9.94, 9.19)


def test_a_level_or_a_fall_exactly_at_its_limit_passes():
    exact = span("AB", (12.3, 11.9), (SMALL, 0.4, 0.4))
    top = 12.3 - 1.6 - CROWN[SMALL]
    assert exact.options[0].admits(0.4)
    assert is_feasible(line(exact, floors={"B": top - 0.4}), {"A": Laid(SMALL, top, top - 0.4)})
    assert levels(least_cost(line(exact, deepest=1.8))) == [10.5, 10.1]
