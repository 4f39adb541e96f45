"""One calculation of one subproject: the unit that is cached."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sanidoc.calculation.sheet import Sheet
from sanidoc.reading.model import Model


@dataclass(frozen=True)
class Step:
    """`needs` names earlier results: `demand` in this subproject, `AP1/network` in another.

    The result is published as `calculo/<name>.json`; `name` differs from `stage` only where a subproject
    runs one stage more than once. Works of a step that is not `measured` stay out of the cubicaciones.
    """

    stage: str
    run: Callable[[Any, Sheet], None]
    inputs: Model
    needs: tuple[str, ...] = ()
    name: str = ""
    measured: bool = True
    context: str = ""  # opens the message of a `DesignError`, where the subproject alone does not place it

    @property
    def result(self) -> str:
        return self.name or self.stage
