"""The job that composes a document, or a set of drawings, and writes what is not as it was last time."""

from pathlib import Path
from typing import TypedDict

from sanidoc.build import bundle
from sanidoc.build.job import Job, Spec
from sanidoc.build.records import PublishedDocument
from sanidoc.core.files import checksum, json_bytes
from sanidoc.core.system import resolve
from sanidoc.register.records import DocumentEntry, IssuedDocument
from sanidoc.render.control import DRAFT, Composed, Revision, Stamp
from sanidoc.render.request import DocumentRequest


class DocumentData(TypedDict):
    compose: str  # `module:function`, from a request and results to its documents
    request: DocumentRequest
    writers: str  # a fingerprint of the code that writes the files
    issued: dict[str, IssuedDocument]  # by code, as last issued
    history: dict[str, list[Revision]]  # by code


def composed(job: Job[DocumentData]) -> list[Composed]:
    documents: list[Composed] = resolve(job.spec.data["compose"])(
        job.spec.data["request"], job.shared_results(), job.attachment
    )
    return documents


def written(job: Job[DocumentData], document: Composed, stamp: Stamp) -> dict[str, bytes]:
    """By path from the top of the dossier."""
    files = {document.about["codigo"] + ending: data for ending, data in document.files(stamp).items()}
    files |= {name: job.attachment(sha256) for name, sha256 in document.about["entrega"].items()}
    return {f"{job.spec.subproject}/{name}": data for name, data in files.items()}


def manifest_entry(spec: Spec[DocumentData], document: Composed) -> DocumentEntry:
    """A document whose content is that of its last issue carries that issue's revision."""
    about = document.about
    content = document.content()
    last = spec.data["issued"].get(about["codigo"])
    return DocumentEntry(
        codigo=about["codigo"],
        subproyecto=spec.subproject,
        tipo=about["tipo"],
        titulo=about["titulo"],
        codigo_mandante=about["codigo_mandante"],
        revision=last["revision"] if last and last["contenido"] == content else DRAFT,
        contenido=content,
    )


def _as_last_time(previous: Path | None, code: str, key: str) -> dict[str, bytes] | None:
    """A document's files in the job's last output, if the same key decided them."""
    if previous is None:
        return None
    before = bundle.about(previous)
    if before["keys"].get(code) != key:
        return None
    names = next(entry["archivos"] for entry in before["documentos"] if entry["codigo"] == code)
    return {name: bundle.member(previous, name) for name in names}


def run(job: Job[DocumentData]) -> bytes:
    data = job.spec.data
    entries: list[PublishedDocument] = []
    keys: dict[str, str] = {}
    frozen: dict[str, str] = {}
    files: dict[str, bytes] = {}
    for document in composed(job):
        entry = manifest_entry(job.spec, document)
        code = entry["codigo"]
        if entry["revision"] != DRAFT:  # the issued bytes are published, and nothing is written
            issued = data["issued"][code]["archivos"]
            frozen |= issued
            entries.append({**entry, "archivos": list(issued)})
            continue
        stamp = Stamp(historial=data["history"].get(code, []))
        # What shapes the files and is no part of their content. Templates decide the layout and a draft's cover.
        request = data["request"]
        templates = [job.spec.fingerprint, request["plantillas"]]
        unlisted = [request["oficina"], request["proyecto"], document.about, data["writers"], templates]
        keys[code] = checksum(json_bytes([entry["contenido"], stamp, unlisted]))
        own = _as_last_time(job.previous, code, keys[code]) or written(job, document, stamp)
        entries.append({**entry, "archivos": list(own)})
        files |= own
    return bundle.pack(entries, files, keys, frozen)
