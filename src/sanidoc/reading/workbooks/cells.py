"""What the three workbook readers share: a stored value and its format to a cell, and cells to a grid."""

import re
from collections.abc import Callable, Iterable
from datetime import date, datetime, time, timedelta
from decimal import Decimal

from sanidoc.core.errors import Place, refusal
from sanidoc.core.spanish import short_date
from sanidoc.reading import limits
from sanidoc.reading.nodes import MERGED, Cell, Grid
from sanidoc.reading.text import tidy

Sheets = dict[str, Callable[[], Grid]]  # by title; a sheet is read only when it is asked for
Span = tuple[int, int, int]  # a merged range: its first row, last row and first column
UNCALCULATED = "La celda tiene una fórmula sin valor guardado. Abra el libro en Excel y guárdelo de nuevo."


def error_cell(shown: str, place: Place) -> Cell:
    return Cell(shown, place, fault=f"La celda contiene el error «{shown}». Corrija la planilla de origen.")


def cell_of(value: object, number_format: str, place: Place) -> Cell:
    if isinstance(value, date):
        day = value.date() if isinstance(value, datetime) else value
        return Cell(short_date(day), place, day)
    if isinstance(value, time | timedelta):
        return Cell(
            str(value), place, fault="Excel convirtió este dato en una hora. Escríbalo de nuevo como texto."
        )
    if isinstance(value, bool):
        return Cell("sí" if value else "no", place)
    if not isinstance(value, int | float):
        return Cell(tidy(str(value)), place)
    digits = f"{value:.15g}"  # all that a spreadsheet keeps
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        percent = Decimal(digits) * 100
        return Cell(f"{percent.normalize():f}%", place, float(percent))
    if padded := re.fullmatch(r"(0+)(?:\.(0+))?", number_format):  # a name such as 01 or 1.10
        decimals = len(padded[2] or "")
        shown = f"{value:0{len(number_format)}.{decimals}f}"
        digits = shown if float(shown) == float(digits) else digits
    return Cell(digits, place, float(digits))


def too_large(place: Place) -> Exception:
    message = f"La hoja supera el límite de {limits.TABLE_ROWS} filas, {limits.TABLE_COLUMNS} columnas o "
    return refusal(f"{message}{limits.TABLE_CELLS} celdas.", "Deje en ella solo la tabla.", place)


def grid_of(cells: Iterable[Cell], merged: Iterable[Span] = ()) -> Grid:
    """From the cells that hold something. Rows that hold nothing are left out."""
    rows: dict[int, dict[int, Cell]] = {}
    width = 0
    for cell in cells:
        if cell.text or cell.fault:
            rows.setdefault(cell.place.line, {})[cell.place.column] = cell
            width = max(width, cell.place.column)
            if (
                len(rows) > limits.TABLE_ROWS
                or width > limits.TABLE_COLUMNS
                or len(rows) * width > limits.TABLE_CELLS
            ):
                raise too_large(cell.place)
    for first, last, column in merged:
        if top := rows.get(first, {}).get(column):
            for line in range(first + 1, min(last, first + 1000) + 1):
                rows.get(line, {}).setdefault(column, Cell("", top.place._replace(line=line), fault=MERGED))
    return [
        [
            row.get(column) or Cell("", next(iter(row.values())).place._replace(column=column))
            for column in range(1, width + 1)
        ]
        for _, row in sorted(rows.items())
    ]
