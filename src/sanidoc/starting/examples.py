"""Starts a project from a bundled example."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path

from sanidoc.build.calculation import calculate_project
from sanidoc.build.fingerprints import files_under
from sanidoc.core.errors import refusal
from sanidoc.core.files import EXAMPLES, write_whole
from sanidoc.core.spanish import suggestion
from sanidoc.reading.folder import PROJECT_FILE, Folder
from sanidoc.reading.project_code import WHOLE_PROJECT
from sanidoc.starting.ci_files import ci_file
from sanidoc.starting.table_book import with_workbook


def example_names() -> list[str]:
    return sorted(path.parent.name for path in EXAMPLES.glob(f"*/{PROJECT_FILE}"))


def start_project(target: Path, example: str | None, ci: Sequence[str], workbook: bool) -> list[Path]:
    files = dict(ci_file(host, target) for host in ci)
    if example or not (ci and (target / PROJECT_FILE).is_file()):
        files = {
            target / name: data for name, data in example_files(example or "huechupin", workbook).items()
        } | files
    if taken := [path for path in files if path.exists()]:
        raise refusal(f"Ya existe «{taken[0]}».", "Elija una carpeta nueva: no se sobrescribe nada.")
    for path, data in files.items():
        write_whole(path, data)
    return list(files)


def example_files(name: str, workbook: bool) -> dict[Path, bytes]:
    if name not in example_names():
        raise refusal(f"No existe el ejemplo «{name}».", suggestion(name, example_names()))
    files = {
        path.relative_to(EXAMPLES / name): path.read_bytes() for path in sorted(files_under(EXAMPLES / name))
    }
    if Path("precios.csv") not in files:
        files[Path("precios.csv")] = price_list(Folder(EXAMPLES / name))
    return with_workbook(Folder(EXAMPLES / name), files) if workbook else files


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
