"""The invented town: a hillside that rises eastwards from a shore that runs north, and its streets.

Stages 1, 2 and 3 follow the shore from south to north. Stage 4 is a separate sector on the terrace inland.
"""

import math
import random
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

SEED = 691
BLOCK_M = 115.0  # between cross streets
AVENUE_M = 110.0  # between avenues
FUNDING = {"primaria": "Empresa sanitaria", "secundaria": "Municipalidad, con fondos regionales"}

COAST_AVENUES, COAST_ROWS = range(5), range(25)
TERRACE_AVENUES, TERRACE_ROWS = range(8, 12), range(14, 21)
_LAST_ROW_OF_STAGE = {1: 14, 2: 22, 3: 24}
# Ground level by distance from the first avenue.
_PROFILE = (
    (-200, -8),
    (0, 7),
    (110, 17),
    (220, 29),
    (330, 42),
    (440, 48),
    (880, 64),
    (1210, 73),
    (1900, 125),
)
_HOLLOWS = ((4, 6, 10.0), (8, 15, 4.0), (8, 19, 4.0), (11, 20, 6.5), (4, 20, 10.0))  # avenue, row, depth


@dataclass(frozen=True)
class Corner:
    name: str
    avenue: int  # 0 runs along the shore
    row: int  # 0 is the southernmost cross street
    x: float
    y: float
    z: float
    stage: int


@dataclass(frozen=True)
class Street:
    """One block. `start` is its southern or its western end."""

    start: Corner
    end: Corner

    @property
    def stage(self) -> int:
        return max(self.start.stage, self.end.stage)

    @property
    def is_avenue(self) -> bool:
        return self.start.avenue == self.end.avenue

    @property
    def length(self) -> float:
        return round(math.hypot(self.end.x - self.start.x, self.end.y - self.start.y), 1)


def shore(y: float) -> float:
    """The x of the first avenue, which follows a bay."""
    return 300 + 130 * math.sin(y / 520) + 30 * math.sin(y / 190)


def position(avenue: float, row: float) -> tuple[float, float]:
    return shore(row * BLOCK_M) + avenue * AVENUE_M, row * BLOCK_M


def ground(x: float, y: float) -> float:
    """The level in metres above the sea. The shore dips every five blocks, and there are hollows inland."""
    inland = min(max(x - shore(y), _PROFILE[0][0]), _PROFILE[-1][0])
    (x0, z0), (x1, z1) = next(pair for pair in pairwise(_PROFILE) if inland <= pair[1][0])
    level = z0 + (z1 - z0) * (inland - x0) / (x1 - x0)
    level -= 1.5 * math.cos(2 * math.pi * (y / BLOCK_M - 2) / 5) * math.exp(-((inland / 500) ** 2))
    for avenue, row, depth in _HOLLOWS:
        across, along = inland - avenue * AVENUE_M, y - row * BLOCK_M
        level -= depth * math.exp(-((across / 60) ** 2) - (along / 170) ** 2)
    return round(level, 2)


@cache
def corners() -> dict[tuple[int, int], Corner]:
    """By avenue and row."""
    chance, found = random.Random(SEED), {}
    for avenues, rows in ((COAST_AVENUES, COAST_ROWS), (TERRACE_AVENUES, TERRACE_ROWS)):
        for row in rows:
            coastal = next(stage for stage, last in _LAST_ROW_OF_STAGE.items() if row <= last)
            for avenue in avenues:
                x, y = position(avenue + 0.06 * (chance.random() - 0.5), row + 0.24 * (chance.random() - 0.5))
                x, y = round(x, 1), round(y, 1)
                stage = coastal if avenue in COAST_AVENUES else 4
                found[avenue, row] = Corner(
                    f"{chr(65 + avenue)}{row}", avenue, row, x, y, ground(x, y), stage
                )
    return found


def _has_cross_street(avenue: int, row: int) -> bool:
    """Whether one climbs from this avenue to the next. Few climb the steepest part of the hill."""
    if avenue in TERRACE_AVENUES or row in (COAST_ROWS[0], COAST_ROWS[-1]):
        return True
    return row % 5 in {0: (0, 2, 3, 4), 1: (0, 1, 2, 4), 2: (0, 2), 3: (0, 2, 4)}[avenue]


@cache
def streets() -> list[Street]:
    at, found = corners(), []
    for (avenue, row), corner in at.items():
        if (avenue, row + 1) in at:
            found.append(Street(corner, at[avenue, row + 1]))
        if (avenue + 1, row) in at and _has_cross_street(avenue, row):
            found.append(Street(corner, at[avenue + 1, row]))
    return found
