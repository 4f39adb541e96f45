"""A pumping station: its force main in plan and profile, its well and chambers, and its trench."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import number
from sanidoc.costing.quantities import trench_views
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel, scale_for
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.plan import Link, Network, Node, legible_scale, plans, position
from sanidoc.render.drawings.views.profile import PipeSpan, Profile, Station, profiles
from sanidoc.render.drawings.views.tables import TableColumn, pipe_label, table_panels
from sanidoc.systems.station.results.force_main import MainPoint
from sanidoc.systems.station.results.station import StationResult


@dataclass(frozen=True)
class MainFitting:
    """An air valve, a drain or a thrust block, as the profile and its table show it."""

    name: str
    symbol: str
    distance: float
    level: float | None = None
    dn: float | None = None
    plate: float | None = None
    angle: float | None = None
    bearing: float | None = None
    concrete: float | None = None


_COLUMNS: list[TableColumn[MainFitting]] = [
    TableColumn("Pieza", lambda row: row.name),
    TableColumn("Distancia (m)", lambda row: row.distance, 1),
    TableColumn("Cota del eje (m)", lambda row: row.level, 2),
    TableColumn("DN (mm)", lambda row: row.dn),
    TableColumn("Placa orificio (mm)", lambda row: row.plate, 0),
    TableColumn("Desvío (°)", lambda row: row.angle, 1),
    TableColumn("Apoyo (m²)", lambda row: row.bearing, 2),
    TableColumn("Hormigón (m³)", lambda row: row.concrete, 2),
]
_COARSEST = 2000
_CROWDING = 8  # a surveyed profile has many points, whose data can stand upright


def _fittings(pumps: StationResult) -> list[MainFitting]:
    tables = pumps.tablas
    rows = [
        MainFitting(row.ventosa, "ventosa", row.distancia_m, row.eje_m, row.dn_mm) for row in tables.ventosas
    ]
    rows += [
        MainFitting(row.desague, "desague", row.distancia_m, row.eje_m, row.dn_mm, row.placa_mm)
        for row in tables.desagues
    ]
    rows += [
        MainFitting(
            row.machon,
            "machon",
            row.distancia_m,
            angle=row.desvio_grados,
            bearing=row.apoyo_m2,
            concrete=row.volumen_m3,
        )
        for row in tables.machones
    ]
    return sorted(rows, key=lambda row: row.distance)


def _band(point: MainPoint) -> dict[str, str]:
    return {
        "Cota de terreno": number(point.terreno_m, 2),
        "Cota del eje": number(point.eje_m, 2),
        "Recubrimiento": number(point.recubrimiento_m, 2),
        "Cota piezométrica": number(point.piezometrica_m, 2),
        "Presión máxima (mca)": number(point.presion_max_mca, 2),
    }


def _profile(pumps: StationResult) -> Profile:
    points = pumps.tablas.perfil
    main = pumps.valores.impulsion
    stations = [Station(row.terreno_m, _band(row)) for row in points]
    starts = [row.distancia_m for row in points[:-1]]
    outer = main.d_exterior_mm / 1000
    fittings: dict[int, list[tuple[float, str, str]]] = {}
    for row in _fittings(pumps):
        index = max(0, bisect_right(starts, row.distance) - 1)
        fittings.setdefault(index, []).append((row.distance - starts[index], row.symbol, row.name))
    spans = []
    for index, (reach, (start, end)) in enumerate(zip(pumps.tablas.tramos, pairwise(points), strict=True)):
        length = reach.largo_m
        band = {"Tramo": reach.tramo, "Largo": number(length, 1)}
        band["Pendiente (‰)"] = number(1000 * (end.eje_m - start.eje_m) / length, 1)
        spans.append(
            PipeSpan(
                length,
                start.eje_m - outer / 2,
                end.eje_m - outer / 2,
                outer,
                band,
                fittings.get(index, ()),
            )
        )
    return Profile(f"Impulsión de {pipe_label(main)}", stations, spans, starts[0])


def _network(pumps: StationResult) -> Network:
    points = pumps.tablas.perfil
    main = pumps.valores.impulsion
    network = Network()
    for row in points:
        if (at := position(row)) is not None:
            symbol = "bomba" if row is points[0] else "descarga" if row is points[-1] else "nudo"
            lines = [f"Distancia {number(row.distancia_m, 1)}", f"CT {number(row.terreno_m, 2)}"]
            network.nodes.append(Node(at, [(symbol, pens.NODE)], lines, symbol != "nudo"))
    for reach, ends in zip(pumps.tablas.tramos, pairwise(points), strict=True):
        start, end = (position(point) for point in ends)
        if start is not None and end is not None:
            pen = pens.pipe_pen(main.dn_mm)
            lines = [pipe_label(main), f"{reach.tramo}: L = {number(reach.largo_m, 1)}"]
            network.links.append(Link(start, end, pen, lines, reach.largo_m, [(0.7, "flujo", pen)]))
    return network if network.links else Network()


def _well(pumps: StationResult, body: structure.Body) -> Panel:
    """Cut along the row of pumps."""
    values = pumps.valores
    well = pumps.valores.pozo
    body = replace(body, length=body.width, width=body.length)
    view = structure.Cutaway(body, (200, 460))
    floor = well.fondo_m
    view.water(well.nivel_max_m - floor, f"Nivel máximo {number(well.nivel_max_m, 2)}")
    count = values.bombeo.bombas_servicio + values.bombeo.bombas_reserva
    bore = values.aspiracion.dn_mm / 1000
    half = min(0.2, body.length / count / 3)
    mouth = well.boca_m - floor
    stop = well.nivel_parada_m - floor
    for index in range(count):
        x = body.length * (index + 0.5) / count
        view.section.box(x - bore / 2, stop, x + bore / 2, body.height, pens.BORE, pens.PIPE_WALL)
        view.section.box(x - half, mouth, x + half, stop, pens.EQUIPMENT)
        view.plan.disc(x, 0.75 * body.width, 2 * half, pens.EQUIPMENT)
    reserve = f" y {values.bombeo.bombas_reserva} de reserva" if values.bombeo.bombas_reserva else ""
    power = number(values.motor.potencia_motor_kw)
    duty = f"Bombas de {power} kW: {values.bombeo.bombas_servicio} en servicio{reserve}"
    view.plan.call(x, 0.75 * body.width, duty)
    view.section.call(x, mouth, f"Boca de aspiración {number(well.boca_m, 2)}")
    view.section.call(
        x,
        (well.radier_llegada_m - floor + body.height) / 2,
        f"Tubería de cada bomba, DN {number(1000 * bore)}",
    )
    levels = [
        ("Parada", well.nivel_parada_m),
        *((row.nivel, row.cota_m) for row in pumps.tablas.niveles),
    ]
    for name, level in levels:
        view.level(level - floor, f"{name}: {number(level, 2)}")
    view.pipe(
        True,
        well.radier_llegada_m - floor,
        0.2,
        f"Radier de llegada {number(well.radier_llegada_m, 2)}",
    )
    view.lid((body.length - structure.LID_M) / 2)
    return view.panel(body.name, floor, well.nivel_max_m - floor)


def sheets(results: Results) -> Iterator[DrawingSheet]:
    pumps = results.of("pumps", StationResult)
    yield from plans(_network(pumps), "Planta de la impulsión", ["CT: cota de terreno. L: largo."])
    legible = legible_scale([_CROWDING * row.largo_m for row in pumps.tablas.tramos], finest=100)
    scale = min(_COARSEST, legible, scale_for((pumps.valores.impulsion.largo_m, 320), finest=100))
    profile = [
        *profiles([_profile(pumps)], scale),
        *table_panels("Ventosas, desagües y machones", _fittings(pumps), _COLUMNS),
    ]
    note = "El terreno se dibuja recto entre puntos. La presión máxima incluye el golpe de ariete estimado."
    yield from laid_out(Series.PROFILES, "Perfil longitudinal de la impulsión", profile, [note])
    well, *others = structure.bodies(results, "pumps")
    named = {row.estructura for row in pumps.tablas.estructuras}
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
