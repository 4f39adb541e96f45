"""Runs one job from its declared files, unless its last output was made from the same bytes."""

import os
import shutil
import time
import traceback
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypedDict, TypeVar

from sanidoc.build.workspace import DOSSIER, Workspace, job_key
from sanidoc.core.errors import DesignError, InputError, Place, Problem, system_problem
from sanidoc.core.files import checksum, file_checksum, json_bytes, read_cached_json, read_json, write_whole
from sanidoc.core.system import resolve

Data = TypeVar("Data", covariant=True)  # what a kind of job is given, as JSON


@dataclass(frozen=True)
class Spec(Generic[Data]):
    """`run` is a `module:function` that takes a `Job` and returns its output. `needs` maps aliases to jobs."""

    run: str
    subproject: str
    fingerprint: str
    data: Data
    needs: dict[str, str] = field(default_factory=dict)
    attachments: list[str] = field(default_factory=list)


def parse_result(result: bytes) -> Any:
    """pydantic's parser takes half the time of the standard one. A build with nothing to do never loads it."""
    from pydantic_core import from_json

    return from_json(result)


class _Results(Mapping[str, Any]):
    """Read as they are asked for: the totals of a large project go through more than is worth keeping."""

    def __init__(self, paths: Mapping[str, Path]) -> None:
        self._paths, self._read = paths, lru_cache(maxsize=64)(lambda path: parse_result(path.read_bytes()))

    def __getitem__(self, alias: str) -> Any:
        return self._read(self._paths[alias])

    def __iter__(self) -> Iterator[str]:
        return iter(self._paths)

    def __len__(self) -> int:
        return len(self._paths)


@dataclass(frozen=True)
class Job(Generic[Data]):
    spec: Spec[Data]
    workspace: Workspace
    previous: Path | None  # its last output, if that is intact

    def results(self) -> Mapping[str, Any]:
        return _Results({alias: self.workspace.output(job) for alias, job in self.spec.needs.items()})

    def shared_results(self) -> dict[str, Any]:
        """For a job that only reads them: a subproject's documents then parse each result once per worker."""
        return {
            alias: _parsed(self.workspace.output(job).read_bytes()) for alias, job in self.spec.needs.items()
        }

    def attachment(self, sha256: str) -> bytes:
        if sha256 not in self.spec.attachments:
            raise ValueError("el archivo no está entre los adjuntos del documento")
        return self.workspace.attachment(sha256).read_bytes()


_parsed = lru_cache(maxsize=24)(parse_result)


def design_problem(subproject: str, error: DesignError) -> Problem:
    return Problem(Place(), f"Subproyecto {subproject}: {error}")


class StoredProblem(TypedDict):
    place: Sequence[Any]  # the fields of a `Place`
    message: str
    hint: str


class Failure(TypedDict, total=False):
    """It has one of the two."""

    problems: list[StoredProblem]  # for the engineer
    traceback: str  # for us


class Outcome(NamedTuple):
    log: str
    failure: Failure | None = None


def execute(workspace: Workspace, name: str) -> Outcome:
    spec: Spec[object] = Spec(**read_json(workspace.spec(name)))
    start = time.perf_counter()
    try:
        computed = _produce(workspace, name, spec)
    except DesignError as error:
        problems = [design_problem(spec.subproject, error)]
    except InputError as error:
        problems = error.problems
    except OSError as error:
        problems = [system_problem(error)]
    except Exception:
        return Outcome(traceback.format_exc(), {"traceback": f"{name}\n{traceback.format_exc()}"})
    else:
        seconds = time.perf_counter() - start
        return Outcome(
            f"computed in {seconds:.2f} s" if computed else "reused, as its inputs have the same bytes"
        )
    stored = [StoredProblem(place=one.place, message=one.message, hint=one.hint) for one in problems]
    return Outcome("\n".join(map(str, problems)), {"problems": stored})


def _produce(workspace: Workspace, name: str, spec: Spec[object]) -> bool:
    """Leaves the job's output in place, and tells whether it had to be computed."""
    upstream = (file_checksum(workspace.output(job)) for job in spec.needs.values())
    key = job_key(checksum(workspace.spec(name).read_bytes()), upstream)
    receipt = read_cached_json(workspace.receipt(name))
    kept, output = workspace.kept(name), workspace.output(name)
    intact = kept.is_file() and receipt.get("sha256") == file_checksum(kept)
    # Snakemake reruns all that follows a rerun. This is the early cut-off that it lacks.
    stale = not intact or receipt.get("key") != key or name == DOSSIER
    if stale:
        data = resolve(spec.run)(Job(spec, workspace, kept if intact else None))
        write_whole(kept, data)
        write_whole(workspace.receipt(name), json_bytes({"key": key, "sha256": checksum(data)}))
    output.parent.mkdir(parents=True, exist_ok=True)
    output.unlink(missing_ok=True)
    try:
        os.link(kept, output)
    except OSError:  # FAT disks and some network drives have no links
        shutil.copyfile(kept, output)
    return stale
