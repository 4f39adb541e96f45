"""The Snakefile's view of a build."""

import contextlib
import os
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from sanidoc.errors import InputError, refusal, system_problem
from sanidoc.files import json_bytes, read_json, write_whole
from sanidoc.inputs.folder import Folder
from sanidoc.inputs.project_code import project_code
from sanidoc.workflow.job import execute
from sanidoc.workflow.launch import JOB_DONE, LAUNCHED, error_of
from sanidoc.workflow.plan import Prepared, prepare
from sanidoc.workflow.report import Report
from sanidoc.workflow.workers import Workers, exit_after, warm_workers
from sanidoc.workflow.workspace import DOSSIER, Workspace, default_out, workspace_of


class Build:
    """Paths are relative to the workspace, so no accent, quote or brace of the user's reaches a rule."""

    def __init__(self, workspace: Workspace, workflow: Any, prepared: Prepared | None) -> None:
        self.workspace, self.folder = workspace, str(workspace.root)
        self.jobs = read_json(workspace.selection)
        self._suffix = {job.split("/")[0]: Path(job).suffix for job in self.jobs if job != DOSSIER}
        self.tasks = list(self._suffix)
        self._workflow, self._prepared = workflow, prepared  # the lock lasts as long as `prepared` does
        self._workers: Workers | None = None

    def start(self) -> None:
        """Jobs that Snakemake sends to a cluster are processes of their own, and need no workers."""
        if self._workflow.local_exec:
            self._workers = warm_workers(self._workflow.resource_settings.cores or 1)
            # The limit spares a cluster's queue. Here its timers only pile up, and delay the exit by a second.
            self._workflow.scheduler.job_rate_limiter = None

    def threads(self, _wildcards: Any) -> int:
        """The workers already limit the cores in use; with 0, Snakemake queues jobs and none of them waits."""
        return 0 if self._workflow.local_exec else 1

    def output(self, task: str) -> str:
        return f"out/{DOSSIER}" if task == "dossier" else f"out/{task}/{{sub}}/{{name}}{self._suffix[task]}"

    def inputs(self, task: str) -> Callable[[Any], list[str]]:
        def declared(wildcards: Any) -> list[str]:
            name = self.output(task).format_map(dict(wildcards.items())).removeprefix("out/")
            paths = self.workspace.declared_inputs(name, self.jobs[name])
            return [path.relative_to(self.workspace.root).as_posix() for path in paths]

        return declared

    def run(self, output: str) -> None:
        name = Path(output).as_posix().removeprefix("out/")
        failure = (self._workers.execute if self._workers else execute)(self.workspace, name)
        if failure:
            with contextlib.suppress(OSError):
                write_whole(self.workspace.failure(name), json_bytes(failure))
            raise error_of([failure])
        if os.environ.get(LAUNCHED) == "quiet":
            sys.stdout.write(f"{JOB_DONE}{name}\n")
            sys.stdout.flush()
        elif name == DOSSIER and self._prepared:
            print("\n".join(line for _, line in Report.of_build(self.workspace).lines()), file=sys.stderr)


def open_build(config: Mapping[str, Any], workflow: Any) -> Build:
    if config.get(
        "prepared"
    ):  # by `sanidoc build`, which holds the lock and starts Snakemake in the workspace
        if os.environ.get(LAUNCHED) and workflow.is_main_process:
            exit_after(lambda: os.read(0, 1))
        return Build(Workspace(Path.cwd()), workflow, None)
    if not workflow.is_main_process:
        return Build(_started_workspace(config), workflow, None)
    try:
        prepared = prepare(
            _folder(config), _out(config), str(config["only"]).split(",") if config.get("only") else ()
        )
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
