"""A force main: its heads, its surge and its pressures."""

from dataclasses import dataclass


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
