"""Where buried pipes cross in plan, and how much clear height is left between them there."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet

Point = tuple[float, float]
_CELL_M = 100.0  # only legs that share a cell of this grid are compared
_MOST_CELLS = 10_000  # a leg over more than these has a mistyped coordinate, which its length already tells
_JOINT_M = 2.0  # two pipes that both end this near a point meet there


class BuriedLine(NamedTuple):
    """`undersides` has a level for each point; it is empty where only the plan is known."""

    owner: str  # the subproject
    name: str
    points: Sequence[Point]
    undersides: Sequence[float] = ()
    height_m: float = 0.0


class PointOnLine(NamedTuple):
    """On a line: one of its legs, and the share of that leg that lies before."""

    line: BuriedLine
    leg: int
    share: float

    @property
    def underside_m(self) -> float:
        near, far = self.line.undersides[self.leg : self.leg + 2]
        return near + self.share * (far - near)

    @property
    def top_m(self) -> float:
        return self.underside_m + self.line.height_m

    @property
    def point(self) -> Point:
        (x0, y0), (x1, y1) = self.line.points[self.leg : self.leg + 2]
        return x0 + self.share * (x1 - x0), y0 + self.share * (y1 - y0)

    @property
    def is_an_end(self) -> bool:
        return any(
            math.dist(self.point, end) <= _JOINT_M for end in (self.line.points[0], self.line.points[-1])
        )


class Crossing(NamedTuple):
    own: PointOnLine
    other: PointOnLine

    @property
    def clear_m(self) -> float:
        """Negative where one runs through the other."""
        return max(self.own.underside_m - self.other.top_m, self.other.underside_m - self.own.top_m)


def graded(points: Sequence[Point], start_m: float, end_m: float) -> list[float]:
    """The level at each point of a line that falls evenly.

    >>> graded([(0, 0), (30, 0), (30, 10)], 10, 8)
    [10.0, 8.5, 8.0]
    """
    along = [0.0]
    for near, far in pairwise(points):
        along.append(along[-1] + math.dist(near, far))
    return [start_m + (end_m - start_m) * distance / (along[-1] or 1) for distance in along]


def cells(near: Point, far: Point, margin: float = 0.0) -> list[tuple[int, int]]:
    east, north = (
        range(math.floor((min(pair) - margin) / _CELL_M), math.floor((max(pair) + margin) / _CELL_M) + 1)
        for pair in zip(near, far, strict=True)
    )
    return list(product(east, north)) if len(east) * len(north) <= _MOST_CELLS else []


def _shares(own: Sequence[Point], other: Sequence[Point]) -> tuple[float, float] | None:
    """Where two straight legs meet, as a share of each."""
    start, end, their_start, their_end = (complex(*point) for point in (*own, *other))
    along, across, gap = end - start, their_end - their_start, their_start - start
    turn = (along.conjugate() * across).imag
    if not turn:
        return None
    shares = (gap.conjugate() * across).imag / turn, (gap.conjugate() * along).imag / turn
    return shares if all(0 <= share <= 1 for share in shares) else None


def crossings(own: Sequence[BuriedLine], others: Sequence[BuriedLine]) -> Iterator[Crossing]:
    """Of each of `own` with each of `others`, less the joints at which both end."""
    in_cell = defaultdict(list)
    for index, line in enumerate(others):
        for leg, ends in enumerate(pairwise(line.points)):
            for cell in cells(*ends):
                in_cell[cell].append((index, leg))
    for line in own:
        for leg, ends in enumerate(pairwise(line.points)):
            for index, their_leg in sorted({pair for cell in cells(*ends) for pair in in_cell.get(cell, ())}):
                other = others[index]
                if other is not line and (shares := _shares(ends, other.points[their_leg : their_leg + 2])):
                    found = Crossing(
                        PointOnLine(line, leg, shares[0]), PointOnLine(other, their_leg, shares[1])
                    )
                    if not (found.own.is_an_end and found.other.is_an_end):
                        yield found


def check_crossings(
    sheet: Sheet, own: Sequence[BuriedLine], others: Sequence[BuriedLine], remedy: str
) -> None:
    """One check for each pair of pipes, where they come nearest."""
    least: dict[tuple[str, str], tuple[str, float]] = {}
    for crossing in crossings(own, others):
        line, other = crossing.own.line, crossing.other.line
        theirs = other.name if other.owner == line.owner else f"{other.name} de {other.owner}"
        pair = (min(line.name, theirs), max(line.name, theirs))
        if pair not in least or crossing.clear_m < least[pair][1] - 1e-9:
            least[pair] = (f"{line.name} con {theirs}", crossing.clear_m)
    for element, clear_m in least.values():
        sheet.check("cruce_libre_min_m", element, round(clear_m, 4), remedy)
