"""The design problem of a sewer tree, what a solution costs, and the usual solution by hand."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.town_sewer.costs import UnitCosts

EPS = 1e-7  # m
MILLIMETRE = 0.001  # m; the finest level that can be set out


class Option(NamedTuple):
    """A size, and the falls between which it meets every hydraulic rule. A `last_resort` is avoided at any cost."""

    size: PipeSize
    least_fall: float
    most_fall: float
    last_resort: bool = False

    def admits(self, fall: float | None) -> bool:
        return fall is None or self.least_fall - EPS <= fall <= self.most_fall + EPS


class GroundLevels(NamedTuple):
    start: float
    end: float


class Laid(NamedTuple):
    size: PipeSize
    start: float
    end: float


@dataclass(frozen=True)
class ReachToLay:
    """A reach to lay. `start`, `end` and `fall` are what the engineer fixed; options go from the smallest."""

    desde: str
    hasta: str
    length: float
    ground: GroundLevels
    cover: float
    options: list[Option]
    start: float | None = None
    end: float | None = None
    fall: float | None = None


@dataclass(frozen=True)
class LayingProblem:
    """`spans` come each after those that feed it. `arrivals` are other networks' pipes, by chamber.

    `floors` holds the lowest level at which each outlet may be reached; `deepest`, the depth that no invert
    should pass, where the design is to heed it. A `fine` design may also set levels between its steps, to the
    millimetre.
    """

    spans: list[ReachToLay]
    costs: UnitCosts
    step: float
    margin: float
    drop_from: float
    arrivals: dict[str, list[Laid]] = field(default_factory=dict)
    floors: dict[str, float] = field(default_factory=dict)
    deepest: float = math.inf
    fine: bool = False

    def below(self, level: float) -> float:
        """The grid level at or just under this one."""
        step = MILLIMETRE if self.fine else self.step
        return round(math.floor(level / step + EPS) * step, 6)

    def highest(self, span: ReachToLay, size: PipeSize, ground: float) -> float:
        """The invert at minimum cover, under this ground level."""
        return ground - span.cover - (size.d_exterior_mm - size.espesor_mm) / 1000


Layout = dict[str, Laid]  # by the chamber that each reach leaves


def crown_step(incoming: PipeSize, outgoing: PipeSize) -> float:
    """How far an invert must fall in a chamber for the outgoing crown not to rise."""
    return max(outgoing.d_interior_mm - incoming.d_interior_mm, 0) / 1000


def feeders(problem: LayingProblem, layout: Layout) -> dict[str, list[Laid]]:
    found = {chamber: list(pipes) for chamber, pipes in problem.arrivals.items()}
    for span in problem.spans:
        found.setdefault(span.hasta, []).append(layout[span.desde])
    return found


def cost_of(problem: LayingProblem, layout: Layout) -> float:
    """Pipes and trenches by the mean of their two ends, chambers by depth, and drops."""
    costs = problem.costs
    fed = feeders(problem, layout)
    amount = 0.0
    for span in problem.spans:
        laid = layout[span.desde]
        depths = np.array([span.ground.start - laid.start, span.ground.end - laid.end])
        amount += span.length * costs.per_metre(laid.size, depths).mean() + costs.camara_m * depths[0]
        drops = [pipe for pipe in fed.get(span.desde, ()) if pipe.end - laid.start > problem.drop_from + EPS]
        amount += costs.caida * len(drops)
    return float(amount)


def is_feasible(problem: LayingProblem, layout: Layout) -> bool:
    fed = feeders(problem, layout)
    for span in problem.spans:
        size, start, end = layout[span.desde]
        option = next(option for option in span.options if option.size == size)
        rules = (
            option.least_fall - EPS <= start - end <= option.most_fall + EPS,
            start <= problem.highest(span, size, span.ground.start) + EPS,
            problem.floors.get(span.hasta, -math.inf) - EPS
            <= end
            <= problem.highest(span, size, span.ground.end) + EPS,
            *(
                pipe.size.dn_mm <= size.dn_mm and start <= pipe.end - crown_step(pipe.size, size) + EPS
                for pipe in fed.get(span.desde, ())
            ),
        )
        if not all(rules):
            return False
    return True


def shallowest(problem: LayingProblem) -> Layout:
    """Each reach in turn as high as cover and slope allow, in the smallest size that needs no extra depth."""
    layout: Layout = {}
    fed = {chamber: list(pipes) for chamber, pipes in problem.arrivals.items()}
    for span in problem.spans:
        incoming = fed.get(span.desde, [])
        least = max((pipe.size.dn_mm for pipe in incoming), default=0)
        options = [option for option in span.options if option.size.dn_mm >= least] or span.options[-1:]
        flattest = min(option.least_fall for option in options)
        ground_fall = span.ground.start - span.ground.end
        option = next(option for option in options if option.least_fall <= max(flattest, ground_fall) + EPS)
        layout[span.desde] = lay_high(problem, span, option, incoming)
        fed.setdefault(span.hasta, []).append(layout[span.desde])
    return layout


def lay_high(problem: LayingProblem, span: ReachToLay, option: Option, incoming: list[Laid]) -> Laid:
    size = option.size
    top_end = problem.highest(span, size, span.ground.end) if span.end is None else span.end
    if span.end is None and span.fall is None:
        top_end = problem.below(top_end)
    limits = [
        problem.highest(span, size, span.ground.start),
        top_end + (option.most_fall if span.fall is None else span.fall),
    ]
    limits += [pipe.end - crown_step(pipe.size, size) for pipe in incoming]
    start = problem.below(min(limits)) if span.start is None else span.start
    if span.end is not None:
        return Laid(size, start, span.end)
    if span.fall is not None:
        return Laid(size, start, start - span.fall)
    return Laid(size, start, problem.below(min(top_end, start - option.least_fall)))
