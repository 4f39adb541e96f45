"""Flows by year and season, as one subproject hands them to the next in its table `entrega`."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.hydraulics.interpolation import interpolate

When = tuple[int | None, str]  # a year, or None for a flow that does not change, and a season
SEASONS = {"punta": "Punta", "no_punta": "No punta"}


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


def moments(rows: Iterable[Row]) -> list[When]:
    """The dated moments of these rows, in order; or else the single undated one."""
    dated = {(row["anio"], row["temporada"]) for row in rows if row["anio"] is not None}
    return sorted(dated, key=lambda when: (when[0], when[1] != "punta")) or [(None, "punta")]


def moment_row(when: When) -> Row:
    return {"anio": when[0], "temporada": when[1], "periodo": period(*when)}


def period(year: int | None, season: str) -> str:
    return "Diseño" if year is None else f"{year}, {SEASONS[season].lower()}"


def value_at(rows: Sequence[Row], when: When, key: str) -> float:
    """Linear between years and level beyond them. A season that the table lacks takes the other's flows.

    >>> rows = [{"anio": 2020, "temporada": "punta", "q": 1}, {"anio": 2030, "temporada": "punta", "q": 3}]
    >>> value_at(rows, (2025, "no_punta"), "q")
    2.0
    """
    year, season = when
    chosen = [row for row in rows if row["temporada"] == season] or rows
    points = sorted((row["anio"] or 0, float(row[key])) for row in chosen)
    if year is None or year >= points[-1][0]:
        return points[-1][1]
    between = interpolate(points, year)
    return points[0][1] if between is None else between


def warn_of_short_horizon(sheet: Sheet, source: str, rows: Sequence[Row], wanted: Sequence[When]) -> None:
    last, horizon = moments(rows)[-1][0], wanted[-1][0]
    if last and horizon and last < horizon:
        text = f"Los caudales de {source} llegan hasta {last}; se mantienen constantes hasta {horizon}."
        sheet.warn("horizonte_distinto", text)
