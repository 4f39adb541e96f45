"""A building's meter, tanks, pumps and chlorination."""

from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import Field, GetJsonSchemaHandler

from sanidoc.reading.model import Count, Fraction, Model, NonNegative, Positive, usual
from sanidoc.reading.pipes import review_material
from sanidoc.reading.review import Review
from sanidoc.systems.building_water.inputs.pipes import Run
from sanidoc.systems.buildings.fixtures import AtLeastOne

Hours = Annotated[float, Field(gt=0, le=24)]


class Meter(Model):
    nudo: str
    """Nudo de salida del medidor. Los tramos anteriores son el arranque."""
    dn_mm: Annotated[Positive, usual(13, 150)] | None = None
    """Diámetro; en blanco, se calcula."""
    perdida_mca: Annotated[NonNegative, usual(0, 20)] | None = None
    """Pérdida al caudal de diseño, según el fabricante. Se exige fuera de la tabla de medidores."""
    perdida_con_l_min: Annotated[Positive, usual(20, 10_000)] | None = None
    """Caudal con que el fabricante da esa pérdida, si no es el de diseño."""
    caudal_nominal_m3_h: Annotated[Positive, usual(1, 600)] | None = None
    """Caudal permanente que admite, según el fabricante."""
    capacidad_m3_dia: Annotated[Positive, usual(3, 5000)] | None = None
    """Consumo diario que admite, según el fabricante."""

    def review(self, review: Review) -> None:
        for name in ("perdida_mca", "caudal_nominal_m3_h", "capacidad_m3_dia"):
            if getattr(self, name) is not None and "dn_mm" not in self.model_fields_set:
                review.error(self, name, "Falta el diámetro del medidor.", "Indique «dn_mm».")
        if self.perdida_con_l_min and "perdida_mca" not in self.model_fields_set:
            review.error(
                self, "perdida_con_l_min", "Falta la pérdida a ese caudal.", "Indique «perdida_mca»."
            )


class Tank(Model):
    nombre: str
    """Nombre del estanque."""
    cota_fondo_m: float
    """Cota del fondo. Las presiones se calculan con el estanque vacío."""
    cota_terreno_m: float | None = None
    """Cota del terreno junto al estanque, que decide su excavación; por omisión, la de la red."""
    entrada: str | None = None
    """Nudo de la red que lo llena por una válvula de flotador."""
    salida: str | None = None
    """Nudo en que empieza la red que alimenta. Los estanques con la misma salida quedan comunicados."""
    cantidad: Annotated[AtLeastOne, usual(1, 12)] = 1
    """Unidades iguales y comunicadas. El volumen y las medidas son los de cada una; las reservas, las de todas."""
    altura_util_m: Annotated[Positive, usual(0.3, 6)] | None = None
    """Altura de agua útil."""
    largo_m: Annotated[Positive, usual(0.3, 30)] | None = None
    """Largo interior; en blanco, se calcula."""
    ancho_m: Annotated[Positive, usual(0.3, 30)] | None = None
    """Ancho interior; en blanco, se calcula."""
    construccion: Literal["hormigon", "prefabricado"] = "hormigon"
    """Si se hormigona en obra o se compra."""
    volumen_l: Positive | None = None
    """Volumen útil adoptado; por omisión, el requerido."""
    consumo_l_dia: Positive | None = None
    """Consumo que abastece; por omisión, la parte del total que corresponde a sus artefactos."""
    dias_autonomia: Annotated[Positive, usual(0.25, 15)] | None = None
    """Días de consumo que guarda. El de una cisterna vale también para sus estanques elevados."""
    incendio_l: NonNegative = 0
    """Reserva de incendio. La de una cisterna se reparte con sus estanques elevados."""
    otros_l: NonNegative = 0
    """Reserva para otros usos; se reparte igual."""
    llenado_h: Annotated[Hours, usual(0.5, 24)] | None = None
    """Horas en que la red o el pozo le entregan el consumo diario."""
    perdida_flotador_mca: Annotated[NonNegative, usual(0, 10)] | None = None
    """Pérdida en la válvula de flotador, según el fabricante."""
    desague_mm: Annotated[Positive, usual(20, 300)] | None = None
    """Diámetro del desagüe; en blanco, se calcula."""
    rebose_mm: Annotated[Positive, usual(20, 400)] | None = None
    """Diámetro del rebose; en blanco, se calcula."""


class HeadAtFlow(Model):
    caudal_l_s: NonNegative
    """Caudal."""
    altura_m: NonNegative
    """Altura que da la bomba con ese caudal."""


class Machine(Model):
    marca: str | None = None
    """Fabricante de la bomba elegida."""
    modelo: str | None = None
    """Modelo de la bomba elegida."""
    rendimiento: Annotated[Fraction, usual(0.1, 0.9)] | None = None
    """Rendimiento del equipo, de 0 a 1."""
    reserva: Annotated[Count, usual(0, 3)] | None = None
    """Bombas de reserva."""
    potencia_hp: Positive | None = None
    """Potencia adoptada de cada bomba; por omisión, la comercial que cubre la requerida."""
    npsh_requerido_m: Annotated[Positive, usual(0.5, 10)] | None = None
    """Carga neta de succión que pide el fabricante."""
    curva: list[HeadAtFlow] = []
    """Curva de una de las bombas elegidas. Bastan uno o dos puntos conocidos."""

    def review(self, review: Review) -> None:
        points = sorted((point.caudal_l_s, point.altura_m) for point in self.curva)
        if len(points) == 1 and not all(points[0]):
            hint = "Si da un solo punto, que sea uno de trabajo, con caudal y altura."
            review.error(self, "curva", "La curva de la bomba no es utilizable.", hint)
        elif any(a[0] == b[0] or a[1] < b[1] for a, b in pairwise(points)):
            hint = "Indique puntos con alturas que bajen al crecer el caudal."
            review.error(self, "curva", "La curva de la bomba no es utilizable.", hint)


class RiserPipe(Model):
    material: str | None = None
    """Material de la columna; por omisión, el de la red si resiste, o acero galvanizado."""
    dn_mm: Annotated[Positive, usual(20, 200)] | None = None
    """Diámetro nominal; en blanco, se calcula."""

    def review(self, review: Review) -> None:
        review_material(review, self)


class Submersible(Machine):
    """A pump that may hang in a well."""

    profundidad_m: Annotated[Positive, usual(2, 300)] | None = None
    """Profundidad a la que cuelga una bomba sumergible; por omisión, bajo el nivel dinámico y sobre el fondo."""
    columna: RiserPipe | None = None
    """Tubería de la que cuelga una bomba sumergible."""


class Hydropneumatic(Model):
    volumen_l: Positive | None = None
    """Volumen adoptado; por omisión, el comercial que cubre el requerido."""
    presion_parada_mca: Annotated[Positive, usual(5, 150)] | None = None
    """Presión a la que se detiene la bomba. La de partida es la de la fuente."""
    caudal_partida_l_min: Positive | None = None
    """Caudal de una bomba a la presión de partida; por omisión, el de su curva, o su parte del de diseño."""
    caudal_parada_l_min: NonNegative | None = None
    """Caudal de una bomba a la presión de parada, según su curva."""
    ciclo_min: Annotated[Positive, usual(1, 30)] | None = None
    """Tiempo mínimo entre partidas."""


class Pump(Submersible):
    nombre: str | None = None
    """Nombre del equipo; por omisión, «Bomba», o el de su nudo si hay varios."""
    estanque: str | None = None
    """Estanque del que aspira, y cuya red presuriza. Sin él, presuriza el nudo de la fuente."""
    salida: str | None = None
    """Nudo en que empieza la red que presuriza, si no es la salida del estanque; así, varios aspiran de uno."""
    en_servicio: Annotated[AtLeastOne, usual(1, 6)] = 1
    """Bombas iguales que se reparten el caudal en paralelo, sin contar las de reserva."""
    variador: bool = False
    """Si son de velocidad variable: un variador de frecuencia por bomba mantiene la presión."""
    presion_mca: Annotated[Positive, usual(2, 120)] | None = None
    """Presión de partida, o de consigna del variador; por omisión, la que la red necesita."""
    cota_m: float | None = None
    """Cota de la bomba, si aspira de un estanque; por omisión, la de su fondo."""
    succion: Run | None = None
    """Tubería de succión, común a las bombas del equipo."""
    hidroneumatico: Hydropneumatic | None = None
    """Estanque hidroneumático de este equipo."""


class _OneOrMore:
    """Tells an editor's schema that a lone record stands for a list of one."""

    def __get_pydantic_json_schema__(self, schema: Any, describe: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"anyOf": [describe(schema["items_schema"]), describe(schema)]}


PumpSets = Annotated[list[Pump], _OneOrMore()]


class Lift(Machine):
    nombre: str
    """Nombre de la elevación."""
    desde: str
    """Cisterna de la que aspira."""
    hasta: str
    """Estanque elevado que llena."""
    cota_m: float
    """Cota del eje de la bomba."""
    succion: Run
    """Tubería de succión."""
    impulsion: Run
    """Tubería de impulsión."""
    horas_dia: Annotated[Hours, usual(0.5, 24)] | None = None
    """Horas de bombeo al día."""
    caudal_l_s: Annotated[Positive, usual(0.05, 50)] | None = None
    """Caudal adoptado; por omisión, el que eleva el consumo diario en esas horas."""


class Chlorination(Model):
    residual_mg_l: Positive | None = None
    """Cloro libre residual de operación."""
    demanda_mg_l: Annotated[NonNegative, usual(0, 10)] | None = None
    """Cloro que consume el agua cruda, según ensayo."""
    contacto_min: Positive | None = None
    """Tiempo de contacto."""
    volumen_contacto_l: Positive | None = None
    """Volumen adoptado del estanque de contacto."""
    contacto_en_estanque: bool = False
    """Si el contacto lo da el estanque que llena el pozo, y no uno aparte."""
