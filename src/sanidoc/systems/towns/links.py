"""How networks and pumping stations discharge into one another."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from sanidoc.core.spanish import natural_order, suggestion
from sanidoc.norms import countries
from sanidoc.norms.criteria import criteria
from sanidoc.reading.model import Model
from sanidoc.reading.review import Review
from sanidoc.systems.towns.joints import End
from sanidoc.systems.towns.meetings import TownWorks

NETWORK = "red_alcantarillado"
STATION = "planta_elevadora"


class SewerLink(NamedTuple):
    """`outlet` and `chamber` are chambers of the source and of the target; a station has none."""

    source: str
    outlet: str | None
    target: str
    chamber: str | None


class SewageWorks(TownWorks):
    """A network or a station, as whatever discharges into it sees it."""

    def carries_sewage(self) -> bool:
        return True

    def end_at(self, chamber: str | None) -> End:
        raise NotImplementedError

    def lowest_inlet_m(self) -> float | None:
        """The level under which no pipe may arrive, if that is fixed beforehand."""
        return None


def links(project: Any) -> list[SewerLink]:
    if "sewer_links" not in project.derived:
        found = [link for sub in project.subproyectos for link in _links_from(project, sub)]
        found.sort(key=lambda link: (natural_order(link.source), natural_order(link.outlet or "")))
        project.derived["sewer_links"] = found
    return list(project.derived["sewer_links"])


def _links_from(project: Any, sub: Any) -> Iterator[SewerLink]:
    if sub.tipo == STATION and sub.descarga and sub.descarga.subproyecto:
        yield SewerLink(sub.codigo, None, sub.descarga.subproyecto, sub.descarga.camara)
    for outlet in sub.descargas if sub.tipo == NETWORK else ():
        if target := project.subproject(outlet.subproyecto):
            chamber = (outlet.camara_destino or outlet.camara) if target.tipo == NETWORK else None
            yield SewerLink(sub.codigo, outlet.camara, target.codigo, chamber)


def review_country(review: Review, sub: Model) -> None:
    if review.country in countries() and "colector_h_d_max" not in criteria(review.country):
        message = f"sanidoc no trae las normas de alcantarillado público de «{review.project.proyecto.pais}»."
        review.error(sub, "tipo", message, "Este tipo de subproyecto sigue las normas chilenas.")


def review_target(review: Review, row: Model, code: str, chamber: str | None, field: str) -> None:
    """`field` is the one that names the chamber."""
    receivers = {sub.codigo: sub for sub in review.project.subproyectos if sub.tipo in (NETWORK, STATION)}
    if code not in receivers:
        review.unknown(row, "subproyecto", "No hay una red de alcantarillado ni una planta", receivers)
    elif receivers[code].tipo == NETWORK:
        names = [reach.desde for reach in receivers[code].tramos]
        if chamber is None:
            review.error(row, field, f"Falta la cámara de «{code}» que recibe.", f"Indique «{field}».")
        elif chamber not in names:
            message = f"Ningún tramo de «{code}» sale de la cámara «{chamber}»."
            review.error(row, field, message, suggestion(chamber, names[:2000]))


def review_circuit(review: Review, row: Model, code: str, outlet: str | None) -> None:
    """Follows the sewage from one discharge, and reports it if it comes back."""
    project = review.project
    onward = {(link.source, link.outlet): link for link in links(project)}
    trail: list[tuple[str, str | None]] = [(code, outlet)]
    while (link := onward.get(trail[-1])) and (target := project.subproject(link.target)):
        place = (link.target, target.outlet_of().get(link.chamber) if target.tipo == NETWORK else None)
        if place == trail[0]:
            route = " → ".join(name for name, _ in [*trail, place])
            review.error(row, "subproyecto", f"El agua vuelve a su origen: {route}.", "Corrija una descarga.")
        if place in trail:
            return
        trail.append(place)


def drains_by_gravity(project: Any, source: str, target: str) -> bool:
    """Whether any part of `source` reaches `target` through networks alone."""
    by_gravity = [link for link in links(project) if link.outlet and link.chamber]
    reached = {source}
    while more := {link.target for link in by_gravity if link.source in reached} - reached:
        reached |= more
    return target in reached
