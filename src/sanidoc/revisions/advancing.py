"""Which documents an issue advances, and what forbids marking them fit for construction."""

from collections.abc import Iterable, Iterator, Mapping

from sanidoc.calculation.findings import Finding
from sanidoc.register.letters import following, is_final
from sanidoc.register.records import DocumentEntry
from sanidoc.register.register import Register
from sanidoc.register.tracking import answer_to, open_comments
from sanidoc.render.control import Revision


def advance(
    register: Register, documents: Iterable[DocumentEntry], earlier: Mapping[str, list[Revision]], final: bool
) -> dict[str, str]:
    """The new revision of each document that gets one. `earlier` are the letters from before sanidoc."""
    entries = list(documents)
    now = {
        entry["codigo"]: register.history(entry["codigo"]) or earlier.get(entry["codigo"], [])
        for entry in entries
    }
    current = {code: rows[-1]["revision"] if rows else None for code, rows in now.items()}
    # A document that joins a subproject already under construction starts at 0.
    building = {entry["subproyecto"] for entry in entries if is_final(current[entry["codigo"]])}
    advanced = {}
    for entry in entries:
        code = entry["codigo"]
        last = register.latest.get(code)
        changed = last is None or last["contenido"] != entry["contenido"]
        if changed or (final and not is_final(current[code])):
            advanced[code] = following(
                current[code], final or (current[code] is None and entry["subproyecto"] in building)
            )
    return advanced


def objections(
    register: Register, documents: Iterable[DocumentEntry], findings: Iterable[Finding]
) -> Iterator[str]:
    """Against these documents, and the findings that bear on them, going to construction."""
    for finding in findings:
        if finding["estado"] == "no_cumple" or finding["regla"] == "sin_precio":
            yield f"{finding['subproyecto']}: {finding['texto']}"
    for entry in documents:
        code = entry["codigo"]
        last = register.latest.get(code)
        for comment in open_comments(register, code):
            yield f"{code}: el comentario {comment['numero']} sigue abierto: «{comment['texto']}»."
        if last and last["contenido"] == entry["contenido"]:
            answer = answer_to(register, code, last["revision"])
            replied = any(
                (row["documento"], row["revision"]) == (code, last["revision"]) for row in register.comments
            )
            if answer and answer["resultado"] == "rechazado" and not replied:
                yield f"{code}: la revisión {last['revision']} fue rechazada y el documento no ha cambiado."
