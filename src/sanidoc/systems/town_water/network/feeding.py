"""Which way water can pass between a network's sources and nodes, from the layout alone."""

from collections.abc import Collection
from functools import cached_property

from sanidoc.hydraulics.graphs import reached
from sanidoc.systems.town_water.inputs.elements import WaterSource
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.cases import pumped_arcs


def top_level(source: WaterSource) -> float:
    return source.cota_m + (source.nivel_max_m or 0.0)


class Feeding:
    """Check valves, reducing valves and pumps pass water one way only."""

    def __init__(self, network: WaterNetwork) -> None:
        self.network = network
        self.sources = {source.nudo: source for source in network.fuentes}
        self._arcs = pumped_arcs(network)

    @cached_property
    def consumers(self) -> set[str]:
        weighted = zip(self.network.nudos, self.network.weights(), strict=True)
        return {node.nudo for node, weight in weighted if weight}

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
        valved = {valve.hasta for valve in self.network.valvulas}
        found = []
        for name, source in self.sources.items():
            if name == tank or tank not in self.reach(name):
                continue
            reservoir = source.tipo == "embalse"
            pumped = tank in self.pumped_to(name) and (reservoir or name not in onward)
            direct = tank in self.reach(name, {*self.sources, *self.consumers})
            above = source.cota_m > (own.cota_m if reservoir else top_level(own))
            unhindered = direct or receives or tank in self.reach(name, {*self.sources, *valved})
            if pumped or (reservoir and direct) or (above and unhindered):
                found.append(name)
        return found
