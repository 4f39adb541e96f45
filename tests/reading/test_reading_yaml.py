"""YAML files as people save and type them, and lists and slopes wherever they are typed."""

import pytest

from sanidoc import api

import forms
import oddities
from oddities import Change, changed, read, small, write
from support import edit, example, problems

pytestmark = pytest.mark.slow

SUB = ("subproyectos", 0)
OFFICE = "firmas:\n  preparo: Ñ. Pérez\n  reviso: NO\npapel: a4\n"


def dumped(folder):
    return read(folder).model_dump(serialize_as_any=True)


@pytest.mark.parametrize("name", oddities.TOWNS)
def test_each_form_of_a_project_file_and_of_an_included_one_reads_as_the_clean_one(name, tmp_path):
    write(tmp_path, small(name) | {"oficina": "oficina.yaml"})
    texts = {"proyecto.yaml": (tmp_path / "proyecto.yaml").read_text("utf-8"), "oficina.yaml": OFFICE}
    (tmp_path / "oficina.yaml").write_bytes(OFFICE.encode())
    clean = dumped(tmp_path)
    assert clean["oficina"]["firmas"] == {"preparo": "Ñ. Pérez", "reviso": "NO", "aprobo": ""}
    for form, saved in forms.SAVED.items():
        for file, text in texts.items():
            (tmp_path / file).write_bytes(saved(text))
        assert dumped(tmp_path) == clean, form
    for file, text in texts.items():
        (tmp_path / file).write_bytes(text.replace(" ", "\u00a0").encode())
    assert dumped(tmp_path) == clean


def test_a_file_that_a_failed_export_left_empty_is_pointed_out(tmp_path):
    write(tmp_path, changed(small("colector"), Change((*SUB, "demanda", "escenarios"), "años.csv")))
    (tmp_path / "años.csv").write_bytes(b"anio;temporada\n")
    assert "«años.csv» no tiene filas" in api.check(tmp_path).input_warnings[0]
    write(tmp_path, small("colector") | {"oficina": "oficina.yaml"})
    (tmp_path / "oficina.yaml").write_bytes(b"")
    assert "«oficina.yaml» debe ser un grupo de claves" in problems(tmp_path)[0]


@pytest.mark.parametrize("encoding", ["cp850", "mac_roman"])
def test_excels_other_code_pages_are_refused(huechupin, encoding):
    (huechupin / "tramos.csv").write_bytes("desde;hasta;largo_m\nA;Cámara del baño;3\n".encode(encoding))
    (message,) = problems(huechupin)
    assert message.startswith("tramos.csv, línea 2")
    assert "CSV UTF-8" in message


@pytest.mark.parametrize(("other", "depth"), [("2.5", 1.25), ("2,5", 1250), ("2", None)])
def test_an_included_file_decides_its_own_decimal_mark(tmp_path, other, depth):
    write(tmp_path, changed(small("colector"), Change((*SUB, "terreno"), "terreno.yaml")))  # it has points
    ground = f"napa_m: 1.250\nelementos:\n- elemento: C1-C3\n  napa_m: {other}\n"
    (tmp_path / "terreno.yaml").write_text(ground, "utf-8")
    if depth is None:
        assert problems(tmp_path)[0].startswith(
            "terreno.yaml, línea 1, columna 9 (napa_m): «1.250» es ambiguo"
        )
    else:
        assert read(tmp_path).subproyectos[0].terreno.napa_m == depth


def test_an_included_file_does_not_decide_the_projects_decimal_mark(tmp_path):
    changes = Change((*SUB, "terreno"), "terreno.yaml"), Change((*SUB, "estanque", "cota_radier_m"), "1.250")
    write(tmp_path, changed(small("estanque"), *changes))
    (tmp_path / "terreno.yaml").write_text("napa_m: 2,5", "utf-8")
    assert "«1.250» es ambiguo" in problems(tmp_path)[0]


def test_a_decimal_comma_between_braces_is_one_figure(tmp_path):
    clean, text = dumped(write(tmp_path, small("red"))), (oddities.SMALL / "red.yaml").read_text("utf-8")
    (tmp_path / "proyecto.yaml").write_text(text.replace(".5", ",5"), "utf-8")
    assert dumped(tmp_path) == clean


@pytest.mark.parametrize(
    ("typed", "read_as"),
    [
        ("'4,5; 5; 5,5'", [4.5, 5, 5.5]),
        ("['4,5', 5]", [4.5, 5]),
        ("[4,5,6]", [4, 5, 6]),
        ("[4.5,5.5]", [4.5, 5.5]),
        ("[4,5, 5, 5,5]", None),
        ("[4,5]", None),
    ],
)
def test_a_decimal_comma_never_splits_a_figure_of_a_list(tmp_path, typed, read_as):
    folder = example("casa_rural", tmp_path / "obra")
    edit(folder / "proyecto.yaml", "[4.5, 5, 5.5]", typed)
    if read_as is None:
        assert "«4,5» es ambiguo entre corchetes" in problems(folder)[0]
    else:
        assert read(folder).subproyectos[1].infiltracion.ensayos_min == read_as


@pytest.mark.parametrize("container", forms.CONTAINERS)
@pytest.mark.parametrize("typed", ["C1-C3; C2-C3", "C1-C3, C2-C3", "C1-C3\nC2-C3"])
def test_a_list_can_be_typed_in_one_cell(tmp_path, container, typed):
    write(tmp_path, changed(small("colector"), Change((*SUB, "justificaciones"), "casos")))
    table = [["regla", "elementos", "texto"], ["colector_h_d_max", typed, "Uno; dos, tres"]]
    (tmp_path / "casos").write_bytes(forms.written(table, forms.Form(container, quoted=True)))
    (case,) = read(tmp_path).subproyectos[0].justificaciones
    assert (case.elementos, case.texto) == (["C1-C3", "C2-C3"], "Uno; dos, tres")


def sewer_with(folder, title, cell, container="csv"):
    write(folder, changed(small("colector"), Change((*SUB, "tramos"), "tramos")))
    rows = [["desde", "hasta", "largo_m", title], ["C1", "C3", 80.5, cell], ["C3", "C4", 80.0, None]]
    (folder / "tramos").write_bytes(forms.written(rows, forms.Form(container)))
    return folder


@pytest.mark.parametrize("container", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("title", "cell"),
    [
        ("pendiente", "3 %"),
        ("pendiente", "30‰"),
        ("pendiente", "3.000E-02"),
        ("Pendiente (%)", 3.0),
        ("Pendiente (%)", "3 %"),
        ("Pendiente ‰", 30.0),
        ("Pendiente [m/m]", 0.03),
    ],
)
def test_a_slope_in_any_spelling(tmp_path, container, title, cell):
    assert read(sewer_with(tmp_path, title, cell, container)).subproyectos[0].tramos[0].pendiente == 0.03


def test_a_percentage_is_no_length(tmp_path):
    assert "el dato va en m" in problems(sewer_with(tmp_path, "agua_distancia_m", "3 %"))[0]


def test_a_year_with_a_thousands_point_has_one_reading(tmp_path):
    write(tmp_path, changed(small("estanque"), Change((*SUB, "demanda", "anios", 0, "anio"), "2.025")))
    assert read(tmp_path).subproyectos[0].demanda.anios[0].anio == 2025


@pytest.mark.parametrize(
    ("name", "path"),
    [
        ("colector", (0, "tramos", 1, "pendiente")),
        ("restaurante", (1, "red", "tramos", 0, "pendiente")),
        ("casa_rural", (1, "red", "tramos", 0, "pendiente")),
        ("tarija", (2, "red", "tramos", -1, "pendiente")),
        ("tarija", (2, "areas", 1, "canaleta_pendiente")),
    ],
)
def test_a_slope_of_3_meant_as_3_percent_is_a_warning(tmp_path, name, path):
    write(tmp_path, changed(oddities.base(name, tmp_path)[1], Change(("subproyectos", *path), 3)))
    (warning,) = [text for text in api.check(tmp_path).input_warnings if "pendiente" in text]
    assert warning.endswith("si es un porcentaje, escriba «3 %».")
