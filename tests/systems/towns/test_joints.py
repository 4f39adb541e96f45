"""Both ends of a discharge, and flows between years. The data are invented."""

import pytest
from pytest import approx

from sanidoc.calculation.sheet import Sheet
from sanidoc.systems.towns.inflows import SewageLoad
from sanidoc.systems.towns.joints import End, Joint, compare_ends, compare_stages, lengths_differ
from sanidoc.systems.towns.seasons import When, moment, value_at, warn_of_short_horizon

from town_paper import warnings


@pytest.fixture
def sheet():
    return Sheet("sewer", "chile")


def test_lengths_differ_by_over_5_per_cent_and_2_m():
    pairs = [(146, 140), (148, 140), (132, 140), (18.9, 17), (19.1, 17)]
    assert [lengths_differ(*pair) for pair in pairs] == [False, True, True, False, True]


@pytest.mark.parametrize(
    ("chamber", "gap", "warned"), [("B", 1.9, False), ("B", 2.1, True), (None, 29, False), (None, 31, True)]
)
def test_ends_lie_within_2_m_of_a_chamber_or_30_m_of_a_station(sheet, chamber, gap, warned):
    leaves = End(subproyecto="A", x_m=310 + 0.6 * gap, y_m=127 - 0.8 * gap)
    compare_ends(sheet, Joint(sale=leaves, llega=End(subproyecto="B", camara=chamber, x_m=310, y_m=127)))
    assert bool(warnings(sheet)) == warned


@pytest.mark.parametrize(
    ("own", "other", "said"),
    [
        ("Etapa 2", "Fase III", "posterior"),
        ("Etapa 3", "Segunda", ""),
        ("2027", "2031", "posterior"),
        ("Etapa 1", "2031", "no dan su orden"),
        ("2027", "Futura", "no dan su orden"),
    ],
)
def test_a_receiver_must_not_be_built_later(sheet, own, other, said):
    compare_stages(
        sheet, [Joint(sale=End(subproyecto="A", etapa=own), llega=End(subproyecto="B", etapa=other))]
    )
    assert [said in text for text in warnings(sheet).values()] == [True] * bool(said)


def test_a_mean_flow_adds_all_but_the_peaks():
    assert SewageLoad(730, 1.7, 0.23, 3.1, 19, 6.4, 8.8).mean == approx(1.7 + 0.23 + 3.1 + 6.4)


def test_flows_are_straight_between_years_and_level_beyond_them(sheet):
    flows = {2026: 7.1, 2036: 12.1}
    rows = [moment(When(year, "punta")) for year in flows]
    found = [value_at(rows, When(year, "punta"), lambda row: flows[row.anio]) for year in (2020, 2029, 2050)]
    assert found == approx([7.1, 8.6, 12.1])
    warn_of_short_horizon(sheet, "AS", rows, [When(2030, "punta")])
    assert not warnings(sheet)
    warn_of_short_horizon(sheet, "AS", rows, [When(2045, "punta")])
    assert "hasta 2036" in warnings(sheet)["horizonte_distinto"]
