"""Published results beside ours. Each module has `cases()`; the tests and docs/validation.md both use them."""

import importlib
import pkgutil
from dataclasses import dataclass


@dataclass(frozen=True)
class Case:
    name: str  # with its unit
    published: float
    ours: float
    tolerance: float  # absolute


def sources():
    """Each module's docstring names its publication."""
    return [importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__)]
