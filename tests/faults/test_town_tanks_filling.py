"""Whether each tank can be filled, in every stage, and the hours in which it serves the network alone."""

import pytest
from scipy.optimize import brentq

from sanidoc import api
from sanidoc.systems.town_water.network import sizing

from town_water import column, failures, hazen_williams, network, node, project, reach

TK = {"nudo": "TK", "cota_m": 66, "nivel_max_m": 4}
BORE_125 = 110.2
DAY, PEAK = 12, 18  # L/s
DEMAND = {"demanda": {"anios": [{"anio": 2045, "poblacion": 3000, "q_max_diario_l_s": DAY}]}}


def reservoir(level, name="R"):
    return {"nudo": name, "tipo": "embalse", "cota_m": level}


def tank(code="TK", own=None, **shape):
    sub = {"codigo": code, "nombre": code, "tipo": "estanque_agua_potable", "modelo": "AP"}
    return sub | {"estanque": shape} | (own or {})


def pumps(*ends, flow=26, head=66, **more):
    return {
        "bombas": [{"desde": start, "hasta": end, "curva": "c", **more} for start, end in ends],
        "curvas": [{"curva": "c", "caudal_l_s": flow, "altura_m": head}],
    }


def results(folder, *subprojects):
    return api.check(project(folder, *subprojects)).results


def warnings(result):
    return {row["regla"]: row["texto"] for row in result["avisos"]}


def checks(result, rule):
    return {row["elemento"]: row for row in result["verificaciones"] if row["regla"] == rule}


def floating(dn=125, source=TK, **pipe):
    """A well pumps into the town A, and the tank floats 900 m beyond it."""
    nodes = [node("I", 40, sin_servicio=True), node("A", 40, 1, grifo=True)]
    reaches = [reach("I", "A", 100, 200), reach("A", "TK", 900, dn, conduccion=True, **pipe)]
    return network(nodes, reaches, fuentes=[reservoir(30), source], own=DEMAND, **pumps(("R", "I")))


ALONE = "A en horas sin alimentación de TK"


@pytest.mark.parametrize(("hours", "state"), [(12, "normal"), (24, "normal"), (24, "vacio")])
def test_a_floating_tank_serves_alone_while_its_pump_rests(hours, state, tmp_path):
    found = results(tmp_path, floating(source=TK | {"estado": state}), tank(horas_alimentacion=hours))
    failed = failures(found["AP"]["network"])
    assert failed["ap_presion_min_mca", ALONE]["valor"] == pytest.approx(
        66 - 40 - hazen_williams(900, PEAK, BORE_125), abs=0.02
    )
    assert failed["ap_presion_incendio_min_mca", ALONE]["valor"] == pytest.approx(
        66 - 40 - hazen_williams(900, DAY + 16, BORE_125), abs=0.05
    )
    assert found["TK"]["tanks"]["valores"]["q_salida_modelo_l_s"] == pytest.approx(DAY + 16, abs=0.01)


def test_the_tanks_main_is_sized_for_those_hours(tmp_path, monkeypatch):
    monkeypatch.setattr(sizing, "_EFFORT_PER_REACH", 60)
    found = results(tmp_path, floating(dn=None), tank())["AP"]["network"]
    bores = [row["d_interior_mm"] for row in found["tablas"]["candidatos"]]
    enough = [b for b in bores if hazen_williams(900, PEAK, b) < 11 and hazen_williams(900, DAY + 16, b) < 21]
    assert column(found, "d_interior_mm", "tramos")["A-TK"] == min(enough)


def test_a_pump_that_is_the_towns_only_supply_does_not_rest(tmp_path):
    found = results(tmp_path, floating(retencion=True), tank(horas_alimentacion=12))
    assert found["AP"]["network"]["tablas"]["sin_alimentacion"] == []


def connected(level, **pipe):
    """A connection feeds the town A by gravity, and the tank floats beyond it."""
    reaches = [reach("R", "A", 400, 160, **pipe), reach("A", "TK", 900, 125)]
    return network([node("A", 40, 1)], reaches, fuentes=[reservoir(level), TK], own=DEMAND)


@pytest.mark.parametrize(("hours", "rests"), [(23, True), (24, False)])
def test_a_connection_rests_outside_its_hours(hours, rests, tmp_path):
    found = results(tmp_path, connected(90), tank(horas_alimentacion=hours))["AP"]["network"]
    assert (("ap_presion_min_mca", ALONE) in failures(found)) == rests


def test_a_lift_runs_on_while_the_well_rests(tmp_path):
    """The lift to T2 then draws on TK too."""
    model = floating(dn=250)
    red = model["red"]
    red["fuentes"] = [*red["fuentes"], {"nudo": "T2", "cota_m": 120, "nivel_max_m": 4}]
    red["nudos"].append(node("G", 40, sin_servicio=True))
    red["tramos"].append(reach("G", "T2", 90, 200))
    red["bombas"].append({"desde": "A", "hasta": "G", "curva": "c"})
    found = results(tmp_path, model)["AP"]["network"]["tablas"]
    assert [row["detenidas"] for row in found["sin_alimentacion"]] == [["R-I"]]
    assert next(row for row in found["fuentes"] if row["nudo"] == "TK")["q_salida_l_s"] > DAY + 16 + 26


def test_a_tank_above_its_only_supply_cannot_fill(tmp_path):
    found = results(tmp_path, connected(60, retencion=True), tank())
    short = failures(found["TK"]["tanks"])["ap_alimentacion", "Estanque"]
    # The connection and the full tank share the town's flow, with one head at A.
    inflow = brentq(
        lambda q: 60 - hazen_williams(400, q, 141) - (70 - hazen_williams(900, DAY - q, BORE_125)), 0, DAY
    )
    assert (short["valor"], short["limite"]) == pytest.approx((inflow, DAY), abs=0.01)


@pytest.mark.parametrize(("flow", "fills"), [(12.1, True), (11.9, False)])
def test_a_supply_from_other_works_is_stated_and_checked(flow, fills, tmp_path):
    found = results(tmp_path, connected(50, retencion=True), tank(alimentacion_l_s=flow))
    assert (not failures(found["TK"]["tanks"])) == fills
    assert "ap_alimentacion" not in warnings(found["AP"]["network"])
    assert found["TK"]["tanks"]["tablas"]["interconexiones"][0]["caudal_l_s"] == pytest.approx(max(flow, DAY))


@pytest.mark.parametrize(("one_way", "warned"), [(False, True), (True, False)])
def test_a_network_that_drains_into_its_connection_is_named(one_way, warned, tmp_path):
    found = results(tmp_path, connected(60, retencion=one_way))["AP"]["network"]
    assert ("retorno_a_la_fuente" in warnings(found)) == warned


def test_a_tank_taken_as_full_hides_its_filling(tmp_path):
    found = results(tmp_path, floating(source=TK | {"estado": "lleno"}))["AP"]["network"]
    assert "mientras se llena TK" in warnings(found)["estanque_lleno"]


@pytest.mark.parametrize(
    ("floor", "joined_at", "warned"), [(70, "A", True), (66, "A", True), (66, "M", False)]
)
def test_a_second_tank_that_nothing_fills_is_named(floor, joined_at, warned, tmp_path):
    """Twins of one site and level fill together."""
    nodes = [node("M", 60, sin_servicio=True), node("A", 40, 1)]
    reaches = [reach("TK", "M"), reach("M", "A", dn=200), reach("T2", joined_at)]
    sources = [TK, {"nudo": "T2", "cota_m": floor, "nivel_max_m": 4}]
    found = results(tmp_path, network(nodes, reaches, fuentes=sources, own=DEMAND))["AP"]["network"]
    assert ("alimentación de T2 y TK" in warnings(found).get("ap_alimentacion", "")) == warned


YEARS = {
    "anios": [{"anio": year, "poblacion": 3000, "q_max_diario_l_s": q} for year, q in ((2025, 8), (2045, 12))]
}


def staged_well(well_part):
    reaches = [reach("TK", "A", dn=200, parte="E1"), reach("I", "TK", 50, 400, parte=well_part)]
    reaches.append(reach("A", "B", parte="E2"))
    nodes = [node("A", 40, 1), node("B", 40, 1), node("I", 30, sin_servicio=True)]
    own = {"tipo": "modelo_agua_potable", "demanda": YEARS}
    well = pumps(("R", "I"), flow=15, head=40, parte=well_part)
    part = {"nombre": "Parte", "tipo": "parte_agua_potable", "modelo": "AP"}
    return (
        network(nodes, reaches, fuentes=[reservoir(30), TK], own=own, **well),
        part | {"codigo": "E1", "etapa": "1"},
        part | {"codigo": "E2", "etapa": "2", "anio_servicio": 2036},
    )


@pytest.mark.parametrize(("part", "outside", "given"), [("E1", None, 15), ("E2", None, 0), ("E2", 7, 7)])
def test_a_tank_is_filled_only_by_the_works_of_its_stage(part, outside, given, tmp_path):
    found = results(tmp_path, *staged_well(part), tank(alimentacion_l_s=outside))
    early = checks(found["TK"]["tanks"], "ap_alimentacion")["Estanque en etapa 1"]
    assert (early["valor"], early["limite"]) == pytest.approx((given, (8 + 12) / 2), abs=0.03)


def test_an_early_stage_without_supply_is_named_for_other_tanks(tmp_path):
    bare = results(tmp_path / "a", *staged_well("E2"))["AP"]["network"]
    assert "TK en etapa 1 (0,0 de 10,0 L/s)" in warnings(bare)["produccion_insuficiente"]
    old = results(tmp_path / "b", *staged_well("E2"), tank(existente=True, volumen_m3=400))
    assert "TK en etapa 1" in warnings(old["AP"]["network"])["ap_alimentacion"]
    assert not failures(old["TK"]["tanks"])


def with_station(stage, curve=True, **shape):
    points = [
        {"q_l_s": q, "altura_m": h, "rendimiento": 0.65, "npsh_m": 3}
        for q, h in ((0, 72), (12, 55), (20, 25))
    ]
    station = {
        "codigo": "PE",
        "nombre": "Planta",
        "tipo": "planta_elevadora",
        "etapa": stage,
        "fluido": "agua_potable",
        "descarga": {"subproyecto": "TK"},
        "pozo": {"terreno_m": 30, "radier_llegada_m": 28.5},
        "bombas": {"curva": points if curve else []},
        "impulsion": {
            "dn_mm": 125,
            "perfil": [{"distancia_m": 0, "terreno_m": 30}, {"distancia_m": 500, "terreno_m": 71.5}],
        },
    }
    own = {"demanda": YEARS, "etapa": "Etapa 1"}
    return (
        network([node("A", 40, 1)], [reach("TK", "A", dn=200)], fuentes=[TK], own=own),
        tank(**shape),
        station,
    )


def test_a_station_must_be_built_with_its_tank(tmp_path):
    late = failures(results(tmp_path, *with_station("Etapa 2"))["TK"]["tanks"])
    assert [(row["valor"], row["limite"]) for row in late.values()] == [(0, 8)]
    assert list(late) == [("ap_alimentacion", "Estanque en Etapa 1")]


@pytest.mark.parametrize(
    ("stage", "shape"), [("Futura", {}), ("Etapa 2", {"existente": True, "volumen_m3": 400})]
)
def test_a_supply_before_the_station_that_is_unknown_is_counted(stage, shape, tmp_path):
    found = results(tmp_path, *with_station(stage, curve=False, **shape))["TK"]["tanks"]
    assert set(warnings(found)) == {"ap_alimentacion", "ap_presion_nominal"}
    assert not failures(found)


def test_a_shut_inlet_holds_its_stations_shut_off_head(tmp_path):
    found = results(tmp_path, *with_station("Etapa 1"))
    well = found["PE"]["pumps"]["valores"]["pozo"]["nivel_max_m"]
    assert checks(found["TK"]["tanks"], "ap_presion_nominal")["Entrada"]["valor"] == pytest.approx(
        well + 72 - 66
    )
    assert not failures(found["TK"]["tanks"])


@pytest.mark.parametrize("ends", [[("R", "I")], [("R", "H"), ("H", "I")]], ids=["one", "in series"])
def test_a_shut_inlet_holds_the_models_pumps_at_shut_off(ends, tmp_path):
    """The rising main has a flow-control valve, which passes the pressure on."""
    nodes = [
        node("A", 40, 1),
        *(node(name, 30, sin_servicio=True) for name in {"J", *(end for _, end in ends)}),
    ]
    valve = {"desde": "I", "hasta": "J", "tipo": "caudal", "dn_mm": 100, "caudal_l_s": 14}
    reaches = [reach("TK", "A", dn=200), reach("J", "TK", 50, 200)]
    more = pumps(*ends, flow=15, head=45) | {"valvulas": [valve]}
    found = results(
        tmp_path, network(nodes, reaches, fuentes=[reservoir(30), TK], own=DEMAND, **more), tank()
    )
    inlet = checks(found["TK"]["tanks"], "ap_presion_nominal")["Entrada"]
    assert inlet["valor"] == pytest.approx(30 + len(ends) * 45 * 4 / 3 - 66, abs=0.01)


@pytest.mark.parametrize(("flow", "hours"), [(11, 24), (26, 12)])
def test_a_fixed_inflow_is_a_supply_like_any_other(flow, hours, tmp_path):
    nodes = [node("W", 40, -flow, sin_servicio=True), node("A", 40, 1)]
    model = network(nodes, [reach("W", "A", dn=200), reach("A", "TK", 900, 125)], fuentes=[TK], own=DEMAND)
    found = results(tmp_path, model, tank(horas_alimentacion=hours))
    supply = checks(found["TK"]["tanks"], "ap_alimentacion")["Estanque"]
    assert (supply["valor"], supply["limite"]) == pytest.approx((flow, DAY * 24 / hours), abs=0.01)
    resting = [row["presion_max_horario_mca"] for row in found["AP"]["network"]["tablas"]["sin_alimentacion"]]
    assert resting == pytest.approx([26 - hazen_williams(900, PEAK, BORE_125)] * (hours < 24), abs=0.02)


@pytest.mark.parametrize(("own", "above", "share"), [(24, 24, 0), (24, 9, 15 / 24), (12, 16, 4 / 16)])
def test_a_tank_regulates_what_it_hands_on_in_other_hours(own, above, share, tmp_path):
    """T2 stores for a third of the town, and can send water back down through a reducing valve."""
    nodes = [node("A", 40, 2), node("E", 80, 1), node("G", 66, sin_servicio=True)]
    reaches = [reach("TK", "A"), reach("G", "T2", 90), reach("T2", "E")]
    more = pumps(("TK", "G")) | {"valvulas": [{"desde": "E", "hasta": "A", "dn_mm": 80, "consigna_mca": 5}]}
    model = network(nodes, reaches, fuentes=[TK, TK | {"nudo": "T2", "cota_m": 110}], own=DEMAND, **more)
    found = results(tmp_path, model, tank(horas_alimentacion=own), tank("T2", horas_alimentacion=above))
    regulated = max(0.15, 1 - own / 24) * 86.4 * 8 + share * 86.4 * 4
    assert found["TK"]["tanks"]["valores"]["requerido_m3"] == pytest.approx(regulated + 7.2 * 16)


@pytest.mark.parametrize(("year", "bare"), [(2027, {"2025", "2026"}), (None, {"etapa 1"})])
def test_a_tank_of_a_later_stage_stores_nothing_before_it(year, bare, tmp_path):
    model = connected(90) | {"tipo": "modelo_agua_potable", "demanda": YEARS}
    for pipe, part in zip(model["red"]["tramos"], ("E1", "E2"), strict=True):
        pipe["parte"] = part
    part = {"nombre": "Parte", "tipo": "parte_agua_potable", "modelo": "AP"}
    parts = (
        part | {"codigo": "E1", "etapa": "1"},
        part | {"codigo": "E2", "etapa": "2", "anio_servicio": year},
    )
    failed = failures(results(tmp_path, model, *parts, tank(own={"etapa": "2"}))["TK"]["tanks"])
    assert {
        name: row["valor"] for (rule, name), row in failed.items() if rule == "ap_capacidad"
    } == dict.fromkeys(bare, 0)


def village(*nodes, reaches=(), **more):
    first = [reach("TK", "A", dn=200, conduccion=True), *reaches]
    return network([node("A", 40, 1, grifo=True), *nodes], first, fuentes=[TK], own=DEMAND, **more)


def test_an_inlet_whose_supply_is_unknown_claims_no_pressure(tmp_path):
    assert not checks(results(tmp_path, village(), tank())["TK"]["tanks"], "ap_presion_nominal")


def test_a_tank_with_its_own_demand_is_compared_with_its_namesake(tmp_path):
    own = {"modelo": None, "demanda": {"anios": [{"anio": 2045, "q_max_diario_l_s": 2}]}}
    found = results(tmp_path, village(), tank(own=own, cota_radier_m=60, altura_agua_m=4))["TK"]["tanks"]
    level, demand = (row["texto"] for row in found["avisos"])
    assert "60,00 m, y según la fuente TK de AP resulta 66,00 m" in level
    assert "consume 12,00 L/s" in demand and "de 2,00 L/s" in demand


def test_a_tank_that_a_second_network_draws_on_is_named(tmp_path):
    found = results(tmp_path, village(), village() | {"codigo": "AP2"}, tank())["TK"]["tanks"]
    assert "la fuente TK de AP2" in warnings(found)["estanque_en_otra_red"]


@pytest.mark.parametrize(
    ("stated", "built", "warned"), [(None, 0, True), (True, 0, False), (False, 1, False)]
)
def test_works_on_an_existing_main_are_priced_or_said_to_exist(stated, built, warned, tmp_path):
    far = node("B", 40, grifo=True, ventosa=True, arranques=150, existente=stated)
    model = village(far, reaches=[reach("A", "B", existente=True)], reparto="arranques")
    model["red"]["nudos"][0]["demanda_l_s"] = 0
    report = api.check(project(tmp_path, model))
    found = report.results["AP"]["network"]
    works = {w["partida"]: w["cantidad"] for w in found["obras"] if w["elemento"] == "B" and "partida" in w}
    assert works == (
        {"ap_grifo": 1, "ap_arranque": 150, "ap_ventosa": 1, "ap_tapa_camara": 1} if built else {}
    )
    counts = [found["valores"][key] for key in ("grifos_nuevos", "arranques_nuevos", "ventosas_nuevas")]
    assert counts == [1 + built, 150 * built, built]
    assert any("no se presupuestan" in str(row) for row in report.input_warnings) == warned


def test_a_flag_that_exempts_consumers_is_counted(tmp_path):
    nodes = node("B", 40, 1), node("C", 40, 1, sin_servicio=True), node("D", 40, 1)
    reaches = [reach("A", "B", conduccion=True), reach("A", "C"), reach("A", "D")]
    found = warnings(results(tmp_path, village(*nodes, reaches=reaches))["AP"]["network"])
    assert "el cuartel de B:" in found["consumo_en_conduccion"]
    assert "de servicio de C:" in found["consumo_sin_servicio"]


@pytest.mark.parametrize(
    ("levels", "vented", "summit"),
    [((45, 60, 50), "", "V"), ((45, 60, 60), "", "V"), ((45, 60, 60), "W", ""), ((62, 60, 50), "", "")],
)
def test_a_mains_summit_needs_an_air_valve(levels, vented, summit, tmp_path):
    points = [node(n, z, sin_servicio=True, ventosa=n == vented) for n, z in zip("UVW", levels, strict=True)]
    reaches = [reach(*ends, dn=200) for ends in (("TK", "U"), "UV", "VW", "WA")]
    found = results(tmp_path, network([*points, node("A", 40, 1)], reaches, fuentes=[TK]))["AP"]["network"]
    text = warnings(found).get("punto_alto_sin_ventosa", "")
    assert f"ventosa en {summit}." in text if summit else not text
