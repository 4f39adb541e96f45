"""What a building's height asks of its sewer: its storeys, and collectors that lie below the fixtures."""

from collections.abc import Iterable, Mapping

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.systems.building_sewer.inputs import SewerNetwork, SewerReach
from sanidoc.systems.building_water.inputs.layout import STOREY_M
from sanidoc.systems.buildings.gravity import Leg

_TALLEST_STOREY_M = 5.0


def heights(network: SewerNetwork, reaches: Mapping[str, SewerReach]) -> dict[str, float]:
    """Of each node over the foot of its stacks. `reaches` is by upstream node, upstream first."""
    height = {network.descarga.nudo: 0.0}
    for node, reach in reversed(list(reaches.items())):
        height[node] = height[reach.hasta] + (reach.largo_m if reach.tipo == "bajante" else 0.0)
    return height


def storeys(sheet: Sheet, stated: int | None, by_levels: int | None, tallest_m: float) -> int:
    """As stated, unless the stacks could not fit in so few; otherwise from the fixtures' levels and the stacks."""
    by_stacks = 1 + int(tallest_m / STOREY_M)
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


def keep_below_fixtures(
    sheet: Sheet, network: SewerNetwork, legs: Mapping[str, Leg], rooms: Iterable[tuple[str, str, float]]
) -> None:
    """Gives each collector the highest invert at which it still drains the rooms above it.

    Each room comes with the node at which it drains and the level of its lowest fixture.
    """
    unstacked, sunken = [], []
    for room, node, level in rooms:
        invert, stack_m = level - sheet.criterion("artefacto_sobre_radier_m"), 0.0
        while node in legs and legs[node].reach.tipo != "colector":
            leg = legs[node]
            invert -= (leg.slope or 0.0) * leg.reach.largo_m
            stack_m += leg.reach.largo_m if leg.slope is None else 0.0
            node = leg.reach.hasta
        first = legs.get(node)
        stated = first.reach.terreno_m if first else network.descarga.terreno_m
        ground = network.cota_terreno_m if stated is None else stated
        if first and invert < first.highest_m:
            first.highest_m, first.drains = invert, room
        if level - ground - stack_m > STOREY_M:
            unstacked.append(room)
        if first is None and level < ground - sheet.criterion("artefacto_sobre_radier_m"):
            sunken.append(room)
    if unstacked:
        sheet.warn(
            "recinto_sin_bajante",
            f"Según las cotas del agua potable, las bajantes no alcanzan la altura de {listing(unstacked, limit=6)}. "
            "Agregue o alargue sus bajantes, o indique la cota del terreno en que descargan.",
        )
    if sunken:
        sheet.not_checked(
            "descarga_por_gravedad",
            what=f"la descarga por gravedad de {listing(sunken, limit=6)}, bajo el terreno",
            because="la red no llega al tratamiento por un colector con cotas",
        )
