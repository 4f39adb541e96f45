"""The solved network as rows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from sanidoc.inputs.models.water_elements import Link
from sanidoc.norms.pipes import PipeSize
from sanidoc.stages.network.town.cases import State
from sanidoc.stages.network.town.coverage import hydrant_distances, valved_ends
from sanidoc.stages.network.town.fire import Envelope
from sanidoc.stages.network.town.layout import Layout
from sanidoc.stages.network.town.model_text import TITLES, setting
from sanidoc.stages.network.town.sizing import Loads
from sanidoc.stages.sheet import Row, Sheet


@dataclass(frozen=True)
class Solution:
    loads: Loads
    static: State
    peak: State
    fire: Envelope


def shown(value: float) -> float | None:
    """Rounded to the solver's precision, whose noise would otherwise differ between machines."""
    return round(float(value), 4) if math.isfinite(value) else None


def _owners(layout: Layout) -> dict[str, Link]:
    """Each node goes with its largest new pipe, or else with whatever reaches it."""
    network = layout.red
    bores = [*layout.bores, *[0.0] * (len(network.bombas) + len(network.valvulas))]
    ranked = sorted(zip(network.links(), bores, strict=True), key=lambda pair: (pair[0].existente, -pair[1]))
    return {end: link for link, _ in reversed(ranked) for end in (link.desde, link.hasta)}


def node_rows(layout: Layout, solution: Solution) -> list[Row]:
    owners = _owners(layout)
    return [
        {
            **node.model_dump(include={"nudo", "x_m", "y_m", "cota_m", "sector", "arranques", "grifo"}),
            "ventosa": node.ventosa,
            "sin_servicio": node.sin_servicio,
            "parte": node.parte or owners[node.nudo].parte,
            "existente": owners[node.nudo].existente and not node.parte,
            "q_max_diario_l_s": solution.loads.day[at],
            "q_max_horario_l_s": solution.loads.peak[at],
            "presion_estatica_mca": shown(solution.static.pressures[at]),
            "presion_max_horario_mca": shown(solution.peak.pressures[at]),
            "presion_incendio_mca": shown(solution.fire.pressures[at]),
            "grifos_criticos": [layout.names[hydrant] for hydrant in solution.fire.governing(at)],
        }
        for at, node in enumerate(layout.red.nudos)
    ]


def source_rows(layout: Layout, solution: Solution) -> list[Row]:
    given = dict.fromkeys(layout.names, 0.0)
    for link, flow in zip(layout.red.links(), solution.peak.flows, strict=True):
        given[link.desde] += flow
        given[link.hasta] -= flow
    return [
        {
            **source.model_dump(include={"nudo", "x_m", "y_m", "tipo", "cota_m"}),
            "cota_estatica_m": source.cota_m + (source.nivel_max_m or 0.0),
            "cota_dinamica_m": source.cota_m + source.nivel_dinamico_m,
            "q_max_horario_l_s": shown(given[source.nudo]),
        }
        for source in layout.red.fuentes
    ]


def _link(link: Link) -> Row:
    return {
        "tramo": link.name,
        **link.model_dump(include={"desde", "hasta", "parte", "existente", "cerrado"}),
    }


def head_gain(layout: Layout, state: State, link: Link) -> float:
    start, end = layout.index[link.desde], layout.index[link.hasta]
    return float(state.pressures[end] + layout.ground[end] - state.pressures[start] - layout.ground[start])


def reach_rows(sheet: Sheet, layout: Layout, sizes: Sequence[PipeSize], solution: Solution) -> list[Row]:
    network, away, rows = layout.red, hydrant_distances(layout.red), []
    peak_speeds, fire_speeds = layout.speeds(solution.peak.flows), layout.speeds(solution.fire.flows)
    for at, (reach, size) in enumerate(zip(network.tramos, sizes, strict=True)):
        ends = [layout.index[reach.desde], layout.index[reach.hasta]]
        cover = network.recubrimiento_m if reach.recubrimiento_m is None else reach.recubrimiento_m
        burning = math.isfinite(solution.fire.pressures[ends[0]])
        rows.append(
            {
                **_link(reach),
                "largo_m": reach.largo_m,
                "material": size.material,
                "dn_mm": size.dn_mm,
                "d_interior_mm": size.d_interior_mm,
                "tubo": size,
                "dimensionado": reach.dn_mm is None,
                "rugosidad": layout.roughness[at],
                "recubrimiento_m": sheet.criterion("ap_recubrimiento_min_m", cover),
                "conduccion": reach.conduccion,
                "retencion": reach.retencion,
                "valvulas_en": valved_ends(reach),
                "edificacion": reach.edificacion or network.edificacion,
                "distancia_grifo_m": away.get(reach.name),
                "q_max_horario_l_s": shown(solution.peak.flows[at]),
                "v_max_horario_m_s": shown(peak_speeds[at]),
                "perdida_m": None if reach.cerrado else shown(abs(head_gain(layout, solution.peak, reach))),
                "q_incendio_l_s": shown(solution.fire.flows[at]) if burning else None,
                "v_incendio_m_s": shown(fire_speeds[at]) if burning else None,
                "presion_max_mca": shown(
                    max(*solution.static.pressures[ends], *solution.peak.pressures[ends])
                ),
            }
        )
    return rows


def pump_rows(layout: Layout, solution: Solution, running: Sequence[str]) -> list[Row]:
    return [
        {
            **_link(pump),
            "q_max_horario_l_s": shown(solution.peak.flows[at]),
            "altura_m": shown(head_gain(layout, solution.peak, pump)),
            "q_incendio_l_s": shown(solution.fire.flows[at]) if any(solution.fire.tried) else None,
            "presuriza": pump.name in running,
        }
        for at, pump in enumerate(layout.red.bombas, len(layout.red.tramos))
    ]


def valve_rows(layout: Layout, solution: Solution, year: int | None) -> list[Row]:
    """In a fire, the greatest flow and the least pressures of any set of hydrants."""
    network, rows = layout.red, []
    for at, valve in enumerate(network.valvulas, len(network.tramos) + len(network.bombas)):
        up, down = layout.index[valve.desde], layout.index[valve.hasta]
        row = _link(valve) | {"anio": year, "tipo": valve.tipo, "dn_mm": valve.dn_mm}
        row |= {"cota_m": layout.ground[down], "consigna_mca": valve.consigna_mca}
        states: tuple[State | Envelope, ...] = (solution.static, solution.peak, solution.fire)
        for case, state in zip(TITLES, states, strict=True):
            pressure = shown(state.pressures[up])
            row |= {
                f"consigna_{case}_mca": None if valve.consigna_mca is None else setting(valve, case),
                f"q_{case}_l_s": None if pressure is None else round(float(state.flows[at]), 2),
                f"arriba_{case}_mca": pressure,
                f"abajo_{case}_mca": shown(state.pressures[down]),
            }
        rows.append(row)
    return rows
