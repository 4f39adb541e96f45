"""The night in which a tank fills, the hours in which a well must stop, and what each stage leaves open."""

import math

import pytest
from scipy.optimize import brentq

from sanidoc import api
from sanidoc.systems.town_water.network import sizing

from town_water import column, failures, hazen_williams, network, node, project, reach

TK = {"nudo": "TK", "cota_m": 96, "nivel_max_m": 4}
TANK = {"codigo": "TK", "nombre": "Estanque", "tipo": "estanque_agua_potable", "modelo": "AP"}
BORE_125, BORE_160 = 110.2, 141.0
DAY, PEAK = 12, 18  # L/s
DEMAND = {"demanda": {"anios": [{"anio": 2045, "poblacion": 3000, "q_max_diario_l_s": DAY}]}}
YEARS = [{"anio": year, "poblacion": 3000, "q_max_diario_l_s": q} for year, q in ((2025, 8), (2045, DAY))]
STAGED = {"tipo": "modelo_agua_potable", "demanda": {"anios": YEARS}}
PART = {"nombre": "Parte", "tipo": "parte_agua_potable", "modelo": "AP"}
PARTS = PART | {"codigo": "E1", "etapa": "1"}, PART | {"codigo": "E2", "etapa": "2", "anio_servicio": 2036}


def results(folder, *subprojects):
    return api.check(project(folder, *subprojects)).results


def speed(flow, bore):
    return flow / 1000 / (math.pi * (bore / 1000) ** 2 / 4)


def well(flow, dn=125, own=DEMAND, **main):
    """The well W feeds the town A, and the tank floats 900 m beyond it."""
    nodes = [node("W", 38, -flow, sin_servicio=True), node("A", 40, 1, grifo=True)]
    return network(
        nodes, [reach("W", "A", 70, 200, **main), reach("A", "TK", 900, dn)], fuentes=[TK], own=own
    )


@pytest.fixture(scope="module", params=[False, True], ids=["open", "check valve"])
def large_well(request, tmp_path_factory):
    return results(tmp_path_factory.mktemp("well"), well(25, retencion=request.param), TANK)


def test_a_well_raises_the_streets_while_it_fills_the_tank(large_well):
    found = large_well["AP"]["network"]
    pressure = pytest.approx(100 - 40 + hazen_williams(900, 25, BORE_125), abs=0.06)
    assert failures(found)["ap_presion_bombeo_max", "A"]["valor"] == pressure
    assert column(found, "presion_llenado_mca")["A"] == pressure
    assert column(found, "presion_estatica_mca")["A"] == pytest.approx(60, abs=0.01)


def test_the_tanks_main_carries_the_whole_well_at_night(large_well):
    fast = failures(large_well["AP"]["network"])["ap_v_max_m_s", "A-TK en llenado nocturno"]
    assert fast["valor"] == pytest.approx(speed(25, BORE_125), abs=0.001)


def test_the_inlet_and_the_overflow_take_the_whole_well(large_well):
    pipes = {row["tuberia"]: row for row in large_well["TK"]["tanks"]["tablas"]["interconexiones"]}
    assert [pipes[name]["caudal_l_s"] for name in ("Entrada", "Rebalse")] == pytest.approx([25, 25])


def test_the_tank_serves_alone_while_a_large_well_rests(large_well):
    (row,) = large_well["AP"]["network"]["tablas"]["sin_alimentacion"]
    assert row["detenidas"] == ["W"]
    assert row["presion_max_horario_mca"] == pytest.approx(56 - hazen_williams(900, PEAK, BORE_125), abs=0.03)
    assert row["presion_incendio_mca"] == pytest.approx(
        56 - hazen_williams(900, DAY + 16, BORE_125), abs=0.07
    )


def test_a_well_is_no_dead_end(large_well):
    found = large_well["AP"]["network"]
    source = next(row for row in found["tablas"]["nudos"] if row["nudo"] == "W")
    assert (source["aporte_l_s"], source.get("pieza"), found["tablas"]["machones"]) == (25, None, [])
    assert [row["sin_verificar"] for row in found["avisos"] if row["regla"] == "aporte_sin_curva"] == [True]


@pytest.mark.parametrize(("flow", "rests"), [(12.5, False), (12.6, True)])
def test_a_well_rests_if_it_brings_the_peak_day_in_23_hours(flow, rests, tmp_path):
    """12 L/s for 24 h are 12.52 L/s for 23 h. The tank needs no subproject."""
    assert bool(results(tmp_path, well(flow))["AP"]["network"]["tablas"]["sin_alimentacion"]) == rests


def test_the_main_is_sized_for_the_night(tmp_path, monkeypatch):
    monkeypatch.setattr(sizing, "_EFFORT_PER_REACH", 60)
    found = results(tmp_path, well(31, dn=None))["AP"]["network"]
    bores = [row["d_interior_mm"] for row in found["tablas"]["candidatos"]]
    enough = [bore for bore in bores if 60 + hazen_williams(900, 31, bore) < 70]
    assert column(found, "d_interior_mm", "tramos")["A-TK"] == min(enough)


def test_a_well_behind_a_check_valve_works_and_rests_in_an_early_stage(tmp_path):
    """Stage 1 ends with a peak day of 10 L/s."""
    model = well(12.2, own=STAGED, retencion=True)
    model["red"]["nudos"].append(node("B", 40, 1))
    model["red"]["tramos"] = [pipe | {"parte": "E1"} for pipe in model["red"]["tramos"]]
    model["red"]["tramos"].append(reach("A", "B", parte="E2"))
    tables = results(tmp_path, model, *PARTS)["AP"]["network"]["tablas"]
    (running,), (resting,) = tables["etapas"], tables["sin_alimentacion"]
    assert [row["presion_max_horario_mca"] for row in (running, resting)] == pytest.approx(
        [56 - hazen_williams(900, flow, BORE_125) for flow in (15 - 12.2, 15)], abs=0.03
    )


def test_a_well_sends_all_to_the_tank_that_is_not_yet_full(tmp_path):
    model = well(14)
    model["red"]["fuentes"].append({"nudo": "T2", "cota_m": 95, "nivel_max_m": 4})
    model["red"]["tramos"].append(reach("A", "T2", 300, 160))
    found = results(tmp_path, model)["AP"]["network"]
    assert column(found, "q_llegada_l_s", "fuentes")["TK"] == pytest.approx(14, abs=0.01)
    assert column(found, "presion_llenado_mca")["A"] == pytest.approx(
        60 + hazen_williams(900, 14, BORE_125), abs=0.03
    )


@pytest.mark.parametrize(
    "above", [{"tipo": "embalse", "cota_m": 109}, {"cota_m": 106, "nivel_max_m": 3}], ids=["embalse", "tank"]
)
def test_gravity_brings_more_at_night_than_at_the_peak_hour(above, tmp_path):
    reaches = [reach("R", "A", 700, 125), reach("A", "TK", 300, 160)]
    model = network([node("A", 45, 1)], reaches, fuentes=[above | {"nudo": "R"}, TK], own=DEMAND)
    flow = brentq(lambda q: hazen_williams(700, q, BORE_125) + hazen_williams(300, q, BORE_160) - 9, 1, 50)
    found = results(tmp_path, model)["AP"]["network"]
    assert column(found, "q_llegada_l_s", "fuentes")["TK"] == pytest.approx(flow, abs=0.02)


@pytest.fixture(scope="module")
def stages(tmp_path_factory):
    """Stage 2 goes on from the end E and branches off at B, and builds B's hydrant and the tank T2."""
    nodes = [node("B", 50, 1, grifo=True, parte="E2"), *(node(name, 50, 1) for name in "AEFG")]
    first = [
        reach("TK", "A", dn=200),
        reach("A", "B", dn=200),
        reach("B", "E", dn=125),
        reach("T2", "A", dn=160),
    ]
    second = [reach("E", "F", dn=140, valvula="desde"), reach("B", "G")]
    reaches = [pipe | {"parte": part} for part, pipes in (("E1", first), ("E2", second)) for pipe in pipes]
    model = network(nodes, reaches, fuentes=[TK, TK | {"nudo": "T2"}], own=STAGED)
    later = TANK | {"codigo": "T2", "etapa": "2"}
    return results(tmp_path_factory.mktemp("stages"), model, *PARTS, later)


def pieces(part):
    works = part["network"]["obras"]
    return {(w["elemento"], w["variante"]): w["cantidad"] for w in works if w.get("partida") == "ap_nudo"}


def test_a_stage_builds_its_tees_and_caps_what_it_leaves_open(stages):
    assert pieces(stages["E1"]) == {
        ("A", "Tee DN 200"): 1,
        ("B", "Tee DN 200"): 1,
        ("B (espera a B-G)", "Tapón DN 110"): 1,
        ("E (espera a E-F)", "Tapón DN 125"): 1,
        ("T2 (espera a T2)", "Tapón DN 160"): 1,
    }
    assert pieces(stages["E2"]) == {("F", "Tapón DN 140"): 1, ("G", "Tapón DN 110"): 1}


def test_a_stages_cap_has_its_block(stages):
    """PN10 is 102 mca, and is tested at 1.3 times that."""
    blocks = stages["E1"]["network"]["tablas"]["machones"]
    assert {row["dn_mm"]: row["empuje_kgf"] for row in blocks if row["pieza"] == "Tapón"} == pytest.approx(
        {dn: 1.3 * 102 * 1000 * math.pi * (dn / 1000) ** 2 / 4 for dn in (110, 125, 160)}, rel=0.001
    )
