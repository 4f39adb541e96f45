"""Tanks, lifts, pressure pumps and alternatives."""

import math

import pytest

from sanidoc import api

from buildings import calculated, failures, reach, rows, water, write
from support import problems

REACHES = [reach("A", "In", 8, 2.4), reach("Out", "B", 14, 6, artefacto="WC", cantidad=6)]
LIFT = {
    "nombre": "Bombeo", "desde": "Bajo", "hasta": "Alto", "cota_m": 2,
    "succion": {"largo_m": 2, "accesorios": "válvula de pie"}, "impulsion": {"largo_m": 22},
}  # fmt: skip


def indirect(cistern=None, lift=None, people=50, reaches=REACHES, **more):
    tanks = [
        {"nombre": "Bajo", "entrada": "In", "cota_fondo_m": 0, **(cistern or {})},
        {"nombre": "Alto", "salida": "Out", "cota_fondo_m": 20},
    ]
    demand = {"habitantes": people, **more.pop("demand", {})}
    return water(reaches, demand=demand, estanques=tanks, elevaciones=[LIFT | (lift or {})], **more)


def tanks_of(results):
    return rows(results["tanks"], "estanques", "nombre")


def test_pressures_are_with_the_tank_empty_and_static_with_it_full(tmp_path):
    row = rows(calculated(tmp_path, indirect())["network"])["Out-B"]
    assert (row["presion_mca"], row["presion_estatica_mca"]) == pytest.approx(
        (14 - row["h_friccion_m"], 15.2)
    )
    assert row["presion_exigida_mca"] == 7


def test_emptying_time_agrees_with_stepping_the_level_down(tmp_path):
    tank = tanks_of(calculated(tmp_path, indirect(), country="bolivia"))["Alto"]
    level, seconds, orifice = tank["altura_agua_m"], 0, math.pi * (tank["desague_mm"] / 1000) ** 2 / 4
    while level > 0:
        level, seconds = level - 0.6 * orifice * math.sqrt(2 * 9.81 * level) / tank["area_m2"], seconds + 1
    assert tank["vaciado_h"] == pytest.approx(seconds / 3600, rel=0.01)


def test_ridaa_divides_a_large_tank_and_doubles_the_overflows_area(tmp_path):
    tank = tanks_of(calculated(tmp_path, indirect({"llenado_h": 6}, people=200)))["Bajo"]
    assert tank["volumen_requerido_l"] == 24_000 and tank["compartimentos"] == 2
    assert tank["rebose_mm"] ** 2 >= 2 * tank["entrada_mm"] ** 2


@pytest.mark.parametrize(
    ("country", "over_water", "air_gap"), [("chile", 0.05, 0.1), ("bolivia", 0.025, 0.025)]
)
def test_each_norm_sets_the_levels_of_overflow_and_inlet(tmp_path, country, over_water, air_gap):
    results = calculated(tmp_path, indirect(), country=country)
    tank = tanks_of(results)["Alto"]
    assert tank["cota_rebose_m"] == pytest.approx(21.2 + over_water)
    checks = {(c["regla"], c["elemento"]): c["limite"] for c in results["tanks"]["verificaciones"]}
    crown = tank["cota_rebose_m"] + tank["rebose_mm"] / 1000
    assert checks["entrada_sobre_rebose", "Alto"] == pytest.approx(crown + air_gap)


@pytest.mark.parametrize(
    ("sub", "country", "rule"),
    [
        (indirect({"largo_m": 1, "ancho_m": 1}), "bolivia", "volumen_estanque"),
        (indirect({"dias_autonomia": 3}), "bolivia", "estanque_dias_max"),
        (indirect({"dias_autonomia": 0.3}, demand={"pisos": 4}), "chile", "almacenamiento_min_pct"),
        (water([reach("A", "B", artefacto="WC")], demand={"pisos": 4}), "chile", "almacenamiento_min_pct"),
        (indirect({"desague_mm": 20}), "bolivia", "estanque_vaciado_max_h"),
        (indirect({"altura_util_m": 2}), "chile", "entrada_sobre_rebose"),
        (indirect(lift={"horas_dia": 8}), "bolivia", "bombeo_horas_max"),
        (indirect(lift={"reserva": 0}), "bolivia", "bombas_reserva_min"),
        (
            indirect(lift={"curva": [{"caudal_l_s": 0, "altura_m": 21}, {"caudal_l_s": 2, "altura_m": 9}]}),
            "chile",
            "curva_bomba",
        ),
        (water([reach("A", "B", artefacto="WC")], bomba={}), "chile", "bombeo_desde_matriz_max"),
    ],
)
def test_what_fails(tmp_path, sub, country, rule):
    assert rule in {rule for rule, _ in failures(*calculated(tmp_path, sub, country=country).values())}


def test_a_suction_that_works_at_sea_level_cavitates_on_the_altiplano(tmp_path):
    high = indirect(lift={"cota_m": 5})
    assert not failures(calculated(tmp_path, high, country="bolivia", altitude=0)["pumps"])
    assert ("npsh_bomba", "Bombeo") in failures(
        calculated(tmp_path, high, country="bolivia", altitude=4000)["pumps"]
    )


def test_in_a_mixed_supply_the_tanks_hold_only_their_share(tmp_path):
    reaches = [
        reach("A", "T"),
        reach("T", "D", artefacto="WC", cantidad=2),
        REACHES[0] | {"desde": "T"},
        REACHES[1],
    ]
    results = calculated(tmp_path, indirect(reaches=reaches))
    assert tanks_of(results)["Alto"]["consumo_l_dia"] == 7500
    assert rows(results["network"])["A-T"]["qmp_l_min"] == pytest.approx(1.7391 * 20**0.6891 + 7500 / 240)


def test_a_pressure_pump_draws_from_a_cistern_that_the_main_fills(tmp_path):
    tank = {"nombre": "Bajo", "entrada": "In", "salida": "Out", "cota_fondo_m": 0}
    pump = {"estanque": "Bajo", "presion_mca": 25}
    sub = water(REACHES, demand={"pisos": 2}, estanques=[tank], bomba=pump, hidroneumatico={})
    results = calculated(tmp_path, sub)
    pump = results["pumps"]["valores"]
    assert (pump["caudal_l_min"], pump["altura_m"]) == pytest.approx((1.7391 * 60**0.6891, 25))
    assert rows(results["network"])["Out-B"]["presion_estatica_mca"] == 35 - 6
    assert not failures(*results.values())


def test_a_truck_fed_tank_holds_its_days_of_autonomy(tmp_path):
    tank = {
        "nombre": "E",
        "salida": "A",
        "cota_fondo_m": 0,
        "dias_autonomia": 3,
        "construccion": "prefabricado",
    }
    sub = water(
        [reach("A", "B", artefacto="WC")], fuente={"tipo": "camion", "nudo": "A"}, estanques=[tank], bomba={}
    )
    row = tanks_of(calculated(tmp_path, sub))["E"]
    assert (row["volumen_requerido_l"], row["capacidad_l"]) == (6000, 7500)


def test_a_float_valve_beyond_its_chart_asks_for_the_loss(tmp_path):
    assert "«perdida_flotador_mca»" in problems(write(tmp_path, indirect(people=400)))[0]


def test_the_cheapest_alternative_that_passes_is_named_and_a_failing_one_fails_nothing(tmp_path):
    long = reach("A", "B", 40, artefacto="Lavadero", cantidad=4)
    options = [
        {"nombre": "Plástico", "material": "PVC"},
        {"nombre": "Estrecha", "tramos": [long | {"material": "PVC", "dn_mm": 20}]},
    ]
    report = api.check(write(tmp_path, water([long], 12, alternativas=options)))
    compared = report.results["AP"]["alternativas"]
    base, plastic, narrow = compared["tablas"]["alternativas"]
    assert narrow["total"] < plastic["total"] < base["total"] and not narrow["cumple"]
    assert compared["valores"]["mas_economica"] == "Plástico"
    assert [found["regla"] for found in report.subprojects[0]["hallazgos"]] == [
        "medidor_caudal"
    ]  # it has none
    alone = calculated(tmp_path, water([long], 12, {"material": "PVC"}))
    assert plastic["total"] == alone["presupuesto"]["valores"]["total"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"quitar": ["Bombeo"]}, "En la alternativa «X»: «Alto» debe tener una sola alimentación"),
        ({"quitar": ["Bonbeo"]}, "¿Quiso decir «Bombeo»?"),
        ({"demanda": {"habitantes": 400, "dotacion_l_hab_dia": 200}}, "en la alternativa «X»: «Bajo» recibe"),
    ],
)
def test_an_alternatives_errors_say_whose_they_are(tmp_path, change, expected):
    assert expected in " ".join(problems(write(tmp_path, indirect(alternativas=[{"nombre": "X", **change}]))))
