"""How the machinery finds the systems, none of which it imports by name."""

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from sanidoc.core.files import PACKAGE


@dataclass(frozen=True)
class System:
    """What a folder of `systems/` offers. Its modules are only imported when a project needs them.

    For each of its `kinds`, its `steps.py` has an entry in `KINDS`, and its `drawings.py`, if any, one in `SHEETS`.
    `figures` maps the first half of a figure's name, as in `figura("station.curves", …)`, to the module that draws it.
    """

    kinds: tuple[str, ...] = ()
    figures: Mapping[str, str] = field(default_factory=dict)


@cache
def systems() -> dict[str, System]:
    """By package. Costing is among them, for its figures."""
    folders = pkgutil.iter_modules([str(PACKAGE / "systems")])
    packages = [*(f"sanidoc.systems.{folder.name}" for folder in folders), "sanidoc.costing"]
    return {package: importlib.import_module(package).SYSTEM for package in packages}


def package_of(kind: str) -> str | None:
    """The system that designs this `tipo` of subproject."""
    return next((package for package, system in systems().items() if kind in system.kinds), None)


def drawings_module(kind: str) -> str | None:
    package = package_of(kind)
    drawn = package and (PACKAGE.parent.joinpath(*package.split(".")) / "drawings.py").is_file()
    return f"{package}.drawings" if drawn else None


@cache
def picture_modules() -> tuple[str, ...]:
    """Every module of figures or drawings, which documents import by name."""
    figures = {
        f"{package}.{name}" for package, system in systems().items() for name in system.figures.values()
    }
    drawings = {drawings_module(kind) for system in systems().values() for kind in system.kinds}
    return tuple(sorted(figures | set(filter(None, drawings))))


def resolve(name: str) -> Callable[..., Any]:
    """The function or class named `module:name`."""
    module, _, function = name.partition(":")
    if not module.startswith("sanidoc."):  # the name comes from a cache, which anyone may have written
        raise ValueError(f"{name} is not part of sanidoc")
    found: Callable[..., Any] = getattr(importlib.import_module(module), function)
    return found
