"""Figures of a pumping station and its force main."""

from sanidoc.core.spanish import counted, number
from sanidoc.render.plot import Area, Dimension, Label, Line, Mark, Plot, Points, Text
from sanidoc.systems.station.results.station import StationResult

_PUMP_COLOURS = ("celeste", "verde", "naranja", "morado", "cafe")
_WALL_M = 0.2
_MOST_NAMES = 14


def curves(pumps: StationResult) -> Plot:
    tables = pumps.tablas
    values = pumps.valores
    system = tables.curva_sistema
    pump = tables.curva_bomba
    flows = [row.q_l_s for row in system]
    band = [row.altura_min_m for row in system] + [row.altura_max_m for row in system][::-1]
    marks: list[Mark] = [
        Area(flows + flows[::-1], band, "Entre pozo lleno y vacío", "agua", None),
        Line(flows, [row.altura_m for row in system], "Sistema", "azul", width=1.8),
    ]
    for running in range(1, values.bombeo.bombas_servicio + 1 if pump else 0):
        colour = _PUMP_COLOURS[(running - 1) % len(_PUMP_COLOURS)]
        totals = [running * row.q_l_s for row in pump]
        marks.append(Line(totals, [row.altura_m for row in pump], counted(running, "bomba"), colour))
    years = [row for row in tables.anios if row.anio and row.temporada == "punta"]
    points = tables.operacion if values.bombeo.origen_caudales != "requerido" else []
    if years:
        peaks = [row.q_max_l_s for row in years]
        marks.append(Points(peaks, [row.altura_m for row in years], "Caudal máximo de cada año", "gris", "s"))
    if points:
        pumped = [row.q_l_s for row in points]
        marks.append(Points(pumped, [row.altura_m for row in points], "Punto de operación", "negro", "o"))
    design = values.q_diseno_l_s
    head = values.altura.altura_total_m
    marks += [
        Points([design], [head], "Punto de diseño", "rojo", "x", 8),
        Label(design, head, f"{number(design, 2)} L/s; {number(head, 2)} m", "rojo"),
        *(Label(row.q_max_l_s, row.altura_m, str(row.anio), "gris") for row in years[-_MOST_NAMES:]),
    ]
    heads = band + [row.altura_m for row in pump]
    spare = 0.12 * (max(heads) - min(heads))
    return Plot(
        marks,
        "Caudal total (L/s)",
        "Altura (m)",
        height_cm=9.5,
        x_range=(0, flows[-1]),
        y_range=(max(min(heads) - spare, 0), max(heads) + spare),
    )


def grade_line(pumps: StationResult, envelope: bool = False) -> Plot:
    """The profile with its fittings and steady grade; or with the envelope of a power cut."""
    tables = pumps.tablas
    profile = tables.perfil
    x = [row.distancia_m for row in profile]
    marks: list[Mark] = [
        Line(x, [row.terreno_m for row in profile], "Terreno", "cafe", width=0.9),
        Line(x, [row.eje_m for row in profile], "Tubería", "negro", width=1.8),
        Line(x, [row.piezometrica_m for row in profile], "Línea piezométrica", "azul"),
    ]
    if not envelope:
        valves = [Label(row.distancia_m, row.eje_m, row.ventosa, "verde") for row in tables.ventosas]
        drains = [Label(row.distancia_m, row.eje_m, row.desague, "naranja") for row in tables.desagues]
        marks += _marked(valves, "Ventosa", "verde", "^")
        marks += _marked(drains, "Desagüe", "naranja", "v")
        return Plot(marks, "Distancia desde la planta (m)", "Cota (m)")
    marks += [
        Line(x, [row.envolvente_max_m for row in profile], "Envolvente máxima", "rojo"),
        Line(x, [row.envolvente_min_m for row in profile], "Envolvente mínima", "verde"),
    ]
    return Plot(marks, "Distancia desde la planta (m)", "Cota (m)", height_cm=9.5)


def _marked(names: list[Label], legend: str, colour: str, marker: str) -> list[Mark]:
    if not names:
        return []
    return [Points([name.x for name in names], [name.y for name in names], legend, colour, marker, 7), *names]


def _box(
    left: float, right: float, bottom: float, top: float, colour: str, outline: str | None = "negro"
) -> Area:
    return Area([left, right, right, left], [bottom, bottom, top, top], "", colour, outline)


def wet_well(pumps: StationResult) -> Plot:
    """A section along the row of pumps, in metres and true levels. Walls and pumps are schematic."""
    values = pumps.valores
    well = pumps.valores.pozo
    width = well.ancho_m
    floor = well.fondo_m
    ground = well.terreno_m
    count = values.bombeo.bombas_servicio + values.bombeo.bombas_reserva
    inlet = well.radier_llegada_m
    marks: list[Mark] = [
        _box(-_WALL_M, width + _WALL_M, floor - _WALL_M, ground + _WALL_M, "hormigon"),
        _box(0, width, floor, ground, "blanco"),
        _box(0, width, floor, well.nivel_max_m, "agua", None),
        _box(-0.9, 0, inlet, inlet + 0.2, "celeste"),
        Line([-1.4, -_WALL_M], [ground, ground], colour="cafe"),
    ]
    half = min(0.18, width / count / 3)
    for index in range(count):
        x = width * (index + 0.5) / count
        colour = "azul" if index < values.bombeo.bombas_servicio else "gris"
        marks += [
            Line([x, x], [well.nivel_parada_m, ground], colour="gris", width=1.6),
            _box(x - half, x + half, well.boca_m, well.nivel_parada_m + 0.1, colour),
        ]
    water = [
        ("Parada", well.nivel_parada_m),
        *((row.nivel, row.cota_m) for row in pumps.tablas.niveles),
    ]
    marks += [Line([0, width], [level, level], colour="azul", dash="--", width=0.7) for _, level in water]
    depth = ground - floor
    written = floor - 100
    gap = 0.042 * max(depth, 0.8 * width)
    text_x = width + _WALL_M + 0.7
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
        note=f"Largo interior de {number(well.largo_m, 2)} m"
        + ("; en gris, la reserva" if values.bombeo.bombas_reserva else ""),
    )
