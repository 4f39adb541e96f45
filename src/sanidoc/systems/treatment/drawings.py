"""Grease trap, septic tank, pits and trenches, as panels of the building sewer's sheets."""

from collections.abc import Iterator

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import number
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Canvas, Panel, scale_for
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.from_plot import sketch
from sanidoc.render.drawings.views.tables import TableColumn, table_panels
from sanidoc.systems.treatment.figures import (
    absorption_pit,
    bought_unit,
    infiltration_trench,
    outfall_scheme,
    process_scheme,
)
from sanidoc.systems.treatment.plant_results import BoughtUnit
from sanidoc.systems.treatment.results import (
    DrainField,
    InfiltrationResult,
    SepticResult,
    SepticResultTables,
    SettlingBox,
)
from sanidoc.systems.treatment.septic import trap_lids

_TEE_M = 0.11  # as drawn
_BOUGHT: list[TableColumn[BoughtUnit]] = [
    TableColumn("Equipo", lambda row: row.nombre),
    TableColumn("Marca y modelo", lambda row: row.equipo or "Por definir"),
    TableColumn("Cantidad", lambda row: row.cantidad),
    TableColumn("Capacidad", lambda row: f"{number(row.capacidad)} {row.unidad}"),
    TableColumn("Largo (m)", lambda row: row.largo_m, 2),
    TableColumn("Ancho (m)", lambda row: row.ancho_m, 2),
    TableColumn("Alto (m)", lambda row: row.alto_m, 2),
    TableColumn("Medidas", lambda row: "Supuestas" if row.medidas_supuestas else "Del equipo"),
]


def treatment_panels(results: Results) -> Iterator[Panel]:
    if septic := results.optional("septic", SepticResult):
        bodies = {body.name: body for body in structure.bodies(results, "septic")}
        tables = septic.tablas
        for trap in tables.desgrasador or ():
            if not trap.box.equipo:
                yield _settling_tank(trap.box, bodies[trap.box.nombre], baffle=True)
        for tank in tables.fosa or ():
            if not tank.box.equipo:
                yield _settling_tank(tank.box, bodies[tank.box.nombre], baffle=False)
        units = _bought_units(tables)
        for unit in units:
            name = "Planta compacta" if unit in (tables.planta or ()) else unit.nombre  # not a plan view
            figure = bought_unit(unit, outlet=unit not in _storage(tables))
            yield sketch(figure, f"{name}{_several(unit.cantidad)}: corte")
        yield from table_panels("Equipos comprados", units, _BOUGHT)
        for process in tables.proceso or ():
            period = next(row for row in tables.periodos or () if row.periodo == process.critico)
            when = f", período {period.periodo}" if len(tables.periodos or ()) > 1 else ""
            yield sketch(process_scheme(process, period), f"Proceso de la planta{when}", to_scale=False)
            for built in process.estanques:
                view = structure.Cutaway(bodies[built.nombre])
                view.water(built.altura_util_m, "Nivel del líquido")
                yield view.panel(built.nombre + _several(built.cantidad), None, built.altura_util_m)
        for outfall in tables.cauce or ():
            assert septic.valores.treated, "an outfall follows a treatment"
            figure = outfall_scheme(outfall, septic.valores.treated.profundidad_salida_m)
            yield sketch(figure, f"Descarga en {outfall.nombre}: perfil", to_scale=False)
    if ground := results.optional("drains", InfiltrationResult):
        for pit in ground.tablas.pozo or ():
            yield sketch(absorption_pit(pit), f"{pit.nombre}{_several(pit.cantidad)}: corte")
        for trenches in ground.tablas.drenes or ():
            yield _drain_field(trenches)
            yield sketch(infiltration_trench(trenches), f"{trenches.nombre}: sección")


def _several(count: int) -> str:
    return f" ({count} iguales)" if count > 1 else ""


def _storage(tables: SepticResultTables) -> list[BoughtUnit]:
    return [row.equipo for row in tables.acumulacion or ()] + [row.equipo for row in tables.reuso or ()]


def _bought_units(tables: SepticResultTables) -> list[BoughtUnit]:
    boxes = [row.box.equipo for row in tables.desgrasador or ()] + [
        row.box.equipo for row in tables.fosa or ()
    ]
    return [*filter(None, boxes), *(tables.planta or ()), *_storage(tables)]


def treatment_notes(results: Results) -> Iterator[str]:
    septic = results.optional("septic", SepticResult)
    if septic and septic.tablas.desgrasador:
        yield "La hondura de la cámara de grasas es referencial: su salida irá sobre el radier que la recibe."
    if septic and _bought_units(septic.tablas):
        yield "De los equipos comprados se dibuja su contorno. El foso se ajustará al equipo que se adquiera."
    if septic and septic.tablas.cauce:
        yield "La cota de la boca de descarga se cuenta desde el terreno del tratamiento."


def _settling_tank(row: SettlingBox, body: structure.Body, baffle: bool) -> Panel:
    view, water, length = structure.Cutaway(body, (170, 260)), row.altura_util_m, body.length
    view.water(water, "Nivel del líquido")
    view.section.text(0.42 * length, 0.4 * water, f"{number(row.volumen_adoptado_l, 0)} L útiles")
    inset = min(0.15, 0.1 * length)
    for left, invert, dip, name in ((True, water + 0.05, 0.57, "Entrada"), (False, water, 0.3, "Salida")):
        view.pipe(left, invert, _TEE_M, name, inset)
        x = inset if left else length - inset - _TEE_M
        view.section.box(
            x, dip * water, x + _TEE_M, min(invert + 0.2, body.height), pens.BORE, pens.PIPE_WALL
        )
        view.plan.disc(x + _TEE_M / 2, body.width / 2, _TEE_M, pens.BORE, pens.PIPE_WALL)
    if baffle:
        view.section.box(0.66 * length, 0.3 * water, 0.66 * length + 0.08, body.height, pens.CONCRETE)
        view.plan.box(0.66 * length, 0, 0.66 * length + 0.08, body.width, pens.CONCRETE)
    two_lids = baffle and trap_lids(length) == 2
    view.lid(named=not two_lids)
    if two_lids:
        view.lid(length - min(structure.LID_M, body.width))
    return view.panel(row.nombre, None, water)


def _drain_field(row: DrainField) -> Panel:
    length, width, spacing = row.largo_linea_m, row.ancho_m, row.separacion_m
    canvas = Canvas(scale_for((length, 260), (row.ancho_campo_m, 260), finest=50))
    last = (row.lineas - 1) * spacing
    header = -canvas.metres(8)
    for y in (line * spacing for line in range(row.lineas)):
        canvas.box(0, y - width / 2, length, y + width / 2, pens.GRAVEL)
        canvas.line([header, length], [y, y], pens.PIPE)
    if last:
        canvas.line([header] * 2, [0, last], pens.PIPE)
        canvas.measure(header, 0, header, spacing, 7)
    canvas.call(
        0.9 * length,
        last,
        f"Tubo ranurado Ø{number(row.tubo_mm)}, pendiente {number(row.pendiente_pct, 1)} %",
    )
    canvas.measure(0, -width / 2, length, -width / 2, -7)
    canvas.measure(header, -width / 2, header, last + width / 2, 14)
    return canvas.panel(f"{row.nombre}: planta")
