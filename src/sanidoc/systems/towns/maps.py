"""Plans of a town's network, coloured by a value of its nodes or of its reaches.

Nodes are rows with a name, `x_m` and `y_m`; reaches are rows with `desde` and `hasta`. Only the rows given are
drawn, so a subproject's map changes only with its own works.
"""

import math
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any

from sanidoc.core.spanish import number
from sanidoc.render.plot import Label, Line, Mark, Plot, Points, Segments, Text

Fields = Mapping[str, Any]  # a template chooses the rows, and the field that colours them
# Ordered by hue and by lightness at both ends, and all dark enough for a thin line on white.
_RAMP = ("#3B1F8F", "#2166C9", "#19A7C4", "#2E9E4F", "#B5B800", "#F08C00", "#D7301F", "#7F0000")
_LANDMARKS = (("s", "negro"), ("D", "morado"), ("^", "rojo"), ("v", "cafe"), ("P", "verde"))
_MOST_CLASSES = 7
_MOST_NAMES = 70


def network(
    nudos: Iterable[Fields],
    tramos: Iterable[Fields],
    campo: str = "",
    unidad: str = "",
    en: str = "nudos",
    cortes: Sequence[float] = (),
    discreto: bool = False,
    hitos: Iterable[Fields] = (),
    nombre: str = "nudo",
    rotular: bool = False,
    alto_cm: float = 15,
) -> Plot:
    """Colours `campo` of the nodes, or of the reaches with `en="tramos"`; without it, draws the layout.

    Classes are split at `cortes`, or at round numbers; `discreto` gives each value its own, as for diameters.
    `hitos` are rows with `nudo`, `clase` (for the legend) and optionally `texto`. `nombre` is the nodes' key.
    `rotular` names the nodes where they are few. The extremes of a node value are labelled if they fit.
    """
    nodes = {row[nombre]: row for row in nudos if row["x_m"] is not None and row["y_m"] is not None}
    at = {name: (row["x_m"], row["y_m"]) for name, row in nodes.items()}
    reaches = [row for row in tramos if row["desde"] in at and row["hasta"] in at]
    if not at:
        return Plot([Text(0, 0, "Los nudos no tienen coordenadas")], height_cm=1.5)
    weight = max(0.45, min(1.0, math.sqrt(150 / len(at))))

    def lines(rows: Iterable[Fields]) -> list[tuple[float, ...]]:
        routes = ([at[row["desde"]], *row.get("vertices", ()), at[row["hasta"]]] for row in rows)
        return [(*start, *end) for route in routes for start, end in pairwise(route)]

    def dots(names: Sequence[str], *style: Any) -> Points:
        return Points([at[name][0] for name in names], [at[name][1] for name in names], *style)

    marks: list[Mark] = []
    if reaches:
        marks.append(
            Segments(lines(reaches), "", "gris" if campo else "azul", (0.7 if campo else 1.5) * weight)
        )
    labels = []
    if campo and en == "tramos":
        groups = _classes(reaches, campo, unidad, cortes, discreto)
        for index, (label, colour, rows) in enumerate(groups):
            marks.append(Segments(lines(rows), label, colour, weight * (1.6 + 1.6 * index / len(groups))))
    elif campo:
        valued = sorted((row for row in nodes.values() if row[campo] is not None), key=lambda row: row[campo])
        for label, colour, rows in _classes(valued, campo, unidad, cortes, discreto):
            marks.append(dots([row[nombre] for row in rows], label, colour, "o", 5.2 * weight))
        for word, row in zip(("Mín.", "Máx."), valued[:1] + valued[-1:], strict=False):
            labels.append(Label(*at[row[nombre]], f"{word} {number(row[campo], 1)} ({row[nombre]})"))
    landmarks = [row for row in hitos if row["nudo"] in at]
    for index, kind in enumerate(dict.fromkeys(row["clase"] for row in landmarks)):
        names = [row["nudo"] for row in landmarks if row["clase"] == kind]
        marker, colour = _LANDMARKS[index % len(_LANDMARKS)]
        marks.append(dots(names, kind, colour, marker, 6.5 if len(names) < 12 else 5 * weight))
    labels += [Label(*at[row["nudo"]], row["texto"]) for row in landmarks if row.get("texto")]
    if rotular and len(at) <= _MOST_NAMES:
        named = {row["nudo"] for row in landmarks if row.get("texto")}
        labels += [Label(*point, name, "gris") for name, point in at.items() if name not in named]
    bends = [(x, y) for row in reaches for x, y in row.get("vertices", ())]
    return _framed([*marks, *labels], [*at.values(), *bends], alto_cm)


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)


def round_breaks(values: Sequence[float]) -> list[float]:
    """
    >>> round_breaks([12, 30, 68])
    [20.0, 30.0, 40.0, 50.0, 60.0]
    """
    low, high = min(values), max(values)
    if high - low < 1e-6:
        return []
    step = _round_step((high - low) / (_MOST_CLASSES - 1))
    return [round(step * index, 9) for index in range(math.floor(low / step) + 1, math.ceil(high / step))]


def _classes(
    rows: Sequence[Fields], field: str, unit: str, breaks: Sequence[float], discrete: bool
) -> list[tuple[str, str, list[Fields]]]:
    """The legend, colour and rows of each class that has any."""
    rows = [row for row in rows if row[field] is not None]
    values = sorted({row[field] for row in rows})
    if not values:
        return []
    if discrete and (len(values) <= len(_RAMP) or isinstance(values[0], str)):
        edges, names = values[1:], [value if isinstance(value, str) else number(value) for value in values]
    elif edges := sorted(set(breaks)) or round_breaks(values):
        between = [f"{number(low)} a {number(high)}" for low, high in pairwise(edges)]
        names = [f"Menos de {number(edges[0])}", *between, f"Desde {number(edges[-1])}"]
    else:
        names = [number(values[0])]
    members: list[list[Fields]] = [[] for _ in names]
    for row in rows:
        members[bisect_right(edges, row[field])].append(row)
    spread = (len(_RAMP) - 2) / max(1, len(names) - 1) if len(names) < len(_RAMP) else 1
    return [
        (f"{name} {unit}".strip(), _RAMP[round(index * spread) % len(_RAMP)], members[index])
        for index, name in enumerate(names)
        if members[index]
    ]


def _framed(marks: list[Mark], points: Sequence[tuple[float, float]], tallest_cm: float) -> Plot:
    """Adds a scale bar and a north arrow, and takes the height that the town's shape asks for."""
    xs, ys = zip(*points, strict=True)
    left, right, bottom, top = min(xs), max(xs), min(ys), max(ys)
    per_cm = max((right - left) / 13, (top - bottom) / (tallest_cm - 3), 0.1)
    bar, base, east = _round_step(1.5 * per_cm), bottom - 0.9 * per_cm, right + 1.1 * per_cm
    tick, foot = 0.08 * per_cm, top - 0.9 * per_cm
    furniture: list[Mark] = [
        Line(
            [left, left, left + bar, left + bar],
            [base + tick, base, base, base + tick],
            "",
            "negro",
            "-",
            0.8,
        ),
        Text(left + bar + 0.15 * per_cm, base, f"{number(bar)} m", "left"),
        Line([east] * 2, [foot, top], "", "negro", "-", 0.8),
        Line([east - tick, east, east + tick], [top - 3 * tick, top, top - 3 * tick], "", "negro", "-", 0.8),
        Text(east, top + 0.22 * per_cm, "N"),
    ]
    middle = (left + right) / 2
    return Plot(
        [*marks, *furniture],
        height_cm=round((top - bottom) / per_cm + 3, 1),
        to_scale=True,
        x_range=(middle - 7.9 * per_cm, middle + 7.9 * per_cm),
        y_range=(base - 0.25 * per_cm, top + 0.55 * per_cm),
    )
