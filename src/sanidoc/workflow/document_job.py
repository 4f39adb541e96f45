"""The job that composes one document, and writes it unless the tree is the one written last time."""

from sanidoc.documents.compose import Composer, Stamp
from sanidoc.documents.writing import write
from sanidoc.files import checksum, json_bytes
from sanidoc.workflow import bundle
from sanidoc.workflow.job import Job


def run(job: Job) -> bytes:
    request = job.spec.data["request"]
    composer = Composer(request, job.results(), job.attachment)
    stamp, content, about = Stamp(), composer.content(), request["documento"]
    key = checksum(json_bytes([content, stamp, composer.style, about, job.spec.data["writers"]]))
    if job.previous and bundle.about(job.previous)["key"] == key:
        return job.previous.read_bytes()
    stem = f"{job.spec.subproject}/{about['codigo']}"
    files = {
        f"{stem}.{suffix}": data for suffix, data in write(composer.document(stamp), job.attachment).items()
    }
    files |= {
        f"{job.spec.subproject}/{name}": job.attachment(sha256) for name, sha256 in about["entrega"].items()
    }
    entry = {
        "codigo": about["codigo"],
        "subproyecto": job.spec.subproject,
        "tipo": about["tipo"],
        "titulo": about["titulo"],
        "revision": stamp.revision,
        "archivos": list(files),
        "contenido": content,
    }
    return bundle.pack([entry], files, key)
