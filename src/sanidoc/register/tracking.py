"""The client's answers and comments, and where each document stands."""

from collections.abc import Iterable
from datetime import date
from typing import TypedDict

from sanidoc.core.errors import refusal
from sanidoc.core.spanish import suggestion
from sanidoc.register.records import Answer, Comment, DocumentEntry
from sanidoc.register.register import Register

ANSWERS = {"aprobado": "Aprobado", "con_comentarios": "Aprobado con comentarios", "rechazado": "Rechazado"}


class TrackedComment(Comment):
    resuelto_en: str | None  # the revision; None while it is open, or waits for the next issue
    estado: str  # Abierto, Por emitir or Resuelto


class Standing(TypedDict):
    """Where a document stands. What speaks of its last issue is None if it has had none."""

    codigo: str
    subproyecto: str
    tipo: str
    titulo: str
    revision: str | None
    fecha: str | None
    emision: int | None
    plazo: str | None
    modificado: bool
    retirado: bool
    respuesta: str | None  # a key of `ANSWERS`
    comentarios_abiertos: int
    atrasado: bool


def answer_to(register: Register, code: str, revision: str) -> Answer | None:
    matching = [row for row in register.answers if (row["documento"], row["revision"]) == (code, revision)]
    return matching[-1] if matching else None


def open_comments(register: Register, code: str) -> list[Comment]:
    return [row for row in register.comments if row["documento"] == code and row["respuesta"] is None]


def replies(register: Register) -> list[TrackedComment]:
    return [_tracked(register, comment) for comment in register.comments]


def _tracked(register: Register, comment: Comment) -> TrackedComment:
    if comment["respuesta"] is None:
        return {**comment, "resuelto_en": None, "estado": "Abierto"}
    for document, issue in register.editions[comment["documento"]]:
        if issue["numero"] >= (comment["desde_emision"] or 0):
            return {**comment, "resuelto_en": document["revision"], "estado": "Resuelto"}
    return {**comment, "resuelto_en": None, "estado": "Por emitir"}


def issued_codes(register: Register, names: Iterable[str]) -> list[str]:
    """A name is a document's code, or a subproject's for all of its documents."""
    codes: list[str] = []
    for name in names:
        matching = [
            code
            for code, document in register.latest.items()
            if name.casefold() in (code.casefold(), document["subproyecto"].casefold())
        ]
        if not matching:
            raise refusal(
                f"No hay un documento emitido «{name}».",
                suggestion(name, register.latest) or "Emítalo primero.",
            )
        codes += matching
    return list(dict.fromkeys(codes))


def with_answer(
    register: Register, codes: list[str], verdict: str, comments: list[str], day: date, revision: str | None
) -> Register:
    answers = list(register.answers)
    noted = list(register.comments)
    for code in codes:
        issued = [edition.document["revision"] for edition in register.editions[code]]
        if revision is not None and revision.upper() not in issued:
            raise refusal(f"{code} no tiene una revisión «{revision}».", suggestion(revision, issued))
        answered = (revision or issued[-1]).upper()
        answers.append(Answer(documento=code, revision=answered, fecha=day.isoformat(), resultado=verdict))
        noted += [
            Comment(
                numero=number,
                documento=code,
                revision=answered,
                fecha=day.isoformat(),
                texto=text,
                respuesta=None,
                desde_emision=None,
            )
            for number, text in enumerate(comments, len(noted) + 1)
        ]
    return Register(register.issues, answers, noted)


def with_reply(register: Register, number: int, reply: str, changed: set[str]) -> Register:
    """A document that is being changed resolves it in its next issue; any other, as it stands."""
    if not 1 <= number <= len(register.comments):
        raise refusal(f"No existe el comentario {number}.", "«sanidoc status» los lista con su número.")
    comments = list(register.comments)
    code = comments[number - 1]["documento"]
    since = len(register.issues) + 1 if code in changed else register.editions[code][-1].issue["numero"]
    comments[number - 1] = {**comments[number - 1], "respuesta": reply, "desde_emision": since}
    return Register(register.issues, register.answers, comments)


def standing(
    register: Register, working: Iterable[DocumentEntry], today: date | None = None
) -> list[Standing]:
    """Of each document in work or ever issued. Without `today` nothing is overdue."""
    current = {entry["codigo"]: entry for entry in working}
    codes = dict.fromkeys([*current, *register.latest])
    return [_standing(register, code, current.get(code), today) for code in codes]


def _standing(register: Register, code: str, in_work: DocumentEntry | None, today: date | None) -> Standing:
    entry = in_work or register.latest[code]
    last = register.latest.get(code)
    issue = register.editions[code][-1].issue if last else None
    answer = answer_to(register, code, last["revision"]) if last else None
    is_past_due = bool(today and issue and issue["plazo"] < today.isoformat())
    return Standing(
        codigo=code,
        subproyecto=entry["subproyecto"],
        tipo=entry["tipo"],
        titulo=entry["titulo"],
        revision=last["revision"] if last else None,
        fecha=issue["fecha"] if issue else None,
        emision=issue["numero"] if issue else None,
        plazo=issue["plazo"] if issue else None,
        modificado=last is None or last["contenido"] != entry["contenido"],
        retirado=in_work is None,
        respuesta=answer["resultado"] if answer else None,
        comentarios_abiertos=len(open_comments(register, code)),
        atrasado=is_past_due and answer is None and in_work is not None,
    )
