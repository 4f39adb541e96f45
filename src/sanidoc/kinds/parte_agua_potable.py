"""One stage's primary or secondary water network, taken from the town's model."""

from sanidoc.inputs.models.project import Project
from sanidoc.inputs.models.town_water import NetworkPart
from sanidoc.kinds import Kind
from sanidoc.stages.deflection import water_table
from sanidoc.stages.network.town import part
from sanidoc.stages.step import Step


def design(sub: NetworkPart, project: Project) -> list[Step]:
    return [
        Step(
            "network",
            part.run,
            part.Inputs(modelo=sub.modelo, parte=sub.codigo, terreno=water_table(sub.terreno)),
            (f"{sub.modelo}/network",),
        )
    ]


KIND = Kind(NetworkPart, design)
