"""Friction and suction physics against `fluids` and RENISDA's tables."""

import fluids
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sanidoc.core.errors import DesignError
from sanidoc.hydraulics import friction, pumping


@given(st.floats(2100, 1e8), st.floats(0, 0.5), st.floats(10, 1000))
def test_colebrook_agrees_with_fluids_and_with_its_printed_form(reynolds, roughness, bore):
    factor = friction.friction_factor(reynolds, roughness, bore)
    assert factor == pytest.approx(fluids.friction_factor(reynolds, roughness / bore), rel=1e-9)
    assert friction.COLEBROOK(k=roughness, D=bore, Re=reynolds, f_0=factor) == pytest.approx(factor, rel=1e-9)


@pytest.mark.parametrize("flow_l_min", [0.5, 15, 120])
def test_darcy_loss_agrees_with_fluids(flow_l_min):
    velocity = friction.VELOCITY(Q=flow_l_min, D=20)
    factor = friction.friction_factor(friction.REYNOLDS(v=velocity, D=20, nu=1.007), 0.007, 20)
    pascals = fluids.one_phase_dP(flow_l_min / 60, 1000, 1.007e-3, 0.02, 7e-6, 1)
    assert friction.DARCY_GRADIENT(f=factor, v=velocity, g=9.81, D=20) == pytest.approx(pascals / 9810)


@pytest.mark.parametrize(("altitude", "tabulated"), [(0, 10.3), (2000, 8.1), (4000, 6.3), (6000, 4.9)])
def test_atmospheric_head(altitude, tabulated):
    head = pumping.ATMOSPHERIC_HEAD(z=altitude)
    assert head == pytest.approx(tabulated, abs=0.1)
    assert head == pytest.approx(fluids.ATMOSPHERE_1976(altitude).P / 9810, abs=0.01)


@pytest.mark.parametrize(("temperature", "tabulated"), [(0, 0.06), (20, 0.25), (60, 2.03), (100, 10.33)])
def test_vapour_head(temperature, tabulated):
    assert pumping.VAPOUR_HEAD(T=temperature) == pytest.approx(tabulated, abs=0.015)


def test_viscosity_is_not_extrapolated():
    with pytest.raises(DesignError, match="de 0 a 100"):
        friction.viscosity_mm2_s(120)
