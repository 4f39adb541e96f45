import math

import pytest
from fluids.open_flow import V_Manning
from hypothesis import given
from hypothesis import strategies as st

from sanidoc.hydraulics.mains import HAZEN_WILLIAMS, MAIN_VELOCITY
from sanidoc.hydraulics.open_channel import at_depth, normal_flow, slope_for_depth


def test_a_half_full_pipe_has_the_full_bore_s_radius_and_velocity():
    half = at_depth(0.5, 200, 0.005, 0.013)
    assert half.area_m2 == pytest.approx(math.pi * 0.2**2 / 8)
    assert half.v_m_s == pytest.approx(V_Manning(Rh=0.05, S=0.005, n=0.013))
    assert half.tension_pa == pytest.approx(9810 * 0.05 * 0.005)


@given(st.floats(0.01, 0.93), st.floats(50, 2000), st.floats(0.0005, 0.3))
def test_solving_for_depth_or_slope_inverts_manning(depth, diameter, slope):
    flow = at_depth(depth, diameter, slope, 0.011).q_l_s
    assert normal_flow(flow, diameter, slope, 0.011).h_d == pytest.approx(depth, abs=1e-7)
    assert slope_for_depth(flow, diameter, depth, 0.011) == pytest.approx(slope)


def test_a_flow_that_does_not_fit_has_no_depth():
    full = at_depth(1, 200, 0.01, 0.013).q_l_s
    assert normal_flow(full, 200, 0.01, 0.013).h_d == pytest.approx(0.82, abs=0.001)
    assert normal_flow(1.08 * full, 200, 0.01, 0.013) is None
    assert normal_flow(1, 200, -0.01, 0.013) is None
    assert normal_flow(0, 200, 0.01, 0.013).v_m_s == 0


def test_hazen_williams_agrees_with_its_velocity_form():
    slope = HAZEN_WILLIAMS(L=1, Q=45.92, C=140, D=176.2)
    velocity = 0.849 * 140 * (0.1762 / 4) ** 0.63 * slope**0.54
    assert MAIN_VELOCITY(Q=45.92, D=176.2) == pytest.approx(velocity, rel=0.002)
