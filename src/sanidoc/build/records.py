"""The JSON that a build keeps of a whole project: the plan's overview, and the published manifest."""

from typing import Any, TypedDict

from sanidoc.calculation.findings import Finding
from sanidoc.register.records import DocumentEntry
from sanidoc.render.request import ProjectFacts


class SubprojectOverview(TypedDict):
    codigo: str
    nombre: str
    tipo: str
    justificaciones: list[object]  # read back as `Justification`
    notas_importacion: list[str]


class StatedCriterion(TypedDict):
    """An override that some stage should read."""

    nombre: str
    lugar: list[Any]  # the fields of its `Place`
    subproyectos: list[str]  # those that it reaches


class Overview(TypedDict):
    """What the index and the findings say of the project."""

    proyecto: ProjectFacts
    subproyectos: list[SubprojectOverview]
    avisos: list[str]
    criterios: list[StatedCriterion]
    clausulas: dict[str, str]  # the partida of each of the project's own clauses, by file


class DossierData(TypedDict):
    """What the last job is given."""

    overview: Overview
    only: list[str]  # the subprojects of a partial build
    register: str | None  # its checksum, so that an issue or an answer reruns the job
    issued_in: str | None  # the project's folder, from which issued files are copied


class PublishedDocument(DocumentEntry):
    archivos: list[str]  # paths from the top of the dossier


class BudgetSummary(TypedDict):
    total: float
    moneda: str
    decimales: int
    completo: bool
    precios_ilustrativos: bool


class SubprojectSummary(TypedDict):
    codigo: str
    nombre: str
    tipo: str
    verificaciones: int
    reglas: list[str]
    hallazgos: list[Finding]
    presupuesto: BudgetSummary | None


class Contents(TypedDict):
    """What a dossier holds."""

    documentos: list[PublishedDocument]
    subproyectos: list[SubprojectSummary]
    sha256: dict[str, str]  # of every file, by path


class Manifest(Contents):
    """`manifiesto.json`."""

    formato: int
    proyecto: ProjectFacts


class Built(Contents):
    """The output of the last job: only what this build published."""

    avisos: list[str]
    respaldos: list[str]  # edited files that were saved aside
