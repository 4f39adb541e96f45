"""Concrete, formwork, steel and digging for tanks, wells and chambers."""

import math

from sanidoc.spanish import number
from sanidoc.stages.cubicaciones.earthworks import Site, bands, product, surplus
from sanidoc.stages.sheet import Row, Sheet
from sanidoc.stages.works import Item, Structure


def _plan(structure: Structure, margin: float) -> tuple[float, float]:
    """Area and perimeter of the inside outline, grown by `margin` on every side."""
    length, width = structure.largo_m + 2 * margin, structure.ancho_m + 2 * margin
    if structure.forma == "circular":
        return math.pi * length**2 / 4, math.pi * length
    return length * width, 2 * (length + width)


def concrete_works(sheet: Sheet, structure: Structure, site: Site) -> tuple[list[Item], Row | None]:
    """The partidas of one structure, and its row in the volume balance if it is dug in."""
    wall = sheet.criterion("estructura_muro_m", structure.muro_m)
    floor = sheet.criterion("estructura_fondo_m", structure.fondo_m)
    roof = sheet.criterion("estructura_losa_m", structure.losa_m)
    blinding = sheet.criterion("emplantillado_m")
    ratio = sheet.criterion("cuantia_acero_kg_m3")
    (inner, inner_edge), (outer, outer_edge) = _plan(structure, 0), _plan(structure, wall)
    inside = max(structure.alto_m - roof, 0.0) if structure.a_ras else structure.alto_m
    overall = inside + floor + roof
    concrete = outer * overall - inner * inside
    soffit = inner if roof else 0.0
    name, count = structure.elemento, structure.cantidad

    def item(partida: str, quantity: float, sums: str) -> Item:
        return Item(partida, name, count * quantity, calculo=sums if count == 1 else f"{count} × ({sums})")

    faces = f"{product(outer_edge, overall)} + {product(inner_edge, inside)} + {number(soffit)}"
    items = [
        item("emplantillado", outer * blinding, product(outer, blinding)),
        item("hormigon", concrete, f"{product(outer, overall)} − {product(inner, inside)}"),
        item("moldaje", outer_edge * overall + inner_edge * inside + soffit, faces),
        item("acero_refuerzo", concrete * ratio, product(concrete, ratio)),
    ]
    depth = structure.profundidad_m + floor + blinding
    if depth <= 0:  # raised above the ground
        return items[1:], None
    pit = count * _plan(structure, wall + sheet.criterion("estructura_sobreancho_m"))[0]
    displaced = count * outer * min(depth, overall + blinding)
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
        surplus(sheet, name, pit * depth, displaced),
    ]
    if site.soil != "roca" and depth > sheet.criterion("entibacion_desde_m"):
        edge = _plan(structure, wall + sheet.criterion("estructura_sobreancho_m"))[1]
        items.append(item("entibacion", edge * depth, product(edge, depth)))
    if site.water_table_m is not None and depth > site.water_table_m:
        wet = depth - site.water_table_m
        items.append(Item("agotamiento_estructura", name, pit * wet, calculo=product(pit, wet)))
    row = {
        "elemento": name,
        "area_m2": pit,
        "profundidad_m": depth,
        "excavacion_m3": pit * depth,
        "estructura_m3": displaced,
        "relleno_comun_m3": pit * depth - displaced,
    }
    return items, row
