"""Pumping from a cistern to a roof tank, and from a well, worked on paper."""

import math

import pytest

from buildings import (
    calculated,
    checks,
    expect,
    failures,
    loss,
    reach,
    speed,
    warnings,
    water,
    works,
    zero_of,
)

USERS = {"habitantes": 47, "dotacion_l_hab_dia": 180}
DAY = 47 * 180
FLOW = DAY / 3 / 3600
SUCTION_M = -0.4 - (-2.6 + 0.3)  # from the foot valve up to the pump
DELIVERY_M = 17.5 + 1.35 + 0.25 + 0.4
CURVE = [{"caudal_l_s": 0, "altura_m": 44}, {"caudal_l_s": 2.5, "altura_m": 6.5}]  # 44 - 15 q


def lifted(folder, country="chile", roof=None, criteria=None, **stated):
    lift = {
        "nombre": "L",
        "desde": "C",
        "hasta": "E",
        "cota_m": -0.4,
        "horas_dia": 3,
        "rendimiento": 0.55,
        "succion": {"largo_m": 3.4, "dn_mm": 32, "k": 2.7},
        "impulsion": {"largo_m": 24, "dn_mm": 25, "singulares_pct": 20},
    }
    tanks = [
        {
            "nombre": "C",
            "cota_fondo_m": -2.6,
            "entrada": "F",
            "altura_util_m": 1.7,
            "perdida_flotador_mca": 1,
        },
        {"nombre": "E", "cota_fondo_m": 17.5, "salida": "O", "altura_util_m": 1.35, **(roof or {})},
    ]
    reaches = [reach("A", "F", 8, 0.4, dn_mm=38), reach("O", "P", 11, 8.5, dn_mm=25, artefacto="Ducha")]
    smooth = {"friccion": "fair_whipple_hsiao"}
    sub = water(reaches, 20, smooth, USERS, estanques=tanks, elevaciones=[lift | stated])
    return calculated(folder, sub, country=country, altitude=1850, criterios=criteria or {})["pumps"]


def suction_loss(flow):
    return loss(60 * flow, 32.12, 3.4, 2.7)


def head(flow):
    return SUCTION_M + DELIVERY_M + suction_loss(flow) + loss(60 * flow, 26.04, 24 * 1.2)


def horsepower(flow, metres):
    return 9.81 * flow * metres / 0.55 / 745.7


def npsh(rise, lost):
    """The standard atmosphere at 1850 m has 81.0 kPa, and water at 20 °C boils at 2.339."""
    return pytest.approx((81.0 - 2.339) / 9.81 - rise - lost, abs=0.01)


def michaud(flow, bore, length, metres):
    """With Mendiluce's stopping time on a steep main."""
    velocity = speed(60 * flow, bore)
    seconds = (2 - length / 2000) * length * velocity / (9.81 * metres)
    return 2 * length * velocity / (9.81 * seconds)


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return lifted(tmp_path_factory.mktemp("p"), reserva=2)


def test_a_lift_raises_the_days_use_in_its_hours(plain):
    (row,) = plain["tablas"]["elevaciones"]
    expect(
        row, caudal_l_s=FLOW, altura_succion_m=SUCTION_M, altura_impulsion_m=DELIVERY_M, altura_m=head(FLOW)
    )
    expect(row, bresse_mm=1300 * (3 / 24) ** 0.25 * math.sqrt(FLOW / 1000), agua_muerta_m=0.5 + 2.5 * 0.03212)
    assert row["npsh_disponible_m"] == npsh(SUCTION_M, suction_loss(FLOW))


def test_its_motor_is_the_next_commercial_one(plain):
    power = horsepower(FLOW, head(FLOW))  # 0.47
    expect(
        plain["tablas"]["elevaciones"][0], potencia_kw=0.7457 * power, potencia_cv=power * 745.7 / (75 * 9.81)
    )
    assert checks(plain, "potencia_bomba") == {"L": (0.5, power)}
    expect(works(plain, "bomba_elevadora")[0], cantidad=3)


def test_its_delivery_bears_the_shut_off_head_over_a_full_cistern_and_the_surge(plain):
    working = 1.2 * head(FLOW) - SUCTION_M + 1.7
    surge = DELIVERY_M + michaud(FLOW, 26.04, 24, head(FLOW))
    expect(plain["tablas"]["clases"][0], trabajo_mca=working, ariete_mca=surge, prueba_mca=110)
    expect(plain["tablas"]["elevaciones"][0], holgura_cierre_m=110 / 1.5 - working)


def test_the_systems_curve_is_drawn_to_two_fifths_past_the_duty(plain):
    points = plain["tablas"]["elevaciones"][0]["curvas"]["sistema"]
    assert [*points[20], *points[-1]] == pytest.approx(
        [0.7 * FLOW, head(0.7 * FLOW), 1.4 * FLOW, head(1.4 * FLOW)]
    )


def test_a_stated_pump_runs_where_its_curve_meets_the_system_at_each_level_of_the_cistern(tmp_path):
    result = lifted(tmp_path, "bolivia", curva=CURVE, potencia_hp=1.5)
    low, high = (zero_of(lambda flow, water=water: 44 - 15 * flow - head(flow) + water) for water in (0, 1.7))
    (row,) = result["tablas"]["elevaciones"]
    expect(row, caudal_operacion_l_s=low, caudal_maximo_l_s=high, altura_cierre_m=44)
    assert row["curvas"]["sistema"][-1] == pytest.approx([2.5, head(2.5)])
    assert row["curvas"]["operacion"] == pytest.approx([low, head(low)])
    assert checks(result, "curva_bomba") == {"L": (44 - 15 * FLOW, head(FLOW))}
    assert checks(result, "potencia_bomba") == {"L": (1.5, 1.2 * horsepower(high, 44 - 15 * high))}
    full = next(
        row for row in result["verificaciones"] if "llena" in row["elemento"] and "npsh" in row["regla"]
    )
    assert full["valor"] == npsh(SUCTION_M - 1.7, suction_loss(high))


def test_a_motors_margin_falls_past_seven_and_a_half_kilowatts(tmp_path):
    wide = {"succion": {"largo_m": 3.4, "dn_mm": 125, "k": 0}, "impulsion": {"largo_m": 24, "dn_mm": 100}}
    for flow, margin in ((16, 1.2), (21, 1.15)):  # 6.5 and 8.8 kW
        (row,) = lifted(tmp_path, "bolivia", caudal_l_s=flow, **wide)["tablas"]["elevaciones"]
        metres = SUCTION_M + DELIVERY_M + loss(60 * flow, 123.06, 3.4) + loss(60 * flow, 99.2, 24)
        expect(row, potencia_motor_hp=margin * horsepower(flow, metres))


def test_the_inlet_rises_to_clear_a_wide_overflow(tmp_path):
    (row,) = lifted(tmp_path, roof={"rebose_mm": 160})["tablas"]["elevaciones"]
    expect(row, cota_descarga_m=17.5 + 1.35 + 0.05 + 0.16 + 0.1)


BLANK = {"succion": {"largo_m": 3.4, "k": 2.7}, "impulsion": {"largo_m": 24}}


@pytest.mark.parametrize(
    ("stated", "sizes"),
    [
        ({}, (25, 25)),
        ({"cota_m": 2.95}, (32, 25)),
        ({"curva": [CURVE[0], {"caudal_l_s": 1, "altura_m": 17.5}]}, (32, 32)),
    ],
    ids=["above Bresse's 21.6 mm", "a suction that would cavitate", "a pump that gives only 23.2 m"],
)
def test_blank_pipes_are_the_least_with_which_the_pump_runs_well(tmp_path, stated, sizes):
    result = lifted(tmp_path, **BLANK, **stated)
    (row,) = result["tablas"]["elevaciones"]
    assert (row["succion"]["dn_mm"], row["impulsion"]["dn_mm"]) == sizes and not failures(result)


@pytest.mark.parametrize(("length", "warned"), [(19.494, True), (19.5, False)])
def test_a_delivery_shorter_than_its_rise_is_pointed_out(tmp_path, length, warned):
    result = lifted(tmp_path, impulsion={"largo_m": length, "dn_mm": 25})
    assert ("desnivel_mayor_que_largo" in warnings(result)) == warned


def test_a_well_fills_the_tank_over_it(tmp_path):
    tank = {"nombre": "E", "salida": "A", "cota_fondo_m": 26.3, "altura_util_m": 1.3, "llenado_h": 1.5}
    well = {"tipo": "pozo", "nudo": "A", "cota_m": 20.5, "nivel_dinamico_m": 34}
    sub = water([reach("A", "B", 14, 15, dn_mm=25, qi_l_min=90)], demand=USERS, fuente=well, estanques=[tank])
    result = calculated(tmp_path, sub)["pumps"]
    flow = DAY / 1.5 / 3600  # Bresse's bore is 51 mm: a riser of 62.62, under an overflow of up to 150
    rise = 26.3 + 1.3 + 0.05 + 0.15 + 0.1 - 20.5
    length = 34 + 2 + rise
    metres = 34 + rise + loss(60 * flow, 62.62, length, 2.5 + 0.9)
    working = 1.2 * metres + 2
    (row,) = result["tablas"]["pozo"]
    expect(row, caudal_l_s=flow, altura_m=metres, profundidad_m=36, holgura_cierre_m=110 / 1.5 - working)
    expect(
        result["tablas"]["clases"][0],
        trabajo_mca=working,
        ariete_mca=length + michaud(flow, 62.62, length, metres),
    )


def test_a_pump_whose_curve_reaches_further_needs_the_overflow_of_that_flow(tmp_path):
    """RENISDA gives 70 L/s an overflow of 200 mm, with 2.5 cm under it and over it."""
    curve = [CURVE[0], {"caudal_l_s": 70, "altura_m": 20}]
    (row,) = lifted(tmp_path, "bolivia", curva=curve, criteria={"estanque_entrada_m": 0.1})["tablas"][
        "elevaciones"
    ]
    expect(row, cota_descarga_m=17.5 + 1.35 + 0.025 + 0.2 + 0.025)


@pytest.mark.parametrize(("length", "gentle"), [(170, 0), (210, 1), (2400, 1)])
def test_a_plastic_mains_surge_is_michauds_or_joukowskys(tmp_path, length, gentle):
    """Mendiluce adds a second on a slope under 10 %, and his factor stops falling at 2 km."""
    result = lifted(tmp_path, impulsion={"largo_m": length, "material": "PVC", "dn_mm": 40})
    velocity = speed(60 * FLOW, 36)
    metres = SUCTION_M + DELIVERY_M + suction_loss(FLOW) + loss(60 * FLOW, 36, length)
    seconds = gentle + max(1, 2 - length / 2000) * length * velocity / (9.81 * metres)
    wave = 1440 / math.sqrt(1 + 20_600 / 28_100 * 40 / 2)
    assert (seconds < 2 * length / wave) == (length == 2400)
    surge = wave * velocity / 9.81 if length == 2400 else 2 * length * velocity / (9.81 * seconds)
    expect(result["tablas"]["elevaciones"][0], ariete_mca=surge)


def test_a_fast_suction_is_submerged_by_its_velocity_head(tmp_path):
    (row,) = lifted(tmp_path, caudal_l_s=1.5)["tablas"]["elevaciones"]
    expect(row, sumergencia_m=speed(90, 32.12) ** 2 / (2 * 9.81) + 0.2)


def test_a_flow_too_great_for_the_catalogue_takes_its_largest_pipes(tmp_path):
    (row,) = lifted(tmp_path, caudal_l_s=100, **BLANK)["tablas"]["elevaciones"]
    assert (row["succion"]["dn_mm"], row["impulsion"]["dn_mm"]) == (200, 200)
