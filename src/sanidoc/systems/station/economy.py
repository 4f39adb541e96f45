"""The force main's diameter: pipe against energy, among the sizes with a sound velocity."""

import math
from dataclasses import replace

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.hydraulics import GRAVITY
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.model import Model
from sanidoc.systems.station import design, route
from sanidoc.systems.station.force_main import main_of
from sanidoc.systems.station.inputs import ForceMain
from sanidoc.systems.station.results.demand import StationDemandResult, StationMoment
from sanidoc.systems.station.results.diameters import (
    DiameterResult,
    DiameterTables,
    DiameterValues,
    MainOption,
)
from sanidoc.systems.towns.pricing import warn_of_mixed_prices
from sanidoc.systems.towns.seasons import When, moments, value_at

_NEIGHBOURS = 2  # sizes shown on each side of the adopted one

YEARLY_ENERGY = Formula(
    "Energía que disipan las pérdidas", "E = 8.76 * g * Q_med * Delta_h / eta", "Potencia hidráulica", 0,
    E=("energía anual", "kWh"), g=("aceleración de gravedad", "m/s²"), Q_med=("caudal medio", "L/s"),
    Delta_h=("pérdida de carga al bombear", "m"), eta=("rendimiento de la bomba y el motor", ""),
)  # fmt: skip


class DiameterInputs(Model):
    impulsion: ForceMain
    tubos: list[PipeSize]
    costos_m: list[float]
    energia_kwh: float
    cotizados: dict[str, bool]  # whether the prices of pipe and energy are the project's
    moneda: str
    rendimiento: float | None
    planta: design.StationInputs | None = None  # given where the size is left to choose


def _discounted_mean(sheet: Sheet, rows: list[StationMoment]) -> float:
    """The sum of each year's mean flow, discounted to the first. A year is the mean of its seasons."""
    first = moments(rows)[0].year or 0
    seasons = sorted({row.temporada for row in rows})
    rate = 1 + sheet.criterion("impulsion_tasa_pct") / 100
    return sum(
        value_at(rows, When(first + year, season), lambda row: row.q_medio_l_s)
        / len(seasons)
        / rate ** (year + 1)
        for year in range(round(sheet.criterion("impulsion_horizonte_anios")))
        for season in seasons
    )


def _least_failing(sheet: Sheet, station: design.StationInputs, ranked: list[MainOption]) -> MainOption:
    """The first with which the whole station passes; failing that, the admissible one that breaks fewest rules.

    A stated vessel that no main suits is to be mended itself, so it does not choose among them.
    """
    if passing := next((row for row in ranked if not _broken_rules(sheet, station, row.dn_mm)), None):
        return passing
    auxiliaries = station.auxiliares.model_copy(update={"estanque_ariete_l": None})
    free = station.model_copy(update={"auxiliares": auxiliaries})
    admissible = [row for row in ranked if row.admisible]
    return min(admissible, key=lambda row: _broken_rules(sheet, free, row.dn_mm), default=ranked[0])


def _broken_rules(sheet: Sheet, station: design.StationInputs, dn: float) -> float:
    """Of the whole station with this main: its pumps and its class matter too."""
    trial = sheet.blank()
    main = station.impulsion.model_copy(update={"dn_mm": dn})
    try:
        design.run(station.model_copy(update={"impulsion": main}), trial)
    except DesignError:
        return math.inf
    return len({rule for rule, _ in trial.failures()})


def run(inputs: DiameterInputs, sheet: Sheet) -> DiameterResult:
    demand = sheet.upstream.of("demand", StationDemandResult)
    flow = demand.valores.q_diseno_l_s
    mean = _discounted_mean(sheet, demand.tablas.caudales)
    efficiency = sheet.criterion("planta_rendimiento", inputs.rendimiento)
    efficiency *= sheet.criterion("planta_rendimiento_motor")
    slowest = sheet.criterion("impulsion_v_min_m_s")
    fastest = sheet.criterion("impulsion_v_max_m_s")
    given = route.with_riser(sheet, inputs.impulsion) if demand.valores.estanque else inputs.impulsion
    rows = []
    for size, per_metre in zip(inputs.tubos, inputs.costos_m, strict=True):
        main = main_of(sheet, given, size)
        loss = main.head(flow, 0) - main.head(0, 0)
        velocity = main.velocity(flow)
        energy = inputs.energia_kwh * YEARLY_ENERGY(g=GRAVITY, Q_med=mean, Delta_h=loss, eta=efficiency)
        pipe = per_metre * main.length
        rows.append(
            MainOption(
                dn_mm=size.dn_mm,
                d_interior_mm=size.d_interior_mm,
                v_m_s=velocity,
                perdida_m=loss,
                tuberia=pipe,
                energia=energy,
                total=pipe + energy,
                admisible=slowest <= velocity <= fastest,
            )
        )
    # With no admissible size, the nearest to the range: its velocity check then fails.
    ranked = sorted(rows, key=lambda row: (max(slowest - row.v_m_s, row.v_m_s - fastest, 0), row.total))
    best = ranked[0]
    adopted = next((row for row in rows if row.dn_mm == inputs.impulsion.dn_mm), best)
    if station := inputs.planta:
        adopted = _least_failing(sheet, station, ranked)
        warn_of_mixed_prices(sheet, chosen="el diámetro de la impulsión", quoted=inputs.cotizados)
    first, last = sorted((rows.index(adopted), rows.index(best)))
    shown = rows[max(first - _NEIGHBOURS, 0) : last + _NEIGHBOURS + 1]
    return DiameterResult(
        valores=DiameterValues(
            dn_economico_mm=best.dn_mm,
            dn_adoptado_mm=adopted.dn_mm,
            hay_admisible=best.admisible,
            moneda=inputs.moneda,
            precio_kwh=inputs.energia_kwh,
        ),
        tablas=DiameterTables(diametros=[replace(row, adoptado=row is adopted) for row in shown]),
    )
