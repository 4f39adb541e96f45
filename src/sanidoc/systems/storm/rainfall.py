"""Design intensity and IDF curves: from the daily rain, by the law of durations of each country."""

import math
import statistics
from collections.abc import Callable
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import listing, natural_order, number
from sanidoc.norms.rain import rain_method
from sanidoc.systems.storm import minvu
from sanidoc.systems.storm.inputs import Rain
from sanidoc.systems.storm.results import DesignStorm, GaugeFit, IdfCurve, RecordsFit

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
_DESERT_MM_H = 15
_DESERT_DAY_MM = 25
_SLOWEST_SITE_MIN = 20  # that the rain of a building and its yards may take to gather


class Rainfall(NamedTuple):
    """Only the intensity is there if the engineer stated it."""

    intensity_mm_h: float
    storm: DesignStorm | None = None
    gauges: list[GaugeFit] | None = None
    curves: list[IdfCurve] | None = None


def design_rain(sheet: Sheet, rain: Rain, comuna: str | None = None) -> Rainfall:
    if (rain.intensidad_mm_h or math.inf) < _DESERT_MM_H or (rain.p24_mm or math.inf) < _DESERT_DAY_MM:
        sheet.warn(
            "lluvia_muy_baja",
            "La lluvia indicada es tan baja como la de un desierto. Confirme que es la intensidad en mm/h, o la "
            "lluvia de todo un día, y no lo que cae en unos minutos.",
        )
    if rain.intensidad_mm_h:
        return Rainfall(rain.intensidad_mm_h)
    period = sheet.criterion("pluvial_retorno_anos", rain.retorno_anos)
    minutes = sheet.criterion("pluvial_duracion_min", rain.duracion_min)
    method = rain_method(sheet.country)
    if method == "minvu" and minutes < minvu.BELL_SHORTEST_MIN:
        sheet.warn(
            "bell_fuera_de_rango",
            f"La fórmula de Bell no vale para {number(minutes)} min; se diseñó con {minvu.BELL_SHORTEST_MIN} min.",
        )
        minutes = minvu.BELL_SHORTEST_MIN
    if minutes > _SLOWEST_SITE_MIN:
        sheet.warn(
            "lluvia_muy_larga",
            f"Se diseñó con una lluvia de {number(minutes)} min. Los techos y los patios concentran su agua en "
            "pocos minutos, y una lluvia así de corta es más intensa y puede desbordarlos.",
        )
    periods = sorted({*_RETURN_YEARS, period})
    gauges = fit = frequency = None
    if rain.p24_mm:
        frequency = minvu.design_frequency(sheet, rain, period, minutes)
        daily = {each: rain.p24_mm * minvu.frequency_coefficient(each) for each in periods}
        daily[period] = sheet.solve("lluvia_diaria_mm", minvu.DAILY_RAIN, CF=frequency, P_10=rain.p24_mm)
    else:
        gauges = _gauges(sheet, rain)
        fit = _weighted(gauges)
        daily = {each: DAILY_RAIN(T=each, E=fit.moda_mm, K=fit.k) for each in periods}
        sheet.solve("lluvia_diaria_mm", DAILY_RAIN, T=period, E=fit.moda_mm, K=fit.k)
    storm = DesignStorm(
        metodo_lluvia=method,
        retorno_anos=period,
        duracion_min=minutes,
        duraciones_min=DURATIONS_MIN,
        records=fit,
        cf=frequency,
        lluvia_diaria_mm=daily[period],
    )
    if method == "minvu":
        law = minvu.MinvuRain.of(sheet, rain, comuna)
        curves = [_curve(each, depth, law.intensity) for each, depth in daily.items()]
        storm.minvu = steps = law.trace(sheet, daily[period], minutes)
        depth = steps.lluvia_corta_mm or steps.lluvia_mm
        return Rainfall(
            sheet.solve("intensidad_mm_h", minvu.INTENSITY, P=depth, t=minutes), storm, gauges, curves
        )

    def by_gumbel(daily_mm: float, duration_min: float) -> float:
        return INTENSITY(h_d=daily_mm, **_duration(sheet, duration_min))

    curves = [_curve(each, depth, by_gumbel) for each, depth in daily.items()]
    intensity = sheet.solve("intensidad_mm_h", INTENSITY, h_d=daily[period], **_duration(sheet, minutes))
    return Rainfall(intensity, storm, gauges, curves)


def _weighted(gauges: list[GaugeFit]) -> RecordsFit:
    """Each gauge counts by its years of record."""
    years = [gauge.anos for gauge in gauges]
    return RecordsFit(
        moda_mm=statistics.fmean([gauge.moda_mm for gauge in gauges], years),
        k=statistics.fmean([gauge.k for gauge in gauges], years),
    )


def _gauges(sheet: Sheet, rain: Rain) -> list[GaugeFit]:
    rows: list[GaugeFit] = []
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
        k = CHARACTERISTIC(S=spread, E=mode)
        rows.append(
            GaugeFit(estacion=name, anos=len(maxima), media_mm=mean, desviacion_mm=spread, moda_mm=mode, k=k)
        )
    if short := [row.estacion for row in rows if row.anos < _SHORT_RECORD]:
        sheet.warn(
            "registro_corto",
            f"Con menos de {_SHORT_RECORD} años, el ajuste de {listing(short)} es poco seguro.",
        )
    return rows


def _duration(sheet: Sheet, minutes: float) -> dict[str, float]:
    beta = sheet.criterion("gumbel_beta_corta" if minutes < 120 else "gumbel_beta_larga")
    return {"t": minutes / 60, "alpha": sheet.criterion("gumbel_alfa_h"), "beta": beta}


def _curve(period: float, daily_mm: float, intensity: Callable[[float, float], float]) -> IdfCurve:
    """Its intensities, and i = a / t^b fitted to them by least squares on their logarithms, with t in hours."""
    points = {minutes: intensity(daily_mm, minutes) for minutes in DURATIONS_MIN}
    x, y = [math.log(minutes / 60) for minutes in points], [math.log(value) for value in points.values()]
    slope, intercept = statistics.linear_regression(x, y)
    return IdfCurve(
        retorno_anos=period,
        diaria_mm=daily_mm,
        intensities={f"i_{minutes}": value for minutes, value in points.items()},
        a=math.exp(intercept),
        b=-slope,
        r2=statistics.correlation(x, y) ** 2,
    )
