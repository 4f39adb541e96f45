"""Runoff, gutters, grates, downpipes and collectors, worked on paper."""

import math

import pytest

from buildings import calculated, checks, drain, expect, failures, reach, rows, storm, warnings, water, works

INTENSITY = 87
AREAS = [
    {"nombre": "Alero", "nudo": "T", "area_m2": 70, "canaleta_m": 7.5, "canaleta": "semicircular"},
    {"nombre": "Nave", "nudo": "T", "area_m2": 215, "canaleta_m": 18.5, "canaleta_pendiente": 0.004},
    {"nombre": "Patio", "nudo": "P", "area_m2": 64, "superficie": "pavimento", "sumideros": 3},
    {"nombre": "Prado", "nudo": "C", "area_m2": 130, "superficie": "jardin", "coeficiente": 0.12},
]
EAVES, HALL, YARD, LAWN = (INTENSITY * area / 3600 for area in (70, 215, 0.85 * 64, 0.12 * 130))
ORIFICE = 1000 * 0.6 * math.pi * 0.02**2 * math.sqrt(2 * 9.81 * 1.2)  # a tank's 40 mm drain


def manning(area, perimeter, slope, n):
    return 1000 * area * (area / perimeter) ** (2 / 3) * math.sqrt(slope) / n


def full_bore(bore, slope):
    return manning(math.pi * bore**2 / 4, math.pi * bore, slope, 0.013)


def designed(folder, reaches, *before, areas=AREAS, outfall=None, **more):
    network = {"descarga": {"nudo": "Z", **(outfall or {})}, "tramos": reaches}
    sub = storm({"intensidad_mm_h": INTENSITY}, areas=areas, red=network, **more)
    return calculated(folder, *before, sub, country="bolivia")["storm"]


def collector(folder, flow_l_s, outfall=None, **stated):
    """One collector 24 m long that carries this flow."""
    areas = [{"nombre": "Patio", "nudo": "C", "area_m2": flow_l_s * 3600 / INTENSITY}]
    return designed(folder, [drain("C", "Z", 24, **stated)], areas=areas, outfall=outfall)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    tank = {"nombre": "E", "salida": "A", "cota_fondo_m": 8.3}
    supply = water(
        [reach("A", "B", 9, artefacto="WC")], fuente={"tipo": "camion", "nudo": "A"}, estanques=[tank]
    )
    reaches = [
        drain("T", "R", 6.4, tipo="bajante"),
        drain("R", "C", 3.5, tipo="ramal", pendiente=0.02),
        drain("P", "C", 9.5, caudal_l_s=1.7),
        drain("C", "D", 12.5, caudal_l_s=7),
        drain("D", "Z", 16.5),
    ]
    tanks = {"agua": "AP", "desagues": [{"estanque": "E", "nudo": "T"}]}
    return designed(tmp_path_factory.mktemp("p"), reaches, supply, **tanks)


def test_runoff_is_by_the_rational_method(site):
    rain = EAVES + HALL + YARD + LAWN
    expect(site["valores"], area_m2=479, q_lluvia_l_s=rain, c=rain * 3600 / INTENSITY / 479)
    assert "coeficiente_bajo" not in warnings(site)


def test_rain_tanks_and_a_stated_flow_add_up_downstream(site):
    total = EAVES + HALL + ORIFICE + 1.7 + LAWN
    expect(rows(site)["T-R"], q_diseno_l_s=EAVES + HALL + ORIFICE, q_estanques_l_s=ORIFICE)
    expect(
        rows(site)["D-Z"],
        q_diseno_l_s=total,
        q_lluvia_l_s=EAVES + HALL + YARD + LAWN,
        q_estanques_l_s=ORIFICE,
    )
    expect(site["valores"], q_descarga_l_s=total, largo_total_m=48.4)
    short = warnings(site)["caudal_menor_que_el_recibido"]
    assert "C-D" in short and "P-C" not in short


def test_a_downpipe_is_a_weir_under_a_fifth_of_its_bore(site):
    weir = 1470 * 2 * math.pi * 0.2 * 0.04**1.42  # DN 150 takes 9.53 L/s of these 10.55
    assert checks(site, "capacidad_bajante") == {"T-R": (EAVES + HALL + ORIFICE, weir)}
    expect(site["valores"], ejemplo_bajante=weir)


def test_nothing_below_the_downpipe_is_narrower(site):
    assert checks(site, "diametro_no_disminuye") == dict.fromkeys(("R-C", "C-D", "D-Z"), (200, 200))


def test_a_collector_lies_at_the_slope_that_cleans_it_with_a_tenth_of_its_flow(site):
    least = 1.5 / (9810 * 0.1278 * 0.2)  # 0.598 %
    assert checks(site, "pendiente_autolimpieza")["D-Z"] == (0.6, 100 * least)
    expect(rows(site)["D-Z"], capacidad_l_s=full_bore(0.2, 0.006))
    expect(site["valores"], ejemplo_pendiente=least)
    expect(rows(site)["P-C"], dn_mm=75, pendiente=0.016)  # 1.596 %, at which it takes 3.03 L/s


def test_a_tank_stands_over_its_downpipe_and_the_fall_of_its_branch(site):
    invert = rows(site)["C-D"]["radier_inicial_m"]
    assert checks(site, "desague_de_estanque") == {"E": (8.3, invert + 3.5 * 0.02 + 6.4)}


def test_each_gutter_is_the_first_that_takes_its_roof(site):
    half_round = manning(math.pi * 0.0625**2 / 2, math.pi * 0.0625, 0.005, 0.017)
    box = manning(0.1 * 0.14, 0.1 + 2 * 0.14, 0.004, 0.017)  # 100 by 120 takes 4.80 L/s of these 5.20
    assert checks(site, "capacidad_canaleta") == {"Alero": (EAVES, half_round), "Nave": (HALL, box)}
    eaves, hall = site["tablas"]["canaletas"]
    expect(eaves, seccion="semicircular de 125 mm", pendiente_pct=0.5)
    expect(hall, seccion="rectangular de 100 × 140 mm", pendiente_pct=0.4)
    expect(works(site, "canaleta", "Alero")[0], cantidad=7.5, tamano=math.pi * 0.0625)  # its girth
    expect(works(site, "canaleta", "Nave")[0], cantidad=18.5, tamano=0.38)


def test_grates_pass_the_flow_half_blocked_and_are_together_twice_their_pipe(site):
    by_flow = 1e4 * (YARD / 3 / 1000) / (0.5 * 0.6 * math.sqrt(2 * 9.81 * 0.1))  # 10.4 cm²
    by_pipe = 2 * math.pi * 3.75**2 / 3  # 29.5 cm²
    expect(site["tablas"]["sumideros"][0], q_l_s=YARD / 3, por_caudal_cm2=by_flow, por_tuberia_cm2=by_pipe)
    assert checks(site, "area_rejilla") == {"Patio": (50, by_pipe)}


@pytest.mark.parametrize(
    ("surface", "c", "low"), [("techo", 0.44, True), ("asfalto", 0.49, True), ("asfalto", 0.5, False)]
)
def test_a_coefficient_far_under_its_surfaces_is_pointed_out(tmp_path, surface, c, low):
    areas = [{"nombre": "Patio", "nudo": "C", "area_m2": 70, "superficie": surface, "coeficiente": c}]
    assert ("coeficiente_bajo" in warnings(designed(tmp_path, [drain("C", "Z")], areas=areas))) == low


def test_a_stated_pipe_is_steepened_until_it_carries_the_flow(tmp_path):
    slope = (9 / full_bore(0.1, 1)) ** 2  # 3.04 %
    expect(rows(collector(tmp_path, 9, dn_mm=100))["C-Z"], pendiente=math.ceil(1000 * slope) / 1000)


def test_it_is_steepened_no_further_than_fifteen_per_cent(tmp_path):
    result = collector(tmp_path, 26, dn_mm=100)
    assert checks(result, "capacidad_seccion_llena") == {"C-Z": (26, full_bore(0.1, 0.15))}


def test_a_rough_pipe_is_steepened_to_run_full_at_the_least_velocity(tmp_path):
    sub = storm(
        {"intensidad_mm_h": 20}, red={"descarga": {"nudo": "Z"}, "tramos": [drain("T", "Z", dn_mm=100)]}
    )
    result = calculated(tmp_path, sub, country="bolivia", criterios={"desague_manning_n": 0.019})["storm"]
    expect(rows(result)["T-Z"], pendiente=0.018)  # (0.6 × 0.019)² / 0.025^(4/3) is 1.78 %


@pytest.mark.parametrize(("depth", "dn"), [(0.77, 75), (0.75, 100), (0.68, 150)])
def test_a_collector_is_widened_where_only_a_flatter_slope_reaches_the_outfall(tmp_path, depth, dn):
    """Under 0.3 m of cover, DN 75 at 1.6 % arrives 0.761 m deep; DN 100 at 1.2 %, 0.691; DN 150 at 0.8 %, 0.646."""
    result = collector(tmp_path, 1.5, {"profundidad_m": depth})
    assert rows(result)["C-Z"]["dn_mm"] == dn and not failures(result)


def test_a_steep_street_is_followed_only_as_fast_as_the_velocity_may_be(tmp_path):
    """Half full, 19.3 L/s run at 2.18 m/s, in DN 150 at 6.4 %. The next step of 0.5 % down is 6 %."""
    flow = full_bore(0.15, 0.064) / 2
    network = {"descarga": {"nudo": "Z", "terreno_m": -2.9}, "tramos": [drain("T", "Z", 24, dn_mm=150)]}
    sub = storm({"intensidad_mm_h": 100}, {"area_m2": 36 * flow}, red=network)
    fastest = {"desague_v_max_m_s": flow / 1000 / (math.pi * 0.15**2 / 8)}
    row = rows(calculated(tmp_path, sub, country="bolivia", criterios=fastest)["storm"])["T-Z"]
    end = -2.9 - 0.3 - 0.1535
    expect(row, pendiente=0.06, radier_final_m=end, radier_inicial_m=end + 24 * 0.06)
