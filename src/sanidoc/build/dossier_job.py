"""The last job: gathers every result and document, lists them, and publishes them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path, PurePosixPath

from sanidoc.build import bundle
from sanidoc.build.dispatch import dispatched
from sanidoc.build.index import index_page
from sanidoc.build.job import Job, parse_result
from sanidoc.build.publishing import MANIFEST, Publishable, last_manifest, publish, source
from sanidoc.build.records import Built, DossierData, Manifest, PublishedDocument
from sanidoc.build.summary import summarise, unused_inputs, usage
from sanidoc.build.workspace import EXPORT
from sanidoc.calculation.results import Results
from sanidoc.core.files import checksum, json_bytes, read_json
from sanidoc.reading.folder import Folder
from sanidoc.register.register import Register, read_register
from sanidoc.register.store import thaw


@dataclass
class _Gathered:
    files: dict[str, Publishable] = field(default_factory=dict)
    documents: list[PublishedDocument] = field(default_factory=list)
    results: dict[str, dict[str, Path]] = field(default_factory=dict)  # by subproject and name


def run(job: Job[DossierData]) -> bytes:
    overview = job.spec.data["overview"]
    only = job.spec.data["only"]
    issued_in = job.spec.data["issued_in"]
    project = Folder(Path(issued_in)) if issued_in else None
    register = read_register(project) if project else Register([], [], [])
    gathered = _gather(job, project)
    sent = [dispatched(project, issue) for issue in register.issues if project]
    files = gathered.files | {name: file for papers in sent for name, file in papers.items()}
    summaries = []
    used = {}
    for sub in overview["subproyectos"]:
        if not only or sub["codigo"] in only:
            paths = gathered.results.get(sub["codigo"], {})
            own = Results({name: parse_result(path.read_bytes()) for name, path in paths.items()})
            summaries.append(summarise(sub, own))
            used[sub["codigo"]] = usage(own)

    # A partial build leaves the other subprojects as they were published.
    previous = last_manifest(job.workspace.published)
    others = {entry["codigo"] for entry in previous["subproyectos"] if only and entry["codigo"] not in only}
    kept = {name: sha256 for name, sha256 in previous["sha256"].items() if name.split("/")[0] in others}
    documents = gathered.documents + [old for old in previous["documentos"] if old["subproyecto"] in others]
    subprojects = summaries + [old for old in previous["subproyectos"] if old["codigo"] in others]
    position = {sub["codigo"]: index for index, sub in enumerate(overview["subproyectos"])}
    manifest = Manifest(
        formato=1,
        proyecto=overview["proyecto"],
        documentos=sorted(documents, key=lambda document: position.get(document["subproyecto"], -1)),
        subproyectos=sorted(subprojects, key=lambda summary: position.get(summary["codigo"], -1)),
        sha256={},  # known once the index is written
    )
    files["index.html"] = source(index_page(manifest, [*files, *kept], register, sent))
    manifest["sha256"] = dict(sorted((kept | _checksums(files)).items()))
    files[MANIFEST] = source(json_bytes(manifest, indent=1))
    replaced = {name: sha256 for name, sha256 in previous["sha256"].items() if name not in kept}
    saved = publish(job.workspace, files, replaced)
    built = Built(
        subproyectos=summaries,
        avisos=[*overview["avisos"], *unused_inputs(overview, used)],
        documentos=gathered.documents,
        respaldos=saved,
        sha256=_checksums(files),
    )
    return json_bytes(built)


def _checksums(files: Mapping[str, Publishable]) -> dict[str, str]:
    return {name: file.sha256 for name, file in files.items()}


def _gather(job: Job[DossierData], project: Folder | None) -> _Gathered:
    found = _Gathered()
    for name in job.spec.needs:
        path = job.workspace.output(name)
        planned = PurePosixPath(name)
        subproject = planned.parent.name
        if planned.suffix == ".zip":
            about = bundle.about(path)
            found.documents += about["documentos"]
            for file, sha256 in about["sha256"].items():
                found.files[file] = Publishable(sha256, partial(bundle.member, path, file))
            if project:
                for file, sha256 in about["frozen"].items():
                    found.files[file] = Publishable(sha256, partial(thaw, project, file, sha256))
        elif planned.parts[0] == EXPORT:
            for file, text in read_json(path).get("archivos", {}).items():
                found.files[f"{subproject}/{file}"] = source(text.encode())
        else:
            result = Publishable(checksum(path.read_bytes()), path.read_bytes)
            found.files[f"{subproject}/calculo/{planned.name}"] = result
            found.results.setdefault(subproject, {})[planned.stem] = path
    return found
