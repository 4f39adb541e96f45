"""What follows from the layout alone: cuarteles, the way to the nearest hydrant, and the mains' summits."""

from sanidoc.hydraulics.graphs import components, distances
from sanidoc.systems.town_water.inputs.elements import WaterReach
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.results.network import Cuartel


def valved_ends(reach: WaterReach) -> list[str]:
    return [getattr(reach, end) for end in ("desde", "hasta") if reach.valvula in (end, "ambos")]


def cuarteles(network: WaterNetwork) -> list[Cuartel]:
    """The pipes that shut together. Sources, pumps and control valves bound them too, having valves of their own.

    Each is named after its first reach, so that a change elsewhere renames nothing.
    """
    junctions = {node.nudo for node in network.nudos}
    joints = [
        (("tramo", reach.name), ("nudo", end))
        for reach in network.tramos
        for end in (reach.desde, reach.hasta)
        if end in junctions and end not in valved_ends(reach)
    ]
    reaches = {reach.name: reach for reach in network.tramos}
    groups = components(
        [*(("tramo", name) for name in reaches), *(("nudo", name) for name in junctions)], joints
    )
    group_of = {member: index for index, group in enumerate(groups) for member in group}
    valves = [0] * len(groups)
    for reach in network.tramos:
        for end in valved_ends(reach):
            sides = {group_of["tramo", reach.name], group_of.get(("nudo", end), -1)}
            for side in sides - {-1} if len(sides) == 2 else ():
                valves[side] += 1
    rows = []
    for group, count in zip(groups, valves, strict=True):
        if serving := [
            reaches[name] for kind, name in group if kind == "tramo" and not reaches[name].conduccion
        ]:
            rows.append(
                Cuartel(
                    cuartel=f"Cuartel {serving[0].name}",
                    largo_m=sum(reach.largo_m for reach in serving),
                    valvulas=count,
                    tramos=[reach.name for reach in serving],
                )
            )
    return rows


def unvented_summits(network: WaterNetwork) -> list[str]:
    """The points of a new main from which it falls on every side. Connections and hydrants let the air out.

    A level stretch counts as one point.
    """
    level = {row.nudo: row.cota_m for row in network.nudos} | {
        row.nudo: row.cota_m for row in network.fuentes
    }
    links = [link for link in network.links() if not link.cerrado]
    streets = {end for reach in network.tramos if not reach.conduccion for end in (reach.desde, reach.hasta)}
    closed = {
        node.nudo
        for node in network.nudos
        if (node.sin_servicio or node.nudo not in streets)
        and not (node.ventosa or node.grifo or node.arranques)
    }
    sides: dict[str, list[tuple[str, bool]]] = {name: [] for name in level}
    for link in links:
        sides[link.desde].append((link.hasta, link.existente))
        sides[link.hasta].append((link.desde, link.existente))
    flat = ((link.desde, link.hasta) for link in links if level[link.desde] == level[link.hasta])
    found = []
    for top in components(level, flat):
        if closed.issuperset(top):
            around = [side for name in top for side in sides[name] if side[0] not in top]
            falling = len(around) > 1 and all(level[other] < level[top[0]] for other, _ in around)
            if falling and not all(existing for _, existing in around):
                found.append(top[0])
    return found


def hydrant_distances(network: WaterNetwork) -> dict[str, float]:
    """From the farthest point of each reach that gives service, along the pipes."""
    edges = [(reach.desde, reach.hasta, reach.largo_m) for reach in network.tramos]
    edges += [(link.desde, link.hasta, 0.0) for link in (*network.bombas, *network.valvulas)]
    away = distances((node.nudo for node in network.nudos if node.grifo), edges)
    return {
        reach.name: (away[reach.desde] + away[reach.hasta] + reach.largo_m) / 2
        for reach in network.tramos
        if not reach.conduccion and reach.desde in away
    }
