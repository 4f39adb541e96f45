"""What lies at the ends of sewers and force mains: outfalls, tanks, wells, other stations, and prices."""

import math

import pytest

from sanidoc import api
from sanidoc.starting.importing import import_model

from sewage_support import calculated, network, reach, rules, station
from support import text_of

MODEL = """\
[OPTIONS]
FLOW_UNITS LPS
[JUNCTIONS]
J1 8 2.5
[OUTFALLS]
{outfall}
[CONDUITS]
C1 J1 Mar 100 0.013 0 0 {flows}
[XSECTIONS]
C1 CIRCULAR 0.3 0 0 0 1
[DWF]
J1 FLOW 20
{more}
"""


def notices(result):
    return {notice["regla"]: notice for notice in result["avisos"]}


def check_of(result, rule):
    return next(check for check in result["verificaciones"] if check["regla"] == rule)


def imported(folder, outfall="Mar 7 FREE NO", flows="0 0", more=""):
    (folder / "red.inp").write_text(MODEL.format(outfall=outfall, flows=flows, more=more), encoding="utf-8")
    notes = import_model(folder / "red.inp", folder / "proyecto").notes
    return " ".join(notes), api.check(folder / "proyecto").results["AS"]["sewer"]


@pytest.mark.parametrize(
    ("stage", "more"),
    [
        ("FIXED 11.2", ""),
        ("TIDAL marea", "[CURVES]\nmarea TIDAL 0 7 12 11.2\nmarea 24 7"),
        ("TIMESERIES rio", "[TIMESERIES]\nrio 0:00 7 6:00 11.2"),
    ],
)
def test_an_outfall_under_water_fails(tmp_path, stage, more):
    notes, sewer = imported(tmp_path, f"Mar 7 {stage} NO", more=more)
    check = check_of(sewer, "colector_radier_descarga")
    assert (check["estado"], check["valor"], check["limite"]) == ("no_cumple", 7, pytest.approx(11.2 - 0.3))
    assert "Mar (cota 11,20 m)" in notes and "[OUTFALLS]" not in notes


def test_an_assumed_ground_covers_the_wall_of_a_known_pipe(tmp_path):
    model = MODEL.format(outfall="Mar 7 FREE NO", flows="0 0", more="")
    model = model.replace("J1 8 2.5", "J1 8 0").replace("CIRCULAR 0.3", "CIRCULAR 0.1846")  # HDPE PN6, DN 200
    (tmp_path / "red.inp").write_text(model, encoding="utf-8")
    import_model(tmp_path / "red.inp", tmp_path / "proyecto")
    (row,) = api.check(tmp_path / "proyecto").results["AS"]["sewer"]["tablas"]["tramos"]
    assert row["dn_mm"] == 200 and 1.6 <= row["recubrimiento_inicial_m"] < 1.61


def test_a_free_outfall_passes_and_loses_no_column(tmp_path):
    notes, sewer = imported(tmp_path)
    assert check_of(sewer, "colector_radier_descarga")["estado"] == "cumple"
    assert "queda fuera" not in notes.lower()


@pytest.mark.parametrize(
    ("change", "note"),
    [
        ({"more": "[FILES]\nUSE INFLOWS aportes.txt"}, "aportes.txt"),
        ({"flows": "0 3"}, "el límite de caudal: C1"),
        ({"flows": "0 0 9"}, "una columna desconocida: C1"),
        ({"more": "[FUTURO]\nJ1 4"}, "[FUTURO]"),
        ({"outfall": "Mar 7 FREE YES"}, "la compuerta"),
        ({"outfall": "Mar 7 TIMESERIES ausente"}, "el nivel del agua en las descargas: Mar"),
    ],
)
def test_what_the_import_does_not_carry_is_noted(tmp_path, change, note):
    assert note in imported(tmp_path, **change)[0]


def town(**outlet):
    sewer = network({"A": 11, "B": 10}, [reach("A", "B", viviendas=20)])
    sewer["descargas"][0] |= outlet
    return sewer


def test_an_outlet_with_no_level_is_not_checked(tmp_path):
    assert notices(calculated(tmp_path, town())["AS"]["sewer"])["colector_radier_descarga"]["sin_verificar"]
    assert "colector_radier_descarga" not in notices(
        calculated(tmp_path, town(radier_min_m=5))["AS"]["sewer"]
    )


@pytest.mark.parametrize(("second", "sharing"), [("A", ["P2"]), ("X", [])])
def test_stations_on_one_sewer_run_at_full_speed_together(tmp_path, second, sharing):
    pipe = {"dn_mm": 200, "pendiente": 0.0055}
    ground = {"A": 21.5, "B": 21, "X": 21.5, "Y": 21}
    sewer = network(ground, [reach("A", "B", **pipe), reach("X", "Y", **pipe)])
    plants = [
        station(
            code,
            8,
            bombas={"caudales_l_s": [13], "variador": True},
            descarga={"subproyecto": "AS", "camara": at},
        )
        for code, at in (("P1", "A"), ("P2", second))
    ]
    result = calculated(tmp_path, sewer, *plants)["P1"]["descarga"]
    receiver = result["valores"]["receptor"]
    assert receiver["q_l_s"] == pytest.approx(13 * (1 + len(sharing)), abs=0.1)  # and a little seepage
    assert receiver["otras_plantas"] == sharing
    assert ("planta_capacidad_receptor" in rules(result)) == bool(sharing)  # the full bore takes 23 L/s


@pytest.mark.parametrize(
    ("invert", "expected"),
    [(2.49, "planta_pozo_profundo"), (2.51, None), (9.4, None), (9.41, "planta_llegada_somera")],
)
def test_a_well_of_an_odd_depth_is_a_warning(tmp_path, invert, expected):
    # Its floor is 0.3 + 1.5 + 0.5 + 0.2 = 2.5 m under the inlet.
    well = {"terreno_m": 10, "radier_llegada_m": invert, "alturas_m": [1.5]}
    found = notices(calculated(tmp_path, station(flow=20, pozo=well))["PE"]["pumps"])
    assert found.keys() & {"planta_pozo_profundo", "planta_llegada_somera"} == {expected} - {None}


def filling(folder, *points, **shape):
    """A drinking-water station on ground 10, and its tank, with the floor at 40 and the water at 44."""
    tank = {
        "codigo": "TK",
        "nombre": "Estanque",
        "tipo": "estanque_agua_potable",
        "demanda": {"dotacion_l_hab_dia": 180, "anios": [{"anio": 2040, "poblacion": 3000}]},
        "estanque": {"cota_radier_m": 40, "altura_agua_m": 4} | shape,
    }
    main = {"perfil": [{"distancia_m": 0, "terreno_m": 10}, *points]}
    plant = station(main=main, fluido="agua_potable", descarga={"subproyecto": "TK"})
    return calculated(folder, plant, tank)["PE"]


@pytest.mark.parametrize(
    ("ground", "axis", "expected"),
    [
        (41.5, 44.3, set()),  # the floor is taken as 1.5 m under the ground
        (39.5, 46, set()),
        (39.4, 44.3, {"enlace_terreno"}),
        (20, 44.3, {"enlace_terreno"}),
        (60, 58, {"enlace_terreno", "impulsion_altura_sobrante"}),
        (41.5, 46.1, {"impulsion_altura_sobrante"}),
    ],
)
def test_a_main_ends_where_its_tank_stands(tmp_path, ground, axis, expected):
    pumps = filling(tmp_path, {"distancia_m": 500, "terreno_m": ground, "eje_m": axis})["pumps"]
    assert notices(pumps).keys() & {"enlace_terreno", "impulsion_altura_sobrante"} == expected


def test_a_tank_with_no_level_leaves_the_lift_unchecked_and_says_so(tmp_path):
    pumps = filling(tmp_path, {"distancia_m": 500, "terreno_m": 40}, cota_radier_m=None)["pumps"]
    assert "alcance el agua del estanque" in notices(pumps)["impulsion_sobre_estanque"]["texto"]


@pytest.mark.slow
def test_a_stations_template_reads_the_tank_that_it_fills(tmp_path):
    volume = 500
    filling(tmp_path / "p", {"distancia_m": 500, "terreno_m": 40, "eje_m": 44.3}, volumen_m3=volume)
    (tmp_path / "p/plantillas/ete").mkdir(parents=True)
    own = '{% extends "sanidoc/ete/general.md.j2" %}{% block introduccion %}{% if "TK/tanks" in externos %}'
    own += 'Llena {{ externos["TK/tanks"].valores.volumen_m3 | n(0) }} m³.{% endif %}{% endblock %}'
    (tmp_path / "p/plantillas/ete/general.md.j2").write_text(own, encoding="utf-8")
    assert not api.build(tmp_path / "p", out=tmp_path / "out").input_warnings
    text = text_of(tmp_path / "out/PE/T-PE-ETE.pdf")
    assert f"Llena {volume} m³." in text and "Desinfección de la impulsión" in text


def test_only_a_drinking_water_station_is_disinfected(tmp_path):
    def disinfected(result, partida):
        return sum(work["cantidad"] for work in result["obras"] if work.get("partida") == partida)

    pumps = filling(tmp_path / "agua", {"distancia_m": 500, "terreno_m": 40, "eje_m": 44.3})["pumps"]
    assert disinfected(pumps, "impulsion_desinfeccion") == pytest.approx(500 + 4.3 + 1.1)  # with its riser
    well = pumps["tablas"]["estructuras"][0]
    volume = well["largo_m"] * well["ancho_m"] * well["alto_m"]
    assert disinfected(pumps, "planta_desinfeccion") == pytest.approx(volume)
    sewage = calculated(tmp_path / "servidas", station(flow=20))["PE"]["pumps"]
    assert disinfected(sewage, "impulsion_desinfeccion") == disinfected(sewage, "planta_desinfeccion") == 0


@pytest.mark.parametrize("foot", [[], [{"distancia_m": 494.6, "terreno_m": 40}]])
def test_a_main_rises_into_a_tank_from_its_true_ground(tmp_path, foot):
    pumps = filling(tmp_path, *foot, {"distancia_m": 500, "terreno_m": 40, "eje_m": 44.3})["pumps"]
    assert not rules(pumps) and "impulsion_pendiente_fuerte" not in notices(pumps)
    buried, riser = (work for work in pumps["obras"] if work["obra"] == "tuberia")
    assert buried["recubrimiento_final_m"] == pytest.approx(1.1)
    assert (riser["largo_m"], riser["recubrimiento_inicial_m"]) == (pytest.approx(4.3 + 1.1), None)
    (block,) = pumps["tablas"]["machones"]
    assert block["desvio_grados"] == pytest.approx(90 - math.degrees(math.atan(30 / 500)), abs=0.1)


def priced(**prices):
    return {
        "precios": [{"codigo": code.replace("__", "."), "precio": price} for code, price in prices.items()]
    }


MIXED = "eleccion_con_precios_ilustrativos"


def test_a_quoted_size_lifts_the_invented_prices_of_the_others(tmp_path):
    def compared(**prices):
        result = calculated(tmp_path, station(flow=30), presupuesto=priced(**prices))["PE"]["diametros"]
        return {row["dn_mm"]: row["tuberia"] for row in result["tablas"]["diametros"]}, notices(result)

    pipe = {"impulsion_tuberia__hdpe_pn10_dn_200_e_11_9_mm": 200_000}
    invented, found = compared()
    assert MIXED not in found
    quoted, found = compared(**pipe)
    assert quoted[200] == 300 * 200_000
    assert quoted[225] / invented[225] == pytest.approx(quoted[200] / invented[200])
    assert "ilustrativos (energía)" in found[MIXED]["texto"]
    assert MIXED not in compared(**pipe, energia_electrica=190)[1]


def test_a_sewer_sized_with_quoted_pipe_and_invented_trench_says_so(tmp_path):
    budget = priced(colector_tuberia__hdpe_pn6_dn_200_e_7_7_mm=50_000)
    found = notices(calculated(tmp_path, town(), presupuesto=budget)["AS"]["sewer"])
    assert "ilustrativos (excavación)" in found[MIXED]["texto"]
    assert MIXED not in notices(calculated(tmp_path, town())["AS"]["sewer"])
