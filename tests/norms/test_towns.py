"""Chile's tables for towns. «Tabla» numbers are those of the Maitencillo thesis (Universidad de Chile, 2021)."""

from itertools import pairwise

import pytest

from sanidoc.norms import table
from sanidoc.norms.town_sewers import bsce_flow, least_slopes, sewer_tables

from norms.printed import figures


def test_hydrants_are_those_of_tabla_6_1():
    people, hydrants = zip(*table("chile", "redes_agua")["grifos_simultaneos"], strict=True)
    assert (people, hydrants) == ((6000, 25_000, 60_000, 150_000, None), (1, 2, 3, 5, 6))
    assert [count * 16 * 7.2 for count in hydrants] == pytest.approx([115, 230, 346, 576, 690], abs=1.3)


def test_the_bsce_flows_that_a_filing_prints():
    houses, flows = figures("""
           4    7    8    9   10   11   12   13   14   16   18   20
        1.33 1.90 2.05 2.23 2.40 2.55 2.70 2.84 2.98 3.20 3.40 3.60
    """)  # SEA 599947
    assert [bsce_flow("chile", 5 * count) for count in houses] == flows


def test_each_house_adds_flow_and_less_than_the_mean_of_those_before():
    flows = sewer_tables("chile").bsce_l_s
    assert len(flows) == 20 and all(0.095 < more - less < 0.33 for less, more in pairwise(flows))
    assert all(more < less for less, more in pairwise(q / houses for houses, q in enumerate(flows, 1)))
    assert flows[1] - flows[0] > flows[2] - flows[1]


def test_the_least_slopes_are_those_of_tabla_7_1():
    """Per mil: recommended and critical, and the same for initial reaches."""
    printed = figures("""
        175 5 3 10 7
        200 5 3 10 6
        250 4 3  - -
        300 3 2  - -
        350 3 2  - -
        400 3 2  - -
        500 3 2  - -
    """)
    for dn, recommended, critical, *initial in printed:
        assert least_slopes("chile", dn, False) == (recommended / 1000, critical / 1000, True)
        if initial[0]:
            assert least_slopes("chile", dn, True) == (initial[0] / 1000, initial[1] / 1000, True)


def test_chambers_are_those_of_tabla_7_2():
    """The body, the least height with a slab, and the least with a cone."""
    printed = figures("""
         175 1.3  1.0 2.54
         200 1.3  1.0 2.56
         250 1.3  1.0 2.61
         300 1.3  1.0 2.65
         350 1.3  1.0 2.70
         400 1.3  1.0 2.74
         450 1.3  1.0 2.79
         500 1.3  1.0 2.83
         550 1.8 1.00 2.93
         600 1.8 1.00 2.97
         650 1.8 1.02 3.02
         700 1.8 1.06 3.06
         800 1.8 1.15 3.15
         900 1.8 1.24 3.24
        1000 1.8 1.33 3.33
    """)
    assert sewer_tables("chile").camaras == {dn: tuple(row) for dn, *row in printed}
