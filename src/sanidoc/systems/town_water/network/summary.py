"""The figures that sum up a network, or one part of it."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.hydraulics.town_friction import EPANET_FRICTION, friction_terms
from sanidoc.systems.town_water.results.network import (
    FrictionExample,
    NetworkSummary,
    PipeLength,
    TownNetworkTables,
    WaterReachRow,
)


class _Extreme(NamedTuple):
    element: str | None
    value: float | None


def _extreme(pick: Callable[..., str], values: Mapping[str, float | None]) -> _Extreme:
    known = {name: value for name, value in values.items() if value is not None}
    element = pick(known, key=known.get) if known else None
    return _Extreme(element, None if element is None else known[element])


def pipe_lengths(reaches: Sequence[WaterReachRow]) -> list[PipeLength]:
    lengths: dict[tuple[bool, str, float, float], float] = {}
    for row in reaches:
        pipe = (row.existente, row.material, row.dn_mm, row.d_interior_mm)
        lengths[pipe] = lengths.get(pipe, 0.0) + row.largo_m
    return [
        PipeLength(existente=existing, material=material, dn_mm=dn, d_interior_mm=bore, largo_m=length)
        for (existing, material, dn, bore), length in sorted(lengths.items())
    ]


def summary_of(tables: TownNetworkTables) -> NetworkSummary:
    reaches = tables.tramos
    own = [row for row in tables.nudos if row.is_own]
    new = [row for row in own if not row.existente]
    served = [row for row in tables.nudos if not row.sin_servicio]
    static = _extreme(max, {row.nudo: row.presion_estatica_mca for row in served})
    peak = _extreme(min, {row.nudo: row.presion_max_horario_mca for row in served})
    fire = _extreme(min, {row.nudo: row.presion_incendio_mca for row in served})
    speed = _extreme(max, {row.tramo: row.v_max_horario_m_s for row in reaches})
    return NetworkSummary(
        largo_total_m=sum(row.largo_m for row in reaches),
        largo_nuevo_m=sum(row.largo_m for row in reaches if not row.existente),
        grifos=sum(row.grifo for row in own),
        arranques=sum(row.arranques for row in own),
        ventosas=sum(row.ventosa for row in own),
        valvulas_corta=sum(len(row.valvulas_en) for row in reaches),
        grifos_nuevos=sum(row.grifo for row in new),
        arranques_nuevos=sum(row.arranques for row in new),
        ventosas_nuevas=sum(row.ventosa for row in new),
        valvulas_corta_nuevas=sum(len(row.valvulas_en) for row in reaches if not row.existente),
        presion_estatica_mca=static.value,
        critico_estatica=static.element,
        presion_max_horario_mca=peak.value,
        critico_max_horario=peak.element,
        presion_incendio_mca=fire.value,
        critico_incendio=fire.element,
        v_max_horario_m_s=speed.value,
        critico_velocidad=speed.element,
    )


def friction_example(
    sheet: Sheet, reaches: Sequence[WaterReachRow], friction: str, viscosity: float
) -> FrictionExample | None:
    """The reach that loses most, worked by hand as a check on the solver."""
    flowing = [row for row in reaches if abs(row.q_max_horario_l_s) > 0.01]
    if not flowing:
        return None
    reach = max(flowing, key=lambda row: row.perdida_m or 0.0)
    flow = abs(reach.q_max_horario_l_s)
    bore = reach.d_interior_mm
    speed = sheet.solve("ejemplo_v_m_s", MAIN_VELOCITY, Q=flow, D=bore)
    if terms := friction_terms(friction, flow, bore, reach.rugosidad, viscosity):
        sheet.solve("ejemplo_perdida_m", EPANET_FRICTION[friction], L=reach.largo_m, Q=flow, D=bore, **terms)
    return FrictionExample(
        tramo_ejemplo=reach.tramo, perdida_ejemplo_m=reach.perdida_m or 0.0, ejemplo_v_m_s=speed
    )
