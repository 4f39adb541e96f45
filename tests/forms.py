"""One table or text written in the forms in which people save it."""

import io
import re
import unicodedata
import zipfile
from dataclasses import dataclass
from xml.sax.saxutils import escape

import openpyxl
import xlwt
from hypothesis import strategies as st

# Numbers are floats, so that each form can spell them in its own way.
TEXT_FORMS = {
    "encoding": ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"],
    "newline": ["\n", "\r\n", "\r"],
    "separator": [";", ",", "\t"],
    "sep_line": [False, True],
    "decimal": [",", "."],
    "thousands": [False, True],
    "quoted": [False, True],
}
LAYOUTS = {
    "title": [False, True],
    "gaps": [False, True],
    "totals": [False, True],
    "reverse": [False, True],
    "headers": ["plain", "upper", "human"],
    "padded": [False, True],
    "remarks": [False, True],
}
CONTAINERS = ["csv", "xlsx", "xls", "ods"]
# From any text to its bytes.
SAVED = {
    **{name: lambda text, name=name: text.encode(name) for name in TEXT_FORMS["encoding"]},
    **{repr(end): lambda text, end=end: text.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n")},
    "both encodings": lambda text: text.encode().replace("Ñ".encode(), "Ñ".encode("cp1252"), 1),
    "accents apart": lambda text: unicodedata.normalize("NFD", text).encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "end-of-file mark": lambda text: text.encode() + b"\x1a",
    "code fence": lambda text: f"```text\n{text}```\n".encode(),
}


@dataclass(frozen=True)
class Form:
    container: str = "csv"
    encoding: str = "utf-8"
    newline: str = "\n"
    separator: str = ";"
    sep_line: bool = False
    decimal: str = ","
    thousands: bool = False
    quoted: bool = False
    title: bool = False
    gaps: bool = False
    totals: bool = False
    reverse: bool = False
    headers: str = "plain"
    padded: bool = False
    remarks: bool = False


def one_change_each():
    """Every option alone, and every layout in every kind of workbook."""
    text = [Form(**{name: value}) for name, values in (TEXT_FORMS | LAYOUTS).items() for value in values[1:]]
    layouts = [{}, *({name: value} for name, values in LAYOUTS.items() for value in values[1:])]
    return text + [Form(container, **layout) for container in CONTAINERS[1:] for layout in layouts]


def heading(name, style):
    if style == "human":
        spaced = re.sub(r"_(m|mm|mca)$", r" (\1)", name).replace("_", " ").capitalize()
        return unicodedata.normalize("NFC", spaced.replace("o", "o\u0301", 1))
    return name.upper() if style == "upper" else name


def laid_out(table, form):
    header, *body = table
    rows = [[heading(name, form.headers) for name in header], *map(list, body)]
    if form.remarks:
        rows = [[*row, "Observaciones" if row is rows[0] else "ver plano"] for row in rows]
    rows = [row[::-1] for row in rows] if form.reverse else rows
    if form.totals:
        rows.append(["Total", *[None] * (len(rows[0]) - 2), 1234.5] if len(header) > 2 else ["Total"])
    if form.padded:
        rows = [[f" {cell}\u00a0" if isinstance(cell, str) else cell for cell in row] for row in rows]
    if form.gaps:
        rows = [line for row in rows for line in ([None, row[0], None, *row[1:]], [None] * (len(row) + 2))]
    return [["Cuadro N° 1, revisión B"], [], *rows] if form.title else rows


def spelled(value, form):
    if not isinstance(value, float):
        return value or ""
    text = f"{value:,.10g}" if form.thousands else f"{value:.10g}"
    # A fourth decimal, or a first one after the thousands, shows which mark is which.
    text += "0" if re.search(r"\.\d{3}$", text) else ".0" if "," in text and "." not in text else ""
    return text.translate(str.maketrans(",.", ".,")) if form.decimal == "," else text


def written(table, form):
    rows = laid_out(table, form)
    return {"csv": as_text, "xlsx": as_xlsx, "xls": as_xls, "ods": as_ods}[form.container](rows, form)


def as_text(rows, form):
    def field(value):
        text = spelled(value, form)
        return (
            '"' + text.replace('"', '""') + '"'
            if form.quoted or form.separator in text or '"' in text
            else text
        )

    lines = [f"sep={form.separator}"] * form.sep_line + [form.separator.join(map(field, row)) for row in rows]
    return form.newline.join([*lines, ""]).encode(form.encoding)


def as_xlsx(rows, _form=None, change=lambda sheet: None):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(buffer)
    return buffer.getvalue()


def as_xls(rows, _form=None):
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Hoja1")
    for line, row in enumerate(rows):
        for column, value in enumerate(row):
            if value is not None:
                sheet.write(line, column, value)
    book.save(buffer)
    return buffer.getvalue()


def as_ods(rows, _form=None, tail=""):
    def cell(value):
        if isinstance(value, float):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        text = f"<text:p>{escape(value)}</text:p>" if value else ""
        return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        sheet = f'<table:table table:name="Hoja1">{body}{tail}</table:table>'
        archive.writestr(
            "content.xml", f"<office:document-content {spaces}>{sheet}</office:document-content>"
        )
    return buffer.getvalue()


damage = st.lists(
    st.tuples(
        st.floats(0, 1),
        st.integers(0, 12),
        st.binary(max_size=4)
        | st.sampled_from([b"-", b"0", b"9e9", b"\n", b";", b'"', b"[", b"*a", b": ", b"  "]),
    ),
    min_size=1,
    max_size=3,
)


def damaged(data, cuts):
    for where, length, filler in cuts:
        at = int(where * len(data))
        data = data[:at] + filler + data[at + length :]
    return data
