"""Excel 97-2003, through xlrd."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd

from sanidoc.core.errors import Place
from sanidoc.reading.nodes import Cell, Grid
from sanidoc.reading.workbooks.cells import Sheets, cell_of, error_cell, grid_of


def sheets(data: bytes, name: str) -> Sheets:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    return {title: partial(_grid, book, title, f"{name}#{title}") for title in book.sheet_names()}


def _grid(book: Any, title: str, name: str) -> Grid:
    sheet = book.sheet_by_name(title)
    return grid_of(
        _cells(book, sheet, name),
        [(top + 1, bottom, left + 1) for top, bottom, left, _ in sheet.merged_cells],
    )


def _cells(book: Any, sheet: Any, name: str) -> Iterator[Cell]:
    for line, row in enumerate(sheet.get_rows(), 1):
        for column, cell in enumerate(row, 1):
            place, value = Place(name, line, column), cell.value
            if cell.ctype == xlrd.XL_CELL_ERROR:
                yield error_cell(xlrd.error_text_from_code.get(value, "#ERROR"), place)
            elif cell.ctype == xlrd.XL_CELL_DATE:
                yield cell_of(xlrd.xldate_as_datetime(value, book.datemode), "", place)
            elif cell.ctype == xlrd.XL_CELL_NUMBER:
                known = book.format_map.get(book.xf_list[cell.xf_index].format_key)
                yield cell_of(value, (known and known.format_str) or "", place)
            else:
                yield cell_of(bool(value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else value, "", place)
