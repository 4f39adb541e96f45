"""The last job: gathers every result and document, lists them, and publishes them."""

import json
from functools import partial
from pathlib import PurePosixPath
from typing import Any

from sanidoc.documents.index import index_page
from sanidoc.files import json_bytes, read_cached_json, read_json
from sanidoc.workflow import bundle
from sanidoc.workflow.job import Job
from sanidoc.workflow.publishing import MANIFEST, Source, publish, source
from sanidoc.workflow.summary import summarise
from sanidoc.workflow.workspace import EXPORT


def run(job: Job) -> bytes:
    overview, only = job.spec.data["overview"], job.spec.data["only"]
    files, documents, results = _gather(job)
    previous = read_cached_json(job.workspace.published / MANIFEST)
    codes = [sub["codigo"] for sub in overview["subproyectos"]]
    summaries = [
        summarise(sub, results[sub["codigo"]]) for sub in overview["subproyectos"] if sub["codigo"] in results
    ]

    def untouched(code: str) -> bool:
        """Whether a partial build leaves this subproject as it was published."""
        return bool(only) and code not in only

    kept = {
        name: sha256
        for name, sha256 in previous.get("sha256", {}).items()
        if "/" in name and untouched(name.split("/")[0])
    }
    documents += [entry for entry in previous.get("documentos", []) if untouched(entry["subproyecto"])]
    listed = summaries + [entry for entry in previous.get("subproyectos", []) if untouched(entry["codigo"])]
    position = {code: index for index, code in enumerate(codes)}
    manifest: dict[str, Any] = {
        "formato": 1,
        "proyecto": overview["proyecto"],
        "documentos": sorted(documents, key=lambda entry: position.get(entry["subproyecto"], -1)),
        "subproyectos": sorted(listed, key=lambda entry: position.get(entry["codigo"], -1)),
    }
    files["index.html"] = source(index_page(manifest, [*files, *kept]))
    manifest["sha256"] = dict(sorted((kept | {name: sha256 for name, (sha256, _) in files.items()}).items()))
    files[MANIFEST] = source(json_bytes(manifest, indent=1))
    before = {name: sha256 for name, sha256 in previous.get("sha256", {}).items() if name not in kept}
    saved = publish(job.workspace, files, before)
    published = {name: sha256 for name, (sha256, _) in files.items()}
    built = [entry for entry in manifest["documentos"] if not untouched(entry["subproyecto"])]
    return json_bytes(
        {
            "subproyectos": summaries,
            "avisos": overview["avisos"],
            "documentos": built,
            "respaldos": saved,
            "sha256": published,
        }
    )


def _gather(job: Job) -> tuple[dict[str, Source], list[dict[str, Any]], dict[str, dict[str, Any]]]:
    """The files to publish, the manifest's documents, and each subproject's results."""
    files: dict[str, Source] = {}
    documents: list[dict[str, Any]] = []
    results: dict[str, dict[str, Any]] = {}
    for name in job.spec.needs:
        path, planned = job.workspace.output(name), PurePosixPath(name)
        if planned.suffix == ".zip":
            about = bundle.about(path)
            documents += about["documentos"]
            files |= {
                member: (sha256, partial(bundle.member, path, member))
                for member, sha256 in about["sha256"].items()
            }
        elif planned.parts[0] == EXPORT:
            texts = read_json(path).get("archivos", {})
            files |= {f"{planned.parent.name}/{file}": source(text.encode()) for file, text in texts.items()}
        else:
            data = path.read_bytes()
            files[f"{planned.parent.name}/calculo/{planned.name}"] = source(data)
            results.setdefault(planned.parent.name, {})[planned.stem] = json.loads(data)
    return files, documents, results
