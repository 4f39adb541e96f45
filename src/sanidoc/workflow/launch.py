"""Runs Snakemake on a prepared workspace, in a process of its own, and says what went wrong."""

import errno
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from sanidoc.errors import InputError, InternalError, Place, Problem, refusal
from sanidoc.files import BUNDLED, read_cached_json
from sanidoc.workflow.fingerprints import files_under
from sanidoc.workflow.workspace import Workspace

LAUNCHED = "SANIDOC_LAUNCHED"
_ROOM_TO_REPORT = 2_000_000  # bytes; with less, a job cannot even write down that the disk is full
JOB_DONE = "sanidoc done: "


def error_of(failures: Iterable[Mapping[str, Any]]) -> Exception:
    problems = []
    for failure in failures:
        if "traceback" in failure:
            return InternalError(failure["traceback"])
        problems += [
            Problem(Place(*row["place"]), row["message"], row["hint"]) for row in failure.get("problems", ())
        ]
    return InputError(problems)


def run_snakemake(
    workspace: Workspace, cores: int, extra: Sequence[str], on_job: Callable[[str], None]
) -> None:
    """With `extra` arguments Snakemake speaks for itself; otherwise its output goes to a log."""
    shutil.rmtree(workspace.root / ".snakemake", ignore_errors=True)  # a killed run's markers, and old logs
    # -P and the named profile keep anything in a restored workspace from being imported or obeyed.
    command = [sys.executable, "-P", "-m", "snakemake", "--snakefile", str(BUNDLED / "Snakefile")]
    command += ["--workflow-profile", str(BUNDLED / "profiles" / "default")]
    command += ["--config", "prepared=1", "--cores", str(cores), *extra]
    environment = os.environ | {LAUNCHED: "loud" if extra else "quiet", "PYTHONIOENCODING": "utf-8"}
    log = workspace.root / "snakemake.log"
    with log.open("wb") as errors:
        streams: dict[str, Any] = {} if extra else {"stdout": subprocess.PIPE, "stderr": errors}
        # Snakemake and its workers exit when this stdin closes, so none outlives a killed build.
        child = subprocess.Popen(
            command, cwd=workspace.root, env=environment, stdin=subprocess.PIPE, **streams
        )
        try:
            for line in child.stdout or ():
                if (text := line.decode("utf-8", "replace").strip()).startswith(JOB_DONE):
                    on_job(text.removeprefix(JOB_DONE))
            status = child.wait()
        finally:
            child.kill()
            child.communicate()
    if failures := [read_cached_json(path) for path in sorted(files_under(workspace.root / "failures"))]:
        raise error_of(failures)
    if status and shutil.disk_usage(workspace.root).free < _ROOM_TO_REPORT:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(workspace.published))
    if status and extra:
        raise refusal(
            "Snakemake no pudo completar el trabajo con los argumentos indicados.", "Vea su mensaje arriba."
        )
    if status:
        raise InternalError(
            f"Snakemake terminó con el código {status}.\n{log.read_text('utf-8', 'replace')[-3000:]}"
        )
