"""The steps of a building's sewer, whether it ends in the public one or on its own land."""

from sanidoc.inputs.models.building_fixtures import Occupancy, Placed, known_fixtures
from sanidoc.inputs.models.building_layout import layout
from sanidoc.inputs.models.building_sewer import Sanitation, SewerNetwork, enclosing, room_key
from sanidoc.inputs.models.project import Project
from sanidoc.spanish import fold, natural_order
from sanidoc.stages.drains import building as drains
from sanidoc.stages.septic import building as septic
from sanidoc.stages.sewer import building as sewer
from sanidoc.stages.step import Step


def design(sub: Sanitation, project: Project) -> list[Step]:
    """Fixtures and users are read from the water supply's inputs, so a change of its pipes reruns nothing here."""
    fixtures, steps = sub.fixtures(project), []
    if sub.red:
        steps.append(Step("sewer", sewer.run, _sewer(sub, sub.red, project, fixtures)))
    if sub.desgrasador or sub.fosa or sub.planta:
        needs = ("sewer",) if sub.red and (sub.fosa or sub.planta) else ()
        steps.append(Step("septic", septic.run, _septic(sub, project, fixtures), needs))
    if sub.infiltracion:
        ground = drains.Inputs(
            infiltracion=sub.infiltracion, pozo=sub.pozo, drenes=sub.drenes, napa_m=sub.terreno.napa_m
        )
        steps.append(Step("drains", drains.run, ground, ("septic",)))
    return steps


def _sewer(sub: Sanitation, network: SewerNetwork, project: Project, fixtures: list[Placed]) -> sewer.Inputs:
    water = sub.water(project)
    supplied = {(row.room, row.artefacto) for row in layout(water).fixtures} if water else set()
    in_order = sorted(network.tramos, key=lambda reach: natural_order(reach.desde))
    return sewer.Inputs(
        red=network.model_copy(update={"tramos": in_order}),
        artefactos=[
            sewer.Drained(
                artefacto=row.artefacto,
                cantidad=row.cantidad,
                recinto=row.room,
                a_cubicar=(row.room, row.artefacto) not in supplied
                or any(row is own for own in sub.artefactos),
            )
            for row in fixtures
        ],
        propios=sub.own_fixtures(project),
        clase=sub.clase,
        pisos=sub.pisos or (water.demanda.pisos if water else None),
        tuberias=project.tuberias,
    )


def _septic(sub: Sanitation, project: Project, fixtures: list[Placed]) -> septic.Inputs:
    water, own = sub.water(project), sub.own_fixtures(project)
    users = (sub.demanda or (water.demanda if water else None)) if sub.fosa or sub.planta else None
    known, rooms = (
        known_fixtures(project.country, own),
        {room_key(x) for x in getattr(sub.desgrasador, "recintos", ())},
    )
    return septic.Inputs(
        demanda=Occupancy(**{name: getattr(users, name) for name in Occupancy.model_fields})
        if users
        else None,
        desgrasador=sub.desgrasador,
        con_grasa=[
            septic.Sink(
                artefacto=row.artefacto,
                cantidad=row.cantidad,
                caliente=bool(row.caliente or row.nudo_caliente),
            )
            for row in (fixtures if sub.desgrasador else ())
            if known[fold(row.artefacto)].grasa and (not rooms or rooms.intersection(enclosing(row.room)))
        ],
        propios=own,
        fosa=sub.fosa,
        planta=sub.planta,
    )
