"""A town's model builds nothing, and has only the general plan that its parts lack."""

from collections.abc import Iterator, Mapping
from typing import Any

from sanidoc.documents.drawings.kinds.red_agua_potable import network_of
from sanidoc.documents.drawings.paper import Sheet
from sanidoc.documents.drawings.views.plan import general_plan, unlocated


def sheets(results: Mapping[str, Any]) -> Iterator[Sheet]:
    town = results["network"]["tablas"]
    network = network_of(town)
    if any(link.start != link.end for link in network.links):
        yield general_plan(network, unlocated(town["nudos"], "nudo"))
