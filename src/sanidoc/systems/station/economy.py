"""The force main's diameter: pipe against energy, among the sizes with a sound velocity."""

from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.errors import DesignError
from sanidoc.hydraulics import GRAVITY
from sanidoc.hydraulics.stations import YEARLY_ENERGY
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.model import Model
from sanidoc.systems.station import design, route
from sanidoc.systems.station.force_main import main_of
from sanidoc.systems.station.inputs import ForceMain
from sanidoc.systems.towns.pricing import warn_of_mixed_prices
from sanidoc.systems.towns.seasons import moments, value_at

_NEIGHBOURS = 2  # sizes shown on each side of the adopted one


class Inputs(Model):
    impulsion: ForceMain
    tubos: list[PipeSize]
    costos_m: list[float]
    energia_kwh: float
    cotizados: dict[str, bool]  # whether the prices of pipe and energy are the project's
    moneda: str
    rendimiento: float | None
    planta: design.Inputs | None = None  # given where the size is left to choose


def _discounted_mean(sheet: Sheet) -> float:
    """The sum of each year's mean flow, discounted to the first. A year is the mean of its seasons."""
    rows = sheet.upstream["demand"]["tablas"]["caudales"]
    first, seasons = moments(rows)[0][0] or 0, sorted({row["temporada"] for row in rows})
    rate = 1 + sheet.criterion("impulsion_tasa_pct") / 100
    return sum(
        value_at(rows, (first + year, season), "q_medio_l_s") / len(seasons) / rate ** (year + 1)
        for year in range(round(sheet.criterion("impulsion_horizonte_anios")))
        for season in seasons
    )


def _passes(sheet: Sheet, station: design.Inputs, dn: float) -> bool:
    """Whether the whole station meets every check with this main: its pumps and its class matter too."""
    trial = sheet.blank()
    main = station.impulsion.model_copy(update={"dn_mm": dn})
    try:
        design.run(station.model_copy(update={"impulsion": main}), trial)
    except DesignError:
        return False
    return not trial.failures()


def run(inputs: Inputs, sheet: Sheet) -> None:
    flow, mean = sheet.upstream["demand"]["valores"]["q_diseno_l_s"], _discounted_mean(sheet)
    efficiency = sheet.criterion("planta_rendimiento", inputs.rendimiento) * sheet.criterion(
        "planta_rendimiento_motor"
    )
    slowest, fastest = sheet.criterion("impulsion_v_min_m_s"), sheet.criterion("impulsion_v_max_m_s")
    given = inputs.impulsion
    if "cota_estanque_m" in sheet.upstream["demand"]["valores"]:
        given = route.with_riser(sheet, given)
    rows: list[Row] = []
    for size, per_metre in zip(inputs.tubos, inputs.costos_m, strict=True):
        main = main_of(sheet, given, size)
        loss, velocity = main.head(flow, 0) - main.head(0, 0), main.velocity(flow)
        energy = inputs.energia_kwh * YEARLY_ENERGY(g=GRAVITY, Q_med=mean, Delta_h=loss, eta=efficiency)
        pipe = per_metre * main.length
        rows.append({
            "dn_mm": size.dn_mm, "d_interior_mm": size.d_interior_mm, "v_m_s": velocity, "perdida_m": loss,
            "tuberia": pipe, "energia": energy, "total": pipe + energy, "admisible": slowest <= velocity <= fastest,
        })  # fmt: skip
    # With no admissible size, the nearest to the range: its velocity check then fails.
    ranked = sorted(
        rows, key=lambda row: (max(slowest - row["v_m_s"], row["v_m_s"] - fastest, 0), row["total"])
    )
    best = ranked[0]
    adopted = next((row for row in rows if row["dn_mm"] == inputs.impulsion.dn_mm), best)
    if station := inputs.planta:
        adopted = next((row for row in ranked if _passes(sheet, station, row["dn_mm"])), best)
        warn_of_mixed_prices(sheet, chosen="el diámetro de la impulsión", quoted=inputs.cotizados)
    places = sorted((rows.index(adopted), rows.index(best)))
    shown = rows[max(places[0] - _NEIGHBOURS, 0) : places[1] + _NEIGHBOURS + 1]
    sheet.tables["diametros"] = [row | {"adoptado": row is adopted} for row in shown]
    sheet.values |= {
        "dn_economico_mm": best["dn_mm"], "dn_adoptado_mm": adopted["dn_mm"], "hay_admisible": best["admisible"],
        "moneda": inputs.moneda, "precio_kwh": inputs.energia_kwh,
    }  # fmt: skip
