"""Where two buried pipes cross, by plane geometry. The data are invented."""

import pytest
from pytest import approx

from sanidoc.calculation.sheet import Sheet
from sanidoc.systems.towns.crossings import BuriedLine, check_crossings, crossings, graded

from town_paper import recorded

# It runs 250 m askew over several blocks, and falls 2 m.
OWN = BuriedLine("AS", "T1", [(-130, 410), (70, 560)], [17.3, 15.3], 0.315)


def across(share, before=7, after=21, undersides=(14.1, 14.9)):
    """A pipe that crosses it at this share of its length."""
    x, y = -130 + 200 * share, 410 + 150 * share
    return BuriedLine(
        "AS",
        "T2",
        [(x - 0.28 * before, y + 0.96 * before), (x + 0.28 * after, y - 0.96 * after)],
        undersides,
        0.2,
    )


@pytest.mark.parametrize(
    ("undersides", "clear"), [((14.1, 14.9), 15.6 - 14.5), ((16.6, 17.4), 16.8 - 15.915)]
)
def test_the_clear_height_is_taken_where_they_cross(undersides, clear):
    (found,) = crossings([OWN], [across(0.85, undersides=undersides)])
    assert found.own.point == approx((40, 537.5)) == found.other.point
    assert found.clear_m == approx(clear)


@pytest.mark.parametrize(
    ("other", "count"),
    [
        (across(1.01), 0),
        (across(0.5, before=-1), 0),
        (across(0.993, after=1.9), 0),
        (across(0.993, after=2.1), 1),
        (across(0.99, after=1.9), 1),
    ],
)
def test_pipes_that_stop_short_or_both_end_within_2_m_do_not_cross(other, count):
    assert len(list(crossings([OWN], [other]))) == count


def test_a_pipe_that_crosses_twice_is_checked_where_it_comes_nearest():
    first, second = across(0.25), across(0.85)
    points = [*first.points, *second.points[::-1]]
    for ordered in (points, points[::-1]):
        sheet = Sheet("sewer", "chile")
        check_crossings(sheet, [OWN], [BuriedLine("AS", "T2", ordered, [14.3] * 4, 0.2)], "")
        assert recorded(sheet)["cruce_libre_min_m"] == approx([15.6 - 14.5, 0.1])


def test_each_pair_of_pipes_has_one_check():
    lines = [OWN._replace(name="T5"), *(across(0.1 * k)._replace(name=f"T{k}") for k in (1, 2, 7, 8))]
    sheet = Sheet("sewer", "chile", overrides={"cruce_libre_min_m": 5})
    check_crossings(sheet, lines, lines, "")
    assert {element for _, element in sheet.failures()} == {f"T5 con T{k}" for k in (1, 2, 7, 8)}


def test_a_bent_pipe_falls_evenly():
    assert graded([(3, 4), (33, 44), (33, 74)], 17.3, 15.7) == approx([17.3, 16.3, 15.7])
