"""The sheets of a building's storm drains."""

from collections.abc import Iterator

from sanidoc.calculation.results import Results
from sanidoc.render.drawings.paper import DrawingSheet
from sanidoc.render.drawings.views.tables import TableColumn, table_panels
from sanidoc.systems.buildings.drawings import chamber_panels, detail_sheets, network_sheets
from sanidoc.systems.buildings.results import GravityResult
from sanidoc.systems.storm.results import FloorDrain, Gutter, StormResult

_GUTTERS: list[TableColumn[Gutter]] = [
    TableColumn("Área", lambda row: row.nombre),
    TableColumn("Sección", lambda row: row.seccion),
    TableColumn("Largo (m)", lambda row: row.largo_m, 2),
    TableColumn("Pendiente (%)", lambda row: row.pendiente_pct, 1),
]
_GRATES: list[TableColumn[FloorDrain]] = [
    TableColumn("Área", lambda row: row.nombre),
    TableColumn("Cantidad", lambda row: row.cantidad),
    TableColumn("Rejilla (cm²)", lambda row: row.rejilla_cm2),
]


def sheets(results: Results) -> Iterator[DrawingSheet]:
    tables = results.of("storm", StormResult).tablas
    schedules = [
        *table_panels("Canaletas", tables.canaletas, _GUTTERS),
        *table_panels("Sumideros", tables.sumideros, _GRATES),
    ]
    yield from network_sheets(results.of("storm", GravityResult), {}, schedules)
    yield from detail_sheets(results, [*chamber_panels(results, "storm")])


SHEETS = {"aguas_lluvias": sheets}
