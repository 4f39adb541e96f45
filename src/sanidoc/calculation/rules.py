"""What the design stages share: table look-ups, rounding up, and sheets with several like parts."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from sanidoc.calculation.sheet import Result, Row, Sheet
from sanidoc.core.formula import Formula
from sanidoc.norms.criteria import criteria


def applies(sheet: Sheet, name: str) -> bool:
    """Whether this country has the criterion."""
    return name in criteria(sheet.country)


def earlier(sheet: Sheet, stage: str) -> Result:
    """The result of a stage, whether of the base design, of an alternative or of another subproject."""
    return dict(next(result for name, result in sheet.upstream.items() if name.endswith(stage)))


def step_value(rows: Iterable[Sequence[Any]], x: float) -> Any:
    """From (upper bound, value) rows, the value of the first that covers x; None past the last."""
    return next((row[1] for row in rows if x <= row[0] + 1e-9), None)


def round_up(value: float, step: float = 0.05) -> float:
    """
    >>> round_up(1.0057), round_up(1.5)
    (1.05, 1.5)
    """
    return round(math.ceil(value / step - 1e-9) * step, 6)


class Part:
    """One of several tanks or pumps. Its values make a row, and its traces are named `<clave><name>`."""

    def __init__(self, sheet: Sheet, table: str, name: str) -> None:
        rows = sheet.tables.setdefault(table, [])
        self.sheet, self.name = sheet, name
        self.row: Row = {"nombre": name, "clave": f"{table}_{len(rows) + 1}_"}
        rows.append(self.row)

    def solve(self, name: str, formula: Formula, /, **values: float) -> float:
        self.row[name] = result = self.sheet.solve(self.row["clave"] + name, formula, **values)
        return result
