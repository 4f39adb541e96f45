"""A town's population and flows, for each sector and year."""

from collections.abc import Sequence
from dataclasses import replace

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics.town_supply import GROWTH, MEAN_FLOW, PEAK_DAY, PEAK_HOUR
from sanidoc.reading.model import Model
from sanidoc.systems.town_water.results.demand import (
    Consumption,
    SectorYear,
    TownDemandResult,
    TownDemandTables,
    TownDemandValues,
    YearTotal,
)
from sanidoc.systems.towns.demand_inputs import (
    USUAL_ALLOWANCE,
    USUAL_LOSSES_PCT,
    WHOLE_TOWN,
    DemandSector,
    DemandYear,
    TownDemand,
)

_LEAST_SHARE, _MOST_SHARE = 0.95, 1.15  # of the flow that a row's people would draw


class TownDemandInputs(Model):
    demanda: TownDemand
    q_nudos_l_s: float = 0.0  # the sum of the nodes' own flows, which is the demand when no years are given


def slice_of(demand: TownDemand, node_flows: float = 0.0) -> TownDemandInputs:
    rows = {
        "anios": sorted(demand.anios, key=lambda row: (row.sector, row.anio)),
        "sectores": sorted(demand.sectores, key=lambda row: row.sector),
    }
    return TownDemandInputs(
        demanda=demand.model_copy(update=rows), q_nudos_l_s=0.0 if demand.anios else node_flows
    )


def run(inputs: TownDemandInputs, sheet: Sheet) -> TownDemandResult:
    demand = inputs.demanda
    own = {sector.sector: sector for sector in demand.sectores}
    example: DemandYear | None
    if demand.anios:
        horizon = demand.anio_diseno or max(row.anio for row in demand.anios)
        years = range(min(row.anio for row in demand.anios), horizon + 1)
        example = _example(demand, horizon)
        rows = []
        for name in demand.sector_names():
            rows += _sector(sheet, demand, own.get(name, DemandSector(sector=name)), years, example)
    else:
        flow = {f"q_{demand.caudal_nudos}_l_s": inputs.q_nudos_l_s * demand.ajuste}
        example = DemandYear.model_validate({"anio": demand.anio_diseno or 2000, **flow})
        given = _given(sheet, demand, own.get(WHOLE_TOWN, DemandSector()), example, traced=True)
        rows = [replace(given, anio=demand.anio_diseno, origen="Nudos")]
    totals = [
        weighted_total(year, [(row, 1) for row in rows if row.anio == year])
        for year in dict.fromkeys(row.anio for row in rows)
    ]
    last = totals[-1]
    peak = max(reversed(totals), key=lambda row: row.q_max_horario_l_s)
    if peak is not last:
        sheet.warn("demanda_decreciente", f"La demanda de {peak.anio} supera la del año de diseño.")
    projected = [row.sector for row in rows if row.anio == last.anio and row.origen == "Proyectado"]
    values = TownDemandValues(
        anio_diseno=last.anio,
        poblacion=last.poblacion,
        q_medio_l_s=last.q_medio_l_s,
        q_max_diario_l_s=last.q_max_diario_l_s,
        q_max_horario_l_s=last.q_max_horario_l_s,
        poblacion_estimada=any(row.poblacion_estimada for row in rows),
        sector_ejemplo=example.sector if example else None,
        anio_ejemplo=example.anio if example and demand.anios else None,
        sector_proyectado=projected[-1] if projected else None,
    )
    return TownDemandResult(valores=values, tablas=TownDemandTables(anios=rows, totales=totals))


def _example(demand: TownDemand, horizon: int) -> DemandYear | None:
    """The row whose formulas are printed: the first sector's last known year."""
    known = (row for row in demand.anios if row.anio <= horizon)
    return min(known, key=lambda row: (row.sector, -row.anio), default=None)


def weighted_total(year: int | None, parts: Sequence[tuple[Consumption, float]]) -> YearTotal:
    """The sum of these consumptions, each times its weight."""
    return YearTotal(
        anio=year,
        poblacion=sum((weight * part.poblacion for part, weight in parts), 0.0),
        q_medio_l_s=sum((weight * part.q_medio_l_s for part, weight in parts), 0.0),
        q_max_diario_l_s=sum((weight * part.q_max_diario_l_s for part, weight in parts), 0.0),
        q_max_horario_l_s=sum((weight * part.q_max_horario_l_s for part, weight in parts), 0.0),
    )


def _sector(
    sheet: Sheet, demand: TownDemand, sector: DemandSector, years: range, example: DemandYear | None
) -> list[SectorYear]:
    """Linear between its known years, and by its law of growth after the last."""
    known = {
        row.anio: _given(sheet, demand, sector, row, traced=row is example)
        for row in demand.anios
        if row.sector == sector.sector
    }
    rows = []
    for year in years:
        before = max((given for given in known if given <= year), default=None)
        after = min((given for given in known if given >= year), default=None)
        parts: list[tuple[Consumption, float]]
        if before is None:
            origin = "Sin servicio"
            parts = []
        elif after is None:
            origin = "Proyectado"
            parts = [(known[before], _growth(sheet, sector, known[before], year - before, year == years[-1]))]
        else:
            origin = "Dato" if before == after else "Interpolado"
            share = (year - before) / max(1, after - before)
            parts = [(known[before], 1 - share), (known[after], share)]
        estimated = before is not None and known[before].poblacion_estimada
        total = weighted_total(year, parts)
        rows.append(
            SectorYear(**vars(total), sector=sector.sector, origen=origin, poblacion_estimada=estimated)
        )
    return rows


def _growth(sheet: Sheet, sector: DemandSector, last: Consumption, elapsed: int, traced: bool) -> float:
    """How many times its last known year the sector has become."""
    law = GROWTH[sector.proyeccion]
    rate = sector.crecimiento_pct or 0.0
    if traced:
        sheet.solve("poblacion_proyectada", law, P_0=last.poblacion, r=rate, t=elapsed)
    ratio = law(P_0=1, r=rate, t=elapsed)
    if ratio < 0:
        raise DesignError(f"La población de «{sector.sector}» se hace negativa. Revise «crecimiento_pct».")
    return ratio


def _given(
    sheet: Sheet, demand: TownDemand, sector: DemandSector, row: DemandYear, traced: bool
) -> SectorYear:
    """Whatever the row leaves out follows from what it gives."""

    def stated(name: str) -> float | None:
        values = (getattr(owner, name, None) for owner in (row, sector, demand))
        return next((value for value in values if value is not None), None)

    def setting(name: str) -> float:
        return sheet.criterion(f"ap_{name}", stated(name))

    def solve(name: str, formula: Formula, **values: float) -> float:
        return sheet.solve(f"ejemplo_{name}", formula, **values) if traced else formula(**values)

    def per_capita() -> dict[str, float]:
        return {"D": setting("dotacion_l_hab_dia"), "p": setting("perdidas_pct")}

    mean = row.q_medio_l_s
    day = row.q_max_diario_l_s
    hour = row.q_max_horario_l_s
    if day is None and hour is not None:
        day = max(hour / setting("factor_horario"), mean or 0.0)
    if mean is None and day is not None:
        mean = day / setting("factor_diario")
    if mean is None:
        mean = solve("q_medio", MEAN_FLOW, P=row.poblacion or 0.0, **per_capita())
    if day is None:
        day = solve("q_max_diario", PEAK_DAY, F_d=setting("factor_diario"), Q_m=mean)
    if hour is None:
        hour = solve("q_max_horario", PEAK_HOUR, F_h=setting("factor_horario"), Q_d=day)
    if row.poblacion and "dotacion_l_hab_dia" not in row.needs():
        losses = stated("perdidas_pct")
        if losses is None and any("dotacion_l_hab_dia" in other.needs() for other in demand.anios):
            losses = sheet.blank().criterion("ap_perdidas_pct")
        _compare_with_people(sheet, row, 86400 * mean / row.poblacion, stated("dotacion_l_hab_dia"), losses)
    people = mean / MEAN_FLOW(P=1, **per_capita()) if row.poblacion is None else row.poblacion
    return SectorYear(
        sector=sector.sector,
        anio=row.anio,
        origen="Dato",
        poblacion=people,
        q_medio_l_s=mean,
        q_max_diario_l_s=day,
        q_max_horario_l_s=hour,
        poblacion_estimada=row.poblacion is None,
    )


def _compare_with_people(
    sheet: Sheet, row: DemandYear, each: float, allowance: float | None, losses_pct: float | None
) -> None:
    """`each` is the row's stated flow in L/hab/day. It includes the losses, and an allowance does not."""
    least, most = (allowance, allowance) if allowance else USUAL_ALLOWANCE
    against = f"la dotación de {number(allowance)}" if allowance else f"lo habitual, de {least} a {most}"
    if allowance and losses_pct is not None:
        least = allowance / (1 - losses_pct / 100)
        most = _MOST_SHARE * least
        against = f"los {number(least, 0)} que dan su dotación y sus pérdidas"
    else:
        most /= 1 - USUAL_LOSSES_PCT / 100
    if not _LEAST_SHARE * least <= each <= most:
        sheet.warn(
            "caudal_y_poblacion",
            f"El caudal de «{row.sector}» en {row.anio} equivale a {number(each, 0)} L/hab/día, frente a {against}. "
            "Se usó ese caudal: revíselo, o corrija su población.",
        )
