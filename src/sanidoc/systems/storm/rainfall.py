"""Design intensity and IDF curves: from the daily rain, by the law of durations of each country."""

import math
import statistics
from collections.abc import Callable

from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import listing, natural_order, number
from sanidoc.norms import table
from sanidoc.systems.storm import minvu
from sanidoc.systems.storm.inputs import Rain

_GUMBEL = "Método de Gumbel modificado"
_MODE, _SPREAD = ("moda", "mm"), ("desviación estándar de las máximas diarias", "mm")
MODE = Formula(
    "Moda de una estación",
    "E = X - 0.45 * S",
    _GUMBEL,
    2,
    E=_MODE,
    X=("media de las máximas diarias", "mm"),
    S=_SPREAD,
)
CHARACTERISTIC = Formula(
    "Característica de una estación",
    "K = S / (0.557 * E)",
    _GUMBEL,
    3,
    K=("característica", ""),
    S=_SPREAD,
    E=_MODE,
)
_WEIGHTED = {
    "E": ("moda ponderada", "mm"),
    "K": ("característica ponderada", ""),
    "T": ("período de retorno", "años"),
}
DAILY_RAIN = Formula(
    "Lluvia máxima diaria",
    "h_d = E * (1 + K * log10(T))",
    _GUMBEL,
    1,
    h_d=("lluvia máxima diaria", "mm"),
    **_WEIGHTED,
)
INTENSITY = Formula(
    "Intensidad de la lluvia", "i = h_d * min(1, (t / alpha)**beta) / t", _GUMBEL, 1,
    i=("intensidad", "mm/h"), h_d=("lluvia máxima diaria", "mm"), t=("duración", "h"),
    alpha=("duración equivalente a la lluvia diaria", "h"), beta=("exponente", ""),
)  # fmt: skip
DURATIONS_MIN = (5, 10, 15, 30, 60, 120, 240, 360)
_RETURN_YEARS = (2, 5, 10, 20, 50)
_SHORT_RECORD = 10


def design_intensity(sheet: Sheet, rain: Rain, comuna: str | None = None) -> float:
    if rain.intensidad_mm_h:
        sheet.values["intensidad_mm_h"] = rain.intensidad_mm_h
        return rain.intensidad_mm_h
    period = sheet.criterion("pluvial_retorno_anos", rain.retorno_anos)
    minutes = sheet.criterion("pluvial_duracion_min", rain.duracion_min)
    method = sheet.values["metodo_lluvia"] = table(sheet.country, "lluvias")["metodo"]
    if method == "minvu" and minutes < minvu.BELL_SHORTEST_MIN:
        sheet.warn(
            "bell_fuera_de_rango",
            f"La fórmula de Bell no vale para {number(minutes)} min; se diseñó con {minvu.BELL_SHORTEST_MIN} min.",
        )
        minutes = minvu.BELL_SHORTEST_MIN
    sheet.values |= {"retorno_anos": period, "duracion_min": minutes, "duraciones_min": DURATIONS_MIN}
    daily = _daily_rains(sheet, rain, period, minutes)
    if method == "minvu":
        law = minvu.MinvuRain.of(sheet, rain, comuna)
        sheet.tables["idf"] = [_curve(each, depth, law.intensity) for each, depth in daily.items()]
        return law.trace(sheet, daily[period], minutes)

    def by_gumbel(daily_mm: float, duration_min: float) -> float:
        return INTENSITY(h_d=daily_mm, **_duration(sheet, duration_min))

    sheet.tables["idf"] = [_curve(each, depth, by_gumbel) for each, depth in daily.items()]
    return sheet.solve("intensidad_mm_h", INTENSITY, h_d=daily[period], **_duration(sheet, minutes))


def _daily_rains(sheet: Sheet, rain: Rain, period: float, minutes: float) -> dict[float, float]:
    """By return period: from the stated rain of 10 years, or from Gumbel's fit to the records."""
    periods = sorted({*_RETURN_YEARS, period})
    if rain.p24_mm:
        daily = {each: rain.p24_mm * minvu.frequency_coefficient(each) for each in periods}
        return daily | {period: minvu.daily_rain(sheet, rain, period, minutes)}
    stations = sheet.tables["estaciones"] = _stations(sheet, rain)
    years = [row["anos"] for row in stations]
    mode = sheet.values["moda_mm"] = statistics.fmean([row["moda_mm"] for row in stations], years)
    k = sheet.values["k"] = statistics.fmean([row["k"] for row in stations], years)
    sheet.solve("lluvia_diaria_mm", DAILY_RAIN, T=period, E=mode, K=k)
    return {each: DAILY_RAIN(T=each, E=mode, K=k) for each in periods}


def _stations(sheet: Sheet, rain: Rain) -> list[Row]:
    rows: list[Row] = []
    for name in sorted({row.estacion for row in rain.registros}, key=natural_order):
        maxima = [row.precipitacion_mm for row in rain.registros if row.estacion == name]
        mean, spread = statistics.fmean(maxima), statistics.stdev(maxima)
        if (mode := MODE(X=mean, S=spread)) <= 0:
            raise DesignError(
                f"Los registros de «{name}» son demasiado dispersos para Gumbel. Revise el mayor de ellos."
            )
        if not rows:
            sheet.solve(
                "ejemplo_k", CHARACTERISTIC, S=spread, E=sheet.solve("ejemplo_moda", MODE, X=mean, S=spread)
            )
        about = {"estacion": name, "anos": len(maxima), "media_mm": mean, "desviacion_mm": spread}
        rows.append(about | {"moda_mm": mode, "k": CHARACTERISTIC(S=spread, E=mode)})
    if short := [row["estacion"] for row in rows if row["anos"] < _SHORT_RECORD]:
        sheet.warn(
            "registro_corto",
            f"Con menos de {_SHORT_RECORD} años, el ajuste de {listing(short)} es poco seguro.",
        )
    return rows


def _duration(sheet: Sheet, minutes: float) -> dict[str, float]:
    beta = sheet.criterion("gumbel_beta_corta" if minutes < 120 else "gumbel_beta_larga")
    return {"t": minutes / 60, "alpha": sheet.criterion("gumbel_alfa_h"), "beta": beta}


def _curve(period: float, daily_mm: float, intensity: Callable[[float, float], float]) -> Row:
    """Its intensities, and i = a / t^b fitted to them by least squares on their logarithms, with t in hours."""
    points = {minutes: intensity(daily_mm, minutes) for minutes in DURATIONS_MIN}
    x, y = [math.log(minutes / 60) for minutes in points], [math.log(value) for value in points.values()]
    slope, intercept = statistics.linear_regression(x, y)
    fit = {"a": math.exp(intercept), "b": -slope, "r2": statistics.correlation(x, y) ** 2}
    return {
        "retorno_anos": period,
        "diaria_mm": daily_mm,
        **{f"i_{m}": value for m, value in points.items()},
        **fit,
    }
