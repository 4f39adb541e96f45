"""A project's documents as jobs. A kind of document is a folder of templates with a `documento.yaml`."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import PurePosixPath
from typing import Any

from sanidoc.build.fingerprints import Fingerprints, modules_under
from sanidoc.build.job import Spec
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
from sanidoc.register.register import Register, Row

_RUNNER = "sanidoc.build.document_job"


@dataclass(frozen=True)
class DocumentKind:
    tipo: str
    sigla: str
    titulo: str
    orden: int
    omite: list[str] = field(default_factory=list)  # stages whose results it does not read
    requiere: list[str] = field(default_factory=list)  # results without which there is no such document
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


def _file(folder: Folder, name: str | None) -> dict[str, Any] | None:
    return asdict(inspect_attachment(folder, name)) if name else None


def shared_request(project: Project, folder: Folder) -> dict[str, Any]:
    """What every document of the project is given. Attached files are named by their checksum."""
    office = project.oficina
    styles = word_styles(folder, office.estilos_word) if office.estilos_word else None
    return {
        "proyecto": project.proyecto.model_dump(mode="json"),
        "oficina": office.model_dump(mode="json")
        | {"logo": _file(folder, office.logo), "estilos_word": styles},
        "plantillas": {
            name: decode(folder.read(f"{OWN_TEMPLATES}/{name}"), f"{OWN_TEMPLATES}/{name}")
            for name in folder.names_under(OWN_TEMPLATES)
            if name.endswith(".j2")
        },
    }


def _described(folder: Folder, sub: Subproject) -> dict[str, Any]:
    described = sub.model_dump(mode="json")
    for entry in (*described["imagenes"], *described["anexos"]):
        entry["archivo"] = _file(folder, entry["archivo"])
    for index, annex in enumerate(described["anexos"], 1):
        if "anexos" not in (kind(sub.tipo).documents or ("anexos",)):
            annex["documento"] = "memoria"
        if annex["archivo"] and annex["archivo"]["formato"] == "otro":
            path = PurePosixPath(annex["archivo"]["nombre"])
            annex["entrega"] = f"anexos/{index:02}-{fold(path.stem)[:60]}.{fold(path.suffix)}".rstrip(".")
    return described


def _about(project: Project, sub: Subproject, document: DocumentKind) -> dict[str, Any]:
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
    }


def _control(register: Register, issued: list[Row], earlier: Mapping[str, list[Row]], code: str) -> Row:
    """The last issue and the revision table of each document of one job; a set of drawings numbers its code."""
    return {
        "issued": {
            row["codigo"]: {key: row[key] for key in ("revision", "contenido", "archivos")} for row in issued
        },
        "history": {name: rows for name, rows in earlier.items() if name.startswith(code)}
        | {row["codigo"]: register.history(row["codigo"]) for row in issued},
    }


def document_specs(
    project: Project,
    folder: Folder,
    stages: Mapping[str, Spec],
    fingerprints: Fingerprints,
    shared: Mapping[str, Any],
    register: Register,
) -> Iterator[tuple[str, Spec]]:
    kinds, earlier = document_kinds(), project.earlier_revisions()
    issued: dict[tuple[str, str], list[Row]] = {}
    for *_, last in register.revisions.values():
        issued.setdefault((last["subproyecto"], last["tipo"]), []).append(last)
    exports = sorted({name.partition(":")[0] for document in kinds for name in document.exporta.values()})
    code = (_RUNNER, *modules_under("sanidoc.render"), *picture_modules(), *exports)
    writers = fingerprints.of(code, (TEMPLATES / "estilos",))
    results: dict[str, dict[str, str]] = {}
    for job, spec in stages.items():
        borrowed = {
            alias: need
            for alias, need in spec.needs.items()
            if "/" in alias and spec.data["stage"] != "totales"
        }
        results.setdefault(spec.subproject, {}).update({PurePosixPath(job).stem: job} | borrowed)
    for sub in parts(project):
        described, available = _described(folder, sub), results.get(sub.codigo, {})
        attached = [
            shared["oficina"]["logo"],
            *(entry["archivo"] for entry in (*described["imagenes"], *described["anexos"])),
        ]
        files = sorted({file["sha256"] for file in attached if file})
        for document in kinds:
            if not document.applies_to(sub) or not set(document.requiere) <= available.keys():
                continue
            annexes = [annex for annex in described["anexos"] if annex["documento"] == document.tipo]
            delivered = {
                annex["entrega"]: annex["archivo"]["sha256"] for annex in annexes if "entrega" in annex
            }
            about: Row = _about(project, sub, document) | {"entrega": delivered}
            request: Row = {
                "documento": about,
                "sub": described,
                "criterios": overrides(project, sub),
                **shared,
            }
            needs = {
                alias: job
                for alias, job in available.items()
                if job.split("/")[0] not in (EXPORT, *document.omite)
            }
            request["tipos"] = {alias: stages[job].data["returns"] for alias, job in needs.items()}
            fingerprint = fingerprints.of(
                code, tuple(TEMPLATES / name for name in (*document.folders, "comun", "estilos"))
            )
            data: Row = {"compose": document.compone, "request": request, "writers": writers}
            data |= _control(register, issued.get((sub.codigo, document.tipo), []), earlier, about["codigo"])
            yield (
                f"doc_{document.tipo}/{sub.codigo}/{document.sigla}.zip",
                Spec(f"{_RUNNER}:run", sub.codigo, fingerprint, data, needs, files),
            )
