"""What an early stage, or a neighbour's water, asks of pipes, pumps and tanks."""

import pytest
from scipy.optimize import brentq

from sanidoc import api

from town_water import column, failures, hazen_williams, network, node, project, reach, solved

PART = {"nombre": "Parte", "tipo": "parte_agua_potable", "modelo": "AP"}
PARTS = PART | {"codigo": "E1", "etapa": "1"}, PART | {"codigo": "E2", "etapa": "2"}
MODEL = {"tipo": "modelo_agua_potable"}


def tank(name, floor):
    return {"nudo": name, "cota_m": floor, "nivel_max_m": 3}


def test_one_main_to_the_tank_loads_the_pipes_more_than_two(tmp_path):
    """The pump gives H = 96 - Q² / 6. In the second stage the same main is laid again beside the first."""
    reaches = [reach("A", "TK", 1500, parte="E1"), reach("A", "TK", 1500, tramo="Otra", parte="E2")]
    pump = {"bombas": [{"desde": "R", "hasta": "A", "curva": "c", "parte": "E1"}]}
    pump["curvas"] = [{"curva": "c", "caudal_l_s": 12, "altura_m": 72}]
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 10}, tank("TK", 50)]
    model = network([node("A", 5, 1)], reaches, fuentes=sources, own=MODEL, **pump)
    found = api.check(project(tmp_path, model, *PARTS)).results["AP"]["network"]
    filling = brentq(lambda q: 106 - q**2 / 6 - hazen_williams(1500, q, 96.8) - 53, 0, 24)
    pressure = 106 - filling**2 / 6 - 5
    assert failures(found)["ap_presion_bombeo_max", "A en etapa 1"]["valor"] == pytest.approx(
        pressure, abs=0.01
    )
    assert column(found, "presion_max_mca", "tramos")["A-TK"] == pytest.approx(pressure, abs=0.01)
    most = brentq(lambda q: 106 - q**2 / 6 - hazen_williams(1500, (q - 1) / 2, 96.8) - 50, 1, 24)
    assert found["tablas"]["bombas"][0]["q_mayor_l_s"] == pytest.approx(most, abs=0.01)
    assert [row["etapa"] for row in found["tablas"]["sin_alimentacion"]] == [
        "horas sin alimentación de TK",
        "etapa 1, horas sin alimentación de TK",
    ]


def test_a_stage_has_its_own_sectors_and_hydrants(tmp_path):
    """The only hydrant comes with the second stage. The sector Dos peaks in 2030, at 6 L/s."""
    flows = (("Uno", 2030, 3), ("Uno", 2032, 5), ("Dos", 2030, 6), ("Dos", 2032, 4.5))
    years = [{"sector": s, "anio": year, "poblacion": 900, "q_max_horario_l_s": q} for s, year, q in flows]
    nodes = [
        node("A", 0, 1, sector="Uno"),
        node("B", 0, 2, sector="Dos"),
        node("C", 0, 1, sector="Dos", grifo=True),
    ]
    reaches = [reach("R", "A", parte="E1"), reach("A", "B", parte="E1"), reach("B", "C", parte="E2")]
    model = network(nodes, reaches, own=MODEL | {"demanda": {"anios": years}})
    found = api.check(project(tmp_path, model, *PARTS)).results["AP"]["network"]
    stages = {row["etapa"]: row["q_max_horario_l_s"] for row in found["tablas"]["etapas"]}
    assert stages == pytest.approx({"etapa 1": 5 + 4.5 * 2 / 3, "año 2030": 9})
    assert failures(found)["ap_grifos_suficientes", "A en etapa 1"]["valor"] == 0


def test_the_exported_fire_is_not_chosen_by_a_node_that_a_valve_holds(tmp_path):
    """B stays at its setting, which is the lowest pressure, in every fire. D is next, in its own."""
    nodes = [node("A", 20), node("B", 20), node("C", 0, grifo=True), node("D", 0, grifo=True)]
    reaches = [reach("R", "A", 20, 200), reach("B", "C", 20), reach("B", "D", 150)]
    valve = {"desde": "A", "hasta": "B", "dn_mm": 100, "consigna_mca": 16}
    found = solved(tmp_path, network(nodes, reaches, 70, valvulas=[valve]))
    assert found["valores"]["grifos_exportados"] == ["D"]


def test_each_vertex_is_a_bend_of_its_own_angle(tmp_path):
    vertices = [{"tramo": "R-A", "x_m": x, "y_m": y} for x, y in ((40, 0), (70, 30))]
    source = {"nudo": "R", "tipo": "embalse", "cota_m": 50, "x_m": 0, "y_m": 0}
    model = network([node("A", x_m=40, y_m=60)], [reach("R", "A", 125)], fuentes=[source], vertices=vertices)
    assert column(solved(tmp_path, model), "desvios_grados", "tramos") == {"R-A": [45, 90]}


def test_a_lower_zone_that_its_own_tank_serves_asks_nothing_of_the_upper_one(tmp_path):
    """The reducing valve is for emergencies, and stays shut. A draws 6 L/s on the peak day, and B 4."""
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 99}, tank("T1", 80), tank("T2", 40)]
    reaches = [reach("R", "T1", 900), reach("T1", "A"), reach("T2", "B")]
    valve = {"desde": "A", "hasta": "B", "dn_mm": 80, "consigna_mca": 10}
    model = network([node("A", 40, 9), node("B", 10, 6)], reaches, fuentes=sources, valvulas=[valve])
    found = solved(tmp_path, model)
    upper = next(row for row in found["tablas"]["fuentes"] if row["nudo"] == "T1")
    assert upper["q_alimentacion_requerido_l_s"] == pytest.approx(6, abs=0.01)
    assert any("la alimentación de T2," in row["texto"] for row in found["avisos"])
