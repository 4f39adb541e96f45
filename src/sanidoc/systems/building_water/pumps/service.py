"""The zone that a well's pump or a pressure pump feeds, and what stops that pump."""

from dataclasses import dataclass
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.systems.building_water.pumps.well import WellRiser
from sanidoc.systems.building_water.results.network import PressureZoneRow, SupplyReachRow
from sanidoc.systems.building_water.results.pumps import (
    Control,
)


@dataclass(frozen=True)
class Service:
    """The zone of the network that a pump feeds."""

    zone: PressureZoneRow
    reaches: list[SupplyReachRow]

    @property
    def flow_l_s(self) -> float:
        return self.zone.caudal_l_min / 60

    @property
    def spare_mca(self) -> float:
        return self.zone.holgura_cierre_mca or 0.0

    @property
    def tanks(self) -> list[str]:
        return [row.estanque for row in self.reaches if row.estanque]

    @property
    def only_fills(self) -> bool:
        return bool(self.tanks) and not any(row.artefacto for row in self.reaches)

    def pressure_for(self, flow_l_s: float) -> float:
        """The network's own curve: a parabola through its losses at the design flow."""
        lost = self.zone.perdidas_m
        return self.zone.altura_requerida_mca - lost + lost * (flow_l_s / self.flow_l_s) ** 2


class Pumped(NamedTuple):
    """What designing the well's pump or the pressure pump adds to the stage, besides its own values."""

    riser: WellRiser | None
    controlled_tanks: list[str]  # whose level starts and stops it


def control_of(sheet: Sheet, element: str, tanks: list[str]) -> Control:
    """What stops a pump that has no vessel: the level of the tanks that it fills, or the flow's ceasing."""
    sheet.works += [Item("control_llenado_domiciliario", tank) for tank in tanks]
    if not tanks:
        sheet.works.append(Item("control_presion_domiciliario", element))
    return "nivel" if tanks else "flujo"
