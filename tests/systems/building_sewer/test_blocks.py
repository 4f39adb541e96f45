"""Tall stacks, decompression pipes and sewage lifts."""

import math

import pytest

from sanidoc.norms import table

from buildings import (
    calculated,
    checks,
    drain,
    expect,
    failures,
    reach,
    rows,
    sewer,
    warnings,
    water,
    works,
    write,
    zero_of,
)
from limits.sewage_lift import lifted
from published import tower_sewer
from support import problems, sanidoc, text_of

GPM = 3.785411784 / 60


def designed(folder, *subprojects, **top):
    return calculated(folder, *subprojects, **top)["sewer"]


def tower(units, height=44, **more):
    return sewer([drain("B", "C", height, tipo="bajante", unidades=units, **more), drain("C", "Z")])


def annular(bore_mm):
    """Wyly and Eaton's own form, 27.8 r^(5/3) d^(8/3), in gallons a minute and inches."""
    return 27.8 * 0.25 ** (5 / 3) * (bore_mm / 25.4) ** (8 / 3) * GPM


def head(flow_l_s, static_m):
    speed = flow_l_s / 1000 / (math.pi * 0.0554**2 / 4)
    return static_m + 10.67 * 12 * (flow_l_s / 130000) ** 1.852 / 0.0554**4.87 + 6 * speed**2 / 19.62


@pytest.mark.parametrize(
    ("units", "gpm", "dn"), [(80, 38, 75), (200, 65, 110), (400, 105, 110), (1000, 208, 160)]
)
def test_a_tall_stack_is_sized_by_its_flow(tmp_path, units, gpm, dn):
    result = designed(tmp_path, tower(units))
    (stack,) = result["tablas"]["bajantes"]
    expect(stack, dn_mm=dn, caudal_l_s=gpm * GPM)
    assert stack["capacidad_l_s"] == pytest.approx(annular(stack["d_interior_mm"]), rel=1e-3)
    assert not failures(result) and not checks(result, "unidades_bajante")


def test_the_units_that_a_tall_stack_admits_just_fill_it(tmp_path):
    most = rows(designed(tmp_path, tower(9, dn_mm=110)))["B-C"]["capacidad"]
    assert 450 < most < 500  # RENISDA's table gives 500
    for units in (most, most + 1):
        failed = failures(designed(tmp_path, tower(units, dn_mm=110)))
        assert (("capacidad_bajante", "B-C") in failed) == (units > most)


def test_a_stated_flow_sizes_a_low_stack(tmp_path):
    result = designed(tmp_path, tower(3, height=3, caudal_l_s=5), country="bolivia")
    expect(result["tablas"]["bajantes"][0], dn_mm=100, caudal_l_s=5, por_calculo=False)


def test_hunters_curves_rise_and_valves_give_no_less():
    curves = table("chile", "hunter_descargas")
    for curve in curves.values():
        assert list(curve) == sorted(curve) and list(curve.values()) == sorted(set(curve.values()))
    assert all(gpm >= curves["estanques"][units] for units, gpm in curves["valvulas"].items())


def test_a_decompression_pipe_runs_from_the_foot_to_the_roof(tmp_path):
    result = designed(tmp_path, tower(190))
    expect(result["tablas"]["descompresiones"][0], largo_m=44 + 3.6, dn_mm=110, largo_max_m=84)
    assert [work["largo_m"] for work in works(result, "tuberia_descompresion")] == [47.6]


@pytest.mark.parametrize("country", ["chile", "bolivia"])
def test_a_chosen_lift_passes_and_its_flow_goes_on(tmp_path, country):
    result = designed(tmp_path, lifted(dn_mm=110 if country == "chile" else 100), country=country)
    (lift,) = result["tablas"]["elevadoras"]
    sump, pipes = lift["pozo"], rows(result)
    # 0.7 m/s in 55.4 mm is 1.69 L/s; a cycle of 4 minutes holds 102 L, and 0.15 m of 1 m² do.
    expect(lift, dn_mm=63, caudal_l_s=1.7, volumen_ciclo_l=102, retencion_h=3.6, vaciado_min=450 / 102)
    expect(lift, altura_m=head(1.7, 0.3 - sump["parada_m"]), cota_alta_m=0.3, potencia_hp=0.5)
    expect(lift, potencia_kw=9.81 * 0.0017 * lift["altura_m"] / 0.35)
    expect(sump, entrada_m=pipes["S-PE"]["radier_final_m"], partida_m=sump["fondo_m"] + 0.45)
    under_inlet = 0.9 if country == "chile" else 0.55
    assert 0 <= sump["entrada_m"] - sump["fondo_m"] - under_inlet < 0.05
    units = pipes["C-Z"]["unidades"]
    assert units == 20 + lift["unidades"]
    expect(pipes["C-Z"], q_diseno_l_s=1.7 + 0.083373 + 0.022533 * units - 0.0000831 * units**2)
    expect(rows(result, "ventilaciones", "nudo")["PE"], largo_m=3 + 3.6)
    assert [work["cantidad"] for work in works(result, "elevadora_bomba")] == [2]
    assert not failures(result) and not warnings(result)


@pytest.mark.parametrize(
    ("pumps", "curve"),
    [
        ({"curva": [{"caudal_l_s": 1, "altura_m": 8}, {"caudal_l_s": 5, "altura_m": 4}]}, lambda q: 9 - q),
        ({"caudal_l_s": 3, "altura_m": 6}, lambda q: 8 - 2 * (q / 3) ** 2),
        ({"caudal_l_s": 1.5, "altura_m": 6, "en_servicio": 2}, lambda q: 8 - 2 * (q / 3) ** 2),
    ],
)
def test_pumps_are_checked_where_they_run(tmp_path, pumps, curve):
    (lift,) = designed(tmp_path, lifted(pumps=pumps))["tablas"]["elevadoras"]
    for flow, level in (("caudal_l_s", "parada_m"), ("caudal_max_l_s", "partida_m")):
        static = 0.3 - lift["pozo"][level]
        expected = zero_of(lambda q, static=static: curve(q) - head(q, static))
        assert lift[flow] == pytest.approx(expected, abs=0.01)


def test_a_pump_that_cannot_reach_the_loop_fails(tmp_path):
    result = designed(tmp_path, lifted(pumps={"caudal_l_s": 3, "altura_m": 3}))
    assert failures(result)["elevadora_caudal", "Elevadora PE"]["valor"] == 0


@pytest.mark.parametrize(
    ("more", "rule"),
    [
        ({"volumen_diario_l": None}, "elevadora_retencion_h"),
        ({"piso_m": 2}, "elevadora_sobre_la_descarga"),
        ({"main": {"cota_alta_m": -0.5}}, "elevadora_sin_lazo"),
        ({"main": {"material": "PVC sanitario"}}, "elevadora_presion"),
        ({"pumps": {"potencia_hp": 0.3, "caudal_l_s": 2}}, "elevadora_motor_justo"),
        ({"pumps": {"caudal_l_s": 2, "altura_m": 12}}, "elevadora_punto_de_trabajo"),
    ],
)
def test_what_is_doubtful_is_said(tmp_path, more, rule):
    assert rule in warnings(designed(tmp_path, lifted(**more)))


def test_a_lift_may_pump_into_another(tmp_path):
    lifts = [
        {"nudo": "P1", "hasta": "C", "piso_m": -3, "impulsion": {"largo_m": 12}},
        {
            "nudo": "P2",
            "hasta": "S1",
            "piso_m": -6,
            "impulsion": {"largo_m": 12},
            "bombas": {"caudal_l_s": 4},
        },
    ]
    reaches = [drain("S2", "P2", unidades=4), drain("S1", "P1", unidades=4), drain("C", "Z")]
    result = designed(tmp_path, sewer(reaches, network={"elevadoras": lifts}))
    expect(rows(result, "elevadoras", "nudo")["P1"], afluente_l_s=4 + 12.8 * GPM, caudal_l_s=4.9)
    assert rows(result)["C-Z"]["q_diseno_l_s"] > 4.9 and not failures(result)


def test_a_basement_is_told_of_the_lift_and_then_drains(tmp_path):
    supply = water([reach("A", "B", level=-2.5, artefacto="WC", recinto="Baño")])
    low = designed(tmp_path, supply, sewer([drain("S", "C", recibe="Baño"), drain("C", "Z")], 2, agua="AP"))
    assert "«elevadoras»" in failures(low)["descarga_por_gravedad", "C-Z"]["nota"]
    lift = {"nudo": "PE", "hasta": "C", "piso_m": -3, "volumen_diario_l": 500, "impulsion": {"largo_m": 9}}
    reaches = [drain("S", "PE", recibe="Baño"), drain("C", "Z")]
    result = designed(tmp_path, supply, sewer(reaches, 2, {"elevadoras": [lift]}, agua="AP"))
    assert not failures(result) and not warnings(result)


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ({"hasta": "Z"}, "Ningún tramo sale de «Z»"),
        ({"hasta": "S"}, "circuito"),
        ({"hasta": "X"}, "no está conectado"),
        ({"nudo": "PX"}, "no está conectado"),
        ({"main": {"dn_mm": 64}}, "no tiene DN 64"),
        ({"pumps": {"curva": [{"caudal_l_s": 0, "altura_m": 8}]}}, "ningún punto con caudal"),
    ],
)
def test_a_lift_that_is_ill_described_is_refused(tmp_path, more, said):
    assert said in str(problems(write(tmp_path, lifted(**more))))


def test_a_tower_of_2153_units_passes(tmp_path):
    result = designed(tmp_path, tower_sewer.tower())
    assert not failures(result) and warnings(result).keys() == {"descompresion_anexos"}
    assert len(result["tablas"]["descompresiones"]) == 12
    expect(rows(result)["CI-Z"], q_diseno_l_s=(325 + 55 * 153 / 500) * GPM + 1.7)


def test_no_collector_carries_less_than_its_stack(tmp_path):
    result = designed(tmp_path, tower(200))
    expect(rows(result)["C-Z"], q_diseno_l_s=65 * GPM)
    expect(result["valores"], caudal_l_s=65 * GPM)


@pytest.mark.parametrize(("daily", "useful", "side"), [(240, 120, 1), (150, 75, 0.8)])
def test_little_sewage_gets_a_sump_that_keeps_it_fresh(tmp_path, daily, useful, side):
    result = designed(tmp_path, lifted(volumen_diario_l=daily))
    expect(result["tablas"]["elevadoras"][0]["pozo"], volumen_util_l=useful, largo_m=side)
    assert not failures(result)


@pytest.mark.slow
def test_a_lift_and_a_tall_stack_reach_the_documents(tmp_path):
    project = lifted()
    project["red"]["tramos"].append(drain("B", "D", 30, tipo="bajante", unidades=200))
    sanidoc("build", write(tmp_path / "p", project), "--out", tmp_path / "out")
    printed = {
        kind: " ".join(text_of(next(tmp_path.rglob(f"*-{kind}.pdf"))).split())
        for kind in ("MEM", "ETE", "PRE")
    }
    for said in ("artículo 87", "Tuberías de descompresión", "Elevación de aguas servidas en PE"):
        assert said in printed["MEM"]
    assert all("Bomba sumergible de aguas servidas" in printed[kind] for kind in ("ETE", "PRE"))


def test_an_emergency_showers_own_flow_reaches_the_sump(tmp_path):
    shower = [{"artefacto": "Ducha de emergencia", "recinto": "Baño"}]
    result = designed(tmp_path, lifted() | {"artefactos": shower, "clase": 2})
    assert result["tablas"]["elevadoras"][0]["afluente_l_s"] >= 100 / 60
    assert rows(result)["S-PE"]["q_diseno_l_s"] == pytest.approx(100 / 60)


@pytest.mark.parametrize(("litres", "doubted"), [(2000, False), (2001, True)])
def test_a_lift_gets_no_more_than_the_building_uses(tmp_path, litres, doubted):
    sub = lifted(volumen_diario_l=litres) | {"agua": "AP"}
    supply = water([reach("A", "B", artefacto="WC", recinto="Baño")])
    assert ("elevadora_volumen_dudoso" in warnings(calculated(tmp_path, supply, sub)["sewer"])) == doubted


def test_an_offset_stack_is_relieved_from_its_lowest_foot(tmp_path):
    reaches = [
        drain("B", "X", 15, tipo="bajante", unidades=100),
        drain("X", "Y", 3, tipo="ramal"),
        drain("Y", "C", 15, tipo="bajante", unidades=100),
        drain("C", "Z"),
    ]
    result = designed(tmp_path, sewer(reaches, pisos=12))
    (relief,) = result["tablas"]["descompresiones"]
    expect(relief, unidades=200, largo_m=33 + rows(result, "ventilaciones", "nudo")["B"]["largo_m"])
