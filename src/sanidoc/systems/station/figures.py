"""Figures of a pumping station and its force main."""

from collections.abc import Mapping, Sequence
from typing import Any

from sanidoc.core.spanish import counted, number
from sanidoc.render.plot import Area, Dimension, Label, Line, Mark, Plot, Points, Text

Row = Mapping[str, Any]
_PUMP_COLOURS = ("celeste", "verde", "naranja", "morado", "cafe")
_WALL_M = 0.2
_MOST_NAMES = 14


def _column(rows: Sequence[Row], key: str) -> list[float]:
    return [row[key] for row in rows]


def curves(pumps: Row) -> Plot:
    tables, values = pumps["tablas"], pumps["valores"]
    system, pump = tables["curva_sistema"], tables["curva_bomba"]
    flows = _column(system, "q_l_s")
    band = _column(system, "altura_min_m") + _column(system, "altura_max_m")[::-1]
    marks: list[Mark] = [
        Area(flows + flows[::-1], band, "Entre pozo lleno y vacío", "agua", None),
        Line(flows, _column(system, "altura_m"), "Sistema", "azul", width=1.8),
    ]
    for running in range(1, values["bombas_servicio"] + 1 if pump else 0):
        colour = _PUMP_COLOURS[(running - 1) % len(_PUMP_COLOURS)]
        totals = [running * flow for flow in _column(pump, "q_l_s")]
        marks.append(Line(totals, _column(pump, "altura_m"), counted(running, "bomba"), colour))
    years = [row for row in tables["anios"] if row["anio"] and row["temporada"] == "punta"]
    points = tables["operacion"] if values["origen_caudales"] != "requerido" else []
    for rows, key, label, colour, marker in (
        (years, "q_max_l_s", "Caudal máximo de cada año", "gris", "s"),
        (points, "q_l_s", "Punto de operación", "negro", "o"),
    ):
        if rows:
            marks.append(Points(_column(rows, key), _column(rows, "altura_m"), label, colour, marker))
    design = values["q_diseno_l_s"], values["altura_total_m"]
    marks += [
        Points([design[0]], [design[1]], "Punto de diseño", "rojo", "x", 8),
        Label(*design, f"{number(design[0], 2)} L/s; {number(design[1], 2)} m", "rojo"),
        *(Label(row["q_max_l_s"], row["altura_m"], str(row["anio"]), "gris") for row in years[-_MOST_NAMES:]),
    ]
    heads = band + _column(pump, "altura_m")
    spare = 0.12 * (max(heads) - min(heads))
    return Plot(
        marks,
        "Caudal total (L/s)",
        "Altura (m)",
        height_cm=9.5,
        x_range=(0, flows[-1]),
        y_range=(max(min(heads) - spare, 0), max(heads) + spare),
    )


def grade_line(pumps: Row, envelope: bool = False) -> Plot:
    """The profile with its fittings and steady grade; or with the envelope of a power cut."""
    tables = pumps["tablas"]
    profile = tables["perfil"]
    x = _column(profile, "distancia_m")
    marks: list[Mark] = [
        Line(x, _column(profile, "terreno_m"), "Terreno", "cafe", width=0.9),
        Line(x, _column(profile, "eje_m"), "Tubería", "negro", width=1.8),
        Line(x, _column(profile, "piezometrica_m"), "Línea piezométrica", "azul"),
    ]
    if not envelope:
        for name, key, label, colour, marker in (
            ("ventosas", "ventosa", "Ventosa", "verde", "^"),
            ("desagues", "desague", "Desagüe", "naranja", "v"),
        ):
            if rows := tables[name]:
                marks.append(
                    Points(_column(rows, "distancia_m"), _column(rows, "eje_m"), label, colour, marker, 7)
                )
                marks += [Label(row["distancia_m"], row["eje_m"], row[key], colour) for row in rows]
        return Plot(marks, "Distancia desde la planta (m)", "Cota (m)")
    marks += [
        Line(x, _column(profile, "envolvente_max_m"), "Envolvente máxima", "rojo"),
        Line(x, _column(profile, "envolvente_min_m"), "Envolvente mínima", "verde"),
    ]
    return Plot(marks, "Distancia desde la planta (m)", "Cota (m)", height_cm=9.5)


def _box(
    left: float, right: float, bottom: float, top: float, colour: str, outline: str | None = "negro"
) -> Area:
    return Area([left, right, right, left], [bottom, bottom, top, top], "", colour, outline)


def wet_well(pumps: Row) -> Plot:
    """A section along the row of pumps, in metres and true levels. Walls and pumps are schematic."""
    values, well = pumps["valores"], pumps["valores"]["pozo"]
    width, floor, ground = well["ancho_m"], well["fondo_m"], well["terreno_m"]
    count, inlet = values["bombas_servicio"] + values["bombas_reserva"], well["radier_llegada_m"]
    marks: list[Mark] = [
        _box(-_WALL_M, width + _WALL_M, floor - _WALL_M, ground + _WALL_M, "hormigon"),
        _box(0, width, floor, ground, "blanco"),
        _box(0, width, floor, well["nivel_max_m"], "agua", None),
        _box(-0.9, 0, inlet, inlet + 0.2, "celeste"),
        Line([-1.4, -_WALL_M], [ground, ground], colour="cafe"),
    ]
    half = min(0.18, width / count / 3)
    for index in range(count):
        x = width * (index + 0.5) / count
        colour = "azul" if index < values["bombas_servicio"] else "gris"
        marks += [
            Line([x, x], [well["nivel_parada_m"], ground], colour="gris", width=1.6),
            _box(x - half, x + half, well["boca_m"], well["nivel_parada_m"] + 0.1, colour),
        ]
    water = [
        ("Parada", well["nivel_parada_m"]),
        *((row["nivel"], row["cota_m"]) for row in pumps["tablas"]["niveles"]),
    ]
    marks += [Line([0, width], [level, level], colour="azul", dash="--", width=0.7) for _, level in water]
    depth, written = ground - floor, floor - 100
    gap, text_x = 0.042 * max(depth, 0.8 * width), width + _WALL_M + 0.7
    for name, level in [("Fondo", floor), *water, ("Radier de llegada", inlet), ("Terreno", ground)]:
        written = max(level, written + gap)  # close levels spread out, each with its leader
        marks += [
            Line([width, text_x - 0.35, text_x - 0.05], [level, level, written], colour="gris", width=0.5),
            Text(text_x, written, f"{name}: {number(level, 2)} m", "left"),
        ]
    marks += [
        Dimension(0, floor, width, floor, f"{number(width, 2)} m", -0.6),
        Dimension(0, floor, 0, ground, f"{number(depth, 2)} m", 1.2),
    ]
    return Plot(
        marks,
        height_cm=11,
        to_scale=True,
        x_range=(-1.9, text_x + 0.5 * max(depth, width)),
        y_range=(floor - 1.0, max(ground, written) + 0.5),
        note=f"Largo interior de {number(well['largo_m'], 2)} m"
        + ("; en gris, la reserva" if values["bombas_reserva"] else ""),
    )
