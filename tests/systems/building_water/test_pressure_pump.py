"""A pressure pump, its vessel and the chlorination, worked on paper."""

import math

import pytest

from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics.pump_curve import PumpCurve
from sanidoc.systems.building_water.inputs.pipes import SupplyReach
from sanidoc.systems.building_water.network.heads import most_pressure
from sanidoc.systems.building_water.network.inputs import Pumping, Zone
from sanidoc.systems.building_water.network.links import SupplyLink
from sanidoc.systems.building_water.pumps.machine import hardest_point

from buildings import calculated, checks, expect, loss, qmp, reach, rows, speed, warnings, water, zero_of

FLOW = qmp(140)  # 52.4 L/min
LIFT = 11.9 - 10.2
NEEDED = 7 + (19.4 - 11.9) + loss(FLOW, 26.04, 38)  # 19.4 mca
CURVE = [{"caudal_l_s": 0, "altura_m": 42}, {"caudal_l_s": 2.5, "altura_m": 12}]  # 42 - 12 q


def boosted(folder, pump=None, reaches=None, altitude=100, **more):
    """The pump stands 1.7 m over the floor of a tank that a truck fills."""
    tank = {"nombre": "E", "salida": "A", "cota_fondo_m": 10.2, "altura_util_m": 1.4}
    pump = {"cota_m": 11.9, "succion": {"largo_m": 3.1, "dn_mm": 32, "k": 2.6}, **(pump or {})}
    reaches = reaches or [reach("A", "B", 38, 19.4, dn_mm=25, qi_l_min=140)]
    truck = {"tipo": "camion", "nudo": "A", "cota_m": 10.2}
    sub = water(reaches, fuente=truck, estanques=[tank], bomba=pump, **more)
    return calculated(folder, sub, altitude=altitude)


def head(pressure, flow_l_min):
    return pressure + LIFT + loss(flow_l_min, 32.12, 3.1, 2.6)


def flow_at(pressure):
    return 60 * zero_of(lambda flow: 42 - 12 * flow - head(pressure, 60 * flow))


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return boosted(
        tmp_path_factory.mktemp("p"), hidroneumatico={"ciclo_min": 3}, cloracion={"demanda_mg_l": 0.8}
    )


def test_the_pump_starts_at_the_next_whole_metre_that_the_network_needs(plain):
    expect(plain["network"]["tablas"]["zonas"][0], altura_requerida_mca=NEEDED, presion_mca=20)
    expect(plain["pumps"]["valores"], altura_m=head(20, FLOW), caudal_l_min=FLOW)
    points = plain["pumps"]["valores"]["curvas"]["sistema"]
    network = 7 + 7.5 + loss(1.4 * FLOW, 26.04, 38)
    assert points[-1] == pytest.approx([1.4 * FLOW / 60, head(network, 1.4 * FLOW)])


def test_the_vessel_spaces_the_starts_and_the_motor_drives_the_stop(plain):
    values = plain["pumps"]["valores"]
    expect(values, volumen_regulacion_l=FLOW * 3 / 4, caudal_partida_l_min=FLOW, caudal_parada_l_min=FLOW)
    assert checks(plain["pumps"], "volumen_hidroneumatico") == {
        "Hidroneumático": (200, FLOW * 3 / 4 * 40 / 10)
    }
    assert checks(plain["pumps"], "hidroneumatico_diferencial_max_mca") == {"Hidroneumático": (10, 12)}
    expect(values, potencia_maxima_hp=9.81 * FLOW / 60 * head(30, FLOW) / 0.5 / 745.7)


def test_fixtures_bear_the_stop_pressure_and_pipes_the_shut_off(plain):
    highest = 1.2 * (30 + LIFT) - LIFT + 0.8 + 1.4  # dead and useful water
    expect(rows(plain["network"])["A-B"], presion_estatica_mca=30 - 7.5, presion_tubo_mca=highest)
    expect(plain["pumps"]["valores"], holgura_cierre_m=110 / 1.5 - highest)


def test_chlorine_is_dosed_on_the_day_and_held_at_the_greatest_flow(plain):
    values = plain["pumps"]["valores"]
    expect(values, cloro_g_dia=1.3 * 2, hipoclorito_g_dia=1.3 * 2 / 0.65, caudal_m3_h=FLOW * 60 / 1000)
    assert checks(plain["pumps"], "volumen_contacto") == {"Cloración": (2000, 30 * FLOW)}


def test_a_curve_gives_the_flows_at_start_and_stop(tmp_path):
    result = boosted(tmp_path, {"curva": CURVE}, hidroneumatico={"presion_parada_mca": 34}, cloracion={})[
        "pumps"
    ]
    expect(result["valores"], caudal_cloracion_l_min=flow_at(22))
    expect(
        result["valores"],
        presion_partida_mca=22,
        caudal_partida_l_min=flow_at(22),
        caudal_parada_l_min=flow_at(34),
    )
    expect(result["valores"], volumen_regulacion_l=(flow_at(22) + flow_at(34)) / 2 * 2 / 4)
    assert checks(result, "presion_parada") == {"Hidroneumático": (34, 22 + 1)}
    assert checks(result, "bomba_parada") == {"Bomba": (42, head(34, flow_at(34)))}
    assert checks(result, "bomba_dentro_de_curva") == {"Bomba": (flow_at(22) / 60, 2.5)}


@pytest.mark.parametrize(("share", "warned"), [(0.91, False), (0.89, True)])
def test_stated_flows_prevail_and_are_compared_with_the_curve(tmp_path, share, warned):
    first, last = share * flow_at(20), flow_at(30)
    vessel = {"caudal_partida_l_min": first, "caudal_parada_l_min": last}
    result = boosted(tmp_path, {"curva": CURVE}, hidroneumatico=vessel)["pumps"]
    expect(result["valores"], caudal_partida_l_min=first, caudal_parada_l_min=last)
    assert checks(result, "caudal_partida") == {"Bomba": (first, FLOW)}
    assert ("caudal_y_curva" in warnings(result)) == warned


def test_a_pump_gives_no_less_at_its_start_than_at_its_stop(tmp_path):
    result = boosted(tmp_path, hidroneumatico={"caudal_parada_l_min": 61})["pumps"]
    expect(result["valores"], caudal_partida_l_min=61)
    assert checks(result, "caudal_parada") == {"Bomba": (61, FLOW)}


def test_without_a_vessel_the_fixtures_bear_the_curves_shut_off(tmp_path):
    reaches = [
        reach("A", "B", 38, 4.5, dn_mm=25, qi_l_min=140),
        reach("B", "R", 9, 1.2, dn_mm=19, reductora_mca=20),
        reach("R", "S", 70, -55, dn_mm=19, artefacto="WC"),
    ]
    result = boosted(tmp_path, {"curva": CURVE}, reaches)["network"]
    static = 42 + 10.2 + 0.8 + 1.4 - 4.5  # dead and useful water
    expect(rows(result)["A-B"], presion_estatica_mca=static)
    expect(
        result["tablas"]["zonas"][0], holgura_cierre_mca=70 - static
    )  # what the valve protects does not count


def test_a_pump_that_only_fills_a_tank_runs_out_on_its_curve(tmp_path):
    tanks = [
        {"nombre": "C", "salida": "A", "cota_fondo_m": 10.2},
        {"nombre": "E", "entrada": "F", "salida": "O", "cota_fondo_m": 24, "perdida_flotador_mca": 0.7},
    ]
    reaches = [
        reach("A", "G", 4, 11, dn_mm=25),
        reach("G", "F", 30, 26, dn_mm=19),
        reach("O", "B", 15, 12, dn_mm=19, qi_l_min=40),
    ]
    truck = {"tipo": "camion", "nudo": "A", "cota_m": 10.2}
    result = calculated(tmp_path, water(reaches, fuente=truck, estanques=tanks, bomba={"curva": CURVE}))[
        "pumps"
    ]

    def lost(flow_l_s):
        """The float valve's chart gives 0.04 m at the filling flow, 0.5 m³/h; and 0.29 and 0.6 m at 2 and 3 m³/h."""
        valve = 0.7 * (0.29 + 0.31 * (3.6 * flow_l_s - 2)) / 0.04
        return valve + loss(60 * flow_l_s, 26.04, 4) + loss(60 * flow_l_s, 19.94, 30)

    flow = 60 * zero_of(lambda flow: 42 - 12 * flow - (15.8 + 1) - lost(flow))
    assert checks(result, "v_max_impulsion_m_s") == {"Bomba": (speed(flow, 19.94), 3)}


def from_a_well(folder, depth, altitude=100, cota_m=0):
    well = {"tipo": "pozo", "nudo": "A", "nivel_dinamico_m": depth, "cota_m": cota_m}
    reaches = [reach("A", "B", 38, cota_m + 7.5, dn_mm=25, qi_l_min=140)]
    return calculated(folder, water(reaches, fuente=well, bomba={}), altitude=altitude)["pumps"]


def test_a_shallow_well_gets_a_vertical_suction_with_its_foot_valve(tmp_path):
    result = from_a_well(tmp_path, 4.3)
    expect(result["valores"], sumergible=False, altura_m=20 + 4.3 + loss(FLOW, 26.04, 4.3 + 2, 1.75 + 0.9))


def test_a_deep_well_gets_a_submersible_pump_and_a_riser_above_bresses_bore(tmp_path):
    values = from_a_well(tmp_path, 31)["valores"]
    metres = 20 + 31 + loss(FLOW, 50.42, 33, 2.5 + 0.9)  # Bresse's is 38.4 mm
    expect(
        values,
        sumergible=True,
        profundidad_m=33,
        altura_m=metres,
        holgura_cierre_m=110 / 1.5 - 1.2 * metres - 2,
    )


@pytest.mark.parametrize(("level", "altitude"), [(1290, 1000), (1310, 1310)])
def test_a_pump_far_over_the_stated_altitude_has_the_air_of_its_level(tmp_path, level, altitude):
    air = from_a_well(tmp_path, 2.3, 1000, level)["valores"]["presion_atmosferica_mca"]
    assert air == pytest.approx(10.33 * (1 - 0.0065 * altitude / 288.15) ** 5.256, abs=1e-3)


def test_a_straight_curve_asks_for_most_power_at_half_its_shut_off_head():
    curve = PumpCurve([(0, 40), (2, 20)])
    assert hardest_point(curve, 0.5, 3.5) == pytest.approx((2, 20))
    assert hardest_point(curve, 0.3, 1.4) == pytest.approx((1.4, 26))


@pytest.mark.parametrize(
    ("zone", "curve", "most"),
    [
        ({}, [], math.floor((66.4 - 1.4 + LIFT) / 1.2 - LIFT)),
        ({"hidroneumatico": True}, [], 66 - 10),
        ({"hidroneumatico": True, "presion_parada_mca": 45}, [], 45 - 5),
        ({}, CURVE, math.floor(42 - 12 * 46 / 60 - LIFT - 1)),
    ],
    ids=["by its shut-off", "by its stop", "half a band under a stated stop", "by its curve"],
)
def test_the_most_that_a_pump_may_start_at(zone, curve, most):
    """The lowest fixture is 3.6 m under it, so 66.4 mca at the pump are its 70."""
    pumping = Pumping(aspiracion_m=LIFT, variacion_m=1.4, curva=curve)
    zone = Zone(nudo="A", cota_m=11.9, presion_mca=None, bombeo=pumping, **zone)
    reaches = [
        reach("A", "B", level=8.3),
        reach("B", "C", level=15),
        reach("B", "R", reductora_mca=20),
        reach("R", "S"),
    ]
    links = [SupplyLink(SupplyReach(**row), zone, 0, False, False, outlets=["WC"]) for row in reaches]
    assert most_pressure(Sheet("network", "chile"), zone, links, 46) == most


@pytest.mark.parametrize(("length", "dn"), [(360, 25), (385, 32)])
def test_a_pipe_is_widened_before_the_pump_has_to_give_too_much(tmp_path, length, dn):
    """10 m up, the fixtures allow a start of 65 mca, which leaves 48 m to lose: 372 m of DN 25."""
    result = boosted(tmp_path, reaches=[reach("A", "B", length, 21.9, qi_l_min=140)])["network"]
    assert rows(result)["A-B"]["dn_mm"] == dn


@pytest.mark.parametrize(
    ("stop", "start", "rule"), [(31, 20, "La necesaria"), (33, 21, "La menor que admite")]
)
def test_a_blank_start_stays_within_the_band_of_a_stated_stop(tmp_path, stop, start, rule):
    network = boosted(tmp_path, hidroneumatico={"presion_parada_mca": stop})["network"]
    expect(network["valores"], presion_fuente_mca=start)
    assert next(row["valor"] for row in network["supuestos"] if row["nombre"] == "presion_mca").startswith(
        rule
    )
