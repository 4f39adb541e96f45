"""A town's water network: plans, profiles, setting out, chambers and trenches."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import number
from sanidoc.costing.quantities import trench_views
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.plan import (
    Link,
    Network,
    Node,
    bent,
    general_plan,
    legible_scale,
    plans,
    position,
    unplaced_note,
)
from sanidoc.render.drawings.views.profile import PipeSpan, Profile, Station, profiles
from sanidoc.render.drawings.views.tables import TableColumn, pipe_label, pipe_summary, table_panels
from sanidoc.systems.town_water.results.network import (
    NodeRow,
    SourceRow,
    StageCap,
    TownNetworkResult,
    TownNetworkTables,
    WaterReachRow,
)

_VALVE_SHARE = 0.1  # of its reach, clear of the node


class _Leg(NamedTuple):
    """A reach of a profile, with the nodes that it is walked from and to."""

    reach: WaterReachRow
    start: str
    end: str


class _Bend(NamedTuple):
    reach: str
    east: float
    north: float


def _fittings(node: NodeRow) -> list[str]:
    present = {"grifo": node.grifo, "ventosa": node.ventosa}
    return [name for name, there in present.items() if there and node.is_own]


def _pieces(node: NodeRow) -> str | None:
    joint = [f"{node.pieza.lower()} DN {number(node.dn_mm)}"] if node.pieza else []
    return ", ".join(joint + _fittings(node)) or None


_NODES: list[TableColumn[NodeRow]] = [
    TableColumn("Nudo", lambda node: node.nudo),
    TableColumn("Este (m)", lambda node: node.x_m, 2),
    TableColumn("Norte (m)", lambda node: node.y_m, 2),
    TableColumn("Terreno (m)", lambda node: node.cota_m, 2),
    TableColumn("Piezas", _pieces),
    TableColumn("Arranques", lambda node: node.arranques),
]
_CAPS: list[TableColumn[StageCap]] = [
    TableColumn("Nudo", lambda cap: cap.nudo),
    TableColumn("DN (mm)", lambda cap: cap.dn_mm),
    TableColumn("A la espera de", lambda cap: cap.espera),
]
_VERTICES: list[TableColumn[_Bend]] = [
    TableColumn("Tramo", lambda bend: bend.reach),
    TableColumn("Este (m)", lambda bend: bend.east, 2),
    TableColumn("Norte (m)", lambda bend: bend.north, 2),
]


def network_of(town: TownNetworkTables) -> Network:
    points: list[NodeRow | SourceRow] = [*town.nudos, *town.fuentes]
    at = {row.nudo: point for row in points if (point := position(row)) is not None}
    network = Network()
    for source in town.fuentes:
        if source.nudo in at:
            network.nodes.append(Node(at[source.nudo], [("fuente", pens.NODE)], [source.nudo], True))
    for node in town.nudos:
        if node.nudo in at:
            symbols = [("nudo" if node.is_own else "ajeno", pens.NODE)]
            symbols += [(name, pens.FITTING) for name in _fittings(node)]
            network.nodes.append(Node(at[node.nudo], symbols, [node.nudo, f"CT {number(node.cota_m, 2)}"]))
    for reach in town.tramos:
        if reach.desde in at and reach.hasta in at:
            network.links += _reach_links(reach, at)
    for machines, symbol in ((town.valvulas, "reductora"), (town.bombas, "bomba")):
        for row in machines:
            if row.desde in at and row.hasta in at:
                middle = (at[row.desde] + at[row.hasta]) / 2
                network.links.append(Link(at[row.desde], at[row.hasta], pens.OUTLINE))
                network.nodes.append(Node(middle, [(symbol, pens.FITTING)], [row.tramo], True))
    return network


def _reach_links(reach: WaterReachRow, at: Mapping[str, complex]) -> list[Link]:
    pen = pens.EXISTING if reach.existente else pens.pipe_pen(reach.dn_mm)
    lines = [pipe_label(reach), f"L = {number(reach.largo_m, 1)}" + ("; cerrada" if reach.cerrado else "")]
    route = [at[reach.desde], *(complex(*vertex) for vertex in reach.vertices), at[reach.hasta]]
    links = bent(route, pen, lines, reach.largo_m)
    for end in reach.valvulas_en:
        link = links[0] if end == reach.desde else links[-1]
        share = _VALVE_SHARE if end == reach.desde else 1 - _VALVE_SHARE
        link.symbols = [*link.symbols, (share, "valvula", pens.NODE)]
    if reach.retencion:
        links[0].symbols = [*links[0].symbols, (0.5, "retencion", pens.NODE)]
    return links


def _runs(reaches: Sequence[WaterReachRow], nodes: Mapping[str, NodeRow]) -> Iterator[list[_Leg]]:
    """Every reach is in one run, the widest first; at a node it goes on along the straightest reach."""
    meeting: dict[str, list[WaterReachRow]] = {}
    for reach in reaches:
        for end in (reach.desde, reach.hasta):
            meeting.setdefault(end, []).append(reach)
    used: set[str] = set()

    def other(reach: WaterReachRow, node: str) -> str:
        return reach.hasta if reach.desde == node else reach.desde

    def straightness(*names: str) -> float:
        first, middle, last = (position(nodes[name]) or 0 for name in names)
        turn = (last - middle) * (middle - first).conjugate()
        return round(turn.real / abs(turn), 6) if turn else 1.0

    def onwards(before: str, node: str) -> Iterator[_Leg]:
        while free := [reach for reach in meeting[node] if reach.tramo not in used]:
            turns = {reach.tramo: straightness(before, node, other(reach, node)) for reach in free}
            best = max(free, key=lambda reach: turns[reach.tramo])
            if turns[best.tramo] < 0.5 and len(meeting[node]) > 2:
                return
            used.add(best.tramo)
            before = node
            node = other(best, node)
            yield _Leg(best, before, node)

    for reach in sorted(reaches, key=lambda row: -row.dn_mm):
        if reach.tramo not in used:
            used.add(reach.tramo)
            ahead = list(onwards(reach.desde, reach.hasta))
            behind = [_Leg(leg.reach, leg.end, leg.start) for leg in onwards(reach.hasta, reach.desde)]
            yield [*reversed(behind), _Leg(reach, reach.desde, reach.hasta), *ahead]


def _station(node: NodeRow) -> Station:
    band = {
        "Nudo": node.nudo,
        "Cota de terreno": number(node.cota_m, 2),
        "Presión estática (mca)": number(node.presion_estatica_mca, 1),
    }
    return Station(node.cota_m, band)


def _profile(run: Sequence[_Leg], nodes: Mapping[str, NodeRow]) -> Profile:
    names = [run[0].start, *(leg.end for leg in run)]
    spans = []
    for index, (reach, start, end) in enumerate(run):
        outer = reach.tubo.d_exterior_mm / 1000
        length = reach.largo_m
        first, last = (nodes[name].cota_m - reach.recubrimiento_m - outer for name in (start, end))
        fittings = [
            (length * (_VALVE_SHARE if name == start else 1 - _VALVE_SHARE), "valvula", "")
            for name in reach.valvulas_en
        ]
        if index == 0:
            fittings += [(0.0, symbol, "") for symbol in _fittings(nodes[start])]
        fittings += [(length, symbol, "") for symbol in _fittings(nodes[end])]
        band = {
            "Tubería": pipe_label(reach),
            "Largo": number(length, 1),
            "Recubrimiento": number(reach.recubrimiento_m, 2),
        }
        spans.append(PipeSpan(length, first, last, outer, band, fittings))
    return Profile(f"De {names[0]} a {names[-1]}", [_station(nodes[name]) for name in names], spans)


def _chamber(body: structure.Body, invert: float, dn_mm: float, valve: str, title: str) -> Panel:
    view = structure.Cutaway(body.flush())
    view.valve(invert, dn_mm / 1000, f"{valve} DN {number(dn_mm)}")
    view.lid((body.length - structure.LID_M) / 2)
    return view.panel(title)


def _chambers(town: TownNetworkTables, bodies: Sequence[structure.Body]) -> Iterator[Panel]:
    """The largest valve chamber, and each station."""
    reaches = {row.tramo: row for row in town.tramos}
    stations = {row.tramo: row for row in town.valvulas}
    for body in sorted((body for body in bodies if body.name in reaches), key=lambda body: body.length)[-1:]:
        reach = reaches[body.name]
        invert = body.depth - reach.recubrimiento_m - reach.dn_mm / 1000
        yield _chamber(body, invert, reach.dn_mm, "Válvula", f"Cámara de válvula del tramo {body.name}")
    for body in bodies:
        if valve := stations.get(body.name):
            what = f"Válvula {valve.tipo.replace('_', ' ')}"
            yield _chamber(body, body.height / 5, valve.dn_mm, what, f"Estación {body.name}")
    yield from structure.schedule(bodies)


def sheets(results: Results) -> Iterator[DrawingSheet]:
    town = results.of("network", TownNetworkResult).tablas
    nodes = {row.nudo: row for row in town.nudos}
    valves = "Cada válvula de corta va junto a su nudo; se dibuja separada para que se distinga."
    notes = ["CT: cota de terreno. L: largo.", valves, *unplaced_note(nodes)]
    yield from plans(network_of(town), "Planta de la red", notes)

    new = [row for row in town.tramos if not row.existente]
    buried = [row for row in new if row.desde in nodes and row.hasta in nodes]
    notes = ["El terreno se conoce en los nudos, y se dibuja recto entre ellos.", valves]
    if len(buried) < len(new):
        notes.append(
            "No se dibuja el tramo que sale de un estanque o fuente, cuya cota no es la del terreno."
        )
    lines = [_profile(run, nodes) for run in _runs(buried, nodes)]
    scale = legible_scale([row.largo_m for row in buried])
    yield from laid_out(Series.PROFILES, "Perfiles longitudinales", [*profiles(lines, scale)], notes)

    own = [
        row for row in town.nudos if row.pieza or (row.is_own and not (row.existente and row.union_existente))
    ]
    bends = [_Bend(row.tramo, *vertex) for row in new for vertex in row.vertices]
    setting_out = [
        *table_panels("Nudos", own, _NODES),
        *table_panels("Tapones provisorios", town.tapones or [], _CAPS),
        *table_panels("Vértices", bends, _VERTICES),
        *pipe_summary(town.tramos, [row for row in town.tramos if row.existente]),
    ]
    yield from laid_out(Series.TABLES, "Cuadros de replanteo", setting_out)
    details = [*_chambers(town, structure.bodies(results, "network")), *trench_views.typical(results)]
    yield from laid_out(
        Series.DETAILS, "Cámaras y zanjas tipo", details, [*structure.NOTES, trench_views.NOTE]
    )


def model_sheets(results: Results) -> Iterator[DrawingSheet]:
    """A town's model builds nothing, and has only the general plan that its parts lack."""
    town = results.of("network", TownNetworkResult).tablas
    network = network_of(town)
    if any(link.start != link.end for link in network.links):
        yield general_plan(network, unplaced_note({row.nudo: row for row in town.nudos}))


SHEETS = {"red_agua_potable": sheets, "parte_agua_potable": sheets, "modelo_agua_potable": model_sheets}
