"""Sub-meters, large meters, heaters, fire networks and pressure zones."""

import math

import pytest

from sanidoc import api

from buildings import calculated, checks, expect, failures, qmp, reach, rows, warnings, water, works, write
from support import ROOT, problems

FLAT = [reach("0", "R", remarcador=True), reach("R", "K", artefacto="Lavaplatos", cantidad=2)]
FLATS = {"usos": [{"uso": "departamentos", "cantidad": 10, "dotacion_l_dia": 200}]}


def network(folder, *args, **more):
    return calculated(folder, water(*args, **more))["network"]


def test_each_copy_of_a_module_gets_its_sub_meter_and_its_loss(tmp_path):
    result = network(tmp_path, [reach("A", "P", modulo="D", cantidad=2)], network={"modulos": {"D": FLAT}})
    loss = 0.036 * (qmp(24) / 3) ** 2
    expect(result["tablas"]["remarcadores"][0], dn_mm=13, cantidad=2, consumo_l_dia=1000, perdida_mca=loss)
    meter = rows(result, key="hasta")["P/R"]
    before = rows(result, key="hasta")["P"]
    assert before["presion_mca"] - meter["presion_mca"] == pytest.approx(loss + meter["h_tuberia_m"])
    assert len(works(result, "remarcador")) == 2


@pytest.mark.parametrize(("people", "size"), [(15, 13), (16, 19), (26, 25)])
def test_a_sub_meter_also_takes_its_daily_use(tmp_path, people, size):
    result = network(
        tmp_path, [reach("A", "B", remarcador=True, artefacto="WC")], demand={"habitantes": people}
    )
    assert result["tablas"]["remarcadores"][0]["dn_mm"] == size


@pytest.mark.parametrize(("pressure", "size"), [(20, 13), (7, 19)])
def test_a_sub_meter_grows_where_its_loss_would_starve_the_tap(tmp_path, pressure, size):
    """35.6 L/min lose 0.036 (Q / C)²: 5.08 m in 13 mm, and 1.83 m in 19. A tap needs 4 mca."""
    result = network(tmp_path, [reach("A", "B", 1, remarcador=True, qi_l_min=80)], pressure)
    assert result["tablas"]["remarcadores"][0]["dn_mm"] == size
    assert not failures(result)


def test_a_sub_meter_measures_the_tank_beyond_it(tmp_path):
    tank = {"nombre": "T", "entrada": "E", "salida": "S", "cota_fondo_m": 9}
    reaches = [reach("A", "R", remarcador=True), reach("R", "E", 12, 11), reach("S", "B", 9, artefacto="WC")]
    result = network(tmp_path, reaches, 30, demand={"habitantes": 40}, estanques=[tank])
    expect(result["tablas"]["remarcadores"][0], consumo_l_dia=40 * 200, dn_mm=38)


def test_hoses_and_garden_taps_take_none_of_the_flats_water(tmp_path):
    others = [reach("A", "H", artefacto="Red húmeda"), reach("A", "G", artefacto="Llave de riego")]
    result = network(tmp_path, [reach("A", "B", remarcador=True, artefacto="WC"), *others])
    expect(result["tablas"]["remarcadores"][0], consumo_l_dia=10 * 200)


def test_flats_that_share_a_sub_meter_are_found(tmp_path):
    flats = {"modulos": {"D": [reach("0", "K", artefacto="Lavaplatos")]}}
    repeated = water([reach("A", "P", remarcador=True, modulo="D", cantidad=4)], network=flats)
    assert "Un solo remarcador mide las 4" in api.check(write(tmp_path, repeated)).input_warnings[0]
    apart = [reach("A", "R", remarcador=True), reach("R", "1", modulo="D"), reach("R", "2", modulo="D")]
    result = calculated(tmp_path, water(apart, network=flats) | {"demanda": FLATS})["network"]
    assert "remarcador_compartido" in warnings(result)


@pytest.mark.parametrize(("height", "doubted"), [(12, True), (16, False)])
def test_a_dry_riser_is_compared_with_the_highest_tap(tmp_path, height, doubted):
    top = [reach("A", "B", 20, 17, artefacto="WC")]
    result = network(tmp_path, top, 40, demand={"pisos": 5}, red_seca={"altura_m": height, "largo_m": 20})
    assert ("red_seca_altura" in warnings(result)) == doubted


def test_a_heater_beyond_a_households_is_priced_by_its_size(tmp_path):
    showers = reach("A", "D", artefacto="Ducha", cantidad=12, nudo_caliente="H")
    result = network(tmp_path, [reach("A", "K", calefon=True), reach("K", "H"), showers])
    assert [work["tamano"] for work in works(result, "calefon_de_capacidad")] == [math.ceil(qmp(120))]
    assert not works(result, "calefon")


def test_like_dry_risers_are_all_measured_and_tested_at_their_foot(tmp_path):
    riser = {"cantidad": 2, "altura_m": 12, "largo_m": 20, "subterraneos": 2, "presion_entrada_mca": 120}
    result = network(tmp_path, [reach("A", "B", artefacto="WC")], demand={"pisos": 5}, red_seca=riser)
    assert [work["largo_m"] for work in works(result, "tuberia_red_seca")] == [40]
    assert [work["cantidad"] for work in works(result, "salida_red_seca")] == [14]
    assert "Red seca" in checks(result, "clase_tuberia_trabajo")
    expect(result["tablas"]["red_seca"][0], prueba_mca=1.5 * (120 + 2 * 2.75))


def test_a_wrong_name_hides_no_other_refusal(tmp_path):
    reaches = [reach("A", "B", artefacto="Jacuzzi"), reach("A", "C", artefacto="WC", material="PPR PN99")]
    tank = {"nombre": "T", "entrada": "X", "cota_fondo_m": 0}
    found = problems(write(tmp_path, water(reaches, medidor={"nudo": "M"}, estanques=[tank])))
    assert len(found) == 4
    assert all(any(f"«{name}»" in text for text in found) for name in ("Jacuzzi", "PPR PN99", "M", "X"))


@pytest.mark.parametrize("metered", [True, False])
def test_flats_without_a_sub_meter_are_found(tmp_path, metered):
    sub = water([reach("A", "B", artefacto="Lavaplatos", cantidad=2, remarcador=metered)]) | {
        "demanda": FLATS
    }
    assert ("sin_remarcador" in warnings(calculated(tmp_path, sub)["network"])) != metered


def test_a_large_meter_follows_its_maker(tmp_path):
    meter = {"nudo": "M", "dn_mm": 50, "perdida_mca": 2, "perdida_con_l_min": 500}
    meter |= {"caudal_nominal_m3_h": 30, "capacidad_m3_dia": 90}
    result = network(tmp_path, [reach("A", "M"), reach("M", "B", qi_l_min=3000)], medidor=meter)
    expect(result["valores"], medidor_perdida_mca=2 * (qmp(3000) / 500) ** 2)
    expect(rows(result)["A-M"], h_equipo_m=2 * (qmp(3000) / 500) ** 2)
    assert checks(result, "medidor_caudal") == {"Medidor": (qmp(3000), 500)}
    assert checks(result, "medidor_consumo") == {"Medidor": (2, 90)}
    assert len(works(result, "filtro_medidor")) == 1


@pytest.mark.parametrize(("capacity", "power", "short"), [(10, 17.5, False), (7, 10, True)])
def test_a_heater_is_compared_with_its_shower(tmp_path, capacity, power, short):
    heater = reach("A", "K", calefon=True, calefon_l_min=capacity, calefon_kw=power)
    result = network(
        tmp_path, [heater, reach("K", "H"), reach("A", "D", artefacto="Ducha", nudo_caliente="H")]
    )
    expect(result["tablas"]["calefones"][0], caudal_l_min=10, potencia_util_kw=capacity * 25 * 4.186 / 60)
    assert ("calefon_capacidad" in warnings(result)) == short
    assert ("calefon_potencia" in warnings(result)) == short
    assert [work["tamano"] for work in works(result, "calefon_de_capacidad")] == [capacity]
    assert not works(result, "calefon")


def test_hoses_at_once_reach_the_pipes_the_pump_and_the_reserve(tmp_path):
    hoses = [reach(f"P{n}", f"P{n + 1}", 3, 3 * n, artefacto="Red húmeda") for n in range(3)]
    tank = {"nombre": "T", "entrada": "E", "salida": "P0", "cota_fondo_m": 0, "incendio_l": 1000}
    sub = water(
        [reach("A", "E"), *hoses], estanques=[tank], bomba={"estanque": "T"}, red_humeda={"simultaneas": 2}
    )
    results = calculated(tmp_path, sub)
    flows = {name: row["qmp_l_min"] for name, row in rows(results["network"], key="hasta").items()}
    expect(flows, P1=130, P2=130, P3=65)
    expect(results["pumps"]["tablas"]["equipos"][0], caudal_l_min=130)
    assert "2 bocas de 65 L/min gastan 1.950 L" in warnings(results["tanks"])["reserva_incendio"]
    assert "alcance_red_humeda_m" in warnings(results["network"])


@pytest.mark.parametrize(("available", "size", "bore"), [(120, 100, 0.10226), (63, 150, 0.15408)])
def test_a_dry_riser_needs_its_outlet_pressure_its_height_and_its_losses(tmp_path, available, size, bore):
    riser = {"altura_m": 12, "largo_m": 20, "k": 3, "subterraneos": 2, "presion_entrada_mca": available}
    results = calculated(
        tmp_path, water([reach("A", "B", artefacto="WC")], demand={"pisos": 5}, red_seca=riser)
    )
    speed = 0.024 / (math.pi * bore**2 / 4)
    factor = (
        0.25 / math.log10(0.00015 / (3.7 * bore) + 5.74 / (speed * bore / 1.1e-6) ** 0.9) ** 2
    )  # Swamee-Jain
    row = results["network"]["tablas"]["red_seca"][0]
    expect(row, dn_mm=size, entradas=2, salidas=7, presion_necesaria_mca=62 + row["perdidas_m"])
    assert row["perdidas_m"] == pytest.approx((factor * 20 / bore + 3) * speed**2 / 19.62, rel=0.02)
    assert "red_seca" not in warnings(results["demand"])


@pytest.mark.parametrize("valve", [None, 20])
def test_a_reducing_valve_starts_a_zone(tmp_path, valve):
    low = reach("A", "R", **({"reductora_mca": valve} if valve else {}))
    result = network(
        tmp_path, [low, reach("R", "B", 5, 1, artefacto="WC"), reach("A", "C", 80, 75, artefacto="WC")], 90
    )
    bands = [
        (row["cota_min_m"], row["cota_max_m"], row["presion_max_mca"]) for row in result["tablas"]["bandas"]
    ]
    assert bands == ([(1, 1, 19), (75, 75, 15)] if valve else [(1, 75, 89)])
    assert ("zonas_de_presion" in warnings(result)) == (valve is None)


def test_the_example_tower_gives_its_published_totals():
    report = api.check(ROOT / "config" / "edificio")
    demand = report.results["AP"]["demand"]["valores"]
    assert report.passes
    assert demand["qi_l_min"] == 10_429
    assert demand["qmp_l_min"] == pytest.approx(1021.6, abs=0.05)
    assert rows(report.results["AS"]["sewer"])["C3-Colector"]["unidades"] == 2153
