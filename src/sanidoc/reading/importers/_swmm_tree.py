"""A SWMM model's links as a tree that drains to its outfalls, and the flow that each pipe adds."""

from collections import defaultdict

import numpy as np

from sanidoc.hydraulics.trees import from_root
from sanidoc.reading.importers._swmm_inflows import Hours
from sanidoc.reading.importers._swmm_model import SwmmLink, SwmmModel, SwmmNode


def orient(model: SwmmModel, links: list[SwmmLink]) -> None:
    """SWMM lets water run against a conduit's drawing. One that rises to a node with no other way out is turned."""
    arriving: dict[str, list[SwmmLink]] = {}
    rising: dict[str, list[SwmmLink]] = {}
    for link in links:
        arriving.setdefault(link.end, []).append(link)
        if link.is_conduit and link.end_level >= link.start_level:
            rising.setdefault(link.start, []).append(link)
    pending = [line.words[0] for line in model.lines("OUTFALLS")]
    drained, turned = set(pending), []
    candidates: list[SwmmLink] = []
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
    model.note("Se invirtieron los tramos dibujados desde su extremo bajo", turned)


def as_tree(model: SwmmModel, links: list[SwmmLink]) -> dict[str, SwmmLink]:
    """The link by which each node drains: its lowest, unless that closes a loop. Other pipes start at a new chamber."""
    group: dict[str, str] = {}

    def root(name: str) -> str:
        while group.setdefault(name, name) != name:
            group[name] = group[group[name]]
            name = group[name]
        return name

    leaving: dict[str, SwmmLink] = {}
    split = []
    for link in sorted(links, key=lambda link: (link.start_level, link.pipe is None)):
        if link.start not in leaving and root(link.start) != root(link.end):
            group[root(link.start)] = root(link.end)
        elif link.pipe is None:
            continue
        else:
            twin = model.nodes[link.start.upper()]
            while link.start.upper() in model.nodes:
                link.start += "'"
            model.nodes[link.start.upper()] = SwmmNode(link.start, twin.invert, twin.depth, twin.x, twin.y)
            split.append(link.name)
        leaving[link.start] = link
    model.note("La red debe ser ramificada; parten de una cámara propia, sin caudal de aguas arriba", split)
    return leaving


def _running(first: SwmmLink, links: list[SwmmLink], peak_l_s: float) -> list[SwmmLink]:
    """As many of a node's pumps as its peak starts, the largest first."""
    parallel = [link for link in links if link.start == first.start and link.pumped_l_s]
    running: list[SwmmLink] = []
    for pump in sorted(parallel, key=lambda link: -link.pumped_l_s):
        if not running or sum(link.pumped_l_s for link in running) < peak_l_s:
            running.append(pump)
    return running


def _reaches_a_pipe(link: SwmmLink, leaving: dict[str, SwmmLink]) -> bool:
    while not link.pipe and link.end in leaving:
        link = leaving[link.end]
    return bool(link.pipe)


def direct_flows(model: SwmmModel, links: list[SwmmLink], leaving: dict[str, SwmmLink]) -> dict[str, float]:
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
        for inflow in model.nodes[name.upper()].inflows:
            hours = hours + model.flow * inflow.hours()
        if (link := leaving.get(name)) is None:
            continue
        if link.pumped_l_s:
            running = _running(link, links, float(hours.max()))
            hours = np.maximum(hours, sum(pump.pumped_l_s for pump in running))
            pumps += [pump.name for pump in running]
        peak, before = float(hours.max()), piped.get(name, 0.0)
        arriving[link.end] = arriving.get(link.end, np.zeros(1)) + hours
        if link.pipe:
            direct[name] = round(max(peak - before, 0.0), 4)
            piped[link.end] = piped.get(link.end, 0.0) + before + direct[name]
        elif peak and _reaches_a_pipe(link, leaving):
            handed_on.append(link.name)
    model.note("Entra como caudal directo, en la tubería siguiente, el que pasa por", handed_on)
    model.note("Se supone que dan siempre el mayor caudal de su curva las bombas", pumps)
    spare = [link for link in links if link.pipe is None and leaving.get(link.start) is not link]
    idle = [link.name for link in spare if link.name not in pumps]
    model.note("Se supone que son de reserva o de rebose, y no llevan caudal", idle)
    merged = [link.name for link in spare if link.name in pumps and link.end != leaving[link.start].end]
    model.note("Su caudal se lleva por la salida de otra bomba del mismo pozo", merged)
    unpiped = [node.name for node in model.nodes.values() if node.inflows and node.name not in leaving]
    model.note("No pasa por ninguna tubería el caudal de los nudos sin salida", unpiped)
    return direct


def mean_flows(model: SwmmModel, leaving: dict[str, SwmmLink]) -> dict[str, float]:
    """The mean flow that enters each pipe, less what the pipes that feed it bring. A pump adds no water."""
    parent = {link.end: "" for link in leaving.values()} | {name: link.end for name, link in leaving.items()}
    arriving: dict[str, float] = defaultdict(float)
    piped: dict[str, float] = defaultdict(float)
    for name in reversed(from_root(parent, "")):
        arriving[name] += sum(model.flow * inflow.mean() for inflow in model.nodes[name.upper()].inflows)
        if link := leaving.get(name):
            arriving[link.end] += arriving[name]
            piped[link.end] += arriving[name] if link.pipe else 0.0
    return {name: round(max(flow - piped[name], 0.0), 4) for name, flow in arriving.items()}
