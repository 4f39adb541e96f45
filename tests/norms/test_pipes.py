"""Pipe catalogues and usual sizes, against a second transcription or their own law."""

from itertools import pairwise

import fluids
import pytest

from sanidoc.norms import table
from sanidoc.norms.pipe_materials import PipeMaterial, pipe_materials
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.norms.ratings import hoop_stresses_mpa

from norms.printed import figures, filled

SERIES = table("chile", "series_comerciales")
# The outside diameters of metric plastic pipe, ISO 161-1.
METRIC = [
    20,
    25,
    32,
    40,
    50,
    63,
    75,
    90,
    110,
    125,
    140,
    160,
    180,
    200,
    225,
    250,
    280,
    315,
    355,
    400,
    450,
    500,
    560,
    630,
]


def diameters(material):
    return [(size.dn_mm, size.d_exterior_mm, size.d_interior_mm) for size in PipeCatalogue().sizes(material)]


def walls(material):
    return {size.dn_mm: size.espesor_mm for size in PipeCatalogue().sizes(material)}


def test_copper_is_madecos_in_tabla_3_of_sepulvedas_thesis():
    printed = figures("""
         10  12.70  10.22  10.92
         13  15.88  13.40  13.84
         19  22.22  18.92  19.94
         25  28.58  25.28  26.04
         32  34.92  31.62  32.12
         38  41.28  37.62  38.24
         50  53.98  49.76  50.42
         63  66.68  61.86  62.62
         75  79.38  73.84  74.80
        100 104.78  97.98  99.20
        125 130.18 122.06 123.06
        150 155.58 145.82 148.46
        200 206.38 192.62 196.22
    """)
    assert diameters("Cobre K") == [(dn, outside, bore) for dn, outside, bore, _ in printed]
    assert diameters("Cobre L") == [(dn, outside, bore) for dn, outside, _, bore in printed]


def test_pvc_and_polypropylene_are_vinilits_in_tabla_4_of_sepulvedas_thesis():
    sizes, pvc, polypropylene = figures("""
           20    25    32    40    50    63    75    90   110    125    140    160    180    200
        17.00 22.00 28.40 36.00 45.20 57.00 67.80 81.40 99.40 113.00 126.60 144.60 162.80 180.80
        15.00 19.60 23.00 32.60 40.80 51.40 61.20 73.60 90.00 102.20 114.40 130.80 147.20 163.60
    """)
    assert diameters("PVC") == list(zip(sizes, sizes, pvc, strict=True))
    assert diameters("PP") == list(zip(sizes, sizes, polypropylene, strict=True))


def test_walls_of_pe100_are_those_of_makers_catalogues():
    sizes, *classes = figures("""
         63  75  90  110  125  140  160  180  200  225  250  280  315  355  400  450  500  560  630
        2.5 2.9 3.5  4.2  4.8  5.4  6.2  6.9  7.7  8.6  9.6 10.7 12.1 13.6 15.3 17.2 19.1 21.4 24.1
        3.8 4.5 5.4  6.6  7.4  8.3  9.5 10.7 11.9 13.4 14.8 16.6 18.7 21.1 23.7 26.7 29.7 33.2 37.4
        5.8 6.8 8.2 10.0 11.4 12.7 14.6 16.4 18.2 20.5 22.7 25.4 28.6 32.2 36.3 40.9 45.4 50.8 57.2
    """)
    for rating, printed in zip((6, 10, 16), classes, strict=True):
        mains = {dn: wall for dn, wall in walls(f"HDPE PN{rating}").items() if dn >= 63}
        assert mains == pytest.approx(filled(sizes, printed))


def test_small_polyethylene_and_pp_r_have_the_walls_of_iso_4427_in_petroflexs_catalogue():
    sizes, *series = figures("""
         25  32  40  50   63   75   90  110  125
        2.0 2.0 2.0 2.4  3.0  3.6  4.3  5.3  6.0
        2.0 2.0 2.4 3.0  3.8  4.5  5.4  6.6  7.4
        2.0 2.4 3.0 3.7  4.7  5.6  6.7  8.1  9.2
        2.3 3.0 3.7 4.6  5.8  6.8  8.2 10.0 11.4
        3.0 3.6 4.5 5.6  7.1  8.4 10.1 12.3 14.0
        3.5 4.4 5.5 6.9  8.6 10.3 12.3 15.1 17.1
        4.2 5.4 6.7 8.3 10.5 12.5 15.0 18.3 20.8
    """)
    names = ["HDPE PN8", "HDPE PN10", "PEAD PN 12.5", "HDPE PN16", "HDPE PN20", "PPR PN16", "PP-R PN-20"]
    for name, printed in zip(names, series, strict=True):
        known = walls(name)
        assert len(known.keys() & set(sizes)) >= 7
        assert all(
            known.get(dn, wall) == pytest.approx(wall) for dn, wall in zip(sizes, printed, strict=True)
        )


@pytest.mark.parametrize(
    ("material", "printed"),
    [
        # Plast Mec's catalogue of EN 1401 pipe, SDR 34; and Petroflex's of ISO 4427, SDR 13.6.
        ("PVC PN6", {110: 3.2, 125: 3.7, 160: 4.7, 200: 5.9, 250: 7.3, 315: 9.2, 400: 11.7}),
        ("PVC PN16", {32: 2.4, 40: 3.0, 50: 3.7, 63: 4.7, 75: 5.6, 90: 6.7, 110: 8.1, 125: 9.2}),
    ],
)
def test_pvc_has_the_walls_that_makers_print_for_its_ratio(material, printed):
    assert {dn: walls(material)[dn] for dn in printed} == pytest.approx(printed)


@pytest.mark.parametrize(
    ("typed", "offered", "never"),
    [
        ("PPR PN25", "PP-R PN20", "HDPE"),
        ("HDPE PN4", "De esa familia hay", "¿"),
        ("PVC clase 4", "PVC PN6", "¿"),
        ("HPDE PN10", "¿Quiso decir «HDPE PN10»?", "PVC"),
        ("PEX", "Use ", "¿"),
    ],
)
def test_a_hint_never_offers_another_material_as_the_same(typed, offered, never):
    hint = PipeCatalogue().hint(typed)
    assert offered in hint and never not in hint


def test_a_towns_works_take_no_house_connection_pipe_unless_it_is_stated():
    pipes = PipeCatalogue()
    assert [size.dn_mm for size in pipes.main_sizes("HDPE PN10", 40)[:2]] == [40, 63]


@pytest.mark.parametrize(
    ("material", "ratio", "least"),
    [
        ("HDPE PN6", 26, 0),
        ("HDPE PN8", 21, 2),
        ("HDPE PN10", 17, 2),
        ("HDPE PN12,5", 13.6, 2),
        ("HDPE PN16", 11, 2),
        ("PP-R PN10", 11, 0),
        ("PP-R PN12,5", 9, 0),
        ("PP-R PN16", 7.3, 0),
        ("PP-R PN20", 6, 0),
        ("PVC PN6", 34.4, 1.5),
        ("PVC PN16", 13.6, 0),
        ("PVC SN4", 41, 3.2),
        ("PVC sanitario", 51, 1.8),
    ],
)
def test_a_class_of_pipe_keeps_its_ratio_of_diameter_to_wall(material, ratio, least):
    """The ratio is itself a rounded figure, good to 1 %, and a wall is rounded to 0.1 mm."""
    for dn, wall in walls(material).items():
        assert abs(wall - max(least, dn / ratio)) < 0.1 + 0.01 * wall, dn


@pytest.mark.parametrize("material", ["Acero galvanizado", "PVC esquema 40"])
def test_threaded_pipe_is_schedule_40(material):
    for (_, outside, bore), inches in zip(
        diameters(material), (0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 6), strict=True
    ):
        _, bore_m, outside_m, _ = fluids.nearest_pipe(NPS=inches, schedule="40")
        assert (outside, bore) == pytest.approx((1000 * outside_m, 1000 * bore_m))


def test_a_bolivian_drain_has_the_bore_of_its_name_and_a_thin_wall():
    for dn, outside, bore in diameters("PVC desagüe"):
        assert bore == dn and outside - bore == pytest.approx(max(4, 0.045 * dn), abs=0.51)


def test_a_size_in_inches_is_a_metric_pipe_within_a_tenth_of_that_size():
    trade = table("chile", "pulgadas")
    for inches, dn in trade["presion"].items():
        iron = 1000 * fluids.nearest_pipe(NPS=inches, schedule="40")[2]
        assert dn in METRIC and dn == pytest.approx(iron, rel=0.1), inches
    for inches, dn in trade["PVC sanitario"].items():
        assert dn in METRIC and dn == pytest.approx(25.4 * inches, rel=0.09), inches


def test_materials_are_those_of_section_5_2_and_tabla_k_1_of_the_maitencillo_thesis():
    """Its moduli of PVC and HDPE are printed swapped."""
    assert pipe_materials("chile") == {
        "hdpe": PipeMaterial(140, 14_276, 0.46, plastico=True),
        "pvc": PipeMaterial(140, 28_100, 0.46, plastico=True),
        "acero": PipeMaterial(100, 2_100_000, 0.27, plastico=False),
    }


@pytest.mark.parametrize(("material", "family"), [("PVC", "pvc"), ("PP", "pp"), ("HDPE PN10", "hdpe")])
def test_the_stress_of_each_plastic_gives_its_class_10_pipe_ten_bar(material, family):
    wall = walls(material)[200]
    assert 2 * hoop_stresses_mpa("chile")[family] * wall / (200 - wall) == pytest.approx(1.0, rel=0.02)


def test_the_stress_of_copper_is_the_6000_psi_of_annealed_tube_and_that_of_steel_a_quarter_of_its_yield():
    stress = hoop_stresses_mpa("chile")
    assert (stress["cobre"], stress["acero"]) == pytest.approx((6000 * 0.006895, 241 / 4), rel=0.01)


def test_motors_have_the_rated_outputs_of_iec_60072():
    assert SERIES["planta_motor_kw"] == [
        0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132, 160, 200, 250, 315,
    ]  # fmt: skip


def test_each_horsepower_is_the_trade_name_of_such_a_motor():
    outputs = [0.37, 0.55, *SERIES["planta_motor_kw"][:19], 150]
    assert [0.746 * power for power in SERIES["potencia_hp"]] == pytest.approx(outputs, rel=0.04)


def test_valves_come_in_the_nominal_sizes_of_iso_6708_and_sewers_in_metric_ones():
    nominal = {40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800}
    assert set(SERIES["planta_ventosa_dn_mm"]) <= nominal
    assert set(SERIES["planta_piezas_dn_mm"]) == nominal - {80} | {75}  # Chile's name for three inches
    sewers = table("chile", "redes_alcantarillado")["serie_dn_mm"]
    assert sewers == [dn for dn in METRIC if dn >= 200 and dn not in (225, 280)]


@pytest.mark.parametrize(
    ("sizes", "smallest", "largest"),
    [
        (SERIES["hidroneumatico_l"], 24, 5000),
        (SERIES["estanque_l"], 100, 30_000),
        (SERIES["planta_generador_kva"], 15, 2000),
        (SERIES["planta_ariete_l"], 300, 50_000),
        (SERIES["planta_ventosa_dn_mm"], 50, 300),
        (table("chile", "redes_agua")["estanques_m3"], 60, 10_000),
        (table("chile", "edificios_comun")["plantas_compactas_l_dia"], 1000, 100_000),
    ],
)
def test_usual_sizes_cover_their_range_and_none_is_much_over_twice_the_last(sizes, smallest, largest):
    assert (sizes[0], sizes[-1]) == (smallest, largest)
    assert all(less < more <= 2.1 * less for less, more in pairwise(sizes))
