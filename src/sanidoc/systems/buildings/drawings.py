"""A building's drains: their scheme and profiles, treatment, infiltration, chambers and trenches."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from sanidoc.calculation.records import from_json
from sanidoc.calculation.results import Results
from sanidoc.core.spanish import number
from sanidoc.costing.quantities import trench_views
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import NO_SCALE, Canvas, Panel, scale_for, titled
from sanidoc.render.drawings.entities import Symbol
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.from_plot import diagram, fitting, reach_of, sketch
from sanidoc.render.drawings.views.plan import legible_scale
from sanidoc.render.drawings.views.profile import profiles
from sanidoc.render.drawings.views.tables import Column, pipe_name, tables
from sanidoc.render.plot import Label
from sanidoc.systems.buildings import sketches as building_sketches
from sanidoc.systems.buildings.figures import scheme
from sanidoc.systems.towns.chamber_views import LaidReach, Shaft, manhole, sewer_profile

Row = Mapping[str, Any]
_TEE_M = 0.11  # as drawn
_REACHES: list[Column] = [
    ("tramo", "Tramo"), ("tipo", "Tipo"), ("tuberia", "Tubería"), ("largo_m", "Largo (m)", 2),
    ("pendiente_pct", "Pendiente (%)", 1), ("recibe", "Recibe"),
]  # fmt: skip
_SIZES: list[Column] = [
    ("dn_mm", "DN (mm)"),
    ("largo_m", "Largo (m)", 2),
    ("pendiente_pct", "Pendiente (%)", 1),
]
_ROOM: list[Column] = [("recinto", "Recinto"), ("artefacto", "Artefacto"), ("cantidad", "Cantidad"), *_SIZES]
_SCHEDULES: dict[str, tuple[str, list[Column]]] = {
    "ventilaciones": ("Ventilaciones", [("nudo", "Nudo"), *_SIZES]),
    "ramales": ("Ramales de los recintos", _ROOM),
    "descargas": ("Descargas de los artefactos", _ROOM),
    "canaletas": ("Canaletas", [("nombre", "Área"), ("seccion", "Sección"), *_SIZES]),
    "sumideros": (
        "Sumideros",
        [("nombre", "Área"), ("cantidad", "Cantidad"), ("rejilla_cm2", "Rejilla (cm²)")],
    ),
}
_CHAMBERS: list[Column] = [
    ("camara", "Cámara"), ("terreno_m", "Terreno (m)", 2), ("radier_m", "Radier (m)", 2),
    ("profundidad_m", "Profundidad (m)", 2), ("forma", "Forma"), ("largo_m", "Largo (m)", 2),
    ("ancho_m", "Ancho (m)", 2), ("caida_m", "Caída (m)", 2),
]  # fmt: skip


def _scheme(drains: Row) -> Iterator[Panel]:
    marks = scheme(drains, most_labels=None).marks
    left, low, right, high = reach_of(marks)
    across, up = fitting(right - left), fitting(high - low)
    entities = [*diagram(marks, across, up)]
    marked = {(entity.x, entity.y) for entity in entities if isinstance(entity, Symbol)}
    named = [
        (across * mark.x, up * mark.y) for mark in marks if isinstance(mark, Label) and mark.colour == "negro"
    ]
    entities += [Symbol(x, y, "nudo") for x, y in named if (x, y) not in marked]
    yield titled(entities, "Bajantes, ramales y colectores", 0, NO_SCALE, 12)
    yield from tables(
        "Tramos", [row | {"tuberia": pipe_name(row)} for row in drains["tablas"]["tramos"]], _REACHES
    )
    for name, (title, columns) in _SCHEDULES.items():
        yield from tables(title, drains["tablas"].get(name, []), columns)


def _runs(collectors: Sequence[Row]) -> Iterator[list[Row]]:
    """The longest run first, then each branch down to where it joins one that is drawn."""
    leaving = {row["desde"]: row for row in collectors}
    length: dict[str, float] = {}
    for node, row in reversed(leaving.items()):
        length[node] = row["largo_m"] + length.get(row["hasta"], 0.0)
    for node in sorted(length, key=lambda name: -length[name]):
        run = []
        while node in leaving:
            run.append(leaving.pop(node))
            node = run[-1]["hasta"]
        if run:
            yield run


def _laid(reaches: Sequence[Row]) -> list[LaidReach]:
    return [from_json(LaidReach, row) for row in reaches if row["radier_inicial_m"] is not None]


def _profiles(drains: Row) -> Iterator[Panel]:
    collectors = [row for row in drains["tablas"]["tramos"] if row["tipo"] == "colector"]
    shafts = {row["camara"]: Shaft(row["largo_m"], row["radier_m"]) for row in drains["tablas"]["camaras"]}
    scale = legible_scale([row["largo_m"] for row in collectors], finest=50)
    return profiles([sewer_profile(_laid(run), shafts, "%") for run in _runs(collectors)], scale)


def _settling_tank(row: Row, body: structure.Body, baffle: bool) -> Panel:
    view, water, length = structure.Cutaway(body, (170, 260)), row["altura_util_m"], body.length
    view.water(water, "Nivel del líquido")
    view.section.text(0.42 * length, 0.4 * water, f"{number(row['volumen_adoptado_l'], 0)} L útiles")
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
    view.lid(named=length < 3 * structure.LID_M)
    if length >= 3 * structure.LID_M:
        view.lid(length - min(structure.LID_M, body.width))
    return view.panel(row["nombre"], None, water)


def _drain_field(row: Row) -> Panel:
    length, width, spacing = row["largo_linea_m"], row["ancho_m"], row["separacion_m"]
    canvas, last = (
        Canvas(scale_for((length, 260), (row["ancho_campo_m"], 260), finest=50)),
        (row["lineas"] - 1) * spacing,
    )
    header = -canvas.metres(8)
    for y in (line * spacing for line in range(row["lineas"])):
        canvas.box(0, y - width / 2, length, y + width / 2, pens.GRAVEL)
        canvas.line([header, length], [y, y], pens.PIPE)
    if last:
        canvas.line([header] * 2, [0, last], pens.PIPE)
        canvas.measure(header, 0, header, spacing, 7)
    canvas.call(
        0.9 * length,
        last,
        f"Tubo ranurado Ø{number(row['tubo_mm'])}, pendiente {number(row['pendiente_pct'], 1)} %",
    )
    canvas.measure(0, -width / 2, length, -width / 2, -7)
    canvas.measure(header, -width / 2, header, last + width / 2, 14)
    return canvas.panel(f"{row['nombre']}: planta")


def _disposal(results: Results) -> Iterator[Panel]:
    bodies = {body.name: body for body in structure.bodies(results, "septic")}
    rows = {
        name: rows
        for stage in ("septic", "drains")
        for name, rows in results.get(stage, {}).get("tablas", {}).items()
    }
    for name in ("desgrasador", "fosa"):
        for row in rows.get(name, ()):
            yield _settling_tank(row, bodies[row["nombre"]], name == "desgrasador")
    for row in rows.get("pozo", ()):
        several = f" ({row['cantidad']} iguales)" if row["cantidad"] > 1 else ""
        yield sketch(building_sketches.absorption_pit(row), f"{row['nombre']}{several}: corte")
    for row in rows.get("drenes", ()):
        yield from (
            _drain_field(row),
            sketch(building_sketches.infiltration_trench(row), f"{row['nombre']}: sección"),
        )


def _chambers(results: Results, stage: str) -> Iterator[Panel]:
    """The deepest of each size."""
    drains = results[stage]["tablas"]
    floors = {row["camara"]: row["radier_m"] for row in drains["camaras"]}
    bodies = sorted(
        (body for body in structure.bodies(results, stage) if body.name in floors),
        key=lambda body: body.depth,
    )
    for body in {(body.circular, body.length, body.width): body for body in bodies}.values():
        yield manhole(body, f"Cámara de inspección {body.name}", floors[body.name], _laid(drains["tramos"]))
    yield from tables("Cámaras", drains["camaras"], _CHAMBERS)


def sheets(results: Results, stage: str = "sewer") -> Iterator[DrawingSheet]:
    drains, chambers = results.get(stage), []
    if drains and drains["tablas"].get("tramos"):
        note = "El esquema da las conexiones, y no el trazado. Ø: diámetro nominal."
        yield from laid_out(Series.PLANS, "Esquema de la red", [*_scheme(drains)], [note])
        yield from laid_out(Series.PROFILES, "Perfiles longitudinales", [*_profiles(drains)])
        chambers = [*_chambers(results, stage)]
    chambers += map(structure.plain, structure.bodies(results, "drains"))
    yield from laid_out(
        Series.STRUCTURES, "Tratamiento e infiltración", [*_disposal(results)], structure.NOTES
    )
    title, notes = ("Cámaras y zanjas tipo", structure.NOTES) if chambers else ("Zanjas tipo", ())
    yield from laid_out(
        Series.DETAILS, title, [*chambers, *trench_views.typical(results)], [*notes, trench_views.NOTE]
    )
