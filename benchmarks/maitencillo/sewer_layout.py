"""Invented sewers on the invented streets: which way each block drains, and where its chambers are."""

import heapq
import math
from dataclasses import dataclass, field
from itertools import pairwise

from .town import corners, ground, position, streets

# The corner at which each station sits.
SITES = {
    "A22": "1",
    "A17": "2",
    "A7": "3",
    "A12": "5.1",
    "L20": "6",
    "E6": "7",
    "A2": "8",
    "A0": "9",
    "I19": "10",
}
# Routes that lead a force main's discharge on to the next station, and two that cut through a rise.
_FORCED = (
    "A19 A18 A17", "A14 A13 A12", "A9 A10 A11 A12", "A4 A5 A6 A7", "B0 B1 B2", "E4 D4", "K20 J20",
    "E20 D20 C20", "E14 D14 D13 D12", "I15 S5 S4 S6 S7 E14", "S1 S2 S3 S4",
)  # fmt: skip
# An easement that takes the terrace down to the coast, by avenue and row.
_EASEMENT = {
    "S1": (7.2, 17.7), "S2": (6.9, 16.8), "S3": (6.6, 16), "S4": (6.2, 15.1), "S5": (7.1, 15),
    "S6": (5.5, 14.6), "S7": (4.8, 14.3),
}  # fmt: skip
_HEAD_OFFSET_M = 12.0  # a block that takes no flow from its upper corner starts this far from it
_SINGLE_REACH_M = 105.0
_PRIMARY_FROM_M = 1500.0  # of sewer upstream
_RECEIVING_AT = {("B9", "A9"): 0.28, ("B4", "A4"): 0.4}  # these blocks' middle chambers receive a force main


@dataclass(frozen=True)
class Chamber:
    name: str
    x: float
    y: float
    z: float


@dataclass
class Reach:
    start: Chamber
    end: Chamber
    stage: int
    inhabited: bool
    primary: bool = False
    site: str = ""  # the corner of the station that it drains to
    people: int = 0
    length: float = field(init=False)

    def __post_init__(self) -> None:
        self.length = round(math.hypot(self.end.x - self.start.x, self.end.y - self.start.y), 1)


def _chamber(name: str, x: float, y: float) -> Chamber:
    return Chamber(name, round(x, 1), round(y, 1), ground(x, y))


def _between(name: str, start: Chamber, end: Chamber, share: float) -> Chamber:
    return _chamber(name, start.x + share * (end.x - start.x), start.y + share * (end.y - start.y))


def _drainage(points: dict[str, Chamber]) -> dict[str, str]:
    """The next corner of each, on the route to a station that climbs least."""
    forced = {start: end for route in _FORCED for start, end in pairwise(route.split())}
    feeders: dict[str, list[str]] = {}
    pairs = [(street.start.name, street.end.name) for street in streets()]
    for start, end in [*pairs, *((end, start) for start, end in pairs), *forced.items()]:
        if forced.get(start, end) == end:
            feeders.setdefault(end, []).append(start)
    onward: dict[str, str] = {}
    pending = sorted((0.0, site, "") for site in SITES)
    while pending:
        cost, name, following = heapq.heappop(pending)
        if name not in onward:
            onward[name] = following
            for feeder in feeders.get(name, ()):
                climb = max(points[name].z - points[feeder].z + 0.5, 0)
                heapq.heappush(pending, (cost + 1 + 20 * climb, feeder, name))
    return {name: following for name, following in onward.items() if following}


def reaches(receiving: set[str]) -> list[Reach]:
    """`receiving` names the chambers at which force mains discharge."""
    points = {c.name: Chamber(c.name, c.x, c.y, c.z) for c in corners().values()}
    points |= {name: _chamber(name, *position(*place)) for name, place in _EASEMENT.items()}
    onward = _drainage(points)
    found = [
        Reach(points[start], points[end], 4, False)
        for start, end in onward.items()
        if start in _EASEMENT or end in _EASEMENT
    ]
    for street in streets():
        ends = points[street.start.name], points[street.end.name]
        high, low = sorted(
            ends, key=lambda at: (onward.get(at.name) not in (ends[0].name, ends[1].name), -at.z)
        )
        suffix = "a" if street.is_avenue else "c"
        line = [high, low]
        if onward.get(high.name) != low.name:
            line[0] = _between(f"{street.start.name}{suffix}0", high, low, _HEAD_OFFSET_M / street.length)
        if street.length > _SINGLE_REACH_M:
            share = _RECEIVING_AT.get((high.name, low.name), 0.5)
            line.insert(1, _between(f"{street.start.name}{suffix}", high, low, share))
        found += [Reach(start, end, street.stage, True) for start, end in pairwise(line)]
    _classify(found, receiving)
    return found


def _classify(found: list[Reach], receiving: set[str]) -> None:
    """A primary carries pumped flow, drains much sewer or enters a station. Stages 1 and 2 go by basin."""
    leaving = {reach.start.name: reach for reach in found}
    stage_of = {corner.name: corner.stage for corner in corners().values()}
    upstream = dict.fromkeys(leaving, 0.0)
    for reach in found:
        route = [reach]
        while route[-1].end.name in leaving:
            route.append(leaving[route[-1].end.name])
        reach.site, route[-1].primary = route[-1].end.name, True
        for below in route:
            upstream[below.start.name] += reach.length
            below.primary |= reach.start.name in receiving or upstream[below.start.name] >= _PRIMARY_FROM_M
    for reach in found:
        if reach.stage < 3 or (reach.stage == 3 and reach.primary):
            reach.stage = stage_of[reach.site]
