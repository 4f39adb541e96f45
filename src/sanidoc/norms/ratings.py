"""The pressure that a pipe stands, by its class or by its wall."""

import re
from dataclasses import dataclass
from functools import cache

from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.norms import table
from sanidoc.norms.pipes import PipeSize, named_rating_bar

MCA_PER_BAR = 10.197
WALL_RATING = Formula(
    "Presión que admite la pared", "PN = 20 * sigma * e / (D - e)", "Barlow, con el diámetro medio", 1,
    PN=("presión admisible", "bar"), sigma=("tensión admisible", "MPa"), e=("espesor", "mm"),
    D=("diámetro exterior", "mm"),
)  # fmt: skip


@dataclass(frozen=True)
class _Walls:
    tension_mpa: dict[str, float]  # the hoop stress allowed, by family
    sin_presion: list[str]  # drain pipes


@dataclass(frozen=True)
class Rating:
    mca: float
    source: str


def hoop_stresses_mpa(country: str) -> dict[str, float]:
    """What a wall may bear, by family."""
    return _Walls(**table(country, "presiones_tuberia")).tension_mpa


@cache
def rating_of(country: str, size: PipeSize) -> Rating | None:
    """The class in its name or its catalogue's; else what its wall stands; None with no wall or family to go by."""
    data = _Walls(**table(country, "presiones_tuberia"))
    if size.material in data.sin_presion:
        return Rating(0.0, "Tubo de desagüe, sin clase de presión")
    own_wall = size.fuente == "Dato del proyecto"
    in_name = re.search(r"\b(?:clase |C-?)(\d+)\b", f"{size.material} {size.fuente}", re.IGNORECASE)
    named = named_rating_bar(size.material) or (float(in_name[1]) if in_name else None)
    stress = data.tension_mpa.get(size.familia)
    if stress and size.espesor_mm > 0 and (own_wall or not named):
        bar = WALL_RATING(sigma=stress, e=size.espesor_mm, D=size.d_exterior_mm)
        return Rating(MCA_PER_BAR * bar, f"Espesor del tubo, con {number(stress)} MPa supuestos")
    return Rating(MCA_PER_BAR * named, f"Clase de {number(named)} bar") if named else None
