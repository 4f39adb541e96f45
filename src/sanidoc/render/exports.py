"""Files that go with a document. Its `documento.yaml` lists them under `exporta`, as `suffix: module:function`.

Each function takes a `Source` and returns bytes, a `Workbook`, or None where it has nothing to give.
"""

import importlib
from collections.abc import Mapping
from dataclasses import dataclass

from sanidoc.calculation.results import Results
from sanidoc.render.workbook import Workbook


@dataclass(frozen=True)
class Source:
    code: str
    project: str
    subject: str
    state: str  # the revision, or that this is a draft
    results: Results

    @property
    def heading(self) -> tuple[str, str]:
        return f"{self.project}: {self.subject}", f"{self.code}, {self.state}"


def exported(wanted: Mapping[str, str], source: Source) -> dict[str, bytes | Workbook]:
    files = {}
    for suffix, name in wanted.items():
        module, _, function = name.partition(":")
        files[suffix] = getattr(importlib.import_module(module), function)(source)
    return {suffix: file for suffix, file in files.items() if file is not None}
