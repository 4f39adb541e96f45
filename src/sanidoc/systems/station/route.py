"""A force main's stated profile against its own coordinates and the station's site."""

import cmath
import math
from itertools import pairwise

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.systems.station.force_main import RISER_SLACK_M
from sanidoc.systems.station.inputs import ForceMain, ProfilePoint, WetWell
from sanidoc.systems.towns.joints import SITE_LEVEL_M, lengths_differ

_SAME_BEND_DEGREES = 5.0


def _at(point: ProfilePoint) -> complex | None:
    return None if point.x_m is None or point.y_m is None else complex(point.x_m, point.y_m)


def with_riser(sheet: Sheet, given: ForceMain) -> ForceMain:
    """A buried main whose last point is high on a tank stays buried up to its foot, and rises there."""
    *before, end = given.perfil
    if end.eje_m is None or end.eje_m <= end.terreno_m or _top(before[-1]) > before[-1].terreno_m:
        return given
    height = round(end.eje_m - end.terreno_m + sheet.criterion("impulsion_recubrimiento_min_m"), 2)
    if end.distancia_m - before[-1].distancia_m <= height + RISER_SLACK_M:
        return given
    sheet.assume(
        "perfil", "Llegada al estanque", f"Enterrada hasta su pie, con una subida de {number(height, 1)} m"
    )
    foot = end.model_copy(update={"eje_m": None})
    top = end.model_copy(
        update={"distancia_m": end.distancia_m + height, "desvio_grados": 0, "x_m": None, "y_m": None}
    )
    return given.model_copy(update={"perfil": [*before, foot, top]})


def _top(point: ProfilePoint) -> float:
    """The ground, or the pipe where it is above it."""
    return point.terreno_m if point.eje_m is None else max(point.terreno_m, point.eje_m)


def with_drawn_bends(sheet: Sheet, given: ForceMain) -> ForceMain:
    """Each point turns by the larger of its stated angle and the one that the coordinates draw."""
    placed = [(index, at) for index, point in enumerate(given.perfil) if (at := _at(point)) is not None]
    points = list(given.perfil)
    differing = []
    for (_, before), (index, here), (_, after) in zip(placed, placed[1:], placed[2:], strict=False):
        if here in (before, after):
            continue
        drawn = abs(math.degrees(cmath.phase((after - here) / (here - before))))
        stated = points[index].desvio_grados
        if stated and abs(stated - drawn) > _SAME_BEND_DEGREES:
            differing.append(
                f"{number(points[index].distancia_m)} m ({number(stated)}° frente a {number(drawn, 0)}°)"
            )
        if drawn > stated + (_SAME_BEND_DEGREES if stated else 0):
            points[index] = points[index].model_copy(update={"desvio_grados": drawn})
    if differing:
        sheet.warn(
            "impulsion_desvio_coordenadas",
            f"El desvío indicado difiere del que dan las coordenadas en {listing(differing, limit=5)}. "
            "Se ancló para el mayor: corrija uno de los dos.",
        )
    return given.model_copy(update={"perfil": points})


def compare(sheet: Sheet, given: ForceMain, well: WetWell, covers: list[float]) -> None:
    sheet.compare(
        "impulsion_terreno_planta",
        what="Terreno al comienzo de la impulsión",
        stated=given.perfil[0].terreno_m,
        computed=well.terreno_m,
        origin="el recinto de la planta",
        unit="m",
        tolerance=SITE_LEVEL_M,
    )
    _compare_lengths(sheet, given.perfil)
    limit = sheet.criterion("impulsion_profundidad_aviso_m")
    points = zip(given.perfil, covers, strict=True)
    if deep := [f"{number(point.distancia_m)} m" for point, cover in points if cover > limit]:
        sheet.warn(
            "impulsion_profunda",
            f"La impulsión queda a más de {number(limit)} m bajo el terreno en {listing(deep, limit=5)}. "
            "Revise que su eje se haya dado como cota, y no como profundidad.",
        )


def _compare_lengths(sheet: Sheet, points: list[ProfilePoint]) -> None:
    placed = [(point, at) for point in points if (at := _at(point)) is not None]
    differing = []
    for (start, here), (end, there) in pairwise(placed):
        stated = end.distancia_m - start.distancia_m
        drawn = math.hypot(abs(there - here), _top(end) - _top(start))
        # Points without coordinates, in between, may take the pipe the long way round.
        winding = stated > drawn and points.index(end) - points.index(start) > 1
        if lengths_differ(stated, drawn) and not winding:
            differing.append(
                f"de {number(start.distancia_m)} a {number(end.distancia_m)} m (dan {number(drawn, 1)} m)"
            )
    if differing:
        sheet.warn(
            "impulsion_largo_coordenadas",
            f"Las distancias del perfil no coinciden con sus coordenadas {listing(differing, limit=5)}. "
            "Las pérdidas y las cantidades usan las distancias: corrija unas u otras.",
        )
