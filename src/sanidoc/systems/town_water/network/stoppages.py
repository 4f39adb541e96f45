"""The hours in which a tank is not being filled, and must serve the network alone.

A pump that fills a tank stops whenever that tank is full. A reservoir or a fixed inflow stops too, if its tank is
filled for only part of the day, and so does a fixed inflow that gives more than the peak day can take.
None matters unless its water reaches consumers before it reaches a tank.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sanidoc.core.spanish import listing
from sanidoc.hydraulics.graphs import reached
from sanidoc.systems.town_water.inputs import TankInModel
from sanidoc.systems.town_water.network.cases import pressurising_pumps, pumped_arcs
from sanidoc.systems.town_water.network.feeding import Feeding
from sanidoc.systems.town_water.network.layout import ServicePhase
from sanidoc.systems.town_water.network.situations import Situation, closing

_LONGEST_PART_TIME = 23 / 24  # of the day


class _Supply(NamedTuple):
    links: frozenset[str]
    inflows: frozenset[str]  # nodes


def stoppages(situation: Situation, designed: Sequence[TankInModel]) -> list[Situation]:
    """One for each tank's supply while the others run, and one for all at once."""
    feeding = Feeding(situation.network)
    part_time = {tank.nudo for tank in designed if tank.horas_alimentacion < 24}
    tanks_of: dict[_Supply, list[str]] = {}
    for tank in feeding.tanks:
        inflows = feeding.inflows_to(tank)
        resting = inflows if tank in part_time or _overfill(situation, inflows) else []
        links = _supply_links(situation, feeding, tank, tank in part_time)
        supply = _Supply(links, frozenset(filter(feeding.serves_from, resting)))
        if not _spares(situation, supply):
            supply = _Supply(links, frozenset())
        if supply.links or supply.inflows:
            tanks_of.setdefault(supply, []).append(tank)
    if len(tanks_of) > 1:
        every = _Supply(*(frozenset[str]().union(*names) for names in zip(*tanks_of, strict=True)))
        tanks_of[every] = [tank for own in tanks_of.values() for tank in own]
    return [
        _without(situation, supply, tanks) for supply, tanks in tanks_of.items() if _spares(situation, supply)
    ]


def _overfill(situation: Situation, inflows: Sequence[str]) -> bool:
    """Whether these fixed inflows bring the peak day of all that their water reaches with an hour to spare."""
    network = situation.network
    ahead = reached(inflows, pumped_arcs(network))
    loaded = [
        (node, flow)
        for node, flow in zip(network.nudos, situation.loads.day, strict=True)
        if node.nudo in ahead
    ]
    given = -sum(min(node.demanda_l_s, 0.0) for node, _ in loaded)
    consumed = given + sum(flow for _, flow in loaded)
    return _LONGEST_PART_TIME * given > consumed


def _supply_links(situation: Situation, feeding: Feeding, tank: str, part_time: bool) -> frozenset[str]:
    network = situation.network
    feeders = feeding.feeders(tank, receives=part_time)
    upstream = {point for name in feeders for point in (name, *feeding.reach(name))}
    running = pressurising_pumps(network)
    pumps = frozenset(
        pump.name
        for pump in network.bombas
        if not pump.cerrado
        and pump.name not in running
        and pump.desde in upstream
        and tank in feeding.reach(pump.hasta)
        and feeding.serves_from(pump.hasta)
    )
    by_gravity = {
        name
        for name in feeders
        if part_time and name not in feeding.tanks and tank not in feeding.pumped_to(name)
    }
    shut = {name for name in by_gravity if feeding.reach(name) & feeding.served}
    mains = {link.name for link in network.links() if shut & {link.desde, link.hasta} and not link.cerrado}
    return pumps | mains if _spares(situation, _Supply(pumps | mains, frozenset())) else pumps


def _dry(situation: Situation, supply: _Supply) -> frozenset[str]:
    network = closing(situation.network, supply.links)
    running = {node.nudo for node in network.nudos if node.demanda_l_s < 0} - supply.inflows
    wet = reached([*(source.nudo for source in network.fuentes), *running], pumped_arcs(network))
    return frozenset(node.nudo for node in network.nudos if node.nudo not in wet)


def _spares(situation: Situation, supply: _Supply) -> bool:
    """A supply that is some consumer's only one never stops: it is the tank's inlet that shuts."""
    loaded = zip(situation.network.nudos, situation.loads.peak, strict=True)
    return _dry(situation, supply).isdisjoint(
        node.nudo for node, flow in loaded if flow > min(node.demanda_l_s, 0.0) or node.grifo
    )


def _without(situation: Situation, supply: _Supply, tanks: Sequence[str]) -> Situation:
    """A tank that the other cases take as empty holds water here."""
    sources = [
        source.model_copy(update={"estado": "normal"}) if source.estado == "vacio" else source
        for source in situation.network.fuentes
    ]
    label = f"horas sin alimentación de {listing(tanks)}"
    phase = situation.phase
    links = supply.links
    lost = np.array([node.demanda_l_s * (node.nudo in supply.inflows) for node in situation.network.nudos])
    loads = situation.loads
    return replace(
        situation,
        network=closing(situation.network, links).model_copy(update={"fuentes": sources}),
        phase=phase.model_copy(update={"rotulo": f"{phase.rotulo}, {label}"})
        if phase
        else ServicePhase(rotulo=label),
        loads=replace(
            loads, peak=np.subtract(loads.peak, lost).tolist(), day=np.subtract(loads.day, lost).tolist()
        ),
        dry=_dry(situation, supply),
        stopped=sorted(links) + sorted(supply.inflows),
    )
