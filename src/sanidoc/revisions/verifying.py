"""Finds every issued file that is missing or altered."""

from collections.abc import Iterator

from sanidoc.core.errors import InputError
from sanidoc.reading.folder import Folder
from sanidoc.register.records import Issue
from sanidoc.register.register import read_head, read_issue
from sanidoc.register.store import frozen, stored_name


def frozen_files(issue: Issue) -> Iterator[tuple[str, str]]:
    """The name and checksum of all that an issue froze."""
    for document in issue["documentos"]:
        yield from document["archivos"].items()
    for files in (issue["entradas"], issue["resultados"], issue["envio"]):
        yield from files.items()
    yield "modelo.json", issue["modelo"]


def verify(folder: Folder) -> list[str]:
    faults: list[str] = []
    checked: set[str] = set()
    try:
        listed = read_head(folder)["emisiones"]
    except InputError as error:
        return [str(error)]
    for entry in listed:
        try:
            issue = read_issue(folder, entry)
        except InputError as error:
            faults.append(str(error))
            continue
        for name, sha256 in frozen_files(issue):
            stored = stored_name(name, sha256)
            if stored not in checked and frozen(folder, name, sha256) is None:
                fault = "está alterado" if folder.locate(stored).is_file() else "falta"
                faults.append(f"Emisión {issue['numero']}: {fault} «{name}» ({stored}).")
            checked.add(stored)
    return faults
