"""Which results a network or a station takes its inflows from, and where its own flow goes."""

from sanidoc.reading.project import Project, Subproject
from sanidoc.systems.station.inputs import Station
from sanidoc.systems.town_sewer.flows import Inflow
from sanidoc.systems.town_sewer.inputs import TownSewer
from sanidoc.systems.town_sewer.links import End
from sanidoc.systems.towns.links import links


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


def end_at(sub: Subproject, chamber: str | None) -> End:
    """A network's chamber, or a station's site, which lies where its main starts."""
    end = End(subproyecto=sub.codigo, camara=chamber, etapa=sub.etapa)
    if isinstance(sub, TownSewer):
        at = next(row for row in sub.camaras if row.camara == chamber)
        return end.model_copy(update={"terreno_m": at.terreno_m, "x_m": at.x_m, "y_m": at.y_m})
    if isinstance(sub, Station):
        start = min(sub.impulsion.perfil, key=lambda point: point.distancia_m)
        site = {"camara": None, "terreno_m": sub.pozo.terreno_m, "x_m": start.x_m, "y_m": start.y_m}
        return end.model_copy(update=site)
    return end.model_copy(update={"camara": None})


def route_below(project: Project, code: str) -> list[End]:
    """Where a station's sewage enters each network in turn, and then the next station, if it reaches one."""
    onward = {(link.source, link.outlet): link for link in links(project)}
    route: list[End] = []
    link = onward.get((code, None))
    while link and (target := project.subproject(link.target)):
        route.append(end_at(target, link.chamber))
        if not isinstance(target, TownSewer):
            break
        link = onward.get((target.codigo, target.outlet_of()[link.chamber or ""]))
    return route
