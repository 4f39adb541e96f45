"""The properties of each family of pipe materials."""

from dataclasses import dataclass
from functools import cache

from sanidoc.norms import table


@dataclass(frozen=True)
class PipeMaterial:
    hazen_williams: float
    modulo_kgf_cm2: float
    poisson: float
    plastico: bool


@cache
def pipe_materials(country: str) -> dict[str, PipeMaterial]:
    """By family: hdpe, pvc or acero."""
    return {family: PipeMaterial(**row) for family, row in table(country, "materiales_tuberia").items()}
