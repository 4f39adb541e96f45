"""A project's documents as jobs. A kind of document is a folder of templates with a `documento.yaml`."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import PurePosixPath
from typing import Any

from sanidoc.files import TEMPLATES
from sanidoc.inputs.attachments import inspect_attachment
from sanidoc.inputs.folder import Folder
from sanidoc.inputs.models.project import Project, Subproject
from sanidoc.inputs.text import decode
from sanidoc.kinds import kind
from sanidoc.norms import read_data
from sanidoc.spanish import fold
from sanidoc.workflow.fingerprints import Fingerprints, modules_under
from sanidoc.workflow.job import Spec
from sanidoc.workflow.stage_specs import overrides
from sanidoc.workflow.workspace import EXPORT

_RUNNER = "sanidoc.workflow.document_job"
_OWN_TEMPLATES = "plantillas"


@dataclass(frozen=True)
class DocumentKind:
    tipo: str
    sigla: str
    titulo: str
    orden: int
    omite: list[str] = field(default_factory=list)  # stages whose results it does not read


def document_kinds() -> list[DocumentKind]:
    found = [DocumentKind(path.parent.name, **read_data(path)) for path in TEMPLATES.glob("*/documento.yaml")]
    return sorted(found, key=lambda document: document.orden)


def _template(document: DocumentKind, sub: Subproject) -> str | None:
    """The one for this kind of subproject, or else the general one; None where there is no such document."""
    allowed = kind(sub.tipo).documents
    if allowed is not None and document.tipo not in allowed:
        return None
    names = (f"{document.tipo}/{name}.md.j2" for name in (sub.tipo, "general"))
    return next((name for name in names if (TEMPLATES / name).is_file()), None)


def _attached(folder: Folder, sub: Subproject) -> dict[str, list[dict[str, Any]]]:
    """Images and annexes, each file named by its checksum."""
    return {
        group: [
            entry.model_dump(mode="json")
            | {"archivo": entry.archivo and asdict(inspect_attachment(folder, entry.archivo))}
            for entry in getattr(sub, group)
        ]
        for group in ("imagenes", "anexos")
    }


def _delivered_name(index: int, name: str) -> str:
    path = PurePosixPath(name)
    return f"anexos/{index:02}-{fold(path.stem)[:60]}.{fold(path.suffix)}".rstrip(".")


def document_specs(
    project: Project, folder: Folder, stages: Mapping[str, Spec], fingerprints: Fingerprints
) -> dict[str, Spec]:
    own = {
        name: decode(folder.read(f"{_OWN_TEMPLATES}/{name}"), f"{_OWN_TEMPLATES}/{name}")
        for name in folder.names_under(_OWN_TEMPLATES)
        if name.endswith(".j2")
    }
    code = (_RUNNER, *modules_under("sanidoc.documents"))
    writers = fingerprints.of((_RUNNER,), (TEMPLATES / "estilos",))
    kinds, specs = document_kinds(), {}
    for sub in project.subproyectos:
        attached = _attached(folder, sub)
        for index, annex in enumerate(attached["anexos"], 1):
            if annex["archivo"] and annex["archivo"]["formato"] == "otro":
                annex["entrega"] = _delivered_name(index, annex["archivo"]["nombre"])
        files = sorted(
            {entry["archivo"]["sha256"] for group in attached.values() for entry in group if entry["archivo"]}
        )
        described = sub.model_dump(mode="json") | attached
        results = {
            PurePosixPath(job).stem: job for job, spec in stages.items() if spec.subproject == sub.codigo
        }
        borrowed = {
            alias: need
            for job in results.values()
            for alias, need in stages[job].needs.items()
            if "/" in alias
        }
        for document in kinds:
            if not (template := _template(document, sub)):
                continue
            annexes = [annex for annex in attached["anexos"] if annex["documento"] == document.tipo]
            request = {
                "documento": {
                    "codigo": f"{project.proyecto.codigo}-{sub.codigo}-{document.sigla}",
                    "tipo": document.tipo,
                    "titulo": document.titulo,
                    "asunto": sub.nombre,
                    "plantilla": template,
                    "entrega": {a["entrega"]: a["archivo"]["sha256"] for a in annexes if "entrega" in a},
                },
                "proyecto": project.proyecto.model_dump(mode="json"),
                "sub": described,
                "criterios": overrides(project, sub),
                "plantillas": own,
            }
            needs = {
                alias: job
                for alias, job in (results | borrowed).items()
                if job.split("/")[0] not in (EXPORT, *document.omite)
            }
            fingerprint = fingerprints.of(
                code, tuple(TEMPLATES / name for name in (document.tipo, "comun", "estilos"))
            )
            specs[f"doc_{document.tipo}/{sub.codigo}/{document.sigla}.zip"] = Spec(
                f"{_RUNNER}:run",
                sub.codigo,
                fingerprint,
                {"request": request, "writers": writers},
                needs,
                files,
            )
    return specs
