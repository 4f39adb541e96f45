"""The sizes and falls with which a reach meets the norm, from Manning's equation."""

from dataclasses import replace

import pytest
from pytest import approx

from sanidoc.calculation.sheet import Sheet
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.systems.town_sewer.duty import ReachDuty, last_resorts, options, with_depth_rule
from sanidoc.systems.town_sewer.inputs import TownSewerReach
from sanidoc.systems.towns.inflows import SewageLoad

from town_paper import manning, root, section, segment, slope_for

LENGTH = 83.5
BORES = {200: 184.6, 250: 230.8, 315: 290.8, 400: 369.4}
SIZES = [PipeCatalogue().find("HDPE PN6", dn) for dn in BORES]
SHEET = Sheet("sewer", "chile")


def duty(q_max, q_min=1.7, rule="bsce", n=0.011, **stated):
    reach = TownSewerReach(desde="A", hasta="B", largo_m=LENGTH, **stated)
    return ReachDuty(reach, SIZES, n, False, "colector", SewageLoad(), q_max, q_min, rule, 3.6, q_max)


def sizes(found):
    return [option.size.dn_mm for option in found]


def carrying(flow, dn):
    return LENGTH * slope_for(flow, BORES[dn], 0.7)


def at_3_m_s(flow, dn):
    h_d = root(lambda h_d: flow / 1000 / segment(h_d, BORES[dn])[0] - 3, 0.001, 0.93)
    return LENGTH * slope_for(flow, BORES[dn], h_d)


def test_sizes_grow_until_one_carries_the_flow_at_the_table_s_slope():
    found = options(SHEET, duty(43), None, 0)
    assert sizes(found) == [200, 250, 315]
    assert [option.least_fall for option in found] == approx(
        [carrying(43, 200), carrying(43, 250), 0.003 * LENGTH]
    )
    assert [option.most_fall for option in found] == approx(
        [at_3_m_s(43, dn) for dn in (200, 250, 315)], rel=1e-4
    )


def test_sizes_also_grow_to_that_of_the_pipe_upstream():
    assert sizes(options(SHEET, duty(6.5), None, 250)) == [200, 250]


def test_a_rough_pipe_needs_the_slope_of_0_6_m_s_when_full():
    fall = LENGTH * slope_for(600 * section(184.6), 184.6, 1, n=0.017)
    rough = duty(6.5, n=0.017)
    assert options(SHEET, rough, None, 0)[0].least_fall == approx(fall)
    assert last_resorts(SHEET, rough, None)[0].least_fall == approx(fall)


@pytest.mark.parametrize("flow", [0, 0.4])
def test_a_trickle_may_fall_at_up_to_45_degrees(flow):
    assert options(SHEET, duty(flow), None, 0)[0].most_fall == LENGTH


def test_the_least_depth_limits_the_fall():
    (option,) = options(SHEET, duty(13, 6.2, "norma"), None, 0)
    assert option[1:3] == approx((0.005 * LENGTH, LENGTH * slope_for(6.2, 184.6, 0.3)))


def test_a_size_that_only_a_larger_pipe_upstream_calls_for_is_free_of_the_least_depth():
    small, large = options(SHEET, duty(13, 6.2, "norma"), None, 315)
    assert sizes([small, large]) == [200, 315]
    assert large.most_fall == approx(at_3_m_s(13, 315), rel=1e-4)


def test_where_no_slope_meets_every_rule_capacity_comes_first():
    (option,) = options(SHEET, duty(75, dn_mm=200), None, 0)
    assert option[1:3] == approx((carrying(75, 200), LENGTH))


def test_last_resorts_go_down_to_the_critical_slope_in_every_size():
    found = last_resorts(SHEET, duty(19), None)
    assert [option.least_fall for option in found] == approx(
        [carrying(19, 200), *(LENGTH * i for i in (0.003, 0.002, 0.002))]
    )
    assert all(option.last_resort for option in found)
    assert sizes(last_resorts(SHEET, duty(19), 0.0025 * LENGTH)) == [315, 400]


@pytest.mark.parametrize(
    ("flow", "slope", "upstream", "expected"),
    [
        (43, 0.009, 0, [250]),  # DN 200 needs 27 per mil
        (43, 0.009, 315, [250, 315]),
        (43, 0.19, 0, [200]),  # too fast in any size: the first that carries it
        (143, 0.0007, 0, [400]),  # too flat for any: the largest
        (23, 0.0015, 0, [315]),  # under the critical slope: the first that carries it
    ],
)
def test_a_stated_slope_takes_the_smallest_size_that_passes(flow, slope, upstream, expected):
    assert sizes(options(SHEET, duty(flow), slope * LENGTH, upstream)) == expected


def test_the_least_depth_binds_only_where_a_millimetre_of_fall_is_to_spare():
    def rule(spare, upstream=0):
        q_min = manning(0.3, 184.6, 0.005 + spare / LENGTH)
        return with_depth_rule(SHEET, duty(9, q_min), upstream).depth_rule

    assert [rule(0.0011), rule(0.0009), rule(0.0011, upstream=250)] == ["norma", "bsce", "bsce"]
    assert with_depth_rule(SHEET, replace(duty(9), q_min=3.5), 0).depth_rule == "caudal_bajo"
