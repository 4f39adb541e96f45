"""The project as it is in work, without building it. What the last build left is read, never changed."""

import json
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any

from sanidoc.build import bundle
from sanidoc.build.document_job import manifest_entry
from sanidoc.build.fingerprints import Fingerprints
from sanidoc.build.job import Spec, design_problem
from sanidoc.build.planning import draft_plan
from sanidoc.build.stage_job import calculate
from sanidoc.build.workspace import EXPORT, default_out, job_key, workspace_of
from sanidoc.core.errors import DesignError, InputError
from sanidoc.core.files import checksum, file_checksum, json_bytes, read_cached_json, readable_json
from sanidoc.core.system import resolve
from sanidoc.reading.folder import Folder
from sanidoc.register.records import DocumentEntry
from sanidoc.render.control import Composed, Stamp
from sanidoc.revisions.snapshot import Snapshot, StoredResult


class Working:
    def __init__(self, folder: Folder, out: Path | None) -> None:
        self.folder = folder
        self.draft = draft_plan(folder, Fingerprints())
        self.workspace = workspace_of(out or default_out(self.draft.project.proyecto.codigo))
        self._outputs: dict[str, bytes] = {}
        self._result: Callable[[str], Any] = cache(lambda job: json.loads(self._outputs[job]))
        self.composed = cache(self._compose)
        for name, spec in self.draft.stages.items():
            kept = self._kept(name, spec)
            try:
                self._outputs[name] = (
                    kept.read_bytes() if kept else readable_json(calculate(spec.data, self._needs(spec)))
                )
            except DesignError as error:
                raise InputError([design_problem(spec.subproject, error)]) from None

    def _needs(self, spec: Spec[object]) -> dict[str, Any]:
        return {alias: self._result(job) for alias, job in spec.needs.items()}

    def _kept(self, name: str, spec: Spec[object]) -> Path | None:
        key = job_key(
            checksum(json_bytes(spec)), (checksum(self._outputs[job]) for job in spec.needs.values())
        )
        receipt, path = read_cached_json(self.workspace.receipt(name)), self.workspace.kept(name)
        return path if receipt.get("key") == key and receipt.get("sha256") == file_checksum(path) else None

    def _compose(self, name: str) -> list[Composed]:
        spec = self.draft.documents[name]
        return list(
            resolve(spec.data["compose"])(spec.data["request"], self._needs(spec), self.folder.read_known)
        )

    def _entries(self, name: str) -> Sequence[DocumentEntry]:
        spec = self.draft.documents[name]
        if kept := self._kept(name, spec):
            return bundle.about(kept)["documentos"]
        return [manifest_entry(spec, document) for document in self.composed(name)]

    def snapshot(self, label: str = "los datos de trabajo", tag: str = "trabajo") -> Snapshot:
        results: dict[str, dict[str, StoredResult]] = {}
        for name, spec in self.draft.stages.items():
            if spec.data["stage"] != EXPORT:
                results.setdefault(spec.subproject, {})[PurePosixPath(name).stem] = self._result(name)
        documents: dict[str, DocumentEntry] = {}
        job_of: dict[str, str] = {}
        for name in self.draft.documents:
            entries = self._entries(name)
            documents |= {entry["codigo"]: entry for entry in entries}
            job_of |= {entry["codigo"]: name for entry in entries}

        def word(code: str) -> bytes | None:
            (document,) = [
                document for document in self.composed(job_of[code]) if document.about["codigo"] == code
            ]
            history = self.draft.documents[job_of[code]].data["history"].get(code, [])
            return document.files(Stamp(historial=history)).get(".docx")

        return Snapshot(label, tag, self.draft.model(), self.draft.input_files, results, documents, word)
