"""Whole-or-nothing writes, checksums, stable JSON and ZIP, and where the bundled files are."""

import hashlib
import io
import json
import os
import zipfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).resolve().parents[1]
# The wheel carries the checkout's top level under `bundled`.
BUNDLED = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parents[1]
TEMPLATES = BUNDLED / "templates"
EXAMPLES = BUNDLED / "config"
OWN_TEMPLATES = "plantillas"  # the folder of a project whose files replace ours
SYSTEMS_PARTIDAS = "systems/*/partidas*.yaml"  # under PACKAGE
FONTS = TEMPLATES / "estilos" / "fuentes"
PARTIAL_SUFFIX = ".sanidoc-tmp"
_ENCODE = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def file_checksum(path: Path) -> str | None:
    """None where there is no readable file."""
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return None


def json_bytes(data: object, indent: int | None = None, default: Callable[[Any], Any] = vars) -> bytes:
    """Dataclasses are written as their fields; NaN and infinity are refused."""
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, indent=indent, default=default)
    return text.encode("utf-8") + b"\n"


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def read_cached_json(path: Path) -> dict[str, Any]:
    """A missing or damaged cache file reads as empty."""
    try:
        data = read_json(path)
    except (OSError, ValueError):
        return {}
    return data if isinstance(data, dict) else {}


def write_whole(path: Path, data: bytes, durable: bool = False) -> None:
    """Write under a temporary name, then rename, so that no reader sees half a file.

    A `durable` file is on the disk before it has its name, so it also survives a power cut.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}{PARTIAL_SUFFIX}")
    try:
        with partial.open("wb") as stream:
            stream.write(data)
            if durable:
                stream.flush()
                os.fsync(stream.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_if_changed(path: Path, data: bytes) -> None:
    if file_checksum(path) != checksum(data):
        write_whole(path, data)


def zip_bytes(members: Mapping[str, bytes], compress: bool = True) -> bytes:
    """A ZIP with no clock or platform in it."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in members.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            if compress and not name.endswith((".png", ".jpg", ".jpeg", ".docx", ".xlsx")):
                entry.compress_type = zipfile.ZIP_DEFLATED
            archive.writestr(entry, data)
    return buffer.getvalue()


def readable_json(data: object) -> bytes:
    """One value or table row per line: short enough to read, and to compare between builds."""

    def lines(value: object, depth: int) -> str:
        pad = "\n" + " " * (depth + 1)
        if isinstance(value, dict) and value and depth < 2:
            body = ",".join(f"{pad}{_ENCODE(key)}: {lines(item, depth + 1)}" for key, item in value.items())
            return f"{{{body}{pad[:-1]}}}"
        if isinstance(value, list) and value:
            return f"[{','.join(pad + _ENCODE(item) for item in value)}{pad[:-1]}]"
        return _ENCODE(value)

    return lines(data, 0).encode("utf-8") + b"\n"
