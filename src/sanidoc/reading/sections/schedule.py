"""What the engineer fixes in the schedule."""

from datetime import date
from typing import Annotated, Literal

from pydantic import Field

from sanidoc.reading.model import Model
from sanidoc.reading.review import Review

PhaseName = Literal[
    "faenas", "rotura", "excavacion", "hormigon", "tuberias", "pruebas", "rellenos",
    "equipos", "electrico", "especiales", "puesta_en_marcha", "reposicion", "aseo",
]  # fmt: skip


class Activity(Model):
    actividad: PhaseName
    """Actividad del programa."""
    cuadrillas: Annotated[int, Field(gt=0, le=1000)] | None = None
    """Cuadrillas que trabajan en ella."""
    dias: Annotated[int, Field(gt=0, le=5000)] | None = None
    """Duración adoptada, en días hábiles."""


class Schedule(Model):
    inicio: date | None = None
    """Primer día de la obra."""
    actividades: list[Activity] = []
    """Actividades con cuadrillas o duración propias."""

    def review(self, review: Review) -> None:
        review.unique(self.actividades, "actividad")
        if self.inicio and not 1984 <= self.inicio.year <= 2100:
            review.error(self, "inicio", "La fecha de inicio queda fuera del calendario.", "Revise el año.")
