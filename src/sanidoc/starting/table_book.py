"""An example's tables as one workbook, with a note on each column and drop-down lists."""

import io
import re
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

import xlsxwriter

from sanidoc.kinds import model_for
from sanidoc.norms.fixtures import fixtures
from sanidoc.reading.fields import required, shapes
from sanidoc.reading.folder import PROJECT_FILE, Folder
from sanidoc.reading.model import Model, inner_first
from sanidoc.reading.project import Project
from sanidoc.reading.project_file import PRICE_FILES, read_project
from sanidoc.reading.scalars import NUMERIC

BOOK = "tablas.xlsx"
_SPARE_ROWS = 2000


def with_workbook(example: Folder, files: dict[Path, bytes]) -> dict[Path, bytes]:
    """The example's files, with its table files replaced by the sheets of one workbook."""
    project, _ = read_project(example, model_for)
    tables: dict[str, dict[int, Model]] = {}
    for row in inner_first(project):
        if (place := row.place()).file.endswith(".csv") and place.file not in PRICE_FILES:
            tables.setdefault(place.file, {})[place.line] = row
    titles = {name: re.sub(r"\W", "_", name.removesuffix(".csv"))[-31:] for name in tables}
    text = files[Path(PROJECT_FILE)].decode("utf-8")
    for name, title in titles.items():
        text = re.sub(rf"(?<=: )(['\"]?){re.escape(name)}\1(?=[\s,}}])", f'"{BOOK}#{title}"', text)
    book = _workbook(project, {titles[name]: list(rows.values()) for name, rows in tables.items()})
    rest = {path: data for path, data in files.items() if path.as_posix() not in tables}
    return rest | {Path(PROJECT_FILE): text.encode("utf-8")} | ({Path(BOOK): book} if tables else {})


def _choices(project: Project, name: str, kind: Any) -> Iterable[str]:
    if get_origin(kind) is Literal:
        return map(str, get_args(kind))
    if name == "artefacto":
        return sorted({fixture.nombre for fixture in fixtures(project.country).values()})
    return project.pipes().materials() if name == "material" else ("sí", "no") if kind is bool else ()


def _workbook(project: Project, tables: dict[str, list[Model]]) -> bytes:
    buffer = io.BytesIO()
    book = xlsxwriter.Workbook(
        buffer, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    )
    book.set_properties({"created": datetime(2000, 1, 1)})
    head = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1F4E79"})
    as_text = book.add_format({"num_format": "@"})  # or Excel turns the node 1-2 into a date
    sheets = {title: book.add_worksheet(title) for title in tables}
    menus, lists = book.add_worksheet("_listas"), dict[tuple[str, ...], int]()
    menus.hide()
    for title, rows in tables.items():
        sheet, model = sheets[title], type(rows[0])
        sheet.freeze_panes(1, 0)
        for column, (name, shape) in enumerate(
            (n, s) for n, s in shapes(model).items() if not (s.is_model or s.kind is dict)
        ):
            sheet.set_column(
                column, column, max(12, len(name) + 3), None if shape.kind in NUMERIC else as_text
            )
            sheet.write(0, column, name, head)
            need = "Obligatoria" if required(model)[name] else "Opcional"
            sheet.write_comment(
                0, column, f"{model.model_fields[name].description}\n{need}.", {"x_scale": 2, "y_scale": 1.3}
            )
            sheet.write_column(1, column, [_typed(row, name) for row in rows])
            if choices := tuple(_choices(project, name, shape.kind)):
                at = lists.setdefault(choices, len(lists))
                menus.write_column(0, at, choices)
                source = f"=_listas!{xlsxwriter.utility.xl_range_abs(0, at, len(choices) - 1, at)}"
                # A warning only, since a project may define its own fixtures and materials.
                rule = {"validate": "list", "source": source, "error_type": "warning"}
                sheet.data_validation(1, column, len(rows) + _SPARE_ROWS, column, rule)
    book.close()
    return buffer.getvalue()


def _typed(row: Model, name: str) -> object:
    value = getattr(row, name) if name in row.model_fields_set else None
    if isinstance(value, bool):
        return "sí" if value else "no"
    if isinstance(value, list):
        return "; ".join(map(str, value))
    return value if value is None or isinstance(value, int | float | Decimal) else str(value)
