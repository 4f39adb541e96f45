"""Concrete, formwork, steel and digging for tanks, wells and chambers."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Structure
from sanidoc.core.spanish import number
from sanidoc.costing.quantities.earthworks import PAVINGS, DiggingSite, bands, product, spoil
from sanidoc.costing.quantities.results import DugPit

_FLUSH_M = 0.01


class _Narrowing(NamedTuple):
    """How much less a cone and its chimney take than the cylinder that they replace."""

    outside_m3: float = 0.0
    inside_m3: float = 0.0
    faces_m2: float = 0.0


def _plan(structure: Structure, margin: float) -> tuple[float, float]:
    """Area and perimeter of the inside outline, grown by `margin` on every side."""
    length, width = structure.largo_m + 2 * margin, structure.ancho_m + 2 * margin
    if structure.forma == "circular":
        return math.pi * length**2 / 4, math.pi * length
    return length * width, 2 * (length + width)


def _narrowing(sheet: Sheet, structure: Structure, wall: float) -> _Narrowing:
    """A frustum from the body to the lid, and a cylinder above it."""
    cone = sheet.criterion("camara_cono_m")
    chimney = sheet.criterion("camara_chimenea_m")
    lid = min(sheet.criterion("camara_boca_m"), structure.largo_m)

    def volume(wide: float, narrow: float) -> float:
        kept = cone * (wide**2 + wide * narrow + narrow**2) / 3 + chimney * narrow**2
        return math.pi / 4 * (wide**2 * (cone + chimney) - kept)

    def face(wide: float, narrow: float) -> float:
        kept = math.hypot(cone, (wide - narrow) / 2) * (wide + narrow) / 2 + chimney * narrow
        return math.pi * (wide * (cone + chimney) - kept)

    inside = (structure.largo_m, lid)
    outside = (structure.largo_m + 2 * wall, lid + 2 * wall)
    return _Narrowing(volume(*outside), volume(*inside), face(*outside) + face(*inside))


def pit_paving(pit: DugPit) -> Iterator[Item]:
    """A structure that stands out of the ground is not paved over."""
    kind = pit.pavimento
    if kind in PAVINGS:
        for partida, area in (
            ("rotura_pavimento", pit.rotura_m2),
            ("reposicion_pavimento", pit.reposicion_m2),
        ):
            yield Item(partida, pit.elemento, area, PAVINGS[kind], None, kind, number(area))


def concrete_works(sheet: Sheet, structure: Structure, site: DiggingSite) -> tuple[list[Item], DugPit | None]:
    """The partidas of one structure, and its row in the volume balance if it is dug in."""
    wall = sheet.criterion("estructura_muro_m", structure.muro_m)
    floor = sheet.criterion("estructura_fondo_m", structure.fondo_m)
    roof = 0.0 if structure.cono else sheet.criterion("estructura_losa_m", structure.losa_m)
    blinding = sheet.criterion("emplantillado_m")
    ratio = sheet.criterion("cuantia_acero_kg_m3")
    (inner, inner_edge), (outer, outer_edge) = _plan(structure, 0), _plan(structure, wall)
    inside = max(structure.alto_m - roof, 0.0) if structure.a_ras else structure.alto_m
    overall = inside + floor + roof
    narrowing = _narrowing(sheet, structure, wall) if structure.cono else _Narrowing()
    saved = narrowing.outside_m3 - narrowing.inside_m3
    concrete = outer * overall - inner * inside - saved
    soffit = inner if roof else 0.0
    name, count = structure.elemento, structure.cantidad

    def item(partida: str, quantity: float, sums: str) -> Item:
        return Item(partida, name, count * quantity, calculo=sums if count == 1 else f"{count} × ({sums})")

    faces = f"{product(outer_edge, overall)} + {product(inner_edge, inside)} + {number(soffit)}"
    solid = f"{product(outer, overall)} − {product(inner, inside)}"
    if structure.cono:
        solid += f" − {number(saved)} del cono"
        faces += f" − {number(narrowing.faces_m2)} del cono"
    items = [
        item("emplantillado", outer * blinding, product(outer, blinding)),
        item("hormigon", concrete, solid),
        item("moldaje", outer_edge * overall + inner_edge * inside + soffit - narrowing.faces_m2, faces),
        item("acero_refuerzo", concrete * ratio, product(concrete, ratio)),
    ]
    depth = structure.profundidad_m + floor + blinding
    if depth <= 0:  # raised above the ground
        return items[1:], None
    pit = count * _plan(structure, wall + sheet.criterion("estructura_sobreancho_m"))[0]
    displaced = count * (outer * min(depth, overall + blinding) - narrowing.outside_m3)
    items += [
        Item(
            "excavacion_estructura",
            name,
            pit * height,
            f"suelo {site.soil}, {band}",
            bottom,
            site.soil,
            product(pit, height),
        )
        for band, bottom, height in bands(sheet, depth, depth)
    ]
    items += [
        Item(
            "relleno_comun",
            name,
            pit * depth - displaced,
            calculo=f"{product(pit, depth)} − {number(displaced)}",
        ),
        *spoil(sheet, name, site, dug=pit * depth, displaced=displaced, filled=pit * depth - displaced),
    ]
    if site.soil != "roca" and depth > sheet.criterion("entibacion_desde_m"):
        edge = _plan(structure, wall + sheet.criterion("estructura_sobreancho_m"))[1]
        items.append(item("entibacion", edge * depth, product(edge, depth)))
    if site.water_table_m is not None and depth > site.water_table_m:
        wet = depth - site.water_table_m
        items.append(Item("agotamiento_estructura", name, pit * wet, calculo=product(pit, wet)))
    row = DugPit(
        elemento=name,
        area_m2=pit,
        profundidad_m=depth,
        excavacion_m3=pit * depth,
        estructura_m3=displaced,
        relleno_comun_m3=pit * depth - displaced,
        pavimento=site.paving,
    )
    if site.paving in PAVINGS:
        margin = sheet.criterion("estructura_sobreancho_m") + sheet.criterion("pavimento_sobreancho_m")
        cut = count * _plan(structure, wall + margin)[0]
        stands_out = inside + roof > structure.profundidad_m + _FLUSH_M
        row.rotura_m2 = cut
        row.reposicion_m2 = cut - count * outer if stands_out else cut
    return items, row
