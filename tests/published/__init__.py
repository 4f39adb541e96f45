"""Published results beside ours. Each module has `cases()`; the tests and the validation page both use them."""

import importlib
import pkgutil
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Case:
    name: str  # with its unit
    published: float
    ours: float
    tolerance: float  # absolute


def worst(name, cases):
    """A published table counts once: by the cell that takes most of its tolerance."""
    cases = list(cases)
    cell = max(cases, key=lambda case: abs(case.ours - case.published) / case.tolerance)
    return replace(cell, name=f"{name}, worst of {len(cases)} cells: {cell.name}")


def sources():
    """Each module's docstring names its publication."""
    return [importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__)]
