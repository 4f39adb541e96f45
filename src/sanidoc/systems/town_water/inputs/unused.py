"""The keys of a town's water network that its design does not use. A column is reported once, at its first row."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from sanidoc.reading.model import Model
from sanidoc.reading.review import Review
from sanidoc.systems.town_water.inputs.elements import ControlValve

if TYPE_CHECKING:
    from sanidoc.systems.town_water.inputs.network import WaterNetwork

_SETTINGS = ("consigna_mca", "consigna_max_horario_mca", "consigna_incendio_mca")
_FRICTION_KEYS = {"c_hazen": "hazen_williams", "rugosidad_mm": "darcy_weisbach", "manning_n": "manning"}


def unused_in(review: Review, rows: Iterable[Model], *fields: str, because: str) -> None:
    rows = list(rows)
    for field in fields:
        typed = (row for row in rows if getattr(row, field) != type(row).model_fields[field].default)
        if (first := next(typed, None)) is not None:
            review.unused(first, field, because=because)


def review_unused(review: Review, network: "WaterNetwork") -> None:
    _of_the_network(review, network)
    _of_the_points(review, network)
    _of_the_reaches(review, network)
    for valve in network.valvulas:
        _of_a_valve(review, valve)
    stopped = (pump for pump in network.bombas if pump.cerrado)
    unused_in(review, stopped, "velocidad", because="la bomba está detenida")
    used = {pump.curva for pump in network.bombas} | {valve.curva for valve in network.valvulas}
    for point in {point.curva: point for point in reversed(network.curvas)}.values():
        if point.curva not in used:
            review.unused(point, "curva", because=f"ninguna bomba ni válvula nombra «{point.curva}»")


def _of_the_network(review: Review, network: "WaterNetwork") -> None:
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


def _of_the_points(review: Review, network: "WaterNetwork") -> None:
    halves = (point for point in network.points() if (point.x_m is None) != (point.y_m is None))
    unused_in(review, halves, "x_m", "y_m", because="falta la otra coordenada")
    fixed = (source for source in network.fuentes if source.tipo == "embalse")
    unused_in(review, fixed, "estado", because="un embalse no se llena ni se vacía")
    new = {end for link in network.links() if not link.existente for end in (link.desde, link.hasta)}
    built = [node for node in network.nudos if node.nudo not in new and not node.parte]
    if network.reparto != "arranques":
        because = (
            "el nudo solo tiene tuberías existentes, y sus arranques no se cubican ni reparten la demanda"
        )
        unused_in(review, built, "arranques", because=because)


def _of_the_reaches(review: Review, network: "WaterNetwork") -> None:
    for field, friction in _FRICTION_KEYS.items():
        if friction != network.friccion:
            unused_in(review, network.tramos, field, because=f"la fricción es de {network.friccion}")
    mains = (reach for reach in network.tramos if reach.conduccion)
    unused_in(review, mains, "edificacion", because="una conducción no necesita grifos")
    closed = [reach for reach in network.tramos if reach.cerrado]
    if bare := next((reach for reach in closed if not (reach.valvula or reach.existente)), None):
        message = f"«{bare.name}» permanece cerrado, y no tiene una válvula que se cubique."
        review.warn(bare, "cerrado", message, "Indique su «valvula».")


def _of_a_valve(review: Review, valve: ControlValve) -> None:
    own = {"caudal": ("caudal_l_s",), "curva": ("curva",), "estrangulada": ()}.get(valve.tipo, _SETTINGS)
    others = [field for field in (*_SETTINGS, "caudal_l_s", "curva") if field not in own]
    unused_in(review, [valve], *others, because=f"la válvula es de tipo {valve.tipo}")
    if valve.tipo == "curva":
        unused_in(review, [valve], "k", because="la pérdida es la de su curva")
    if valve.cerrado or valve.abierta:
        unused_in(review, [valve], *_SETTINGS[1:], because="la válvula no regula")
    if valve.cerrado:
        unused_in(review, [valve], "abierta", because="la válvula está cerrada")
