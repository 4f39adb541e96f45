"""The ground that one plan shows, with its coordinate grid, north arrow and scale bar."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

from sanidoc.core.spanish import number
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import NO_SCALE, Panel, ratio
from sanidoc.render.drawings.entities import Box, Entity, Fill, Words, rectangle, stroke
from sanidoc.render.drawings.lettering import HEADING, SMALL
from sanidoc.render.drawings.paper import DrawingSheet, drawing_area, room_on

_GRID_STEP = 100
_INK = pens.Material("NORTE", pens.BLACK)


def inside(point: complex, box: Box) -> bool:
    return box[0] <= point.real <= box[2] and box[1] <= point.imag <= box[3]


def clipped(start: complex, end: complex, box: Box) -> tuple[complex, complex] | None:
    low, high, run = 0.0, 1.0, end - start
    for origin, step, least, most in ((start.real, run.real, *box[::2]), (start.imag, run.imag, *box[1::2])):
        if step:
            enters, leaves = sorted(((least - origin) / step, (most - origin) / step))
            low, high = max(low, enters), min(high, leaves)
        elif not least <= origin <= most:
            return None
    return (start + low * run, start + high * run) if low < high else None


def grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


@dataclass
class Window:
    centre: complex
    scale: int
    paper: str

    def __post_init__(self) -> None:
        self.size = complex(*room_on(self.paper))
        self.box: Box = (0, 0, self.size.real, self.size.imag)
        self.origin = self.centre - self.size / 2 * self.scale / 1000

    def mm(self, point: complex) -> complex:
        return (point - self.origin) * 1000 / self.scale

    def box_mm(self, box: Box) -> Box:
        low, high = self.mm(complex(*box[:2])), self.mm(complex(*box[2:]))
        return low.real, low.imag, high.real, high.imag

    def sheet(
        self, name: str, title: str, entities: list[Entity], notes: Sequence[str], to_scale: bool
    ) -> DrawingSheet:
        furniture = [*self._grid(), *self._compass()] if to_scale else []
        panel = Panel(
            [*furniture, *entities], self.box, self.scale, ratio(self.scale) if to_scale else NO_SCALE
        )
        corner = drawing_area(self.paper)[:2]
        return DrawingSheet(
            name, title, self.paper, [panel], [corner], notes, (self.origin.real, self.origin.imag)
        )

    def _grid(self) -> Iterator[Entity]:
        step, first = _GRID_STEP * self.scale / 1000, self.mm(0)
        xs, ys = (
            [
                x
                for index in range(int(side / _GRID_STEP) + 1)
                if 22 < (x := zero % _GRID_STEP + index * _GRID_STEP) < side - 22
            ]
            for zero, side in ((first.real, self.size.real), (first.imag, self.size.imag))
        )
        for x in xs:
            east = round((x - first.real) / _GRID_STEP) * step
            yield Words(x, self.size.imag - 2, f"E {number(east)}", SMALL, "center", 0, pens.GRID)
        for y in ys:
            north = round((y - first.imag) / _GRID_STEP) * step
            yield Words(2, y, f"N {number(north)}", SMALL, "center", 90, pens.GRID)
        for x, y, arm in product(xs, ys, (2.5, 2.5j)):
            yield stroke([complex(x, y) - arm, complex(x, y) + arm], pens.GRID)

    def _compass(self) -> Iterator[Entity]:
        tip = self.size - 6 - 7j
        needle = stroke([tip, tip - 2.5 - 12j, tip - 9j, tip + 2.5 - 12j], pens.TEXT, True)
        yield from (Fill(needle.x, needle.y, _INK), needle)
        yield Words(tip.real, tip.imag + 1.5, "N", HEADING, "center", bold=True)
        for index, (left, right) in enumerate(pairwise(range(8, 59, 10))):
            bar = rectangle(left, 0, right, 1.5, pens.TEXT)
            yield from (bar,) if index % 2 else (Fill(bar.x, bar.y, _INK), bar)
        yield Words(8, 2.5, "0", SMALL, "center")
        yield Words(58, 2.5, f"{number(self.scale / 20)} m", SMALL, "center")
