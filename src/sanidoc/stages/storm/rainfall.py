"""Design intensity and IDF curves, by the modified Gumbel method."""

import math
import statistics

from sanidoc.errors import DesignError
from sanidoc.formula import Formula
from sanidoc.inputs.models.building_storm import Rain
from sanidoc.spanish import listing, natural_order
from sanidoc.stages.sheet import Row, Sheet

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
    "Intensidad de la lluvia", "i = h_d * (t / alpha)**beta / t", _GUMBEL, 1,
    i=("intensidad", "mm/h"), h_d=("lluvia máxima diaria", "mm"), t=("duración", "h"),
    alpha=("duración equivalente a la lluvia diaria", "h"), beta=("exponente", ""),
)  # fmt: skip
DURATIONS_MIN = (5, 10, 15, 30, 60, 120, 240, 360)
_RETURN_YEARS = (2, 5, 10, 20, 50)
_SHORT_RECORD = 10


def design_intensity(sheet: Sheet, rain: Rain) -> float:
    if rain.intensidad_mm_h:
        sheet.values["intensidad_mm_h"] = rain.intensidad_mm_h
        return rain.intensidad_mm_h
    stations = sheet.tables["estaciones"] = _stations(sheet, rain)
    years = [row["anos"] for row in stations]
    weighted = {
        key: statistics.fmean([row[name] for row in stations], years)
        for key, name in (("E", "moda_mm"), ("K", "k"))
    }
    period = sheet.criterion("pluvial_retorno_anos", rain.retorno_anos)
    minutes = sheet.criterion("pluvial_duracion_min", rain.duracion_min)
    sheet.values |= {
        "moda_mm": weighted["E"],
        "k": weighted["K"],
        "retorno_anos": period,
        "duracion_min": minutes,
    }
    sheet.values["duraciones_min"] = DURATIONS_MIN
    sheet.tables["idf"] = [
        _curve(sheet, each, DAILY_RAIN(T=each, **weighted)) for each in sorted({*_RETURN_YEARS, period})
    ]
    daily = sheet.solve("lluvia_diaria_mm", DAILY_RAIN, T=period, **weighted)
    return sheet.solve("intensidad_mm_h", INTENSITY, h_d=daily, **_duration(sheet, minutes))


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


def _curve(sheet: Sheet, period: float, daily_mm: float) -> Row:
    """Its intensities, and i = a / t^b fitted to them by least squares on their logarithms, with t in hours."""
    points = {minutes: INTENSITY(h_d=daily_mm, **_duration(sheet, minutes)) for minutes in DURATIONS_MIN}
    x, y = [math.log(minutes / 60) for minutes in points], [math.log(value) for value in points.values()]
    slope, intercept = statistics.linear_regression(x, y)
    fit = {"a": math.exp(intercept), "b": -slope, "r2": statistics.correlation(x, y) ** 2}
    return {
        "retorno_anos": period,
        "diaria_mm": daily_mm,
        **{f"i_{m}": value for m, value in points.items()},
        **fit,
    }
