"""The cases of each part of a station that one whole project does not reach. The data are invented."""

import math
from types import SimpleNamespace

import pytest
from pytest import approx

from sanidoc.calculation.sheet import Sheet
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.systems.station import anchoring, auxiliaries, fittings, pressure, pumps, route, wet_well
from sanidoc.systems.station.force_main import Main, main_of
from sanidoc.systems.station.inputs import Auxiliaries, ForceMain, StationPumps, WetWell

from town_paper import G, friction, recorded, root, section, speed, warnings

BORE = 176.2
HDPE = PipeCatalogue().find("HDPE PN10", 200)
WELL = wet_well.Well(2.3, 1.7, [0.85], 18.6)


@pytest.fixture
def sheet():
    return Sheet("pumps", "chile")


def main(points, size=HDPE, riser=None):
    return Main(size, 133, 7.3, list(points), list(points.values()), riser)


def profile(*points, **fields):
    """Each point is its distance, its ground and whatever else it states."""
    rows = [{"distancia_m": x, "terreno_m": ground, **rest} for x, ground, rest in points]
    return ForceMain(perfil=rows, **fields)


RISING = main({0: 21.4, 640: 37.9})


def head(flow, water):
    return 37.9 + friction(flow, BORE, 640, 133) + 7.3 * speed(flow, BORE) ** 2 / (2 * G) - water


def with_curve(*points, **fields):
    keys = ("q_l_s", "altura_m", "rendimiento", "npsh_m")
    return StationPumps(curva=[dict(zip(keys, point, strict=False)) for point in points], **fields)


def test_a_summit_governs_only_what_comes_before_it(sheet):
    hill = main({0: 21.4, 340: 44.7, 500: 30.2, 910: 37.9})
    loss = friction(23, BORE, 1, 133)
    assert hill.grade_line(23) == approx([44.7 + 340 * loss, 44.7, 37.9 + 410 * loss, 37.9])
    traced = hill.trace_head(sheet, 23, 18.2)
    assert (traced.control_distancia_m, traced.altura_geometrica_m, traced.friccion_m) == approx(
        (340, 26.5, 340 * loss)
    )


def test_distances_run_along_the_pipe():
    assert main({0: 21.4, 12: 27.4, 15: 30.5, 17: 28.3}).angles == approx([30, 90, -90])


def test_a_blank_axis_lies_at_the_least_cover(sheet):
    given = profile((0, 22.7, {}), (640, 39.3, {"eje_m": 37.9}))
    assert main_of(sheet, given, HDPE).levels == approx([22.7 - 1.1 - 0.1, 37.9])


@pytest.mark.parametrize(
    ("distance", "axis", "riser"), [(652, 46.3, 1), (654, 46.3, None), (643, 38.3, None)]
)
def test_a_riser_leaves_the_ground_and_is_at_most_5_m_longer_than_its_rise(sheet, distance, axis, riser):
    given = profile((0, 22.7, {}), (640, 39.3, {}), (distance, 39.3, {"eje_m": axis}))
    assert main_of(sheet, given, HDPE, fills_tank=True).riser == riser


def test_a_main_into_a_tank_stays_buried_to_its_foot(sheet):
    def distances(before, axis=46.3, earlier=None):
        given = profile((0, 22.7, {}), (before, 39.1, earlier or {}), (640, 39.3, {"eje_m": axis}))
        return [point.distancia_m for point in route.with_riser(sheet, given).perfil[2:]]

    assert distances(626) == distances(626, earlier={"eje_m": 37.2}) == approx([640, 640 + 7 + 1.1])
    assert distances(627) == distances(300, axis=38) == distances(300, earlier={"eje_m": 41}) == [640]


@pytest.mark.parametrize(
    ("stated", "adopted", "warned"), [(0, 37, False), (33, 33, False), (31, 37, True), (43, 43, True)]
)
def test_a_bend_is_the_stated_one_unless_the_plan_draws_5_degrees_more(sheet, stated, adopted, warned):
    corner = complex(130.5, 77.2)
    ends = [
        corner + 90 * complex(math.cos(angle), math.sin(angle)) for angle in map(math.radians, (200, -17))
    ]
    before, here, after = ({"x_m": at.real, "y_m": at.imag} for at in (ends[0], corner, ends[1]))
    given = profile((0, 22.7, before), (90, 23, here | {"desvio_grados": stated}), (180, 24, after))
    assert route.with_drawn_bends(sheet, given).perfil[1].desvio_grados == approx(adopted)
    assert bool(warnings(sheet)) == warned


@pytest.mark.parametrize(
    ("length", "between", "warned"),
    [(130, False, False), (138, False, True), (138, True, False), (121, True, True)],
)
def test_distances_are_compared_with_the_slope_length_of_the_plan(sheet, length, between, warned):
    """120 m in plan and 50 m up make 130. A point with no coordinates may explain a longer way."""
    start, end = (35, 22.7, {"x_m": 310, "y_m": 40}), (35 + length, 72.7, {"x_m": 382, "y_m": 136})
    given = profile((0, 22.7, {}), start, *[(80, 40, {})] * between, end)
    route.compare(sheet, given, WetWell(terreno_m=22.7, radier_llegada_m=19), [1.2] * len(given.perfil))
    assert list(warnings(sheet)) == ["impulsion_largo_coordenadas"] * warned


def test_a_main_over_6_m_deep_is_a_warning(sheet):
    given = profile((0, 22.7, {}), (640, 39.3, {}))
    route.compare(sheet, given, WetWell(terreno_m=22.7, radier_llegada_m=19), [5.9, 6.1])
    assert "terreno en 640 m." in warnings(sheet)["impulsion_profunda"]


@pytest.mark.parametrize(
    ("stated", "plan", "heights"),
    [
        ({}, (3.6, 2.4), [0.85, 0.7]),  # 12.75 m³ over 1.5 m of depth
        ({"ancho_m": 3.1, "alturas_m": [0.6, 1.3]}, (3.8, 3.1), [0.6, 1.3]),  # the first 7.05 m³ over 0.6 m
        ({"largo_m": 11.3}, (11.3, 2.4), [0.3, 0.25]),
    ],
)
def test_a_well_fills_what_was_left_blank(sheet, stated, plan, heights):
    well = wet_well.size_well(sheet, WetWell(terreno_m=22.7, radier_llegada_m=19, **stated), 3, [47, 85])
    assert [well.length, well.width, *well.heights] == approx([*plan, *heights])


@pytest.mark.parametrize(
    ("ground", "warned"),
    [(19.49, ["planta_llegada_somera"]), (19.5, []), (27, []), (27.1, ["planta_pozo_profundo"])],
)
def test_an_odd_depth_of_well_is_a_warning(sheet, ground, warned):
    wet_well.dimensions(
        sheet, WetWell(terreno_m=ground, radier_llegada_m=18.9), WELL, 2
    )  # its floor is at 17.05
    assert list(warnings(sheet)) == warned


@pytest.mark.parametrize(
    ("years", "at_design", "text"),
    [
        ({2026: 47, 2041: 33}, 33, "todos los períodos"),
        ({2026: 47}, 47, "2026"),
        ({None: 47}, 21, "lo que llega"),
        ({None: 47}, 47, None),  # the check has said it
    ],
)
def test_a_long_retention_before_the_design_year(sheet, years, at_design, text):
    rows = [
        SimpleNamespace(anio=year, periodo=str(year), retencion_min=minutes)
        for year, minutes in years.items()
    ]
    wet_well.warn_of_early_retention(sheet, wet_well.Well(2, 2, [1], 0), rows, at_design, None)
    assert [found.split("medio de ")[1].split(":")[0] for found in warnings(sheet).values()] == [text] * bool(
        text
    )


def test_the_power_may_peak_between_the_ends_of_the_range(sheet):
    """With one efficiency, q (58 - 1.1 q) is greatest at 26.4 L/s: one pump gives more than that, and three less.

    The range is read in steps, to the hundredth of a kW that is printed.
    """
    given = with_curve((0, 58), (50, 3), en_servicio=3, rendimiento=0.67)
    found = pumps.operate(sheet, given, RISING, wet_well.Well(2.3, 1.7, [0.85, 0.3, 0.3], 18.6), 41)
    assert found.motor.potencia_eje_kw == approx(G * 58**2 / 4.4 / 1000 / 0.67, abs=0.005)


def test_or_at_one_of_the_maker_s_points(sheet):
    given = with_curve((0, 58, 0.7), (23.3, 33, 0.41), (50, 3, 0.9), en_servicio=3)
    found = pumps.operate(sheet, given, RISING, WELL, 41)
    assert found.motor.potencia_eje_kw == approx(G * 23.3 * 33 / 1000 / 0.41)


def test_off_its_curve_a_pump_is_taken_at_the_nearest_point(sheet):
    """This short curve meets the system only near the well's mean level."""
    middle = head(2 * 17, WELL.mean_level)
    given = with_curve((16.9, middle + 0.1), (17.1, middle - 0.1), (17.15, middle - 0.11), en_servicio=2)
    assert pumps._flows_at(given, RISING, WELL.stop)[1] == approx(2 * 16.9)
    assert pumps._flows_at(given, RISING, WELL.top)[1] == approx(2 * 17.15)


@pytest.mark.parametrize(("running", "warned"), [(1, False), (3, True)])
def test_pumps_that_miss_the_system_get_equal_shares(sheet, running, warned):
    found = pumps.operate(sheet, with_curve((0, 15), (50, 3), en_servicio=running), RISING, WELL, 42)
    assert [point.q_l_s for point in found.points] == approx([14, 28, 42][-running:])
    assert ("planta_sin_curva" in warnings(sheet)) == warned


def test_npsh_is_also_checked_with_the_well_full_where_that_is_worse(sheet):
    given = with_curve((20, 26.1, 0.7, 0.9), (30, 25.1, 0.7, 13.9))
    pumps.check_npsh(sheet, given, pumps.operate(sheet, given, RISING, WELL, 21), WELL, 125, 0)
    flow = root(lambda q: 26.1 - (q - 20) / 10 - head(q, 18.6), 20, 30)
    available = 10.33 - 0.2385 + 0.5 + 0.85 - speed(flow, 125) ** 2 / (2 * G)
    assert recorded(sheet)["planta_npsh_margen_m"] == approx(
        [available - 0.9 - 1.3 * (flow - 20), 0.5], abs=0.001
    )


@pytest.mark.parametrize(("running", "said"), [(1, False), (2, True)])
def test_without_a_curve_a_lone_pump_of_several_is_said_to_give_more(sheet, running, said):
    given = StationPumps(en_servicio=running)
    pumps.check_npsh(sheet, given, pumps.operate(sheet, given, RISING, WELL, 21), WELL, 125, 0)
    assert ("una bomba sola" in warnings(sheet)["planta_sin_curva"]) == said


def test_a_meter_shrinks_to_read_a_lone_pump(sheet):
    # DN 150 keeps 38 L/s under 3 m/s, but 5.5 L/s then runs at 0.31; in DN 100 they run at 4.84 and 0.70.
    assert auxiliaries.meter(sheet, Auxiliaries(), 5.5, 38).dn_mm == 100
    assert auxiliaries.meter(sheet, Auxiliaries(), 3.3, 15).dn_mm == 75  # DN 65 reads both too
    assert auxiliaries.meter(sheet, Auxiliaries(), 2.1, 13.6).dn_mm == 65
    assert auxiliaries.meter(sheet, Auxiliaries(), 1.6, 9.5).dn_mm == 50


@pytest.mark.parametrize(("dn", "drain"), [(63, 50), (160, 80), (315, 100), (630, 150)])
def test_a_drain_follows_the_main_s_size_and_never_exceeds_its_bore(sheet, dn, drain):
    size = PipeCatalogue().find("HDPE PN10", dn)
    (found,) = fittings.drains(sheet, main({0: 21.4, 640: 21.4}, size))
    assert (found.dn_mm, found.placa_mm) == (drain, None)
    assert found.carga_m == approx(size.d_interior_mm / 1000)  # a level pipe drains under its own bore
    assert found.q_l_s == approx(1000 * section(drain) * math.sqrt(2 * G * found.carga_m / 6))


def test_a_drain_serves_the_pipe_between_the_nearest_summits(sheet):
    levels = [25, 21, 27, 22, 29, 23, 26, 24]
    rows = fittings.drains(sheet, main({110 * index + index**2: z for index, z in enumerate(levels)}))
    assert [row.carga_m for row in rows] == [6, 7, 6]
    assert [row.volumen_m3 / section(BORE) for row in rows] == approx([224, 232, 240])


def test_air_valves_divide_a_long_stretch_equally(sheet):
    points = [
        SimpleNamespace(distancia_m=x, eje_m=z, presion_mca=47.9 - z) for x, z in ((0, 21.4), (1950, 47.9))
    ]
    valves = fittings.air_valves(sheet, main({0: 21.4, 1950: 47.9}), 23, points)
    assert [valve.distancia_m for valve in valves] == [0, 487.5, 975, 1462.5]


def test_blocks_take_the_surge_where_it_is_higher_and_steep_stretches_are_flagged(sheet):
    steep = main({0: 21.4, 100: 45.4, 200: 71.4, 204: 75.4}, riser=2)
    points = [
        SimpleNamespace(distancia_m=x, desvio_grados=bend, presion_max_mca=83, presion_prueba_mca=70)
        for x, bend in ((0, 0), (100, 60), (200, 0), (204, 0))
    ]
    elbow, _ = anchoring.thrust_blocks(sheet, steep, points)
    thrust = 83_000 * section(200)
    assert (elbow.empuje_kgf, elbow.apoyo_m2) == approx((thrust, 1.5 * thrust / 10_000))
    assert "pendiente de 100 a 200 m." in warnings(sheet)["impulsion_pendiente_fuerte"]


def test_the_shut_off_pressure_is_that_of_the_lowest_point_that_holds_water(sheet):
    assert pressure.check_shut_off(sheet, main({0: 21.4, 90: 17.2, 340: 44.7, 910: 9.3}), 63.5, 10) == approx(
        46.3
    )
    assert pressure.check_shut_off(sheet, main({0: 21.4, 340: 44.7, 600: 8.1, 910: 9.3}), 63.5, 10) == approx(
        55.4
    )


def pressures(sheet, size, **stated):
    given = profile((0, 22.7, {}), (2640, 39.3, {}), material=size.material, **stated)
    return pressure.profile(sheet, given, main({0: 21.4, 2640: 37.9}, size), 23, 9.87, 0)


@pytest.mark.parametrize(("stated", "warned"), [(10.9, False), (11.1, True)])
def test_a_class_over_a_tenth_above_what_the_wall_gives_is_a_warning(sheet, stated, warned):
    pressures(sheet, PipeSize("Propio", 170, 170, 150, "hdpe"), pn_bar=stated)  # SDR 17 at 8 MPa is 10 bar
    assert bool(warnings(sheet)) == warned


def test_a_steel_main_is_tested_up_to_what_its_wall_holds_and_is_sized_for_the_surge(sheet):
    steel = PipeSize("Acero", 150, 168.3, 161.9, "acero")
    found = pressures(sheet, steel)
    barlow = 2 * 0.72 * 241 * (3.2 - 1) / 168.3  # MPa
    assert recorded(sheet)["impulsion_presion_prueba"][1] == approx(barlow * 101.97)
    pressure.steel_wall(sheet, main({0: 21.4, 2640: 37.9}, steel), found.highest, 40)
    wall = found.highest.presion_maxima_mca / 101.97 * 168.3 / (2 * 0.72 * 241) + 1
    assert recorded(sheet)["impulsion_espesor_acero"] == approx([3.2, wall])


def test_friction_may_stand_above_the_bare_wave(sheet):
    given = profile((0, 22.7, {}), (9000, 39.3, {}))
    start = pressure.profile(sheet, given, main({0: 21.4, 9000: 37.9}), 33, 9.87, 0).points[0]
    steady = 37.9 + friction(33, BORE, 9000, 133)
    assert (start.sin_proteccion_max_m, start.envolvente_max_m) == approx((steady, steady))
