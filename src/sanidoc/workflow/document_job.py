"""The job that composes a document, or a set of drawings, and writes what is not as it was last time."""

from typing import Any

from sanidoc.documents.control import Composed, Stamp
from sanidoc.files import checksum, json_bytes
from sanidoc.workflow import bundle
from sanidoc.workflow.job import Job, resolve


def composed(job: Job) -> list[Composed]:
    documents: list[Composed] = resolve(job.spec.data["compose"])(
        job.spec.data["request"], job.results(), job.attachment
    )
    return documents


def written(job: Job, document: Composed, stamp: Stamp) -> dict[str, bytes]:
    """By path from the top of the dossier."""
    files = {document.about["codigo"] + ending: data for ending, data in document.files(stamp).items()}
    files |= {name: job.attachment(sha256) for name, sha256 in document.about["entrega"].items()}
    return {f"{job.spec.subproject}/{name}": data for name, data in files.items()}


def run(job: Job) -> bytes:
    before = bundle.about(job.previous) if job.previous else {"documentos": [], "keys": {}}
    entries, keys = [], {}
    files: dict[str, bytes] = {}
    for document in composed(job):
        code, content, stamp = document.about["codigo"], document.content(), Stamp()
        office = job.spec.data["request"]["oficina"]
        keys[code] = checksum(json_bytes([content, stamp, office, document.about, job.spec.data["writers"]]))
        if job.previous and before["keys"].get(code) == keys[code]:
            names = next(entry["archivos"] for entry in before["documentos"] if entry["codigo"] == code)
            own = {name: bundle.member(job.previous, name) for name in names}
        else:
            own = written(job, document, stamp)
        entry: dict[str, Any] = {"codigo": code, "subproyecto": job.spec.subproject}
        entry |= {key: document.about[key] for key in ("tipo", "titulo", "codigo_mandante")}
        entries.append(entry | {"revision": stamp.revision, "archivos": list(own), "contenido": content})
        files |= own
    return bundle.pack(entries, files, keys)
