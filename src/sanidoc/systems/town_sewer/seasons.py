"""Flows by year and season, as one subproject hands them to the next in its table `entrega`."""

from collections.abc import Iterable, Sequence

from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.hydraulics.interpolation import interpolate

When = tuple[int | None, str]  # a year, or None for a flow that does not change, and a season
SEASONS = {"punta": "Punta", "no_punta": "No punta"}


def moments(rows: Iterable[Row]) -> list[When]:
    """The dated moments of these rows, in order; or else the single undated one."""
    dated = {(row["anio"], row["temporada"]) for row in rows if row["anio"] is not None}
    return sorted(dated, key=lambda when: (when[0], when[1] != "punta")) or [(None, "punta")]


def moment_row(when: When) -> Row:
    return {"anio": when[0], "temporada": when[1], "periodo": period(when)}


def period(when: When) -> str:
    return "Diseño" if when[0] is None else f"{when[0]}, {SEASONS[when[1]].lower()}"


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
