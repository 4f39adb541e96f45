"""What a station must lift: the stage `demand`."""

from dataclasses import dataclass

from sanidoc.core.records import inline
from sanidoc.systems.towns.inflows import Handover, HandoverTables
from sanidoc.systems.towns.seasons import MomentFlow


@dataclass(kw_only=True)
class StationMoment(MomentFlow):
    """Its peak and its mean are the larger of what arrives and what is stated."""

    q_llegada_l_s: float | None
    """Máximo que llega, o que pide el estanque; nulo si nada la alimenta."""
    q_declarado_l_s: float | None
    """Máximo declarado para ese año; nulo si no se dan años."""
    q_medio_llegada_l_s: float | None
    """Medio que llega, o que pide el estanque."""
    q_medio_declarado_l_s: float | None
    """Medio declarado para ese año."""


@dataclass(kw_only=True)
class StationSource:
    subproyecto: str
    """Red o planta que la alimenta, o estanque que llena."""
    descarga: str | None
    """Cámara por la que llega; nula si no llega por gravedad."""
    q_max_l_s: float
    """Su mayor caudal máximo."""
    q_medio_l_s: float
    """Su mayor caudal medio."""


@dataclass(kw_only=True)
class FilledTank:
    cota_estanque_m: float | None
    """Cota de sus aguas máximas; nula si no se conoce."""
    terreno_estanque_m: float | None
    """Terreno con que se cubica: su radier, más lo que se supone enterrado."""


@dataclass(kw_only=True)
class StationDemandValues:
    q_diseno_l_s: float
    """Caudal de diseño."""
    q_medio_l_s: float
    """Caudal medio de diseño."""
    q_declarado_l_s: float | None
    """Caudal de diseño declarado; nulo si no se da."""
    q_llegada_l_s: float | None
    """Mayor caudal que llega; nulo si nada la alimenta."""
    q_medio_inicial_l_s: float | None = None
    """Menor caudal medio que llega antes de las etapas posteriores; solo si las hay."""
    estanque: FilledTank | None = inline()
    """Solo si llena un estanque."""


@dataclass(kw_only=True)
class StationDemandTables(HandoverTables):
    caudales: list[StationMoment]
    """Caudales por año y temporada."""
    aportes: list[StationSource]
    """De dónde vienen."""


@dataclass(kw_only=True)
class StationDemandResult(Handover):
    """`demand.json`."""

    valores: StationDemandValues
    tablas: StationDemandTables
