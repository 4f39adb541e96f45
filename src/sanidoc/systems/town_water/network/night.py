"""The hours with no consumption in which tanks are still being filled: a supply's highest pressures and flows."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.cases import State, at_rest, pressurising_pumps, static_case
from sanidoc.systems.town_water.network.feeding import Feeding
from sanidoc.systems.town_water.network.layout import Layout
from sanidoc.systems.town_water.network.model_text import Case

FILLING = "llenado nocturno"


class _Night(NamedTuple):
    pumps: frozenset[str]  # that run, besides those that pressurise a zone
    inflows: frozenset[str]  # nodes
    shut: frozenset[str] = frozenset()  # the tanks that are already full


def _nights(network: WaterNetwork) -> Iterator[_Night]:
    """Every supply running, and then each tank taking alone a supply that it shares with others."""
    feeding = Feeding(network)
    pressurising = pressurising_pumps(network)
    pumps = {
        pump.name: {pump.hasta} if pump.hasta in feeding.sources else feeding.reach(pump.hasta)
        for pump in network.bombas
        if not pump.cerrado and pump.name not in pressurising
    }
    wells = {node.nudo: feeding.reach(node.nudo) for node in network.nudos if node.demanda_l_s < 0}
    wells = {name: ahead for name, ahead in wells.items() if not ahead.isdisjoint(feeding.sources)}
    feeders = {name for tank in feeding.tanks for name in feeding.feeders(tank, receives=False)}
    if not (pumps or wells or feeders):
        return
    yield _Night(frozenset(pumps), frozenset(wells))
    supplies = [*pumps.values(), *wells.values(), *map(feeding.reach, feeders)]
    for tank in feeding.tanks:
        others = frozenset(feeding.tanks) - feeding.twins(tank)
        if any(tank in ahead and ahead & others for ahead in supplies):
            yield _Night(
                frozenset(name for name, ahead in pumps.items() if tank in ahead),
                frozenset(name for name, ahead in wells.items() if tank in ahead),
                others,
            )


def solved_fillings(layout: Layout, peak_heads: Mapping[str, float]) -> list[tuple[Case, State]]:
    """With the tanks about to be full. There are none if nothing in the model fills a tank."""
    network = layout.red

    def case_with(night: _Night, trickle: float) -> Case:
        resting = static_case(network, peak_heads, trickle, night.pumps, night.inflows)
        return replace(resting, filling=True, shut=night.shut)

    return [at_rest(layout, partial(case_with, night)) for night in dict.fromkeys(_nights(network))]
