"""The zone that a well's pump or a pressure pump feeds, and what stops that pump."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sanidoc.calculation.sheet import Part, Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.hydraulics.trees import path_to
from sanidoc.norms.buildings import supply_hardware
from sanidoc.systems.building_water.network.losses import loss_at
from sanidoc.systems.building_water.pumps.well import WellRiser
from sanidoc.systems.building_water.results.network import PressureZoneRow, SupplyReachRow, SupplyResult
from sanidoc.systems.building_water.results.pumps import (
    Control,
)


@dataclass(frozen=True)
class Service:
    """The zone of the network that a pump feeds."""

    zone: PressureZoneRow
    reaches: list[SupplyReachRow]
    country: str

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

    @cached_property
    def route(self) -> list[SupplyReachRow]:
        """To the node that sets the zone's pressure."""
        by_node = {row.hasta: row for row in self.reaches}
        _, *nodes = path_to({node: row.desde for node, row in by_node.items()}, self.zone.nudo_determinante)
        return [by_node[node] for node in nodes]

    def pressure_for(self, flow_l_s: float) -> float:
        """The network's own curve, with every flow of that route in proportion.

        Pipes follow their friction law, a float valve the shape of its chart, and other equipment the flow's square.
        """
        ratio = flow_l_s / self.flow_l_s
        last = self.route[-1]
        at_float = last.h_equipo_m if last.equipo == "Flotador" else 0.0
        equipment = self.zone.perdidas_m - sum(row.h_tuberia_m for row in self.route) - at_float
        lost = sum(loss_at(row, ratio * row.qmp_l_min) for row in self.route) + equipment * ratio**2
        if at_float:
            lost += at_float * self._float_chart(ratio * last.q_l_s) / self._float_chart(last.q_l_s)
        return self.zone.altura_requerida_mca - self.zone.perdidas_m + lost

    def _float_chart(self, flow_l_s: float) -> float:
        """Past its end, by the flow's square."""
        chart = supply_hardware(self.country).flotador
        last_m3_h, last_m = chart[-1]
        charted = interpolate(chart, 3.6 * flow_l_s)
        return last_m * (3.6 * flow_l_s / last_m3_h) ** 2 if charted is None else charted


class Pumped(NamedTuple):
    """What designing the well's pump or the pressure pump adds to the stage, besides its own values."""

    riser: WellRiser | None
    controlled_tanks: list[str]  # whose level starts and stops it


def warn_of_run_out(part: Part, service: Service, most_l_s: float) -> None:
    """The pipes of a zone that only fills tanks were sized for the filling flow, and a free pump gives more."""
    speeds = {row.tramo: row.v_m_s * most_l_s / service.flow_l_s for row in service.reaches}
    fast = [
        f"{check.elemento} ({number(speeds[check.elemento], 2)} m/s, sobre {number(check.limite)})"
        for check in part.sheet.earlier("network", SupplyResult).verificaciones
        if check.regla.startswith("v_max")
        and check.estado == "cumple"
        and speeds.get(check.elemento, 0) > check.limite
    ]
    if fast:
        part.sheet.warn(
            "llenado_rapido",
            f"«{part.name}» da {number(most_l_s, 2)} L/s, más que los {number(service.flow_l_s, 2)} L/s con que se "
            f"verificó su red, y excede la velocidad máxima en {listing(fast, limit=4)}. Regule su caudal, o aumente "
            "esos diámetros.",
        )


def control_of(sheet: Sheet, element: str, tanks: list[str]) -> Control:
    """What stops a pump that has no vessel: the level of the tanks that it fills, or the flow's ceasing."""
    sheet.works += [Item("control_llenado_domiciliario", tank) for tank in tanks]
    if not tanks:
        sheet.works.append(Item("control_presion_domiciliario", element))
    return "nivel" if tanks else "flujo"
