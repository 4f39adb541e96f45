"""A town's water network."""

from dataclasses import dataclass, field

from sanidoc.calculation.results import Result
from sanidoc.core.records import inline, null
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.towns.deflection import Deflection, DeflectionValues


@dataclass(kw_only=True)
class LargestPipe:
    """Of those that meet at a node."""

    presion_nominal_mca: float | None
    """Clase de presión de la tubería mayor del nudo."""
    d_exterior_mm: float
    """Su diámetro exterior."""


@dataclass(kw_only=True)
class NodeRow:
    nudo: str
    """Nombre del nudo."""
    x_m: float | None
    """Coordenada este."""
    y_m: float | None
    """Coordenada norte."""
    cota_m: float
    """Cota del terreno."""
    sector: str | None
    """Sector de demanda."""
    arranques: int
    """Arranques domiciliarios."""
    grifo: bool
    """Si tiene un grifo."""
    ventosa: bool
    """Si tiene una ventosa."""
    sin_servicio: bool
    """Si es un punto de una conducción."""
    parte: str | None
    """Subproyecto que construye sus obras."""
    existente: bool
    """Si su grifo, su ventosa y sus arranques ya están construidos."""
    union_existente: bool
    """Si todo lo que llega a él ya está construido."""
    q_max_diario_l_s: float
    """Su demanda en el día máximo."""
    q_max_horario_l_s: float
    """Su demanda en la hora máxima."""
    presion_estatica_mca: float
    """Presión sin consumo."""
    presion_max_horario_mca: float
    """Presión con el consumo máximo horario."""
    presion_incendio_mca: float | None
    """Menor presión de todos los incendios."""
    presion_max_mca: float
    """Mayor presión de todos los casos."""
    q_emisor_l_s: float
    """Lo que pierde su orificio en el máximo horario, además de la demanda."""
    grifos_criticos: list[str]
    """Grifos abiertos en su peor incendio."""
    sistema: int = 0
    """Número del sistema independiente al que pertenece."""
    presion_incendio_exportado_mca: float | None = null()
    """Presión en el incendio del archivo de EPANET."""
    ramales: int = 0
    """Tuberías, bombas y válvulas que llegan a él."""
    dn_mm: float = 0.0
    """Diámetro nominal de su tubería mayor."""
    recubrimiento_m: float = 0.0
    """Profundidad de la clave de esa tubería."""
    tuberia_mayor: LargestPipe | None = inline()
    """Clase y diámetro de esa tubería, si la hay."""
    desvio_grados: float | None = null()
    """Quiebre en planta, si une dos tuberías."""
    pieza: str | None = None
    """Tapón, Codo, Tee o Cruz, si lleva una pieza nueva."""
    aporte_l_s: float | None = None
    """Caudal fijo que entra a la red por él."""
    presion_llenado_mca: float | None = None
    """Mayor presión sin consumo mientras se llena un estanque, si el modelo llena alguno."""
    parte_union: str | None = None
    """Parte que construye su pieza, si es anterior a la de su grifo y sus arranques."""
    propio: bool | None = None
    """En una parte, si ella construye sus obras."""

    @property
    def is_own(self) -> bool:
        return self.propio is not False


@dataclass(kw_only=True)
class PhaseSupply:
    etapa: str
    """Etapa o año."""
    q_alimentacion_l_s: float
    """Caudal que recibe entonces la zona del estanque."""
    q_alimentacion_requerido_l_s: float
    """Caudal que repone entonces el día máximo."""


@dataclass(kw_only=True)
class TankSupply:
    """What the model brings to a tank that it fills."""

    alimentado_por: list[str]
    """Fuentes del modelo que lo llenan."""
    q_alimentacion_l_s: float
    """Caudal que recibe su zona en el día máximo, con los estanques en su nivel máximo."""
    q_alimentacion_requerido_l_s: float
    """Caudal que repone ese día en sus horas de alimentación."""
    alimentacion_etapas: list[PhaseSupply] = field(default_factory=list)
    """Ambos caudales en cada situación anterior en que abastece."""


@dataclass(kw_only=True)
class SourceRow:
    nudo: str
    """Nombre de la fuente."""
    x_m: float | None
    """Coordenada este."""
    y_m: float | None
    """Coordenada norte."""
    tipo: str
    """«estanque» o «embalse»."""
    cota_m: float
    """Cota del radier, o cota piezométrica de un embalse."""
    cota_estatica_m: float
    """Cota del agua en el caso estático."""
    cota_dinamica_m: float
    """Cota del agua en los casos con consumo."""
    q_max_horario_l_s: float
    """Aporte en el máximo horario; negativo si recibe."""
    presion_llegada_mca: float
    """Mayor presión de las tuberías que llegan, con su válvula cerrada y las bombas a caudal nulo."""
    bombas_sin_curva: list[str] | None = None
    """Bombas que la llenan y que esa presión no incluye."""
    q_salida_l_s: float = 0.0
    """Mayor caudal que entrega en cualquier caso y etapa."""
    q_llegada_l_s: float = 0.0
    """Mayor caudal que recibe en cualquier caso y etapa."""
    nudos_sin_presion: list[str] | None = None
    """Nudos a los que no da la presión mínima una vez vacíos los estanques más altos."""
    alimentacion: TankSupply | None = inline()
    """Su alimentación, si el modelo la incluye."""


@dataclass(kw_only=True)
class LinkRow:
    tramo: str
    """Nombre."""
    desde: str
    """Nudo inicial."""
    hasta: str
    """Nudo final."""
    cerrado: bool
    """Si permanece cerrado."""
    existente: bool
    """Si ya está construido."""
    parte: str | None
    """Subproyecto que lo construye."""


@dataclass(kw_only=True)
class WaterReachRow(LinkRow):
    largo_m: float
    """Largo."""
    material: str
    """Material."""
    dn_mm: float
    """Diámetro nominal."""
    d_interior_mm: float
    """Diámetro interior."""
    tubo: PipeSize
    """Tubo del catálogo."""
    dimensionado: bool
    """Si sanidoc eligió su diámetro."""
    rugosidad: float
    """C de Hazen-Williams, rugosidad en mm o n de Manning, según la fricción."""
    recubrimiento_m: float
    """Profundidad de la clave."""
    conduccion: bool
    """Si no da servicio."""
    retencion: bool
    """Si tiene una válvula de retención."""
    valvulas_en: list[str]
    """Nudos junto a los que tiene una válvula de corta."""
    edificacion: str
    """Edificación de su calle."""
    distancia_grifo_m: float | None
    """De su punto más alejado al grifo más cercano."""
    q_max_horario_l_s: float
    """Caudal en el máximo horario; negativo si va hacia el nudo inicial."""
    v_max_horario_m_s: float
    """Velocidad en el máximo horario."""
    perdida_m: float | None
    """Pérdida de carga en el máximo horario; nula si está cerrado."""
    q_incendio_l_s: float | None
    """Mayor caudal de todos los incendios."""
    v_incendio_m_s: float | None
    """Mayor velocidad de todos los incendios."""
    presion_max_mca: float
    """Presión de trabajo."""
    presion_nominal_mca: float | None
    """Clase de presión, si se conoce."""
    vertices: list[tuple[float, float]] = field(default_factory=list)
    """Este y norte de sus quiebres, en m."""
    desvios_grados: list[float] = field(default_factory=list)
    """Ángulo de cada quiebre."""
    presion_transiente_mca: float | None = null()
    """Presión en un cierre brusco, o con una bomba a caudal nulo."""


@dataclass(kw_only=True)
class PumpPoint:
    caudal_l_s: float
    """Caudal."""
    altura_m: float
    """Altura que da la bomba."""


@dataclass(kw_only=True)
class NetworkPumpRow(LinkRow):
    q_max_horario_l_s: float
    """Caudal en el máximo horario."""
    altura_m: float
    """Altura en el máximo horario."""
    q_incendio_l_s: float | None
    """Mayor caudal de todos los incendios."""
    presuriza: bool
    """Si sigue en marcha en el caso estático."""
    curva: str | None
    """Nombre de su curva."""
    potencia_hidraulica_kw: float | None
    """Potencia constante con que se verificó, a su velocidad de giro, si no tiene curva."""
    puntos: list[PumpPoint]
    """Curva con que se verificó, a su velocidad de giro."""
    q_mayor_l_s: float = 0.0
    """Mayor caudal en cualquier caso y etapa."""


@dataclass(kw_only=True)
class ControlValveRow(LinkRow):
    anio: int | None
    """Año de la demanda con que se calcula."""
    tipo: str
    """Lo que regula."""
    dn_mm: float
    """Diámetro."""
    cota_m: float
    """Cota del terreno a su salida."""
    regulacion: str
    """Cómo regula, con todos los valores del cálculo."""
    con_controlador: bool
    """Si su consigna cambia de un caso a otro."""
    consigna_mca: float | None
    """Consigna general."""
    consigna_estatico_mca: float | None
    """Consigna sin consumo."""
    q_estatico_l_s: float | None
    """Caudal sin consumo."""
    arriba_estatico_mca: float | None
    """Presión de entrada sin consumo."""
    abajo_estatico_mca: float | None
    """Presión de salida sin consumo."""
    consigna_max_horario_mca: float | None
    """Consigna en el máximo horario."""
    q_max_horario_l_s: float | None
    """Caudal en el máximo horario."""
    arriba_max_horario_mca: float | None
    """Presión de entrada en el máximo horario."""
    abajo_max_horario_mca: float | None
    """Presión de salida en el máximo horario."""
    consigna_incendio_mca: float | None
    """Consigna con incendio."""
    q_incendio_l_s: float | None
    """Mayor caudal de todos los incendios."""
    arriba_incendio_mca: float | None
    """Menor presión de entrada de todos los incendios."""
    abajo_incendio_mca: float | None
    """Menor presión de salida de todos los incendios."""
    q_mayor_l_s: float | None = None
    """Mayor caudal en cualquier caso y etapa; solo en el año de diseño."""


@dataclass(kw_only=True)
class Cuartel:
    cuartel: str
    """Nombre, que es el de su primer tramo."""
    largo_m: float
    """Largo de sus tuberías con servicio."""
    valvulas: int
    """Válvulas que lo aíslan."""
    tramos: list[str]
    """Sus tramos."""


@dataclass(kw_only=True)
class FireSystemRow:
    """A part of the town that works on its own."""

    sistema: int
    """Su número."""
    fuentes: list[str]
    """Sus estanques y embalses."""
    poblacion: float
    """Habitantes que abastece."""
    q_max_diario_l_s: float
    """Su demanda en el día máximo."""
    q_max_horario_l_s: float
    """Su demanda en la hora máxima."""
    grifos: int
    """Grifos que tiene."""
    simultaneos: int
    """Grifos que se abren a la vez."""
    casos: int
    """Incendios ensayados."""
    exhaustivo: bool
    """Si se ensayaron todas las combinaciones."""


@dataclass(kw_only=True)
class PhaseRow:
    etapa: str
    """Etapa o año."""
    anio: int | None
    """Año de su demanda, si se conoce."""
    partes_ausentes: list[str]
    """Partes aún sin construir."""
    faltan: list[str]
    """Partes y estanques aún sin construir."""
    esperan_estanque: list[str] | None = None
    """Estanques sin construir cuya zona ya consume, y no tiene otro."""
    detenidas: list[str] | None = None
    """Bombas, tuberías y aportes fijos que entonces no alimentan a un estanque."""
    q_max_horario_l_s: float
    """Demanda en la hora máxima."""
    presion_max_horario_mca: float | None
    """Menor presión de servicio en esa hora."""
    presion_incendio_mca: float | None
    """Menor presión de servicio con incendio."""
    v_max_horario_m_s: float | None
    """Mayor velocidad en esa hora."""


@dataclass(kw_only=True)
class OfferedSize:
    material: str
    """Material."""
    dn_mm: float
    """Diámetro nominal."""
    d_interior_mm: float
    """Diámetro interior."""
    costo_m: float
    """Costo por metro instalado."""


@dataclass(kw_only=True)
class PipeLength:
    existente: bool
    """Si ya está construida."""
    material: str
    """Material."""
    dn_mm: float
    """Diámetro nominal."""
    d_interior_mm: float
    """Diámetro interior."""
    largo_m: float
    """Suma de sus tramos."""


@dataclass(kw_only=True)
class BlockRow:
    pieza: str
    """Tapón, Codo, Tee o Cruz."""
    dn_mm: float
    """Diámetro nominal."""
    cantidad: int
    """Cuántas hay."""
    desvio_grados: float | None
    """Ángulo del codo más cargado."""
    presion_mca: float
    """Presión de prueba."""
    empuje_kgf: float
    """Empuje en la pieza más cargada."""
    apoyo_m2: float
    """Superficie de apoyo de su machón."""


@dataclass(kw_only=True)
class StageCap:
    """It closes what a stage leaves open for a later one."""

    nudo: str
    """Nudo o estanque en que queda."""
    parte: str | None
    """Subproyecto que lo instala."""
    espera: str
    """Tramo o estanque que después se une allí."""
    dn_mm: float
    """Diámetro nominal."""
    d_exterior_mm: float
    """Diámetro exterior."""
    presion_nominal_mca: float | None
    """Clase de presión de la tubería que cierra."""
    presion_max_mca: float
    """Presión de trabajo de esa tubería."""


@dataclass(kw_only=True)
class ClassRow:
    material: str
    """Material."""
    presion_nominal_mca: float | None
    """Su clase de presión."""
    presion_max_mca: float
    """Mayor presión de trabajo."""
    presion_transiente_mca: float | None
    """Mayor presión transiente."""
    presion_prueba_mca: float
    """Presión de prueba."""


@dataclass(kw_only=True)
class TownNetworkTables:
    nudos: list[NodeRow]
    """Nudos."""
    fuentes: list[SourceRow]
    """Estanques y embalses."""
    tramos: list[WaterReachRow]
    """Tuberías."""
    bombas: list[NetworkPumpRow]
    """Bombas."""
    valvulas: list[ControlValveRow]
    """Válvulas de control, en el año de diseño."""
    reductoras: list[ControlValveRow]
    """Cada reductora en cada año de control."""
    cuarteles: list[Cuartel]
    """Tuberías que se cortan juntas."""
    sistemas: list[FireSystemRow]
    """Sistemas independientes y sus incendios."""
    etapas: list[PhaseRow] = field(default_factory=list)
    """La red en cada situación anterior a la de diseño."""
    sin_alimentacion: list[PhaseRow] = field(default_factory=list)
    """La red en las horas en que un estanque la abastece sin recibir agua."""
    tuberias: list[PipeLength] = field(default_factory=list)
    """Largo de cada tubería."""
    candidatos: list[OfferedSize] | None = None
    """Diámetros entre los que se eligió."""
    machones: list[BlockRow] | None = None
    """Machones por pieza y diámetro, si el subproyecto tiene obras."""
    tapones: list[StageCap] | None = None
    """Tapones provisorios, donde una etapa posterior continúa la red."""
    clases: list[ClassRow] | None = None
    """Mayores presiones de cada material nuevo, si tiene obras."""
    deflexion: list[Deflection] | None = None
    """Tramo más deformado de cada tubería nueva, si tiene obras."""


@dataclass(kw_only=True)
class NetworkSummary:
    largo_total_m: float
    """Largo de todas las tuberías."""
    largo_nuevo_m: float
    """Largo de las nuevas."""
    grifos: int
    """Grifos."""
    arranques: int
    """Arranques domiciliarios."""
    ventosas: int
    """Ventosas."""
    valvulas_corta: int
    """Válvulas de corta."""
    grifos_nuevos: int
    """Grifos que se construyen."""
    arranques_nuevos: int
    """Arranques que se construyen."""
    ventosas_nuevas: int
    """Ventosas que se construyen."""
    valvulas_corta_nuevas: int
    """Válvulas de corta que se construyen."""
    presion_estatica_mca: float | None
    """Mayor presión estática de servicio."""
    critico_estatica: str | None
    """Nudo en que ocurre."""
    presion_max_horario_mca: float | None
    """Menor presión de servicio en el máximo horario."""
    critico_max_horario: str | None
    """Nudo en que ocurre."""
    presion_incendio_mca: float | None
    """Menor presión de servicio con incendio."""
    critico_incendio: str | None
    """Nudo en que ocurre."""
    v_max_horario_m_s: float | None
    """Mayor velocidad en el máximo horario."""
    critico_velocidad: str | None
    """Tramo en que ocurre."""


@dataclass(kw_only=True)
class FrictionExample:
    tramo_ejemplo: str
    """Tramo de mayor pérdida, que se desarrolla a mano."""
    perdida_ejemplo_m: float
    """Su pérdida según el modelo."""
    ejemplo_v_m_s: float
    """Su velocidad."""
    ejemplo_perdida_m: float | None = None
    """Su pérdida por fricción según la fórmula."""


@dataclass(kw_only=True)
class TownNetworkValues(DeflectionValues):
    anio_diseno: int | None
    """Año de la demanda con que se calcula."""
    friccion: str
    """Fórmula de las pérdidas por fricción."""
    reparto: str
    """Cómo se reparte la demanda entre los nudos."""
    q_grifo_l_s: float
    """Caudal de cada grifo abierto."""
    busqueda_desde: int
    """Combinaciones de grifos a partir de las cuales no se ensayan todas."""
    busqueda_nudos: int
    """Nudos en que entonces se afina la búsqueda."""
    goteo_estatico_l_s: float
    """Consumo que se deja en cada nudo en el caso estático."""
    viscosidad_relativa: float | None = None
    """Viscosidad respecto de la del agua a 20 °C; falta en una parte."""
    grifos_exportados: list[str] | None = None
    """Grifos abiertos en el archivo de EPANET; falta en una parte."""
    tramos_dimensionados: int | None = None
    """Tramos cuyo diámetro se eligió."""
    costo_dimensionado: float | None = None
    """Su costo, en la moneda de los candidatos."""
    resumen: NetworkSummary | None = inline()
    """Totales y valores extremos."""
    ejemplo: FrictionExample | None = inline()
    """Pérdida desarrollada a mano, si algún tramo lleva agua."""
    machon_empuje_kgf: float | None = None
    """Empuje en la pieza más cargada."""
    machon_apoyo_m2: float | None = None
    """Superficie de apoyo de su machón."""


@dataclass(kw_only=True)
class TownNetworkResult(Result):
    valores: TownNetworkValues
    """Resumen de la red."""
    tablas: TownNetworkTables
    """Sus elementos."""
