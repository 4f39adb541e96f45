"""A station over a hill, recomputed from its inputs, from the flows to the works. The data are invented."""

import math
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from sewage_support import calculated, failed, station
from town_paper import G, bought, cells, checked, column, friction, root, section, speed, warnings

BORE, OUTER, WALL = 198.2, 0.225, 13.4  # HDPE PN10, DN 225
DISTANCES = [0, 140, 390, 520, 1430, 1700]
LEVELS = [431.2, 444.7, 436.1, 458.3, 449.4, 455.9]
COVERS = [1.3, 1.25, 2.6, 1.2, 1.4, 1.35]
BENDS = [0, 0, 47, 0, 3, 0]
SPEED = 0.96
# At full speed: flow, head, efficiency and required NPSH.
MAKER = [(4, 52, 0.35, 1.8), (15, 46, 0.62, 2.1), (26, 38, 0.71, 3.2), (41, 24, 0.55, 6.4)]
FLOWS, HEADS, EFFICIENCIES, NPSH = (np.array(MAKER) * [SPEED, SPEED**2, 1, SPEED**2]).T
YEARS = [(2026, "punta", 19.5, 7.1), (2026, "no_punta", 9.3, 1.9), (2041, "punta", 34, 13.7)]
DESIGN, TOP = 34, 429.35 - 0.3
ATMOSPHERE = 10.33 * (1 - 432.9 / 44331) ** 5.256


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    points = zip(DISTANCES, LEVELS, COVERS, BENDS, strict=True)
    profile = [
        {"distancia_m": x, "eje_m": z, "terreno_m": z + cover + OUTER / 2, "desvio_grados": bend}
        for x, z, cover, bend in points
    ]
    curve = [dict(zip(("q_l_s", "altura_m", "rendimiento", "npsh_m"), point, strict=True)) for point in MAKER]
    plant = station(
        main={"dn_mm": 225, "k": 7.3, "c_hazen": 133, "perfil": profile},
        caudales=[
            dict(zip(("anio", "temporada", "q_max_l_s", "q_medio_l_s"), row, strict=True)) for row in YEARS
        ],
        pozo={"terreno_m": 432.9, "radier_llegada_m": 429.35},
        bombas={"en_servicio": 2, "curva": curve, "velocidad_pct": 96, "variador": True},
    )
    prices = {"precios": [{"codigo": "energia_electrica", "precio": 173}]}
    return calculated(tmp_path_factory.mktemp("planta"), plant, presupuesto=prices)["PE"]


@pytest.fixture(scope="module")
def pumps(results):
    return results["pumps"]


@pytest.fixture(scope="module")
def values(pumps):
    return pumps["valores"]


@pytest.fixture(scope="module")
def tables(pumps):
    return pumps["tablas"]


def grade(flow, at=0, bore=BORE):
    """What clears every point from `at` onwards."""
    return max(
        z + friction(flow, bore, x - at, 133) for x, z in zip(DISTANCES, LEVELS, strict=True) if x >= at
    )


def head(flow, water, bore=BORE):
    return grade(flow, bore=bore) + 7.3 * speed(flow, bore) ** 2 / (2 * G) - water


def pumped(running, water):
    return running * root(
        lambda each: np.interp(each, FLOWS, HEADS) - head(running * each, water), FLOWS[0], FLOWS[-1]
    )


def power(each):
    return G * each / 1000 * np.interp(each, FLOWS, HEADS) / np.interp(each, FLOWS, EFFICIENCIES)


def up_to(step, value):
    return step * math.ceil(value / step)


# The well: 0.8 m for each of three pumps, and 10 min × q / 4 over 1.5 m of depth, but 2 m long at least.
VOLUMES = [10 * 0.06 * pumped(running, TOP) / 4 for running in (1, 2)]
AREA = 2.4 * max(2, up_to(0.1, VOLUMES[1] / 1.5 / 2.4))
HEIGHTS = [up_to(0.05, VOLUMES[0] / AREA), max(up_to(0.05, (VOLUMES[1] - VOLUMES[0]) / AREA), 0.25)]
STOP = TOP - sum(HEIGHTS)
MIDDLE = (TOP + STOP) / 2
DEPTH = 432.9 - (STOP - 0.5 - 0.2)
HIGHEST = pumped(2, TOP)
SHUT_OFF = SPEED**2 * (52 + 4 * 6 / 11)


def test_it_passes(pumps):
    assert not failed(pumps)
    assert set(warnings(pumps)) == {"planta_retencion_inicial"}
    assert "de 2026, no punta:" in warnings(pumps)["planta_retencion_inicial"]


def test_the_well(pumps, values):
    keys = "ancho_m area_m2 nivel_max_m nivel_medio_m nivel_parada_m boca_m fondo_m profundidad_m volumen_util_m3"
    expected = [2.4, AREA, TOP, MIDDLE, STOP, STOP - 0.5, STOP - 0.7, DEPTH, AREA * sum(HEIGHTS)]
    assert cells(values["pozo"], keys) == approx(expected)
    assert checked(pumps, "planta_espacio_bomba_m") == approx([0.8, 0.5])
    assert values["retencion_min"] == approx(AREA * HEIGHTS[0] / 0.0137 / 60)


def test_each_start_level_gives_its_cycle(tables):
    needed = [10 * 0.06 * pumped(running, MIDDLE) / 4 for running in (1, 2)]
    held = [AREA * HEIGHTS[0], AREA * sum(HEIGHTS)]
    rows = tables["niveles"]
    assert column(rows, "cota_m") == approx([STOP + HEIGHTS[0], TOP])
    assert column(rows, "volumen_m3") == approx(held)
    assert column(rows, "altura_calculada_m") == approx([needed[0] / AREA, (needed[1] - needed[0]) / AREA])
    assert column(rows, "ciclo_min") == approx([4 * held[k] / (0.06 * pumped(k + 1, MIDDLE)) for k in (0, 1)])


def test_the_design_head(values):
    keys = "altura_geometrica_m friccion_m control_distancia_m altura_total_m altura_parada_m altura_cierre_m"
    loss = friction(DESIGN, BORE, 1700, 133)
    assert cells(values, keys) == approx(
        [455.9 - MIDDLE, loss, 1700, head(DESIGN, MIDDLE), head(DESIGN, STOP), SHUT_OFF]
    )


def test_operating_points_at_the_mean_level_and_at_both_extremes(pumps, tables):
    cases = [(running, water) for water in (MIDDLE, STOP, TOP) for running in (1, 2)]
    for row, (running, water) in zip(tables["operacion"] + tables["rango"], cases, strict=True):
        flow = pumped(running, water)
        expected = [flow, head(flow, water), power(flow / running), speed(flow, BORE)]
        assert cells(row, "q_l_s altura_m potencia_kw v_m_s") == approx(expected)
    assert checked(pumps, "planta_capacidad") == approx([pumped(2, STOP), DESIGN])


def test_the_ends_of_the_curve(pumps):
    assert checked(pumps, "planta_curva_altura") == approx([HEADS[0], head(2 * FLOWS[0], STOP) + 0.001])
    assert checked(pumps, "planta_curva_extremo") == approx([HEADS[-1], head(FLOWS[-1], TOP)])


def test_the_motor_covers_the_greatest_power_of_the_range(values):
    shaft = power(np.linspace(pumped(2, STOP) / 2, pumped(1, TOP), 500)).max()
    assert cells(values, "potencia_eje_kw potencia_requerida_kw") == approx([shaft, 1.15 * shaft])
    assert 11 < 1.15 * shaft < 15 == values["potencia_motor_kw"]


def test_npsh_with_one_pump_at_the_stop_level(pumps, values):
    flow = pumped(1, STOP)
    vapour = 2339 / 9806.65  # at 20 °C, from the steam tables
    available = ATMOSPHERE - vapour + 0.5 - speed(flow, 150) ** 2 / (2 * G)
    required = np.interp(flow, FLOWS, NPSH)
    keys = "npsh_disponible_m npsh_requerido_m npsh_admisible_m"
    assert cells(values, keys) == approx([available, required, available - 0.5], abs=0.001)
    assert checked(pumps, "planta_npsh_margen_m") == approx([available - required, 0.5], abs=0.001)


def test_velocities_in_the_main_the_suction_and_the_meter(pumps, values):
    """The drives trim the pumps' small excess down to the design flow."""
    alone, together = pumped(1, MIDDLE), pumped(2, MIDDLE)
    assert DESIGN < together < 1.1 * DESIGN
    assert checked(pumps, "impulsion_v_max_m_s") == approx([speed(DESIGN, BORE), 1.5])
    assert checked(pumps, "impulsion_v_min_m_s") == approx([speed(together, BORE), 0.6])
    assert cells(values["impulsion"], "q_l_s q_max_l_s") == approx([DESIGN, HIGHEST])
    assert speed(alone, 125) > 2 and speed(DESIGN, 100) > 3
    keys = "dn_mm v_min_m_s v_max_m_s"
    assert cells(values["aspiracion"], keys) == approx([150, speed(together / 2, 150), speed(alone, 150)])
    assert cells(values["medidor"], keys) == approx([125, speed(alone, 125), speed(DESIGN, 125)])


def slowed(share, running, water):
    def surplus(homologue):
        return share**2 * np.interp(homologue, FLOWS, HEADS) - head(running * share * homologue, water)

    return running * share * root(surplus, FLOWS[0], FLOWS[-1])


def test_the_least_speed_is_the_lowest_that_gives_the_least_flow(values):
    for running, row in enumerate(values["ajustes_variador"], 1):
        suction, meter = values["aspiracion"]["dn_mm"], values["medidor"]["dn_mm"]
        least = max(running / speed(1, suction), 0.6 / speed(1, BORE), 0.5 / speed(1, meter))
        assert row["q_min_l_s"] == approx(up_to(0.01, least))
        share = row["giro_min_pct"] / 100
        assert slowed(share - 0.01, running, STOP) < least <= slowed(share, running, STOP)
        flow = slowed(share, running, MIDDLE)
        cycle = 4 * AREA * sum(HEIGHTS[:running]) / (0.06 * flow)
        assert cells(row, "q_marcha_l_s ciclo_min") == approx([flow, cycle])
        assert cycle >= 10


def test_each_year_s_pumps_speed_and_retention(tables, values):
    assert tables["anios"][1]["q_marcha_l_s"] > 9.3
    for row, (_, _, peak, mean), running in zip(tables["anios"], YEARS, (1, 1, 2), strict=True):
        least = values["ajustes_variador"][running - 1]["giro_min_pct"]
        flow = max(peak, slowed(least / 100, running, MIDDLE))
        total = head(flow, MIDDLE)
        expected = [running, total, total - (458.3 - MIDDLE), AREA * HEIGHTS[0] * 1000 / mean / 60]
        assert cells(row, "bombas altura_m perdida_m retencion_min") == approx(expected)
        share = row["giro_pct"] / 100
        assert share**2 * np.interp(flow / running / share, FLOWS, HEADS) == approx(total)


def test_the_system_s_curve_goes_a_quarter_past_the_highest_flow(tables):
    flows = np.linspace(0, 1.25 * HIGHEST, 25)
    assert column(tables["curva_sistema"], "q_l_s") == approx(flows)
    assert column(tables["curva_sistema"], "altura_max_m") == approx([head(flow, STOP) for flow in flows])


def test_pressures_along_the_main(pumps, tables):
    rows = tables["perfil"]
    working = [grade(HIGHEST, x) - z for x, z in zip(DISTANCES, LEVELS, strict=True)]
    assert column(rows, "recubrimiento_m") == approx(COVERS)
    assert column(rows, "presion_mca") == approx(working, abs=1e-6)
    assert column(rows, "reposo_m") == [458.3] * 4 + [455.9] * 2
    for row, z in zip(rows, LEVELS, strict=True):
        assert row["envolvente_max_m"] >= row["piezometrica_m"]
        expected = [row["envolvente_min_m"] - z, row["envolvente_max_m"] - z]
        assert cells(row, "presion_min_mca presion_max_mca") == approx(expected, abs=1e-6)
    assert checked(pumps, "impulsion_presion_trabajo") == approx([max(working), 101.97])
    assert checked(pumps, "impulsion_presion_cierre") == approx([TOP + SHUT_OFF - 431.2, 101.97])
    assert checked(pumps, "impulsion_presion_transiente") == approx(
        [max(column(rows, "presion_max_mca")), 1.2 * 101.97]
    )


def test_the_bare_wave_swings_about_the_level_at_rest(values, tables):
    softness = 1 / 21000 + BORE * (1 - 0.46**2) / (WALL * 14276)  # cm²/kgf
    celerity = math.sqrt(G * 10 / softness)
    wave = celerity * speed(HIGHEST, BORE) / G
    assert cells(values, "celeridad_m_s periodo_s joukowsky_mca") == approx([celerity, 3400 / celerity, wave])
    keys = "presion_min_sin_proteccion_mca presion_max_sin_proteccion_mca"
    assert cells(values["ariete"], keys) == approx([-wave, 458.3 - 431.2 + wave])
    assert cells(tables["perfil"][4], "sin_proteccion_min_m sin_proteccion_max_m") == approx(
        [455.9 - wave, 455.9 + wave]
    )


def test_one_half_is_tested_at_1_5_times_its_working_pressure_and_the_other_at_10_mca(pumps, values, tables):
    first = 431.2 + 1.5 * (grade(HIGHEST) - 431.2)
    second = 455.9 + 10
    assert [cells(row, "desde_m hasta_m") for row in tables["pruebas"]] == [[0, 850], [850, 1700]]
    expected = [at - z for at, z in zip([first] * 4 + [second] * 2, LEVELS, strict=True)]
    assert column(tables["perfil"], "presion_prueba_mca") == approx(expected)
    assert values["presion_prueba_mca"] == approx(first - 431.2)
    assert checked(pumps, "impulsion_presion_prueba") == approx([first - 431.2, 1.3 * 101.97])


def test_the_manifold_s_wall_takes_the_shut_off_pressure(values):
    bar = (TOP + SHUT_OFF - 431.2) / 10.197
    assert values["espesor_acero_mm"] == approx(bar / 10 * 225 / (2 * 0.5 * 241) + 1)


def test_air_valves(values, tables):
    """At the station, at both summits, and halfway along the 1,180 m that follow."""
    rows = tables["ventosas"]
    assert column(rows, "distancia_m") == [0, 140, 520, 1110]
    steeper = [13.5 / 140, 13.5 / 140, 22.2 / 130, 8.9 / 910]
    for row, slope in zip(rows, steeper, strict=True):
        draining = 1800 * 0.2785 * 133 * (BORE / 1000) ** 2.63 * slope**0.54  # half of the gravity flow
        jet = 0.6 * math.sqrt(2 * G * 3 * 1000 / 1.2)
        orifice = 1000 * math.sqrt(max(draining, 3.6 * HIGHEST) / 3600 / jet * 4 / math.pi)
        assert cells(row, "llenado_m3_h vaciado_m3_h orificio_mm") == approx(
            [3.6 * HIGHEST, draining, orifice], rel=1e-3
        )
        level = np.interp(row["distancia_m"], DISTANCES, LEVELS)
        relief = (grade(HIGHEST) - 431.2) - (grade(HIGHEST, row["distancia_m"]) - level)
        assert cells(row, "eje_m purga_m3_h") == approx(
            [level, 0.0201 * 3.6 * HIGHEST * relief / 10.33], abs=1e-6
        )
    assert values["ventosa_orificio_mm"] == rows[2]["orificio_mm"]


def test_drains(values, tables):
    sags = [(0, 13.5, 140), (390, 22.2, 380), (1430, 8.9, 1180)]  # distance, head and length drained
    for row, (x, fall, length) in zip(tables["desagues"], sags, strict=True):
        free, volume = math.sqrt(2 * G * fall / 6), length * section(BORE)
        assert cells(row, "distancia_m dn_mm carga_m volumen_m3 v_libre_m_s") == approx(
            [x, 100, fall, volume, free]
        )
        minutes = [2 * volume / (v * section(100)) / 60 for v in (free, 5)]
        assert cells(row, "tiempo_libre_min tiempo_min") == approx(minutes)
        hole = row["placa_mm"]
        through = 0.61 * section(hole) * math.sqrt((2 * G * fall - 6 * 5**2) / (1 - (hole / 100) ** 4))
        assert through == approx(5 * section(100), rel=1e-3)
    assert values["desague_mayor"]["desague"] == "D2"
    assert values["placa_mm"] == tables["desagues"][1]["placa_mm"]


def test_thrust_blocks(values, tables):
    angles = [
        math.degrees(math.asin(dz / dx)) for dz, dx in zip(np.diff(LEVELS), np.diff(DISTANCES), strict=True)
    ]
    turns = np.abs(np.diff(angles))
    bends = [
        (1, "Muerto", turns[0]),
        (2, "Horizontal", 47),
        (2, "Vertical", turns[1]),
        (3, "Muerto", turns[2]),
    ]
    for row, (index, kind, angle) in zip(tables["machones"], bends, strict=True):
        pressure = tables["perfil"][index]["presion_prueba_mca"]
        thrust = 2 * 1000 * pressure * section(225) * math.sin(math.radians(angle / 2))
        volume = max(1.5 * thrust / 2300 if kind == "Muerto" else 0.5 * 1.5 * thrust / 10000, 0.4 * 0.4 * 0.5)
        assert row["tipo"] == kind
        assert cells(row, "desvio_grados empuje_kgf volumen_m3") == approx([angle, thrust, volume])
    assert column(tables["machones"], "machon") == ["M1", "M2", "M3", "M4"]
    assert values["machon_mayor"]["machon"] == "M2"


def test_generator_and_odour_control(values):
    motor = 15 / 0.88
    expected = [(motor + 1.5 * motor + 5) / 0.8, 65, 0.3 * (2 * motor + 5) * 12]
    assert cells(values, "generador_requerido_kva generador_kva combustible_l") == approx(expected)
    air = 12 * (AREA * DEPTH + 2 * 2 * 2 * (3.55 + 0.6))
    expected = [air, up_to(50, air), up_to(50, air) / 60 / 0.3048**3]
    assert cells(values, "olores_requerido_m3_h olores_m3_h olores_cfm") == approx(expected, rel=1e-4)


def test_structures(pumps):
    built = [cells(work, "largo_m ancho_m alto_m") for work in pumps["obras"] if work["obra"] == "estructura"]
    plant = [[AREA / 2.4, 2.4, DEPTH], [2, 2, 4.15], [2, 2, 4.15], [2, 2.4, 2.2], [2, 2, 2.2], [4, 3, 2.2]]
    # Three air valves and two drains have chambers; only the drain at 390 m lies deep enough to need more.
    fittings = [[1.3, 1.3, height] for height in (2.2, 2.2, 2.2, 2.6 + OUTER + 0.3, 2.2)]
    assert np.array(built) == approx(np.array(plant + fittings))


def test_equipment_and_pipe(pumps, tables):
    def only(partida):
        (work,) = (work for work in pumps["obras"] if work.get("partida") == partida)
        return cells(work, "cantidad tamano")

    names = ("bomba", "variador", "valvulas", "tablero", "escotillas")
    assert [only(f"planta_{name}") for name in names] == [[3, 15], [3, 15], [3, 150], [1, 45], [5, None]]
    lengths = {f"I{k}": far - near for k, (near, far) in enumerate(pairwise(DISTANCES), 1)}
    assert bought(pumps, "impulsion_tuberia", "largo_m") == bought(pumps, "impulsion_prueba") == lengths
    assert checked(pumps, "impulsion_recubrimiento_min_m", "I2") == approx([1.25, 1.1])
    assert list(bought(pumps, "impulsion_machon").values()) == column(tables["machones"], "volumen_m3")


def test_the_comparison_of_diameters(results):
    """Each year's mean flow is that of its two seasons; the low one has a single row, and so stays level."""
    means = [(np.interp(year, [2026, 2041], [7.1, 13.7]) + 1.9) / 2 for year in range(2026, 2046)]
    discounted = sum(mean / 1.07**count for count, mean in enumerate(means, 1))
    rows = results["diametros"]["tablas"]["diametros"]
    for row in rows:
        bore = row["d_interior_mm"]
        loss = head(DESIGN, 0, bore) - 458.3
        energy = 173 * 8760 * G * discounted / 1000 * loss / (0.71 * 0.88)
        assert cells(row, "perdida_m energia total") == approx([loss, energy, energy + row["tuberia"]])
        assert row["admisible"] == (0.6 <= speed(DESIGN, bore) <= 1.5)
    best = min((row for row in rows if row["admisible"]), key=lambda row: row["total"])
    assert results["diametros"]["valores"]["dn_economico_mm"] == best["dn_mm"] == 200
    assert column(rows, "dn_mm") == [160, 180, 200, 225, 250, 280]  # two more on each side of both


def test_with_drives_each_year_s_own_flow_is_handed_on(results):
    demand = results["demand"]
    assert cells(demand["valores"], "q_diseno_l_s q_medio_l_s") == [34, 13.7]
    assert column(demand["tablas"]["entrega"], "q_max_l_s") == [19.5, 9.3, 34]
