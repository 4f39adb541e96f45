"""Finds the figure that a template asks for, as in `figura("building.network_scheme", …)`."""

import importlib
import inspect
from collections.abc import Callable
from dataclasses import is_dataclass
from typing import Any, cast, get_type_hints

from sanidoc.core.records import from_json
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


def make_plot(name: str, *data: Any, **options: Any) -> Plot:
    """A template holds results as JSON. The figure gets them as the dataclasses that its signature names."""
    figure = figure_named(name)
    hints = get_type_hints(figure)
    call = inspect.signature(figure).bind(*data, **options)
    for key, value in call.arguments.items():
        call.arguments[key] = from_json(hints[key], value, loose=True)
    try:
        return figure(*call.args, **call.kwargs)
    except AttributeError as error:
        if not is_dataclass(error.obj):
            raise
        raise ValueError(f"a los datos de la figura «{name}» les falta «{error.name}»") from error
