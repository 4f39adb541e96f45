"""Reading between the rows of a table."""

from collections.abc import Sequence
from itertools import pairwise

Point = tuple[float, float]


def interpolate(rows: Sequence[Sequence[float]], x: float) -> float | None:
    """Linear between rising (x, y) rows; None outside them, so that the caller reports it.

    >>> interpolate([(0, 10), (4, 30)], 1), interpolate([(0, 10), (4, 30)], 5)
    (15.0, None)
    """
    for (x0, y0), (x1, y1) in pairwise(rows):
        if x0 - 1e-9 <= x <= x1 + 1e-9 and x0 < x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return None


def chord_at(points: Sequence[Point], x: float) -> tuple[Point, Point]:
    """The two of these rising points that `x` lies between, or the two nearest to it."""
    chords = list(pairwise(points))
    return next((chord for chord in chords if x <= chord[1][0]), chords[-1])


def prolonged(points: Sequence[Point], x: float) -> float:
    """Linear between the points; beyond them, the first or the last chord goes on.

    >>> prolonged([(0, 10), (4, 30)], 5)
    35.0
    """
    (x0, y0), (x1, y1) = chord_at(points, x)
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
