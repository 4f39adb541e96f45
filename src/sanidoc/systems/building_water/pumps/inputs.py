"""What the stage of the pumps is given."""

from sanidoc.reading.model import Model
from sanidoc.reading.project import OwnPipe
from sanidoc.systems.building_water.inputs.equipment import (
    Chlorination,
    Hydropneumatic,
    Lift,
    Pump,
    SupplySource,
)
from sanidoc.systems.building_water.inputs.pipes import Method
from sanidoc.systems.building_water.pumps.plant import Basin


class PumpInputs(Model):
    fuente: SupplySource
    bomba: Pump | None
    hidroneumatico: Hydropneumatic | None
    cloracion: Chlorination | None
    aspira_de: str | None = None  # the pressure pump's tank
    bomba_de_pozo: bool = False  # the well needs a pump apart from `bomba`
    pozo_llena: str | None = None  # the tank at the source's node
    elevaciones: list[Lift] = []
    estanques: dict[str, Basin] = {}
    metodo: Method = Method()
    material: str | None = None
    tuberias: list[OwnPipe] = []
    altitud_m: float | None = None
    cota_bombas_m: float | None = None  # of the highest one whose suction is checked
    sin_reserva: bool = False  # the norm asks a single house for no standby
