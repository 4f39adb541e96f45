"""How a control valve was calculated, in the words that the memoria and the specification share."""

from sanidoc.core.spanish import listing, number
from sanidoc.systems.town_water.inputs.elements import ControlValve
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.model_text import setting

_HELD = {"reductora": "aguas abajo", "sostenedora": "aguas arriba", "perdida_fija": "de pérdida"}


def needs_controller(valve: ControlValve) -> bool:
    """A pilot holds one setting."""
    if valve.cerrado or valve.abierta or valve.tipo not in _HELD:
        return False
    return len({valve.consigna_mca, setting(valve, "max_horario"), setting(valve, "incendio")}) > 1


def regulation(network: WaterNetwork, valve: ControlValve) -> str:
    """What follows the valve's name in a sentence."""
    if valve.cerrado:
        return "permanece cerrada"
    if valve.tipo == "curva":
        points = network.curve(valve.curva)
        return "pierde " + listing([f"{number(loss)} m con {number(flow)} L/s" for flow, loss in points])
    opened = f"; abierta, su coeficiente de pérdida es {number(valve.k)}" if valve.k else ""
    if valve.abierta:
        return f"permanece abierta, sin regular{opened}"
    base = number(setting(valve, "estatico"))
    if valve.tipo == "estrangulada":
        return f"se estrangula hasta un coeficiente de pérdida de {base}"
    if valve.tipo == "caudal":
        return f"limita el caudal a {base} L/s{opened}"
    held = f"se regula a {base} mca {_HELD[valve.tipo]}"
    if needs_controller(valve):
        peak = number(setting(valve, "max_horario"))
        fire = number(setting(valve, "incendio"))
        held += (
            f" sin consumo, a {peak} mca en el máximo horario y a {fire} mca con incendio, "
            "mediante un controlador de consigna"
        )
    return held + opened
