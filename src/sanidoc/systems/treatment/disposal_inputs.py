"""Where sewage or its effluent goes, other than into the ground: a truck, a stream, or reuse."""

from typing import Annotated, Literal

from sanidoc.reading.model import Fraction, Model, NonNegative, Positive, usual
from sanidoc.reading.review import Review
from sanidoc.systems.treatment.bought_inputs import Bought


class BoughtTank(Bought):
    volumen_l: Annotated[Positive, usual(500, 200_000)] | None = None
    """Volumen de cada unidad; en blanco, se elige."""


class HoldingTank(BoughtTank):
    retiro_dias: Annotated[Positive, usual(0.5, 30)] | None = None
    """Días entre dos retiros del camión."""
    recuperacion: Annotated[Fraction, usual(0.6, 1)] | None = None
    """Parte del agua que llega al estanque."""
    camion_l: Annotated[Positive, usual(2000, 35_000)] | None = None
    """Capacidad del camión limpiafosas."""


class StreamOutfall(Model):
    nombre: str
    """Río, estero o canal que recibe el efluente."""
    largo_m: Annotated[Positive, usual(2, 1000)]
    """Largo de la tubería hasta él."""
    desnivel_m: Annotated[float, usual(0, 50)] | None = None
    """Cuánto más baja que el terreno del tratamiento está su agua, en crecida."""


class Reuse(Model):
    uso: Literal["riego", "humectacion"] = "riego"
    """Si se riegan áreas verdes o se humectan caminos."""
    area_m2: Positive | None = None
    """Superficie disponible; en blanco, se calcula la necesaria."""
    tasa_l_m2_dia: Annotated[Positive, usual(0.3, 12)] | None = None
    """Agua que admite cada día del año."""
    tasas_mensuales: list[Annotated[NonNegative, usual(0, 15)]] = []
    """En su lugar, la de cada mes, de enero a diciembre, en L/m²/día."""
    reserva_dias: Annotated[Positive, usual(1, 15)] | None = None
    """Días de efluente que guarda el estanque cuando no puede aplicarse."""
    estanque: BoughtTank = BoughtTank()
    """Estanque de efluente."""

    def review(self, review: Review) -> None:
        if self.tasas_mensuales and (len(self.tasas_mensuales) != 12 or not any(self.tasas_mensuales)):
            review.error(
                self, "tasas_mensuales", "Se necesitan 12 valores, no todos nulos.", "Dé uno por mes."
            )
        if self.tasas_mensuales:
            review.unused(self, "tasa_l_m2_dia", because="rigen las tasas mensuales")
