"""The storm drains of a building and its yards."""

from sanidoc.inputs.models.building_storm import BuildingStorm
from sanidoc.inputs.models.project import Project
from sanidoc.kinds import Kind
from sanidoc.kinds._alternatives import with_alternatives
from sanidoc.spanish import natural_order
from sanidoc.stages.step import Step
from sanidoc.stages.storm import building as storm


def design(sub: BuildingStorm, project: Project) -> list[Step]:
    reaches = sorted(sub.red.tramos, key=lambda reach: natural_order(reach.desde))
    inputs = storm.Inputs(
        lluvia=sub.lluvia,
        comuna=None if sub.lluvia.intensidad_mm_h else project.proyecto.comuna,
        areas=sorted(sub.areas, key=lambda area: natural_order(area.nombre)),
        red=sub.red.model_copy(update={"tramos": reaches}),
        desagues=sorted(sub.desagues, key=lambda drain: natural_order(drain.estanque)),
        tuberias=project.tuberias,
    )
    return [Step("storm", storm.run, inputs, (f"{sub.agua}/tanks",) if sub.desagues else ())]


KIND = Kind(BuildingStorm, with_alternatives(design))
