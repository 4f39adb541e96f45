"""A town's regulating tank."""

from sanidoc.inputs.models.project import Project
from sanidoc.inputs.models.town_tank import TankShape, TownTank
from sanidoc.kinds import Kind
from sanidoc.spanish import fold
from sanidoc.stages.demand import town as demand
from sanidoc.stages.step import Step
from sanidoc.stages.tanks import town as tanks

_STOCK = {"volumen_m3", "anio_servicio", "existente"}


def _shape(sub: TownTank, project: Project) -> TankShape:
    """With what the model already says of it."""
    model, taken = sub.network(project), dict[str, object]()
    if model and sub.estanque.grifos_simultaneos is None:
        taken["grifos_simultaneos"] = model.red.grifos_simultaneos
    for source in model.red.fuentes if model else ():
        if source.nudo == sub.nudo:
            taken |= {"cota_radier_m": source.cota_m, "altura_agua_m": source.nivel_max_m}
    return sub.estanque.model_copy(update=taken)


def _hydrant_flow(sub: TownTank, project: Project) -> float | None:
    """The model's own, unless the tank overrides it."""
    model = sub.network(project)
    own, models = ({fold(k): v for k, v in owner.criterios.items()} for owner in (sub, model or sub))
    return None if "ap_grifo_l_s" in own else models.get("ap_grifo_l_s")


def design(sub: TownTank, project: Project) -> list[Step]:
    others = {
        tank.codigo: TankShape(**tank.estanque.model_dump(include=_STOCK)) for tank in sub.neighbours(project)
    }
    inputs = tanks.Inputs(
        codigo=sub.codigo,
        estanques={sub.codigo: _shape(sub, project), **others},
        grifo_l_s=_hydrant_flow(sub, project),
        sectores=sub.served(project),
        tuberias=project.tuberias,
    )
    steps = [Step("demand", demand.run, demand.slice_of(sub.demanda))] if sub.demanda else []
    steps.append(Step("tanks", tanks.run, inputs, ("demand" if sub.demanda else f"{sub.modelo}/demand",)))
    return steps


KIND = Kind(TownTank, design)
