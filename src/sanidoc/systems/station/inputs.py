"""A pumping station and its force main."""

from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field

from sanidoc.core.spanish import counted, listing
from sanidoc.norms.pipe_materials import pipe_materials
from sanidoc.norms.pipes import named_rating_bar
from sanidoc.reading.model import Fraction, Model, NonNegative, Positive, usual
from sanidoc.reading.pipes import review_pipe
from sanidoc.reading.project import Project
from sanidoc.reading.review import Review
from sanidoc.systems.town_sewer.inputs import Level, Season, Year, review_coordinates
from sanidoc.systems.towns import links as sewer_links
from sanidoc.systems.towns.joints import End
from sanidoc.systems.towns.meetings import Role, Spot, placed

Bore = Annotated[float, Field(ge=10, le=5000), usual(40, 1200)]
Side = Annotated[float, Field(ge=0.1, le=200), usual(1, 15)]
StationFlow = Annotated[float, Field(ge=0.01, le=1e5), usual(0.5, 3000)]


class YearFlow(Model):
    anio: Year
    """Año."""
    temporada: Season = "punta"
    """Temporada."""
    q_max_l_s: Annotated[NonNegative, usual(0, 3000)]
    """Caudal máximo horario."""
    q_medio_l_s: Annotated[NonNegative, usual(0, 3000)]
    """Caudal medio."""

    def review(self, review: Review) -> None:
        if self.q_medio_l_s > self.q_max_l_s:
            review.error(self, "q_medio_l_s", "El caudal medio supera al máximo.", "Revise ambas columnas.")


class MainDischarge(Model):
    subproyecto: str
    """Red de alcantarillado o planta que recibe la impulsión; con agua potable, el estanque que llena."""
    camara: str | None = None
    """Cámara de esa red."""


class WetWell(Model):
    terreno_m: Level
    """Cota de terreno del recinto."""
    radier_llegada_m: Level
    """Cota de radier de la tubería que llega; la red que la alimenta no puede llegar más abajo."""
    largo_m: Side | None = None
    """Largo interior; en blanco, se dimensiona."""
    ancho_m: Side | None = None
    """Ancho interior, a lo largo del cual van las bombas; en blanco, se dimensiona."""
    alturas_m: list[Annotated[float, Field(gt=0, le=20), usual(0.1, 5)]] = []
    """Altura entre niveles de partida, una por bomba en servicio, desde el de parada; en blanco, se dimensionan."""

    def review(self, review: Review) -> None:
        if not 0 < self.terreno_m - self.radier_llegada_m < 100:
            hint = "Escriba una cota bajo el terreno, no una profundidad."
            review.error(self, "radier_llegada_m", "El radier no es posible con ese terreno.", hint)


class StationCurvePoint(Model):
    q_l_s: Annotated[NonNegative, usual(0, 3000)]
    """Caudal de una bomba."""
    altura_m: Annotated[NonNegative, usual(0, 400)]
    """Altura que entrega."""
    rendimiento: Annotated[float, Field(ge=0, le=1), usual(0, 0.9)] | None = None
    """Rendimiento de la bomba, de 0 a 1."""
    npsh_m: Annotated[NonNegative, usual(0, 20)] | None = None
    """NPSH requerido."""


class StationPumps(Model):
    en_servicio: Annotated[int, Field(ge=1, le=12), usual(1, 6)] = 1
    """Bombas que juntas elevan el caudal de diseño."""
    reserva: Annotated[int, Field(ge=0, le=12), usual(0, 3)] = 1
    """Bombas de reserva."""
    modelo: str | None = None
    """Marca y modelo, para la memoria."""
    curva: list[StationCurvePoint] = []
    """Puntos de la curva del fabricante."""
    velocidad_pct: Annotated[float, Field(ge=10, le=150), usual(50, 100)] = 100
    """Velocidad de giro máxima, respecto de la de la curva."""
    caudales_l_s: list[StationFlow] = []
    """A falta de curva, el caudal total con 1, 2, … bombas en servicio."""
    rendimiento: Annotated[Fraction, Field(ge=0.01), usual(0.2, 0.9)] | None = None
    """Rendimiento de la bomba, si la curva no lo da."""
    npsh_m: Annotated[NonNegative, usual(1, 20)] | None = None
    """NPSH requerido, si la curva no lo da."""
    variador: bool = False
    """Si cada bomba lleva variador de frecuencia."""
    potencia_kw: Annotated[Positive, usual(0.25, 500)] | None = None
    """Potencia del motor; por omisión, la comercial que cubre la requerida."""
    dn_aspiracion_mm: Bore | None = None
    """Diámetro de las tuberías de cada bomba; en blanco, se elige."""

    def review(self, review: Review) -> None:
        if self.curva and self.caudales_l_s:
            review.error(self, "caudales_l_s", "Los caudales salen de la curva.", "Deje solo uno de los dos.")
        elif self.caudales_l_s and len(self.caudales_l_s) != self.en_servicio:
            hint = f"Indique el caudal total con {listing(range(1, self.en_servicio + 1))} en servicio."
            review.error(self, "caudales_l_s", f"Se espera un caudal por bomba: {self.en_servicio}.", hint)
        elif any(more <= less for less, more in pairwise(self.caudales_l_s)):
            review.error(self, "caudales_l_s", "Cada bomba debe sumar caudal.", "Indique caudales totales.")
        if len(self.curva) == 1:
            review.error(self, "curva", "Un solo punto no define la curva.", "Indique al menos dos.")
        for left, right in pairwise(sorted(self.curva, key=lambda point: point.q_l_s)):
            if right.q_l_s == left.q_l_s or right.altura_m > left.altura_m:
                hint = "Use solo la rama estable, con un punto por caudal."
                review.error(right, "altura_m", "La altura debe bajar al crecer el caudal.", hint)
        self._review_effects(review)

    def _review_effects(self, review: Review) -> None:
        if not self.curva:
            review.unused(self, "velocidad_pct", because="no hay una curva que llevar a esa velocidad")
        elif self.velocidad_pct != 100 and not self.variador:
            message = "La curva se llevó a otra velocidad, pero las bombas no llevan variador que la dé."
            review.warn(
                self, "velocidad_pct", message, "Indique «variador», o dé la curva a la velocidad real."
            )
        if self.curva and all(point.npsh_m for point in self.curva):
            review.unused(self, "npsh_m", because="la curva da el de cada caudal")
        for field in ("rendimiento", "npsh_m"):
            given = [point for point in self.curva if getattr(point, field) is not None]
            if len(given) == 1:
                review.unused(given[0], field, because="un solo punto no da su curva")
        shares = [flow / running for running, flow in enumerate(self.caudales_l_s, 1)]
        if any(more > less * 1.02 for less, more in pairwise(shares)):
            message = "Con más bombas en marcha, cada una no puede dar más caudal."
            review.warn(self, "caudales_l_s", message, "Revise los caudales totales.")


class ProfilePoint(Model):
    distancia_m: Annotated[float, Field(ge=0, le=200_000), usual(0, 30_000)]
    """Distancia desde la planta, por la tubería."""
    terreno_m: Level
    """Cota de terreno."""
    eje_m: Level | None = None
    """Cota del eje de la tubería; por omisión, la del recubrimiento mínimo."""
    desvio_grados: Annotated[float, Field(ge=0, le=180), usual(0, 135)] = 0
    """Cambio de dirección en planta; por omisión, el que dan las coordenadas."""
    x_m: float | None = None
    """Coordenada este, para los planos, las curvas y la comprobación de las distancias."""
    y_m: float | None = None
    """Coordenada norte."""


class ForceMain(Model):
    material: str = "HDPE PN10"
    """Material de la tubería."""
    dn_mm: Bore | None = None
    """Diámetro nominal; en blanco, el más económico que cumple las velocidades."""
    pn_bar: Annotated[Positive, usual(4, 40)] | None = None
    """Presión nominal; por omisión, la del nombre del material. El acero se verifica por su espesor."""
    c_hazen: Annotated[float, Field(ge=10, le=200), usual(80, 150)] | None = None
    """Coeficiente de Hazen-Williams; por omisión, el del material."""
    k: Annotated[NonNegative, usual(1, 60)] | None = None
    """Suma de los coeficientes de pérdida singular, referidos a la velocidad en la impulsión."""
    perfil: Annotated[list[ProfilePoint], Field(min_length=2)]
    """Perfil longitudinal, desde la planta hasta la descarga."""

    def rating_bar(self, material: str) -> float | None:
        """`material` is the catalogue's own name."""
        return self.pn_bar or named_rating_bar(material)

    def review(self, review: Review) -> None:
        review_pipe(review, self, self.material, self.dn_mm)
        families = pipe_materials(review.country)
        for size in review.project.pipes().sizes(self.material):
            if self.dn_mm not in (None, size.dn_mm):
                continue
            if size.familia not in families or size.espesor_mm <= 0:
                hint = (
                    f"Indique en «tuberias» su «d_exterior_mm» y su «familia»: {listing(families, last='o')}."
                )
                review.error(
                    self, "material", "El golpe de ariete necesita el espesor y la familia del tubo.", hint
                )
            elif size.familia != "acero" and not self.rating_bar(size.material):
                review.error(
                    self, "pn_bar", f"Falta la presión nominal de {self.material}.", "Indique «pn_bar»."
                )
        review.unique(self.perfil, "distancia_m")
        for point in self.perfil:
            review_coordinates(review, point, point.x_m, point.y_m)
        points = sorted(self.perfil, key=lambda point: point.distancia_m)
        if points[0].distancia_m:
            review.error(
                points[0], "distancia_m", "El perfil no empieza en la planta.", "Agregue la distancia 0."
            )


class Auxiliaries(Model):
    dn_medidor_mm: Bore | None = None
    """Diámetro del medidor de caudal; en blanco, se elige."""
    estanque_ariete_l: Annotated[NonNegative, usual(0, 100_000)] | None = None
    """Volumen del estanque contra el golpe de ariete; 0 si no lleva; en blanco, se estima."""
    generador_kva: Annotated[Positive, usual(3, 2500)] | None = None
    """Potencia del grupo generador; en blanco, se estima."""
    olores_m3_h: Annotated[Positive, usual(20, 20_000)] | None = None
    """Caudal de aire que se trata; en blanco, se estima."""


class PumpingStation(sewer_links.SewageWorks):
    tipo: Literal["planta_elevadora"]
    fluido: Literal["aguas_servidas", "agua_potable"] = "aguas_servidas"
    """Lo que se eleva. El agua potable no lleva rejas, control de olores ni límite de retención."""
    caudal_diseno_l_s: StationFlow | None = None
    """Caudal de diseño; por omisión, el mayor que llega de otras redes y plantas, o el que pide su estanque."""
    caudal_medio_l_s: StationFlow | None = None
    """Caudal medio de diseño; por omisión, el que llega."""
    caudales: list[YearFlow] = []
    """Caudales por año y temporada, en lugar de los dos anteriores."""
    descarga: MainDischarge | None = None
    """Dónde entrega la impulsión; en blanco, sale del proyecto."""
    pozo: WetWell
    """Pozo de aspiración."""
    bombas: StationPumps = StationPumps()
    """Equipos de bombeo."""
    impulsion: ForceMain
    """Tubería de impulsión."""
    auxiliares: Auxiliaries = Auxiliaries()
    """Tamaños adoptados de los equipos auxiliares."""

    def end_at(self, chamber: str | None) -> End:
        """Its site, which lies where its main starts."""
        start = min(self.impulsion.perfil, key=lambda point: point.distancia_m)
        return End(
            subproyecto=self.codigo,
            etapa=self.etapa,
            terreno_m=self.pozo.terreno_m,
            x_m=start.x_m,
            y_m=start.y_m,
        )

    def carries_sewage(self) -> bool:
        return self.fluido == "aguas_servidas"

    def spots(self, project: Project) -> list[Spot]:
        """The end of a main that names its receiver is compared with it in `discharge.py`."""
        site = self.end_at(None)
        last = max(self.impulsion.perfil, key=lambda point: point.distancia_m)
        well = Spot(self.codigo, Role.STATION, self.codigo, placed(site.x_m, site.y_m), site.terreno_m)
        end = Spot(self.codigo, Role.MAIN_END, "", placed(last.x_m, last.y_m), last.terreno_m)
        return [well] if self.descarga else [well, end]

    def lowest_inlet_m(self) -> float | None:
        return self.pozo.radier_llegada_m

    def review(self, review: Review) -> None:
        sewer_links.review_country(review, self)
        review.unique(self.caudales, "anio", "temporada")
        self._review_flows(review)
        if self.fluido == "agua_potable":
            review.unused(
                self.auxiliares, "olores_m3_h", because="el agua potable no lleva control de olores"
            )
        if self.pozo.alturas_m and len(self.pozo.alturas_m) != self.bombas.en_servicio:
            message = f"Se espera una altura por bomba, y hay {counted(self.bombas.en_servicio, 'bomba')} en servicio."
            review.error(self.pozo, "alturas_m", message, "Complételas, o déjelas en blanco.")
        if self.descarga:
            self._review_discharge(review, self.descarga)

    def fills(self) -> str | None:
        return self.descarga.subproyecto if self.descarga and self.fluido == "agua_potable" else None

    def _review_discharge(self, review: Review, to: MainDischarge) -> None:
        receiver = review.project.subproject(to.subproyecto)
        if receiver and receiver.tipo != sewer_links.NETWORK:
            review.unused(to, "camara", because=f"«{to.subproyecto}» no es una red de alcantarillado")
        if self.fluido == "aguas_servidas":
            sewer_links.review_target(review, to, to.subproyecto, to.camara, "camara")
            sewer_links.review_circuit(review, to, self.codigo, None)
            return
        tanks = [sub.codigo for sub in review.project.subproyectos if sub.tipo == "estanque_agua_potable"]
        if to.subproyecto not in tanks:
            review.unknown(to, "subproyecto", "El agua potable descarga en un estanque, y no existe", tanks)
        elif sum(link.target == to.subproyecto for link in sewer_links.links(review.project)) > 1:
            hint = "Quite «descarga» e indique el caudal de cada una."
            review.error(to, "subproyecto", f"Varias plantas llenan «{to.subproyecto}».", hint)

    def _review_flows(self, review: Review) -> None:
        fed = any(link.target == self.codigo for link in sewer_links.links(review.project))
        peak = self.caudal_diseno_l_s
        mean = self.caudal_medio_l_s
        if self.fluido == "agua_potable" and fed:
            review.error(
                self, "fluido", "Una planta de agua potable está unida al alcantarillado.", "Quite el enlace."
            )
        fed = fed or (self.fluido == "agua_potable" and self.descarga is not None)
        if self.caudales and (peak or mean):
            field = "caudal_diseno_l_s" if peak else "caudal_medio_l_s"
            review.error(self, field, "El caudal ya está en «caudales».", "Deje solo uno de los dos.")
        elif peak and mean and mean > peak:
            review.error(self, "caudal_medio_l_s", "El caudal medio supera al de diseño.", "Revise ambos.")
        elif not fed and not self.caudales:
            for field in ("caudal_diseno_l_s", "caudal_medio_l_s"):
                if getattr(self, field) is None and not (self.failed(field) and review.errors):
                    hint = "Indíquelo, o nombre esta planta en las «descargas» de una red."
                    review.error(self, field, f"Falta «{field}»: nada descarga en esta planta.", hint)
