"""A network on its coordinates, north up: one sheet, or a general plan and as many sheets as it takes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise, product, takewhile
from statistics import median
from typing import Any

from sanidoc.documents.drawings import pens
from sanidoc.documents.drawings.canvas import NO_SCALE, Panel, ratio, scale_for, scales
from sanidoc.documents.drawings.entities import (
    Box,
    Entity,
    Fill,
    Symbol,
    Tag,
    Words,
    rectangle,
    stroke,
    upright,
)
from sanidoc.documents.drawings.lettering import HEADING, SMALL
from sanidoc.documents.drawings.paper import LARGEST, PAPERS, Series, Sheet, drawing_area, room_on
from sanidoc.spanish import listing, number

_RIM = 28.0  # mm around a sheet's own ground, for its labels and its neighbours' first metres
_LEGIBLE_REACH, _GRID_STEP, _FINEST = 35.0, 100, 200
_INK = pens.Material("NORTE", pens.BLACK)


@dataclass
class Node:
    at: complex
    symbols: Sequence[tuple[str, pens.Pen]]
    lines: Sequence[str]
    landmark: bool = False  # also shown on the general plan


@dataclass
class Link:
    """Each of `symbols` stands at a fraction of its length."""

    start: complex
    end: complex
    pen: pens.Pen
    lines: Sequence[str] = ()
    largo_m: float | None = None
    symbols: Sequence[tuple[float, str, pens.Pen]] = ()
    context: bool = False  # drawn where it falls on a sheet, but no sheet is made for it


@dataclass
class Network:
    nodes: list[Node] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)

    @property
    def own_links(self) -> list[Link]:
        return [link for link in self.links if not link.context]

    def extent(self) -> Box:
        points = [node.at for node in self.nodes] + [
            end for link in self.own_links for end in (link.start, link.end)
        ]
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return min(xs), min(ys), max(xs), max(ys)

    def is_schematic(self) -> bool:
        """Whether its coordinates, as in many imported models, are not metres."""
        ratios = [abs(link.end - link.start) / link.largo_m for link in self.links if link.largo_m]
        return bool(ratios) and not 0.7 < median(ratios) < 1.15


def located(row: Mapping[str, Any]) -> complex | None:
    return None if row["x_m"] is None or row["y_m"] is None else complex(row["x_m"], row["y_m"])


def unlocated(rows: Sequence[Mapping[str, Any]], key: str) -> list[str]:
    """A note on the nodes that a plan must leave out."""
    names = [row[key] for row in rows if located(row) is None]
    return [f"Sin coordenadas, no se dibujan {listing(names, limit=12)} ni sus tramos."] if names else []


def legible_scale(lengths: Sequence[float], finest: int = _FINEST) -> int:
    """The coarsest scale at which the usual reach has room for its label."""
    usual = 1000 * median(lengths or [0])
    return max(takewhile(lambda scale: usual / scale >= _LEGIBLE_REACH, scales(finest)), default=finest)


def _inside(point: complex, box: Box) -> bool:
    return box[0] <= point.real <= box[2] and box[1] <= point.imag <= box[3]


def _clipped(start: complex, end: complex, box: Box) -> tuple[complex, complex] | None:
    low, high, run = 0.0, 1.0, end - start
    for origin, step, least, most in ((start.real, run.real, *box[::2]), (start.imag, run.imag, *box[1::2])):
        if step:
            enters, leaves = sorted(((least - origin) / step, (most - origin) / step))
            low, high = max(low, enters), min(high, leaves)
        elif not least <= origin <= most:
            return None
    return (start + low * run, start + high * run) if low < high else None


def _grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def _tile_size(scale: int, paper: str = LARGEST) -> tuple[float, float]:
    width, height = ((side - 2 * _RIM) * scale / 1000 for side in room_on(paper))
    return width, height


def _tiles(network: Network, scale: int) -> list[Box]:
    """The cells of a grid that hold something, from the north-west; of a few grids, the one with fewest."""
    (left, bottom, right, top), (width, height) = network.extent(), _tile_size(scale)
    spare_x, spare_y = width - (right - left) % width, height - (top - bottom) % height
    points = [node.at for node in network.nodes]
    for link in network.own_links:
        steps = int(8 * abs(link.end - link.start) / height) + 1
        points += [link.start + (link.end - link.start) * step / steps for step in range(steps + 1)]
    options = []
    for across, up in product((0.5, 0.1, 0.9), repeat=2):
        x, y = left - across * spare_x, top + up * spare_y
        cells = sorted({((y - point.imag) // height, (point.real - x) // width) for point in points})
        options.append(
            [(x + c * width, y - (r + 1) * height, x + (c + 1) * width, y - r * height) for r, c in cells]
        )
    return min(options, key=len)


@dataclass
class _Window:
    """The ground that one sheet shows."""

    centre: complex
    scale: int
    paper: str

    def __post_init__(self) -> None:
        self.size = complex(*room_on(self.paper))
        self.box: Box = (0, 0, self.size.real, self.size.imag)
        self.origin = self.centre - self.size / 2 * self.scale / 1000

    def mm(self, point: complex) -> complex:
        return (point - self.origin) * 1000 / self.scale

    def box_mm(self, box: Box) -> Box:
        low, high = self.mm(complex(*box[:2])), self.mm(complex(*box[2:]))
        return low.real, low.imag, high.real, high.imag

    def sheet(
        self, name: str, title: str, entities: list[Entity], notes: Sequence[str], to_scale: bool
    ) -> Sheet:
        furniture = [*self._grid(), *self._compass()] if to_scale else []
        panel = Panel(
            [*furniture, *entities], self.box, self.scale, ratio(self.scale) if to_scale else NO_SCALE
        )
        corner = drawing_area(self.paper)[:2]
        return Sheet(name, title, self.paper, [panel], [corner], notes, (self.origin.real, self.origin.imag))

    def _grid(self) -> Iterator[Entity]:
        step, first = _GRID_STEP * self.scale / 1000, self.mm(0)
        xs, ys = (
            [
                x
                for index in range(int(side / _GRID_STEP) + 1)
                if 22 < (x := zero % _GRID_STEP + index * _GRID_STEP) < side - 22
            ]
            for zero, side in ((first.real, self.size.real), (first.imag, self.size.imag))
        )
        for x in xs:
            east = round((x - first.real) / _GRID_STEP) * step
            yield Words(x, self.size.imag - 2, f"E {number(east)}", SMALL, "center", 0, pens.GRID)
        for y in ys:
            north = round((y - first.imag) / _GRID_STEP) * step
            yield Words(2, y, f"N {number(north)}", SMALL, "center", 90, pens.GRID)
        for x, y, arm in product(xs, ys, (2.5, 2.5j)):
            yield stroke([complex(x, y) - arm, complex(x, y) + arm], pens.GRID)

    def _compass(self) -> Iterator[Entity]:
        tip = self.size - 6 - 7j
        needle = stroke([tip, tip - 2.5 - 12j, tip - 9j, tip + 2.5 - 12j], pens.TEXT, True)
        yield from (Fill(needle.x, needle.y, _INK), needle)
        yield Words(tip.real, tip.imag + 1.5, "N", HEADING, "center", bold=True)
        for index, (left, right) in enumerate(pairwise(range(8, 59, 10))):
            bar = rectangle(left, 0, right, 1.5, pens.TEXT)
            yield from (bar,) if index % 2 else (Fill(bar.x, bar.y, _INK), bar)
        yield Words(8, 2.5, "0", SMALL, "center")
        yield Words(58, 2.5, f"{number(self.scale / 20)} m", SMALL, "center")


def _drawn(network: Network, window: _Window, own: Box) -> list[Entity]:
    """Only what lies in `own` is labelled; the rest is labelled on its own sheet."""
    lines: list[Entity] = []
    symbols: list[Entity] = []
    tags: list[Entity] = []
    shown = _grown(window.box, -7)
    for node in network.nodes:
        if _inside(at := window.mm(node.at), shown):
            symbols += [Symbol(at.real, at.imag, name, 0, pen) for name, pen in node.symbols]
            tags += [Tag(at.real, at.imag, node.lines)] if node.lines and _inside(at, own) else []
    for link in network.links:
        start, end = window.mm(link.start), window.mm(link.end)
        if not (part := _clipped(start, end, shown)):
            continue
        lines.append(stroke(part, link.pen))
        heading = math.degrees(math.atan2((end - start).imag, (end - start).real))
        for share, name, pen in link.symbols:
            if _inside(at := start + share * (end - start), shown):
                symbols.append(Symbol(at.real, at.imag, name, heading, pen))
        if link.lines and _clipped(start, end, own):
            middle = sum(part) / 2
            tags.append(
                Tag(
                    middle.real,
                    middle.imag,
                    link.lines,
                    link.pen,
                    upright(end - start),
                    abs(part[1] - part[0]),
                )
            )
    # A reach's label has few places along it, and a node's has many around it.
    tags.sort(key=lambda tag: not getattr(tag, "length", 0))
    return [*lines, *symbols, *tags]


def _whole(network: Network, coarsest: int = 0) -> _Window:
    """All of it on the smallest paper that takes it at `coarsest`, or else on the largest."""
    left, bottom, right, top = network.extent()
    for paper in PAPERS:
        width, height = _tile_size(1000, paper)
        scale = scale_for((right - left, width), (top - bottom, height), finest=max(_FINEST, coarsest // 2))
        if scale <= coarsest:
            break
    return _Window(complex(left + right, bottom + top) / 2, scale, paper)


def _notes(network: Network, notes: Sequence[str]) -> list[str]:
    if network.is_schematic():
        return [
            "Las coordenadas no concuerdan con los largos de los tramos: la planta es un esquema.",
            *notes,
        ]
    return ["Coordenadas de los datos del proyecto; los tramos se dibujan rectos entre sus extremos.", *notes]


def general_plan(
    network: Network, notes: Sequence[str] = (), tiles: Mapping[str, Box] | None = None
) -> Sheet:
    """Without labels, but for the landmarks."""
    links = [replace(link, lines=(), symbols=()) for link in network.links]
    outline = Network([replace(node, lines=node.lines[:1]) for node in network.nodes if node.landmark], links)
    usual = legible_scale([abs(link.end - link.start) for link in links])
    window = _whole(network, 5 * usual if tiles else 0)
    entities: list[Entity] = []
    for name, tile in (tiles or {}).items():
        edge = window.box_mm(tile)
        corners = [complex(edge[x], edge[y]) for x, y in ((0, 1), (2, 1), (2, 3), (0, 3), (0, 1))]
        shown = _grown(window.box, -7)
        entities += [
            stroke(part, pens.SHEET_EDGE) for ends in pairwise(corners) if (part := _clipped(*ends, shown))
        ]
        x, y = max(edge[0], shown[0]), min(edge[3], shown[3])
        entities.append(Tag(x + 2, y - 6, [f"Lámina {name}"], size=2.5))
    entities += _drawn(outline, window, window.box)
    return window.sheet(
        Series.GENERAL.number(0),
        "Planta general",
        entities,
        _notes(network, notes),
        not network.is_schematic(),
    )


def plans(network: Network, title: str, notes: Sequence[str] = (), crowding: float = 1) -> Iterator[Sheet]:
    """A single route, whose labels have room beside it, can take a `crowding` above 1."""
    lengths = [length for link in network.own_links if (length := abs(link.end - link.start))]
    if not lengths and len(network.nodes) != 1 and len({node.at for node in network.nodes}) < 2:
        return
    to_scale, most_sheets = not network.is_schematic(), 4 + len(network.links) // 3
    legible = legible_scale([crowding * length for length in lengths])
    # A stray coordinate must not ask for thousands of sheets.
    scale = scale_for((sum(lengths), most_sheets * room_on(LARGEST)[0]), finest=legible)
    window = _whole(network, scale)
    if window.scale <= scale:
        entities = _drawn(network, window, window.box)
        yield window.sheet(Series.PLANS.number(0), title, entities, _notes(network, notes), to_scale)
        return
    tiles = {Series.PLANS.number(index): tile for index, tile in enumerate(_tiles(network, scale))}
    if len(tiles) > 2:  # the key plan is enough for two
        yield general_plan(network, (), tiles)
    for index, (name, tile) in enumerate(tiles.items(), 1):
        window = _Window(complex(tile[0] + tile[2], tile[1] + tile[3]) / 2, scale, LARGEST)
        entities = [
            rectangle(*window.box_mm(tile), pens.SHEET_EDGE),
            *_drawn(network, window, window.box_mm(tile)),
        ]
        sheet = window.sheet(name, f"{title}, sector {index}", entities, _notes(network, notes), to_scale)
        reach = _grown(tile, 0.6 * (tile[2] - tile[0]))
        sheet.key = {
            key: box
            for key, box in tiles.items()
            if _inside(complex(box[0] + box[2], box[1] + box[3]) / 2, reach)
        }
        yield sheet
