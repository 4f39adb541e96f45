"""A limit, with one project that just passes it and one that just fails it.

Each `tests/limits/<area>.py` lists its `EDGES`; `test_limits.py` runs them, and names the rules that have none.
"""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Edge:
    """`project(x)` gives `(subprojects, top)` as `buildings.write` takes them, for an input `x`.

    `limit` is the norm's figure, or arithmetic written out, in the check's unit; None where it moves with `x`.
    At both inputs the governing value must lie within `near` of the limit, as a fraction of it
    (or, for a limit of zero or a count, within `step`).
    """

    rule: str
    project: Callable
    passes: object
    fails: object
    limit: float | None = None
    near: float = 0.05
    step: float = 0.0
    silent: bool = False  # the check is listed only when it fails
