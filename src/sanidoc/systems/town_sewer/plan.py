"""The network in plan: its vertices, and each stated length against its coordinates."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import counted, listing, number
from sanidoc.systems.town_sewer.inputs import Manhole, SewerVertex, TownSewerReach
from sanidoc.systems.towns.joints import lengths_differ

Point = tuple[float, float]


def routes(
    reaches: Sequence[TownSewerReach], chambers: Sequence[Manhole], vertices: Sequence[SewerVertex]
) -> dict[str, list[Point]]:
    """By name, the points of each reach whose two chambers have coordinates."""
    at = {c.camara: (c.x_m, c.y_m) for c in chambers if c.x_m is not None and c.y_m is not None}
    bends: dict[str, list[Point]] = {}
    for vertex in vertices:
        bends.setdefault(vertex.tramo, []).append((vertex.x_m, vertex.y_m))
    return {
        reach.name: [at[reach.desde], *bends.get(reach.name, ()), at[reach.hasta]]
        for reach in reaches
        if reach.desde in at and reach.hasta in at
    }


def drawn_length(points: Sequence[Point]) -> float:
    return sum(math.dist(*ends) for ends in pairwise(points))


def is_to_scale(length_m: float, points: Sequence[Point]) -> bool:
    return not lengths_differ(length_m, drawn_length(points))


def to_scale(reaches: Sequence[TownSewerReach], drawn: Mapping[str, list[Point]]) -> dict[str, list[Point]]:
    """The routes that agree with their reach's length."""
    placed = (reach for reach in reaches if reach.name in drawn)
    return {
        reach.name: drawn[reach.name] for reach in placed if is_to_scale(reach.largo_m, drawn[reach.name])
    }


def compare_lengths(sheet: Sheet, reaches: Sequence[TownSewerReach], drawn: dict[str, list[Point]]) -> None:
    lengths = {name: drawn_length(points) for name, points in drawn.items()}
    differing = [r for r in reaches if r.name in lengths and lengths_differ(r.largo_m, lengths[r.name])]
    differing.sort(key=lambda reach: -abs(reach.largo_m - lengths[reach.name]))
    if differing:
        cases = (
            f"{r.name} ({number(r.largo_m, 1)} m frente a {number(lengths[r.name], 1)} m)" for r in differing
        )
        sheet.warn(
            "colector_largo_coordenadas",
            f"El largo indicado difiere del que dan las coordenadas en {counted(len(differing), 'tramo')}: "
            f"{listing(cases, limit=5)}. Las pendientes y las cantidades usan el indicado: corrija uno u otras.",
        )
    if drawn and (unplaced := [reach.name for reach in reaches if reach.name not in drawn]):
        sheet.not_checked(
            "colector_largo_coordenadas",
            what=f"el largo de {listing(unplaced, limit=6)}",
            because="faltan las coordenadas de alguna de sus cámaras",
        )
    if bent := [name for name, points in drawn.items() if len(points) > 2]:
        sheet.warn(
            "colector_quiebre_sin_camara",
            f"Hay quiebres en planta sin cámara en {listing(bent, limit=6)}. La NCh 1105 pide una en cada cambio de "
            "dirección: agréguelas, o confirme que son curvas admisibles.",
        )
