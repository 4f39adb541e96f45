"""What the stage `storm` gives."""

from dataclasses import dataclass

from sanidoc.calculation.results import Result
from sanidoc.core.records import inline, spread
from sanidoc.systems.buildings.results import DrainReach, GravityValues, InspectionChamber


@dataclass(kw_only=True)
class GaugeFit:
    estacion: str
    """Estación pluviométrica."""
    anos: int
    """Años de registro."""
    media_mm: float
    """Media de las máximas diarias."""
    desviacion_mm: float
    """Su desviación estándar."""
    moda_mm: float
    """Moda de Gumbel."""
    k: float
    """Característica de Gumbel, sin unidad."""


@dataclass(kw_only=True)
class IdfCurve:
    retorno_anos: float
    """Período de retorno."""
    diaria_mm: float
    """Lluvia máxima diaria."""
    intensities: dict[str, float] = spread("i_")
    """Intensidad de la lluvia de tantos minutos, en mm/h."""
    a: float
    """Intensidad de una hora según el ajuste potencial, en mm/h."""
    b: float
    """Exponente del ajuste."""
    r2: float
    """Coeficiente de determinación del ajuste."""


@dataclass(kw_only=True)
class RecordsFit:
    moda_mm: float
    """Moda ponderada de las estaciones."""
    k: float
    """Característica ponderada, sin unidad."""
    ejemplo_moda: float | None = None
    """Moda de la primera estación, en mm."""
    ejemplo_k: float | None = None
    """Característica de la primera estación."""


@dataclass(kw_only=True)
class MinvuSteps:
    origen_cd: str
    """De dónde vienen los coeficientes de duración."""
    cd: float
    """Coeficiente de duración de la lluvia de diseño, o de la de una hora."""
    lluvia_mm: float
    """Lluvia de esa duración."""
    lluvia_corta_mm: float | None = None
    """Lluvia de diseño, si dura menos de una hora."""


@dataclass(kw_only=True)
class DesignStorm:
    metodo_lluvia: str
    """minvu o gumbel_modificado."""
    retorno_anos: float
    """Período de retorno."""
    duracion_min: float
    """Duración."""
    duraciones_min: tuple[int, ...]
    """Duraciones de las curvas."""
    records: RecordsFit | None = inline()
    cf: float | None = None
    """Coeficiente de frecuencia, si se indicó la lluvia de 10 años."""
    lluvia_diaria_mm: float
    """Lluvia máxima diaria del período de retorno."""
    minvu: MinvuSteps | None = inline()


@dataclass(kw_only=True)
class Runoff:
    nombre: str
    """Nombre del área."""
    nudo: str
    """Nudo en que entrega."""
    superficie: str
    """Clase de superficie."""
    area_m2: float
    """Superficie en planta."""
    c: float
    """Coeficiente de escorrentía."""
    q_l_s: float
    """Caudal."""


@dataclass(kw_only=True)
class TankEmptying:
    estanque: str
    """Nombre del estanque."""
    nudo: str
    """Nudo en que desagua."""
    dn_mm: float
    """Diámetro de su desagüe."""
    q_l_s: float
    """Caudal inicial del vaciado."""


@dataclass(kw_only=True)
class StormReach:
    pipe: DrainReach = inline()
    q_lluvia_l_s: float
    """Caudal de lluvia que recibe."""
    q_estanques_l_s: float
    """Caudal del vaciado de los estanques."""
    capacidad_l_s: float
    """Capacidad de la bajante, o del colector lleno."""


@dataclass(kw_only=True)
class Gutter:
    nombre: str
    """Área que recoge."""
    clave: str
    """Prefijo de sus fórmulas."""
    capacidad_l_s: float
    """Capacidad."""
    seccion: str
    """Forma y medidas."""
    largo_m: float
    """Largo."""
    pendiente_pct: float
    """Pendiente."""
    q_l_s: float
    """Caudal."""


@dataclass(kw_only=True)
class FloorDrain:
    nombre: str
    """Área que recoge."""
    clave: str
    """Prefijo de sus fórmulas."""
    por_caudal_cm2: float
    """Área libre que pide el caudal."""
    cantidad: int
    """Número de sumideros."""
    q_l_s: float
    """Caudal de cada uno."""
    por_tuberia_cm2: float
    """Área libre que pide la tubería."""
    rejilla_cm2: float
    """Área libre adoptada."""


@dataclass(kw_only=True)
class StormValues:
    storm: DesignStorm | None = inline()
    intensidad_mm_h: float
    """Intensidad de diseño."""
    area_m2: float
    """Superficie total."""
    c: float
    """Coeficiente de escorrentía medio."""
    q_lluvia_l_s: float
    """Caudal de lluvia."""
    network: GravityValues = inline()
    q_descarga_l_s: float
    """Caudal en la descarga."""
    ejemplo_bajante: float | None = None
    """Capacidad de la bajante más cargada, en L/s."""
    ejemplo_pendiente: float | None = None
    """Pendiente de autolimpieza del colector más cargado, en m/m."""


@dataclass(kw_only=True)
class StormTables:
    estaciones: list[GaugeFit] | None = None
    """Ajuste de cada estación, si hay registros."""
    idf: list[IdfCurve] | None = None
    """Curvas de intensidad, si no se indicó la de diseño."""
    areas: list[Runoff]
    """Áreas aportantes."""
    desagues: list[TankEmptying]
    """Estanques que desaguan en la red."""
    camaras: list[InspectionChamber]
    """Cámaras de inspección."""
    tramos: list[StormReach]
    """Bajantes y colectores, hacia la descarga."""
    canaletas: list[Gutter]
    """Canaletas."""
    sumideros: list[FloorDrain]
    """Sumideros de piso."""


@dataclass(kw_only=True)
class StormResult(Result):
    valores: StormValues
    tablas: StormTables
