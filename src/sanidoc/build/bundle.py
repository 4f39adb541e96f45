"""A document job's one output: its files, and what the manifest says of them, in a ZIP."""

import json
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import TypedDict

from sanidoc.build.records import PublishedDocument
from sanidoc.core.files import checksum, json_bytes, zip_bytes

_ABOUT = "bundle.json"


class Bundled(TypedDict):
    """Files go by their path from the top of the dossier."""

    documentos: list[PublishedDocument]
    sha256: dict[str, str]  # of the files in the ZIP
    keys: dict[str, str]  # by document code; each stands for all that decided its bytes
    frozen: dict[str, str]  # checksums of issued files, which stay in the register


def pack(
    documents: list[PublishedDocument],
    files: Mapping[str, bytes],
    keys: dict[str, str],
    frozen: dict[str, str],
) -> bytes:
    checksums = {name: checksum(data) for name, data in files.items()}
    about = Bundled(documentos=documents, sha256=checksums, keys=keys, frozen=frozen)
    return zip_bytes({_ABOUT: json_bytes(about), **files}, compress=False)


def about(path: Path) -> Bundled:
    found: Bundled = json.loads(member(path, _ABOUT))
    return found


def member(path: Path, name: str) -> bytes:
    with zipfile.ZipFile(path) as archive:
        return archive.read(name)
