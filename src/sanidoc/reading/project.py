"""The top of `proyecto.yaml`, and what every subproject has."""

from datetime import date
from functools import cached_property
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from sanidoc.core.spanish import fold, number, suggestion
from sanidoc.norms import countries
from sanidoc.norms.criteria import criteria
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.reading.model import Model, Positive, usual
from sanidoc.reading.project_code import WHOLE_PROJECT, safe_code
from sanidoc.reading.review import Review
from sanidoc.reading.sections.budget import Budget, OwnItem
from sanidoc.reading.sections.dossier import Annex, EarlierRevision, Image, Office, Signatories
from sanidoc.reading.sections.equipment import ListedEquipment
from sanidoc.reading.sections.ground import Ground
from sanidoc.reading.sections.schedule import Schedule

Code = Annotated[str, AfterValidator(safe_code)]
_ODD_TIMES = 20  # a criterion this far from its default was likely typed in another unit


class Identity(Model):
    codigo: Code
    """Código corto que encabeza el de cada documento."""
    nombre: str
    """Nombre del proyecto."""
    pais: str
    """País cuyas normas rigen: chile o bolivia."""
    mandante: str | None = None
    """Quien encarga el proyecto."""
    consultor: str | None = None
    """Oficina que lo firma."""
    comuna: str | None = None
    """Comuna o municipio."""
    region: str | None = None
    """Región o departamento."""
    direccion: str | None = None
    """Dirección o sector de las obras."""
    altitud_m: Annotated[float, usual(-10, 5000)] | None = None
    """Altitud sobre el nivel del mar."""
    fecha: date | None = None
    """Fecha de los borradores; una emisión lleva la suya."""
    datos_ficticios: str | None = None
    """Qué datos son inventados. Todos los documentos lo advierten."""

    def review(self, review: Review) -> None:
        if self.pais is not None and fold(self.pais) not in countries():
            review.unknown(self, "pais", "País desconocido", countries())


class Justification(Model):
    regla: str
    """Regla que no se cumple, con el nombre que muestra `sanidoc check`."""
    elementos: list[str] = []
    """Tramos, nudos o equipos que cubre; sin ellos, cubre todos."""
    texto: str
    """Por qué se acepta. La memoria lo imprime."""


class OwnPipe(Model):
    material: str
    """Nombre del material; puede ser uno de los incluidos, para agregar o cambiar un diámetro."""
    dn_mm: Positive
    """Diámetro nominal."""
    d_interior_mm: Positive
    """Diámetro interior."""
    d_exterior_mm: Positive | None = None
    """Diámetro exterior; por omisión, el mayor entre el nominal y el interior."""
    familia: str = ""
    """pvc, pp, hdpe, cobre o acero, si corresponde a alguna."""

    def size(self) -> PipeSize:
        outer = self.d_exterior_mm or max(self.dn_mm, self.d_interior_mm)
        family = fold(self.familia)
        return PipeSize(self.material, self.dn_mm, outer, self.d_interior_mm, family, "Catálogo del proyecto")

    def review(self, review: Review) -> None:
        if self.d_exterior_mm is not None and self.d_exterior_mm < self.d_interior_mm:
            review.error(
                self, "d_exterior_mm", "El diámetro exterior es menor que el interior.", "Revise ambos."
            )


class Subproject(Model):
    """Each kind of subproject subclasses this, and narrows `tipo`."""

    codigo: Code
    """Código del subproyecto; da nombre a su carpeta."""
    nombre: str
    """Nombre del subproyecto."""
    tipo: str
    """Clase de obra; decide qué se calcula."""
    descripcion: str | None = None
    """Descripción de las obras, para la memoria."""
    etapa: str | None = None
    """Etapa de construcción, para los totales del proyecto."""
    financiamiento: str | None = None
    """Fuente de financiamiento, para los totales del proyecto."""
    terreno: Ground = Ground()
    """Suelo, napa y pavimento."""
    textos: dict[str, str] = {}
    """Secciones propias de la memoria: título y texto."""
    imagenes: list[Image] = []
    """Planos de ubicación y fotografías."""
    anexos: list[Annex] = []
    """Archivos que se adjuntan."""
    partidas: list[OwnItem] = []
    """Partidas propias, además de las que salen del cálculo."""
    programa: Schedule = Schedule()
    """Fecha de inicio, cuadrillas y duraciones."""
    criterios: dict[str, float] = {}
    """Límites y supuestos que cambian solo en este subproyecto."""
    justificaciones: list[Justification] = []
    """Casos justificados."""
    notas_importacion: list[str] = []
    """Lo que se perdió o se supuso al importar un modelo. Se advierte hasta que usted lo resuelva y lo borre."""

    def inherits_from(self) -> str | None:
        """The code of the subproject whose criteria hold in this one too, unless it states its own."""
        return None

    def share_ground(self, other: "Subproject") -> None:
        """Both are dug into one site, so what this one leaves blank of its ground is the other's."""
        theirs = other.terreno.model_dump(exclude={"elementos"}, exclude_none=True)
        own = self.terreno.model_dump(exclude={"elementos"}, exclude_none=True)
        # Not by assignment, which would count it among the keys typed here.
        vars(self)["terreno"] = self.terreno.model_copy(update=theirs | own)

    def fills(self) -> str | None:
        """The code of the tank that this one pumps into."""
        return None

    def repaves(self, code: str) -> list[tuple[str, float | None]]:
        """The elements of another subproject whose paving this one pays for, each with its length if not all of it."""
        return []

    def leaves_unpaved(self, code: str) -> list[tuple[str, float | None]]:
        """Likewise, the stretches of that subproject that lie under a stream's bed."""
        return []


class Project(Model):
    formato: Literal[1]
    """Versión del formato de entrada."""
    decimal: Literal["coma", "punto"] | None = None
    """Separador decimal de los archivos cuyas cifras no lo revelan."""
    proyecto: Identity
    """Identificación."""
    oficina: Office = Office()
    """Logo, firmas, códigos y estilos de la consultora; puede ser el nombre de un archivo YAML."""
    criterios: dict[str, float] = {}
    """Límites y supuestos que cambian en todo el proyecto."""
    tuberias: list[OwnPipe] = []
    """Catálogo propio de tuberías."""
    equipos: list[ListedEquipment] = []
    """Fosas, cámaras de grasas, plantas y estanques que compra la oficina, entre los que se elige."""
    presupuesto: Budget = Budget()
    """Moneda y precios."""
    revisiones_previas: list[EarlierRevision] = []
    """Revisiones que la oficina emitió antes de usar sanidoc."""
    subproyectos: Annotated[list[Subproject], Field(min_length=1)]
    """Las partes del proyecto, cada una con sus documentos."""

    @cached_property
    def derived(self) -> dict[str, Any]:
        """A place for what planning would work out more than once. A project does not change after it is read."""
        return {}

    @property
    def country(self) -> str:
        return fold(self.proyecto.pais)

    def pipes(self) -> PipeCatalogue:
        return PipeCatalogue(pipe.size() for pipe in self.tuberias)

    def earlier_revisions(self) -> dict[str, list[Any]]:
        """Rows of each document's revision table, in the order of issue: letters, then numbers."""
        found: dict[str, list[Any]] = {}
        for row in sorted(
            self.revisiones_previas,
            key=lambda row: (row.revision.isdecimal(), len(row.revision), row.revision),
        ):
            found.setdefault(row.documento, []).append(
                row.model_dump(mode="json", exclude={"documento"}) | Signatories().model_dump()
            )
        return found

    @cached_property
    def by_code(self) -> dict[str, Subproject]:
        return {sub.codigo: sub for sub in reversed(self.subproyectos)}  # of a repeated code, the first

    def subproject(self, code: str) -> Subproject | None:
        return self.by_code.get(code)

    def review(self, review: Review) -> None:
        first: dict[str, Subproject] = {}
        for sub in self.subproyectos:
            if sub.codigo and (other := first.setdefault(sub.codigo.casefold(), sub)) is not sub:
                message = (
                    f"El código «{sub.codigo}» repite «{other.codigo}», de la línea {other.place().line}."
                )
                review.error(sub, "codigo", message, "Windows no distingue mayúsculas: elija otro.")
            review.unique(sub.partidas, "codigo")
            if fold(sub.codigo or "") == fold(WHOLE_PROJECT):
                review.error(
                    sub, "codigo", f"«{sub.codigo}» se reserva para el resumen general.", "Elija otro."
                )
        review.unique(self.revisiones_previas, "documento", "revision")
        review.unique(self.tuberias, "material", "dn_mm")
        if self.country in countries():
            owners: list[Project | Subproject] = [self, *self.subproyectos]
            for owner in owners:
                _review_overrides(review, owner)


def _review_overrides(review: Review, owner: Project | Subproject) -> None:
    known = criteria(review.country)
    for name, value in owner.criterios.items():
        if fold(name) not in known:
            review.error(owner, "criterios", f"Criterio desconocido «{name}».", suggestion(name, known))
            continue
        low, high = known[fold(name)].rango
        if value is not None and not low <= value <= high:
            hint = f"Debe estar entre {number(low)} y {number(high)}."
            review.error(owner, "criterios", f"«{name}» no puede valer {number(value)}.", hint)
        elif (
            value and (base := known[fold(name)].valor) and not base / _ODD_TIMES < value < base * _ODD_TIMES
        ):
            usually = f"{number(base)} {known[fold(name)].unidad}".strip()
            message = (
                f"{number(value)} es un valor poco habitual para «{name}», que por omisión vale {usually}."
            )
            review.warn(owner, f"criterios.{name}", message, "Revise la unidad.")
        elif (
            value is not None
            and (common := known[fold(name)].habitual)
            and not common[0] <= value <= common[1]
        ):
            span = f"{number(common[0])} a {number(common[1])} {known[fold(name)].unidad}".strip()
            message = f"{number(value)} es un valor poco habitual para «{name}»; lo común va de {span}."
            review.warn(owner, f"criterios.{name}", message, "Revíselo.")
