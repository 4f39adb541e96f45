"""Bolivia's tables for buildings, against a second transcription.

«Tabla» numbers are those of the thesis on an apartment building in Tarija and its program SIS-AGUA, which prints
RENISDA's tables.
"""

from math import inf

from sanidoc.norms.buildings import building_norm, supply_hardware
from sanidoc.norms.drains import drain_norm, site_tables
from sanidoc.norms.fittings import equivalent_lengths
from sanidoc.norms.fixtures import CATEGORIES, fixtures

from norms.printed import figures, filled, named

FIXTURES = {fixture.nombre: fixture for fixture in fixtures("bolivia").values()}
WATER, DRAINS = building_norm("bolivia"), drain_norm("bolivia")


def test_floor_area_for_each_person_is_that_of_tabla_2_4():
    assert {name: use.m2_por_persona for name, use in WATER.usos.items() if use.m2_por_persona} == {
        "banco": 5, "oficina": 6, "comercio_planta_baja": 2.5, "comercio_pisos_superiores": 5, "museo": 5.5,
        "cine": 0.7,
    }  # fmt: skip


def test_daily_use_is_that_of_tablas_2_5_and_2_6():
    assert {name: use.dotacion or use.rango for name, use in WATER.usos.items() if use.dotacion or use.rango} == {
        "vivienda": [70, 150], "escuela": 50, "internado": 120, "oficina": 50, "banco": 50, "parqueo": 2,
        "personal_medico": 50, "hospital": [400, 600], "visitas": 20, "industria": 50, "empleados": 50, "comercio": 5,
        "jardin": 2, "mercado": 10, "restaurante": 20, "cine": 25, "coliseo": 1, "cuartel": 120, "hotel": [100, 200],
    }  # fmt: skip


def test_overflows_are_those_of_tabla_2_7():
    assert WATER.rebose == [[0.8, 40], [3.5, 50], [6, 60], [10, 75], [22, 100], [65, 150], [inf, 200]]


def test_greatest_velocities_and_flows_are_those_of_tabla_2_8():
    sizes, velocities, flows = figures("""
         15  20  25  40  50  60   75  100
        1.6 2.0 2.3 2.5 2.5 2.5  2.5  2.5
        0.2 0.6 1.2 4.0 5.7 8.9 12.0 18.0
    """)
    assert WATER.velocidades == filled(sizes, zip(velocities, flows, strict=True))


def test_flows_of_fixtures_are_those_of_tabla_2_9():
    """A fixture's variants draw what it draws."""
    printed = named("""
        Bebedero             |   2.84
        Lavamanos            |   9.46
        Tina                 |  18.93
        Ducha                |   9.46
        Lavandería           |   9.46
        Lavadora             |  15.14
        Inodoro              |  11.36
        Inodoro con válvula  | 102.20
        Urinario             |   5.68
        Urinario con válvula |  45.42
        Lavaplatos           |  17.03
        Lavavajillas         |  15.14
        Grifo de riego       |  18.93
        Pileta de servicio   |  22.71
    """)
    for name, fixture in FIXTURES.items():
        if name not in ("Bidet", "Tina de hidromasaje", "Rejilla de piso"):
            kind = max((kind for kind in printed if name.startswith(kind)), key=len)
            assert [fixture.q_fria_l_min or fixture.q_caliente_l_min] == printed[kind], name


def test_flush_valves_need_the_pressure_of_tabla_2_9_and_the_pipe_of_tabla_2_10():
    for name, fixture in FIXTURES.items():
        needs = ((25, 11) if fixture.inodoro else (20, None)) if "válvula" in name else (None, None)
        assert (fixture.dn_min_mm, fixture.presion_min_mca) == needs, name


def test_hunter_units_are_those_of_tabla_2_11():
    """Total, cold and hot: in a house, in flats, in a public building and in a crowded one."""
    printed = named("""
        Tina                                  | 4.0 3.0 3.0 3.5 2.6 2.6 4.0 3.0 3.0    -    -   -
        Bidet                                 | 1.0 0.8 0.8 0.5 0.4 0.4   -   -   -    -    -   -
        Lavadora                              | 4.0 3.0 3.0 2.5 1.9 1.9 4.0 3.0 3.0    -    -   -
        Lavavajillas                          | 1.5   - 1.5 1.0   - 1.0 1.5   - 1.5    -    -   -
        Bebedero                              |   -   -   -   -   -   - 0.5 0.5   -  0.8  0.8   -
        Grifo de riego                        | 2.5 2.5   - 2.5 2.5   - 2.5 2.5   -    -    -   -
        Grifo de riego adicional              | 1.0 1.0   - 1.0 1.0   - 1.0 1.0   -    -    -   -
        Lavaplatos                            | 1.5 1.1 1.1 1.0 0.8 0.8 1.5 1.1 1.1    -    -   -
        Lavaplatos exclusivo                  | 3.0 2.0 2.0 3.0 2.0 2.0 4.0 3.0 3.0    -    -   -
        Lavandería                            | 2.0 1.5 1.5 1.0 0.8 0.8 2.0 1.5 1.5    -    -   -
        Lavamanos                             | 1.0 0.8 0.8 0.5 0.4 0.4 1.0 0.8 0.8  1.0  0.8 0.8
        Pileta de servicio                    |   -   -   -   -   -   - 3.0 2.3 2.3    -    -   -
        Ducha                                 | 2.0 1.5 1.5 2.0 1.5 1.5 2.0 1.5 1.5    -    -   -
        Ducha de uso continuo                 |   -   -   -   -   -   - 5.0 3.8 3.8  5.0  3.8 3.8
        Urinario con válvula                  |   -   -   -   -   -   - 4.0 4.0   -  5.0  5.0   -
        Urinario con válvula de más de 3,75 L |   -   -   -   -   -   - 5.0 5.0   -  6.0  6.0   -
        Inodoro                               | 2.5 2.5   - 2.5 2.5   - 2.5 2.5   -  4.0  4.0   -
        Inodoro de hidropresión               | 2.5 2.5   - 2.5 2.5   - 2.5 2.5   -  3.5  3.5   -
        Inodoro con válvula                   | 5.0 5.0   - 5.0 5.0   - 5.0 5.0   -  8.0  8.0   -
        Inodoro con tanque de 13 L            | 3.0 3.0   - 3.0 3.0   - 5.5 5.5   -  7.0  7.0   -
        Inodoro con válvula de 13 L           | 7.0 7.0   - 7.0 7.0   - 8.0 8.0   - 10.0 10.0   -
        Tina de hidromasaje                   | 4.0 3.0 3.0 4.0 3.0 3.0   -   -   -    -    -   -
    """)
    ours = {
        name: [units or None for kind in CATEGORIES for units in fixture.ug.get(kind, [0, 0, 0])]
        for name, fixture in FIXTURES.items()
        if fixture.ug
    }
    assert ours == printed


def test_roughness_is_that_of_tabla_2_12():
    assert supply_hardware("bolivia").rugosidad_mm == {"general": 0.007, "cobre": 0.002, "acero": 0.150}


def test_equivalent_lengths_are_those_of_tablas_2_14_and_2_15():
    steel = figures("""
         15 0.5 0.2 0.2 0.2 0.3  1.0  1.0 0.2 0.4 0.4  3.6  1.1  1.6  4.9 0.1  2.6
         20 0.7 0.3 0.3 0.2 0.4  1.4  1.4 0.2 0.5 0.5  5.6  1.6  2.4  6.7 0.1  3.6
         25 0.8 0.4 0.3 0.2 0.5  1.7  1.7 0.3 0.7 0.7  7.3  2.1  3.2  8.2 0.2  4.6
         40 1.3 0.6 0.5 0.3 0.9  2.8  2.8 0.5 1.0 1.0 11.8  3.2  4.8 13.4 0.3  6.7
         50 1.7 0.8 0.6 0.4 1.1  3.5  3.5 0.7 1.5 1.5 14.0  4.2  6.4 17.4 0.4  8.5
         60 2.0 0.9 0.8 0.5 1.3  4.3  4.3 0.9 1.9 1.9 17.0  5.2  8.1 21.0 0.4 10.0
         75 2.5 1.2 1.0 0.6 1.6  5.2  5.2 1.1 2.2 2.2 20.0  6.3  9.7 26.0 0.5 13.0
        100 3.4 1.5 1.3 0.7 2.1  6.7  6.7 1.6 3.2 3.2 23.0  8.4 12.9 34.0 1.7 17.0
        150 4.9 2.3 1.9 1.1 3.4 10.0 10.0 2.5 5.0 5.0 39.0 12.5 19.3 51.0 1.1 26.0
    """)
    steel[7][15] = 0.7  # a misprint: its neighbours are 0.5 and 1.1
    smooth = figures("""
         15 1.1 0.4 0.4 0.2 0.7  2.3  2.3 0.3 0.9 0.8  8.1  2.5  3.6 11.1 0.1  5.9
         20 1.2 0.5 0.5 0.3 0.8  2.4  2.4 0.4 1.0 0.9  9.5  2.7  4.1 11.4 0.2  6.1
         25 1.5 0.7 0.6 0.4 0.9  3.1  3.1 0.5 1.2 1.3 13.3  3.8  5.8 15.0 0.3  8.4
         40 3.2 1.3 1.2 0.6 2.2  7.3  7.3 1.0 2.3 3.2 18.3  6.8  9.1 35.8 0.7 17.0
         50 3.4 1.5 1.3 0.7 2.3  7.6  7.6 1.5 2.8 3.3 23.7  7.1 10.8 37.9 0.8 18.5
         60 3.7 1.7 1.4 0.8 2.4  7.8  7.8 1.6 3.3 3.5 25.0  8.2 12.5 38.0 0.9 19.0
         75 3.9 1.8 1.5 0.9 2.5  8.0  8.0 2.0 3.7 3.7 26.8  9.3 14.2 40.0 0.9 20.0
        100 4.3 1.9 1.6 1.0 2.6  8.3  8.3 2.2 4.0 3.9 28.6 10.4 16.0 42.3 1.0 22.1
        150 5.4 2.6 2.1 1.2 3.8 11.1 11.1 2.8 5.6 5.5 43.4 13.9 21.4 56.7 1.2 28.9
    """)
    ours = equivalent_lengths("bolivia")
    assert ours.familias["acero"] == {dn: metres for dn, *metres in steel}
    assert ours.familias["general"] == {dn: metres for dn, *metres in smooth}
    assert ours.accesorios == [
        "Codo de 90°", "Codo de 45°", "Curva de 90°", "Curva de 45°", "Tee de paso directo", "Tee de salida lateral",
        "Tee de salida bilateral", "Entrada normal", "Entrada de borda", "Salida de tubería", "Válvula de pie",
        "Válvula de retención", "Válvula de retención pesada", "Válvula de globo", "Válvula de compuerta",
        "Válvula de ángulo",
    ]  # fmt: skip


def test_meters_are_those_of_ridaa_under_their_metric_names():
    chilean = building_norm("chile").medidores.filas
    assert WATER.medidores.filas == [
        (dn, *row[1:]) for dn, row in zip((15, 20, 25, 40), chilean, strict=True)
    ]


def test_a_float_valve_loses_as_in_tabla_2_18():
    flows, losses = figures("""
           1    2   3   4   5   6 7   8 10
        0.08 0.29 0.6 1.2 1.8 2.4 3 3.9  5
    """)
    assert supply_hardware("bolivia").flotador == [(0, 0), *zip(flows, losses, strict=True)]


def test_motor_margins_are_those_of_tabla_2_21_and_hot_water_that_of_tabla_2_22():
    assert WATER.mayoracion == [[7.5, 1.20], [22, 1.15], [inf, 1.10]]
    assert WATER.agua_caliente_pct == {"altiplano": 30, "valles": 25, "llanos": 20}


def test_drain_units_are_those_of_tabla_2_23():
    """At home, in public, and the outlet. The last two are not listed, and go by their outlet in Tabla 2.24."""
    printed = named("""
        Inodoro              |   6   6 100
        Tina                 |   2   2  40
        Bebedero             | 0.5 0.5  40
        Bidet                |   1   1  40
        Ducha                |   2   4  40
        Ducha de uso         |   4   4  40
        Lavamanos            |   1   2  40
        Urinario con válvula |   6   6  75
        Urinario             |   5   5  50
        Lavaplatos           |   3   4  50
        Pileta de servicio   |   5   5  75
        Lavandería           |   3   3  40
        Lavavajillas         |   2   2  50
        Lavadora             |   3   3  50
        Tina de hidromasaje  |   2   2  40
        Rejilla de piso      |   2   2  40
    """)
    for name, fixture in FIXTURES.items():
        if not name.startswith("Grifo"):
            home, public, outlet = printed[max((kind for kind in printed if name.startswith(kind)), key=len)]
            assert fixture.descarga == {1: [home, outlet], 2: [public, outlet], 3: [public, outlet]}, name


def test_branches_are_those_of_tabla_2_25_at_their_least_slopes():
    assert DRAINS.horizontales["ramal"] == {40: {0.02: 3}, 50: {0.02: 6}, 75: {0.02: 20}, 100: {0.01: 160}}


def test_stacks_are_those_of_tabla_2_26():
    sizes, low, tall = figures("""
        40 50 75 100  150  200  250  300
         4 10 30 240  960 2200 3800 6000
         8 24 70 500 1900 3600 5600 8400
    """)
    ours = [(stacks.hasta_pisos, stacks.unidades) for stacks in DRAINS.bajantes]
    assert ours == [(3, filled(sizes, low)), (inf, filled(sizes, tall))]


def test_collectors_are_those_of_tabla_2_27():
    printed = figures("""
        100    -  180   216   250
        150    -  700   840  1000
        200 1400 1600  1920  2300
        250 2500 2900  3500  4200
        300 3900 4600  5600  6700
        400 7000 8300 10000 12000
    """)
    by_slope = {dn: filled((0.005, 0.01, 0.02, 0.04), row) for dn, *row in printed}
    assert DRAINS.horizontales["colector"] == DRAINS.horizontales["principal"] == by_slope


def test_vents_are_those_of_tabla_2_28():
    printed = figures("""
         40     8 46  -   -   -   -   -   -   -   -
         40    10 30  -   -   -   -   -   -   -   -
         50    12 23 61   -   -   -   -   -   -   -
         50    20 15 46   -   -   -   -   -   -   -
         75    10 13 46 110 317   -   -   -   -   -
         75    21 10 33  82 247   -   -   -   -   -
         75    53  8 29  70 207   -   -   -   -   -
         75   102  8 26  64 189   -   -   -   -   -
        100    43  - 11  26  76 299   -   -   -   -
        100   140  -  8  20  61 229   -   -   -   -
        100   320  -  7  17  52 195   -   -   -   -
        100   530  -  6  15  46 177   -   -   -   -
        150   500  -  -   -  10  40 305   -   -   -
        150  1100  -  -   -   8  31 238   -   -   -
        150  2000  -  -   -   7  26 201   -   -   -
        150  2900  -  -   -   6  23 183   -   -   -
        200  1800  -  -   -   -  10  73 286   -   -
        200  3400  -  -   -   -   7  57 219   -   -
        200  5600  -  -   -   -   6  49 186   -   -
        200  7600  -  -   -   -   5  43 171   -   -
        250  4000  -  -   -   -   -  24  94 293   -
        250  7200  -  -   -   -   -  18  73 225   -
        250 11000  -  -   -   -   -  16  60 192   -
        250 15000  -  -   -   -   -  14  55 174   -
        300  7300  -  -   -   -   -   9  37 116 287
        300 13000  -  -   -   -   -   7  29  90 219
        300 20000  -  -   -   -   -   6  24  76 186
        300 26000  -  -   -   -   -   5  22  70 152
    """)
    vents = [40, 50, 60, 75, 100, 150, 200, 250, 300]
    assert DRAINS.ventilaciones == [(dn, units, filled(vents, row)) for dn, units, *row in printed]
    assert DRAINS.nominales == [*vents, 400]  # with the largest collector


def test_traps_and_vent_branches_are_those_of_tablas_2_29_and_2_30():
    assert DRAINS.distancia_sifon_m == {40: 1.0, 50: 1.2, 75: 1.8, 100: 2.4}
    assert DRAINS.ramales_ventilacion.sin_inodoro == [[12, 40], [18, 50], [36, 75]]
    assert DRAINS.ramales_ventilacion.con_inodoro == [[17, 50], [60, 75]]


def test_chambers_are_those_of_tabla_2_31():
    under_1_20 = 1.199
    assert DRAINS.camaras == [
        (under_1_20, "rectangular", 0.6, 0.6),
        (2, "rectangular", 1, 1),
        (inf, "circular", 1.2, 1.2),
    ]


def test_runoff_coefficients_are_the_top_of_each_range_of_tabla_2_33():
    assert site_tables("bolivia").escorrentia == {
        "techo": 1.0, "jardin": 0.2, "asfalto": 0.9, "pavimento": 0.85, "adoquin": 0.7, "grava": 0.3, "tierra": 0.3,
    }  # fmt: skip


def test_gutters_are_those_of_tablas_2_34_and_2_35():
    bases, depths = figures("""
         80  80 100 100 120 120 120 140 140
        100 120 120 140 140 160 180 160 180
    """)
    gutters = site_tables("bolivia").canaletas
    assert gutters.rectangular == list(zip(bases, depths, strict=True))
    assert gutters.semicircular == [100, 125, 150, 175, 200, 250]
