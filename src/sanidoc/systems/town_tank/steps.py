"""A town's regulating tank."""

from sanidoc.calculation.step import Step
from sanidoc.kinds import Kind
from sanidoc.reading.project import Project
from sanidoc.systems.town_tank import design as tanks
from sanidoc.systems.town_tank.inputs import TankShape, TownTank
from sanidoc.systems.town_tank.model import InModel
from sanidoc.systems.town_water import demand

_STOCK = {"volumen_m3", "anio_servicio", "existente"}


def _shape(sub: TownTank, project: Project) -> TankShape:
    """With what the model already says of it."""
    model, taken = sub.network(project), dict[str, object]()
    if model and sub.estanque.grifos_simultaneos is None:
        taken["grifos_simultaneos"] = model.red.grifos_simultaneos
    if source := sub.source(project):
        levels = {"cota_radier_m": source.cota_m, "altura_agua_m": source.nivel_max_m}
        taken |= {key: value for key, value in levels.items() if getattr(sub.estanque, key) is None}
    return sub.estanque.model_copy(update=taken)


def _in_the_model(sub: TownTank, project: Project) -> InModel | None:
    model = sub.network(project)
    if model is None:
        return None
    nodes = {
        tank.codigo: found.nudo for tank in (sub, *sub.neighbours(project)) if (found := tank.source(project))
    }
    zone = sub.zone(project)
    if zone is None:
        return InModel(nudos=nodes)
    sectors = model.demanda.sector_names()
    totals, inside = dict.fromkeys(sectors, 0.0), dict.fromkeys(sectors, 0.0)
    for node, weight in zip(model.red.nudos, model.red.weights(), strict=True):
        totals[node.sector or sectors[0]] += weight
        inside[node.sector or sectors[0]] += weight * (node.nudo in zone)
    stores = [sub, *(tank for tank in sub.fellows(project) if sub.shares_zone(tank, project))]
    stored = {sector for tank in stores for sector in tank.served(project)}
    designed = {found.nudo for tank in stores if (found := tank.source(project))}
    others = {source.nudo for source in model.red.fuentes} & zone - designed
    return InModel(
        nudos=nodes,
        fracciones={name: inside[name] / totals[name] for name in sectors if totals[name]},
        sin_estanque=[] if others else [name for name in sectors if name not in stored],
    )


def design(sub: TownTank, project: Project) -> list[Step]:
    others = {
        tank.codigo: TankShape(**tank.estanque.model_dump(include=_STOCK)) for tank in sub.neighbours(project)
    }
    inputs = tanks.Inputs(
        codigo=sub.codigo,
        estanques={sub.codigo: _shape(sub, project), **others},
        sectores=sub.served(project),
        tuberias=project.tuberias,
        modelo=_in_the_model(sub, project),
    )
    steps = [Step("demand", demand.run, demand.slice_of(sub.demanda))] if sub.demanda else []
    needs = ("demand",) if sub.demanda else (f"{sub.modelo}/demand", f"{sub.modelo}/network")
    steps.append(Step("tanks", tanks.run, inputs, needs))
    return steps


KINDS = {"estanque_agua_potable": Kind(TownTank, design)}
