"""`status`, and recording what the client says of an issue."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import TypedDict

from sanidoc.build.publishing import write_report
from sanidoc.core.errors import refusal
from sanidoc.core.spanish import fold, suggestion
from sanidoc.reading.folder import Folder
from sanidoc.reading.text import tidy
from sanidoc.register import tracking
from sanidoc.register.records import Comment
from sanidoc.register.register import commit, read_register, writing
from sanidoc.revisions.working import Working


class IssueSummary(TypedDict):
    numero: int
    revision: str
    fecha: str
    plazo: str
    motivo: str


class Status(TypedDict):
    proyecto: str
    emisiones: list[IssueSummary]
    documentos: list[tracking.Standing]
    comentarios: list[tracking.TrackedComment]


def status(working: Working, today: date) -> Status:
    register = working.draft.register
    return {
        "proyecto": working.draft.project.proyecto.codigo,
        "emisiones": [
            IssueSummary(
                numero=issue["numero"],
                revision=issue["revision"],
                fecha=issue["fecha"],
                plazo=issue["plazo"],
                motivo=issue["motivo"],
            )
            for issue in register.issues
        ],
        "documentos": tracking.standing(register, working.snapshot().documents.values(), today),
        "comentarios": tracking.replies(register),
    }


def answer(
    folder: Folder,
    names: Sequence[str],
    verdict: str,
    comments: Sequence[str],
    day: date,
    revision: str | None,
) -> list[Comment]:
    """Returns the new comments, with their numbers."""
    if fold(verdict) not in tracking.ANSWERS:
        raise refusal(f"Respuesta desconocida «{verdict}».", suggestion(verdict, tracking.ANSWERS))
    register = read_register(folder)
    texts = [text for comment in comments if (text := tidy(comment))]
    if fold(verdict) == "con_comentarios" and not texts:
        raise refusal("Faltan los comentarios.", "Indique cada uno con --comment.")
    updated = tracking.with_answer(
        register, tracking.issued_codes(register, names), fold(verdict), texts, day, revision
    )
    with writing(folder, register):
        commit(folder, updated)
    return updated.comments[len(register.comments) :]


def reply(working: Working, number: int, text: str) -> list[Path]:
    """Closes a comment, and returns the files of the reply sheet as it now stands."""
    from sanidoc.build.control_papers import paper

    if not tidy(text):
        raise refusal("Falta la respuesta.", "Indíquela con -m.")
    folder = working.folder
    draft = working.draft
    changed = {
        row["codigo"]
        for row in tracking.standing(draft.register, working.snapshot().documents.values())
        if row["modificado"]
    }
    updated = tracking.with_reply(draft.register, number, tidy(text), changed)
    code = f"{draft.project.proyecto.codigo}-RSP"
    variables = {"comentarios": tracking.replies(updated)}
    files = paper("respuestas", code, "Estado actual", variables, draft.shared, folder.read_known)
    paths = write_report(working.workspace, "cambios/respuestas", files)
    with writing(folder, draft.register):
        commit(folder, updated)
    return paths
