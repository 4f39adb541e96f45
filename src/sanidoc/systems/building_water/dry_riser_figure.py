"""The scheme of a dry riser: true heights over its inlets, in metres, and nothing else to scale."""

from sanidoc.core.spanish import counted, number
from sanidoc.render.plot import Line, Mark, Plot, Text
from sanidoc.systems.building_water.results.block import DryRiserRow
from sanidoc.systems.buildings.sketches import box, pipe, upright
from sanidoc.systems.buildings.storeys import STOREY_M

NOTE = "La red seca se dibuja con pisos de igual altura; su trazado se fijará con los planos del edificio."


def scheme(row: DryRiserRow) -> Plot:
    storey = row.altura_m / (row.pisos - 1) if row.pisos > 1 else STOREY_M
    levels = [row.altura_m - storey * down for down in range(row.pisos + row.subterraneos)]
    unit = (row.altura_m - min(0, levels[-1])) / 16
    foot = min(0, levels[-1]) - unit
    top = row.altura_m + unit
    mouth = min(0.2 * unit, storey / 3)
    marks: list[Mark] = [
        pipe([0, 0], [foot, top]),
        pipe([-5 * unit, 0], [0, 0]),
        *(Line([0, unit], [level, level], colour="azul") for level in levels),
        *(box(unit, level - mouth, unit + 2 * mouth, level + mouth, "gris") for level in levels),
        box(-5.4 * unit, -0.3 * unit, -5 * unit, 0.3 * unit, "gris"),
        upright(-unit, 0, row.altura_m, 1.5 * unit),
        Text(0, top + 0.5 * unit, "Ventosa"),
        Text(0, foot - 0.6 * unit, "Llave de purga"),
        Text(-5.6 * unit, 0, f"{counted(row.entradas, 'entrada')} Storz de 75 mm,\ncon retención", "right"),
        Text(1.9 * unit, row.altura_m, f"{counted(row.salidas, 'salida')} Storz de 52 mm", "left"),
        Text(1.9 * unit, row.altura_m / 2, f"Acero galvanizado DN {number(row.dn_mm)}", "left"),
    ]
    return Plot(
        marks,
        height_cm=8,
        to_scale=True,
        x_range=(-16 * unit, 14 * unit),
        y_range=(foot - 1.5 * unit, top + 1.5 * unit),
        note="Alturas en metros, con pisos iguales; anchos sin escala",
    )
