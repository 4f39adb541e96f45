"""OpenDocument spreadsheets. Read here because the libraries for them hide errors and expand repeated rows."""

import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, time
from typing import Any

from lxml import etree

from sanidoc.core.errors import Place
from sanidoc.reading import limits
from sanidoc.reading.nodes import Cell, Grid
from sanidoc.reading.workbooks.cells import (
    UNCALCULATED,
    Sheets,
    Span,
    cell_of,
    error_cell,
    grid_of,
    too_large,
)

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}" for part in ("office", "table", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


@dataclass
class _Sheet:
    """Its filled cells, each with the rows and the columns over which it repeats."""

    name: str
    runs: list[tuple[Cell, int, int]] = field(default_factory=list)
    merged: list[Span] = field(default_factory=list)
    line: int = 1
    filled_rows: int = 0

    def add(self, row: Any) -> None:
        if self.filled_rows > limits.TABLE_ROWS:
            return
        lines, column, before = int(row.get(f"{_TABLE}number-rows-repeated", 1)), 1, len(self.runs)
        for cell in row:
            columns = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if (tall := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                self.merged.append((self.line, self.line + tall - 1, column))
            first = _cell(cell, Place(self.name, self.line, column))
            if first.text or first.fault:
                self.runs.append((first, lines, columns))
            column += columns
        self.line += lines
        self.filled_rows += lines if len(self.runs) > before else 0

    def grid(self) -> Grid:
        cells = sum(lines * columns for _, lines, columns in self.runs)
        if self.filled_rows > limits.TABLE_ROWS or cells > limits.TABLE_CELLS:
            raise too_large(Place(self.name))
        return grid_of(self._cells(), self.merged)

    def _cells(self) -> Iterator[Cell]:
        for first, lines, columns in self.runs:
            for line in range(first.place.line, first.place.line + lines):
                for column in range(first.place.column, first.place.column + columns):
                    yield Cell(first.text, Place(self.name, line, column), first.stored, first.fault)


def sheets(archive: zipfile.ZipFile, name: str) -> Sheets:
    """Row by row, since the whole tree takes ten times the memory of its XML."""
    found: dict[str, _Sheet] = {}
    with archive.open("content.xml") as stream:
        for _, row in etree.iterparse(
            stream, tag=f"{_TABLE}table-row", resolve_entities=False, no_network=True
        ):
            title = next(row.iterancestors(f"{_TABLE}table")).get(f"{_TABLE}name")
            found.setdefault(title, _Sheet(f"{name}#{title}")).add(row)
            row.clear()
            while row.getprevious() is not None:
                del row.getparent()[0]
    return {title: sheet.grid for title, sheet in found.items()}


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
