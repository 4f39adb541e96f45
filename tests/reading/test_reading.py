"""Files as people save them give the clean file's result, or a message that names the cause."""

import csv
import datetime
import io
import zipfile
from functools import cache

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sanidoc import api
from sanidoc.core.files import EXAMPLES
from sanidoc.core.spanish import fold
from sanidoc.kinds import model_for
from sanidoc.reading import limits
from sanidoc.reading.binding import Binder
from sanidoc.reading.fields import shapes
from sanidoc.reading.folder import Folder
from sanidoc.reading.model import inner_first
from sanidoc.reading.nodes import Cell
from sanidoc.reading.project_file import read_project
from sanidoc.reading.review import Review
from sanidoc.reading.scalars import NUMERIC

import forms
from support import append, edit, example, libreoffice, needs_libreoffice, problems

pytestmark = pytest.mark.slow

HEADER = ["desde", "hasta", "largo_m", "cota_m", "material", "dn_mm", "artefacto"]
ROWS = [["A", "B", 10.0, 0.0, "PVC", 32.0, None], ["B", "C", 1.5, 1.0, "PVC", 20.0, "Baño lluvia"]]


@cache
def example_tables():
    """One table of each kind that the examples have, as its model and its first rows."""
    found = {}
    for path in sorted(EXAMPLES.glob("*/proyecto.yaml")):
        for row in inner_first(read_project(Folder(path.parent), model_for)[0]):
            if row.place().file.endswith(".csv") and type(row) not in found:
                text = (path.parent / row.place().file).read_text(encoding="utf-8-sig")
                header, *body = list(csv.reader(io.StringIO(text), delimiter=";"))[:12]
                numeric = [shapes(type(row))[fold(name)].kind in NUMERIC for name in header]
                typed = [
                    [
                        float(v.replace(",", ".")) if v and n else v or None
                        for v, n in zip(r, numeric, strict=True)
                    ]
                    for r in body
                ]
                found[type(row)] = [header, *typed]
    return found


def bound(folder, model, data):
    (folder / "tabla").write_bytes(data)
    review = Review(Folder(folder))
    rows = Binder(review, {}, None, None).table(
        model, Cell("tabla", model.model_construct().place()), "tabla"
    )
    assert review.errors == []
    return [row.model_dump() for row in rows]


def test_each_form_of_each_kind_of_table_reads_as_the_clean_one(tmp_path):
    assert len(example_tables()) >= 8
    for model, table in example_tables().items():
        clean = bound(tmp_path, model, forms.written(table, forms.Form()))
        assert len(clean) == len(table) - 1
        for form in forms.one_change_each():
            assert bound(tmp_path, model, forms.written(table, form)) == clean, (model.__name__, form)
        for name, saved in forms.SAVED.items():
            text = forms.written(table, forms.Form()).decode()
            assert bound(tmp_path, model, saved(text)) == clean, (model.__name__, name)


options = {name: st.sampled_from(values) for name, values in (forms.TEXT_FORMS | forms.LAYOUTS).items()}
any_form = st.builds(forms.Form, container=st.sampled_from(forms.CONTAINERS), **options)
names = st.sampled_from(["01", "1.10", "NA", "NO", "E'", "1,5", "Ñ 2", "null", "1e3", "true", 'N"', "Total"])


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return example("huechupin", tmp_path_factory.mktemp("forms") / "obra")


def network(folder, data):
    (folder / "tramos.csv").write_bytes(data)
    return api.check(folder).results["AP"]["network"]


@settings(max_examples=60)
@given(any_form, st.lists(names, min_size=1, max_size=5, unique=True), st.data())
def test_a_random_project_in_a_random_form_gives_one_result(scratch, form, nodes, data):
    lengths = st.integers(1, 2_000_000).map(lambda millimetres: millimetres / 1000)
    rows = [
        [
            data.draw(st.sampled_from(["A", *nodes[:index]])),
            node,
            data.draw(lengths),
            0.0,
            "PVC",
            32.0,
            "Baño lluvia",
        ]
        for index, node in enumerate(nodes)
    ]
    result = network(scratch, forms.written([HEADER, *rows], form))
    assert result == network(scratch, forms.written([HEADER, *rows], forms.Form()))
    assert {row["hasta"]: row["largo_m"] for row in result["tablas"]["tramos"]} == {
        row[1]: row[2] for row in rows
    }


@pytest.mark.parametrize("encoding", forms.TEXT_FORMS["encoding"])
@pytest.mark.parametrize("newline", forms.TEXT_FORMS["newline"])
def test_the_project_file_in_any_encoding_and_with_decimal_commas(huechupin, encoding, newline):
    clean, path = read_project(Folder(huechupin), model_for)[0].model_dump(), huechupin / "proyecto.yaml"
    text = path.read_text(encoding="utf-8").replace("0.40", "40 %").replace("0.35", "0,35")
    text = (
        text.replace("cloracion:", "Cloración :")
        .replace("tipo: pozo", "tipo: POZO")
        .replace("tramos.csv", "Tramos.CSV")
    )
    path.write_bytes(text.replace("\n", newline).encode(encoding))
    assert read_project(Folder(huechupin), model_for)[0].model_dump() == clean


def table(folder, *changes):
    rows = [list(row) for row in ROWS]
    for line, column, value in changes:
        rows[line][HEADER.index(column)] = value
    (folder / "tramos.csv").write_bytes(forms.written([HEADER, *rows], forms.Form()))


def reaches(folder):
    return api.check(folder).results["AP"]["network"]["tablas"]["tramos"]


@pytest.mark.parametrize(
    ("other", "declared", "length"),
    [("1,5", "", 1250), ("1.5", "", 1.25), ("2", "coma", 1250), ("2", "punto", 1.25)],
)
def test_the_whole_file_or_a_declaration_decides_what_1_250_is(huechupin, other, declared, length):
    table(huechupin, (0, "largo_m", "1.250"), (1, "largo_m", other))
    append(huechupin / "proyecto.yaml", f"decimal: {declared}\n")
    assert reaches(huechupin)[0]["largo_m"] == length


def test_a_number_that_could_be_either_is_refused(huechupin):
    table(huechupin, (0, "largo_m", "1.250"), (1, "largo_m", "2"))
    (message,) = problems(huechupin)
    assert "línea 2, columna 3" in message
    assert "decimal: coma" in message


@pytest.mark.parametrize(
    ("material", "typed", "dn"),
    [("Cobre", '1/2"', 13), ("PVC", "½ pulg", 20), ("PP", '1 1/4"', 40), ("PVC", "25 mm", 25)],
)
def test_diameters_in_inches_follow_the_material(huechupin, material, typed, dn):
    table(huechupin, (1, "material", material), (1, "dn_mm", typed))
    assert reaches(huechupin)[1]["dn_mm"] == dn


@pytest.mark.parametrize(
    ("column", "typed", "cause"),
    [
        ("largo_m", "#¡REF!", "contiene el error"),
        ("hasta", "#N/D", "contiene el error"),
        ("largo_m", "nan", "contiene el error"),
        ("hasta", "nan", "contiene el error"),
        ("largo_m", "inf", "no es un número"),
        ("largo_m", "150 cm", "no es un número"),
        ("largo_m", "1e300", "fuera de toda escala"),
        ("hasta", "01-feb", "fecha"),
        ("dn_mm", '7/8"', "no tiene un diámetro"),
    ],
)
def test_a_bad_cell_is_named_by_file_row_and_column(huechupin, column, typed, cause):
    table(huechupin, (1, column, typed))
    message = next(message for message in problems(huechupin) if cause in message)
    assert message.startswith(f"tramos.csv, línea 3, columna {HEADER.index(column) + 1}")


def test_a_repeated_row_or_key_is_refused(huechupin):
    append(huechupin / "proyecto.yaml", "      contacto_min: 45\n")
    (huechupin / "tramos.csv").write_bytes(forms.written([HEADER, *ROWS, ROWS[1]], forms.Form()))
    key, row = problems(huechupin)
    assert "«contacto_min» está repetida" in key
    assert row.startswith("tramos.csv, línea 4, columna 1: La fila está repetida")


def test_an_implausible_value_is_a_warning(huechupin):
    edit(huechupin / "tramos.csv", "A;B;26;0;PVC;32", "A;B;26;0;PVC;3200")
    (warning,) = api.check(huechupin).input_warnings
    assert warning.startswith("tramos.csv, línea 2, columna 6 (dn_mm): 3.200 es un valor poco habitual")


def test_text_that_yaml_would_cut_at_a_hash_is_refused(huechupin):
    edit(huechupin / "proyecto.yaml", "nombre: Sistema particular de agua potable", "nombre: Lote #3")
    assert "comillas" in problems(huechupin)[0]


def set_cell(address, value, number_format="General"):
    def change(sheet):
        sheet[address] = value
        sheet[address].number_format = number_format

    return change


FAULTS = {
    "contiene el error": set_cell("G3", "=1/0"),
    "fecha": set_cell("B3", datetime.date(2026, 2, 1), "d-mmm"),
    "combinada": lambda sheet: sheet.merge_cells("E2:E3"),
}


def test_a_formula_with_no_stored_value_is_refused(huechupin):
    (huechupin / "tramos.csv").write_bytes(forms.as_xlsx([HEADER, *ROWS], change=set_cell("C3", "=1+1")))
    assert problems(huechupin)[0].startswith(
        "tramos.csv#Sheet, línea 3, columna 3 (largo_m): La celda tiene una fórmula"
    )


@needs_libreoffice
@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_workbooks_that_a_spreadsheet_saved(huechupin, tmp_path, suffix):
    def sound(sheet):
        for change in (
            set_cell("B2", 1, "00"),
            set_cell("A3", 1, "00"),
            set_cell("B3", 1.1, "0.00"),
            set_cell("C3", "=3/2"),
            set_cell("G2", '=""'),
        ):
            change(sheet)

    books = []
    for index, change in enumerate([sound, *FAULTS.values()]):
        books.append(tmp_path / f"libro{index}.xlsx")
        books[-1].write_bytes(forms.as_xlsx([HEADER, *ROWS], change=change))
    good, *bad = libreoffice(books, suffix, tmp_path / "saved")
    found = network(huechupin, good.read_bytes())["tablas"]["tramos"]
    assert [(row["hasta"], row["largo_m"]) for row in found] == [("01", 10), ("1.10", 1.5)]
    for cause, book in zip(FAULTS, bad, strict=True):
        (huechupin / "tramos.csv").write_bytes(book.read_bytes())
        assert any(cause in message and "línea 3" in message for message in problems(huechupin)), cause


def test_a_cell_formatted_as_a_percentage_is_read_as_it_is_shown():
    from sanidoc.core.errors import Place
    from sanidoc.reading.scalars import convert
    from sanidoc.reading.workbooks.cells import cell_of

    shown = cell_of(0.03, "0.0%", Place())
    assert (convert(shown, float, "pendiente_pct", None), convert(shown, float, "pendiente", None)) == (
        3,
        0.03,
    )


@pytest.mark.parametrize("name", sorted(path.name for path in EXAMPLES.iterdir()))
def test_init_writes_the_tables_as_one_workbook_that_reads_the_same(name, tmp_path):
    api.init(tmp_path, example=name, workbook=True)
    assert {path.name for path in tmp_path.rglob("*.csv")} == {"precios.csv"}
    ours, clean = (read_project(Folder(folder), model_for)[0] for folder in (tmp_path, EXAMPLES / name))
    assert [sub.model_dump() for sub in ours.subproyectos] == [sub.model_dump() for sub in clean.subproyectos]
    if name == "huechupin":
        sheet = openpyxl.load_workbook(tmp_path / "tablas.xlsx")["tramos"]
        assert all(cell.comment.text for cell in sheet[1])
        assert len(sheet.data_validations.dataValidation) >= 2


@settings(max_examples=250)
@given(st.sampled_from(["proyecto.yaml", *forms.CONTAINERS]), forms.damage)
def test_random_damage_gives_a_result_or_a_refusal(scratch, kind, cuts):
    files = {path.name: path.read_bytes() for path in (EXAMPLES / "huechupin").iterdir()}
    name = kind if kind in files else "tramos.csv"
    files[name] = forms.damaged(
        files[name] if kind in (name, "csv") else forms.written([HEADER, *ROWS], forms.Form(kind)), cuts
    )
    for name, data in files.items():
        (scratch / name).write_bytes(data)
    try:
        assert api.check(scratch).results
    except api.InputError as error:
        assert all(problem.message for problem in error.problems)
    finally:
        (scratch / "proyecto.yaml").write_bytes((EXAMPLES / "huechupin/proyecto.yaml").read_bytes())


def packed_zeros():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(limits.UNPACKED_BYTES + 1))
    return buffer.getvalue()


ALIASES = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 30)
)
REPEATED = '<table:table-row table:number-rows-repeated="999999999">'
REPEATED += "<table:table-cell><text:p>x</text:p></table:table-cell></table:table-row>"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("proyecto.yaml", lambda: ALIASES.encode(), "elementos"),
        ("proyecto.yaml", lambda: b"a: " + b"[" * 500, "niveles"),
        ("proyecto.yaml", lambda: b"#" * (limits.YAML_BYTES + 1), "MB"),
        ("proyecto.yaml", lambda: b"formato: !!python/object/apply:os.getcwd []", "etiquetas"),
        ("tramos.csv", lambda: b"a;b\n" * (limits.TABLE_ROWS + 1), "filas"),
        ("tramos.csv", lambda: b"a;" * 1000, "columnas"),
        ("tramos.csv", lambda: b"\r" * 1_000_000, "filas"),
        ("tramos.csv", lambda: b"a;" * limits.LINE_CHARACTERS, "caracteres"),
        ("tramos.csv", lambda: forms.as_ods([HEADER], tail="<a/>" * limits.WORKBOOK_ELEMENTS), "elementos"),
        ("tramos.csv", packed_zeros, "sin comprimir"),
        ("tramos.csv", lambda: forms.as_ods([HEADER], tail=REPEATED), "filas"),
        ("tramos.csv", lambda: forms.as_xlsx([HEADER], change=set_cell("XFD1048576", 1)), "columnas"),
    ],
)
def test_an_input_past_a_limit_is_refused(huechupin, name, content, cause):
    (huechupin / name).write_bytes(content())
    assert cause in problems(huechupin)[0]


def test_the_reading_stops_after_many_errors(huechupin):
    rows = [["A", f"N{index}", "x"] for index in range(2 * limits.ERRORS)]
    (huechupin / "tramos.csv").write_bytes(forms.written([HEADER, *rows], forms.Form()))
    *listed, last = problems(huechupin)
    assert len(listed) == limits.ERRORS
    assert "se detuvo" in last


def test_the_files_of_a_project_count_together(huechupin, monkeypatch):
    monkeypatch.setattr(limits, "PROJECT_CELLS", 50)
    assert "suman más de 50 celdas" in problems(huechupin)[0]
