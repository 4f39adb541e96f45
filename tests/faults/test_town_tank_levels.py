"""Water that is stored too low to serve, and a main that leaves a buried tank."""

import pytest

from sanidoc import api

from town_water import failures, hazen_williams, network, node, project, reach

DEMAND = {"demanda": {"anios": [{"anio": 2045, "poblacion": 3000, "q_max_diario_l_s": 12}]}}
HIGH = {"nudo": "TK", "cota_m": 75, "nivel_max_m": 4}


def tank(code, volume):
    sub = {"codigo": code, "nombre": code, "tipo": "estanque_agua_potable", "modelo": "AP"}
    return sub | {"estanque": {"volumen_m3": volume}}


@pytest.mark.parametrize(
    ("floor", "high", "useful"),
    [(62, 200, 200), (71.5, 150, 150 + 600 / 8), (62, 300, None), (74, 200, None)],
)
def test_a_low_tank_counts_only_where_it_gives_pressure(floor, high, useful, tmp_path):
    """A, at 58, needs a head of 73. The town needs 15 % of 12 L/s for a day, and 16 L/s for 2 h."""
    reaches = [reach("TK", "A", dn=250), reach("T2", "A", dn=250, retencion=True)]
    sources = [HIGH, HIGH | {"nudo": "T2", "cota_m": floor}]
    town = network([node("A", 58, 1, grifo=True)], reaches, fuentes=sources, own=DEMAND)
    found = api.check(project(tmp_path, town, tank("TK", high), tank("T2", 600))).results
    failed = failures(found["T2"]["tanks"]).get(("ap_volumen_con_presion", "Estanque"))
    assert (failed and failed["valor"]) == useful
    if failed:
        assert failed["limite"] == pytest.approx(0.15 * 12 * 86.4 + 16 * 7.2, abs=0.5)


@pytest.mark.parametrize(("ground", "fails"), [(75.6, False), (76.2, True)])
def test_a_main_beside_a_tank_is_checked_at_its_crown(ground, fails, tmp_path):
    nodes = [node("S", ground, sin_servicio=True), node("A", 40, 5)]
    town = network(nodes, [reach("TK", "S", 10, 125), reach("S", "A")], fuentes=[HIGH], recubrimiento_m=1.1)
    failed = failures(api.check(project(tmp_path, town)).results["AP"]["network"])
    check = failed.get(("ap_presion_conduccion_min_mca", "S"))
    assert bool(check) == fails
    if check:
        assert check["valor"] == pytest.approx(75 - (ground - 1.1) - hazen_williams(10, 5, 110.2), abs=0.01)
