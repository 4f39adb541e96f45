"""A town's demand."""

from dataclasses import dataclass

from sanidoc.calculation.results import Result
from sanidoc.core.records import null


@dataclass(kw_only=True)
class Consumption:
    poblacion: float
    """Habitantes abastecidos."""
    q_medio_l_s: float
    """Caudal medio, pérdidas incluidas."""
    q_max_diario_l_s: float
    """Caudal del día de máximo consumo."""
    q_max_horario_l_s: float
    """Caudal de la hora de máximo consumo."""


@dataclass(kw_only=True)
class YearTotal(Consumption):
    anio: int | None
    """Año; nulo si la demanda no tiene años."""


@dataclass(kw_only=True)
class SectorYear(YearTotal):
    sector: str
    """Sector de demanda."""
    origen: str
    """Dato, Interpolado, Proyectado, Sin servicio o Nudos."""
    poblacion_estimada: bool
    """Si la población se dedujo del caudal."""


@dataclass(kw_only=True)
class TownDemandValues(Consumption):
    """The flows are those of the design year."""

    anio_diseno: int | None
    """Fin del período de previsión."""
    poblacion_estimada: bool
    """Si alguna población se dedujo del caudal."""
    sector_ejemplo: str | None = None
    """Sector cuyas fórmulas se desarrollan."""
    anio_ejemplo: int | None = null()
    """Año cuyas fórmulas se desarrollan."""
    ejemplo_q_medio: float | None = None
    """Caudal medio del ejemplo, en L/s."""
    ejemplo_q_max_diario: float | None = None
    """Caudal máximo diario del ejemplo, en L/s."""
    ejemplo_q_max_horario: float | None = None
    """Caudal máximo horario del ejemplo, en L/s."""
    sector_proyectado: str | None = None
    """Sector cuya proyección se desarrolla."""
    poblacion_proyectada: float | None = None
    """Sus habitantes en el año de diseño."""


@dataclass(kw_only=True)
class TownDemandTables:
    anios: list[SectorYear]
    """Cada sector en cada año."""
    totales: list[YearTotal]
    """Suma de los sectores en cada año."""


@dataclass(kw_only=True)
class TownDemandResult(Result):
    valores: TownDemandValues
    """Demanda del año de diseño."""
    tablas: TownDemandTables
    """Demanda de cada año."""
