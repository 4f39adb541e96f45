"""Sanitary fixtures, found by any of their usual names."""

from functools import cache
from typing import Any

from sanidoc.norms import table
from sanidoc.spanish import fold


@cache
def fixtures(country: str) -> dict[str, dict[str, Any]]:
    """The country's fixtures under every folded name and synonym."""
    rows = table(country, "artefactos")["filas"]
    return {fold(name): row for row in rows for name in (row["nombre"], *row.get("sinonimos", ()))}
