"""Starts a project from a bundled example."""

import csv
import io
from pathlib import Path

from sanidoc.errors import refusal
from sanidoc.files import EXAMPLES, write_whole
from sanidoc.inputs.folder import PROJECT_FILE, Folder
from sanidoc.inputs.project_code import WHOLE_PROJECT
from sanidoc.spanish import suggestion
from sanidoc.workflow.calculation import calculate_project
from sanidoc.workflow.fingerprints import files_under


def example_names() -> list[str]:
    return sorted(path.parent.name for path in EXAMPLES.glob(f"*/{PROJECT_FILE}"))


def copy_example(name: str, target: Path) -> list[Path]:
    if name not in example_names():
        raise refusal(f"No existe el ejemplo «{name}».", suggestion(name, example_names()))
    files = {
        path.relative_to(EXAMPLES / name): path.read_bytes() for path in sorted(files_under(EXAMPLES / name))
    }
    if Path("precios.csv") not in files:
        files[Path("precios.csv")] = price_list(Folder(EXAMPLES / name))
    if taken := [path for path in files if (target / path).exists()]:
        raise refusal(f"Ya existe «{target / taken[0]}».", "Elija una carpeta nueva: no se sobrescribe nada.")
    for path, data in files.items():
        write_whole(target / path, data)
    return [target / path for path in files]


def price_list(folder: Folder) -> bytes:
    """The resources that this project uses, as Spanish-language Excel opens and saves a CSV."""
    rows = {
        row["codigo"]: row
        for code, results in calculate_project(folder).results.items()
        if code != WHOLE_PROJECT
        for result in results.values()
        for row in result["tablas"].get("recursos", ())
    }
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";", lineterminator="\n")
    writer.writerow(["codigo", "descripcion", "unidad", "precio", "fuente"])
    for code, row in rows.items():
        price = "" if row["precio"] is None else str(row["precio"]).replace(".", ",")
        writer.writerow([code, row["descripcion"], row["unidad"], price, row["fuente"]])
    return text.getvalue().encode("utf-8-sig")
