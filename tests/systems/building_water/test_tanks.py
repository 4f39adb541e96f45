"""Cisterns and roof tanks, worked on paper."""

import math

import pytest

from buildings import calculated, checks, expect, reach, rows, warnings, water, works

USERS = {"habitantes": 47, "dotacion_l_hab_dia": 180, "pisos": 4}
DAY = 47 * 180
DEAD = 0.3 + 2.5 * 0.03212 + 0.2  # under the foot valve, and over it
LIFT = {
    "nombre": "L",
    "desde": "C",
    "hasta": "E",
    "cota_m": -0.4,
    "succion": {"largo_m": 3.4, "dn_mm": 32},
    "impulsion": {"largo_m": 24, "dn_mm": 25},
}


def block(folder, cistern=None, roof=None, inlet_m=0.4, country="chile", demand=USERS, hoses=(), **more):
    """A quarter of the fixtures are fed from the cistern, and the rest from the roof tank."""
    load = "qi_l_min" if country == "chile" else "ug"
    reaches = [
        reach("A", "F", 8, inlet_m, dn_mm=19),
        reach("CO", "S", 15, -12, dn_mm=25, **{load: 30}),
        reach("EO", "P", 11, 8.5, dn_mm=25, **{load: 90}),
        *(reach(node, f"H{node}", 4, -14, dn_mm=38, artefacto="Red húmeda") for node in hoses),
    ]
    tanks = [
        {"nombre": "C", "cota_fondo_m": -2.6, "entrada": "F", "salida": "CO", **(cistern or {})},
        {"nombre": "E", "cota_fondo_m": 17.5, "salida": "EO", **(roof or {})},
    ]
    sub = water(
        reaches, network={"cota_terreno_m": 0.3}, demand=demand, estanques=tanks, elevaciones=[LIFT], **more
    )
    return calculated(folder, sub, country=country)


def lone(folder, demand=USERS, outlet=None, **tank):
    """A tank that a truck fills."""
    stored = {"nombre": "E", "cota_fondo_m": 12.5, "salida": "A", **tank}
    reaches = [reach("A", "B", 14, 1.5, dn_mm=38, **(outlet or {"qi_l_min": 90}))]
    truck = {"tipo": "camion", "nudo": "A", "cota_m": stored["cota_fondo_m"]}
    return calculated(
        folder, water(reaches, 0, {"cota_terreno_m": 12.6}, demand, fuente=truck, estanques=[stored])
    )["tanks"]


def tank(result, name):
    return rows(result, "estanques", "nombre")[name]


@pytest.fixture(scope="module")
def flats(tmp_path_factory):
    cistern = {
        "dias_autonomia": 1.5,
        "incendio_l": 1200,
        "otros_l": 400,
        "altura_util_m": 1.7,
        "ancho_m": 1.9,
    }
    roof = {"incendio_l": 300, "otros_l": 150, "altura_util_m": 1.35}
    return block(tmp_path_factory.mktemp("p"), cistern, roof)


STORED = 1.5 * DAY + 1200 + 400
UP = 0.4 * 0.75  # two fifths of the three quarters that are lifted


def test_the_use_is_shared_as_the_fixtures_are_and_enters_in_four_hours(flats):
    expect(tank(flats["demand"], "E"), consumo_l_dia=0.75 * DAY, llenado_l_s=None)
    expect(tank(flats["demand"], "C"), consumo_l_dia=DAY, llenado_l_s=DAY / 4 / 3600)
    float_valve = 0.29 + (DAY / 4000 - 2) * (0.6 - 0.29)
    expect(rows(flats["network"])["A-F"], qmp_l_min=DAY / 240, h_equipo_m=float_valve)
    assert "consumo_l_dia" in {row["nombre"] for row in flats["demand"]["supuestos"]}


def test_the_roof_keeps_two_fifths_of_what_is_lifted_and_its_own_reserves(flats):
    expect(tank(flats["tanks"], "C"), volumen_requerido_l=(1 - UP) * STORED, incendio_l=(1 - UP) * 1200)
    expect(
        tank(flats["tanks"], "E"), volumen_requerido_l=UP * STORED + 450, incendio_l=UP * 1200 + 300, dias=1.5
    )


def test_sides_are_rounded_up_and_levels_rise_from_the_dead_water(flats):
    cistern, roof = tank(flats["tanks"], "C"), tank(flats["tanks"], "E")
    expect(
        cistern, largo_m=3.1, volumen_l=3100 * 1.9 * 1.7, agua_muerta_m=DEAD, altura_agua_m=DEAD + 1.7
    )  # 3.097
    expect(cistern, cota_minima_m=-2.6 + DEAD, cota_maxima_m=-0.9 + DEAD, cota_rebose_m=-0.85 + DEAD)
    expect(cistern, alto_m=2.6, profundidad_m=2.9)  # 2.28 of water, 0.05, the overflow's 0.04 and 0.2 of air
    expect(roof, ancho_m=1.9, largo_m=1.85, area_m2=1.9 * 1.85, alto_m=1.65)  # 3.509 m², whose root is 1.873
    assert checks(flats["tanks"], "entrada_sobre_rebose")["C"] == (0.4, -0.85 + DEAD + 0.04 + 0.1)


def test_the_pump_starts_with_the_fire_reserve_and_a_quarter_of_the_rest_left(flats):
    reserve_m = (UP * 1200 + 300) / 1000 / (1.9 * 1.85)
    expect(tank(flats["tanks"], "E"), cota_partida_m=17.5 + reserve_m + (1.35 - reserve_m) / 4)


def test_storage_is_counted_without_the_fire_reserve(flats):
    cistern, roof = 3100 * 1.9 * 1.7, 1900 * 1.85 * 1.35
    assert checks(flats["tanks"], "almacenamiento_min_pct") == {
        "C": (100 * (cistern + roof - 1500) / DAY, 50)
    }
    assert checks(flats["tanks"], "estanque_superior_min_pct") == {
        "E": (100 * (roof - 660) / (0.75 * DAY), 5)
    }
    assert "reserva_incendio" not in warnings(flats["tanks"])


def test_a_tank_of_blank_height_stays_under_its_inlet(tmp_path):
    """1.765 m from floor to inlet, less 0.58 of dead water and 0.19 for the overflow and its air gap."""
    result = block(tmp_path, {"largo_m": 2.9}, inlet_m=-0.835)["tanks"]
    expect(tank(result, "C"), altura_util_m=0.95, ancho_m=2.15)  # 0.7 × 8.46 / 0.95 / 2.9 is 2.1495


@pytest.mark.parametrize(("stated", "capacity"), [({}, 10_000), ({"volumen_l": 7200}, 15_000)])
def test_a_bought_tank_is_named_with_its_dead_water(tmp_path, stated, capacity):
    """5922 L under 1.3 m of useful water are 8566 L with what lies below; 7200 L are 10,414."""
    result = block(tmp_path, {"construccion": "prefabricado", "altura_util_m": 1.3} | stated)["tanks"]
    area = capacity / 1000 / (1.3 + DEAD)
    expect(
        tank(result, "C"), capacidad_l=capacity, volumen_l=1300 * area, largo_m=2 * math.sqrt(area / math.pi)
    )
    assert "estanque_enterrado" in warnings(result)


def test_a_large_tank_is_two_cells_each_with_its_drain(tmp_path):
    result = lone(tmp_path, largo_m=7.4, ancho_m=4.3, altura_util_m=2.2, volumen_l=67_000)
    expect(tank(result, "E"), volumen_l=7400 * 4.3 * 2.2, compartimentos=2, alto_m=2.5, desague_mm=40)
    flow = 0.6 * math.pi * 0.02**2 * math.sqrt(2 * 9.81 * 2.2)
    hours = 2 * (3.7 * 4.3 * 2.2) / flow / 3600  # a falling head takes twice as long as a constant one
    assert checks(result, "estanque_vaciado_max_h") == {"E": (hours, 4)}
    expect(works(result, "estructura")[0], largo_m=3.7, ancho_m=4.3, cantidad=2)
    expect(works(result, "estuco_impermeable")[0], cantidad=2 * (3.7 * 4.3 + 2 * 3.7 * 2.5 + 2 * 4.3 * 2.5))
    assert "volumen_y_medidas" not in warnings(result)  # 4.3 % apart


def test_a_large_bought_tank_is_two_and_its_sides_prevail_over_its_volume(tmp_path):
    result = lone(
        tmp_path, construccion="prefabricado", largo_m=7.4, ancho_m=4.6, altura_util_m=2.2, volumen_l=70_000
    )
    expect(works(result, "estanque_prefabricado")[0], cantidad=2, tamano=3700 * 4.6 * 2.2)
    expect(tank(result, "E"), desague_mm=50)  # 40 mm would take 4.2 h
    assert "volumen_y_medidas" in warnings(result) and "estanque_enterrado" not in warnings(result)


def test_a_small_bolivian_building_stores_500_litres_between_its_tanks(tmp_path):
    result = block(tmp_path, country="bolivia", demand={"habitantes": 3, "dotacion_l_hab_dia": 90})["tanks"]
    limits = {
        row["elemento"]: row["limite"]
        for row in result["verificaciones"]
        if row["regla"] == "volumen_estanque"
    }
    assert limits == pytest.approx({"C": 0.7 * 500, "E": 0.4 * 500})


@pytest.mark.parametrize(("reserve", "short"), [(970, True), (980, False)])
def test_a_fire_reserve_keeps_a_hose_running_for_a_quarter_of_an_hour(tmp_path, reserve, short):
    result = lone(tmp_path, outlet={"artefacto": "Red húmeda"}, incendio_l=reserve)
    assert ("reserva_incendio" in warnings(result)) == short


@pytest.mark.parametrize(("direct", "whole"), [(4, False), (6, True)])
def test_a_hospital_stores_for_what_the_main_feeds_too(tmp_path, direct, whole):
    reaches = [
        reach("A", "F", 9, 8, dn_mm=25),
        reach("A", "D", dn_mm=19, qi_l_min=direct),
        reach("O", "P", 9, dn_mm=25, qi_l_min=100 - direct),
    ]
    stored = {"nombre": "E", "cota_fondo_m": 6, "entrada": "F", "salida": "O", "largo_m": 3, "ancho_m": 2}
    sub = water(reaches, estanques=[stored | {"incendio_l": 1000}])
    sub["demanda"] = {"usos": [{"uso": "hospital", "cantidad": 22}]}
    found = checks(calculated(tmp_path, sub)["tanks"], "almacenamiento_hospital_min_pct")
    assert found.pop("E") == (100 * 6200 / (22 * 250 * (1 - direct / 100)), 100)
    assert found == ({"Edificio": (100 * 6200 / 5500, 100)} if whole else {})


def test_stated_uses_may_be_shared_otherwise_but_not_lost(tmp_path):
    shared = block(tmp_path, {"consumo_l_dia": 8100}, {"consumo_l_dia": 3100})["demand"]
    first, onward = (row for row in shared["verificaciones"] if row["regla"] == "consumo_estanque")
    expect(first, valor=8100, limite=0.95 * DAY)
    expect(onward, valor=8100, limite=0.95 * 3100)
    doubt = warnings(shared)["consumo_estanque_distinto"]  # under half of its fixtures' 6345 L
    assert "«E»" in doubt and "«C»" not in doubt
    lost = block(tmp_path, None, {"consumo_l_dia": 3100})["demand"]
    expect(tank(lost, "C"), consumo_l_dia=3100 + DAY / 4, consumo_verificado_l_dia=DAY)


def test_each_tank_of_a_chain_keeps_the_dead_water_of_its_widest_suction(tmp_path):
    """A well fills C, which lifts to M and to N; and M to two more."""
    floors = {"C": 2, "M": 14, "N": 15, "P": 28, "Q": 29}
    tanks = [{"nombre": name, "cota_fondo_m": level, "salida": f"{name}0"} for name, level in floors.items()]
    reaches = [
        reach(f"{name}0", f"{name}1", 14, level - 12, dn_mm=19, qi_l_min=20) for name, level in floors.items()
    ]
    lifts = [
        LIFT
        | {
            "nombre": to,
            "desde": start,
            "hasta": to,
            "cota_m": floors[start],
            "succion": {"largo_m": 2, "dn_mm": dn},
        }
        for start, to, dn in (("C", "M", 25), ("C", "N", 32), ("M", "P", 32), ("M", "Q", 25))
    ]
    well = {"tipo": "pozo", "nudo": "C0", "cota_m": 2, "nivel_dinamico_m": 9}
    result = calculated(tmp_path, water(reaches, fuente=well, estanques=tanks, elevaciones=lifts))["tanks"]
    for name in "CM":
        expect(tank(result, name), agua_muerta_m=DEAD, cota_entrada_m=floors[name] + DEAD + 1.2 + 0.25)


def test_a_slowly_filled_tank_must_hold_what_its_inlet_lacks_besides_its_fire_reserve(tmp_path):
    """Filled in 24 h and spent in 12, half the day's 8460 L must be in store. The lift starts with a quarter left."""
    cistern = {"llenado_h": 24, "incendio_l": 1200, "largo_m": 2.2, "ancho_m": 1.5, "altura_util_m": 1.2}
    result = block(tmp_path, cistern, {"largo_m": 1.3, "ancho_m": 1, "altura_util_m": 1})["tanks"]
    assert pytest.approx(3355) == 2.2 * 1.5 * 1200 - (1 - UP) * 1200 + (1300 - UP * 1200) / 4
    assert "debe guardar 4.230 L, y guarda 3.355 L" in warnings(result)["estanque_se_vacia"]


def test_a_hose_counts_on_its_own_tanks_reserve_and_on_what_the_lift_brings(tmp_path):
    result = block(tmp_path, {"incendio_l": 1500}, hoses=["P"])
    lifted = 15 * 60 * rows(result["pumps"], "elevaciones", "nombre")[LIFT["nombre"]]["caudal_l_s"]
    assert lifted < (1 - UP) * 1500
    assert f"«E» es de {UP * 1500 + lifted:.0f} L" in warnings(result["tanks"])["reserva_incendio"]


def test_a_reserve_in_another_tank_does_not_feed_a_hose(tmp_path):
    result = block(tmp_path, roof={"incendio_l": 1500}, hoses=["S"])["tanks"]
    assert "«C» es de 0 L" in warnings(result)["reserva_incendio"]


def test_a_small_concrete_tank_still_takes_its_hatch_and_a_worker(tmp_path):
    few = {"habitantes": 2, "dotacion_l_hab_dia": 150}
    expect(tank(lone(tmp_path, few), "E"), largo_m=0.8, ancho_m=0.8)
    assert "estanque_angosto" in warnings(lone(tmp_path, few, largo_m=0.79, ancho_m=2))


def test_a_buried_tank_gets_a_neck_and_its_pump_is_pointed_out(tmp_path):
    result = block(tmp_path, {"cota_fondo_m": -4})["tanks"]
    neck = 0.3 + 4 - tank(result, "C")["alto_m"] - 0.3  # from the ground to the rim over its roof
    (concrete,) = works(result, "hormigon", "C, cuellos")
    assert concrete["cantidad"] == pytest.approx((0.8**2 - 0.6**2) * neck)
    assert not works(result, "hormigon", "E, cuellos")
    assert f"queda {0.3 - LIFT['cota_m']:.2f} m bajo".replace(".", ",") in warnings(result)["bomba_enterrada"]


def test_a_large_bought_tank_is_two_of_a_commercial_size(tmp_path):
    camp = {"habitantes": 240, "dotacion_l_hab_dia": 150}
    row = tank(lone(tmp_path, camp, construccion="prefabricado", altura_util_m=2.5), "E")
    expect(row, compartimentos=2, capacidad_l=2 * 20_000, largo_m=math.sqrt(4 * 20 / 2.5 / math.pi))


@pytest.mark.parametrize(("litres", "start"), [(6000, 3000 / 6000), (3200, 0.9)])
def test_a_slow_pump_starts_while_its_tank_still_holds_what_the_day_will_outrun(tmp_path, litres, start):
    """6,000 L are spent in 12 h, in which a well that takes all day brings half of them."""
    stored = {"nombre": "E", "cota_fondo_m": 15, "salida": "A", "llenado_h": 24, "dias_autonomia": 0.5}
    stored |= {"altura_util_m": 1, "ancho_m": 2, "largo_m": litres / 2000}
    well = {"tipo": "pozo", "nudo": "A", "cota_m": 15, "nivel_dinamico_m": 9}
    camp = {"habitantes": 40, "dotacion_l_hab_dia": 150}
    sub = water([reach("A", "B", 20, qi_l_min=40)], demand=camp, fuente=well, estanques=[stored])
    result = calculated(tmp_path, sub)["tanks"]
    expect(tank(result, "E"), cota_partida_m=15 + start)
    assert ("estanque_se_vacia" in warnings(result)) == (start * litres < 3000)


def test_a_tank_down_a_slope_is_dug_from_its_own_ground(tmp_path):
    assert "en un foso de 6,60 m" in warnings(lone(tmp_path, cota_fondo_m=6))["estanque_muy_hondo"]
    result = lone(tmp_path, cota_fondo_m=6, cota_terreno_m=6.4)
    expect(tank(result, "E"), profundidad_m=0.4)
    assert "estanque_muy_hondo" not in warnings(result)
