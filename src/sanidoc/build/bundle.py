"""A document job's one output: its files, and what the manifest says of them, in a ZIP."""

import json
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sanidoc.core.files import checksum, json_bytes, zip_bytes

_ABOUT = "bundle.json"


def pack(
    documents: list[dict[str, Any]],
    files: Mapping[str, bytes],
    keys: Mapping[str, str],
    frozen: Mapping[str, str],
) -> bytes:
    """`files` are by path from OUT. Each document's key stands for all that decided its bytes.

    `frozen` gives the checksums of issued files, which stay in the register.
    """
    about = {
        "documentos": documents,
        "sha256": {name: checksum(data) for name, data in files.items()},
        "keys": keys,
        "frozen": frozen,
    }
    return zip_bytes({_ABOUT: json_bytes(about), **files}, compress=False)


def about(path: Path) -> dict[str, Any]:
    found: dict[str, Any] = json.loads(member(path, _ABOUT))
    return found


def member(path: Path, name: str) -> bytes:
    with zipfile.ZipFile(path) as archive:
        return archive.read(name)
