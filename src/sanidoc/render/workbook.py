"""A workbook as data, and its XLSX. Text is always written as text, never as a formula."""

import io
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any

from sanidoc.core.records import to_json

_TONES: dict[str, dict[str, Any]] = {
    "": {},
    "titulo": {"bold": True, "font_size": 13, "font_color": "#1F4E79", "text_wrap": False},
    "nota": {"font_color": "#555555", "text_wrap": False},
    "cabecera": {"bold": True, "font_color": "white", "bg_color": "#1F4E79", "align": "center"},
    "grupo": {"bold": True, "bg_color": "#E3EAF2"},
    "total": {"bold": True, "top": 1},
    "entrada": {"bg_color": "#FFF9DB", "border": 1, "border_color": "#BFC7D1"},
}


@dataclass
class BookCell:
    """With a `formula`, `value` is its stored result."""

    value: str | float | Decimal | None = None
    decimals: int | None = None
    formula: str = ""
    tone: str = ""

    def __post_init__(self) -> None:
        if isinstance(self.value, Decimal):
            self.value = to_json(self.value)


@dataclass
class Worksheet:
    name: str
    widths: Sequence[float]
    rows: list[list[BookCell]] = field(default_factory=list)
    header_row: int = 0

    def add(self, *cells: BookCell | str | float | None, tone: str = "") -> int:
        """Appends a row and returns its number, from 1."""
        row = [cell if isinstance(cell, BookCell) else BookCell(cell) for cell in cells]
        for cell in row:
            cell.tone = cell.tone or tone
        self.rows.append(row)
        if tone == "cabecera" and not self.header_row:
            self.header_row = len(self.rows)
        return len(self.rows)

    @property
    def next_row(self) -> int:
        return len(self.rows) + 1


@dataclass
class Workbook:
    sheets: list[Worksheet]


def titled(name: str, widths: Sequence[float], title: str, *notes: str) -> Worksheet:
    sheet = Worksheet(name, widths)
    sheet.add(title, tone="titulo")
    for note in filter(None, notes):
        sheet.add(note, tone="nota")
    sheet.add()
    return sheet


def xlsx(workbook: Workbook) -> bytes:
    import xlsxwriter

    buffer = io.BytesIO()
    book = xlsxwriter.Workbook(buffer, {"in_memory": True})
    book.set_properties({"created": datetime(2000, 1, 1)})  # no clock
    formats: dict[tuple[str, int | None], Any] = {}
    for sheet in workbook.sheets:
        page = book.add_worksheet(sheet.name)
        _set_page(page, sheet)
        for row, cells in enumerate(sheet.rows):
            for column, cell in enumerate(cells):
                if (key := (cell.tone, cell.decimals)) not in formats:
                    formats[key] = book.add_format(_format(cell))
                _write(page, row, column, cell, formats[key])
    book.close()
    return buffer.getvalue()


def _set_page(page: Any, sheet: Worksheet) -> None:
    for column, width in enumerate(sheet.widths):
        page.set_column(column, column, width)
    page.fit_to_pages(1, 0)
    if sheet.header_row:
        page.freeze_panes(sheet.header_row, 0)
        page.repeat_rows(sheet.header_row - 1)


def _format(cell: BookCell) -> dict[str, Any]:
    digits = {} if cell.decimals is None else {"num_format": f"#,##0.{'0' * cell.decimals}".rstrip(".")}
    return {"text_wrap": True, "valign": "top"} | digits | _TONES[cell.tone]


def _write(page: Any, row: int, column: int, cell: BookCell, look: Any) -> None:
    if cell.formula:
        page.write_formula(row, column, cell.formula, look, "" if cell.value is None else cell.value)
    elif cell.value is None:
        page.write_blank(row, column, None, look)
    elif isinstance(cell.value, str):
        page.write_string(row, column, cell.value, look)
    else:
        page.write_number(row, column, cell.value, look)
