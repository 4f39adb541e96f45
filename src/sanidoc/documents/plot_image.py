"""Draws a `Plot` with matplotlib. Margins are computed, not searched for, so each figure is drawn once."""

import io
import math
from functools import cache
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter
from PIL import Image

from sanidoc.documents import plot as marks
from sanidoc.documents.label_room import LabelRoom
from sanidoc.documents.plot import COLOURS, Plot
from sanidoc.documents.style import POINTS_PER_CM, text_width
from sanidoc.files import FONTS
from sanidoc.spanish import number

DPI = 180
FONT_SIZE = 8.0
LABEL_SIZE = 7.0


@cache
def _set_up() -> None:
    """The same fonts and settings on every machine, whatever its matplotlibrc says."""
    mpl.rcdefaults()
    own = font_manager.fontManager
    own.ttflist = [font for font in own.ttflist if font.fname.startswith(mpl.get_data_path())]
    for path in sorted(FONTS.glob("*.ttf")):
        own.addfont(path)
    mpl.rcParams.update({
        "font.family": ["Liberation Sans", "DejaVu Sans"], "font.size": FONT_SIZE, "text.parse_math": False,
        "axes.spines.top": False, "axes.spines.right": False, "axes.axisbelow": True, "axes.linewidth": 0.6,
        "grid.color": "#E2E5E9", "grid.linewidth": 0.6, "hatch.linewidth": 0.4, "image.cmap": "viridis",
    })  # fmt: skip


def png(plot: Plot) -> bytes:
    _set_up()
    width, height = plot.width_cm * POINTS_PER_CM, plot.height_cm * POINTS_PER_CM
    figure = Figure((width / 72, height / 72), DPI)
    canvas = FigureCanvasAgg(figure)
    axes = figure.add_axes((0, 0, 1, 1))
    drawn = [(mark, _draw(axes, mark)) for mark in plot.marks]
    _set_axes(axes, plot)
    keyed = [(artist, name) for mark, artist in drawn if (name := getattr(mark, "label", ""))]
    scaled = [artist for mark, artist in drawn if getattr(mark, "values", None)]
    left, bottom = _axis_margins(axes, plot)
    bottom += _legend(figure, keyed, width)
    right, top = width - (58 if scaled else 12), height - 6
    axes.set_position((left / width, bottom / height, (right - left) / width, (top - bottom) / height))
    if scaled:
        _colour_scale(figure, scaled, plot.scale_title, ((right + 8) / width, 0.25, 8 / width, 0.6))
    if plot.to_scale:
        axes.set_aspect("equal", adjustable="box" if plot.x_range and plot.y_range else "datalim")
        axes.apply_aspect()
    _place_labels(axes, plot, LabelRoom(left, bottom, right + (0 if scaled else 10), height))
    canvas.draw()  # type: ignore[no-untyped-call]
    buffer = io.BytesIO()
    Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB").save(buffer, "PNG", compress_level=3)  # type: ignore[no-untyped-call]
    return buffer.getvalue()


def _colour(name: str | None) -> str:
    return COLOURS.get(name, name) if name else "none"


def _draw(axes: Axes, mark: marks.Mark) -> Any:
    colour = _colour(getattr(mark, "colour", "negro"))
    match mark:
        case marks.Line():
            style: dict[str, Any] = {"ls": mark.dash, "lw": mark.width, "marker": mark.marker, "ms": 3.5}
            return axes.plot(mark.x, mark.y, color=colour, **style)[0]
        case marks.Points():
            paint: dict[str, Any] = {"c": mark.values} if mark.values else {"color": colour}
            return axes.scatter(mark.x, mark.y, mark.size**2, marker=mark.marker, lw=0.5, zorder=3, **paint)
        case marks.Segments():
            ends = list(np.reshape(mark.ends, (-1, 2, 2)))
            paint = {"array": mark.values} if mark.values else {"colors": colour}
            return axes.add_collection(LineCollection(ends, linewidths=mark.width, capstyle="round", **paint))
        case marks.Bars():
            bar = axes.barh if mark.horizontal else axes.bar
            return bar(mark.at, mark.length, mark.width, mark.base, color=colour)
        case marks.Area():
            edge = _colour(mark.outline)
            return axes.fill(mark.x, mark.y, fc=colour, ec=edge, lw=0.7, hatch=mark.hatch or None)[0]
        case marks.Level():
            return (axes.axvline if mark.vertical else axes.axhline)(mark.at, color=colour, ls="--", lw=1)
        case marks.Text():
            axes.update_datalim([(mark.x, mark.y)])
            place: dict[str, Any] = {"ha": mark.align, "va": "center", "rotation": mark.rotation}
            return axes.text(mark.x, mark.y, mark.text, color=colour, size=LABEL_SIZE, **place)
        case marks.Dimension():
            _dimension(axes, mark)
    return None


def _dimension(axes: Axes, mark: marks.Dimension) -> None:
    angle = math.atan2(mark.y2 - mark.y1, mark.x2 - mark.x1)
    dx, dy = -math.sin(angle) * mark.offset, math.cos(angle) * mark.offset
    x, y = (mark.x1 + dx, mark.x2 + dx), (mark.y1 + dy, mark.y2 + dy)
    ink = COLOURS["negro"]
    axes.plot([mark.x1, *x, mark.x2], [mark.y1, *y, mark.y2], color=ink, lw=0.4)
    axes.plot(x, y, color=ink, ls="", marker=(2, 0, -45), ms=5, mew=0.8)
    upright = 90 - (90 - math.degrees(angle)) % 180
    side = (5 if mark.offset >= 0 else -5) * np.array([-math.sin(angle), math.cos(angle)])
    place: dict[str, Any] = {
        "ha": "center",
        "va": "center",
        "rotation": upright,
        "textcoords": "offset points",
    }
    axes.annotate(mark.text, (sum(x) / 2, sum(y) / 2), (side[0], side[1]), size=LABEL_SIZE, **place)


def _set_axes(axes: Axes, plot: Plot) -> None:
    axes.set(xscale="log" if plot.x_log else "linear", yscale="log" if plot.y_log else "linear")
    axes.margins(0.05, 0.08)
    axes.autoscale_view()
    axes.set(**{key: span for key, span in (("xlim", plot.x_range), ("ylim", plot.y_range)) if span})
    if not (plot.x_title or plot.y_title):
        axes.set_axis_off()
        return
    axes.set(xlabel=plot.x_title, ylabel=plot.y_title)
    axes.grid(True)
    for axis, ticks, log in ((axes.xaxis, plot.x_ticks, plot.x_log), (axes.yaxis, plot.y_ticks, plot.y_log)):
        axis.set_minor_formatter(NullFormatter())
        axis.set_major_formatter(FuncFormatter(_tick))
        if ticks is not None:
            axis.set_ticks([at for at, _ in ticks], [text for _, text in ticks])
        elif not log:
            axis.set_major_locator(MaxNLocator(8, steps=[1, 2, 5, 10]))


def _tick(value: float, _position: object = None) -> str:
    return number(round(value, 9))


def _axis_margins(axes: Axes, plot: Plot) -> tuple[float, float]:
    if not axes.axison:
        return 12, 6
    texts = (
        [text for _, text in plot.y_ticks] if plot.y_ticks else [_tick(at) + "0" for at in axes.get_yticks()]
    )
    widest = max((text_width(line) for text in texts for line in text.split("\n")), default=0)
    rows = max((text.count("\n") for _, text in plot.x_ticks or ()), default=0)
    return widest * FONT_SIZE + (26 if plot.y_title else 12), 32 + 10 * rows


def _legend(figure: Figure, keyed: list[tuple[Any, str]], width: float) -> float:
    """Below the plot, where it hides nothing. Returns the height that it takes."""
    if not keyed:
        return 0
    entry = max(text_width(name) for _, name in keyed) * FONT_SIZE + 38
    rows = math.ceil(len(keyed) / max(1, int(width / entry)))
    artists, names = zip(*keyed, strict=True)
    columns = math.ceil(len(keyed) / rows)
    figure.legend(
        artists, names, loc="lower center", ncols=columns, frameon=False, borderaxespad=0, columnspacing=1.5
    )
    return 12 * rows + 5


def _colour_scale(
    figure: Figure, scaled: list[Any], title: str, box: tuple[float, float, float, float]
) -> None:
    values = np.concatenate([artist.get_array() for artist in scaled])
    for artist in scaled:
        artist.set_clim(values.min(), values.max())
    figure.colorbar(scaled[0], cax=figure.add_axes(box), label=title, format=FuncFormatter(_tick))


def _text_size(text: str) -> tuple[float, float]:
    lines = text.split("\n")
    return max(map(text_width, lines)) * LABEL_SIZE, len(lines) * LABEL_SIZE * 1.15


def _place_labels(axes: Axes, plot: Plot, room: LabelRoom) -> None:
    labels = [mark for mark in plot.marks if isinstance(mark, marks.Label)]
    if not labels:
        return

    def points(data: Any) -> Any:
        return axes.transData.transform(np.reshape(data, (-1, 2))) * 72 / DPI

    for line in axes.lines:
        path = line.get_transform().transform(line.get_xydata()) * 72 / DPI
        room.take_segments(path[:-1], path[1:])
    for mark in plot.marks:
        if isinstance(mark, marks.Segments):
            ends = points(mark.ends)
            room.take_segments(ends[::2], ends[1::2])
        elif isinstance(mark, marks.Points):
            for x, y in points(np.column_stack([mark.x, mark.y])):
                room.take_box(x, y, mark.size - 1, mark.size - 1)
        elif isinstance(mark, marks.Text):
            (x, y), size = points((mark.x, mark.y))[0], _text_size(mark.text)
            shift = {"left": 0.5, "right": -0.5}.get(mark.align, 0) * size[0]
            room.take_box(x + shift, y, *(size[::-1] if mark.rotation % 180 else size))
    for label, (x, y) in zip(labels, points([(label.x, label.y) for label in labels]), strict=True):
        if centre := room.place(x, y, *_text_size(label.text)):
            at = axes.transData.inverted().transform(np.array(centre) * DPI / 72)
            axes.text(
                at[0],
                at[1],
                label.text,
                ha="center",
                va="center",
                size=LABEL_SIZE,
                color=_colour(label.colour),
            )
