"""A town's regulating tank."""

from sanidoc.calculation.step import Step
from sanidoc.kinds import Kind
from sanidoc.reading.project import Project
from sanidoc.systems.town_tank import design as tanks
from sanidoc.systems.town_tank.filling import StationStages
from sanidoc.systems.town_tank.inputs import TankShape, TownTank
from sanidoc.systems.town_tank.zones import namesakes, surroundings
from sanidoc.systems.town_water import demand
from sanidoc.systems.town_water.inputs import NetworkPart
from sanidoc.systems.towns.joints import stage_number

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


def _station_stages(sub: TownTank, project: Project) -> StationStages | None:
    """A tank with no stage is needed from the first one of its network."""
    station = project.subproject(sub.filled_by(project) or "")
    family = (other for other in project.subproyectos if sub.modelo in (other.codigo, other.inherits_from()))
    stages = [other.etapa for other in family if other.etapa] if sub.modelo else []
    own = sub.etapa or min(stages, key=lambda stage: stage_number(stage) or 0, default=None)
    return StationStages(planta=station.etapa, estanque=own) if station and station.etapa and own else None


def _openings(sub: TownTank, project: Project) -> dict[str, int]:
    """By new tank of a later stage, the year in which the first part of that stage enters service."""
    parts = [
        (part.etapa, part.anio_servicio)
        for part in project.subproyectos
        if isinstance(part, NetworkPart) and part.modelo == sub.modelo
    ]
    first = min((year or 0 for _, year in parts), default=0)
    found = {}
    for tank in (sub, *sub.neighbours(project)):
        opens = min((year or 0 for stage, year in parts if stage and stage == tank.etapa), default=0)
        if opens > first and not tank.estanque.existente:
            found[tank.codigo] = opens
    return found


def _fed_twins(sub: TownTank, project: Project) -> list[str]:
    """The other tanks of its source in the model that have a station, or a stated supply."""
    own = sub.source(project)
    return [
        tank.codigo
        for tank in sub.neighbours(project)
        if own and tank.source(project) is own and (tank.filled_by(project) or tank.estanque.alimentacion_l_s)
    ]


def design(sub: TownTank, project: Project) -> list[Step]:
    others = {
        tank.codigo: TankShape(**tank.estanque.model_dump(include=_STOCK)) for tank in sub.neighbours(project)
    }
    inputs = tanks.TownTankInputs(
        codigo=sub.codigo,
        estanques={sub.codigo: _shape(sub, project), **others},
        sectores=sub.served(project),
        tuberias=project.tuberias,
        modelo=surroundings(sub, project),
        planta=sub.filled_by(project),
        etapas=_station_stages(sub, project),
        homonimos=namesakes(sub, project),
        aperturas=_openings(sub, project),
        gemelos_alimentados=_fed_twins(sub, project),
    )
    steps = [Step("demand", demand.run, demand.slice_of(sub.demanda))] if sub.demanda else []
    needs = ["demand"] if sub.demanda else [f"{sub.modelo}/demand", f"{sub.modelo}/network"]
    needs += dict.fromkeys(f"{other.red}/network" for other in inputs.homonimos)
    if inputs.planta:
        # The station is designed for what the tank asks, and the pipework for what its pumps give.
        steps.append(Step("tanks", tanks.before_its_station, inputs, tuple(needs), "llenado", measured=False))
        needs.append(f"{inputs.planta}/pumps")
    return [*steps, Step("tanks", tanks.run, inputs, tuple(needs))]


KINDS = {"estanque_agua_potable": Kind(TownTank, design)}
