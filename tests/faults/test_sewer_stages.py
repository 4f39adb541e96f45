"""Sewers and stations before the stages that will fill them, and flows whose mean is under their peak."""

import pytest

from sanidoc import api

from sewage_support import calculated, network, reach, rules, station

DEMAND = {"dotacion_l_hab_dia": 200, "habitantes_por_vivienda": 4}
HOUSE_L_S = 4 * 200 * 0.8 / 86400


def street(code, start, end, houses, stage, onward, **levels):
    pipe = reach(start, end, 90, viviendas=houses, **levels)
    ground = {"A": 13, "B": 12, "C": 11, "D": 10}
    return network(
        {start: ground[start], end: ground[end]}, [pipe], code, {end: onward}, demanda=DEMAND, etapa=stage
    )


def town(upper_stage, middle_stage="Etapa 1", **levels):
    return [
        street("ALTA", "A", "B", 320, upper_stage, "MEDIA"),
        street("MEDIA", "B", "C", 20, middle_stage, "BAJA"),
        street("BAJA", "C", "D", 10, "Etapa 1", "PE", **levels),
        station(etapa="Etapa 1"),
    ]


def warnings(result):
    return {row["regla"]: row["texto"] for row in result["avisos"]}


@pytest.mark.parametrize(("middle_stage", "houses"), [("Etapa 1", 30), ("Etapa 2", 10)])
def test_a_station_holds_the_first_stages_sewage_for_longer(tmp_path, middle_stage, houses):
    result = calculated(tmp_path, *town("Etapa 3", middle_stage))["PE"]
    assert result["demand"]["valores"]["q_medio_inicial_l_s"] == pytest.approx(houses * HOUSE_L_S, abs=1e-6)
    minutes = result["pumps"]["valores"]["retencion_min"] * 350 / houses
    assert f"es de {minutes:.0f} min" in warnings(result["pumps"])["planta_retencion_por_etapas"]
    assert "planta_retencion_inicial" not in warnings(result["pumps"])


def test_works_of_one_stage_have_no_such_warning(tmp_path):
    result = calculated(tmp_path, *town("Etapa 1"))["PE"]
    assert "q_medio_inicial_l_s" not in result["demand"]["valores"]
    assert "planta_retencion_por_etapas" not in warnings(result["pumps"])


@pytest.mark.parametrize(("middle_stage", "critical"), [("Etapa 1", 3), ("Etapa 2", 6)])
def test_a_reach_is_a_starter_until_the_network_above_it_is_built(tmp_path, middle_stage, critical):
    levels = {"dn_mm": 200, "radier_inicial_m": 8, "pendiente": 0.005}
    result = calculated(tmp_path, *town(middle_stage, middle_stage, **levels))["BAJA"]["sewer"]
    (row,) = result["tablas"]["tramos"]
    assert row["pendiente_critica"] == pytest.approx(critical / 1000)
    assert ("colector_pendiente_min" in rules(result)) == (critical > 5)


def test_the_least_flow_is_that_of_the_first_stage(tmp_path):
    """A cañería's least flow is its mean."""
    works = town("Etapa 2", "Etapa 2")
    works[2] = street("BAJA", "C", "D", 40, "Etapa 1", "PE", clase="caneria")
    (row,) = calculated(tmp_path, *works)["BAJA"]["sewer"]["tablas"]["tramos"]
    assert (row["q_minimo_l_s"], row["q_medio_l_s"]) == pytest.approx((40 * HOUSE_L_S, 380 * HOUSE_L_S))


def test_a_direct_flows_mean_reaches_the_station(tmp_path):
    pipe = reach("C", "D", 90, viviendas=10, q_directo_l_s=6, q_directo_medio_l_s=1.5)
    sewer = network({"C": 11, "D": 10}, [pipe], outlets={"D": "PE"}, demanda=DEMAND)
    values = calculated(tmp_path, sewer, station())["PE"]["demand"]["valores"]
    assert values["q_medio_l_s"] == pytest.approx(1.5 + 10 * HOUSE_L_S) and values["q_diseno_l_s"] > 6


MODEL = """[OPTIONS]
FLOW_UNITS LPS
[JUNCTIONS]
A 10 2
B 9 2
W 8.5 2
[OUTFALLS]
C 8 FREE
[CONDUITS]
L1 A B 90 0.011 0 0
L2 W C 45 0.011 0 0
[ORIFICES]
O B W SIDE 0 0.6
[XSECTIONS]
L1 CIRCULAR 0.2 0 0 0
L2 CIRCULAR 0.2 0 0 0
[DWF]
A FLOW 1.2 DAY
B FLOW 0.8 DAY
[INFLOWS]
W FLOW RAIN FLOW 1 2
[TIMESERIES]
RAIN 0 0 1 0.9 2 0.6
[PATTERNS]
DAY HOURLY 4
"""


def test_an_imported_model_keeps_its_mean_beside_its_peak(tmp_path):
    """One hour at 4 and 23 at 1 average 1.125; the series, doubled, peaks at 1.8 and averages 1."""
    (tmp_path / "m.inp").write_text(MODEL, encoding="utf-8")
    api.import_model(tmp_path / "m.inp", tmp_path / "p")
    rows = api.check(tmp_path / "p").results["AS"]["sewer"]["tablas"]["tramos"]
    flows = [flow for row in rows for flow in (row["q_diseno_l_s"], row["q_medio_l_s"])]
    assert flows == pytest.approx([1.2 * 4, 1.2 * 1.125, 2 * 4 + 1.8, 2 * 1.125 + 1])
