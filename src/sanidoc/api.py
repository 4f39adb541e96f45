"""The public Python surface: the commands as functions. Bad input raises `InputError`."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from sanidoc.errors import InputError
from sanidoc.inputs.folder import Folder
from sanidoc.workflow.launch import run_snakemake
from sanidoc.workflow.plan import prepare
from sanidoc.workflow.report import Report
from sanidoc.workflow.workspace import DOSSIER

if TYPE_CHECKING:
    from sanidoc.workflow.importing import ImportReport

__all__ = ["InputError", "Report", "build", "check", "import_model", "init"]


def init(folder: str | Path, *, example: str = "huechupin") -> list[Path]:
    """Copy an example, with its price list, and return the files written."""
    from sanidoc.workflow.examples import copy_example

    return copy_example(example, Path(folder))


def import_model(model: str | Path, folder: str | Path) -> "ImportReport":
    """Start a project from an EPANET or SWMM `.inp` file."""
    from sanidoc.workflow import importing

    return importing.import_model(Path(model), Path(folder))


def check(folder: str | Path, *, allow_outside: bool = False) -> Report:
    """Validate and calculate, writing nothing."""
    from sanidoc.workflow.calculation import calculate_project

    return calculate_project(Folder(Path(folder), allow_outside))


def build(
    folder: str | Path,
    out: str | Path | None = None,
    *,
    cores: int | None = None,
    only: Sequence[str] = (),
    allow_outside: bool = False,
    snakemake_args: Sequence[str] = (),
    progress: Callable[[str, int], None] | None = None,
) -> Report | None:
    """Bring the dossier up to date. None when `snakemake_args` stop short of it, as `-n` does.

    `progress` is called as each job ends, with its name and the number of jobs expected.
    """
    prepared = prepare(Folder(Path(folder), allow_outside), Path(out) if out else None, only)
    try:
        if prepared.pending or snakemake_args:
            notify = progress or (lambda _job, _total: None)
            run_snakemake(
                prepared.workspace,
                cores or os.cpu_count() or 1,
                snakemake_args,
                lambda job: notify(job, prepared.pending),
            )
        if not prepared.workspace.output(DOSSIER).is_file():
            return None
        return Report.of_build(prepared.workspace, fresh=bool(prepared.pending))
    finally:
        prepared.lock.release()
