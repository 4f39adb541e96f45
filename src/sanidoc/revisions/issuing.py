"""An issue: build, advance what changed, stamp it, freeze it, and publish the result."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from sanidoc import __version__
from sanidoc.build.building import Builder
from sanidoc.build.dispatch import dispatch_papers, package, package_name
from sanidoc.build.fingerprints import Fingerprints
from sanidoc.build.plan import Prepared, chosen_codes
from sanidoc.build.planning import Draft, draft_plan
from sanidoc.build.report import Report
from sanidoc.build.workspace import EXPORT
from sanidoc.core.errors import InputError, Place, Problem, refusal
from sanidoc.core.files import checksum, readable_json
from sanidoc.core.spanish import suggestion
from sanidoc.reading import limits
from sanidoc.reading.project_code import WHOLE_PROJECT
from sanidoc.register.letters import is_final, rank
from sanidoc.register.records import DocumentEntry, Issue, IssuedDocument
from sanidoc.register.register import Register, commit_issue, writing
from sanidoc.register.store import FORMAT, freeze
from sanidoc.render.control import Revision, Stamp
from sanidoc.revisions.advancing import advance, objections
from sanidoc.revisions.stamping import stamped_files

FIT = "APTO PARA CONSTRUCCIÓN"
NOT_FIT = "Emitido para revisión: no construir con este documento"


@dataclass(frozen=True)
class Request:
    reason: str
    final: bool
    day: date
    due: date
    recipient: str | None


@dataclass(frozen=True)
class Issued:
    """`revisions` gives the new revision of each document that advanced; with none, nothing was issued."""

    report: Report
    revisions: dict[str, str]
    number: int | None = None
    package: Path | None = None


def issue(builder: Builder, request: Request) -> Issued:
    draft = draft_plan(builder.folder, Fingerprints())
    register = draft.register
    scope = chosen_codes(draft.overview, builder.only)
    _check_request(request, register)
    with builder.built() as (prepared, report):
        assert report is not None  # only extra Snakemake arguments stop short of the dossier
        if prepared.inputs != draft.seen:
            raise refusal("Los datos cambiaron durante la emisión.", "Repita la orden.")
        earlier = _earlier_revisions(draft, report, partial=bool(scope))
        revisions = advance(register, report.documents, earlier, request.final)
        if not revisions:
            return Issued(report, {})
        _refuse_unfit(register, report, revisions)
        record = _issue_record(draft, request, report, revisions, earlier, partial=bool(scope))
        _record(builder, prepared, draft, record)
    number = len(register.issues) + 1
    with builder.built() as (prepared, published):
        assert published is not None
        return Issued(
            published,
            revisions,
            number,
            prepared.workspace.published / package_name(draft.project.proyecto.codigo, number),
        )


def _check_request(request: Request, register: Register) -> None:
    if not request.reason:
        raise refusal("Falta el motivo de la emisión.", "Indíquelo con -m.")
    if request.due < request.day:
        raise refusal("El plazo de respuesta es anterior a la emisión.", "Revise --due.")
    if register.issues and request.day.isoformat() < register.issues[-1]["fecha"]:
        raise refusal(
            f"La última emisión es del {register.issues[-1]['fecha']}, posterior a esta.", "Revise --date."
        )


def _earlier_revisions(draft: Draft, report: Report, partial: bool) -> dict[str, list[Revision]]:
    """A misspelt code here would restart a document at A, so it is refused."""
    known = [*(entry["codigo"] for entry in report.documents), *draft.register.latest]
    for row in draft.project.revisiones_previas:
        hint = suggestion(row.documento, known)
        if row.documento not in known and (
            not partial or row.documento.casefold() in map(str.casefold, known)
        ):
            raise refusal(f"No existe el documento «{row.documento}».", hint, row.place("documento"))
    return draft.project.earlier_revisions()


def _refuse_unfit(register: Register, report: Report, revisions: Mapping[str, str]) -> None:
    building = {
        entry["subproyecto"] for entry in report.documents if is_final(revisions.get(entry["codigo"]))
    }
    documents = [entry for entry in report.documents if entry["subproyecto"] in building]
    findings = [found for found in report.findings if {found["subproyecto"], WHOLE_PROJECT} & building]
    if reasons := list(objections(register, documents, findings)):
        raise InputError(
            Problem(Place(), f"No se puede emitir para construcción. {reason}") for reason in reasons
        )


def _issue_record(
    draft: Draft,
    request: Request,
    report: Report,
    revisions: Mapping[str, str],
    earlier: Mapping[str, list[Revision]],
    partial: bool,
) -> Issue:
    """Its checksums are blank until its files are frozen."""
    project = draft.project
    covered: dict[str, list[str]] = {sub["codigo"]: [] for sub in report.subprojects}
    for entry in report.documents:
        covered[entry["subproyecto"]].append(entry["codigo"])
    return {
        "formato": FORMAT,
        "numero": len(draft.register.issues) + 1,
        "revision": max(revisions.values(), key=rank),
        "fecha": request.day.isoformat(),
        "plazo": request.due.isoformat(),
        "motivo": request.reason,
        "proyecto": project.proyecto.codigo,
        "remitente": project.proyecto.consultor,
        "destinatario": request.recipient or project.proyecto.mandante,
        "firmas": draft.shared["oficina"]["firmas"],
        "sanidoc": __version__,
        "parcial": partial,
        "subproyectos": covered,
        "documentos": [
            _issued_document(
                entry, revisions[code], [] if code in draft.register.latest else earlier.get(code, [])
            )
            for entry in report.documents
            if (code := entry["codigo"]) in revisions
        ],
        "zip": "",
        "envio": {},
        "entradas": {},
        "resultados": {},
        "modelo": "",
        "sello": "",
    }


def _issued_document(entry: DocumentEntry, revision: str, earlier: list[Revision]) -> IssuedDocument:
    return IssuedDocument(
        codigo=entry["codigo"],
        codigo_mandante=entry["codigo_mandante"],
        subproyecto=entry["subproyecto"],
        tipo=entry["tipo"],
        titulo=entry["titulo"],
        contenido=entry["contenido"],
        revision=revision,
        previas=earlier,
        archivos={},
    )


def _record(builder: Builder, prepared: Prepared, draft: Draft, record: Issue) -> None:
    folder = builder.folder
    workspace = prepared.workspace
    issued = Register([*draft.register.issues, record], draft.register.answers, draft.register.comments)
    stamps = {
        row["codigo"]: Stamp(
            row["revision"],
            record["fecha"],
            FIT if is_final(row["revision"]) else NOT_FIT,
            issued.history(row["codigo"]),
        )
        for row in record["documentos"]
    }
    in_scope = [name for name, spec in draft.documents.items() if spec.subproject in record["subproyectos"]]
    written = stamped_files(workspace, in_scope, stamps, builder.cores)
    for row in record["documentos"]:
        row["archivos"] = {name: checksum(data) for name, data in written[row["codigo"]].items()}
    papers = dispatch_papers(draft, issued, folder.read_known)
    inputs = {name: folder.read(name, limit=limits.ATTACHMENT_BYTES) for name in draft.input_files}
    if {name: checksum(data) for name, data in inputs.items()} != draft.input_files:
        raise refusal("Los datos cambiaron durante la emisión.", "Repita la orden.")
    results = {
        f"{spec.subproject}/calculo/{Path(name).name}": workspace.output(name)
        for name, spec in draft.stages.items()
        if spec.subproject in record["subproyectos"] and spec.data["stage"] != EXPORT
    }
    files = {name: data for own in written.values() for name, data in own.items()}
    record["zip"] = checksum(package(files | papers))
    with writing(folder, draft.register):
        for name, data in files.items():
            freeze(folder, name, data)
        record["envio"] = {name: freeze(folder, name, data) for name, data in papers.items()}
        record["entradas"] = {name: freeze(folder, name, data) for name, data in inputs.items()}
        record["resultados"] = {
            name: freeze(folder, name, path.read_bytes()) for name, path in results.items()
        }
        record["modelo"] = freeze(folder, "modelo.json", readable_json(draft.model()))
        commit_issue(folder, draft.register, record)
