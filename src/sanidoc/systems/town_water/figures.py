"""Figures of a town's water network and tanks."""

from collections.abc import Mapping
from typing import Any

from sanidoc.core.spanish import number
from sanidoc.render.plot import Area, Bars, Dimension, Line, Mark, Plot, Points, Text
from sanidoc.systems.towns import maps

Result = Mapping[str, Any]
_LIMIT_OF = {
    "presion_estatica_mca": "ap_presion_estatica_max_mca",
    "presion_max_horario_mca": "ap_presion_min_mca",
    "presion_incendio_mca": "ap_presion_incendio_min_mca",
}
_ON_REACHES = ("dn_mm", "v_max_horario_m_s", "parte")
_MOST_NAMED, _MOST_KEYED = 12, 4


def plan(network: Result, field: str = "", unit: str = "") -> Plot:
    """Coloured by `field`; without one, it shows the hydrants and the valves."""
    tables = network["tablas"]
    # A conduction's pressure would be read as a failure of service.
    nodes = [
        row | {field: None} if field in _LIMIT_OF and row["sin_servicio"] else row for row in tables["nudos"]
    ]
    nodes += [row | {field: None} for row in tables["fuentes"]]
    works = [(row["nudo"], row["nudo"], "Estanque o fuente") for row in tables["fuentes"]]
    for name, kind in (("valvulas", "Reductora o válvula de control"), ("bombas", "Bomba")):
        # Inside a dense network a label finds no room, so a few are named in the legend.
        few = len(tables["valvulas"]) + len(tables["bombas"]) <= _MOST_KEYED
        works += [(row["hasta"], row["tramo"], row["tramo"] if few else kind) for row in tables[name]]
    landmarks = [
        {"nudo": node, "clase": kind, "texto": name if len(works) <= _MOST_NAMED else ""}
        for node, name, kind in works
    ]
    plot = maps.network(
        nodes, tables["tramos"], field, unit, "tramos" if field in _ON_REACHES else "nudos",
        _breaks(network, nodes, field), field in ("dn_mm", "parte"), landmarks,
        rotular=field in ("", "dn_mm"), alto_cm=10 if len(nodes) < 40 else 14 if len(nodes) < 120 else 18,
    )  # fmt: skip
    if not field:
        plot.marks += _fittings(tables, nodes)
    return plot


def _breaks(network: Result, nodes: list[Any], field: str) -> list[float]:
    """A limit that is missed becomes the edge of a class, so that the map shows where."""
    rule = _LIMIT_OF.get(field)
    missed = {
        c["limite"] for c in network["verificaciones"] if c["regla"] == rule and c["estado"] != "cumple"
    }
    if not missed:
        return []
    return [*missed, *maps.round_breaks([row[field] for row in nodes if row[field] is not None])]


def _fittings(tables: Result, nodes: list[Any]) -> list[Mark]:
    at = {row["nudo"]: (row["x_m"], row["y_m"]) for row in nodes if None not in (row["x_m"], row["y_m"])}
    hydrants = [
        at[row["nudo"]] for row in nodes if row.get("grifo") and row.get("propio", True) and row["nudo"] in at
    ]
    valves = []
    for row in (row for row in tables["tramos"] if row["desde"] in at and row["hasta"] in at):
        route = [at[row["desde"]], *row["vertices"], at[row["hasta"]]]
        for end in row["valvulas_en"]:  # a quarter of the way along its first stretch, clear of the node
            beside = route[1] if end == row["desde"] else route[-2]
            valves.append([(3 * at[end][axis] + beside[axis]) / 4 for axis in (0, 1)])
    size = 4.5 if len(at) < 120 else 3.2
    groups = ((hydrants, "Grifo", "rojo", "o"), (valves, "Válvula de corta", "verde", "X"))
    return [
        Points([p[0] for p in points], [p[1] for p in points], label, colour, marker, size)
        for points, label, colour, marker in groups
        if points
    ]


def tank_balance(tanks: Result) -> Plot:
    rows = tanks["tablas"]["balance"]
    years, regulation = [row["anio"] for row in rows], [row["regulacion_m3"] for row in rows]
    steps = [(row["anio"] + side, row["capacidad_m3"]) for row in rows for side in (-0.5, 0.5)]
    emergency = [row["requerido_m3"] - row["regulacion_m3"] for row in rows]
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
        y_range=(0, 1.08 * max(max(row["requerido_m3"], row["capacidad_m3"]) for row in rows)),
    )


def tank_section(tanks: Result) -> Plot:
    """In metres, from the inside corner of the floor."""
    values = tanks["valores"]
    width, water, height, wall = (
        values[key] for key in ("ancho_m", "altura_agua_m", "altura_interior_m", "muro_m")
    )
    unit = max(width / 24, height / 9)
    reach, ground = wall + 1.5 * unit, values["enterrado_m"]
    pipes = {
        row["tuberia"]: f"{row['tuberia']}\nDN {number(row['dn_mm'])}"
        for row in tanks["tablas"]["interconexiones"]
    }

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
        Text(0.53 * width, water / 2, f"{number(values['volumen_m3'])} m³"),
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
    if values["cota_radier_m"] is not None:
        marks.append(
            Text(0.53 * width, water - 0.45 * unit, f"Aguas máximas {number(values['cota_agua_m'], 2)}")
        )
        marks.append(Text(0.53 * width, 0.45 * unit, f"Radier {number(values['cota_radier_m'], 2)}"))
    across, up = (
        (-reach - 3.5 * unit, width + reach + 3.5 * unit),
        (-wall - 0.8 * unit, height + wall + 1.6 * unit),
    )
    tall = min(9.0, 15.5 * (up[1] - up[0]) / (across[1] - across[0]) + 0.6)
    return Plot(marks, height_cm=round(tall, 1), to_scale=True, x_range=across, y_range=up)
