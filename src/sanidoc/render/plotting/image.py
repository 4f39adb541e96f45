"""Draws a plot's marks, and then its labels where they cover none of them."""

import math

import numpy as np

from sanidoc.render import plot as marks
from sanidoc.render.label_room import LabelRoom
from sanidoc.render.plot import Plot
from sanidoc.render.plotting.canvas import Colour, ImageCanvas, Points, text_size
from sanidoc.render.plotting.frame import Frame, bar_boxes, dimension_line
from sanidoc.render.plotting.legend import Legend
from sanidoc.render.style import POINTS_PER_CM

LABEL_SIZE = 7.0
_LAYERS = {
    marks.Area: 0,
    marks.Bars: 0,
    marks.Segments: 1,
    marks.Points: 3,
    marks.Text: 4,
    marks.Dimension: 4,
    marks.Label: 5,
}


def png(plot: Plot) -> bytes:
    width, height = plot.width_cm * POINTS_PER_CM, plot.height_cm * POINTS_PER_CM
    canvas, legend = ImageCanvas(width, height), Legend(plot, width)
    frame = Frame(plot, (10, legend.height + 5, width - 14, height - 6))
    left, bottom, right, top = frame.box
    if frame.has_axes:
        frame.draw_axes(canvas)
    legend.draw(canvas)
    painter = _Painter(canvas, frame, LabelRoom(left, bottom, right + 12, height))
    for mark in sorted(plot.marks, key=lambda mark: _LAYERS.get(type(mark), 2)):
        canvas.clip = (
            None
            if isinstance(mark, marks.Text | marks.Dimension | marks.Label)
            else (left - 3, bottom - 3, right + 3, top + 3)
        )
        painter.draw(mark)
    return canvas.png()


class _Painter:
    """Each stroke also takes its place in the room, so that labels keep clear of it."""

    def __init__(self, canvas: ImageCanvas, frame: Frame, room: LabelRoom) -> None:
        self.canvas, self.frame, self.room = canvas, frame, room

    def draw(self, mark: marks.Mark) -> None:
        match mark:
            case marks.Line():
                points = self.frame(np.column_stack([mark.x, mark.y]))
                self.line(points, mark.colour, mark.width, mark.dash)
                if mark.marker:
                    self.markers(points, mark.marker, 3.5, mark.colour)
            case marks.Points():
                self.markers(
                    self.frame(np.column_stack([mark.x, mark.y])), mark.marker, mark.size, mark.colour
                )
            case marks.Segments():
                ends = self.frame(mark.ends).reshape(-1, 4)
                self.room.take_segments(ends[:, :2], ends[:, 2:])
                self.canvas.line(
                    np.pad(ends, ((0, 0), (0, 2)), constant_values=np.nan), mark.colour, mark.width
                )
            case marks.Bars():
                for corners in self.frame(bar_boxes(mark)).reshape(-1, 4):
                    self.canvas.box(tuple(corners), mark.colour)
            case marks.Area() if len(mark.x) > 2:
                self.canvas.shape(
                    self.frame(np.column_stack([mark.x, mark.y])), mark.colour, mark.outline, mark.hatch
                )
            case marks.Level():
                (x, y), (left, bottom, right, top) = self.frame((mark.at, mark.at))[0], self.frame.box
                self.line(
                    np.array([(x, bottom), (x, top)] if mark.vertical else [(left, y), (right, y)]),
                    mark.colour,
                    1,
                    "--",
                )
            case marks.Text():
                self.text(self.frame((mark.x, mark.y))[0], mark.text, mark.align, mark.rotation, mark.colour)
            case marks.Dimension():
                self.dimension(mark)
            case marks.Label():
                x, y = self.frame((mark.x, mark.y))[0]
                if centre := self.room.place(x, y, *text_size(mark.text, LABEL_SIZE)):
                    self.canvas.text(*centre, mark.text, LABEL_SIZE, colour=mark.colour)

    def line(self, points: Points, colour: Colour, width: float, dash: str = "-") -> None:
        self.canvas.line(points, colour, width, dash)
        self.room.take_segments(points[:-1], points[1:])

    def markers(self, points: Points, marker: str, size: float, colour: Colour) -> None:
        self.canvas.markers(points, marker, size, colour)
        for x, y in points[np.isfinite(points).all(axis=1)].tolist():
            self.room.take_box(x, y, size - 0.5, size - 0.5)

    def text(self, at: Points, text: str, align: str, rotation: float, colour: Colour) -> None:
        self.canvas.text(at[0], at[1], text, LABEL_SIZE, align, rotation, colour)
        width, height = text_size(text, LABEL_SIZE)
        along = np.array([math.cos(math.radians(rotation)), math.sin(math.radians(rotation))])
        x, y = at + {"left": 0.5, "right": -0.5}.get(align, 0) * width * along
        across, up = width * abs(along) + height * abs(along[::-1])
        self.room.take_box(x, y, across, up)

    def dimension(self, mark: marks.Dimension) -> None:
        ends, measured = (
            self.frame(dimension_line(mark)),
            self.frame([(mark.x1, mark.y1), (mark.x2, mark.y2)]),
        )
        self.line(np.array([measured[0], *ends, measured[1]]), "negro", 0.4)
        for end in ends:
            self.canvas.line([end - 1.8, end + 1.8], "negro", 0.8)
        across, up = ends[1] - ends[0]
        angle = math.atan2(up, across)
        side = (5.5 if mark.offset >= 0 else -5.5) * np.array([-math.sin(angle), math.cos(angle)])
        self.text(
            ends.mean(axis=0) + side, mark.text, "center", 90 - (90 - math.degrees(angle)) % 180, "negro"
        )
