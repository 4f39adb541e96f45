"""The solved network as rows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics.epanet_solver import Vector
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.town_water.inputs.elements import ControlValve, WaterLink, WaterReach
from sanidoc.systems.town_water.network.cases import State, emitted, gravity_arcs
from sanidoc.systems.town_water.network.coverage import hydrant_distances, valved_ends
from sanidoc.systems.town_water.network.fire import Envelope
from sanidoc.systems.town_water.network.layout import Layout, ServicePhase
from sanidoc.systems.town_water.network.machines import curve_points, pump_zones, shut_off_heads
from sanidoc.systems.town_water.network.model_text import CaseName, setting
from sanidoc.systems.town_water.network.pipe_class import rating_mca, surge_mca
from sanidoc.systems.town_water.network.regulation import needs_controller, regulation
from sanidoc.systems.town_water.network.situations import Loads
from sanidoc.systems.town_water.results.network import (
    ControlValveRow,
    LargestPipe,
    LinkRow,
    NetworkPumpRow,
    NodeRow,
    SourceRow,
    TownNetworkTables,
    WaterReachRow,
)

_SOLVER_NOISE_MCA = 0.02
_SOLVER_NOISE_L_S = 0.05


@dataclass(frozen=True)
class SolvedCases:
    loads: Loads
    static: State
    peak: State
    fire: Envelope
    fillings: Sequence[State] = ()  # the first has every supply running and every tank open

    def running(self) -> list[State]:
        return [self.peak, *self.fillings]

    def states(self) -> list[State]:
        return [self.static, *self.running()]

    def highest_pressures(self) -> Vector:
        return np.asarray(np.max([self.fire.highest, *(state.pressures for state in self.states())], axis=0))

    def filling_flows(self) -> Vector:
        """The greatest of each link while tanks fill, where that is more than at the peak hour; otherwise 0."""
        flows = np.max([np.abs(state.flows) for state in self.running()], axis=0)
        return np.where(flows > np.abs(self.peak.flows) + _SOLVER_NOISE_L_S, flows, 0.0)

    def highest_flow(self, link: int) -> float:
        return float(max(self.fire.flows[link], *(abs(state.flows[link]) for state in self.states())))


def rounded(value: float) -> float:
    """To the solver's precision, whose noise would otherwise differ between machines."""
    return round(float(value), 4)


def shown(value: float) -> float | None:
    """None for a case that was not solved."""
    return rounded(value) if math.isfinite(value) else None


def is_later(part: str | None, other: str | None, phases: Sequence[ServicePhase]) -> bool:
    """Whether the `other` part is at some time in service without this one."""
    return any(part in phase.partes_ausentes and other not in phase.partes_ausentes for phase in phases)


def _owners(layout: Layout, phases: Sequence[ServicePhase]) -> dict[str, WaterLink]:
    """Each node goes with its largest new pipe of the first stage to reach it, or else with whatever does."""
    network = layout.red
    bores = [*layout.bores, *[0.0] * (len(network.bombas) + len(network.valvulas))]

    def rank(link: WaterLink, bore: float) -> tuple[bool, int, float]:
        return link.existente, sum(link.parte in phase.partes_ausentes for phase in phases), -bore

    ranked = sorted(zip(network.links(), bores, strict=True), key=lambda pair: rank(*pair))
    return {end: link for link, _ in reversed(ranked) for end in (link.desde, link.hasta)}


def node_rows(layout: Layout, solution: SolvedCases, phases: Sequence[ServicePhase]) -> list[NodeRow]:
    owners = _owners(layout, phases)
    highest = solution.highest_pressures()
    leaks = emitted(layout, solution.peak)
    filling = np.max([state.pressures for state in solution.fillings], axis=0) if solution.fillings else None
    return [
        NodeRow(
            nudo=node.nudo,
            x_m=node.x_m,
            y_m=node.y_m,
            cota_m=node.cota_m,
            sector=node.sector,
            arranques=node.arranques,
            grifo=node.grifo,
            ventosa=node.ventosa,
            sin_servicio=node.sin_servicio,
            parte=node.parte or owners[node.nudo].parte,
            parte_union=owners[node.nudo].parte
            if is_later(node.parte, owners[node.nudo].parte, phases)
            else None,
            aporte_l_s=-node.demanda_l_s if node.demanda_l_s < 0 else None,
            presion_llenado_mca=None if filling is None else rounded(filling[at]),
            existente=node.stands(owners[node.nudo].existente),
            union_existente=owners[node.nudo].existente,
            q_max_diario_l_s=solution.loads.day[at],
            q_max_horario_l_s=solution.loads.peak[at],
            presion_estatica_mca=rounded(solution.static.pressures[at]),
            presion_max_horario_mca=rounded(solution.peak.pressures[at]),
            presion_incendio_mca=shown(solution.fire.pressures[at]),
            presion_max_mca=rounded(highest[at]),
            q_emisor_l_s=rounded(leaks[at]),
            grifos_criticos=[layout.names[hydrant] for hydrant in solution.fire.governing(at)],
        )
        for at, node in enumerate(layout.red.nudos)
    ]


def source_rows(layout: Layout, solution: SolvedCases) -> list[SourceRow]:
    given = dict.fromkeys(layout.names, 0.0)
    for link, flow in zip(layout.red.links(), solution.peak.flows, strict=True):
        given[link.desde] += flow
        given[link.hasta] -= flow
    heads = dict(zip(layout.names, solution.static.pressures + layout.ground, strict=True))
    arriving = dict(heads)
    for start, end in gravity_arcs(layout.red):
        arriving[end] = max(arriving[end], heads[start])
    for name, head in shut_off_heads(layout, solution.static).items():
        arriving[name] = max(arriving[name], head)
    zones = pump_zones(layout.red)
    blind = [pump.name for pump in layout.red.bombas if pump.potencia_kw and pump.name in zones]
    return [
        SourceRow(
            nudo=source.nudo,
            x_m=source.x_m,
            y_m=source.y_m,
            tipo=source.tipo,
            cota_m=source.cota_m,
            cota_estatica_m=source.cota_m + (source.nivel_max_m or 0.0),
            cota_dinamica_m=source.cota_m + source.nivel_dinamico_m,
            q_max_horario_l_s=rounded(given[source.nudo]),
            presion_llegada_mca=rounded(arriving[source.nudo] - source.cota_m),
            bombas_sin_curva=[name for name in blind if source.nudo in zones[name]] or None,
        )
        for source in layout.red.fuentes
    ]


def add_extreme_flows(tables: TownNetworkTables, layout: Layout, solutions: Sequence[SolvedCases]) -> None:
    """The most that each source gives and takes, and each pump and valve carries, in any case of any stage."""
    running = [state for solution in solutions for state in solution.running()]
    fires = [solution.fire.delivered for solution in solutions]
    given = np.max([*fires, *(layout.delivered(state.flows) for state in running)], axis=0)
    taken = np.max([layout.delivered(-state.flows) for state in running], axis=0)
    for at, row in enumerate(tables.fuentes):
        row.q_salida_l_s = round(float(given[at]), 2)
        row.q_llegada_l_s = round(float(taken[at]), 2)
    machines: list[NetworkPumpRow | ControlValveRow] = [*tables.bombas, *tables.valvulas]
    for at, machine in enumerate(machines, len(layout.red.tramos)):
        machine.q_mayor_l_s = round(max(solution.highest_flow(at) for solution in solutions), 2)


def pipe_pressure(layout: Layout, reach: WaterReach, pressures: Vector) -> float:
    """The highest along it. A shut pipe carries the head of the end that is open to it down to the other's level.

    Where it is not known at which end it shuts, as with a check valve, the worse is taken.
    """
    start, end = layout.index[reach.desde], layout.index[reach.hasta]
    feeding = [end] if reach.retencion else []
    if reach.cerrado:
        feeding = {"desde": [end], "hasta": [start]}.get(reach.valvula or "", [start, end])
    lowest = min(layout.ground[start], layout.ground[end])
    held = (pressures[at] + layout.ground[at] - lowest for at in feeding)
    return float(max(pressures[start], pressures[end], *held))


def add_working_pressures(
    reaches: Sequence[WaterReachRow], layout: Layout, solution: SolvedCases, dry: frozenset[str]
) -> None:
    """An earlier stage may load a pipe more than the finished network does."""
    highest = solution.highest_pressures()
    for row, reach in zip(reaches, layout.red.tramos, strict=True):
        if dry.isdisjoint((row.desde, row.hasta)):
            pressure = rounded(pipe_pressure(layout, reach, highest))
            if pressure > row.presion_max_mca + _SOLVER_NOISE_MCA:
                row.presion_max_mca = pressure


def add_transients(
    sheet: Sheet, reaches: Sequence[WaterReachRow], layout: Layout, solutions: Sequence[SolvedCases]
) -> None:
    """Each reach's flow stopped at once, in any stage's peak hour or while filling; or a pump at its shut-off head."""
    shut_off = shut_off_heads(layout, solutions[0].static)
    sources = {source.nudo for source in layout.red.fuentes}
    running = [(state, layout.speeds(state.flows)) for solution in solutions for state in solution.running()]
    for at, row in enumerate(reaches):
        if per_m_s := surge_mca(sheet.country, row.tubo, 1.0):
            ends = [layout.index[row.desde], layout.index[row.hasta]]
            lowest = layout.ground[ends].min()
            inside = [name for name in (row.desde, row.hasta) if name in shut_off and name not in sources]
            peaks = [row.presion_transiente_mca or 0.0, *(shut_off[name] - lowest for name in inside)]
            peaks += [
                state.pressures[ends].max() + per_m_s * speeds[at]
                for state, speeds in running
                if speeds[at] > 0
            ]
            row.presion_transiente_mca = round(float(max([row.presion_max_mca, *peaks])), 2)


def _link(link: WaterLink) -> LinkRow:
    return LinkRow(
        tramo=link.name,
        desde=link.desde,
        hasta=link.hasta,
        cerrado=link.cerrado,
        existente=link.existente,
        parte=link.parte,
    )


def head_gain(layout: Layout, state: State, link: WaterLink) -> float:
    start, end = layout.index[link.desde], layout.index[link.hasta]
    return float(state.pressures[end] + layout.ground[end] - state.pressures[start] - layout.ground[start])


def pump_gains(layout: Layout, state: State) -> dict[str, float]:
    return {pump.name: round(head_gain(layout, state, pump), 4) for pump in layout.red.bombas}


def greatest_lifts(layout: Layout, solution: SolvedCases) -> dict[str, float]:
    """By running pump: at the peak hour, or against a tank that is about to be full."""
    gains = [pump_gains(layout, state) for state in (solution.peak, *solution.fillings[:1])]
    return {
        pump.name: max(gain[pump.name] for gain in gains) for pump in layout.red.bombas if not pump.cerrado
    }


def _at_shut_inlet(layout: Layout, static: State, ends: Sequence[int]) -> float:
    """A pipe that ends in a source holds there, against its shut valve, the head of its other end."""
    head = max(static.pressures[end] + layout.ground[end] for end in ends)
    floors = [layout.ground[end] for end in ends if end >= len(layout.red.nudos)]
    return float(head - min(floors)) if floors else -math.inf


def reach_rows(
    sheet: Sheet, layout: Layout, sizes: Sequence[PipeSize], solution: SolvedCases
) -> list[WaterReachRow]:
    network = layout.red
    away = hydrant_distances(network)
    rows = []
    peak_speeds = layout.speeds(solution.peak.flows)
    fire_speeds = layout.speeds(solution.fire.flows)
    highest = solution.highest_pressures()
    vertices: dict[str, list[tuple[float, float]]] = {}
    for vertex in network.vertices:
        vertices.setdefault(vertex.tramo, []).append((vertex.x_m, vertex.y_m))
    for at, (reach, size) in enumerate(zip(network.tramos, sizes, strict=True)):
        ends = [layout.index[reach.desde], layout.index[reach.hasta]]
        cover = network.recubrimiento_m if reach.recubrimiento_m is None else reach.recubrimiento_m
        burning = math.isfinite(solution.fire.pressures[ends[0]])
        rows.append(
            WaterReachRow(
                **vars(_link(reach)),
                largo_m=reach.largo_m,
                material=size.material,
                dn_mm=size.dn_mm,
                d_interior_mm=size.d_interior_mm,
                tubo=size,
                dimensionado=reach.dn_mm is None,
                rugosidad=layout.roughness[at],
                recubrimiento_m=sheet.criterion("ap_recubrimiento_min_m", cover),
                conduccion=reach.conduccion,
                retencion=reach.retencion,
                valvulas_en=valved_ends(reach),
                edificacion=reach.edificacion or network.edificacion,
                distancia_grifo_m=away.get(reach.name),
                q_max_horario_l_s=rounded(solution.peak.flows[at]),
                v_max_horario_m_s=rounded(peak_speeds[at]),
                perdida_m=None if reach.cerrado else shown(abs(head_gain(layout, solution.peak, reach))),
                q_incendio_l_s=shown(solution.fire.flows[at]) if burning else None,
                v_incendio_m_s=shown(fire_speeds[at]) if burning else None,
                presion_max_mca=rounded(
                    max(pipe_pressure(layout, reach, highest), _at_shut_inlet(layout, solution.static, ends))
                ),
                presion_nominal_mca=rating_mca(sheet.country, size),
                vertices=vertices.get(reach.name, []),
            )
        )
    return rows


def pump_rows(layout: Layout, solution: SolvedCases, running: Sequence[str]) -> list[NetworkPumpRow]:
    return [
        NetworkPumpRow(
            **vars(_link(pump)),
            q_max_horario_l_s=rounded(solution.peak.flows[at]),
            altura_m=rounded(head_gain(layout, solution.peak, pump)),
            q_incendio_l_s=shown(solution.fire.flows[at]) if any(solution.fire.tried) else None,
            presuriza=pump.name in running,
            curva=pump.curva,
            potencia_hidraulica_kw=pump.potencia_kw and pump.potencia_kw * pump.velocidad**3,
            puntos=curve_points(layout.red, pump),
        )
        for at, pump in enumerate(layout.red.bombas, len(layout.red.tramos))
    ]


class _ValveState(NamedTuple):
    setting: float | None
    flow: float | None
    upstream: float | None
    downstream: float | None


def valve_rows(layout: Layout, solution: SolvedCases, year: int | None) -> list[ControlValveRow]:
    """In a fire, the greatest flow and the least pressures of any set of hydrants."""
    network = layout.red

    def in_case(at: int, valve: ControlValve, case: CaseName, state: State | Envelope) -> _ValveState:
        upstream = shown(state.pressures[layout.index[valve.desde]])
        return _ValveState(
            setting=None if valve.consigna_mca is None else setting(valve, case),
            flow=None if upstream is None else round(float(state.flows[at]), 2),
            upstream=upstream,
            downstream=shown(state.pressures[layout.index[valve.hasta]]),
        )

    rows = []
    for at, valve in enumerate(network.valvulas, len(network.tramos) + len(network.bombas)):
        static = in_case(at, valve, "estatico", solution.static)
        peak = in_case(at, valve, "max_horario", solution.peak)
        fire = in_case(at, valve, "incendio", solution.fire)
        row = ControlValveRow(
            **vars(_link(valve)),
            anio=year,
            tipo=valve.tipo,
            dn_mm=valve.dn_mm,
            cota_m=layout.ground[layout.index[valve.hasta]],
            regulacion=regulation(network, valve),
            con_controlador=needs_controller(valve),
            consigna_mca=valve.consigna_mca,
            consigna_estatico_mca=static.setting,
            q_estatico_l_s=static.flow,
            arriba_estatico_mca=static.upstream,
            abajo_estatico_mca=static.downstream,
            consigna_max_horario_mca=peak.setting,
            q_max_horario_l_s=peak.flow,
            arriba_max_horario_mca=peak.upstream,
            abajo_max_horario_mca=peak.downstream,
            consigna_incendio_mca=fire.setting,
            q_incendio_l_s=fire.flow,
            arriba_incendio_mca=fire.upstream,
            abajo_incendio_mca=fire.downstream,
        )
        rows.append(row)
    return rows


def add_joints(tables: TownNetworkTables) -> None:
    """Gives each node how many links meet there, and the size, cover and class of its largest pipe."""
    nodes = {row.nudo: row for row in tables.nudos}
    for link in (*tables.tramos, *tables.bombas, *tables.valvulas):
        for node in (nodes[end] for end in (link.desde, link.hasta) if end in nodes):
            node.ramales += 1
            if isinstance(link, WaterReachRow) and link.dn_mm > node.dn_mm:
                node.dn_mm = link.dn_mm
                node.recubrimiento_m = link.recubrimiento_m
                node.tuberia_mayor = LargestPipe(
                    presion_nominal_mca=link.presion_nominal_mca, d_exterior_mm=link.tubo.d_exterior_mm
                )
