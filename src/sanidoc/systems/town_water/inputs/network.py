"""A town's water network, and the checks that it can be solved."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field

from sanidoc.core.spanish import listing, natural_order, number, suggestion
from sanidoc.hydraulics.graphs import components, reached
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.norms.town_water import DEFAULT_MATERIAL, ROUGHNESS_FIELD
from sanidoc.reading.model import Model, NonNegative, Positive, usual
from sanidoc.reading.pipes import known_material
from sanidoc.reading.review import Review
from sanidoc.systems.town_water.inputs.elements import (
    Buildings,
    Candidate,
    ControlValve,
    CurvePoint,
    NetworkPump,
    Point,
    Vertex,
    WaterLink,
    WaterNode,
    WaterReach,
    WaterSource,
)
from sanidoc.systems.towns.demand_inputs import Year

_SETTINGS = ("consigna_mca", "consigna_max_horario_mca", "consigna_incendio_mca")
_MOST_SUGGESTIONS = 20  # each one searches every name


class WaterNetwork(Model):
    nudos: Annotated[list[WaterNode], Field(min_length=1)]
    """Nudos."""
    fuentes: Annotated[list[WaterSource], Field(min_length=1)]
    """Estanques y embalses."""
    tramos: Annotated[list[WaterReach], Field(min_length=1)]
    """Tuberías."""
    bombas: list[NetworkPump] = []
    """Bombas, que impulsan de `desde` a `hasta`."""
    valvulas: list[ControlValve] = []
    """Estaciones reductoras y otras válvulas de control."""
    curvas: list[CurvePoint] = []
    """Puntos de las curvas de bombas y válvulas."""
    vertices: list[Vertex] = []
    """Quiebres en planta de las tuberías, entre sus nudos."""
    friccion: Literal["hazen_williams", "darcy_weisbach", "manning"] = "hazen_williams"
    """Fórmula de las pérdidas por fricción."""
    material: str = DEFAULT_MATERIAL
    """Material de los tramos que no indican uno."""
    diametros: list[Candidate] = []
    """Diámetros entre los que se elige; por omisión, todos los del material."""
    reparto: Literal["nudos", "arranques", "longitud"] = "nudos"
    """La demanda de un sector se reparte según `demanda_l_s`, los arranques o el largo de las tuberías."""
    recubrimiento_m: Annotated[NonNegative, usual(0.5, 5)] | None = None
    """Profundidad de la clave; por omisión, la mínima."""
    edificacion: Buildings = "aislada"
    """Fija la distancia a un grifo: aislada o pareada, continua (3 a 50 unidades) o densa (más de 50)."""
    grifos_simultaneos: Annotated[int, Field(ge=0, le=12), usual(0, 6)] | None = None
    """Grifos en uso a la vez; por omisión, los que exige la población. Con 0 no hay caso de incendio."""
    anios_control: list[Year] = []
    """Años para los que se calculan las reductoras; por omisión, el primero y uno de cada cinco."""
    viscosidad_relativa: Annotated[float, Field(gt=0.001), usual(0.5, 2)] = 1.0
    """Viscosidad respecto de la del agua a 20 °C, para Darcy-Weisbach."""
    exponente_emisor: Annotated[Positive, usual(0.4, 1.5)] = 0.5
    """Exponente de la presión en los orificios."""

    def points(self) -> list[Point]:
        return [*self.nudos, *self.fuentes]

    def links(self) -> list[WaterLink]:
        return [*self.tramos, *self.bombas, *self.valvulas]

    def curve(self, name: str | None) -> list[tuple[float, float]]:
        return sorted((point.caudal_l_s, point.altura_m) for point in self.curvas if point.curva == name)

    def weights(self) -> list[float]:
        """What each node counts for when its sector's demand is shared out."""
        if self.reparto == "nudos":
            return [max(node.demanda_l_s, 0.0) for node in self.nudos]
        if self.reparto == "arranques":
            return [float(node.arranques) for node in self.nudos]
        lengths = {node.nudo: 0.0 for node in self.nudos if not node.sin_servicio}
        for reach in self.tramos:
            ends = [end for end in (reach.desde, reach.hasta) if end in lengths and not reach.conduccion]
            for end in ends:
                lengths[end] += reach.largo_m / len(ends)
        return [lengths.get(node.nudo, 0.0) for node in self.nudos]

    def zone_of(self, name: str) -> set[str]:
        """The points joined to this one. A closed pipe is a boundary; a stopped pump or a shut valve is not."""
        joined: list[WaterLink] = [
            *(reach for reach in self.tramos if not reach.cerrado),
            *self.bombas,
            *self.valvulas,
        ]
        return reached([name], [arc for j in joined for arc in ((j.desde, j.hasta), (j.hasta, j.desde))])

    def ordered(self) -> "WaterNetwork":
        """The same network whatever the order of its rows, with the nodes as EPANET numbers them."""
        links = {
            group: sorted(getattr(self, group), key=lambda link: natural_order(link.name))
            for group in ("tramos", "bombas", "valvulas")
        }
        others = {
            "nudos": sorted(self.nudos, key=lambda node: natural_order(node.nudo)),
            "fuentes": sorted(self.fuentes, key=lambda source: (source.tipo, natural_order(source.nudo))),
            "curvas": sorted(self.curvas, key=lambda point: (point.curva, point.caudal_l_s)),
            "vertices": sorted(self.vertices, key=lambda vertex: natural_order(vertex.tramo)),
            "diametros": sorted(self.diametros, key=lambda size: size.dn_mm),
        }
        return self.model_copy(update=links | others)

    def review(self, review: Review) -> None:
        review.unique(self.points(), "nudo")
        review.unique(self.curvas, "caudal_l_s", "curva")
        review.unique(self.diametros, "dn_mm")
        if _review_ends(review, self):
            _review_connection(review, self)
        reaches = {reach.name for reach in self.tramos}
        if stray := next((vertex for vertex in self.vertices if vertex.tramo not in reaches), None):
            review.unknown(stray, "tramo", "Tramo desconocido", reaches)
        _review_controls(review, self)
        _review_curves(review, self)
        _review_pipes(review, self, review.project.pipes())
        _review_unused(review, self)


def _review_ends(review: Review, network: WaterNetwork) -> bool:
    names, first, missing = dict.fromkeys(point.nudo for point in network.points()), dict[str, WaterLink](), 0
    for link in network.links():
        if (other := first.setdefault(link.name, link)) is not link:
            hint = f"Ya aparece en {other.place()}. Si van en paralelo, dé a cada uno su nombre en «tramo»."
            review.error(link, "tramo" if link.tramo else "hasta", f"«{link.name}» está repetido.", hint)
        if link.desde == link.hasta:
            review.error(link, "hasta", f"El tramo empieza y termina en «{link.hasta}».", "Corrija un nudo.")
        for end in ("desde", "hasta"):
            if (name := getattr(link, end)) not in names and name is not None:
                missing += 1
                hint = suggestion(name, names) if missing <= _MOST_SUGGESTIONS else ""
                review.error(link, end, f"Nudo desconocido «{name}».", hint)
    return not missing


def _review_connection(review: Review, network: WaterNetwork) -> None:
    points = {point.nudo: point for point in network.points()}
    sources = {source.nudo for source in network.fuentes}
    linked = {end for link in network.links() for end in (link.desde, link.hasta)}
    for group in components(
        points, ((link.desde, link.hasta) for link in network.links() if not link.cerrado)
    ):
        if sources.isdisjoint(group):
            subject = (
                "El nudo {} está desconectado" if len(group) == 1 else "Los nudos {} están desconectados"
            )
            message = subject.format(listing((f"«{name}»" for name in group), limit=6)) + " de toda fuente."
            review.error(points[group[0]], "nudo", message, "Agregue el tramo que falta, o abra uno cerrado.")
        elif group[0] not in linked:
            review.error(
                points[group[0]], "nudo", f"Ningún tramo llega a «{group[0]}».", "Conéctelo o quítelo."
            )


def _review_controls(review: Review, network: WaterNetwork) -> None:
    """EPANET cannot solve two valves that fix the pressure of one node, nor one that touches a fixed level."""
    sources = {source.nudo for source in network.fuentes}
    hint = "Intercale un tramo corto de tubería."
    regulating = [valve for valve in network.valvulas if valve.tipo in ("reductora", "sostenedora", "caudal")]
    for valve in regulating:
        if touched := sorted(sources & {valve.desde, valve.hasta}):
            review.error(valve, "desde", f"La válvula no puede unirse directamente a «{touched[0]}».", hint)
        held = {"reductora": valve.hasta, "sostenedora": valve.desde}.get(valve.tipo)
        for other in regulating:
            harmless = other.tipo == "caudal" and held == (
                other.hasta if held == valve.hasta else other.desde
            )
            if other is not valve and held in (other.desde, other.hasta) and not harmless:
                message = f"«{valve.name}» fija la presión de «{held}», donde también actúa «{other.name}»."
                review.error(valve, "hasta", message, hint)


def _review_curves(review: Review, network: WaterNetwork) -> None:
    names = sorted({point.curva for point in network.curvas})
    users: list[NetworkPump | ControlValve] = [*network.bombas, *network.valvulas]
    for link in users:
        points = network.curve(link.curva)
        if link.curva is not None and not points:
            review.unknown(link, "curva", "Curva desconocida", names)
        elif points and isinstance(link, NetworkPump):
            rising = any(later[1] >= earlier[1] for earlier, later in pairwise(points))
            if rising or (len(points) == 1 and 0 in points[0]):
                message = f"La curva «{link.curva}» no es la de una bomba."
                review.error(
                    link, "curva", message, "Su altura debe ser positiva y bajar al crecer el caudal."
                )


def _review_pipes(review: Review, network: WaterNetwork, catalogue: PipeCatalogue) -> None:
    if not known_material(review, network, network.material):
        return
    used = ROUGHNESS_FIELD[network.friccion]
    for reach in network.tramos:
        material = reach.material or network.material
        listed = [size.dn_mm for size in catalogue.sizes(material)]
        if known_material(review, reach, material) and reach.dn_mm and reach.dn_mm not in listed:
            hint = f"Use {listing(map(number, listed), limit=24, last='o')}, o agréguelo en «tuberias»."
            review.error(reach, "dn_mm", f"No hay {material} de {number(reach.dn_mm)} mm.", hint)
        elif reach.dn_mm is None and reach.existente and not reach.failed("dn_mm"):
            review.error(reach, "dn_mm", "Falta el diámetro de un tramo existente.", "Indíquelo.")
        for field in ROUGHNESS_FIELD.values():
            if field != used and getattr(reach, field) is not None and getattr(reach, used) is None:
                message = f"«{field}» no se usa con la fricción de {network.friccion}."
                review.error(reach, field, message, f"Indique «{used}», o cambie «friccion».")
        if network.friccion == "manning" and reach.manning_n is None and not reach.failed("manning_n"):
            review.error(reach, "manning_n", "Falta «manning_n».", "La fórmula de Manning lo necesita.")
    materials = {reach.material or network.material for reach in network.tramos} | {network.material}
    for size in network.diametros:
        if not any(catalogue.find(material, size.dn_mm) for material in materials):
            message = f"Ningún material de la red tiene {number(size.dn_mm)} mm."
            review.error(size, "dn_mm", message, "Agréguelo en «tuberias».")
        if size.costo_m is None and any(other.costo_m for other in network.diametros):
            review.error(
                size, "costo_m", "Falta «costo_m».", "Dé el de todos los diámetros, o el de ninguno."
            )


def _unused_in(review: Review, rows: Iterable[Model], *fields: str, because: str) -> None:
    rows = list(rows)
    for field in fields:
        typed = (row for row in rows if getattr(row, field) != type(row).model_fields[field].default)
        if (first := next(typed, None)) is not None:
            review.unused(first, field, because=because)


def _review_unused(review: Review, network: WaterNetwork) -> None:
    """The keys that the design does not use. A column is reported once, at its first row."""
    _of_the_network(review, network)
    _of_the_points(review, network)
    _of_the_reaches(review, network)
    for valve in network.valvulas:
        _of_a_valve(review, valve)
    used = {pump.curva for pump in network.bombas} | {valve.curva for valve in network.valvulas}
    for point in {point.curva: point for point in reversed(network.curvas)}.values():
        if point.curva not in used:
            review.unused(point, "curva", because=f"ninguna bomba ni válvula nombra «{point.curva}»")


def _of_the_network(review: Review, network: WaterNetwork) -> None:
    if network.friccion != "darcy_weisbach":
        review.unused(network, "viscosidad_relativa", because="solo interviene con Darcy-Weisbach")
    if not any(node.emisor_l_s for node in network.nudos):
        review.unused(network, "exponente_emisor", because="ningún nudo tiene un orificio")
    if not any(valve.tipo == "reductora" for valve in network.valvulas):
        review.unused(network, "anios_control", because="la red no tiene reductoras")
    if all(reach.dn_mm for reach in network.tramos):
        review.unused(network, "diametros", because="todos los tramos tienen su diámetro")
    for field in ("material", "recubrimiento_m", "edificacion"):
        if all(getattr(reach, field) is not None for reach in network.tramos):
            review.unused(network, field, because="cada tramo indica el suyo")


def _of_the_points(review: Review, network: WaterNetwork) -> None:
    halves = (point for point in network.points() if (point.x_m is None) != (point.y_m is None))
    _unused_in(review, halves, "x_m", "y_m", because="falta la otra coordenada")
    fixed = (source for source in network.fuentes if source.tipo == "embalse")
    _unused_in(review, fixed, "estado", because="un embalse no se llena ni se vacía")
    new = {end for link in network.links() if not link.existente for end in (link.desde, link.hasta)}
    built = [node for node in network.nudos if node.existente is None and node.stands(node.nudo not in new)]
    because = "el nudo solo tiene tuberías existentes, y sus arranques no se cubican ni reparten la demanda"
    if network.reparto != "arranques" and any(node.arranques for node in built):
        _unused_in(review, built, "arranques", because=because)
    elif new and (fitted := [node for node in built if node.is_fitted()]):
        message = (
            f"Los grifos, ventosas y arranques de {listing((node.nudo for node in fitted), limit=6)} no se "
            "presupuestan: se suponen construidos, como sus tuberías."
        )
        review.warn(fitted[0], "nudo", message, "Indique en el nudo si es «existente» o no.")
    if not any(node.is_fitted() for node in network.nudos if node.existente is not None):
        _unused_in(review, network.nudos, "existente", because="el nudo no tiene grifo, ventosa ni arranques")


def _of_the_reaches(review: Review, network: WaterNetwork) -> None:
    for friction, field in ROUGHNESS_FIELD.items():
        if friction != network.friccion:
            _unused_in(review, network.tramos, field, because=f"la fricción es de {network.friccion}")
    mains = (reach for reach in network.tramos if reach.conduccion)
    _unused_in(review, mains, "edificacion", because="una conducción no necesita grifos")
    closed = [reach for reach in network.tramos if reach.cerrado]
    if bare := next((reach for reach in closed if not (reach.valvula or reach.existente)), None):
        message = f"«{bare.name}» permanece cerrado, y no tiene una válvula que se cubique."
        review.warn(bare, "cerrado", message, "Indique su «valvula».")


def _of_a_valve(review: Review, valve: ControlValve) -> None:
    own = {"caudal": ("caudal_l_s",), "curva": ("curva",), "estrangulada": ()}.get(valve.tipo, _SETTINGS)
    others = [field for field in (*_SETTINGS, "caudal_l_s", "curva") if field not in own]
    _unused_in(review, [valve], *others, because=f"la válvula es de tipo {valve.tipo}")
    if valve.tipo == "curva":
        _unused_in(review, [valve], "k", because="la pérdida es la de su curva")
    if valve.cerrado or valve.abierta:
        _unused_in(review, [valve], *_SETTINGS[1:], because="la válvula no regula")
    if valve.cerrado:
        _unused_in(review, [valve], "abierta", because="la válvula está cerrada")
