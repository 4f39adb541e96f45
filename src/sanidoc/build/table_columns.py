"""The order in which `Report.table` gives a table's columns."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from sanidoc.norms import read_data


def in_released_order(table: str, rows: Sequence[Mapping[str, object]]) -> list[str]:
    """A column that the first rows lack comes after theirs, and newer columns come last.

    >>> in_released_order("totales", [dict.fromkeys(["poblacion", "q_medio_l_s", "nueva", "anio"])])
    ['anio', 'poblacion', 'q_medio_l_s', 'nueva']
    """
    orders: list[list[str]] = read_data(Path(__file__).with_suffix(".yaml")).get(table, [])
    columns = dict.fromkeys(name for row in rows for name in row)

    def fit(order: list[str]) -> int:
        return sum(1 if name in columns else -1 for name in order)

    best = max([[], *orders], key=fit)
    return list(dict.fromkeys([*(name for row in rows for name in best if name in row), *columns]))
