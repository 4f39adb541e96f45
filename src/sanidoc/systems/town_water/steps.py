"""A town's water network that is solved and built as one subproject."""

from sanidoc.calculation.step import Step
from sanidoc.kinds import Kind
from sanidoc.reading.project import Project
from sanidoc.systems.town_water import demand
from sanidoc.systems.town_water.connections import connection_steps
from sanidoc.systems.town_water.inputs import (
    NetworkPart,
    SolvedNetwork,
    TownModel,
    TownNetwork,
    designed_tanks,
)
from sanidoc.systems.town_water.network import export, part, solve
from sanidoc.systems.town_water.network.layout import NetworkInputs
from sanidoc.systems.town_water.phase_steps import parts_without_turn, phases, years_of_service
from sanidoc.systems.towns.deflection import water_table
from sanidoc.systems.towns.meetings import meeting_steps


def design(sub: SolvedNetwork, project: Project) -> list[Step]:
    network = sub.red.ordered()
    priced = any(reach.dn_mm is None for reach in network.tramos) and not any(
        s.costo_m for s in network.diametros
    )
    inputs = NetworkInputs(
        red=network,
        tuberias=project.tuberias,
        presupuesto=project.presupuesto if priced else None,
        terreno=None if isinstance(sub, TownModel) else water_table(sub.terreno),
        fases=phases(sub, project),
        partes_sin_etapa=parts_without_turn(sub, project),
        anios_servicio=years_of_service(sub, project),
        estanques=designed_tanks(sub, project),
    )
    drawn = sum(max(node.demanda_l_s, 0.0) for node in network.nudos)
    return [
        Step("demand", demand.run, demand.slice_of(sub.demanda, drawn)),
        Step("network", solve.run, inputs, ("demand",)),
        *meeting_steps(sub, project, "network"),
        *connection_steps(sub, project),
        Step("export", export.run, NetworkInputs(red=network), ("network",), measured=False),
    ]


def design_part(sub: NetworkPart, project: Project) -> list[Step]:
    """One stage's primary or secondary network, taken from the town's model."""
    inputs = part.PartInputs(modelo=sub.modelo, parte=sub.codigo, terreno=water_table(sub.terreno))
    return [Step("network", part.run, inputs, (f"{sub.modelo}/network",))]


KINDS = {
    "red_agua_potable": Kind(TownNetwork, design),
    "modelo_agua_potable": Kind(TownModel, design, priced=False, documents=("memoria", "anexos", "plano")),
    "parte_agua_potable": Kind(NetworkPart, design_part),
}
