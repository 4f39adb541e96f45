"""What the stages of a pumping station give: `demand`, `diametros`, `pumps` and `descarga`."""

from dataclasses import dataclass

from sanidoc.calculation.results import Nothing, Result
from sanidoc.core.records import inline
from sanidoc.systems.towns.deflection import Deflection, DeflectionValues
from sanidoc.systems.towns.inflows import Handover, HandoverTables
from sanidoc.systems.towns.seasons import MomentFlow

# What the station must lift (inflow.py)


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


# The choice of the main's diameter (economy.py)


@dataclass(kw_only=True)
class MainOption:
    dn_mm: float
    """Diámetro nominal."""
    d_interior_mm: float
    """Diámetro interior."""
    v_m_s: float
    """Velocidad con el caudal de diseño."""
    perdida_m: float
    """Pérdida de carga con ese caudal."""
    tuberia: float
    """Costo de la tubería, en la moneda del presupuesto."""
    energia: float
    """Valor presente de la energía que disipan las pérdidas."""
    total: float
    """Suma de ambos."""
    admisible: bool
    """Si su velocidad es admisible."""
    adoptado: bool = False
    """Si es el adoptado."""


@dataclass(kw_only=True)
class DiameterValues:
    dn_economico_mm: float
    """El más económico entre los de velocidad admisible."""
    dn_adoptado_mm: float
    """El indicado, o el más económico con que la planta cumple."""
    hay_admisible: bool
    """Si alguno da una velocidad admisible."""
    moneda: str
    """Moneda de los costos."""
    precio_kwh: float
    """Precio de la energía."""


@dataclass(kw_only=True)
class DiameterTables:
    diametros: list[MainOption]
    """Los diámetros vecinos del adoptado."""


@dataclass(kw_only=True)
class DiameterResult(Result):
    """`diametros.json`."""

    valores: DiameterValues
    tablas: DiameterTables


# The wet well (wet_well.py)


@dataclass(kw_only=True)
class WellDimensions:
    largo_m: float
    """Largo interior."""
    ancho_m: float
    """Ancho interior, a lo largo del cual van las bombas."""
    area_m2: float
    """Superficie en planta."""
    terreno_m: float
    """Cota de terreno."""
    radier_llegada_m: float
    """Cota de radier de la tubería que llega."""
    nivel_max_m: float
    """Cota de la última partida."""
    nivel_medio_m: float
    """Cota media entre esa y la de parada."""
    nivel_parada_m: float
    """Cota de parada."""
    boca_m: float
    """Cota de la boca de aspiración."""
    fondo_m: float
    """Cota del fondo."""
    profundidad_m: float
    """Del terreno al fondo."""
    volumen_util_m3: float
    """Volumen entre la parada y la última partida."""


@dataclass(kw_only=True)
class StartLevel:
    nivel: str
    """Nombre del nivel."""
    bombas: int
    """Bombas en marcha desde él."""
    q_l_s: float
    """Su caudal total."""
    volumen_requerido_m3: float
    """Volumen que pide el ciclo mínimo, desde la parada."""
    altura_calculada_m: float
    """Altura que eso pide sobre el nivel anterior."""
    altura_m: float
    """Altura adoptada sobre el nivel anterior."""
    volumen_m3: float
    """Volumen adoptado, desde la parada."""
    cota_m: float
    """Cota del nivel."""
    ciclo_min: float
    """Menor tiempo entre partidas."""


# The pumps (pumps.py)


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


# The force main (force_main.py, surge.py, pressure.py and pressure_test.py)


@dataclass(kw_only=True)
class DesignHead:
    """At the design flow, from the well's mean level."""

    v_m_s: float
    """Velocidad en la impulsión, con el caudal de diseño."""
    friccion_m: float
    """Pérdida por fricción hasta el punto que gobierna."""
    singular_m: float
    """Pérdidas singulares."""
    altura_geometrica_m: float
    """Del nivel medio del pozo al punto que gobierna."""
    control_distancia_m: float
    """Distancia a ese punto: la descarga, o un punto alto."""
    control_cota_m: float
    """Cota de ese punto."""
    altura_total_m: float
    """Altura total."""


@dataclass(kw_only=True)
class MainSummary:
    material: str
    """Material de la tubería."""
    dn_mm: float
    """Diámetro nominal."""
    d_exterior_mm: float
    """Diámetro exterior."""
    d_interior_mm: float
    """Diámetro interior."""
    familia: str
    """Familia del material."""
    fuente: str
    """Catálogo del que salen sus medidas."""
    espesor_mm: float
    """Espesor de la pared."""
    largo_m: float
    """Largo por la tubería."""
    c_hazen: float
    """Coeficiente de Hazen-Williams."""
    k: float
    """Suma de los coeficientes de pérdida singular."""
    q_l_s: float
    """Caudal de diseño, o el habitual de las bombas si es mayor."""
    v_m_s: float
    """Velocidad con ese caudal."""
    cota_descarga_m: float
    """Cota del eje en la descarga."""
    q_max_l_s: float
    """Mayor caudal, con que se calculan las presiones."""


@dataclass(kw_only=True)
class SurgeVessel:
    presion_min_sin_proteccion_mca: float
    """Menor presión sin estanque."""
    presion_max_sin_proteccion_mca: float
    """Mayor presión sin estanque."""
    cavita: bool
    """Si sin estanque se llega a la presión de vapor."""
    volumen_requerido_l: float
    """Volumen necesario; 0 si no hace falta."""
    volumen_l: float
    """Volumen adoptado; 0 si no lleva."""
    aire_l: float | None
    """Aire en reposo; nulo si no hay un estanque que proteja."""
    protegida: bool
    """Si hay un estanque que no se vacía."""
    presion_min_mca: float
    """Menor presión con lo adoptado."""
    insuficiente: bool
    """Si el estanque es menor que el necesario."""
    por_caracteristicas: bool
    """Si se calculó por el método de las características."""


@dataclass(kw_only=True)
class WaterHammer:
    celeridad_m_s: float
    """Celeridad de la onda."""
    periodo_s: float
    """Tiempo en que va y vuelve."""
    joukowsky_mca: float
    """Golpe de una detención instantánea."""
    ariete: SurgeVessel
    """Presiones extremas y estanque."""
    ariete_aire_l: float | None = None
    """Aire necesario en reposo; solo si hace falta un estanque."""
    ariete_volumen_l: float | None = None
    """Volumen necesario; solo si hace falta un estanque."""


@dataclass(kw_only=True)
class PointPressures:
    distancia_m: float
    """Distancia desde la planta."""
    x_m: float | None
    """Coordenada este."""
    y_m: float | None
    """Coordenada norte."""
    terreno_m: float
    """Cota de terreno."""
    eje_m: float
    """Cota del eje."""
    recubrimiento_m: float
    """Del terreno a la clave; negativo si va sobre él."""
    desvio_grados: float
    """Cambio de dirección en planta."""
    piezometrica_m: float
    """Cota piezométrica con el mayor caudal."""
    reposo_m: float
    """Cota piezométrica en reposo."""
    envolvente_min_m: float
    """Menor cota piezométrica tras un corte de energía."""
    envolvente_max_m: float
    """Mayor cota piezométrica."""
    sin_proteccion_min_m: float
    """La menor, sin estanque."""
    sin_proteccion_max_m: float
    """La mayor, sin estanque."""
    presion_mca: float
    """Presión de trabajo."""
    presion_min_mca: float
    """Menor presión tras un corte de energía."""
    presion_max_mca: float
    """Mayor presión."""


@dataclass(kw_only=True)
class MainPoint(PointPressures):
    presion_prueba_mca: float
    """Presión de prueba; la mayor, donde se juntan dos tramos de prueba."""


@dataclass(kw_only=True)
class HydrostaticSection:
    tramo: str
    """Nombre del tramo de prueba."""
    desde_m: float
    """Distancia a su comienzo."""
    hasta_m: float
    """Distancia a su final."""
    eje_min_m: float
    """Cota de su punto más bajo."""
    cota_prueba_m: float
    """Cota piezométrica de la prueba."""
    presion_max_mca: float
    """Presión en el punto bajo."""
    presion_min_mca: float
    """Presión en el punto alto."""


@dataclass(kw_only=True)
class MainPressures:
    presion_trabajo_mca: float
    """Mayor presión de trabajo."""
    presion_maxima_mca: float
    """Mayor presión en un transiente."""
    pn_bar: float | None
    """Presión nominal; nula en el acero sin clase."""
    presion_prueba_mca: float
    """Mayor presión de prueba."""


@dataclass(kw_only=True)
class MainStretch:
    tramo: str
    """Nombre del tramo."""
    desde_m: float
    """Distancia a su comienzo."""
    hasta_m: float
    """Distancia a su final."""
    largo_m: float
    """Su largo."""


# Its fittings (fittings.py and anchoring.py)


@dataclass(kw_only=True)
class AirValve:
    ventosa: str
    """Nombre de la ventosa."""
    distancia_m: float
    """Distancia desde la planta."""
    eje_m: float
    """Cota del eje."""
    motivo: str
    """Por qué va ahí."""
    llenado_m3_h: float
    """Aire que expulsa al llenar."""
    vaciado_m3_h: float
    """Aire que admite al vaciar."""
    orificio_mm: float
    """Orificio requerido."""
    purga_m3_h: float
    """Aire que purga en servicio."""
    dn_mm: float
    """Diámetro adoptado."""


@dataclass(kw_only=True)
class DrainSite:
    desague: str
    """Nombre del desagüe."""
    distancia_m: float
    """Distancia desde la planta."""
    eje_m: float
    """Cota del eje."""
    dn_mm: float
    """Diámetro del desagüe."""
    carga_m: float
    """Carga inicial sobre él."""
    volumen_m3: float
    """Volumen que vacía."""


@dataclass(kw_only=True)
class MainDrain(DrainSite):
    v_libre_m_s: float
    """Velocidad sin placa orificio."""
    tiempo_libre_min: float
    """Tiempo de vaciado sin placa."""
    q_l_s: float
    """Caudal inicial, con la placa si la lleva."""
    placa_mm: float | None
    """Orificio de la placa; nulo si no lleva."""
    tiempo_min: float
    """Tiempo de vaciado."""


@dataclass(kw_only=True)
class BendThrust:
    machon: str
    """Nombre del machón."""
    distancia_m: float
    """Distancia desde la planta."""
    tipo: str
    """«Horizontal», «Vertical» o, si sujeta por su peso, «Muerto»."""
    desvio_grados: float
    """Ángulo de la curva."""
    presion_mca: float
    """La mayor entre la del transiente y la de prueba."""
    empuje_kgf: float
    """Empuje."""


@dataclass(kw_only=True)
class MainBlock(BendThrust):
    apoyo_m2: float | None
    """Superficie de apoyo; nula en un muerto."""
    volumen_m3: float
    """Volumen de hormigón."""


# Auxiliaries and structures (auxiliaries.py and works.py)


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


# The whole station (design.py)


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


# What receives the main (discharge.py)


@dataclass(kw_only=True)
class TightestSewer:
    tramo: str
    """Red y tramo con menos holgura, aguas abajo."""
    q_l_s: float
    """Su caudal con las bombas a plena velocidad."""
    q_lleno_l_s: float
    """Su caudal a boca llena."""
    otras_plantas: list[str]
    """Otras plantas que pasan por él, también a plena velocidad."""


@dataclass(kw_only=True)
class StationDischargeValues:
    radier_receptor_m: float | None
    """Cota del radier que recibe la impulsión; nula en un estanque."""
    receptor: TightestSewer | None = None
    """Solo si descarga en una red."""


@dataclass(kw_only=True)
class StationDischargeResult(Result):
    """`descarga.json`."""

    valores: StationDischargeValues
    tablas: Nothing
