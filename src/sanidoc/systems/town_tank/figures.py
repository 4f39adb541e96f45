"""Figures of a town's tank."""

from sanidoc.core.spanish import number
from sanidoc.render.plot import Area, Bars, Dimension, Line, Mark, Plot, Text
from sanidoc.systems.town_tank.results import TownTankResult


def tank_balance(tanks: TownTankResult) -> Plot:
    rows = tanks.tablas.balance
    years = [row.anio or 0 for row in rows]
    regulation = [row.regulacion_m3 + row.traspaso_m3 for row in rows]
    steps = [
        (year + side, row.capacidad_m3) for year, row in zip(years, rows, strict=True) for side in (-0.5, 0.5)
    ]
    emergency = [row.requerido_m3 - held for row, held in zip(rows, regulation, strict=True)]
    return Plot(
        [
            Bars(years, regulation, "Regulación"),
            Bars(years, emergency, "Incendio o reserva", "naranja", regulation),
            Line([x for x, _ in steps], [y for _, y in steps], "Capacidad en servicio", width=2),
        ],
        "Año",
        "Volumen (m³)",
        height_cm=7.5,
        x_ticks=[(year, str(year)) for year in years[:: 1 + len(years) // 14]],
        y_range=(0, 1.08 * max(max(row.requerido_m3, row.capacidad_m3) for row in rows)),
    )


def tank_section(tanks: TownTankResult) -> Plot:
    """In metres, from the inside corner of the floor."""
    values = tanks.valores
    width = values.ancho_m
    water = values.altura_agua_m
    height = values.altura_interior_m
    wall = values.muro_m
    unit = max(width / 24, height / 9)
    reach = wall + 1.5 * unit
    ground = values.enterrado_m
    pipes = {row.tuberia: f"{row.tuberia}\nDN {number(row.dn_mm)}" for row in tanks.tablas.interconexiones}

    def box(
        left: float, bottom: float, right: float, top: float, colour: str, outline: str | None = "negro"
    ) -> Area:
        return Area([left, right, right, left], [bottom, bottom, top, top], "", colour, outline)

    marks: list[Mark] = [
        box(-reach, -wall - 0.4 * unit, width + reach, ground, "arena", None),
        box(-wall, -wall, width + wall, height + wall / 2, "hormigon"),
        box(0, 0, width, height, "blanco"),
        box(0, 0, width, water, "agua"),
        Dimension(0, height + wall / 2, width, height + wall / 2, f"{number(width, 2)} m", 0.8 * unit),
        Dimension(0.15 * width, 0, 0.15 * width, water, f"{number(water, 2)} m"),
        Dimension(0.92 * width, 0, 0.92 * width, height, f"{number(height, 2)} m"),
        Text(0.53 * width, water / 2, f"{number(values.volumen_m3)} m³"),
    ]
    for name, left, level in (
        ("Entrada", True, water),
        ("Desagüe", True, 0),
        ("Rebalse", False, water),
        ("Salida", False, 0.15),
    ):
        start, end = (0, -reach) if left else (width, width + reach)
        marks.append(Line([start, end], [level, level], width=2.5))
        marks.append(
            Text(end + (-0.3 if left else 0.3) * unit, level, pipes[name], "right" if left else "left")
        )
    if values.cota_radier_m is not None and values.cota_agua_m is not None:
        marks.append(
            Text(0.53 * width, water - 0.45 * unit, f"Aguas máximas {number(values.cota_agua_m, 2)}")
        )
        marks.append(Text(0.53 * width, 0.45 * unit, f"Radier {number(values.cota_radier_m, 2)}"))
    west = -reach - 3.5 * unit
    east = width + reach + 3.5 * unit
    bottom = -wall - 0.8 * unit
    top = height + wall + 1.6 * unit
    tall = min(9.0, 15.5 * (top - bottom) / (east - west) + 0.6)
    return Plot(marks, height_cm=round(tall, 1), to_scale=True, x_range=(west, east), y_range=(bottom, top))
