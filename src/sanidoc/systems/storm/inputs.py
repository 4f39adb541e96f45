"""The rain that falls on a building and its yards."""

from collections import Counter
from itertools import pairwise
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from sanidoc.norms.rain import rain_method, rain_stations, station_named
from sanidoc.reading.model import Count, Fraction, Model, Positive, Slope, usual
from sanidoc.reading.pipes import review_material
from sanidoc.reading.project import Subproject
from sanidoc.reading.review import Review
from sanidoc.reading.sections.alternatives import Alternative, review_designs
from sanidoc.systems.building_sewer.review import share_the_site
from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.buildings.gravity_inputs import Drain, Site, review_gravity


class Maximum(Model):
    estacion: str
    """Estación pluviométrica."""
    ano: int
    """Año del registro."""
    precipitacion_mm: Annotated[Positive, usual(3, 400)]
    """Mayor lluvia diaria de ese año."""


class DurationCoefficient(Model):
    duracion_h: Annotated[float, Field(ge=1, le=24)]
    """Duración de la lluvia; la tabla debe incluir la de 1 hora."""
    coeficiente: Annotated[Fraction, usual(0.07, 1)]
    """Parte de la lluvia de 24 horas que cae en ese tiempo."""


class Rain(Model):
    intensidad_mm_h: Annotated[Positive, usual(5, 350)] | None = None
    """Intensidad de diseño, en lugar de los registros."""
    registros: list[Maximum] = []
    """Máximas diarias de una o más estaciones."""
    p24_mm: Annotated[Positive, usual(3, 300)] | None = None
    """En Chile, lluvia máxima diaria de 10 años de retorno, en lugar de los registros."""
    estacion: str | None = None
    """En Chile, estación de los coeficientes de duración; por omisión, la que lleva el nombre de la comuna."""
    coeficientes_duracion: list[DurationCoefficient] = []
    """En Chile, coeficientes de duración propios, en lugar de los de una estación."""
    coeficiente_frecuencia: Annotated[Positive, usual(0.4, 2)] | None = None
    """Razón entre la lluvia del período de retorno y `p24_mm`; por omisión, la de Bell."""
    retorno_anos: Annotated[float, Field(ge=1), usual(2, 100)] | None = None
    """Período de retorno."""
    duracion_min: Annotated[float, Field(ge=1, le=720), usual(5, 120)] | None = None
    """Duración de la lluvia de diseño."""

    def review(self, review: Review) -> None:
        given = [self.intensidad_mm_h, self.registros, self.p24_mm]
        if sum(map(bool, given)) != 1 and not self.failed("registros"):
            hint = "Indique «intensidad_mm_h», «registros» o, en Chile, «p24_mm», y solo uno de ellos."
            review.error(self, "intensidad_mm_h", "No se sabe con qué lluvia diseñar.", hint)
        self._review_method(review)
        review.unique(self.registros, "estacion", "ano")
        years = Counter(row.estacion for row in self.registros)
        for row in self.registros:
            if years[row.estacion] == 1:
                hint = "Revise su nombre, o agregue más años."
                review.error(row, "estacion", f"La estación «{row.estacion}» tiene un solo registro.", hint)

    def _review_method(self, review: Review) -> None:
        chilean = ("estacion", "coeficientes_duracion", "coeficiente_frecuencia")
        if self.intensidad_mm_h:
            review.unused(self, *chilean, "retorno_anos", "duracion_min", because="se indicó la intensidad")
        elif rain_method(review.country) != "minvu":
            review.unused(self, *chilean, because="es del método chileno")
            if self.p24_mm:
                review.error(self, "p24_mm", "«p24_mm» es del método chileno.", "Indique «registros».")
        else:
            self._review_coefficients(review)

    def _review_coefficients(self, review: Review) -> None:
        if self.registros:
            review.unused(
                self, "coeficiente_frecuencia", because="los registros dan la lluvia de cada período"
            )
        if self.estacion and not station_named(review.country, self.estacion):
            names = [station.name for station in rain_stations(review.country).values()]
            review.unknown(self, "estacion", "Estación desconocida", names)
        if not self.coeficientes_duracion:
            return
        review.unused(self, "estacion", because="se indicaron los coeficientes de duración")
        review.unique(self.coeficientes_duracion, "duracion_h")
        rows = sorted(self.coeficientes_duracion, key=lambda row: row.duracion_h)
        if rows[0].duracion_h != 1:
            review.error(
                self, "coeficientes_duracion", "Falta el coeficiente de 1 hora.", "Agregue esa fila."
            )
        for shorter, longer in pairwise(rows):
            if longer.coeficiente < shorter.coeficiente:
                message = "El coeficiente es menor que el de una lluvia más corta."
                review.error(longer, "coeficiente", message, "Revise ambos.")


class Catchment(Model):
    nombre: str
    """Nombre del techo, terraza o patio."""
    nudo: str
    """Nudo en que entrega su agua."""
    area_m2: Annotated[Positive, usual(1, 20000)]
    """Superficie en planta."""
    superficie: Literal["techo", "asfalto", "pavimento", "adoquin", "grava", "tierra", "jardin"] = "techo"
    """Clase de superficie; da el coeficiente de escorrentía."""
    coeficiente: Fraction | None = None
    """Coeficiente de escorrentía, en lugar del de su superficie."""
    canaleta_m: Positive | None = None
    """Largo de la canaleta que la recoge."""
    canaleta: Literal["rectangular", "semicircular"] = "rectangular"
    """Forma de la canaleta."""
    canaleta_material: Literal["metal", "pvc"] = "metal"
    """Material de la canaleta."""
    canaleta_pendiente: Annotated[Slope, usual(0.001, 0.05)] | None = None
    """Pendiente de la canaleta, en m/m."""
    canaleta_ancho_mm: Annotated[Positive, usual(50, 1000)] | None = None
    """Base o diámetro de la canaleta; en blanco, se calcula."""
    canaleta_alto_mm: Annotated[Positive, usual(40, 600)] | None = None
    """Altura de agua de una canaleta rectangular de ancho dado."""
    sumideros: Count = 0
    """Número de sumideros de piso que la recogen."""
    rejilla_cm2: Positive | None = None
    """Área libre de cada rejilla; en blanco, se calcula."""

    def review(self, review: Review) -> None:
        if self.canaleta == "rectangular" and bool(self.canaleta_ancho_mm) != bool(self.canaleta_alto_mm):
            hint = "Indique «canaleta_ancho_mm» y «canaleta_alto_mm», o ninguno."
            review.error(self, "canaleta_ancho_mm", "La canaleta tiene una sola de sus medidas.", hint)
        if self.canaleta_ancho_mm and "canaleta_m" not in self.model_fields_set:
            review.error(self, "canaleta_m", "Falta el largo de la canaleta.", "Indique «canaleta_m».")
        if not self.canaleta_m:
            about = ("canaleta", "canaleta_material", "canaleta_pendiente", "canaleta_alto_mm")
            review.unused(self, *about, because="el área no tiene «canaleta_m»")
        elif self.canaleta == "semicircular":
            review.unused(self, "canaleta_alto_mm", because="la canaleta es semicircular")
        if not self.sumideros:
            review.unused(self, "rejilla_cm2", because="el área no tiene «sumideros»")


class TankDrain(Model):
    estanque: str
    """Estanque del subproyecto de agua."""
    nudo: str
    """Nudo en que descarga su desagüe."""


class StormNetwork(Site):
    tramos: Annotated[list[Drain], Field(min_length=1)]
    """Tabla de tramos, en cualquier orden."""


class StormAlternative(Alternative):
    KEYS: ClassVar[dict[str, str]] = {"tramos": "desde", "areas": "nombre"}

    tramos: list[Drain] = []
    """Tramos nuevos, o que reemplazan al que sale del mismo nudo."""
    material: str | None = None
    """Material de los tramos que no lo indican."""
    areas: list[Catchment] = []
    """Áreas nuevas, o que reemplazan a la del mismo nombre."""
    lluvia: Rain | None = None
    """Reemplaza la lluvia."""

    def review(self, review: Review) -> None:
        review_material(review, self)


class BuildingStorm(Subproject):
    tipo: Literal["aguas_lluvias"]
    lluvia: Rain
    """Lluvia de diseño."""
    areas: Annotated[list[Catchment], Field(min_length=1)]
    """Techos, terrazas y patios."""
    red: StormNetwork
    """Bajantes y colectores."""
    agua: str | None = None
    """Subproyecto de agua domiciliaria con el que comparte el terreno, y cuyos estanques desaguan en esta red."""
    desagues: list[TankDrain] = []
    """Dónde desagua cada estanque."""
    alternativas: list[StormAlternative] = []
    """Otras soluciones, que se calculan, se valoran y se comparan con esta."""

    def review(self, review: Review) -> None:
        share_the_site(review, self, review.project.subproject(self.agua or ""))
        review_designs(review, self, self.alternativas, _review_storm)


def _review_storm(review: Review, sub: BuildingStorm) -> None:
    review_gravity(review, sub.red, sub.red.tramos)
    review.unique(sub.areas, "nombre")
    review.unique(sub.desagues, "estanque")
    starts = [reach.desde for reach in sub.red.tramos]
    rows: list[Catchment | TankDrain] = [*sub.areas, *sub.desagues]
    for row in rows:
        if row.nudo and row.nudo not in starts:
            review.unknown(row, "nudo", "Ningún tramo sale del nudo", starts)
    waters = {
        other.codigo: other for other in review.project.subproyectos if isinstance(other, BuildingWater)
    }
    if sub.agua in waters:
        if not (sub.desagues or waters[sub.agua].terreno.model_dump(exclude_defaults=True)):
            review.unused(sub, "agua", because="no hay «desagues» de sus estanques")
        tanks = [tank.nombre for tank in waters[sub.agua].estanques]
        for drain in sub.desagues:
            if drain.estanque not in tanks:
                review.unknown(drain, "estanque", "Estanque desconocido", tanks)
    elif sub.agua:
        review.unknown(sub, "agua", "No hay un subproyecto de agua domiciliaria", waters)
    elif sub.desagues:
        review.error(sub, "desagues", "No se sabe de qué subproyecto son los estanques.", "Indique «agua».")
