"""Rain gauges whose coefficients of duration are published."""

from dataclasses import dataclass
from functools import cache

from sanidoc.core.spanish import fold
from sanidoc.norms import table


@dataclass(frozen=True)
class RainStation:
    name: str
    coefficients: list[tuple[float, float]]  # hours, and the part of the 24-hour rain that falls in them
    source: str
    confirmed: bool  # by a second document


def rain_method(country: str) -> str:
    """minvu or gumbel_modificado."""
    return str(table(country, "lluvias")["metodo"])


@cache
def rain_stations(country: str) -> dict[str, RainStation]:
    """By folded name."""
    data, found = table(country, "lluvias"), {}
    for group in data.get("tablas", ()):
        for name, row in group["estaciones"].items():
            coefficients = list(zip(data["horas"], row, strict=True))
            found[fold(name)] = RainStation(name, coefficients, group["fuente"], name in group["confirmadas"])
    return found


def station_named(country: str, name: str) -> RainStation | None:
    return rain_stations(country).get(fold(name))
