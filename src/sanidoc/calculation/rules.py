"""What the design stages share: a look-up in a stepped table, and rounding up."""

import math
from collections.abc import Iterable, Sequence
from typing import Any


def step_value(rows: Iterable[Sequence[Any]], x: float) -> Any:
    """From (upper bound, value) rows, the value of the first that covers x; None past the last."""
    return next((row[1] for row in rows if x <= row[0] + 1e-9), None)


def round_up(value: float, step: float = 0.05) -> float:
    """
    >>> round_up(1.0057), round_up(1.5)
    (1.05, 1.5)
    """
    return round(math.ceil(value / step - 1e-9) * step, 6)
