"""The Snakefile's view of a build.

It is the only module that reads Snakemake's `workflow` object, most of which is undocumented. That is why
`pyproject.toml` caps Snakemake at the minor version that the tests ran on.
"""

import atexit
import contextlib
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from sanidoc.build.job import Outcome, execute
from sanidoc.build.launch import JOB_DONE, LAUNCHED, error_of, only_looks
from sanidoc.build.plan import Prepared, prepare
from sanidoc.build.report import Report
from sanidoc.build.workers import Workers, exit_after, warm_workers
from sanidoc.build.workspace import DOSSIER, PlannedJob, Workspace, default_out, workspace_of
from sanidoc.core.errors import InputError, refusal, system_problem
from sanidoc.core.files import json_bytes, read_json, write_whole
from sanidoc.reading.folder import Folder
from sanidoc.reading.project_code import project_code


class Build:
    """Paths are relative to the workspace, so no accent, quote or brace of the user's reaches a rule."""

    def __init__(self, workspace: Workspace, workflow: Any, prepared: Prepared | None) -> None:
        self.workspace, self.folder = workspace, str(workspace.root)
        self._jobs: dict[str, PlannedJob] = read_json(workspace.selection)
        self._endings = {job.split("/")[0]: Path(job).suffix for job in self._jobs if job != DOSSIER}
        self._workflow, self._prepared = workflow, prepared  # the lock lasts as long as `prepared` does
        self._workers: Workers | None = None

    def needs(self, rule: str) -> Callable[[Any], list[str]]:
        """The input function that gives the earlier results which a job of this rule reads."""
        return lambda wildcards: [f"out/{job}" for job in self._planned(rule, wildcards)["needs"]]

    def attachments(self, rule: str) -> Callable[[Any], list[str]]:
        """The input function that gives the logo, images and annexes of a document."""
        return lambda wildcards: [
            f"attachments/{sha}" for sha in self._planned(rule, wildcards)["attachments"]
        ]

    def published_jobs(self, _wildcards: Any) -> list[str]:
        return [f"out/{job}" for job in self._jobs[DOSSIER]["needs"]]

    def _planned(self, rule: str, wildcards: Any) -> PlannedJob:
        return self._jobs[f"{rule}/{wildcards['sub']}/{wildcards['name']}{self._endings[rule]}"]

    def tasks_without_a_rule(self) -> list[tuple[str, str]]:
        """Each with the ending of its output."""
        named = {rule.name for rule in self._workflow.rules}
        return [(task, ending) for task, ending in self._endings.items() if task not in named]

    def threads(self, _wildcards: Any) -> int:
        """The workers already limit the cores in use; with 0, Snakemake queues jobs and none of them waits."""
        return 0 if self._workflow.local_exec else 1

    def start(self) -> None:
        """Jobs that Snakemake sends to a cluster are processes of their own, and need no workers."""
        for job in filter(self._is_forced, self._jobs):
            self.workspace.kept(job).unlink(missing_ok=True)  # or the job would return it again
        if self._workflow.local_exec:
            self._workers = warm_workers(self._workflow.resource_settings.cores or 1)
            # The limit spares a cluster's queue. Here its timers only pile up, and delay the exit by a second.
            self._workflow.scheduler.job_rate_limiter = None

    def _is_forced(self, job: str) -> bool:
        """By `--forceall`, or by `--forcerun` or `--force` with its rule or its output."""
        asked = self._workflow.dag_settings
        named = {Path(name) for name in (*asked.forcerun, *(asked.targets if asked.forcetargets else ()))}
        spellings = {Path(job.split("/")[0]), Path("out", job), self.workspace.output(job)}
        return bool(asked.forceall or named & spellings)

    def run(self, output: str, log: str) -> None:
        name = Path(output).as_posix().removeprefix("out/")
        outcome: Outcome = (self._workers.execute if self._workers else execute)(self.workspace, name)
        with contextlib.suppress(OSError):  # a full disk is reported by the job
            (self.workspace.root / log).write_text(f"{name}: {outcome.log}\n", encoding="utf-8")
            if outcome.failure:
                write_whole(self.workspace.failure(name), json_bytes(outcome.failure))
        if outcome.failure:
            raise error_of([outcome.failure])
        if os.environ.get(LAUNCHED) == "quiet":
            sys.stdout.write(f"{JOB_DONE}{name}\n")
            sys.stdout.flush()
        elif name == DOSSIER and self._prepared:
            print("\n".join(line for _, line in Report.of_build(self.workspace).lines()), file=sys.stderr)


def open_build(config: Mapping[str, Any], workflow: Any) -> Build:
    # `sanidoc build` has already planned: it holds the lock, and starts Snakemake in the workspace.
    if config.get("prepared"):
        if os.environ.get(LAUNCHED) and workflow.is_main_process:
            exit_after(lambda: os.read(0, 1))
        return Build(Workspace(Path.cwd()), workflow, None)
    if not workflow.is_main_process:
        return Build(_started_workspace(config), workflow, None)
    only = str(config["only"]).split(",") if config.get("only") else ()
    scratch = None
    if workflow.output_settings.dryrun or only_looks(sys.argv[1:]):
        scratch = Path(tempfile.mkdtemp(prefix="sanidoc-"))
        atexit.register(shutil.rmtree, scratch, ignore_errors=True)
    try:
        prepared = prepare(_folder(config), _out(config), only, scratch=scratch)
    except (InputError, OSError) as error:
        print(system_problem(error) if isinstance(error, OSError) else error, file=sys.stderr)
        raise SystemExit(2) from None
    return Build(prepared.workspace, workflow, prepared)


def _folder(config: Mapping[str, Any]) -> Folder:
    if "project" not in config:
        raise refusal("Falta la carpeta del proyecto.", "Use: snakemake -c2 --config project=CARPETA")
    return Folder(Path(str(config["project"])), bool(config.get("allow_outside")))


def _out(config: Mapping[str, Any]) -> Path | None:
    return Path(str(config["out"])) if config.get("out") else None


def _started_workspace(config: Mapping[str, Any]) -> Workspace:
    """Where the main process prepared the build, as a job that it sent elsewhere finds it."""
    if Workspace(Path.cwd()).selection.is_file():
        return Workspace(Path.cwd())
    return workspace_of(_out(config) or default_out(str(project_code(_folder(config)))))
