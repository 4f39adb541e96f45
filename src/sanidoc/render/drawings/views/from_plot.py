"""A document's figure as a view on a sheet."""

from collections.abc import Iterable, Iterator, Sequence

from sanidoc.core.spanish import fold
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import NO_SCALE, Canvas, Panel, scale_for, titled
from sanidoc.render.drawings.entities import Entity, Stroke, Symbol, Tag
from sanidoc.render.plot import COLOURS, Area, Dimension, Label, Line, Mark, Plot, Points, Segments, Text

_MATERIALS = {
    ("hormigon", ""): pens.CONCRETE, ("hormigon", "oo"): pens.GRAVEL, ("arena", ""): pens.SOIL,
    ("arena", ".."): pens.LOOSE_FILL, ("agua", ""): pens.WATER, ("blanco", ""): pens.VOID,
}  # fmt: skip
_SYMBOLS = {"Consumo": "artefacto", "Cámara": "camara", "Descarga": "descarga"}
_FIGURE_MM = 165  # its fixed texts were spaced for this width


def _pen(mark: Line | Segments) -> pens.Pen:
    dash = "TRAZOS" if isinstance(mark, Line) and mark.dash != "-" else ""
    layer = fold(mark.label or f"linea {mark.colour} {dash}").upper().replace("_", "-")
    return pens.Pen(layer, COLOURS[mark.colour], 0.5, dash, mark.label)


def _draw(canvas: Canvas, mark: Mark) -> None:
    match mark:
        case Line():
            canvas.line(mark.x, mark.y, _pen(mark))
        case Area():
            material = _MATERIALS.get((mark.colour, mark.hatch), pens.EQUIPMENT)
            canvas.area(mark.x, mark.y, material, pens.OUTLINE if mark.outline else None)
        case Text():
            canvas.text(mark.x, mark.y, mark.text, mark.align, mark.rotation)
        case Dimension():
            canvas.measure(mark.x1, mark.y1, mark.x2, mark.y2, canvas.mm(mark.offset), mark.text)
        case _:
            raise TypeError(f"a sketch cannot hold a {type(mark).__name__}")


def sketch(plot: Plot, title: str, to_scale: bool = True) -> Panel:
    """Of a figure that is drawn in metres, or of a scheme."""
    assert plot.x_range and plot.y_range
    spans = [(high - low, 1.6 * _FIGURE_MM) for low, high in (plot.x_range, plot.y_range)]
    canvas = Canvas(scale_for(*spans, finest=10))
    for mark in plot.marks:
        _draw(canvas, mark)
    return canvas.panel(title) if to_scale else titled(canvas.finished(), title, 0, NO_SCALE)


def diagram(marks: Iterable[Mark], across: float, up: float) -> Iterator[Entity]:
    """Of a scheme, at so many mm to each of its units."""

    def stretched(x: Sequence[float], y: Sequence[float]) -> tuple[list[float], list[float]]:
        return [across * value for value in x], [up * value for value in y]

    for mark in marks:
        match mark:
            case Line():
                yield Stroke(*stretched(mark.x, mark.y), _pen(mark))
            case Segments():
                pen = _pen(mark)
                yield from (Stroke(*stretched(e[::2], e[1::2]), pen) for e in mark.ends if e[:2] != e[2:])
            case Area():
                canvas = Canvas(1000)
                canvas.area(*stretched(mark.x, mark.y), pens.WATER)
                yield from canvas.entities
            case Points():
                name = _SYMBOLS.get(mark.label, "modulo")
                yield from (Symbol(x, y, name) for x, y in zip(*stretched(mark.x, mark.y), strict=True))
            case Label():
                yield Tag(across * mark.x, up * mark.y, mark.text.split("\n"))
            case _:
                raise TypeError(f"a diagram cannot hold a {type(mark).__name__}")


def fitting(steps: float) -> float:
    """Mm for each step of a scheme: ample on a middling sheet, and tight only where the largest demands it."""
    steps = max(steps, 1)
    return min(30, max(300 / steps, min(18, 510 / steps)))


def reach_of(marks: Iterable[Mark]) -> tuple[float, float, float, float]:
    """The box around a scheme's lines and areas, in its own units."""
    strokes = [entity for entity in diagram(marks, 1, 1) if isinstance(entity, Stroke)]
    xs, ys = [x for line in strokes for x in line.x], [y for line in strokes for y in line.y]
    return min(xs, default=0), min(ys, default=0), max(xs, default=0), max(ys, default=0)
