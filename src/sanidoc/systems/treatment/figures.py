"""Dimensioned sections of the treatment's works, in metres; schemes of a plant and an outfall; a reuse's balance."""

from sanidoc.core.spanish import number
from sanidoc.render.plot import Area, Bars, Dimension, Line, Mark, Plot, Text
from sanidoc.systems.buildings.sketches import WALL, basin, box, pipe, sketch, upright
from sanidoc.systems.treatment.bought import AROUND_M, BED_M, INLET_UNDER_TOP_M
from sanidoc.systems.treatment.plant_results import (
    BoughtUnit,
    OutfallRow,
    PlantPeriodRow,
    ProcessRow,
    ReuseRow,
)
from sanidoc.systems.treatment.results import AbsorptionPit, DrainField, SettlingBox


def settling_tank(row: SettlingBox, baffle: bool) -> Plot:
    """A grease trap has a baffle; a septic tank has a tee at each end."""
    length, height, water = row.largo_m, row.alto_m, row.altura_util_m
    gap, inset = 0.11 * max(length, 1.6 * height), 0.09 * length
    inlet, out = water + 0.05, length + WALL + gap
    marks = [
        *basin(length, height, water),
        pipe([-WALL - gap / 2, inset, inset, inset], [inlet, inlet, inlet + 0.1, 0.57 * water]),
        pipe([out, length - inset, length - inset, length - inset], [water, water, water + 0.1, 0.3 * water]),
        Text(out + gap / 4, water, "Salida", "left"),
        Text(1.4 * inset, 0.8 * water, "Entrada", "left"),
        Text(0.4 * length, 0.3 * water, f"{number(row.volumen_adoptado_l, 0)} L útiles"),
        Dimension(0, -WALL, length, -WALL, number(length, 2), -0.6 * gap),
        upright(-WALL, 0, water, gap),
        upright(-WALL, 0, height, 1.8 * gap),
    ]
    lid = min(0.6, 0.4 * length)
    marks += [box(x, height, x + lid, height + WALL, "gris") for x in (0, length - lid)[: 1 + baffle]]
    if baffle:
        marks.append(box(0.66 * length, 0.3 * water, 0.66 * length + 0.08, height, "hormigon"))
    ranges = (-WALL - 2.6 * gap, out + 2 * gap), (-WALL - 1.3 * gap, height + WALL + gap / 2)
    return sketch(marks, *ranges, f"Ancho interior: {number(row.ancho_m, 2)} m")


def absorption_pit(row: AbsorptionPit) -> Plot:
    width, bottom, inlet = row.diametro_m, -row.profundidad_total_m, -row.profundidad_entrada_m
    gap = 0.1 * max(width, -bottom)
    stones = bottom + row.bolones_m
    marks: list[Mark] = [
        box(-2 * gap, bottom - gap / 2, width + 2 * gap, 0, "arena", edge=False),
        box(0, bottom, width, 0, "blanco"),
        box(0, bottom, width, stones, "hormigon", "oo"),
        box(-0.3, -0.2, width + 0.3, 0, "hormigon"),
        pipe([-2 * gap, width / 2], [inlet, inlet]),
        pipe([0.85 * width] * 2, [-0.2, gap]),
        Text(0.85 * width + gap / 3, 0.7 * gap, "Ventilación", "left"),
        Text(width + 2.3 * gap, (bottom + stones) / 2, "Bolones", "left"),
        Text(width + 2.3 * gap, -0.1, "Losa con tapa", "left"),
        Dimension(0, bottom, width, bottom, f"Ø {number(width, 2)}", -gap),
        upright(-2 * gap, bottom, inlet, 0.7 * gap),
        upright(-2 * gap, bottom, 0, 1.7 * gap),
    ]
    return sketch(marks, (-5 * gap, width + 6 * gap), (bottom - 1.9 * gap, 1.3 * gap))


def infiltration_trench(row: DrainField) -> Plot:
    width, bottom = row.ancho_m, -row.profundidad_total_m
    top, gap = bottom + row.ripio_m, 0.12 * max(width, -bottom)
    centre, notes = (bottom + top) / 2, width + 1.8 * gap
    ring = [complex(width / 2, centre) + row.tubo_mm / 2000 * 1j ** (step / 6) for step in range(24)]
    marks: list[Mark] = [
        box(-1.5 * gap, bottom - gap / 2, width + 1.5 * gap, 0, "arena", edge=False),
        box(0, top, width, 0, "arena", ".."),
        box(0, bottom, width, top, "hormigon", "oo"),
        Area([point.real for point in ring], [point.imag for point in ring], colour="blanco"),
        Line([0, width], [top, top], colour="negro", width=2.4),
        Text(notes, top / 2, "Relleno natural", "left"),
        Text(notes, top, "Lámina de polietileno", "left"),
        Text(notes, centre, f"Ripio y tubo ranurado Ø{number(row.tubo_mm)} mm", "left"),
        Dimension(0, bottom, width, bottom, number(width, 2), -gap),
        upright(-1.5 * gap, bottom, top, 0.7 * gap),
        upright(-1.5 * gap, bottom, 0, 1.7 * gap),
    ]
    return sketch(marks, (-4.5 * gap, notes + 7 * gap), (bottom - 1.9 * gap, gap / 2))


def bought_unit(unit: BoughtUnit, outlet: bool = True) -> Plot:
    """Its outline in its pit: the shape is its maker's. A tank that is emptied from above has no outlet."""
    length, top = unit.largo_m, -unit.tapada_m
    bottom = top - unit.alto_m
    gap = 0.09 * max(length, -1.6 * bottom)
    left, right, inlet = -AROUND_M, length + AROUND_M, top - INLET_UNDER_TOP_M
    lid = min(0.6, 0.4 * length)
    marks: list[Mark] = [
        box(left - gap, bottom - BED_M - gap / 2, right + gap, 0, "arena", edge=False),
        box(left, bottom - BED_M, right, 0, "arena", "..."),
        box(0, bottom, length, top, "blanco"),
        box(0, bottom, length, max(inlet - 0.05, bottom), "agua"),
        box(0.1 * length, top, 0.1 * length + lid, 0.02, "gris"),
        Text(0.1 * length + lid / 2, 0.45 * gap, "Tapa"),
        pipe([left - gap, 0.05 * length], [inlet, inlet]),
        Text(length / 2, (bottom + inlet) / 2, f"{number(unit.capacidad)} {unit.unidad}"),
        Text(right + 1.3 * gap, bottom, "Cama y relleno de arena", "left"),
        Dimension(0, bottom - BED_M, length, bottom - BED_M, number(length, 2), -1.1 * gap),
        upright(left - gap, bottom, top, 0.7 * gap),
        upright(left - gap, bottom - BED_M, 0, 1.7 * gap),
    ]
    if outlet:
        marks.append(pipe([0.95 * length, right + gap], [inlet - 0.05] * 2))
        marks.append(Text(right + 1.3 * gap, inlet - 0.05, "Salida", "left"))
    ranges = (left - 3.5 * gap, right + 6.5 * gap), (bottom - BED_M - 2 * gap, gap)
    return sketch(marks, *ranges, f"Ancho exterior: {number(unit.ancho_m, 2)} m")


def process_scheme(process: ProcessRow, period: PlantPeriodRow) -> Plot:
    """The way of the water, with that of the sludge under it."""
    units = [
        ("Reja", f"{number(period.punta_m3_dia / 86.4, 1)} L/s"),
        ("Reactor", f"{number(period.reactor_m3, 1)} m³"),
        ("Sedimentador", f"{number(period.sedimentador_m2, 1)} m²"),
        ("Contacto", f"{number(process.contacto_m3, 2)} m³"),
    ]
    sludge = f"Digestor de {number(process.digestor_m3, 1)} m³" if process.digestor_m3 else "Retiro de lodos"
    marks: list[Mark] = [
        *_arrow(14.6 + 3j, 16.2 + 3j, "azul"),
        Line([9.3, 5.3], [1.4, 1.4], colour="cafe", width=1.8),
        *_arrow(5.3 + 1.4j, 5.3 + 2.2j, "cafe"),
        *_arrow(9.3 + 2.2j, 9.3 + 0.6j, "cafe"),
        Text(7.3, 1.7, "Recirculación"),
        Text(5.3, 4.1, f"Aire: {number(period.aire_m3_h)} m³/h"),
        Text(15.6, 3.5, "Efluente"),
        box(7.3, -0.5, 11.3, 0.6, "arena"),
        Text(9.3, 0.05, sludge),
    ]
    for position, (name, size) in enumerate(units):
        x = 4 * position
        marks += [box(x, 2.2, x + 2.6, 3.8, "agua"), Text(x + 1.3, 3.25, name), Text(x + 1.3, 2.7, size)]
        marks += _arrow(complex(x - 1.4, 3), complex(x, 3), "azul")
    return sketch(marks, (-1.6, 16.6), (-0.8, 4.5))


def _arrow(start: complex, end: complex, colour: str) -> list[Mark]:
    back = 0.25 * (start - end) / abs(start - end)
    strokes = ([start, end], [end + back * (1 + 0.5j), end, end + back * (1 - 0.5j)])
    return [Line([p.real for p in way], [p.imag for p in way], colour=colour, width=1.8) for way in strokes]


def outfall_scheme(row: OutfallRow, outlet_m: float) -> Plot:
    """A profile that is not to scale. `outlet_m` is the depth at which the treatment discharges."""
    mouth_m = outlet_m + row.largo_m * row.pendiente_pct / 100
    tube = (
        f"{number(row.largo_m)} m de {row.material} DN {number(row.dn_mm)}, al {number(row.pendiente_pct)} %"
    )
    marks: list[Mark] = [
        Area([0, 12, 12, 13, 16, 16, 0], [3, 2.4, 0.2, -0.4, -0.4, -0.9, -0.9], "", "arena", None),
        Area([12, 16, 16, 13, 12], [0.7, 0.7, -0.4, -0.4, 0.2], "", "agua", None),
        box(0.9, 1.3, 2.3, 3.1, "hormigon"),
        box(1.05, 1.45, 2.15, 2.95, "blanco"),
        box(11.7, 0, 12.1, 2.5, "hormigon"),
        pipe([0, 1.3], [2.2, 2.2]),
        pipe([2.15, 12.3], [1.9, 1.2]),
        Line([12.3, 12.45], [1.45, 0.95], colour="negro", width=1.8),
        Text(0, 3.5, f"Cámara de muestreo: llegada a {number(outlet_m, 2)} m de profundidad", "left"),
        Text(6.8, 0.8, tube),
        Text(11.9, 2.85, "Muro de boca y clapeta"),
        Text(12.7, 1.25, f"Boca: −{number(mouth_m, 2)} m", "left"),
        Text(14.2, 0.2, "Cauce en crecida"),
    ]
    note = "La cota de la boca se cuenta desde el terreno del tratamiento"
    return sketch(marks, (-0.3, 16.3), (-1.1, 3.9), note)


def reuse_balance(row: ReuseRow) -> Plot:
    months = list(range(1, 13))
    marks: list[Mark] = [
        Bars(months, [month.aplicado_m3 for month in row.meses], "Aplicado"),
        Line(months, [month.efluente_m3 for month in row.meses], "Producido", "azul"),
    ]
    if row.estacional_l:
        marks.append(Line(months, [month.guardado_m3 for month in row.meses], "Guardado", "cafe"))
    ticks = [(position, month.mes[:3]) for position, month in zip(months, row.meses, strict=True)]
    return Plot(marks, "Mes", "Efluente (m³)", height_cm=6.5, x_ticks=ticks)
