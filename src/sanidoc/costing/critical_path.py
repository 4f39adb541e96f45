"""The critical path method, in whole working days counted from 0."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Dependency:
    """The successor starts `lag` days after this task ends or, if `from_start`, after it starts."""

    task: str
    lag: int = 0
    from_start: bool = False


def early_and_late_starts(
    days: Mapping[str, int], links: Mapping[str, list[Dependency]]
) -> tuple[dict[str, int], dict[str, int]]:
    """`days` lists each task after its predecessors.

    >>> early_and_late_starts({"a": 3, "b": 1, "c": 2}, {"a": [], "b": [], "c": [Dependency("a"), Dependency("b")]})
    ({'a': 0, 'b': 0, 'c': 3}, {'a': 0, 'b': 2, 'c': 3})
    """

    def wait(link: Dependency) -> int:
        return link.lag + (0 if link.from_start else days[link.task])

    early: dict[str, int] = {}
    for task in days:
        early[task] = max((early[link.task] + wait(link) for link in links[task]), default=0)
    end = max(early[task] + days[task] for task in days)
    late = {task: end - days[task] for task in days}
    for task in reversed(list(days)):
        for link in links[task]:
            late[link.task] = min(late[link.task], late[task] - wait(link))
    return early, late
