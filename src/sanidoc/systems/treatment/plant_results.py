"""What the stage `septic` gives of bought equipment, plants, water quality, sludge and the effluent's way out."""

from dataclasses import dataclass


@dataclass(kw_only=True)
class BoughtUnit:
    nombre: str
    """Qué es."""
    equipo: str
    """Marca y modelo; vacío si no se indican."""
    cantidad: int
    """Unidades iguales."""
    capacidad: float
    """Capacidad de cada una."""
    unidad: str
    """Unidad de esa capacidad: L, o L/día."""
    largo_m: float
    """Largo exterior."""
    ancho_m: float
    """Ancho exterior."""
    alto_m: float
    """Alto exterior."""
    medidas_supuestas: bool
    """Si alguna medida se supuso, para cubicar."""
    tapada_m: float
    """Del terreno a su cara superior."""

    @property
    def total(self) -> float:
        return self.cantidad * self.capacidad


@dataclass(kw_only=True)
class HoldingRow:
    clave: str
    """Prefijo de sus fórmulas."""
    volumen_l: float
    """Volumen requerido."""
    retiro_dias: float
    """Días entre dos retiros."""
    camion_l: float
    """Capacidad del camión."""
    viajes: int
    """Viajes del camión en cada retiro."""
    equipo: BoughtUnit
    """El estanque."""


@dataclass(kw_only=True)
class QualityRow:
    parametro: str
    """Qué se mide."""
    unidad: str
    """Su unidad."""
    afluente: float
    """Valor en las aguas servidas."""
    efluente: float | None
    """Valor a la salida; nulo si no hay efluente o no se conoce."""
    origen: str
    """De dónde sale el del efluente."""
    limite: float | None
    """Límite que rige para su destino."""


@dataclass(kw_only=True)
class SludgeRow:
    origen: str
    """Obra que lo junta."""
    residuo: str
    """Qué se retira."""
    retiro_dias: float | None
    """Días entre dos retiros; nulo si la purga es continua o la fija el fabricante."""
    retiro_l: float | None
    """Volumen de cada retiro."""
    anual_m3: float
    """Volumen al año."""


@dataclass(kw_only=True)
class SludgeVolume:
    solidos_pct: float
    """Sólidos del lodo."""
    volumen_m3_dia: float
    """Su volumen."""


@dataclass(kw_only=True)
class PlantPeriodRow:
    periodo: str
    """Año o temporada."""
    clave: str
    """Prefijo de sus fórmulas."""
    habitantes: float
    """Población servida."""
    caudal_m3_dia: float
    """Caudal medio."""
    punta_m3_dia: float
    """Caudal máximo horario."""
    dbo_mg_l: float
    """DBO del afluente."""
    carga_kg_dia: float
    """Carga de DBO."""
    reactor_requerido_m3: float
    """Volumen de aireación que pide la edad del lodo de diseño."""
    reactor_m3: float
    """Volumen de aireación adoptado."""
    sslm_mg_l: float
    """Sólidos del licor."""
    f_m: float
    """Carga másica, en kg de DBO por kg de sólidos y día."""
    carga_kg_m3_dia: float
    """Carga volumétrica."""
    retencion_h: float
    """Retención en el reactor."""
    sedimentador_m2: float
    """Superficie del sedimentador."""
    tasa_media_m_dia: float
    """Carga hidráulica con el caudal medio."""
    tasa_punta_m_dia: float
    """Carga hidráulica con el máximo."""
    solidos_medio_kg_m2_h: float
    """Carga de sólidos con el caudal medio."""
    solidos_punta_kg_m2_h: float
    """Carga de sólidos con el máximo."""
    oxigeno_kg_dia: float
    """Oxígeno que consume el proceso."""
    aire_proceso_m3_h: float
    """Aire que pide el reactor, mientras se sopla."""
    aire_m3_h: float
    """Aire adoptado, con el del digestor."""
    lodo_kg_dia: float
    """Lodo seco que se purga."""
    lodos: list[SludgeVolume]
    """Su volumen al purgarlo y tras cada espesamiento."""
    edad_dias: float
    """Edad del lodo en el reactor."""
    digestion_dias: float
    """Permanencia en el digestor."""


@dataclass(kw_only=True)
class PlantTank:
    nombre: str
    """Estanque del proceso."""
    cantidad: int
    """Unidades iguales."""
    largo_m: float
    """Largo interior."""
    ancho_m: float
    """Ancho interior."""
    altura_util_m: float
    """Altura de agua."""
    alto_m: float
    """Altura interior."""


@dataclass(kw_only=True)
class ProcessRow:
    clave: str
    """Prefijo de sus fórmulas."""
    proceso: str
    """Aireación extendida o convencional."""
    critico: str
    """Período de mayor carga, cuyas fórmulas se desarrollan."""
    soplado_h: float
    """Horas de aireación al día."""
    presion_mmhg: float
    """Presión atmosférica."""
    saturacion_mg_l: float
    """Oxígeno de saturación en el sitio."""
    factor_campo: float
    """Transferencia de oxígeno en el sitio, sobre la estándar."""
    densidad_aire_kg_m3: float
    """Densidad del aire."""
    digestor_m3: float
    """Volumen del digestor; cero si no lo hay."""
    aire_digestor_m3_h: float
    """Aire del digestor."""
    contacto_requerido_m3: float
    """Volumen de contacto que se requiere."""
    contacto_m3: float
    """Volumen de contacto adoptado."""
    cloro_kg_dia: float
    """Cloro que debe poder dosificarse."""
    estanques: list[PlantTank]
    """Los estanques, si se hormigonan en obra."""


@dataclass(kw_only=True)
class MonthRow:
    mes: str
    """Mes."""
    efluente_m3: float
    """Efluente producido."""
    admisible_m3: float
    """Agua que admite la superficie."""
    aplicado_m3: float
    """Efluente aplicado."""
    guardado_m3: float
    """Lo que queda guardado al terminar el mes."""
    excedente_m3: float
    """Lo que no puede aplicarse ni guardarse."""


@dataclass(kw_only=True)
class ReuseRow:
    clave: str
    """Prefijo de sus fórmulas."""
    uso: str
    """En qué se usa."""
    area_requerida_m2: float
    """Superficie que consume el efluente de un año."""
    area_m2: float
    """Superficie adoptada."""
    estacional_l: float
    """Lo más que debe guardarse de una temporada para otra."""
    volumen_l: float
    """Volumen requerido del estanque."""
    equipo: BoughtUnit
    """El estanque de efluente."""
    meses: list[MonthRow]
    """Balance de un año."""


@dataclass(kw_only=True)
class OutfallRow:
    nombre: str
    """Cauce que recibe el efluente."""
    largo_m: float
    """Largo de la tubería."""
    material: str
    """Su material."""
    dn_mm: float
    """Su diámetro nominal."""
    pendiente_pct: float
    """Su pendiente."""
    caudal_l_s: float
    """Caudal máximo del efluente."""
    capacidad_l_s: float
    """Capacidad del tubo lleno."""
