"""Excel's current format, through openpyxl."""

import io
import re
import zipfile
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import Any

import openpyxl
from openpyxl.utils.cell import column_index_from_string

from sanidoc.core.errors import Place
from sanidoc.reading import limits
from sanidoc.reading.nodes import Cell, Grid
from sanidoc.reading.workbooks.cells import UNCALCULATED, Sheets, cell_of, error_cell, grid_of, too_large

_LAST_ROW = 1_048_576
_MOST_BLANKS = 10 * limits.TABLE_CELLS  # openpyxl pads each row up to its last formatted cell
_FILLED_ROW = re.compile(rb"</(?:\w+:)?(?:v|is)></(?:\w+:)?c>(?:<(?:\w+:)?c [^<>]*/>)*+</(?:\w+:)?row>")
_MERGE = re.compile(rb'<(?:\w+:)?mergeCell [^<>]*?ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')
# openpyxl gives either a cell's formula or its stored value, so the lack of one is looked for in the XML.
_NO_VALUE = re.compile(
    rb'<(?:\w+:)?c ((?![^<>]*t="str")[^<>]*?r="([A-Z]+)(\d+)"[^<>]*)>\s*<(?:\w+:)?f(?: [^<>]*)?'
    rb"(?:/>|>[^<]*</(?:\w+:)?f>)\s*"
    rb"(?:<(?:\w+:)?v ?/>|<(?:\w+:)?v></(?:\w+:)?v>)?\s*</"
)


def sheets(data: bytes, archive: zipfile.ZipFile, name: str) -> Sheets:
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    return {sheet.title: partial(_grid, sheet, archive, f"{name}#{sheet.title}") for sheet in book.worksheets}


def _grid(sheet: Any, archive: zipfile.ZipFile, name: str) -> Grid:
    xml = archive.read(sheet._worksheet_path)
    if sum(1 for _ in _FILLED_ROW.finditer(xml)) > limits.TABLE_ROWS:  # before the slow reading of its cells
        raise too_large(Place(name))
    uncalculated = [
        Cell("", Place(name, int(line), column_index_from_string(letters.decode())), fault=UNCALCULATED)
        for _, letters, line in _NO_VALUE.findall(xml)
    ]
    merged = [
        (int(top), int(bottom), column_index_from_string(left.decode()))
        for left, top, bottom in _MERGE.findall(xml)
    ]
    return grid_of(chain(_cells(sheet, name), uncalculated), merged)


def _cells(sheet: Any, name: str) -> Iterator[Cell]:
    sheet.reset_dimensions()  # some programs declare a range smaller than the data
    visited = 0
    for line, row in enumerate(sheet.iter_rows(), 1):
        visited += len(row)
        if line > _LAST_ROW or visited > _MOST_BLANKS:
            raise too_large(Place(name))
        for column, cell in enumerate(row, 1):
            if cell.value is not None:
                place = Place(name, line, column)
                yield (
                    error_cell(cell.value, place)
                    if cell.data_type == "e"
                    else cell_of(cell.value, cell.number_format or "", place)
                )
