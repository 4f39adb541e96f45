"""Holding tanks, reuse, outfalls and what is taken away, worked on paper; and the example camp."""

import math

import pytest

from sanidoc import api

from buildings import calculated, expect, on_site, warnings
from support import ROOT


def septic(folder, **parts):
    """20 people use 3000 L/day, of which 2400 are sewage."""
    return calculated(folder, on_site(**parts))["septic"]


def test_a_holding_tank_takes_the_sewage_between_two_trucks(tmp_path):
    (row,) = septic(tmp_path, acumulacion={"retiro_dias": 5, "camion_l": 5000})["tablas"]["acumulacion"]
    expect(row, volumen_l=2400 * 5 / 0.8, viajes=3)


def test_a_reuse_tank_carries_the_winter_over(tmp_path):
    reuse = {"area_m2": 1000, "tasas_mensuales": [5, 5, 5, 5, 5, 0, 1, 5, 5, 5, 5, 5], "reserva_dias": 2}
    (row,) = septic(tmp_path, planta={}, reuso=reuse)["tablas"]["reuso"]
    kept = 30 * 2400 + 31 * (2400 - 1000)  # all of June's, and what July does not take
    mean_rate = (5 * 304 + 31) / 365
    expect(row, estacional_l=kept, volumen_l=kept + 2 * 2400, area_requerida_m2=2400 / mean_rate)


def test_an_outfall_runs_by_manning(tmp_path):
    (row,) = septic(tmp_path, planta={}, cauce={"nombre": "Estero", "largo_m": 50})["tablas"]["cauce"]
    bore = 0.1056
    full = math.pi * bore**2 / 4 * (bore / 4) ** (2 / 3) * math.sqrt(row["pendiente_pct"] / 100) / 0.013
    expect(row, dn_mm=110, caudal_l_s=3 * 2400 / 86400, capacidad_l_s=1000 * full)


@pytest.mark.parametrize(("days", "litres"), [(365, 1800), (730, 3600), (1095, 5400)])
def test_a_septic_tank_gathers_the_same_sludge_however_often_it_is_cleaned(tmp_path, days, litres):
    """180 L a head in two years."""
    result = septic(tmp_path, fosa={"lodos_l_hab": 180, "limpieza_dias": days})
    expect(result["tablas"]["residuos"][0], retiro_l=litres, anual_m3=1.8)
    assert ("fosa_limpieza_tardia" in warnings(result)) == (days > 730)


@pytest.mark.parametrize(("effluent", "left"), [({}, 15), ({"ntk_mg_l": 30}, 30)])
def test_the_air_also_oxidises_the_nitrogen(tmp_path, effluent, left):
    result = septic(tmp_path, planta={"lodos_activados": {}}, calidad_efluente=effluent)
    oxygen = 2.4 * (250 - 35) / 680 + 4.57 * 2.4 * (50 - left) / 1000
    expect(result["tablas"]["periodos"][0], oxigeno_kg_dia=oxygen)


def test_a_plant_beyond_the_series_is_several_units(tmp_path):
    (unit,) = calculated(tmp_path, on_site(2000, planta={}))["septic"]["tablas"]["planta"]
    assert unit["cantidad"] > 1
    assert (unit["cantidad"] - 1) * unit["capacidad"] < 240_000 <= unit["cantidad"] * unit["capacidad"]


def test_the_example_camp_gives_its_published_totals():
    """Filing 382206."""
    report = api.check(ROOT / "config" / "campamento")
    demand = report.results["AP"]["demand"]["valores"]
    assert (demand["qi_l_min"], round(demand["qmp_l_min"], 2)) == (530, 131.11)
    assert report.results["AS"]["sewer"]["valores"]["unidades"] == 268
    assert [row for row in report.findings if row.get("estado") == "no_cumple"] == []


PROCESS = {"lodos_activados": {}}
STREAM = {"nombre": "Estero", "largo_m": 50, "desnivel_m": 5}


@pytest.mark.parametrize(
    ("parts", "rule"),
    [
        ({"fosa": {}, "cauce": STREAM, "calidad_efluente": {"coliformes_nmp": 1000}}, "efluente_de_fosa"),
        ({"planta": {"construccion": "hormigon"}, "terreno": {"napa_m": 1}}, "equipo_flotacion"),
        ({"planta": PROCESS | {"alto_m": 1.5}}, "planta_sumergencia"),
        ({"planta": PROCESS, "calidad_afluente": {"dbo5_mg_l": 1000}}, "planta_medidas"),
        ({"planta": PROCESS, "calidad_efluente": {"ntk_mg_l": 50}}, "lodos_nitrificacion"),
    ],
)
def test_a_treatment_that_may_not_work_says_so(tmp_path, parts, rule):
    assert rule in warnings(septic(tmp_path, **parts))


def test_a_small_plant_with_shallow_diffusers_is_not_doubted(tmp_path):
    shallow = {"lodos_activados": {"sumergencia_m": 1}}
    assert {"planta_sumergencia", "planta_medidas"}.isdisjoint(warnings(septic(tmp_path, planta=shallow)))
