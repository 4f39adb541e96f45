"""What the network stage of a building is given."""

from sanidoc.inputs.model import Model
from sanidoc.inputs.models.building_equipment import Meter
from sanidoc.inputs.models.building_pipes import Method, Reach
from sanidoc.inputs.models.project import OwnPipe


class Zone(Model):
    """The part of the network that one source, tank or pump feeds."""

    nudo: str
    cota_m: float
    presion_mca: float | None  # None: whatever it needs
    estanque: str | None = None  # the open tank that it falls from
    altura_util_m: float | None = None
    con_bomba: bool = False  # pressurised by the pump
    elevada: bool = False  # its water was lifted mechanically
    hidroneumatico: bool = False
    presion_parada_mca: float | None = None
    tras_medidor: bool = False  # the pressure is given at the meter's outlet


class Inlet(Model):
    nudo: str
    estanque: str
    perdida_mca: float | None


class Inputs(Model):
    zonas: list[Zone]
    tramos: list[Reach]  # each after the one that feeds it
    cota_terreno_m: float
    metodo: Method = Method()
    tuberias: list[OwnPipe] = []
    medidor: Meter | None = None
    flotadores: list[Inlet] = []
    costos: dict[str, float | None] = {}  # by `cost_key`; only where something is left to size


def cost_key(what: str, dn_mm: float) -> str:
    """`what` is a material, or «medidor»."""
    return f"{what} {dn_mm:g}"
