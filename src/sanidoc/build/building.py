"""A build from start to end: prepare, run Snakemake if anything is pending, and report."""

import os
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from sanidoc.build.launch import Snakemake, only_looks
from sanidoc.build.plan import Prepared, prepare
from sanidoc.build.report import Report
from sanidoc.build.workspace import DOSSIER
from sanidoc.reading.folder import Folder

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
        with ExitStack() as stack:
            snakemake = Snakemake(self.cores, self.snakemake_args)
            stack.callback(snakemake.stop)
            # With a core to spare, Snakemake loads while the changed inputs are read.
            before_reading = snakemake.start if self.cores > 1 else lambda: None
            folder = Folder(self.folder.root, self.folder.allow_outside)
            scratch = None
            if self.snakemake_args and only_looks(self.snakemake_args):
                scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))
            prepared = prepare(folder, self.out, self.only, before_reading, scratch)
            stack.callback(prepared.lock.release)
            workspace, notify = prepared.workspace, self.progress or (lambda _job, _total: None)
            if prepared.pending or self.snakemake_args:
                snakemake.run(workspace, lambda job: notify(job, prepared.pending))
            done = workspace.output(DOSSIER).is_file()
            yield prepared, Report.of_build(workspace, fresh=bool(prepared.pending)) if done else None
