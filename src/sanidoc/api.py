"""The public Python surface: the commands as functions. Bad input raises `InputError`.

Each function imports what it needs, so that a build with nothing to do starts at once.
"""

from collections.abc import Sequence
from datetime import date, timedelta
from pathlib import Path
from typing import TYPE_CHECKING

from sanidoc.build.building import Builder, Progress, core_count
from sanidoc.build.report import Report
from sanidoc.core.errors import InputError, refusal
from sanidoc.reading.folder import Folder

if TYPE_CHECKING:
    from sanidoc.register.records import Comment
    from sanidoc.revisions.changes import Changes
    from sanidoc.revisions.following_up import Status
    from sanidoc.revisions.issuing import Issued
    from sanidoc.revisions.working import Working
    from sanidoc.starting.importing import ImportReport

__all__ = [
    "InputError", "Report", "answer", "build", "check", "diff", "import_model",
    "init", "issue", "reply", "status", "verify",
]  # fmt: skip

Location = str | Path
Day = date | str | None
_DAYS_TO_ANSWER = 14


def init(
    folder: Location, *, example: str | None = None, workbook: bool = False, ci: Sequence[str] = ()
) -> list[Path]:
    """Copy an example with its price list, and return the files written.

    With `workbook` its tables are the sheets of one XLSX.
    `ci` adds files for `github` or `gitlab`; in an existing project, with no `example`, it adds only those.
    """
    from sanidoc.starting.examples import start_project

    return start_project(Path(folder), example, ci, workbook)


def import_model(model: Location, folder: Location) -> "ImportReport":
    """Start a project from an EPANET or SWMM `.inp` file."""
    from sanidoc.starting import importing

    return importing.import_model(Path(model), Path(folder))


def check(folder: Location, *, allow_outside: bool = False) -> Report:
    """Validate and calculate, writing nothing."""
    from sanidoc.build.calculation import calculate_project

    return calculate_project(Folder(Path(folder), allow_outside))


def build(
    folder: Location,
    out: Location | None = None,
    *,
    cores: int | None = None,
    only: Sequence[str] = (),
    allow_outside: bool = False,
    snakemake_args: Sequence[str] = (),
    progress: Progress | None = None,
) -> Report | None:
    """Bring the dossier up to date. None when `snakemake_args` stop short of it, as `-n` does.

    `progress` is called as each job ends, with its name and the number of jobs expected.
    """
    project = Folder(Path(folder), allow_outside)
    builder = Builder(project, _path(out), core_count(cores), only, snakemake_args, progress)
    with builder.built() as (_, report):
        return report


def issue(
    folder: Location,
    reason: str,
    out: Location | None = None,
    *,
    final: bool = False,
    only: Sequence[str] = (),
    day: Day = None,
    due: Day = None,
    recipient: str | None = None,
    cores: int | None = None,
    allow_outside: bool = False,
    progress: Progress | None = None,
) -> "Issued":
    """Build and issue. It may start processes, so call it under `if __name__ == "__main__":`."""
    from sanidoc.reading.text import tidy
    from sanidoc.revisions import issuing

    issued_on = _day(day)
    deadline = _day(due) if due else issued_on + timedelta(_DAYS_TO_ANSWER)
    request = issuing.Request(tidy(reason), final, issued_on, deadline, recipient and tidy(recipient))
    return issuing.issue(
        Builder(Folder(Path(folder), allow_outside), _path(out), core_count(cores), only, (), progress),
        request,
    )


def status(
    folder: Location, out: Location | None = None, *, day: Day = None, allow_outside: bool = False
) -> "Status":
    """What `sanidoc status --json` prints. `out` only lends its cache."""
    from sanidoc.revisions import following_up

    return following_up.status(_working(folder, out, allow_outside), _day(day))


def diff(
    folder: Location,
    *revisions: str,
    out: Location | None = None,
    base: Location | None = None,
    write: bool = True,
    allow_outside: bool = False,
) -> "Changes":
    """Compare two issues, an issue with the working inputs, or another copy of the project with this one."""
    from sanidoc.revisions import changes

    return changes.diff(_working(folder, out, allow_outside), list(revisions), _path(base), write)


def verify(folder: Location) -> list[str]:
    """A line for each issued file that is missing or altered."""
    from sanidoc.revisions import verifying

    return verifying.verify(_project(folder))


def answer(
    folder: Location,
    verdict: str,
    documents: Sequence[str],
    *,
    comments: Sequence[str] = (),
    revision: str | None = None,
    day: Day = None,
) -> list["Comment"]:
    """Record the client's answer, and return the new comments with their numbers."""
    from sanidoc.revisions import following_up

    return following_up.answer(_project(folder), documents, verdict, comments, _day(day), revision)


def reply(
    folder: Location, number: int, text: str, out: Location | None = None, *, allow_outside: bool = False
) -> list[Path]:
    """Close a comment, and return the files of the reply sheet."""
    from sanidoc.revisions import following_up

    return following_up.reply(_working(folder, out, allow_outside), number, text)


def _path(location: Location | None) -> Path | None:
    return Path(location) if location else None


def _project(location: Location) -> Folder:
    folder = Folder(Path(location))
    folder.require_project()
    return folder


def _working(folder: Location, out: Location | None, allow_outside: bool) -> "Working":
    from sanidoc.revisions.working import Working

    return Working(Folder(Path(folder), allow_outside), _path(out))


def _day(day: Day) -> date:
    from sanidoc.reading.numbers import UnreadableError
    from sanidoc.reading.scalars import parse_date

    try:
        return parse_date(day) if isinstance(day, str) else day or date.today()
    except UnreadableError as error:
        raise refusal(error.message, error.hint) from None
