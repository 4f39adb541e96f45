"""The ground that the works are dug into."""

from typing import Literal

from sanidoc.reading.model import Model, NonNegative
from sanidoc.reading.review import Review

Soil = Literal["blando", "semiduro", "duro", "roca"]
Paving = Literal["ninguno", "asfalto", "hormigon", "vereda"]


class GroundAt(Model):
    elemento: str
    """Tramo o estructura, con el nombre que lleva en las cubicaciones."""
    clase_suelo: Soil | None = None
    """Dureza del suelo en ese elemento."""
    pavimento: Paving | None = None
    """Pavimento sobre ese elemento."""
    napa_m: NonNegative | None = None
    """Profundidad de la napa en ese elemento."""


class Ground(Model):
    suelo: str | None = None
    """Descripción del subsuelo, para la memoria."""
    clase_suelo: Soil | None = None
    """Dureza del suelo para excavar; por omisión, semiduro."""
    pavimento: Paving | None = None
    """Pavimento que se rompe y repone; por omisión, ninguno."""
    napa_m: NonNegative | None = None
    """Profundidad de la napa bajo el terreno."""
    elementos: list[GroundAt] = []
    """Elementos en que el terreno es distinto del general."""

    def review(self, review: Review) -> None:
        review.unique(self.elementos, "elemento")
