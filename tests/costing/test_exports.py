import re
from decimal import ROUND_HALF_UP, Decimal
from xml.etree import ElementTree

import docx
import openpyxl
import pytest
from docx.shared import Pt
from PIL import Image

from sanidoc import api
from sanidoc.calculation.results import Results
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.files import json_bytes, write_whole
from sanidoc.costing import budget as pricing
from sanidoc.costing.exports import bc3, budget_book
from sanidoc.reading.sections.budget import Budget, OwnItem
from sanidoc.render.exports import Source
from sanidoc.render.workbook import xlsx

from support import append, example, libreoffice, needs_libreoffice, problems, read_json, text_of

pytestmark = pytest.mark.slow

SECOND = """    etapa: Etapa 1
    partidas: [{codigo: caseta, descripcion: "Caseta | 2~3 m\\\\", unidad: un, cantidad: 1.5, precio: 1000}]
  - codigo: ACC
    nombre: Acceso
    tipo: tercero
    organismo: acceso
    etapa: Etapa *
    accesos: [{nombre: Portón, lugar: Camino vecinal, largo_m: 30, ancho_m: 4}]
oficina: oficina.yaml
presupuesto: {utilidades_sobre: costo_y_gastos}
"""
OFFICE = """logo: logo.png
firmas: {preparo: P.P., reviso: R.R., aprobo: A.A.}
codigos: "1234-{subproyecto}-{sigla}"
codigos_mandante: "M-{sigla}-{subproyecto}"
estilos_word: casa.docx
"""


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    """Two subprojects, built with a consultancy's own logo, codes, styles and clause."""
    folder = example("huechupin", tmp_path_factory.mktemp("office") / "project")
    append(folder / "proyecto.yaml", SECOND)
    (folder / "oficina.yaml").write_text(OFFICE, encoding="utf-8")
    Image.new("RGB", (300, 100), "red").save(folder / "logo.png")
    house = docx.Document()
    house.styles["Heading 1"].font.name, house.styles["Heading 1"].font.size = "Georgia", Pt(19)
    house.save(folder / "casa.docx")
    (folder / "plantillas/clausulas").mkdir(parents=True)
    clause = "Nuestra cláusula, para {{ partida.cantidad }} m³."
    (folder / "plantillas/clausulas/cama_arena.md.j2").write_text(clause, encoding="utf-8")
    return api.build(folder, folder.with_name("out")).out


def budget_of(out, code="AP"):
    return read_json(out / code / "calculo/presupuesto.json")


@pytest.fixture(scope="module")
def bolivian(out):
    """The same quantities priced by formulario B-2, and exported."""
    quantities = read_json(out / "AP/calculo/cubicaciones.json")
    sheet = Sheet("presupuesto", "bolivia", {"cubicaciones": quantities})
    own = [OwnItem(codigo="caseta", descripcion="Caseta", unidad="un", cantidad=1.5, precio=1000)]
    priced = sheet.result(pricing.run(pricing.BudgetInputs(presupuesto=Budget(), partidas=own), sheet))
    source = Source(
        "BO-AP-PRE",
        "Proyecto",
        "Agua",
        "Borrador",
        Results({"cubicaciones": quantities, "presupuesto": priced}),
    )
    folder = out.with_name("bolivia")
    write_whole(folder / "calculo/presupuesto.json", json_bytes(priced))
    write_whole(folder / "BO.xlsx", xlsx(budget_book.priced(source)))
    write_whole(folder / "BO.bc3", bc3.budget_file(source))
    return folder


def test_a_consultancy_sets_its_look_once(out):
    for suffix in ("docx", "pdf"):
        text = text_of(out / f"AP/1234-AP-ETE.{suffix}")
        assert all(part in text for part in ("M-ETE-AP", "P.P. R.R. A.A.", "Nuestra cláusula, para 2,44 m³."))
    word = docx.Document(out / "ACC/1234-ACC-MEM.docx")
    assert (word.styles["Heading 1"].font.name, word.styles["Heading 1"].font.size) == ("Georgia", Pt(19))
    assert word.inline_shapes[0].width == 3 * word.inline_shapes[0].height


def test_each_subproject_has_its_documents_and_the_project_one_summary(out):
    kinds = {}
    for entry in read_json(out / "manifiesto.json")["documentos"]:
        kinds.setdefault(entry["subproyecto"], set()).add(entry["tipo"])
    assert {code: found - {"plano"} for code, found in kinds.items()} == {
        "PROYECTO": {"resumen"},
        "AP": {"resumen", "memoria", "ete", "etg", "presupuesto", "anexos"},
        "ACC": {"memoria", "ete", "presupuesto"},
    }


def test_a_code_pattern_cannot_name_another_folder(huechupin):
    append(huechupin / "proyecto.yaml", 'oficina: {codigos: "../{subproyecto}-{sigla}"}\n')
    assert "{subproyecto} y {sigla}" in problems(huechupin)[0]


def cells(path):
    book = openpyxl.load_workbook(path, data_only=True)
    return {
        (sheet.title, cell.coordinate): cell.value for sheet in book for row in sheet.rows for cell in row
    }


def recalculated(paths, folder, change=lambda book: None):
    """openpyxl drops the stored results, so LibreOffice has to work each formula out."""
    for path in paths:
        book = openpyxl.load_workbook(path)
        change(book)
        book.save(folder / path.name)
    return libreoffice([folder / path.name for path in paths], "xlsx", folder / "recalculated")


@needs_libreoffice
def test_libreoffice_recalculates_every_workbook_to_its_stored_values(out, bolivian, tmp_path):
    paths = [
        out / "AP/1234-AP-PRE.xlsx",
        out / "AP/1234-AP-PRE-oferta.xlsx",
        out / "PROYECTO/1234-PROYECTO-RES.xlsx",
        bolivian / "BO.xlsx",
    ]
    for path, fresh in zip(paths, recalculated(paths, tmp_path), strict=True):
        stored, ours = (
            {
                key: round(value, 6) if isinstance(value, float) else value
                for key, value in cells(book).items()
                if value is not None
            }
            for book in (path, fresh)
        )
        assert ours == stored, path.name
    total = budget_of(out)["valores"]["total"]
    assert total in cells(paths[0]).values()
    assert f"{total:,}".replace(",", ".") in text_of(out / "AP/1234-AP-PRE.pdf")


@needs_libreoffice
def test_the_tender_form_filled_with_our_prices_gives_our_total(out, tmp_path):
    budget = budget_of(out)
    prices = {row["item"]: row["precio_unitario"] for row in budget["tablas"]["partidas"]}

    def fill(book):
        for item, name, _unit, quantity, price, _total in book.active.iter_rows(max_col=6):
            assert price.value is None or price.value.startswith("Precio")
            price.value = prices.get(item.value, price.value)
            quantity.value = {"Gastos generales": 15, "Utilidades": 10}.get(name.value, quantity.value)

    (fresh,) = recalculated([out / "AP/1234-AP-PRE-oferta.xlsx"], tmp_path, fill)
    assert list(cells(fresh).values())[-1] == budget["valores"]["total"]


def read_bc3(path):
    """By the format's own rules: ~ opens a record, | closes a field, and a backslash a subfield."""
    data = path.read_bytes()
    assert data.endswith(b"\r\n\x1a")
    records = [record.rpartition("|")[0].split("|") for record in data.decode("cp1252").split("~")[1:]]
    return [[field.removesuffix("\\").split("\\") for field in record] for record in records]


@pytest.mark.parametrize("country", ["chile", "bolivia"])
def test_the_bc3_follows_the_format_and_its_decompositions_give_its_prices(out, bolivian, country):
    path = out / "AP/1234-AP-PRE.bc3" if country == "chile" else bolivian / "BO.bc3"
    records = read_bc3(path)
    values = read_json(path.parent / "calculo/presupuesto.json")["valores"]
    assert (records[0][0], records[0][2], records[0][5], records[0][7]) == (
        ["V"],
        ["FIEBDC-3/2016"],
        ["ANSI"],
        ["2"],
    )
    assert [len(field) for field in records[1]] == [1, 9, 5, 15]
    concepts = {record[1][0]: record for record in records if record[0] == ["C"]}
    assert all(
        re.fullmatch(r"[A-Za-z0-9ñÑ.$#%&_]{1,20}", code) and len(record) == 7
        for code, record in concepts.items()
    )
    (root,) = [code for code in concepts if code.endswith("##")]
    assert Decimal(concepts[root][4][0]) == Decimal(str(values["costo_directo"]))
    coin, fine = (Decimal(1).scaleb(-values[key]) for key in ("decimales", "decimales_analisis"))
    for _, (parent,), children in (record for record in records if record[0] == ["D"]):
        amounts = []
        for code, factor, quantity in zip(children[::3], children[1::3], children[2::3], strict=True):
            mask, percent, _ = code.partition("%")
            price = (
                sum(a for c, a in amounts if c.startswith(mask)) if percent else Decimal(concepts[code][4][0])
            )
            amount = price * Decimal(factor) * Decimal(quantity)
            amounts.append((code, amount.quantize(coin if "#" in parent else fine, ROUND_HALF_UP)))
        assert sum(a for _, a in amounts).quantize(coin, ROUND_HALF_UP) == Decimal(concepts[parent][4][0]), (
            parent
        )
    for _, (parent, child), _position, (total,), lines in (
        record for record in records if record[0] == ["M"]
    ):
        assert {parent, child} <= concepts.keys()
        assert sum(map(Decimal, lines[2::6])) == Decimal(total)


def test_the_ms_project_file_holds_the_schedule(out):
    space = {"": "http://schemas.microsoft.com/project"}
    tasks = ElementTree.parse(out / "AP/1234-AP-PRE-programa.xml").findall("Tasks/Task", space)
    rows = read_json(out / "AP/calculo/programa.json")["tablas"]["actividades"]
    for task, row in zip(tasks, rows, strict=True):
        assert task.findtext("Duration", None, space) == f"PT{8 * row['duracion_dias']}H0M0S"
        assert len(task.findall("PredecessorLink", space)) == len(row["enlaces"])
    assert (
        sum(int(task.findtext("FixedCost", None, space)) for task in tasks)
        == 100 * budget_of(out)["valores"]["costo_directo"]
    )
