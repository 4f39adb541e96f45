"""OpenDocument spreadsheets. Read here because the libraries for them hide errors and expand repeated rows."""

import re
import zipfile
from collections.abc import Iterator
from datetime import date, time
from functools import partial
from typing import Any

from lxml import etree

from sanidoc.errors import Place
from sanidoc.inputs import limits
from sanidoc.inputs.nodes import Cell, Grid
from sanidoc.inputs.workbooks.cells import UNCALCULATED, Sheets, Span, cell_of, error_cell, grid_of, too_large

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}" for part in ("office", "table", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def sheets(archive: zipfile.ZipFile, name: str) -> Sheets:
    root = etree.fromstring(
        archive.read("content.xml"), etree.XMLParser(resolve_entities=False, no_network=True)
    )
    tables = {table.get(f"{_TABLE}name"): table for table in root.iter(f"{_TABLE}table")}
    return {title: partial(_grid, table, f"{name}#{title}") for title, table in tables.items()}


def _grid(table: Any, name: str) -> Grid:
    merged: list[Span] = []  # filled while the cells are read
    return grid_of(_cells(table, name, merged), merged)


def _cells(table: Any, name: str, merged: list[Span]) -> Iterator[Cell]:
    line = 1
    for row in table.iter(f"{_TABLE}table-row"):
        lines, column = int(row.get(f"{_TABLE}number-rows-repeated", 1)), 1
        for cell in row:
            columns = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if (tall := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                merged.append((line, line + tall - 1, column))
            first = _cell(cell, Place(name, line, column))
            if first.text or first.fault:
                if lines > limits.TABLE_ROWS or lines * columns > limits.TABLE_CELLS:
                    raise too_large(first.place)
                places = (
                    Place(name, y, x)
                    for y in range(line, line + lines)
                    for x in range(column, column + columns)
                )
                yield from (Cell(first.text, place, first.stored, first.fault) for place in places)
            column += columns
        line += lines


def _shown(element: Any) -> str:
    spaces = {f"{_TEXT}s": " " * min(int(element.get(f"{_TEXT}c", 1)), 100), f"{_TEXT}line-break": "\n"}
    return spaces.get(element.tag) or (element.text or "") + "".join(
        _shown(part) + (part.tail or "") for part in element
    )


def _cell(cell: Any, place: Place) -> Cell:
    kind, shown = cell.get(f"{_OFFICE}value-type"), "\n".join(map(_shown, cell.findall(f"{_TEXT}p")))
    if cell.get(_CALC_TYPE) == "error":
        return error_cell(shown, place)
    if kind in ("float", "currency", "percentage"):
        # The shown text stands for the format: it tells 01 and 1.10 from 1 and 1.1.
        pattern = re.sub(r"\d", "0", shown) if re.fullmatch(r"\d+(\.\d+)?", shown) else ""
        return cell_of(float(cell.get(f"{_OFFICE}value")), "%" if kind == "percentage" else pattern, place)
    if kind == "date":
        return cell_of(date.fromisoformat(cell.get(f"{_OFFICE}date-value")[:10]), "", place)
    if kind in ("time", "boolean"):
        return cell_of(time() if kind == "time" else cell.get(f"{_OFFICE}boolean-value") == "true", "", place)
    if kind is None and cell.get(f"{_TABLE}formula") and cell.find(f"{_TEXT}p") is None:
        return Cell("", place, fault=UNCALCULATED)
    return cell_of(shown, "", place)
