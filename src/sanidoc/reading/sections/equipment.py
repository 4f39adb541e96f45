"""The office's list of equipment that is bought ready made."""

from typing import Annotated, Literal

from sanidoc.reading.model import Model, Positive, usual
from sanidoc.reading.review import Review

EquipmentKind = Literal["fosa", "desgrasador", "planta", "estanque"]


class ListedEquipment(Model):
    tipo: EquipmentKind
    """Qué es; un estanque sirve para acumular aguas servidas o efluente."""
    modelo: str
    """Modelo, por el que puede pedirse."""
    marca: str | None = None
    """Fabricante."""
    volumen_l: Annotated[Positive, usual(20, 200_000)] | None = None
    """Volumen útil, salvo en una planta."""
    capacidad_l_dia: Annotated[Positive, usual(300, 500_000)] | None = None
    """Caudal diario que trata una planta."""
    largo_m: Annotated[Positive, usual(0.3, 20)] | None = None
    """Largo exterior."""
    ancho_m: Annotated[Positive, usual(0.3, 5)] | None = None
    """Ancho exterior, o diámetro."""
    alto_m: Annotated[Positive, usual(0.3, 5)] | None = None
    """Alto exterior."""

    @property
    def capacity(self) -> float:
        return (self.capacidad_l_dia if self.tipo == "planta" else self.volumen_l) or 0.0

    def review(self, review: Review) -> None:
        own, other = "volumen_l", "capacidad_l_dia"
        if self.tipo == "planta":
            own, other = other, own
        if own not in self.model_fields_set:
            review.error(self, own, f"Falta «{own}».", "Indique la capacidad de este modelo.")
        review.unused(self, other, because=f"este equipo se elige por «{own}»")
