"""What the workflow plans for one document. Templates read these keys, so they are Spanish and never renamed."""

from typing import NotRequired, TypedDict


class AttachedFile(TypedDict):
    nombre: str
    sha256: str
    formato: str  # imagen, pdf or otro
    paginas: int


class ProjectFacts(TypedDict):
    """The section `proyecto` of the inputs."""

    codigo: str
    nombre: str
    pais: str
    mandante: str | None
    consultor: str | None
    comuna: str | None
    region: str | None
    direccion: str | None
    altitud_m: float | None
    fecha: str | None
    datos_ficticios: str | None


class Signatures(TypedDict):
    preparo: str
    reviso: str
    aprobo: str


class OfficeFacts(TypedDict):
    """The section `oficina` of the inputs, with its files read."""

    logo: AttachedFile | None
    firmas: Signatures
    codigos: str
    codigos_mandante: str | None
    color: str | None
    papel: str
    estilos_word: str | None  # the style sheet, as XML


class ImageFacts(TypedDict):
    archivo: AttachedFile
    titulo: str
    fuente: str | None
    seccion: str


class AnnexFacts(TypedDict):
    titulo: str
    archivo: AttachedFile | None
    texto: str | None
    especialidad: str | None
    documento: str  # the kind of document that carries it
    entrega: NotRequired[str]  # the path of a file that is delivered as it is, not printed


class SubprojectFacts(TypedDict):
    """A subproject's inputs. It also has every other key of its kind, which only templates read."""

    tipo: str
    imagenes: list[ImageFacts]
    anexos: list[AnnexFacts]


class About(TypedDict):
    """Which document it is."""

    codigo: str
    codigo_mandante: str | None
    tipo: str
    titulo: str
    asunto: str
    plantilla: str | None  # a drawing has none
    exporta: dict[str, str]  # see `sanidoc.render.exports`
    entrega: dict[str, str]  # checksums of the attached files that go with it, by path
    sin_portada: NotRequired[bool]


class SharedRequest(TypedDict):
    """What every document of a project is given."""

    proyecto: ProjectFacts
    oficina: OfficeFacts
    plantillas: dict[str, str]  # the text of the project's own templates, by name


class DocumentRequest(SharedRequest):
    documento: About
    sub: NotRequired[SubprojectFacts]  # a paper of document control belongs to none
    criterios: dict[str, float]  # those that the engineer overrides
    tipos: dict[str, str]  # each result's dataclass, as `module:name`
