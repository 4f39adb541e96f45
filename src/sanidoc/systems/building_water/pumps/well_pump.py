"""The submersible pump that fills a tank from a well, or gives the source its pressure."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Part
from sanidoc.core.formula import Formula
from sanidoc.hydraulics.pumping import BRESSE, KW_PER_HP
from sanidoc.systems.building_water.inputs.source import WellPump
from sanidoc.systems.building_water.pumps import machine
from sanidoc.systems.building_water.pumps.borehole import Borehole
from sanidoc.systems.building_water.pumps.inputs import PumpInputs
from sanidoc.systems.building_water.pumps.plant import Plant, PumpLine
from sanidoc.systems.building_water.pumps.service import Pumped, Service, control_of, warn_of_run_out
from sanidoc.systems.building_water.pumps.well import WELL_HEAD, design_riser
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.building_water.results.pumps import FlowAndHead, PumpMotor, WellPumpRow
from sanidoc.systems.building_water.results.well import MotorCurrent

CURRENT = Formula(
    "Corriente del motor", "I = 1000 * P / (sqrt(n) * U * f_p * eta_m)", "Potencia en corriente alterna", 1,
    I=("corriente", "A"), P=("potencia en el eje", "kW"), n=("número de fases", ""), U=("tensión", "V"),
    f_p=("factor de potencia", ""), eta_m=("rendimiento del motor", ""),
)  # fmt: skip
_THREE_PHASE_FROM_V = 300


@dataclass(frozen=True)
class _Delivery:
    """What the pump works against."""

    pump: WellPump
    well: Borehole
    flow_l_s: float  # of design
    pressure_mca: float  # at the well's head, with that flow
    network: Service | None  # None where it fills a tank through no described pipe

    @property
    def only_fills(self) -> bool:
        return self.network is None or self.network.only_fills

    def head_m(self, line: PumpLine, flow_l_s: float) -> float:
        top = self.network.pressure_for(flow_l_s) if self.network else self.pressure_mca
        return top + self.well.source.level_at(flow_l_s) + line.loss_m(flow_l_s)

    def most_l_s(self, line: PumpLine) -> float:
        """A stated flow is held by a sealed valve. Unhindered, a pump that fills a tank runs out along its curve."""
        curve = machine.curve_of(self.pump)
        if self.pump.caudal_l_s or not (curve and self.only_fills):
            return max(self.flow_l_s, self.pump.caudal_l_s or 0.0)
        return max(self.flow_l_s, curve.flow_against(lambda flow: self.head_m(line, flow)))


def design_well_pump(
    plant: Plant, inputs: PumpInputs, service: Service, dead_m: Mapping[str, float]
) -> tuple[WellPumpRow, Pumped]:
    sheet = plant.sheet
    source = inputs.fuente
    pump = source.bomba or WellPump()
    well = Borehole(sheet, source)
    part = sheet.part("pozo", "Bomba del pozo")
    flow = service.flow_l_s
    pressure = service.zone.presion_mca
    inlet = None
    if name := inputs.pozo_llena:
        flow = sheet.earlier("demand", DemandResult).tank(name).filling_l_s
        free = None if pump.caudal_l_s else machine.curve_of(pump)
        # The riser is not yet chosen; its bore is at most half as wide again as Bresse's.
        inlet = plant.inlet_level(
            inputs.estanques[name],
            dead_m.get(name, 0.0),
            max(flow, free.last_flow if free else 0.0),
            1.5 * BRESSE(N=24, Q=flow),
        )
        pressure = max(0.0, inlet - source.cota_m)
        sheet.assume("entrada", "Tubería del pozo al estanque, que no se describe", "Solo su altura")
    delivery = _Delivery(pump, well, flow, pressure, None if name else service)
    riser = design_riser(plant, pump, well, flow, pressure, pressure if name else 0.0, delivery.most_l_s)
    line = riser.line
    head = part.solve(
        "altura_m", WELL_HEAD, p_0=pressure, h_a=well.source.level_at(flow), h_s=line.loss_m(flow)
    )
    duty = FlowAndHead(flow, head)
    most = delivery.most_l_s(line)
    suits = _check_running(part, delivery, line)
    tanks = [name] if name else service.tanks if service.only_fills else []
    control = control_of(sheet, part.name, tanks)
    others = [FlowAndHead(most, head)]
    if curve := machine.curve_of(pump):
        others = [machine.hardest_point(curve, most if tanks else 0.0, most)]
    motor = machine.size_motor(part, plant, pump, duty, others, suits)
    machine.list_pumps(sheet, motor, "bomba_sumergible_domiciliaria", part.name)
    row = WellPumpRow(
        nombre=part.name,
        clave=part.key,
        hasta=name,
        cota_descarga_m=inlet,
        caudal_l_s=flow,
        caudal_maximo_l_s=most,
        altura_m=head,
        columna=line.at(flow),
        profundidad_m=riser.setting_m,
        altura_cierre_m=machine.shut_off_head(sheet, pump, head),
        holgura_cierre_m=min(riser.spare_mca, math.inf if name else service.spare_mca),
        control=control,
        motor=motor,
        curvas=machine.check_curve(part, pump, lambda q: delivery.head_m(line, q), duty) if curve else None,
        corriente=_current(part, pump, motor) if source.is_described_well else None,
    )
    return row, Pumped(riser, tanks)


def _check_running(part: Part, delivery: _Delivery, line: PumpLine) -> bool:
    sheet = part.sheet
    pump = delivery.pump
    most = delivery.most_l_s(line)
    speeds = [line.velocity(most)]
    if delivery.network and delivery.only_fills and most > delivery.flow_l_s:
        speeds += [row.v_m_s * most / delivery.flow_l_s for row in delivery.network.reaches]
        warn_of_run_out(part, delivery.network, most)
    checks = [sheet.limit("v_max_impulsion_m_s", max(speeds), "Aumente el diámetro, o regule la bomba.")]
    if (curve := machine.curve_of(pump)) and most > delivery.flow_l_s:
        checks.append(machine.on_curve(curve, most))
    if pump.caudal_l_s and not delivery.only_fills:
        checks.append(
            Check(
                rule="pozo_caudal_bomba",
                description="Caudal de la bomba del pozo",
                value=pump.caudal_l_s,
                at_least=delivery.flow_l_s,
                unit="L/s",
                source="Caudal de diseño de su red",
                decimals=3,
                note="Auméntelo, o lleve toda el agua a un estanque.",
            )
        )
    return sheet.record(part.name, *checks)


def _current(part: Part, pump: WellPump, motor: PumpMotor) -> MotorCurrent:
    sheet = part.sheet
    if pump.fases:
        phases = pump.fases
    elif pump.tension_v:
        phases = 3 if pump.tension_v >= _THREE_PHASE_FROM_V else 1
    else:
        phases = 3 if motor.potencia_adoptada_hp > sheet.criterion("motor_monofasico_hasta_hp") else 1
    volts = sheet.criterion("tension_trifasica_v" if phases == 3 else "tension_monofasica_v", pump.tension_v)
    supply = {
        "n": phases,
        "U": volts,
        "f_p": sheet.criterion("pozo_motor_factor_potencia", pump.factor_potencia),
        "eta_m": sheet.criterion("pozo_motor_rendimiento", pump.rendimiento_motor),
    }
    rated_kw = motor.potencia_adoptada_hp * KW_PER_HP
    return MotorCurrent(
        fases=phases,
        tension_v=volts,
        corriente_a=CURRENT(P=motor.potencia_maxima_hp * KW_PER_HP, **supply),
        corriente_nominal_a=part.solve("corriente_nominal_a", CURRENT, P=rated_kw, **supply),
    )
