"""A project that someone else wrote cannot act beyond its own folder, and its text stays text."""

import html
import json
import os
from xml.etree import ElementTree

import openpyxl
import pytest

from sanidoc import api
from sanidoc.revisions.change_text import markdown

from support import append, edit, problems, sanidoc, text_of

pytestmark = pytest.mark.slow

TYPED = "Lote #3 {{ 7*7 }} $x$ *a* <b> & _c_ \\n `d` @e [f](g) <parte-0/> \"h\" 'i' -- ~ |"


def test_whatever_is_typed_is_printed_as_typed(huechupin, tmp_path):
    project, quoted = huechupin / "proyecto.yaml", json.dumps(TYPED)
    edit(project, "nombre: Sistema particular de agua potable", f"nombre: {quoted}")
    edit(project, "Mandante de ejemplo", quoted)
    edit(huechupin / "tramos.csv", ";E';", ";$x^$ *<b>&;")
    items = f"[{{codigo: x, descripcion: '=1+1', unidad: {quoted}, cantidad: 1, precio: 1, especificacion: {quoted}}}]"
    append(project, f"    textos: {{{quoted}: {quoted}}}\n    partidas: {items}\n")
    out = api.build(huechupin, tmp_path / "out").out
    for path in (*out.glob("AP/*.docx"), *out.glob("AP/HUE-AP-???.pdf")):
        assert TYPED.replace(" ", "") in text_of(path).replace(" ", ""), path.name
    assert "$x^$ *<b>&" in text_of(out / "AP/HUE-AP-MEM.pdf")
    assert TYPED in html.unescape((out / "index.html").read_text(encoding="utf-8"))
    assert "<b> &" not in (out / "index.html").read_text(encoding="utf-8")
    cells = [
        cell for row in openpyxl.load_workbook(out / "AP/HUE-AP-PRE.xlsx")["Presupuesto"].rows for cell in row
    ]
    assert [cell.data_type for cell in cells if cell.value in ("=1+1", TYPED)] == ["s", "s"]
    assert TYPED in "".join(ElementTree.parse(out / "AP/HUE-AP-PRE-programa.xml").getroot().itertext())
    concepts = [
        record for record in (out / "AP/HUE-AP-PRE.bc3").read_bytes().split(b"~") if record.startswith(b"C")
    ]
    assert {record.count(b"|") for record in concepts} == {7}


def test_a_name_cannot_leave_its_code_span_in_markdown():
    empty = {
        part: []
        for part in ("entradas", "resultados", "verificaciones", "cantidades", "costos", "documentos")
    }
    text = markdown(
        empty | {"desde": "a", "hasta": "b"},
        [{"subproyecto": "AP", "estado": "no_cumple", "texto": "`` x\n# y"}],
    )
    assert "- ``` AP `` x # y ```" in text


@pytest.mark.parametrize(
    "code", ["../fuera", "a/b", "'a\\b'", "..", "NUL", "com1.x", "'A.'", "C:", "envios", "PROYECTO"]
)
def test_a_code_that_is_no_safe_folder_name_is_refused(huechupin, code):
    edit(huechupin / "proyecto.yaml", "codigo: AP", f"codigo: {code}" if code != "C:" else "codigo: 'C:'")
    assert "(codigo)" in problems(huechupin)[0]


def test_two_codes_that_windows_takes_for_one_are_refused(huechupin):
    text = (huechupin / "proyecto.yaml").read_text(encoding="utf-8")
    append(huechupin / "proyecto.yaml", text.split("subproyectos:\n")[1].replace("codigo: AP", "codigo: ap"))
    assert "Windows" in problems(huechupin)[0]


@pytest.mark.parametrize("how", ["relative", "backslash", "absolute", "link"])
def test_nothing_outside_the_folder_is_read_unless_allowed(huechupin, how):
    outside = (huechupin / "tramos.csv").rename(huechupin.with_name("ajeno.csv"))
    if how == "link":
        if os.name == "nt":
            pytest.skip("links need a privilege on Windows")
        (huechupin / "tramos.csv").symlink_to(outside)
    else:
        typed = {"relative": "../ajeno.csv", "backslash": "..\\ajeno.csv", "absolute": str(outside)}[how]
        edit(huechupin / "proyecto.yaml", "tramos.csv", json.dumps(typed))
    assert "fuera de la carpeta" in problems(huechupin)[0]
    assert api.check(huechupin, allow_outside=True).passes


@pytest.mark.parametrize(
    "template",
    [
        "{{ tabla.__self__.__class__ }}",
        "{{ ''.__class__.__mro__ }}",
        "{{ sub.clear() }}",
        "{% include '../../secreto.txt' %}",
        "{{ figura('costs.number', 'x', 1) }}",
        "{{ imagen({'sha256': '../../../secreto.txt'}) }}",
        "{% if %}",
    ],
)
def test_a_projects_template_runs_in_the_sandbox(huechupin, template):
    huechupin.with_name("secreto.txt").write_text("secreto", encoding="utf-8")
    (huechupin / "plantillas/resumen").mkdir(parents=True)
    (huechupin / "plantillas/resumen/_marco.md.j2").write_text(f"Texto.\n{template}", encoding="utf-8")
    with pytest.raises(api.InputError, match=r"plantillas/resumen/_marco\.md\.j2, línea 2"):
        api.status(huechupin, huechupin.with_name("out"))


def test_a_link_in_the_outputs_is_not_followed_out_of_them(huechupin, tmp_path):
    if os.name == "nt":
        pytest.skip("links need a privilege on Windows")
    for name in ("out", "ajena"):
        (tmp_path / name).mkdir()
    (tmp_path / "out/AP").symlink_to(tmp_path / "ajena")
    assert sanidoc("build", huechupin, "--out", tmp_path / "out").returncode == 2
    assert not list((tmp_path / "ajena").iterdir())
