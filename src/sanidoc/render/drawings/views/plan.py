"""A network on its coordinates, north up: one sheet, or a general plan and as many sheets as it takes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise, takewhile
from statistics import median
from typing import Protocol

from sanidoc.core.spanish import listing
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import scale_for, scales
from sanidoc.render.drawings.entities import Box, Entity, Symbol, Tag, rectangle, stroke, upright
from sanidoc.render.drawings.paper import LARGEST, PAPERS, DrawingSheet, Series, room_on
from sanidoc.render.drawings.views.window import Window, clipped, grown, inside

_RIM = 28.0  # mm around a sheet's own ground, for its labels and its neighbours' first metres
_LEGIBLE_REACH, _FINEST = 35.0, 200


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


def bent(route: Sequence[complex], pen: pens.Pen, lines: Sequence[str], length: float | None) -> list[Link]:
    """A reach through its vertices, as straight links that share its length. The longest carries its label."""
    links = [Link(start, end, pen) for start, end in pairwise(route)]
    drawn = sum(abs(link.end - link.start) for link in links)
    for link in links:
        link.largo_m = length * abs(link.end - link.start) / drawn if length and drawn else length
    max(links, key=lambda link: abs(link.end - link.start)).lines = lines
    return links


class HasCoordinates(Protocol):
    @property
    def x_m(self) -> float | None: ...
    @property
    def y_m(self) -> float | None: ...


def position(row: HasCoordinates) -> complex | None:
    return None if row.x_m is None or row.y_m is None else complex(row.x_m, row.y_m)


def unplaced_note(points: Mapping[str, HasCoordinates]) -> list[str]:
    """A note on the nodes that a plan must leave out."""
    names = [name for name, row in points.items() if position(row) is None]
    return [f"Sin coordenadas, no se dibujan {listing(names, limit=12)} ni sus tramos."] if names else []


def legible_scale(lengths: Sequence[float], finest: int = _FINEST) -> int:
    """The coarsest scale at which the usual reach has room for its label."""
    usual = 1000 * median(lengths or [0])
    return max(takewhile(lambda scale: usual / scale >= _LEGIBLE_REACH, scales(finest)), default=finest)


def _tile_size(scale: int, paper: str = LARGEST) -> tuple[float, float]:
    width, height = ((side - 2 * _RIM) * scale / 1000 for side in room_on(paper))
    return width, height


def _cells(values: Sequence[float], size: float, lead: float = 0.5) -> dict[float, list[int]]:
    """Equal intervals over the values: the start of each that holds any, and their indices.

    `lead` is the share of the spare length that goes before the first value.
    """
    first = min(values) - lead * (size - (max(values) - min(values)) % size)
    cells: dict[float, list[int]] = {}
    for index, value in enumerate(values):
        cells.setdefault(first + (value - first) // size * size, []).append(index)
    return dict(sorted(cells.items()))


def _tiles(network: Network, scale: int) -> list[Box]:
    """Rows of sheets from the north, each centred on its own part; of a few ways, the one with fewest."""
    width, height = _tile_size(scale)
    points = [node.at for node in network.nodes]
    for link in network.own_links:
        steps = int(16 * abs(link.end - link.start) / height) + 1
        points += [link.start + (link.end - link.start) * step / steps for step in range(steps + 1)]
    options = (
        [
            (left, bottom, left + width, bottom + height)
            for bottom, row in reversed(_cells([point.imag for point in points], height, lead).items())
            for left in _cells([points[index].real for index in row], width)
        ]
        for lead in (0.5, 0.1, 0.9)
    )
    return min(options, key=len)


def _drawn(network: Network, window: Window, own: Box) -> list[Entity]:
    """Only what lies in `own` is labelled; the rest is labelled on its own sheet."""
    lines: list[Entity] = []
    symbols: list[Entity] = []
    tags: list[Entity] = []
    shown = grown(window.box, -7)
    for node in network.nodes:
        if inside(at := window.mm(node.at), shown):
            symbols += [Symbol(at.real, at.imag, name, 0, pen) for name, pen in node.symbols]
            tags += [Tag(at.real, at.imag, node.lines)] if node.lines and inside(at, own) else []
    for link in network.links:
        start, end = window.mm(link.start), window.mm(link.end)
        if not (part := clipped(start, end, shown)):
            continue
        lines.append(stroke(part, link.pen))
        heading = math.degrees(math.atan2((end - start).imag, (end - start).real))
        for share, name, pen in link.symbols:
            if inside(at := start + share * (end - start), shown):
                symbols.append(Symbol(at.real, at.imag, name, heading, pen))
        if link.lines and clipped(start, end, own):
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


def _whole(network: Network, coarsest: int = 0) -> Window:
    """All of it on the smallest paper that takes it at `coarsest`, or else as large as any paper does."""
    left, bottom, right, top = network.extent()
    finest = max(_FINEST, coarsest // 2)
    fits = {
        paper: scale_for(
            *zip((right - left, top - bottom), _tile_size(1000, paper), strict=True), finest=finest
        )
        for paper in PAPERS
    }
    paper = next(paper for paper in PAPERS if fits[paper] <= max(coarsest, fits[LARGEST]))
    return Window(complex(left + right, bottom + top) / 2, fits[paper], paper)


def _notes(network: Network, notes: Sequence[str]) -> list[str]:
    if network.is_schematic():
        return [
            "Las coordenadas no concuerdan con los largos de los tramos: la planta es un esquema.",
            *notes,
        ]
    return ["Coordenadas de los datos del proyecto; los tramos se dibujan rectos entre sus puntos.", *notes]


def general_plan(
    network: Network, notes: Sequence[str] = (), tiles: Mapping[str, Box] | None = None
) -> DrawingSheet:
    """Without labels, but for the landmarks."""
    links = [replace(link, lines=(), symbols=()) for link in network.links]
    outline = Network([replace(node, lines=node.lines[:1]) for node in network.nodes if node.landmark], links)
    usual = legible_scale([abs(link.end - link.start) for link in links])
    window = _whole(network, 5 * usual if tiles else 0)
    entities: list[Entity] = []
    for name, tile in (tiles or {}).items():
        edge = window.box_mm(tile)
        corners = [complex(edge[x], edge[y]) for x, y in ((0, 1), (2, 1), (2, 3), (0, 3), (0, 1))]
        shown = grown(window.box, -7)
        entities += [
            stroke(part, pens.SHEET_EDGE) for ends in pairwise(corners) if (part := clipped(*ends, shown))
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


def plans(
    network: Network, title: str, notes: Sequence[str] = (), crowding: float = 1
) -> Iterator[DrawingSheet]:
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
        window = Window(complex(tile[0] + tile[2], tile[1] + tile[3]) / 2, scale, LARGEST)
        entities = [
            rectangle(*window.box_mm(tile), pens.SHEET_EDGE),
            *_drawn(network, window, window.box_mm(tile)),
        ]
        sheet = window.sheet(name, f"{title}, sector {index}", entities, _notes(network, notes), to_scale)
        reach = grown(tile, 0.6 * (tile[2] - tile[0]))
        sheet.key = {
            key: box
            for key, box in tiles.items()
            if inside(complex(box[0] + box[2], box[1] + box[3]) / 2, reach)
        }
        yield sheet
