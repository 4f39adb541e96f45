"""Chooses the diameters left blank, at least cost, so that every case passes."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace

import numpy as np

from sanidoc.calculation.sheet import Sheet
from sanidoc.catalogue.pipes import cost_per_metre
from sanidoc.catalogue.prices import PriceList
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import number
from sanidoc.hydraulics.epanet_solver import Solver
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.reading.sections.budget import Budget
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.aims import Aim, aims
from sanidoc.systems.town_water.network.fire import Envelope, Hydrants, sweep
from sanidoc.systems.town_water.network.layout import Layout, NetworkInputs, laid_out, stated_sizes
from sanidoc.systems.town_water.network.model_text import model_text
from sanidoc.systems.town_water.network.search import Choice, Search
from sanidoc.systems.town_water.network.situations import Situation
from sanidoc.systems.town_water.network.supply import enlarged_for_supply
from sanidoc.systems.town_water.network.trials import Limits, Load, Trials
from sanidoc.systems.town_water.results.network import OfferedSize

PIPE = "ap_tuberia"
_EFFORT, _EFFORT_PER_REACH = 10_000_000, 3000  # nodes solved in all, and solutions for each blank
_NEW_FIRES = 6
_SUPPLY_ROUNDS = 3


@dataclass(frozen=True)
class Design:
    picks: list[int]
    cost: float
    passes: bool


@dataclass(frozen=True)
class ChosenSizes:
    """One size for each reach. The rest is None if no diameter was left blank."""

    sizes: list[PipeSize]
    chosen: int | None = None
    cost: float | None = None
    offered: list[OfferedSize] | None = None


def _candidates(sheet: Sheet, inputs: NetworkInputs, material: str) -> list[tuple[PipeSize, float]]:
    stated = {size.dn_mm: size.costo_m for size in inputs.red.diametros}
    least = sheet.criterion("ap_dn_min_mm")
    listed = PipeCatalogue(pipe.size() for pipe in inputs.tuberias).sizes(material)
    sizes = [size for size in listed if size.dn_mm >= least and (not stated or size.dn_mm in stated)]
    if not sizes:
        raise DesignError(f"No hay diámetros de {material} desde {number(least)} mm entre los que elegir.")
    prices, found = PriceList(inputs.presupuesto or Budget(), sheet.country), []
    for size in sizes:
        cost = stated.get(size.dn_mm) or cost_per_metre(prices, PIPE, size)
        if cost is None:
            raise DesignError(
                f"Falta el precio de {material} DN {number(size.dn_mm)} para elegir los diámetros. "
                "Agréguelo a la lista de precios, o dé «costo_m» en «red: diametros»."
            )
        found.append((size, cost))
    # A size that costs more than a larger one would stop the search on its way up or down.
    return [(size, cost) for at, (size, cost) in enumerate(found) if all(cost <= c for _, c in found[at:])]


def _failing(envelope: Envelope, layout: Layout, limits: Limits) -> list[Hydrants]:
    """The worst first."""
    lacking, excess = limits.pressures - envelope.pressures, layout.speeds(envelope.flows) - limits.speeds
    sets = [envelope.governing(node) for node in np.argsort(-lacking, kind="stable") if lacking[node] > 0]
    sets += [envelope.loading(reach) for reach in np.argsort(-excess, kind="stable") if excess[reach] > 0]
    return list(dict.fromkeys(sets))


def choose_sizes(sheet: Sheet, inputs: NetworkInputs, situations: Sequence[Situation]) -> ChosenSizes:
    """The first situation is the finished network."""
    network = inputs.red
    stated = stated_sizes(inputs)
    blank = {
        at: network.tramos[at].material or network.material for at, size in enumerate(stated) if not size
    }
    offer = {material: _candidates(sheet, inputs, material) for material in sorted(set(blank.values()))}
    sizes = [size or offer[blank[at]][-1][0] for at, size in enumerate(stated)]
    if not blank:
        return ChosenSizes(sizes)
    open_to = {at: offer[material] for at, material in blank.items()}
    for _ in range(_SUPPLY_ROUNDS):
        cheapest = _cheapest(sheet, network, situations, sizes, open_to)
        sizes = cheapest
        offers = {at: [size for size, _ in candidates] for at, candidates in open_to.items()}
        for situation in situations:
            if not situation.stopped:
                layout = situation.on(laid_out(sheet, network, sizes))
                sizes = enlarged_for_supply(layout, situation.loads.day, inputs.estanques, sizes, offers)
        grown = [at for at in blank if sizes[at] != cheapest[at]]
        if not grown:
            break
        # A larger supply runs faster in the other pipes, which are therefore chosen again.
        open_to |= {at: open_to[at][offers[at].index(sizes[at]) :] for at in grown}
    cost = sum(dict(open_to[at])[sizes[at]] * network.tramos[at].largo_m for at in blank)
    offered = [
        OfferedSize(
            material=size.material, dn_mm=size.dn_mm, d_interior_mm=size.d_interior_mm, costo_m=per_metre
        )
        for candidates in offer.values()
        for size, per_metre in candidates
    ]
    return ChosenSizes(sizes, len(blank), cost, offered)


def _cheapest(
    sheet: Sheet,
    network: WaterNetwork,
    situations: Sequence[Situation],
    stated: Sequence[PipeSize],
    open_to: Mapping[int, list[tuple[PipeSize, float]]],
) -> list[PipeSize]:
    """`open_to` gives each blank reach its sizes, with their cost per metre."""
    choices = [
        Choice(
            at,
            [size.d_interior_mm for size, _ in candidates],
            [cost * network.tramos[at].largo_m for _, cost in candidates],
        )
        for at, candidates in open_to.items()
    ]
    options = [
        [size for size, _ in open_to[at]] if at in open_to else [size] for at, size in enumerate(stated)
    ]
    sizes = [candidates[-1] for candidates in options]
    layout = laid_out(sheet, network, sizes)
    sought = aims(sheet, layout, situations, options)
    # Between sources at different levels the largest pipes may fail where smaller ones pass.
    design = _design(layout, choices, sought) if len(network.fuentes) > 1 else None
    if design is None or not design.passes:
        design = _design(layout, choices, sought, insist=True)
    for at, pick in zip(open_to, design.picks, strict=True):
        sizes[at] = options[at][pick]
    return sizes


def _design(start: Layout, choices: Sequence[Choice], sought: Sequence[Aim], insist: bool = False) -> Design:
    """Searches against a few fires, sweeps them all, and adds those that fail until none does.

    It seeks every limit, and gives up if enlarging the pipes does not meet them. If it must `insist`, it seeks
    those that the largest pipes meet, and always ends with a design.
    """
    layout = replace(start, bores=list(start.bores))
    with ExitStack() as stack:

        def load_of(aim: Aim) -> Load:
            solver = stack.enter_context(Solver(model_text(aim.situation.on(layout), aim.case)))
            return Load(solver, aim.reachable if insist else aim.wanted)

        steady = [load_of(aim) for aim in sought if aim.case.name != "incendio"]
        fires = [(aim.situation, load_of(aim)) for aim in sought if aim.case.name == "incendio"]
        trials = Trials(layout, [load.solver for load in (*steady, *(load for _, load in fires))])
        trials.loads += steady
        search = Search(trials, choices)

        def failing_fires() -> Iterator[Load]:
            for situation, load in fires:
                day, flow = situation.loads.day, situation.loads.hydrant_flow
                envelope = sweep(situation.on(layout), day, situation.loads.zones, flow, strict=False)
                known = {other.hydrants for other in trials.loads if other.solver is load.solver}
                fresh = [found for found in _failing(envelope, layout, load.limits) if found not in known]
                yield from (Load(load.solver, load.limits, found, day, flow) for found in fresh[:_NEW_FIRES])

        def settle() -> bool:
            while True:
                if not search.repair() and not insist:
                    return False
                search.trim()
                if not (fresh := list(failing_fires())):
                    return True
                trials.loads += fresh

        if not settle():
            return Design(search.picks, search.cost(), passes=False)
        first = Design(list(search.picks), search.cost(), passes=True)
        search.anneal(min(_EFFORT // (len(layout.names) + 60), _EFFORT_PER_REACH * len(choices)))
        if search.picks == first.picks or not settle() or search.cost() >= first.cost:
            return first
        return Design(search.picks, search.cost(), passes=True)
