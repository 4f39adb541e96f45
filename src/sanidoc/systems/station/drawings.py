"""A pumping station: its force main in plan and profile, its well and chambers, and its trench."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import number
from sanidoc.costing.quantities import trench_views
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel, scale_for
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.plan import Link, Network, Node, legible_scale, located, plans
from sanidoc.render.drawings.views.profile import Profile, Span, Station, profiles
from sanidoc.render.drawings.views.tables import Column, pipe_name, tables

Row = Mapping[str, Any]
_FITTINGS = {"ventosas": "ventosa", "desagues": "desague", "machones": "machon"}
_COLUMNS: list[Column] = [
    ("nombre", "Pieza"), ("distancia_m", "Distancia (m)", 1), ("eje_m", "Cota del eje (m)", 2), ("dn_mm", "DN (mm)"),
    ("placa_mm", "Placa orificio (mm)", 0), ("desvio_grados", "Desvío (°)", 1), ("apoyo_m2", "Apoyo (m²)", 2),
    ("volumen_machon_m3", "Hormigón (m³)", 2),
]  # fmt: skip
_COARSEST, _CROWDING = 2000, 8  # a surveyed profile has many points, whose data can stand upright


def _fittings(pumps: Row) -> list[Row]:
    rows = [
        row
        | {
            "nombre": row[key],
            "simbolo": key,
            "volumen_machon_m3": row["volumen_m3"] if key == "machon" else None,
        }
        for name, key in _FITTINGS.items()
        for row in pumps["tablas"][name]
    ]
    return sorted(rows, key=lambda row: row["distancia_m"])


def _profile(pumps: Row) -> Profile:
    points, main = pumps["tablas"]["perfil"], pumps["valores"]["impulsion"]
    headings = {
        "terreno_m": "Cota de terreno", "eje_m": "Cota del eje", "recubrimiento_m": "Recubrimiento",
        "piezometrica_m": "Cota piezométrica", "presion_max_mca": "Presión máxima (mca)",
    }  # fmt: skip
    stations = [
        Station(row["terreno_m"], {text: number(row[key], 2) for key, text in headings.items()})
        for row in points
    ]
    starts, outer = [row["distancia_m"] for row in points[:-1]], main["d_exterior_mm"] / 1000
    fittings: dict[int, list[tuple[float, str, str]]] = {}
    for row in _fittings(pumps):
        index = max(0, bisect_right(starts, row["distancia_m"]) - 1)
        fittings.setdefault(index, []).append(
            (row["distancia_m"] - starts[index], row["simbolo"], row["nombre"])
        )
    spans = []
    for index, (reach, (start, end)) in enumerate(
        zip(pumps["tablas"]["tramos"], pairwise(points), strict=True)
    ):
        length = reach["largo_m"]
        band = {"Tramo": reach["tramo"], "Largo": number(length, 1)}
        band["Pendiente (‰)"] = number(1000 * (end["eje_m"] - start["eje_m"]) / length, 1)
        spans.append(
            Span(
                length,
                start["eje_m"] - outer / 2,
                end["eje_m"] - outer / 2,
                outer,
                band,
                fittings.get(index, ()),
            )
        )
    return Profile(f"Impulsión de {pipe_name(main)}", stations, spans, starts[0])


def _network(pumps: Row) -> Network:
    points, main, network = pumps["tablas"]["perfil"], pumps["valores"]["impulsion"], Network()
    for row in points:
        if (at := located(row)) is not None:
            symbol = "bomba" if row is points[0] else "descarga" if row is points[-1] else "nudo"
            lines = [f"Distancia {number(row['distancia_m'], 1)}", f"CT {number(row['terreno_m'], 2)}"]
            network.nodes.append(Node(at, [(symbol, pens.NODE)], lines, symbol != "nudo"))
    for reach, ends in zip(pumps["tablas"]["tramos"], pairwise(points), strict=True):
        start, end = map(located, ends)
        if start is not None and end is not None:
            pen, lines = (
                pens.pipe_pen(main["dn_mm"]),
                [pipe_name(main), f"{reach['tramo']}: L = {number(reach['largo_m'], 1)}"],
            )
            network.links.append(Link(start, end, pen, lines, reach["largo_m"], [(0.7, "flujo", pen)]))
    return network if network.links else Network()


def _well(pumps: Row, body: structure.Body) -> Panel:
    """Cut along the row of pumps."""
    values, well = pumps["valores"], pumps["valores"]["pozo"]
    body = replace(body, length=body.width, width=body.length)
    view, floor = structure.Cutaway(body, (200, 460)), well["fondo_m"]
    view.water(well["nivel_max_m"] - floor, f"Nivel máximo {number(well['nivel_max_m'], 2)}")
    count, bore = values["bombas_servicio"] + values["bombas_reserva"], values["aspiracion"]["dn_mm"] / 1000
    half, mouth, stop = (
        min(0.2, body.length / count / 3),
        well["boca_m"] - floor,
        well["nivel_parada_m"] - floor,
    )
    for index in range(count):
        x = body.length * (index + 0.5) / count
        view.section.box(x - bore / 2, stop, x + bore / 2, body.height, pens.BORE, pens.PIPE_WALL)
        view.section.box(x - half, mouth, x + half, stop, pens.EQUIPMENT)
        view.plan.disc(x, 0.75 * body.width, 2 * half, pens.EQUIPMENT)
    reserve = f" y {values['bombas_reserva']} de reserva" if values["bombas_reserva"] else ""
    duty = f"Bombas de {number(values['potencia_motor_kw'])} kW: {values['bombas_servicio']} en servicio{reserve}"
    view.plan.call(x, 0.75 * body.width, duty)
    view.section.call(x, mouth, f"Boca de aspiración {number(well['boca_m'], 2)}")
    view.section.call(
        x,
        (well["radier_llegada_m"] - floor + body.height) / 2,
        f"Tubería de cada bomba, DN {number(1000 * bore)}",
    )
    levels = [
        ("Parada", well["nivel_parada_m"]),
        *((row["nivel"], row["cota_m"]) for row in pumps["tablas"]["niveles"]),
    ]
    for name, level in levels:
        view.level(level - floor, f"{name}: {number(level, 2)}")
    view.pipe(
        True,
        well["radier_llegada_m"] - floor,
        0.2,
        f"Radier de llegada {number(well['radier_llegada_m'], 2)}",
    )
    view.lid((body.length - structure.LID_M) / 2)
    return view.panel(body.name, floor, well["nivel_max_m"] - floor)


def sheets(results: Results) -> Iterator[DrawingSheet]:
    pumps = results["pumps"]
    yield from plans(_network(pumps), "Planta de la impulsión", ["CT: cota de terreno. L: largo."])
    legible = legible_scale([_CROWDING * row["largo_m"] for row in pumps["tablas"]["tramos"]], finest=100)
    scale = min(_COARSEST, legible, scale_for((pumps["valores"]["impulsion"]["largo_m"], 320), finest=100))
    profile = [
        *profiles([_profile(pumps)], scale),
        *tables("Ventosas, desagües y machones", _fittings(pumps), _COLUMNS),
    ]
    note = "El terreno se dibuja recto entre puntos. La presión máxima incluye el golpe de ariete estimado."
    yield from laid_out(Series.PROFILES, "Perfil longitudinal de la impulsión", profile, [note])
    well, *others = structure.bodies(results, "pumps")
    named = {row["estructura"] for row in pumps["tablas"]["estructuras"]}
    panels = [_well(pumps, well), *(structure.plain(body) for body in others if body.name in named)]
    notes = [
        *structure.NOTES,
        "Cada estructura se dibuja por separado: su disposición en el recinto no resulta del cálculo.",
    ]
    yield from laid_out(Series.STRUCTURES, "Pozo de aspiración y cámaras", panels, notes)
    on_main = [body for body in others if body.name not in named]
    details = [structure.plain(body.flush(), "Cámara de ventosa o desagüe") for body in on_main[:1]]
    details += [*structure.schedule(on_main), *trench_views.typical(results)]
    notes = [*(structure.NOTES if on_main else ()), trench_views.NOTE]
    yield from laid_out(Series.DETAILS, "Detalles de la impulsión", details, notes)


SHEETS = {"planta_elevadora": sheets}
