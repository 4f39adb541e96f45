"""From a subproject to its steps, with its costing and its alternatives."""

from sanidoc import api

from buildings import on_site, reach, water, write
from support import problems

FIELD = {"fosa": {}, "infiltracion": {"tasa_l_m2_dia": 80}}


def test_an_alternative_gives_what_the_same_design_gives_as_the_base(tmp_path):
    pit = {"nombre": "Con pozo", "quitar": ["drenes"], "pozo": {}}
    both = api.check(write(tmp_path / "a", on_site(**FIELD, drenes={}, alternativas=[pit]))).results["AS"]
    alone = api.check(write(tmp_path / "b", on_site(**FIELD, pozo={}))).results["AS"]
    for stage in ("septic", "drains", "cubicaciones", "presupuesto"):
        assert both[f"alternativa_1_{stage}"] == alone[stage]
    assert both["drains"] != alone["drains"]


def test_only_a_project_with_several_budgets_has_a_total(tmp_path):
    sewer = on_site(**FIELD, drenes={})
    assert list(api.check(write(tmp_path / "a", sewer)).results) == ["AS"]
    results = api.check(write(tmp_path / "b", water([reach("A", "B", artefacto="WC")]), sewer)).results
    (whole,) = results.keys() - {"AP", "AS"}
    totals = [results[code]["presupuesto"]["valores"]["total"] for code in ("AP", "AS")]
    assert results[whole]["totales"]["valores"]["total"] == sum(totals)


def test_a_misspelt_kind_is_refused_with_the_nearest(tmp_path):
    (problem,) = problems(write(tmp_path, on_site() | {"tipo": "alcantarillado_partcular"}))
    assert "desconocido" in problem and "alcantarillado_particular" in problem
