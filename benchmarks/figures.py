"""What the figures would cost through matplotlib's own axes: python -m benchmarks.figures

It draws every figure of `maitencillo` both ways. The second way places no label clear of the lines and leaves out
the dimensions, so it is a lower bound of a real implementation.
"""

import io
import tempfile
import time
from pathlib import Path

from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from sanidoc import api
from sanidoc.core.files import EXAMPLES, json_bytes
from sanidoc.reading.folder import Folder
from sanidoc.render import plot as marks
from sanidoc.render import tree
from sanidoc.render.control import Stamp
from sanidoc.render.plotting.canvas import DPI
from sanidoc.render.plotting.image import png
from sanidoc.revisions.working import Working


def with_axes(plot: marks.Plot) -> bytes:
    figure = Figure(figsize=(plot.width_cm / 2.54, plot.height_cm / 2.54), dpi=DPI)
    axes = figure.subplots()
    for mark in plot.marks:
        colour = marks.COLOURS.get(getattr(mark, "colour", "negro")) or mark.colour
        if isinstance(mark, marks.Line):
            axes.plot(mark.x, mark.y, color=colour, label=mark.label)
        elif isinstance(mark, marks.Points):
            axes.plot(mark.x, mark.y, "o", color=colour, label=mark.label)
        elif isinstance(mark, marks.Segments):
            lines = [(ends[:2], ends[2:]) for ends in mark.ends]
            axes.add_collection(LineCollection(lines, color=colour, label=mark.label))
        elif isinstance(mark, marks.Bars):
            (axes.barh if mark.horizontal else axes.bar)(mark.at, mark.length, color=colour, label=mark.label)
        elif isinstance(mark, marks.Area):
            axes.fill(mark.x, mark.y, color=colour, label=mark.label)
        elif isinstance(mark, marks.Label | marks.Text):
            axes.text(mark.x, mark.y, mark.text, size=7)
    axes.set(xlabel=plot.x_title, ylabel=plot.y_title)
    if not (plot.x_title or plot.y_title):
        axes.set_axis_off()
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="lower center")
    data = io.BytesIO()
    figure.savefig(data, format="png")
    return data.getvalue()


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        start = time.perf_counter()
        api.build(EXAMPLES / "maitencillo", scratch, cores=1)
        cold = time.perf_counter() - start
        work = Working(Folder(EXAMPLES / "maitencillo"), Path(scratch))
        texts = (name for name in work.draft.documents if not name.startswith("doc_plano"))
        blocks = [
            block for name in texts for one in work.composed(name) for block in one.document(Stamp()).blocks()
        ]
    found = (block.plot for block in blocks if isinstance(block, tree.Figure) and block.plot)
    plots = list({json_bytes(plot): plot for plot in found}.values())
    seconds = []
    for draw in (png, with_axes):
        start = time.perf_counter()
        for plot in plots:
            draw(plot)
        seconds.append(time.perf_counter() - start)
    print(f"{len(plots)} figures: {seconds[0]:.1f} s as drawn, {seconds[1]:.1f} s with matplotlib's axes")
    print(
        f"That adds {100 * (seconds[1] - seconds[0]) / cold:.0f} % to a cold build of {cold:.1f} s on one core"
    )


if __name__ == "__main__":
    main()
