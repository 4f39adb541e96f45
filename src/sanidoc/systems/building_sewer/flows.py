"""The flow of each reach of a building's sewer: Hunter's for its units, and what the engineer states, carried on."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.systems.building_sewer.network_inputs import SewerReach
from sanidoc.systems.building_sewer.rooms import DrainLoad
from sanidoc.systems.building_sewer.stacks import hunter_flow
from sanidoc.systems.buildings.probable_flow import HUNTER_MOST_UNITS, hunter_curve


@dataclass(frozen=True)
class ReachFlow:
    units: float
    flow_l_s: float | None  # None where only the units size the pipe
    stated: bool  # it carries a flow that the units do not account for
    besides_l_s: float  # how much that is


class Poured(NamedTuple):
    """Fixtures that the water supply says run at once, and the largest flow of a single one."""

    flow_l_s: float = 0.0
    units: float = 0.0
    single_l_s: float = 0.0

    def plus(self, other: "Poured") -> "Poured":
        return Poured(
            self.flow_l_s + other.flow_l_s, self.units + other.units, max(self.single_l_s, other.single_l_s)
        )


def _probable(sheet: Sheet, units: float, valves: bool, original: bool) -> float:
    if original:
        return hunter_flow(sheet.country, units, valves)
    within = min(units, HUNTER_MOST_UNITS)
    curve = hunter_curve(within, valves) if units > 0 else None
    return curve(U=within) if curve else 0.0


def checks_by_hunter(sheet: Sheet) -> bool:
    """Whether the norm checks the flow of Hunter's curve, or sizes by units alone."""
    return sheet.applies("desague_tension_pa")


def reach_flows(
    sheet: Sheet,
    reaches: Mapping[str, SewerReach],
    loads: Mapping[str, DrainLoad],
    poured: Mapping[str, Poured],
    reduced: bool,
    pumped: Mapping[str, float],
    original: bool,
) -> dict[str, ReachFlow]:
    """`reaches` is by upstream node, upstream first. With `reduced`, collectors count one fixture of each bathroom.

    What a stated flow has over Hunter's is added to every reach below it, and no reach carries less than one above,
    nor less than the water supply states that it pours, in `poured`, into it and the reaches above, together
    with the probable flow of their other fixtures. What is `pumped` into a node is added whole.
    With `original`, Hunter's own curve is read instead of RENISDA's fit.
    """
    extra: dict[str, float] = defaultdict(float, pumped)
    arriving: dict[str, float] = defaultdict(float, pumped)
    supplied = defaultdict(Poured, poured)
    flows, beyond = {}, []
    for node, reach in reaches.items():
        load, buried = loads[node], reach.tipo == "colector"
        units = load.reduced_units if buried and reduced else load.units
        probable = _probable(sheet, units, load.valves, original)
        running = supplied[node]
        at_once = running.flow_l_s and running.flow_l_s + _probable(
            sheet, units - running.units, load.valves, original
        )
        arriving[node] = max(arriving[node], running.flow_l_s)
        supplied[reach.hasta] = supplied[reach.hasta].plus(running)
        flow = max(probable + extra[node], arriving[node], at_once)
        if reach.caudal_l_s:
            flow = _adopted(sheet, reach, reach.caudal_l_s, flow, arriving[node])
        stated = bool(reach.caudal_l_s or extra[node] or at_once > probable)
        if stated:
            extra[reach.hasta] += max(0.0, flow - probable)
        if running.single_l_s > flow:  # one fixture's flow holds each reach below it, and is added to nothing
            flow = running.single_l_s
            stated = True
        elif stated or buried:
            arriving[reach.hasta] = max(arriving[reach.hasta], flow)
        unknown = units > HUNTER_MOST_UNITS and not reach.caudal_l_s
        if unknown and buried:
            beyond.append(reach.name)
        shown = stated or buried
        flows[node] = ReachFlow(
            units, flow if shown and flow else None, stated, max(0.0, flow - probable) if stated else 0.0
        )
    if beyond and checks_by_hunter(sheet):
        sheet.not_checked(
            "caudal_fuera_de_curva",
            what=f"el escurrimiento de {listing(beyond, limit=6)} con todo su caudal",
            because=f"la curva de Hunter llega a {HUNTER_MOST_UNITS} unidades, y no se indicó el caudal de diseño",
        )
    return flows


def _adopted(sheet: Sheet, reach: SewerReach, stated: float, computed: float, arriving: float) -> float:
    if stated < arriving - 1e-9:
        sheet.warn(
            "caudal_menor_que_el_recibido",
            f"El tramo {reach.name} declara {number(stated)} L/s y recibe {number(arriving, 2)} L/s; "
            "se calculó con lo que recibe.",
        )
    elif stated < 0.95 * computed:
        sheet.warn(
            "caudal_menor_que_el_calculado",
            f"El tramo {reach.name} {'se calculó con' if reach.tipo == 'colector' else 'declara'} los "
            f"{number(stated)} L/s indicados, aunque sus descargas dan {number(computed, 2)} L/s.",
        )
    return max(stated, arriving)
