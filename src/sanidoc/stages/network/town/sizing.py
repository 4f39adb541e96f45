"""Chooses the diameters left blank, at least cost, so that every case passes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sanidoc.catalogue.pipes import cost_per_metre
from sanidoc.catalogue.prices import PriceList
from sanidoc.errors import DesignError
from sanidoc.hydraulics.epanet_solver import Solver, Vector
from sanidoc.inputs.models.budget import Budget
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.spanish import number
from sanidoc.stages.network.town.cases import solved
from sanidoc.stages.network.town.fire import Envelope, FireZone, Hydrants, sweep
from sanidoc.stages.network.town.layout import Inputs, Layout, laid_out, stated_sizes
from sanidoc.stages.network.town.model_text import Case, model_text
from sanidoc.stages.network.town.search import Choice, Search
from sanidoc.stages.network.town.trials import Limits, Load, Trials
from sanidoc.stages.sheet import Sheet

PIPE = "ap_tuberia"
_MARGIN = 0.002  # in mca and m/s, so that the solver's tolerance cannot fail the final check
_HOPELESS_LOSS_MCA = 10.0  # what a node that no diameter saves may still lose
_EFFORT, _EFFORT_PER_REACH = 10_000_000, 3000  # nodes solved in all, and solutions for each blank
_NEW_FIRES = 6


@dataclass(frozen=True)
class Loads:
    peak: list[float]
    day: list[float]
    zones: list[FireZone]
    hydrant_flow: float


def _candidates(sheet: Sheet, inputs: Inputs, material: str) -> list[tuple[PipeSize, float]]:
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


def _limits(sheet: Sheet, layout: Layout, pressure: str, speed: str, best: tuple[Vector, Vector]) -> Limits:
    """`best` are the pressures and flows with the largest pipes. What they miss, no design is asked for."""
    wanted = [
        sheet.criterion("ap_presion_conduccion_min_mca" if node.sin_servicio else pressure) + _MARGIN
        for node in layout.red.nudos
    ]
    least = np.array(wanted + [-1e9] * len(layout.red.fuentes))
    most = sheet.criterion(speed) - _MARGIN
    return Limits(
        np.where(np.isinf(best[0]), -1e9, np.where(best[0] >= least, least, best[0] - _HOPELESS_LOSS_MCA)),
        np.where(layout.speeds(best[1]) <= most, most, 1e9),
    )


def _failing(envelope: Envelope, layout: Layout, limits: Limits) -> list[Hydrants]:
    """The worst first."""
    lacking, excess = limits.pressures - envelope.pressures, layout.speeds(envelope.flows) - limits.speeds
    sets = [envelope.governing(node) for node in np.argsort(-lacking, kind="stable") if lacking[node] > 0]
    sets += [envelope.loading(reach) for reach in np.argsort(-excess, kind="stable") if excess[reach] > 0]
    return list(dict.fromkeys(sets))


def choose_sizes(sheet: Sheet, inputs: Inputs, loads: Loads) -> list[PipeSize]:
    network, stated = inputs.red, stated_sizes(inputs)
    blank = {
        at: network.tramos[at].material or network.material for at, size in enumerate(stated) if not size
    }
    offer = {material: _candidates(sheet, inputs, material) for material in sorted(set(blank.values()))}
    sizes = [size or offer[blank[at]][-1][0] for at, size in enumerate(stated)]
    if not blank:
        return sizes
    choices = [
        Choice(
            at,
            [size.d_interior_mm for size, _ in offer[material]],
            [cost * network.tramos[at].largo_m for _, cost in offer[material]],
        )
        for at, material in blank.items()
    ]
    picks, cost = _design(sheet, laid_out(sheet, network, sizes), choices, loads)
    for (at, material), pick in zip(blank.items(), picks, strict=True):
        sizes[at] = offer[material][pick][0]
    sheet.values |= {"tramos_dimensionados": len(blank), "costo_dimensionado": cost}
    sheet.tables["candidatos"] = [
        {"material": size.material, "dn_mm": size.dn_mm, "d_interior_mm": size.d_interior_mm, "costo_m": cost}
        for sizes_offered in offer.values()
        for size, cost in sizes_offered
    ]
    return sizes


def _design(sheet: Sheet, layout: Layout, choices: Sequence[Choice], loads: Loads) -> tuple[list[int], float]:
    """Searches against a few fires, sweeps them all, and adds those that fail until none does."""
    peak_case, burning = Case("max_horario", loads.peak), any(zone.at_once for zone in loads.zones)
    best = solved(layout, peak_case)
    peak_limits = _limits(sheet, layout, "ap_presion_min_mca", "ap_v_max_m_s", (best.pressures, best.flows))
    if burning:
        worst = sweep(layout, loads.day, loads.zones, loads.hydrant_flow)
        reachable = (worst.pressures, worst.flows)
        fire_limits = _limits(
            sheet, layout, "ap_presion_incendio_min_mca", "ap_v_incendio_max_m_s", reachable
        )
    with (
        Solver(model_text(layout, peak_case)) as peak,
        Solver(model_text(layout, Case("incendio", loads.day))) as fire,
    ):
        trials = Trials(layout, (peak, fire) if burning else (peak,), loads.day, loads.hydrant_flow)
        trials.loads.append(Load(peak, peak_limits))
        search = Search(trials, choices)

        def settle() -> None:
            while True:
                search.repair()
                search.trim()
                if not burning:
                    return
                envelope = sweep(layout, loads.day, loads.zones, loads.hydrant_flow, strict=False)
                known = {load.hydrants for load in trials.loads}
                fresh = [found for found in _failing(envelope, layout, fire_limits) if found not in known]
                if not fresh:
                    return
                trials.loads += [Load(fire, fire_limits, hydrants) for hydrants in fresh[:_NEW_FIRES]]

        settle()
        first = (search.cost(), list(search.picks))
        search.anneal(min(_EFFORT // (len(layout.names) + 60), _EFFORT_PER_REACH * len(choices)))
        if search.picks != first[1]:
            settle()
        cost, picks = min(first, (search.cost(), search.picks))
    return picks, cost
