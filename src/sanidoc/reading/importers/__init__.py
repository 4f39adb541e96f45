"""Other programs' models to a project's files.

Each module here has `PROGRAM`, `MARKS` (sections that only that program writes) and
`convert(sections) -> Imported`. The one with most of its marks in the file reads it.
"""

import importlib
import pkgutil
from dataclasses import dataclass, field
from typing import Any

from sanidoc.core.errors import Place, refusal
from sanidoc.core.spanish import listing
from sanidoc.reading.inp import Sections


@dataclass
class Imported:
    """`tables` are rows by file name. `notes` say in Spanish what was left out or assumed."""

    subprojects: list[dict[str, Any]]
    tables: dict[str, list[dict[str, Any]]]
    notes: list[str] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)  # other top-level keys, such as `tuberias`


def convert(sections: Sections, name: str) -> Imported:
    names = sorted(
        module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_")
    )
    readers = [importlib.import_module(f"{__name__}.{module}") for module in names]
    matching = [reader for reader in readers if sections.keys() & reader.MARKS]
    if not matching:
        programs = listing((reader.PROGRAM for reader in readers), last="ni de")
        hint = "Expórtelo como archivo .inp desde el programa en que lo modeló."
        raise refusal(f"El archivo no es un modelo de {programs}.", hint, Place(name))
    imported: Imported = max(matching, key=lambda reader: len(sections.keys() & reader.MARKS)).convert(
        sections
    )
    return imported
