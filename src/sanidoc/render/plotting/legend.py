"""A plot's legend. It stands below the data, where it hides nothing."""

from typing import Any

from sanidoc.render import plot as marks
from sanidoc.render.plot import Plot
from sanidoc.render.plotting.canvas import ImageCanvas, text_size
from sanidoc.render.plotting.frame import FONT_SIZE

_ROW, _SAMPLE, _GAP = 12.0, 16.0, 14.0


class Legend:
    def __init__(self, plot: Plot, width: float) -> None:
        self.entries: list[Any] = list(
            {getattr(mark, "label", ""): mark for mark in plot.marks if getattr(mark, "label", "")}.values()
        )
        self.width = width
        self.lengths = [_SAMPLE + 5 + text_size(mark.label, FONT_SIZE)[0] + _GAP for mark in self.entries]
        count = len(self.entries)
        self.rows = next(
            (rows for rows in range(1, count) if sum(self._columns(rows)) - _GAP <= width), count
        )
        self.height = _ROW * self.rows + 4 if count else 0

    def _columns(self, rows: int) -> list[float]:
        return [max(self.lengths[start : start + rows]) for start in range(0, len(self.lengths), rows)]

    def draw(self, canvas: ImageCanvas) -> None:
        columns = self._columns(self.rows) if self.entries else []
        start = max(0.0, (self.width - sum(columns) + _GAP) / 2)
        for index, mark in enumerate(self.entries):
            column, row = divmod(index, self.rows)
            x, y = start + sum(columns[:column]), _ROW * (self.rows - row - 0.5)
            _sample(canvas, mark, x, y)
            canvas.text(x + _SAMPLE + 5, y, mark.label, FONT_SIZE, "left")


def _sample(canvas: ImageCanvas, mark: Any, x: float, y: float) -> None:
    colour = mark.colour
    if isinstance(mark, marks.Area | marks.Bars):
        canvas.box(
            (x, y - 3, x + _SAMPLE, y + 3), colour, getattr(mark, "outline", None), getattr(mark, "hatch", "")
        )
    elif not isinstance(mark, marks.Points):
        dash = "--" if isinstance(mark, marks.Level) else getattr(mark, "dash", "-")
        canvas.line([(x, y), (x + _SAMPLE, y)], colour, getattr(mark, "width", 1.0), dash)
    if getattr(mark, "marker", ""):
        canvas.markers([(x + _SAMPLE / 2, y)], mark.marker, getattr(mark, "size", 3.5), colour)
