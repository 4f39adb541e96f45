"""A table file to records: finds the header, and leaves out titles, blanks and totals."""

from collections.abc import Collection

from sanidoc.errors import Place, Problem, refusal
from sanidoc.inputs import workbooks
from sanidoc.inputs.delimited import read_delimited
from sanidoc.inputs.folder import Folder
from sanidoc.inputs.nodes import Cell, Grid, Record
from sanidoc.spanish import fold, listing, suggestion

_TOTALS = {"total", "totales", "suma", "total_general", "subtotal"}
# Columns for the engineer's own remarks; any other unknown column may be a misspelt one.
_REMARKS = {"nota", "notas", "observacion", "observaciones", "comentario", "comentarios"}


def read_table(
    folder: Folder, reference: Cell, table: str, columns: dict[str, bool], problems: list[Problem]
) -> list[Record]:
    """`reference` is `file` or `workbook#sheet`; `columns` says which names are required."""
    name, stated, sheet = reference.text, False, table
    book, mark, title = name.rpartition("#")
    if mark and book.strip().lower().endswith(workbooks.SUFFIXES):
        name, stated, sheet = book.strip(), True, title.strip()
    data = folder.read(name, reference.place)
    if name.lower().endswith(workbooks.SUFFIXES):
        grid = workbooks.read_sheet(data, name, sheet, stated)
    else:
        grid = read_delimited(data, name, columns)
    grid = [row for row in grid if any(cell.text or cell.fault for cell in row)]
    start = _header_row(grid, name, columns)
    header = _header(grid[start], columns, problems)
    body = grid[start + 1 :]
    if body and _is_totals(body[-1]):
        body.pop()
    return [_record(row, header, problems) for row in body]


def _header_row(grid: Grid, name: str, columns: Collection[str]) -> int:
    scores = [sum(fold(cell.text) in columns for cell in row) for row in grid[:60]]
    if not any(scores):
        hint = f"La tabla lleva las columnas {listing(columns)}."
        raise refusal("No se encuentra la fila de encabezados.", hint, Place(name, 1))
    return scores.index(max(scores))


def _header(row: list[Cell], columns: dict[str, bool], problems: list[Problem]) -> dict[int, str | None]:
    """Column names by position; None for a column that is left out."""
    header: dict[int, str | None] = {}
    for index, cell in enumerate(row):
        key = fold(cell.text)
        if key in columns and key in header.values():
            problems.append(Problem(cell.place, f"La columna «{cell.text}» está repetida.", "Deje solo una."))
        elif key and key not in columns and key not in _REMARKS:
            problems.append(
                Problem(cell.place, f"Columna desconocida «{cell.text}».", suggestion(key, columns))
            )
        if cell.text:
            header[index] = key if key in columns and key not in header.values() else None
    missing = [name for name, required in columns.items() if required and name not in header.values()]
    if missing:
        message = f"Falta la columna {listing(f'«{name}»' for name in missing)}."
        raise refusal(message, "Agréguela al encabezado.", row[0].place)
    return header


def _is_totals(row: list[Cell]) -> bool:
    """«Total» and then only figures. A node that is really called Total has another name beside it."""
    first, *rest = [cell.text for cell in row if cell.text] or [""]
    has_gaps = len(rest) + 1 < len(row)
    return fold(first) in _TOTALS and has_gaps and not any(char.isalpha() for text in rest for char in text)


def _record(row: list[Cell], header: dict[int, str | None], problems: list[Problem]) -> Record:
    record = Record([], row[0].place)
    for index, cell in enumerate(row):
        if name := header.get(index):
            cell.place = cell.place._replace(name=name)
            record.items.append((Cell(name, cell.place), cell))
        elif cell.text and index not in header:
            hint = "Revise los separadores de la fila, o ponga nombre a la columna."
            problems.append(Problem(cell.place, f"«{cell.text}» está en una columna sin encabezado.", hint))
    return record
