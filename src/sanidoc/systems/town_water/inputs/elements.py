"""The rows of a town's water network: nodes, sources, reaches, pumps and control valves."""

from typing import Annotated, Literal

from pydantic import Field

from sanidoc.reading.model import Count, Model, NonNegative, Positive, usual
from sanidoc.reading.review import Review

Level = Annotated[float, Field(gt=-1e4, lt=1e4), usual(-50, 5500)]
Coordinate = Annotated[float, Field(gt=-1e10, lt=1e10)]
Buildings = Literal["aislada", "continua", "densa"]
Setting = Annotated[float, Field(ge=0, le=1000), usual(1, 150)]


class Point(Model):
    nudo: str
    """Nombre del nudo."""
    x_m: Coordinate | None = None
    """Coordenada este, para los mapas."""
    y_m: Coordinate | None = None
    """Coordenada norte, para los mapas."""


class WaterNode(Point):
    cota_m: Level
    """Cota del terreno, a la que se mide la presión."""
    sector: str | None = None
    """Sector de demanda; se omite si hay uno solo."""
    demanda_l_s: Annotated[float, Field(gt=-1e6, lt=1e6), usual(-2000, 2000)] = 0.0
    """Caudal del nudo o, si la demanda trae años, su peso en el reparto. Negativo, es un aporte fijo."""
    arranques: Annotated[Count, usual(0, 2000)] = 0
    """Arranques domiciliarios junto al nudo."""
    grifo: bool = False
    """Si tiene un grifo de incendio."""
    ventosa: bool = False
    """Si tiene una ventosa."""
    sin_servicio: bool = False
    """Si es un punto de una conducción, donde no rigen las presiones de servicio."""
    emisor_l_s: Annotated[NonNegative, usual(0, 20)] = 0.0
    """Caudal que pierde un orificio con 1 mca."""
    parte: str | None = None
    """Subproyecto que construye su grifo y sus arranques; por omisión, el de su tubería mayor."""
    existente: bool | None = None
    """Si su grifo, su ventosa y sus arranques ya existen; por omisión, si no tiene `parte` ni tuberías nuevas."""

    def stands(self, on_existing_pipes: bool) -> bool:
        """Whether its hydrant, its air valve and its connections are already built."""
        return on_existing_pipes and not self.parte if self.existente is None else self.existente

    def is_fitted(self) -> bool:
        return bool(self.grifo or self.ventosa or self.arranques)

    def review(self, review: Review) -> None:
        if self.existente and self.parte:
            review.error(
                self, "parte", "Un nudo existente no lo construye ninguna parte.", "Quite uno de los dos."
            )
        if self.sin_servicio and (self.grifo or self.arranques):
            message = "Un nudo sin servicio no puede tener grifo ni arranques."
            review.error(self, "sin_servicio", message, "Quite una de las dos indicaciones.")


class WaterSource(Point):
    tipo: Literal["estanque", "embalse"] = "estanque"
    """Un estanque tiene un nivel variable; un embalse, pozo o empalme, uno fijo."""
    cota_m: Level
    """Cota del radier de un estanque, o cota piezométrica de un embalse."""
    nivel_max_m: Annotated[Positive, usual(1, 80)] | None = None
    """Altura del agua sobre el radier con el estanque lleno; rige en el caso estático."""
    nivel_dinamico_m: NonNegative = 0.0
    """Altura del agua sobre el radier en los casos con consumo."""
    estado: Literal["normal", "vacio", "lleno"] = "normal"
    """En los casos con consumo, un estanque vacío no entrega agua, y uno lleno no la recibe."""

    def review(self, review: Review) -> None:
        if self.tipo == "embalse":
            if self.nivel_max_m or self.nivel_dinamico_m:
                review.error(self, "tipo", "Un embalse no lleva niveles.", "Dé su cota de agua en «cota_m».")
        elif self.nivel_max_m is None:
            if not self.failed("nivel_max_m"):
                review.error(self, "nivel_max_m", "Falta «nivel_max_m».", "Indique la altura del agua.")
        elif self.nivel_dinamico_m > self.nivel_max_m:
            review.error(self, "nivel_dinamico_m", "El nivel dinámico supera el máximo.", "Revise ambos.")


class WaterLink(Model):
    tramo: str | None = None
    """Nombre; por omisión, el de sus dos nudos."""
    desde: str
    """Nudo inicial."""
    hasta: str
    """Nudo final."""
    cerrado: bool = False
    """Si permanece cerrado, como el límite entre dos zonas de presión."""
    existente: bool = False
    """Si ya está construido: se calcula, pero no se cubica."""
    parte: str | None = None
    """Código del subproyecto que lo construye, cuando la red es un modelo con varios."""

    @property
    def name(self) -> str:
        return self.tramo or f"{self.desde}-{self.hasta}"


class WaterReach(WaterLink):
    largo_m: Annotated[Positive, Field(lt=1e7), usual(0.01, 20000)]
    """Largo."""
    material: str | None = None
    """Material; por omisión, el de la red."""
    dn_mm: Positive | None = None
    """Diámetro nominal. En blanco, se elige el de menor costo."""
    c_hazen: Annotated[Positive, usual(50, 155)] | None = None
    """Coeficiente de Hazen-Williams; por omisión, el del material."""
    rugosidad_mm: Annotated[Positive, usual(0.0001, 10)] | None = None
    """Rugosidad absoluta, para Darcy-Weisbach; por omisión, la del material."""
    manning_n: Annotated[Positive, usual(0.007, 0.03)] | None = None
    """Coeficiente de Manning, si la red usa esa fórmula."""
    k: Annotated[NonNegative, usual(0, 100)] = 0.0
    """Suma de los coeficientes de pérdida singular."""
    retencion: bool = False
    """Si una válvula de retención solo deja pasar el agua de `desde` a `hasta`."""
    valvula: Literal["desde", "hasta", "ambos"] | None = None
    """Extremo en que tiene una válvula de corta."""
    conduccion: bool = False
    """Si no da servicio: no recibe demanda, no necesita grifos ni cuenta en los cuarteles."""
    recubrimiento_m: Annotated[NonNegative, usual(0.5, 5)] | None = None
    """Profundidad de la clave; por omisión, la de la red."""
    edificacion: Buildings | None = None
    """Edificación de la calle; por omisión, la de la red."""


class Vertex(Model):
    tramo: str
    """Tramo que pasa por el punto. Sus vértices se dan en orden, de `desde` a `hasta`."""
    x_m: Coordinate
    """Coordenada este."""
    y_m: Coordinate
    """Coordenada norte."""


class CurvePoint(Model):
    curva: str
    """Nombre de la curva."""
    caudal_l_s: Annotated[NonNegative, usual(0, 5000)]
    """Caudal."""
    altura_m: Annotated[NonNegative, usual(0, 400)]
    """Altura que da la bomba, o que pierde la válvula."""


class NetworkPump(WaterLink):
    curva: str | None = None
    """Curva de la bomba: un punto de diseño, tres puntos desde el caudal nulo, o una poligonal."""
    potencia_kw: Annotated[Positive, usual(0.1, 1000)] | None = None
    """Potencia hidráulica constante, si no hay curva."""
    velocidad: Annotated[Positive, usual(0.3, 1.2)] = 1.0
    """Velocidad de giro, relativa a la de la curva."""

    def review(self, review: Review) -> None:
        if (self.curva is None) == (self.potencia_kw is None) and not self.failed("potencia_kw"):
            review.error(self, "curva", "Una bomba lleva «curva» o «potencia_kw».", "Indique solo una.")


class ControlValve(WaterLink):
    tipo: Literal["reductora", "sostenedora", "perdida_fija", "caudal", "estrangulada", "curva"] = "reductora"
    """Lo que regula."""
    dn_mm: Annotated[Positive, usual(20, 2000)]
    """Diámetro de la válvula."""
    consigna_mca: Setting | None = None
    """Presión aguas abajo de una reductora o aguas arriba de una sostenedora, o pérdida fija."""
    consigna_max_horario_mca: Setting | None = None
    """Consigna con el consumo máximo horario, si es otra."""
    consigna_incendio_mca: Setting | None = None
    """Consigna durante un incendio, si es otra."""
    caudal_l_s: Annotated[NonNegative, usual(0, 5000)] | None = None
    """Caudal máximo de una válvula de caudal."""
    curva: str | None = None
    """Curva de pérdida de una válvula de tipo curva."""
    k: NonNegative = 0.0
    """Coeficiente de pérdida con la válvula abierta, o el de una estrangulada."""
    abierta: bool = False
    """Si permanece abierta, sin regular."""

    def review(self, review: Review) -> None:
        needed = {"caudal": "caudal_l_s", "curva": "curva", "estrangulada": "k"}.get(
            self.tipo, "consigna_mca"
        )
        if getattr(self, needed) is None and not self.failed(needed):
            review.error(self, needed, f"Falta «{needed}».", f"Una válvula de tipo {self.tipo} lo necesita.")


class Candidate(Model):
    dn_mm: Positive
    """Diámetro nominal que puede elegirse."""
    costo_m: Positive | None = None
    """Costo por metro; por omisión, el del análisis de precios."""
