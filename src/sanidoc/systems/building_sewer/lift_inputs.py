"""A sewage lift within a building's sewer, as inputs."""

from itertools import pairwise
from typing import Annotated

from pydantic import Field

from sanidoc.reading.model import Model, NonNegative, Positive, usual
from sanidoc.reading.pipes import review_pipe
from sanidoc.reading.review import Review


class LiftSump(Model):
    largo_m: Annotated[Positive, usual(0.6, 6)] | None = None
    """Largo interior; en blanco, se calcula."""
    ancho_m: Annotated[Positive, usual(0.6, 6)] | None = None
    """Ancho interior; en blanco, se calcula."""
    profundidad_m: Annotated[Positive, usual(0.6, 6)] | None = None
    """Del piso al fondo interior; en blanco, se calcula."""
    volumen_util_l: Annotated[Positive, usual(40, 20000)] | None = None
    """Volumen entre la parada y la partida de las bombas; en blanco, se calcula."""


class LiftCurvePoint(Model):
    caudal_l_s: Annotated[NonNegative, usual(0, 60)]
    """Caudal de una bomba."""
    altura_m: Annotated[Positive, usual(0.5, 60)]
    """Altura que da con ese caudal."""


class LiftPumps(Model):
    en_servicio: Annotated[int, Field(ge=1, le=6)] = 1
    """Bombas iguales que funcionan a la vez."""
    reserva: Annotated[int, Field(ge=0, le=6)] = 1
    """Bombas de reserva."""
    caudal_l_s: Annotated[Positive, usual(0.5, 40)] | None = None
    """Caudal de cada una; en blanco, se calcula."""
    altura_m: Annotated[Positive, usual(2, 40)] | None = None
    """Altura que da con ese caudal. Ambos valen como un punto de su curva."""
    curva: list[LiftCurvePoint] = []
    """Uno o más puntos de la curva del fabricante."""
    potencia_hp: Annotated[Positive, usual(0.3, 30)] | None = None
    """Potencia de cada motor; en blanco, se calcula."""
    paso_solidos_mm: Annotated[Positive, usual(5, 150)] | None = None
    """Mayor sólido que deja pasar; en blanco, se especifica el necesario."""
    marca: str | None = None
    """Marca de la bomba."""
    modelo: str | None = None
    """Modelo de la bomba."""

    def review(self, review: Review) -> None:
        points = sorted((point.caudal_l_s, point.altura_m) for point in self.curva)
        if any(q1 == q0 or h1 >= h0 for (q0, h0), (q1, h1) in pairwise(points)):
            review.error(self, "curva", "La altura debe bajar al crecer el caudal.", "Revise sus puntos.")
        elif points and not points[-1][0]:
            review.error(self, "curva", "La curva no tiene ningún punto con caudal.", "Agregue uno.")


class LiftMain(Model):
    largo_m: Annotated[Positive, usual(2, 200)]
    """Largo por el eje, desde las bombas, con sus subidas."""
    material: str = "HDPE PN10"
    """Material, de una tubería de presión."""
    dn_mm: Annotated[Positive, usual(40, 200)] | None = None
    """Diámetro nominal; en blanco, se calcula."""
    cota_alta_m: float | None = None
    """Cota de su punto más alto, el lazo que impide el reflujo; en blanco, sobre la calle y la descarga."""

    def review(self, review: Review) -> None:
        if self.material:
            review_pipe(review, self, self.material, self.dn_mm)
        else:
            review.error(self, "material", "Falta el material de la impulsión.")


class SewageLift(Model):
    nudo: str
    """Nudo del pozo, en el que terminan los colectores del subterráneo."""
    hasta: str
    """Nudo de la red en que descarga la impulsión: una cámara de inspección."""
    piso_m: float
    """Cota del piso en que está el pozo. Es el terreno de los colectores que llegan a él y no indican otro."""
    impulsion: LiftMain
    """La tubería de las bombas a la descarga."""
    volumen_diario_l: Annotated[Positive, usual(20, 200000)] | None = None
    """Aguas servidas que recibe en un día; con ellas se verifica la retención."""
    pozo: LiftSump = LiftSump()
    """Medidas del pozo de acumulación."""
    bombas: LiftPumps = LiftPumps()
    """Las bombas sumergibles."""

    @property
    def name(self) -> str:
        return f"Elevadora {self.nudo}"
