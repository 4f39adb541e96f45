"""Results to `Plot`s. A template asks for `module.function`, as in `figura("building.network_scheme", …)`."""

import importlib
import pkgutil
from collections.abc import Callable
from typing import cast

from sanidoc.documents.plot import Plot


def figure_named(name: str) -> Callable[..., Plot]:
    module_name, _, function_name = name.partition(".")
    # A project's own template chooses the name, so only this package's public functions may answer.
    if module_name in {module.name for module in pkgutil.iter_modules(__path__)}:
        module = importlib.import_module(f"{__name__}.{module_name}")
        function = None if function_name.startswith("_") else getattr(module, function_name, None)
        if function and getattr(function, "__module__", None) == module.__name__:
            return cast(Callable[..., Plot], function)
    raise ValueError(f"no existe la figura «{name}»")
