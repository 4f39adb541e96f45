"""A SWMM model's nodes and links, in metres and L/s."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from sanidoc.core.spanish import listing, suggestion
from sanidoc.reading.importers._swmm_drawing import FOOT, Drawn, placer
from sanidoc.reading.importers._swmm_inflows import Inflow, read_inflows, series_values
from sanidoc.reading.importers._utm import Point
from sanidoc.reading.inp import InpLine, Sections, by_key

# L/s in each flow unit, and metres in the length unit that goes with it.
_UNITS = {
    "CFS": (28.316847, FOOT), "GPM": (0.0630902, FOOT), "MGD": (43.812636, FOOT),
    "CMS": (1000.0, 1.0), "LPS": (1.0, 1.0), "MLD": (11.574074, 1.0),
}  # fmt: skip
_OTHER_LINKS = {"PUMPS": None, "WEIRS": 4, "ORIFICES": 4, "OUTLETS": 3}  # and the field of each one's offset


class SwmmPipe(NamedTuple):
    length_m: float
    bore_mm: float
    manning_n: float


@dataclass
class SwmmNode:
    name: str
    invert: float
    depth: float
    x: float | None = None
    y: float | None = None
    inflows: list[Inflow] = field(default_factory=list)


@dataclass
class SwmmLink:
    """Any link of the model. Only a single circular conduit has a `pipe`, and becomes a reach."""

    line: InpLine
    start: str
    end: str
    start_level: float
    end_level: float
    is_conduit: bool = False
    pipe: SwmmPipe | None = None
    bends: list[Point] = field(default_factory=list)
    pumped_l_s: float = 0.0

    @property
    def name(self) -> str:
        return self.line.words[0]

    def reverse(self) -> None:
        self.start, self.end = self.end, self.start
        self.start_level, self.end_level = self.end_level, self.start_level
        self.bends.reverse()


def _point(line: InpLine) -> Point:
    return line.number(1, "la coordenada"), line.number(2, "la coordenada")


class SwmmModel:
    """SWMM ignores case in names, so every look-up is in capitals."""

    def __init__(self, sections: Sections) -> None:
        self.sections = sections
        self.notes: list[str] = []
        options = {line.keyword(0): line for line in self.keyed("OPTIONS")}
        unit = options["FLOW_UNITS"].keyword(1) if "FLOW_UNITS" in options else "CFS"
        if unit not in _UNITS:
            raise options["FLOW_UNITS"].error(
                f"Unidad de caudal desconocida «{unit}».", suggestion(unit, _UNITS)
            )
        self.flow, self.length = _UNITS[unit]
        self.elevations = "LINK_OFFSETS" in options and options["LINK_OFFSETS"].keyword(1) == "ELEVATION"
        self.nodes = self._nodes()

    def lines(self, section: str) -> list[InpLine]:
        return self.sections.get(section, [])

    def keyed(self, section: str, words: int = 1) -> list[InpLine]:
        """Of a section that has one line for each name."""
        return by_key(self.lines(section), lambda line: tuple(map(line.keyword, range(words))))

    def note(self, text: str, names: list[str]) -> None:
        if names:
            self.notes.append(f"{text}: {listing(dict.fromkeys(names), limit=6)}.")

    def node(self, line: InpLine, index: int) -> SwmmNode:
        name = line.word(index, "el nudo")
        if name.upper() not in self.nodes:
            known = [node.name for node in self.nodes.values()][:2000]
            raise line.error(f"Nudo desconocido «{name}».", suggestion(name, known))
        return self.nodes[name.upper()]

    def _nodes(self) -> dict[str, SwmmNode]:
        nodes = {}
        for section in ("JUNCTIONS", "STORAGE", "DIVIDERS", "OUTFALLS"):
            for line in self.lines(section):
                if line.keyword(0) in nodes:
                    raise line.error(f"El nudo «{line.words[0]}» está repetido.", "Deje solo uno.")
                depth = line.number(2, "la profundidad", 0) if section in ("JUNCTIONS", "STORAGE") else 0
                invert = line.number(1, "la cota")
                nodes[line.keyword(0)] = SwmmNode(line.words[0], self.length * invert, self.length * depth)
        for line in self.keyed("COORDINATES"):
            if node := nodes.get(line.keyword(0)):
                node.x, node.y = _point(line)
        return nodes

    def _invert(self, line: InpLine, index: int, node: SwmmNode) -> float:
        """As SWMM does, a pipe stated below its node's floor lies on it."""
        if line.word(index, "", "*") == "*":
            return round(node.invert, 4)
        offset = self.length * line.number(index, "el desnivel")
        return round(max(offset if self.elevations else node.invert + offset, node.invert), 4)

    def conduits(self) -> list[SwmmLink]:
        shapes = {line.keyword(0): line for line in self.keyed("XSECTIONS")}
        bends: dict[str, list[Point]] = {}
        for line in self.lines("VERTICES"):
            bends.setdefault(line.keyword(0), []).append(_point(line))
        links = []
        for line in self.keyed("CONDUITS"):
            shape, start, end = shapes.get(line.keyword(0)), self.node(line, 1), self.node(line, 2)
            if shape is None:
                raise line.error(f"El tramo «{line.words[0]}» no tiene sección.", "Agréguela en [XSECTIONS].")
            levels = self._invert(line, 5, start), self._invert(line, 6, end)
            link = SwmmLink(
                line, start.name, end.name, *levels, is_conduit=True, bends=bends.get(line.keyword(0), [])
            )
            single = shape.keyword(1) == "CIRCULAR" and shape.number(6, "los tubos en paralelo", 1) == 1
            if single and start is not end:
                link.pipe = self._pipe(line, shape)
            links.append(link)
        self.note(
            "No se verifican ni se miden los tramos que no son un solo tubo circular entre dos nudos",
            [link.name for link in links if link.pipe is None],
        )
        return links

    def _pipe(self, line: InpLine, shape: InpLine) -> SwmmPipe:
        pipe = SwmmPipe(
            length_m=round(self.length * line.number(3, "el largo"), 3),
            bore_mm=round(1000 * self.length * shape.number(2, "el diámetro"), 1),
            manning_n=line.number(4, "la rugosidad"),
        )
        if not all(value > 0 for value in pipe):
            raise line.error(f"El tramo «{line.words[0]}» necesita largo, diámetro y rugosidad positivos.")
        return pipe

    def other_links(self) -> list[SwmmLink]:
        """Pumps, weirs, orifices and outlets, which only hand their flow on."""
        links = []
        for section, offset in _OTHER_LINKS.items():
            for line in self.lines(section):
                if line.keyword(1) in self.nodes and line.keyword(2) in self.nodes:
                    start, end = self.node(line, 1), self.node(line, 2)
                    level = (
                        self._invert(line, offset, start)
                        if offset and line.is_number(offset)
                        else start.invert
                    )
                    pumped = 0.0 if offset else self._pump_flow(line, end.invert - start.invert - start.depth)
                    links.append(SwmmLink(line, start.name, end.name, level, end.invert, pumped_l_s=pumped))
        return links

    def _curve(self, name: str) -> tuple[str, list[Point]]:
        """Its type, and its points in order."""
        lines = [line for line in self.lines("CURVES") if line.keyword(0) == name]
        numbers = [
            line.number(at, "el punto")
            for line in lines
            for at in range(1, len(line.words))
            if line.is_number(at)
        ]
        return lines[0].keyword(1) if lines else "", sorted(zip(numbers[::2], numbers[1::2], strict=False))

    def highest_stage(self, outfall: InpLine) -> float | None:
        """The water level outside an outfall that has one; None if it is not in the file."""
        source = outfall.keyword(3)
        if outfall.keyword(2) == "FIXED":
            stage = outfall.number(3, "el nivel del agua") if outfall.is_number(3) else None
        elif outfall.keyword(2) == "TIDAL":
            stage = max((level for _, level in self._curve(source)[1]), default=None)
        else:
            stage = max(series_values(self.sections).get(source, ()), default=None)
        return None if stage is None else self.length * stage

    def _pump_flow(self, pump: InpLine, lift_m: float) -> float:
        """The most that its curve gives: against the least static lift, where the curve is of head."""
        kind, points = self._curve(pump.keyword(3))
        if not points:
            return 0.0
        if kind in ("PUMP3", "PUMP5"):
            heads, flows = zip(*points, strict=True)
            return self.flow * float(np.interp(lift_m / self.length, heads, flows))
        return self.flow * max(flow for _, flow in points)

    def read_inflows(self) -> None:
        unread: list[str] = []
        inflows = list(read_inflows(self.sections, unread))
        for inflow in inflows:
            node = self.node(inflow.line, 0)
            node.inflows += [inflow] if inflow.base > 0 else []
        self.note("No se importa el caudal de las series de tiempo que están en otro archivo", unread)
        self.note(
            "Las series de tiempo de caudal entran con su máximo, supuesto simultáneo",
            [inflow.line.words[0] for inflow in inflows if inflow.is_series],
        )
        self.note("No se importan los aportes negativos", [i.line.words[0] for i in inflows if i.base < 0])

    def place(self, conduits: list[SwmmLink]) -> None:
        """Turns the drawing's coordinates into metres."""
        at = {n.name: (n.x, n.y) for n in self.nodes.values() if n.x is not None and n.y is not None}
        pipes = [
            Drawn(link.pipe.length_m, [at[link.start], *link.bends, at[link.end]])
            for link in conduits
            if link.pipe and link.start in at and link.end in at
        ]
        stated = next((line.keyword(1) for line in self.lines("MAP") if line.keyword(0) == "UNITS"), "")
        points = [*at.values(), *(bend for link in conduits for bend in link.bends)]
        to_metres = placer(points, pipes, stated, self.length, self.notes)

        def placed(point: Point) -> Point:
            x, y = to_metres(point)
            return round(x, 2), round(y, 2)

        for name, point in at.items():
            node = self.nodes[name.upper()]
            node.x, node.y = placed(point)
        for link in conduits:
            link.bends = [placed(bend) for bend in link.bends]
