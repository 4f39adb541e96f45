"""A town's demand for water, by sector and year."""

from typing import Annotated, Literal

from pydantic import Field

from sanidoc.inputs.model import Model, NonNegative, Positive, usual
from sanidoc.inputs.review import Review

Year = Annotated[int, Field(ge=1900, le=2200)]
Factor = Annotated[float, Field(ge=1, le=10), usual(1, 3)]
Allowance = Annotated[Positive, usual(40, 800)]
Losses = Annotated[float, Field(ge=0, le=90), usual(0, 60)]
WHOLE_TOWN = "General"


class DemandYear(Model):
    sector: str = WHOLE_TOWN
    """Sector al que corresponde la fila."""
    anio: Year
    """Año. Entre dos años dados se interpola; antes del primero, el sector no tiene servicio."""
    poblacion: NonNegative | None = None
    """Habitantes abastecidos."""
    dotacion_l_hab_dia: Allowance | None = None
    """Dotación de consumo de ese año."""
    perdidas_pct: Losses | None = None
    """Pérdidas de ese año, como parte de la producción."""
    q_medio_l_s: NonNegative | None = None
    """Caudal medio, pérdidas incluidas, si se conoce."""
    q_max_diario_l_s: NonNegative | None = None
    """Caudal máximo diario, si se conoce."""
    q_max_horario_l_s: NonNegative | None = None
    """Caudal máximo horario, si se conoce."""

    def review(self, review: Review) -> None:
        names = ("q_medio_l_s", "q_max_diario_l_s", "q_max_horario_l_s")
        flows = {name: flow for name in names if (flow := getattr(self, name)) is not None}
        if not flows and self.poblacion is None and not any(map(self.failed, (*names, "poblacion"))):
            review.error(self, "poblacion", "La fila no tiene población ni caudal.", "Indique al menos uno.")
        if list(flows.values()) != sorted(flows.values()):
            message = "Los caudales deben crecer del medio al máximo diario y al máximo horario."
            review.error(self, list(flows)[-1], message, "Revise el orden de las columnas.")


class DemandSector(Model):
    sector: str = WHOLE_TOWN
    """Nombre del sector."""
    crecimiento_pct: Annotated[float, Field(ge=-20, le=50), usual(0, 8)] | None = None
    """Crecimiento anual, con que se proyecta desde el último año dado hasta el de diseño."""
    proyeccion: Literal["geometrica", "lineal"] = "geometrica"
    """Ley de crecimiento."""
    dotacion_l_hab_dia: Allowance | None = None
    """Dotación de consumo del sector."""
    perdidas_pct: Losses | None = None
    """Pérdidas del sector, como parte de la producción."""
    factor_diario: Factor | None = None
    """Caudal máximo diario dividido por el medio."""
    factor_horario: Factor | None = None
    """Caudal máximo horario dividido por el máximo diario."""


class TownDemand(Model):
    anios: list[DemandYear] = []
    """Población o caudales por sector y año. Sin ellos, valen los caudales de los nudos."""
    sectores: list[DemandSector] = []
    """Crecimiento, dotación y factores propios de un sector."""
    anio_diseno: Year | None = None
    """Fin del período de previsión; por omisión, el último año dado."""
    dotacion_l_hab_dia: Allowance | None = None
    """Dotación de consumo general."""
    perdidas_pct: Losses | None = None
    """Pérdidas generales, como parte de la producción."""
    factor_diario: Factor | None = None
    """Caudal máximo diario dividido por el medio."""
    factor_horario: Factor | None = None
    """Caudal máximo horario dividido por el máximo diario."""
    caudal_nudos: Literal["medio", "max_diario", "max_horario"] = "max_horario"
    """Qué caudal es `demanda_l_s` de los nudos, cuando no se dan años."""
    ajuste: Annotated[Positive, usual(0.2, 5)] = 1.0
    """Multiplica los caudales de los nudos, cuando no se dan años."""

    def sector_names(self) -> list[str]:
        return sorted({row.sector for row in self.anios}) or [WHOLE_TOWN]

    def review(self, review: Review) -> None:
        review.unique(self.anios, "anio", "sector")
        review.unique(self.sectores, "sector")
        for sector in self.sectores:
            if sector.sector not in self.sector_names():
                review.unknown(sector, "sector", "No hay años para el sector", self.sector_names())
        if not self.anios:
            return
        if self.ajuste != 1:
            review.error(self, "ajuste", "«ajuste» no se aplica cuando se dan años.", "Quítelo.")
        horizon = self.anio_diseno or max(row.anio for row in self.anios)
        if horizon < min(row.anio for row in self.anios):
            review.error(self, "anio_diseno", "El año de diseño es anterior a todos los datos.", "Corríjalo.")
        growing = {sector.sector for sector in self.sectores if sector.crecimiento_pct is not None}
        for name, last in {row.sector: row for row in sorted(self.anios, key=lambda row: row.anio)}.items():
            if last.anio < horizon and name not in growing:
                message = f"El sector «{name}» llega a {last.anio}, y el año de diseño es {horizon}."
                review.error(last, "anio", message, "Agregue ese año, o su «crecimiento_pct» en «sectores».")
