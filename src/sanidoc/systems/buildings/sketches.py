"""Dimensioned sections of a building's tanks, traps, pits and trenches, in metres."""

from collections.abc import Mapping
from typing import Any

from sanidoc.core.spanish import number
from sanidoc.render.plot import Area, Dimension, Line, Mark, Plot, Text

Row = Mapping[str, Any]
_WALL = 0.15  # as drawn; the structure is designed apart


def _box(x0: float, y0: float, x1: float, y1: float, colour: str, hatch: str = "", edge: bool = True) -> Area:
    return Area([x0, x1, x1, x0], [y0, y0, y1, y1], "", colour, "negro" if edge else None, hatch)


def _basin(length: float, height: float, water: float, wall: float = _WALL) -> list[Mark]:
    return [
        _box(-wall, -wall, length + wall, height + wall, "hormigon"),
        _box(0, 0, length, height, "blanco"),
        _box(0, 0, length, water, "agua"),
    ]


def _upright(x: float, low: float, high: float, offset: float) -> Dimension:
    return Dimension(x, low, x, high, number(high - low, 2), offset)


def _pipe(x: list[float], y: list[float]) -> Line:
    return Line(x, y, colour="azul", width=2.6)


def _sketch(
    marks: list[Mark], x_range: tuple[float, float], y_range: tuple[float, float], note: str = ""
) -> Plot:
    height = 16.5 * (y_range[1] - y_range[0]) / (x_range[1] - x_range[0])
    return Plot(
        marks,
        height_cm=min(9.0, max(4.5, height)),
        to_scale=True,
        x_range=x_range,
        y_range=y_range,
        note=note,
    )


def tank(row: Row) -> Plot:
    length, height, water, floor = row["largo_m"], row["alto_m"], row["altura_agua_m"], row["cota_fondo_m"]
    wall = _WALL if row["construccion"] == "hormigon" else 0.02
    gap = 0.11 * max(length, 1.6 * height)
    out, overflow, dead = length + wall + gap, row["cota_rebose_m"] - floor, row["agua_muerta_m"]
    marks = [
        *_basin(length, height, water, wall),
        _pipe([length, out], [overflow, overflow]),
        Text(out + gap / 4, overflow, f"Rebose Ø{number(row['rebose_mm'])} mm", "left"),
        _pipe([length, out], [0.02, 0.02]),
        Text(
            out + gap / 4, 0.02, f"Desagüe Ø{number(row['desague_mm'])} mm\nFondo: {number(floor, 2)}", "left"
        ),
        Text(
            length / 2,
            (dead + water) / 2,
            f"{number(row['volumen_l'], 0)} L útiles\nNivel máx.: {number(row['cota_maxima_m'], 2)}",
        ),
        Dimension(0, -wall, length, -wall, number(length, 2), -0.6 * gap),
        _upright(-wall, dead, water, 0.7 * gap),
        _upright(-wall, 0, height, 1.6 * gap),
    ]
    if dead:
        intake = 0.88 * length
        marks += [
            Line([0, length], [dead, dead], dash="--", width=0.7),
            _upright(-wall, 0, dead, 0.7 * gap),
            _pipe([intake, intake], [row["toma_m"], height + wall + gap / 3]),
            Text(intake, height + wall + 0.65 * gap, "Succión"),
        ]
    if (
        row["cota_entrada_m"] is not None
        and water < (inlet := row["cota_entrada_m"] - floor) <= height + wall + gap
    ):
        marks += [
            _pipe([0.15 * length] * 2, [inlet, height + wall + gap / 3]),
            Text(0.15 * length, height + wall + 0.65 * gap, "Entrada"),
        ]
    note = (
        f"Ancho interior: {number(row['ancho_m'], 2)} m"
        if row["forma"] == "rectangular"
        else "Planta circular"
    )
    return _sketch(
        marks, (-wall - 2.6 * gap, out + 4.2 * gap), (-wall - 1.3 * gap, height + wall + 1.1 * gap), note
    )


def settling_tank(row: Row, baffle: bool) -> Plot:
    """A grease trap has a baffle; a septic tank has a tee at each end."""
    length, height, water = row["largo_m"], row["alto_m"], row["altura_util_m"]
    gap, inset = 0.11 * max(length, 1.6 * height), 0.09 * length
    inlet, out = water + 0.05, length + _WALL + gap
    marks = [
        *_basin(length, height, water),
        _pipe([-_WALL - gap / 2, inset, inset, inset], [inlet, inlet, inlet + 0.1, 0.57 * water]),
        _pipe(
            [out, length - inset, length - inset, length - inset], [water, water, water + 0.1, 0.3 * water]
        ),
        Text(out + gap / 4, water, "Salida", "left"),
        Text(1.4 * inset, 0.8 * water, "Entrada", "left"),
        Text(0.4 * length, 0.3 * water, f"{number(row['volumen_adoptado_l'], 0)} L útiles"),
        Dimension(0, -_WALL, length, -_WALL, number(length, 2), -0.6 * gap),
        _upright(-_WALL, 0, water, gap),
        _upright(-_WALL, 0, height, 1.8 * gap),
    ]
    lid = min(0.6, 0.4 * length)
    marks += [_box(x, height, x + lid, height + _WALL, "gris") for x in (0, length - lid)[: 1 + baffle]]
    if baffle:
        marks.append(_box(0.66 * length, 0.3 * water, 0.66 * length + 0.08, height, "hormigon"))
    ranges = (-_WALL - 2.6 * gap, out + 2 * gap), (-_WALL - 1.3 * gap, height + _WALL + gap / 2)
    return _sketch(marks, *ranges, f"Ancho interior: {number(row['ancho_m'], 2)} m")


def absorption_pit(row: Row) -> Plot:
    width, bottom, inlet = row["diametro_m"], -row["profundidad_total_m"], -row["profundidad_entrada_m"]
    gap = 0.1 * max(width, -bottom)
    stones = bottom + row["bolones_m"]
    marks: list[Mark] = [
        _box(-2 * gap, bottom - gap / 2, width + 2 * gap, 0, "arena", edge=False),
        _box(0, bottom, width, 0, "blanco"),
        _box(0, bottom, width, stones, "hormigon", "oo"),
        _box(-0.3, -0.2, width + 0.3, 0, "hormigon"),
        _pipe([-2 * gap, width / 2], [inlet, inlet]),
        _pipe([0.85 * width] * 2, [-0.2, gap]),
        Text(0.85 * width + gap / 3, 0.7 * gap, "Ventilación", "left"),
        Text(width + 2.3 * gap, (bottom + stones) / 2, "Bolones", "left"),
        Text(width + 2.3 * gap, -0.1, "Losa con tapa", "left"),
        Dimension(0, bottom, width, bottom, f"Ø {number(width, 2)}", -gap),
        _upright(-2 * gap, bottom, inlet, 0.7 * gap),
        _upright(-2 * gap, bottom, 0, 1.7 * gap),
    ]
    return _sketch(marks, (-5 * gap, width + 6 * gap), (bottom - 1.9 * gap, 1.3 * gap))


def infiltration_trench(row: Row) -> Plot:
    width, bottom = row["ancho_m"], -row["profundidad_total_m"]
    top, gap = bottom + row["ripio_m"], 0.12 * max(width, -bottom)
    centre, notes = (bottom + top) / 2, width + 1.8 * gap
    ring = [complex(width / 2, centre) + row["tubo_mm"] / 2000 * 1j ** (step / 6) for step in range(24)]
    marks: list[Mark] = [
        _box(-1.5 * gap, bottom - gap / 2, width + 1.5 * gap, 0, "arena", edge=False),
        _box(0, top, width, 0, "arena", ".."),
        _box(0, bottom, width, top, "hormigon", "oo"),
        Area([point.real for point in ring], [point.imag for point in ring], colour="blanco"),
        Line([0, width], [top, top], colour="negro", width=2.4),
        Text(notes, top / 2, "Relleno natural", "left"),
        Text(notes, top, "Lámina de polietileno", "left"),
        Text(notes, centre, f"Ripio y tubo ranurado Ø{number(row['tubo_mm'])} mm", "left"),
        Dimension(0, bottom, width, bottom, number(width, 2), -gap),
        _upright(-1.5 * gap, bottom, top, 0.7 * gap),
        _upright(-1.5 * gap, bottom, 0, 1.7 * gap),
    ]
    return _sketch(marks, (-4.5 * gap, notes + 7 * gap), (bottom - 1.9 * gap, gap / 2))
