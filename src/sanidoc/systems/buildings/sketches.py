"""What the dimensioned sections of a building's tanks, traps, pits and trenches are made of, in metres."""

from sanidoc.core.spanish import number
from sanidoc.render.plot import Area, Dimension, Line, Mark, Plot

WALL = 0.15  # as drawn; the structure is designed apart


def box(x0: float, y0: float, x1: float, y1: float, colour: str, hatch: str = "", edge: bool = True) -> Area:
    return Area([x0, x1, x1, x0], [y0, y0, y1, y1], "", colour, "negro" if edge else None, hatch)


def basin(length: float, height: float, water: float, wall: float = WALL) -> list[Mark]:
    return [
        box(-wall, -wall, length + wall, height + wall, "hormigon"),
        box(0, 0, length, height, "blanco"),
        box(0, 0, length, water, "agua"),
    ]


def upright(x: float, low: float, high: float, offset: float) -> Dimension:
    return Dimension(x, low, x, high, number(high - low, 2), offset)


def pipe(x: list[float], y: list[float]) -> Line:
    return Line(x, y, colour="azul", width=2.6)


def sketch(
    marks: list[Mark], x_range: tuple[float, float], y_range: tuple[float, float], note: str = ""
) -> Plot:
    height = 16.5 * (y_range[1] - y_range[0]) / (x_range[1] - x_range[0])
    return Plot(
        marks,
        height_cm=min(9.0, max(4.5, height)),
        to_scale=True,
        x_range=x_range,
        y_range=y_range,
        note=note,
    )
