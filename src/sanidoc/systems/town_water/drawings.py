"""A town's water network: plans, profiles, setting out, chambers and trenches."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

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
    located,
    plans,
    unlocated,
)
from sanidoc.render.drawings.views.profile import Profile, Span, Station, profiles
from sanidoc.render.drawings.views.tables import Column, pipe_name, pipe_totals, tables

Row = Mapping[str, Any]
Run = list[tuple[Row, str, str]]  # each reach, with the nodes that it is walked from and to
_VALVE_SHARE = 0.1  # of its reach, clear of the node
_NODES: list[Column] = [
    ("nudo", "Nudo"), ("x_m", "Este (m)", 2), ("y_m", "Norte (m)", 2), ("cota_m", "Terreno (m)", 2),
    ("pieza", "Piezas"), ("arranques", "Arranques"),
]  # fmt: skip
_VERTICES: list[Column] = [("tramo", "Tramo"), ("x_m", "Este (m)", 2), ("y_m", "Norte (m)", 2)]


def _fittings(node: Row) -> list[str]:
    return [name for name in ("grifo", "ventosa") if node[name] and node.get("propio", True)]


def network_of(town: Row) -> Network:
    at = {
        row["nudo"]: point
        for row in (*town["nudos"], *town["fuentes"])
        if (point := located(row)) is not None
    }
    network = Network()
    for row in town["fuentes"]:
        if row["nudo"] in at:
            network.nodes.append(Node(at[row["nudo"]], [("fuente", pens.NODE)], [row["nudo"]], True))
    for row in town["nudos"]:
        if row["nudo"] in at:
            symbols = [("nudo" if row.get("propio", True) else "ajeno", pens.NODE)]
            symbols += [(name, pens.FITTING) for name in _fittings(row)]
            network.nodes.append(
                Node(at[row["nudo"]], symbols, [row["nudo"], f"CT {number(row['cota_m'], 2)}"])
            )
    for row in town["tramos"]:
        if row["desde"] in at and row["hasta"] in at:
            pen = pens.EXISTING if row["existente"] else pens.pipe_pen(row["dn_mm"])
            lines = [
                pipe_name(row),
                f"L = {number(row['largo_m'], 1)}" + ("; cerrada" if row["cerrado"] else ""),
            ]
            route = [at[row["desde"]], *(complex(*vertex) for vertex in row["vertices"]), at[row["hasta"]]]
            links = bent(route, pen, lines, row["largo_m"])
            for end in row["valvulas_en"]:
                link, share = (
                    (links[0], _VALVE_SHARE) if end == row["desde"] else (links[-1], 1 - _VALVE_SHARE)
                )
                link.symbols = [*link.symbols, (share, "valvula", pens.NODE)]
            if row["retencion"]:
                links[0].symbols = [*links[0].symbols, (0.5, "retencion", pens.NODE)]
            network.links += links
    for name, symbol in (("valvulas", "reductora"), ("bombas", "bomba")):
        for row in town[name]:
            if row["desde"] in at and row["hasta"] in at:
                start, end = at[row["desde"]], at[row["hasta"]]
                network.links.append(Link(start, end, pens.OUTLINE))
                network.nodes.append(Node((start + end) / 2, [(symbol, pens.FITTING)], [row["tramo"]], True))
    return network


def _runs(reaches: Sequence[Row], nodes: Mapping[str, Row]) -> Iterator[Run]:
    """Every reach is in one run, the widest first; at a node it goes on along the straightest reach."""
    meeting: dict[str, list[Row]] = {}
    for reach in reaches:
        for end in ("desde", "hasta"):
            meeting.setdefault(reach[end], []).append(reach)
    used: set[str] = set()

    def other(reach: Row, node: str) -> str:
        return str(reach["hasta" if reach["desde"] == node else "desde"])

    def straightness(*names: str) -> float:
        first, middle, last = (located(nodes[name]) or 0 for name in names)
        turn = (last - middle) * (middle - first).conjugate()
        return round(turn.real / abs(turn), 6) if turn else 1.0

    def onwards(before: str, node: str) -> Iterator[tuple[Row, str, str]]:
        while free := [reach for reach in meeting[node] if reach["tramo"] not in used]:
            ranked = [(straightness(before, node, other(reach, node)), -at) for at, reach in enumerate(free)]
            straight, index = max(ranked)
            if straight < 0.5 and len(meeting[node]) > 2:
                return
            used.add(free[-index]["tramo"])
            before, node = node, other(free[-index], node)
            yield free[-index], before, node

    for reach in sorted(reaches, key=lambda row: -row["dn_mm"]):
        if reach["tramo"] not in used:
            used.add(reach["tramo"])
            start, end = reach["desde"], reach["hasta"]
            ahead, behind = list(onwards(start, end)), list(onwards(end, start))
            yield [
                *((row, last, first) for row, first, last in reversed(behind)),
                (reach, start, end),
                *ahead,
            ]


def _profile(run: Run, nodes: Mapping[str, Row]) -> Profile:
    stations = [
        Station(
            row["cota_m"],
            {
                "Nudo": row["nudo"],
                "Cota de terreno": number(row["cota_m"], 2),
                "Presión estática (mca)": ""
                if (static := row["presion_estatica_mca"]) is None
                else number(static, 1),
            },
        )
        for row in (nodes[name] for name in (run[0][1], *(end for *_, end in run)))
    ]
    spans = []
    for index, (reach, start, end) in enumerate(run):
        outer, length = reach["tubo"]["d_exterior_mm"] / 1000, reach["largo_m"]
        first, last = (nodes[name]["cota_m"] - reach["recubrimiento_m"] - outer for name in (start, end))
        fittings = [
            (length * (_VALVE_SHARE if name == start else 1 - _VALVE_SHARE), "valvula", "")
            for name in reach["valvulas_en"]
        ]
        for at, name in ((0.0, start), (length, end))[bool(index) :]:
            fittings += [(at, symbol, "") for symbol in _fittings(nodes[name])]
        band = {
            "Tubería": pipe_name(reach),
            "Largo": number(length, 1),
            "Recubrimiento": number(reach["recubrimiento_m"], 2),
        }
        spans.append(Span(length, first, last, outer, band, fittings))
    return Profile(f"De {run[0][1]} a {run[-1][2]}", stations, spans)


def _chambers(results: Results) -> Iterator[Panel]:
    """The largest valve chamber, and each station."""
    town, bodies = results["network"]["tablas"], structure.bodies(results, "network")
    reaches, stations = ({row["tramo"]: row for row in town[name]} for name in ("tramos", "valvulas"))
    valved = sorted((body for body in bodies if body.name in reaches), key=lambda body: body.length)[-1:]
    for body in (*valved, *(body for body in bodies if body.name in stations)):
        row = stations.get(body.name) or reaches[body.name]
        view, dn = structure.Cutaway(body.flush()), row["dn_mm"] / 1000
        invert = body.depth - row["recubrimiento_m"] - dn if body.name in reaches else body.height / 5
        what = "Válvula" if body.name in reaches else f"Válvula {row['tipo'].replace('_', ' ')}"
        view.valve(invert, dn, f"{what} DN {number(row['dn_mm'])}")
        view.lid((body.length - structure.LID_M) / 2)
        yield view.panel(
            f"Cámara de válvula del tramo {body.name}" if body.name in reaches else f"Estación {body.name}"
        )
    yield from structure.schedule(bodies)


def _pieces(node: Row) -> str | None:
    joint = node.get("pieza", "").lower()
    return ", ".join(([f"{joint} DN {number(node['dn_mm'])}"] if joint else []) + _fittings(node)) or None


def sheets(results: Results) -> Iterator[DrawingSheet]:
    town = results["network"]["tablas"]
    valves = "Cada válvula de corta va junto a su nudo; se dibuja separada para que se distinga."
    notes = ["CT: cota de terreno. L: largo.", valves, *unlocated(town["nudos"], "nudo")]
    yield from plans(network_of(town), "Planta de la red", notes)
    nodes = {row["nudo"]: row for row in town["nudos"]}
    new = [row for row in town["tramos"] if not row["existente"]]
    buried = [row for row in new if row["desde"] in nodes and row["hasta"] in nodes]
    notes = ["El terreno se conoce en los nudos, y se dibuja recto entre ellos.", valves]
    if len(buried) < len(new):
        notes.append(
            "No se dibuja el tramo que sale de un estanque o fuente, cuya cota no es la del terreno."
        )
    lines = [_profile(run, nodes) for run in _runs(buried, nodes)]
    scale = legible_scale([row["largo_m"] for row in buried])
    yield from laid_out(Series.PROFILES, "Perfiles longitudinales", [*profiles(lines, scale)], notes)
    own = [
        row | {"pieza": _pieces(row)}
        for row in town["nudos"]
        if row.get("propio", True) and not row["existente"]
    ]
    bends = [{"tramo": row["tramo"], "x_m": x, "y_m": y} for row in new for x, y in row["vertices"]]
    setting_out = [
        *tables("Nudos", own, _NODES),
        *tables("Vértices", bends, _VERTICES),
        *pipe_totals(town["tramos"]),
    ]
    yield from laid_out(Series.TABLES, "Cuadros de replanteo", setting_out)
    details = [*_chambers(results), *trench_views.typical(results)]
    yield from laid_out(
        Series.DETAILS, "Cámaras y zanjas tipo", details, [*structure.NOTES, trench_views.NOTE]
    )


def model_sheets(results: Results) -> Iterator[DrawingSheet]:
    """A town's model builds nothing, and has only the general plan that its parts lack."""
    town = results["network"]["tablas"]
    network = network_of(town)
    if any(link.start != link.end for link in network.links):
        yield general_plan(network, unlocated(town["nudos"], "nudo"))


SHEETS = {"red_agua_potable": sheets, "parte_agua_potable": sheets, "modelo_agua_potable": model_sheets}
