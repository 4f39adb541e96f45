"""Limits, coefficients and defaults by name. A project overrides any of them under `criterios`."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from sanidoc.norms import folders, read_data


@dataclass(frozen=True)
class Criterion:
    nombre: str
    descripcion: str
    valor: float
    etapas: tuple[str, ...]  # the stages that may read it; only they rerun when it is overridden
    unidad: str = ""
    fuente: str | None = None  # None marks an assumption
    limite: Literal["min", "max"] | None = None
    decimales: int = 2
    rango: tuple[float, float] = (0.0, 1e12)  # what an override may be
    habitual: tuple[float, float] | None = None  # an assumption; an override outside it gets a warning
    solo_avisa: bool = False  # a limit of ours that a working design may miss, unless a project sets it
    imposible: float | None = None  # past this no such design works, and the check fails all the same

    def only_warns_of(self, value: float) -> bool:
        if not self.solo_avisa or self.fuente:
            return False
        if self.imposible is None:
            return True
        return value >= self.imposible if self.limite == "min" else value <= self.imposible


@cache
def criteria(country: str) -> dict[str, Criterion]:
    found: dict[str, Criterion] = {}
    for folder in reversed(folders(country)):
        own: set[str] = set()
        for path in sorted((folder / "criterios").glob("*.yaml")):
            data = read_data(path)
            for name, entry in data["criterios"].items():
                if name in own:
                    raise ValueError(f"{path.name} repeats the criterion {name}")
                own.add(name)
                found[name] = Criterion(nombre=name, **{"etapas": data["etapas"], **entry})
    return found
