"""Fixtures that run at once do so in all their pipes, and not only in the reach whose flow is stated."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from sanidoc.hydraulics.trees import path_to
from sanidoc.systems.building_water.inputs.pipes import SupplyReach
from sanidoc.systems.buildings.probable_flow import FixtureLoad

ROUNDING = 0.05  # a stated flow this near the probable one is the same flow, rounded


@dataclass(frozen=True)
class FixtureTaps:
    """The cold or the hot taps of like fixtures at one node."""

    fixture: str
    node: str
    other_node: str | None  # where the same fixtures take their other water
    load: float  # of them all, in L/min or Hunter units
    open_l_min: float  # with all of them open


@dataclass
class Running:
    """The taps beyond a reach that belong to a battery."""

    flow_l_min: float = 0.0
    load: float = 0.0
    most_l_min: float = math.inf  # a flow stated upstream on the same water


def running_taps(
    reaches: Mapping[str, SupplyReach],
    loads: Mapping[str, FixtureLoad],
    taps: Sequence[FixtureTaps],
    probable: Callable[[FixtureLoad], float],
) -> dict[str, Running]:
    """By the node that each reach feeds. `loads` has all that lies beyond each node.

    A battery's flow is shared among its fixtures by their loads. Each draws that share through its other tap too;
    and where they are all of one kind, through every reach between the stated one and itself.
    """
    per_load = {
        node: drawn / loads[node].installed
        for node, reach in reaches.items()
        if reach.caudal_l_min and loads[node].installed > 0
        if (drawn := reach.caudal_l_min - loads[node].filling_l_min) > (1 + ROUNDING) * probable(loads[node])
    }
    if not per_load:
        return {}
    parent = {node: reach.desde for node, reach in reaches.items()}
    routes = {tap.node: path_to(parent, tap.node)[1:] for tap in taps}
    kinds: dict[str, set[str]] = defaultdict(set)
    for tap in taps:
        for node in routes[tap.node]:
            kinds[node].add(tap.fixture)
    running: dict[str, Running] = defaultdict(Running)
    for tap in taps:
        other_route = routes[tap.other_node] if tap.other_node else []
        route = routes[tap.node]
        share = max((per_load.get(node, 0.0) for node in other_route if node not in route), default=0.0)
        if any(node in per_load and node not in other_route for node in route):
            share = 0.0  # this water has a stated flow of its own
        most = math.inf
        for node in route:
            most = min(most, reaches[node].caudal_l_min or math.inf)
            if node in per_load and len(kinds[node]) == 1:
                share = max(share, per_load[node])
            if share and node not in other_route:
                running[node].flow_l_min += min(share * tap.load, tap.open_l_min)
                running[node].load += tap.load
                running[node].most_l_min = most
    return dict(running)
