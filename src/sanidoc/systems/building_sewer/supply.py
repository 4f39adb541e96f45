"""What a building's drains take from its water supply: levels, stated flows, and the water under the ground."""

from collections.abc import Sequence

from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.building_water.inputs.layout import ground_level, layout
from sanidoc.systems.buildings.gravity_inputs import Drain, Site

_ONE_DATUM_M = 15  # grounds that differ by more were not levelled from the same bench mark


def datum_shift(water: BuildingWater, site: Site, reaches: Sequence[Drain]) -> float:
    """To add to the water supply's levels. Where the two were not levelled from one datum, their grounds meet."""
    surveyed = water.red.cota_terreno_m is not None or "cota_m" in water.fuente.model_fields_set
    stated = [reach.terreno_m for reach in reaches] + [site.descarga.terreno_m]
    grounds = [level for level in stated if level is not None]
    if "cota_terreno_m" in site.model_fields_set:
        grounds.append(site.cota_terreno_m)
    shift = min(grounds or [0.0], key=lambda level: abs(level - ground_level(water))) - ground_level(water)
    # A well's or a tank's level is no ground.
    at_ground = water.red.cota_terreno_m is not None or water.fuente.tipo == "red_publica"
    return 0.0 if surveyed and abs(shift) <= _ONE_DATUM_M and (grounds or not at_ground) else shift


def node_levels(water: BuildingWater, site: Site, reaches: Sequence[Drain]) -> dict[str, float]:
    shift = datum_shift(water, site, reaches)
    return {node: round(reach.cota_m + shift, 6) for node, reach in layout(water).reaches.items()}


def stated_draws(water: BuildingWater) -> dict[str, float]:
    """By node, the L/s that each fixture there draws, where a reach above it states its flow.

    The nearest such reach counts, and the fixtures that it feeds share its flow equally.
    """
    built = layout(water)
    owner: dict[str, str] = {}
    for node, reach in built.reaches.items():
        if reach.caudal_l_min or reach.desde in owner:
            owner[node] = node if reach.caudal_l_min else owner[reach.desde]
    count: dict[str, int] = {}
    for row in built.fixtures:
        if row.nudo in owner:
            count[owner[row.nudo]] = count.get(owner[row.nudo], 0) + row.cantidad
    # A trunk's flow already holds that of the stated branches on it.
    branched = {owner.get(built.reaches[node].desde) for node in count}
    return {
        node: (built.reaches[top].caudal_l_min or 0) / 60 / count[top]
        for node, top in owner.items()
        if top in count and top not in branched
    }


def well_depth(water: BuildingWater) -> float | None:
    """Of the water in the building's own well while it is pumped. The water table lies no deeper."""
    source = water.fuente
    if source.tipo != "pozo" or source.nivel_dinamico_m is None:
        return None
    return max(0.0, ground_level(water) - source.cota_m + source.nivel_dinamico_m)
