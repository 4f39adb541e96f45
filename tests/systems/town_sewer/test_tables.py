"""The tables of town sewers, against a second transcription and their own regularity."""

from itertools import pairwise

import pytest

from sanidoc.norms import table
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.norms.town_sewers import bsce_flow, least_slopes, sewer_tables


def test_the_bsce_flows_that_a_filing_prints():
    printed = {
        4: 1.33,
        7: 1.90,
        8: 2.05,
        9: 2.23,
        10: 2.40,
        11: 2.55,
        12: 2.70,
        13: 2.84,
        14: 2.98,
        16: 3.20,
        18: 3.40,
        20: 3.60,
    }
    assert {houses: bsce_flow("chile", 5 * houses) for houses in printed} == printed


def test_each_house_adds_flow_and_less_than_the_mean_of_those_before():
    flows = sewer_tables("chile").bsce_l_s
    assert len(flows) == 20 and all(0.095 < more - less < 0.33 for less, more in pairwise(flows))
    assert all(more < less for less, more in pairwise(q / houses for houses, q in enumerate(flows, 1)))


@pytest.mark.parametrize(
    ("dn", "initial", "per_mil"),
    [
        (175, False, (5, 3)), (200, False, (5, 3)), (250, False, (4, 3)), (300, False, (3, 2)), (350, False, (3, 2)),
        (400, False, (3, 2)), (500, False, (3, 2)), (175, True, (10, 7)), (200, True, (10, 6)),
    ],
)  # fmt: skip
def test_the_least_slopes(dn, initial, per_mil):
    assert least_slopes("chile", dn, initial) == (per_mil[0] / 1000, per_mil[1] / 1000, True)


def test_a_chamber_grows_with_its_pipe():
    for dn, (body, least, cone_from) in sewer_tables("chile").camaras.items():
        assert body == (1.3 if dn <= 500 else 1.8)
        assert cone_from - 0.9 * dn / 1000 == pytest.approx(2.38 if dn <= 500 else 2.43, abs=0.008)
        assert least == pytest.approx(max(1.0, cone_from - 2))


@pytest.mark.parametrize(
    ("material", "ratio"),
    [("HDPE PN6", 26), ("HDPE PN10", 17), ("HDPE PN16", 11), ("PVC SN4", 41)],
)
def test_a_class_of_pipe_keeps_its_ratio_of_diameter_to_wall(material, ratio):
    """The ratio is itself a rounded figure, good to 1 %, and a wall is rounded to 0.1 mm."""
    for size in PipeCatalogue().sizes(material):
        if size.dn_mm > 110 or size.familia == "hdpe":  # small PVC has a least wall
            assert abs(size.espesor_mm - size.dn_mm / ratio) < 0.1 + 0.01 * size.espesor_mm, size


def test_a_station_s_commercial_series_rise():
    for name, sizes in table("chile", "series_comerciales").items():
        if name.startswith("planta_"):
            assert all(less < more <= 2 * less for less, more in pairwise(sizes)), name
