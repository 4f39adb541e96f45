"""A build from start to end: prepare, run Snakemake if anything is pending, and report."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from sanidoc.inputs.folder import Folder
from sanidoc.workflow.launch import run_snakemake
from sanidoc.workflow.plan import Prepared, prepare
from sanidoc.workflow.report import Report
from sanidoc.workflow.workspace import DOSSIER

Progress = Callable[[str, int], None]


def core_count(asked: int | None) -> int:
    return asked or os.cpu_count() or 1


@dataclass(frozen=True)
class Builder:
    folder: Folder
    out: Path | None
    cores: int
    only: Sequence[str] = ()
    snakemake_args: Sequence[str] = ()
    progress: Progress | None = None

    @contextmanager
    def built(self) -> Iterator[tuple[Prepared, Report | None]]:
        """The outputs stay locked within. There is no report if Snakemake was told to stop short of them."""
        prepared = prepare(Folder(self.folder.root, self.folder.allow_outside), self.out, self.only)
        workspace, notify = prepared.workspace, self.progress or (lambda _job, _total: None)
        try:
            if prepared.pending or self.snakemake_args:
                run_snakemake(
                    workspace, self.cores, self.snakemake_args, lambda job: notify(job, prepared.pending)
                )
            done = workspace.output(DOSSIER).is_file()
            yield prepared, Report.of_build(workspace, fresh=bool(prepared.pending)) if done else None
        finally:
            prepared.lock.release()
