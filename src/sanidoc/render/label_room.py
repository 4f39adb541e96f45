"""Finds a free spot for each label, on a coarse grid of what is already drawn. Units are points."""

import numpy as np
from numpy.typing import NDArray

_CELL = 1.5
_GAPS = (3.5, 9.0)
_SIDES = ((0, 1), (1, 0), (1, 1), (0, -1), (-1, 1), (1, -1), (-1, 0), (-1, -1))


class LabelRoom:
    def __init__(self, left: float, bottom: float, right: float, top: float) -> None:
        self._corner = np.array([left, bottom])
        self._taken = np.zeros((int((right - left) / _CELL) + 1, int((top - bottom) / _CELL) + 1), dtype=bool)

    def take_segments(self, starts: NDArray[np.float64], ends: NDArray[np.float64]) -> None:
        steps = np.clip(np.nan_to_num(np.hypot(*(ends - starts).T)) / _CELL, 0, 2000).astype(int) + 2
        owner = np.repeat(np.arange(len(steps)), steps)
        along = (np.arange(len(owner)) - (np.cumsum(steps) - steps)[owner]) / (steps[owner] - 1)
        points = starts[owner] + (ends - starts)[owner] * along[:, None]
        cells = np.nan_to_num((points - self._corner) / _CELL, nan=-1, posinf=-1, neginf=-1).astype(int)
        inside = ((cells >= 0) & (cells < self._taken.shape)).all(axis=1)
        self._taken[cells[inside, 0], cells[inside, 1]] = True

    def take_box(self, x: float, y: float, width: float, height: float) -> None:
        self._taken[self._cells(x, y, width, height)] = True

    def place(self, x: float, y: float, width: float, height: float) -> tuple[float, float] | None:
        """The centre of a free box near the point, which is then taken."""
        for gap in _GAPS:
            for across, up in _SIDES:
                centre = (x + across * (gap + width / 2), y + up * (gap + height / 2))
                if self._fits(*centre, width, height):
                    self.take_box(*centre, width + 2, height + 1)
                    return centre
        return None

    def _fits(self, x: float, y: float, width: float, height: float) -> bool:
        low = np.array([x - width / 2, y - height / 2]) - self._corner
        high = (low + np.array([width, height])) / _CELL
        inside = (low >= 0).all() and (high < self._taken.shape).all()
        return bool(inside and not self._taken[self._cells(x, y, width, height)].any())

    def _cells(self, x: float, y: float, width: float, height: float) -> tuple[slice, slice]:
        def span(middle: float, size: float) -> slice:
            return slice(
                max(0, int((middle - size / 2) / _CELL)), max(0, int((middle + size / 2) / _CELL) + 1)
            )

        return span(x - self._corner[0], width), span(y - self._corner[1], height)
