import math

import pytest

from sanidoc import api

from sewage_support import profile, station
from support import problems, text_of
from town_water import failures, hazen_williams, network, node, project, reach

YEARS = [
    {"anio": 2020, "poblacion": 2000, "q_max_diario_l_s": 10},
    {"anio": 2030, "poblacion": 5000, "q_max_diario_l_s": 30},
]


def tank(shape, code="TK", **more):
    source = {} if "modelo" in more else {"demanda": {"anios": YEARS}}
    return {
        "codigo": code,
        "nombre": code,
        "tipo": "estanque_agua_potable",
        "estanque": shape,
        **source,
        **more,
    }


def town(**own):
    return network([node("A", 0, 1)], [reach("R", "A", dn=250)], own={"demanda": {"anios": YEARS}, **own})


def test_a_small_tank_fails_from_the_year_that_it_falls_short(tmp_path):
    # 12.96 Q + 7.2 Q passes 500 m³ at 24.8 L/s; the flow is 24 in 2027 and 26 in 2028.
    result = api.check(project(tmp_path, tank({"volumen_m3": 500}))).results["TK"]["tanks"]
    assert (result["valores"]["suficiente_hasta"], result["valores"]["anio_nuevo_estanque"]) == (2027, 2028)
    assert [element for _, element in failures(result)] == ["2028", "2029", "2030"]


def test_a_blank_tank_gets_its_size_year_and_dimensions(tmp_path):
    old = tank({"volumen_m3": 500, "existente": True}, "VIEJO", modelo="AP")
    report = api.check(project(tmp_path, town(), old, tank({}, modelo="AP")))
    values = report.results["TK"]["tanks"]["valores"]
    assert (values["volumen_m3"], values["anio_servicio"]) == (150, 2028)  # 604.8 - 500, rounded up
    assert 0 <= values["ancho_m"] - math.sqrt(4 * 150 / (math.pi * 4)) < 0.1
    assert report.passes
    quantities = report.results["TK"]["cubicaciones"]["tablas"]["partidas"]
    assert [row["cantidad"] for row in quantities if row["partida"] == "ap_prueba"] == [4 * 15]
    assert "Estanque" not in [
        w["elemento"] for w in report.results["VIEJO"]["tanks"]["obras"] if w["obra"] == "estructura"
    ]


def test_a_tank_takes_its_models_hydrants(tmp_path):
    folder = project(tmp_path, town(criterios={"ap_grifo_l_s": 32}), tank({}, modelo="AP"))
    assert api.check(folder).results["TK"]["tanks"]["valores"]["incendio_m3"] == pytest.approx(32 * 7.2)


def filled_by_a_station(folder, outlet=50, target="TK"):
    main = {"dn_mm": 225, "k": 0, "perfil": profile((0, 8.5), (1000, outlet))}
    pumps = station(
        main=main, fluido="agua_potable", descarga={"subproyecto": target}, bombas={"en_servicio": 2}
    )
    return project(folder, tank({"horas_alimentacion": 18, "cota_radier_m": 46}), pumps)


@pytest.mark.slow
def test_a_pumped_tank_regulates_its_idle_hours_and_gives_its_station_the_flow(tmp_path):
    folder = filled_by_a_station(tmp_path / "p")
    report = api.check(folder)
    assert report.results["TK"]["tanks"]["valores"]["regulacion_m3"] == pytest.approx(30 * 6 * 3.6)
    pumps = report.results["PE"]["pumps"]["valores"]
    assert pumps["q_diseno_l_s"] == 30 * 24 / 18
    head = 50 - pumps["pozo"]["nivel_medio_m"] + hazen_williams(1000, 40, 198.2)
    assert pumps["altura_total_m"] == pytest.approx(head, rel=0.001)
    assert report.passes and pumps["ariete"]["protegida"] and pumps["npsh_disponible_m"] > 0
    api.build(folder, tmp_path / "out", only=["PE"])
    assert "El estanque TK necesita hasta 40,00 L/s" in text_of(tmp_path / "out" / "PE" / "T-PE-MEM.pdf")


def test_a_main_must_reach_the_water_of_a_tank_that_exists(tmp_path):
    low = api.check(filled_by_a_station(tmp_path, outlet=47)).results["PE"]["pumps"]
    assert [rule for rule, _ in failures(low)] == ["impulsion_sobre_estanque"]
    assert "no existe" in problems(filled_by_a_station(tmp_path, target="TQ"))[0]


def test_two_blank_volumes_are_refused(tmp_path):
    folder = project(tmp_path, town(), tank({}, "T1", modelo="AP"), tank({}, "T2", modelo="AP"))
    assert "Solo uno de los dos" in problems(folder)[0]


def test_each_tank_answers_for_the_years_until_the_next(tmp_path):
    old = tank({"volumen_m3": 500, "existente": True}, "VIEJO", modelo="AP")
    new = tank({"volumen_m3": 50, "anio_servicio": 2029}, modelo="AP")
    results = api.check(project(tmp_path, town(), old, new)).results
    # 20.16 Q is 524 m³ in 2028, 564 in 2029 and 605 in 2030.
    assert [year for _, year in failures(results["VIEJO"]["tanks"])] == ["2028"]
    assert [year for _, year in failures(results["TK"]["tanks"])] == ["2029", "2030"]
