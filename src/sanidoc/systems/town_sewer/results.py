"""What the stages of a town's sewer network give."""

from dataclasses import dataclass, field

from sanidoc.calculation.results import Nothing, Result
from sanidoc.systems.towns.chamber_views import LaidReach
from sanidoc.systems.towns.deflection import Deflection, DeflectionValues
from sanidoc.systems.towns.inflows import HandedFlow, Handover, LoadParts
from sanidoc.systems.towns.seasons import Moment


@dataclass(kw_only=True)
class OutletValues:
    camara: str
    """Cámara de la descarga."""


@dataclass(kw_only=True)
class OutletDemandResult(Handover):
    """`demand_<n>.json`: what one outlet hands to another subproject."""

    valores: OutletValues


@dataclass(kw_only=True)
class ReachHydraulics(LoadParts, LaidReach):
    """The loads are those of the moment that governs the reach."""

    tramo: str
    """Nombre del tramo."""
    d_exterior_mm: float
    """Diámetro exterior."""
    manning_n: float
    """Coeficiente de Manning."""
    pendiente_por_mil: float
    """Pendiente, en ‰."""
    pendiente_recomendada: float
    """Pendiente mínima recomendable, en m/m."""
    pendiente_critica: float
    """Pendiente crítica de autolavado, en m/m."""
    pendiente_tabulada: bool
    """Si la tabla de pendientes cubre su diámetro."""
    recubrimiento_inicial_m: float
    """Del terreno a la clave, aguas arriba."""
    recubrimiento_final_m: float
    """Del terreno a la clave, aguas abajo."""
    inicial: bool
    """Si nada llega a su cámara de aguas arriba."""
    clase: str
    """Lateral, Cañería o Colector; fija el caudal mínimo."""
    viviendas: int
    """Viviendas que descargan en el tramo."""
    q_medio_l_s: float
    """Caudal medio."""
    q_diseno_l_s: float
    """Caudal de diseño."""
    q_minimo_l_s: float
    """Caudal mínimo, en la situación de menor caudal."""
    altura_minima: str
    """Caso con que se verifica la altura mínima."""
    en_carga: bool
    """Si el caudal de diseño no cabe con superficie libre."""
    h_d: float
    """Altura relativa con el caudal de diseño."""
    v_m_s: float
    """Velocidad con el caudal de diseño."""
    h_d_minimo: float
    """Altura relativa con el caudal mínimo."""
    tension_minima_pa: float | None
    """Tensión tractiva con el caudal mínimo; nula si va en carga."""
    q_lleno_l_s: float
    """Caudal a boca llena."""
    v_llena_m_s: float
    """Velocidad a boca llena."""
    q_admisible_l_s: float
    """Caudal con la mayor altura relativa admitida."""
    q_bsce_l_s: float
    """Caudal de la B.S.C.E. con que se compara la altura mínima."""
    h_d_bsce: float
    """Altura relativa con ese caudal."""
    q_punta_menor_l_s: float
    """Punta diaria de la situación de menor caudal."""
    h_d_punta_menor: float
    """Altura relativa con esa punta."""


@dataclass(kw_only=True)
class WaterClearance:
    agua_distancia_m: float | None
    """Distancia libre a la tubería de agua potable paralela; nula si no hay."""
    bajo_agua_m: float | None
    """Distancia libre vertical bajo el agua potable; nula si no pasa bajo ella."""


@dataclass(kw_only=True)
class SewerReachRow(WaterClearance, ReachHydraulics):
    disenado: bool
    """Si se eligió su diámetro o alguna de sus cotas."""
    vertices: list[tuple[float, float]] = field(default_factory=list)
    """Coordenadas de sus quiebres en planta."""


@dataclass(kw_only=True)
class ManholeRow:
    camara: str
    """Nombre de la cámara."""
    x_m: float | None
    """Coordenada este."""
    y_m: float | None
    """Coordenada norte."""
    terreno_m: float
    """Cota de terreno."""
    radier_m: float
    """Cota de su radier más bajo."""
    altura_m: float
    """Del terreno al radier."""
    dn_mm: float
    """Mayor diámetro que llega o sale."""
    tipo: str
    """«a», con cono; «b», de cubierta plana; o «especial»."""
    cuerpo_m: float
    """Diámetro interior del cuerpo."""
    caidas: int
    """Tramos que llegan con caída exterior."""
    caida_m: float | None
    """Mayor caída; nula si no tiene."""
    propia: bool
    """Si la construye esta red, y no otra."""


@dataclass(kw_only=True)
class StationDrop:
    camara: str
    """Cámara en que termina la red."""
    radier_m: float
    """Cota de su radier."""
    llegada_m: float
    """Cota del radier de llegada de la planta."""
    caida_m: float
    """Altura de la caída exterior."""


@dataclass(kw_only=True)
class ManholeType:
    tipo: str
    """Tipo de cámara."""
    cuerpo_m: float
    """Diámetro interior del cuerpo."""
    cantidad: int
    """Cuántas hay."""
    con_caida: int
    """Cuántas tienen caída exterior."""
    altura_min_m: float
    """Altura de la más baja."""
    altura_max_m: float
    """Altura de la más alta."""


@dataclass(kw_only=True)
class SewageBasis(Moment):
    factor_poblacion: float
    """Población, dividida por la que indican los tramos."""
    dotacion_l_hab_dia: float
    """Dotación."""


@dataclass(kw_only=True)
class ReceivedFlow:
    subproyecto: str
    """Red o planta de la que viene."""
    camara: str | None
    """Cámara a la que llega."""
    modo: str
    """«Gravedad» o «Bombeo»."""
    q_max_l_s: float
    """Su mayor caudal."""


@dataclass(kw_only=True)
class OutletFlow(HandedFlow):
    camara: str
    """Cámara de la descarga."""


@dataclass(kw_only=True)
class OutletPeak(OutletFlow):
    destino: str | None
    """Subproyecto que recibe; nulo si sale del proyecto."""
    radier_m: float
    """Cota de radier de la llegada más baja."""


@dataclass(kw_only=True)
class SewerSizeTotal:
    material: str
    """Material de la tubería."""
    dn_mm: float
    """Diámetro nominal."""
    d_interior_mm: float
    """Diámetro interior."""
    tramos: int
    """Cuántos tramos la usan."""
    largo_m: float
    """Su largo total."""
    q_diseno_l_s: float
    """Mayor caudal de diseño."""
    h_d: float
    """Mayor altura relativa."""
    v_m_s: float
    """Mayor velocidad."""
    pendiente_por_mil: float
    """Menor pendiente, en ‰."""


@dataclass(kw_only=True)
class ProfileLine:
    desde: str
    """Primera cámara."""
    hasta: str
    """Última cámara."""
    largo_m: float
    """Largo de la línea."""
    q_diseno_l_s: float
    """Caudal de su último tramo."""
    tramos: list[str]
    """Sus tramos, hacia aguas abajo."""


@dataclass(kw_only=True)
class LayoutCost:
    moneda: str
    """Moneda de los costos."""
    costo: float
    """Costo de tuberías, zanjas y cámaras con que se eligió el trazado."""
    costo_trazado_somero: float | None
    """Costo con recubrimientos y pendientes mínimos; nulo si no es comparable."""
    ahorro_pct: float | None
    """Ahorro frente a ese trazado."""


@dataclass(kw_only=True)
class DepthRuleCount:
    norma: int
    """Tramos en que la altura relativa mínima es alcanzable."""
    bsce: int
    """Tramos cuyo caudal mínimo se compara con el de la B.S.C.E."""
    caudal_bajo: int
    """Tramos en que se compara la punta diaria."""


@dataclass(kw_only=True)
class TownSewerValues(DeflectionValues):
    ultimo_recurso: bool | None = None
    """Si hubo que admitir diámetros mayores o pendientes críticas; solo si se diseñó."""
    al_milimetro: bool | None = None
    """Verdadero si hubo que fijar radieres al milímetro; si no, falta."""
    agua_comparada: list[str] | None = None
    """Redes e impulsiones de agua potable con cuyas coordenadas se comparó; si no hay, falta."""
    diseno: LayoutCost | None = None
    """Costo del trazado elegido; solo si se diseñó."""
    camaras_para_elevar: list[str]
    """Cámaras en que una línea pasa de la profundidad máxima."""
    largo_total_m: float
    """Largo de la red."""
    camaras: int
    """Cámaras que construye."""
    uniones: int
    """Uniones domiciliarias."""
    tramos_disenados: int
    """Tramos con diámetro o cotas elegidos."""
    mas_lleno: SewerReachRow
    """Tramo de mayor altura relativa."""
    mas_rapido: SewerReachRow
    """Tramo de mayor velocidad."""
    mas_profunda: ManholeRow
    """Cámara más profunda."""
    sin_lavado: list[str]
    """Tramos cuyo caudal no alcanza ninguna altura mínima."""
    altura_minima: DepthRuleCount
    """Tramos en cada caso de altura mínima."""
    habitantes: float
    """Población propia de la red, en su mayor situación."""
    caidas_a_planta: list[StationDrop] | None = None
    """Caídas exteriores a la llegada de una planta elevadora; falta si no hay."""
    q_medio_propio_l_s: float | None = None
    """Caudal medio de esa población."""
    ejemplo: SewerReachRow
    """Tramo más cargado, cuyas fórmulas se desarrollan."""
    punta_de_aguas_arriba: bool
    """Si su punta doméstica es la de una parte de su población."""
    harmon: float | None = None
    """Su coeficiente de Harmon; desde 1.000 habitantes."""
    q_max_horario_l_s: float | None = None
    """Su caudal máximo horario; sobre 100 habitantes."""
    q_diseno_l_s: float | None = None
    """Su caudal de diseño."""
    angulo_rad: float | None = None
    """Ángulo central de su sección mojada; falta, como los que siguen, si va seco o en carga."""
    area_m2: float | None = None
    """Su área mojada."""
    radio_hidraulico_m: float | None = None
    """Su radio hidráulico."""
    q_manning_l_s: float | None = None
    """Caudal que da la ecuación de Manning con esa altura."""
    v_m_s: float | None = None
    """Su velocidad."""


@dataclass(kw_only=True)
class TownSewerTables:
    tramos: list[SewerReachRow]
    """Cada tramo, con su geometría y su escurrimiento."""
    camaras: list[ManholeRow]
    """Cada cámara."""
    tipos_camara: list[ManholeType]
    """Cámaras propias, por tipo."""
    deflexion: list[Deflection]
    """Mayor deformación de cada tubería."""
    escenarios: list[SewageBasis]
    """Años y temporadas calculados."""
    aportes: list[ReceivedFlow]
    """Lo que llega de otros subproyectos."""
    descargas: list[OutletPeak]
    """Cada descarga, con su mayor caudal."""
    caudales: list[OutletFlow]
    """Caudal de cada descarga, por año y temporada."""
    tuberias: list[SewerSizeTotal]
    """Resumen por material y diámetro."""
    perfiles: list[ProfileLine]
    """Líneas de los perfiles longitudinales, de mayor a menor."""


@dataclass(kw_only=True)
class TownSewerResult(Result):
    """`sewer.json`."""

    valores: TownSewerValues
    tablas: TownSewerTables


@dataclass(kw_only=True)
class SewerDischargeResult(Result):
    """`descarga.json`, which holds only findings."""

    valores: Nothing
    tablas: Nothing


@dataclass(kw_only=True)
class CrossingsResult(Result):
    """`cruces.json`, which holds only findings."""

    valores: Nothing
    tablas: Nothing


@dataclass(kw_only=True)
class PumpedPoint:
    x_m: float | None = None
    y_m: float | None = None
    terreno_m: float
    eje_m: float


@dataclass(kw_only=True)
class PumpedPipe:
    d_exterior_mm: float


@dataclass(kw_only=True)
class PumpedValues:
    impulsion: PumpedPipe


@dataclass(kw_only=True)
class PumpedTables:
    perfil: list[PumpedPoint]


@dataclass(kw_only=True)
class PumpingMain(Result):
    """What a sewer reads of a drinking-water station's `pumps.json`."""

    valores: PumpedValues
    tablas: PumpedTables
