"""Losses, pressures, meters and pipe classes of a branched network, worked on paper."""

import pytest

from buildings import (
    calculated,
    checks,
    expect,
    failures,
    loss,
    qmp,
    reach,
    rows,
    speed,
    warnings,
    water,
    works,
)

MAIN = {"tipo": "red_publica", "nudo": "A", "cota_m": 31.4, "presion_mca": 38}
HOUSE = [
    reach("A", "M", 6.5, 31.1, dn_mm=25),
    reach(
        "M",
        "B",
        12.5,
        33.2,
        dn_mm=25,
        accesorios="3 codos 90",
        singulares_pct=15,
        largo_accesorios_m=0.8,
        k=1.4,
    ),
    reach("B", "C", 4.5, 35.3, dn_mm=19, artefacto="Ducha", cantidad=3, nudo_caliente="H", recinto="Baño"),
    reach("B", "K", 3.2, 34.1, dn_mm=19, calefon=True, perdida_mca=1.6),
    reach("K", "H", 5.5, 35.0, dn_mm=25, material="PP"),
    reach("B", "R", 9.5, 27.5, dn_mm=19, reductora_mca=21),
    reach("R", "S", 7.5, 24.2, dn_mm=13, reductora_mca=17),
    reach("S", "T", 2.5, 23.4, dn_mm=19, artefacto="WC", cantidad=2, recinto="Bajo"),
    reach("S", "U", 1.5, 24.0, dn_mm=13, artefacto="Bebedero", recinto="Bajo"),
]
TRUNK, SHOWERS, BASEMENT = qmp(55), qmp(30), qmp(25)
METER = 0.036 * (TRUNK / 5) ** 2
TO_M = loss(TRUNK, 26.04, 6.5 * 1.3) + METER
TO_B = TO_M + loss(TRUNK, 26.04, 12.5 * 1.15 + 0.8 + 3 * 0.73, 1.4)
TO_H = TO_B + loss(SHOWERS, 19.94, 3.2) + 1.6 + loss(SHOWERS, 19.6, 5.5, hot=True)


def solved(folder, reaches, source=None, country="chile", **more):
    return calculated(folder, water(reaches, fuente=MAIN | (source or {}), **more), country=country)[
        "network"
    ]


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    return solved(tmp_path_factory.mktemp("p"), HOUSE, medidor={"nudo": "M", "dn_mm": 19})


def test_pressure_is_the_mains_less_the_losses_and_the_climb(house):
    expect(rows(house)["A-M"], q_l_s=TRUNK / 60, v_m_s=speed(TRUNK, 26.04), h_equipo_m=METER)
    expect(rows(house)["K-H"], h_acumulada_m=TO_H, piezometrica_m=69.4 - TO_H, presion_mca=69.4 - TO_H - 35)
    expect(rows(house)["K-H"], presion_estatica_mca=69.4 - 35, presion_maxima_mca=69.4 - 35, distancia_m=27.7)
    expect(rows(house, "nudos", "nudo")["A"], piezometrica_m=69.4)
    assert checks(house, "medidor_consumo") == {"Medidor": (2, 5)}


def test_hot_water_must_still_climb_to_its_shower(house):
    assert checks(house, "presion_min_red_mca")["H"] == (69.4 - TO_H - 35.3, 4)
    expect(house["valores"], altura_requerida_mca=4 + TO_H + 35.3 - 31.4)
    assert "nudo_caliente" in {row["nombre"] for row in house["supuestos"]}


def test_each_reducing_valve_takes_what_exceeds_its_setting(house):
    at_r = 69.4 - TO_B - loss(BASEMENT, 19.94, 9.5) - 27.5
    expect(rows(house)["B-R"], presion_mca=21, h_equipo_m=at_r - 21, presion_tubo_mca=69.4 - 27.5)
    at_s = 21 + 3.3 - loss(BASEMENT, 13.84, 7.5)
    expect(rows(house)["R-S"], presion_mca=17, h_equipo_m=at_s - 17, presion_tubo_mca=21 + 3.3)
    expect(rows(house)["S-T"], presion_mca=17.8 - loss(qmp(20), 19.94, 2.5), presion_estatica_mca=17.8)


def test_the_summary_names_the_worst_of_each_kind(house):
    values = house["valores"]
    expect(values, nudo_critico="U", presion_minima_mca=17.2 - loss(5, 13.84, 1.5), tramo_ejemplo="R-S")
    expect(values, tramo_v_max="R-S", v_max_m_s=speed(BASEMENT, 13.84), presion_estatica_max_mca=69.4 - 35)
    expect(values, prueba_usual_mca=110)
    expect(house["formulas"]["presion_minima_mca"], valor=values["presion_minima_mca"])
    assert not warnings(house)


def test_each_size_is_checked_at_its_most_loaded_reach(house):
    hot_plastic = 0.6 * 10.197 * 20 * 5 * 2.7 / (25 - 2.7)
    working = checks(house, "clase_tuberia_trabajo")
    assert working["K-H"] == (69.4 - 34.1, hot_plastic) and working.keys() == {"K-H", "B-R", "A-M", "R-S"}
    assert checks(house, "clase_tuberia_prueba")["K-H"] == (110, 1.5 * hot_plastic / 0.6)


def test_only_pipes_under_the_ground_are_buried_and_a_rooms_valve_fits_its_widest(house):
    laid = works(house, "tuberia_agua_domiciliaria")
    assert {work["elemento"] for work in laid if work["recubrimiento_inicial_m"]} == {
        "A-M",
        "R-S",
        "S-T",
        "S-U",
    }
    expect(works(house, "llave_de_paso_domiciliaria", "Bajo")[0], tamano=19)


def test_a_pressure_given_after_the_meter_is_not_spent_before_it(tmp_path):
    result = solved(
        tmp_path, HOUSE, {"presion_en": "medidor", "presion_mca": 80}, medidor={"nudo": "M", "dn_mm": 19}
    )
    expect(rows(result)["A-M"], presion_mca=80, presion_estatica_mca=80 + TO_M, presion_maxima_mca=80 + TO_M)
    expect(result["tablas"]["zonas"][0], presion_mca=80 + TO_M - 0.3, presion_maxima_mca=80 + TO_M - 0.3)
    expect(rows(result, "clases")["A-M"], prueba_mca=1.5 * (80 + TO_M))


def test_named_fittings_may_count_by_their_coefficients(tmp_path):
    reaches = [reach("A", "B", 7, 32, dn_mm=19, qi_l_min=55, accesorios="3 codos 90 + tee lateral")]
    expect(rows(solved(tmp_path, reaches, network={"accesorios_por": "k"}))["A-B"], k=3 * 0.9 + 1.3)


@pytest.mark.parametrize(("flow", "laminar"), [(1.5, True), (9, False)])
def test_the_worked_example_is_laminar_below_reynolds_2000(tmp_path, flow, laminar):
    result = solved(
        tmp_path, [reach("A", "B", 7, 32, dn_mm=19, caudal_l_min=flow, ug=0.01)], country="bolivia"
    )
    values = result["valores"]
    assert (values["ejemplo_f"] == pytest.approx(64 / values["ejemplo_reynolds"])) == laminar
    assert ("velocidad_baja" in warnings(result)) and values["ejemplo_f"] == pytest.approx(
        rows(result)["A-B"]["f"]
    )


def test_renisda_limits_the_flow_only_of_a_size_that_it_lists(tmp_path):
    reaches = [
        reach("A", "B", 7, 32, dn_mm=32),  # 32.12 mm is over a quarter more than the row of 25
        reach("B", "C", 7, 32, dn_mm=25, artefacto="Inodoro con válvula", caudal_l_min=105),
    ]
    result = solved(tmp_path, reaches, country="bolivia")
    assert checks(result, "q_max_dn") == {"B-C": (105 / 60, 1.2)}
    assert checks(result, "dn_artefacto") == {"A-B": (32.12, 25 / 1.1), "B-C": (26.04, 25 / 1.1)}
    assert "velocidad_baja" not in warnings(result)


def test_a_fixtures_own_pressure_is_asked_at_its_level(tmp_path):
    own = [{"nombre": "Ducha", "presion_min_mca": 12}]
    result = solved(tmp_path, HOUSE, medidor={"nudo": "M", "dn_mm": 19}, artefactos_propios=own)
    assert checks(result, "presion_artefacto")["H"] == (69.4 - TO_H - 35.3, 12)


def test_water_must_get_over_a_high_point(tmp_path):
    reaches = [reach("A", "P", 40, 68.5, dn_mm=19), reach("P", "B", 40, 33, dn_mm=19, artefacto="WC")]
    result = solved(tmp_path, reaches)
    assert checks(result, "presion_positiva") == {"P": (0.9 - loss(10, 19.94, 40), 0)}
    expect(
        result["tablas"]["zonas"][0], nudo_determinante="P", altura_requerida_mca=37.1 + loss(10, 19.94, 40)
    )


@pytest.mark.parametrize(("dn", "capacity"), [(15, 3), (18, 5), (21, 5), (22, 7), (40, 20)])
def test_a_meter_takes_the_row_of_the_size_that_it_is(tmp_path, dn, capacity):
    result = solved(tmp_path, HOUSE, medidor={"nudo": "M", "dn_mm": dn})
    expect(result["valores"], medidor_perdida_mca=0.036 * (TRUNK / capacity) ** 2)


@pytest.mark.parametrize(("times", "warned"), [(1.45, False), (1.55, True)])
def test_a_stated_loss_half_again_the_laws_is_pointed_out(tmp_path, times, warned):
    meter = {"nudo": "M", "dn_mm": 13, "perdida_mca": times * 0.036 * (TRUNK / 3) ** 2}
    assert ("medidor_perdida" in warnings(solved(tmp_path, HOUSE, medidor=meter))) == warned


def test_a_meter_beyond_the_table_is_not_rated_by_it(tmp_path):
    assert not checks(
        solved(tmp_path, HOUSE, medidor={"nudo": "M", "dn_mm": 50, "perdida_mca": 0.2}), "medidor_caudal"
    )


@pytest.mark.parametrize(("spare", "dn"), [(0.01, 19), (-0.01, 25)])
@pytest.mark.parametrize("valve", [False, True])
def test_a_blank_size_is_the_least_that_leaves_the_pressure(tmp_path, spare, dn, valve):
    given = 4 + 3.2 + loss(TRUNK, 19.94, 27) + spare
    reaches = [
        reach("A", "R", 2, 32.5, dn_mm=38, **({"reductora_mca": given} if valve else {})),
        reach("R", "B", 27, 35.7, qi_l_min=55),
    ]
    result = solved(
        tmp_path, reaches, None if valve else {"presion_mca": given + 1.1 + loss(TRUNK, 38.24, 2)}
    )
    assert rows(result)["R-B"]["dn_mm"] == dn


@pytest.mark.parametrize(
    ("valve", "reason"), [({"reductora_mca": 2}, "por la válvula reductora"), ({}, "sobre todo en A-R")]
)
def test_where_no_size_serves_the_reason_is_given(tmp_path, valve, reason):
    reaches = [reach("A", "R", 9, 32.5, dn_mm=19, **valve), reach("R", "B", 27, 35.7, qi_l_min=55)]
    result = solved(tmp_path, reaches, {"presion_mca": 9})
    assert reason in failures(result)["presion_min_red_mca", "B"]["nota"]


SHOWER = {"artefacto": "Ducha", "dn_mm": 19}


def hot_shower(cold_m):
    return [
        reach("A", "B", 9, cold_m, nudo_caliente="H", **SHOWER),
        reach("A", "K", 9, 32, dn_mm=19, calefon=True),
        reach("K", "H", 9, 33, dn_mm=19),
    ]


def hose_under(shower_m):
    hoses = [reach("A", node, 9, level, dn_mm=38, artefacto="GRH") for node, level in (("G", 32), ("I", 34))]
    return [*hoses, reach("A", "B", 9, shower_m, **SHOWER)]


@pytest.mark.parametrize(
    ("rule", "quiet", "doubted"),
    [
        (
            "desnivel_mayor_que_largo",
            [reach("A", "B", 2, 29.4, **SHOWER)],
            [reach("A", "B", 2, 29.394, **SHOWER)],
        ),
        ("llaves_a_distinta_cota", hot_shower(33.4), hot_shower(32.4)),
        ("presion_red_humeda_mca", hose_under(36.7), hose_under(36.8)),
    ],
)
def test_what_is_doubted(tmp_path, rule, quiet, doubted):
    assert [rule in warnings(solved(tmp_path, reaches)) for reaches in (quiet, doubted)] == [False, True]


def test_the_critical_outlet_has_least_to_spare_over_the_most_that_it_needs(tmp_path):
    reaches = [reach("A", "G", 9, 34, dn_mm=38, artefacto="GRH"), reach("A", "B", 9, 36, **SHOWER)]
    expect(solved(tmp_path, reaches)["valores"], nudo_critico="G", presion_exigida_mca=8)


def test_a_pipe_under_renisdas_first_row_takes_that_rows_velocity(tmp_path):
    result = solved(tmp_path, [reach("A", "B", 3, 32, dn_mm=10, ug=2, caudal_l_min=7)], country="bolivia")
    assert checks(result, "v_max_dn") == {"A-B": (speed(7, 10.92), 1.6)}


def test_a_blank_meter_is_the_cheapest_that_serves(tmp_path):
    expect(solved(tmp_path, HOUSE, medidor={"nudo": "M"})["valores"], medidor_dn_mm=13)
