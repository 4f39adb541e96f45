"""The order in which `Report.table` gives a table's columns."""

from collections.abc import Sequence
from pathlib import Path

from sanidoc.norms import read_data


def in_released_order(table: str, columns: Sequence[str]) -> list[str]:
    """Newer columns come last.

    >>> in_released_order("totales", ["poblacion", "q_medio_l_s", "nueva", "anio"])
    ['anio', 'poblacion', 'q_medio_l_s', 'nueva']
    """
    orders: list[list[str]] = read_data(Path(__file__).with_suffix(".yaml")).get(table, [])

    def fit(order: list[str]) -> int:
        return sum(1 if name in columns else -1 for name in order)

    best = max([[], *orders], key=fit)
    return list(dict.fromkeys([*(name for name in best if name in columns), *columns]))
