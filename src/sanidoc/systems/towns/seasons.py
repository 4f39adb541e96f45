"""Flows by year and season, as one subproject hands them to the next in its table `entrega`."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeVar

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import fold
from sanidoc.hydraulics.interpolation import interpolate

SEASONS = {"punta": "Punta", "no_punta": "No punta"}


class When(NamedTuple):
    year: int | None  # None for a flow that does not change
    season: str


class Dated(Protocol):
    @property
    def anio(self) -> int | None: ...
    @property
    def temporada(self) -> str: ...


D = TypeVar("D", bound=Dated)


@dataclass(kw_only=True)
class Moment:
    anio: int | None
    """Año; nulo si el caudal no cambia con el tiempo."""
    temporada: str
    """«punta» o «no_punta»."""
    periodo: str
    """Año y temporada, como se imprimen."""


@dataclass(kw_only=True)
class MomentFlow(Moment):
    """A row of the table `entrega`."""

    q_max_l_s: float
    """Caudal máximo."""
    q_medio_l_s: float
    """Caudal medio."""


def moments(rows: Iterable[Dated]) -> list[When]:
    """The dated moments of these rows, in order; or else the single undated one."""
    dated = {When(row.anio, row.temporada) for row in rows if row.anio is not None}
    return sorted(dated, key=lambda when: (when.year, when.season != "punta")) or [When(None, "punta")]


def moment(when: When) -> Moment:
    return Moment(anio=when.year, temporada=when.season, periodo=period(when.year, when.season))


def period(year: int | None, season: str) -> str:
    return "Diseño" if year is None else f"{year}, {SEASONS[season].lower()}"


def value_at(rows: Sequence[D], when: When, value: Callable[[D], float]) -> float:
    """Linear between years and level beyond them. A season that the table lacks takes the other's flows.

    >>> rows = [moment(When(2020, "punta")), moment(When(2030, "punta"))]
    >>> value_at(rows, When(2025, "no_punta"), lambda row: 1 if row.anio == 2020 else 3)
    2.0
    """
    year, season = when
    chosen = [row for row in rows if row.temporada == season] or rows
    points = sorted((row.anio or 0, float(value(row))) for row in chosen)
    _, first_value = points[0]
    last_year, last_value = points[-1]
    if year is None or year >= last_year:
        return last_value
    between = interpolate(points, year)
    return first_value if between is None else between


def warn_of_short_horizon(sheet: Sheet, source: str, rows: Sequence[Dated], wanted: Sequence[When]) -> None:
    first = moments(rows)[0].year
    last = moments(rows)[-1].year
    start = wanted[0].year
    if first and start and start < first and len(rows) > 1:
        sheet.assume(f"anios_{fold(source)}", f"Caudales de {source} antes de {first}", "Los de ese año")
    horizon = wanted[-1].year
    if last and horizon and last < horizon:
        text = f"Los caudales de {source} llegan hasta {last}; se mantienen constantes hasta {horizon}."
        sheet.warn("horizonte_distinto", text)
