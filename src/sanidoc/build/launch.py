"""Runs Snakemake on a prepared workspace, in a process of its own, and says what went wrong."""

import contextlib
import errno
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from subprocess import PIPE
from typing import IO, Any, cast

from sanidoc.build.fingerprints import files_under
from sanidoc.build.job import Failure
from sanidoc.build.workspace import Workspace
from sanidoc.core.errors import InputError, InternalError, Place, Problem, refusal
from sanidoc.core.files import BUNDLED, read_cached_json

_STANDBY = "sanidoc.build.standby"
LAUNCHED = "SANIDOC_LAUNCHED"
_ROOM_TO_REPORT = 2_000_000  # bytes; with less, a job cannot even write down that the disk is full
JOB_DONE = "sanidoc done: "
_LOOKING = (
    "dryrun", "dag", "rulegraph", "filegraph", "d3dag", "summary", "detailed_summary", "lint",
    "list_rules", "list_target_rules", "list_changes", "list_untracked",
)  # fmt: skip


def only_looks(arguments: Sequence[str]) -> bool:
    """Whether these arguments ask Snakemake to describe the build, and not to run it."""
    from snakemake.cli import get_argument_parser

    try:
        asked, _ = get_argument_parser().parse_known_args(list(arguments))
    except SystemExit:
        return True  # it has printed its help or its complaint, and will run nothing
    return any(getattr(asked, option, None) for option in _LOOKING)


def error_of(failures: Iterable[Failure]) -> Exception:
    problems = []
    for failure in failures:
        if "traceback" in failure:
            return InternalError(failure["traceback"])
        problems += [
            Problem(Place(*row["place"]), row["message"], row["hint"]) for row in failure.get("problems", ())
        ]
    return InputError(problems)


class Snakemake:
    """With `extra` arguments it speaks for itself; otherwise its output goes to a log."""

    def __init__(self, cores: int, extra: Sequence[str]) -> None:
        self._cores, self._extra = cores, extra
        self._child: subprocess.Popen[bytes] | None = None

    def start(self) -> "subprocess.Popen[bytes]":
        if self._child is None:
            # -P and the named profile keep anything in a restored workspace from being imported or obeyed.
            command = [sys.executable, "-P", "-m", _STANDBY, "0" if self._extra else str(self._cores)]
            voice = {LAUNCHED: "loud" if self._extra else "quiet", "PYTHONIOENCODING": "utf-8"}
            streams: dict[str, Any] = {} if self._extra else {"stdout": PIPE, "stderr": subprocess.STDOUT}
            # Snakemake and its workers exit when this stdin closes, so none outlives a killed build.
            self._child = subprocess.Popen(command, env=os.environ | voice, stdin=PIPE, **streams)
        return self._child

    def stop(self) -> None:
        if self._child:
            self._child.kill()
            self._child.communicate()
            self._child = None

    def run(self, workspace: Workspace, on_job: Callable[[str], None]) -> None:
        # It holds a killed run's markers, and old logs.
        shutil.rmtree(workspace.root / ".snakemake", ignore_errors=True)
        arguments = ["--snakefile", str(BUNDLED / "Snakefile")]
        arguments += ["--workflow-profile", str(BUNDLED / "profiles" / "default")]
        arguments += ["--config", "prepared=1", "--cores", str(self._cores), *self._extra]
        child, log = self.start(), workspace.root / "snakemake.log"
        try:
            with contextlib.suppress(OSError):  # if it has died, its status and its output say why
                order = json.dumps([str(workspace.root), arguments]) + "\n"
                os.write(cast(IO[bytes], child.stdin).fileno(), order.encode())
            with log.open("wb") as said:
                for line in child.stdout or ():
                    if job := line.decode("utf-8", "replace").partition(JOB_DONE)[2].strip():
                        on_job(job)
                    else:
                        said.write(line)
            status = child.wait()
        finally:
            self.stop()
        _raise_failure(workspace, status, log, bool(self._extra))


def _raise_failure(workspace: Workspace, status: int, log: Path, extra: bool) -> None:
    if failures := [read_cached_json(path) for path in sorted(files_under(workspace.root / "failures"))]:
        raise error_of(cast(list[Failure], failures))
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
