"""The formulas of pipes, pumps, flows and tanks, against `fluids` or worked again in SI units."""

import math

import fluids
import pytest
from scipy.integrate import quad

from sanidoc.core.errors import DesignError
from sanidoc.hydraulics import friction, mains, pumping, sewage, town_supply
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.hydraulics.town_friction import EPANET_FRICTION, friction_terms

FOOT = 0.3048
AREA = math.pi * 0.141**2 / 4  # of the main, which carries 23 L/s over 730 m
SPEED = 0.023 / AREA
MAIN = {"L": 730, "Q": 23, "D": 141}


def test_velocity_and_simple_losses():
    assert mains.MAIN_VELOCITY(Q=23, D=141) == pytest.approx(SPEED)
    assert friction.FRICTION_LOSS(J=0.07, L=13) == pytest.approx(0.91)
    assert friction.LOCAL_LOSS(K=2.7, v=1.9, g=9.81) == pytest.approx(fluids.head_from_K(2.7, 1.9, 9.81))


@pytest.mark.parametrize(
    ("formula", "slack"), [(mains.HAZEN_WILLIAMS, 4e-3), (EPANET_FRICTION["hazen_williams"], 2e-3)]
)
def test_hazen_williams_gives_back_its_velocity(formula, slack):
    slope = formula(**MAIN, C=135) / 730
    assert 0.849 * 135 * (0.141 / 4) ** 0.63 * slope**0.54 == pytest.approx(SPEED, rel=slack)


def test_manning_gives_back_its_velocity():
    slope = EPANET_FRICTION["manning"](**MAIN, n=0.012) / 730
    assert fluids.V_Manning(0.141 / 4, slope, 0.012) == pytest.approx(
        SPEED, rel=4e-3
    )  # EPANET rounds in feet


def test_epanets_darcy_weisbach():
    reynolds = SPEED * 0.141 / (1.3 * 1.1e-5 * FOOT**2)
    factor = fluids.friction.Swamee_Jain_1976(reynolds, 0.15 / 141)
    assert friction_terms("darcy_weisbach", 23, 141, 0.15, 1.3) == pytest.approx({"f": factor}, rel=1e-5)
    loss = factor * 730 / 0.141 * SPEED**2 / (2 * 32.2 * FOOT)
    assert EPANET_FRICTION["darcy_weisbach"](**MAIN, f=factor) == pytest.approx(loss, rel=1e-4)
    assert friction_terms("darcy_weisbach", 0.44, 141, 0.15, 1) == {}  # Re is 3,900


@pytest.mark.parametrize(
    ("formula", "factor"),
    [(friction.FAIR_WHIPPLE_HSIAO_COLD, 55.934), (friction.FAIR_WHIPPLE_HSIAO_HOT, 63.281)],
)
def test_fair_whipple_hsiao_gives_back_its_flow(formula, factor):
    """In its usual form for copper, with m³/s and m."""
    assert factor * 0.0199**2.714 * formula(Q=27, D=19.9) ** 0.571 == pytest.approx(27 / 60_000, rel=3e-3)


def test_laminar_flow_and_an_impossible_roughness():
    assert friction.friction_factor(1700, 0.01, 20) == pytest.approx(fluids.friction_laminar(1700))
    with pytest.raises(DesignError, match="supera el diámetro"):
        friction.friction_factor(1e5, 100, 20)


def test_reading_between_rows():
    assert friction.viscosity_mm2_s(22) == pytest.approx(1.007 - 0.4 * (1.007 - 0.897))
    rows = [(2, 7), (5, 13), (9, 3)]
    assert [interpolate(rows, x) for x in (1, 3, 8, 10)] == [None, 9, 5.5, None]


def test_a_pump_and_its_suction():
    assert pumping.POWER(rho=998, g=9.81, Q=0.023, H=41, eta=0.7) == pytest.approx(
        998 * 9.81 * 0.023 * 41 / 700
    )
    assert pumping.NPSH_AVAILABLE(H_atm=9.7, H_vap=0.24, H_s=3.1, h_s=0.45) == pytest.approx(5.91)
    assert pumping.BRESSE(N=14, Q=23) == pytest.approx(1000 * 1.3 * math.sqrt(math.sqrt(14 / 24) * 0.023))


def test_a_hydropneumatic_tank():
    """The cycle is shortest when half the pump's flow is drawn; its air follows Boyle's law."""
    held = pumping.REGULATION_VOLUME(Q_a=130, Q_b=70, T=3)
    assert held / (100 - 50) + held / 50 == pytest.approx(3)
    whole = pumping.HYDROPNEUMATIC_VOLUME(V_r=held, P_a=23, P_b=37)
    assert (23 + 10) * whole == pytest.approx((37 + 10) * (whole - held))


def test_sewage_flows():
    assert sewage.MEAN_SEWAGE(P=2300, d=180, R=0.8, C=1.1) == pytest.approx(2300 * 180 * 0.88 / 24 / 3600)
    assert sewage.HARMON(P=9000) == pytest.approx((18 + 3) / (4 + 3))
    assert sewage.HARMON_PEAK(M=3, Q_med=4.2) == pytest.approx(12.6)
    assert sewage.INTERPOLATED_PEAK(Q_100=3.6, Q_1000=6.6, P=400) == pytest.approx(4.6)
    assert sewage.DESIGN_SEWAGE(Q_max=7, Q_inf=0.5, Q_ind=2, Q_b=11) == 20.5


def test_a_towns_growth_and_flows():
    assert town_supply.GROWTH["geometrica"](P_0=700, r=3, t=2) == pytest.approx(700 * 1.03 * 1.03)
    assert town_supply.GROWTH["lineal"](P_0=700, r=3, t=2) == pytest.approx(742)
    produced = town_supply.MEAN_FLOW(P=2300, D=180, p=25) * 24 * 3600
    assert 0.75 * produced == pytest.approx(2300 * 180)
    assert (town_supply.PEAK_DAY(F_d=1.25, Q_m=6), town_supply.PEAK_HOUR(F_h=1.5, Q_d=7)) == (7.5, 10.5)


def test_a_tanks_volumes():
    assert town_supply.REGULATION(r=15, Q_d=23) == pytest.approx(0.15 * 0.023 * 86_400)
    assert town_supply.FIRE_VOLUME(n=3, q=16, t=2) == pytest.approx(3 * 0.016 * 7200)
    assert town_supply.RESERVE(Q_d=23, t=2) == pytest.approx(0.023 * 7200)
    assert town_supply.STORAGE(V_reg=300, V_inc=115, V_res=166) == 466
    assert 14 * town_supply.FILLING_FLOW(Q_d=23, N=14) == pytest.approx(24 * 23)
    assert math.pi * town_supply.TANK_WIDTH["circular"](V=300, h=3.5) ** 2 / 4 * 3.5 == pytest.approx(300)
    assert town_supply.TANK_WIDTH["rectangular"](V=350, h=3.5) == pytest.approx(10)


def test_a_tank_spills_and_empties_through_an_orifice():
    def flow(head):
        return 0.6 * AREA * math.sqrt(2 * 9.81 * head)

    orifice = {"C_d": 0.6, "D": 0.141, "g": 9.81}
    assert town_supply.OVERFLOW(h=0.3, **orifice) == pytest.approx(1000 * flow(0.3))
    seconds, _ = quad(lambda head: 300 / 3.5 / flow(head), 0, 3.5)
    assert town_supply.EMPTYING(V=300, h=3.5, **orifice) == pytest.approx(seconds / 3600)


@pytest.mark.parametrize(("start", "share"), [(22, 26 / 30), (8, 16 / 30)])
def test_the_mass_curve(start, share):
    """The day's 30 parts are drawn at 2 an hour from 8 to 14 h and at 1 otherwise, and supplied in 4 or 8 hours."""
    curve = [2 if 8 <= hour < 14 else 1 for hour in range(24)]
    assert town_supply.regulated_share(curve, start, 4 if start == 22 else 8) == pytest.approx(share)
