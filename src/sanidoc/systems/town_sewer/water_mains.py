"""Where the project's water mains run beside or across each sewer, found from the coordinates of both."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.systems.town_sewer.costs import Array
from sanidoc.systems.town_sewer.inputs import Manhole, TownSewerReach
from sanidoc.systems.town_sewer.plan import Point
from sanidoc.systems.town_sewer.results import PumpingMain
from sanidoc.systems.town_water.results.network import TownNetworkResult
from sanidoc.systems.towns.joints import SITE_LEVEL_M

_PARALLEL_DEGREES = 20
_LEAST_OVERLAP_M = 3.0  # shorter than this, two pipes only meet at a corner
_NEAR_M = 10.0
_PIECE_M = 10.0  # of a pumping main, whose depth changes along it
_MOST_PIECES = 1000
_SAME_DEPTH_M = 0.05
_SAME_CORNER_M = 20.0
_STEEP_STREET = 0.2  # m/m


def _places(water: TownNetworkResult) -> dict[str, Point]:
    ends = [(row.nudo, row.x_m, row.y_m) for row in water.tablas.nudos]
    ends += [(row.nudo, row.x_m, row.y_m) for row in water.tablas.fuentes]
    return {name: (x, y) for name, x, y in ends if x is not None and y is not None}


def name_unplaced_mains(sheet: Sheet, code: str) -> None:
    """Of a network that is drawn only in part."""
    water = sheet.upstream.of(f"{code}/network", TownNetworkResult)
    at = _places(water)
    unplaced = [main.tramo for main in water.tablas.tramos if main.desde not in at or main.hasta not in at]
    if 0 < len(unplaced) < len(water.tablas.tramos):
        sheet.not_checked(
            "colector_agua_sin_verificar",
            what=f"la distancia a {listing(unplaced, limit=6)}, de {code}",
            because="faltan las coordenadas de alguno de sus nudos",
        )


def main_legs(water: TownNetworkResult) -> Array:
    """A row for each straight leg of a main: x and y of both ends, outside diameter, and depth of its underside."""
    tables = water.tablas
    at = _places(water)
    rows = []
    for main in tables.tramos:
        if main.desde in at and main.hasta in at:
            outer = main.tubo.d_exterior_mm / 1000
            legs = pairwise([at[main.desde], *main.vertices, at[main.hasta]])
            rows += [(*near, *far, outer, main.recubrimiento_m + outer) for near, far in legs]
    return np.array(rows, dtype=float).reshape(-1, 6)


def pumping_legs(station: PumpingMain) -> Array:
    """As `main_legs`, of a station's main where it is buried. With a point unplaced, its route is not known."""
    outer = station.valores.impulsion.d_exterior_mm / 1000
    points = station.tablas.perfil
    if points[-1].x_m is None and points[-1].eje_m > points[-1].terreno_m:
        points = points[:-1]  # a tank's riser
    if any(point.x_m is None or point.y_m is None for point in points):
        return np.empty((0, 6))
    rows = []
    for near, far in pairwise(
        np.array([(p.x_m, p.y_m, p.terreno_m - p.eje_m + outer / 2) for p in points], dtype=float)
    ):
        pieces = min(math.ceil(math.dist(near[:2], far[:2]) / _PIECE_M), _MOST_PIECES)
        for start, end in pairwise(np.linspace(near, far, pieces + 1)):
            rows.append((*start[:2], *end[:2], outer, max(start[2], end[2], 0.0)))
    return np.array(rows, dtype=float).reshape(-1, 6)


def drinking_mains(sheet: Sheet, networks: Sequence[str], stations: Sequence[str]) -> dict[str, Array]:
    """The legs of each of these subprojects."""
    found = {}
    for code in networks:
        found[code] = main_legs(sheet.upstream.of(f"{code}/network", TownNetworkResult))
        name_unplaced_mains(sheet, code)
    return found | {code: pumping_legs(sheet.upstream.of(f"{code}/pumps", PumpingMain)) for code in stations}


def neighbours(start: Point, end: Point, mains: Array, apart: float) -> tuple[float | None, float | None]:
    """The gap from the sewer's axis to the nearest parallel main, and the depth of the deepest to pass under.

    A main must be passed under if it crosses, or runs parallel within `apart`.

    >>> beside, across = [0, 3, 50, 3, 0.2, 1.3], [20, -9, 20, 9, 0.1, 1.2]
    >>> neighbours((0, 0), (50, 0), np.array([beside, across]), 2)
    (2.9, 1.2)
    """
    length = math.dist(start, end)
    if not length:
        return None, None
    cos = (end[0] - start[0]) / length
    sin = (end[1] - start[1]) / length
    east = mains[:, [0, 2]] - start[0]
    north = mains[:, [1, 3]] - start[1]
    along = east * cos + north * sin
    aside = north * cos - east * sin
    run = along[:, 1] - along[:, 0]
    drift = aside[:, 1] - aside[:, 0]
    facing = np.clip(along, 0, length)
    parallel = np.abs(drift) <= np.abs(run) * math.tan(math.radians(_PARALLEL_DEGREES))
    parallel &= np.abs(facing[:, 1] - facing[:, 0]) >= _LEAST_OVERLAP_M
    with np.errstate(divide="ignore", invalid="ignore"):
        offsets = aside[:, :1] + (facing - along[:, :1]) * (drift / run)[:, None]
        meets = along[:, 0] - aside[:, 0] * run / drift
        gaps = np.where(offsets.prod(axis=1) <= 0, 0, np.abs(offsets).min(axis=1)) - mains[:, 4] / 2
    crosses = (aside.prod(axis=1) <= 0) & (meets >= 0) & (meets <= length)
    near = gaps[parallel & (gaps < _NEAR_M)]
    above = mains[crosses | (parallel & (gaps < apart)), 5]
    return (max(float(near.min()), 0.0) if near.size else None), (float(above.max()) if above.size else None)


def compare_grounds(sheet: Sheet, code: str, chambers: Sequence[Manhole]) -> None:
    """The mains are placed by their cover under the sewer's ground, so both must have the same ground."""
    nodes = sheet.upstream.of(f"{code}/network", TownNetworkResult).tablas.nudos
    placed = [node for node in nodes if node.x_m is not None and node.y_m is not None]
    at = np.array([(node.x_m, node.y_m) for node in placed], dtype=float).reshape(-1, 2)
    differing = []
    for chamber in chambers:
        if placed and chamber.x_m is not None and chamber.y_m is not None:
            away = np.hypot(*(at - (chamber.x_m, chamber.y_m)).T)
            node = placed[int(away.argmin())]
            step = abs(chamber.terreno_m - node.cota_m)
            if away.min() <= _SAME_CORNER_M and step > SITE_LEVEL_M + _STEEP_STREET * away.min():
                differing.append(
                    f"{chamber.camara} ({number(chamber.terreno_m, 2)} m, y {number(node.cota_m, 2)} m en {node.nudo})"
                )
    if differing:
        sheet.warn(
            "colector_agua_terreno",
            f"El terreno no coincide con el de {code} en {listing(differing, limit=4)}. La separación del agua "
            "potable se verificó con el de esta red: corrija unas cotas u otras.",
        )


def with_water_mains(
    sheet: Sheet,
    water: Mapping[str, Array],
    reaches: Sequence[TownSewerReach],
    routes: dict[str, list[Point]],
) -> tuple[list[TownSewerReach], dict[str, float]]:
    """The reaches with the depth of the main above each, and the gap from each one's axis to a parallel main.

    What the engineer stated for a reach is kept, with a warning where the coordinates give worse.
    """
    if not water:
        return list(reaches), {}
    mains = np.vstack(list(water.values()))
    drawn = [code for code, legs in water.items() if legs.size]
    apart = sheet.criterion("colector_distancia_agua_min_m")
    found = []
    gaps = {}
    contradicted = []
    for reach in reaches:
        gap = depth = None
        if mains.size and reach.name in routes:
            legs = [neighbours(start, end, mains, apart) for start, end in pairwise(routes[reach.name])]
            gap = min((beside for beside, _ in legs if beside is not None), default=None)
            depth = max((above for _, above in legs if above is not None), default=None)
        closer = gap is not None and gap < apart <= (reach.agua_distancia_m or 0)
        deeper = depth and reach.agua_profundidad_m and depth > reach.agua_profundidad_m + _SAME_DEPTH_M
        if closer or deeper:
            contradicted.append(reach.name)
        found.append(
            reach.model_copy(update={"agua_profundidad_m": reach.agua_profundidad_m or depth or None})
        )
        if gap is not None:
            gaps[reach.desde] = gap
    if contradicted:
        sheet.warn(
            "colector_agua_declarada",
            f"Según {listing(drawn)}, el agua potable pasa más cerca o más honda que lo indicado en "
            f"{listing(contradicted, limit=6)}. Se verificó lo indicado: corríjalo, o bórrelo.",
        )
    every = [reach.name for reach in reaches]
    undrawn = [code for code in water if code not in drawn]
    for names, codes in (([name for name in every if name not in routes], drawn), (every, undrawn)):
        if names and codes:
            sheet.not_checked(
                "colector_agua_sin_verificar",
                what=f"la distancia de {listing(names, limit=6)} a {listing(codes, last='ni')}",
                because="faltan coordenadas",
            )
    return found, gaps
