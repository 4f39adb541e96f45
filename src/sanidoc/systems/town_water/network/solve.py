"""Solves a town's network in its three cases, and checks it."""

from dataclasses import replace

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import listing
from sanidoc.hydraulics.epanet_solver import Solver, Vector
from sanidoc.systems.town_water.network import (
    alignment,
    blocks,
    checks,
    machines,
    pipe_class,
    standby,
    tables,
    works,
)
from sanidoc.systems.town_water.network.cases import (
    pressurising_pumps,
    solved,
    solved_at_rest,
)
from sanidoc.systems.town_water.network.coverage import cuarteles
from sanidoc.systems.town_water.network.depletion import starved_nodes
from sanidoc.systems.town_water.network.fire import MOST_SETS, REFINED_NODES, sweep, with_fire
from sanidoc.systems.town_water.network.layout import Layout, NetworkInputs, laid_out
from sanidoc.systems.town_water.network.model_text import Case, model_text, setting
from sanidoc.systems.town_water.network.phase_checks import check_phases, filling_speeds, fillings
from sanidoc.systems.town_water.network.situations import (
    Loads,
    Situation,
    earlier_situations,
    loads_in,
    town_demand,
)
from sanidoc.systems.town_water.network.sizing import choose_sizes
from sanidoc.systems.town_water.network.stoppages import stoppages
from sanidoc.systems.town_water.network.summary import friction_example, pipe_lengths, summary_of
from sanidoc.systems.town_water.network.supply import solved_supplies
from sanidoc.systems.town_water.network.tables import SolvedCases, shown
from sanidoc.systems.town_water.results.network import (
    ControlValveRow,
    FireSystemRow,
    NodeRow,
    TownNetworkResult,
    TownNetworkTables,
    TownNetworkValues,
)

_WIDENED = 10  # times the diameter, which leaves no friction to speak of


def run(inputs: NetworkInputs, sheet: Sheet) -> TownNetworkResult:
    network = inputs.red
    year = town_demand(sheet).valores.anio_diseno
    loads = loads_in(sheet, network, year)
    earlier = earlier_situations(sheet, inputs)
    standing = [Situation(network, loads), *earlier]
    resting = [found for situation in standing for found in stoppages(situation, inputs.estanques)]
    swapped = standby.standby_situations(standing[0], year)
    sizing = choose_sizes(sheet, inputs, [*standing, *resting, *swapped])
    layout = laid_out(sheet, network, sizing.sizes)
    peak = solved(layout, Case("max_horario", loads.peak))
    at_rest, static = solved_at_rest(layout, tables.pump_gains(layout, peak))
    fire = sweep(layout, loads.day, loads.zones, loads.hydrant_flow)
    solution = SolvedCases(loads, static, peak, fire, fillings(sheet, layout, peak))

    control = _control_years(sheet, layout, solution, year)
    valves = tables.valve_rows(layout, solution, year)
    reaches = tables.reach_rows(sheet, layout, sizing.sizes, solution)
    rows = TownNetworkTables(
        nudos=tables.node_rows(layout, solution, inputs.fases),
        fuentes=tables.source_rows(layout, solution),
        tramos=reaches,
        bombas=tables.pump_rows(layout, solution, pressurising_pumps(network)),
        valvulas=valves,
        reductoras=_stations(layout, control, valves),
        cuarteles=cuarteles(network) if any(reach.valvula for reach in network.tramos) else [],
        sistemas=_systems(layout, solution),
        tuberias=pipe_lengths(reaches),
        candidatos=sizing.offered,
    )
    tables.add_joints(rows)
    for (
        earlier_year
    ) in control.values():  # a valve that cannot reach its setting gives most when least is drawn
        tables.add_working_pressures(reaches, layout, earlier_year, frozenset())
        for node, highest in zip(rows.nudos, earlier_year.highest_pressures(), strict=False):
            node.presion_max_mca = max(node.presion_max_mca, tables.rounded(highest))
    values = TownNetworkValues(
        anio_diseno=year,
        friccion=network.friccion,
        reparto=network.reparto,
        q_grifo_l_s=loads.hydrant_flow,
        busqueda_desde=MOST_SETS,
        busqueda_nudos=REFINED_NODES,
        goteo_estatico_l_s=max(at_rest.demands),
        viscosidad_relativa=network.viscosidad_relativa,
        grifos_exportados=_exported_fire(layout, solution, rows.nudos),
        tramos_dimensionados=sizing.chosen,
        costo_dimensionado=sizing.cost,
        resumen=summary_of(rows),
        ejemplo=friction_example(sheet, reaches, network.friccion, network.viscosidad_relativa),
    )
    _check(sheet, layout, rows, solution, [*earlier, *resting, *swapped])
    standby.warn_of_no_standby(sheet, network, standing)
    rows.tapones = blocks.stage_caps(rows, inputs.fases) or None
    supplies = solved_supplies(sheet, layout, loads.day, earlier, inputs.estanques)
    finished = [standing[0], *stoppages(standing[0], inputs.estanques)]
    for source in rows.fuentes:
        source.alimentacion = supplies.get(source.nudo)
        if any(tank.nudo == source.nudo for tank in inputs.estanques):
            source.nudos_sin_presion = starved_nodes(sheet, layout, source.nudo, finished, solution) or None
    checks.warn_of_late_parts(sheet, inputs.anios_servicio, year)
    if inputs.partes_sin_etapa:
        sheet.not_checked(
            "ap_etapa",
            what=f"la red antes de construir {listing(inputs.partes_sin_etapa, limit=6)}",
            because="no se indica su etapa, y se supuso que se construye con la primera",
        )
    result = TownNetworkResult(valores=values, tablas=rows)
    if inputs.terreno is None:
        sheet.criterion("ap_camara_holgura_m")  # the parts inherit it
    else:
        works.list_works(sheet, result, inputs.terreno)
    return result


def _check(
    sheet: Sheet, layout: Layout, rows: TownNetworkTables, solution: SolvedCases, others: list[Situation]
) -> None:
    """Also completes the rows with their bends, and with the extremes that the other situations add to."""
    loads = solution.loads
    checks.check_nodes(sheet, layout.red, rows.nudos, lambda: _lossless(layout, loads))
    checks.check_reaches(sheet, rows.tramos)
    checks.check_closed_streets(sheet, layout, solution.static.pressures)
    for name, check in filling_speeds(sheet, layout, solution):
        sheet.record(name, check)
    checks.check_hydrant_count(sheet, layout, loads.zones)
    checks.check_cuarteles(sheet, rows.cuarteles, any(not reach.conduccion for reach in layout.red.tramos))
    checks.warn_of_tank_levels(sheet, layout, rows.nudos, loads.zones)
    checks.warn_of_exempt_consumers(sheet, layout.red)
    checks.warn_of_street_ends(sheet, layout.red, rows.nudos)
    checks.warn_of_summits(sheet, layout.red)
    checks.warn_of_backflow(sheet, layout, solution.static.flows)
    checks.warn_of_emitters(sheet, rows.nudos)
    checks.compare_node_flows(sheet, layout, loads.peak)
    checks.compare_connections(sheet, layout.red, loads)
    alignment.compare_and_bend(sheet, rows)
    stages = check_phases(sheet, layout, others, solution) if others else []
    rows.etapas = [stage.row for stage in stages if not (stage.row.detenidas or stage.situation.swap)]
    rows.sin_alimentacion = [stage.row for stage in stages if stage.row.detenidas]
    for stage in stages:
        if not stage.row.detenidas:
            tables.add_working_pressures(rows.tramos, layout, stage.solution, stage.dry)
    solutions = [solution, *(stage.solution for stage in stages)]
    tables.add_extreme_flows(rows, layout, solutions)
    tables.add_transients(sheet, rows.tramos, layout, solutions)
    lifts = tables.greatest_lifts(layout, solution)
    for stage in stages:
        if swap := stage.situation.swap:
            running = stage.situation.on(layout)
            tables.add_transients(sheet, rows.tramos, running, [stage.solution])
            lift = tables.greatest_lifts(running, stage.solution)[swap.standby]
            lifts[swap.standby] = max(lift, lifts.get(swap.standby, lift))
    pipe_class.check_classes(sheet, rows.tramos)
    machines.check_pumps(sheet, layout.red, rows.bombas, lifts)
    machines.check_suction(sheet, layout.red)
    machines.check_valves(sheet, rows.valvulas)
    machines.warn_of_cavitation(sheet, layout, rows.valvulas)
    peaks = {stage.situation.swap: stage.solution.peak for stage in stages if stage.situation.swap}
    standby.warn_of_slow_filling(sheet, layout.red, solution.peak, peaks)


def _lossless(layout: Layout, loads: Loads) -> Vector:
    wide = replace(layout, bores=[_WIDENED * bore for bore in layout.bores])
    with Solver(model_text(wide, Case("max_horario", loads.peak))) as solver:
        solver.solve()
        return solver.heads() - layout.ground


def _control_years(
    sheet: Sheet, layout: Layout, final: SolvedCases, horizon: int | None
) -> dict[int, SolvedCases]:
    """The finished network in the earlier years in which its reducing stations are checked."""
    if not any(valve.tipo == "reductora" for valve in layout.red.valvulas):
        return {}
    totals = town_demand(sheet).tablas.totales
    served = [row.anio for row in totals if row.anio and row.q_max_diario_l_s and row.anio != horizon]
    if stray := set(layout.red.anios_control) - {row.anio for row in totals}:
        raise DesignError(f"«anios_control» incluye {min(stray)}, que queda fuera de los años de la demanda.")
    years = layout.red.anios_control or [year for year in served if year == served[0] or year % 5 == 0]
    solutions = {}
    inlets = {layout.index[valve.desde] for valve in layout.red.valvulas}
    for year in sorted(set(years) - {horizon}):
        loads = loads_in(sheet, layout.red, year)
        zones = [zone for zone in loads.zones if inlets.intersection(zone.nodes)]
        peak = solved(layout, Case("max_horario", loads.peak))
        fire = sweep(layout, loads.day, zones, loads.hydrant_flow)
        solutions[year] = SolvedCases(loads, final.static, peak, fire)
    return solutions


def _stations(
    layout: Layout, control: dict[int, SolvedCases], last: list[ControlValveRow]
) -> list[ControlValveRow]:
    """Each reducing station in each control year."""
    rows = [row for year, solution in control.items() for row in tables.valve_rows(layout, solution, year)]
    order = [valve.name for valve in layout.red.valvulas]
    return sorted((row for row in rows + last if row.tipo == "reductora"), key=lambda r: order.index(r.tramo))


def _systems(layout: Layout, solution: SolvedCases) -> list[FireSystemRow]:
    loads = solution.loads
    count = len(layout.red.nudos)
    return [
        FireSystemRow(
            sistema=position,
            fuentes=[layout.names[at] for at in zone.nodes if at >= count],
            poblacion=zone.population,
            q_max_diario_l_s=sum(max(loads.day[at], 0) for at in zone.nodes if at < count),
            q_max_horario_l_s=sum(max(loads.peak[at], 0) for at in zone.nodes if at < count),
            grifos=len(zone.hydrants),
            simultaneos=zone.at_once,
            casos=solution.fire.tried[position],
            exhaustivo=zone.exhaustive,
        )
        for position, zone in enumerate(loads.zones)
    ]


def _exported_fire(layout: Layout, solution: SolvedCases, nodes: list[NodeRow]) -> list[str]:
    """The hydrants that the exported model opens: the worst of each system, all at once.

    Also gives each node its system, and its pressure in that fire.
    """
    loads = solution.loads
    pressures = solution.fire.pressures.round(4)
    held = {  # by a reducing valve, whichever hydrants are open
        layout.index[valve.hasta]
        for valve in layout.red.valvulas
        if abs(pressures[layout.index[valve.hasta]] - setting(valve, "incendio")) < 0.01
    }
    worst: list[int] = []
    for position, zone in enumerate(loads.zones):
        own = [at for at in zone.nodes if at < len(nodes)]
        lowest = min(own, key=lambda at: (nodes[at].sin_servicio or at in held, pressures[at]))
        worst += solution.fire.governing(lowest)
        for at in own:
            nodes[at].sistema = position
    if worst:
        state = solved(layout, with_fire(loads.day, worst, loads.hydrant_flow))
        for at, node in enumerate(nodes):
            node.presion_incendio_exportado_mca = shown(state.pressures[at])
    return [layout.names[at] for at in worst]
