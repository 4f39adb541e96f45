"""A project's copies of release 1's templates still build, and are named where they are out of date."""

import shutil

import pytest
from jinja2 import nodes

from sanidoc import api
from sanidoc.build.own_templates import bundled
from sanidoc.build.stale_templates import SUPERSEDED_WORDS, stale_copies
from sanidoc.render.figures import make_plot
from sanidoc.render.templating import clause_templates, template

from support import ROOT, read_json

pytestmark = pytest.mark.slow
RELEASED = set(read_json(ROOT / "tests/released/release_1.json")["templates"])
CLAUSE = "clausulas/planta_bomba.md.j2"
OLD_CLAUSE = (
    "Cada bomba dará {{ pumps.valores.q_diseno_l_s | n }} L/s a {{ pumps.valores.altura_total_m | n }} m."
)


def test_no_bundled_template_asks_a_released_file_for_what_an_old_copy_lacks():
    extended = [
        source for name, source in bundled().items() if "/_" in name and source.tree.find(nodes.Block)
    ]
    imports = [node for source in extended for node in source.tree.find_all(nodes.Import)]
    files = {node.target: node.template.value for node in imports}
    asked = set()
    for source in bundled().values():
        here = files | {node.target: node.template.value for node in source.tree.find_all(nodes.Import)}
        asked |= {
            (here[node.node.name], node.attr)
            for node in source.tree.find_all(nodes.Getattr)
            if isinstance(node.node, nodes.Name) and node.node.name in here
        }
        asked |= {
            (node.template.value, name)
            for node in source.tree.find_all(nodes.FromImport)
            for name in node.names
        }
    assert len(asked) > 20
    lacking = [
        (file, name)
        for file, name in asked
        if file in RELEASED and not {f"{file} macro {name}", f"{file} variable {name}"} & RELEASED
    ]
    assert lacking == []


def test_an_old_copy_of_a_corrected_clause_is_named_by_check(tmp_path):
    shutil.copy(ROOT / "tests/small/planta.yaml", tmp_path / "proyecto.yaml")
    (tmp_path / "plantillas/clausulas").mkdir(parents=True)
    (tmp_path / "plantillas" / CLAUSE).write_text(OLD_CLAUSE, encoding="utf-8")
    (warning,) = api.check(tmp_path).input_warnings
    assert warning.startswith(f"plantillas/{CLAUSE}") and "altura_parada_m" in warning


@pytest.mark.parametrize("text", ["Según la ficha del mandante.", OLD_CLAUSE + "{# sanidoc: revisada #}"])
def test_the_projects_own_text_and_a_reviewed_copy_are_not(text):
    assert list(stale_copies({CLAUSE: text})) == []


@pytest.mark.parametrize(
    ("name", "more"),
    [
        (CLAUSE, "{# Revisada en marzo #}"),
        (CLAUSE, " Lleva {{ pumps.tablas.ventosas | length }} ventosas."),
        ("oficina/bomba.md.j2", ""),
    ],
)
def test_a_copy_is_known_with_a_comment_a_sentence_more_or_another_name(name, more):
    (problem,) = stale_copies({name: OLD_CLAUSE + more})
    assert "altura_parada_m" in problem.message


def test_a_copy_that_keeps_a_superseded_sentence_is_named():
    own = {
        name: f"Texto anterior: {words.replace(' ', chr(10), 1)}." for name, words in SUPERSEDED_WORDS.items()
    }
    assert len(list(stale_copies(own))) == len(own)


def test_fresh_copies_are_not():
    paths = {name: ROOT / "templates" / name for name in bundled()}
    texts = {name: path.read_text(encoding="utf-8") for name, path in paths.items() if path.is_file()}
    texts |= clause_templates()
    assert list(stale_copies(texts | {f"oficina/{name}": text for name, text in texts.items()})) == []


@pytest.mark.parametrize(("inside", "stale"), [("", 1), ("{{ super() }}", 0)])
def test_a_block_is_stale_only_if_it_replaces_the_bundled_one(inside, stale):
    name = "memoria/agua_domiciliaria.md.j2"
    block = f'{{% block calculo %}}{inside}{{% include "memoria/agua/red.md.j2" %}}{{% endblock %}}'
    assert len(list(stale_copies({name: f'{{% extends "sanidoc/{name}" %}}{block}'}))) == stale


def test_por_regla_keeps_the_keys_that_a_template_added():
    checks = api.check(ROOT / "config/huechupin").results["AP"]["network"]["verificaciones"]
    text = "{{ (checks | legibles | por_regla | first).texto_estado }}"
    assert template("x.md.j2", {"x.md.j2": text}).render(checks=checks) == "Cumple"


def test_a_templates_own_check_needs_no_name():
    own = {
        "elemento": "A",
        "valor": 3,
        "limite": 2,
        "estado": "cumple",
        "descripcion": "Tapada",
        "sentido": "min",
    }
    own |= {"unidad": "m", "decimales": 1, "fuente": "Mandante"}
    text = "{{ ([own] | legibles | first).texto_valor }}"
    assert template("x.md.j2", {"x.md.j2": text}).render(own=own) == r"3\,0 m"


def test_a_figure_asks_a_template_only_for_the_keys_that_it_reads():
    curve = [{"dia": 10, "avance_pct": 40}, {"dia": 20, "avance_pct": 100}]
    (line,) = make_plot("costs.spending", {"tablas": {"gasto": curve}}).marks
    assert (line.x, line.y) == ([0, 10, 20], [0, 40, 100])
    with pytest.raises(ValueError, match="les falta «avance_pct»"):
        make_plot("costs.spending", {"tablas": {"gasto": [{"dia": 10}]}})


def test_a_plan_is_coloured_by_a_key_that_the_template_added():
    network = api.check(ROOT / "tests/faults/cases/tank-outlet").results["AP"]["network"]
    for node in network["tablas"]["nudos"]:
        node["copia_m"] = node["cota_m"]
    assert make_plot("town_water.plan", network, "copia_m", "m") == make_plot(
        "town_water.plan", network, "cota_m", "m"
    )
