"""The steps of a building's sewer, whether it ends in the public one or on its own land."""

from sanidoc.calculation.step import Step
from sanidoc.core.spanish import fold, natural_order
from sanidoc.kinds import Kind
from sanidoc.kinds.alternatives import with_alternatives
from sanidoc.norms import table
from sanidoc.reading.project import Project
from sanidoc.systems.building_sewer import design as sewer
from sanidoc.systems.building_sewer.inputs import (
    BuildingSewer,
    PrivateSewer,
    Sanitation,
    SewerNetwork,
    enclosing,
    room_key,
)
from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.building_water.inputs.layout import ground_level, layout, storeys
from sanidoc.systems.buildings.fixtures import Occupancy, Placed, Use, known_fixtures
from sanidoc.systems.treatment import drains, septic

_ONE_DATUM_M = 15  # grounds that differ by more were not levelled from the same bench mark


def design(sub: Sanitation, project: Project) -> list[Step]:
    """Fixtures and users are read from the water supply's inputs, so a change of its pipes reruns nothing here."""
    fixtures, steps = sub.fixtures(project), []
    if sub.red:
        steps.append(Step("sewer", sewer.run, _sewer(sub, sub.red, project, fixtures)))
    if sub.desgrasador or sub.fosa or sub.planta:
        needs = ("sewer",) if sub.red and (sub.fosa or sub.planta) else ()
        steps.append(Step("septic", septic.run, _septic(sub, project, fixtures), needs))
    if sub.infiltracion:
        name = "pozo_absorbente" if sub.pozo else "drenes"
        here = next((row for row in sub.terreno.elementos if fold(row.elemento) == name), None)
        ground = drains.Inputs(
            infiltracion=sub.infiltracion,
            pozo=sub.pozo,
            drenes=sub.drenes,
            napa_m=sub.terreno.napa_m if here is None or here.napa_m is None else here.napa_m,
            en_roca=((here and here.clase_suelo) or sub.terreno.clase_suelo) == "roca",
        )
        steps.append(Step("drains", drains.run, ground, ("septic",)))
    return steps


def _sewer(sub: Sanitation, network: SewerNetwork, project: Project, fixtures: list[Placed]) -> sewer.Inputs:
    water = sub.water(project)
    supplied = {(row.room, row.artefacto) for row in layout(water).fixtures} if water else set()
    levels = _levels(water, network) if water else {}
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
                cota_m=None if any(row is own for own in sub.artefactos) else levels.get(row.nudo or ""),
            )
            for row in fixtures
        ],
        propios=sub.own_fixtures(project),
        clase=sub.clase if "clase" in sub.model_fields_set else None,
        usos=_uses(sub, project),
        pisos=sub.pisos or (water.demanda.pisos if water else None),
        pisos_por_cotas=storeys(water) if water else None,
        particular=sub.tipo == "alcantarillado_particular",
        tuberias=project.tuberias,
    )


def _levels(water: BuildingWater, network: SewerNetwork) -> dict[str, float]:
    """Of the water supply's nodes. Where the two were not levelled from one datum, their grounds are made to meet."""
    surveyed = water.red.cota_terreno_m is not None or "cota_m" in water.fuente.model_fields_set
    stated = [reach.terreno_m for reach in network.tramos] + [network.descarga.terreno_m]
    grounds = [level for level in stated if level is not None]
    if "cota_terreno_m" in network.model_fields_set:
        grounds.append(network.cota_terreno_m)
    # A well's or a tank's level is no ground.
    at_ground = water.red.cota_terreno_m is not None or water.fuente.tipo == "red_publica"
    shift = min(grounds or [0.0], key=lambda level: abs(level - ground_level(water))) - ground_level(water)
    if surveyed and abs(shift) <= _ONE_DATUM_M and (grounds or not at_ground):
        shift = 0.0
    return {node: round(reach.cota_m + shift, 6) for node, reach in layout(water).reaches.items()}


def _uses(sub: Sanitation, project: Project) -> list[str]:
    water = sub.water(project)
    users = sub.demanda or (water.demanda if water else None)
    names = [fold(use.uso) for use in users.usos if _gives_sewage(use, project)] if users else []
    category = water.demanda.hunter_category(project.country) if water else None
    return sorted({*names, category} if category else set(names))


def _gives_sewage(use: Use, project: Project) -> bool:
    """A «jardín infantil» is a school."""
    words = set(fold(use.uso).split("_"))
    return "infantil" in words or not words & set(
        table(project.country, "edificios_comun")["usos_sin_desague"]
    )


def _sewage_of(users: Occupancy, project: Project) -> Occupancy:
    uses = [use for use in users.usos if _gives_sewage(use, project)]
    kept = uses if uses or users.habitantes else users.usos
    return Occupancy(habitantes=users.habitantes, dotacion_l_hab_dia=users.dotacion_l_hab_dia, usos=kept)


def _septic(sub: Sanitation, project: Project, fixtures: list[Placed]) -> septic.Inputs:
    water, own = sub.water(project), sub.own_fixtures(project)
    users = (sub.demanda or (water.demanda if water else None)) if sub.fosa or sub.planta else None
    known, rooms = (
        known_fixtures(project.country, own),
        {room_key(x) for x in getattr(sub.desgrasador, "recintos", ())},
    )
    sewage = _sewage_of(users, project) if users else None
    return septic.Inputs(
        demanda=sewage,
        sin_desague=[use.uso for use in users.usos if use not in sewage.usos] if users and sewage else [],
        del_agua=_sewage_of(water.demanda, project) if water and sewage and sub.demanda else None,
        infiltra=bool(sub.infiltracion),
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
        fosa=sub.fosa.model_copy(update={"metodo": sub.fosa.method()}) if sub.fosa else None,
        planta=sub.planta,
    )


KINDS = {
    "alcantarillado_domiciliario": Kind(BuildingSewer, with_alternatives(design)),
    "alcantarillado_particular": Kind(PrivateSewer, with_alternatives(design)),
}
