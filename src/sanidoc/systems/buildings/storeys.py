"""How many storeys a building's levels show."""

from collections.abc import Iterable

STOREY_M = 2.75  # floor to floor, between the 2.5 m of a house and the 3 m of an office
LOWEST_STOREY_M = 2.3
AT_GROUND_M = 0.5
_HOUSE_STOREY_M = 2.5


def levels_apart(heights_m: Iterable[float], apart_m: float = LOWEST_STOREY_M) -> int:
    """The most of them that lie a storey from one another."""
    levels: list[float] = []
    for height in sorted(heights_m):
        if not levels or round(height - levels[-1], 6) >= apart_m:
            levels.append(height)
    return len(levels)


def storeys_of(*kinds: Iterable[float]) -> int:
    """As many as fit in their height; or more, if they lie on more levels a storey apart. Basements do not count.

    Each argument has the heights of like things. Unlike ones stand at different heights over their floor, so between
    them a low storey cannot be told from a high tap.

    >>> storeys_of([0.3, 2]), storeys_of([0, 2.3, 4.6]), storeys_of([-2.6, 9]), storeys_of([0.3], [2.7], [2.8])
    (1, 3, 4, 2)
    """
    above = [[height for height in heights if height > -AT_GROUND_M] for heights in kinds]
    every = [height for heights in above for height in heights]
    by_height = 1 + int(max([0.0, *every]) / STOREY_M)
    return max(by_height, levels_apart(every, _HOUSE_STOREY_M), *map(levels_apart, above))
