"""Starts a project from an EPANET or SWMM model."""

from dataclasses import dataclass
from pathlib import Path

from sanidoc.core.errors import refusal
from sanidoc.core.files import write_whole
from sanidoc.core.spanish import fold
from sanidoc.reading.folder import PROJECT_FILE, Folder
from sanidoc.reading.importers import convert
from sanidoc.reading.inp import read_sections
from sanidoc.reading.project_code import safe_code
from sanidoc.reading.writing import table_bytes, yaml_bytes


@dataclass(frozen=True)
class ImportReport:
    """`notes` say what could not be carried over, and what was assumed."""

    files: list[Path]
    notes: list[str]


def _code(stem: str) -> str:
    try:
        return safe_code(fold(stem).upper().replace("_", "-")[:16].strip("-"))
    except ValueError:
        return "MODELO"


def import_model(source: Path, target: Path) -> ImportReport:
    data = Folder(source.parent, allow_outside=True).read(source.name)
    sections = read_sections(data, source.name)
    imported = convert(sections, source.name)
    title = next((" ".join(line.words) for line in sections.get("TITLE", ())), "")
    identity = {"codigo": _code(source.stem), "nombre": title[:120] or source.stem, "pais": "chile"}
    project = {"formato": 1, "proyecto": identity, **imported.settings, "subproyectos": imported.subprojects}
    comments = [f"Importado de {source.name}.", *(f"- {note}" for note in imported.notes)]
    files = {PROJECT_FILE: yaml_bytes(project, comments)}
    files |= {name: table_bytes(rows) for name, rows in imported.tables.items()}
    if taken := [name for name in files if (target / name).exists()]:
        raise refusal(f"Ya existe «{target / taken[0]}».", "Elija una carpeta nueva: no se sobrescribe nada.")
    for name, content in files.items():
        write_whole(target / name, content)
    return ImportReport([target / name for name in files], imported.notes)
