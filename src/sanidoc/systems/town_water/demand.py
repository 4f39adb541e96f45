"""A town's population and flows, for each sector and year."""

from collections.abc import Sequence

from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.hydraulics.town_supply import GROWTH, MEAN_FLOW, PEAK_DAY, PEAK_HOUR
from sanidoc.reading.model import Model
from sanidoc.systems.town_water.results import Consumption, YearTotal
from sanidoc.systems.towns.demand_inputs import WHOLE_TOWN, DemandSector, DemandYear, TownDemand

AMOUNTS = ("poblacion", "q_medio_l_s", "q_max_diario_l_s", "q_max_horario_l_s")


class Inputs(Model):
    demanda: TownDemand
    q_nudos_l_s: float = 0.0  # the sum of the nodes' own flows, which is the demand when no years are given


def slice_of(demand: TownDemand, node_flows: float = 0.0) -> Inputs:
    rows = {
        "anios": sorted(demand.anios, key=lambda row: (row.sector, row.anio)),
        "sectores": sorted(demand.sectores, key=lambda row: row.sector),
    }
    return Inputs(demanda=demand.model_copy(update=rows), q_nudos_l_s=0.0 if demand.anios else node_flows)


def run(inputs: Inputs, sheet: Sheet) -> None:
    demand = inputs.demanda
    own = {sector.sector: sector for sector in demand.sectores}
    if demand.anios:
        horizon = demand.anio_diseno or max(row.anio for row in demand.anios)
        years = range(min(row.anio for row in demand.anios), horizon + 1)
        rows = [
            row
            for name in demand.sector_names()
            for row in _sector(sheet, demand, own.get(name, DemandSector(sector=name)), years)
        ]
    else:
        flow = {f"q_{demand.caudal_nudos}_l_s": inputs.q_nudos_l_s * demand.ajuste}
        given = DemandYear.model_validate({"anio": demand.anio_diseno or 2000, **flow})
        flows = _flows(sheet, demand, own.get(WHOLE_TOWN, DemandSector()), given, traced=True)
        rows = [{"sector": WHOLE_TOWN, "anio": demand.anio_diseno, "origen": "Nudos", **flows}]
    sheet.tables["anios"] = rows
    sheet.tables["totales"] = totals = yearly_totals(rows)
    sheet.values |= {"anio_diseno": totals[-1]["anio"], **{key: totals[-1][key] for key in AMOUNTS}}
    sheet.values["poblacion_estimada"] = any(row["poblacion_estimada"] for row in rows)
    peak = max(reversed(totals), key=lambda row: row["q_max_horario_l_s"])
    if peak is not totals[-1]:
        sheet.warn("demanda_decreciente", f"La demanda de {peak['anio']} supera la del año de diseño.")


def yearly_totals(rows: Sequence[Row]) -> list[Row]:
    return [
        {"anio": year, **{key: sum(row[key] for row in rows if row["anio"] == year) for key in AMOUNTS}}
        for year in dict.fromkeys(row["anio"] for row in rows)
    ]


def weighted_total(year: int | None, parts: Sequence[tuple[Consumption, float]]) -> YearTotal:
    """The sum of these consumptions, each times its weight."""
    return YearTotal(
        anio=year,
        poblacion=sum(weight * part.poblacion for part, weight in parts),
        q_medio_l_s=sum(weight * part.q_medio_l_s for part, weight in parts),
        q_max_diario_l_s=sum(weight * part.q_max_diario_l_s for part, weight in parts),
        q_max_horario_l_s=sum(weight * part.q_max_horario_l_s for part, weight in parts),
    )


def _sector(sheet: Sheet, demand: TownDemand, sector: DemandSector, years: range) -> list[Row]:
    data = {row.anio: row for row in demand.anios if row.sector == sector.sector}
    # The formulas printed are those of the first sector's last known year.
    shown = max((year for year in data if year in years), default=None)
    traced = "sector_ejemplo" not in sheet.values
    known = {year: _flows(sheet, demand, sector, row, traced and year == shown) for year, row in data.items()}
    rows = []
    for year in years:
        before = max((given for given in known if given <= year), default=None)
        after = min((given for given in known if given >= year), default=None)
        if before is None:
            origin, flows = "Sin servicio", dict.fromkeys(AMOUNTS, 0.0) | {"poblacion_estimada": False}
        elif after is None:
            origin, flows = (
                "Proyectado",
                _projected(sheet, sector, known[before], year - before, year == years[-1]),
            )
        else:
            share = (year - before) / max(1, after - before)
            between = {
                key: known[before][key] + share * (known[after][key] - known[before][key]) for key in AMOUNTS
            }
            origin, flows = "Dato" if before == after else "Interpolado", known[before] | between
        rows.append({"sector": sector.sector, "anio": year, "origen": origin, **flows})
    return rows


def _projected(sheet: Sheet, sector: DemandSector, last: Row, elapsed: int, traced: bool) -> Row:
    law, rate = GROWTH[sector.proyeccion], sector.crecimiento_pct or 0.0
    if traced:
        sheet.solve("poblacion_proyectada", law, P_0=last["poblacion"], r=rate, t=elapsed)
        sheet.values["sector_proyectado"] = sector.sector
    ratio = law(P_0=1, r=rate, t=elapsed)
    if ratio < 0:
        raise DesignError(f"La población de «{sector.sector}» se hace negativa. Revise «crecimiento_pct».")
    return last | {key: last[key] * ratio for key in AMOUNTS}


def _flows(sheet: Sheet, demand: TownDemand, sector: DemandSector, row: DemandYear, traced: bool) -> Row:
    """Whatever the row leaves out follows from what it gives."""

    def setting(name: str) -> float:
        stated = (getattr(owner, name, None) for owner in (row, sector, demand))
        return sheet.criterion(f"ap_{name}", next((value for value in stated if value is not None), None))

    def solve(name: str, formula: Formula, **values: float) -> float:
        return sheet.solve(f"ejemplo_{name}", formula, **values) if traced else formula(**values)

    def per_capita() -> dict[str, float]:
        return {"D": setting("dotacion_l_hab_dia"), "p": setting("perdidas_pct")}

    mean, day, hour = row.q_medio_l_s, row.q_max_diario_l_s, row.q_max_horario_l_s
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
    people = mean / MEAN_FLOW(P=1, **per_capita()) if row.poblacion is None else row.poblacion
    if traced:
        sheet.values |= {"sector_ejemplo": sector.sector, "anio_ejemplo": row.anio if demand.anios else None}
    amounts = dict(zip(AMOUNTS, (people, mean, day, hour), strict=True))
    return amounts | {"poblacion_estimada": row.poblacion is None}
