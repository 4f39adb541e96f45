"""The client's answers and comments, and where each document stands."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

from sanidoc.core.errors import refusal
from sanidoc.core.spanish import suggestion
from sanidoc.register.register import Register, Row

ANSWERS = {"aprobado": "Aprobado", "con_comentarios": "Aprobado con comentarios", "rechazado": "Rechazado"}


def answer_to(register: Register, code: str, revision: str) -> Row | None:
    matching = [row for row in register.answers if (row["documento"], row["revision"]) == (code, revision)]
    return matching[-1] if matching else None


def open_comments(register: Register, code: str) -> list[Row]:
    return [row for row in register.comments if row["documento"] == code and row["respuesta"] is None]


def replies(register: Register) -> list[Row]:
    """Each comment with the revision that resolves it: None while it is open, or waits for the next issue."""
    rows = []
    for comment in register.comments:
        later = [
            row
            for row in register.revisions[comment["documento"]]
            if row["emision"] >= (comment["desde_emision"] or 0)
        ]
        resolved = later[0]["revision"] if later and comment["respuesta"] is not None else None
        state = "Abierto" if comment["respuesta"] is None else "Resuelto" if resolved else "Por emitir"
        rows.append(comment | {"resuelto_en": resolved, "estado": state})
    return rows


def issued_codes(register: Register, names: Iterable[str]) -> list[str]:
    """A name is a document's code, or a subproject's for all of its documents."""
    codes: list[str] = []
    for name in names:
        matching = [
            code
            for code, rows in register.revisions.items()
            if name.casefold() in (code.casefold(), rows[-1]["subproyecto"].casefold())
        ]
        if not matching:
            raise refusal(
                f"No hay un documento emitido «{name}».",
                suggestion(name, register.revisions) or "Emítalo primero.",
            )
        codes += matching
    return list(dict.fromkeys(codes))


def with_answer(
    register: Register, codes: list[str], verdict: str, comments: list[str], day: date, revision: str | None
) -> Register:
    answers, noted = list(register.answers), list(register.comments)
    for code in codes:
        issued = [row["revision"] for row in register.revisions[code]]
        if revision is not None and revision.upper() not in issued:
            raise refusal(f"{code} no tiene una revisión «{revision}».", suggestion(revision, issued))
        about = {"documento": code, "revision": (revision or issued[-1]).upper(), "fecha": day.isoformat()}
        answers.append(about | {"resultado": verdict})
        noted += [
            {"numero": number, **about, "texto": text, "respuesta": None, "desde_emision": None}
            for number, text in enumerate(comments, len(noted) + 1)
        ]
    return Register(register.issues, answers, noted)


def with_reply(register: Register, number: int, reply: str, changed: set[str]) -> Register:
    """A document that is being changed resolves it in its next issue; any other, as it stands."""
    if not 1 <= number <= len(register.comments):
        raise refusal(f"No existe el comentario {number}.", "«sanidoc status» los lista con su número.")
    comments = list(register.comments)
    code = comments[number - 1]["documento"]
    since = len(register.issues) + 1 if code in changed else register.revisions[code][-1]["emision"]
    comments[number - 1] = comments[number - 1] | {"respuesta": reply, "desde_emision": since}
    return Register(register.issues, register.answers, comments)


def standing(
    register: Register, working: Iterable[Mapping[str, Any]], today: date | None = None
) -> list[Row]:
    """A row for each document in work or ever issued. Without `today` nothing is overdue."""
    current = {entry["codigo"]: entry for entry in working}
    rows = []
    for code in dict.fromkeys([*current, *register.revisions]):
        last = register.latest(code)
        answer = last and answer_to(register, code, last["revision"])
        entry = current.get(code) or last or {}
        rows.append(
            {
                **{key: entry[key] for key in ("codigo", "subproyecto", "tipo", "titulo")},
                **{key: last and last[key] for key in ("revision", "fecha", "emision", "plazo")},
                "modificado": code in current and (last is None or last["contenido"] != entry["contenido"]),
                "retirado": code not in current,
                "respuesta": answer and answer["resultado"],
                "comentarios_abiertos": len(open_comments(register, code)),
                "atrasado": bool(
                    today and last and not answer and code in current and last["plazo"] < today.isoformat()
                ),
            }
        )
    return rows
