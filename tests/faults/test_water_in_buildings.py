"""Small buildings whose water supply once came out wrong in silence, each with its right result."""

import math
import shutil
from functools import cache
from pathlib import Path

import pytest

from sanidoc import api

from buildings import failures, rows
from support import ROOT, edit, text_of

CASES = Path(__file__).parent / "cases"


def qmp(installed):
    return 1.7391 * installed**0.6891


def gradient(flow_l_min, bore_mm):
    return 676.745 * flow_l_min**1.751 / bore_mm**4.753


@cache
def case(name):
    return api.check(CASES / name).results["AP"]


def changed(name, folder, *pairs):
    shutil.copytree(CASES / name, folder / name)
    for old, new in pairs:
        edit(folder / name / "proyecto.yaml", old, new)
    return api.check(folder / name).results["AP"]


def failed(results):
    return {rule: check for (rule, _), check in failures(*results.values()).items()}


def measured(results, partida):
    return sum(
        row["cantidad"] for row in results["cubicaciones"]["tablas"]["partidas"] if row["partida"] == partida
    )


def test_a_stated_flow_is_carried_to_the_main():
    network = case("stated-flow-not-carried")["network"]
    assert [row["qmp_l_min"] for row in network["tablas"]["tramos"]] == [120, 120, 120]
    assert (network["valores"]["medidor_caudal_l_min"], network["valores"]["medidor_dn_mm"]) == (120, 38)
    assert not failures(network)


def test_the_pipes_once_chosen_for_the_lost_flow_now_fail(tmp_path):
    results = changed("stated-flow-not-carried", tmp_path, ("largo_m: 30,", "largo_m: 30, dn_mm: 25,"))
    assert rows(results["network"])["M-A"]["h_friccion_m"] == pytest.approx(30 * gradient(120, 22))
    assert failed(results)["presion_min_red_mca"]["valor"] < -15


def test_a_counted_module_is_repeated():
    results = case("module-count-ignored")
    assert results["demand"]["valores"]["qi_l_min"] == 80
    assert rows(results["network"])["Matriz-A"]["qmp_l_min"] == pytest.approx(35.6, abs=0.05)
    assert measured(results, "tuberia_agua_domiciliaria") == 20 + 4 * (2 + 2)
    assert measured(results, "artefacto") == 8
    assert measured(results, "llave_de_paso_domiciliaria") == 4 + 1  # each cabin's, and the main one


def test_a_flush_valve_in_a_lump_keeps_its_flow():
    results = case("flush-valve-in-lump")
    assert results["demand"]["valores"]["qmp_l_min"] == pytest.approx(110 + qmp(24))
    assert results["network"]["valores"]["medidor_caudal_l_min"] == pytest.approx(110 + qmp(24))
    assert rows(results["network"])["A-B"]["qmp_l_min"] == pytest.approx(qmp(24))


def test_a_meter_outside_the_table_is_checked_as_its_nearest():
    checks = failed(case("meter-too-small"))
    assert (checks["medidor_caudal"]["valor"], checks["medidor_caudal"]["limite"]) == pytest.approx(
        (qmp(600), 80)
    )
    assert (checks["medidor_consumo"]["valor"], checks["medidor_consumo"]["limite"]) == (18, 5)


def test_storage_is_checked_against_the_true_use():
    checks = failed(case("tank-use-mistyped"))
    assert checks["almacenamiento_hospital_min_pct"]["valor"] == pytest.approx(10, abs=0.2)
    assert checks["consumo_estanque"]["limite"] == 0.95 * 15_000


def test_the_start_flow_is_an_input(tmp_path):
    assert failed(case("stop-flow-above-start"))["caudal_parada"]["limite"] == pytest.approx(qmp(18))
    results = changed("stop-flow-above-start", tmp_path, ("ciclo_min", "caudal_partida_l_min: 29, ciclo_min"))
    assert results["pumps"]["valores"]["volumen_hidroneumatico_l"] == pytest.approx(23.97, abs=0.005)
    assert not failed(results)


@pytest.mark.parametrize("depth", [6, 60])
def test_a_well_gets_the_pump_that_lifts_its_water(tmp_path, depth):
    results = changed("well-level-ignored", tmp_path, ("nivel_dinamico_m: 60", f"nivel_dinamico_m: {depth}"))
    (pump,) = results["pumps"]["tablas"]["pozo"]
    speed = 25 / 60_000 / (math.pi * 0.0284**2 / 4)  # 6000 L in 4 h, in DN 32
    head = 10 + depth + (depth + 2) * gradient(25, 28.4) + (2.5 + 0.9) * speed**2 / 19.62
    assert pump["altura_m"] == pytest.approx(head)
    assert pump["potencia_requerida_hp"] == pytest.approx(9.81 * 25 / 60 * head / 0.5 / 745.7)
    assert measured(results, "bomba_sumergible_domiciliaria") == 2
    assert measured(results, "tuberia_agua_domiciliaria") == 30 + 30 + depth + 2
    assert measured(results, "control_llenado_domiciliario") == 1
    assert results["presupuesto"]["valores"]["completo"] and not failed(results)


def test_a_deep_well_gets_a_submersible_pump_and_its_riser():
    results = case("deep-well")
    assert results["pumps"]["valores"]["columna"]["largo_m"] == 47
    assert (measured(results, "bomba_sumergible_domiciliaria"), measured(results, "bomba_centrifuga")) == (
        2,
        0,
    )
    assert not failed(results)


def test_a_surface_pump_over_a_deep_well_fails(tmp_path):
    results = changed("deep-well", tmp_path, ("bomba: {}", "bomba: {succion: {largo_m: 46, dn_mm: 63}}"))
    assert failed(results)["npsh_bomba"]["valor"] == pytest.approx(10.21 - 0.24 - 45, abs=0.05)


def test_the_height_rules_apply_to_a_tower_with_no_storeys_stated():
    results = case("tower-without-storeys")
    assert failed(results)["red_humeda"]["limite"] == 8  # 21 m are seven storeys over the first
    assert failed(results)["almacenamiento_min_pct"]["valor"] == 0
    assert "red_seca" in {warning["regla"] for warning in results["demand"]["avisos"]}


def test_a_school_needs_a_hose_reel_on_each_floor():
    check = failed(case("school"))["red_humeda"]
    assert (check["valor"], check["limite"]) == (0, 2)


def test_a_pump_is_checked_where_it_runs():
    results = case("pump-runs-elsewhere")
    checks = failed(results)
    assert results["pumps"]["tablas"]["elevaciones"][0]["caudal_operacion_l_s"] == pytest.approx(
        1.39, abs=0.005
    )
    assert checks["v_max_impulsion_m_s"]["valor"] == pytest.approx(3.66, abs=0.005)
    assert checks["npsh_bomba"]["valor"] == pytest.approx(-5.8, abs=0.05)
    assert (checks["potencia_bomba"]["valor"], checks["potencia_bomba"]["limite"]) == pytest.approx(
        (0.5, 1.44), abs=0.005
    )


def test_pipes_and_motor_follow_a_pump_that_some_choice_suits(tmp_path):
    weaker = [
        ("altura_m: 48", "altura_m: 36"),
        ("altura_m: 44", "altura_m: 26"),
        ("altura_m: 32", "altura_m: 6"),
    ]
    results = changed("pump-runs-elsewhere", tmp_path, *weaker)
    (lift,) = results["pumps"]["tablas"]["elevaciones"]
    assert lift["caudal_operacion_l_s"] > 1.5 * lift["caudal_l_s"]
    assert lift["succion"]["dn_mm"] > 25 and lift["potencia_adoptada_hp"] > 0.5
    assert not failed(results)


def test_a_pipe_over_its_class_fails_and_is_tested_above_its_working_pressure():
    results = case("pipe-over-its-class")
    check = failures(results["network"])["clase_tuberia_trabajo", "S-R"]
    assert (check["valor"], check["limite"]) == pytest.approx((151.2 - 5, 101.97))
    assert rows(results["network"], "clases")["S-R"]["prueba_mca"] == pytest.approx(1.5 * 146.2)
    assert ("clase_tuberia_trabajo", "Bombeo, impulsión") in failures(results["pumps"])


@pytest.mark.slow
def test_a_pump_that_fills_a_tank_gets_its_level_control(tmp_path):
    results = case("pump-never-stops")
    assert measured(results, "control_llenado_domiciliario") == 1
    assert results["tanks"]["tablas"]["estanques"][0]["cota_partida_m"] == pytest.approx(12 + 1.2 / 4)
    api.build(CASES / "pump-never-stops", tmp_path)
    assert "impulsa el caudal de llenado, 8,33 L/min" in text_of(tmp_path / "AP" / "CAS-AP-MEM.docx")
    assert "Control de llenado del estanque" in text_of(tmp_path / "AP" / "CAS-AP-ETE.docx")


def test_washing_machines_and_flush_valves_are_known_in_chile():
    demand = case("washing-machine")["demand"]
    assert demand["valores"]["qmp_l_min"] == pytest.approx(110 + qmp(15 + 15))
    assert "artefactos_propios" in {row["nombre"] for row in demand["supuestos"]}


def test_the_restaurant_has_a_heater_and_a_stop_valve_for_each_room():
    results = api.check(ROOT / "config" / "restaurante").results["AP"]
    assert measured(results, "calefon") == 1
    assert measured(results, "llave_de_paso_domiciliaria") == 5 + 3  # five rooms, three with hot water


@pytest.mark.slow
def test_a_summary_prints_the_power_that_governs(built):
    # At its stop pressure: 31.85 L/min at 23 m with an efficiency of 0.4 are 0.40 HP, against 0.19 at its start.
    assert "0,5 HP (requerida: 0,40 HP)" in text_of(next(built("huechupin").glob("AP/*-MEM.docx")))
