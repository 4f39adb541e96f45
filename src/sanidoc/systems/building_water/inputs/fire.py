"""A building's two fire networks: the hose reels on its own water, and the fire brigade's dry riser."""

from typing import Annotated

from sanidoc.reading.model import Count, Model, NonNegative, Positive, usual
from sanidoc.reading.pipes import review_pipe
from sanidoc.reading.review import Review
from sanidoc.systems.buildings.fixtures import AtLeastOne

DRY_RISER_MATERIAL = "Acero galvanizado"


class HoseReels(Model):
    simultaneas: Annotated[AtLeastOne, usual(1, 4)] = 1
    """Bocas que funcionan a la vez."""
    distancia_max_m: Annotated[Positive, usual(3, 60)] | None = None
    """Distancia del punto más alejado de un piso a su boca."""


class DryRiser(Model):
    cantidad: Annotated[AtLeastOne, usual(1, 6)] = 1
    """Redes iguales e independientes, como una por escala. Los demás datos son de cada una."""
    altura_m: Annotated[Positive, usual(5, 200)]
    """Altura de la boca de salida más alta sobre las de entrada."""
    largo_m: Annotated[Positive, usual(5, 400)]
    """Largo de la tubería desde las bocas de entrada hasta esa salida."""
    largo_ramales_m: Annotated[NonNegative, usual(0, 200)] = 0
    """Largo del resto de la tubería, como la que baja a los subterráneos."""
    dn_mm: Annotated[Positive, usual(75, 150)] | None = None
    """Diámetro nominal, en acero galvanizado; en blanco, se calcula."""
    k: Annotated[NonNegative, usual(0, 60)] | None = None
    """Suma de los coeficientes de pérdida singular de esa ruta; en blanco, se supone una parte del largo."""
    subterraneos: Annotated[Count, usual(0, 8)] = 0
    """Pisos subterráneos, que también llevan una boca de salida."""
    salidas: AtLeastOne | None = None
    """Bocas de salida en total; por omisión, una por piso y por subterráneo."""
    entradas: Annotated[AtLeastOne, usual(1, 6)] | None = None
    """Bocas de entrada; por omisión, las que pide la norma."""
    distancia_max_m: Annotated[Positive, usual(3, 80)] | None = None
    """Distancia del punto más alejado de un piso a su boca de salida."""
    presion_entrada_mca: Annotated[Positive, usual(50, 250)] | None = None
    """Presión que el carro de Bomberos puede dar en la entrada, con el caudal de diseño."""

    def review(self, review: Review) -> None:
        if self.largo_m and self.altura_m and self.largo_m < self.altura_m:
            review.error(self, "largo_m", "La tubería es más corta que la altura que sube.", "Revise ambos.")
        review_pipe(review, self, DRY_RISER_MATERIAL, self.dn_mm)
