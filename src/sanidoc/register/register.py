"""The register: `registro.json` lists the issues and the answers, and each issue has a record of its own.

An issue exists from the moment `registro.json` names it. Everything else is written before that one rename.
"""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from filelock import FileLock, Timeout

from sanidoc.core.errors import Place, refusal
from sanidoc.core.files import PARTIAL_SUFFIX, write_whole
from sanidoc.reading.folder import Folder
from sanidoc.register.store import FOLDER, FORMAT, RESTORE, read_record, seal_of, write_record

HEAD = f"{FOLDER}/registro.json"
Row = dict[str, Any]
_GIT_FILES = {".gitattributes": b"* -text\n", ".gitignore": f".lock\n*{PARTIAL_SUFFIX}\n".encode()}
_HISTORY = ("revision", "fecha", "motivo", "preparo", "reviso", "aprobo")


@dataclass(frozen=True)
class Register:
    issues: list[Row]
    answers: list[Row]
    comments: list[Row]

    @cached_property
    def revisions(self) -> dict[str, list[Row]]:
        """By document code: each time that it was issued, oldest first."""
        found: dict[str, list[Row]] = {}
        for issue in self.issues:
            about = {"emision": issue["numero"], **{key: issue[key] for key in ("fecha", "motivo", "plazo")}}
            for document in issue["documentos"]:
                found.setdefault(document["codigo"], []).append(document | about | issue["firmas"])
        return found

    def latest(self, code: str) -> Row | None:
        return self.revisions[code][-1] if code in self.revisions else None

    def history(self, code: str) -> list[Row]:
        """The revision table, from the letters that the office had before sanidoc."""
        issued = self.revisions.get(code, [])
        rows = [*(issued[0]["previas"] if issued else ()), *issued]
        return [{key: row.get(key, "") for key in _HISTORY} for row in rows]

    def up_to(self, number: int) -> "Register":
        return Register(self.issues[:number], self.answers, self.comments)


def record_name(issue: Row) -> str:
    """The seal in the name keeps a new record from ever replacing an old one."""
    return f"{FOLDER}/emision-{issue['numero']:03}-{issue['sello'][:8]}.json"


def read_head(folder: Folder) -> Row:
    if not folder.exists(HEAD):
        if any(folder.locate(FOLDER).glob("emision-*.json")):
            raise refusal("Falta el registro, aunque hay emisiones.", RESTORE, Place(HEAD))
        return {"emisiones": [], "respuestas": [], "comentarios": []}
    return read_record(folder, HEAD)


def read_issue(folder: Folder, listed: Row) -> Row:
    issue = read_record(folder, record_name(listed))
    if issue["sello"] != listed["sello"]:
        raise refusal("Esta emisión no es la que indica el registro.", RESTORE, Place(record_name(listed)))
    return issue


def read_register(folder: Folder) -> Register:
    head = read_head(folder)
    return Register(
        [read_issue(folder, row) for row in head["emisiones"]], head["respuestas"], head["comentarios"]
    )


@contextlib.contextmanager
def writing(folder: Folder, expected: Register) -> Iterator[None]:
    """Holds the register for one writer, provided that it is still as that writer read it."""
    base = folder.locate(FOLDER)
    base.mkdir(exist_ok=True)
    busy = refusal("Otra emisión o respuesta se registró al mismo tiempo.", "Repita la orden.")
    try:
        lock = FileLock(folder.locate(f"{FOLDER}/.lock")).acquire(timeout=30)
    except Timeout:
        raise busy from None
    with lock:
        if read_register(folder) != expected:
            raise busy
        for partial in base.rglob(f"*{PARTIAL_SUFFIX}"):
            partial.unlink()
        for name, text in _GIT_FILES.items():
            if not (base / name).exists():
                write_whole(base / name, text)
        if not folder.exists(HEAD):
            commit(folder, expected)
        yield


def commit_issue(folder: Folder, register: Register, issue: Row) -> None:
    """Call inside `writing`, once the issue's files are frozen."""
    sealed = issue | {"sello": seal_of(issue)}
    write_record(folder, record_name(sealed), issue)
    commit(folder, Register([*register.issues, sealed], register.answers, register.comments))


def commit(folder: Folder, register: Register) -> None:
    """The one rename that changes the register. Call inside `writing`."""
    listed = [
        {key: row[key] for key in ("numero", "revision", "fecha", "motivo", "sello")}
        for row in register.issues
    ]
    head = {"emisiones": listed, "respuestas": register.answers, "comentarios": register.comments}
    write_record(folder, HEAD, {"formato": FORMAT, **head})
