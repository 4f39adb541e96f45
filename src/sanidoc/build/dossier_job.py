"""The last job: gathers every result and document, lists them, and publishes them."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any

from sanidoc.build import bundle
from sanidoc.build.dispatch import dispatched
from sanidoc.build.job import Job
from sanidoc.build.publishing import MANIFEST, Source, last_manifest, publish, source
from sanidoc.build.summary import summarise
from sanidoc.build.unused import unused_inputs, usage
from sanidoc.build.workspace import EXPORT
from sanidoc.calculation.results import Results
from sanidoc.core.files import checksum, json_bytes, read_json
from sanidoc.reading.folder import Folder
from sanidoc.register.register import Register, read_register
from sanidoc.register.store import thaw
from sanidoc.register.tracking import ANSWERS, answer_to, replies, standing
from sanidoc.render.index import index_page

Row = dict[str, Any]


def run(job: Job) -> bytes:
    overview, only, issued_in = (job.spec.data[key] for key in ("overview", "only", "issued_in"))
    project = Folder(Path(issued_in)) if issued_in else None
    register = read_register(project) if project else Register([], [], [])
    files, documents, results = _gather(job, project)
    sent = [dispatched(project, issue) for issue in register.issues if project]
    files |= {name: file for papers in sent for name, file in papers.items()}
    chosen = [sub for sub in overview["subproyectos"] if not only or sub["codigo"] in only]
    summaries, used = [], {}
    for sub in chosen:
        own = Results({name: read_json(path) for name, path in results.get(sub["codigo"], {}).items()})
        summaries.append(summarise(sub, own))
        used[sub["codigo"]] = usage(own)

    # A partial build leaves the other subprojects as they were published.
    previous = last_manifest(job.workspace.published)
    others = {entry["codigo"] for entry in previous["subproyectos"] if only and entry["codigo"] not in only}
    kept = {name: sha256 for name, sha256 in previous["sha256"].items() if name.split("/")[0] in others}
    position = {sub["codigo"]: index for index, sub in enumerate(overview["subproyectos"])}

    def merged(own: list[Row], group: str, key: str) -> list[Row]:
        rows = own + [entry for entry in previous[group] if entry[key] in others]
        return sorted(rows, key=lambda entry: position.get(entry[key], -1))

    manifest = {
        "formato": 1,
        "proyecto": overview["proyecto"],
        "documentos": merged(documents, "documentos", "subproyecto"),
        "subproyectos": merged(summaries, "subproyectos", "codigo"),
    }
    files["index.html"] = source(
        index_page(manifest, [*files, *kept], _control(register, manifest["documentos"], sent))
    )
    manifest["sha256"] = dict(sorted((kept | _checksums(files)).items()))
    files[MANIFEST] = source(json_bytes(manifest, indent=1))
    saved = publish(
        job.workspace, files, {name: sha for name, sha in previous["sha256"].items() if name not in kept}
    )
    built = {
        "subproyectos": summaries,
        "avisos": [*overview["avisos"], *unused_inputs(overview, used)],
        "documentos": documents,
        "respaldos": saved,
    }
    return json_bytes(built | {"sha256": _checksums(files)})


def _checksums(files: Mapping[str, Source]) -> dict[str, str]:
    return {name: sha256 for name, (sha256, _) in files.items()}


def _control(register: Register, documents: list[Row], sent: list[dict[str, Source]]) -> Row:
    def history(code: str) -> list[Row]:
        answers = ((row, answer_to(register, code, row["revision"])) for row in register.history(code))
        return [row | {"respuesta": answer and ANSWERS[answer["resultado"]]} for row, answer in answers]

    return {
        "emisiones": [
            issue | {"papeles": list(papers)} for issue, papers in zip(register.issues, sent, strict=True)
        ],
        "estados": {
            row["codigo"]: row | {"historial": history(row["codigo"])}
            for row in standing(register, documents)
        },
        "comentarios": replies(register),
    }


def _gather(job: Job, project: Folder | None) -> tuple[dict[str, Source], list[Row], dict[str, Row]]:
    """The files to publish, the manifest's documents, and where each subproject's results are."""
    files: dict[str, Source] = {}
    documents: list[Row] = []
    results: dict[str, Row] = {}
    for name in job.spec.needs:
        path, planned = job.workspace.output(name), PurePosixPath(name)
        if planned.suffix == ".zip":
            about = bundle.about(path)
            documents += about["documentos"]
            files |= {
                file: (sha, partial(bundle.member, path, file)) for file, sha in about["sha256"].items()
            }
            files |= {
                file: (sha, partial(thaw, project, file, sha))
                for file, sha in about["frozen"].items()
                if project
            }
        elif planned.parts[0] == EXPORT:
            texts = read_json(path).get("archivos", {})
            files |= {f"{planned.parent.name}/{file}": source(text.encode()) for file, text in texts.items()}
        else:
            sha256 = checksum(path.read_bytes())
            files[f"{planned.parent.name}/calculo/{planned.name}"] = sha256, path.read_bytes
            results.setdefault(planned.parent.name, {})[planned.stem] = path
    return files, documents, results
