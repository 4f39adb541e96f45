"""Format 1 of the register, as it is stored. A record is sealed, and its keys are never renamed."""

from typing import TypedDict

from sanidoc.render.control import Revision
from sanidoc.render.request import Signatures


class DocumentEntry(TypedDict):
    """A document at one moment, in work or as issued."""

    codigo: str
    codigo_mandante: str | None
    subproyecto: str
    tipo: str
    titulo: str
    contenido: str  # a checksum of all that a reader sees
    revision: str


class IssuedDocument(DocumentEntry):
    previas: list[Revision]  # at its first issue, the letters that the office had before sanidoc
    archivos: dict[str, str]  # checksums, by path from the top of the dossier


class ListedIssue(TypedDict):
    """What `registro.json` says of an issue."""

    numero: int
    revision: str  # the highest that it gave
    fecha: str
    motivo: str
    sello: str


class Issue(ListedIssue):
    """Its own record. Every file is given by the checksum under which it is frozen."""

    formato: int
    plazo: str  # the day by which the answer is due
    proyecto: str
    remitente: str | None
    destinatario: str | None
    firmas: Signatures
    sanidoc: str  # the version that made it
    parcial: bool  # it covers only some subprojects
    subproyectos: dict[str, list[str]]  # the codes of each one's documents, advanced or not
    documentos: list[IssuedDocument]  # those that advanced
    zip: str  # this one is not frozen, but remade from the rest
    envio: dict[str, str]  # the transmittal and the other papers
    entradas: dict[str, str]
    resultados: dict[str, str]
    modelo: str  # the validated inputs


class Answer(TypedDict):
    documento: str
    revision: str
    fecha: str
    resultado: str  # aprobado, con_comentarios or rechazado


class Comment(TypedDict):
    numero: int
    documento: str
    revision: str
    fecha: str
    texto: str
    respuesta: str | None  # None while it is open
    desde_emision: int | None  # the first issue that can resolve it


class Head(TypedDict):
    """`registro.json`, less its format and its seal."""

    emisiones: list[ListedIssue]
    respuestas: list[Answer]
    comentarios: list[Comment]
