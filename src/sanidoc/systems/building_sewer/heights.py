"""What a building's height asks of its sewer: its storeys, and collectors that lie below the fixtures."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import fold, listing, number
from sanidoc.norms.drains import site_tables
from sanidoc.systems.building_sewer.network_inputs import SewerNetwork, SewerReach
from sanidoc.systems.buildings.gravity import Leg, route_to_collector
from sanidoc.systems.buildings.storeys import STOREY_M, storeys_of

_TALLEST_STOREY_M = 5.0
_AT_GROUND_M = 0.1
_STACK_UNDERGROUND_M = 1.0  # as much of a stack as may be its foot, down to the collector
_LOWEST_MIXER_M = 0.8  # below its shower head


def heights(network: SewerNetwork, reaches: Mapping[str, SewerReach]) -> dict[str, float]:
    """Of each node over the foot of its stacks. `reaches` is by upstream node, upstream first."""
    height = {network.descarga.nudo: 0.0}
    for node, reach in reversed(list(reaches.items())):
        height[node] = height[reach.hasta] + (reach.largo_m if reach.tipo == "bajante" else 0.0)
    return height


def storeys(sheet: Sheet, stated: int | None, by_levels: int | None, heights_m: Collection[float]) -> int:
    """As stated, unless the stacks could not fit in so few; otherwise from the fixtures' levels and the stacks."""
    tallest_m = max(heights_m)
    by_stacks = storeys_of(heights_m)
    if stated and tallest_m <= stated * _TALLEST_STOREY_M:
        return stated
    if stated:
        sheet.warn(
            "pisos_contradichos",
            f"Se indicaron {stated} pisos y las bajantes suman {number(tallest_m)} m de altura; "
            f"se calculó con {by_stacks}.",
        )
        return by_stacks
    found = max(by_stacks, by_levels or 1)
    if tallest_m or found > 1:
        sheet.assume("pisos", "Número de pisos, según las alturas", str(found))
    return found


class Tap(NamedTuple):
    room: str
    node: str  # at which its room drains
    fixture: str
    level_m: float
    floor_m: float | None  # where a module gives it
    fall_m: float  # inside its room


def keep_below_fixtures(
    sheet: Sheet, network: SewerNetwork, legs: Mapping[str, Leg], taps: Iterable[Tap]
) -> None:
    """Gives each collector the highest invert at which it still drains the fixtures above it."""
    unstacked: dict[str, None] = {}
    overtopped: dict[str, None] = {}
    sunken: dict[str, None] = {}
    doubtful: dict[str, None] = {}
    for tap in taps:
        route = route_to_collector(network, legs, tap.node)
        over_ground = tap.level_m - route.ground_m
        drain = _drain_level(sheet, tap, route.ground_m)
        route.keep_below(drain - tap.fall_m, tap.room)
        if over_ground - route.stack_m > STOREY_M:
            unstacked[tap.room] = None
        if route.stack_m and route.stack_m - over_ground > _STACK_UNDERGROUND_M:
            overtopped[tap.room] = None
        if route.collector is None and drain < route.ground_m - sheet.criterion("artefacto_sobre_radier_m"):
            sunken[tap.room] = None
        if tap.floor_m is None and _AT_GROUND_M < over_ground < _tap_height(sheet, tap) - _LOWEST_MIXER_M:
            doubtful[tap.room] = None
    if unstacked:
        sheet.warn(
            "recinto_sin_bajante",
            f"Según las cotas del agua potable, las bajantes no alcanzan la altura de {listing(unstacked, limit=6)}. "
            "Agregue o alargue sus bajantes, o indique la cota del terreno en que descargan.",
        )
    if overtopped:
        sheet.warn(
            "recinto_bajo_su_bajante",
            f"Según las cotas del agua potable, {listing(overtopped, limit=6)} entra a su bajante más arriba que sus "
            "propios artefactos, y no podría desaguar. Recíbalo en un nudo más bajo, o corrija el largo de la bajante.",
        )
    if doubtful:
        sheet.warn(
            "ducha_muy_baja",
            f"Las duchas de {listing(doubtful, limit=6)} quedan a menos de un metro del terreno. Se supuso que su "
            "piso no está enterrado; si lo está, confirme que alcanzan a desaguar.",
        )
    if sunken:
        sheet.not_checked(
            "descarga_por_gravedad",
            what=f"la descarga por gravedad de {listing(sunken, limit=6)}, bajo el terreno",
            because="la red no llega al tratamiento por un colector con cotas",
        )


class Unlevelled(NamedTuple):
    """A room, or a lump of units, whose level nobody gives."""

    name: str
    node: str
    fall_m: float = 0.0  # inside the room


def keep_below_floors(
    sheet: Sheet, network: SewerNetwork, legs: Mapping[str, Leg], drains: Iterable[Unlevelled]
) -> None:
    """With no stack it is on the ground floor: its branch starts just under the ground, and falls from there."""
    for drain in drains:
        route = route_to_collector(network, legs, drain.node)
        if route.collector and (route.fall_m or drain.fall_m) and not route.stack_m:
            sheet.assume("ramales", "Cota del piso de un recinto sin artefactos acotados", "La del terreno")
            route.keep_below(route.ground_m - sheet.criterion("ramal_bajo_piso_m") - drain.fall_m, drain.name)


def floor_levels(
    sheet: Sheet, network: SewerNetwork, legs: Mapping[str, Leg], taps: Iterable[Tap]
) -> dict[str, float]:
    """The lowest of each room."""
    floors: dict[str, float] = {}
    for tap in taps:
        floor = _floor_level(sheet, tap, route_to_collector(network, legs, tap.node).ground_m)
        floors[tap.room] = min(floor, floors.get(tap.room, floor))
    return floors


def _tap_height(sheet: Sheet, tap: Tap) -> float:
    listed = site_tables(sheet.country).altura_llave_m
    usual = (listed[word] for word in fold(tap.fixture).split("_") if word in listed)
    return float(max(usual, default=sheet.criterion("artefacto_sobre_radier_m")))


def _drain_level(sheet: Sheet, tap: Tap, ground_m: float) -> float:
    """The invert at which a fixture's branch starts: under its tap, and under its floor."""
    under_tap = tap.level_m - sheet.criterion("artefacto_sobre_radier_m")
    return min(under_tap, _floor_level(sheet, tap, ground_m) - sheet.criterion("ramal_bajo_piso_m"))


def _floor_level(sheet: Sheet, tap: Tap, ground_m: float) -> float:
    """It lies the tap's usual height below it, unless a module gives it.

    A tap at or over the ground is often typed at its floor's level, so that floor is not taken to be buried.
    """
    if tap.floor_m is not None and tap.floor_m < tap.level_m:
        return tap.floor_m
    floor = tap.level_m - _tap_height(sheet, tap)
    if tap.level_m - ground_m >= -_AT_GROUND_M:
        return max(floor, ground_m)
    if floor < tap.level_m:
        sheet.assume(
            "altura_llaves", "Altura de las llaves sobre el piso de un subterráneo", "La usual de cada una"
        )
    return floor
