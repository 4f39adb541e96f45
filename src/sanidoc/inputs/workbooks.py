"""A sheet of an XLSX, XLS or ODS workbook to a grid of cells."""

import io
from datetime import date, datetime

from sanidoc.errors import Place, refusal
from sanidoc.inputs.nodes import Cell, Grid
from sanidoc.inputs.text import tidy
from sanidoc.spanish import fold, short_date, suggestion

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")


def read_sheet(data: bytes, name: str, sheet: str, stated: bool) -> Grid:
    """`sheet` is the one that the project names or, when not `stated`, the table's own name."""
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        titles = [title for title in book.sheet_names if fold(title) == fold(sheet)]
        if not titles and (stated or len(book.sheet_names) != 1):
            raise refusal(
                f"El libro no tiene la hoja «{sheet}».", suggestion(sheet, book.sheet_names), Place(name)
            )
        title = (titles or book.sheet_names)[0]
        rows = book.get_sheet_by_name(title).to_python(skip_empty_area=False)
    except CalamineError:
        raise refusal(
            "No se puede abrir el libro.", "Guárdelo de nuevo, sin contraseña.", Place(name)
        ) from None
    return [
        [_cell(value, Place(f"{name}#{title}", line, column)) for column, value in enumerate(row, 1)]
        for line, row in enumerate(rows, 1)
    ]


def _cell(value: object, place: Place) -> Cell:
    if isinstance(value, date):
        day = value.date() if isinstance(value, datetime) else value
        return Cell(short_date(day), place, day)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(f"{value:.15g}", place, float(f"{value:.15g}"))
    return Cell(tidy(str(value)), place)
