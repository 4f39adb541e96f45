"""A result as a template sees it: its JSON, knowing which names its dataclass declares.

A declared name that this project lacks is undefined, as ever. Any other name is an error, also in a condition,
so that renaming a field cannot silently drop a paragraph.
"""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from sanidoc.core.records import declared_names, flat_keys, records_in

_OF_ANY_ROW = frozenset({"tono"})  # a template adds it, to shade the row
_OF_A_PART = re.compile(r"\w+?_\d+_(\w+)")  # the trace of a row, such as estanques_1_volumen_m3


class UnknownNameError(Exception):
    """Not a `LookupError`, which Jinja2 would turn into an undefined value."""


class Names:
    """The keys that some records declare, and the records that lie under each."""

    def __init__(self, records: tuple[type, ...]) -> None:
        keys = [key for record in records for key in flat_keys(record).values()]
        self.title = " o ".join(record.__name__ for record in records)
        self.plain = _OF_ANY_ROW | {key.name for key in keys if not key.prefix}
        self.prefixes = tuple(key.prefix for key in keys if key.prefix)
        self.under: dict[str, tuple[type, ...]] = {}
        for key in keys:
            self.under[key.name] = (*self.under.get(key.name, ()), *records_in(key.hint, into_dicts=False))

    def __contains__(self, name: object) -> bool:
        return name in self.plain or (isinstance(name, str) and name.startswith(self.prefixes))


class Traced(Names):
    """Values and formulas, which also hold what was solved for each row of a table."""

    def __init__(self, result: type) -> None:
        super().__init__(names_of((result,)).under["valores"])
        self._of_rows = declared_names(result)

    def __contains__(self, name: object) -> bool:
        of_a_part = _OF_A_PART.fullmatch(str(name))
        return super().__contains__(name) or bool(of_a_part and of_a_part[1] in self._of_rows)


names_of = cache(Names)
traced_names = cache(Traced)


class View(dict[str, Any]):
    __slots__ = ("_names", "_opened")

    def __init__(self, data: Mapping[str, Any], names: Names) -> None:
        super().__init__(data)
        self._names = names
        self._opened: set[str] = set()

    def __getitem__(self, name: str) -> Any:
        value = super().__getitem__(name)
        if name not in self._opened and (records := self._names.under.get(name)):
            self._opened.add(name)
            value = self[name] = _viewed(value, names_of(records))
        return value

    def __missing__(self, name: str) -> Any:
        self._demand(name)
        raise KeyError(name)

    def __contains__(self, name: object) -> bool:
        if super().__contains__(name):
            return True
        self._demand(name)
        return False

    def get(self, name: str, default: Any = None) -> Any:
        try:
            return self[name]
        except KeyError:
            return default

    def _demand(self, name: object) -> None:
        if name not in self._names:
            raise UnknownNameError(f"«{name}» no existe en {self._names.title}")

    def with_keys(self, **more: Any) -> "View":
        return View(self | more, self._names)


def _viewed(value: Any, names: Names) -> Any:
    if isinstance(value, list):
        return [_viewed(item, names) for item in value]
    return View(value, names) if isinstance(value, dict) else value


def view_of(result: type, data: Mapping[str, Any]) -> View:
    view = View(data, names_of((result,)))
    view["valores"] = View(data["valores"], traced_names(result))
    view["formulas"] = View(data["formulas"], traced_names(result))
    view["formulas"]._opened.update(data["formulas"])
    view._opened.add("valores")
    return view
