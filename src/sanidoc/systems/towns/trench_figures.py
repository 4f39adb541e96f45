"""Cross-sections of a trench and of an access road, in metres."""

import math
from dataclasses import dataclass

from sanidoc.core.spanish import number
from sanidoc.render.plot import Area, Dimension, Line, Mark, Plot


@dataclass(kw_only=True)
class TrenchShape:
    """What the figure reads of a row of the cubicaciones' `zanjas`, or of a third party's `tramos`."""

    tuberia: str
    d_exterior_mm: float
    ancho_m: float
    profundidad_m: float
    cama_m: float
    sobre_clave_m: float


@dataclass(kw_only=True)
class RoadShape:
    ancho_m: float
    base_m: float
    escarpe_m: float
    carpeta: str


def _layer(width: float, low: float, high: float, label: str, colour: str, hatch: str = "") -> Area:
    return Area([0, width, width, 0], [low, low, high, high], label, colour, hatch=hatch)


def _circle(x: float, y: float, diameter: float, label: str, colour: str) -> Area:
    angles = [index * math.tau / 48 for index in range(48)]
    across, up = (
        [round(centre + diameter / 2 * turn(a), 4) for a in angles]
        for centre, turn in ((x, math.cos), (y, math.sin))
    )
    return Area(across, up, label, colour)


def section(trench: TrenchShape) -> Plot:
    """At its mean depth."""
    width, depth, outer = (
        round(value, 3) for value in (trench.ancho_m, trench.profundidad_m, trench.d_exterior_mm / 1000)
    )
    bed = trench.cama_m
    crown = bed + outer
    gap = 0.12 * max(depth, width)
    selected = min(depth, crown + trench.sobre_clave_m)
    marks: list[Mark] = [
        _layer(width, selected, depth, "Relleno compactado", "blanco", "///"),
        _layer(width, bed, selected, "Relleno seleccionado", "hormigon"),
        _layer(width, 0, bed, "Cama de arena", "arena", "..."),
        _circle(width / 2, bed + outer / 2, outer, trench.tuberia, "agua"),
        Line([-2 * gap, width + 2 * gap], [depth, depth], colour="cafe"),
        Dimension(0, 0, width, 0, number(width, 2), -gap),
        Dimension(0, 0, 0, depth, number(depth, 2), gap),
        Dimension(width, 0, width, bed, number(bed, 2), -1.8 * gap),
        Dimension(width, crown, width, selected, number(selected - crown, 2), -gap),
    ]
    if depth - selected > 0.05:
        marks.append(Dimension(width, selected, width, depth, number(depth - selected, 2), -gap))
    return Plot(marks, height_cm=7.5, to_scale=True, note="Medidas en metros")


def road(access: RoadShape) -> Plot:
    width = access.ancho_m
    base = access.base_m
    return Plot(
        [
            _layer(width, 0, base, "Base granular", "arena", "..."),
            _layer(
                width, base, max(access.escarpe_m, base + 0.05), f"Carpeta {access.carpeta.lower()}", "gris"
            ),
            Dimension(0, 0, width, 0, number(width, 2), -0.3),
            Dimension(0, 0, 0, base, number(base, 2), 0.3),
        ],
        height_cm=4.5,
        to_scale=True,
        note="Medidas en metros",
    )
