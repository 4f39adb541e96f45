"""What a building's drains take from its water supply: levels, stated flows, and the water under the ground."""

from collections.abc import Sequence

from sanidoc.hydraulics.trees import path_to
from sanidoc.systems.building_sewer.datum import datum_of
from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.building_water.inputs.layout import ground_level, layout
from sanidoc.systems.buildings.gravity_inputs import Drain, Site


def node_levels(water: BuildingWater, site: Site, reaches: Sequence[Drain]) -> dict[str, float]:
    shift = datum_of(water, site, reaches).shift_m
    return {node: round(reach.cota_m + shift, 6) for node, reach in layout(water).reaches.items()}


def stated_draws(water: BuildingWater) -> dict[str, float]:
    """By node, the L/s that each fixture there draws, where a reach above it states its flow.

    The nearest such reach counts, of either water. Its fixtures share equally what the stated branches on it
    leave of its flow.
    """
    built = layout(water)
    owner = built.under_stated_flows()
    parent = {node: reach.desde for node, reach in built.reaches.items()}
    count: dict[str, int] = {}
    drawn_through: dict[str, str] = {}  # a fixture's node, and the stated reach that sets its flow
    for row in built.fixtures:
        if tops := [owner[node] for node in (row.nudo, row.nudo_caliente) if node and node in owner]:
            top = max(tops, key=lambda top: len(path_to(parent, top)))
            count[top] = count.get(top, 0) + row.cantidad
            drawn_through[row.nudo or row.nudo_caliente or ""] = top
    left = {top: built.reaches[top].caudal_l_min or 0.0 for top in owner.values()}
    for top in left:
        if trunk := owner.get(built.reaches[top].desde):
            left[trunk] -= built.reaches[top].caudal_l_min or 0.0
    return {node: max(0.0, left[top]) / 60 / count[top] for node, top in drawn_through.items()}


def well_depth(water: BuildingWater, site: Site | None, reaches: Sequence[Drain]) -> float | None:
    """Of the water in the building's own well, at rest or else while pumped: under the well, or a lower outfall."""
    source = water.fuente
    depth = source.nivel_dinamico_m if source.nivel_estatico_m is None else source.nivel_estatico_m
    if source.tipo != "pozo" or depth is None:
        return None
    ground = ground_level(water)
    if site:
        outfall = site.cota_terreno_m if site.descarga.terreno_m is None else site.descarga.terreno_m
        ground = min(ground, outfall - datum_of(water, site, reaches).shift_m)
    return max(0.0, ground - source.cota_m + depth)


def piped_from_well_m(water: BuildingWater, reaches: Sequence[Drain]) -> float | None:
    """No route from the building's own well to its treatment is longer than all of their pipes."""
    if water.fuente.tipo != "pozo" or not reaches or water.elevaciones:
        return None
    supply = sum(reach.largo_m for reach in layout(water).reaches.values())
    return supply + sum(reach.largo_m for reach in reaches)
