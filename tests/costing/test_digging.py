"""Trenches, pits and concrete, measured again by geometry."""

import math

import numpy as np
import pytest
from costing.stages import HDPE_200, PIPE, details, measured, warnings

from sanidoc.calculation.works import Item, Pipe, Structure
from sanidoc.core.errors import DesignError
from sanidoc.costing.quantities.measure import Ceded
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.sections.budget import OwnItem

SET_UP = {"instalacion_faenas": 1, "aseo_final": 1}


def near(expected):
    return pytest.approx(expected, abs=1e-3, rel=1e-6)


def earthworks(quantities):
    return {code: amount for code, amount in details(quantities).items() if not code.startswith(PIPE)}


def paved(kind, broken, relaid=None):
    return {f"rotura_pavimento.{kind}": broken, f"reposicion_pavimento.{kind}": relaid or broken}


@pytest.mark.parametrize(
    ("dn", "extra", "first", "last"), [(200, 0.6, 1.2, 4.3), (630, 0.9, 2.9, 0.17), (250, 0.6, 2.4, 3.1)]
)
def test_a_trench_summed_slice_by_slice(dn, extra, first, last):
    length, outer, water = 73.5, dn / 1000, 2.85
    pipe = Pipe(PIPE, "T", PipeCatalogue().find("HDPE PN10", dn), length, first, last)
    found = measured(pipe, napa_m=water, pavimento="asfalto")
    cover = first + (last - first) * (np.arange(400_000) + 0.5) / 400_000
    depth, width, tube = cover + outer + 0.1, outer + extra, length * math.pi * outer**2 / 4

    def volume(heights):
        return length * width * heights.mean()

    bands = {
        f"excavacion_zanja.suelo_semiduro_de_{top}_a_{top + 2}_m": volume(np.clip(depth - top, 0, 2))
        for top in (0, 2, 4)
        if depth.max() > top
    }
    selected, common = volume(outer + np.minimum(cover, 0.3)) - tube, volume(np.maximum(cover - 0.3, 0))
    bed = length * width * 0.1
    assert earthworks(found) == pytest.approx(
        SET_UP
        | bands
        | paved("calzada_de_asfalto", length * (width + 0.4))
        | {
            "cama_arena": bed,
            "relleno_seleccionado": selected,
            "relleno_comun": common,
            "retiro_excedentes": 0.1 * volume(depth) + 1.1 * (bed + tube),
            "entibacion": 2 * length * np.where(depth > 2, depth, 0).mean(),
            "agotamiento": length * (depth > water).mean(),
        },
        abs=2e-3,
    )
    (row,) = found["tablas"]["zanjas"]
    assert (row["profundidad_m"], row["recubrimiento_m"]) == near((depth.mean(), min(first, last)))
    totals = {"excavacion_m3": volume(depth), "cama_m3": bed, "tubo_m3": tube, "estructura_m3": 0}
    assert found["valores"] == near(
        totals | {"relleno_seleccionado_m3": selected, "relleno_comun_m3": common}
    )
    balance = [row["volumen_m3"] for row in found["tablas"]["balance"]]
    assert balance == pytest.approx([bed, selected, common, tube, volume(depth)], abs=0.03)


def test_each_band_is_priced_for_the_depth_of_its_bottom():
    rows = measured(Pipe(PIPE, "T", HDPE_200, 10, 4.2, 4.2))["tablas"]["partidas"]
    assert [row["tamano"] for row in rows if row["partida"] == "excavacion_zanja"] == [2, 4, 6]


def test_rock_is_hauled_away_and_needs_no_shoring():
    """37 m, 0.8 m wide and 2.7 m deep; and 7 connections of 5 × 0.6 × 1.2 m under a pavement."""
    found = details(
        measured(
            Pipe(PIPE, "T", HDPE_200, 37, 2.4, 2.4),
            Item("ap_arranque", "N", 7),
            clase_suelo="roca",
            elementos=[{"elemento": "N", "pavimento": "vereda"}],
        )
    )
    dug, houses = 37 * 0.8 * 2.7, 7 * 5 * 0.6 * 1.2
    assert "entibacion" not in found
    assert found["roca_conexiones"] == near(houses)
    assert found["retiro_excedentes"] == near(1.4 * (dug + houses))
    assert found["material_emprestito"] == near(dug - 37 * (0.8 * 0.1 + math.pi * 0.1**2) + houses)
    assert found["rotura_pavimento.vereda_de_hormigon"] == near(7 * 5 * (0.6 + 0.4))


def test_an_impossible_depth_is_refused():
    with pytest.raises(DesignError, match="600,3 m"):
        measured(Pipe(PIPE, "T", HDPE_200, 10, 1, 600))


def test_three_buried_boxes():
    """Inside 2.3 × 1.4 × 1.7 m, with the floor 2.45 m down: walls and floor of 0.2, a slab of 0.15."""
    box = Structure("Fosa", "rectangular", 2.3, 1.4, 1.7, 2.45, cantidad=3)
    found = measured(box, napa_m=1.9, pavimento="hormigon")
    outside, pit, depth = 2.7 * 1.8, 3.5 * 2.6, 2.45 + 0.2 + 0.05
    concrete = 2 * (2.7 + 1.4) * 0.2 * 1.7 + outside * (0.2 + 0.15)
    displaced = outside * (0.05 + 0.2 + 1.7 + 0.15)
    each = paved("calzada_de_hormigon", 3.9 * 3.0) | {
        "emplantillado": outside * 0.05,
        "hormigon": concrete,
        "acero_refuerzo": 80 * concrete,
        "moldaje": 2 * (2.7 + 1.8) * 2.05 + 2 * (2.3 + 1.4) * 1.7 + 2.3 * 1.4,
        "excavacion_estructura.suelo_semiduro_de_0_a_2_m": pit * 2,
        "excavacion_estructura.suelo_semiduro_de_2_a_4_m": pit * (depth - 2),
        "relleno_comun": pit * depth - displaced,
        "retiro_excedentes": 0.1 * pit * depth + 1.1 * displaced,
        "entibacion": 2 * (3.5 + 2.6) * depth,
        "agotamiento_estructura": pit * (depth - 1.9),
    }
    assert details(found) == near(SET_UP | {code: 3 * amount for code, amount in each.items()})
    totals = [found["valores"][key] for key in ("excavacion_m3", "estructura_m3", "relleno_comun_m3")]
    assert totals == near([3 * pit * depth, 3 * displaced, 3 * (pit * depth - displaced)])


def disc(diameter):
    return math.pi * diameter**2 / 4


def test_two_round_tanks_that_stand_out_of_the_rock():
    tank = Structure("TK", "circular", 5.3, 5.3, 3.6, 1.9, muro_m=0.3, fondo_m=0.35, losa_m=0.12, cantidad=2)
    found = details(measured(tank, clase_suelo="roca", pavimento="asfalto", napa_m=2.4))
    depth = 1.9 + 0.35 + 0.05
    assert found["hormigon"] == near(2 * (math.pi * 5.6 * 0.3 * 3.6 + disc(5.9) * 0.47))
    assert found["moldaje"] == near(2 * (math.pi * (5.9 * 4.07 + 5.3 * 3.6) + disc(5.3)))
    assert found["material_emprestito"] == near(2 * (disc(6.7) - disc(5.9)) * depth)
    assert found["retiro_excedentes"] == near(2 * 1.4 * disc(6.7) * depth)
    assert found["rotura_pavimento.calzada_de_asfalto"] == near(2 * disc(7.1))
    assert found["reposicion_pavimento.calzada_de_asfalto"] == near(2 * (disc(7.1) - disc(5.9)))
    assert not {"entibacion", "agotamiento_estructura"} & set(found)


@pytest.mark.parametrize(("depth", "paved_over"), [(1.6, True), (1.55, False)])
def test_a_chamber_flush_with_the_street_counts_its_slab_in_its_height(depth, paved_over):
    found = details(
        measured(Structure("C", "rectangular", 1.3, 1.3, 1.6, depth, a_ras=True), pavimento="vereda")
    )
    assert found["hormigon"] == near(1.7**2 * 1.8 - 1.3**2 * 1.45)
    assert found["reposicion_pavimento.vereda_de_hormigon"] == near(2.9**2 - (0 if paved_over else 1.7**2))
    assert "entibacion" not in found


def test_a_manhole_with_a_cone():
    """A body of 1.3 m narrows over 0.6 m to a chimney of 0.6 m, which is 0.4 m high."""
    found = measured(Structure("C", "circular", 1.3, 1.3, 2.7, 2.7, a_ras=True, cono=True))

    def solid(body, neck):
        apex = 0.6 * body / (body - neck)  # the whole cone's height, less that of the one cut off
        return disc(body) * 1.7 + (disc(body) * apex - disc(neck) * (apex - 0.6)) / 3 + disc(neck) * 0.4

    def skin(body, neck):
        return math.pi * (body * 1.7 + (body + neck) / 2 * math.hypot(0.6, 0.35) + neck * 0.4)

    assert details(found)["hormigon"] == near(solid(1.7, 1.0) - solid(1.3, 0.6) + disc(1.7) * 0.2)
    assert details(found)["moldaje"] == near(skin(1.7, 1.0) + skin(1.3, 0.6) + math.pi * 1.7 * 0.2)
    assert found["valores"]["estructura_m3"] == near(solid(1.7, 1.0) + disc(1.7) * 0.25)


def test_a_raised_tank_is_not_dug_in():
    found = measured(Structure("TK", "rectangular", 2, 2, 2, -6), clase_suelo="blando")
    assert set(details(found)) == {*SET_UP, "hormigon", "moldaje", "acero_refuerzo"}
    assert "terreno_sin_excavacion" in warnings(found)


TWO_STRETCHES = Pipe(PIPE, "T", HDPE_200, 30, 1, 1), Pipe(PIPE, "T", HDPE_200, 50, 1, 1)


@pytest.mark.parametrize(("ceded", "left"), [((12, 7), 61), ((None,), 0)])
def test_paving_that_a_third_party_takes_is_left_out(ceded, left):
    claims = [Ceded(elemento="T", largo_m=length, tercero="V") for length in ceded]
    found = details(measured(*TWO_STRETCHES, ceded=claims, pavimento="asfalto"))
    assert found.get("rotura_pavimento.calzada_de_asfalto", 0) == near(left * 1.2)


def test_no_more_paving_is_ceded_than_there_is():
    with pytest.raises(DesignError, match="más pavimento"):
        measured(*TWO_STRETCHES, ceded=[Ceded(elemento="T", largo_m=81, tercero="V")])


@pytest.mark.parametrize(("length", "size"), [(3, 20), (31, 31 + 2 * 1.5 * 1.2 * 1.4)])
def test_the_site_set_up_grows_with_the_works(length, size):
    works = Pipe(PIPE, "T", HDPE_200, length), Structure("C", "rectangular", 1.5, 1.2, 1.4, cantidad=2)
    assert measured(*works)["tablas"]["partidas"][0]["tamano"] == near(size)


def test_partidas_are_numbered_by_chapter_clause_and_variant():
    own = [OwnItem(codigo="cama_arena", descripcion="Arena", unidad="m3", cantidad=2.25)]
    found = measured(Pipe(PIPE, "T", HDPE_200, 10, 2.2, 2.2), own=own)
    rows = found["tablas"]["partidas"]
    assert [row["item"] for row in rows if row["partida"] == "excavacion_zanja"] == ["2.1.1", "2.1.2"]
    assert [(row["item"], row["cantidad"]) for row in (rows[0], rows[-1])] == [("1.1", 1), ("4.1", 2.25)]
    assert "partida_repetida" in warnings(found)
