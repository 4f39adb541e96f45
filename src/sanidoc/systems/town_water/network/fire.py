"""The fire case: the worst that any set of open hydrants does to each node and link."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from sanidoc.core.spanish import listing
from sanidoc.hydraulics.epanet_solver import Solver, Vector
from sanidoc.norms.town_water import simultaneous_hydrants
from sanidoc.systems.town_water.network.cases import State, believed
from sanidoc.systems.town_water.network.layout import Layout
from sanidoc.systems.town_water.network.model_text import Case, model_text

Hydrants = tuple[int, ...]
MOST_SETS = 5000  # from three hydrants up, more sets than this are searched instead of listed
REFINED_NODES = 10
_TIE_MCA = 1e-3  # a later set must be worse by this much to be named


@dataclass(frozen=True)
class FireZone:
    """A system of the town, with the hydrants that it must feed at once."""

    nodes: list[int]
    hydrants: list[int]
    population: float
    required: int

    @property
    def at_once(self) -> int:
        return min(self.required, len(self.hydrants))

    @property
    def exhaustive(self) -> bool:
        return self.at_once <= 2 or math.comb(len(self.hydrants), self.at_once) <= MOST_SETS


def fire_zones(layout: Layout, people: Vector, country: str) -> list[FireZone]:
    zones, stated = [], layout.red.grifos_simultaneos
    for system in layout.systems:
        if nodes := [node for node in system if node < len(people)]:
            population = float(people[nodes].sum())
            required = simultaneous_hydrants(country, population) if stated is None else stated
            hydrants = [node for node in nodes if layout.red.nudos[node].grifo]
            zones.append(FireZone(system, hydrants, population, required))
    return zones


class Envelope:
    """Only the worst so far is kept, so its size does not depend on how many sets are tried."""

    def __init__(self, layout: Layout) -> None:
        self.pressures = np.full(len(layout.names), np.inf)
        self.highest = np.full(len(layout.names), -np.inf)  # a valve may be set higher for a fire
        self.flows = np.zeros(len(layout.red.links()))
        self.delivered = np.zeros(len(layout.red.fuentes))
        self._layout = layout
        self.tried: list[int] = []  # by zone
        self._sets = np.empty(len(layout.names), dtype=object)
        self._flow_sets = np.empty(len(self.flows), dtype=object)
        self._box = np.empty(1, dtype=object)

    def add(self, hydrants: Hydrants, state: State, inside: Vector) -> None:
        """`inside` is 0 for the zone's nodes and infinite for the rest."""
        pressures, flows, self._box[0] = state.pressures + inside, np.abs(state.flows), hydrants
        self._sets[pressures < self.pressures - _TIE_MCA] = self._box
        self._flow_sets[flows > self.flows] = self._box
        np.minimum(self.pressures, pressures, out=self.pressures)
        np.maximum(self.highest, state.pressures - inside, out=self.highest)
        np.maximum(self.flows, flows, out=self.flows)
        np.maximum(self.delivered, self._layout.delivered(state.flows), out=self.delivered)
        self.tried[-1] += 1

    def governing(self, node: int) -> Hydrants:
        return self._sets[node] or ()

    def loading(self, link: int) -> Hydrants:
        return self._flow_sets[link] or ()


def with_fire(demands: Sequence[float], hydrants: Sequence[int], flow: float) -> Case:
    return Case("incendio", [demand + flow * (node in hydrants) for node, demand in enumerate(demands)])


def sweep(
    layout: Layout, demands: Sequence[float], zones: Sequence[FireZone], flow: float, strict: bool = True
) -> Envelope:
    """Unless `strict`, an absurd pressure is kept as it is: the sizing passes through poor designs."""
    envelope = Envelope(layout)
    with Solver(model_text(layout, Case("incendio", demands))) as solver:

        def burn(hydrants: Hydrants) -> State:
            for node in hydrants:
                solver.set_demand(node, demands[node] + flow)
            if strict:
                state = believed(
                    solver, layout, f"de incendio en {listing(layout.names[n] for n in hydrants)}"
                )
            else:
                solver.solve()
                state = State(solver.heads() - layout.ground, solver.flows())
            for node in hydrants:
                solver.set_demand(node, demands[node])
            return state

        for zone in zones:
            inside = np.full(len(layout.names), np.inf)
            inside[zone.nodes] = 0.0
            envelope.tried.append(0)
            if zone.at_once:
                sets = (
                    combinations(zone.hydrants, zone.at_once)
                    if zone.exhaustive
                    else _searched(layout, zone, burn, envelope)
                )
                for hydrants in sets:
                    envelope.add(hydrants, burn(hydrants), inside)
    return envelope


def _searched(
    layout: Layout, zone: FireZone, burn: Callable[[Hydrants], State], envelope: Envelope
) -> Iterator[Hydrants]:
    """For each node, the hydrants that alone lower it most; then swaps, one at a time, for the lowest nodes."""
    count, hydrants = zone.at_once, np.array(zone.hydrants)
    alone = np.array([burn((hydrant,)).pressures for hydrant in zone.hydrants])
    ranked = hydrants[np.argsort(alone.round(4), axis=0, kind="stable")]
    served = [n for n in zone.nodes if n < len(layout.red.nudos) and not layout.red.nudos[n].sin_servicio]
    seen = {tuple(sorted(ranked[:count, node].tolist())) for node in zone.nodes}
    yield from sorted(seen)
    for node in sorted(served, key=lambda node: round(float(envelope.pressures[node]), 3))[:REFINED_NODES]:
        start: Hydrants = ()
        while start != envelope.governing(node):
            start = envelope.governing(node)
            swaps = {
                tuple(sorted({*start, other} - {left}))
                for left in start
                for other in ranked[: 4 * count, node].tolist()
                if other not in start
            }
            yield from sorted(swaps - seen)
            seen |= swaps
