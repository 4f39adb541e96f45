"""A building's storm drains are drawn as its sewers are."""

from collections.abc import Iterator

from sanidoc.calculation.results import Results
from sanidoc.render.drawings.paper import DrawingSheet
from sanidoc.systems.buildings import drawings


def sheets(results: Results) -> Iterator[DrawingSheet]:
    return drawings.sheets(results, "storm")


SHEETS = {"aguas_lluvias": sheets}
