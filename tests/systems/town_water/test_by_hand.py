"""Small branched networks, in which every flow follows from continuity and every pressure from it."""

import math
from collections import Counter

import pytest
from scipy.optimize import brentq

from sanidoc import api
from sanidoc.core.errors import InputError

from town_water import column, failures, hazen_williams, network, node, project, reach, solved

BORE = {110: 96.8, 160: 141.0, 200: 176.2}
WALL = {110: 6.6, 160: 9.5, 200: 11.9}
PN10 = 101.97


def near(expected, slack=0.005):
    return pytest.approx(expected, abs=slack)


def speed(flow, dn):
    return flow / 1000 / (math.pi * (BORE[dn] / 1000) ** 2 / 4)


def loss(length, flow, dn):
    return hazen_williams(length, flow, BORE[dn])


def surge(flow, dn):
    """Joukowsky with Korteweg's wave, for HDPE of 14,276 kgf/cm² and a Poisson's ratio of 0.46."""
    softness = 1 / 21_000e4 + BORE[dn] * (1 - 0.46**2) / (WALL[dn] * 14_276e4)  # m² per kgf
    return math.sqrt(9.81 / 1000 / softness) * speed(flow, dn) / 9.81


def warnings(result):
    return {row["regla"]: row["texto"] for row in result["avisos"]}


def checks(result, rule):
    return {row["elemento"]: row for row in result["verificaciones"] if row["regla"] == rule}


def works(result, partida):
    found = Counter()
    for work in result["obras"]:
        if work.get("partida") == partida:
            found[work["elemento"]] += work.get("cantidad", work.get("largo_m"))
    return dict(found)


@pytest.fixture(scope="module")
def village(tmp_path_factory):
    """TK - A - B - C, and A - D. The peak day is 8 L/s and the peak hour 12, shared by length."""
    nodes = [
        node("A", 41, x_m=300, y_m=20, ventosa=True, arranques=30),
        node("B", 37, x_m=420, y_m=20, grifo=True, arranques=40),
        node("C", 33, x_m=420, y_m=100),
        node("D", 44, x_m=300, y_m=-80, grifo=True),
    ]
    reaches = [
        reach("TK", "A", 310, 200, conduccion=True, retencion=True),
        reach("A", "B", 120, 160, valvula="ambos", recubrimiento_m=1.35),
        reach("C", "B", 80, 110),
        reach("A", "D", 100, 110, valvula="desde", existente=True),
    ]
    source = {"nudo": "TK", "cota_m": 78, "nivel_max_m": 3.5, "nivel_dinamico_m": 0.7, "x_m": 0, "y_m": 20}
    more = {
        "reparto": "longitud",
        "vertices": [{"tramo": "TK-A", "x_m": 150, "y_m": 60}],
        "fuentes": [source],
    }
    own = {"demanda": {"anios": [{"anio": 2040, "poblacion": 2000, "q_max_diario_l_s": 8}]}}
    return solved(tmp_path_factory.mktemp("village"), network(nodes, reaches, own=own, **more))


SHARE = {"A": 110 / 300, "B": 100 / 300, "C": 40 / 300, "D": 50 / 300}
GROUND = {"A": 41, "B": 37, "C": 33, "D": 44}


def flows_with(total, fire=None):
    drawn = {name: total * share + 16 * (name == fire) for name, share in SHARE.items()}
    return {"TK-A": sum(drawn.values()), "A-B": drawn["B"] + drawn["C"], "C-B": drawn["C"], "A-D": drawn["D"]}


def pressures_with(total, fire=None):
    q = flows_with(total, fire)
    a = 78.7 - loss(310, q["TK-A"], 200)
    b = a - loss(120, q["A-B"], 160)
    heads = {"A": a, "B": b, "C": b - loss(80, q["C-B"], 110), "D": a - loss(100, q["A-D"], 110)}
    return {name: head - GROUND[name] for name, head in heads.items()}


SIZES = {"TK-A": 200, "A-B": 160, "C-B": 110, "A-D": 110}


def test_the_nodes(village):
    fire = {name: min(pressures_with(8, at)[name] for at in "BD") for name in GROUND}
    assert column(village, "q_max_horario_l_s") == near({name: 12 * share for name, share in SHARE.items()})
    assert column(village, "presion_estatica_mca") == near({name: 81.5 - z for name, z in GROUND.items()})
    assert column(village, "presion_max_horario_mca") == near(pressures_with(12))
    assert column(village, "presion_incendio_mca") == near(fire)
    assert column(village, "presion_incendio_exportado_mca") == near(pressures_with(8, "D"))
    assert [column(village, "grifos_criticos")[name] for name in "CD"] == [["B"], ["D"]]


def test_the_reaches(village):
    peak = flows_with(12)
    fire = {name: max(flows_with(8, at)[name] for at in "BD") for name in peak}

    def shown(field):
        return column(village, field, "tramos")

    assert shown("q_max_horario_l_s") == near(peak | {"C-B": -peak["C-B"]})
    assert shown("v_incendio_m_s") == near({name: speed(flow, SIZES[name]) for name, flow in fire.items()})
    assert shown("perdida_m")["A-B"] == near(loss(120, peak["A-B"], 160))
    assert shown("presion_max_mca") == near({"TK-A": 40.5, "A-B": 44.5, "C-B": 48.5, "A-D": 40.5})
    assert shown("distancia_grifo_m") == {"TK-A": None, "A-B": 110, "C-B": 80, "A-D": 100}
    assert shown("presion_transiente_mca")["A-B"] == near(
        pressures_with(12)["B"] + surge(peak["A-B"], 160), 0.02
    )


def test_the_source_and_its_system(village):
    (source,) = village["tablas"]["fuentes"]
    fields = ("cota_estatica_m", "cota_dinamica_m", "q_max_horario_l_s", "q_salida_l_s", "q_llegada_l_s")
    assert [source[field] for field in fields] == near([81.5, 78.7, 12, 24, 0])
    (system,) = village["tablas"]["sistemas"]
    fields = ("poblacion", "q_max_diario_l_s", "q_max_horario_l_s", "grifos", "simultaneos", "casos")
    assert [system[field] for field in fields] == near([2000, 8, 12, 2, 1, 2])
    assert system["fuentes"] == ["TK"]


def test_the_summary(village):
    values = village["valores"]
    critical = [values[f"critico_{case}"] for case in ("estatica", "max_horario", "incendio", "velocidad")]
    assert critical == ["C", "D", "D", "TK-A"]
    assert (values["tramo_ejemplo"], values["ejemplo_perdida_m"]) == ("TK-A", near(loss(310, 12, 200)))
    lengths = [(row["dn_mm"], row["existente"], row["largo_m"]) for row in village["tablas"]["tuberias"]]
    assert lengths == [(110, False, 80), (160, False, 120), (200, False, 310), (110, True, 100)]
    assert village["avisos"] == []


def test_the_cuarteles(village):
    rows = {row["cuartel"]: (row["largo_m"], row["valvulas"]) for row in village["tablas"]["cuarteles"]}
    assert rows == {"Cuartel A-B": (120, 2), "Cuartel A-D": (100, 1), "Cuartel C-B": (80, 1)}


def test_the_blocks_hold_the_test_pressure(village):
    def thrust(dn, times):
        return 1.3 * PN10 * 1000 * math.pi * (dn / 1000) ** 2 / 4 * times

    bend = 2 * math.atan(40 / 150)
    expected = {
        ("Codo", 160): thrust(160, math.sqrt(2)),
        ("Codo", 200): thrust(200, 2 * math.sin(bend / 2)),
        ("Tapón", 110): thrust(110, 1),
        ("Tee", 200): thrust(200, 1),
    }
    rows = {(row["pieza"], row["dn_mm"]): row for row in village["tablas"]["machones"]}
    assert {key: row["empuje_kgf"] for key, row in rows.items()} == pytest.approx(expected, rel=1e-3)
    assert village["valores"]["machon_apoyo_m2"] == pytest.approx(1.5 * expected["Tee", 200] / 1e4, rel=1e-3)


def test_the_class_at_work_in_a_surge_and_under_test(village):
    (row,) = village["tablas"]["clases"]
    transient = max(pressures_with(12)[end] + surge(flows_with(12)[name], SIZES[name]) for name, end in
                    (("TK-A", "A"), ("A-B", "B"), ("C-B", "C")))  # fmt: skip
    assert [row[f"presion_{kind}_mca"] for kind in ("max", "transiente", "prueba")] == near(
        [48.5, transient, 1.3 * PN10], 0.02
    )
    assert checks(village, "red_presion_prueba")["C-B"]["limite"] == near(1.25 * 48.5)
    assert checks(village, "ap_presion_transiente")["A-B"]["limite"] == near(1.3 * PN10, 0.02)


def test_only_what_is_new_is_built(village):
    assert works(village, "ap_tuberia") == works(village, "ap_prueba") == {"TK-A": 310, "A-B": 120, "C-B": 80}
    assert works(village, "ap_grifo") == {"B": 1}
    assert works(village, "ap_arranque") == {"A": 30, "B": 40}
    assert works(village, "ap_tapa_camara") == {"TK-A": 1, "A-B": 2, "A": 1}
    boxes = {
        w["elemento"]: (w["largo_m"], w["alto_m"]) for w in village["obras"] if w["obra"] == "estructura"
    }
    assert boxes == {"TK-A": (1.2, 1.6), "A-B": (1.16, 1.81), "A": (1.2, 1.6)}  # 0.5 m each side, 0.3 m below


@pytest.fixture(scope="module")
def boosted(tmp_path_factory):
    """R - S, a booster to D - E, and a reducing valve to F - G. E and G draw 4 and 6 L/s in 2041, and half in 2034."""
    nodes = [node("S", 21, sin_servicio=True), node("D", 22, sin_servicio=True), node("E", 35, 2)]
    nodes += [node("F", 34), node("G", 12, 3, grifo=True)]
    reaches = [reach("R", "S", 90, 200), reach("D", "E", 400, 160), reach("F", "G", 130, 160)]
    points = ((5, 58), (15, 54), (25, 45), (40, 20))
    years = [
        {"anio": year, "poblacion": 1500, "q_max_horario_l_s": flow} for year, flow in ((2034, 5), (2041, 10))
    ]
    model = network(
        nodes,
        reaches,
        30,
        own={"demanda": {"anios": years}},
        bombas=[
            {"desde": "S", "hasta": "D", "curva": "c", "velocidad": 0.9},
            {"tramo": "Reserva", "desde": "S", "hasta": "D", "curva": "c", "cerrado": True},
        ],
        curvas=[{"curva": "c", "caudal_l_s": flow, "altura_m": head} for flow, head in points],
        valvulas=[{"desde": "E", "hasta": "F", "dn_mm": 80, "consigna_mca": 18, "consigna_incendio_mca": 22}],
    )
    return solved(tmp_path_factory.mktemp("boosted"), model)


LIFT = 0.81 * (58 - 0.4 * (10 / 0.9 - 5))  # at 10 L/s, by the affinity laws
FIRE = 10 / 1.5 + 16


def test_a_booster_on_its_curve(boosted):
    pump = next(row for row in boosted["tablas"]["bombas"] if not row["cerrado"])
    assert [pump[key] for key in ("q_max_horario_l_s", "altura_m", "q_mayor_l_s")] == near([10, LIFT, FIRE])
    points = [value for point in pump["puntos"] for value in (point["caudal_l_s"], point["altura_m"])]
    assert points[:6] == near([0, 0.81 * 60, 4.5, 0.81 * 58, 13.5, 0.81 * 54])
    assert checks(boosted, "ap_bomba_altura")["S-D"]["limite"] == near(0.81 * 60 + 0.01)
    assert checks(boosted, "ap_bomba_caudal")["S-D"]["limite"] == near(36)


def test_a_standby_is_bought_like_its_twin(boosted):
    bought = [(w["variante"], w["tamano"]) for w in boosted["obras"] if w.get("partida") == "ap_bomba"]
    assert [name for name, _ in bought] == ["10,0 L/s a 45,0 m"] * 2
    assert [size for _, size in bought] == near([25 * 45 / 50, 0.9**3 * 25 * 45 / 50])


def test_a_reducing_station_in_each_control_year(boosted):
    rows = boosted["tablas"]["reductoras"]
    assert {row["anio"]: row["q_max_horario_l_s"] for row in rows} == near(
        {year: 0.6 * (5 + 5 * (year - 2034) / 7) for year in (2034, 2035, 2040, 2041)}
    )
    assert [row["q_incendio_l_s"] for row in (rows[0], rows[-1])] == near([2 + 16, 4 + 16])
    arriving = 30 - loss(90, 10, 200) + LIFT - loss(400, 10, 160) - 35
    assert [rows[-1][f"{side}_max_horario_mca"] for side in ("arriba", "abajo")] == near([arriving, 18])
    assert checks(boosted, "ap_v_valvula_max_m_s")["E-F"]["valor"] == near(0.020 / (math.pi * 0.04**2))
    (box,) = (work for work in boosted["obras"] if work["obra"] == "estructura")
    assert box["ancho_m"] == near(2 * 0.08 + 3 * 0.5)


def test_a_valve_set_higher_for_a_fire_gives_the_highest_pressure(boosted):
    assert checks(boosted, "ap_presion_bombeo_max")["F"]["valor"] == near(22)
    assert "E" not in checks(boosted, "ap_presion_bombeo_max")


def test_a_pump_that_fills_a_tank(tmp_path):
    """Its one point, 12 L/s at 48 m, gives H = 64 - Q² / 9."""
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 19}, {"nudo": "TK", "cota_m": 60, "nivel_max_m": 3}]
    nodes = [node("D", 17, sin_servicio=True), node("A", 30, 6)]
    reaches = [reach("D", "TK", 2900, 200, retencion=True), reach("TK", "A", 200, 160)]
    pump = {"bombas": [{"desde": "R", "hasta": "D", "curva": "c"}]}
    pump["curvas"] = [{"curva": "c", "caudal_l_s": 12, "altura_m": 48}]
    found = solved(tmp_path, network(nodes, reaches, fuentes=sources, **pump))
    low, top = (brentq(lambda q, z=z: 19 + 64 - q**2 / 9 - loss(2900, q, 200) - z, 0, 24) for z in (60, 63))
    tank = found["tablas"]["fuentes"][1]
    assert [tank[key] for key in ("q_max_horario_l_s", "q_llegada_l_s", "q_alimentacion_l_s")] == near(
        [6 - low, low, top], 0.01
    )
    assert (tank["q_alimentacion_requerido_l_s"], tank["presion_llegada_mca"]) == near((4, 19 + 64 - 60))
    assert checks(found, "ap_bomba_altura")["R-D"]["valor"] == near(64 - top**2 / 9, 0.01)
    assert column(found, "presion_estatica_mca")["D"] == near(63 - 17)
    filling = 63 + loss(2900, top, 200) - 17
    transient = max(filling + surge(top, 200), 60 + loss(2900, low, 200) - 17 + surge(low, 200), 83 - 17)
    assert column(found, "presion_transiente_mca", "tramos")["D-TK"] == near(transient, 0.03)


def test_a_slow_rising_main_is_loaded_most_at_shut_off(tmp_path):
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 19}, {"nudo": "TK", "cota_m": 60, "nivel_max_m": 3}]
    pump = {"bombas": [{"desde": "R", "hasta": "D", "curva": "c", "velocidad": 1.1}]}
    pump["bombas"].append({"tramo": "Lenta", "desde": "R", "hasta": "D", "curva": "c"})
    pump["curvas"] = [{"curva": "c", "caudal_l_s": 3, "altura_m": 60}]
    model = network([node("D", 17, sin_servicio=True)], [reach("D", "TK", 90, 200)], fuentes=sources, **pump)
    found = solved(tmp_path, model)
    assert column(found, "presion_transiente_mca", "tramos")["D-TK"] == near(19 + 1.21 * 80 - 17)
    assert checks(found, "ap_bomba_caudal")["R-D"]["limite"] == near(1.1 * 2 * 3)


def test_a_pump_known_by_its_power_holds_its_peak_hour_head_at_rest(tmp_path):
    pump = {"desde": "R", "hasta": "D", "potencia_kw": 3, "velocidad": 0.9}
    found = solved(tmp_path, network([node("D", 17), node("A", 15, 7)], [reach("D", "A")], 19, bombas=[pump]))
    lift = 3 * 0.9**3 / (9.81 * 0.007)
    assert found["tablas"]["bombas"][0]["altura_m"] == pytest.approx(lift, rel=2e-3)
    lift = found["tablas"]["bombas"][0]["altura_m"]
    assert column(found, "presion_estatica_mca")["A"] == near(19 + lift - 15, 0.01)
    assert next(w["tamano"] for w in found["obras"] if w.get("partida") == "ap_bomba") == near(7 * lift / 50)


def test_an_emitter_and_a_spring(tmp_path):
    nodes = [node("A", 14, 6, emisor_l_s=0.3, grifo=True), node("B", 11, -1.5)]
    model = network(nodes, [reach("R", "A", 140), reach("B", "A", 20)], exponente_emisor=0.6)
    found = solved(tmp_path, model)
    pressure = brentq(lambda p: 36 - loss(140, 4.5 + 0.3 * p**0.6, 110) - p, 0, 36)
    assert column(found, "q_emisor_l_s") == near({"A": 0.3 * pressure**0.6, "B": 0})
    assert column(found, "q_max_diario_l_s") == near({"A": 4, "B": -1.5})
    assert found["tablas"]["sistemas"][0]["q_max_horario_l_s"] == near(6)


@pytest.fixture(scope="module")
def lengths(tmp_path_factory):
    """Each pipe is drawn 200 m long, so 188 to 270 m are plausible."""
    stated = {"A": 187, "B": 189, "C": 269, "D": 271, "E": 400}
    nodes = [node(name, 10, x_m=200, y_m=0) for name in stated]
    nodes += [node("F", 40, x_m=200, y_m=27), node("G", 40, x_m=200, y_m=29)]
    reaches = [reach("R", name, length) for name, length in stated.items()]
    reaches += [reach("A", "F", 27), reach("G", "A", 29)]
    source = {"nudo": "R", "tipo": "embalse", "cota_m": 60, "x_m": 0, "y_m": 0}
    return warnings(solved(tmp_path_factory.mktemp("lengths"), network(nodes, reaches, fuentes=[source])))


def test_implausible_lengths_are_named_from_the_worst(lengths):
    named = "R-E (400 m, frente a 200 m), R-D (271 m, frente a 200 m) y R-A (187 m, frente a 200 m)."
    assert f"en {named}" in lengths["largo_y_coordenadas"]
    assert "en A-F (27 m, frente a 30 m)." in lengths["largo_y_desnivel"]


@pytest.mark.parametrize(("scale", "bends"), [(0.55, 1), (0.45, 0), (2.1, 0)])
def test_a_drawing_far_off_scale_gives_no_bends(scale, bends, tmp_path):
    nodes = [node("A", x_m=100, y_m=0), node("B", x_m=100, y_m=100)]
    source = {"nudo": "R", "tipo": "embalse", "cota_m": 60, "x_m": 0, "y_m": 0}
    reaches = [reach("R", "A", 100 * scale), reach("A", "B", 100 * scale)]
    found = solved(tmp_path, network(nodes, reaches, fuentes=[source]))
    assert column(found, "desvio_grados")["A"] == (90 if bends else None)


def test_a_failure_says_what_would_mend_it(tmp_path):
    nodes = [
        node("A", 30, 12),
        node("B", 38),
        node("C", 49, sin_servicio=True, grifo=False),
        node("D", 0, grifo=True),
    ]
    reaches = [reach("R", "A", 400), reach("R", "B"), reach("R", "C", 200), reach("C", "D")]
    failed = failures(solved(tmp_path, network(nodes, reaches)))
    assert "Aumente los diámetros" in failed["ap_presion_min_mca", "A"]["nota"]
    assert "presurizadora" in failed["ap_presion_min_mca", "B"]["nota"]
    assert failed["ap_presion_conduccion_min_mca", "C"]["valor"] == near(1 - loss(200, 16, 110))


def test_pressures_that_lean_on_the_tanks_water_are_named(tmp_path):
    """The water stands at 52 m, 2 m over the floor. A fire at G loses 23.4 m. The crown at D is at 50.5."""
    nodes = [node("A", 35.5), node("B", 34.5), node("C", 38), node("D", 51.6, sin_servicio=True)]
    nodes += [node("E", 27.5, sin_servicio=True), node("F", 22.5), node("G", 20, grifo=True)]
    reaches = [*(reach("TK", name) for name in "ABCDG"), reach("G", "E"), reach("G", "F")]
    reaches[4]["largo_m"] = 23.4 / loss(1, 16, 110)
    source = {"nudo": "TK", "cota_m": 50, "nivel_max_m": 4, "nivel_dinamico_m": 2}
    found = solved(tmp_path, network(nodes, reaches, fuentes=[source]))
    assert "de A, D, E y F cumple" in warnings(found)["nivel_dinamico"]


@pytest.mark.parametrize(("flows", "warned"), [((7, 5.5), False), ((7, 5.7), True), ((3, 2), False)])
def test_the_nodes_flows_may_pass_the_demand_by_5_percent(flows, warned, tmp_path):
    own = {"demanda": {"anios": [{"anio": 2040, "poblacion": 7000, "q_max_horario_l_s": 12}]}}
    nodes = [node("A", 0, flows[0], arranques=90), node("B", 0, flows[1], arranques=900 if warned else 200)]
    model = network(nodes, [reach("R", "A"), reach("A", "B")], own=own, grifos_simultaneos=2 - warned)
    found = warnings(solved(tmp_path, model))
    # B would hold 91 % of the connections and 45 % of the demand; and 7,000 people need two hydrants.
    for rule in ("demanda_de_nudos", "arranques_sin_demanda", "criterio_menos_exigente"):
        assert (rule in found) == warned


def test_an_early_stage_by_hand(tmp_path):
    """Until 2033 the town has 9 L/s at the peak hour, all at A and C, and no second main."""
    years = [
        {"anio": year, "poblacion": 2000, "q_max_horario_l_s": flow} for year, flow in ((2030, 6), (2040, 16))
    ]
    nodes = [
        node("A", 12, 2, grifo=True),
        node("B", 9, 5),
        node("C", 15, 1),
        node("M", 20, sin_servicio=True),
    ]
    reaches = [
        reach("R", "M", 100, parte="E1"),
        reach("M", "A", 40, parte="E1"),
        reach("A", "C", 70, parte="E1"),
    ]
    reaches += [reach("R", "B", 90, 200, parte="E2"), reach("B", "A", 60, 200, parte="E2")]
    part = {"nombre": "Parte", "tipo": "parte_agua_potable", "modelo": "AP"}
    subprojects = [
        network(nodes, reaches, own={"tipo": "modelo_agua_potable", "demanda": {"anios": years}}),
        part | {"codigo": "E1", "etapa": "1"},
        part | {"codigo": "E2", "etapa": "2", "anio_servicio": 2034},
    ]
    found = api.check(project(tmp_path, *subprojects)).results
    town = found["AP"]["network"]
    (row,) = town["tablas"]["etapas"]
    peak, fire = 35 - loss(140, 9, 110) - loss(70, 3, 110), 35 - loss(140, 22, 110) - loss(70, 2, 110)
    fields = ("q_max_horario_l_s", "presion_max_horario_mca", "presion_incendio_mca", "v_max_horario_m_s")
    assert [row[field] for field in fields] == near([9, peak, fire, speed(9, 110)])
    early = {
        (c["regla"], c["elemento"].split()[0]): c["valor"]
        for c in town["verificaciones"]
        if " en " in c["elemento"]
    }
    assert early["ap_presion_min_mca", "C"] == near(peak)
    assert early["ap_presion_estatica_max_mca", "A"] == near(38)
    assert early["ap_presion_conduccion_min_mca", "M"] == near(30 - loss(100, 22, 110))
    assert "ap_grifos_suficientes" not in {rule for rule, _ in early}
    assert works(found["E1"]["network"], "ap_grifo") == {"A": 1}
    assert works(found["E2"]["network"], "ap_grifo") == {}


def test_two_systems_each_with_its_own_fire(tmp_path):
    """The sector Uno, of 7,000 people, draws on R; Dos draws on TK, whose pipe is of a material with no class."""
    rows = [("Uno", 7000, 9), ("Dos", 900, 3)]
    own = {
        "demanda": {
            "anios": [{"sector": s, "anio": 2040, "poblacion": p, "q_max_diario_l_s": q} for s, p, q in rows]
        }
    }
    nodes = [
        node("A", 5, 1, sector="Uno", grifo=True),
        node("B", 7, 2, sector="Uno"),
        node("C", 3, 0, sector="Uno"),
    ]
    nodes.append(node("D", 20, 5, sector="Dos", grifo=True))
    reaches = [
        reach("R", "A", 60, 200),
        reach("A", "B", 70),
        reach("B", "C", 50),
        reach("TK", "D", 90, material="Fierro"),
    ]
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 50}, {"nudo": "TK", "cota_m": 60, "nivel_max_m": 3}]
    model = network(nodes, reaches, fuentes=sources, own=own, grifos_simultaneos=1)
    found = solved(tmp_path, model, tuberias=[{"material": "Fierro", "dn_mm": 110, "d_interior_mm": 96.8}])
    assert column(found, "q_max_diario_l_s") == near({"A": 3, "B": 6, "C": 0, "D": 3})
    burning = column(found, "presion_incendio_mca")
    assert (burning["A"], burning["D"]) == near(
        (45 - loss(60, 25, 200), 40 - hazen_williams(90, 19, 96.8, c=100))
    )
    assert column(found, "presion_max_mca") == near({"A": 45, "B": 43, "C": 47, "D": 43})
    assert column(found, "distancia_grifo_m", "tramos")["B-C"] == 120
    assert "los 2 que NCh 691 pide para 7.000" in warnings(found)["criterio_menos_exigente"]
    assert found["tablas"]["clases"][-1]["presion_prueba_mca"] == near(1.25 * 43)


def test_a_main_between_two_tanks_holds_the_upper_ones_head(tmp_path):
    tanks = [{"nudo": name, "cota_m": floor, "nivel_max_m": 3} for name, floor in (("T1", 90), ("T2", 41))]
    reaches = [reach("T1", "T2", 2000), reach("T2", "A", 300)]
    found = solved(tmp_path, network([node("A", 10, 6)], reaches, fuentes=tanks))
    assert column(found, "presion_max_mca", "tramos")["T1-T2"] == near(93 - 41)
    assert column(found, "presion_llegada_mca", "fuentes") == near({"T1": 3, "T2": 93 - 41})


@pytest.mark.parametrize(("ground", "flow", "words"), [(-420, 0, ""), (10, 250, "El agua no le llega")])
def test_only_a_pressure_that_a_source_explains_is_believed(ground, flow, words, tmp_path):
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 50}, {"nudo": "TK", "cota_m": 90, "nivel_max_m": 3}]
    nodes = [node("A", ground, flow), node("B", 10)]
    model = network(nodes, [reach("TK", "A", 600), reach("R", "B")], fuentes=sources)
    if words:
        with pytest.raises(InputError, match=words):
            solved(tmp_path, model)
    else:
        assert column(solved(tmp_path, model), "presion_estatica_mca")["A"] == near(93 + 420)
