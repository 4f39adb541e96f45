"""Writes the documents of an issue with their new revision, from the results that the build left."""

from collections.abc import Mapping, Sequence
from functools import partial

from sanidoc.build import bundle
from sanidoc.build.document_job import DocumentData, composed, written
from sanidoc.build.job import Job, Spec
from sanidoc.build.workers import Workers
from sanidoc.build.workspace import Workspace
from sanidoc.core.files import read_json
from sanidoc.render.control import Stamp

_WORTH_A_POOL = 12  # jobs; starting the workers costs about as much as writing this many documents

FilesByDocument = dict[str, dict[str, bytes]]  # by document code and path


def _stamp_job(workspace: Workspace, task: tuple[str, Mapping[str, Stamp]]) -> FilesByDocument:
    name, stamps = task
    job: Job[DocumentData] = Job(Spec(**read_json(workspace.spec(name))), workspace, None)
    return {
        code: written(job, document, stamps[code])
        for document in composed(job)
        if (code := document.about["codigo"]) in stamps
    }


def stamped_files(
    workspace: Workspace, jobs: Sequence[str], stamps: Mapping[str, Stamp], cores: int
) -> FilesByDocument:
    codes = {
        name: [entry["codigo"] for entry in bundle.about(workspace.output(name))["documentos"]]
        for name in jobs
    }
    tasks = [
        (name, own)
        for name in jobs
        if (own := {code: stamps[code] for code in codes[name] if code in stamps})
    ]
    work = partial(_stamp_job, workspace)
    done = (
        Workers(cores).run_all(work, tasks) if cores > 1 and len(tasks) > _WORTH_A_POOL else map(work, tasks)
    )
    return {code: files for part in done for code, files in part.items()}
