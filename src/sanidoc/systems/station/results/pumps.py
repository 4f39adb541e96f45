"""A station's pumps, where they run."""

from dataclasses import dataclass

from sanidoc.systems.station.results.demand import StationMoment


@dataclass(kw_only=True)
class HeadPoint:
    q_l_s: float
    """Caudal."""
    altura_m: float
    """Altura."""


@dataclass(kw_only=True)
class SystemPoint(HeadPoint):
    """`altura_m` is from the well's mean level."""

    altura_min_m: float
    """Altura con el pozo lleno."""
    altura_max_m: float
    """Altura desde el nivel de parada."""


@dataclass(kw_only=True)
class PumpDuty:
    bombas: int
    """Bombas en marcha."""
    q_l_s: float
    """Caudal total."""
    q_bomba_l_s: float
    """Caudal de cada una."""
    altura_m: float
    """Altura total."""
    rendimiento: float
    """Rendimiento de la bomba, de 0 a 1."""
    potencia_kw: float
    """Potencia al eje de cada una."""


@dataclass(kw_only=True)
class OperatingPoint(PumpDuty):
    v_m_s: float
    """Velocidad en la impulsión."""


@dataclass(kw_only=True)
class ExtremePoint(OperatingPoint):
    nivel: str
    """«Parada» o «Pozo lleno»."""


@dataclass(kw_only=True)
class PumpedFlows:
    origen_caudales: str
    """«curva», «declarado» o, a falta de ambos, «requerido»."""
    q_bombeo_l_s: float
    """Caudal de todas las bombas de servicio, en el nivel medio."""
    q_bombeo_min_l_s: float
    """El mismo, en el nivel de parada."""
    q_bombeo_max_l_s: float
    """El mismo, con el pozo lleno."""
    altura_parada_m: float
    """Altura total con el caudal de diseño, desde el nivel de parada."""
    altura_cierre_m: float | None
    """Altura con la descarga cerrada; nula si no hay curva."""
    bombas_servicio: int
    """Bombas en servicio."""
    bombas_reserva: int
    """Bombas de reserva."""


@dataclass(kw_only=True)
class StationMotor:
    potencia_eje_kw: float
    """Mayor potencia al eje."""
    potencia_requerida_kw: float
    """La misma, con su margen."""
    potencia_motor_kw: float
    """Potencia adoptada."""


@dataclass(kw_only=True)
class SuctionHead:
    npsh_disponible_m: float
    """NPSH disponible, con una bomba en el nivel de parada."""
    npsh_requerido_m: float | None
    """NPSH requerido; nulo si no se conoce."""
    npsh_admisible_m: float
    """Mayor NPSH que puede requerir la bomba."""


@dataclass(kw_only=True)
class YearOperation(StationMoment):
    v_m_s: float
    """Velocidad en la impulsión con el caudal máximo, o con el de la marcha intermitente."""
    perdida_m: float
    """Pérdida de carga con ese caudal."""
    altura_m: float
    """Altura total, desde el nivel medio."""
    bombas: int | None
    """Bombas que se necesitan; nulo si no bastan."""
    giro_pct: float | None
    """Velocidad de giro; nula sin variador o sin curva."""
    retencion_min: float | None
    """Retención con el caudal medio que llega."""
    q_marcha_l_s: float | None
    """Caudal de la marcha intermitente al giro mínimo; nulo si el variador sigue el caudal máximo, o si no hay."""


@dataclass(kw_only=True)
class DriveSetting:
    bombas: int
    """Bombas en marcha."""
    rige: str
    """Lugar cuya velocidad mínima fija el caudal, o «Marcha plena» si ningún giro la da."""
    q_min_l_s: float
    """Menor caudal total, en el nivel de parada."""
    giro_min_pct: float | None
    """Giro que lo da; nulo si la curva de las bombas no permite calcularlo."""
    q_marcha_l_s: float
    """Caudal con ese ajuste en el nivel medio."""
    ciclo_min: float | None
    """Menor tiempo entre partidas con ese caudal."""
