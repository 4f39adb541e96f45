"""What the stages `septic` and `drains` give."""

from dataclasses import dataclass

from sanidoc.calculation.results import Result
from sanidoc.core.records import inline
from sanidoc.systems.buildings.occupancy import UseRow, UseTotals
from sanidoc.systems.treatment.plant_results import (
    BoughtUnit,
    HoldingRow,
    OutfallRow,
    PlantPeriodRow,
    ProcessRow,
    QualityRow,
    ReuseRow,
    SludgeRow,
)


@dataclass(kw_only=True)
class SettlingBox:
    """A grease trap or a septic tank, as it is built."""

    nombre: str
    """Nombre de la cámara."""
    clave: str
    """Prefijo de sus fórmulas."""
    ancho_calculado_m: float
    """Ancho que da el cálculo."""
    largo_calculado_m: float
    """Largo que da el cálculo."""
    largo_m: float
    """Largo interior adoptado."""
    ancho_m: float
    """Ancho interior adoptado."""
    altura_util_m: float
    """Altura de agua."""
    volumen_adoptado_l: float
    """Volumen útil adoptado."""
    alto_m: float
    """Altura interior."""
    profundidad_m: float
    """Del terreno al fondo."""
    equipo: BoughtUnit | None = None
    """El equipo, si se compra; las medidas anteriores son entonces las exteriores."""


@dataclass(kw_only=True)
class GreaseTrapRow:
    box: SettlingBox = inline()
    volumen_m3: float
    """Volumen requerido."""


@dataclass(kw_only=True)
class SepticTankRow:
    box: SettlingBox = inline()
    lodos_l: float
    """Parte del volumen de la fórmula que guarda los lodos."""
    retencion_de_tabla: bool
    """Si la retención es la de la tabla del método."""
    volumen_l: float
    """Volumen que da la fórmula."""
    caudal_l_dia: float
    """Caudal que recibe."""
    retencion_dias: float
    """Retención."""
    minimo_l: float
    """Volumen mínimo de una fosa."""


@dataclass(kw_only=True)
class GreasyTap:
    artefacto: str
    """Nombre del artefacto."""
    cantidad: int
    """Cuántos hay."""
    gasto_l_min: float
    """Gasto de cada uno, de agua fría y caliente."""


@dataclass(kw_only=True)
class TreatedSewage:
    use: UseTotals = inline()
    usos_sin_desague: list[str]
    """Usos cuya agua no llega al alcantarillado."""
    profundidad_salida_m: float
    """Profundidad de la salida del tratamiento."""
    caudal_l_dia: float | None = None
    """Caudal de aguas servidas, donde se aplica un factor de recuperación."""
    efluente_l_dia: float | None = None
    """Mayor caudal medio que trata la planta."""
    planta_l_dia: float | None = None
    """Capacidad de la planta."""


@dataclass(kw_only=True)
class SepticValues:
    treated: TreatedSewage | None = inline()


@dataclass(kw_only=True)
class SepticResultTables:
    llaves: list[GreasyTap] | None = None
    """Artefactos que descargan en la cámara de grasas."""
    desgrasador: list[GreaseTrapRow] | None = None
    """La cámara de grasas."""
    usos: list[UseRow] | None = None
    """Consumo por uso."""
    fosa: list[SepticTankRow] | None = None
    """La fosa séptica."""
    acumulacion: list[HoldingRow] | None = None
    """El estanque que vacía un camión."""
    planta: list[BoughtUnit] | None = None
    """La planta, si se compra."""
    proceso: list[ProcessRow] | None = None
    """El proceso de lodos activados."""
    periodos: list[PlantPeriodRow] | None = None
    """Ese proceso, en cada año o temporada."""
    calidad: list[QualityRow] | None = None
    """Calidad de las aguas servidas y del efluente."""
    residuos: list[SludgeRow] | None = None
    """Lodos, grasas y aguas que se retiran."""
    reuso: list[ReuseRow] | None = None
    """El reúso del efluente."""
    cauce: list[OutfallRow] | None = None
    """La descarga a un cauce."""


@dataclass(kw_only=True)
class SepticResult(Result):
    valores: SepticValues
    tablas: SepticResultTables


@dataclass(kw_only=True)
class AbsorptionPit:
    nombre: str
    """Nombre de la obra."""
    clave: str
    """Prefijo de sus fórmulas."""
    altura_requerida_m: float
    """Altura absorbente que da el cálculo."""
    cantidad: int
    """Número de pozos."""
    diametro_m: float
    """Diámetro."""
    altura_util_m: float
    """Altura absorbente adoptada."""
    profundidad_entrada_m: float
    """Profundidad de la entrada."""
    profundidad_total_m: float
    """Profundidad del fondo."""
    bolones_m: float
    """Altura del relleno de bolones."""
    camara_distribucion: bool
    """Si una cámara reparte el caudal."""


@dataclass(kw_only=True)
class DrainField:
    nombre: str
    """Nombre de la obra."""
    clave: str
    """Prefijo de sus fórmulas."""
    largo_requerido_m: float
    """Largo total que da el cálculo."""
    lineas: int
    """Número de líneas."""
    largo_linea_m: float
    """Largo de cada línea."""
    largo_m: float
    """Largo total adoptado."""
    ancho_m: float
    """Ancho de la zanja."""
    ripio_m: float
    """Altura del ripio."""
    profundidad_total_m: float
    """Profundidad del fondo."""
    tubo_mm: float
    """Diámetro del tubo ranurado."""
    separacion_m: float
    """Distancia entre ejes."""
    ancho_campo_m: float
    """Ancho que ocupan todas las líneas."""
    pendiente_pct: float
    """Pendiente de los tubos."""
    camara_distribucion: bool
    """Si una cámara reparte el caudal."""


@dataclass(kw_only=True)
class InfiltrationValues:
    caudal_l_dia: float
    """Caudal que se infiltra."""
    tiempo_medio_min: float | None = None
    """Tiempo medio de los ensayos de absorción."""
    tasa_l_m2_dia: float
    """Absorción del suelo."""
    conexion_m: float
    """Tubería estanca desde el tratamiento."""


@dataclass(kw_only=True)
class InfiltrationTables:
    pozo: list[AbsorptionPit] | None = None
    """Los pozos absorbentes, en una fila."""
    drenes: list[DrainField] | None = None
    """Los drenes, en una fila."""


@dataclass(kw_only=True)
class InfiltrationResult(Result):
    valores: InfiltrationValues
    tablas: InfiltrationTables
