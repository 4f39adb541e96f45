"""Inputs that only the results show to be unused: criteria that no step read, and clauses of absent partidas."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from sanidoc.calculation.results import Result, Results
from sanidoc.core.errors import Place, Problem
from sanidoc.costing.quantities.results import Quantities


class Usage(NamedTuple):
    """What one subproject's results draw on."""

    criteria: set[str]  # of those that the engineer overrides
    partidas: set[str]


def usage(results: Results) -> Usage:
    read = (row for name in results.names() for row in results.of(name, Result).supuestos)
    measured = results.optional("cubicaciones", Quantities)
    return Usage(
        {row.nombre for row in read if row.origen == "proyecto"},
        {row.partida for row in measured.tablas.partidas} if measured else set(),
    )


def unused_inputs(overview: Mapping[str, Any], used: Mapping[str, Usage]) -> Iterator[str]:
    """`used` is by subproject. An input that reaches one that was not calculated is not judged."""
    for stated in overview["criterios"]:
        name = stated["nombre"]
        if all(code in used and name not in used[code].criteria for code in stated["subproyectos"]):
            message = f"El criterio «{name}» no se usa: ningún cálculo al que se aplica lo necesita."
            yield str(
                Problem(Place(*stated["lugar"]), message, "Quítelo, o póngalo donde se hace ese cálculo.")
            )
    codes = [sub["codigo"] for sub in overview["subproyectos"]]
    for file, partida in overview["clausulas"].items():
        if all(code in used and partida not in used[code].partidas for code in codes):
            yield str(
                Problem(Place(file), "Esta cláusula no se imprime: ningún subproyecto lleva su partida.")
            )
