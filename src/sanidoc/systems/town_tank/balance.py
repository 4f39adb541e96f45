"""The volume that a town needs each year, against that of its tanks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import natural_order, number
from sanidoc.hydraulics.town_supply import FIRE_VOLUME, REGULATION, RESERVE, STORAGE, regulated_share
from sanidoc.norms.town_water import simultaneous_hydrants, usual_tanks_m3
from sanidoc.systems.town_tank.inputs import TankShape
from sanidoc.systems.town_tank.results import BalanceRow, Sufficiency
from sanidoc.systems.town_water.results.demand import YearTotal

_SAME_PEAK = 1.05


@dataclass(frozen=True)
class Stock:
    """A tank with its blanks settled. `since` counts rows of the balance."""

    code: str
    volume: float
    since: int


def mass_curve_pct(sheet: Sheet, tank: TankShape) -> float | None:
    """The share of the day that Rippl's mass curve regulates; None with an even supply and no curve."""
    if not tank.curva_consumo and tank.horas_alimentacion == 24:
        return None
    if not tank.curva_consumo:
        sheet.assume("curva_consumo", "Consumo a lo largo del día", "Uniforme")
    return 100 * regulated_share(tank.curva_consumo or [1] * 24, tank.hora_inicio, tank.horas_alimentacion)


def curve_peak(sheet: Sheet, tank: TankShape, year: YearTotal) -> float:
    """The curve's highest hour over its mean, or 0 with no curve. A warning if the demand's peak hour is lower."""
    if not tank.curva_consumo:
        return 0.0
    factor = 24 * max(tank.curva_consumo) / sum(tank.curva_consumo)
    peak = factor * year.q_max_diario_l_s
    if peak > _SAME_PEAK * year.q_max_horario_l_s:
        sheet.warn(
            "curva_y_maximo_horario",
            f"La mayor hora de «curva_consumo» da {number(peak, 1)} L/s, y el máximo horario de la demanda, con que "
            f"se verifica la red, es {number(year.q_max_horario_l_s, 1)} L/s. Corrija la curva, o use un "
            f"«factor_horario» de {number(factor, 2)}.",
        )
    return factor


def required_volumes(
    sheet: Sheet, tank: TankShape, years: Sequence[YearTotal], hydrant: float, waiting: Sequence[float]
) -> list[BalanceRow]:
    """`waiting` is each year's volume on its way to other tanks. The last year's formulas are kept."""
    share = max(sheet.criterion("ap_regulacion_pct"), mass_curve_pct(sheet, tank) or 0.0)

    def volumes(year: YearTotal, held: float) -> BalanceRow:
        def solve(name: str, formula: Formula, **values: float) -> float:
            return sheet.solve(name, formula, **values) if year is years[-1] else formula(**values)

        flow = year.q_max_diario_l_s
        hydrants = tank.grifos_simultaneos
        if hydrants is None:
            hydrants = simultaneous_hydrants(sheet.country, year.poblacion)
        regulation = solve("regulacion_m3", REGULATION, r=share, Q_d=flow)
        fire = solve("incendio_m3", FIRE_VOLUME, n=hydrants, q=hydrant, t=sheet.criterion("ap_incendio_h"))
        reserve = solve("reserva_m3", RESERVE, Q_d=flow, t=sheet.criterion("ap_reserva_h"))
        return BalanceRow(
            **vars(year),
            grifos=hydrants,
            regulacion_m3=regulation,
            traspaso_m3=held,
            incendio_m3=fire,
            reserva_m3=reserve,
            requerido_m3=solve("requerido_m3", STORAGE, V_reg=regulation + held, V_inc=fire, V_res=reserve),
        )

    return [volumes(year, held) for year, held in zip(years, waiting, strict=True)]


def capacity(stocks: Sequence[Stock], at: int) -> float:
    return sum(stock.volume for stock in stocks if stock.since <= at)


def first_shortfall(rows: Sequence[BalanceRow], stocks: Sequence[Stock], start: int = 0) -> int | None:
    """A year with no demand needs no tank."""
    short = (
        at
        for at, row in enumerate(rows)
        if at >= start and row.q_max_diario_l_s and row.requerido_m3 > capacity(stocks, at)
    )
    return next(short, None)


def usual_size(sheet: Sheet, needed: float) -> float:
    """If none is enough, the largest, which then fails its check."""
    sizes = usual_tanks_m3(sheet.country)
    return float(next((size for size in sizes if size >= needed), sizes[-1]))


def settled(
    sheet: Sheet,
    rows: Sequence[BalanceRow],
    tanks: dict[str, TankShape],
    least: Mapping[str, float],
    first_years: Mapping[str, int],
) -> list[Stock]:
    """In order of service. A blank volume covers what the others lack; a blank year is when it is first needed.

    `least` is what a blank volume must reach besides, by tank; `first_years`, when its stage can open.
    """
    stated = sum(tank.volumen_m3 or 0.0 for tank in tanks.values())
    stocks: list[Stock] = []
    for code in sorted(
        tanks, key=lambda c: (not (tanks[c].existente or tanks[c].anio_servicio), natural_order(c))
    ):
        tank = tanks[code]
        lacking = max(row.requerido_m3 for row in rows) - stated
        largest = usual_tanks_m3(sheet.country)[-1]
        floor = min(max(least.get(code, 0.0), sheet.criterion("ap_estanque_min_m3") - stated), largest)
        volume = tank.volumen_m3 or usual_size(sheet, max(lacking, floor))
        if tank.anio_servicio and rows[0].anio:
            since = max(0, tank.anio_servicio - rows[0].anio)
            if since >= len(rows):
                raise DesignError(
                    f"«{code}» entra en servicio en {tank.anio_servicio}, tras el año de diseño."
                )
        elif tank.existente:
            since = 0
        else:
            # No new tank enters service before an existing one is put back in use.
            start = min((stock.since for stock in stocks if tanks[stock.code].existente), default=0)
            needed = first_shortfall(rows, stocks, start)
            opening = first_years.get(code, 0) - (rows[0].anio or 0)
            since = len(rows) - 1 if needed is None else min(max(needed, opening), len(rows) - 1)
            if needed is None:
                sheet.warn(
                    "estanque_innecesario", f"Los demás estanques bastan sin «{code}» en todo el período."
                )
        stocks.append(Stock(code, volume, since))
    return sorted(stocks, key=lambda stock: stock.since)


def _enough(available: float, row: BalanceRow) -> Check:
    return Check(
        rule="ap_capacidad",
        description="Capacidad de los estanques",
        value=available,
        at_least=row.requerido_m3,
        unit="m³",
        source="NCh 691",
        decimals=0,
        note="Se necesita un estanque nuevo, o adelantar uno.",
    )


def check_capacity(
    sheet: Sheet, rows: Sequence[BalanceRow], stocks: Sequence[Stock], own: Stock, bare_stages: Sequence[str]
) -> None:
    """Each tank answers for the years until the next one enters service; the first, also for those before.

    A stage with no tank and no known year is held to the first year of demand.
    """
    start = 0 if own.since == stocks[0].since else own.since
    until = min((stock.since for stock in stocks if stock.since > own.since), default=len(rows))
    served = [row for row in rows[start:until] if row.q_max_diario_l_s]
    for stage in bare_stages if served else ():
        sheet.record(stage, _enough(0.0, served[0]))
    for row in served:
        sheet.record(str(row.anio or "Diseño"), _enough(row.capacidad_m3, row))
    sheet.check("ap_estanque_min_m3", "Estanque", capacity(stocks, own.since))


def sufficiency(rows: Sequence[BalanceRow], stocks: Sequence[Stock], own: Stock) -> Sufficiency:
    """Of the tanks that are in service once this one is."""
    built = [stock for stock in stocks if stock.since <= own.since]
    short = first_shortfall(rows, built, own.since)
    last = len(rows) - 1 if short is None else short - 1
    greatest = max(row.requerido_m3 for row in rows[own.since :])
    return Sufficiency(
        anio_diseno=rows[-1].anio,
        anio_servicio=rows[own.since].anio,
        suficiente=short is None,
        suficiente_hasta=rows[last].anio if last >= own.since else None,
        anio_nuevo_estanque=None if short is None else rows[short].anio,
        faltante_m3=max(0.0, greatest - capacity(built, own.since)),
    )
