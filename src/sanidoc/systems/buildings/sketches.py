"""Dimensioned sections of a building's tanks, traps, pits and trenches, in metres."""

from collections.abc import Mapping
from typing import Any

from sanidoc.core.spanish import number
from sanidoc.render.plot import Area, Dimension, Line, Mark, Plot, Text

Row = Mapping[str, Any]
WALL = 0.15  # as drawn; the structure is designed apart


def box(x0: float, y0: float, x1: float, y1: float, colour: str, hatch: str = "", edge: bool = True) -> Area:
    return Area([x0, x1, x1, x0], [y0, y0, y1, y1], "", colour, "negro" if edge else None, hatch)


def basin(length: float, height: float, water: float, wall: float = WALL) -> list[Mark]:
    return [
        box(-wall, -wall, length + wall, height + wall, "hormigon"),
        box(0, 0, length, height, "blanco"),
        box(0, 0, length, water, "agua"),
    ]


def upright(x: float, low: float, high: float, offset: float) -> Dimension:
    return Dimension(x, low, x, high, number(high - low, 2), offset)


def pipe(x: list[float], y: list[float]) -> Line:
    return Line(x, y, colour="azul", width=2.6)


def sketch(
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
    wall = WALL if row["construccion"] == "hormigon" else 0.02
    gap = 0.11 * max(length, 1.6 * height)
    out, overflow, dead = length + wall + gap, row["cota_rebose_m"] - floor, row["agua_muerta_m"]
    marks = [
        *basin(length, height, water, wall),
        pipe([length, out], [overflow, overflow]),
        Text(out + gap / 4, overflow, f"Rebose Ø{number(row['rebose_mm'])} mm", "left"),
        pipe([length, out], [0.02, 0.02]),
        Text(
            out + gap / 4, 0.02, f"Desagüe Ø{number(row['desague_mm'])} mm\nFondo: {number(floor, 2)}", "left"
        ),
        Text(
            length / 2,
            (dead + water) / 2,
            f"{number(row['volumen_l'], 0)} L útiles\nNivel máx.: {number(row['cota_maxima_m'], 2)}",
        ),
        Dimension(0, -wall, length, -wall, number(length, 2), -0.6 * gap),
        upright(-wall, dead, water, 0.7 * gap),
        upright(-wall, 0, height, 1.6 * gap),
    ]
    if dead:
        intake = 0.88 * length
        marks += [
            Line([0, length], [dead, dead], dash="--", width=0.7),
            upright(-wall, 0, dead, 0.7 * gap),
            pipe([intake, intake], [row["toma_m"], height + wall + gap / 3]),
            Text(intake, height + wall + 0.65 * gap, "Succión"),
        ]
    if (
        row["cota_entrada_m"] is not None
        and water < (inlet := row["cota_entrada_m"] - floor) <= height + wall + gap
    ):
        marks += [
            pipe([0.15 * length] * 2, [inlet, height + wall + gap / 3]),
            Text(0.15 * length, height + wall + 0.65 * gap, "Entrada"),
        ]
    note = (
        f"Ancho interior: {number(row['ancho_m'], 2)} m"
        if row["forma"] == "rectangular"
        else "Planta circular"
    )
    return sketch(
        marks, (-wall - 2.6 * gap, out + 4.2 * gap), (-wall - 1.3 * gap, height + wall + 1.1 * gap), note
    )
