"""CSV and tab-separated text to a grid of cells."""

import csv
import re
from collections.abc import Collection, Iterator

from sanidoc.core.errors import Place, refusal
from sanidoc.core.spanish import fold
from sanidoc.reading import limits
from sanidoc.reading.nodes import Cell, Grid
from sanidoc.reading.text import decode, lines, tidy


def read_delimited(data: bytes, name: str, columns: Collection[str]) -> Grid:
    text = decode(data, name)
    if text.count("\n") > limits.TABLE_ROWS:
        raise refusal(f"La tabla supera las {limits.TABLE_ROWS} filas.", place=Place(name))
    declared = re.match(r'"?sep=(.)"?[;,\t]*\n', text, re.IGNORECASE)
    separator = declared[1] if declared else _separator(text, columns)
    for _ in _rows(text, separator, name):  # a table past a limit is refused before its cells take memory
        pass
    grid = [
        [Cell(tidy(value), Place(name, line, column)) for column, value in enumerate(row, 1)]
        for line, row in _rows(text, separator, name)
    ]
    return grid[1:] if declared else grid


def _rows(text: str, separator: str, name: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with the line that it starts on."""
    reader = csv.reader(lines(text, name), delimiter=separator, skipinitialspace=True, strict=False)
    line, count = 1, 0
    try:
        for row in reader:
            if any(row[limits.TABLE_COLUMNS :]):
                raise refusal(f"La fila supera las {limits.TABLE_COLUMNS} columnas.", place=Place(name, line))
            count += min(len(row), limits.TABLE_COLUMNS)
            if count > limits.TABLE_CELLS:
                raise refusal(f"La tabla supera las {limits.TABLE_CELLS} celdas.", place=Place(name, line))
            if reader.line_num > line and any(_holds_rows(value, separator) for value in row):
                # An unclosed quote swallows the rows after it into one cell.
                raise refusal("Hay una comilla sin cerrar.", "Ciérrela o quítela.", Place(name, line))
            yield line, row[: limits.TABLE_COLUMNS]
            line = reader.line_num + 1
    except csv.Error:
        raise refusal("No se puede leer la fila.", "Revise sus comillas.", Place(name, line)) from None


def _holds_rows(value: str, separator: str) -> bool:
    """Prose puts a space after a comma or a semicolon; a row of a table does not."""
    later_lines = value.partition("\n")[2]
    return later_lines.count(separator) - later_lines.count(separator + " ") > 0


def _separator(text: str, columns: Collection[str]) -> str:
    """The one that splits some early line into the most known column names."""
    head = [line[:5000] for line in text.split("\n", 60)[:60]]

    def known(separator: str) -> int:
        return max(sum(fold(part) in columns for part in line.split(separator)) for line in head)

    return max(";\t,|", key=known)
