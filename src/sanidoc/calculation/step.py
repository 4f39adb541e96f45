"""One calculation of one subproject: the unit that is cached."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, get_type_hints

from sanidoc.calculation.results import Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.reading.model import Model


@dataclass(frozen=True)
class Step:
    """`needs` names earlier results: `demand` in this subproject, `AP1/network` in another.

    The result is published as `calculo/<name>.json`; `name` differs from `stage` only where a subproject
    runs one stage more than once. Works of a step that is not `measured` stay out of the cubicaciones.
    """

    stage: str
    run: Callable[[Any, Sheet], Result]
    inputs: Model
    needs: tuple[str, ...] = ()
    name: str = ""
    measured: bool = True
    context: str = ""  # opens the message of a `DesignError`, where the subproject alone does not place it

    @property
    def result(self) -> str:
        return self.name or self.stage

    @property
    def returns(self) -> type[Result]:
        return _returned_by(self.run)


@cache
def _returned_by(run: Callable[..., Result]) -> type[Result]:
    kind: type[Result] = get_type_hints(run)["return"]
    return kind
