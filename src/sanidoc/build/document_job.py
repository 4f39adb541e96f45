"""The job that composes a document, or a set of drawings, and writes what is not as it was last time."""

from typing import Any

from sanidoc.build import bundle
from sanidoc.build.job import Job, Spec
from sanidoc.core.files import checksum, json_bytes
from sanidoc.core.system import resolve
from sanidoc.render.control import DRAFT, Composed, Stamp


def composed(job: Job) -> list[Composed]:
    documents: list[Composed] = resolve(job.spec.data["compose"])(
        job.spec.data["request"], job.shared_results(), job.attachment
    )
    return documents


def written(job: Job, document: Composed, stamp: Stamp) -> dict[str, bytes]:
    """By path from the top of the dossier."""
    files = {document.about["codigo"] + ending: data for ending, data in document.files(stamp).items()}
    files |= {name: job.attachment(sha256) for name, sha256 in document.about["entrega"].items()}
    return {f"{job.spec.subproject}/{name}": data for name, data in files.items()}


def manifest_entry(spec: Spec, document: Composed) -> dict[str, Any]:
    """A document whose content is that of its last issue carries that issue's revision."""
    about, content = document.about, document.content()
    last = spec.data["issued"].get(about["codigo"])
    return {
        "codigo": about["codigo"],
        "subproyecto": spec.subproject,
        **{key: about[key] for key in ("tipo", "titulo", "codigo_mandante")},
        "revision": last["revision"] if last and last["contenido"] == content else DRAFT,
        "contenido": content,
    }


def run(job: Job) -> bytes:
    data = job.spec.data
    before = bundle.about(job.previous) if job.previous else {"documentos": [], "keys": {}}
    entries, keys = [], {}
    frozen: dict[str, str] = {}
    files: dict[str, bytes] = {}
    for document in composed(job):
        entry = manifest_entry(job.spec, document)
        code = entry["codigo"]
        if entry["revision"] != DRAFT:  # the issued bytes are published, and nothing is written
            frozen |= data["issued"][code]["archivos"]
            entries.append(entry | {"archivos": list(data["issued"][code]["archivos"])})
            continue
        stamp = Stamp(historial=data["history"].get(code, []))
        unlisted = [data["request"]["oficina"], data["request"]["proyecto"], document.about, data["writers"]]
        keys[code] = checksum(json_bytes([entry["contenido"], stamp, unlisted]))
        if job.previous and before["keys"].get(code) == keys[code]:
            names = next(row["archivos"] for row in before["documentos"] if row["codigo"] == code)
            own = {name: bundle.member(job.previous, name) for name in names}
        else:
            own = written(job, document, stamp)
        entries.append(entry | {"archivos": list(own)})
        files |= own
    return bundle.pack(entries, files, keys, frozen)
