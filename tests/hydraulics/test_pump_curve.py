from pytest import approx

from sanidoc.hydraulics.pump_curve import PumpCurve

CURVE = PumpCurve([(7, 31), (2, 43), (4, 40)])


def test_it_is_straight_between_its_points_and_beyond_them_but_never_negative():
    assert [CURVE.head(flow) for flow in (0, 3.2, 5.5, 9, 30)] == approx([46, 41.2, 35.5, 25, 0])


def test_where_it_meets_a_system():
    assert CURVE.flow_against(lambda flow: 19 + 3 * flow) == approx(5.5)
    assert CURVE.flow_against(lambda flow: 47 + flow) == 0
    assert CURVE.flow_against(lambda flow: -5) == approx(3 * 7)
