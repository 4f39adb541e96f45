"""What stations take in and hand on, against the sewers, stations and tanks at either end. The data are invented."""

import math
from types import SimpleNamespace

import pytest
from pytest import approx

from sanidoc.calculation.sheet import Sheet
from sanidoc.systems.station.design import _altitude, _usual_flow, _warn_of_the_tank_site
from sanidoc.systems.station.discharge import _warn_of_the_next_station
from sanidoc.systems.station.inflow import _compare_the_mean
from sanidoc.systems.station.inputs import StationPumps, WetWell
from sanidoc.systems.station.results.demand import FilledTank

from sewage_support import calculated, network, profile, reach, station
from town_paper import G, bought, cells, checked, column, friction, manning, speed, warnings

MAIN = {"dn_mm": 140, "perfil": profile((0, 8.5), (900, 17.3))}
BARE = {"estanque_ariete_l": 0}  # the surge is not the subject


def lifting(code, flow, pumped, chamber, **pumps):
    to = {"subproyecto": "AS", "camara": chamber}
    return station(code, flow, MAIN, descarga=to, bombas={"caudales_l_s": [pumped], **pumps}, auxiliares=BARE)


def sewer(outlets=None):
    """DN 200, at 20 and then 9 per mil."""
    reaches = [
        reach("A", "B", 70, dn_mm=200, radier_inicial_m=16.9, radier_final_m=15.5),
        reach("B", "C", 110, dn_mm=200, radier_inicial_m=15.5, radier_final_m=14.51),
    ]
    return network({"A": 18.8, "B": 18.1, "C": 17.2}, reaches, outlets=outlets)


@pytest.fixture(scope="module")
def chain(tmp_path_factory):
    """Two stations feed a sewer, which ends at a third. That one declares less than they send in 2026."""
    years = [
        {"anio": 2026, "q_max_l_s": 17.1, "q_medio_l_s": 5.2},
        {"anio": 2041, "q_max_l_s": 24.6, "q_medio_l_s": 7.7},
    ]
    return calculated(
        tmp_path_factory.mktemp("cadena"),
        lifting("P1", 14.4, 17.3, "A", variador=True),
        lifting("P2", 9.3, 10.1, "B"),
        sewer({"C": "P3"}),
        station("P3", main=MAIN, caudales=years, auxiliares=BARE),
    )


def test_each_year_takes_the_larger_of_what_is_declared_and_what_arrives(chain):
    demand = chain["P3"]["demand"]
    assert cells(demand["valores"], "q_diseno_l_s q_medio_l_s q_llegada_l_s") == approx([24.6, 7.9, 23.7])
    assert column(demand["tablas"]["caudales"], "q_max_l_s") == approx([23.7, 24.6])
    assert column(demand["tablas"]["entrega"], "q_max_l_s") == [24.6, 24.6]  # it has no drives
    assert checked(demand, "planta_caudal_medio") == [7.7, 24.6]
    assert "7,70 L/s, y llegan 7,90" in warnings(demand)["planta_caudal_medio_declarado"]


def test_the_tightest_sewer_takes_every_station_at_full_speed(chain):
    result = chain["P1"]["descarga"]
    assert checked(result, "planta_capacidad_receptor", "AS B-C") == approx(
        [17.3 + 10.1, manning(1, 184.6, 0.009)]
    )
    assert checked(result, "impulsion_sobre_receptor") == [17.3, 16.9]
    assert (
        "llegan a P3 hasta 27,40 L/s" in warnings(result)["planta_exceso_plena_velocidad"]
    )  # over 1.1 × 24.6


def test_an_excess_under_a_tenth_that_the_sewer_holds_at_0_7_raises_nothing(chain):
    assert manning(0.7, 184.6, 0.009) > 23.7 + 0.8
    assert not {"planta_exceso_bombeo", "planta_altura_receptor"} & {
        *warnings(chain["P2"]["pumps"]),
        *warnings(chain["P2"]["descarga"]),
    }


def test_the_manifold_takes_the_worse_of_the_pumps_head_and_the_surge(chain):
    pressure = 17.3 - 8.5 + friction(17.3, 123.4, 900, 140) + 12 * speed(17.3, 123.4) ** 2 / (2 * G)
    surge = chain["P1"]["pumps"]["valores"]["presion_maxima_mca"]
    walls = [mca / 101.97 * 140 / (2 * factor * 241) + 1 for mca, factor in ((pressure, 0.5), (surge, 0.72))]
    assert chain["P1"]["pumps"]["valores"]["espesor_acero_mm"] == approx(max(walls))


@pytest.mark.parametrize(
    ("pumped", "step", "rule", "text"),
    [
        (26.3, "descarga", "planta_altura_receptor", "máxima en AS B-C."),
        (26.5, "pumps", "planta_exceso_bombeo", "26,50"),
    ],
)
def test_without_drives_an_excess_is_the_sewer_s_usual_flow(tmp_path, pumped, step, rule, text):
    assert 24 < manning(0.7, 184.6, 0.009) < 26.3 < 1.1 * 24 < 26.5
    results = calculated(tmp_path, lifting("P1", 24, pumped, "A"), sewer())["P1"]
    assert text in warnings(results[step])[rule]


@pytest.mark.parametrize(("pumped", "usual"), [(22, 22), (25.2, 23), (25.4, 25.4)])
def test_a_drive_trims_an_excess_of_up_to_a_tenth(pumped, usual):
    flows = SimpleNamespace(q_bombeo_l_s=pumped)
    assert _usual_flow(Sheet("pumps", "chile"), StationPumps(variador=True), flows, 23) == usual


@pytest.mark.parametrize(("stated", "used"), [(None, 720), (430, 430), (410, 720)])
def test_a_site_300_m_over_the_project_s_altitude_takes_its_own(stated, used):
    inputs = SimpleNamespace(altitud_m=stated, pozo=WetWell(terreno_m=720, radier_llegada_m=717))
    assert _altitude(inputs, Sheet("pumps", "chile")) == used


@pytest.mark.parametrize(
    ("ground", "outlet", "warned"),
    [(53.2, 55.4, []), (49.2, 53.6, ["enlace_terreno"]), (51.3, 55.6, ["impulsion_altura_sobrante"])],
)
def test_a_main_that_ends_2_m_off_its_tank_is_a_warning(ground, outlet, warned):
    sheet = Sheet("pumps", "chile")
    _warn_of_the_tank_site(sheet, ground, outlet, FilledTank(cota_estanque_m=53.5, terreno_estanque_m=51.3))
    assert list(warnings(sheet)) == warned


def test_a_station_that_fills_a_tank(tmp_path):
    demand = {
        "dotacion_l_hab_dia": 180,
        "anios": [{"anio": 2025, "poblacion": 1700}, {"anio": 2035, "poblacion": 2300}],
    }
    tank = {
        "codigo": "TK",
        "nombre": "Estanque",
        "tipo": "estanque_agua_potable",
        "demanda": demand,
        "estanque": {"cota_radier_m": 50},
    }
    points = [{"distancia_m": 0, "terreno_m": 10}, {"distancia_m": 870, "terreno_m": 50.4, "eje_m": 55.3}]
    plant = station(main={"perfil": points}, fluido="agua_potable", descarga={"subproyecto": "TK"})
    results = calculated(tmp_path, tank, plant)
    demand, pumps = results["PE"]["demand"], results["PE"]["pumps"]
    filling = results["TK"]["llenado"]
    asked = filling["tablas"]["entrega"][-1]
    assert cells(demand["valores"], "q_diseno_l_s q_medio_l_s") == cells(asked, "q_max_l_s q_medio_l_s")
    assert cells(demand["tablas"]["aportes"][0], "q_max_l_s q_medio_l_s") == cells(
        asked, "q_max_l_s q_medio_l_s"
    )
    assert demand["valores"]["q_llegada_l_s"] == asked["q_max_l_s"]
    assert demand["valores"]["terreno_estanque_m"] == approx(50 + filling["valores"]["enterrado_m"])
    assert bought(pumps, "impulsion_desinfeccion") == approx({"I1": 870, "I2": 4.9 + 1.1})
    assert bought(pumps, "impulsion_tuberia", "recubrimiento_inicial_m") == approx({"I1": 1.1, "I2": None})
    flow, bore = asked["q_max_l_s"], pumps["valores"]["impulsion"]["d_interior_mm"]
    outer = pumps["valores"]["impulsion"]["d_exterior_mm"]
    lift = 55.3 - (10 - 1.1 - outer / 2000)
    at_manifold = lift + friction(flow, bore, 876, 140) + 12 * speed(flow, bore) ** 2 / (2 * G)
    assert pumps["valores"]["espesor_acero_mm"] == approx(at_manifold / 101.97 * outer / (2 * 0.5 * 241) + 1)
    well = cells(pumps["valores"]["pozo"], "largo_m ancho_m profundidad_m")
    assert list(bought(pumps, "planta_desinfeccion").values()) == approx([math.prod(well)])


def test_without_drives_the_main_carries_what_the_pumps_give(chain):
    pumps = chain["P2"]["pumps"]
    assert pumps["valores"]["impulsion"]["q_l_s"] == 10.1
    assert checked(pumps, "impulsion_v_max_m_s") == approx([speed(10.1, 123.4), 1.5])


@pytest.mark.parametrize(("excess", "warned"), [(3.3, False), (3.5, True)])
def test_the_next_station_may_get_a_tenth_more_than_its_design_flow(chain, excess, warned):
    sheet = Sheet("pumps", "chile", {"P3/demand": chain["P3"]["demand"]})
    _warn_of_the_next_station(sheet, "P3", excess)  # 23.7 arrive, and 1.1 × 24.6 is 27.06
    assert bool(warnings(sheet)) == warned


@pytest.mark.parametrize(("stated", "warned"), [(7.85, False), (7.8, True)])
def test_a_stated_mean_may_fall_short_of_the_largest_that_arrives_by_a_hundredth(stated, warned):
    sheet = Sheet("demand", "chile")
    inputs = SimpleNamespace(planta="PE", caudal_medio_l_s=stated)
    _compare_the_mean(inputs, sheet, [SimpleNamespace(q_medio_llegada_l_s=mean) for mean in (4.1, 7.9)], 24)
    assert bool(warnings(sheet)) == warned
