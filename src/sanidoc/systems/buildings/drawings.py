"""The sheets that a building's sewer and its storm drains share: scheme, profiles, chambers and trenches."""

from collections.abc import Iterable, Iterator, Mapping

from sanidoc.calculation.results import Results
from sanidoc.costing.quantities import trench_views
from sanidoc.render.drawings.canvas import NO_SCALE, Panel, titled
from sanidoc.render.drawings.entities import Symbol
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.from_plot import diagram, fitting, reach_of
from sanidoc.render.drawings.views.plan import legible_scale
from sanidoc.render.drawings.views.profile import profiles
from sanidoc.render.drawings.views.tables import TableColumn, pipe_label, table_panels
from sanidoc.render.plot import Label
from sanidoc.systems.buildings.figures import collector_runs, laid_reaches, scheme
from sanidoc.systems.buildings.results import DrainReach, GravityResult, InspectionChamber
from sanidoc.systems.towns.chamber_views import Shaft, manhole, sewer_profile

_CHAMBERS: list[TableColumn[InspectionChamber]] = [
    TableColumn("Cámara", lambda row: row.camara),
    TableColumn("Terreno (m)", lambda row: row.terreno_m, 2),
    TableColumn("Radier (m)", lambda row: row.radier_m, 2),
    TableColumn("Profundidad (m)", lambda row: row.profundidad_m, 2),
    TableColumn("Forma", lambda row: row.forma),
    TableColumn("Largo (m)", lambda row: row.largo_m, 2),
    TableColumn("Ancho (m)", lambda row: row.ancho_m, 2),
    TableColumn("Caída (m)", lambda row: row.caida_m, 2),
]


def network_sheets(
    drains: GravityResult, received: Mapping[str, str | None], schedules: Iterable[Panel]
) -> Iterator[DrawingSheet]:
    """`received` names the rooms that enter each reach, and `schedules` are the tables of this kind of network."""
    columns: list[TableColumn[DrainReach]] = [
        TableColumn("Tramo", lambda row: row.tramo),
        TableColumn("Tipo", lambda row: row.tipo),
        TableColumn("Tubería", pipe_label),
        TableColumn("Largo (m)", lambda row: row.largo_m, 2),
        TableColumn("Pendiente (%)", lambda row: row.pendiente_pct, 1),
        TableColumn("Recibe", lambda row: received.get(row.tramo)),
    ]
    panels = [_scheme(drains), *table_panels("Tramos", drains.tablas.tramos, columns), *schedules]
    note = "El esquema da las conexiones, y no el trazado. Ø: diámetro nominal."
    yield from laid_out(Series.PLANS, "Esquema de la red", panels, [note])
    shafts = {row.camara: Shaft(row.largo_m, row.radier_m) for row in drains.tablas.camaras}
    scale = legible_scale([row.largo_m for row in laid_reaches(drains)], finest=50)
    runs = [sewer_profile(run, shafts, "%") for run in collector_runs(drains)]
    yield from laid_out(Series.PROFILES, "Perfiles longitudinales", [*profiles(runs, scale)])


def _scheme(drains: GravityResult) -> Panel:
    marks = scheme(drains, most_labels=None).marks
    left, low, right, high = reach_of(marks)
    across, up = fitting(right - left), fitting(high - low)
    entities = [*diagram(marks, across, up)]
    marked = {(entity.x, entity.y) for entity in entities if isinstance(entity, Symbol)}
    named = [
        (across * mark.x, up * mark.y) for mark in marks if isinstance(mark, Label) and mark.colour == "negro"
    ]
    entities += [Symbol(x, y, "nudo") for x, y in named if (x, y) not in marked]
    return titled(entities, "Bajantes, ramales y colectores", 0, NO_SCALE, 12)


def chamber_panels(results: Results, stage: str) -> Iterator[Panel]:
    """The deepest of each size, and the table of them all."""
    drains = results.of(stage, GravityResult)
    floors = {row.camara: row.radier_m for row in drains.tablas.camaras}
    chambers = (body for body in structure.bodies(results, stage) if body.name in floors)
    by_depth = sorted(chambers, key=lambda body: body.depth)
    for body in {(body.circular, body.length, body.width): body for body in by_depth}.values():
        yield manhole(body, f"Cámara de inspección {body.name}", floors[body.name], laid_reaches(drains))
    yield from table_panels("Cámaras", drains.tablas.camaras, _CHAMBERS)


def detail_sheets(results: Results, chambers: list[Panel]) -> Iterable[DrawingSheet]:
    title, notes = ("Cámaras y zanjas tipo", structure.NOTES) if chambers else ("Zanjas tipo", ())
    return laid_out(
        Series.DETAILS, title, [*chambers, *trench_views.typical(results)], [*notes, trench_views.NOTE]
    )
