"""The plan on disk: redone only when something that it read has changed, and audited before each build."""

import os
import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict

from filelock import BaseFileLock

from sanidoc.build.fingerprints import Fingerprints, files_under
from sanidoc.build.job import Spec
from sanidoc.build.publishing import is_published
from sanidoc.build.workspace import DOSSIER, PlannedJob, Workspace, default_out, job_key, workspace_of
from sanidoc.core.errors import InputError, refusal
from sanidoc.core.files import (
    PARTIAL_SUFFIX,
    checksum,
    file_checksum,
    json_bytes,
    read_cached_json,
    write_if_changed,
    write_whole,
)
from sanidoc.core.spanish import suggestion
from sanidoc.reading import limits
from sanidoc.reading.folder import Folder
from sanidoc.reading.project_code import project_code
from sanidoc.register.store import HEAD

if TYPE_CHECKING:
    from sanidoc.build.planning import Draft
    from sanidoc.build.records import DossierData, Overview


class Plan(TypedDict):
    fingerprint: str  # of all of sanidoc
    allow_outside: bool
    seen: dict[str, str | None]  # see `Folder.seen`
    overview: "Overview"
    jobs: dict[str, PlannedJob]  # each after those that it needs


@dataclass(frozen=True)
class Prepared:
    workspace: Workspace
    lock: BaseFileLock
    pending: int  # jobs that Snakemake will run
    inputs: dict[str, str | None]  # what the plan read: see `Folder.seen`


def prepare(
    folder: Folder,
    out: Path | None,
    only: Sequence[str] = (),
    before_reading: Callable[[], object] = lambda: None,
    scratch: Path | None = None,
) -> Prepared:
    """Leaves the workspace locked and ready for Snakemake. Bad input is refused before anything is created.

    With `scratch` the workspace is a copy in that folder, so that a dry run changes nothing of the user's.
    """
    fingerprints = Fingerprints()

    def drafted() -> "Draft":
        before_reading()
        from sanidoc.build.planning import draft_plan  # a build with nothing changed never pays for this

        folder.seen.clear()
        return draft_plan(folder, fingerprints)

    code = None if out else project_code(folder)
    draft = None if out or code else drafted()
    workspace = workspace_of(out or default_out(draft.project.proyecto.codigo if draft else str(code)))
    if not workspace.root.is_dir():
        draft = draft or drafted()
        chosen_codes(draft.overview, only)
    if scratch:
        workspace = workspace.copied_to(scratch)
    lock = workspace.lock()
    try:
        fingerprint = fingerprints.of_everything()
        plan = None if draft else _current(workspace, folder, fingerprint)
        plan = plan or _store(workspace, folder, fingerprint, draft or drafted())
        pending = _audit(workspace, _select(workspace, folder, plan, only))
        return Prepared(workspace, lock, pending, plan["seen"])
    except BaseException:
        lock.release()
        raise


def _current(workspace: Workspace, folder: Folder, fingerprint: str) -> Plan | None:
    stored = read_cached_json(workspace.plan)
    plan: Plan | None = stored.get("plan")
    if not plan or stored.get("sha256") != checksum(json_bytes(plan)):
        return None
    if plan.get("fingerprint") != fingerprint or plan["allow_outside"] != folder.allow_outside:
        return None  # another version's plan may have other keys
    try:
        same_inputs = all(folder.state(name) == state for name, state in plan["seen"].items())
    except InputError:
        return None
    files = {workspace.spec(name): job["spec"] for name, job in plan["jobs"].items()}
    files |= {
        workspace.attachment(sha256): sha256 for job in plan["jobs"].values() for sha256 in job["attachments"]
    }
    return plan if same_inputs and all(file_checksum(path) == sha for path, sha in files.items()) else None


def _write_spec(workspace: Workspace, name: str, spec: Spec[object]) -> PlannedJob:
    data = json_bytes(spec)
    write_if_changed(workspace.spec(name), data)
    needs = list(spec.needs.values())
    return PlannedJob(
        subproject=spec.subproject, spec=checksum(data), needs=needs, attachments=spec.attachments
    )


def _store(workspace: Workspace, folder: Folder, fingerprint: str, draft: "Draft") -> Plan:
    specs: dict[str, Spec[object]] = {**draft.stages, **draft.documents}
    jobs = {name: _write_spec(workspace, name, spec) for name, spec in specs.items()}
    attachments = {sha256 for job in jobs.values() for sha256 in job["attachments"]}
    for name, sha256 in list(folder.seen.items()):
        if sha256 and sha256 in attachments and file_checksum(workspace.attachment(sha256)) != sha256:
            write_whole(workspace.attachment(sha256), folder.read(name, limit=limits.ATTACHMENT_BYTES))
    kinds = (workspace.spec, workspace.output, workspace.kept, workspace.receipt, workspace.log)
    wanted = {path(name) for name in (*jobs, DOSSIER) for path in kinds}
    wanted.update(map(workspace.attachment, attachments))
    for area in ("jobs", "out", "kept", "logs", "attachments"):
        for path in set(files_under(workspace.root / area)) - wanted:
            path.unlink()
    plan = Plan(
        fingerprint=fingerprint,
        allow_outside=folder.allow_outside,
        seen=draft.seen,
        overview=draft.overview,
        jobs=jobs,
    )
    write_whole(workspace.plan, json_bytes({"sha256": checksum(json_bytes(plan)), "plan": plan}))
    return plan


def chosen_codes(overview: "Overview", only: Sequence[str]) -> list[str]:
    codes = {sub["codigo"].casefold(): sub["codigo"] for sub in overview["subproyectos"]}
    for code in only:
        if code.casefold() not in codes:
            raise refusal(f"No existe el subproyecto «{code}».", suggestion(code, codes.values()))
    return [codes[code.casefold()] for code in only]


def _select(workspace: Workspace, folder: Folder, plan: Plan, only: Sequence[str]) -> dict[str, PlannedJob]:
    """The jobs of this build, the publisher last. They are also left where the Snakefile reads them."""
    chosen = chosen_codes(plan["overview"], only)
    published = [name for name, job in plan["jobs"].items() if not chosen or job["subproject"] in chosen]
    needed = set(published)
    for name in reversed(plan["jobs"]):
        needed.update(plan["jobs"][name]["needs"] if name in needed else ())
    register = plan["seen"].get(HEAD)
    data: DossierData = {
        "overview": plan["overview"],
        "only": chosen,
        "register": register,
        "issued_in": str(folder.root) if register else None,
    }
    needs = {name: name for name in published}
    publisher = Spec("sanidoc.build.dossier_job:run", "", plan["fingerprint"], data, needs)
    jobs = {name: job for name, job in plan["jobs"].items() if name in needed}
    jobs[DOSSIER] = _write_spec(workspace, DOSSIER, publisher)
    write_if_changed(workspace.selection, json_bytes(jobs))
    return jobs


def _audit(workspace: Workspace, jobs: dict[str, PlannedJob]) -> int:
    """Deletes each output that its inputs no longer give. File times alone could miss one after a kill."""
    shutil.rmtree(workspace.root / "failures", ignore_errors=True)
    sound: dict[str, str | None] = {}
    for name, job in jobs.items():
        if not all(need in sound for need in job["needs"]):
            continue  # Snakemake reruns whatever follows a rerun
        found = file_checksum(workspace.output(name))
        expected = {"key": job_key(job["spec"], (sound[need] for need in job["needs"])), "sha256": found}
        if found and read_cached_json(workspace.receipt(name)) == expected:
            sound[name] = found
            _date_after_inputs(workspace, name, job)
        else:
            workspace.output(name).unlink(missing_ok=True)
    if DOSSIER not in sound or not is_published(
        workspace.published, read_cached_json(workspace.output(DOSSIER))["sha256"]
    ):
        sound.pop(DOSSIER, None)
        workspace.output(DOSSIER).unlink(missing_ok=True)
    if len(sound) < len(jobs):
        for partial in workspace.root.rglob(f"*{PARTIAL_SUFFIX}"):  # what a killed build was writing
            partial.unlink()
    return len(jobs) - len(sound)


def _date_after_inputs(workspace: Workspace, name: str, job: PlannedJob) -> None:
    """A restored or copied cache has new file times, which would make Snakemake rerun a sound job."""
    newest = max(path.stat().st_mtime_ns for path in workspace.declared_inputs(name, job))
    if workspace.output(name).stat().st_mtime_ns < newest:
        os.utime(workspace.output(name), ns=(newest, newest))
