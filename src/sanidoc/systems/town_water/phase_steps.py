"""The order in which a town's water works enter service, from the stages and years of its parts and tanks."""

from dataclasses import dataclass
from string import ascii_letters

from sanidoc.core.spanish import fold, natural_order
from sanidoc.reading.project import Project
from sanidoc.systems.town_water.inputs import ModelledTank, NetworkPart, SolvedNetwork
from sanidoc.systems.town_water.network.layout import ServicePhase


@dataclass(frozen=True)
class Addition:
    """A part, or a new tank by the name of its source in the model."""

    name: str
    is_tank: bool
    stage: str | None
    year: int | None


def _additions(model: SolvedNetwork, project: Project) -> list[Addition]:
    dated = bool(model.demanda.anios)
    found, standing = [], set()
    for sub in project.subproyectos:
        if isinstance(sub, NetworkPart) and sub.modelo == model.codigo:
            found.append(Addition(sub.codigo, False, sub.etapa, sub.anio_servicio if dated else None))
        elif isinstance(sub, ModelledTank) and (tank := sub.in_model(model, project)):
            found.append(Addition(tank.nudo, True, tank.etapa, tank.anio_servicio if dated else None))
            if tank.existente:
                standing.add(tank.nudo)
    return [work for work in found if not (work.is_tank and work.name in standing)]


def _in_order(labels: list[str]) -> list[str]:
    """By their numbers if all have one, and otherwise as the project lists them."""
    labels = list(dict.fromkeys(labels))
    if not all(any(map(str.isdigit, label)) for label in labels):
        return labels
    return sorted(labels, key=lambda label: natural_order(label.lstrip(ascii_letters + " ")))


def _phase(label: str, works: list[Addition], later: list[Addition], year: int | None) -> ServicePhase:
    present = {work.name for work in works if work.is_tank and work not in later}  # twins share a source
    return ServicePhase(
        rotulo=label,
        partes_ausentes=sorted(work.name for work in later if not work.is_tank),
        fuentes_ausentes=sorted({work.name for work in later if work.is_tank} - present),
        anio=year,
    )


def phases(model: SolvedNetwork, project: Project) -> list[ServicePhase]:
    """One for each stage but the last, and one for the eve of each other stated year of service."""
    works = _additions(model, project)
    own = [model.etapa] if model.etapa and model.tipo == "red_agua_potable" else []
    stages = _in_order([*own, *(work.stage for work in works if work.stage)])

    def turn(work: Addition) -> int:
        return stages.index(work.stage) if work.stage else 0

    found = []
    for at, stage in enumerate(stages[:-1]):
        eves = [work.year - 1 for work in works if work.year and turn(work) == at + 1]
        label = stage if fold(stage).startswith(("etapa", "fase")) else f"etapa {stage}"
        found.append(
            _phase(label, works, [work for work in works if turn(work) > at], max(eves, default=None))
        )
    for year in sorted({work.year for work in works if work.year}):
        first = min(turn(work) for work in works if work.year and work.year >= year)
        later = [work for work in works if (work.year >= year if work.year else turn(work) > first)]
        found.append(_phase(f"año {year - 1}", works, later, year - 1))
    distinct: dict[str, ServicePhase] = {}
    for phase in found:
        if phase.partes_ausentes or phase.fuentes_ausentes:
            distinct.setdefault(phase.model_dump_json(exclude={"rotulo"}), phase)
    return list(distinct.values())


def parts_without_turn(model: SolvedNetwork, project: Project) -> list[str]:
    parts = [work for work in _additions(model, project) if not work.is_tank]
    return [part.name for part in parts if not (part.stage or part.year)] if len(parts) > 1 else []


def years_of_service(model: SolvedNetwork, project: Project) -> dict[str, int]:
    """Of the parts that state one."""
    return {work.name: work.year for work in _additions(model, project) if work.year and not work.is_tank}
