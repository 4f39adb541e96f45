"""Chile's design rain: the daily rain times coefficients of duration and frequency, and Bell's formula under an hour.

The method is that of MINVU's Técnicas Alternativas (1996), as public filings apply it.
"""

from dataclasses import dataclass

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.norms.rain import station_named
from sanidoc.systems.storm.inputs import Rain
from sanidoc.systems.storm.results import MinvuSteps

_MINVU = "MINVU, Técnicas Alternativas (1996)"
_DAILY = ("lluvia máxima diaria del período de retorno", "mm")
_CD = ("coeficiente de duración", "")
FREQUENCY = Formula(
    "Coeficiente de frecuencia", "CF = 0.21 * ln(T) + 0.52", "Fórmula de Bell", 3,
    CF=("coeficiente de frecuencia", ""), T=("período de retorno", "años"),
)  # fmt: skip
DAILY_RAIN = Formula(
    "Lluvia máxima diaria", "P_d = CF * P_10", _MINVU, 1,
    P_d=_DAILY, CF=("coeficiente de frecuencia", ""), P_10=("lluvia máxima diaria de 10 años", "mm"),
)  # fmt: skip
GRUNSKY = Formula(
    "Coeficiente de duración", "CD = sqrt(t / 24)", "Regla de Grunsky", 3, CD=_CD, t=("duración", "h")
)
DEPTH = Formula(
    "Lluvia de una hora o más", "P = 1.1 * P_d * CD", _MINVU, 2, P=("lluvia", "mm"), P_d=_DAILY, CD=_CD
)
BELL = Formula(
    "Lluvia de menos de una hora", "P = (0.54 * t**0.25 - 0.50) * P_60", "Fórmula de Bell", 2,
    P=("lluvia", "mm"), t=("duración", "min"), P_60=("lluvia de una hora", "mm"),
)  # fmt: skip
INTENSITY = Formula(
    "Intensidad de la lluvia", "i = 60 * P / t", "Lluvia dividida por su duración", 1,
    i=("intensidad", "mm/h"), P=("lluvia", "mm"), t=("duración", "min"),
)  # fmt: skip
BELL_SHORTEST_MIN = 5
BELL_LONGEST_MIN = 120


@dataclass(frozen=True)
class MinvuRain:
    """`coefficients` are (hours, CD) from 1 to 24 h. With none, Grunsky's rule gives them."""

    coefficients: list[tuple[float, float]]
    origin: str  # as the memoria says it

    @classmethod
    def of(cls, sheet: Sheet, rain: Rain, comuna: str | None) -> "MinvuRain":
        """As stated; or of the named station, or of the one that bears the comuna's name; or by Grunsky's rule."""
        if rain.coeficientes_duracion:
            stated = {row.duracion_h: row.coeficiente for row in rain.coeficientes_duracion}
            return cls(sorted(({24.0: 1.0} | stated).items()), "los que indica el proyectista")
        if station := station_named(sheet.country, rain.estacion or comuna or ""):
            if not rain.estacion:
                sheet.assume("estacion", "Estación de los coeficientes de duración", station.name)
            if not station.confirmed:
                sheet.warn(
                    "coeficientes_sin_confirmar",
                    f"Los coeficientes de duración de {station.name} vienen de una sola fuente secundaria: "
                    "confírmelos con el Plan Maestro de aguas lluvias o el Manual de Carreteras.",
                )
            return cls(station.coefficients, f"los de la estación {station.name} ({station.source})")
        sheet.assume("estacion", "Coeficientes de duración, sin estación", "Regla de Grunsky")
        sheet.warn(
            "lluvia_sin_estacion",
            "No se indicó la estación de los coeficientes de duración, y se usó la regla de Grunsky. En el centro y "
            "el sur suele dar más lluvia que la estación, y en el altiplano, la mitad: indique la que corresponde.",
        )
        return cls([], "los de la regla de Grunsky")

    def coefficient(self, hours: float) -> float:
        return (self.coefficients and interpolate(self.coefficients, hours)) or GRUNSKY(t=hours)

    def intensity(self, daily_mm: float, minutes: float) -> float:
        depth = DEPTH(P_d=daily_mm, CD=self.coefficient(max(minutes, 60) / 60))
        return INTENSITY(P=BELL(t=minutes, P_60=depth) if minutes < 60 else depth, t=minutes)

    def trace(self, sheet: Sheet, daily_mm: float, minutes: float) -> MinvuSteps:
        """The depths that `intensity` goes through, each written on the sheet."""
        hours = max(minutes, 60) / 60
        cd = self.coefficient(hours) if self.coefficients else sheet.solve("cd", GRUNSKY, t=hours)
        depth = sheet.solve("lluvia_mm", DEPTH, P_d=daily_mm, CD=cd)
        short = sheet.solve("lluvia_corta_mm", BELL, t=minutes, P_60=depth) if minutes < 60 else None
        return MinvuSteps(origen_cd=self.origin, cd=cd, lluvia_mm=depth, lluvia_corta_mm=short)


def frequency_coefficient(period: float) -> float:
    """Bell's term, which gives 1.004 for the 10 years at which the daily rain is stated."""
    return 1.0 if period == 10 else FREQUENCY(T=period)


def design_frequency(sheet: Sheet, rain: Rain, period: float, minutes: float) -> float:
    """The coefficient of frequency of the design period: as stated, or by Bell's term."""
    stated = rain.coeficiente_frecuencia
    if stated:
        bell = frequency_coefficient(period)
        # Published coefficients lie within 35 % of Bell's, and at least half as far from 1.
        towards_one = (stated - bell) * (1 - bell) > 0
        tolerance = min(0.35 * bell, abs(bell - 1) / 2) if towards_one else 0.35 * bell
        sheet.compare(
            "coeficiente_frecuencia",
            what=f"Coeficiente de frecuencia de {number(period)} años",
            stated=stated,
            computed=bell,
            origin="la fórmula de Bell",
            unit="",
            tolerance=0.01 if period == 10 else tolerance,
        )
    elif period != 10:
        sheet.solve("cf", FREQUENCY, T=period)
        if minutes > BELL_LONGEST_MIN or not 2 <= period <= 100:
            sheet.warn(
                "bell_fuera_de_rango",
                "El coeficiente de frecuencia de Bell vale para lluvias de hasta 2 horas y de 2 a 100 años: "
                "indique el de la estación.",
            )
    return stated or frequency_coefficient(period)
