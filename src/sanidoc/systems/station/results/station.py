"""The whole station, with its auxiliaries and structures: the stage `pumps`."""

from dataclasses import dataclass

from sanidoc.calculation.results import Result
from sanidoc.core.records import inline
from sanidoc.systems.station.results.fittings import AirValve, MainBlock, MainDrain
from sanidoc.systems.station.results.force_main import (
    DesignHead,
    HydrostaticSection,
    MainPoint,
    MainPressures,
    MainStretch,
    MainSummary,
    WaterHammer,
)
from sanidoc.systems.station.results.pumps import (
    DriveSetting,
    ExtremePoint,
    HeadPoint,
    OperatingPoint,
    PumpedFlows,
    StationMotor,
    SuctionHead,
    SystemPoint,
    YearOperation,
)
from sanidoc.systems.station.results.wet_well import StartLevel, WellDimensions
from sanidoc.systems.towns.deflection import Deflection, DeflectionValues


@dataclass(kw_only=True)
class FittingBore:
    dn_mm: float
    """Diámetro nominal."""
    v_min_m_s: float
    """Menor velocidad."""
    v_max_m_s: float
    """Mayor velocidad."""


@dataclass(kw_only=True)
class StandbyGenerator:
    generador_requerido_kva: float
    """Potencia requerida."""
    combustible_l: float
    """Combustible para la autonomía."""
    generador_kva: float
    """Potencia adoptada."""
    autonomia_h: float
    """Autonomía."""


@dataclass(kw_only=True)
class OdourControl:
    olores_requerido_m3_h: float
    """Caudal de aire requerido."""
    olores_m3_h: float
    """Caudal de aire adoptado."""
    olores_cfm: float
    """El mismo, en pies cúbicos por minuto."""


@dataclass(kw_only=True)
class StationStructure:
    estructura: str
    """Nombre de la estructura."""
    largo_m: float
    """Largo interior."""
    ancho_m: float
    """Ancho interior."""
    alto_m: float
    """Altura interior."""


@dataclass(kw_only=True)
class StationValues(DeflectionValues):
    q_diseno_l_s: float
    """Caudal de diseño."""
    altura: DesignHead = inline()
    """Altura de elevación."""
    bombeo: PumpedFlows = inline()
    """Lo que dan las bombas."""
    motor: StationMotor = inline()
    """Su motor."""
    pozo: WellDimensions
    """Pozo de aspiración."""
    volumen_primera_bomba_m3: float | None = None
    """Volumen que pide el ciclo de la primera bomba."""
    retencion_min: float | None = None
    """Retención con el caudal medio de diseño; solo con aguas servidas."""
    aspiracion: FittingBore
    """Tuberías de cada bomba."""
    npsh: SuctionHead = inline()
    """Carga de succión."""
    impulsion: MainSummary
    """Tubería de impulsión."""
    golpe: WaterHammer = inline()
    """Golpe de ariete."""
    presiones: MainPressures = inline()
    """Presiones de la impulsión."""
    presion_cierre_mca: float | None = None
    """Mayor presión con la descarga cerrada; solo con la curva de las bombas."""
    espesor_acero_mm: float | None = None
    """Espesor mínimo de las piezas de acero."""
    ventosa_orificio_mm: float | None = None
    """Orificio de la ventosa más exigida."""
    desague_mayor: MainDrain | None = None
    """Desagüe de mayor carga; falta si no hay."""
    desague_q_l_s: float | None = None
    """Su caudal sin placa."""
    placa_mm: float | None = None
    """Orificio de su placa, si la lleva."""
    desague_tiempo_min: float | None = None
    """Su tiempo de vaciado."""
    machon_mayor: MainBlock | None = None
    """Machón de mayor empuje; falta si no hay."""
    machon_empuje_kgf: float | None = None
    """Su empuje."""
    machon_tamano: float | None = None
    """Su apoyo requerido, en m²; o su volumen, en m³, si es un muerto."""
    medidor: FittingBore
    """Medidor de caudal."""
    generador: StandbyGenerator = inline()
    """Grupo generador."""
    olores: OdourControl | None = inline()
    """Control de olores; solo con aguas servidas."""
    ajustes_variador: list[DriveSetting] | None = None
    """Ajuste mínimo para cada número de bombas en marcha; solo con variador."""


@dataclass(kw_only=True)
class StationTables:
    operacion: list[OperatingPoint]
    """Puntos con 1 a n bombas, en el nivel medio."""
    rango: list[ExtremePoint]
    """Los mismos, en los niveles extremos."""
    curva_bomba: list[HeadPoint]
    """Curva de una bomba, a su mayor velocidad."""
    niveles: list[StartLevel]
    """Niveles de partida."""
    anios: list[YearOperation]
    """Operación por año y temporada."""
    pruebas: list[HydrostaticSection]
    """Tramos de la prueba de presión."""
    perfil: list[MainPoint]
    """Puntos de la impulsión."""
    ventosas: list[AirValve]
    """Ventosas."""
    desagues: list[MainDrain]
    """Desagües."""
    machones: list[MainBlock]
    """Machones de anclaje."""
    curva_sistema: list[SystemPoint]
    """Curva del sistema."""
    estructuras: list[StationStructure]
    """Pozo, cámaras y sala."""
    tramos: list[MainStretch]
    """Tramos entre los puntos del perfil."""
    deflexion: list[Deflection]
    """Mayor deformación de la tubería enterrada."""


@dataclass(kw_only=True)
class StationResult(Result):
    """`pumps.json`."""

    valores: StationValues
    tablas: StationTables
