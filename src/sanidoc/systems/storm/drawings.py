"""A building's storm drains are drawn as its sewers are."""

from collections.abc import Iterator, Mapping
from typing import Any

from sanidoc.render.drawings.paper import Sheet
from sanidoc.systems.buildings import drawings


def sheets(results: Mapping[str, Any]) -> Iterator[Sheet]:
    return drawings.sheets(results, "storm")


SHEETS = {"aguas_lluvias": sheets}
