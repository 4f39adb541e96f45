"""Drawing in metres at a scale."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count

from sanidoc.core.spanish import number
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.entities import (
    Entity,
    Fill,
    Measure,
    Ring,
    Stroke,
    Words,
    bounds,
    paragraph,
    stroke,
)
from sanidoc.render.drawings.lettering import HEADING, LEADING, NORMAL, wrapped
from sanidoc.render.drawings.pens import Material, Pen

NO_SCALE = "Sin escala"
_CALLOUT_WIDTH = 52.0


def scales(finest: int = 5) -> Iterator[int]:
    """The denominators of ISO 5455."""
    return (step * 10**power for power in count() for step in (1, 2, 5) if step * 10**power >= finest)


def scale_for(*spans: tuple[float, float], finest: int = 5) -> int:
    """The finest scale at which each span, (metres, mm of room), fits.

    >>> scale_for((3.0, 100)), scale_for((3.0, 150), (1.0, 200))
    (50, 20)
    """
    return next(scale for scale in scales(finest) if all(1000 * real <= room * scale for real, room in spans))


def ratio(scale: int) -> str:
    return f"1:{number(scale)}"


@dataclass
class Panel:
    """A view or a table, which is moved whole onto a sheet. `ends` is its box, and `scale` 0 if it has none."""

    entities: list[Entity]
    ends: tuple[float, float, float, float]
    scale: int = 0
    scale_text: str = ""
    continues: bool = False  # the panel before it, and so is not placed above that one

    @property
    def extent(self) -> tuple[float, float]:
        left, bottom, right, top = self.ends
        return right - left, top - bottom


def titled(
    entities: list[Entity], title: str, scale: int = 0, scale_text: str = "", margin: float = 0
) -> Panel:
    """`margin` is room kept for tags."""
    left, bottom, right, top = bounds(entities)
    left, bottom, right, top = left - margin, bottom - margin, right + margin, top + margin
    scale_text = scale_text or (ratio(scale) if scale else "")
    heading: list[Entity] = []
    y = top + 3
    if scale_text:
        heading.append(Words(left, y, scale_text if scale_text == NO_SCALE else f"Escala {scale_text}"))
        y += 4.5
    for line in reversed(wrapped(title, HEADING, max(right - left, 80), True)):
        heading.append(Words(left, y, line, HEADING, bold=True))
        y += LEADING * HEADING
    *_, end, top = bounds(heading)
    return Panel([*entities, *heading[::-1]], (left, bottom, max(right, end), top), scale, scale_text)


@dataclass
class Canvas:
    """Places are in metres; offsets and text sizes are in mm on paper."""

    scale: int
    entities: list[Entity] = field(default_factory=list)
    _callouts: list[tuple[complex, str]] = field(default_factory=list)

    def mm(self, metres: float) -> float:
        return 1000 * metres / self.scale

    def metres(self, mm: float) -> float:
        return mm * self.scale / 1000

    def line(self, x: Sequence[float], y: Sequence[float], pen: Pen, closed: bool = False) -> None:
        self.entities.append(Stroke([*map(self.mm, x)], [*map(self.mm, y)], pen, closed))

    def area(
        self,
        x: Sequence[float],
        y: Sequence[float],
        material: Material | None,
        pen: Pen | None = pens.OUTLINE,
    ) -> None:
        if material:
            self.entities.append(Fill([*map(self.mm, x)], [*map(self.mm, y)], material))
        if pen:
            self.line(x, y, pen, True)

    def box(
        self,
        left: float,
        bottom: float,
        right: float,
        top: float,
        material: Material | None,
        pen: Pen | None = pens.OUTLINE,
    ) -> None:
        if right != left and top != bottom:
            self.area([left, right, right, left], [bottom, bottom, top, top], material, pen)

    def disc(
        self, x: float, y: float, diameter: float, material: Material | None, pen: Pen = pens.OUTLINE
    ) -> None:
        sides = 96 if self.mm(diameter) > 40 else 32
        edge = [complex(x, y) + cmath.rect(diameter / 2, math.tau * side / sides) for side in range(sides)]
        self.area([point.real for point in edge], [point.imag for point in edge], material, None)
        self.entities.append(Ring(self.mm(x), self.mm(y), self.mm(diameter / 2), pen))

    def text(self, x: float, y: float, text: str, align: str = "center", at: float = 0) -> None:
        self.entities += paragraph(complex(self.mm(x), self.mm(y)), text.split("\n"), NORMAL, align, at)

    def measure(self, x1: float, y1: float, x2: float, y2: float, offset: float, text: str = "{}") -> None:
        """`{}` in the text stands for the distance."""
        distance = math.hypot(x2 - x1, y2 - y1)
        if distance >= 0.005:
            ends = [self.mm(x1), self.mm(x2)], [self.mm(y1), self.mm(y2)]
            self.entities.append(Measure(*ends, offset, text.replace("{}", number(distance, 2)), self.scale))

    def call(self, x: float, y: float, text: str) -> None:
        """Names a point, in a column to the right of the view."""
        self._callouts.append((complex(self.mm(x), self.mm(y)), text))

    def finished(self) -> list[Entity]:
        """With the callouts, which are spread out where they would touch."""
        entities = list(self.entities)
        column, floor = bounds(entities)[2] + 3, -math.inf
        for point, text in sorted(self._callouts, key=lambda call: (round(call[0].imag, 4), -call[0].real)):
            lines = wrapped(text, NORMAL, _CALLOUT_WIDTH)
            half = LEADING * NORMAL * len(lines) / 2 + 0.4
            y = max(point.imag, floor + half)
            floor = y + half
            entities += [
                Ring(point.real, point.imag, 0.3, pens.DIMENSION),
                stroke([point, complex(column, point.imag), complex(column + 7, y)], pens.DIMENSION),
                *paragraph(complex(column + 8, y), lines, NORMAL, "left"),
            ]
        return entities

    def panel(self, title: str) -> Panel:
        return titled(self.finished(), title, self.scale)
