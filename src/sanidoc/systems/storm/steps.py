"""The storm drains of a building and its yards."""

from sanidoc.calculation.step import Step
from sanidoc.core.spanish import natural_order
from sanidoc.kinds import Kind
from sanidoc.kinds.alternatives import with_alternatives
from sanidoc.reading.project import Project
from sanidoc.systems.building_sewer.supply import datum_shift
from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.storm import design as storm
from sanidoc.systems.storm.inputs import BuildingStorm


def _tank_floors(sub: BuildingStorm, project: Project) -> dict[str, float]:
    water = project.subproject(sub.agua or "")
    if not (sub.desagues and isinstance(water, BuildingWater)):
        return {}
    shift = datum_shift(water, sub.red, sub.red.tramos)
    return {tank.nombre: round(tank.cota_fondo_m + shift, 6) for tank in water.estanques}


def design(sub: BuildingStorm, project: Project) -> list[Step]:
    reaches = sorted(sub.red.tramos, key=lambda reach: natural_order(reach.desde))
    inputs = storm.StormInputs(
        lluvia=sub.lluvia,
        comuna=None if sub.lluvia.intensidad_mm_h else project.proyecto.comuna,
        areas=sorted(sub.areas, key=lambda area: natural_order(area.nombre)),
        red=sub.red.model_copy(update={"tramos": reaches}),
        desagues=sorted(sub.desagues, key=lambda drain: natural_order(drain.estanque)),
        fondos_m=_tank_floors(sub, project),
        tuberias=project.tuberias,
    )
    return [Step("storm", storm.run, inputs, (f"{sub.agua}/tanks",) if sub.desagues else ())]


KINDS = {"aguas_lluvias": Kind(BuildingStorm, with_alternatives(design))}
