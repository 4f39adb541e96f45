"""What fixtures draw at once, under RIDAA and by Hunter's curves."""

import pytest

from sanidoc.systems.buildings.probable_flow import FixtureLoad, hunter_curve, lumped

BATH = FixtureLoad(ordinary=15, taps=1, largest_tap_l_min=15)
BASINS = FixtureLoad(ordinary=24, taps=3, largest_tap_l_min=8)


def qmp(installed):
    return 1.7391 * installed**0.6891


def test_loads_add_their_amounts_and_keep_their_largest_fixtures():
    one = FixtureLoad(12, 2, 110, 110, 65, 7, 6, 5, 60)
    other = FixtureLoad(31, 3, 80, 40, 50, 4, 15, 9, 25)
    assert one + other == FixtureLoad(43, 5, 190, 110, 65, 11, 15, 14, 60)
    assert (one + other).installed == 43 + 190


@pytest.mark.parametrize(
    ("load", "flow"),
    [
        (FixtureLoad(), 0),
        (BATH, 15),
        (BATH + BASINS, qmp(39)),
        (BATH + lumped(5), 15),  # the formula gives 13.7
        (lumped(4), 4),  # and here 4.5
        (BASINS + FixtureLoad(valves=660, largest_valve_l_min=110), qmp(24) + qmp(660)),
        (BASINS + FixtureLoad(valves=220, largest_valve_l_min=110), qmp(24) + 110),
        (BASINS + FixtureLoad(ordinary=65, taps=1, hose_l_min=65), 65),
    ],
)
def test_ridaas_flow_is_never_under_one_fixtures_nor_over_what_is_installed(load, flow):
    assert load.drawn_l_min(hunter=False) == pytest.approx(flow)


@pytest.mark.parametrize(
    ("load", "l_s"),
    [
        (FixtureLoad(42), 0.083373 + 0.022533 * 42 - 8.31e-5 * 42**2),
        (FixtureLoad(310), 0.814228 + 0.007263 * 310 - 5.55e-7 * 310**2),
        (FixtureLoad(1200), 1.501666 + 0.005683 * 1200),
        (FixtureLoad(32, valves=40), 0.719341 + 0.026291 * 72 - 1.03e-4 * 72**2),
        (FixtureLoad(270, valves=40), 1.523285 + 0.008663 * 310 - 4.11e-6 * 310**2),
        (FixtureLoad(700, valves=40), 2.546667 + 0.004663 * 740),
        (FixtureLoad(3, valves=10, largest_valve_l_min=102), 1.7),
    ],
)
def test_hunters_flow_is_the_fit_of_the_tarija_thesis(load, l_s):
    assert load.drawn_l_min(hunter=True) == pytest.approx(60 * l_s)


def test_hunters_curve_ends_at_a_thousand_units():
    assert hunter_curve(1000, False) and not hunter_curve(1001, False)
    assert not FixtureLoad(1000).beyond_hunter and FixtureLoad(990, valves=11).beyond_hunter


@pytest.mark.parametrize(("unplaced", "moved"), [(110, 110), (330, 250)])
def test_flush_valves_with_no_node_are_in_a_lump_as_far_as_they_fit(unplaced, moved):
    load = FixtureLoad(280, valves=40, room_for_valves=250).with_lumped_valves(unplaced)
    assert (load.ordinary, load.valves) == (280 - moved, 40 + moved)
