"""The water supply of a building or a site."""

from sanidoc.inputs.models.building_water import BuildingWater
from sanidoc.inputs.models.project import Project
from sanidoc.kinds import Kind
from sanidoc.spanish import natural_order
from sanidoc.stages.demand import building as demand
from sanidoc.stages.network import building as network
from sanidoc.stages.pumps import building as pumps
from sanidoc.stages.step import Step


def design(sub: BuildingWater, project: Project) -> list[Step]:
    reaches = sorted(sub.red.tramos, key=lambda reach: natural_order(reach.hasta))
    outlets = [
        demand.Outlet(nudo=reach.hasta, artefacto=reach.artefacto, cantidad=reach.cantidad)
        for reach in reaches
        if reach.artefacto
    ]
    pipes = network.Inputs(
        fuente=sub.fuente, tramos=reaches, tuberias=project.tuberias, con_bomba=bool(sub.bomba)
    )
    steps = [
        Step("demand", demand.run, demand.Inputs(demanda=sub.demanda, artefactos=outlets)),
        Step("network", network.run, pipes, ("demand",)),
    ]
    if sub.bomba or sub.cloracion:
        equipment = pumps.Inputs(
            fuente=sub.fuente, bomba=sub.bomba, hidroneumatico=sub.hidroneumatico, cloracion=sub.cloracion
        )
        steps.append(Step("pumps", pumps.run, equipment, ("demand", "network")))
    return steps


KIND = Kind(BuildingWater, design)
