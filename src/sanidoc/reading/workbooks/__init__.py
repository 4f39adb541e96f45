"""A sheet of an XLSX, XLS or ODS workbook to a grid of cells.

Each reader also reports what a plain read of values would hide: errors, formulas that were never calculated,
percent formats and merged cells.
"""

import io
import warnings
import zipfile
from functools import lru_cache

from sanidoc.core.errors import InputError, Place, refusal
from sanidoc.core.spanish import fold, suggestion
from sanidoc.reading import limits
from sanidoc.reading.nodes import Grid
from sanidoc.reading.workbooks.cells import Sheets

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    """By content: programs export text as .xls, and people rename workbooks to .csv."""
    return data.startswith((_ZIP, _COMPOUND))


def read_sheet(data: bytes, name: str, sheet: str, stated: bool) -> Grid:
    """`sheet` is the one that the project names or, when not `stated`, the table's own name."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no data
            return _pick(_open(data, name), name, sheet, stated)
    except InputError:
        raise
    except Exception:  # a damaged file can make these libraries raise anything
        hint = "Ábralo en Excel y guárdelo de nuevo como .xlsx, sin contraseña."
        raise refusal("No se puede leer el libro: está dañado o protegido.", hint, Place(name)) from None


def _pick(sheets: Sheets, name: str, sheet: str, stated: bool) -> Grid:
    titles = [title for title in sheets if title == sheet] or [
        title for title in sheets if fold(title) == fold(sheet)
    ]
    if not titles and not stated:
        titles = [title for title, rows in sheets.items() if rows()]
    if len(titles) != 1:
        hint = f"Nómbrela así: {name}#hoja. {suggestion(sheet, sheets)}"
        raise refusal(f"El libro no tiene una sola hoja llamada «{sheet}».", hint, Place(name))
    return sheets[titles[0]]()


@lru_cache(maxsize=2)  # one workbook often holds every table
def _open(data: bytes, name: str) -> Sheets:
    if data.startswith(_COMPOUND):
        from sanidoc.reading.workbooks import xls

        return xls.sheets(data, name)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        message = f"El libro supera el límite de {limits.UNPACKED_BYTES // 1_000_000} MB sin comprimir."
        raise refusal(message, "Copie sus tablas a un libro nuevo.", Place(name))
    if _elements(archive) > limits.WORKBOOK_ELEMENTS:
        message = f"El libro supera el límite de {limits.WORKBOOK_ELEMENTS} elementos, entre celdas, textos y estilos."
        raise refusal(message, "Copie sus tablas a un libro nuevo, o guárdelas como CSV.", Place(name))
    if "content.xml" in archive.namelist():
        from sanidoc.reading.workbooks import ods

        return ods.sheets(archive, name)
    from sanidoc.reading.workbooks import xlsx

    return xlsx.sheets(data, archive, name)


def _elements(archive: zipfile.ZipFile) -> int:
    """Counted without parsing, which takes some fifty times the memory of the XML."""
    count = 0
    for member in archive.infolist():
        with archive.open(member) as stream:
            while chunk := stream.read(1 << 20):
                count += chunk.count(b"<") - chunk.count(b"</")
    return count
