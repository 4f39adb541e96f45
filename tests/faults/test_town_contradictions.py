"""Two inputs of a town that contradict each other, and a permit that leaves part of the works out."""

import pytest

from sanidoc import api

from sewage_support import calculated, network, reach, write

YEARS = [{"anio": 2025, "poblacion": 1000}, {"anio": 2045, "poblacion": 3000}]
DEMAND = {
    "anios": YEARS,
    "dotacion_l_hab_dia": 200,
    "perdidas_pct": 0,
    "factor_diario": 1.2,
    "factor_horario": 1.5,
}


def warnings(result):
    return {row["regla"]: row["texto"] for row in result["avisos"]}


def town(demand=None, **fields):
    """A valve at level 38 is set to 38 mca at the peak hour, which the tank at 80 cannot give through 2 km."""
    valve = {"desde": "A", "hasta": "B", "tipo": "reductora", "dn_mm": 150, "consigna_mca": 15}
    red = {
        "reparto": "arranques",
        "fuentes": [{"nudo": "TK", "cota_m": 78, "nivel_max_m": 4, "nivel_dinamico_m": 2}],
        "nudos": [
            {"nudo": "A", "cota_m": 38},
            {"nudo": "B", "cota_m": 38},
            {"nudo": "F", "cota_m": 0, "arranques": 600},
        ],
        "tramos": [
            reach("TK", "A", 2000, dn_mm=125, c_hazen=140),
            reach("B", "F", 10, dn_mm=125, c_hazen=140),
        ],
        "valvulas": [valve | {"consigna_max_horario_mca": 41}],
    }
    water = {"codigo": "AP", "nombre": "Agua", "tipo": "red_agua_potable"}
    return water | {"demanda": DEMAND | (demand or {}), "red": red | fields}


def test_behind_an_open_valve_the_first_year_gives_the_highest_pressure(tmp_path):
    result = calculated(tmp_path, town())["AP"]["network"]
    flow = 1000 * 200 * 1.2 * 1.5 / 86400 / 1000
    lost = 10.667 * 2010 * (flow / 140) ** 1.852 / 0.1102**4.871
    node = next(row for row in result["tablas"]["nudos"] if row["nudo"] == "F")
    assert node["presion_max_mca"] == pytest.approx(80 - lost, abs=0.05) and 80 - lost > 70
    assert result["tablas"]["tramos"][0]["presion_max_mca"] == node["presion_max_mca"]  # B-F
    assert any(row["estado"] == "no_cumple" and row["elemento"] == "F" for row in result["verificaciones"])


def test_a_tank_that_stores_for_fewer_hydrants_than_its_network_opens_is_named(tmp_path):
    tank = {"codigo": "TK", "nombre": "E", "tipo": "estanque_agua_potable", "modelo": "AP"}
    works = town(grifos_simultaneos=3), tank | {"estanque": {"grifos_simultaneos": 1}}
    assert "para 1, y AP abre 3" in " ".join(api.check(write(tmp_path, *works)).input_warnings)


@pytest.mark.parametrize(("typed", "warns"), [(0.3, True), ("0.3 %", False), (30, False)])
def test_losses_typed_as_a_fraction_are_questioned(tmp_path, typed, warns):
    report = api.check(write(tmp_path, town({"perdidas_pct": typed})))
    assert ("Si quiso decir 30 %" in " ".join(report.input_warnings)) == warns


@pytest.mark.parametrize(("mean", "warns"), [(9, True), (2, False)])
def test_a_direct_flows_mean_cannot_pass_its_peak(tmp_path, mean, warns):
    sewer = network({"A": 11, "B": 10}, [reach("A", "B", q_directo_l_s=2, q_directo_medio_l_s=mean)])
    assert ("colector_media_sobre_maximo" in warnings(calculated(tmp_path, sewer)["AS"]["sewer"])) == warns


def folder(code, *elements):
    rows = [{"subproyecto": "AS", "elemento": name, "lugar": "Calle Uno"} for name in elements]
    return {"codigo": code, "nombre": code, "tipo": "tercero", "organismo": "serviu", "tramos": rows}


def test_a_permit_names_the_connections_that_it_leaves_out_and_no_chamber_is_paved_twice(tmp_path):
    sewer = network({"A": 11, "B": 10}, [reach("A", "B", viviendas=12)], terreno={"pavimento": "asfalto"})
    results = calculated(tmp_path, sewer, folder("S1", "A-B", "A"), folder("S2", "A"))
    assert (
        "otros 60,0 m²" in warnings(results["S1"]["terceros"])["conexiones_fuera_de_la_carpeta"]
    )  # 12 × 5 × 1
    assert "en S1 y S2" in warnings(results["AS"]["cubicaciones"])["pavimento_repetido"]
