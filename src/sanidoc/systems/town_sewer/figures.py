"""Figures of a town's sewers."""

import math
from itertools import accumulate
from typing import Any

from sanidoc.core.records import to_json
from sanidoc.core.spanish import number
from sanidoc.render.plot import Area, Label, Line, Mark, Plot, Segments, Text
from sanidoc.systems.town_sewer.results import OutletPeak, ProfileLine, TownSewerResult
from sanidoc.systems.towns import maps

_MOST_NAMED = 12


def plan(sewer: TownSewerResult, campo: str, unidad: str = "", **options: Any) -> Plot:
    """The reaches coloured by a column, with the outlets and the pumped inflows."""
    tables = sewer.tablas
    outlets = tables.descargas
    landmarks: list[dict[str, str | None]] = [
        {
            "nudo": row.camara,
            "clase": "Descarga",
            "texto": _outlet_name(row) if len(outlets) <= _MOST_NAMED else "",
        }
        for row in outlets
    ]
    landmarks += [
        {"nudo": row.camara, "clase": "Llegada de impulsión", "texto": f"Desde {row.subproyecto}"}
        for row in tables.aportes
        if row.modo == "Bombeo"
    ]
    return maps.network(
        to_json(tables.camaras),
        to_json(tables.tramos),
        campo,
        unidad,
        "tramos",
        hitos=landmarks,
        nombre="camara",
        **options,
    )


def _outlet_name(outlet: OutletPeak) -> str:
    return f"{outlet.camara}, a {outlet.destino}" if outlet.destino else outlet.camara


def profile(sewer: TownSewerResult, line: ProfileLine) -> Plot:
    """Ground, pipes and chambers, over a band with each reach's size and slope."""
    by_name = {row.tramo: row for row in sewer.tablas.tramos}
    chambers = {row.camara: row for row in sewer.tablas.camaras}
    reaches = [by_name[name] for name in line.tramos]
    stations = [0.0, *accumulate(row.largo_m for row in reaches)]
    manholes = [chambers[name] for name in (reaches[0].desde, *(row.hasta for row in reaches))]
    placed = list(zip(stations, manholes, strict=True))
    low = min(row.radier_m for row in manholes)
    high = max(row.terreno_m for row in manholes)
    span = high - low
    length = stations[-1]
    marks: list[Mark] = [
        Line(stations, [row.terreno_m for row in manholes], "Terreno", "cafe"),
        Segments([(x, row.radier_m, x, row.terreno_m) for x, row in placed], "Cámara", "gris", 2.0),
    ]
    for index, (row, start, end) in enumerate(zip(reaches, stations, stations[1:], strict=False)):
        first = row.radier_inicial_m
        last = row.radier_final_m
        bore = row.d_interior_mm / 1000
        levels = [first, last, last + bore, first + bore]
        marks.append(Area([start, end, end, start], levels, "" if index else "Tubería", "celeste", "azul"))
        text = f"DN {number(row.dn_mm)}\n{number(row.pendiente_por_mil, 1)} ‰"
        if row.largo_m > length / 40:
            turn = 0 if row.largo_m > length / 11 else 90
            marks.append(Text((start + end) / 2, low - 0.17 * span, text, rotation=turn))
    marks.append(Segments([(x, low - 0.32 * span, x, low - 0.03 * span) for x in stations], "", "gris", 0.5))
    marks += [Label(x, row.terreno_m, row.camara) for x, row in placed]
    return Plot(
        marks,
        "Distancia (m)",
        "Cota (m)",
        x_range=(-0.04 * length, 1.04 * length),
        y_range=(low - 0.32 * span, high + 0.14 * span),
        y_ticks=_level_ticks(low, high + 0.14 * span),
    )


def _level_ticks(low: float, high: float) -> list[tuple[float, str]]:
    """None beside the data band, which has no level."""
    step = next(step for step in (0.5, 1, 2, 5, 10, 20, 50, 100, 1000, 10000) if (high - low) / step <= 8)
    levels = (step * index for index in range(math.ceil(low / step), math.floor(high / step) + 1))
    return [(level, number(level, 1 if step < 1 else 0)) for level in levels]
