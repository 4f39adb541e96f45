"""Longitudinal profiles over their data bands, cut into strips that fit a sheet."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise

from sanidoc.core.spanish import counted, number
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel, ratio, scale_for, titled
from sanidoc.render.drawings.entities import (
    Entity,
    Fill,
    Stroke,
    Symbol,
    Tag,
    Words,
    bounds,
    paragraph,
    rectangle,
)
from sanidoc.render.drawings.lettering import SMALL, text_width

_LONGEST, _TALLEST, _USUAL_HEIGHT = 560.0, 300.0, 130.0  # mm of a strip's graph
_HEADINGS, _ROW, _CLOSEST, _MOST_PIECES = 38.0, 4.5, 2.8, 40
_SHAFT = pens.Pen("CAMARAS")


@dataclass
class Station:
    """`band` has its texts by heading. A `shaft` is a chamber: its width, and the level of its floor."""

    ground: float
    band: Mapping[str, str] = field(default_factory=dict)
    shaft: tuple[float, float] | None = None


@dataclass
class PipeSpan:
    """A pipe between two stations, by its inverts. Each of `fittings` is a distance, a symbol and a name."""

    length: float
    start: float
    end: float
    bore: float
    band: Mapping[str, str]
    fittings: Sequence[tuple[float, str, str]] = ()


@dataclass
class Profile:
    title: str
    stations: list[Station]
    spans: list[PipeSpan]
    origin: float = 0.0

    def levels(self) -> tuple[float, float]:
        levels = [station.ground for station in self.stations]
        levels += [station.shaft[1] for station in self.stations if station.shaft]
        levels += [
            end + above for span in self.spans for end in (span.start, span.end) for above in (0, span.bore)
        ]
        return min(levels), max(levels)

    def height(self) -> float:
        low, high = self.levels()
        return high - low

    def part(self, first: int, last: int) -> "Profile":
        origin = self.origin + sum(span.length for span in self.spans[:first])
        return Profile(self.title, self.stations[first : last + 1], self.spans[first:last], origin)


def _in_pieces(profile: Profile, longest: float) -> Profile:
    """A span longer than a strip gets stations of its own, which print only their distance."""
    stations, spans = profile.stations[:1], []
    for span, (first, last) in zip(profile.spans, pairwise(profile.stations), strict=True):
        pieces = math.ceil(span.length / longest) or 1
        length, fall, rise = (
            total / pieces for total in (span.length, span.end - span.start, last.ground - first.ground)
        )
        for piece in range(pieces):
            own = [
                (at - piece * length, symbol, name)
                for at, symbol, name in span.fittings
                if min(at // (length or 1), pieces - 1) == piece
            ]
            start = span.start + piece * fall
            spans.append(
                replace(
                    span,
                    length=length,
                    start=start,
                    end=start + fall,
                    fittings=own,
                )
            )
            stations.append(last if piece == pieces - 1 else Station(first.ground + (piece + 1) * rise))
    return replace(profile, stations=stations, spans=spans)


def _strips(profile: Profile, longest: float, tallest: float) -> Iterator[Profile]:
    first, length, low, high = 0, 0.0, math.inf, -math.inf
    for index, span in enumerate(profile.spans):
        bottom, top = Profile("", profile.stations[index : index + 2], [span]).levels()
        if index > first and (length + span.length > longest or max(high, top) - min(low, bottom) > tallest):
            yield profile.part(first, index)
            first, length, low, high = index, 0.0, math.inf, -math.inf
        length, low, high = length + span.length, min(low, bottom), max(high, top)
    yield profile.part(first, len(profile.spans))


def profiles(lines: Sequence[Profile], scale: int) -> Iterator[Panel]:
    """Heights are exaggerated up to ten times, alike for all the lines but a strip too steep for that."""
    if not lines:
        return
    scale = scale_for(
        (max(span.length for line in lines for span in line.spans), _MOST_PIECES * _LONGEST), finest=scale
    )
    longest = _LONGEST * scale / 1000
    lines = [_in_pieces(line, longest) for line in lines]
    heights = sorted(strip.height() for line in lines for strip in _strips(line, longest, math.inf))
    vertical = scale_for((heights[9 * len(heights) // 10], _USUAL_HEIGHT), finest=scale // 10)
    for line in lines:
        strips = list(_strips(line, longest, _TALLEST * vertical / 1000))
        for index, strip in enumerate(strips, 1):
            own = scale_for((strip.height(), _TALLEST), finest=vertical)
            title = line.title + (f" ({index} de {len(strips)})" if len(strips) > 1 else "")
            panel = titled(_strip(strip, scale, own), title, scale, f"H {ratio(scale)}, V {ratio(own)}")
            yield replace(panel, continues=index > 1)


def _apart(xs: Sequence[float]) -> list[int]:
    """The stations that have room for their data; the last one always prints.

    >>> _apart([0, 1, 5, 9, 10])
    [0, 2, 4]
    """
    shown = [0]
    for index, x in enumerate(xs):
        if min(x - xs[shown[-1]], xs[-1] - x) >= _CLOSEST:
            shown.append(index)
    return [*shown, len(xs) - 1]


def _strip(strip: Profile, scale: int, vertical: int) -> list[Entity]:
    distances = list(accumulate((span.length for span in strip.spans), initial=0.0))
    xs = [1000 * distance / scale for distance in distances]
    step, (low, high) = vertical / 100, strip.levels()
    datum = step * math.floor(low / step - 0.4)

    def y(level: float) -> float:
        return 1000 * (level - datum) / vertical

    rows = [
        {"Distancia acumulada": number(strip.origin + distance, 1), **station.band}
        for distance, station in zip(distances, strip.stations, strict=True)
    ]
    pad = 1.5 + max(text_width(text, SMALL) for row in (rows[0], rows[-1]) for text in row.values()) / 2
    pad = min(max(pad, 6), 14)
    shown = _apart(xs)
    # Between two printed stations there is one cell, and the longest span takes it.
    cells = [
        max(strip.spans[first:last], key=lambda span: span.length).band for first, last in pairwise(shown)
    ]
    places = [xs[at] for at in shown]
    if len(places) == 2:  # a strip shorter than two columns of text
        spread = max(0, _CLOSEST - places[1]) / 2
        places = [-spread, places[1] + spread]
    entities = _band(places, [rows[at] for at in shown], cells, pad)
    if hidden := len(xs) - len(shown):
        note = f"Sin datos en la banda, por su proximidad a otros: {counted(hidden, 'punto')}."
        note += " Ahí se indica el tramo más largo."
        entities.append(Words(-pad - _HEADINGS, bounds(entities)[1] - 3.5, note, SMALL))
    marks = math.ceil(y(high) / 10 + 0.3)
    entities.append(Stroke([-pad, -pad], [0, 10 * marks], pens.TABLE))
    for mark in range(marks + 1):
        text = number(datum + mark * step, 0 if step >= 1 else 2)
        entities.append(Words(-pad - 1.5, 10 * mark + (0.8 if not mark else -0.9), text, SMALL, "right"))
        entities += [Stroke([-pad - 1, xs[-1] + pad], [10 * mark] * 2, pens.FAINT_GRID)] if mark else []
    entities += [Stroke([xs[at]] * 2, [0, y(strip.stations[at].ground)], pens.GRID) for at in shown]
    for span, (left, right) in zip(strip.spans, pairwise(xs), strict=True):
        edge = (
            [left, right, right, left],
            [*map(y, (span.start, span.end, span.end + span.bore, span.start + span.bore))],
        )
        entities += [Fill(*edge, pens.BORE), Stroke(*edge, pens.PIPE_WALL, True)]
    for x, station in zip(xs, strip.stations, strict=True):
        if station.shaft:
            half = max(0.6, 500 * station.shaft[0] / scale)
            shaft = rectangle(x - half, y(station.shaft[1]), x + half, y(station.ground), _SHAFT)
            entities += [Fill(shaft.x, shaft.y, pens.SHAFT), shaft]
    entities.append(Stroke(xs, [y(station.ground) for station in strip.stations], pens.GROUND))
    for span, left in zip(strip.spans, xs, strict=False):
        for at, symbol, name in span.fittings:
            x, level = (
                left + 1000 * at / scale,
                span.start + (span.end - span.start) * at / (span.length or 1),
            )
            entities.append(Symbol(x, y(level + span.bore / 2), symbol, 0, pens.FITTING))
            entities += [Tag(x, y(level + span.bore / 2), [name], pens.FITTING)] if name else []
    return entities


def _band(
    xs: Sequence[float], stations: Sequence[Mapping[str, str]], spans: Sequence[Mapping[str, str]], pad: float
) -> list[Entity]:
    """A text lies flat where it has room, and stands up otherwise."""
    left, right = -pad - _HEADINGS, xs[-1] + pad
    entities: list[Entity] = [Stroke([left, right], [0, 0], pens.TABLE)]
    middles = [(start + end) / 2 for start, end in pairwise(xs)]
    gaps = [end - start for start, end in pairwise(xs)]
    around = [min(pair) for pair in pairwise([2 * pad, *gaps, 2 * pad])]
    top = 0.0
    for places, rooms, cells in ((xs, around, stations), (middles, gaps, spans)):
        for heading in dict.fromkeys(key for cell in sorted(cells, key=len, reverse=True) for key in cell):
            own = [
                (x, room, cell[heading])
                for x, room, cell in zip(places, rooms, cells, strict=True)
                if cell.get(heading)
            ]
            if not own:
                continue
            flat = [text_width(text, SMALL) + 1 <= room for _, room, text in own]
            standing = [
                text_width(text, SMALL) + 2 for (_, _, text), fits in zip(own, flat, strict=True) if not fits
            ]
            height = max([_ROW, *standing])
            middle = top - height / 2
            entities += paragraph(complex(left + 1.5, middle), [heading], SMALL, "left", bold=True)
            for (x, _, text), fits in zip(own, flat, strict=True):
                entities += paragraph(complex(x, middle), [text], SMALL, "center", 0 if fits else 90)
            if cells is spans:
                entities += [Stroke([x, x], [top, top - height], pens.TABLE) for x in xs]
            top -= height
            entities.append(Stroke([left, right], [top, top], pens.TABLE))
    return [*entities, *(Stroke([x, x], [0, top], pens.TABLE) for x in (left, -pad, right))]
