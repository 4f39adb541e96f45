"""The results of a town's regulating tank."""

from dataclasses import dataclass

from sanidoc.calculation.results import Result
from sanidoc.core.records import inline
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.town_water.results.demand import YearTotal
from sanidoc.systems.towns.seasons import MomentFlow


@dataclass(kw_only=True)
class BalanceRow(YearTotal):
    grifos: int
    """Grifos en uso a la vez."""
    regulacion_m3: float
    """Volumen de regulación."""
    traspaso_m3: float = 0.0
    """Regulación del agua que entrega a otros estanques en otro horario."""
    incendio_m3: float
    """Volumen de incendio."""
    reserva_m3: float
    """Volumen de reserva."""
    requerido_m3: float
    """Regulación y traspaso, más el mayor entre incendio y reserva."""
    capacidad_m3: float = 0.0
    """Volumen de los estanques en servicio."""
    balance_m3: float = 0.0
    """Capacidad menos volumen requerido."""


@dataclass(kw_only=True)
class PooledTank:
    codigo: str
    """Su subproyecto."""
    volumen_m3: float
    """Volumen útil."""
    anio_servicio: int | None
    """Año en que entra en servicio."""


@dataclass(kw_only=True)
class TankPipe:
    tuberia: str
    """Entrada, Salida, Rebalse o Desagüe."""
    tubo: PipeSize
    """Tubo del catálogo."""
    dn_mm: float
    """Diámetro nominal."""
    caudal_l_s: float | None
    """Caudal de diseño; nulo en el desagüe."""
    v_m_s: float | None
    """Velocidad con ese caudal."""
    material: str
    """Material."""
    d_interior_mm: float
    """Diámetro interior."""


@dataclass(kw_only=True)
class ModelFlows:
    q_salida_modelo_l_s: float
    """Mayor caudal que entrega en el modelo de la red."""
    q_llegada_modelo_l_s: float
    """Mayor caudal que recibe en el modelo de la red."""


@dataclass(kw_only=True)
class FillingStation:
    planta: str
    """Planta elevadora que lo llena."""
    q_planta_l_s: float
    """Mayor caudal de sus bombas."""


@dataclass(kw_only=True)
class TankDimensions:
    volumen_m3: float
    """Volumen útil."""
    forma: str
    """«circular» o «rectangular»."""
    ancho_calculado_m: float
    """Diámetro o lado que da el volumen."""
    ancho_m: float
    """Diámetro o lado interior adoptado."""
    area_m2: float
    """Superficie del fondo."""
    perimetro_m: float
    """Perímetro interior."""
    altura_agua_m: float
    """Altura útil de agua."""
    revancha_m: float
    """Altura libre sobre el agua."""
    altura_interior_m: float
    """Altura del fondo a la losa."""
    muro_m: float
    """Espesor de muros y fondo, para cubicar."""
    enterrado_m: float
    """Profundidad del radier bajo el terreno."""
    cota_radier_m: float | None
    """Cota del radier, si se conoce."""
    cota_agua_m: float | None
    """Cota de aguas máximas, si se conoce."""


@dataclass(kw_only=True)
class Sufficiency:
    anio_diseno: int | None
    """Fin del período de previsión."""
    anio_servicio: int | None
    """Año en que entra en servicio."""
    suficiente: bool
    """Si con él la capacidad basta hasta el año de diseño."""
    suficiente_hasta: int | None
    """Último año en que basta."""
    anio_nuevo_estanque: int | None
    """Año en que se necesita otro."""
    faltante_m3: float
    """Volumen que falta para llegar al año de diseño."""


@dataclass(kw_only=True)
class TownTankValues(TankDimensions):
    sectores: list[str]
    """Sectores que abastece."""
    existente: bool
    """Si ya está construido."""
    regulacion_m3: float
    """Volumen de regulación en el año de diseño."""
    incendio_m3: float
    """Volumen de incendio en ese año."""
    reserva_m3: float
    """Volumen de reserva en ese año."""
    requerido_m3: float
    """Volumen requerido en ese año."""
    q_entrada_l_s: float
    """Caudal que repone el día máximo en las horas de alimentación."""
    rebalse_l_s: float | None = None
    """Capacidad del rebalse."""
    vaciado_h: float | None = None
    """Tiempo de vaciado."""
    regulacion_curva_pct: float | None = None
    """Parte del consumo diario que pide regular la curva de masas."""
    demanda_parcial: bool | None = None
    """Si parte de sus sectores se abastece de otra red o de otro estanque."""
    alimenta_a: list[str] | None = None
    """Estanques que se llenan desde este."""
    suficiencia: Sufficiency | None = inline()
    """Hasta cuándo basta."""
    modelo: ModelFlows | None = inline()
    """Sus caudales en el modelo de la red, si figura en él."""
    llenado: FillingStation | None = inline()
    """La planta que lo llena, si la hay."""
    alimentado_por: list[str] | None = None
    """Fuentes del modelo que lo llenan."""


@dataclass(kw_only=True)
class TownTankTables:
    balance: list[BalanceRow]
    """Volumen requerido y capacidad, año por año."""
    estanques: list[PooledTank]
    """Estanques que suman su volumen, incluido este."""
    interconexiones: list[TankPipe]
    """Entrada, salida, rebalse y desagüe."""
    entrega: list[MomentFlow]
    """Caudal con que debe llenarse cada año."""


@dataclass(kw_only=True)
class TownTankResult(Result):
    valores: TownTankValues
    """Volumen y dimensiones."""
    tablas: TownTankTables
    """Balance e interconexiones."""
