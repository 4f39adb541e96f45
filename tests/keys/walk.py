"""Changes each key of a project, one at a time, and names those whose change nobody notices.

`python -m keys.walk [--each] PROJECT...`, from `tests/`, lists them; `--each` judges each sort of row apart.
"""

import json
import sys
import tempfile
from copy import deepcopy
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal, get_args, get_origin

from sanidoc.build.calculation import calculate_project
from sanidoc.core.errors import InputError
from sanidoc.kinds import model_for
from sanidoc.reading.fields import shapes
from sanidoc.reading.folder import Folder
from sanidoc.reading.model import Model
from sanidoc.reading.project_file import read_project

from keys.exceptions import excused

REMOVED = object()
ECHOES = ("valores", "tablas", "supuestos")  # where a result may repeat an input without using it


def records(model, path=()):
    """Every model of a project with its path, the blank ones that a key holds by default included."""
    yield path, model
    for name in type(model).model_fields:
        yield from _within(getattr(model, name), (*path, name))


def _within(value, path):
    if isinstance(value, Model):
        yield from records(value, path)
    elif isinstance(value, list | dict):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _within(item, (*path, key))


def other_values(shape, now, name):
    """What to type instead, the mildest change first."""
    if shape.is_model or (shape.item and (shape.item.is_model or shape.kind is dict)):
        if shape.is_model and now is None:
            return [{}]
        return [REMOVED] if (now.model_fields_set if shape.is_model else now) else []
    if shape.item:
        others = other_values(shape.item, now[0] if now else None, name)
        return [[other, *now[1:]] if now else [other] for other in others] + ([REMOVED] if now else [])
    if get_origin(shape.kind) is Literal:
        return [option for option in get_args(shape.kind) if option != now]
    if shape.kind is bool:
        return [True, False] if now is None else [not now]
    if shape.kind is date:
        return ["2031-03-04"]
    if shape.kind is int:
        return [now + 1, now - 1, now + 7, 3 * now + 50] if now else [2, 7, 2030]
    if shape.kind in (float, Decimal):
        if now:
            return [round(float(now) * factor, 6) for factor in (1.13, 0.71, 3.7, 0.13)]
        low, high = shape.usual or (1, 30)
        return [round(low + share * (high - low), 4) for share in (0.13, 0.87)] + [0.37]
    return ["Otro"]


def typed(data, path, value):
    changed = node = deepcopy(data)
    for key in path[:-1]:
        node = node.setdefault(key, {}) if isinstance(node, dict) else node[key]
    if value is REMOVED:
        node.pop(path[-1], None)
    else:
        node[path[-1]] = value
    return changed


def outcome(data, folder):
    (folder / "proyecto.yaml").write_text(json.dumps(data, ensure_ascii=False, indent=1), encoding="utf-8")
    try:
        report = calculate_project(Folder(folder))
    except InputError as error:
        return error
    # A line number moves with any added key, and a warning of `usual` says nothing of the key's use.
    warnings = {text.partition(": ")[2] for text in report.input_warnings if "poco habitual" not in text}
    return {"results": report.results, "findings": report.findings, "warnings": warnings}


def moved(old, new, value, echo=False):
    """Whether anything differs, other than a result that only repeats the typed number."""
    if old == new:
        return False
    if isinstance(old, dict) and isinstance(new, dict):
        return any(moved(old.get(key), new.get(key), value, echo or key in ECHOES) for key in {*old, *new})
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return any(moved(first, second, value, echo) for first, second in zip(old, new, strict=True))
    return not (echo and isinstance(value, float) and new == value)


def sort_of(model):
    """Rows with the same keys and the same choices behave alike."""
    fields = shapes(type(model))
    choices = (name for name in fields if get_origin(fields[name].kind) is Literal)
    return frozenset(model.model_fields_set), tuple(getattr(model, name) for name in choices)


def read(source, folder):
    if source.is_file():
        (folder / "proyecto.yaml").write_bytes(source.read_bytes())
    return read_project(Folder(folder if source.is_file() else source), model_for)[0]


def keys_without_effect(source, folder, each=False):
    """Each as `<subproject> <Model>.<key>`. A refusal is an effect: the input is not accepted and ignored."""
    project = read(source, folder)
    data = project.model_dump(mode="json", exclude_unset=True, serialize_as_any=True) | {"decimal": "punto"}
    base = outcome(data, folder)
    assert not isinstance(base, InputError), base
    reported = {text.split("»")[0].lstrip("«") for text in base["warnings"] if "no se usa" in text}
    noticed, tried = {}, set()
    for path, model in records(project):
        code = project.subproyectos[path[1]].codigo if path[:1] == ("subproyectos",) else ""
        if (code, type(model), sort_of(model)) in tried:
            continue
        tried.add((code, type(model), sort_of(model)))
        for name, shape in shapes(type(model)).items():
            key = f"{code} {type(model).__name__}.{name}".strip()
            key += f" at {'.'.join(map(str, path))}" if each else ""
            values = other_values(shape, getattr(model, name), name)
            if noticed.get(key) or not values or excused(source.stem, type(model), name):
                continue
            noticed[key] = name in reported or _notices(data, (*path, name), values, base, folder)
    return [key for key, seen in noticed.items() if not seen]


def _notices(data, path, values, base, folder):
    """A number that is refused may only be out of range, so the others are tried before that counts."""
    accepted = False
    for value in values:
        new = outcome(typed(data, path, value), folder)
        if not isinstance(new, InputError):
            if moved(base, new, value):
                return True
            accepted = True
    return not accepted


if __name__ == "__main__":
    for argument in (argument for argument in sys.argv[1:] if argument != "--each"):
        with tempfile.TemporaryDirectory() as scratch:
            for line in keys_without_effect(Path(argument), Path(scratch), "--each" in sys.argv):
                print(f"{Path(argument).stem}: {line}")
