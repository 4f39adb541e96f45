"""One design of a building's water supply: the base, or what an alternative makes of it."""

from typing import Literal

from sanidoc.reading.project import Subproject
from sanidoc.systems.building_water.inputs.equipment import (
    Chlorination,
    Hydropneumatic,
    Lift,
    Meter,
    Pump,
    SupplySource,
    Tank,
)
from sanidoc.systems.building_water.inputs.pipes import SupplyNetwork
from sanidoc.systems.buildings.fixtures import BuildingDemand, OwnFixture, Placed


class WaterSupply(Subproject):
    tipo: Literal["agua_domiciliaria"]
    demanda: BuildingDemand
    """Usuarios y dotación."""
    fuente: SupplySource
    """Origen del agua."""
    red: SupplyNetwork
    """Red de distribución."""
    artefactos: list[Placed] = []
    """Artefactos por recinto, además de los que se indican en los tramos."""
    artefactos_propios: list[OwnFixture] = []
    """Artefactos que la norma no trae, o valores que cambian."""
    medidor: Meter | None = None
    """Medidor y arranque."""
    estanques: list[Tank] = []
    """Cisternas y estanques elevados."""
    elevaciones: list[Lift] = []
    """Bombeos de una cisterna a un estanque elevado."""
    bomba: Pump | None = None
    """Bomba que presuriza la red."""
    hidroneumatico: Hydropneumatic | None = None
    """Estanque hidroneumático."""
    cloracion: Chlorination | None = None
    """Desinfección."""

    def tank(self, name: str | None) -> Tank | None:
        return next((tank for tank in self.estanques if tank.nombre == name), None)

    def pumped_tank(self) -> Tank | None:
        """The one that the pressure pump draws from: named, or else the one at the source's node."""
        if self.bomba is None:
            return None
        at_source = (tank for tank in self.estanques if tank.salida == self.fuente.nudo)
        return self.tank(self.bomba.estanque) or next(at_source, None)

    def source_tank(self) -> Tank | None:
        """The one that the source fills with no pipe described."""
        return next((tank for tank in self.estanques if tank.salida == self.fuente.nudo), None)

    def needs_well_pump(self) -> bool:
        """Whether the water is in a well from which `bomba` does not draw."""
        return self.fuente.tipo == "pozo" and (self.bomba is None or self.pumped_tank() is not None)

    def has_well_pump(self) -> bool:
        """Whether one is designed, for which the water's level must be known."""
        return self.needs_well_pump() and self.fuente.nivel_dinamico_m is not None

    def roots(self) -> list[str]:
        """The nodes at which a pressure zone starts."""
        outlets = sorted(tank.salida for tank in self.estanques or () if tank.salida)
        return list(dict.fromkeys([self.fuente.nudo, *outlets]))
