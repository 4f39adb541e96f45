"""A building's sewer, to the public one or to its own treatment."""

from collections.abc import Iterable
from typing import Annotated, ClassVar

from pydantic import Field

from sanidoc.core.spanish import fold, natural_order
from sanidoc.norms.drains import drain_norm
from sanidoc.reading.model import Model
from sanidoc.reading.pipes import review_material
from sanidoc.reading.project import Project, Subproject
from sanidoc.reading.review import Review
from sanidoc.reading.sections.alternatives import Alternative
from sanidoc.systems.building_sewer.network_inputs import Room, SewerNetwork, SewerReach
from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.building_water.inputs.layout import copy_marks, layout
from sanidoc.systems.buildings.fixtures import AtLeastOne, Occupancy, OwnFixture, Placed, Use
from sanidoc.systems.treatment.disposal_inputs import HoldingTank, Reuse, StreamOutfall
from sanidoc.systems.treatment.inputs import GreaseTrap, Pit, SepticTank, Soil, Trenches
from sanidoc.systems.treatment.permit_inputs import Pas138
from sanidoc.systems.treatment.plant_inputs import CompactPlant, Quality


class SewerAlternative(Alternative):
    KEYS: ClassVar[dict[str, str]] = {"tramos": "desde"}

    tramos: list[SewerReach] = []
    """Tramos nuevos, o que reemplazan al que sale del mismo nudo."""
    material: str | None = None
    """Material de los tramos que no lo indican."""
    desgrasador: GreaseTrap | None = None
    """Reemplaza la cámara de grasas."""
    fosa: SepticTank | None = None
    """Reemplaza la fosa séptica."""
    planta: CompactPlant | None = None
    """Reemplaza la planta compacta."""
    infiltracion: Soil | None = None
    """Reemplaza los datos del suelo."""
    pozo: Pit | None = None
    """Reemplaza el pozo absorbente."""
    drenes: Trenches | None = None
    """Reemplaza los drenes."""
    acumulacion: HoldingTank | None = None
    """Reemplaza el estanque de acumulación."""
    reuso: Reuse | None = None
    """Reemplaza el reúso."""
    cauce: StreamOutfall | None = None
    """Reemplaza la descarga a un cauce."""

    def review(self, review: Review) -> None:
        review_material(review, self)

    def changes_the_bases(self, base: Model) -> bool:
        """One soil has a rate for pits and another for drains."""
        new, old = self.infiltracion, vars(base)["infiltracion"]
        if not (new and old):
            return False
        same_works = not {"pozo", "drenes"}.intersection(self.quitar)
        return bool(
            new.ensayos_min != old.ensayos_min or (same_works and new.tasa_l_m2_dia != old.tasa_l_m2_dia)
        )


class Sanitation(Subproject):
    agua: str | None = None
    """Subproyecto de agua domiciliaria del que se toman los artefactos, los usuarios y los pisos."""
    clase: Annotated[int, Field(ge=1, le=3)] = 1
    """Uso de los artefactos: 1, viviendas; 2, oficinas y fábricas; 3, escuelas, hoteles y locales públicos.
    Por omisión, la del destino del edificio."""
    pisos: AtLeastOne | None = None
    """Número de pisos, si no viene del subproyecto de agua; por omisión, según las alturas."""
    demanda: Occupancy | None = None
    """Usuarios y dotación, si no vienen del subproyecto de agua."""
    artefactos: list[Placed] = []
    """Artefactos por recinto, además de los del subproyecto de agua."""
    artefactos_propios: list[OwnFixture] = []
    """Artefactos que la norma no trae, o valores que cambian."""
    red: SewerNetwork | None = None
    """Ramales, bajantes y colectores."""
    desgrasador: GreaseTrap | None = None
    """Cámara cortadora de grasas."""
    fosa: SepticTank | None = None
    """Fosa séptica."""
    planta: CompactPlant | None = None
    """Planta de tratamiento, en lugar de la fosa."""
    acumulacion: HoldingTank | None = None
    """Estanque sin salida, que vacía un camión, en lugar de un tratamiento."""
    calidad_afluente: Quality | None = None
    """Calidad de las aguas servidas; por omisión, la de unas domésticas."""
    calidad_efluente: Quality | None = None
    """Calidad del efluente que se garantiza."""
    reuso: Reuse | None = None
    """Uso del efluente en riego o en caminos, con su estanque."""
    cauce: StreamOutfall | None = None
    """Descarga del efluente a un curso de agua."""
    pas138: Pas138 | None = None
    """Pide el anexo del permiso ambiental sectorial 138, y da lo que solo sabe el proyectista."""
    infiltracion: Soil | None = None
    """Absorción del suelo."""
    pozo: Pit | None = None
    """Pozo absorbente."""
    drenes: Trenches | None = None
    """Zanjas de infiltración, en lugar del pozo."""
    alternativas: list[SewerAlternative] = []
    """Otras soluciones, que se calculan, se valoran y se comparan con esta."""

    def treats(self) -> bool:
        """Whether it has works of its own that take all of its sewage."""
        return bool(self.fosa or self.planta or self.acumulacion)

    def water(self, project: Project) -> BuildingWater | None:
        found = project.subproject(self.agua or "")
        return found if isinstance(found, BuildingWater) else None

    def own_fixtures(self, project: Project) -> list[OwnFixture]:
        water = self.water(project)
        return [*(water.artefactos_propios if water else ()), *self.artefactos_propios]

    def uses(self, project: Project) -> list[str]:
        """The folded names of those that give sewage, and the water supply's category."""
        water = self.water(project)
        users = self.demanda or (water.demanda if water else None)
        names = [fold(use.uso) for use in users.usos if gives_sewage(use, project)] if users else []
        category = water.demanda.hunter_category(project.country) if water else None
        return sorted({*names, category} if category else set(names))

    def use_class(self, project: Project) -> int:
        if "clase" in self.model_fields_set:
            return self.clase
        return max(classes_of_uses(project.country, self.uses(project)), default=1)

    def fixtures(self, project: Project) -> list[Placed]:
        """Those of the water supply and its own, and what each kind of room adds."""
        water = self.water(project)
        rows = [*(layout(water).fixtures if water else ()), *self.artefactos]
        specs = self.red.recintos if self.red else []
        for room, copy in dict.fromkeys((row.room, copy_marks(row.nudo or "")) for row in rows):
            if (spec := spec_of(room, specs)) and spec.agrega:
                rows.append(Placed(artefacto=spec.agrega, recinto=room, nudo=copy or None))
                rows[-1]._places = {"": spec.place(), "artefacto": spec.place("agrega")}
        return sorted(rows, key=lambda row: (natural_order(row.room), fold(row.artefacto), row.cantidad))


def room_key(name: str) -> str:
    return "/".join(part.strip().casefold() for part in name.split("/"))


def enclosing(room: str) -> list[str]:
    """The keys by which a room may be named, the most specific first.

    >>> enclosing("P3/Baño")
    ['p3/baño', 'p3']
    """
    parts = room_key(room).split("/")
    return ["/".join(parts[:end]) for end in range(len(parts), 0, -1)]


def spec_of(room: str, specs: Iterable[Room]) -> Room | None:
    by_name = {room_key(spec.recinto): spec for spec in specs}
    return by_name.get(room_key(room)) or by_name.get(room_key(room).rpartition("/")[2])


def outlets_of(rooms: Iterable[str], reaches: Iterable[SewerReach]) -> dict[str, str | None]:
    """The node at which each room drains."""
    named = {room_key(name): reach.desde for reach in reaches for name in reach.received()}
    return {room: next((named[key] for key in enclosing(room) if key in named), None) for room in rooms}


def gives_sewage(use: Use, project: Project) -> bool:
    """Unless she says otherwise, all do but watering."""
    return not use.is_watering(project.country) if use.desagua is None else use.desagua


def classes_of_uses(country: str, uses: Iterable[str]) -> list[int]:
    """Those that the words of these folded names give."""
    classes = drain_norm(country).clases
    words = {word for use in uses for word in use.split("_")}
    return sorted(rank for rank, listed in classes.items() if words.intersection(listed))
