"""The register: `registro.json` lists the issues and the answers, and each issue has a record of its own.

An issue exists from the moment `registro.json` names it. Everything else is written before that one rename.
"""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from filelock import FileLock, Timeout

from sanidoc.core.errors import Place, refusal
from sanidoc.core.files import PARTIAL_SUFFIX, write_whole
from sanidoc.reading.folder import Folder
from sanidoc.register.records import Answer, Comment, Head, Issue, IssuedDocument, ListedIssue
from sanidoc.register.store import FOLDER, FORMAT, HEAD, RESTORE, read_record, seal_of, write_record
from sanidoc.render.control import Revision

_GIT_FILES = {".gitattributes": b"* -text\n", ".gitignore": f".lock\n*{PARTIAL_SUFFIX}\n".encode()}


class Edition(NamedTuple):
    """A document as one issue sent it."""

    document: IssuedDocument
    issue: Issue

    def in_the_table(self) -> Revision:
        return {
            "revision": self.document["revision"],
            "fecha": self.issue["fecha"],
            "motivo": self.issue["motivo"],
            **self.issue["firmas"],
        }


@dataclass(frozen=True)
class Register:
    issues: list[Issue]
    answers: list[Answer]
    comments: list[Comment]

    @cached_property
    def editions(self) -> dict[str, list[Edition]]:
        """By document code: each time that it was issued, oldest first."""
        found: dict[str, list[Edition]] = {}
        for issue in self.issues:
            for document in issue["documentos"]:
                found.setdefault(document["codigo"], []).append(Edition(document, issue))
        return found

    @cached_property
    def latest(self) -> dict[str, IssuedDocument]:
        """By code: each document as it was last issued."""
        return {code: editions[-1].document for code, editions in self.editions.items()}

    def history(self, code: str) -> list[Revision]:
        """The revision table, from the letters that the office had before sanidoc."""
        editions = self.editions.get(code, [])
        earlier = editions[0].document["previas"] if editions else []
        return [*earlier, *(edition.in_the_table() for edition in editions)]

    def up_to(self, number: int) -> "Register":
        return Register(self.issues[:number], self.answers, self.comments)


def record_name(issue: ListedIssue) -> str:
    """The seal in the name keeps a new record from ever replacing an old one."""
    return f"{FOLDER}/emision-{issue['numero']:03}-{issue['sello'][:8]}.json"


def read_head(folder: Folder) -> Head:
    if not folder.exists(HEAD):
        if any(folder.locate(FOLDER).glob("emision-*.json")):
            raise refusal("Falta el registro, aunque hay emisiones.", RESTORE, Place(HEAD))
        return {"emisiones": [], "respuestas": [], "comentarios": []}
    head: Head = read_record(folder, HEAD)
    return head


def read_issue(folder: Folder, listed: ListedIssue) -> Issue:
    issue: Issue = read_record(folder, record_name(listed))
    if issue["sello"] != listed["sello"]:
        raise refusal("Esta emisión no es la que indica el registro.", RESTORE, Place(record_name(listed)))
    return issue


def read_register(folder: Folder) -> Register:
    head = read_head(folder)
    issues = [read_issue(folder, listed) for listed in head["emisiones"]]
    return Register(issues, head["respuestas"], head["comentarios"])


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


def commit_issue(folder: Folder, register: Register, issue: Issue) -> None:
    """Call inside `writing`, once the issue's files are frozen."""
    sealed: Issue = {**issue, "sello": seal_of(issue)}
    write_record(folder, record_name(sealed), issue)
    commit(folder, Register([*register.issues, sealed], register.answers, register.comments))


def commit(folder: Folder, register: Register) -> None:
    """The one rename that changes the register. Call inside `writing`."""
    listed = [
        ListedIssue(
            numero=issue["numero"],
            revision=issue["revision"],
            fecha=issue["fecha"],
            motivo=issue["motivo"],
            sello=issue["sello"],
        )
        for issue in register.issues
    ]
    head = Head(emisiones=listed, respuestas=register.answers, comentarios=register.comments)
    write_record(folder, HEAD, {"formato": FORMAT, **head})
