"""A town's tank, its valve chamber and its trenches."""

from collections.abc import Iterator

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import number
from sanidoc.costing.quantities import trench_views
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.tables import TableColumn, table_panels
from sanidoc.systems.town_tank.results import TankPipe, TownTankResult, TownTankValues

_PIPES: list[TableColumn[TankPipe]] = [
    TableColumn("Tubería", lambda pipe: pipe.tuberia),
    TableColumn("Material", lambda pipe: pipe.material),
    TableColumn("DN (mm)", lambda pipe: pipe.dn_mm),
    TableColumn("Caudal (L/s)", lambda pipe: pipe.caudal_l_s, 2),
]


def _existing(values: TownTankValues) -> structure.Body:
    width = values.ancho_m
    wall = values.muro_m
    return structure.Body(
        "", values.forma == "circular", width, width, values.altura_interior_m, values.enterrado_m,
        wall, wall, wall / 2, 0,
    )  # fmt: skip


def sheets(results: Results) -> Iterator[DrawingSheet]:
    result = results.of("tanks", TownTankResult)
    values = result.valores
    pipes = result.tablas.interconexiones
    *new, chamber = structure.bodies(results, "tanks")
    tank = new[0] if new else _existing(values)
    view = structure.Cutaway(tank, structure.LARGE, concrete=bool(new))
    water = values.altura_agua_m
    floor = values.cota_radier_m
    view.water(water, "Aguas máximas" + ("" if floor is None else f" {number(floor + water, 2)}"))
    view.section.text(tank.length / 2, water / 2, f"{number(values.volumen_m3)} m³")
    places = {
        "Entrada": (True, water),
        "Desagüe": (True, 0),
        "Rebalse": (False, water),
        "Salida": (False, 0.15),
    }
    for row in pipes:
        left, invert = places[row.tuberia]
        view.pipe(left, invert, row.dn_mm / 1000, f"{row.tuberia}: {row.material} DN {number(row.dn_mm)}")
    view.lid(0.75 * tank.length - structure.LID_M / 2)
    panels = [
        view.panel(f"Estanque {'' if new else 'existente '}de {number(values.volumen_m3)} m³", floor, water),
        structure.plain(chamber.flush()),
        *table_panels("Interconexiones", pipes, _PIPES),
    ]
    notes = [
        *structure.NOTES,
        "Las interconexiones se abaten sobre el corte; su orientación se fija en terreno.",
    ]
    yield from laid_out(Series.STRUCTURES, "Estanque: planta y corte", panels, notes)
    yield from laid_out(Series.DETAILS, "Zanjas tipo", [*trench_views.typical(results)], [trench_views.NOTE])


SHEETS = {"estanque_agua_potable": sheets}
