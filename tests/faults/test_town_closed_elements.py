"""What is closed in a town's model is still built, and will be pressurised or run."""

import pytest

from sanidoc import api

from town_water import column, failures, hazen_williams, network, node, project, reach, solved


def two_zones(**boundary):
    """V stands at a head of 154 m, and B at 102 m."""
    sources = [{"nudo": name, "tipo": "embalse", "cota_m": head} for name, head in (("R", 154), ("S", 102))]
    reaches = [reach("R", "V"), reach("S", "B"), reach(tramo="X", **boundary)]
    return network([node("V", 85, 1), node("B", 42, 1)], reaches, fuentes=sources)


@pytest.mark.parametrize(("valve", "pressure"), [("hasta", 154 - 42), (None, 154 - 42), ("desde", 154 - 85)])
def test_a_closed_street_holds_the_head_of_its_open_end(valve, pressure, tmp_path):
    result = solved(tmp_path, two_zones(start="V", end="B", cerrado=True, valvula=valve))
    assert column(result, "presion_max_mca", "tramos")["X"] == pytest.approx(pressure, abs=0.02)
    broken = {rule for rule, element in failures(result) if element == "X"}
    assert broken == ({"ap_presion_nominal", "ap_presion_estatica_max_mca"} if pressure > 102 else set())


def test_a_shut_check_valve_holds_the_head_beyond_it(tmp_path):
    result = solved(tmp_path, two_zones(start="B", end="V", retencion=True))
    assert column(result, "presion_max_mca", "tramos")["X"] == pytest.approx(154 - 42, abs=0.02)


def boosted(head, **standby):
    pumps = [
        {"tramo": "B1", "desde": "A", "hasta": "P", "curva": "c"},
        {"tramo": "B2", "desde": "A", "hasta": "P", "curva": "r", "cerrado": True, **standby},
    ]
    curves = [{"curva": name, "caudal_l_s": 5, "altura_m": lift} for name, lift in (("c", 30), ("r", head))]
    nodes = [node("A", 10), node("P", 10, sin_servicio=True), node("H", 50, 5)]
    return network(nodes, [reach("R", "A"), reach("P", "H")], bombas=pumps, curvas=curves)


def test_a_weak_standby_fails_the_least_pressure(tmp_path):
    """50 + 8 - 50 m, less the friction of both pipes."""
    check = failures(solved(tmp_path, boosted(8)))["ap_presion_min_mca", "H en marcha de B2 por B1"]
    assert check["valor"] == pytest.approx(8 - hazen_williams(200, 5, 96.8), abs=0.15)


def test_a_strong_standby_bursts_the_pipe(tmp_path):
    check = failures(solved(tmp_path, boosted(90)))["ap_presion_nominal", "P-H"]
    assert check["valor"] == pytest.approx(50 + 4 / 3 * 90 - 10, abs=0.1)


@pytest.mark.parametrize(("head", "speed", "works"), [(30, 1, True), (32, 1, True), (30, 0.6, False)])
def test_a_standby_runs_at_its_own_speed(head, speed, works, tmp_path):
    result = solved(tmp_path, boosted(head, velocidad=speed))
    assert bool(failures(result)) != works
    assert not result["tablas"]["etapas"]


def test_a_standby_fills_its_tank_more_slowly(tmp_path):
    """A curve of one point is 4/3 H (1 - (Q / 2 Q0)²): each pump lifts 30 m at about its own flow."""
    town = boosted(30)
    town["red"]["curvas"][1]["caudal_l_s"] = 2
    town["red"]["fuentes"].append({"nudo": "TK", "cota_m": 80, "nivel_max_m": 3})
    town["red"]["tramos"] = [reach("R", "A", 1), reach("P", "TK", 1), reach("TK", "H")]
    said = {row["regla"]: row["texto"] for row in solved(tmp_path, town)["avisos"]}
    assert "B2 (2,0 L/s, frente a 5,0 de B1)" in said["ap_bomba_reserva_menor"]


@pytest.mark.parametrize("stage", ["E1", "E2"])
def test_a_standby_counts_from_its_own_stage_and_its_part_inherits_its_checks(stage, tmp_path):
    model = boosted(8) | {"tipo": "modelo_agua_potable"}
    red = model["red"]
    for link in (*red["tramos"], *red["bombas"]):
        link["parte"] = stage if link.get("cerrado") else "E1"
    red["nudos"].append(node("Z", 10, 1))
    red["tramos"].append(reach("A", "Z", parte="E2"))
    parts = [
        {
            "codigo": f"E{n}",
            "nombre": "Parte",
            "tipo": "parte_agua_potable",
            "modelo": "AP",
            "etapa": f"Etapa {n}",
        }
        for n in (1, 2)
    ]
    first = api.check(project(tmp_path, model, *parts)).results["E1"]["network"]
    said = [row["texto"] for row in first["avisos"] if row["regla"] == "ap_bomba_reserva"]
    assert ["B1 en Etapa 1" in text for text in said] == [True] * (stage == "E2")
    assert ("ap_presion_min_mca", "H en marcha de B2 por B1") in failures(first)
