"""Brings the dossier folder up to date. It rewrites only what changed, and loses nobody's work."""

import contextlib
import os
import shutil
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, cast

from sanidoc.build.workspace import Workspace
from sanidoc.core.errors import refusal
from sanidoc.core.files import checksum, file_checksum, json_bytes, read_cached_json, write_whole

if TYPE_CHECKING:
    from sanidoc.build.records import Contents

MANIFEST = "manifiesto.json"
BACKUPS = "respaldos"


class Publishable(NamedTuple):
    sha256: str
    read: Callable[[], bytes]  # called only if the published file differs


def source(data: bytes) -> Publishable:
    return Publishable(checksum(data), lambda: data)


def is_published(out: Path, checksums: Mapping[str, str]) -> bool:
    return all(file_checksum(out / name) == sha256 for name, sha256 in checksums.items())


def last_manifest(out: Path) -> "Contents":
    """Empty where it is missing or damaged; files that differ from ours are then saved aside."""
    found = read_cached_json(out / MANIFEST)
    shape = {"documentos": list, "subproyectos": list, "sha256": dict}
    sound = all(isinstance(found.get(key), kind) for key, kind in shape.items())
    return cast("Contents", found) if sound else {"documentos": [], "subproyectos": [], "sha256": {}}


def write_report(workspace: Workspace, folder: str, files: Mapping[str, bytes]) -> list[Path]:
    """Files that are asked for apart from a build, with the same care for what someone edited."""
    ledger = workspace.root / "reports" / f"{checksum(folder.encode())[:16]}.json"
    sources = {f"{folder}/{name}": source(data) for name, data in files.items()}
    lock = workspace.lock()
    try:
        publish(workspace, sources, read_cached_json(ledger), journal_name="reports/journal.json")
        write_whole(ledger, json_bytes({name: file.sha256 for name, file in sources.items()}))
    finally:
        lock.release()
    return [workspace.published / name for name in sources]


def publish(
    workspace: Workspace,
    files: Mapping[str, Publishable],
    before: Mapping[str, str],
    journal_name: str = "journal.json",
) -> list[str]:
    """`before` is what sanidoc wrote last time and now replaces or retires. Returns the files saved aside."""
    out, staging = workspace.published, workspace.root / "staging"
    # The journal remembers files that a killed run wrote before it could list them in the manifest.
    journal = workspace.root / journal_name
    interrupted = read_cached_json(journal)
    retired = {name for name in {*before, *interrupted} - files.keys() if _is_inside(out, name)}
    if outside := [name for name in files if not _is_inside(out, name)]:
        raise refusal(
            f"«{outside[0]}» queda fuera de la carpeta de salida.", "Quite el enlace, o use otra con --out."
        )
    found = {name: file_checksum(out / name) for name in (*files, *sorted(retired))}
    changed = [name for name in files if found[name] != files[name].sha256]
    leaving = [name for name in (*changed, *sorted(retired)) if (out / name).is_file()]
    shutil.rmtree(staging, ignore_errors=True)
    try:
        for index, name in enumerate(changed):
            write_whole(staging / str(index), files[name].read())
        _require_writable(out, changed, leaving)
        edited = [
            name
            for name in leaving
            if name != MANIFEST and found[name] not in (before.get(name), interrupted.get(name))
        ]
        saved = [_save_aside(out, name) for name in edited]
        write_whole(
            journal,
            json_bytes(interrupted | {name: files[name].sha256 for name in changed if name != MANIFEST}),
        )
        for name in retired:
            _retire(out, name)
        for index, name in enumerate(changed):
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            (staging / str(index)).replace(out / name)
        journal.unlink()
    finally:
        shutil.rmtree(staging, ignore_errors=True)
    return saved


def _is_inside(out: Path, name: str) -> bool:
    return (out / name).resolve().is_relative_to(out.resolve())


def _require_writable(out: Path, changed: list[str], leaving: list[str]) -> None:
    """Fails before the first file is replaced, so that a document open in Word cannot leave a mixed dossier."""
    for name in leaving:
        (out / name).open("r+b").close()
    for name in changed:
        folder = next(parent for parent in (out / name).parents if parent.exists())
        if (out / name).is_dir() or not folder.is_dir() or not os.access(folder, os.W_OK):
            raise PermissionError(13, "Permission denied", str(out / name))


def _save_aside(out: Path, name: str) -> str:
    path = out / name
    data = path.read_bytes()
    aside = Path(BACKUPS, name).with_stem(f"{path.stem}-editado-{checksum(data)[:8]}")
    write_whole(out / aside, data)
    return aside.as_posix()


def _retire(out: Path, name: str) -> None:
    (out / name).unlink(missing_ok=True)
    with contextlib.suppress(OSError):  # a folder that still holds something stays
        for parent in Path(name).parents[:-1]:
            (out / parent).rmdir()
