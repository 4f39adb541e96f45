"""Town projects with a slip, a contradiction or a missing piece of equipment, which once had no finding."""

import pytest

from sanidoc import api
from sanidoc.norms.criteria import criteria

import town_water
from sewage_support import network, reach, station, write


def said(folder, *subprojects, **top):
    """The text of each warning, by its rule; and those of the inputs, together."""
    report = api.check(write(folder, *subprojects, **top))
    results = [result for own in report.results.values() for result in own.values()]
    found = {row["regla"]: row["texto"] for result in results for row in result["avisos"]}
    return found | {"all": str(report.input_warnings)}


def water(people=600, allowance=150, **demand):
    years = [{"anio": 2025, "poblacion": people / 2}, {"anio": 2045, "poblacion": people}]
    own = {"demanda": {"anios": years, "dotacion_l_hab_dia": allowance, **demand}}
    nodes = [town_water.node("N", 12, arranques=120)]
    return town_water.network(nodes, [town_water.reach("R", "N")], own=own, reparto="arranques")


def sewer(houses=120, demand=None, **fields):
    stated = {"dotacion_l_hab_dia": 150, **(demand or {})}
    return network({"A": 12, "B": 11}, [reach("A", "B", viviendas=houses)], demanda=stated, **fields)


def named(*given, **fields):
    return sewer(*given, red_agua="AP", **fields)


def until(year, factor=1):
    return {"escenarios": [{"anio": year, "factor_poblacion": factor}]}


WET = {"terreno": {"napa_m": 1}}
FLOWS_ONLY = town_water.network([town_water.node("N", 12, 2)], [town_water.reach("R", "N")])
PAIRS = {
    "agree": ([water(), named(demand=until(2045))], None, ""),
    # 150 / 0.9 = 166.7
    "dotación just within": ([water(allowance=166), named()], None, ""),
    "dotación under": ([water(allowance=167), named()], "colector_dotacion_agua", "consumen 167"),
    "network not named": ([water(allowance=350), sewer()], "colector_dotacion_agua", "consumen 350"),
    # 110 / 0.8 x 1.1 = 151.3, and 109 gives 149.9
    "dotación with losses": ([water(allowance=110), named()], None, ""),
    "dotación over": ([water(allowance=109), named()], "colector_dotacion_agua", "consumen 109"),
    "more people": ([water(), named(133)], "colector_poblacion_agua", "665 habitantes"),
    "fewer people, same houses": ([water(670), named()], "colector_poblacion_agua", "abastece a 670"),
    "a part of the town": ([water(), named(60)], None, ""),
    "short horizon": ([water(), named(demand=until(2035))], "colector_horizonte_agua", "de 450 a 600"),
    # 600 x 150 / 86400 = 1.04, and 2 / 1.5 / 1.5 = 0.89
    "flows only": ([FLOWS_ONLY, named()], "colector_poblacion_agua", "1,04 L/s, y AP entrega 0,89"),
    "dry water mains": ([water(), named(**WET)], "terreno_distinto", "ninguna en AP"),
    "shared water table": ([water() | WET, named()], None, ""),
    "two water tables": ([water() | WET, named(terreno={"napa_m": 1.6})], "terreno_distinto", "a 1 m en AP"),
    "two soils": (
        [water() | {"terreno": {"clase_suelo": "roca"}}, named(terreno={"clase_suelo": "blando"})],
        "terreno_distinto",
        "suelo blando aquí y roca",
    ),
    "dry station": ([sewer(outlets={"B": "PE"}, **WET), station()], "terreno_distinto", "ninguna en PE"),
    "dry sewer": ([sewer(outlets={"B": "PE"}), station(**WET)], "terreno_distinto", "ninguna aquí"),
}


@pytest.mark.parametrize("name", PAIRS)
def test_two_subprojects_state_the_same_people_and_ground(name, tmp_path):
    subprojects, rule, text = PAIRS[name]
    found = said(tmp_path, *subprojects)
    assert found.keys() & {case[1] for case in PAIRS.values()} == {rule} - {None}
    assert text in found.get(rule, "")


TANK = {"codigo": "TK", "nombre": "Estanque", "tipo": "estanque_agua_potable", "modelo": "AP"}
SMOOTH = town_water.network([town_water.node("N", 12, 2)], [town_water.reach("R", "N", c_hazen=180)])
NO_PEAK = [{"anio": 2045, "q_medio_l_s": 2, "q_max_diario_l_s": 3, "q_max_horario_l_s": 3}]


@pytest.mark.parametrize(
    ("subprojects", "text"),
    [
        ([SMOOTH], "180 es un valor poco habitual"),
        ([water(factor_horario=1)], "lo común va de 1,1 a 3"),
        ([water(anios=NO_PEAK)], "casi sin punta"),
        ([station(flow=20, bombas={"rendimiento": 0.98})], "0,98 es un valor poco habitual"),
        ([sewer(demand=until(2045, 0.5))], "para el 50 % de ella"),
        (
            [water() | {"criterios": {"ap_grifo_l_s": 32}}, TANK | {"criterios": {"ap_grifo_l_s": 16}}],
            "saca 32",
        ),
    ],
)
def test_a_slip_is_warned_of(subprojects, text, tmp_path):
    assert text in said(tmp_path, *subprojects)["all"]


@pytest.mark.parametrize(("value", "times"), [(0.9, 0), (0.91, 1)])
def test_an_unusual_criterion_of_the_project_is_warned_of_once(value, times, tmp_path):
    found = said(tmp_path, sewer(), station(flow=20), criterios={"planta_rendimiento": value})
    assert found["all"].count("poco habitual") == times


def test_each_default_lies_in_its_usual_range():
    ranged = [
        known for country in ("chile", "bolivia") for known in criteria(country).values() if known.habitual
    ]
    assert ranged
    assert [
        known.nombre for known in ranged if not known.habitual[0] <= known.valor <= known.habitual[1]
    ] == []


def booster(*pumps):
    nodes = [town_water.node("A", 30), town_water.node("P", 30), town_water.node("H", 55, 2)]
    reaches = [town_water.reach("R", "A"), town_water.reach("P", "H")]
    rows = [{"desde": "A", "hasta": "P", "curva": "c", **pump} for pump in pumps]
    curve = [{"curva": "c", "caudal_l_s": 5, "altura_m": 25}]
    return town_water.network(nodes, reaches, bombas=rows, curvas=curve)


@pytest.mark.parametrize(
    ("pumps", "panels", "controls", "warned"),
    [
        ([{"tramo": "B1"}], 1, 1, True),
        ([{"tramo": "B1"}, {"tramo": "B2"}], 2, 1, True),
        ([{"tramo": "B1"}, {"tramo": "B2", "cerrado": True}], 2, 1, False),
        ([{"tramo": "B1", "existente": True}], 0, 0, False),
    ],
)
def test_a_booster_has_its_panel_its_control_and_a_standby(pumps, panels, controls, warned, tmp_path):
    result = town_water.solved(tmp_path, booster(*pumps))
    works = [work.get("partida") for work in result["obras"]]
    assert (works.count("ap_bomba_tablero"), works.count("ap_bomba_presion")) == (panels, controls)
    assert any(row["regla"] == "ap_bomba_reserva" for row in result["avisos"]) == warned


@pytest.mark.parametrize(
    ("level", "text"), [(87, "de 87,0 a 17,0 mca, índice 0,39"), (72, "0,49"), (71, None)]
)
def test_a_reducing_valve_may_cavitate(level, text, tmp_path):
    """(17 + 10.1) / (87 - 17) = 0.39, and 0.5 at 71.2 mca."""
    nodes = [town_water.node("A"), town_water.node("B"), town_water.node("C", 0, 2)]
    reaches = [town_water.reach("R", "A"), town_water.reach("B", "C")]
    valve = {"desde": "A", "hasta": "B", "dn_mm": 100, "consigna_mca": 17}
    found = said(tmp_path, town_water.network(nodes, reaches, level, valvulas=[valve]))
    assert text in found["ap_valvula_cavitacion"] if text else "ap_valvula_cavitacion" not in found


@pytest.mark.parametrize(("flow", "dn"), [(2.5, 50), (1.8, 40)])
def test_sewage_pipework_is_wider_than_the_screen_if_it_can_be(flow, dn, tmp_path):
    """In DN 50, 2.5 L/s run at 1.27 m/s, and 1.8 L/s at 0.92: under the least of 1 m/s."""
    result = api.check(write(tmp_path, station(flow=flow))).results["PE"]["pumps"]
    assert (result["valores"]["aspiracion"]["dn_mm"], result["valores"]["medidor"]["dn_mm"]) == (dn, 50)
    assert any(row["regla"] == "planta_paso_de_solidos" for row in result["avisos"]) == (dn == 40)


@pytest.mark.parametrize(("end", "text"), [((80, 80), None), ((16, 48), "B (143° desde A)")])
def test_a_sewer_turns_back_on_itself(end, text, tmp_path):
    """180 - atan(48 / 64) = 143 degrees."""
    town = network({"A": 12, "B": 11, "C": 10}, [reach("A", "B", viviendas=20), reach("B", "C")])
    for chamber, (x, y) in zip(town["camaras"], [(0, 0), (80, 0), end], strict=True):
        chamber |= {"x_m": x, "y_m": y}
    found = said(tmp_path, town)
    assert text in found["colector_giro"] if text else "colector_giro" not in found


@pytest.mark.parametrize(
    ("levels", "advice"), [((60, 42, 20), "más cámaras con caída"), ((10, 13, 16), "planta elevadora")]
)
def test_a_deep_chamber_gets_the_advice_of_its_cause(levels, advice, tmp_path):
    reaches = [reach("A", "B", 90, viviendas=500), reach("B", "C", 90, viviendas=500)]
    result = api.check(write(tmp_path, network(dict(zip("ABC", levels, strict=True)), reaches))).results[
        "AS"
    ]["sewer"]
    notes = [
        c["nota"]
        for c in result["verificaciones"]
        if c["regla"] == "colector_profundidad_max_m" and c.get("nota")
    ]
    assert notes
    assert all(advice in note for note in notes)
