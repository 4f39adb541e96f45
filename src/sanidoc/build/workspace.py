"""The folder OUT/.sanidoc, where jobs keep their files. Deleting it loses nothing.

A job is named by its path under `out/`, as in `network/AP/network.json`.
"""

import shutil
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TypedDict

from filelock import BaseFileLock, FileLock, Timeout

from sanidoc.core.errors import refusal
from sanidoc.core.files import checksum

FOLDER = ".sanidoc"
EXPORT = "export"  # the stage whose steps give files, such as an EPANET model, and no results
DOSSIER = "dossier/resumen.json"


class PlannedJob(TypedDict):
    subproject: str
    spec: str  # the checksum of its file under jobs/
    needs: list[str]
    attachments: list[str]


@dataclass(frozen=True)
class Workspace:
    root: Path
    copy_of: Path | None = None  # the root of the real one, where this is a dry run's

    @property
    def published(self) -> Path:
        return (self.copy_of or self.root).parent

    def copied_to(self, folder: Path) -> "Workspace":
        """With all that planning reads. The documents' bytes are copied once, from `out/`."""

        def left_out(parent: str, names: list[str]) -> list[str]:
            if Path(parent) == self.root:
                return ["lock", "logs", ".snakemake"]
            in_kept = Path(parent).is_relative_to(self.root / "kept")
            return [name for name in names if in_kept and name.endswith((".zip", ".json"))]

        if self.root.is_dir():
            shutil.copytree(self.root, folder / FOLDER, ignore=left_out)
        return Workspace(folder.resolve() / FOLDER, self.root)

    @property
    def plan(self) -> Path:
        return self.root / "plan.json"

    @property
    def selection(self) -> Path:
        """The jobs of the current build, with what each needs."""
        return self.root / "selection.json"

    def spec(self, job: str) -> Path:
        """What the job runs, and its slice of the inputs."""
        return self.root / "jobs" / f"{job}.job"

    def output(self, job: str) -> Path:
        return self.root / "out" / job

    def kept(self, job: str) -> Path:
        """A second link to the last output: Snakemake deletes the first before it reruns a job."""
        return self.root / "kept" / job

    def receipt(self, job: str) -> Path:
        """The key that the last output was made for, and its checksum."""
        return self.root / "kept" / f"{job}.receipt"

    def log(self, job: str) -> Path:
        return (self.root / "logs" / job).with_suffix(".log")

    def failure(self, job: str) -> Path:
        return self.root / "failures" / f"{job}.failure"

    def attachment(self, sha256: str) -> Path:
        return self.root / "attachments" / sha256

    def declared_inputs(self, job: str, planned: PlannedJob) -> list[Path]:
        """All that a job may read."""
        return [
            self.spec(job),
            *map(self.output, planned["needs"]),
            *map(self.attachment, planned["attachments"]),
        ]

    def lock(self) -> BaseFileLock:
        """Held on return. The system frees it when its process dies, so it is never stale."""
        self.root.mkdir(parents=True, exist_ok=True)
        lock = FileLock(self.root / "lock", thread_local=False)
        try:
            lock.acquire(timeout=2)
        except Timeout:
            hint = "Espere a que termine, o use otra carpeta con --out."
            raise refusal(f"Hay otra construcción en curso en «{self.published}».", hint) from None
        return lock


def default_out(project_code: str) -> Path:
    return Path("outputs", project_code)


def workspace_of(out: Path) -> Workspace:
    return Workspace(out.resolve() / FOLDER)


def job_key(spec_checksum: str, upstream_checksums: Iterable[str | None]) -> str:
    """All that decides a job's output."""
    return checksum(" ".join([spec_checksum, *map(str, upstream_checksums)]).encode())
