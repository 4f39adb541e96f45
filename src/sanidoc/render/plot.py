"""A figure as data. Documents compare this, not pixels, to know whether a figure changed.

Colours are names from `COLOURS`, or any that matplotlib knows. `label` puts a mark in the legend.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

Numbers = Sequence[float]
COLOURS = {
    "azul": "#1F4E79", "celeste": "#5B9BD5", "agua": "#CFE5F5", "rojo": "#B3261E", "naranja": "#D9822B",
    "verde": "#3C8D40", "morado": "#7B4FA3", "cafe": "#8C6239", "arena": "#EAD9B0", "gris": "#7F8790",
    "hormigon": "#D0D3D6", "negro": "#222222", "blanco": "#FFFFFF",
}  # fmt: skip
SERIES = ("azul", "naranja", "verde", "rojo", "morado", "celeste", "cafe", "gris")


@dataclass
class Line:
    x: Numbers
    y: Numbers
    label: str = ""
    colour: str = "azul"
    dash: str = "-"
    width: float = 1.4
    marker: str = ""


@dataclass
class Points:
    x: Numbers
    y: Numbers
    label: str = ""
    colour: str = "azul"
    marker: str = "o"
    size: float = 4.5


@dataclass
class Segments:
    """Many straight lines, each (x1, y1, x2, y2)."""

    ends: Sequence[Numbers]
    label: str = ""
    colour: str = "gris"
    width: float = 1.2


@dataclass
class Bars:
    """Bars at `at`, from `base` and `length` long; upright unless `horizontal`."""

    at: Numbers
    length: Numbers
    label: str = ""
    colour: str = "celeste"
    base: Numbers | None = None
    width: float = 0.7
    horizontal: bool = False


@dataclass
class Area:
    x: Numbers
    y: Numbers
    label: str = ""
    colour: str = "hormigon"
    outline: str | None = "negro"
    hatch: str = ""


@dataclass
class Level:
    """A line across the whole plot, such as a limit."""

    at: float
    label: str = ""
    colour: str = "rojo"
    vertical: bool = False


@dataclass
class Label:
    """Text beside a point, wherever it covers nothing; left out if there is no room. Earlier ones win."""

    x: float
    y: float
    text: str
    colour: str = "negro"


@dataclass
class Text:
    """Text at a fixed place."""

    x: float
    y: float
    text: str
    align: str = "center"
    rotation: float = 0
    colour: str = "negro"


@dataclass
class Dimension:
    """A dimension line between two points, drawn `offset` to their left as seen from the first."""

    x1: float
    y1: float
    x2: float
    y2: float
    text: str
    offset: float = 0


Mark = Line | Points | Segments | Bars | Area | Level | Label | Text | Dimension


@dataclass
class Plot:
    """Without axis titles it is a sketch, and has no axes. `to_scale` keeps both axes at one scale."""

    marks: list[Mark] = field(default_factory=list)
    x_title: str = ""
    y_title: str = ""
    width_cm: float = 16.5
    height_cm: float = 8.5
    to_scale: bool = False
    x_range: tuple[float, float] | None = None
    y_range: tuple[float, float] | None = None
    x_log: bool = False
    y_log: bool = False
    x_ticks: Sequence[tuple[float, str]] | None = None
    y_ticks: Sequence[tuple[float, str]] | None = None
    note: str = ""  # added to the caption
