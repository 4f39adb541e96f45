"""A force main against the project's other buried pipes: the sewers that it crosses, and the drinking water."""

from itertools import pairwise

from sanidoc.calculation.results import Nothing
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.reading.model import Model
from sanidoc.systems.station.force_main import MAIN
from sanidoc.systems.station.results.force_main import MainPoint
from sanidoc.systems.station.results.station import StationResult
from sanidoc.systems.town_sewer.costs import Array
from sanidoc.systems.town_sewer.crossings import as_laid
from sanidoc.systems.town_sewer.results import CrossingsResult
from sanidoc.systems.town_sewer.water_mains import drinking_mains, neighbours
from sanidoc.systems.towns.crossings import BuriedLine, Point, check_crossings, crossings


class NeighbourInputs(Model):
    planta: str
    con_coordenadas: bool  # at every point of its profile
    redes_agua: list[str]  # only for a main that carries sewage
    alcantarillados: list[str]
    impulsiones_agua: list[str] = []  # likewise
    potable: bool = False


def run(inputs: NeighbourInputs, sheet: Sheet) -> CrossingsResult:
    if inputs.con_coordenadas:
        _check(inputs, sheet)
    else:
        _not_checked(sheet, [*inputs.redes_agua, *inputs.impulsiones_agua], "faltan coordenadas en su perfil")
    return CrossingsResult(valores=Nothing(), tablas=Nothing())


def _not_checked(sheet: Sheet, networks: list[str], because: str) -> None:
    what = f"la separación entre la impulsión y el agua potable de {listing(networks, last='ni')}"
    sheet.not_checked("impulsion_agua_sin_verificar", what=what, because=because)


def _place(point: MainPoint) -> Point:
    assert point.x_m is not None and point.y_m is not None
    return point.x_m, point.y_m


def _check(inputs: NeighbourInputs, sheet: Sheet) -> None:
    station = sheet.upstream.of("pumps", StationResult)
    points = [point for point in station.tablas.perfil if point.x_m is not None]  # a tank's riser has none
    outer_m = station.valores.impulsion.d_exterior_mm / 1000
    undersides = [point.eje_m - outer_m / 2 for point in points]
    line = BuriedLine(inputs.planta, MAIN, [*map(_place, points)], undersides, outer_m)
    sewers = [pipe for code in inputs.alcantarillados for pipe in as_laid(sheet, code, f"{code}/sewer")]
    if inputs.potable:
        _check_over_sewers(sheet, line, sewers)
    else:
        check_crossings(sheet, [line], sewers, "Cambie allí el «eje_m» de la impulsión.")
    for code, mains in drinking_mains(sheet, inputs.redes_agua, inputs.impulsiones_agua).items():
        _check_water(sheet, code, mains, points, outer_m)


def _check_over_sewers(sheet: Sheet, line: BuriedLine, sewers: list[BuriedLine]) -> None:
    """By their true levels. Each sewer checks its distance, and is laid by the main's depth under the ground."""
    remedy = "Suba allí el «eje_m» de la impulsión, o baje el colector con «agua_profundidad_m»."
    for own, sewer in crossings([line], sewers):
        element = f"{MAIN} con {sewer.line.name} de {sewer.line.owner}"
        sheet.check("colector_bajo_agua_min_m", element, round(own.underside_m - sewer.top_m, 4), remedy)


def _check_water(sheet: Sheet, code: str, mains: Array, points: list[MainPoint], outer_m: float) -> None:
    """The rules of a gravity sewer. Where it crosses, the profile may lack the points that take it under."""
    if not mains.size:
        _not_checked(sheet, [code], "a esa obra le faltan coordenadas")
        return
    apart = sheet.criterion("colector_distancia_agua_min_m")
    gaps = []
    shallow = []
    for near, far in pairwise(points):
        gap, depth = neighbours(_place(near), _place(far), mains, apart)
        gaps += [] if gap is None else [max(gap - outer_m / 2, 0.0)]
        needed = depth and depth + sheet.criterion("colector_bajo_agua_min_m")
        if needed and min(near.recubrimiento_m, far.recubrimiento_m) < needed - 1e-6:
            shallow.append(
                f"de {number(near.distancia_m)} a {number(far.distancia_m)} m ({number(needed, 2)} m)"
            )
    if gaps:
        sheet.check("colector_distancia_agua_min_m", f"{MAIN} con {code}", min(gaps), "Separe los trazados.")
    if shallow:
        sheet.warn(
            "impulsion_bajo_agua",
            f"La impulsión cruza el agua potable de {code}, o va junto a ella, sin el recubrimiento con que pasaría "
            f"por debajo: {listing(shallow, limit=5)}. Profundícela allí con «eje_m», o proyecte un refuerzo.",
        )
