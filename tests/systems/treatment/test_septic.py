"""Grease traps, septic tanks and compact plants, worked on paper."""

import math

import pytest

from buildings import calculated, checks, expect, on_site, reach, warnings, water, works

USERS = {"habitantes": 23, "dotacion_l_hab_dia": 140}  # 3220 L/day
KITCHEN = [
    {"artefacto": "Lavaplatos", "cantidad": 2, "recinto": "Cocina", "caliente": True},
    {"artefacto": "Lavaplatos", "recinto": "Bar", "caliente": True},
    {"artefacto": "Lavadero", "cantidad": 2, "recinto": "Cocina"},
]
TAPS_L_MIN = 3 * (12 + 12) + 2 * 15


def septic(folder, country="chile", **parts):
    return calculated(folder, on_site(**{"demanda": USERS} | parts), country=country)["septic"]


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    trap = {"lavado_min": 85, "retencion_dias": 0.4, "altura_util_m": 1.15}
    return septic(tmp_path_factory.mktemp("p"), artefactos=KITCHEN, desgrasador=trap, fosa={})


def test_a_grease_trap_keeps_its_share_of_the_days_washing(house):
    assert [tuple(row.values()) for row in house["tablas"]["llaves"]] == [
        ("Lavadero", 2, 15),
        ("Lavaplatos", 3, 24),
    ]
    volume = TAPS_L_MIN * 85 * 0.4 / 1000
    width = math.sqrt(volume / 1.15 / 2)  # 1.228
    (trap,) = house["tablas"]["desgrasador"]
    expect(
        trap,
        volumen_m3=volume,
        ancho_calculado_m=width,
        largo_calculado_m=2 * width,
        ancho_m=1.25,
        largo_m=2.5,
    )
    expect(trap, volumen_adoptado_l=1250 * 2.5 * 1.15, alto_m=1.15 + 0.2, profundidad_m=0.6 + 0.05 + 1.15)
    assert checks(house, "volumen_tratamiento")["Cámara de grasas"] == (1250 * 2.5 * 1.15, 1000 * volume)


def test_a_septic_tank_holds_a_day_and_a_hundred_days_of_sludge(house):
    litres = 3220 + 23 * 100 * 0.0018 * 140
    (tank,) = house["tablas"]["fosa"]
    expect(
        tank,
        volumen_l=litres,
        caudal_l_dia=3220,
        retencion_dias=1,
        retencion_de_tabla=True,
        altura_util_m=1.75,
    )
    expect(tank, ancho_calculado_m=math.sqrt(litres / 3500), ancho_m=1.05, largo_m=2.1)  # 1.042 by 2.084
    expect(house["valores"], habitantes=23, dotacion_l_hab_dia=140, profundidad_salida_m=0.65)
    assert checks(house, "volumen_tratamiento")["Fosa séptica"] == (1050 * 2.1 * 1.75, litres)
    assert checks(house, "fosa_ancho_min_m") == {"Fosa séptica": (1.05, 0.6)}


def test_a_tank_is_built_with_air_over_its_water_and_plastered_inside(house):
    (box,) = works(house, "estructura", "Fosa séptica")
    expect(box, largo_m=2.1, ancho_m=1.05, alto_m=1.75 + 0.4, profundidad_m=0.65 + 1.75)
    (plaster,) = works(house, "estuco_impermeable", "Fosa séptica")
    expect(plaster, cantidad=2.1 * 1.05 + 2 * 2.1 * 2.15 + 2 * 1.05 * 2.15)


@pytest.mark.parametrize(
    ("washing", "days", "minutes"),
    [(85, 0.03, 43.2), (85, 0.2, 85), (85, 0.3, 30), (25, 0.6, 25)],
    ids=["its retention", "no more than the washing", "half an hour at least", "a short washing whole"],
)
def test_a_trap_of_short_retention_holds_minutes_of_the_taps_flow(tmp_path, washing, days, minutes):
    trap = {"lavado_min": washing, "retencion_dias": days}
    result = septic(tmp_path, artefactos=KITCHEN, desgrasador=trap, fosa={})
    expect(result["tablas"]["desgrasador"][0], volumen_m3=TAPS_L_MIN * minutes / 1000)


@pytest.mark.parametrize(
    ("side", "width", "length"),
    [({"ancho_m": 1.3}, 1.3, 1.75), ({"largo_m": 2.6}, 0.9, 2.6), ({"largo_m": 5.5}, 0.6, 5.5)],
)
def test_the_recovery_method_and_a_stated_side(tmp_path, side, width, length):
    stated = {"recuperacion": 0.75, "lodos_l_hab": 45, "retencion_dias": 1.1, "altura_util_m": 1.65}
    (tank,) = septic(tmp_path, fosa=stated | side)["tablas"]["fosa"]
    litres = 1.1 * 0.75 * 3220 + 23 * 45  # over 1.65 m of water, 2.237 m² of floor
    expect(
        tank,
        caudal_l_dia=0.75 * 3220,
        volumen_l=litres,
        ancho_m=width,
        largo_m=length,
        retencion_de_tabla=False,
    )


def test_a_small_tank_is_made_up_to_two_cubic_metres(tmp_path):
    result = septic(tmp_path, demanda={"habitantes": 6, "dotacion_l_hab_dia": 140}, fosa={})
    expect(result["tablas"]["fosa"][0], ancho_calculado_m=math.sqrt(2 / 1.2 / 2), ancho_m=0.95, largo_m=1.85)
    assert checks(result, "volumen_tratamiento") == {"Fosa séptica": (950 * 1.85 * 1.2, 840 * 1.18)}


@pytest.mark.parametrize(("country", "days"), [("bolivia", 0.8), ("chile", 1)])
def test_a_large_tank_retains_as_the_table_says_but_in_chile_a_day(tmp_path, country, days):
    result = septic(tmp_path, country, demanda={"habitantes": 53, "dotacion_l_hab_dia": 140}, fosa={})
    expect(result["tablas"]["fosa"][0], volumen_l=7420 * (days + 0.18), altura_util_m=2.54)


def test_a_compact_plant_is_the_first_that_takes_the_sewage(tmp_path):
    assert checks(septic(tmp_path, planta={}), "capacidad_planta") == {"Planta": (3000, 0.8 * 3220)}


@pytest.mark.parametrize(("people", "warned"), [(22, False), (23, True)])
def test_a_use_over_a_tenth_from_the_water_supplys_is_pointed_out(tmp_path, people, warned):
    supply = water([reach("A", "B", artefacto="WC")], demand={"habitantes": 20, "dotacion_l_hab_dia": 150})
    result = calculated(tmp_path, supply, on_site(people, agua="AP", fosa={}))["septic"]
    assert ("demanda_distinta" in warnings(result)) == warned
