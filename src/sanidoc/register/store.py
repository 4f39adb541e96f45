"""Frozen files, each stored once under its checksum, and sealed JSON records."""

import json
from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import Any

from sanidoc.core.errors import Place, refusal
from sanidoc.core.files import checksum, json_bytes, readable_json, write_whole
from sanidoc.core.spanish import fold
from sanidoc.reading.folder import Folder

FOLDER = "emisiones"
HEAD = f"{FOLDER}/registro.json"
FORMAT = 1
RESTORE = "Recupérelo desde git o desde un respaldo; «sanidoc verify» lista todo lo dañado."


def stored_name(name: str, sha256: str) -> str:
    """It keeps its extension, so that it opens with a double click."""
    return f"{FOLDER}/archivos/{fold(sha256)[:24]}.{fold(PurePosixPath(name).suffix)[:8] or 'bin'}"


def frozen(folder: Folder, name: str, sha256: str) -> bytes | None:
    """None if it is missing or altered. Line ends that git converted are turned back."""
    path = folder.locate(stored_name(name, sha256))
    if not path.is_file():
        return None
    data = path.read_bytes()
    if checksum(data) == sha256:
        return data
    unix = data.replace(b"\r\n", b"\n")
    return next((form for form in (unix, unix.replace(b"\n", b"\r\n")) if checksum(form) == sha256), None)


def thaw(folder: Folder, name: str, sha256: str) -> bytes:
    data = frozen(folder, name, sha256)
    if data is None:
        raise refusal(
            f"Falta o está alterado el archivo emitido «{name}».", RESTORE, Place(stored_name(name, sha256))
        )
    return data


def freeze(folder: Folder, name: str, data: bytes) -> str:
    """Returns its checksum. A sound copy is never written again."""
    sha256 = checksum(data)
    if frozen(folder, name, sha256) is None:
        write_whole(folder.locate(stored_name(name, sha256)), data, durable=True)
    return sha256


def seal_of(record: Mapping[str, object]) -> str:
    """Of the data, not of the bytes, so that line ends and indentation do not matter."""
    return checksum(json_bytes({key: value for key, value in record.items() if key != "sello"}))


def write_record(folder: Folder, name: str, record: Mapping[str, object]) -> None:
    write_whole(folder.locate(name), readable_json({**record, "sello": seal_of(record)}), durable=True)


def read_record(folder: Folder, name: str) -> Any:
    """Its seal vouches for its shape, which the caller names."""
    if not folder.exists(name):
        raise refusal("Falta este archivo del registro de emisiones.", RESTORE, Place(name))
    try:
        record = json.loads(folder.read(name))
        version, sound = record["formato"], record["sello"] == seal_of(record)
    except (ValueError, TypeError, KeyError, RecursionError):
        version, sound = FORMAT, False
    if isinstance(version, int) and version > FORMAT:
        raise refusal(
            f"El formato {version} es de una versión posterior de sanidoc.", "Actualice sanidoc.", Place(name)
        )
    if not sound:
        raise refusal("El registro de emisiones está alterado o dañado.", RESTORE, Place(name))
    return record
