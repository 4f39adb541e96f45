"""What goes out with an issue: its transmittal, the register, the reply sheet and the ZIP."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING

from sanidoc.build.publishing import Publishable
from sanidoc.core.files import zip_bytes
from sanidoc.reading.folder import Folder
from sanidoc.register.records import Issue
from sanidoc.register.register import Register
from sanidoc.register.store import thaw
from sanidoc.register.tracking import replies, standing

if TYPE_CHECKING:
    from sanidoc.build.planning import Draft


def issue_folder(number: int) -> str:
    return f"envios/{number:03}"


def package_name(project: str, number: int) -> str:
    return f"{issue_folder(number)}/{project}-E{number:03}.zip"


def package(files: Mapping[str, bytes]) -> bytes:
    """Not compressed: documents already are, and any zlib then gives the same bytes again."""
    return zip_bytes(dict(sorted(files.items())), compress=False)


def dispatch_papers(draft: "Draft", register: Register, read: Callable[[str], bytes]) -> dict[str, bytes]:
    """For the last issue of this register, by path within its ZIP."""
    from sanidoc.build.control_papers import paper, register_book
    from sanidoc.build.index import package_page

    issue = register.issues[-1]
    shared = draft.shared
    code = f"{issue['proyecto']}-E{issue['numero']:03}"
    subject = f"Emisión {issue['numero']}"
    covered = {document for codes in issue["subproyectos"].values() for document in codes}
    current = [
        document
        for name, document in register.latest.items()
        if name in covered or (issue["parcial"] and document["subproyecto"] not in issue["subproyectos"])
    ]
    documents = standing(register, current)
    comments = [row for row in replies(register) if row["documento"] in covered]
    files = paper("transmision", f"{code}-TRA", subject, {"emision": issue}, shared, read)
    if comments:
        files |= paper("respuestas", f"{code}-RSP", subject, {"comentarios": comments}, shared, read)
    files[f"{code}-REG.xlsx"] = register_book(shared["proyecto"]["nombre"], register, documents, comments)
    return files | {"index.html": package_page(shared["proyecto"], issue, list(files))}


def dispatched(folder: Folder, issue: Issue) -> dict[str, Publishable]:
    """An issue's papers and ZIP for the dossier folder, remade from the frozen files when they are missing."""
    contents = issue["envio"] | {
        name: sha for row in issue["documentos"] for name, sha in row["archivos"].items()
    }
    files: dict[str, Publishable] = {
        f"{issue_folder(issue['numero'])}/{name}": Publishable(sha256, partial(thaw, folder, name, sha256))
        for name, sha256 in issue["envio"].items()
        if name != "index.html"
    }

    def whole() -> bytes:
        return package({name: thaw(folder, name, sha256) for name, sha256 in contents.items()})

    return files | {package_name(issue["proyecto"], issue["numero"]): Publishable(issue["zip"], whole)}
