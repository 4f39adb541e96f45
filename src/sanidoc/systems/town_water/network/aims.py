"""What the search for diameters must reach in each situation: the limits that the network is then checked by."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.hydraulics.epanet_solver import Solver, Vector
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.town_water.network.cases import State
from sanidoc.systems.town_water.network.fire import sweep
from sanidoc.systems.town_water.network.layout import Layout, crown_depths
from sanidoc.systems.town_water.network.model_text import Case, model_text
from sanidoc.systems.town_water.network.night import solved_fillings
from sanidoc.systems.town_water.network.pipe_class import rating_mca, surge_mca
from sanidoc.systems.town_water.network.situations import Situation
from sanidoc.systems.town_water.network.tables import pump_gains
from sanidoc.systems.town_water.network.trials import Ceilings, Limits

_MARGIN = 0.002  # in mca and m/s, so that the solver's tolerance cannot fail the final check
_ROUNDED_MCA = 0.02  # likewise, for the pressures that are checked to the centimetre
_HOPELESS_LOSS_MCA = 10.0  # what a node that no diameter saves may still lose
_NO_LIMIT = 1e9


@dataclass(frozen=True)
class Aim:
    """One case of one situation. `reachable` leaves out the limits that even the largest pipes miss."""

    situation: Situation
    case: Case
    wanted: Limits
    reachable: Limits


def aims(
    sheet: Sheet, largest: Layout, situations: Sequence[Situation], options: Sequence[Sequence[PipeSize]]
) -> list[Aim]:
    """`options` are the sizes that each reach may take."""
    ceilings = _ceilings(sheet, largest, options)
    found = []
    for situation in situations:
        layout, loads = situation.on(largest), situation.loads
        case = Case("max_horario", loads.peak)
        with Solver(model_text(layout, case)) as solver:
            solver.solve()
            peak = State(solver.heads() - layout.ground, solver.flows())
        limits = _limits(sheet, layout, situation, "ap_presion_min_mca", "ap_v_max_m_s")
        found.append(_aim(layout, situation, case, replace(limits, ceilings=ceilings), peak))
        if any(zone.at_once for zone in loads.zones):
            worst = sweep(layout, loads.day, loads.zones, loads.hydrant_flow, strict=False)
            limits = _limits(sheet, layout, situation, "ap_presion_incendio_min_mca", "ap_v_incendio_max_m_s")
            limits.pressures[np.isinf(worst.pressures)] = -_NO_LIMIT
            found.append(
                _aim(
                    layout,
                    situation,
                    Case("incendio", loads.day),
                    limits,
                    State(worst.pressures, worst.flows),
                )
            )
        if not situation.stopped:
            with suppress(DesignError):  # the checks then say that this case was not solved
                for case, filling in solved_fillings(layout, pump_gains(layout, peak)):
                    fastest = np.full(len(options), sheet.criterion("ap_v_max_m_s") - _MARGIN)
                    limits = Limits(np.full(len(layout.names), -_NO_LIMIT), fastest, ceilings)
                    found.append(_aim(layout, situation, case, limits, filling))
    return found


def _limits(sheet: Sheet, layout: Layout, situation: Situation, pressure: str, speed: str) -> Limits:
    least = np.full(len(layout.names), -_NO_LIMIT)
    depths = crown_depths(sheet, layout.red)
    for at, node in enumerate(layout.red.nudos):
        if node.nudo not in situation.dry:
            least[at] = (
                sheet.criterion("ap_presion_conduccion_min_mca" if node.sin_servicio else pressure)
                + _MARGIN
                - depths.get(node.nudo, 0.0)
            )
    return Limits(least, np.full(len(layout.bores), sheet.criterion(speed) - _MARGIN))


def _ceilings(sheet: Sheet, layout: Layout, options: Sequence[Sequence[PipeSize]]) -> Ceilings | None:
    """Each reach is held to the weakest class and the fastest wave among its sizes."""
    network = layout.red
    ends = np.array([[layout.index[reach.desde], layout.index[reach.hasta]] for reach in network.tramos]).T
    pressures = np.full(len(layout.names), _NO_LIMIT)
    transients, surges = np.full(len(options), _NO_LIMIT), np.ones(len(options))
    for at, sizes in enumerate(options):
        rating = min(rating_mca(sheet.country, size) or _NO_LIMIT for size in sizes)
        surge = max(surge_mca(sheet.country, size, 1.0) or 0.0 for size in sizes)
        pressures[ends[:, at]] = np.minimum(pressures[ends[:, at]], rating)
        if rating < _NO_LIMIT and surge:
            transients[at] = sheet.criterion("ap_sobrepresion_factor") * rating
            surges[at] = surge
    if network.bombas or any(node.demanda_l_s < 0 for node in network.nudos):
        served = [at for at, node in enumerate(network.nudos) if not node.sin_servicio]
        pressures[served] = np.minimum(pressures[served], sheet.criterion("ap_presion_estatica_max_mca"))
    if pressures.min() == _NO_LIMIT:
        return None
    return Ceilings(pressures - _ROUNDED_MCA, transients - _ROUNDED_MCA, surges, ends)


def _aim(layout: Layout, situation: Situation, case: Case, wanted: Limits, best: State) -> Aim:
    """`best` is the case's solution with the largest pipes."""

    def where_met(limits: Vector, values: Vector) -> Vector:
        return np.where(values <= limits, limits, _NO_LIMIT)

    speeds, ceilings = layout.speeds(best.flows), wanted.ceilings
    if ceilings:
        transients = best.pressures[ceilings.ends].max(axis=0) + ceilings.surges * speeds
        ceilings = replace(
            ceilings,
            pressures=where_met(ceilings.pressures, best.pressures),
            transients=where_met(ceilings.transients, transients),
        )
    lowered = np.where(
        best.pressures >= wanted.pressures, wanted.pressures, best.pressures - _HOPELESS_LOSS_MCA
    )
    return Aim(situation, case, wanted, Limits(lowered, where_met(wanted.speeds, speeds), ceilings))
