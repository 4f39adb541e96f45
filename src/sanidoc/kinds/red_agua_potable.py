"""A town's water network that is solved and built as one subproject."""

from sanidoc.inputs.models.project import Project
from sanidoc.inputs.models.town_water import SolvedNetwork, TownModel, TownNetwork
from sanidoc.kinds import Kind
from sanidoc.kinds._water_phases import parts_without_turn, phases
from sanidoc.stages.deflection import water_table
from sanidoc.stages.demand import town as demand
from sanidoc.stages.network.town import export, solve
from sanidoc.stages.network.town.layout import Inputs
from sanidoc.stages.step import Step


def design(sub: SolvedNetwork, project: Project) -> list[Step]:
    network = sub.red.ordered()
    priced = any(reach.dn_mm is None for reach in network.tramos) and not any(
        s.costo_m for s in network.diametros
    )
    inputs = Inputs(
        red=network,
        tuberias=project.tuberias,
        presupuesto=project.presupuesto if priced else None,
        terreno=None if isinstance(sub, TownModel) else water_table(sub.terreno),
        fases=phases(sub, project),
        partes_sin_etapa=parts_without_turn(sub, project),
    )
    drawn = sum(max(node.demanda_l_s, 0.0) for node in network.nudos)
    return [
        Step("demand", demand.run, demand.slice_of(sub.demanda, drawn)),
        Step("network", solve.run, inputs, ("demand",)),
        Step("export", export.run, Inputs(red=network), ("network",), measured=False),
    ]


KIND = Kind(TownNetwork, design)
