"""The steps of a building's sewer, whether it ends in the public one or on its own land."""

from sanidoc.calculation.step import Step
from sanidoc.core.spanish import fold
from sanidoc.kinds import Kind
from sanidoc.kinds.alternatives import with_alternatives
from sanidoc.reading.project import Project
from sanidoc.systems.building_sewer import design as sewer
from sanidoc.systems.building_sewer import supply, units_table
from sanidoc.systems.building_sewer.inputs import Sanitation, enclosing, gives_sewage, room_key
from sanidoc.systems.building_sewer.network_step import sewer_inputs
from sanidoc.systems.building_sewer.review import BuildingSewer, PrivateSewer
from sanidoc.systems.building_sewer.units_table import UnitsInputs
from sanidoc.systems.building_water.inputs.layout import layout
from sanidoc.systems.buildings.fixtures import Occupancy, Placed, known_fixtures
from sanidoc.systems.treatment import drains, septic
from sanidoc.systems.treatment.inputs import Soil
from sanidoc.systems.treatment.plant_inputs import Quality


def design(sub: Sanitation, project: Project) -> list[Step]:
    """Fixtures and users are read from the water supply's inputs, so a change of its pipes reruns nothing here."""
    fixtures, steps = sub.fixtures(project), []
    if sub.red:
        steps.append(Step("sewer", sewer.run, sewer_inputs(sub, sub.red, project, fixtures)))
    elif fixtures:
        listed = UnitsInputs(
            artefactos=[(row.artefacto, row.cantidad) for row in fixtures],
            propios=sub.own_fixtures(project),
            clase=sub.use_class(project),
            clase_indicada="clase" in sub.model_fields_set,
        )
        steps.append(Step("sewer", units_table.run, listed, name="unidades"))
    if sub.desgrasador or sub.treats():
        needs = ("sewer",) if sub.red and sub.treats() else ()
        steps.append(Step("septic", septic.run, _septic(sub, project, fixtures), needs))
    if sub.infiltracion:
        steps.append(Step("drains", drains.run, _ground(sub, sub.infiltracion, project), ("septic",)))
    return steps


def _ground(sub: Sanitation, soil: Soil, project: Project) -> drains.DrainsInputs:
    water = sub.water(project)
    name = "pozo_absorbente" if sub.pozo else "drenes"
    here = next((row for row in sub.terreno.elementos if fold(row.elemento) == name), None)
    return drains.DrainsInputs(
        infiltracion=soil,
        pozo=sub.pozo,
        drenes=sub.drenes,
        napa_m=sub.terreno.napa_m if here is None or here.napa_m is None else here.napa_m,
        napa_del_agua_m=water.terreno.napa_m if water else None,
        agua_del_pozo_m=supply.well_depth(water, sub.red, sub.red.tramos if sub.red else [])
        if water
        else None,
        tuberias_desde_pozo_m=supply.piped_from_well_m(water, sub.red.tramos) if water and sub.red else None,
        en_roca=((here and here.clase_suelo) or sub.terreno.clase_suelo) == "roca",
        bajo_pavimento=((here and here.pavimento) or sub.terreno.pavimento) not in (None, "ninguno"),
    )


def _sewage_of(users: Occupancy, project: Project) -> Occupancy:
    uses = [use for use in users.usos if gives_sewage(use, project)]
    kept = uses if uses or users.habitantes else users.usos
    return Occupancy(habitantes=users.habitantes, dotacion_l_hab_dia=users.dotacion_l_hab_dia, usos=kept)


def _drains_more_than_is_supplied(sub: Sanitation, project: Project) -> bool:
    """Lumps or taps of its own, besides the rooms of a water supply that has no lumps."""
    water = sub.water(project)
    if not (water and sub.red and any(reach.received() for reach in sub.red.tramos)):
        return False
    if layout(water).lumps():
        return False
    known = known_fixtures(project.country, sub.own_fixtures(project))
    own = (known[fold(row.artefacto)] for row in sub.artefactos)
    return any(reach.unidades for reach in sub.red.tramos) or any(
        kind.q_fria_l_min or kind.ug for kind in own
    )


def _septic(sub: Sanitation, project: Project, fixtures: list[Placed]) -> septic.SepticInputs:
    water, own = sub.water(project), sub.own_fixtures(project)
    everyone = sub.demanda or (water.demanda if water else None)
    users = everyone if sub.treats() else None
    known, rooms = (
        known_fixtures(project.country, own),
        {room_key(x) for x in getattr(sub.desgrasador, "recintos", ())},
    )
    sewage = _sewage_of(users, project) if users else None
    greasy = [row for row in (fixtures if sub.desgrasador else ()) if known[fold(row.artefacto)].grasa]
    untrapped = sorted({row.room for row in greasy if rooms and not rooms.intersection(enclosing(row.room))})
    return septic.SepticInputs(
        demanda=sewage,
        sin_desague=[use.uso for use in users.usos if use not in sewage.usos] if users and sewage else [],
        del_agua=_sewage_of(water.demanda, project) if water and sewage and sub.demanda else None,
        del_inmueble=everyone if sub.desgrasador else None,
        infiltra=bool(sub.infiltracion),
        desgrasador=sub.desgrasador.settled() if sub.desgrasador else None,
        con_grasa=[
            septic.Sink(
                artefacto=row.artefacto,
                cantidad=row.cantidad,
                caliente=bool(row.caliente or row.nudo_caliente),
            )
            for row in greasy
            if row.room not in untrapped
        ],
        sin_desgrasar=untrapped,
        desagues_ajenos=bool(users and not sub.demanda and _drains_more_than_is_supplied(sub, project)),
        propios=own,
        fosa=sub.fosa.settled() if sub.fosa else None,
        planta=sub.planta,
        acumulacion=sub.acumulacion,
        reuso=sub.reuso,
        cauce=sub.cauce,
        calidad_afluente=sub.calidad_afluente or Quality(),
        calidad_efluente=sub.calidad_efluente or Quality(),
        equipos=project.equipos,
        terreno=sub.terreno,
        altitud_m=project.proyecto.altitud_m,
    )


KINDS = {
    "alcantarillado_domiciliario": Kind(BuildingSewer, with_alternatives(design)),
    "alcantarillado_particular": Kind(PrivateSewer, with_alternatives(design)),
}
