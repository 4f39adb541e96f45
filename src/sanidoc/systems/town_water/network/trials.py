"""Tries a set of diameters against the peak hour and the fires that have mattered so far."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sanidoc.hydraulics.epanet_solver import Solver, Vector
from sanidoc.systems.town_water.network.fire import Hydrants
from sanidoc.systems.town_water.network.layout import Layout

_MCA_PER_M_S = 10.0  # puts an excess of velocity on the scale of a lack of pressure


@dataclass(frozen=True)
class Ceilings:
    """What a flow must not raise the pressures above."""

    pressures: Vector  # by node
    transients: Vector  # by reach: the most that its pressure and its surge may add up to
    surges: Vector  # by reach, in mca for each m/s
    ends: NDArray[np.intp]  # the two nodes of each reach, in two rows

    def safe_speeds(self, pressures: Vector) -> Vector:
        return np.asarray((self.transients - pressures[self.ends].max(axis=0)) / self.surges)


@dataclass
class Limits:
    pressures: Vector  # the least, by node
    speeds: Vector  # the most, by reach
    ceilings: Ceilings | None = None


@dataclass
class Load:
    """One case: its model, its limits and, for a fire, the demands that its open hydrants add to."""

    solver: Solver
    limits: Limits
    hydrants: Hydrants = ()
    demands: Sequence[float] = ()
    hydrant_flow: float = 0.0


class Trials:
    def __init__(self, layout: Layout, solvers: Sequence[Solver]) -> None:
        self.layout, self.loads, self.count = layout, list[Load](), 0
        self._solvers = solvers
        self._per_flow = layout.speeds(np.ones(len(layout.bores)))

    def set_bore(self, reach: int, bore: float) -> None:
        self.layout.bores[reach] = bore
        self._per_flow[reach] = 4000 / (math.pi * bore**2)
        for solver in self._solvers:
            solver.set_diameter(reach, bore)

    def shortfalls(self, load: Load) -> tuple[Vector, Vector]:
        """By how much each node misses its pressures, and each reach its velocity; negative is to spare."""
        self.count += 1
        for node in load.hydrants:
            load.solver.set_demand(node, load.demands[node] + load.hydrant_flow)
        converged = load.solver.solve()
        for node in load.hydrants:
            load.solver.set_demand(node, load.demands[node])
        pressures, fastest = load.solver.heads() - self.layout.ground, load.limits.speeds
        lacking = load.limits.pressures - pressures
        if ceilings := load.limits.ceilings:
            lacking = np.maximum(lacking, pressures - ceilings.pressures)
            fastest = np.minimum(fastest, ceilings.safe_speeds(pressures))
        speeds = np.abs(load.solver.flows()[: len(self._per_flow)]) * self._per_flow
        return lacking if converged else np.full(len(lacking), 1e6), speeds - fastest

    def violation(self, tolerated: float = 0.0) -> float:
        """In mca, summed over the cases; it stops as soon as it passes `tolerated`."""
        total = 0.0
        for position, load in enumerate(self.loads):
            lacking, excess = self.shortfalls(load)
            total += max(0.0, float(lacking.max())) + _MCA_PER_M_S * max(0.0, float(excess.max()))
            if total > tolerated:
                self.loads.insert(0, self.loads.pop(position))  # the likeliest to fail next time
                break
        return total
