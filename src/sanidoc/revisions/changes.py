"""`diff`: picks the two states, compares them, and writes the report and the tracked Word files."""

from dataclasses import dataclass, field
from pathlib import Path

from sanidoc.build.control_papers import paper
from sanidoc.build.publishing import write_report
from sanidoc.calculation.findings import of_subproject
from sanidoc.calculation.results import Results
from sanidoc.core.errors import refusal
from sanidoc.reading.folder import PROJECT_FILE, Folder
from sanidoc.render.word.redline import tracked
from sanidoc.revisions.change_text import markdown
from sanidoc.revisions.comparing import Comparison, compare
from sanidoc.revisions.snapshot import Snapshot, issue_number, issued_snapshot
from sanidoc.revisions.working import Working


@dataclass(frozen=True)
class Changes:
    data: Comparison
    markdown: str
    files: list[Path] = field(default_factory=list)


def diff(working: Working, revisions: list[str], base: Path | None, write: bool) -> Changes:
    before, after = _states(working, revisions, base)
    changes = compare(before, after)
    found = [
        finding
        for code, results in after.results.items()
        for finding in of_subproject(code, Results(results))
    ]
    if not write or not any(isinstance(part, list) and part for part in changes.values()):
        return Changes(changes, markdown(changes, found))
    shared = working.draft.shared
    name = f"{before.tag}-{after.tag}"
    subject = f"{before.label} y {after.label}"
    files = paper(
        "cambios",
        f"{shared['proyecto']['codigo']}-CAM-{name}",
        subject,
        {"cambios": changes},
        shared,
        working.folder.read_known,
    )
    for code in (row["codigo"] for row in changes["documentos"] if row["cambio"] == "modificado"):
        if (old := before.word(code)) and (new := after.word(code)):
            files[f"{code}-cambios.docx"] = tracked(old, new, shared["proyecto"]["consultor"] or "sanidoc")
    return Changes(
        changes, markdown(changes, found), write_report(working.workspace, f"cambios/{name}", files)
    )


def _states(working: Working, revisions: list[str], base: Path | None) -> tuple[Snapshot, Snapshot]:
    folder, register = working.folder, working.draft.register
    if len(revisions) > (0 if base else 2):
        raise refusal("Sobran revisiones.", "Indique hasta dos, o bien --base sin ninguna.")
    if base:
        if not (base / PROJECT_FILE).is_file():  # the project is new on its branch
            return Snapshot("una base vacía", "base"), working.snapshot()
        other = Working(Folder(base, folder.allow_outside), working.workspace.published)
        return other.snapshot("la base", "base"), working.snapshot()
    if not register.issues:
        raise refusal(
            "Aún no hay emisiones con las que comparar.", "Emita con «sanidoc issue», o use --base."
        )
    numbers = [issue_number(register, name) for name in revisions] or [len(register.issues)]
    first, *second = (issued_snapshot(folder, register, number) for number in numbers)
    return first, second[0] if second else working.snapshot()
