"""The project at one moment: as issued, or as it is in work."""

import json
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypedDict

from sanidoc.core.errors import refusal
from sanidoc.core.spanish import listing
from sanidoc.reading.folder import Folder
from sanidoc.register.records import DocumentEntry, Issue
from sanidoc.register.register import Register
from sanidoc.register.store import thaw


class StoredResult(TypedDict):
    """What is compared of a result. An earlier version may have issued it, so it is not read as today's dataclass."""

    valores: dict[str, Any]
    tablas: dict[str, Any]
    formulas: dict[str, Any]


@dataclass(frozen=True)
class Snapshot:
    label: str  # for people
    tag: str  # for a folder's name
    model: Mapping[str, object] = field(default_factory=dict)  # the validated inputs, less their defaults
    files: dict[str, str] = field(default_factory=dict)  # checksums of the input files
    results: dict[str, dict[str, StoredResult]] = field(default_factory=dict)  # by subproject and name
    documents: Mapping[str, DocumentEntry] = field(default_factory=dict)
    word: Callable[[str], bytes | None] = lambda _code: None
    versions: Mapping[str, str] = field(default_factory=dict)  # of the sanidoc that issued each subproject


def issue_number(register: Register, name: str) -> int:
    """`E3` is the third issue. A revision is the last issue whose highest new revision it is."""
    known = [f"E{issue['numero']} (rev. {issue['revision']})" for issue in register.issues]
    if (exact := re.fullmatch(r"[Ee](\d{1,6})", name)) and 1 <= int(exact[1]) <= len(register.issues):
        return int(exact[1])
    highest = [issue for issue in register.issues if issue["revision"] == name.upper()]
    holding = [
        issue
        for issue in register.issues
        if any(row["revision"] == name.upper() for row in issue["documentos"])
    ]
    if not holding:
        raise refusal(
            f"No existe la emisión «{name}».",
            f"Use {listing(known, last='o')}." if known else "Aún no hay emisiones.",
        )
    return (highest or holding)[-1]["numero"]


def issued_snapshot(folder: Folder, register: Register, number: int) -> Snapshot:
    """Each subproject as the last issue that covered it left it, since one can be issued alone."""
    then = register.up_to(number)
    covering: dict[str, Issue] = {}
    for issue in then.issues:
        covering = (covering if issue["parcial"] else {}) | dict.fromkeys(issue["subproyectos"], issue)
    checksums = {issue["modelo"] for issue in covering.values()}
    models = {sha256: json.loads(thaw(folder, "modelo.json", sha256)) for sha256 in checksums}
    subprojects = [
        sub
        for code, issue in covering.items()
        for sub in models[issue["modelo"]]["subproyectos"]
        if sub["codigo"] == code
    ]
    results: dict[str, dict[str, StoredResult]] = {
        code: {
            name.rsplit("/", 1)[1].removesuffix(".json"): json.loads(thaw(folder, name, sha256))
            for name, sha256 in issue["resultados"].items()
            if name.startswith(f"{code}/calculo/")
        }
        for code, issue in covering.items()
    }
    current = {document for code, issue in covering.items() for document in issue["subproyectos"][code]}
    documents = {code: document for code, document in then.latest.items() if code in current}

    def word(code: str) -> bytes | None:
        files = documents[code]["archivos"].items()
        return next(
            (thaw(folder, name, sha256) for name, sha256 in files if name.endswith(f"/{code}.docx")), None
        )

    last = then.issues[-1]
    model = models[last["modelo"]] | {"subproyectos": subprojects}
    return Snapshot(
        f"emisión {number} (rev. {last['revision']})",
        f"E{number}",
        model,
        last["entradas"],
        results,
        documents,
        word,
        {code: issue["sanidoc"] for code, issue in covering.items()},
    )
