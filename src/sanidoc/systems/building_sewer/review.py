"""The two kinds of a building's sewer, and what can be wrong between their parts."""

from collections.abc import Mapping
from typing import Literal

from sanidoc.core.spanish import fold, suggestion
from sanidoc.norms.fixtures import Fixture
from sanidoc.reading.project import Subproject
from sanidoc.reading.review import Review
from sanidoc.reading.sections.alternatives import review_designs
from sanidoc.systems.building_sewer.inputs import (
    Sanitation,
    enclosing,
    gives_sewage,
    room_key,
)
from sanidoc.systems.building_sewer.network_review import review_against_water, review_rooms, review_vents
from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.building_water.inputs.review import review_water
from sanidoc.systems.buildings.fixtures import Placed, known_fixtures, review_fixture_names
from sanidoc.systems.buildings.gravity_inputs import review_gravity

_ON_SITE = ("fosa", "planta", "infiltracion", "pozo", "drenes", "acumulacion", "reuso", "cauce")
_EXCLUSIVE = (
    ("fosa", "planta"), ("fosa", "acumulacion"), ("planta", "acumulacion"), ("pozo", "drenes"),
    ("infiltracion", "cauce"),
)  # fmt: skip


class ReviewedSanitation(Sanitation):
    def review(self, review: Review) -> None:
        share_the_site(review, self, self.water(review.project))
        review_designs(review, self, self.alternativas, review_sanitation)


class BuildingSewer(ReviewedSanitation):
    tipo: Literal["alcantarillado_domiciliario"]


class PrivateSewer(ReviewedSanitation):
    tipo: Literal["alcantarillado_particular"]


_DEEPEST_WATER_WORKS_M = 3  # a water table below this leaves a cistern's pit dry


def share_the_site(review: Review, sub: Subproject, water: Subproject | None) -> None:
    """A building's drains take its water supply's ground. With no link, a ground stated only there is pointed out."""
    if water:
        own = sub.terreno
        wet = own.napa_m is not None and own.napa_m < _DEEPEST_WATER_WORKS_M and water.terreno.napa_m is None
        if wet or (own.clase_suelo in ("duro", "roca") and water.terreno.clase_suelo is None):
            message = f"{water.codigo} comparte este terreno, y se cubica sin su napa o su suelo."
            review.warn(sub, "terreno", message, f"Indique el «terreno» en {water.codigo}: vale para ambos.")
        sub.share_ground(water)
        return
    for other in review.project.subproyectos:
        theirs = other.terreno if isinstance(other, BuildingWater) else None
        costly = theirs and (theirs.clase_suelo in ("duro", "roca") or theirs.napa_m is not None)
        if costly and not sub.terreno.model_dump(exclude_defaults=True):
            message = f"{other.codigo} describe su suelo o su napa, y {sub.codigo} se cubica en suelo semiduro y seco."
            review.warn(sub, "terreno", message, "Indique aquí su «terreno».")
            return


def review_sanitation(review: Review, sub: Sanitation) -> None:
    water = sub.water(review.project)
    if sub.agua and not water:
        codes = [other.codigo for other in review.project.subproyectos if isinstance(other, BuildingWater)]
        review.unknown(sub, "agua", "No hay un subproyecto de agua domiciliaria", codes)
    if sub.tipo == "alcantarillado_particular":
        _review_on_site(review, sub)
    else:
        _review_public(review, sub)
    if sub.red:
        review_gravity(review, sub.red, sub.red.tramos)
    if water and not review.errors:
        review_water(review, water)  # it may come later in the file, and its fixtures are needed now
    if review.errors:
        return
    known, rows = (
        known_fixtures(review.country, sub.own_fixtures(review.project)),
        sub.fixtures(review.project),
    )
    review_fixture_names(review, rows, known)
    if review.errors:
        return
    _review_unused(review, sub, rows, known)
    if water and sub.red:
        review_against_water(review, sub, sub.red, water)
    if sub.red:
        review_rooms(review, sub, sub.red, rows, known)
        review_vents(review, sub.red)
    if sub.desgrasador:
        greasy = {
            key: row.room for row in rows if known[fold(row.artefacto)].grasa for key in enclosing(row.room)
        }
        if not (greasy or sub.desgrasador.caudal_l_min):
            hint = "Agregue los lavaplatos en «artefactos», o indique su «caudal_l_min»."
            review.error(sub, "desgrasador", "Ningún artefacto descarga grasas.", hint)
        for name in sub.desgrasador.recintos if greasy or sub.desgrasador.caudal_l_min else ():
            if room_key(name) not in greasy:
                hint = suggestion(name, greasy.values())
                review.error(sub.desgrasador, "recintos", f"En «{name}» no hay artefactos con grasas.", hint)


def _review_unused(review: Review, sub: Sanitation, rows: list[Placed], known: Mapping[str, Fixture]) -> None:
    water = sub.water(review.project)
    users = sub.demanda or (water.demanda if water else None)
    uses = users.usos if sub.treats() and users and not users.habitantes else []
    if not any(gives_sewage(use, review.project) for use in uses):
        for use in uses:
            review.unused(use, "desagua", because="ningún uso desaguaría, y se trata el agua de todos")
    if not sub.red:
        review.unused(sub, "pisos", because="no hay «red» de alcantarillado")
    if not (sub.red or rows):
        review.unused(sub, "clase", "artefactos_propios", because="no hay «red» ni artefactos")
        return
    for row in sub.artefactos:
        if row.recinto:
            review.unused(row, "nudo", because="el alcantarillado recibe el artefacto por su recinto")
        if not (sub.desgrasador and known[fold(row.artefacto)].grasa) and (row.caliente or row.nudo_caliente):
            review.unused(row, "caliente", "nudo_caliente", because="solo influye en la cámara de grasas")
    placed = {known[fold(row.artefacto)].nombre for row in rows}
    for own in sub.artefactos_propios:
        if known[fold(own.nombre)].nombre not in placed:
            review.unused(own, "nombre", because="ningún recinto lleva ese artefacto")
        about_water = ("ug", "presion_min_mca", "dn_min_mm", "incendio")
        review.unused(own, *about_water, because="es un dato del agua potable, y va en ese subproyecto")
    if sub.demanda and not sub.treats():
        review.unused(
            sub.demanda, "habitantes", "dotacion_l_hab_dia", because="la red se calcula por sus artefactos"
        )


def _review_public(review: Review, sub: Sanitation) -> None:
    for name in _ON_SITE:
        if getattr(sub, name):
            message = f"«{name}» no corresponde a una red que descarga al colector público."
            review.error(sub, name, message, "Use el tipo alcantarillado_particular.")
    because = "las aguas van al colector público"
    review.unused(sub, "calidad_afluente", "calidad_efluente", "pas138", because=because)
    sub.pas138 = None
    if sub.red is None and not (sub.failed("red") or sub.artefactos or sub.agua):
        review.error(
            sub, "red", "Falta «red».", "Indique los tramos y su descarga, o al menos los «artefactos»."
        )
    elif sub.red and not sub.red.descarga.is_public:
        hint = "Indique «radier_m» o «profundidad_m», según la factibilidad."
        review.error(sub.red.descarga, "radier_m", "Falta la cota del colector público.", hint)


def _review_on_site(review: Review, sub: Sanitation) -> None:
    for first, second in _EXCLUSIVE:
        if getattr(sub, first) and getattr(sub, second):
            hint = "Deje uno; el otro puede compararse en «alternativas», con «quitar»."
            review.error(sub, second, f"Hay «{first}» y «{second}» a la vez.", hint)
    if not (sub.treats() or any(map(sub.failed, ("fosa", "planta", "acumulacion")))):
        hint = "Agregue «fosa: {}», «planta: {}» o «acumulacion: {}»."
        review.error(sub, "fosa", "Falta el tratamiento.", hint)
    if sub.acumulacion:
        review.unused(sub, "calidad_efluente", because="un estanque de acumulación no tiene efluente")
        for name in (name for name in ("infiltracion", "reuso", "cauce") if getattr(sub, name)):
            message = "Un estanque de acumulación no tiene efluente."
            review.error(sub, name, message, f"Quite «{name}», o use una fosa o una planta.")
    if review.country != "chile":
        review.unused(sub, "pas138", because="es un permiso chileno")
        sub.pas138 = None
    if not (sub.agua or sub.demanda or sub.failed("demanda")):
        review.error(sub, "demanda", "Falta «demanda».", "Indíquela, o el subproyecto de «agua».")
    soil = sub.infiltracion
    if (sub.pozo or sub.drenes) and (soil is None or bool(soil.ensayos_min) == bool(soil.tasa_l_m2_dia)):
        hint = "Indique en «infiltracion» los «ensayos_min» o la «tasa_l_m2_dia», y solo uno de ellos."
        review.error(sub, "infiltracion", "No se sabe cuánto absorbe el suelo.", hint)
    elif soil and not (sub.pozo or sub.drenes):
        review.error(
            sub, "infiltracion", "No se sabe cómo se infiltra.", "Agregue «pozo: {}» o «drenes: {}»."
        )
