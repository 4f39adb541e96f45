"""A building's sewers, and what is refused of any of its drains."""

import random

import pytest

from sanidoc import api

from buildings import calculated, drain, failures, on_site, rows, sewer, storm, write
from support import edit, example, problems

BATHROOM = [{"artefacto": name, "recinto": "Baño"} for name in ("WC", "Lavamanos", "Ducha")]


def designed(tmp_path, *arguments, country="chile", **more):
    return calculated(tmp_path, sewer(*arguments, **more), country=country)["sewer"]


def test_one_more_fixture_reaches_water_sewer_trap_and_quantities(tmp_path):
    folder = example("casa_rural", tmp_path / "casa")

    def figures():
        results = api.check(folder).results
        counted = rows(results["AP"]["cubicaciones"], "partidas", "codigo")["artefacto.lavaplatos"][
            "cantidad"
        ]
        trap = results["AS"]["septic"]["tablas"]["desgrasador"][0]["volumen_m3"]
        return (
            results["AP"]["demand"]["valores"]["qi_l_min"],
            results["AS"]["sewer"]["valores"]["unidades"],
            trap,
            counted,
        )

    before = figures()
    edit(folder / "tramos.csv", "Lavaplatos;3", "Lavaplatos;4")
    assert [new - old for new, old in zip(figures(), before, strict=True)] == pytest.approx(
        [12, 3, 24 * 60 * 0.5 / 1000, 1]
    )


def test_a_toilet_forces_100_mm_and_nothing_shrinks(tmp_path):
    reaches = [
        drain("R", "B", 2, tipo="ramal", recibe="Baño", dn_mm=75),
        drain("B", "C", dn_mm=160),
        drain("C", "Z", dn_mm=110),
    ]
    failed = failures(designed(tmp_path, reaches, artefactos=BATHROOM))
    assert set(failed) == {("diametro_por_artefacto", "R-B"), ("diametro_no_disminuye", "C-Z")}


@pytest.mark.parametrize("country", ["chile", "bolivia"])
@pytest.mark.parametrize("seed", range(4))
def test_a_designed_sewer_passes_keeps_its_load_and_runs_downhill(tmp_path, country, seed):
    chance, reaches = random.Random(seed), [drain("C0", "Z", 10)]
    for index in range(1, 12):
        row = drain(
            f"C{index}", f"C{chance.randrange(index)}", chance.uniform(3, 20), unidades=chance.randint(5, 80)
        )
        reaches.append(row | {"terreno_m": chance.uniform(0, 0.6)})
    result = designed(tmp_path, reaches, 5, country=country)
    by_start = rows(result, key="desde")
    assert not failures(result)
    assert by_start["C0"]["unidades"] == sum(row.get("unidades", 0) for row in reaches)
    assert by_start["C0"]["radier_final_m"] == -5
    for row in by_start.values():
        assert row["radier_inicial_m"] - row["radier_final_m"] == pytest.approx(
            row["pendiente"] * row["largo_m"]
        )
        if after := by_start.get(row["hasta"]):
            assert (
                after["dn_mm"] >= row["dn_mm"] and after["radier_inicial_m"] <= row["radier_final_m"] + 1e-9
            )
    chance.shuffle(reaches)
    assert designed(tmp_path, reaches, 5, country=country) == result


def test_a_building_that_cannot_reach_the_public_sewer_is_told_by_how_much(tmp_path):
    reaches = [drain("B", "C", 25, recibe="Baño"), drain("C", "Z", 15)]
    failed = failures(designed(tmp_path, reaches, 1.2, artefactos=BATHROOM))
    lacking = 0.3 + (0.110 + 0.1056) / 2 + 0.03 * 40 - 1.2
    assert list(failed) == [("descarga_por_gravedad", "C-Z")]
    assert f"faltan {lacking:.2f} m".replace(".", ",") in failed["descarga_por_gravedad", "C-Z"]["nota"]


@pytest.mark.parametrize(
    ("reaches", "country", "rule"),
    [
        ([drain("B", "C", 31, recibe="Baño"), drain("C", "Z")], "chile", "camara_domiciliaria_distancia_m"),
        (
            [drain("A", "B", 15, recibe="Baño"), drain("B", "C", 15, camara=False), drain("C", "Z")],
            "bolivia",
            "camara_domiciliaria_distancia_m",
        ),
        ([drain("C", "Z", 21, recibe="Baño")], "chile", "union_largo_max_m"),
        ([drain("C", "Z", recibe="Baño", pendiente=0.02)], "chile", "desague_pendiente_min_pct"),
        (
            [drain("B", "C", recibe="Baño", pendiente=0.2), drain("C", "Z")],
            "chile",
            "desague_pendiente_max_pct",
        ),
        ([drain("C", "Z", recibe="Baño", pendiente=0.01, dn_mm=200)], "bolivia", "desague_tension_pa"),
        (
            [drain("C", "Z", recibe="Baño", pendiente=0.01, dn_mm=100, unidades=200)],
            "bolivia",
            "unidades_horizontal",
        ),
        (
            [drain("R", "C", 4, tipo="ramal", recibe="Baño"), drain("F", "C", 9), drain("C", "Z")],
            "chile",
            "sin_ventilar_inodoro_m",
        ),
    ],
)
def test_what_fails(tmp_path, reaches, country, rule):
    assert {
        name for name, _ in failures(designed(tmp_path, reaches, country=country, artefactos=BATHROOM))
    } == {rule}


def test_a_stack_keeps_one_size_and_its_vent_follows_the_table(tmp_path):
    stack = [drain(f"P{n}", f"P{n - 1}", 3, tipo="bajante", unidades=15) for n in (4, 3, 2, 1)]
    result = designed(tmp_path, [*stack, drain("P0", "Z")], country="bolivia", pisos=4)
    assert {row["dn_mm"] for row in result["tablas"]["tramos"] if row["tipo"] == "bajante"} == {
        75
    }  # up to 70 UD
    (vent,) = result["tablas"]["ventilaciones"]
    assert (vent["largo_m"], vent["dn_mm"], vent["largo_max_m"]) == (15.6, 50, 26)


@pytest.mark.parametrize("country", ["chile", "bolivia"])
@pytest.mark.parametrize(
    ("traffic", "cover"), [("peatonal", 0.3), ("vereda", 0.6), ("liviano", 0.8), ("pesado", 1.2)]
)
def test_a_collector_starts_at_the_cover_that_its_traffic_needs(tmp_path, country, traffic, cover):
    result = designed(
        tmp_path, [drain("B", "C", unidades=9, transito=traffic), drain("C", "Z")], country=country
    )
    assert rows(result)["B-C"]["recubrimiento_inicial_m"] == pytest.approx(cover)


def test_chambers_grow_with_their_depth(tmp_path):
    reaches = [drain("A", "B", unidades=9), drain("B", "C", radier_m=-1.5), drain("C", "Z", radier_m=-2.4)]
    chambers = designed(tmp_path, reaches)["tablas"]["camaras"]
    assert [(row["largo_m"], row["ancho_m"]) for row in chambers] == [(0.6, 0.6), (1, 0.7), (1.2, 0.75)]


@pytest.mark.parametrize(
    ("sub", "expected"),
    [
        (sewer([drain("C", "Z")], artefactos=BATHROOM), "Ningún tramo recibe a Baño"),
        (sewer([drain("C", "Z", recibe="Banio")], artefactos=BATHROOM), "¿Quiso decir «Baño»?"),
        (sewer([drain("C", "Z", unidades=9)], None), "Falta la cota del colector público"),
        (sewer([drain("C", "Z", unidades=9)], agua="AP"), "No hay un subproyecto de agua"),
        (sewer([drain("C", "Z", unidades=9)], desgrasador={}), "Ningún artefacto descarga grasas"),
        (on_site(fosa={}, planta={}), "a la vez"),
        (on_site(fosa={}, alternativas=[{"nombre": "X", "quitar": ["fosa"]}]), "Falta el tratamiento"),
        (on_site(fosa={}, pozo={}), "No se sabe cuánto absorbe el suelo"),
        (storm(area={"area_m2": 900, "canaleta_m": 30}), "Ninguna canaleta de la serie"),
        (storm({"retorno_anos": 10}), "No se sabe con qué lluvia"),
    ],
)
def test_what_is_refused(tmp_path, sub, expected):
    assert expected in " ".join(problems(write(tmp_path, sub, country="bolivia")))
