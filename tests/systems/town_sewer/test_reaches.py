"""A network with everything stated, recomputed from its inputs. The data are invented."""

import math

import pytest
from pytest import approx

from sanidoc.calculation.sheet import Sheet
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.town_sewer.chambers import chamber_row
from sanidoc.systems.town_sewer.inputs import Manhole, TownSewerReach
from sanidoc.systems.town_sewer.layout import Laid
from sanidoc.systems.town_sewer.stage_inputs import fixed_levels

from sewage_support import calculated, failed, network, reach
from town_paper import G, bought, cells, checked, column, depth, manning, section, segment, warnings

GROUND = {"A": 48.31, "B": 47.92, "C": 47.15, "D": 46.83, "E": 49.61, "F": 49.27, "G": 48.44}
BORES = {200: 184.6, 315: 290.8, 630: 581.8}  # HDPE PN6
# Length, DN, both inverts, and what enters the reach.
REACHES = {
    "A-C": (73.4, 200, 46.42, 45.21, {"viviendas": 7, "agua_distancia_m": 2.7, "agua_profundidad_m": 1.15}),
    "B-C": (58.2, 200, 45.02, 44.55, {"viviendas": 130, "q_industrial_l_s": 1.3}),
    "C-D": (91.7, 200, 44.43, 43.84, {"viviendas": 20}),
    "D-E": (104.5, 315, 43.71, 43.37, {"habitantes": 5300, "q_directo_l_s": 2.1}),
    "E-F": (135.3, 630, 43.06, 42.61, {}),
    "G-F": (41.9, 200, 46.53, 45.98, {"q_directo_l_s": 0.8}),
}
# What each reach drains: people, metres of sewer and steady flows.
DRAINED = {
    "A-C": (7 * 4.3, 73.4, 0),
    "B-C": (130 * 4.3, 58.2, 1.3),
    "C-D": (157 * 4.3, 223.3, 1.3),
    "D-E": (157 * 4.3 + 5300, 327.8, 3.4),
    "E-F": (157 * 4.3 + 5300, 463.1, 3.4),
    "G-F": (0, 41.9, 0.8),
}
FULLEST, LIGHTEST = (1.3, 190), (0.45, 173)  # the factor of the population, and the dotación
DEMAND = {
    "dotacion_l_hab_dia": 173,
    "habitantes_por_vivienda": 4.3,
    "recuperacion": 0.85,
    "factor_capacidad": 1.15,
    "infiltracion_l_s_km": 0.37,
    "escenarios": [
        {"anio": 2025, "factor_poblacion": 1.1, "dotacion_l_hab_dia": 120},
        {"anio": 2040, "factor_poblacion": 1.3, "dotacion_l_hab_dia": 190},
        {"anio": 2040, "temporada": "no_punta", "factor_poblacion": 0.45},
    ],
}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    reaches = [
        reach(*name.split("-"), length, dn_mm=dn, radier_inicial_m=start, radier_final_m=end, **load)
        for name, (length, dn, start, end, load) in REACHES.items()
    ]
    town = network(GROUND, reaches, demanda=DEMAND) | {"descargas": [{"camara": "F", "radier_min_m": 42.35}]}
    return calculated(tmp_path_factory.mktemp("red"), town)["AS"]


@pytest.fixture(scope="module")
def sewer(results):
    return results["sewer"]


@pytest.fixture(scope="module")
def rows(sewer):
    return {row["tramo"]: row for row in sewer["tablas"]["tramos"]}


def domestic(people, dotacion):
    return people * dotacion * 0.85 * 1.15 / 86400


def steady(name):
    _, metres, direct = DRAINED[name]
    return 0.37 * metres / 1000 + direct


def mean(name, factor, dotacion):
    return domestic(DRAINED[name][0] * factor, dotacion) + steady(name)


def peak(name, factor, dotacion):
    people = DRAINED[name][0] * factor
    if people >= 1000:
        return (1 + 14 / (4 + math.sqrt(people / 1000))) * domestic(people, dotacion) + steady(name)
    if people > 100:
        return 3.6 + (3.8 * domestic(1000, dotacion) - 3.6) * (people - 100) / 900 + steady(name)
    return {0: 0, 3: 1.07, 8: 2.05}[math.ceil(people / 5)] + steady(name)


def least(name):
    """The B.S.C.E.'s flow in a lateral, the mean in a cañería, and 0.6 of it in a collector."""
    lightest = mean(name, *LIGHTEST)
    return {"A-C": 1.07, "B-C": 3.6, "C-D": lightest, "G-F": lightest}.get(name, 0.6 * lightest)


def pipe(name):
    length, dn, start, end, _ = REACHES[name]
    return BORES[dn], (start - end) / length


def covers(name):
    _, dn, start, end, _ = REACHES[name]
    crown = (dn + BORES[dn]) / 2000
    return [GROUND[name[0]] - start - crown, GROUND[name[2]] - end - crown]


def test_the_rank_follows_the_people_served(rows):
    assert column(rows.values(), "clase") == [
        "Lateral",
        "Lateral",
        "Cañería",
        "Colector",
        "Colector",
        "Lateral",
    ]


@pytest.mark.parametrize("name", REACHES)
def test_flows(rows, name):
    flows = cells(rows[name], "q_diseno_l_s q_minimo_l_s q_punta_menor_l_s")
    assert flows == approx([peak(name, *FULLEST), least(name), peak(name, *LIGHTEST)])
    assert rows[name]["q_medio_l_s"] == approx(mean(name, *FULLEST))


@pytest.mark.parametrize("name", REACHES)
def test_depths_and_velocities(rows, name):
    row, (bore, slope) = rows[name], pipe(name)
    flow = peak(name, *FULLEST)
    h_d, shallow = depth(flow, bore, slope), depth(least(name), bore, slope)
    assert cells(row, "pendiente_por_mil h_d h_d_minimo") == approx([1000 * slope, h_d, shallow])
    assert row["v_m_s"] == approx(flow / 1000 / segment(h_d, bore)[0])
    assert row["tension_minima_pa"] == approx(1000 * G * segment(shallow, bore)[1] * slope)
    full = manning(1, bore, slope)
    assert cells(row, "q_lleno_l_s v_llena_m_s") == approx([full, full / 1000 / section(bore)])
    assert row["q_admisible_l_s"] == approx(manning(0.7, bore, slope))
    assert row["h_d_bsce"] == approx(depth(1.07 if name == "A-C" else 3.6, bore, slope))


@pytest.mark.parametrize("name", REACHES)
def test_cover_runs_from_the_ground_to_the_outside_of_the_crown(sewer, rows, name):
    assert cells(rows[name], "recubrimiento_inicial_m recubrimiento_final_m") == approx(covers(name))
    assert checked(sewer, "colector_recubrimiento_min_m", name) == approx([min(covers(name)), 1.6])


def test_the_least_slope_depends_on_the_size_and_on_being_initial(sewer):
    limits = [checked(sewer, "colector_pendiente_min", name)[1] for name in REACHES]
    assert limits == approx([6, 6, 3, 2, 2, 6])
    assert "en 1 tramo: B-C." in warnings(sewer)["colector_pendiente_recomendada"]  # 8.1 per mil, under 10


def test_only_a_pipe_over_dn_500_may_run_150_m(sewer):
    assert checked(sewer, "colector_largo_max_m", "D-E") == [104.5, 120]
    assert checked(sewer, "colector_largo_max_mayor_m", "E-F") == [135.3, 150]


def test_a_junction_is_checked_against_its_lowest_and_largest_pipes(sewer):
    assert checked(sewer, "colector_radier_continuo", "C-D") == [44.43, 44.55]
    assert checked(sewer, "colector_sin_reduccion", "E-F") == [630, 315]
    assert checked(sewer, "colector_radier_descarga") == [42.61, 42.35]


def test_the_least_depth_is_the_norm_s_or_else_the_bsce_s(sewer, rows):
    rules = ["B.S.C.E.", "B.S.C.E.", "Caudal bajo", "B.S.C.E.", "B.S.C.E.", "Caudal bajo"]
    assert column(rows.values(), "altura_minima") == rules
    daily, bsce = (depth(flow, *pipe("C-D")) for flow in (peak("C-D", *LIGHTEST), 3.6))
    assert checked(sewer, "colector_h_d_min", "C-D") == approx([daily, bsce])
    assert checked(sewer, "colector_h_d_min", "E-F") == approx(
        [depth(q, *pipe("E-F")) for q in (least("E-F"), 3.6)]
    )
    assert sewer["valores"]["sin_lavado"] == ["G-F"]


def test_the_water_main_is_cleared_at_the_shallower_end(sewer):
    assert checked(sewer, "colector_bajo_agua_min_m") == approx([min(covers("A-C")) - 1.15, 0.3])
    assert checked(sewer, "colector_distancia_agua_min_m") == [2.7, 2]


def test_chambers(sewer):
    chambers = sewer["tablas"]["camaras"]
    floors = [46.42, 45.02, 44.43, 43.71, 43.06, 42.61, 46.53]
    assert column(chambers, "altura_m") == approx(
        [z - floor for z, floor in zip(GROUND.values(), floors, strict=True)]
    )
    assert column(chambers, "dn_mm") == [200, 200, 200, 315, 630, 630, 200]
    assert column(chambers, "tipo") == ["b", "a", "a", "a", "especial", "especial", "b"]
    assert column(chambers, "caida_m") == approx([None, None, 45.21 - 44.43, None, None, 45.98 - 42.61, None])
    kinds = [
        cells(row, "cuerpo_m cantidad con_caida altura_min_m altura_max_m")
        for row in sewer["tablas"]["tipos_camara"]
    ]
    assert kinds == [[1.3, 3, 1, 2.72, 3.12], [1.3, 2, 0, 1.89, 1.91], [1.8, 2, 1, 6.55, 6.66]]


def test_a_deep_line_fails_where_it_first_passes_6_m(sewer):
    assert {at for rule, at in failed(sewer) if rule == "colector_profundidad_max_m"} == {"E"}
    assert sewer["valores"]["camaras_para_elevar"] == ["E"]


@pytest.mark.parametrize(("dn", "height", "body"), [(1200, 3.4, 2.0), (200, 0.9, 1.3)])
def test_a_chamber_outside_the_table_is_special_and_0_8_m_wider_than_its_pipe(dn, height, body):
    leaving = Laid(PipeSize("Hormigón", dn, dn + 90, dn), 17.3 - height, 11.1)
    row = chamber_row(Sheet("sewer", "chile"), Manhole(camara="A", terreno_m=17.3), [], leaving, own=True)
    assert (row.tipo, row.cuerpo_m) == ("especial", body)


def test_a_chamber_with_two_drops_counts_both_and_gives_the_higher():
    small, large = PipeSize("PVC", 200, 200, 190.2), PipeSize("PVC", 250, 250, 237.6)
    incoming = [Laid(small, 16, end) for end in (12.3, 12.31, 13.05)]
    row = chamber_row(
        Sheet("sewer", "chile"), Manhole(camara="A", terreno_m=17.3), incoming, Laid(large, 11.8, 11), True
    )
    assert (row.caidas, row.caida_m, row.tipo) == (
        2,
        approx(1.25),
        "a",
    )  # 0.5 m is no drop, nor 5.5 m special


def test_totals_and_governing_cases(sewer, rows):
    values = sewer["valores"]
    assert cells(values, "largo_total_m camaras uniones") == approx([505, 7, 157])
    assert values["habitantes"] == approx(1.3 * DRAINED["E-F"][0])
    assert values["q_medio_propio_l_s"] == approx(domestic(1.3 * DRAINED["E-F"][0], 190))
    assert values["mas_lleno"]["h_d"] == max(column(rows.values(), "h_d"))
    assert values["mas_rapido"]["v_m_s"] == max(column(rows.values(), "v_m_s"))
    assert values["ejemplo"]["tramo"] == "E-F"
    assert values["mas_profunda"]["camara"] == "F"
    assert values["harmon"] == approx(1 + 14 / (4 + math.sqrt(values["habitantes"] / 1000)))
    assert cells(values, "q_diseno_l_s q_manning_l_s") == approx([peak("E-F", *FULLEST)] * 2)
    assert not values["punta_de_aguas_arriba"]


def test_the_outlet_hands_on_both_of_its_pipes(sewer):
    (outlet,) = sewer["tablas"]["descargas"]
    assert cells(outlet, "q_max_l_s radier_m") == approx([peak("E-F", *FULLEST) + steady("G-F"), 42.61])


def test_the_summary_of_a_size_takes_its_worst_reach(sewer, rows):
    small = [row for row in rows.values() if row["dn_mm"] == 200]
    total = sewer["tablas"]["tuberias"][0]
    assert cells(total, "tramos largo_m pendiente_por_mil") == approx([4, 265.2, 590 / 91.7])
    for key in ("q_diseno_l_s", "h_d", "v_m_s"):
        assert total[key] == max(column(small, key))


def test_a_profile_follows_the_branch_with_most_flow(sewer):
    assert column(sewer["tablas"]["perfiles"], "tramos") == [["B-C", "C-D", "D-E", "E-F"], ["A-C"], ["G-F"]]


def test_works(sewer):
    lengths = {name: row[0] for name, row in REACHES.items()}
    assert bought(sewer, "colector_tuberia", "largo_m") == bought(sewer, "colector_prueba") == lengths
    assert bought(sewer, "colector_union") == {"A-C": 7, "B-C": 130, "C-D": 20}
    assert bought(sewer, "colector_caida") == {"C": 1, "F": 1}


def test_the_swmm_model_has_each_pipe_s_offsets_and_each_junction_s_balance(results):
    (text,) = results["export"]["archivos"].values()

    def line(title, name):
        lines = text.split(f"[{title}]\n")[1].split("\n\n")[0].splitlines()
        return next(line.split() for line in lines if line.startswith(name))

    assert list(map(float, line("CONDUITS", "A-C")[3:7])) == [73.4, 0.011, 0, 0.78]
    assert line("XSECTIONS", "D-E")[2] == "0.2908"
    balance = peak("C-D", *FULLEST) - peak("A-C", *FULLEST) - peak("B-C", *FULLEST)
    assert float(line("INFLOWS", "C")[-1]) == approx(balance, abs=1e-6)
    assert line("OPTIONS", "FLOW_ROUTING")[1] == "KINWAVE"


@pytest.mark.parametrize("blank", ["radier_inicial_m", "radier_final_m", "pendiente"])
def test_any_two_of_the_inverts_and_the_slope_give_the_third(blank):
    stated = {"radier_inicial_m": 17.43, "radier_final_m": 16.68, "pendiente": 0.012} | {blank: None}
    assert fixed_levels(TownSewerReach(**reach("A", "B", 62.5, **stated))) == approx((17.43, 16.68, 0.75))


def test_a_pipe_that_rises_or_overflows_is_reported_as_running_full(tmp_path):
    stated = {"dn_mm": 200, "q_directo_l_s": 57}
    reaches = [
        reach("A", "B", 64, radier_inicial_m=8.2, radier_final_m=7.8, **stated),
        reach("B", "C", 37, radier_inicial_m=7.8, radier_final_m=7.9, **stated),
    ]
    sewer = calculated(tmp_path, network(dict.fromkeys("ABC", 10.4), reaches))["AS"]["sewer"]
    over, rising = sewer["tablas"]["tramos"]
    assert cells(over, "h_d v_m_s") == approx([1, 0.057 / section(184.6)])
    assert cells(rising, "h_d q_lleno_l_s q_admisible_l_s") == [1, 0, 0]
