"""Where a plot's data fall on the picture, and its axes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from sanidoc.core.spanish import number
from sanidoc.render import plot as marks
from sanidoc.render.plot import Plot
from sanidoc.render.plotting.canvas import Box, ImageCanvas, Points, text_size

FONT_SIZE = 8.0
Ticks = Sequence[tuple[float, str]]
_GRID = "#E2E5E9"


@dataclass
class Scale:
    """`low` and `high` are logarithms where the scale is logarithmic."""

    low: float
    high: float
    log: bool = False

    def share(self, values: ArrayLike) -> Points:
        data = np.asarray(values, float)
        scaled = np.log10(np.maximum(data, 1e-300)) if self.log else data
        return np.asarray((scaled - self.low) / (self.high - self.low))

    def ticks(self, stated: Ticks | None = None, most: int = 8) -> Ticks:
        low, high = sorted((self.low, self.high))
        if stated is None and self.log:
            steps = (1, 2, 5) if high - low < 4 else (1,)
            values = [
                step * 10.0**power for power in range(math.floor(low), math.ceil(high) + 1) for step in steps
            ]
        elif stated is None:
            values = list(MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(low, high))
        ticks = [(value, number(round(value, 9))) for value in values] if stated is None else stated
        return [(at, text) for at, text in ticks if -1e-9 <= self.share(at) <= 1 + 1e-9]


def bar_boxes(bars: marks.Bars) -> list[Box]:
    spans = zip(bars.at, bars.base or [0.0] * len(bars.at), bars.length, strict=True)
    upright = [(at - bars.width / 2, base, at + bars.width / 2, base + length) for at, base, length in spans]
    return [(y0, x0, y1, x1) for x0, y0, x1, y1 in upright] if bars.horizontal else upright


def dimension_line(mark: marks.Dimension) -> Points:
    angle = math.atan2(mark.y2 - mark.y1, mark.x2 - mark.x1)
    ends = np.array([(mark.x1, mark.y1), (mark.x2, mark.y2)])
    return np.asarray(ends + mark.offset * np.array([-math.sin(angle), math.cos(angle)]))


def _extent(plot: Plot) -> Iterator[ArrayLike]:
    """Points that must be in view; NaN where a mark bounds one axis only."""
    for mark in plot.marks:
        match mark:
            case marks.Line() | marks.Points() | marks.Area() | marks.Text():
                yield np.column_stack([mark.x, mark.y])
            case marks.Segments():
                yield mark.ends
            case marks.Bars():
                yield bar_boxes(mark)
            case marks.Level():
                yield (mark.at, math.nan) if mark.vertical else (math.nan, mark.at)
            case marks.Dimension():
                yield [(mark.x1, mark.y1), (mark.x2, mark.y2), *dimension_line(mark)]


def _scale(
    data: Points, stated: tuple[float, float] | None, log: bool, margin: float, from_zero: bool
) -> Scale:
    values = np.array(stated, float) if stated else data[np.isfinite(data)]
    values = np.log10(values[values > 0]) if log else values
    if stated and len(values) == 2 and values[0] != values[1]:
        return Scale(values[0], values[1], log)
    low, high = (values.min(), values.max()) if len(values) else (0.0, 1.0)
    spare = margin * (high - low) if high - low > 1e-9 * abs(high) else margin * abs(high) or 1.0
    return Scale(low if from_zero and low == 0 else low - spare, high + spare, log)


class Frame:
    def __init__(self, plot: Plot, room: Box) -> None:
        """`room` is for the data and the axes together."""
        self.plot, self.has_axes = plot, bool(plot.x_title or plot.y_title)
        data = np.concatenate(
            [np.empty((0, 2)), *(np.reshape(np.asarray(part, float), (-1, 2)) for part in _extent(plot))]
        )
        bars = {mark.horizontal for mark in plot.marks if isinstance(mark, marks.Bars)}
        self.x = _scale(data[:, 0], plot.x_range, plot.x_log, 0.05, True in bars)
        self.y = _scale(data[:, 1], plot.y_range, plot.y_log, 0.08, False in bars)
        left, bottom, right, top = room
        if self.has_axes:
            widest = max((text_size(text, FONT_SIZE)[0] for _, text in self.y.ticks(plot.y_ticks)), default=0)
            rows = max((text.count("\n") for _, text in plot.x_ticks or ()), default=0)
            left, bottom = (
                left + widest + (14 if plot.y_title else 0),
                bottom + (24 if plot.x_title else 12) + 9 * rows,
            )
        self.box: Box = (left, bottom, right, top)
        if plot.to_scale:
            self._equalise()

    def _equalise(self) -> None:
        """Widens the tighter axis, so that a metre is as long across as it is up."""
        sides = ((self.x, self.box[2] - self.box[0]), (self.y, self.box[3] - self.box[1]))
        per_point = max(abs(scale.high - scale.low) / length for scale, length in sides)
        for scale, length in sides:
            middle, half = (
                (scale.low + scale.high) / 2,
                math.copysign(per_point * length / 2, scale.high - scale.low),
            )
            scale.low, scale.high = middle - half, middle + half

    def __call__(self, data: ArrayLike) -> Points:
        """Pairs of x and y to points of the picture."""
        pairs = np.reshape(np.asarray(data, float), (-1, 2))
        left, bottom, right, top = self.box
        return np.column_stack(
            [
                left + self.x.share(pairs[:, 0]) * (right - left),
                bottom + self.y.share(pairs[:, 1]) * (top - bottom),
            ]
        )

    def draw_axes(self, canvas: ImageCanvas) -> None:
        left, bottom, right, top = self.box
        reached = -math.inf
        for at, text in self.x.ticks(self.plot.x_ticks):
            x, (width, height) = left + float(self.x.share(at)) * (right - left), text_size(text, FONT_SIZE)
            canvas.line([(x, bottom - 3), (x, top)], _GRID, 0.6)
            if x - width / 2 > reached:  # crowded names are thinned out, never overprinted
                canvas.text(x, bottom - 4 - height / 2, text, FONT_SIZE)
                reached = x + width / 2 + 3
        for at, text in self.y.ticks(self.plot.y_ticks, most=int(min(8, max(3, (top - bottom) // 16)))):
            y = bottom + float(self.y.share(at)) * (top - bottom)
            canvas.line([(left - 3, y), (right, y)], _GRID, 0.6)
            canvas.text(left - 5, y, text, FONT_SIZE, "right")
        canvas.line([(left, top), (left, bottom), (right, bottom)], "negro", 0.6)
        rows = max((text.count("\n") for _, text in self.plot.x_ticks or ()), default=0)
        canvas.text((left + right) / 2, bottom - 22 - 9 * rows, self.plot.x_title, FONT_SIZE)
        canvas.text(7, (bottom + top) / 2, self.plot.y_title, FONT_SIZE, rotation=90)
