"""Finds the figure that a template asks for, as in `figura("building.network_scheme", …)`."""

import importlib
from collections.abc import Callable
from typing import cast

from sanidoc.core.system import systems
from sanidoc.render.plot import Plot


def figure_named(name: str) -> Callable[..., Plot]:
    """A project's own template chooses the name, so only the public functions of a module of figures may answer."""
    group, _, function_name = name.partition(".")
    for package, system in systems().items():
        if group in system.figures and not function_name.startswith("_"):
            module = importlib.import_module(f"{package}.{system.figures[group]}")
            function = getattr(module, function_name, None)
            if getattr(function, "__module__", None) == module.__name__:
                return cast(Callable[..., Plot], function)
    raise ValueError(f"no existe la figura «{name}»")
