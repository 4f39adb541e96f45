"""Which way water can pass between a network's sources and nodes, from the layout alone."""

from collections.abc import Collection
from functools import cached_property

from sanidoc.hydraulics.graphs import reached
from sanidoc.systems.town_water.inputs.elements import WaterSource
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.cases import pumped_arcs

_SAME_LEVEL_M = 0.05


def top_level(source: WaterSource) -> float:
    return source.cota_m + (source.nivel_max_m or 0.0)


class Feeding:
    """Check valves, reducing valves and pumps pass water one way only."""

    def __init__(self, network: WaterNetwork) -> None:
        self.network = network
        self.sources = {source.nudo: source for source in network.fuentes}
        self.tanks = [source.nudo for source in network.fuentes if source.tipo == "estanque"]
        self._arcs = pumped_arcs(network)
        self._valved = {valve.hasta for valve in network.valvulas}

    @cached_property
    def consumers(self) -> set[str]:
        weighted = zip(self.network.nudos, self.network.weights(), strict=True)
        return {node.nudo for node, weight in weighted if weight}

    @cached_property
    def served(self) -> set[str]:
        """The consumers, and the hydrants."""
        return self.consumers | {node.nudo for node in self.network.nudos if node.grifo}

    def serves_from(self, point: str) -> bool:
        """Whether water at this point can reach any of them without passing through a source."""
        return point not in self.sources and not self.served.isdisjoint({point, *self.reach(point)})

    def twins(self, tank: str) -> set[str]:
        """Itself, and the tanks that fill together with it: of one top level, and with no consumer between."""
        near = self.reach(tank, {*self.sources, *self.consumers})
        top = top_level(self.sources[tank])
        level = (name for name in self.tanks if abs(top_level(self.sources[name]) - top) <= _SAME_LEVEL_M)
        return {tank, *near.intersection(level)}

    def reservoirs_open_to(self, tank: str) -> list[str]:
        """Those that no control valve parts from this tank, however low they are."""
        ends = {*self.sources, *self._valved}
        return [name for name in self.sources if name not in self.tanks and tank in self.reach(name, ends)]

    def inflows_to(self, tank: str) -> list[str]:
        """The nodes whose fixed inflow, such as a well's, can get to this tank."""
        return [
            node.nudo for node in self.network.nudos if node.demanda_l_s < 0 and tank in self.reach(node.nudo)
        ]

    def reach(self, start: str, ends: Collection[str] = ()) -> set[str]:
        """The points that water from `start` can get to. It goes no further than `ends`, by default any source."""
        stops = set(ends or self.sources) - {start}
        return reached([start], (arc for arc in self._arcs if arc[0] not in stops)) - {start}

    def pumped_to(self, start: str, ends: Collection[str] = ()) -> set[str]:
        """Those of them that lie beyond a pump."""
        stops = {start, *(ends or self.sources)}
        before = self.reach(start, stops) - stops | {start}
        outlets = [pump.hasta for pump in self.network.bombas if pump.desde in before and not pump.cerrado]
        return reached(outlets, (arc for arc in self._arcs if arc[0] not in stops)) - {start}

    def served_by(self, tank: str, ends: Collection[str]) -> set[str]:
        """The consumers that a tank reaches, and that lie below its water or beyond a pump."""
        level = top_level(self.sources[tank])
        within = {node.nudo for node in self.network.nudos if node.cota_m < level} | self.pumped_to(
            tank, ends
        )
        return self.reach(tank, ends) & within & self.consumers

    def feeders(self, tank: str, receives: bool) -> list[str]:
        """The sources that are meant to fill a tank: by a pump, by a main of their own, or from above.

        A control valve may be set to open only in an emergency, so it counts only if the tank `receives` water.
        """
        own = self.sources[tank]
        onward = self.reach(tank)
        found = []
        for name, source in self.sources.items():
            if name == tank or tank not in self.reach(name):
                continue
            reservoir = source.tipo == "embalse"
            pumped = tank in self.pumped_to(name) and (
                reservoir or name not in onward or source.cota_m < own.cota_m
            )
            direct = tank in self.reach(name, {*self.sources, *self.consumers})
            above = source.cota_m > (own.cota_m if reservoir else top_level(own))
            unhindered = direct or receives or tank in self.reach(name, {*self.sources, *self._valved})
            if pumped or (reservoir and direct) or (above and unhindered):
                found.append(name)
        return found
