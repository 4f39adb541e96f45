"""Users and daily volume, by use."""

from sanidoc import api

from buildings import calculated, expect, on_site, write


def test_people_come_from_bedrooms_and_floor_areas(tmp_path):
    uses = [
        {"uso": "vivienda", "dormitorios": 6, "dormitorios_servicio": 6, "dotacion_l_dia": 110},
        {"uso": "oficina", "area_m2": 86},  # 14.3 people
        {"uso": "restaurante", "area_m2": 45},
    ]
    result = calculated(tmp_path, on_site(demanda={"usos": uses}, fosa={}), country="bolivia")["septic"]
    assert [(row["cantidad"], row["volumen_l_dia"]) for row in result["tablas"]["usos"]] == [
        (15, 15 * 50),
        (45, 45 * 20),
        (18, 18 * 110),
    ]
    expect(result["valores"], habitantes=33, volumen_diario_l=3630, dotacion_l_hab_dia=3630 / 33)


def test_stated_users_times_their_allowance(tmp_path):
    result = calculated(tmp_path, on_site(13, fosa={}))["septic"]
    expect(result["formulas"]["volumen_diario_l"], valor=13 * 150)


def test_an_allowance_under_half_of_the_tables_or_over_eight_times_it_is_doubted(tmp_path):
    """Bolivia's table gives a dwelling 70 to 150 L, and a spectator 1 L."""
    stated = [("vivienda", 34), ("vivienda", 36), ("vivienda", 1190), ("vivienda", 1210), ("coliseo", 95)]
    uses = [{"uso": use, "cantidad": 2, "dotacion_l_dia": litres} for use, litres in stated]
    report = api.check(write(tmp_path, on_site(demanda={"usos": uses}, fosa={}), country="bolivia"))
    doubts = [str(warning) for warning in report.input_warnings]
    assert len(doubts) == 2 and "de 34 L" in doubts[0] and "210 L" in doubts[1]
