"""A tank's volumes, dimensions, pipes and works, worked by hand."""

import math

import pytest

from sanidoc import api
from sanidoc.norms.pipes import PipeCatalogue

from town_water import failures, hazen_williams, network, node, project, reach

SIZES = [size for size in PipeCatalogue().sizes("HDPE PN10") if size.dn_mm >= 100]


def near(expected):
    return pytest.approx(expected, abs=0.005)


def years(*rows, **more):
    return [
        {"anio": year, "poblacion": people, "q_max_diario_l_s": flow, **more} for year, people, flow in rows
    ]


def tank(code="TK", own=None, **shape):
    return {"codigo": code, "nombre": code, "tipo": "estanque_agua_potable", "estanque": shape} | (
        own or {"modelo": "AP"}
    )


def results(folder, *subprojects):
    found = api.check(project(folder, *subprojects)).results
    return {code: own["tanks"] for code, own in found.items() if "tanks" in own}


def checks(result, rule):
    return {row["elemento"]: row["valor"] for row in result["verificaciones"] if row["regla"] == rule}


def area(size):
    return math.pi * (size.d_interior_mm / 1000) ** 2 / 4


@pytest.fixture(scope="module")
def alone(tmp_path_factory):
    """Filled for 18 hours, it must hold the other 6: a quarter of the day."""
    own = {"demanda": {"anios": years((2030, 5000, 14), (2032, 9000, 38))}}
    sub = tank(own=own, horas_alimentacion=18, cota_radier_m=71.5, altura_agua_m=4.4)
    return results(tmp_path_factory.mktemp("alone"), sub)["TK"]


def test_the_volume_of_each_year(alone):
    """One hydrant, two from 6,000 people, and at last the reserve."""
    needed = [21.6 * 14 + 115.2, 21.6 * 26 + 230.4, 21.6 * 38 + 7.2 * 38]
    assert [row["requerido_m3"] for row in alone["tablas"]["balance"]] == near(needed)
    volume = alone["valores"]["volumen_m3"]
    assert needed[-1] <= volume <= 1500
    assert [row["balance_m3"] for row in alone["tablas"]["balance"]] == near(
        [volume - need for need in needed]
    )
    assert [row["q_max_l_s"] for row in alone["tablas"]["entrega"]] == near(
        [q * 24 / 18 for q in (14, 26, 38)]
    )
    assert [row["q_medio_l_s"] for row in alone["tablas"]["entrega"]] == near([q / 1.5 for q in (14, 26, 38)])


def test_its_dimensions_and_works(alone):
    values = alone["valores"]
    width = math.ceil(10 * math.sqrt(4 * values["volumen_m3"] / (math.pi * 4.4))) / 10
    assert [values[key] for key in ("ancho_m", "altura_interior_m", "cota_agua_m")] == near(
        [width, 4.9, 75.9]
    )
    lining = next(w for w in alone["obras"] if w.get("partida") == "ap_estanque_revestimiento")
    assert lining["cantidad"] == near(math.pi * width * (width / 4 + 4.9))
    chamber = [work for work in alone["obras"] if work["obra"] == "estructura"][-1]
    assert chamber["ancho_m"] == near(
        sum(row["dn_mm"] for row in alone["tablas"]["interconexiones"]) / 1000 + 2
    )


def test_each_pipe_is_the_smallest_that_serves(alone):
    inflow, outflow, volume = 38 * 24 / 18, 38 + 2 * 16, alone["valores"]["volumen_m3"]

    def spilt(size):
        return 1000 * 0.6 * area(size) * math.sqrt(2 * 9.81 * 0.25)

    def hours(size):
        return 2 * volume / (0.6 * area(size) * math.sqrt(2 * 9.81 * 4.4)) / 3600

    inlet, outlet = (next(size for size in SIZES if 1500 * area(size) >= flow) for flow in (inflow, outflow))
    overflow = next(size for size in SIZES if spilt(size) >= inflow)
    drain = next(size for size in SIZES if hours(size) <= 6)
    chosen = [row["dn_mm"] for row in alone["tablas"]["interconexiones"]]
    assert chosen == [size.dn_mm for size in (inlet, outlet, overflow, drain)]
    assert checks(alone, "ap_estanque_v_m_s")["Salida"] == near(outflow / 1000 / area(outlet))
    assert (alone["valores"]["rebalse_l_s"], alone["valores"]["vaciado_h"]) == near(
        (spilt(overflow), hours(drain))
    )


@pytest.mark.parametrize(("busiest", "warned"), [(1.55, False), (1.6, True)])
def test_a_square_tank_with_a_curve(busiest, warned, tmp_path):
    """The curve's highest hour may pass the peak hour, 1.5 days, by 5 %."""
    curve = [7 * busiest, *[7 * (24 - busiest) / 23] * 23]
    own = {"demanda": {"anios": years((2030, 20_000, 90))}}
    found = results(tmp_path, tank(own=own, forma="rectangular", volumen_m3=2000, curva_consumo=curve))["TK"]
    assert [found["valores"][key] for key in ("ancho_m", "area_m2", "perimetro_m")] == near(
        [22.4, 22.4**2, 89.6]
    )
    assert found["tablas"]["interconexiones"][1]["caudal_l_s"] == near(90 * busiest)
    assert bool(found["avisos"]) == warned


def town(rows, sources=("TK", "T2"), **more):
    fuentes = [{"nudo": name, "cota_m": 60, "nivel_max_m": 4} for name in sources]
    reaches = [reach(name, "A", dn=250) for name in sources]
    return network([node("A", 20, 1)], reaches, fuentes=fuentes, own={"demanda": {"anios": rows}}, **more)


GROWING = years((2030, 3000, 8), (2034, 3000, 24))  # 12.96 Q + 115.2 m³: 219, 271, 323, 403 and 484


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    model = town(GROWING, ("TK",))
    old, new = tank(existente=True, volumen_m3=300), tank("T2", {"modelo": "AP", "nudo": "TK"})
    return results(tmp_path_factory.mktemp("pair"), model, old, new)


def test_a_second_tank_covers_what_the_first_lacks_from_when_it_lacks(pair):
    first, second = (pair[code]["valores"] for code in ("TK", "T2"))
    assert (first["suficiente_hasta"], first["anio_nuevo_estanque"]) == (2031, 2032)
    assert first["faltante_m3"] == near(20.16 * 24 - 300)
    assert (second["anio_servicio"], second["volumen_m3"], second["suficiente_hasta"]) == (2032, 200, 2034)
    assert checks(pair["TK"], "ap_capacidad") == {"2030": 300, "2031": 300}
    assert checks(pair["T2"], "ap_capacidad") == dict.fromkeys(("2032", "2033", "2034"), 500)


def test_tanks_share_the_flow_by_volume(pair):
    assert [row["q_max_l_s"] for row in pair["TK"]["tablas"]["entrega"]] == near([8, 12, 9.6, 12, 14.4])
    assert [row["q_medio_l_s"] for row in pair["T2"]["tablas"]["entrega"]] == near(
        [0.4 * q / 1.5 for q in (16, 20, 24)]
    )
    assert pair["T2"]["tablas"]["interconexiones"][1]["caudal_l_s"] == near(
        36
    )  # their one source in the model


def test_four_tanks_by_their_stated_years(tmp_path):
    """T3 has no year, and is needed from the start; even with it, 170 m³ fall short."""
    shapes = {"TK": (100, 2028), "T2": (400, 2032), "T3": (70, None), "T4": (80, 2033)}
    tanks = [
        tank(
            code,
            {"modelo": "AP", "nudo": "TK"},
            volumen_m3=volume,
            anio_servicio=year,
            existente=code == "TK",
        )
        for code, (volume, year) in shapes.items()
    ]
    found = results(tmp_path, town(GROWING, ("TK",)), *tanks)
    assert [row["capacidad_m3"] for row in found["TK"]["tablas"]["balance"]] == [170, 170, 570, 650, 650]
    assert set(checks(found["TK"], "ap_capacidad")) == {"2030", "2031"}
    assert set(checks(found["T2"], "ap_capacidad")) == {"2032"}
    assert found["TK"]["valores"]["suficiente_hasta"] is None


def test_a_tank_that_is_never_needed_comes_last_and_is_named(tmp_path):
    tanks = tank(existente=True, volumen_m3=600), tank("T2", {"modelo": "AP", "nudo": "TK"}, volumen_m3=100)
    found = results(tmp_path, town(GROWING, ("TK",)), *tanks)["T2"]
    assert found["valores"]["anio_servicio"] == 2034
    assert "estanque_innecesario" in [row["regla"] for row in found["avisos"]]


def test_each_of_two_sources_must_last_its_own_draw(tmp_path):
    """Each gives half of the peak hour, 36 L/s, and the first alone would hold the volume."""
    tanks = tank(existente=True, volumen_m3=450), tank("T2", anio_servicio=2030)
    found = results(tmp_path, town(GROWING), *tanks)
    assert 7.2 * 18 <= found["T2"]["valores"]["volumen_m3"] <= 150
    assert checks(found["TK"], "ap_estanque_autonomia_h")["Estanque"] == near(450 / (3.6 * 18))
    assert not failures(found["T2"])


def test_a_tank_carries_the_water_of_the_one_below_it(tmp_path):
    """TK stores for A and B, a quarter and a half of the town; T2, which it fills, for the rest."""
    sources = [{"nudo": "TK", "cota_m": 90, "nivel_max_m": 4}, {"nudo": "T2", "cota_m": 50, "nivel_max_m": 4}]
    nodes = [node("A", 60, 3), node("B", 60, 6), node("C", 20, 3)]
    reaches = [reach("TK", "A", dn=250), reach("A", "B", dn=250), reach("TK", "T2", 2500), reach("T2", "C")]
    model = network(nodes, reaches, fuentes=sources, own={"demanda": {"anios": years((2030, 5000, 24))}})
    found = results(tmp_path, model, tank(cota_radier_m=89.9), tank("T2"))
    upper = found["TK"]["valores"]
    assert (upper["requerido_m3"], upper["q_entrada_l_s"]) == near((20.16 * 18, 24))
    assert (upper["alimenta_a"], upper["demanda_parcial"]) == (["T2"], True)
    assert found["TK"]["tablas"]["entrega"][0]["q_medio_l_s"] == near(16)
    assert found["TK"]["tablas"]["interconexiones"][1]["caudal_l_s"] == near(18 + 16 + 6)
    assert failures(found["TK"])["ap_estanque_cota", "Estanque"]["limite"] == near(89.95)
    assert found["T2"]["valores"]["requerido_m3"] == near(12.96 * 6 + 115.2)


def test_a_sector_that_no_tank_stores_for_fails(tmp_path):
    rows = years((2030, 2000, 9), sector="Uno") + years((2030, 1000, 7), sector="Dos")
    model = town(rows, ("TK",))
    model["red"]["nudos"] = [
        node("A", 20, 1, sector="Uno"),
        node("B", 20, 3, sector="Dos"),
        node("C", 70, 1, sector="Dos"),
    ]
    model["red"]["tramos"] += [reach("A", "B"), reach("B", "C")]
    found = results(tmp_path, model, tank(own={"modelo": "AP", "sectores": ["Uno"]}))["TK"]
    assert checks(found, "ap_demanda_sin_estanque")["Estanque"] == near(7 * 3 / 4)  # C lies above the water
    assert found["valores"]["demanda_parcial"] is False


def test_the_inlet_takes_the_model_and_other_works_together(tmp_path):
    """A main of 1 km and DN 110 fills the tank, with 16 m of head while it is empty."""
    model = town(years((2030, 2000, 7)), ("TK",))
    model["red"]["fuentes"].append({"nudo": "R", "tipo": "embalse", "cota_m": 76})
    model["red"]["tramos"].append(reach("R", "TK", 1000))
    found = results(tmp_path, model, tank(alimentacion_l_s=2.5))["TK"]
    arriving = (16 / hazen_williams(1000, 1, 96.8)) ** (1 / 1.852)
    assert found["tablas"]["interconexiones"][0]["caudal_l_s"] == pytest.approx(arriving + 2.5, abs=0.01)
    assert checks(found, "ap_presion_nominal") == near({"Entrada": 16})
