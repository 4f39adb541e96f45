"""Tables on a sheet."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Generic, Protocol, TypeVar

from sanidoc.core.spanish import number
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel, titled
from sanidoc.render.drawings.entities import Entity, Stroke, Words
from sanidoc.render.drawings.lettering import LEADING, NORMAL, text_width, wrapped

R = TypeVar("R")
_LINE, _PADDING, _WIDEST, _MOST_LINES = LEADING * NORMAL, 1.6, 60.0, 48


@dataclass(frozen=True)
class TableColumn(Generic[R]):
    heading: str
    value: Callable[[R], object]
    decimals: int | None = None


class PipeRow(Protocol):
    @property
    def material(self) -> str: ...
    @property
    def dn_mm(self) -> float: ...
    @property
    def largo_m(self) -> float: ...


def _cell(value: object, decimals: int | None = None) -> list[str]:
    if isinstance(value, int | float):
        return [number(value, decimals)]
    return wrapped(str(value or "–"), NORMAL, _WIDEST)


def table_panels(title: str, rows: Sequence[R], columns: Sequence[TableColumn[R]]) -> Iterator[Panel]:
    """A long table comes in several panels. A column with no values is left out."""
    if not rows:
        return
    shown = [column for column in columns if any(column.value(row) is not None for row in rows)]
    numeric = [any(isinstance(column.value(row), int | float) for row in rows) for column in shown]
    heading = [wrapped(column.heading, NORMAL, 22, True) for column in shown]
    body = [[_cell(column.value(row), column.decimals) for column in shown] for row in rows]
    widths = [
        2 * _PADDING
        + max(text_width(line, NORMAL, row is heading) for row in (heading, *body) for line in row[at])
        for at in range(len(shown))
    ]
    chunks: dict[int, list[list[list[str]]]] = {}
    for row, lines in zip(body, accumulate(max(map(len, row)) for row in body), strict=True):
        chunks.setdefault((lines - 1) // _MOST_LINES, [heading]).append(row)
    for index, chunk in enumerate(chunks.values()):
        panel = titled(_grid(chunk, widths, numeric), f"{title} (continuación)" if index else title)
        yield replace(panel, continues=index > 0)


def _grid(
    rows: Sequence[Sequence[list[str]]], widths: Sequence[float], numeric: Sequence[bool]
) -> list[Entity]:
    edges, y = [0.0, *accumulate(widths)], 0.0
    entities: list[Entity] = [Stroke([0, edges[-1]], [0, 0], pens.TABLE)]
    for index, row in enumerate(rows):
        for left, right, lines, to_right in zip(edges, edges[1:], row, numeric, strict=False):
            x, align = (right - _PADDING, "right") if to_right else (left + _PADDING, "left")
            entities += [
                Words(x, y - _LINE * (line + 1), text, NORMAL, align, 0, pens.TABLE, not index)
                for line, text in enumerate(lines)
            ]
        y -= _LINE * max(map(len, row)) + 1.3
        entities.append(Stroke([0, edges[-1]], [y, y], pens.TABLE))
    return [*entities, *(Stroke([x, x], [0, y], pens.TABLE) for x in edges)]


def pipe_label(row: PipeRow) -> str:
    return f"{row.material} DN {number(row.dn_mm)}"


def pipe_summary(reaches: Sequence[PipeRow], existing: Sequence[PipeRow] = ()) -> Iterator[Panel]:
    """The length of each pipe. `existing` are those of the reaches that are already built."""
    built = set(map(id, existing))
    lengths: dict[str, float] = {}
    for row in sorted(reaches, key=lambda row: (row.material, row.dn_mm)):
        name = pipe_label(row) + (", existente" if id(row) in built else "")
        lengths[name] = lengths.get(name, 0.0) + row.largo_m
    columns: list[TableColumn[str]] = [TableColumn("Tubería", str), TableColumn("Largo (m)", lengths.get, 1)]
    return table_panels("Resumen de tuberías", list(lengths), columns)
