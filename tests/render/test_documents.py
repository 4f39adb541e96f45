import re

import docx
import pytest
from PIL import Image

from sanidoc import api
from sanidoc.render import pdf_parts
from sanidoc.render.outline import arrange
from sanidoc.render.style import bundled_style
from sanidoc.render.tables import Field, build_table
from sanidoc.render.tree import Document, Heading, Paragraph, Span
from sanidoc.render.writing import write

from support import (
    append,
    edit,
    libreoffice,
    needs_libreoffice,
    pdf_pages,
    read_json,
    text_of,
    word_xml,
)  # fmt: skip

pytestmark = pytest.mark.slow

FORMATS = pytest.mark.parametrize("suffix", ["docx", "pdf"])


@FORMATS
def test_the_memoria_prints_the_published_figures(built, suffix):
    text = text_of(built("huechupin") / f"AP/HUE-AP-MEM.{suffix}")
    for figure in (
        "31,85 L/min",
        "7,71 mca",
        "0,19 HP",
        "1.800 L/día",
        "0,04404",
        "Arsénico",
        "M-M' sube 1,5 m",
    ):
        assert figure in text


@FORMATS
def test_the_ete_and_the_budget_agree_on_every_partida(built, suffix):
    out = built("huechupin") / "AP"
    ete, budget = (text_of(out / f"HUE-AP-{code}.{suffix}") for code in ("ETE", "PRE"))
    for row in read_json(out / "calculo/presupuesto.json")["tablas"]["partidas"]:
        line = f"{row['item']} {row['descripcion']} {row['unidad']} {row['cantidad']:.{row['decimales']}f}"
        expected = re.sub(r"\.(\d+)$", r",\1", line)
        assert expected in ete
        assert expected in budget
    assert "PVC DN 32, e = 2,4 mm m 46,45" in budget  # the sum of the table's lengths


def test_the_printed_lines_add_up_to_the_printed_total(built):
    tables = docx.Document(built("huechupin") / "AP/HUE-AP-PRE.docx").tables
    detail = next(
        table
        for table in tables
        if table.rows[0].cells[-1].text == "Total\n(CLP)" and len(table.columns) == 6
    )
    amounts = [int(text.replace(".", "")) for row in detail.rows[1:] if (text := row.cells[-1].text)]
    assert sum(amounts[:-1]) == amounts[-1] > 0


def test_word_has_native_equations_styles_and_fields(built):
    path = built("huechupin") / "AP/HUE-AP-MEM.docx"
    xml = word_xml(path)
    for part in ("<m:oMath>", "<m:f>", "<m:sSup>", "<w:tblHeader/>", " TOC ", " SEQ Tabla ", " REF _Ref"):
        assert part in xml
    styles = {paragraph.style.name for paragraph in docx.Document(path).paragraphs}
    assert {"Title", "Heading 1", "Heading 2", "Caption", "Body Text", "toc 1"} <= styles
    assert "NUMPAGES" in word_xml(path, "word/footer1.xml")


def contents(path):
    entries = [p.text.split("\t") for p in docx.Document(path).paragraphs if p.style.name.startswith("toc ")]
    return [(" ".join(entry[:-1]), int(entry[-1])) for entry in entries]


def test_the_table_of_contents_is_filled_with_the_pdfs_pages(built):
    out = built("huechupin") / "AP"
    pages, entries = pdf_pages(out / "HUE-AP-MEM.pdf"), contents(out / "HUE-AP-MEM.docx")
    assert len(entries) > 20
    assert all(title in pages[page - 1] for title, page in entries)
    assert f"Página 3 de {len(pages)}" in pages[2]


@needs_libreoffice
def test_word_breaks_its_pages_where_its_table_of_contents_says(built, tmp_path):
    path = built("huechupin") / "AP/HUE-AP-MEM.docx"
    pages = pdf_pages(*libreoffice([path], "pdf", tmp_path))
    assert all(title in " ".join(pages[max(2, page - 2) : page + 1]) for title, page in contents(path))


def test_the_manifest_and_the_index_list_every_file(built):
    out = built("huechupin")
    documents = read_json(out / "manifiesto.json")["documentos"]
    assert {"memoria", "ete", "presupuesto"} <= {document["tipo"] for document in documents}
    index = (out / "index.html").read_text(encoding="utf-8")
    for name in (name for document in documents for name in document["archivos"]):
        assert (out / name).stat().st_size
        assert f'href="{name}"' in index


def test_every_document_follows_the_inputs_and_takes_the_engineers_own_parts(huechupin, tmp_path):
    edit(huechupin / "proyecto.yaml", "habitantes: 12", "habitantes: 37")
    Image.new("RGB", (600, 400), "green").save(huechupin / "mapa.jpg")
    Image.new("RGB", (600, 800), "blue").save(huechupin / "título.pdf")
    (huechupin / "planta.dwg").write_bytes(b"AC1032")
    append(
        huechupin / "proyecto.yaml",
        "    terreno: {suelo: Arena limosa, napa_m: 4}\n"
        "    textos: {Operación: Se revisa el cloro cada mañana.}\n"
        "    imagenes: [{archivo: mapa.jpg, titulo: Ubicación general}]\n"
        "    anexos:\n"
        "      - {titulo: Certificado de título, archivo: título.pdf, documento: memoria}\n"
        "      - {titulo: Planta, archivo: planta.dwg, documento: memoria}\n",
    )
    out = api.build(huechupin, tmp_path / "out").out / "AP"
    for suffix in ("docx", "pdf"):
        text = text_of(out / f"HUE-AP-MEM.{suffix}")
        for part in (
            "5.550 L/día",
            "Arena limosa",
            "cada mañana",
            "Figura 1. Ubicación general",
            "Anexo 1. Certificado",
        ):
            assert part in text
    for path in (*out.glob("*.docx"), *out.glob("*.pdf")):
        assert set(re.findall(r"(\d+) usuarios", text_of(path))) <= {"37"}
    assert all("37 usuarios" in text_of(out / f"HUE-AP-{code}.pdf") for code in ("MEM", "ETE", "PRE"))
    assert (out / "anexos/02-planta.dwg").read_bytes() == b"AC1032"


def test_a_document_set_in_parts_reads_as_the_whole(monkeypatch, tmp_path):
    style = bundled_style()

    def listing(name, columns):
        rows = [{str(column): f"{name}{row}-{column}" for column in range(columns)} for row in range(70)]
        return build_table(
            style, name, rows, [Field(str(column), "Dato") for column in range(columns)], "", name
        )

    blocks = [Heading(1, "Primero"), Paragraph([Span("", target="ancha")]), listing("angosta", 3)]
    blocks += [Heading(1, "Segundo"), listing("ancha", 12), Heading(1, "Tercero"), Paragraph([Span("Fin")])]
    document = Document("T", "", ("Obra", "COD"), "", [Paragraph([Span("Portada")])], arrange(blocks), style)
    monkeypatch.setattr(pdf_parts, "PART_CELLS", 150)
    for ending, data in write(document, bytes).items():
        (tmp_path / f"partes{ending}").write_bytes(data)
    pages = pdf_pages(tmp_path / "partes.pdf")
    cells = [text for block in blocks if block.kind == "table" for row in block.rows for text in row]
    assert re.findall(r"(?:angosta|ancha)\d+-\d+", " ".join(pages)) == cells
    assert all(f"Página {number} de {len(pages)}" in page for number, page in enumerate(pages[1:], 2))
    assert all(title in pages[page - 1] for title, page in contents(tmp_path / "partes.docx"))
