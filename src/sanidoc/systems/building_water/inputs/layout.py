"""A water network as built: every module repeated, and every fixture in its place."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from sanidoc.core.spanish import fold, natural_order
from sanidoc.hydraulics.trees import children_of
from sanidoc.systems.building_water.inputs.joined_tanks import joined
from sanidoc.systems.building_water.inputs.pipes import SupplyNetwork, SupplyReach
from sanidoc.systems.building_water.inputs.supply import WaterSupply
from sanidoc.systems.buildings.fixtures import Placed
from sanidoc.systems.buildings.storeys import AT_GROUND_M, storeys_of

_OUTDOORS_M = 20  # a sloping reach this long runs outside the building
_LEVEL_SLOPE = 0.01
_RISER_SLOPE = 0.2  # a reach that climbs less than this part of its length follows the ground
_COPY_MARK = re.compile(r" \(\d+\)(?=/|$)")


@dataclass(frozen=True)
class SupplyLayout:
    reaches: dict[str, SupplyReach]  # by the node that each feeds, each after its parent
    fixtures: list[Placed]
    zone: dict[str, str]  # the root that feeds each node
    hot: set[str]  # nodes at or beyond a heater

    def lumps(self) -> dict[str, float]:
        """The load of the branches that are not drawn, by their node."""
        return {node: load for node, reach in self.reaches.items() if (load := reach.qi_l_min or reach.ug)}

    def under_stated_flows(self) -> dict[str, str]:
        """For each node at or beyond a reach that states its flow, the nearest such reach's node."""
        nearest: dict[str, str] = {}
        for node, reach in self.reaches.items():
            if reach.caudal_l_min or reach.desde in nearest:
                nearest[node] = node if reach.caudal_l_min else nearest[reach.desde]
        return nearest


def module_inlets(rows: list[SupplyReach]) -> list[str]:
    ends = {row.hasta for row in rows}
    return list(dict.fromkeys(row.desde for row in rows if row.desde not in ends))


def repeated(network: SupplyNetwork) -> Iterator[SupplyReach]:
    """Every reach, with each module's under the name of the node that it hangs from.

    Further copies on node `A` are named `A (2)`, `A (3)`. Their rooms keep one name, by which the sewer receives all.
    """
    inlets = {name: module_inlets(rows)[0] for name, rows in network.modulos.items()}
    pending = [(reach, reach.hasta) for reach in reversed(network.tramos)]
    while pending:
        host, room = pending.pop()
        yield host
        if not host.modulo:
            continue
        for prefix in (host.hasta, *(f"{host.hasta} ({copy})" for copy in range(2, host.copies + 1))):
            for row in network.modulos[host.modulo]:
                copy = {
                    "desde": host.hasta if row.desde == inlets[host.modulo] else f"{prefix}/{row.desde}",
                    "hasta": f"{prefix}/{row.hasta}",
                    "nudo_caliente": row.nudo_caliente and f"{prefix}/{row.nudo_caliente}",
                    "recinto": f"{room}/{row.recinto}" if row.recinto else room,
                    "cota_m": round(host.cota_m + row.cota_m, 6),
                }
                pending.append((row.model_copy(update=copy), f"{room}/{row.hasta}"))


def copy_marks(node: str) -> str:
    """What tells one copy of a module from the others.

    >>> copy_marks("A (2)/Baño/WC"), copy_marks("A/Baño/WC")
    ('A (2)', '')
    """
    return node[: max((mark.end() for mark in _COPY_MARK.finditer(node)), default=0)]


def layout(sub: WaterSupply) -> SupplyLayout:
    sub = joined(sub)
    by_node = {reach.hasta: reach for reach in repeated(sub.red)}
    children = children_of({node: reach.desde for node, reach in by_node.items()})
    zone = {root: root for root in sub.roots()}
    hot = set[str]()
    reaches = {}
    pending = [node for root in sub.roots() for node in children.get(root, [])][::-1]
    while pending:
        reach = by_node[pending.pop()]
        node = reach.hasta
        zone[reach.hasta] = zone[reach.desde]
        if reach.calefon or reach.desde in hot:
            hot.add(node)
        default = (reach.desde in hot and sub.red.material_caliente) or sub.red.material
        reaches[node] = reach if reach.material else reach.model_copy(update={"material": default})
        pending += children.get(node, [])[::-1]
    fixtures = [*(_placed(reach) for reach in reaches.values() if reach.artefacto), *sub.artefactos]
    fixtures.sort(key=lambda row: (natural_order(row.nudo or ""), natural_order(row.room), str(vars(row))))
    return SupplyLayout(reaches, fixtures, zone, hot)


def _placed(reach: SupplyReach) -> Placed:
    shared = {name: getattr(reach, name) for name in ("artefacto", "cantidad", "recinto", "nudo_caliente")}
    row = Placed.model_construct(nudo=reach.hasta, **shared)
    row._places = reach._places
    return row


def tanks_of_the_well(sub: WaterSupply, built: SupplyLayout) -> list[str]:
    """The tanks into which a well's pump sends all its water; none if it also feeds a fixture."""
    if not sub.has_well_pump():
        return []
    if tank := sub.source_tank():
        return [tank.nombre]
    drawn = {node for row in built.fixtures for node in (row.nudo, row.nudo_caliente) if node}
    if any(built.zone[node] == sub.fuente.nudo for node in (*drawn, *built.lumps())):
        return []
    return [tank.nombre for tank in sub.estanques if built.zone.get(tank.entrada or "") == sub.fuente.nudo]


def ground_level(sub: WaterSupply) -> float:
    return sub.fuente.cota_m if sub.red.cota_terreno_m is None else sub.red.cota_terreno_m


def storeys(sub: WaterSupply, built: SupplyLayout | None = None) -> int | None:
    """As stated, or else as the levels show. None if water is drawn at no node."""
    return sub.demanda.pisos or storeys_by_levels(sub, built or layout(sub))


def _node_levels(sub: WaterSupply, built: SupplyLayout) -> dict[str, float]:
    sub = joined(sub)
    level = {node: tank.cota_fondo_m for node, tank in sub.tank_outlets().items()}
    level.setdefault(sub.fuente.nudo, sub.fuente.cota_m)
    return level | {node: reach.cota_m for node, reach in built.reaches.items()}


def outlet_hills(sub: WaterSupply, built: SupplyLayout) -> dict[str, float]:
    """By each node that draws water, what buried or gently sloping pipes climb to it: a hill, not a building."""
    level = _node_levels(sub, built)
    hill = dict.fromkeys(level, 0.0)
    for node, reach in built.reaches.items():
        rise = reach.cota_m - level[reach.desde]
        follows_ground = reach.enterrado or abs(rise) < _RISER_SLOPE * reach.largo_m
        hill[node] = hill[reach.desde] + (rise if follows_ground else 0.0)
    outlets = {row.nudo for row in built.fixtures if row.nudo}
    outlets |= set(built.lumps())
    return {node: hill[node] for node in outlets}


def storeys_by_levels(sub: WaterSupply, built: SupplyLayout) -> int | None:
    """From the heights of the outlets over the ground at the foot of their hill, or of their hollow."""
    level = _node_levels(sub, built)
    outlets = outlet_hills(sub, built)
    if not outlets:
        return None
    ground = ground_level(sub)
    height = {}
    for node, hill in outlets.items():
        root = built.zone[node]
        if hill < 0:
            foot = min(ground, level[root] + hill)
        else:
            foot = max(ground, level[root] + hill) if root == sub.fuente.nudo else ground + hill
        height[node] = level[node] - foot
    # Where all the water comes down from tanks, the ground may be anywhere: count from the lowest outlet.
    from_above = all(level[built.zone[node]] > level[node] for node in outlets)
    first_floor = max(0.0, min(height.values())) if from_above else 0.0
    kind = {row.nudo: fold(row.artefacto) for row in built.fixtures}
    by_kind: dict[str | None, list[float]] = {}
    for node in outlets:
        by_kind.setdefault(kind.get(node), []).append(height[node] - first_floor)
    return storeys_of(*by_kind.values())


def sloping_grounds(sub: WaterSupply, built: SupplyLayout) -> dict[str, float]:
    """The ground at the nodes where it is not the network's. It follows each long, gentle reach that starts on it."""
    level = _node_levels(sub, built)
    usual = ground_level(sub)
    ground = {node: tank.cota_terreno_m for node, tank in sub.tank_outlets().items()}
    found = {node: own for node, own in ground.items() if own is not None}
    for node, reach in built.reaches.items():
        start = found.get(reach.desde, usual)
        rise = reach.cota_m - level[reach.desde]
        gentle = _LEVEL_SLOPE * reach.largo_m < abs(rise) < _RISER_SLOPE * reach.largo_m
        at_the_main = reach.desde == sub.fuente.nudo and sub.fuente.tipo == "red_publica"
        if (
            gentle
            and reach.largo_m >= _OUTDOORS_M
            and (at_the_main or level[reach.desde] <= start + AT_GROUND_M)
        ):
            found[reach.desde] = max(start, level[reach.desde])
            found[node] = reach.cota_m if at_the_main else max(reach.cota_m, start + rise)
        elif reach.desde in found:
            found[node] = start
    return found
