"""Grease trap, septic tank, pits and trenches, as panels of the building sewer's sheets."""

from collections.abc import Iterator

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import number
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Canvas, Panel, scale_for
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.from_plot import sketch
from sanidoc.systems.treatment.figures import absorption_pit, infiltration_trench
from sanidoc.systems.treatment.results import DrainField, InfiltrationResult, SepticResult, SettlingBox
from sanidoc.systems.treatment.septic import trap_lids

_TEE_M = 0.11  # as drawn


def treatment_panels(results: Results) -> Iterator[Panel]:
    if septic := results.optional("septic", SepticResult):
        bodies = {body.name: body for body in structure.bodies(results, "septic")}
        for trap in septic.tablas.desgrasador or ():
            yield _settling_tank(trap.box, bodies[trap.box.nombre], baffle=True)
        for tank in septic.tablas.fosa or ():
            yield _settling_tank(tank.box, bodies[tank.box.nombre], baffle=False)
    if ground := results.optional("drains", InfiltrationResult):
        for pit in ground.tablas.pozo or ():
            several = f" ({pit.cantidad} iguales)" if pit.cantidad > 1 else ""
            yield sketch(absorption_pit(pit), f"{pit.nombre}{several}: corte")
        for trenches in ground.tablas.drenes or ():
            yield _drain_field(trenches)
            yield sketch(infiltration_trench(trenches), f"{trenches.nombre}: sección")


def treatment_notes(results: Results) -> Iterator[str]:
    if (septic := results.optional("septic", SepticResult)) and septic.tablas.desgrasador:
        yield "La hondura de la cámara de grasas es referencial: su salida irá sobre el radier que la recibe."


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
