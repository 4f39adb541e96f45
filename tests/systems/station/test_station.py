"""A pumping station and its force main, against arithmetic shown here."""

import math

import numpy as np
import pytest

from sanidoc import api

from sewage_support import calculated, failed, network, profile, reach, rules, station, write
from support import problems, published, text_of

BORE, AREA = 0.1762, math.pi * 0.1762**2 / 4  # HDPE PN10, DN 200
CURVE = [{"q_l_s": q, "altura_m": 30 - q / 4, "rendimiento": 0.7, "npsh_m": 3} for q in (0, 30, 70)]


def pumps_of(tmp_path, flow=30, main=None, **fields):
    main = {"dn_mm": 200, "k": 10} | (main or {})
    return calculated(tmp_path, station(flow=flow, main=main, **fields))["PE"]["pumps"]


def losses(flow, length=300):
    friction = 10.67 * length * (flow / 1000 / 140) ** 1.852 / BORE**4.87
    return friction + 10 * (flow / 1000 / AREA) ** 2 / 19.62


def test_a_station_with_everything_blank_is_sized_and_passes(tmp_path):
    results = calculated(tmp_path, station(flow=30))["PE"]
    sizes = results["diametros"]["tablas"]["diametros"]
    cheapest = min((row for row in sizes if 0.6 <= row["v_m_s"] <= 1.5), key=lambda row: row["total"])
    assert results["pumps"]["valores"]["impulsion"]["dn_mm"] == cheapest["dn_mm"]
    assert not failed(results["pumps"])
    assert results["presupuesto"]["valores"]["completo"]


def test_the_energy_of_the_losses_is_discounted_and_dearer_energy_buys_a_larger_pipe(tmp_path):
    cheap = calculated(tmp_path, station(flow=30, main={"k": 10}))["PE"]["diametros"]
    row = next(row for row in cheap["tablas"]["diametros"] if row["dn_mm"] == 200)
    kwh = 9.81 * 0.010 * losses(30) / (0.6 * 0.88) * 8760
    assert row["energia"] == pytest.approx(150 * kwh * (1 - 1.07**-20) / 0.07)
    prices = {"precios": [{"codigo": "energia_electrica", "precio": 3000}]}
    dear = calculated(tmp_path, station(flow=30, main={"k": 10}), presupuesto=prices)["PE"]["diametros"]
    assert dear["valores"]["dn_economico_mm"] > cheap["valores"]["dn_economico_mm"]


def test_operating_points_lie_on_both_curves(tmp_path):
    result = pumps_of(tmp_path, bombas={"en_servicio": 3, "curva": CURVE})
    lift = 20 - result["valores"]["pozo"]["nivel_medio_m"]
    assert [row["bombas"] for row in result["tablas"]["operacion"]] == [1, 2, 3]
    for row in result["tablas"]["operacion"]:
        each = row["q_l_s"] / row["bombas"]
        assert row["altura_m"] == pytest.approx(lift + losses(row["q_l_s"])) == pytest.approx(30 - each / 4)
        assert row["potencia_kw"] == pytest.approx(9.81 * each / 1000 * row["altura_m"] / 0.7)
    assert all(row["ciclo_min"] >= 10 and row["altura_m"] >= 0.25 for row in result["tablas"]["niveles"])


def test_the_affinity_laws(tmp_path):
    year = pumps_of(tmp_path, 20, bombas={"curva": CURVE, "variador": True})["tablas"]["anios"][0]
    speed = year["giro_pct"] / 100
    flow = year["q_marcha_l_s"] or 20
    assert speed**2 * (30 - flow / speed / 4) == pytest.approx(year["altura_m"])
    point = pumps_of(tmp_path, 20, bombas={"curva": CURVE, "velocidad_pct": 90})["tablas"]["operacion"][0]
    assert 0.81 * (30 - point["q_l_s"] / 0.9 / 4) == pytest.approx(point["altura_m"])


@pytest.mark.parametrize(
    ("pumps", "rule"),
    [
        ({"curva": [{"q_l_s": 0, "altura_m": 10}, {"q_l_s": 50, "altura_m": 5}]}, "planta_curva_altura"),
        ({"curva": CURVE[:2]}, "planta_curva_extremo"),
        ({"curva": [point | {"altura_m": point["altura_m"] - 10} for point in CURVE]}, "planta_capacidad"),
        ({"reserva": 0}, "planta_reserva_min"),
        ({"npsh_m": 10.2}, "planta_npsh_margen_m"),
        ({"potencia_kw": 4}, "planta_motor"),
        ({"dn_aspiracion_mm": 100}, "planta_v_aspiracion_max_m_s"),
    ],
)
def test_an_unfit_pump_fails(tmp_path, pumps, rule):
    assert rule in rules(pumps_of(tmp_path, bombas=pumps))


@pytest.mark.parametrize(
    ("design", "dn", "flows"), [(4.54, 75, [3.63]), (17.85, 160, [1.8, 3.63]), (10.79, 110, [1.8, 3.63])]
)
def test_the_pump_flows_copied_into_peas_7_8_and_10_fall_short(tmp_path, design, dn, flows):
    result = pumps_of(
        tmp_path, design, {"dn_mm": dn}, bombas={"en_servicio": len(flows), "caudales_l_s": flows}
    )
    check = next(check for check in result["verificaciones"] if check["regla"] == "planta_capacidad")
    assert (check["estado"], check["valor"], check["limite"]) == ("no_cumple", 3.63, design)


def test_a_well_too_small_too_large_or_with_close_floats_fails(tmp_path):
    well = {"terreno_m": 10, "radier_llegada_m": 6, "largo_m": 2, "ancho_m": 2}
    small = pumps_of(tmp_path, pozo=well | {"alturas_m": [0.2]})
    assert rules(small) == {"planta_ciclo_min", "planta_peras_min_m"}
    large = pumps_of(tmp_path, pozo=well | {"alturas_m": [5]})
    assert large["valores"]["retencion_min"] == pytest.approx(20 / 0.010 / 60)
    assert rules(large) == {"planta_retencion_max_min"}


def test_a_summit_above_the_discharge_governs_the_head(tmp_path):
    values = pumps_of(tmp_path, main={"perfil": profile((0, 8.5), (200, 30), (300, 20))})["valores"]
    assert values["altura_total_m"] == pytest.approx(30 - values["pozo"]["nivel_medio_m"] + losses(30, 200))


def test_valves_drains_plates_and_blocks_follow_the_profile(tmp_path):
    points = profile((0, 8.5), (100, 25), (200, 10), (300, 40))
    points[2]["desvio_grados"] = 90
    tables = pumps_of(tmp_path, main={"perfil": points})["tablas"]
    assert [row["distancia_m"] for row in tables["ventosas"]] == [0, 100]
    assert tables["ventosas"][1]["vaciado_m3_h"] == pytest.approx(
        0.2785 * 140 * BORE**2.63 * 0.165**0.54 * 1800, rel=1e-3
    )
    drain = tables["desagues"][1]
    assert (drain["distancia_m"], drain["carga_m"], drain["dn_mm"]) == (200, 30, 100)
    assert drain["v_libre_m_s"] == pytest.approx(0.41 * math.sqrt(19.62 * 30), rel=0.005)
    limited, plate = 5 * math.pi * 0.1**2 / 4, drain["placa_mm"]
    assert drain["tiempo_min"] == pytest.approx(2 * 200 * AREA / limited / 60)
    through = 0.01252 * 0.61 * plate**2 * math.sqrt((30 - 6 * 25 / 19.62) / (1 - (plate / 100) ** 4))
    assert through == pytest.approx(3600 * limited)
    assert [(row["distancia_m"], row["tipo"]) for row in tables["machones"]] == [
        (100, "Muerto"),
        (200, "Horizontal"),
        (200, "Vertical"),
    ]
    pressure = max(tables["perfil"][2][key] for key in ("presion_max_mca", "presion_prueba_mca"))
    elbow = tables["machones"][1]
    assert elbow["empuje_kgf"] == pytest.approx(math.sqrt(2) * 1000 * pressure * math.pi * 0.01)


def test_a_bend_near_the_discharge_is_anchored_for_the_pressure_test(tmp_path):
    points = profile((0, 8.5), (580, 66.5), (600, 68.5))
    points[1]["desvio_grados"] = 90
    tables = pumps_of(tmp_path, main={"perfil": points, "k": 0})["tablas"]
    working = 60 + 10.67 * 600 * (0.030 / 140) ** 1.852 / BORE**4.87
    assert tables["perfil"][1]["presion_max_mca"] < 5
    assert tables["machones"][0]["presion_mca"] == pytest.approx(1.5 * working - 58)


def test_a_lone_pump_too_slow_to_scour_the_main_is_reported(tmp_path):
    def warnings(pumps):
        return {warning["regla"] for warning in pumps_of(tmp_path, bombas={"en_servicio": pumps})["avisos"]}

    assert "impulsion_lenta_con_una_bomba" in warnings(3) - warnings(2)  # 0.41 and 0.62 m/s


def test_the_vessel_s_swing_agrees_with_integrating_the_column_s_motion(tmp_path):
    result = pumps_of(tmp_path)
    values, start = result["valores"], result["tablas"]["perfil"][0]
    stiffness = 1 / 2.06e9 + 176.2 * (1 - 0.46**2) / (11.9 * 1.4e9)
    assert values["celeridad_m_s"] == pytest.approx((1000 * stiffness) ** -0.5, rel=0.001)
    rest, air = 20 - 8.5 + 10.32, values["ariete"]["aire_l"] / 1000
    velocity, volume, heads = 0.030 / AREA, air, []
    for _ in range(100_000):
        heads.append(rest * air / volume)
        velocity += 9.81 * (heads[-1] - rest) / 300 * 0.001
        volume += AREA * velocity * 0.001
    assert min(heads) - 10.32 == pytest.approx(start["presion_min_mca"], abs=0.05)
    assert max(heads) - 10.32 == pytest.approx(start["presion_max_mca"], abs=0.05)


def characteristics(values, start, end, steps=20):
    """The extreme pressures and most air after a trip, in an elastic pipe with friction and air of exponent 1.2."""
    flow, speed = values["impulsion"]["q_l_s"] / 1000, values["celeridad_m_s"]
    heads, flows = np.linspace(start["piezometrica_m"], end["eje_m"], steps + 1), np.full(steps + 1, flow)
    levels, tick = np.linspace(start["eje_m"], end["eje_m"], steps + 1), end["distancia_m"] / steps / speed
    impedance, drag, vacuum = speed / 9.81 / AREA, (heads[0] - heads[1]) / flow**2, levels[0] - 10.32
    air = values["ariete"]["aire_l"] / 1000 * (heads[-1] - vacuum) / (heads[0] - vacuum)
    constant, pressures, volumes = (heads[0] - vacuum) * air**1.2, [], []
    for _ in range(round(120 / tick)):
        push = impedance * flows - drag * flows * abs(flows)
        forward, back = (heads + push)[:-1], (heads - push)[1:]
        heads[1:-1], flows[1:-1] = (forward[:-1] + back[1:]) / 2, (forward[:-1] - back[1:]) / 2 / impedance
        air += flows[0] * tick
        heads[0] = vacuum + constant / air**1.2
        flows[0], flows[-1] = (heads[0] - back[0]) / impedance, (forward[-1] - heads[-1]) / impedance
        pressures.append(heads - levels)
        volumes.append(1000 * air)
    return np.min(pressures), np.max(pressures), max(volumes)


@pytest.mark.parametrize(("length", "outlet"), [(400, 11), (300, 20), (2000, 70)])
def test_the_estimated_vessel_holds_by_the_method_of_characteristics(tmp_path, length, outlet):
    result = pumps_of(tmp_path, 40, {"perfil": profile((0, 8.5), (length, outlet))})
    values = result["valores"]
    lowest, highest, air = characteristics(values, *result["tablas"]["perfil"])
    assert lowest >= -3 and highest <= values["presion_maxima_mca"] + 0.01
    assert air < values["ariete"]["volumen_l"]


def test_no_vessel_or_too_low_a_class_fails(tmp_path):
    assert rules(pumps_of(tmp_path, auxiliares={"estanque_ariete_l": 0})) == {"impulsion_depresion_max_mca"}
    high = pumps_of(tmp_path, main={"perfil": profile((0, 8.5), (900, 115))})
    assert "impulsion_presion_trabajo" in rules(high)


def test_a_steel_main_is_checked_by_its_wall(tmp_path):
    steel = [
        {"material": "Acero", "dn_mm": 200, "d_exterior_mm": 203, "d_interior_mm": 200, "familia": "acero"}
    ]
    main = {"material": "Acero", "perfil": profile((0, 8.5), (900, 115))}
    result = calculated(tmp_path, station(flow=30, main=main), tuberias=steel)["PE"]["pumps"]
    bar = result["formulas"]["espesor_acero_mm"]["datos"]["P"]
    assert bar > 10.6
    assert result["valores"]["espesor_acero_mm"] == pytest.approx(bar * 203 / (20 * 0.5 * 241) + 1)
    assert "impulsion_espesor_acero" in rules(result)


def test_generator_fuel_and_odour_control(tmp_path):
    result = pumps_of(tmp_path, bombas={"en_servicio": 2, "potencia_kw": 11})
    values = result["valores"]
    assert values["generador_requerido_kva"] == pytest.approx((12.5 + 3 * 12.5 + 5) / 0.8)
    assert (values["generador_kva"], values["combustible_l"]) == (80, pytest.approx(0.3 * 30 * 12))
    air = values["pozo"]["area_m2"] * values["pozo"]["profundidad_m"] + 2 * (2 * 2 * 4.6)
    assert values["olores_requerido_m3_h"] == pytest.approx(12 * air)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"caudal_diseno_l_s": None}, "nada descarga en esta planta"),
        ({"bombas": {"en_servicio": 2, "caudales_l_s": [30]}}, "un caudal por bomba"),
        ({"bombas": {"curva": [{"q_l_s": 0, "altura_m": 9}, {"q_l_s": 5, "altura_m": 12}]}}, "debe bajar"),
        ({"impulsion": {"material": "PVC SN4", "perfil": profile((0, 8), (9, 9))}}, "presión nominal"),
        ({"impulsion": {"perfil": profile((5, 8), (9, 9))}}, "no empieza en la planta"),
        ({"impulsion": {"perfil": profile((0, 3), (90, 2))}}, "por gravedad"),
    ],
)
def test_unusable_stations_are_refused(tmp_path, change, message):
    sub = {key: value for key, value in (station(flow=30) | change).items() if value is not None}
    assert message in problems(write(tmp_path, sub))[0]


def chain(people=1500, rise=20, **first):
    """One network feeds P1 and takes its discharge on to P2. P3 is apart."""
    ground = {"A": 11, "B": 10, "C": 11, "D": 10, "E": 11, "F": 10}
    reaches = [
        reach("A", "B", habitantes=people),
        reach("C", "D", habitantes=50),
        reach("E", "F", habitantes=900),
    ]
    main = {"perfil": profile((0, 8.5), (300, rise))}
    return [
        network(ground, reaches, outlets={"B": "P1", "D": "P2", "F": "P3"}),
        station("P1", main=main, descarga={"subproyecto": "AS", "camara": "C"}, **first),
        station("P2"),
        station("P3"),
    ]


def test_each_station_takes_the_flow_above_it(tmp_path):
    results = calculated(tmp_path, *chain())
    harmon = (1 + 14 / (4 + 1.5**0.5)) * 1500 * 150 * 0.8 / 86400
    flows = [results[code]["pumps"]["valores"]["q_diseno_l_s"] for code in ("P1", "P2")]
    assert flows == pytest.approx([harmon, harmon + 2.4])


def test_a_stated_flow_short_of_what_arrives_fails_and_a_larger_one_is_handed_on(tmp_path):
    assert failed(calculated(tmp_path, *chain(flow=5))["P1"]["demand"]) == {("planta_caudal_declarado", "P1")}
    assert calculated(tmp_path, *chain(flow=12))["P2"]["demand"]["valores"]["q_diseno_l_s"] == pytest.approx(
        14.4
    )


@pytest.mark.slow
def test_a_change_reaches_the_documents_downstream_and_no_others(tmp_path):
    def memorias(**change):
        api.build(write(tmp_path / "in", *chain(**change)), tmp_path / "out", cores=1)
        return {name: data for name, data in published(tmp_path / "out").items() if name.endswith(".pdf")}

    def stations_changed(before, after):
        return {name.split("/")[0] for name in before if before[name] != after[name]} & {"P1", "P2", "P3"}

    first, more_people = memorias(), memorias(people=2500)
    assert stations_changed(first, more_people) == {"P1", "P2"}
    assert stations_changed(more_people, memorias(people=2500, rise=25)) == {"P1"}
    assert "Un estudio de transientes, hecho por un especialista" in text_of(tmp_path / "out/P1/T-P1-MEM.pdf")


def test_a_drinking_water_station_has_no_screens_odours_or_retention_limit(tmp_path):
    result = pumps_of(tmp_path, fluido="agua_potable")
    assert not {"planta_rejas", "planta_olores"} & {work.get("partida") for work in result["obras"]}
    assert "planta_retencion_max_min" not in {check["regla"] for check in result["verificaciones"]}
