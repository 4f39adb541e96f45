"""Solves a case, and refuses a solution that cannot be believed."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from sanidoc.errors import DesignError
from sanidoc.hydraulics.epanet_solver import Solver, Vector
from sanidoc.hydraulics.graphs import reached
from sanidoc.inputs.models.water_network import WaterNetwork
from sanidoc.spanish import number
from sanidoc.stages.network.town.layout import Layout
from sanidoc.stages.network.town.model_text import TITLES, Case, model_text

ABSURD_MCA = 500.0
_TRICKLES_L_S = (0.0002, 0.001, 0.005)
_AGREEMENT_MCA = 0.02
_BACKFLOW_L_S = 0.1


@dataclass(frozen=True)
class State:
    pressures: Vector  # of every node, above its ground
    flows: Vector  # of every link


def believed(solver: Solver, layout: Layout, title: str) -> State:
    if not solver.solve():
        link = layout.red.links()[solver.restless_link()]
        raise DesignError(
            f"EPANET no converge en el caso {title}: el caudal no se estabiliza en «{link.name}», entre "
            f"«{link.desde}» y «{link.hasta}». Revise las válvulas, las bombas y los diámetros cercanos."
        )
    pressures = solver.heads() - layout.ground
    if not np.abs(pressures).max() <= ABSURD_MCA:
        worst = int(np.argmax(np.abs(pressures)))
        value = float(np.nan_to_num(pressures[worst], posinf=1e15, neginf=-1e15))
        cause = (
            "El agua no le llega: revise diámetros, demandas y el sentido de válvulas y bombas."
            if value <= 0
            else "Revise las cotas y las bombas que lo alimentan."
        )
        raise DesignError(
            f"En el caso {title}, el nudo «{layout.names[worst]}» da una presión absurda, de "
            f"{number(value, 0)} mca. {cause}"
        )
    flows = solver.flows()
    for at, pump in enumerate(layout.red.bombas, len(layout.red.tramos)):
        if flows[at] < -_BACKFLOW_L_S:  # a false root, which a curve that flattens as it falls can have
            raise DesignError(
                f"En el caso {title}, el agua retrocede por la bomba «{pump.name}». Revise su curva."
            )
    return State(pressures, flows)


def solved(layout: Layout, case: Case) -> State:
    with Solver(model_text(layout, case)) as solver:
        return believed(solver, layout, TITLES[case.name])


def _arcs(network: WaterNetwork) -> list[tuple[str, str]]:
    """The ways in which water can pass with every pump stopped."""
    passes = [(reach, not reach.retencion) for reach in network.tramos if not reach.cerrado]
    valves = [
        (valve, valve.abierta or valve.tipo not in ("reductora", "sostenedora"))
        for valve in network.valvulas
        if not valve.cerrado
    ]
    return [
        arc
        for link, two_way in (*passes, *valves)
        for arc in ((link.desde, link.hasta), (link.hasta, link.desde))[: 1 + two_way]
    ]


def pressurising_pumps(network: WaterNetwork) -> list[str]:
    """Those that feed a zone which no tank or reservoir reaches by gravity."""
    arcs, running = _arcs(network), list[str]()
    while True:
        wet = reached((source.nudo for source in network.fuentes), arcs)
        needed = [p for p in network.bombas if not p.cerrado and p.desde in wet and p.hasta not in wet]
        if not needed:
            return running
        running += [pump.name for pump in needed]
        arcs += [(pump.desde, pump.hasta) for pump in needed]


def static_case(network: WaterNetwork, peak_heads: Mapping[str, float], trickle: float) -> Case:
    """Full tanks stop their pumps. The others hold their shut-off head or, having no curve, their peak-hour one."""
    running = pressurising_pumps(network)
    held = {
        pump.name: max(peak_heads[pump.name], 0.01)
        for pump in network.bombas
        if pump.name in running and pump.potencia_kw
    }
    stopped = frozenset(pump.name for pump in network.bombas if pump.name not in running)
    return Case("estatico", [trickle] * len(network.nudos), stopped, held)


def solved_at_rest(layout: Layout, peak_heads: Mapping[str, float]) -> tuple[Case, State]:
    """With no flow at all, EPANET may never settle, or may leave a reducing valve shut with any head behind it.

    So a trickle at each node gives the answer, and the case with no demand is adopted only where it agrees.
    """

    def attempt(trickle: float) -> tuple[Case, State]:
        case = static_case(layout.red, peak_heads, trickle)
        return case, solved(layout, case)

    found = None
    for trickle in _TRICKLES_L_S[:-1]:
        with suppress(DesignError):
            found = found or attempt(trickle)
    found = found or attempt(_TRICKLES_L_S[-1])
    with suppress(DesignError):
        still = attempt(0.0)
        if np.abs(still[1].pressures - found[1].pressures).max() < _AGREEMENT_MCA:
            return still
    return found
