"""A town's gravity sewers."""

from typing import Annotated, Literal

from pydantic import Field

from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.trees import from_root
from sanidoc.reading.model import Count, Fraction, Model, NonNegative, Positive, Slope, usual
from sanidoc.reading.pipes import review_pipe
from sanidoc.reading.project import Project
from sanidoc.reading.review import Review
from sanidoc.systems.towns import links as sewer_links
from sanidoc.systems.towns.joints import End
from sanidoc.systems.towns.meetings import Role, Spot, placed, reach_spots

Season = Literal["punta", "no_punta"]
Year = Annotated[int, Field(ge=1900, le=2200), usual(1950, 2100)]
Level = Annotated[float, Field(ge=-500, le=9000), usual(-50, 5500)]
_DEEPEST_M = 100
_WATER_KINDS = ("red_agua_potable", "modelo_agua_potable")


def water_networks(project: Project) -> list[str]:
    return [sub.codigo for sub in project.subproyectos if sub.tipo in _WATER_KINDS]


def water_stations(project: Project) -> list[str]:
    """Their pumping mains are water mains too."""
    works = (sub for sub in project.subproyectos if isinstance(sub, sewer_links.SewageWorks))
    return sorted(sub.codigo for sub in works if not sub.carries_sewage())


def review_coordinates(review: Review, point: Model, x_m: float | None, y_m: float | None) -> None:
    if (x_m is None) != (y_m is None):
        review.unused(point, "y_m" if x_m is None else "x_m", because="falta la otra coordenada")


class SewageScenario(Model):
    anio: Year
    """Año."""
    temporada: Season = "punta"
    """Temporada."""
    factor_poblacion: Annotated[NonNegative, usual(0, 5)] = 1
    """Población de ese año y temporada, dividida por la que indican los tramos."""
    dotacion_l_hab_dia: Annotated[Positive, usual(40, 800)] | None = None
    """Dotación, si difiere de la general."""


class Sewage(Model):
    dotacion_l_hab_dia: Annotated[Positive, usual(40, 800)]
    """Consumo diario de agua potable por habitante."""
    habitantes_por_vivienda: Annotated[Positive, usual(2, 8)] | None = None
    """Para los tramos que indican viviendas y no habitantes."""
    recuperacion: Annotated[Fraction, usual(0.7, 1)] | None = None
    """Parte del consumo que llega al alcantarillado."""
    factor_capacidad: Annotated[Positive, usual(1, 2)] | None = None
    """Factor de capacidad, que multiplica el caudal medio."""
    infiltracion_l_s_km: Annotated[NonNegative, usual(0, 2)] | None = None
    """Infiltración por kilómetro de red."""
    escenarios: list[SewageScenario] = []
    """Años y temporadas; sin ellos se calcula una sola situación."""

    def review(self, review: Review) -> None:
        review.unique(self.escenarios, "anio", "temporada")
        fullest = max(self.escenarios, key=lambda case: case.factor_poblacion, default=None)
        if fullest and fullest.factor_poblacion < 1:
            message = (
                f"Ningún escenario llega a la población de los tramos: la red se diseña para el "
                f"{number(100 * fullest.factor_poblacion)} % de ella."
            )
            review.warn(fullest, "factor_poblacion", message, "Agregue el año en que se completa.")


class Manhole(Model):
    camara: str
    """Nombre de la cámara."""
    terreno_m: Level
    """Cota de terreno."""
    x_m: float | None = None
    """Coordenada este, para los planos y la comprobación de los largos."""
    y_m: float | None = None
    """Coordenada norte."""

    def review(self, review: Review) -> None:
        review_coordinates(review, self, self.x_m, self.y_m)


class SewerVertex(Model):
    tramo: str
    """Tramo que pasa por el punto. Sus vértices se dan en orden, de `desde` a `hasta`."""
    x_m: float
    """Coordenada este."""
    y_m: float
    """Coordenada norte."""


class TownSewerReach(Model):
    tramo: str | None = None
    """Nombre; por omisión, el de sus dos cámaras."""
    desde: str
    """Cámara de aguas arriba."""
    hasta: str
    """Cámara de aguas abajo."""
    largo_m: Annotated[float, Field(ge=0.1, le=10000), usual(1, 300)]
    """Largo en planta."""
    viviendas: Annotated[Count, usual(0, 5000)] = 0
    """Viviendas que descargan en el tramo; cada una lleva una unión domiciliaria."""
    habitantes: Annotated[NonNegative, Field(le=1e8), usual(0, 100_000)] | None = None
    """Habitantes que descargan en el tramo; por omisión, los de sus viviendas."""
    q_industrial_l_s: Annotated[NonNegative, Field(le=1e6), usual(0, 500)] = 0
    """Caudal de residuos industriales, constante las 24 h. Si es por turnos, use `q_directo_l_s` con su media."""
    q_directo_l_s: Annotated[NonNegative, Field(le=1e6), usual(0, 2000)] = 0
    """Otro caudal que entra al tramo, sin factor de punta."""
    q_directo_medio_l_s: Annotated[NonNegative, Field(le=1e6), usual(0, 2000)] | None = None
    """Media de ese caudal, para el autolavado y la retención aguas abajo; por omisión, se supone constante."""
    clase: Literal["lateral", "caneria", "colector"] | None = None
    """Fija el caudal mínimo; por omisión, según la población servida."""
    material: str | None = None
    """Material, si difiere del de la red."""
    dn_mm: Annotated[Positive, usual(150, 2000)] | None = None
    """Diámetro nominal; en blanco, se diseña."""
    manning_n: Annotated[float, Field(ge=0.001, le=1), usual(0.009, 0.02)] | None = None
    """Coeficiente de Manning; por omisión, el del material."""
    radier_inicial_m: Level | None = None
    """Cota de radier en `desde`; en blanco, se diseña."""
    radier_final_m: Level | None = None
    """Cota de radier en `hasta`; en blanco, se diseña."""
    pendiente: Annotated[Slope, usual(0.001, 0.25)] | None = None
    """Pendiente en m/m; en blanco, se diseña."""
    agua_distancia_m: Annotated[NonNegative, usual(0, 50)] | None = None
    """Distancia libre, en planta, a la tubería de agua potable paralela."""
    agua_profundidad_m: Annotated[float, Field(gt=0, le=20), usual(0.5, 4)] | None = None
    """Profundidad de la base de la tubería de agua potable paralela o que lo cruza."""

    @property
    def name(self) -> str:
        return self.tramo or f"{self.desde}-{self.hasta}"

    def review(self, review: Review) -> None:
        if self.pendiente and self.radier_inicial_m is not None and self.radier_final_m is not None:
            fall = self.radier_inicial_m - self.radier_final_m
            if abs(fall - self.pendiente * self.largo_m) > 0.011:
                message = f"Los radieres dan una pendiente de {number(fall / self.largo_m)} m/m."
                review.error(self, "pendiente", message, "Corríjala o déjela en blanco.")


class SewerOutlet(Model):
    camara: str
    """Cámara en que termina la red, o una parte de ella."""
    subproyecto: str | None = None
    """Planta elevadora o red que recibe el caudal; en blanco, sale del proyecto."""
    camara_destino: str | None = None
    """Nombre de esa cámara en la red que recibe, si es otro."""
    radier_min_m: Level | None = None
    """Cota más baja a la que se puede llegar; hacia una planta, por omisión, su radier de llegada."""

    def review(self, review: Review) -> None:
        if self.subproyecto:
            field = "camara_destino" if self.camara_destino else "camara"
            sewer_links.review_target(
                review, self, self.subproyecto, self.camara_destino or self.camara, field
            )
        receiver = review.project.subproject(self.subproyecto or "")
        if not receiver or receiver.tipo != sewer_links.NETWORK:
            review.unused(self, "camara_destino", because="la descarga no va a otra red")
        inlet = receiver.lowest_inlet_m() if isinstance(receiver, sewer_links.SewageWorks) else None
        if inlet is not None and self.radier_min_m is not None and self.radier_min_m < inlet:
            because = f"«{self.subproyecto}» recibe más arriba, en la cota {number(inlet)} m"
            review.unused(self, "radier_min_m", because=because)


class TownSewer(sewer_links.SewageWorks):
    tipo: Literal["red_alcantarillado"]
    demanda: Sewage
    """Bases de los caudales."""
    material: str = "HDPE PN6"
    """Material de los tramos que no indican otro."""
    diametros_mm: list[Positive] = []
    """Diámetros que puede elegir el diseño; por omisión, los usuales del material."""
    camaras: Annotated[list[Manhole], Field(min_length=2)]
    """Tabla de cámaras."""
    tramos: Annotated[list[TownSewerReach], Field(min_length=1)]
    """Tabla de tramos, en cualquier orden."""
    vertices: list[SewerVertex] = []
    """Quiebres en planta de los tramos, entre sus cámaras."""
    descargas: Annotated[list[SewerOutlet], Field(min_length=1)]
    """Dónde termina la red."""
    red_agua: str | None = None
    """Red o modelo de agua potable en las mismas coordenadas. Los tramos se separan de él y de los demás."""

    def end_at(self, chamber: str | None) -> End:
        at = next(row for row in self.camaras if row.camara == chamber)
        return End(
            subproyecto=self.codigo,
            camara=chamber,
            etapa=self.etapa,
            terreno_m=at.terreno_m,
            x_m=at.x_m,
            y_m=at.y_m,
        )

    def spots(self, project: Project) -> list[Spot]:
        code = self.codigo
        joins = {
            link.outlet: (link.target, link.chamber or link.target)
            for link in sewer_links.links(project)
            if link.source == code
        }
        leaving = {outlet.camara for outlet in self.descargas if not outlet.subproyecto}
        at = {row.camara: placed(row.x_m, row.y_m) for row in self.camaras}
        used = {end for reach in self.tramos for end in (reach.desde, reach.hasta)}
        found = []
        for row in self.camaras:
            name = row.camara
            role = Role.OUTLET if name in leaving else Role.CHAMBER
            if name in used:
                found.append(Spot(code, role, name, at[name], row.terreno_m, joins.get(name)))
        return found + reach_spots(code, self.tramos, at, self.vertices)

    def outlet_of(self) -> dict[str, str]:
        """The outlet to which each connected chamber drains, outlets first and then upstream."""
        parent = {reach.desde: reach.hasta for reach in self.tramos} | {
            out.camara: "" for out in self.descargas
        }
        found: dict[str, str] = {}
        for chamber in from_root(parent, ""):
            found[chamber] = found.get(parent[chamber], chamber)
        return found

    def review(self, review: Review) -> None:
        sewer_links.review_country(review, self)
        review.unique(self.camaras, "camara")
        review.unique(self.descargas, "camara")
        water = water_networks(review.project)
        if self.red_agua and self.red_agua not in water:
            review.unknown(self, "red_agua", "No hay una red ni un modelo de agua potable", water)
        elif street := review.project.subproject(self.red_agua or ""):
            self.share_ground(street)
        before = len(review.errors)
        self._review_sizes(review)
        self._review_ends(review)
        if len(review.errors) == before:
            self._review_routes(review)
        self._review_effects(review)

    def _review_effects(self, review: Review) -> None:
        names = {reach.name for reach in self.tramos}
        if stray := next((vertex for vertex in self.vertices if vertex.tramo not in names), None):
            review.unknown(stray, "tramo", "Tramo desconocido", names)
        if not any(reach.viviendas and reach.habitantes is None for reach in self.tramos):
            because = "ningún tramo da sus viviendas sin sus habitantes"
            review.unused(self.demanda, "habitantes_por_vivienda", because=because)
        if not any(reach.viviendas or reach.habitantes for reach in self.tramos):
            review.unused(
                self.demanda, "recuperacion", "factor_capacidad", because="ningún tramo tiene población"
            )
        if all(reach.material for reach in self.tramos):
            review.unused(self, "material", because="cada tramo indica el suyo")
        if all(reach.dn_mm for reach in self.tramos):
            review.unused(self, "diametros_mm", because="cada tramo indica su diámetro")
        if few := [r for r in self.tramos if r.habitantes is not None and r.habitantes < r.viviendas]:
            message = f"Hay menos habitantes que viviendas en {listing((r.name for r in few), limit=6)}."
            review.warn(few[0], "habitantes", message, "El caudal sale de los habitantes: revise ambos.")

    def _review_sizes(self, review: Review) -> None:
        review_pipe(review, self, self.material, None)
        pipes = review.project.pipes()
        for reach in self.tramos:
            material = reach.material or self.material
            if reach.material or (reach.dn_mm and pipes.sizes(material)):
                review_pipe(review, reach, material, reach.dn_mm)
        for dn in self.diametros_mm:
            if pipes.sizes(self.material) and not pipes.find(self.material, dn):
                message = f"El catálogo de {self.material} no tiene DN {number(dn)}."
                review.error(self, "diametros_mm", message, "Quítelo, o agréguelo en «tuberias».")

    def _review_ends(self, review: Review) -> None:
        ground = {chamber.camara: chamber.terreno_m for chamber in self.camaras}
        leaving: dict[str, TownSewerReach] = {}
        named: dict[str, TownSewerReach] = {}
        for reach in self.tramos:
            for end, level in (("desde", "radier_inicial_m"), ("hasta", "radier_final_m")):
                chamber = getattr(reach, end)
                invert = getattr(reach, level)
                if chamber is not None and chamber not in ground:
                    review.unknown(reach, end, "Cámara desconocida", list(ground)[:2000])
                elif invert is not None and not 0 < ground[chamber] - invert < _DEEPEST_M:
                    message = (
                        f"El radier no es posible con el terreno de «{chamber}», {number(ground[chamber])} m."
                    )
                    review.error(
                        reach, level, message, "Escriba una cota bajo el terreno, no una profundidad."
                    )
            if (first := leaving.setdefault(reach.desde, reach)) is not reach:
                message = f"De «{reach.desde}» ya sale el tramo de la línea {first.place().line}."
                review.error(
                    reach, "desde", message, "Cada cámara tiene una salida: dé otra al tramo inicial."
                )
            elif named.setdefault(reach.name, reach) is not reach:
                review.error(reach, "tramo", f"El nombre «{reach.name}» está repetido.", "Elija otro.")

    def _review_routes(self, review: Review) -> None:
        starts = {reach.desde for reach in self.tramos}
        ends = {reach.hasta for reach in self.tramos}
        before = len(review.errors)
        for outlet in self.descargas:
            if outlet.camara not in ends:
                review.unknown(outlet, "camara", "Ningún tramo llega a la cámara", sorted(ends - starts))
            elif outlet.camara in starts:
                review.error(
                    outlet, "camara", f"De «{outlet.camara}» sale un tramo.", "La red no termina ahí."
                )
            elif outlet.subproyecto:
                sewer_links.review_circuit(review, outlet, self.codigo, outlet.camara)
                if sewer_links.drains_by_gravity(review.project, outlet.subproyecto, self.codigo):
                    message = f"«{outlet.subproyecto}» descarga a su vez en esta red, por gravedad."
                    review.error(outlet, "subproyecto", message, "Una las redes, o divida una de ellas.")
        drained = self.outlet_of()
        stranded = [reach for reach in self.tramos if reach.hasta not in drained]
        for reach in stranded:
            if reach.hasta not in starts:
                message = f"La cámara «{reach.hasta}» no tiene salida."
                review.error(
                    reach, "hasta", message, "Agregue el tramo que falta, o inclúyala en «descargas»."
                )
        if stranded and len(review.errors) == before:
            names = listing((reach.desde for reach in stranded), limit=8)
            message = f"Las cámaras {names} terminan en un circuito (bucle), sin llegar a una descarga."
            review.error(stranded[0], "hasta", message, "Corrija el sentido de un tramo.")
        for chamber in self.camaras:
            if chamber.camara not in starts and chamber.camara not in ends:
                review.warn(chamber, "camara", f"Ningún tramo usa la cámara «{chamber.camara}».")
