"""What a station must lift, and what it hands on. Nothing here depends on its pumps' curve or its force main."""

from collections.abc import Sequence
from dataclasses import replace

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import number
from sanidoc.reading.model import Model
from sanidoc.systems.station.inputs import YearFlow
from sanidoc.systems.station.results.demand import (
    FilledTank,
    StationDemandResult,
    StationDemandTables,
    StationDemandValues,
    StationMoment,
    StationSource,
)
from sanidoc.systems.town_tank.results import TownTankResult
from sanidoc.systems.towns.inflows import HandedFlow, Handover, SewageLoad, UpstreamFlow
from sanidoc.systems.towns.seasons import MomentFlow, When, moment, moments, value_at, warn_of_short_horizon

_SAME_FLOW = 0.01  # two flows agree within this share


class InflowInputs(Model):
    planta: str
    caudal_diseno_l_s: float | None
    caudal_medio_l_s: float | None
    caudales: list[YearFlow]
    aportes: list[UpstreamFlow]
    posteriores: list[UpstreamFlow] = []  # what joins them, here or upstream, in later stages
    llena_estanque: bool = False  # its one «inflow» is then what that tank asks for
    variador: bool = False


def run(inputs: InflowInputs, sheet: Sheet) -> StationDemandResult:
    stated = inputs.caudales
    tank = None
    sources: list[Sequence[MomentFlow]]
    if inputs.llena_estanque:
        filled = sheet.upstream.of(inputs.aportes[0].resultado, TownTankResult)
        floor = filled.valores.cota_radier_m
        tank = FilledTank(
            cota_estanque_m=filled.valores.cota_agua_m,
            terreno_estanque_m=None if floor is None else floor + filled.valores.enterrado_m,
        )
        sources = [filled.tablas.entrega]
    else:
        sources = [sheet.upstream.of(inflow.resultado, Handover).tablas.entrega for inflow in inputs.aportes]
    whens = moments([*stated, *(row for rows in sources for row in rows)])
    for name, source in dict(zip((row.subproyecto for row in inputs.aportes), sources, strict=True)).items():
        warn_of_short_horizon(sheet, name, source, whens)
    if stated:
        warn_of_short_horizon(sheet, inputs.planta, stated, whens)
    rows = [_moment(when, stated, sources) for when in whens]
    arriving = max(row.q_llegada_l_s or 0.0 for row in rows) if sources else None
    declared = inputs.caudal_diseno_l_s or max((row.q_max_l_s for row in stated), default=None)
    design = max(declared or 0.0, arriving or 0.0)
    mean = max(inputs.caudal_medio_l_s or 0.0, *(row.q_medio_l_s for row in rows))
    if design <= 0 or mean <= 0:
        raise DesignError(
            f"A {inputs.planta} no llega caudal. Indique «caudal_diseno_l_s», o cargue la red que la alimenta."
        )
    if not sources and not stated:
        rows = [replace(rows[0], q_max_l_s=design, q_medio_l_s=mean)]
    if declared is not None and arriving is not None:
        sheet.record(
            inputs.planta,
            Check(
                rule="planta_caudal_declarado",
                description="Caudal de diseño declarado, frente al que llega",
                value=declared,
                at_least=arriving,
                unit="L/s",
                source="NCh 2472",
                note="La planta se calculó con el que llega: corrija el declarado.",
            ),
        )
    if sources:
        _compare_the_mean(inputs, sheet, rows, design)
    peaks = [
        StationSource(
            subproyecto=inflow.subproyecto,
            descarga=inflow.descarga,
            q_max_l_s=max(row.q_max_l_s for row in source),
            q_medio_l_s=max(row.q_medio_l_s for row in source),
        )
        for inflow, source in zip(inputs.aportes, sources, strict=True)
    ]
    # Only a drive follows each year's flow. Without one, the pumps give the design flow from the first day.
    follows = inputs.variador and not inputs.caudal_diseno_l_s
    handed = [_handed(row, row.q_max_l_s if follows else design) for row in rows]
    return StationDemandResult(
        valores=StationDemandValues(
            q_diseno_l_s=design,
            q_medio_l_s=mean,
            q_declarado_l_s=declared,
            q_llegada_l_s=arriving,
            q_medio_inicial_l_s=_before_later_stages(sheet, inputs.posteriores, whens, rows),
            estanque=tank,
        ),
        tablas=StationDemandTables(caudales=rows, aportes=peaks, entrega=handed),
    )


def _before_later_stages(
    sheet: Sheet, later: list[UpstreamFlow], whens: list[When], rows: list[StationMoment]
) -> float | None:
    """The least mean that arrives without them."""
    sources = [sheet.upstream.of(inflow.resultado, Handover).tablas.entrega for inflow in later]
    means = [
        (row.q_medio_llegada_l_s or 0.0) - (_moment(when, [], sources).q_medio_llegada_l_s or 0.0)
        for when, row in zip(whens, rows, strict=True)
    ]
    return max(0.0, round(min(means), 6)) if later else None


def _compare_the_mean(inputs: InflowInputs, sheet: Sheet, rows: list[StationMoment], design: float) -> None:
    stated = inputs.caudal_medio_l_s or max((row.q_medio_l_s for row in inputs.caudales), default=None)
    if stated is None:
        return
    arriving = max(row.q_medio_llegada_l_s or 0.0 for row in rows)
    if stated < arriving * (1 - _SAME_FLOW):
        sheet.warn(
            "planta_caudal_medio_declarado",
            f"Se declaró un caudal medio de {number(stated, 2)} L/s, y llegan {number(arriving, 2)} L/s. La planta se "
            "calculó con el que llega: corrija el declarado.",
        )
    sheet.record(
        inputs.planta,
        Check(
            rule="planta_caudal_medio",
            description="Caudal medio declarado, frente al de diseño",
            value=stated,
            at_most=design,
            unit="L/s",
            source="Cálculo",
            note="Las bombas no alcanzarían a vaciar el pozo: revise el caudal medio, o indique el de diseño.",
        ),
    )


def _moment(when: When, stated: list[YearFlow], sources: Sequence[Sequence[MomentFlow]]) -> StationMoment:
    """The peaks of several sources are taken to coincide."""
    peak = sum(value_at(rows, when, lambda row: row.q_max_l_s) for rows in sources)
    mean = sum(value_at(rows, when, lambda row: row.q_medio_l_s) for rows in sources)
    own_peak = value_at(stated, when, lambda row: row.q_max_l_s) if stated else None
    own_mean = value_at(stated, when, lambda row: row.q_medio_l_s) if stated else None
    return StationMoment(
        **vars(moment(when)),
        q_llegada_l_s=peak if sources else None,
        q_declarado_l_s=own_peak,
        q_max_l_s=max(peak, own_peak or 0.0),
        q_medio_llegada_l_s=mean if sources else None,
        q_medio_declarado_l_s=own_mean,
        q_medio_l_s=max(mean, own_mean or 0.0),
    )


def _handed(row: StationMoment, peak: float) -> HandedFlow:
    load = SewageLoad(q_bombeado_l_s=peak, q_bombeado_medio_l_s=row.q_medio_l_s)
    return HandedFlow(
        anio=row.anio,
        temporada=row.temporada,
        periodo=row.periodo,
        **load._asdict(),
        q_max_l_s=peak,
        q_medio_l_s=load.mean,
    )
