"""A building's storm drains are drawn as its sewers are."""

from collections.abc import Iterator, Mapping
from typing import Any

from sanidoc.documents.drawings.kinds import alcantarillado_domiciliario
from sanidoc.documents.drawings.paper import Sheet


def sheets(results: Mapping[str, Any]) -> Iterator[Sheet]:
    return alcantarillado_domiciliario.sheets(results, "storm")
