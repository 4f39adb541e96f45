"""The sheets of a building's sewer and of its treatment."""

from collections.abc import Iterator

from sanidoc.calculation.results import Results
from sanidoc.render.drawings.canvas import Panel
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.tables import TableColumn, table_panels
from sanidoc.systems.building_sewer.lift_drawings import lift_panels
from sanidoc.systems.building_sewer.results import (
    BuildingSewerResult,
    BuildingSewerTables,
    FixtureOutlet,
    RoomBranch,
    VentPipe,
)
from sanidoc.systems.buildings.drawings import chamber_panels, detail_sheets, network_sheets
from sanidoc.systems.buildings.results import GravityResult
from sanidoc.systems.treatment.drawings import treatment_notes, treatment_panels

_VENTS: list[TableColumn[VentPipe]] = [
    TableColumn("Nudo", lambda row: row.nudo),
    TableColumn("DN (mm)", lambda row: row.dn_mm),
    TableColumn("Largo (m)", lambda row: row.largo_m, 2),
]
_ROOMS: list[TableColumn[RoomBranch | FixtureOutlet]] = [
    TableColumn("Recinto", lambda row: row.recinto),
    TableColumn("Artefacto", lambda row: row.artefacto if isinstance(row, FixtureOutlet) else None),
    TableColumn("Cantidad", lambda row: row.cantidad),
    TableColumn("DN (mm)", lambda row: row.dn_mm),
    TableColumn("Largo (m)", lambda row: row.largo_m, 2),
    TableColumn("Pendiente (%)", lambda row: row.pendiente_pct, 1),
]


def _schedules(tables: BuildingSewerTables) -> Iterator[Panel]:
    yield from table_panels("Ventilaciones", tables.ventilaciones, _VENTS)
    yield from table_panels("Tuberías de descompresión", tables.descompresiones or [], _VENTS)
    yield from table_panels("Ramales de los recintos", tables.ramales, _ROOMS)
    yield from table_panels("Descargas de los artefactos", tables.descargas, _ROOMS)


def sheets(results: Results) -> Iterator[DrawingSheet]:
    chambers: list[Panel] = []
    if sewer := results.optional("sewer", BuildingSewerResult):
        received = {row.pipe.tramo: row.recibe for row in sewer.tablas.tramos}
        yield from network_sheets(results.of("sewer", GravityResult), received, _schedules(sewer.tablas))
        chambers += chamber_panels(results, "sewer")
        if lifts := sewer.tablas.elevadoras:
            panels = [*lift_panels(results, lifts)]
            yield from laid_out(Series.STRUCTURES, "Elevación de aguas servidas", panels, structure.NOTES)
    chambers += map(structure.plain, structure.bodies(results, "drains"))
    concrete = structure.bodies(results, "septic") or "drains" in results.names()
    yield from laid_out(
        Series.STRUCTURES,
        "Tratamiento e infiltración" if "drains" in results.names() else "Obras de aguas servidas",
        [*treatment_panels(results)],
        [*(structure.NOTES if concrete else ()), *treatment_notes(results)],
    )
    yield from detail_sheets(results, chambers)


SHEETS = {"alcantarillado_domiciliario": sheets, "alcantarillado_particular": sheets}
