"""Checks the network in each stage, in the years in which a sector peaks, and while a tank's supply rests."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import listing
from sanidoc.hydraulics.epanet_solver import Solver
from sanidoc.systems.town_water.network.cases import State, solved_at_rest
from sanidoc.systems.town_water.network.checks import hydrant_count, running_pressure
from sanidoc.systems.town_water.network.coverage import hydrant_distances
from sanidoc.systems.town_water.network.feeding import Feeding
from sanidoc.systems.town_water.network.fire import sweep
from sanidoc.systems.town_water.network.layout import Layout, ServicePhase, crown_depths
from sanidoc.systems.town_water.network.model_text import Case, model_text
from sanidoc.systems.town_water.network.night import FILLING, solved_fillings
from sanidoc.systems.town_water.network.situations import Situation
from sanidoc.systems.town_water.network.tables import SolvedCases, pump_gains, rounded
from sanidoc.systems.town_water.results.network import PhaseRow

Found = tuple[str, Check]  # an element, and one check of it
_REMEDY = "Aumente los diámetros de lo ya construido, o adelante las obras que faltan."
_ALONE = "En esas horas el estanque abastece solo: aumente los diámetros desde él, o elévelo."
_AS_THE_DUTY = "Elija una bomba de reserva igual a la de servicio, y conéctela a los mismos nudos."
_UNDATED = " Si indica el año de servicio de la etapa siguiente, esta se verifica con la demanda de entonces."


class SolvedPhase(NamedTuple):
    solution: SolvedCases
    row: PhaseRow
    dry: frozenset[str]
    situation: Situation


def in_phase(element: str, label: str) -> str:
    return f"{element} en {label}"


def check_phases(
    sheet: Sheet, layout: Layout, situations: Sequence[Situation], final: SolvedCases
) -> list[SolvedPhase]:
    """Lists each rule's worst element, and every one that fails here but not in the finished network."""
    finished = (*_hydraulics(sheet, layout, final), *_hydrants(sheet, layout, final))
    known = {
        (check.rule, name)
        for name, check in (*finished, *filling_speeds(sheet, layout, final))
        if not check.passes
    }
    solved = []
    for situation in situations:
        phase = situation.phase
        standing = situation.on(layout)
        assert phase is not None
        if not (situation.stopped or situation.swap) and (phase.partes_ausentes or phase.anio is None):
            _check_reach(sheet, situation, phase)
        solution = _solution(sheet, standing, situation, final)
        if solution is None:
            sheet.not_checked("ap_etapa", what=f"la red en {phase.rotulo}", because="EPANET no converge")
            continue
        found = [*_hydraulics(sheet, standing, solution, situation)]
        if not situation.stopped and any(zone.at_once for zone in final.loads.zones):
            found += _hydrants(sheet, standing, solution, final)
        row = _row(phase, situation, solution, found)
        row.esperan_estanque = _awaited_tanks(layout, situation, phase.fuentes_ausentes) or None
        solved.append(SolvedPhase(solution, row, situation.dry, situation))
        found += filling_speeds(sheet, standing, solution)
        fresh = [(name, check) for name, check in found if (check.rule, name) not in known]
        worst = {check.rule: name for name, check in sorted(fresh, key=lambda pair: -_margin(pair[1]))}
        for name, check in fresh:
            if not check.passes or worst[check.rule] == name:
                sheet.record(in_phase(name, phase.rotulo), check)
    return solved


def _awaited_tanks(finished: Layout, situation: Situation, absent: Sequence[str]) -> list[str]:
    """Those whose consumers already draw water that no standing tank stores."""
    standing = Feeding(situation.network)
    stored = {name for tank in standing.tanks for name in standing.reach(tank)}
    drawing = {
        node.nudo for node, flow in zip(finished.red.nudos, situation.loads.day, strict=True) if flow > 0
    }
    return [tank for tank in absent if Feeding(finished.red).reach(tank) & (drawing - stored)]


def _margin(check: Check) -> float:
    return check.value - check.limit if check.sense == "min" else check.limit - check.value


def _check_reach(sheet: Sheet, situation: Situation, phase: ServicePhase) -> None:
    first = (situation.stranded or [situation.network.nudos[0].nudo])[0]
    connected = Check(
        rule="ap_etapa_conectada",
        description="Nudos construidos a los que aún no llega el agua",
        value=len(situation.stranded),
        at_most=0,
        source="Orden de las etapas",
        decimals=0,
        note=f"Quedan secos {listing(situation.stranded, limit=6)}. Adelante las obras que los alimentan.",
    )
    if sheet.record(in_phase(first, phase.rotulo), connected) and phase.anio:
        served = Check(
            rule="ap_etapa_demanda",
            description="Demanda de sectores que aún no tienen red",
            value=situation.unserved_l_s,
            at_most=0,
            unit="L/s",
            source="Orden de las etapas",
            note="Adelante la red de esos sectores, o corrija los años de su demanda.",
        )
        sheet.record(in_phase(first, phase.rotulo), served)


def fillings(sheet: Sheet, layout: Layout, peak: State, phase: ServicePhase | None = None) -> list[State]:
    try:
        return [state for _, state in solved_fillings(layout, pump_gains(layout, peak))]
    except DesignError:
        what = "la presión ni el caudal con que se llenan los estanques sin consumo"
        sheet.not_checked(
            "ap_presion_bombeo_max",
            what=in_phase(what, phase.rotulo) if phase else what,
            because="EPANET no da una solución creíble para ese caso",
        )
        return []


def filling_speeds(sheet: Sheet, layout: Layout, solution: SolvedCases) -> Iterator[Found]:
    """Of the pipes that carry more on the way to a tank than at the peak hour."""
    note = "Aumente el diámetro, o limite el caudal con que se llena el estanque."
    for reach, speed in zip(layout.red.tramos, layout.speeds(solution.filling_flows()), strict=True):
        if speed:
            yield in_phase(reach.name, FILLING), sheet.limit("ap_v_max_m_s", rounded(speed), note)


def _solution(sheet: Sheet, layout: Layout, situation: Situation, final: SolvedCases) -> SolvedCases | None:
    """However low its pressures: a stage that does not work is a failed check."""
    loads = situation.loads
    with Solver(model_text(layout, Case("max_horario", loads.peak))) as solver:
        if not solver.solve():
            return None
        peak = State(solver.heads() - layout.ground, solver.flows())
    static, filling = final.static, []
    if not situation.stopped:
        with suppress(DesignError):
            static = solved_at_rest(layout, pump_gains(layout, peak))[1]
        filling = fillings(sheet, layout, peak, situation.phase)
    fire = sweep(layout, loads.day, loads.zones, loads.hydrant_flow, strict=False)
    return SolvedCases(loads, static, peak, fire, filling)


def _remedy(situation: Situation | None) -> str:
    if situation and situation.swap:
        return _AS_THE_DUTY
    if situation and situation.stopped:
        return _ALONE
    return _REMEDY + (_UNDATED if situation and situation.phase and not situation.phase.anio else "")


def _hydraulics(
    sheet: Sheet, layout: Layout, solution: SolvedCases, situation: Situation | None = None
) -> Iterator[Found]:
    """With no `situation`, of the finished network."""
    note = _remedy(situation)
    dry = situation.dry if situation else frozenset()
    highest = solution.highest_pressures()
    depths = crown_depths(sheet, layout.red)

    def limit(rule: str, value: float) -> Check:
        return sheet.limit(rule, round(float(value), 4), note)

    for at, node in enumerate(layout.red.nudos):
        peak, fire = solution.peak.pressures[at], solution.fire.pressures[at]
        if node.nudo in dry:
            continue
        if node.sin_servicio:
            yield (
                node.nudo,
                limit("ap_presion_conduccion_min_mca", min(peak, fire) + depths.get(node.nudo, 0.0)),
            )
            continue
        if not (situation and situation.stopped):
            static = limit("ap_presion_estatica_max_mca", solution.static.pressures[at])
            yield node.nudo, static
            if static.passes and (running := running_pressure(sheet, rounded(highest[at]), static.value)):
                yield node.nudo, running
        yield node.nudo, limit("ap_presion_min_mca", peak)
        if math.isfinite(fire):
            yield node.nudo, limit("ap_presion_incendio_min_mca", fire)
    speeds = zip(layout.speeds(solution.peak.flows), layout.speeds(solution.fire.flows), strict=True)
    for reach, (peak, fire) in zip(layout.red.tramos, speeds, strict=True):
        if not reach.cerrado:
            yield reach.name, limit("ap_v_max_m_s", peak)
            if any(solution.fire.tried):
                yield reach.name, limit("ap_v_incendio_max_m_s", fire)


def _hydrants(
    sheet: Sheet, layout: Layout, solution: SolvedCases, final: SolvedCases | None = None
) -> Iterator[Found]:
    """A system that has no hydrants even when finished is reported once, as not checked."""
    guarded = {node for zone in (final or solution).loads.zones if zone.hydrants for node in zone.nodes}
    for zone in solution.loads.zones:
        first = (zone.hydrants or zone.nodes)[0]
        if zone.population and zone.required > len(zone.hydrants) and first in guarded:
            yield layout.names[first], hydrant_count(zone)
    laid = [reach for reach in layout.red.tramos if not (final and reach.cerrado)]
    away = hydrant_distances(layout.red.model_copy(update={"tramos": laid}))
    for reach in laid:
        if reach.name in away:
            rule = f"ap_grifo_{reach.edificacion or layout.red.edificacion}_max_m"
            yield reach.name, sheet.limit(rule, away[reach.name], "Agregue o adelante un grifo.")


def _row(
    phase: ServicePhase, situation: Situation, solution: SolvedCases, found: Sequence[Found]
) -> PhaseRow:
    def values(rule: str) -> list[float]:
        return [check.value for _, check in found if check.rule == rule]

    return PhaseRow(
        etapa=phase.rotulo,
        anio=phase.anio,
        partes_ausentes=phase.partes_ausentes,
        faltan=[*phase.partes_ausentes, *phase.fuentes_ausentes],
        detenidas=situation.stopped or None,
        q_max_horario_l_s=rounded(sum(max(flow, 0.0) for flow in solution.loads.peak)),
        presion_max_horario_mca=min(values("ap_presion_min_mca"), default=None),
        presion_incendio_mca=min(values("ap_presion_incendio_min_mca"), default=None),
        v_max_horario_m_s=max(values("ap_v_max_m_s"), default=None),
    )
