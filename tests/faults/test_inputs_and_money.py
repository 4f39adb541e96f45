"""Inputs that did nothing, and prices that could not be what was meant."""

import shutil

import pytest

from sanidoc import api

from buildings import reach, water, write
from faults.samples import checked, copied, rules
from support import ROOT, append, edit, text_of

EXTENDS = '{% extends "sanidoc/memoria/agua_domiciliaria.md.j2" %}\n'
HOUSE = water([reach("A", "B", artefacto="WC")])


def total(report):
    return report.results["AP"]["presupuesto"]["valores"]["total"]


def test_an_empty_key_asks_for_the_part_as_empty_braces_do(tmp_path):
    folder = copied("empty-key", tmp_path)
    blank = api.check(folder).results
    edit(folder / "proyecto.yaml", "hidroneumatico:\n", "hidroneumatico: {}\n")
    assert "volumen_hidroneumatico_l" in blank["AP"]["pumps"]["valores"]
    assert blank == api.check(folder).results


@pytest.mark.parametrize("key", ["medidor", "hidroneumatico"])
def test_an_empty_key_that_cannot_be_designed_is_left_out_with_a_warning(tmp_path, key):
    folder = write(tmp_path, HOUSE | {key: "EMPTY"})
    edit(folder / "proyecto.yaml", " EMPTY", "")
    (warning,) = [text for text in api.check(folder).input_warnings if "está vacío" in text]
    assert f"«{key}» no se usa" in warning and "proyecto.yaml, línea" in warning


@pytest.mark.slow
def test_text_outside_a_block_a_misspelt_block_and_a_misplaced_file_are_named(tmp_path):
    folder = copied("template-ignored", tmp_path)
    for report in (api.check(folder), api.build(folder, tmp_path / "out")):
        file, text, block = (warning for warning in report.input_warnings if "plantillas/" in warning)
        assert file.startswith("plantillas/demanda.md.j2: Ningún") and "memoria/agua/demanda.md.j2" in file
        assert text.startswith("plantillas/memoria/agua_domiciliaria.md.j2, línea 2: El texto")
        assert "línea 5: El bloque «conclusion» no se imprime. ¿Quiso decir «conclusiones»?" in block


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        (
            {"memoria/agua_domiciliaria.md.j2": EXTENDS + "{% block obras %}{{ super() }}x{% endblock %}"},
            None,
        ),
        (
            {
                "memoria/agua_domiciliaria.md.j2": EXTENDS
                + '{% block obras %}{% include "mio.md.j2" %}{% endblock %}',
                "mio.md.j2": "{% block nuevo %}x{% endblock %}",
            },
            None,
        ),
        ({"clausulas/artefacto.md.j2": "x", "comun/portada.md.j2": "x", ".DS_Store": ""}, None),
        ({"memoria/agua_domiciliaria.md": "x"}, "memoria/agua_domiciliaria.md.j2"),
        ({"memoria/planta_elevadora.md.j2": "x"}, "Ningún documento"),
        ({"indice/index.html.j2": "x"}, "Ningún documento"),
        ({"clausulas/artefato.md.j2": "x"}, "clausulas/artefacto.md.j2"),
        ({"clausulas/canaleta.md.j2": "x"}, "ningún subproyecto lleva su partida"),
        (
            {
                "memoria/_marco.md.j2": '{% extends "sanidoc/memoria/_marco.md.j2" %}{% block obras %}x{% endblock %}'
            },
            "Lo reemplaza otra plantilla",
        ),
    ],
)
@pytest.mark.slow
def test_a_template_is_named_only_if_nothing_prints_it(tmp_path, files, expected):
    folder = write(tmp_path, HOUSE)
    for name, text in files.items():
        (folder / "plantillas" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "plantillas" / name).write_text(text, encoding="utf-8")
    warnings = [text for text in api.check(folder).input_warnings if text.startswith("plantillas/")]
    assert [expected in text for text in warnings] == ([True] if expected else [])


def test_a_criterion_that_no_step_reads_is_named_with_its_line(tmp_path):
    folder = write(tmp_path, HOUSE | {"criterios": {"dren_ancho_m": 1}}, criterios={"utilidades_pct": 12})
    lines = (folder / "proyecto.yaml").read_text(encoding="utf-8").splitlines()
    line = next(index for index, text in enumerate(lines, 1) if "dren_ancho_m" in text)
    (warning,) = [text for text in api.check(folder).input_warnings if "criterio" in text]
    assert f"línea {line}," in warning and "«dren_ancho_m» no se usa" in warning


def test_a_percentage_typed_as_a_fraction_is_questioned(tmp_path):
    report = api.check(write(tmp_path, HOUSE, criterios={"gastos_generales_pct": 0.18}))
    assert any("0,18 es un valor poco habitual" in text for text in report.input_warnings)


def test_the_list_that_init_wrote_follows_the_budget_into_uf(tmp_path):
    folder = copied("pesos-read-as-uf", tmp_path)
    in_uf = api.check(folder)
    edit(folder / "proyecto.yaml", "moneda: UF, ", "")
    assert total(in_uf) == pytest.approx(total(api.check(folder)) / 39000, rel=0.002)
    assert in_uf.passes and all(
        row["dn_mm"] <= 25 for row in in_uf.results["AP"]["network"]["tablas"]["tramos"]
    )


@pytest.mark.parametrize(
    ("budget", "rule"),
    [
        (
            {"moneda": "UF", "valor_uf": 39000, "precios": [{"codigo": "gasfiter", "precio": 52000}]},
            "precio_desvio_max",
        ),
        ({"precios": [{"codigo": "gasfiter", "precio": 1.3}]}, "precio_desvio_max"),
        ({"precios": [{"codigo": "partida.artefacto.inodoro", "precio": 3.1}]}, "precio_desvio_max"),
        ({"valor_uf": 39.5}, "valor_uf_min"),
    ],
)
def test_a_price_in_another_currency_fails(tmp_path, budget, rule):
    assert rules(api.check(write(tmp_path, HOUSE, presupuesto=budget)), "no_cumple") == {rule}


@pytest.mark.slow
def test_the_memoria_and_the_budget_say_that_the_total_is_implausible(tmp_path):
    folder = write(tmp_path / "p", HOUSE, presupuesto={"precios": [{"codigo": "gasfiter", "precio": 1.3}]})
    api.build(folder, tmp_path / "out")
    assert "El diseño no cumple" in text_of(tmp_path / "out" / "AP" / "P-AP-MEM.docx")
    assert "El total no es verosímil" in text_of(tmp_path / "out" / "AP" / "P-AP-PRE.docx")


@pytest.mark.parametrize(
    ("row", "rule"),
    [
        ({"codigo": "gasfiter", "precio": 52000, "unidad": "jornada"}, None),
        ({"codigo": "gasfiter", "precio": 9000, "unidad": "hora"}, "unidad_del_precio"),
        ({"codigo": "gasfiter", "precio": 520000}, "precio_poco_habitual"),
        ({"codigo": "gasfiter", "precio": 0}, "precio_nulo"),
        ({"codigo": "tubo.cobre_l", "precio": 5000}, "precio_sin_uso"),
    ],
)
def test_a_doubtful_price_is_a_warning(tmp_path, row, rule):
    report = api.check(write(tmp_path, HOUSE, presupuesto={"precios": [row]}))
    assert [found["regla"] for found in report.results["AP"]["presupuesto"]["avisos"]] == (
        [rule] if rule else []
    )


def test_own_items_are_compared_with_the_list_and_with_the_rest_of_the_budget(tmp_path):
    item = {"codigo": "caseta", "descripcion": "Caseta", "unidad": "gl", "cantidad": 1, "precio": 900000}
    sub = HOUSE | {"partidas": [item]}
    in_uf = api.check(write(tmp_path / "a", sub, presupuesto={"moneda": "UF", "valor_uf": 39000}))
    listed = api.check(
        write(tmp_path / "b", sub, presupuesto={"precios": [{"codigo": "caseta", "precio": 8}]})
    )
    assert rules(in_uf, "no_cumple") == {"partida_propia_desmesurada"}
    assert {"precio_repetido", "precio_poco_habitual"} <= rules(listed, "aviso")


def test_an_invented_price_does_not_win_against_a_real_one():
    reaches = checked("mixed-prices").results["AP"]["network"]["tablas"]["tramos"]
    assert {row["tramo"]: row["dn_mm"] for row in reaches}["A-B"] == 20


def test_a_justified_element_that_does_not_fail_is_named(tmp_path):
    folder = write(tmp_path, water([reach("A", "B", artefacto="WC")], pressure=3))
    rule = next(iter(rules(api.check(folder), "no_cumple")))
    append(
        folder / "proyecto.yaml",
        f"  justificaciones: [{{regla: {rule}, elementos: [B, Q], texto: Existente.}}]\n",
    )
    texts = [row["texto"] for row in api.check(folder).findings if row["regla"] == "justificacion_sin_uso"]
    assert len(texts) == 1 and "nombra a Q," in texts[0]


@pytest.mark.parametrize(
    "condition",
    [
        '"presion_mn" in network.valores',
        "network.valores.presion_mn is defined",
        'network.valores.get("presion_mn")',
        'network.valores["presion_mn"] is defined',
        '"presion_mn" in v',
        "t.presion_mn is defined",
        "network.tablas.tramos[0].presion_mn is defined",
    ],
)
def test_a_condition_on_a_name_that_no_result_has_is_named(tmp_path, condition):
    folder = write(tmp_path, HOUSE)
    (folder / "plantillas/memoria").mkdir(parents=True)
    text = EXTENDS + "{% block obras %}{% set v = network.valores %}{% for t in network.tablas.tramos %}"
    text += f"{{% if {condition} %}}x{{% endif %}}{{% endfor %}}{{% endblock %}}"
    (folder / "plantillas/memoria/agua_domiciliaria.md.j2").write_text(text, encoding="utf-8")
    (warning,) = [text for text in api.check(folder).input_warnings if text.startswith("plantillas/")]
    assert "línea 2: «network." in warning and "no tiene «presion_mn»" in warning


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ('"TK/tanks" in externos', "«externos» no tiene «TK/tanks»"),
        ("netwrk is defined", "¿Quiso decir «network»?"),
        ('"presion_minima_mca" in demand.valores', "«demand.valores» no tiene «presion_minima_mca»"),
    ],
)
def test_a_condition_on_the_wrong_result_is_named(tmp_path, condition, expected):
    folder = write(tmp_path, HOUSE)
    (folder / "plantillas/memoria").mkdir(parents=True)
    text = EXTENDS + f"{{% block obras %}}{{% if {condition} %}}x{{% endif %}}{{% endblock %}}"
    (folder / "plantillas/memoria/agua_domiciliaria.md.j2").write_text(text, encoding="utf-8")
    (warning,) = [text for text in api.check(folder).input_warnings if text.startswith("plantillas/")]
    assert expected in warning


@pytest.mark.slow
def test_copies_of_the_bundled_templates_ask_for_no_unknown_name(tmp_path):
    folder = write(tmp_path, HOUSE)
    shutil.copytree(ROOT / "templates" / "memoria", folder / "plantillas" / "memoria")
    assert [text for text in api.check(folder).input_warnings if "no tiene «" in text] == []
