import pytest

from sanidoc.systems.storm.intakes import BOX_GUTTER, ROUND_GUTTER


def test_a_box_gutter_follows_manning():
    area, perimeter = 0.1 * 0.12, 0.1 + 2 * 0.12
    litres = 1000 * area * (area / perimeter) ** (2 / 3) * 0.005**0.5 / 0.017  # 5.37
    assert BOX_GUTTER(b=0.1, h=0.12, i=0.005, n=0.017) == pytest.approx(litres)


def test_a_half_round_gutter_carries_half_of_a_full_pipe():
    full_pipe = 1000 * 0.311685 * 0.15 ** (8 / 3) * 0.005**0.5 / 0.017  # 8.23
    assert ROUND_GUTTER(D=0.15, i=0.005, n=0.017) == pytest.approx(full_pipe / 2, rel=1e-5)
