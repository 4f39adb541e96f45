"""A table file to records: finds the header, and leaves out titles, blanks and totals."""

import re
from collections.abc import Collection, Iterator

from sanidoc.core.errors import Place, Problem, refusal
from sanidoc.core.spanish import fold, listing, split_unit, suggestion
from sanidoc.reading import workbooks
from sanidoc.reading.delimited import read_delimited
from sanidoc.reading.folder import Folder
from sanidoc.reading.nodes import MERGED, Cell, Grid, Record
from sanidoc.reading.numbers import readings
from sanidoc.reading.review import Review

_TOTALS = {"total", "totales", "suma", "total_general", "subtotal"}
# Columns for the engineer's own remarks.
_REMARKS = {"nota", "notas", "observacion", "observaciones", "comentario", "comentarios"}


def read_table(
    folder: Folder, reference: Cell, table: str, columns: dict[str, bool], review: Review
) -> list[Record]:
    """`reference` is `file` or `workbook#sheet`; `columns` says which names are required."""
    name, stated, sheet = reference.text, False, table
    book, mark, title = name.rpartition("#")
    if mark and book.strip().lower().endswith(workbooks.SUFFIXES):
        name, stated, sheet = book.strip(), True, title.strip()
    data = folder.read(name, reference.place)
    if workbooks.is_workbook(data):
        grid = workbooks.read_sheet(data, name, sheet, stated)
    else:
        grid = read_delimited(data, name, columns)
    review.count_cells(sum(map(len, grid)), reference.place)
    grid = [row for row in grid if any(cell.text or cell.fault for cell in row)]
    start = _header_row(grid, name, columns)
    body, problems = grid[start + 1 :], list[Problem]()
    header = _header(grid[start], body, columns, review)
    if body and _is_units(body[0], header):
        body = body[1:]
    rows = [
        row for row in body if not _is_totals(row, row is body[-1]) and not _repeats_header(row, grid[start])
    ]
    records = [_record(row, header, problems) for row in _without_repeats(rows, problems)]
    for index, column in header.items():
        if column and (sign := _proportion(grid[start][index].text, column)):
            for cell in (row[index] for row in rows if index < len(row)):
                cell.text += sign if cell.text[-1:].isdecimal() else ""
    review.add(*problems)
    return records


def _column(title: str, columns: Collection[str]) -> str:
    """A proportion may state its unit, as in «Pendiente (%)», though its name has none."""
    key = fold(title)
    bare = re.sub(r"_(pct|m_m)$", "", key)
    return bare if key not in columns and bare in columns and not split_unit(bare)[1] else key


def _proportion(title: str, column: str) -> str:
    """The sign that the header puts on each figure of its column."""
    return "‰" if "‰" in title else "%" if fold(title) == f"{column}_pct" else ""


def _is_units(row: list[Cell], header: dict[int, str | None]) -> bool:
    """A second header row, with each column's own unit. Any other unit stays, and is refused."""
    typed = [(cell, header.get(index) or "") for index, cell in enumerate(row) if cell.fault != MERGED]
    return all(fold(cell.text) in ("", fold(split_unit(name)[1])) and not cell.fault for cell, name in typed)


def _repeats_header(row: list[Cell], header: list[Cell]) -> bool:
    """As where a long table was printed page by page, or two were pasted together."""
    return [cell.text for cell in row] == [cell.text for cell in header]


def _without_repeats(rows: Grid, problems: list[Problem]) -> Iterator[list[Cell]]:
    """Only a row with a name in it is suspect: a column of measurements may well repeat."""
    first: dict[tuple[str, ...], list[Cell]] = {}
    for row in rows:
        texts = tuple(cell.text for cell in row)
        earlier = first.setdefault(texts, row)
        if earlier is row or not any(text and not readings(text) for text in texts):
            yield row
        else:
            hint = f"Es igual a la línea {earlier[0].place.line}; deje solo una."
            problems.append(Problem(row[0].place, "La fila está repetida.", hint))


def _header_row(grid: Grid, name: str, columns: Collection[str]) -> int:
    scores = [sum(fold(cell.text) in columns for cell in row) for row in grid[:60]]
    if not any(scores):
        hint = f"La tabla lleva las columnas {listing(columns)}."
        raise refusal("No se encuentra la fila de encabezados.", hint, Place(name, 1))
    return scores.index(max(scores))


def _header(row: list[Cell], body: Grid, columns: dict[str, bool], review: Review) -> dict[int, str | None]:
    """Column names by position; None for a column that is left out."""
    header: dict[int, str | None] = {}
    for index, cell in enumerate(row):
        key = _column(cell.text, columns)
        if key in columns and key in header.values():
            review.errors.append(
                Problem(cell.place, f"La columna «{cell.text}» está repetida.", "Deje solo una.")
            )
        elif key and key not in columns and key not in _REMARKS:
            hint = suggestion(key, columns)
            # Figures, or a name close to a known one, were surely meant to be used.
            if hint.startswith("¿") or any(
                readings(cells[index].text) for cells in body if index < len(cells)
            ):
                review.errors.append(Problem(cell.place, f"Columna desconocida «{cell.text}».", hint))
            else:
                review.warnings.append(Problem(cell.place, f"La columna «{cell.text}» no se usa.", hint))
        if cell.text:
            header[index] = key if key in columns and key not in header.values() else None
    missing = [name for name, required in columns.items() if required and name not in header.values()]
    if missing:
        message = f"Falta la columna {listing(f'«{name}»' for name in missing)}."
        raise refusal(message, "Agréguela al encabezado.", row[0].place)
    return header


def _is_totals(row: list[Cell], last: bool) -> bool:
    """«Total» and then only figures. A node that is really called Total has other names beside it."""
    first, *rest = [cell for cell in row if cell.text or cell.fault]
    figures = all(cell.fault or readings(cell.text) for cell in rest)
    return fold(first.text) in _TOTALS and figures and (last or len(rest) + 1 < len(row))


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
