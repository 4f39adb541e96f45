"""A project's documents as jobs. A kind of document is a folder of templates with a `documento.yaml`."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import PurePosixPath
from typing import cast

from sanidoc.build.document_job import DocumentData
from sanidoc.build.fingerprints import Fingerprints, modules_under
from sanidoc.build.job import Spec
from sanidoc.build.stage_job import StageData
from sanidoc.build.stage_specs import overrides
from sanidoc.build.workspace import EXPORT
from sanidoc.core.files import OWN_TEMPLATES, TEMPLATES
from sanidoc.core.spanish import fold
from sanidoc.core.system import drawings_module, picture_modules
from sanidoc.kinds import kind, parts
from sanidoc.norms import read_data
from sanidoc.reading.attachments import inspect_attachment, word_styles
from sanidoc.reading.folder import Folder
from sanidoc.reading.project import Project, Subproject
from sanidoc.reading.text import decode
from sanidoc.register.records import IssuedDocument
from sanidoc.register.register import Register
from sanidoc.render.control import Revision
from sanidoc.render.request import (
    About,
    AttachedFile,
    DocumentRequest,
    OfficeFacts,
    ProjectFacts,
    SharedRequest,
    SubprojectFacts,
)

_RUNNER = "sanidoc.build.document_job"


@dataclass(frozen=True)
class DocumentKind:
    tipo: str
    sigla: str
    titulo: str
    orden: int
    omite: list[str] = field(default_factory=list)  # stages whose results it does not read
    requiere: list[str] = field(default_factory=list)  # results without which there is no such document
    pide: str | None = None  # a key of the subproject, without which it has no such document
    comparte: str | None = None  # another kind whose templates it also uses
    exporta: dict[str, str] = field(default_factory=dict)  # see `sanidoc.render.exports`
    compone: str = "sanidoc.render.compose:compose"  # from a request and results to its documents
    dibujado: bool = False  # each system's `drawings.py` gives its sheets, in place of templates

    @property
    def folders(self) -> list[str]:
        return [self.tipo, *([self.comparte] if self.comparte else [])]

    def applies_to(self, sub: Subproject) -> bool:
        allowed = kind(sub.tipo).documents
        if allowed is not None and self.tipo not in allowed:
            return False
        if self.pide and getattr(sub, self.pide, None) is None:
            return False
        if self.dibujado:
            return drawings_module(sub.tipo) is not None
        return self.template(sub) is not None

    def template(self, sub: Subproject) -> str | None:
        """The one for this kind of subproject, or else the general one."""
        names = (f"{folder}/{name}.md.j2" for name in (sub.tipo, "general") for folder in self.folders)
        return next((name for name in names if (TEMPLATES / name).is_file()), None)


def document_kinds() -> list[DocumentKind]:
    found = [DocumentKind(path.parent.name, **read_data(path)) for path in TEMPLATES.glob("*/documento.yaml")]
    return sorted(found, key=lambda document: document.orden)


def _file(folder: Folder, name: str | None) -> AttachedFile | None:
    return cast(AttachedFile, asdict(inspect_attachment(folder, name))) if name else None


def shared_request(project: Project, folder: Folder) -> SharedRequest:
    """Attached files are named by their checksum."""
    office = project.oficina
    facts = cast(OfficeFacts, office.model_dump(mode="json"))
    facts["estilos_word"] = word_styles(folder, office.estilos_word) if office.estilos_word else None
    facts["logo"] = _file(folder, office.logo)
    return {
        "proyecto": cast(ProjectFacts, project.proyecto.model_dump(mode="json")),
        "oficina": facts,
        "plantillas": {
            name: decode(folder.read(f"{OWN_TEMPLATES}/{name}"), f"{OWN_TEMPLATES}/{name}")
            for name in folder.names_under(OWN_TEMPLATES)
            if name.endswith(".j2")
        },
    }


def _described(folder: Folder, sub: Subproject) -> SubprojectFacts:
    dumped = sub.model_dump(mode="json")
    for entry in (*dumped["imagenes"], *dumped["anexos"]):
        entry["archivo"] = _file(folder, entry["archivo"])
    described = cast(SubprojectFacts, dumped)
    for index, annex in enumerate(described["anexos"], 1):
        if "anexos" not in (kind(sub.tipo).documents or ("anexos",)):
            annex["documento"] = "memoria"
        if annex["archivo"] and annex["archivo"]["formato"] == "otro":
            path = PurePosixPath(annex["archivo"]["nombre"])
            annex["entrega"] = f"anexos/{index:02}-{fold(path.stem)[:60]}.{fold(path.suffix)}".rstrip(".")
    return described


def _about(project: Project, sub: Subproject, described: SubprojectFacts, document: DocumentKind) -> About:
    names = {"proyecto": project.proyecto.codigo, "subproyecto": sub.codigo, "sigla": document.sigla}
    client = project.oficina.codigos_mandante
    return {
        "codigo": project.oficina.codigos.format_map(names),
        "codigo_mandante": client and client.format_map(names),
        "tipo": document.tipo,
        "titulo": document.titulo,
        "asunto": sub.nombre,
        "plantilla": document.template(sub),
        "exporta": document.exporta,
        "entrega": {
            annex["entrega"]: annex["archivo"]["sha256"]
            for annex in described["anexos"]
            if annex["documento"] == document.tipo and annex["archivo"] and "entrega" in annex
        },
    }


def _histories(
    register: Register, issued: Mapping[str, IssuedDocument], earlier: Mapping[str, list[Revision]], code: str
) -> dict[str, list[Revision]]:
    """The revision table of each document of one job; a set of drawings numbers its code."""
    before_sanidoc = {name: rows for name, rows in earlier.items() if name.startswith(code)}
    return before_sanidoc | {name: register.history(name) for name in issued}


def _readable_results(stages: Mapping[str, Spec[StageData]]) -> dict[str, dict[str, str]]:
    """By subproject and alias: the jobs of its own results, and of those that they borrow."""
    results: dict[str, dict[str, str]] = {}
    for job, spec in stages.items():
        own = results.setdefault(spec.subproject, {})
        own[PurePosixPath(job).stem] = job
        if spec.data["stage"] == "totales":
            continue
        borrowed = {alias: need for alias, need in spec.needs.items() if "/" in alias}
        own |= borrowed
        for need in borrowed.values():
            # A step may borrow an early part of a stage, as a station does of its tank. Documents get the whole.
            stage, owner = PurePosixPath(need).parts[:2]
            if (whole := f"{stage}/{owner}/{stage}.json") in stages:
                own[f"{owner}/{stage}"] = whole
    return results


def _attachments(office: OfficeFacts, described: SubprojectFacts) -> list[str]:
    images = [image["archivo"] for image in described["imagenes"]]
    annexes = [annex["archivo"] for annex in described["anexos"]]
    return sorted({file["sha256"] for file in (office["logo"], *images, *annexes) if file})


def document_specs(
    project: Project,
    folder: Folder,
    stages: Mapping[str, Spec[StageData]],
    fingerprints: Fingerprints,
    shared: SharedRequest,
    register: Register,
) -> Iterator[tuple[str, Spec[DocumentData]]]:
    kinds = document_kinds()
    earlier = project.earlier_revisions()
    issued_by_job: dict[tuple[str, str], dict[str, IssuedDocument]] = {}
    for last in register.latest.values():
        issued_by_job.setdefault((last["subproyecto"], last["tipo"]), {})[last["codigo"]] = last
    exports = sorted({name.partition(":")[0] for document in kinds for name in document.exporta.values()})
    code = (_RUNNER, *modules_under("sanidoc.render"), *picture_modules(), *exports)
    writers = fingerprints.of(code, (TEMPLATES / "estilos",))
    results = _readable_results(stages)
    for sub in parts(project):
        described = _described(folder, sub)
        available = results.get(sub.codigo, {})
        files = _attachments(shared["oficina"], described)
        for document in kinds:
            if not document.applies_to(sub) or not set(document.requiere) <= available.keys():
                continue
            about = _about(project, sub, described, document)
            unread = (EXPORT, *document.omite)
            needs = {alias: job for alias, job in available.items() if job.split("/")[0] not in unread}
            request: DocumentRequest = {
                "documento": about,
                "sub": described,
                "criterios": overrides(project, sub),
                **shared,
                "tipos": {alias: stages[job].data["returns"] for alias, job in needs.items()},
            }
            issued = issued_by_job.get((sub.codigo, document.tipo), {})
            data = DocumentData(
                compose=document.compone,
                request=request,
                writers=writers,
                issued=issued,
                history=_histories(register, issued, earlier, about["codigo"]),
            )
            templates = tuple(TEMPLATES / name for name in (*document.folders, "comun", "estilos"))
            spec = Spec(f"{_RUNNER}:run", sub.codigo, fingerprints.of(code, templates), data, needs, files)
            yield f"doc_{document.tipo}/{sub.codigo}/{document.sigla}.zip", spec
