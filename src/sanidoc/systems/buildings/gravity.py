"""What a building's sewer and its storm drain share: their reaches, partly full flow and pipe works."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.formula import Formula
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY, open_channel
from sanidoc.hydraulics.trees import from_root
from sanidoc.norms.drains import drain_norm
from sanidoc.norms.fittings import nominal
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.buildings.gravity_inputs import Drain, Site
from sanidoc.systems.buildings.results import DrainReach, FlowState, GravityValues, InspectionChamber

CRITICAL_VELOCITY = Formula(
    "Velocidad crítica", "v_c = 6 * sqrt(g * R_h)", "RENISDA", 2,
    v_c=("velocidad crítica", "m/s"), g=("aceleración de gravedad", "m/s²"), R_h=("radio hidráulico", "m"),
)  # fmt: skip


class EndLevels(NamedTuple):
    """The levels at one end of a collector."""

    ground_m: float
    invert_m: float
    depth_m: float
    cover_m: float


@dataclass
class Leg:
    """A reach while it is designed."""

    reach: Drain
    size: PipeSize
    slope: float | None  # None in a stack
    checked_flow_l_s: float | None = None  # where the norm limits its velocity
    joins: bool = False  # it ends in the public sewer
    highest_m: float = math.inf  # the invert above which it would not drain the room `drains`
    drains: str = ""
    start_m: float = 0.0  # inverts
    end_m: float = 0.0
    head: EndLevels | None = None  # once a collector is laid
    tail: EndLevels | None = None
    from_chamber_m: float | None = None


@dataclass(frozen=True)
class Route:
    """From a node down its stacks and branches to the first collector, if there is one."""

    collector: Leg | None
    ground_m: float
    stack_m: float
    fall_m: float  # along the branches

    def keep_below(self, level_m: float, name: str) -> None:
        """The collector must drain this level."""
        if self.collector and level_m - self.fall_m < self.collector.highest_m:
            self.collector.highest_m = level_m - self.fall_m
            self.collector.drains = name


def route_to_collector(site: Site, legs: Mapping[str, Leg], node: str) -> Route:
    stack_m = fall_m = 0.0
    while node in legs and legs[node].reach.tipo != "colector":
        leg = legs[node]
        fall_m += (leg.slope or 0.0) * leg.reach.largo_m
        stack_m += leg.reach.largo_m if leg.slope is None else 0.0
        node = leg.reach.hasta
    collector = legs.get(node)
    stated = collector.reach.terreno_m if collector else site.descarga.terreno_m
    return Route(collector, site.cota_terreno_m if stated is None else stated, stack_m, fall_m)


def upstream_first(site: Site, reaches: Sequence[Drain]) -> list[str]:
    """Each reach's upstream node, before that of the reach that it drains into."""
    return from_root({reach.desde: reach.hasta for reach in reaches}, site.descarga.nudo)[::-1]


def nominal_of(sheet: Sheet, size: PipeSize) -> float:
    return nominal(size.d_interior_mm, drain_norm(sheet.country).nominales)


def no_shrinking(sheet: Sheet, size: PipeSize, upstream_mm: float) -> Iterator[Check]:
    if upstream_mm:
        yield Check(
            rule="diametro_no_disminuye",
            description="Diámetro frente al de aguas arriba",
            value=nominal_of(sheet, size),
            at_least=upstream_mm,
            unit="mm",
            source=drain_norm(sheet.country).fuente,
            decimals=0,
            note="Aumente el diámetro.",
        )


def stated_below(
    sheet: Sheet, reaches: Mapping[str, Drain], sizes: Mapping[str, list[PipeSize]]
) -> dict[str, float]:
    """The least nominal diameter stated from each node down. `reaches` is by upstream node, upstream first."""
    least: dict[str, float] = {}
    for node, reach in reversed(list(reaches.items())):
        own = [nominal_of(sheet, size) for size in sizes[node] if size.dn_mm == reach.dn_mm]
        least[node] = min([least.get(reach.hasta, math.inf), *own])
    return least


def candidates(sheet: Sheet, reach: Drain, sizes: list[PipeSize], ceiling_mm: float) -> list[PipeSize]:
    """The stated size; or else those that would not make a stated one below them a narrowing."""
    if reach.dn_mm:
        return [size for size in sizes if size.dn_mm == reach.dn_mm]
    return [size for size in sizes if nominal_of(sheet, size) <= ceiling_mm] or sizes


def steepest_rule(leg: Leg) -> str:
    return "union_pendiente_max_pct" if leg.joins else "desague_pendiente_max_pct"


def flow_state(sheet: Sheet, size: PipeSize, slope: float | None, flow_l_s: float | None) -> FlowState:
    """Manning's uniform flow, full and at the design flow."""
    state = FlowState(q_diseno_l_s=flow_l_s)
    if slope is None:
        return state
    state.manning_n = n = sheet.criterion("desague_manning_n")
    full = open_channel.at_depth(1, size.d_interior_mm, slope, n)
    state.q_lleno_l_s = full.q_l_s
    state.v_lleno_m_s = full.v_m_s
    if flow_l_s and (normal := open_channel.normal_flow(flow_l_s, size.d_interior_mm, slope, n)):
        state.h_d = normal.h_d
        state.v_m_s = normal.v_m_s
        state.radio_hidraulico_m = normal.radio_hidraulico_m
        state.tension_pa = normal.tension_pa
        state.v_critica_m_s = CRITICAL_VELOCITY(g=GRAVITY, R_h=normal.radio_hidraulico_m)
    return state


def flow_rules(sheet: Sheet, state: FlowState) -> Iterator[Check]:
    yield Check(
        rule="capacidad_seccion_llena",
        description="Caudal frente a la capacidad a sección llena",
        value=state.q_diseno_l_s or 0.0,
        at_most=state.q_lleno_l_s,
        unit="L/s",
        source="Manning",
        note="Aumente el diámetro o la pendiente.",
    )
    if state.v_m_s:
        yield sheet.limit("desague_v_max_m_s", state.v_m_s, "Disminuya la pendiente.")
    if state.v_m_s and drain_norm(sheet.country).velocidad_critica:
        yield Check(
            rule="velocidad_critica",
            description="Velocidad frente a la crítica",
            value=state.v_m_s,
            at_most=state.v_critica_m_s,
            unit="m/s",
            source="RENISDA",
            note="Disminuya la pendiente.",
        )


class Levelled(NamedTuple):
    """What laying the collectors gives, besides each one's levels."""

    chambers: list[InspectionChamber]
    outfall_m: float | None  # the stated invert
    arrival_depth_m: float | None


def build_reach(sheet: Sheet, leg: Leg, flow: FlowState, partida: str) -> DrainReach:
    """Checks its steepness, lists its works, and gives its row."""
    reach, head, tail = leg.reach, leg.head, leg.tail
    if leg.slope:
        sheet.check(steepest_rule(leg), reach.name, 100 * leg.slope, "Disponga una caída en la cámara.")
    covers = (head.cover_m, tail.cover_m) if head and tail else ()
    lay(sheet, partida, reach.name, leg.size, reach.largo_m * math.hypot(1, leg.slope or 0), *covers)
    if leg.joins:
        sheet.works.append(Item("empalme_domiciliario", reach.name))
    return DrainReach(
        tramo=reach.name,
        desde=reach.desde,
        hasta=reach.hasta,
        tipo=reach.tipo,
        union=leg.joins,
        largo_m=reach.largo_m,
        material=leg.size.material,
        dn_mm=leg.size.dn_mm,
        d_interior_mm=leg.size.d_interior_mm,
        pendiente=leg.slope,
        pendiente_pct=leg.slope and 100 * leg.slope,
        flow=flow,
        terreno_inicial_m=head.ground_m if head else None,
        terreno_final_m=tail.ground_m if tail else None,
        radier_inicial_m=head.invert_m if head else None,
        radier_final_m=tail.invert_m if tail else None,
        profundidad_inicial_m=head.depth_m if head else None,
        profundidad_final_m=tail.depth_m if tail else None,
        recubrimiento_inicial_m=head.cover_m if head else None,
        recubrimiento_final_m=tail.cover_m if tail else None,
        desde_camara_m=leg.from_chamber_m,
    )


def network_values(sheet: Sheet, rows: list[DrainReach], levelled: Levelled, public: bool) -> GravityValues:
    """Also works the most loaded collector as an example."""
    flowing = (row for row in rows if row.flow.h_d)
    example = max(flowing, key=lambda row: (row.flow.q_diseno_l_s, row.flow.h_d), default=None)
    if example:
        _trace_flow(sheet, example)
    return GravityValues(
        descarga_publica=public,
        radier_descarga_m=levelled.outfall_m,
        profundidad_llegada_m=levelled.arrival_depth_m,
        verifica_v_critica=drain_norm(sheet.country).velocidad_critica,
        largo_total_m=sum(row.largo_m for row in rows),
        tramo_ejemplo=example.tramo if example else None,
    )


def lay(
    sheet: Sheet, partida: str, name: str, size: PipeSize, length_m: float, *covers: float | None
) -> None:
    start, end = covers or (None, None)
    sheet.works += [Pipe(partida, name, size, length_m, start, end), Item("prueba_desague", name, length_m)]


def _trace_flow(sheet: Sheet, row: DrainReach) -> None:
    bore, slope = row.d_interior_mm, row.pendiente
    assert slope and row.flow.h_d and row.flow.manning_n
    theta = sheet.solve("ejemplo_theta", open_channel.CENTRAL_ANGLE, h=row.flow.h_d * bore, D=bore)
    area = sheet.solve("ejemplo_area", open_channel.WETTED_AREA, D=bore, theta=theta)
    radius = sheet.solve("ejemplo_radio", open_channel.HYDRAULIC_RADIUS, D=bore, theta=theta)
    sheet.solve("ejemplo_caudal", open_channel.MANNING, A=area, R_h=radius, i=slope, n=row.flow.manning_n)
    sheet.solve(
        "ejemplo_tension", open_channel.TRACTIVE_STRESS, rho=WATER_DENSITY, g=GRAVITY, R_h=radius, i=slope
    )
    sheet.solve("ejemplo_v_critica", CRITICAL_VELOCITY, g=GRAVITY, R_h=radius)
