"""Which results a network or a station takes its inflows from."""

from sanidoc.inputs.models.project import Project
from sanidoc.inputs.models.sewer_links import links
from sanidoc.stages.town_sewer.flows import Inflow


def outlet_steps(project: Project, code: str) -> dict[str, str]:
    """The step that hands on each outlet's flow.

    One for each outlet, since a network may feed a station and take its discharge further down.
    """
    outlets = [link.outlet for link in links(project) if link.source == code and link.outlet]
    return {outlet: f"demand_{index}" for index, outlet in enumerate(outlets, 1)}


def inflows(project: Project, code: str) -> list[Inflow]:
    return [
        Inflow(
            subproyecto=link.source,
            resultado=f"{link.source}/{outlet_steps(project, link.source)[link.outlet] if link.outlet else 'demand'}",
            camara=link.chamber,
            descarga=link.outlet,
        )
        for link in links(project)
        if link.target == code
    ]
