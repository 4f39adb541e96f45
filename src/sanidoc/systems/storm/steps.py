"""The storm drains of a building and its yards."""

from sanidoc.calculation.step import Step
from sanidoc.core.spanish import natural_order
from sanidoc.kinds import Kind
from sanidoc.kinds.alternatives import with_alternatives
from sanidoc.reading.project import Project
from sanidoc.systems.building_sewer.datum import Datum, datum_of
from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.storm import design as storm
from sanidoc.systems.storm.inputs import BuildingStorm


def design(sub: BuildingStorm, project: Project) -> list[Step]:
    reaches = sorted(sub.red.tramos, key=lambda reach: natural_order(reach.desde))
    water = project.subproject(sub.agua or "")
    datum = Datum()
    floors = {}
    if sub.desagues and isinstance(water, BuildingWater):
        datum = datum_of(water, sub.red, sub.red.tramos)
        floors = {tank.nombre: round(tank.cota_fondo_m + datum.shift_m, 6) for tank in water.estanques}
    inputs = storm.StormInputs(
        lluvia=sub.lluvia,
        comuna=None if sub.lluvia.intensidad_mm_h else project.proyecto.comuna,
        areas=sorted(sub.areas, key=lambda area: natural_order(area.nombre)),
        red=sub.red.model_copy(update={"tramos": reaches}),
        desagues=sorted(sub.desagues, key=lambda drain: natural_order(drain.estanque)),
        fondos_m=floors,
        datum=datum,
        tuberias=project.tuberias,
    )
    return [Step("storm", storm.run, inputs, (f"{sub.agua}/tanks",) if sub.desagues else ())]


KINDS = {"aguas_lluvias": Kind(BuildingStorm, with_alternatives(design))}
