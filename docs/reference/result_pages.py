"""The page of what a template can read, from the dataclasses that the stages return."""

import ast
import inspect
import re
import textwrap
from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import Any, Literal, get_args, get_origin

from sanidoc import kinds
from sanidoc.calculation.results import Result
from sanidoc.core.files import EXAMPLES
from sanidoc.core.records import Key, choices, is_record, keys_of
from sanidoc.reading.folder import Folder
from sanidoc.reading.project_file import read_project

_TYPES = {str: "text", int: "integer", float: "number", Decimal: "number", bool: "true or false"}


@cache
def descriptions(record: type) -> dict[str, str]:
    """The docstring under each field, its base classes' included."""
    found = {}
    for base in (base for base in reversed(record.__mro__) if is_record(base)):
        body = ast.parse(textwrap.dedent(inspect.getsource(base))).body[0].body
        for field, after in pairwise(body):
            if isinstance(field, ast.AnnAssign) and isinstance(after, ast.Expr):
                found[field.target.id] = after.value.value
    return found


def type_of(hint: Any, pending: list[type]) -> str:
    options = choices(hint)
    if options != [hint]:
        nullable = len(options) < len(get_args(hint))
        return " or ".join(
            [*dict.fromkeys(type_of(option, pending) for option in options), *["null"] * nullable]
        )
    if is_record(hint):
        pending += [hint] * (hint not in pending)
        return f"[{hint.__name__}](#{hint.__name__.lower()})"
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Literal:
        return ", ".join(f"`{option}`" for option in arguments)
    if origin is dict:
        return f"names to {type_of(arguments[1], pending)}"
    if origin:
        return f"list of {type_of(arguments[0], pending)}"
    return _TYPES.get(hint, "list")


def fields(record: type, pending: list[type], absent: bool = False) -> Iterator[list[str]]:
    """The keys of an inline group sit among its parent's."""
    for key in keys_of(record):
        if key.inline:
            for group in choices(key.hint):
                yield from fields(group, pending, absent or group is not key.hint)
        elif not (issubclass(record, Result) and record is not Result and key.name in _OF_EVERY_RESULT):
            yield _field(key, descriptions(record).get(key.name, ""), pending, absent)


def _field(key: Key, meaning: str, pending: list[type], absent: bool) -> list[str]:
    if key.prefix:
        return [f"`{key.prefix}…`", type_of(get_args(key.hint)[1], pending), "", meaning]
    if key.hint is object:
        return [f"`{key.name}`", "see each result", "", meaning]
    shown = type_of(key.hint, pending)
    if key.omitted_if_none:
        shown = shown.removesuffix(" or null")
    return [f"`{key.name}`", shown, "yes" if absent or key.omitted_if_none else "", meaning]


_OF_EVERY_RESULT = {key.name for key in keys_of(Result)} - {"valores", "tablas"}


def returned() -> dict[tuple[str, str], type]:
    """By kind of subproject and name of the result, as the examples plan them."""
    found = {}
    for folder in sorted(path.parent for path in EXAMPLES.glob("*/proyecto.yaml")):
        project, _ = read_project(Folder(folder), kinds.model_for)
        for sub in kinds.parts(project):
            for step in kinds.steps_of(sub, project):
                if step.stage != "export" and not step.result.startswith("alternativa_"):
                    shared = step.run.__module__.startswith("sanidoc.costing")
                    name = re.sub(r"\d+$", "N", step.result)
                    kind = "any with a budget" if shared else f"`{sub.tipo}`"
                    found["the whole project" if step.stage == "totales" else kind, name] = step.returns
    # No example has a network solved and built as one, which takes the steps of a model.
    return found | {
        ("`red_agua_potable`", name): found["`modelo_agua_potable`", name] for name in ("demand", "network")
    }
