"""Sewers, stations, quantities and SWMM models that release 1 got wrong in silence."""

import math
import random
from itertools import pairwise
from pathlib import Path

import pytest

from sanidoc import api
from sanidoc.reading.importers._utm import to_utm
from sanidoc.starting.importing import import_model

from sewage_support import calculated, failed, network, profile, reach, rules, station, write
from support import seeds
from swmm_support import highest_flows

CASES = Path(__file__).parent / "cases"
CURVE = [{"q_l_s": q, "altura_m": 30 - q / 4, "rendimiento": 0.7, "npsh_m": 3} for q in (0, 30, 70)]


def case(name):
    return api.check(CASES / name).results


def check_of(result, rule):
    return next(check for check in result["verificaciones"] if check["regla"] == rule)


def warnings(result):
    return {warning["regla"]: warning["texto"] for warning in result["avisos"]}


def amounts(results):
    return {row["codigo"]: row["cantidad"] for row in results["cubicaciones"]["tablas"]["partidas"]}


# Stations


def test_a_stated_vessel_under_the_required_one_fails_with_its_vacuum():
    pumps = case("vessel-too-small")["PE"]["pumps"]
    check = check_of(pumps, "impulsion_estanque_ariete")
    assert (check["estado"], check["valor"], round(check["limite"])) == ("no_cumple", 150, 330)
    assert pumps["valores"]["ariete"]["presion_min_mca"] == pytest.approx(-5, abs=1)
    assert "impulsion_depresion_max_mca" in rules(pumps)


def test_a_vessel_that_leaves_a_shoulder_in_vacuum_is_enlarged(tmp_path):
    vessel = case("surge-at-shoulder")["PE"]["pumps"]["valores"]["ariete"]
    assert vessel["por_caracteristicas"] and vessel["presion_min_mca"] >= -3
    text = (CASES / "surge-at-shoulder" / "proyecto.yaml").read_text(encoding="utf-8")
    (tmp_path / "proyecto.yaml").write_text(
        f"{text}  auxiliares: {{estanque_ariete_l: 300}}\n", encoding="utf-8"
    )
    pumps = api.check(tmp_path).results["PE"]["pumps"]
    assert pumps["valores"]["ariete"]["presion_min_mca"] == pytest.approx(-5.8, abs=0.5)
    assert rules(pumps) == {"impulsion_depresion_max_mca"} and vessel["volumen_l"] > 300


def test_a_main_that_ends_below_its_receiver_fails():
    check = check_of(case("main-ends-below-receiver")["PE"]["descarga"], "impulsion_sobre_receptor")
    assert (check["estado"], check["valor"], check["limite"]) == (
        "no_cumple",
        pytest.approx(18.84, abs=0.01),
        43.2,
    )


def test_the_daily_run_at_full_speed_is_checked_against_the_sewer():
    results = case("drive-floods-sewer")["PE"]
    check = check_of(results["descarga"], "planta_capacidad_receptor")
    assert results["pumps"]["valores"]["q_bombeo_l_s"] == pytest.approx(42.6, abs=0.05)  # from the mean level
    assert (check["estado"], round(check["limite"], 1)) == ("no_cumple", 40.2)
    assert check["valor"] == pytest.approx(results["pumps"]["valores"]["q_bombeo_max_l_s"])


def test_the_pumps_must_give_the_design_flow_from_the_stop_level():
    pumps = case("head-from-mean-level")["PEAS"]["pumps"]
    check = check_of(pumps, "planta_capacidad")
    assert (check["estado"], round(check["valor"], 1)) == ("no_cumple", 24.5)
    assert pumps["valores"]["altura_parada_m"] == pytest.approx(pumps["valores"]["altura_total_m"] + 2.5 / 2)


def test_a_falling_main_is_tested_in_sections_within_its_class():
    pumps = case("test-bursts-main")["PE"]["pumps"]
    sections = pumps["tablas"]["pruebas"]
    assert not failed(pumps) and len(sections) >= 3  # 155 m of fall, and 61 mca of class
    assert [row["desde_m"] for row in sections] == [0, *(row["hasta_m"] for row in sections[:-1])]
    assert sections[-1]["hasta_m"] == 2200
    assert all(row["presion_min_mca"] >= 9.999 and row["presion_max_mca"] <= 61.2 for row in sections)


@pytest.mark.parametrize("seed", range(10))
def test_every_point_is_tested_above_its_surge_and_under_its_limit(tmp_path, seed):
    chance = random.Random(seed)
    points = [
        (0, 8.5),
        *((400 * index, 12 + chance.uniform(0, 45)) for index in range(1, chance.randint(2, 8))),
    ]
    main = {"dn_mm": 200, "perfil": profile(*points)}
    tables = calculated(tmp_path, station(flow=25, main=main))["PE"]["pumps"]["tablas"]
    for row in tables["perfil"]:
        assert (
            max(row["presion_max_mca"], 1.5 * row["presion_mca"]) - 1e-6 <= row["presion_prueba_mca"] <= 132.6
        )
    assert all(row["hasta_m"] - row["desde_m"] <= 1000.01 for row in tables["pruebas"])


def test_the_motor_covers_the_whole_range_of_levels(tmp_path):
    pumps = calculated(tmp_path, station(flow=30, main={"dn_mm": 250, "k": 0}, bombas={"curva": CURVE}))[
        "PE"
    ]["pumps"]
    stop, full = (row["q_l_s"] for row in pumps["tablas"]["rango"])
    most = max(9.81 * q / 1000 * (30 - q / 4) / 0.7 for q in (stop, full, min(max(60, stop), full)))
    assert stop < full and pumps["valores"]["potencia_eje_kw"] == pytest.approx(most, rel=1e-4)


def test_the_shut_off_head_is_prolonged_from_the_first_points(tmp_path):
    curve = [{"q_l_s": 20, "altura_m": 25}, {"q_l_s": 70, "altura_m": 12.5}]
    values = calculated(tmp_path, station(flow=30, main={"dn_mm": 250}, bombas={"curva": curve}))["PE"][
        "pumps"
    ]
    assert values["valores"]["presion_cierre_mca"] == pytest.approx(6 - 0.3 + 30 - 8.5)


def test_the_chosen_main_suits_the_stated_pumps(tmp_path):
    results = calculated(tmp_path, station(flow=15, bombas={"caudales_l_s": [40]}, caudal_medio_l_s=9))["PE"]
    # 40 L/s at 1.5 m/s need a bore of 184 mm; for the 15 L/s of design it would have been under 179.
    assert results["pumps"]["valores"]["impulsion"]["d_interior_mm"] > 184 and not failed(results["pumps"])


def test_the_chosen_meter_reads_one_pump_of_many(tmp_path):
    pumps = calculated(tmp_path, station(flow=56, bombas={"en_servicio": 4}))["PE"]["pumps"]
    assert pumps["valores"]["medidor"]["dn_mm"] == 150  # 14 L/s in DN 200 would run at 0.45 m/s


def test_coordinates_give_a_bend_its_block_and_are_compared_with_the_distances(tmp_path):
    points = profile((0, 8.5), (100, 12), (300, 19))
    for point, (x, y) in zip(points, [(0, 0), (100, 0), (100, 260)], strict=True):
        point |= {"x_m": x, "y_m": y}
    pumps = calculated(tmp_path, station(flow=30, main={"perfil": points}))["PE"]["pumps"]
    assert [(row["distancia_m"], row["desvio_grados"]) for row in pumps["tablas"]["machones"]] == [(100, 90)]
    assert "de 100 a 300 m (dan 260,1 m)" in warnings(pumps)["impulsion_largo_coordenadas"]


@pytest.mark.parametrize(
    ("main", "rule", "words"),
    [
        ({"material": "PVC SN4", "pn_bar": 10, "dn_mm": 200}, "impulsion_clase_y_espesor", "6,3 bar"),
        ({"perfil": profile((0, 13), (300, 20))}, "impulsion_terreno_planta", "14,50 m"),
        (
            {"perfil": [*profile((0, 8.5)), {"distancia_m": 90, "terreno_m": 20, "eje_m": 12}]},
            "impulsion_profunda",
            "90 m",
        ),
    ],
)
def test_a_main_that_contradicts_itself_is_reported(tmp_path, main, rule, words):
    assert words in warnings(calculated(tmp_path, station(flow=30, main=main))["PE"]["pumps"])[rule]


def test_a_station_far_above_the_project_s_altitude_takes_its_own(tmp_path):
    high = station(flow=30, main={"perfil": profile((0, 2998.5), (300, 3010))})
    high["pozo"] = {"terreno_m": 3000, "radier_llegada_m": 2997}
    identity = {"codigo": "T", "nombre": "Prueba", "pais": "chile", "altitud_m": 20}
    pumps = calculated(tmp_path, high, proyecto=identity)["PE"]["pumps"]
    assert "planta_altitud" in warnings(pumps)
    assert pumps["formulas"]["npsh_disponible_m"]["datos"]["H_atm"] == pytest.approx(7.15, abs=0.1)


def test_a_speed_with_no_curve_is_named_with_its_line(tmp_path):
    (warning,) = api.check(write(tmp_path, station(flow=30, bombas={"velocidad_pct": 80}))).input_warnings
    assert "«velocidad_pct» no se usa" in warning and "línea" in warning


# Links


def basin(people=5400, **fields):
    return network({"A": 11, "B": 10}, [reach("A", "B", habitantes=people)], outlets={"B": "PE"}, **fields)


def test_a_station_is_designed_for_the_mean_that_arrives(tmp_path):
    years = [{"anio": 2035, "q_max_l_s": 30, "q_medio_l_s": 6}]
    demand = calculated(tmp_path, basin(), station(caudales=years))["PE"]["demand"]
    assert demand["valores"]["q_medio_l_s"] == demand["tablas"]["entrega"][0]["q_medio_l_s"] == 7.5
    assert "6,00 L/s, y llegan 7,50" in warnings(demand)["planta_caudal_medio_declarado"]


@pytest.mark.parametrize(("drive", "handed"), [(False, [30, 30]), (True, [12, 30])])
def test_only_a_drive_hands_on_less_than_the_design_flow(tmp_path, drive, handed):
    years = [{"anio": year, "q_max_l_s": q, "q_medio_l_s": q / 3} for year, q in ((2025, 12), (2035, 30))]
    demand = calculated(tmp_path, station(caudales=years, bombas={"variador": drive}))["PE"]["demand"]
    assert [row["q_max_l_s"] for row in demand["tablas"]["entrega"]] == handed


def test_both_ends_of_a_shared_chamber_are_compared(tmp_path):
    branch = network(
        {"X": 10.5, "B": 9.6}, [reach("X", "B", viviendas=9)], "AS2", {"B": "AS"}, etapa="Etapa 2"
    )
    trunk = network({"B": 9.2, "C": 8}, [reach("B", "C")], etapa="Etapa 10")
    branch["camaras"][1] |= {"x_m": 0, "y_m": 0}
    trunk["camaras"][0] |= {"x_m": 3, "y_m": 4}
    found = warnings(calculated(tmp_path, branch, trunk)["AS2"]["descarga"])
    assert "9,60 m" in found["enlace_terreno"] and "9,20 m" in found["enlace_terreno"]
    assert "5,0 m" in found["enlace_coordenadas"] and "AS (Etapa 10)" in found["enlace_etapa"]


@pytest.mark.parametrize(
    ("own", "receiver", "expected"),
    [
        ("II", "I", None),
        ("I", "II", "posterior"),
        ("Urgente", "Futura", "No se verificó"),
        ("Única", "única", None),
    ],
)
def test_a_receiver_is_built_no_later_than_what_it_drains(tmp_path, own, receiver, expected):
    found = warnings(calculated(tmp_path, basin(etapa=own), station(etapa=receiver))["AS"]["descarga"])
    assert expected in found["enlace_etapa"] if expected else not found


def test_a_station_is_checked_against_the_next_one(tmp_path):
    first = station(
        "P1", 25, {"dn_mm": 250}, bombas={"curva": CURVE, "variador": True}, descarga={"subproyecto": "PE"}
    )
    second = station(
        main={"perfil": profile((0, 23.5), (200, 30))}, pozo={"terreno_m": 25, "radier_llegada_m": 22}
    )
    link = calculated(tmp_path, first, second)["P1"]["descarga"]
    check = check_of(link, "impulsion_sobre_receptor")
    assert (check["estado"], check["valor"], check["limite"]) == ("no_cumple", 20, 22)
    assert "se calcula con 25,00 L/s" in warnings(link)["planta_exceso_plena_velocidad"]


# Sewers


def random_tree(chance, code, root, outlets=None):
    ground, reaches = {root: 50.0}, []
    for index in range(12):
        parent, name = chance.choice(list(ground)[-3:]), f"{code}{index}"
        ground[name] = round(ground[parent] + chance.uniform(0, 2.5), 2)
        people = chance.choice([0, 7, 60, 300, 900])
        reaches.append(reach(name, parent, habitantes=people, q_directo_l_s=chance.choice([0, 0, 0, 2])))
    years = [
        {
            "anio": chance.randrange(2025, 2060),
            "temporada": season,
            "factor_poblacion": chance.uniform(0.2, 2),
        }
        for season in ("punta", "no_punta")
    ]
    demand = {"dotacion_l_hab_dia": chance.choice([45, 90, 400]), "escenarios": years}
    return network(ground, reaches, code, outlets, demanda=demand)


@pytest.mark.parametrize("seed", seeds(12))
def test_no_reach_or_station_carries_less_than_what_it_drains(tmp_path, seed):
    chance = random.Random(seed)
    trunk = random_tree(chance, "T", "Fin", {"Fin": "PE"})
    branch = random_tree(chance, "R", "T5", {"T5": "T"})
    pumped = random_tree(chance, "B", "Pozo", {"Pozo": "P1"})
    lift = station("P1", main={"dn_mm": 200}, descarga={"subproyecto": "T", "camara": "T7"})
    results = calculated(tmp_path, trunk, branch, pumped, lift, station(main={"dn_mm": 200}))
    rows = [row for code in "TRB" for row in results[code]["sewer"]["tablas"]["tramos"]]
    carried = {row["desde"]: row["q_diseno_l_s"] for row in rows}
    carried |= {
        at: results[code]["pumps"]["valores"]["q_diseno_l_s"] for at, code in (("Fin", "PE"), ("Pozo", "P1"))
    }
    assert all(carried[row["hasta"]] >= row["q_diseno_l_s"] - 1e-6 for row in rows)
    assert carried["T7"] >= carried["Pozo"] - 1e-6


def test_a_low_dotacion_does_not_bring_the_peak_under_the_table_s(tmp_path):
    reaches = [reach("A", "B", habitantes=100), reach("B", "C", habitantes=900)]
    town = network({"A": 12, "B": 11, "C": 10}, reaches, demanda={"dotacion_l_hab_dia": 60})
    rows = calculated(tmp_path, town)["AS"]["sewer"]["tablas"]["tramos"]
    assert [row["q_diseno_l_s"] for row in rows] == [3.6, 3.6]  # Harmon gives 3.8 x 0.56 = 2.1 L/s


def test_the_least_depth_is_calculated_and_checked_in_every_reach(tmp_path):
    laid = {"dn_mm": 200, "pendiente": 0.01}
    reaches = [
        reach("A", "B", viviendas=10, **laid),
        reach("B", "C", viviendas=30, **laid),
        reach("S", "C", **laid),
    ]
    sewer = calculated(tmp_path, network({"A": 12, "B": 11.2, "S": 11.2, "C": 10.4}, reaches))["AS"]["sewer"]
    checks = {c["elemento"]: c for c in sewer["verificaciones"] if c["regla"] == "colector_h_d_min"}
    for name, flow in (("A-B", 2.4), ("B-C", 3.6)):
        angle = 2 * math.acos(1 - 2 * checks[name]["limite"])
        area = 0.1846**2 * (angle - math.sin(angle)) / 8
        assert 1000 * area * (area / (0.1846 * angle / 2)) ** (2 / 3) * 0.1 / 0.011 == pytest.approx(flow)
    assert checks["B-C"]["valor"] == sewer["tablas"]["tramos"][1]["h_d"]
    assert "S-C" in warnings(sewer)["colector_h_d_min"]


def test_the_design_flattens_a_reach_to_meet_its_outlet(tmp_path):
    town = network(dict.fromkeys("ABC", 10), [reach("A", "B", 100, viviendas=5), reach("B", "C", 100)])
    town["descargas"][0]["radier_min_m"] = 7.0  # 8.2 at the head; the recommended slopes take 1.5 m
    sewer = calculated(tmp_path, town)["AS"]["sewer"]
    assert not failed(sewer) and "colector_pendiente_recomendada" in warnings(sewer)
    assert [row["dn_mm"] for row in sewer["tablas"]["tramos"]] == [200, 200]


def test_a_stated_slope_gets_a_size_that_admits_it(tmp_path):
    reaches = [reach("A", "B", viviendas=5), reach("B", "C", pendiente=0.0025)]
    sewer = calculated(tmp_path, network(dict.fromkeys("ABC", 10), reaches))["AS"]["sewer"]
    assert (
        not failed(sewer) and sewer["tablas"]["tramos"][1]["dn_mm"] == 315
    )  # the first with a critical 2 per mil


def test_lengths_are_compared_with_coordinates_through_the_vertices(tmp_path):
    town = network({"A": 12, "B": 11, "C": 10}, [reach("A", "B", 70, viviendas=5), reach("B", "C", 30)])
    for chamber, (x, y) in zip(town["camaras"], [(0, 0), (30, 40), (30, 120)], strict=True):
        chamber |= {"x_m": x, "y_m": y}
    town["vertices"] = [{"tramo": "A-B", "x_m": 30, "y_m": 0}]
    found = warnings(calculated(tmp_path, town)["AS"]["sewer"])
    assert "1 tramo: B-C (30,0 m frente a 80,0 m)" in found["colector_largo_coordenadas"]
    assert "A-B" in found["colector_quiebre_sin_camara"]


# Quantities and schedule


def test_rock_leaves_fill_is_bought_and_all_paving_is_measured():
    results = case("rock-and-paving")["AS"]
    found = amounts(results)
    connections = 45 * 5 * 0.6 * 1.2
    dug = sum(amount for code, amount in found.items() if code.startswith("excavacion")) + connections
    assert found["roca_conexiones"] == pytest.approx(connections)
    assert found["retiro_excedentes"] == pytest.approx(1.4 * dug, abs=0.05)
    fill = found["relleno_seleccionado"] + found["relleno_comun"] + connections
    assert found["material_emprestito"] == pytest.approx(fill, abs=0.02)
    pits = 4 * math.pi / 4 * (1.3 + 2 * (0.2 + 0.4 + 0.2)) ** 2
    paved = 220 * (0.2 + 0.6 + 0.4) + 45 * 5 * (0.6 + 0.4) + pits
    for partida in ("rotura", "reposicion"):
        assert found[f"{partida}_pavimento.calzada_de_hormigon"] == pytest.approx(paved, abs=0.05)


def test_a_cone_is_measured_as_a_cone(tmp_path):
    laid = reach("A", "B", 50, viviendas=10, dn_mm=200, radier_inicial_m=7, radier_final_m=6)
    results = calculated(tmp_path, network({"A": 10, "B": 9}, [laid]))["AS"]
    # 2 m of body, a cone of 0.6 m and a chimney of 0.4 m, each a ring 0.2 m thick about its mean diameter.
    walls = math.pi * 0.2 * (1.5 * 2 + (1.5 + 0.8) / 2 * 0.6 + 0.8 * 0.4)
    faces = math.pi * (1.7 * 2.2 + 1.3 * 2 + (0.95 + 1.35) * math.hypot(0.6, 0.35) + 1.6 * 0.4)
    outside = math.pi / 4 * (1.7**2 * 2.25 + 0.2 * (1.7**2 + 1.7 + 1) + 0.4)
    found = amounts(results)
    assert found["hormigon"] == pytest.approx(2 * (walls + math.pi / 4 * 1.7**2 * 0.2), abs=0.005)
    assert found["moldaje"] == pytest.approx(2 * faces, abs=0.05)
    assert results["cubicaciones"]["valores"]["estructura_m3"] == pytest.approx(2 * outside)


@pytest.mark.parametrize("length", [60, 3000])
def test_pipes_are_tested_before_they_are_covered_and_paved(tmp_path, length):
    town = network(
        {"A": 50, "B": 10}, [reach("A", "B", length, viviendas=9)], terreno={"pavimento": "asfalto"}
    )
    at = {
        row["actividad"]: row for row in calculated(tmp_path, town)["AS"]["programa"]["tablas"]["actividades"]
    }
    for day in ("dia_inicio", "dia_termino"):
        assert at["tuberias"][day] < at["pruebas"][day] < at["rellenos"][day] < at["reposicion"][day]
    assert at["pruebas"]["dia_termino"] < at["reposicion"]["dia_inicio"]


def test_stated_durations_are_compared_with_their_crews(tmp_path):
    stated = [
        {"actividad": "tuberias", "dias": 2, "cuadrillas": 1},
        {"actividad": "faenas", "dias": 1},
        {"actividad": "electrico", "dias": 5},
    ]
    town = network({"A": 12, "B": 11}, [reach("A", "B", 90, viviendas=9)], programa={"actividades": stated})
    plan = calculated(tmp_path, town)["AS"]["programa"]
    assert "se necesitan 6" in warnings(plan)["programa_duracion"]  # 90/45 + 9/3 + 7.2/12 = 5.6 days
    assert "«electrico»" in warnings(plan)["programa_actividad_sin_uso"]
    assert plan["tablas"]["actividades"][0]["cuadrillas"] == 2  # two crew-days of set-up in one


@pytest.mark.parametrize(
    ("stated", "warned"), [({}, True), ({"cuadrillas": 40}, False), ({"dias": 5}, False)]
)
def test_a_duration_that_needs_a_crowd_of_crews_is_a_warning(tmp_path, stated, warned):
    """Six reaches of 5.6 crew-days each: 34 crews for one day, and 7 for five."""
    ground = {f"C{index}": 22 - index for index in range(7)}
    reaches = [reach(f"C{index}", f"C{index + 1}", 90, viviendas=9) for index in range(6)]
    activity = {"actividad": "tuberias", "dias": 1} | stated
    town = network(ground, reaches, programa={"actividades": [activity]})
    assert ("programa_duracion" in warnings(calculated(tmp_path, town)["AS"]["programa"])) == warned


# SWMM


def imported(tmp_path, name, *changes):
    text = (CASES / "models" / f"swmm-{name}.inp").read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    (tmp_path / "red.inp").write_text(text, encoding="utf-8")
    import_model(tmp_path / "red.inp", tmp_path / "proyecto")
    report = api.check(tmp_path / "proyecto")
    notes = " ".join(finding["texto"] for finding in report.findings if finding["regla"] == "importacion")
    return report.results["AS"]["sewer"], notes


def flows(sewer):
    return {row["tramo"]: row["q_diseno_l_s"] for row in sewer["tablas"]["tramos"]}


def test_the_weekend_s_pattern_replaces_the_hourly_one(tmp_path):
    assert flows(imported(tmp_path, "weekend")[0]) == {"T1": 20, "T2": 20, "T3": 20}


def test_each_reach_takes_the_peak_that_swmm_finds(tmp_path):
    late = "TARDE HOURLY" + " 1" * 19 + " 3 3\nDIA DAILY 1.2 1 1 1 1 1 0.5\n[COORDINATES]"
    series = (
        '[TIMESERIES]\nS 0:00 1 80:00 1\n[INFLOWS]\nC3 FLOW S FLOW 1 2 0.5\n[DWF]\nC2 FLOW 4 "DIA" "TARDE"'
    )
    sewer, _ = imported(tmp_path, "weekend", ("[COORDINATES]", late), ("[DWF]", series))
    assert flows(sewer) == pytest.approx({"T1": 20, "T2": 11 + 4 * 3 * 1.2, "T3": 25.4 + 2.5})
    assert flows(sewer) == pytest.approx(highest_flows(tmp_path / "red.inp"), rel=0.03)


def test_flow_passes_through_a_conduit_that_is_left_out(tmp_path):
    sewer, notes = imported(tmp_path, "egg-section")
    check = next(
        c for c in sewer["verificaciones"] if (c["regla"], c["elemento"]) == ("colector_h_d_max", "T3")
    )
    assert flows(sewer) == {"T1": 30, "T3": 42} and "T2" in notes
    assert check["estado"] == "no_cumple" and check["valor"] >= 0.93


@pytest.mark.parametrize(
    ("link", "flow"),
    [
        ("[WEIRS]\nT2 C2 C3 TRANSVERSE 0.2 1.8", 42),
        ("[PUMPS]\nT2 C2 C3 B\n[CURVES]\nB PUMP2 0.5 35\nB 2 45", 57),
        ("[PUMPS]\nT2 C2 C3 B\n[CURVES]\nB PUMP3 0 50 10 20", 62),
    ],
)
def test_flow_passes_through_weirs_and_pumps(tmp_path, link, flow):
    changes = ("T2 C2 C3 80 0.013 0 0\n", ""), ("[DWF]", f"{link}\n[DWF]")
    assert flows(imported(tmp_path, "egg-section", *changes)[0]) == {"T1": 30, "T3": flow}


def test_a_conduit_drawn_from_its_low_end_is_turned(tmp_path):
    sewer, notes = imported(tmp_path, "reversed", ("[DWF]", "[VERTICES]\nT2 140 5\nT2 100 5\n[DWF]"))
    assert flows(sewer) == {"T1": 30, "T2": 30, "T3": 42} and "extremo bajo: T2" in notes
    assert sewer["tablas"]["tramos"][1]["pendiente"] == 1 / 80
    assert sewer["tablas"]["tramos"][1]["vertices"] == [[100, 5], [140, 5]]


def test_degrees_become_utm(tmp_path):
    sewer, notes = imported(tmp_path, "degrees")
    at = [(row["x_m"], row["y_m"]) for row in sewer["tablas"]["camaras"]]
    assert [math.dist(*ends) for ends in pairwise(at)] == pytest.approx([80] * 3, abs=1)
    assert "huso 19 sur" in notes and "colector_largo_coordenadas" not in warnings(sewer)


def test_utm_agrees_with_proj():
    assert to_utm(-71.44, -32.65, 19, True) == pytest.approx((271140.55, 6384882.96), abs=0.01)


def test_metric_coordinates_of_a_model_in_feet_are_not_rescaled(tmp_path):
    changes = ("LPS", "CFS"), (" 80 0.013", " 262.5 0.013")
    sewer, _ = imported(tmp_path, "weekend", *changes)
    assert [row["x_m"] for row in sewer["tablas"]["camaras"]] == [0, 80, 160, 240]


def test_a_catalogue_s_bore_is_its_nominal_size(tmp_path):
    sewer, notes = imported(tmp_path, "weekend", ("CIRCULAR 0.2", "CIRCULAR 0.1902"))
    assert {(row["dn_mm"], row["d_interior_mm"]) for row in sewer["tablas"]["tramos"]} == {(200, 190.2)}
    assert "PVC SN4" in notes and "colector_dn_min_mm" not in rules(sewer)
