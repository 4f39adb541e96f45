"""A town's network one step away from the usual: stages, separate systems, several sources and odd imports."""

import random

import pytest

from sanidoc import api

from town_water import column, failures, network, node, project, reach, solved

PART = {"nombre": "Parte", "tipo": "parte_agua_potable", "modelo": "AP"}
TANK = {"nombre": "Estanque", "tipo": "estanque_agua_potable", "modelo": "AP"}


def years(*flows, sector="General"):
    rows = enumerate(flows, 2030)
    return [
        {"sector": sector, "anio": year, "poblacion": 1000, "q_max_diario_l_s": flow} for year, flow in rows
    ]


def rules(result):
    return {warning["regla"] for warning in result["avisos"]}


@pytest.mark.parametrize("seed", range(6))
def test_in_a_tree_each_reach_carries_all_that_it_feeds_in_every_stage(seed, tmp_path):
    chance = random.Random(seed)
    parents = {child: chance.randrange(child) for child in range(1, 12)}
    lengths = {child: chance.randint(20, 300) for child in parents}
    nodes = [{"nudo": f"N{at}", "cota_m": 0} for at in range(12)]
    reaches = [reach("R", "N0", dn=400, conduccion=True, parte="E1")]
    reaches += [
        reach(f"N{parent}", f"N{child}", lengths[child], 400, parte="E1" if child < 6 else "E2")
        for child, parent in parents.items()
    ]
    own = {"tipo": "modelo_agua_potable", "demanda": {"anios": years(10, 20)}}
    dated = {"anio_servicio": 2031} if seed % 2 else {}
    parts = PART | {"codigo": "E1", "etapa": "Primera"}, PART | {"codigo": "E2", "etapa": "Cuarta"} | dated
    model = network(nodes, reaches, own=own, reparto="longitud")
    result = api.check(project(tmp_path, model, *parts)).results["AP"]["network"]

    def beyond(at):
        return sum(lengths[child] + beyond(child) for child, parent in parents.items() if parent == at)

    flows, demands = column(result, "q_max_horario_l_s", "tramos"), column(result, "q_max_horario_l_s")
    assert sum(demands.values()) == pytest.approx(30)
    for child, parent in parents.items():
        share = (lengths[child] / 2 + beyond(child)) / beyond(0)
        assert flows[f"N{parent}-N{child}"] == pytest.approx(30 * share, abs=0.002)
    first = sum(length for child, length in lengths.items() if child < 6) / beyond(0)
    (stage,) = result["tablas"]["etapas"]
    assert stage["q_max_horario_l_s"] == pytest.approx(15 if dated else 30 * first, abs=0.001)


def test_a_sector_that_shrinks_is_checked_in_its_own_peak_year(tmp_path):
    demand = {"anios": years(12, 2, sector="Mina") + years(2, 20, sector="Villa")}
    nodes = [node("A", 0, 1, sector="Mina"), node("B", 0, 1, sector="Villa")]
    result = solved(
        tmp_path, network(nodes, [reach("R", "A"), reach("R", "B", dn=200)], own={"demanda": demand})
    )
    assert list(failures(result)) == [("ap_v_max_m_s", "R-A en año 2030")]


def two_tanks(linked, dn=250, **second):
    sources = [{"nudo": name, "cota_m": 40, "nivel_max_m": 4} for name in ("T1", "T2")]
    reaches = [reach("T1", "A", dn=250), reach("T2", "B", dn=250), reach("A", "B", dn=dn, cerrado=not linked)]
    model = network(
        [node("A", 0, 1), node("B", 0, 3)],
        reaches,
        fuentes=sources,
        own={"demanda": {"anios": years(30, 40)}},
    )
    return (
        model,
        TANK | {"codigo": "T1", "estanque": {"volumen_m3": 1000}},
        TANK | {"codigo": "T2", "estanque": second},
    )


def test_tanks_of_separate_networks_do_not_add_their_volumes(tmp_path):
    tanks = api.check(project(tmp_path, *two_tanks(linked=False, volumen_m3=100))).results["T2"]["tanks"]
    # Three quarters of 40 L/s, at 15 % of a day plus 2 h.
    assert failures(tanks)["ap_capacidad", "2031"]["limite"] == pytest.approx(30 * (12.96 + 7.2))
    assert tanks["tablas"]["balance"][-1]["capacidad_m3"] == 100


def test_the_network_is_checked_before_its_second_tank(tmp_path):
    subs = two_tanks(linked=True, dn=110, volumen_m3=500, anio_servicio=2031)
    results = api.check(project(tmp_path, *subs)).results
    assert list(failures(results["AP"]["network"])) == [
        ("ap_v_max_m_s", "A-B en año 2030"),
        ("ap_presion_transiente", "A-B"),
    ]
    assert results["T1"]["tanks"]["tablas"]["interconexiones"][1]["caudal_l_s"] == pytest.approx(46)


def test_a_tank_whose_year_is_calculated_says_that_the_network_was_not_solved_without_it(tmp_path):
    model, first, second = two_tanks(linked=True)
    first["estanque"] = {"volumen_m3": 700, "existente": True}
    tanks = api.check(project(tmp_path, model, first, second)).results["T2"]["tanks"]
    assert "ap_etapa" in rules(tanks)
    assert not failures(tanks)


def test_sizing_passes_where_the_largest_pipes_would_race_between_two_sources(tmp_path):
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 60}, {"nudo": "S", "tipo": "embalse", "cota_m": 50}]
    reaches = [reach("R", "A", 300, None), reach("S", "A", 300, None)]
    assert not failures(solved(tmp_path, network([node("A", 0, 25)], reaches, fuentes=sources)))


def test_sizing_keeps_the_surge_within_the_class(tmp_path):
    # 14 L/s in DN 110 are 1.9 m/s, whose surge of 66 m would take 75 mca past 133.
    main = network([node("A", 0, 14, sin_servicio=True)], [reach("R", "A", 10, None)], 75)
    result = solved(tmp_path, main)
    assert (column(result, "dn_mm", "tramos"), failures(result)) == ({"R-A": 125}, {})


def test_sizing_keeps_a_running_pump_from_raising_the_pressure_too_far(tmp_path):
    # At 70 m the pump gives 7.07 L/s, which may lose 10 m on the way to the tank: 13 m in DN 110, and 7 in DN 125.
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 0}, {"nudo": "T", "cota_m": 58, "nivel_max_m": 2}]
    pumps = {"bombas": [{"desde": "R", "hasta": "A", "curva": "c"}]}
    pumps["curvas"] = [{"curva": "c", "caudal_l_s": 10, "altura_m": 60}]
    result = solved(
        tmp_path, network([node("A", 0, 3)], [reach("A", "T", 1300, None)], fuentes=sources, **pumps)
    )
    assert (column(result, "dn_mm", "tramos"), failures(result)) == ({"A-T": 125}, {})


def test_a_rising_main_must_hold_its_pumps_shut_off_head(tmp_path):
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 5}, {"nudo": "T", "cota_m": 40, "nivel_max_m": 2}]
    curve = [{"curva": "c", "caudal_l_s": 4, "altura_m": 90}]
    pumps = {"bombas": [{"desde": "R", "hasta": "A", "curva": "c", "velocidad": 1.2}], "curvas": curve}
    result = solved(tmp_path, network([node("A")], [reach("A", "T", dn=200)], fuentes=sources, **pumps))
    assert failures(result)["ap_presion_transiente", "A-T"]["valor"] == pytest.approx(
        5 + 120 * 1.44, abs=0.02
    )


@pytest.mark.parametrize(("length", "warned"), [(187, True), (189, False), (269, False), (271, True)])
def test_a_length_is_compared_with_its_coordinates(length, warned, tmp_path):
    source = [{"nudo": "R", "tipo": "embalse", "cota_m": 50, "x_m": 0, "y_m": 0}]
    result = solved(
        tmp_path, network([node("A", x_m=120, y_m=160)], [reach("R", "A", length)], fuentes=source)
    )
    assert ("largo_y_coordenadas" in rules(result)) == warned


@pytest.mark.parametrize(("floor", "warned"), [(14, True), (15.5, False)])
def test_a_pressure_that_passes_on_the_tanks_water_is_a_warning(floor, warned, tmp_path):
    source = [{"nudo": "R", "cota_m": floor, "nivel_max_m": 4, "nivel_dinamico_m": 2}]
    result = solved(tmp_path, network([node("A")], [reach("R", "A")], fuentes=source))
    assert (("nivel_dinamico" in rules(result)), failures(result)) == (warned, {})


@pytest.mark.parametrize(("material", "dn", "rating"), [("PVC", 110, 101.97), ("PVC SN4", 200, 0)])
def test_a_class_need_not_be_in_the_materials_name(material, dn, rating, tmp_path):
    main = network([node("A", sin_servicio=True)], [reach("R", "A", dn=dn)], 103, material=material)
    assert failures(solved(tmp_path, main))["ap_presion_nominal", "R-A"]["limite"] == pytest.approx(rating)


@pytest.mark.parametrize(("bore", "warned"), [(90, False), (96.8, True)])
def test_a_class_in_a_name_is_compared_with_the_wall(bore, warned, tmp_path):
    own = [{"material": "Propio PN16", "dn_mm": 110, "d_interior_mm": bore, "familia": "hdpe"}]
    result = solved(tmp_path, network([node("A")], [reach("R", "A")], material="Propio PN16"), tuberias=own)
    assert ("clase_y_espesor" in rules(result)) == warned


@pytest.mark.parametrize(("peak_hour", "warned"), [(14.5, False), (15.5, True)])
def test_a_pump_that_cannot_refill_its_tank_is_named(peak_hour, warned, tmp_path):
    # It gives 10 L/s to the full tank, and the peak day is two thirds of the peak hour.
    sources = [{"nudo": "R", "tipo": "embalse", "cota_m": 0}, {"nudo": "T", "cota_m": 38, "nivel_max_m": 2}]
    pumps = {"bombas": [{"desde": "R", "hasta": "A", "curva": "c"}]}
    pumps["curvas"] = [{"curva": "c", "caudal_l_s": 10, "altura_m": 40}]
    result = solved(
        tmp_path, network([node("A", 0, peak_hour)], [reach("A", "T", 1, 400)], fuentes=sources, **pumps)
    )
    assert ("produccion_insuficiente" in rules(result)) == warned


def test_what_a_blank_turns_off_is_counted(tmp_path):
    own = [{"material": "Fierro", "dn_mm": 110, "d_interior_mm": 100}]
    result = solved(tmp_path, network([node("A")], [reach("R", "A")], material="Fierro"), tuberias=own)
    skipped = {warning["regla"] for warning in result["avisos"] if warning.get("sin_verificar")}
    assert skipped >= {"sin_grifos", "sin_valvulas", "sin_coordenadas", "ap_presion_nominal"}


def test_stated_flows_and_hydrants_are_compared_with_the_demand(tmp_path):
    own = {"demanda": {"anios": [{"anio": 2030, "poblacion": 6001, "q_max_horario_l_s": 10}]}}
    main = network([node("A", 0, 11, grifo=True)], [reach("R", "A", dn=200)], own=own, grifos_simultaneos=1)
    assert rules(solved(tmp_path, main)) >= {"demanda_de_nudos", "criterio_menos_exigente"}


def test_a_folder_that_contradicts_its_works_says_so(tmp_path):
    main = network([node("A", ventosa=True)], [reach("R", "A")], own={"terreno": {"pavimento": "asfalto"}})
    place = {"subproyecto": "AP", "lugar": "Calle"}
    stretches = [
        place | {"elemento": "R-A", "pavimento": "ninguno"},
        place | {"elemento": "R-A", "tipo": "atravieso", "largo_m": 10},
        place | {"elemento": "A", "largo_m": 5},
    ]
    folder = {"codigo": "T", "nombre": "T", "tipo": "tercero", "organismo": "serviu", "tramos": stretches}
    results = api.check(project(tmp_path, main, folder)).results
    assert rules(results["T"]["terceros"]) == {"tercero_pavimento", "tercero_largo", "tercero_estructura"}
    (pit,) = results["AP"]["cubicaciones"]["tablas"]["fosos"]
    assert results["T"]["terceros"]["tablas"]["tramos"][0]["pavimento_m2"] == pit["rotura_m2"] > 0


def test_a_models_criteria_reach_its_parts_and_tanks(tmp_path):
    own = {"tipo": "modelo_agua_potable", "demanda": {"anios": years(10)}}
    own["criterios"] = {"zanja_sobreancho_m": 0.9, "ap_regulacion_pct": 25}
    model = network([node("A", 0, 1)], [reach("R", "A", parte="E1")], own=own)
    report = api.check(project(tmp_path, model, PART | {"codigo": "E1"}, TANK | {"codigo": "TK"}))
    assert report.results["E1"]["cubicaciones"]["tablas"]["zanjas"][0]["ancho_m"] == pytest.approx(0.11 + 0.9)
    assert report.results["TK"]["tanks"]["valores"]["regulacion_m3"] == pytest.approx(864 / 4)
    assert report.input_warnings == []


MODEL = """[JUNCTIONS]
A 0 10 dia ;{comment}
B 0 2 noche
[RESERVOIRS]
R 50
[PIPES]
1 R A 1000 {bore} 140
2 R A 1000 150 140
3 A B 500 150 140
[PATTERNS]
dia 0.5 1 2 1
noche 2 1 0 1
[CONTROLS]
LINK 2 CLOSED AT TIME {closes}
[OPTIONS]
Units {units}
[COORDINATES]
{coordinates}
"""


def imported(folder, comment="", bore=150, closes=3, units="LPS", coordinates=""):
    text = MODEL.format(comment=comment, bore=bore, closes=closes, units=units, coordinates=coordinates)
    (folder / "m.inp").write_text(text, encoding="utf-8")
    notes = api.import_model(folder / "m.inp", folder / "p").notes
    return api.check(folder / "p").results["AP"]["network"], " ".join(notes)


@pytest.mark.parametrize(("closes", "flow"), [(2, 20), (3, 10)])
def test_timers_act_up_to_the_peak_and_another_hours_peak_is_named(closes, flow, tmp_path):
    result, notes = imported(tmp_path, closes=closes)
    assert column(result, "q_max_horario_l_s", "tramos")["1"] == pytest.approx(flow, abs=0.01)
    assert "a las 2 h" in notes
    assert "B (hasta 4,0 L/s más)" in notes


@pytest.mark.parametrize(
    ("comment", "hydrant"),
    [
        ("Grifo No. 5", True),
        ("grifo frente a la plaza", True),
        ("frente al grifo", False),
        ("grifo: no", False),
    ],
)
def test_a_comment_makes_a_hydrant_only_if_it_says_so(comment, hydrant, tmp_path):
    assert column(imported(tmp_path, comment=comment)[0], "grifo")["A"] == hydrant


@pytest.mark.parametrize(
    ("bore", "dn"), [(100, 100), (101.6, 101.6), (76, 76), (1, 1), (96.8, 110), (103.6, 110), (97, 110)]
)
def test_a_bore_gives_its_nominal_size(bore, dn, tmp_path):
    row = imported(tmp_path, bore=bore)[0]["tablas"]["tramos"][0]
    assert (row["dn_mm"], row["d_interior_mm"]) == (dn, bore)


@pytest.mark.parametrize(
    ("units", "coordinates", "east"),
    [
        ("LPS", "R 0 0\nA 700 0\nB 700 350", 700),  # winding streets
        ("LPS", "R 0 0\nA 10 0\nB 10 5", 1000),  # a sketch
        ("LPS", "R 300000 6e6\nA 300100 6e6\nB 300150 6e6", 300_100),  # a map, whatever the lengths
        ("LPS", "R -69.01 -33\nA -69 -33\nB -69 -33.005", 500_000),  # degrees, on the middle of zone 19
        ("GPM", "R 0 0\nA 1000 0\nB 1000 500", 304.8),  # feet
        (
            "GPM",
            "R 300000 6e6\nA 300305 6e6\nB 300457 6e6",
            300_305,
        ),  # a map in metres, under a model in feet
    ],
)
def test_only_a_sketch_is_rescaled(units, coordinates, east, tmp_path):
    assert column(imported(tmp_path, units=units, coordinates=coordinates)[0], "x_m")["A"] == east


def test_the_last_year_with_two_hydrants_is_checked_where_people_dwindle_and_demand_grows(tmp_path):
    """Over 6,000 people, two hydrants open at once: 6,600 less 35 a year are more until 2042."""
    rows = [
        {"anio": 2025, "poblacion": 6600, "dotacion_l_hab_dia": 160},
        {"anio": 2045, "poblacion": 5900, "dotacion_l_hab_dia": 200},
    ]
    nodes = [node("A", 0, 1, grifo=True), node("B", 0, 1, grifo=True)]
    reaches = [reach("R", "A", dn=250), reach("A", "B", dn=250)]
    result = solved(tmp_path, network(nodes, reaches, own={"demanda": {"anios": rows}}))
    assert [row["anio"] for row in result["tablas"]["etapas"]] == [2042]


@pytest.mark.parametrize("stated", [{}, {"anio_servicio": 2030}])
def test_a_second_tank_on_the_same_site_waits_for_its_stage(tmp_path, stated):
    nodes = [node("A", 0, 1), node("B", 0, 1)]
    reaches = [reach("T", "A", dn=250, parte="P1"), reach("A", "B", dn=250, parte="P2")]
    own = {"tipo": "modelo_agua_potable", "demanda": {"anios": years(20, 20, 20)}}
    model = network(nodes, reaches, fuentes=[{"nudo": "T", "cota_m": 40, "nivel_max_m": 4}], own=own)
    parts = [
        PART | {"codigo": f"P{n}", "etapa": str(n), "anio_servicio": year}
        for n, year in ((1, 2030), (2, 2032))
    ]
    first = TANK | {
        "codigo": "T1",
        "nudo": "T",
        "etapa": "1",
        "estanque": {"volumen_m3": 150, "existente": True},
    }
    second = TANK | {"codigo": "T2", "nudo": "T", "etapa": "2", "estanque": stated}
    tanks = api.check(project(tmp_path, model, *parts, first, second)).results["T2"]["tanks"]
    short = [row["anio"] for row in tanks["tablas"]["balance"] if row["balance_m3"] < 0]
    assert short == ([] if stated else [2030, 2031])  # 15 % of 20 L/s for a day is already 259 m³
    assert ("estanque_antes_de_su_etapa" in rules(tanks)) == bool(stated)


@pytest.mark.parametrize(("own", "doubted"), [({}, True), ({"alimentacion_l_s": 8}, False)])
def test_the_supply_of_one_tank_is_not_taken_to_fill_its_twin(tmp_path, own, doubted):
    source = [{"nudo": "T", "cota_m": 40, "nivel_max_m": 4}]
    model = network(
        [node("A", 0, 1)],
        [reach("T", "A", dn=250)],
        fuentes=source,
        own={"demanda": {"anios": years(20, 20)}},
    )
    first = TANK | {
        "codigo": "T1",
        "nudo": "T",
        "estanque": {"volumen_m3": 300, "anio_servicio": 2030, "alimentacion_l_s": 12},
    }
    second = TANK | {
        "codigo": "T2",
        "nudo": "T",
        "estanque": {"volumen_m3": 200, "anio_servicio": 2030, **own},
    }
    notices = api.check(project(tmp_path, model, first, second)).results["T2"]["tanks"]["avisos"]
    assert (
        any("los 8,00 L/s que le corresponden" in row["texto"] for row in notices) is doubted
    )  # 20 × 200 / 500


@pytest.mark.parametrize(("general", "doubted"), [({}, True), ({"dotacion_l_hab_dia": 300}, False)])
def test_a_year_does_not_drop_an_earlier_allowance_in_silence(tmp_path, general, doubted):
    rows = [{"anio": 2025, "poblacion": 900, "dotacion_l_hab_dia": 320}, {"anio": 2045, "poblacion": 2000}]
    model = network([node("A", 0, 1)], [reach("R", "A")], own={"demanda": {"anios": rows, **general}})
    said = api.check(project(tmp_path, model)).input_warnings
    assert any("y 2045 no" in text for text in said) is doubted
