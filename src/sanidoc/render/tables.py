"""Rows of results to a laid-out table."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from sanidoc.core.spanish import number, split_unit
from sanidoc.render.style import Style, text_area, text_width
from sanidoc.render.tree import Column, Table

_PADDING = 8.0  # both cell margins and a hair to spare
_SMALLEST = 6.5
_LONG_WORD = 16.0  # in font sizes; a longer word is broken rather than given its width
_WHOLE_ROWS = 22


@dataclass(frozen=True)
class Field:
    """`decimals` may name the field of each row that holds its own number of decimals."""

    key: str
    title: str
    decimals: int | str | None = None
    unit: str | None = None
    align: str | None = None
    empty: str = "–"
    share: float | None = None  # of the page's width, for a run of tables whose columns should line up

    def heading(self) -> str:
        unit = split_unit(self.key)[1] if self.unit is None else self.unit
        return f"{self.title}\n({unit})" if unit else self.title

    def text(self, row: Mapping[str, Any]) -> str:
        # Only a row with a tone, such as a chapter or a total, may leave a field out.
        value = row.get(self.key, "") if row.get("tono") else row[self.key]
        if value is None:
            return self.empty
        if isinstance(value, bool):
            return "Sí" if value else "No"
        if isinstance(value, list):
            return ", ".join(map(str, value)) or self.empty
        if isinstance(value, int | float | Decimal) and self.key != "anio":  # a year has no thousands point
            return number(value, row[self.decimals] if isinstance(self.decimals, str) else self.decimals)
        return str(value)


def build_table(
    style: Style,
    caption: str,
    rows: Iterable[Mapping[str, Any]],
    fields: Sequence[Field],
    note: str,
    anchor: str,
) -> Table:
    records = list(rows)

    def align(field: Field) -> str:
        numeric = any(type(row.get(field.key)) in (int, float, Decimal) for row in records)
        return field.align or ("right" if numeric or field.decimals is not None else "left")

    table = Table(
        caption,
        [Column(field.heading(), align(field)) for field in fields],
        [[field.text(row) for field in fields] for row in records],
        [row.get("tono") or "" for row in records],
        note,
        anchor,
    )
    _lay_out(table, style)
    if all(field.share for field in fields):
        table.landscape, table.size = False, style["parrafos"]["celda"]["tamano"]
        for column, field in zip(table.columns, fields, strict=True):
            column.width = round(text_area(style)[0] * (field.share or 0) / 100, 1)
    return table


def _needs(table: Table) -> tuple[list[float], list[float]]:
    """Per column, in font sizes: the width that breaks no word, and the width that breaks no line."""
    least, full = [], []
    for index, column in enumerate(table.columns):
        cells = {
            (row[index], tone in ("grupo", "total"))
            for row, tone in zip(table.rows, table.tones, strict=True)
        }
        lines = [(line, bold) for text, bold in (*cells, (column.title, True)) for line in text.split("\n")]
        full.append(max(text_width(line, bold) for line, bold in lines))
        words = max(text_width(word, bold) for line, bold in lines for word in line.split(" "))
        longest_cell = max((text_width(text, bold) for text, bold in cells), default=0)
        # Short cells stay on one line; prose gets room for a few words.
        least.append(max(min(words, _LONG_WORD), min(longest_cell, 8.0)))
    return least, full


def _lay_out(table: Table, style: Style) -> None:
    """Upright if it fits, at a slightly smaller size if need be; otherwise landscape."""
    least, full = _needs(table)
    usual, padding = style["parrafos"]["celda"]["tamano"], _PADDING * len(least)
    table.landscape = sum(least) * (usual - 1) + padding > text_area(style)[0]
    room = text_area(style, table.landscape)[0] - padding
    table.size = max(_SMALLEST, min(usual, int(2 * room / max(sum(least), 1)) / 2))
    low, high = ([need * table.size for need in needs] for needs in (least, full))
    high = [max(pair) for pair in zip(low, high, strict=True)]
    if sum(high) <= room:
        widths = [need + (room - sum(high)) * (need + 30) / (sum(high) + 30 * len(high)) for need in high]
    elif sum(low) >= room:
        widths = [need * room / sum(low) for need in low]
    else:
        widths = _share(low, high, room)
    for column, width in zip(table.columns, widths, strict=True):
        column.width = round(width + _PADDING, 1)
    table.whole = (
        len(table.rows) <= _WHOLE_ROWS and sum(len(text) for row in table.rows for text in row) < 1600
    )


def _share(low: list[float], high: list[float], room: float) -> list[float]:
    """The spare room goes to the columns whose text wraps, in proportion to what they lack."""
    ratio = (room - sum(low)) / (sum(high) - sum(low))
    return [least + ratio * (full - least) for least, full in zip(low, high, strict=True)]


def one_line_rows(table: Table) -> list[bool]:
    """Rows that surely wrap nowhere. Typst sets a row of known height in half the time."""
    rooms = [(column.width - _PADDING + 0.5) / table.size for column in table.columns]
    return [
        not tone
        and all(
            "\n" not in text and _latin(text) and text_width(text) <= room
            for text, room in zip(row, rooms, strict=True)
        )
        for row, tone in zip(table.rows, table.tones, strict=True)
    ]


def _latin(text: str) -> bool:
    """Other letters may come from a fallback face, whose widths differ."""
    return text.isascii() or all(letter <= "\xff" or letter in "–−≤≥" for letter in text)
