"""Works of two subprojects that meet on the ground, by place or by name, with no link declared between them."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from itertools import combinations, pairwise, product
from typing import NamedTuple, Protocol

from sanidoc.calculation.check import Check
from sanidoc.calculation.results import Nothing, Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.step import Step
from sanidoc.core.spanish import fold, listing, natural_order
from sanidoc.reading.model import Model
from sanidoc.reading.project import Project, Subproject
from sanidoc.systems.towns.crossings import Point, cells
from sanidoc.systems.towns.joints import SAME_LEVEL_M, SAME_PLACE_M, SITE_LEVEL_M, SITE_SPAN_M

RULE = "enlace_sin_declarar"
_ON_THE_PIPE_M = 0.5


class Role(IntEnum):
    """Of two works that meet, the one whose role comes first reports it."""

    MAIN_END = auto()
    OUTLET = auto()
    RESERVOIR = auto()
    INFLOW = auto()
    STATION = auto()
    MODEL_TANK = auto()
    NODE = auto()
    CHAMBER = auto()
    TANK = auto()
    REACH = auto()


_OPEN_ENDS = {Role.MAIN_END, Role.OUTLET, Role.RESERVOIR, Role.INFLOW}  # said to leave the project
_TANKS = {Role.MODEL_TANK, Role.TANK}
_SITES = {Role.MAIN_END, Role.STATION, Role.MODEL_TANK}
_CHAMBERS = {Role.OUTLET, Role.CHAMBER}
_LABELS = {
    Role.MAIN_END: "el final de la impulsión",
    Role.OUTLET: "la descarga {}",
    Role.RESERVOIR: "la fuente {}",
    Role.INFLOW: "el aporte {}",
    Role.STATION: "el pozo",
    Role.MODEL_TANK: "el estanque {}",
    Role.NODE: "el nudo {}",
    Role.CHAMBER: "la cámara {}",
    Role.TANK: "el estanque",
    Role.REACH: "el tramo {}",
}


class Spot(NamedTuple):
    """One piece of a subproject's works. It has one point or, if it is a reach, its route; none if it is not placed."""

    owner: str
    role: Role
    name: str
    points: Sequence[Point] = ()
    level_m: float | None = None  # the ground, or a tank's floor
    joins: tuple[str, str] | None = None  # the owner and name of the spot that a link declares it to be
    ends: tuple[str, ...] = ()  # of a reach
    built: bool = True  # whether the project pays for it

    @property
    def identity(self) -> tuple[str, str]:
        return self.joins or (self.owner, self.name)

    @property
    def label(self) -> str:
        return _LABELS[self.role].format(self.name)


class Reach(Protocol):
    desde: str
    hasta: str

    @property
    def name(self) -> str: ...


class Bend(Protocol):
    tramo: str
    x_m: float
    y_m: float


class TownWorks(Subproject):
    def carries_sewage(self) -> bool:
        return False

    def spots(self, project: Project) -> list[Spot]:
        raise NotImplementedError


class Meeting(NamedTuple):
    own: Spot
    other: Spot
    certain: bool  # and not merely near, or of one name


def placed(x_m: float | None, y_m: float | None) -> list[Point]:
    return [] if x_m is None or y_m is None else [(x_m, y_m)]


def reach_spots(
    owner: str, reaches: Iterable[Reach], at: Mapping[str, list[Point]], vertices: Iterable[Bend]
) -> list[Spot]:
    """Those whose two ends are placed."""
    bends = defaultdict(list)
    for vertex in vertices:
        bends[vertex.tramo].append((vertex.x_m, vertex.y_m))
    return [
        Spot(
            owner,
            Role.REACH,
            reach.name,
            [*at[reach.desde], *bends[reach.name], *at[reach.hasta]],
            ends=(reach.desde, reach.hasta),
            built=not getattr(reach, "existente", False),
        )
        for reach in reaches
        if at[reach.desde] and at[reach.hasta]
    ]


def distance(point: Point, route: Sequence[Point]) -> float:
    """
    >>> distance((3, 4), [(0, 0)]), distance((3, 4), [(0, 0), (9, 0)]), distance((12, 4), [(0, 0), (9, 0)])
    (5.0, 4.0, 5.0)
    """
    gaps = [math.dist(point, corner) for corner in route]
    for near, far in pairwise(route):
        leg = complex(*far) - complex(*near)
        if leg and 0 < (share := (complex(*point) - complex(*near)) / leg).real < 1:
            gaps.append(abs(share.imag * leg))
    return min(gaps)


def _candidates(spots: Sequence[Spot]) -> Iterator[tuple[Spot, Spot]]:
    """The pairs of two subprojects that share a name or a cell of a grid."""
    groups: dict[object, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for index, spot in enumerate(spots):
        legs = pairwise(spot.points if spot.role is Role.REACH else [*spot.points, *spot.points])
        margin = SITE_SPAN_M if spot.role in _SITES else SAME_PLACE_M
        keys: set[object] = {cell for leg in legs for cell in cells(*leg, margin)}
        for key in keys | ({fold(spot.name)} if spot.name and spot.role is not Role.REACH else set()):
            groups[key][spot.owner].append(index)
    pairs = {
        (min(pair), max(pair))
        for group in groups.values()
        for owners in combinations(group.values(), 2)
        for pair in product(*owners)
    }
    return ((spots[first], spots[second]) for first, second in sorted(pairs))


def _of_points(own: Spot, other: Spot) -> Meeting | None:
    roles = {own.role, other.role}
    namesakes = bool(own.name) and fold(own.name) == fold(other.name)
    left_to_the_tank = namesakes and roles <= _TANKS and own.built != other.built
    its_own_tank = other.role is Role.TANK and other.identity[0] == own.owner
    if own.identity == other.identity or left_to_the_tank or its_own_tank or roles == {Role.MAIN_END}:
        return None
    gap = distance(own.points[0], other.points) if own.points and other.points else None
    step = 0.0 if own.level_m is None or other.level_m is None else abs(own.level_m - other.level_m)
    if gap is not None and gap <= SAME_PLACE_M:
        return Meeting(own, other, step <= SITE_LEVEL_M or other.role in _TANKS)
    if own.role in _OPEN_ENDS:
        on_its_site = gap is not None and gap <= SITE_SPAN_M and bool(roles & _SITES)
        likely = on_its_site or (namesakes and step <= SITE_LEVEL_M)
    else:
        likely = namesakes and gap is None and step <= SAME_LEVEL_M
    return Meeting(own, other, False) if likely else None


def _among(spots: list[Spot]) -> list[Meeting]:
    """A point that meets another's point is not also said to meet the reaches that end there."""
    spots.sort(key=lambda spot: (spot.role, natural_order(spot.owner), natural_order(spot.name)))
    pairs = [pair for pair in _candidates(spots) if pair[0].role is not Role.REACH]
    found = [met for pair in pairs if pair[1].role is not Role.REACH and (met := _of_points(*pair))]
    for own, reach in pairs:
        if reach.role is Role.REACH and own.points:
            at = own.points[0]
            at_an_end = min(math.dist(at, reach.points[end]) for end in (0, -1)) <= SAME_PLACE_M
            within = SAME_PLACE_M if own.role in _OPEN_ENDS else _ON_THE_PIPE_M
            if not at_an_end and own.identity[0] != reach.owner and distance(at, reach.points) <= within:
                found.append(Meeting(own, reach, own.role in _OPEN_ENDS))
    surest: dict[tuple[str, Role, str, str], Meeting] = {}
    for met in sorted(found, key=lambda met: not met.certain):
        surest.setdefault((met.own.owner, met.own.role, met.own.name, met.other.owner), met)
    return [*surest.values(), *_laid_twice(spots, found)]


def _laid_twice(spots: Sequence[Spot], points: Sequence[Meeting]) -> Iterator[Meeting]:
    """The new reaches whose two ends meet those of another subproject's."""
    same = {(m.other.owner, m.other.name): (m.own.owner, m.own.name) for m in points if m.certain}
    first: dict[frozenset[tuple[str, str]], Spot] = {}
    for reach in (spot for spot in spots if spot.role is Role.REACH and spot.built):
        ends = frozenset(same.get((reach.owner, end), (reach.owner, end)) for end in reach.ends)
        twin = first.setdefault(ends, reach)
        if twin.owner != reach.owner and distance(_middle(reach), twin.points) <= _ON_THE_PIPE_M:
            yield Meeting(reach, twin, True)


def _middle(reach: Spot) -> Point:
    (x0, y0), (x1, y1) = reach.points[:2]
    return (x0 + x1) / 2, (y0 + y1) / 2


def meetings_of(project: Project, code: str) -> list[Meeting]:
    """Those that this subproject reports. Sewage and drinking water never join: their separation is checked."""
    if "meetings" not in project.derived:
        works = [sub for sub in project.subproyectos if isinstance(sub, TownWorks)]
        fluids = ([sub for sub in works if sub.carries_sewage() == sewage] for sewage in (True, False))
        project.derived["meetings"] = [
            met
            for subs in fluids
            if len(subs) > 1
            for met in _among([spot for sub in subs for spot in sub.spots(project)])
        ]
    return [met for met in project.derived["meetings"] if met.own.owner == code]


class Unlinked(Model):
    """Where one subproject meets another. Those that `fallan` cannot work, or be paid for, as they are designed."""

    subproyecto: str
    fallan: list[str]
    dudosos: list[str]


class MeetingInputs(Model):
    aguas_servidas: bool
    encuentros: list[Unlinked]
    impulsion_sale: bool = False  # out of the project
    pozo_recibe: bool = False  # drinking water, from outside the project


@dataclass(kw_only=True)
class MeetingsResult(Result):
    """`encuentros.json` and `empalmes.json`, which hold only findings."""

    valores: Nothing
    tablas: Nothing


def _fails(met: Meeting, sewage: bool) -> bool:
    roles = {met.own.role, met.other.role}
    if roles == {Role.REACH} or roles <= _TANKS:
        return met.certain and (met.own.built or met.other.built)
    if sewage:  # two outlets may well end in one chamber of someone else's
        flows_in = met.own.role in _OPEN_ENDS and met.other.role is not Role.OUTLET
        return met.certain and (flows_in or (roles <= _CHAMBERS and Role.CHAMBER in roles))
    return met.certain and met.own.role is Role.RESERVOIR and met.other.role in _TANKS and met.other.built


def meeting_steps(sub: TownWorks, project: Project, stage: str, loose: Collection[Role] = ()) -> list[Step]:
    """A step of its own, so that a change in a neighbour reruns no design.

    `loose` are the ends of a station that name no other works. They lie outside the project unless they meet some.
    """
    sewage = sub.carries_sewage()
    found = meetings_of(project, sub.codigo)
    others: dict[str, Unlinked] = {}
    for met in found:
        code = met.other.owner
        row = others.setdefault(code, Unlinked(subproyecto=code, fallan=[], dudosos=[]))
        (row.fallan if _fails(met, sewage) else row.dudosos).append(f"{met.own.label} con {met.other.label}")
    outside = set(loose) - {met.own.role for met in found}
    inputs = MeetingInputs(
        aguas_servidas=sewage,
        encuentros=list(others.values()),
        impulsion_sale=Role.MAIN_END in outside,
        pozo_recibe=Role.STATION in outside,
    )
    return [Step(stage, run, inputs, (), "encuentros", measured=False)] if others or outside else []


def run(inputs: MeetingInputs, sheet: Sheet) -> MeetingsResult:
    remedy = (
        "Declare la descarga de uno en el otro, y deje cada obra en uno solo"
        if inputs.aguas_servidas
        else "Calcule las redes en un solo modelo, y declare la descarga de cada planta en su estanque"
    )
    for other in inputs.encuentros:
        if other.fallan:
            check = Check(
                rule=RULE,
                description="Obras que coinciden con las de otro subproyecto, sin enlace",
                value=len(other.fallan),
                at_most=0,
                unit="",
                source="Coordenadas",
                decimals=0,
                note=f"Coinciden {listing(other.fallan, limit=4)}: cada subproyecto se calculó y se cubicó sin el "
                f"otro. {remedy}.",
            )
            sheet.record(other.subproyecto, check)
        if other.dudosos:
            sheet.not_checked(
                RULE,
                what=f"el encuentro con {other.subproyecto} ({listing(other.dudosos, limit=4)})",
                because="por su lugar o su nombre parecen unirse, y cada subproyecto se calculó y se cubicó sin el "
                f"otro. {remedy}; si no se unen, distinga sus nombres y sus coordenadas",
            )
    if inputs.impulsion_sale:
        sheet.not_checked(
            "impulsion_sobre_receptor",
            what="la cota ni la capacidad de la obra que recibe la impulsión",
            because="descarga fuera del proyecto",
        )
    if inputs.pozo_recibe:
        sheet.not_checked(
            "fuente_externa",
            what="que llegue al pozo el caudal que se eleva",
            because="el agua viene de fuera del proyecto",
        )
    return MeetingsResult(valores=Nothing(), tablas=Nothing())
