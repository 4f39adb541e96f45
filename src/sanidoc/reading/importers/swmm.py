"""A SWMM model's circular conduits at their peak flows, as a sewer network to check."""

import math
from dataclasses import asdict, dataclass, field
from typing import NamedTuple, NotRequired, TypedDict

import numpy as np

from sanidoc.core.errors import refusal
from sanidoc.core.spanish import listing, natural_order, number, suggestion
from sanidoc.hydraulics.trees import from_root
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.importers import Imported
from sanidoc.reading.importers._swmm_drawing import FOOT, Drawn, placer
from sanidoc.reading.importers._swmm_inflows import Hours, Inflow, read_inflows, series_peaks
from sanidoc.reading.importers._swmm_losses import WITH_A_STAGE, losses
from sanidoc.reading.importers._utm import Point
from sanidoc.reading.inp import InpLine, Sections, by_key

PROGRAM = "SWMM"
MARKS = {"CONDUITS", "XSECTIONS", "OUTFALLS", "SUBCATCHMENTS", "DWF", "INFLOWS", "STORAGE", "EVAPORATION"}
# L/s in each flow unit, and metres in the length unit that goes with it.
_UNITS = {
    "CFS": (28.316847, FOOT), "GPM": (0.0630902, FOOT), "MGD": (43.812636, FOOT),
    "CMS": (1000.0, 1.0), "LPS": (1.0, 1.0), "MLD": (11.574074, 1.0),
}  # fmt: skip
_OTHER_LINKS = {"PUMPS": None, "WEIRS": 4, "ORIFICES": 4, "OUTLETS": 3}  # and the field of each one's offset
_CATALOGUES = ("PVC SN4", "HDPE PN6", "HDPE PN10", "HDPE PN16")
_MATERIAL = "Tubería del modelo"
_ASSUMED_COVER_M = 1.6


class _Pipe(NamedTuple):
    length_m: float
    bore_mm: float
    manning_n: float


@dataclass(kw_only=True)
class _Reach:
    """A row of tramos.csv."""

    tramo: str
    desde: str
    hasta: str
    largo_m: float
    dn_mm: float
    manning_n: float
    radier_inicial_m: float
    radier_final_m: float
    q_directo_l_s: float
    material: str = _MATERIAL


@dataclass(kw_only=True)
class _Chamber:
    """A row of camaras.csv."""

    camara: str
    terreno_m: float
    x_m: float | None
    y_m: float | None


class _Outlet(TypedDict):
    """An entry of `descargas`."""

    camara: str
    radier_min_m: NotRequired[float]


@dataclass
class _Node:
    name: str
    invert: float
    depth: float
    x: float | None = None
    y: float | None = None
    inflows: list[Inflow] = field(default_factory=list)


@dataclass
class _Link:
    """Any link of the model. Only a single circular conduit has a `pipe`, and becomes a reach."""

    line: InpLine
    start: str
    end: str
    start_level: float
    end_level: float
    is_conduit: bool = False
    pipe: _Pipe | None = None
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


class _Reader:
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

    def node(self, line: InpLine, index: int) -> _Node:
        name = line.word(index, "el nudo")
        if name.upper() not in self.nodes:
            known = [node.name for node in self.nodes.values()][:2000]
            raise line.error(f"Nudo desconocido «{name}».", suggestion(name, known))
        return self.nodes[name.upper()]

    def _nodes(self) -> dict[str, _Node]:
        nodes = {}
        for section in ("JUNCTIONS", "STORAGE", "DIVIDERS", "OUTFALLS"):
            for line in self.lines(section):
                if line.keyword(0) in nodes:
                    raise line.error(f"El nudo «{line.words[0]}» está repetido.", "Deje solo uno.")
                depth = line.number(2, "la profundidad", 0) if section in ("JUNCTIONS", "STORAGE") else 0
                invert = line.number(1, "la cota")
                nodes[line.keyword(0)] = _Node(line.words[0], self.length * invert, self.length * depth)
        for line in self.keyed("COORDINATES"):
            if node := nodes.get(line.keyword(0)):
                node.x, node.y = _point(line)
        return nodes

    def _invert(self, line: InpLine, index: int, node: _Node) -> float:
        """As SWMM does, a pipe stated below its node's floor lies on it."""
        if line.word(index, "", "*") == "*":
            return round(node.invert, 4)
        offset = self.length * line.number(index, "el desnivel")
        return round(max(offset if self.elevations else node.invert + offset, node.invert), 4)

    def conduits(self) -> list[_Link]:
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
            link = _Link(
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

    def _pipe(self, line: InpLine, shape: InpLine) -> _Pipe:
        pipe = _Pipe(
            length_m=round(self.length * line.number(3, "el largo"), 3),
            bore_mm=round(1000 * self.length * shape.number(2, "el diámetro"), 1),
            manning_n=line.number(4, "la rugosidad"),
        )
        if not all(value > 0 for value in pipe):
            raise line.error(f"El tramo «{line.words[0]}» necesita largo, diámetro y rugosidad positivos.")
        return pipe

    def other_links(self) -> list[_Link]:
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
                    links.append(_Link(line, start.name, end.name, level, end.invert, pumped_l_s=pumped))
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
            stage = series_peaks(self.sections).get(source)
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

    def place(self, conduits: list[_Link]) -> None:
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


def _orient(reader: _Reader, links: list[_Link]) -> None:
    """SWMM lets water run against a conduit's drawing. One that rises to a node with no other way out is turned."""
    arriving: dict[str, list[_Link]] = {}
    rising: dict[str, list[_Link]] = {}
    for link in links:
        arriving.setdefault(link.end, []).append(link)
        if link.is_conduit and link.end_level >= link.start_level:
            rising.setdefault(link.start, []).append(link)
    pending = [line.words[0] for line in reader.lines("OUTFALLS")]
    drained, turned = set(pending), []
    candidates: list[_Link] = []
    while pending or candidates:
        if pending:
            node = pending.pop()
            candidates += rising.get(node, [])
            fed = {link.start for link in arriving.get(node, [])} - drained
            drained |= fed
            pending += sorted(fed)
        elif (link := candidates.pop(0)).end not in drained:
            link.reverse()
            turned.append(link.name)
            drained.add(link.start)
            pending.append(link.start)
    reader.note("Se invirtieron los tramos dibujados desde su extremo bajo", turned)


def _as_tree(reader: _Reader, links: list[_Link]) -> dict[str, _Link]:
    """The link by which each node drains: its lowest, unless that closes a loop. Other pipes start at a new chamber."""
    group: dict[str, str] = {}

    def root(name: str) -> str:
        while group.setdefault(name, name) != name:
            group[name] = group[group[name]]
            name = group[name]
        return name

    leaving: dict[str, _Link] = {}
    split = []
    for link in sorted(links, key=lambda link: (link.start_level, link.pipe is None)):
        if link.start not in leaving and root(link.start) != root(link.end):
            group[root(link.start)] = root(link.end)
        elif link.pipe is None:
            continue
        else:
            twin = reader.nodes[link.start.upper()]
            while link.start.upper() in reader.nodes:
                link.start += "'"
            reader.nodes[link.start.upper()] = _Node(link.start, twin.invert, twin.depth, twin.x, twin.y)
            split.append(link.name)
        leaving[link.start] = link
    reader.note("La red debe ser ramificada; parten de una cámara propia, sin caudal de aguas arriba", split)
    return leaving


def _direct_flows(reader: _Reader, leaving: dict[str, _Link]) -> dict[str, float]:
    """What each pipe must add to those that feed it, to carry the peak of all that drains through it.

    Flows add hour by hour, and pass through the links that are left out.
    """
    parent = {link.end: "" for link in leaving.values()} | {name: link.end for name, link in leaving.items()}
    arriving: dict[str, Hours] = {}
    piped: dict[str, float] = {}  # what the imported pipes already bring to each node
    direct: dict[str, float] = {}
    handed_on, pumps = [], []
    for name in reversed(from_root(parent, "")):
        hours = arriving.pop(name, np.zeros(1))
        for inflow in reader.nodes[name.upper()].inflows:
            hours = hours + reader.flow * inflow.hours()
        if (link := leaving.get(name)) is None:
            continue
        if link.pumped_l_s:
            hours = np.maximum(hours, link.pumped_l_s)
            pumps.append(link.name)
        peak, before = float(hours.max()), piped.get(name, 0.0)
        arriving[link.end] = arriving.get(link.end, np.zeros(1)) + hours
        if link.pipe:
            direct[name] = round(max(peak - before, 0.0), 4)
            piped[link.end] = piped.get(link.end, 0.0) + before + direct[name]
        elif peak:
            handed_on.append(link.name)
    reader.note("Entra como caudal directo, en la tubería siguiente, el que pasa por", handed_on)
    reader.note("Se supone que dan siempre el mayor caudal de su curva las bombas", pumps)
    unpiped = [node.name for node in reader.nodes.values() if node.inflows and node.name not in leaving]
    reader.note("No pasa por ninguna tubería el caudal de los nudos sin salida", unpiped)
    return direct


def _known_pipes(reaches: list[_Reach]) -> None:
    """SWMM holds a bore. One that is exactly a catalogue's is that pipe, with its nominal size and its wall."""
    sizes = {size.d_interior_mm: size for name in _CATALOGUES[::-1] for size in PipeCatalogue().sizes(name)}
    for reach in reaches:
        size = sizes.get(reach.dn_mm) if reach.dn_mm % 5 else None  # a round figure is a nominal size
        if size:
            reach.material = size.material
            reach.dn_mm = size.dn_mm


def _chambers(reader: _Reader, reaches: list[_Reach]) -> list[_Chamber]:
    crowns: dict[str, float] = {}
    for reach in reaches:
        for end, level in ((reach.desde, reach.radier_inicial_m), (reach.hasta, reach.radier_final_m)):
            crowns[end] = max(crowns.get(end, -math.inf), level + reach.dn_mm / 1000)
    rows, assumed = [], []
    for name in sorted(crowns, key=natural_order):
        node = reader.nodes[name.upper()]
        ground = (
            max(node.invert + node.depth, crowns[name]) if node.depth else crowns[name] + _ASSUMED_COVER_M
        )
        assumed += [] if node.depth else [name]
        ground = math.ceil(round(ground * 1000, 3)) / 1000
        rows.append(_Chamber(camara=name, terreno_m=ground, x_m=node.x, y_m=node.y))
    reader.note(
        f"Sin cota de terreno en el modelo; se supuso {number(_ASSUMED_COVER_M)} m sobre la clave", assumed
    )
    return rows


def _outlets(reader: _Reader, reaches: list[_Reach]) -> list[_Outlet]:
    """A pipe may arrive as low as its outfall's floor, but not with its crown under the water outside."""
    outfalls = {line.words[0]: line for line in reader.lines("OUTFALLS")}
    starts = {reach.desde for reach in reaches}
    lowest = {reach.hasta: reach for reach in sorted(reaches, key=lambda reach: -reach.radier_final_m)}
    stages = {
        name: reader.highest_stage(line) for name, line in outfalls.items() if line.keyword(2) in WITH_A_STAGE
    }
    rows, checked = [], {}
    for name in sorted(lowest.keys() - starts, key=natural_order):
        floor = reader.nodes[name.upper()].invert
        if (stage := stages.get(name)) is not None:
            floor = max(floor, stage - lowest[name].dn_mm / 1000)
            checked[name] = f"{name} (cota {number(stage, 2)} m)"
        known = name in checked or (name in outfalls and name not in stages)
        rows.append(_Outlet(camara=name, radier_min_m=round(floor, 4)) if known else _Outlet(camara=name))
    reader.note(
        "No se calcula el remanso del agua que recibe; se exige que su mayor nivel no cubra la clave en",
        list(checked.values()),
    )
    reader.note(
        "Queda fuera el nivel del agua en las descargas", [name for name in stages if name not in checked]
    )
    return rows


def convert(sections: Sections) -> Imported:
    reader = _Reader(sections)
    conduits = reader.conduits()
    if not any(link.pipe for link in conduits):
        raise refusal("El modelo no tiene tuberías circulares.", "Revise [CONDUITS] y [XSECTIONS].")
    reader.place(conduits)
    reader.read_inflows()
    links = [*conduits, *reader.other_links()]
    _orient(reader, links)
    direct = _direct_flows(reader, _as_tree(reader, links))
    reaches = [
        _Reach(
            tramo=link.name,
            desde=link.start,
            hasta=link.end,
            largo_m=link.pipe.length_m,
            dn_mm=link.pipe.bore_mm,
            manning_n=link.pipe.manning_n,
            radier_inicial_m=link.start_level,
            radier_final_m=link.end_level,
            q_directo_l_s=direct[link.start],
        )
        for link in conduits
        if link.pipe
    ]
    _known_pipes(reaches)  # first, since a cover is measured over the wall
    chambers = _chambers(reader, reaches)
    outlets = _outlets(reader, reaches)
    reader.notes += losses(sections)
    reader.notes.append(
        "Los caudales entran como directos, con el máximo que alcanza cada tramo a cualquier hora, día y mes. "
        "El modelo no da población, y la dotación es de relleno."
    )
    own = sorted({reach.dn_mm for reach in reaches if reach.material == _MATERIAL})
    if own:
        reader.notes.append("El modelo no da material ni espesor: los tubos se valoran como PVC.")
    known = sorted({reach.material for reach in reaches} - {_MATERIAL})
    reader.note("El modelo no da material; por su diámetro interior se supuso", known)
    network: dict[str, object] = {
        "codigo": "AS", "nombre": "Red de alcantarillado", "tipo": "red_alcantarillado",
        "demanda": {"dotacion_l_hab_dia": 150}, "camaras": "camaras.csv", "tramos": "tramos.csv",
        "descargas": outlets,
    }  # fmt: skip
    tables = {
        "camaras.csv": [asdict(row) for row in chambers],
        "tramos.csv": [asdict(row) for row in reaches],
    }
    if not known:
        network["material"] = _MATERIAL
        for row in tables["tramos.csv"]:
            del row["material"]
    if bends := [
        {"tramo": link.name, "x_m": x, "y_m": y} for link in conduits if link.pipe for x, y in link.bends
    ]:
        tables["vertices.csv"] = bends
        network["vertices"] = "vertices.csv"
    network["notas_importacion"] = reader.notes
    pipes = [{"material": _MATERIAL, "dn_mm": dn, "d_interior_mm": dn, "familia": "pvc"} for dn in own]
    return Imported([network], tables, reader.notes, {"tuberias": pipes} if pipes else {})
