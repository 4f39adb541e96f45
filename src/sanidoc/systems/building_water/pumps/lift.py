"""Pumping from a cistern to a roof tank."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from graphlib import TopologicalSorter
from typing import NamedTuple

from sanidoc.calculation.check import Check, all_pass
from sanidoc.calculation.sheet import Part
from sanidoc.calculation.works import Item
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.hydraulics.pumping import BRESSE
from sanidoc.systems.building_water.inputs.equipment import Lift
from sanidoc.systems.building_water.network.losses import trace_losses
from sanidoc.systems.building_water.network.ratings import Loaded, check_classes, class_checks, spare_mca
from sanidoc.systems.building_water.pumps import machine
from sanidoc.systems.building_water.pumps.plant import SURGE, Basin, Plant, PumpLine
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.building_water.results.network import PressureClassRow
from sanidoc.systems.building_water.results.pumps import FlowAndHead, LiftRow, PumpMotor

PUMPED_FLOW = Formula(
    "Caudal de bombeo", "Q_b = C_d / (3600 * N)", "Consumo diario en las horas de bombeo", 3,
    Q_b=("caudal de bombeo", "L/s"), C_d=("consumo diario que abastece", "L/día"), N=("horas de bombeo al día", "h"),
)  # fmt: skip
LIFT_HEAD = Formula(
    "Altura manométrica de bombeo", "H = H_gs + h_s + H_gi + h_i", "Balance de energía", 2,
    H=("altura manométrica", "m"), H_gs=("altura de la bomba sobre la toma", "m"), h_s=("pérdida en la succión", "m"),
    H_gi=("altura de la descarga sobre la bomba", "m"), h_i=("pérdida en la impulsión", "m"),
)  # fmt: skip
_SIZES_TRIED = 4  # beyond the first that would serve


@dataclass(frozen=True)
class Piping:
    """A lift with one choice of pipes."""

    plant: Plant
    lift: Lift
    cistern: Basin
    tank: Basin
    tank_dead_m: float
    flow_l_s: float  # of design
    suction: PumpLine
    delivery: PumpLine

    @cached_property
    def suction_rise_m(self) -> float:
        return (
            self.lift.cota_m - self.cistern.cota_fondo_m - self.plant.sheet.criterion("succion_sobre_fondo_m")
        )

    @cached_property
    def outlet_m(self) -> float:
        curve = machine.curve_of(self.lift)
        most = max(self.flow_l_s, curve.last_flow) if curve else self.flow_l_s
        return self.plant.inlet_level(self.tank, self.tank_dead_m, most, self.delivery.size.d_interior_mm)

    @property
    def delivery_rise_m(self) -> float:
        return self.outlet_m - self.lift.cota_m

    @property
    def full_m(self) -> float:
        """How far the cistern's water rises."""
        return self.plant.sheet.criterion("estanque_altura_util_m", self.cistern.altura_util_m)

    def head_m(self, flow_l_s: float) -> float:
        """The system's curve, with the cistern at its lowest."""
        losses = self.suction.loss_m(flow_l_s) + self.delivery.loss_m(flow_l_s)
        return self.suction_rise_m + self.delivery_rise_m + losses

    def running(self, water_m: float) -> FlowAndHead:
        """With so much water over the intake. Without a curve, or with one too weak, the design duty."""
        curve = machine.curve_of(self.lift)
        flow = curve.flow_against(lambda flow: self.head_m(flow) - water_m) if curve else 0.0
        if curve is None or flow < self.flow_l_s:
            return FlowAndHead(self.flow_l_s, self.head_m(self.flow_l_s))
        return FlowAndHead(flow, curve.head(flow))

    @cached_property
    def at_low_level(self) -> FlowAndHead:
        return self.running(0.0)

    @cached_property
    def at_high_level(self) -> FlowAndHead:
        return self.running(self.full_m)

    def checks_at(self, point: FlowAndHead, water_m: float) -> list[Check]:
        flow = point.flow_l_s
        sheet = self.plant.sheet
        checks = machine.suction_checks(
            self.plant, self.lift, self.suction, self.suction_rise_m - water_m, flow
        )
        checks.append(
            sheet.limit(
                "v_max_impulsion_m_s", self.delivery.velocity(flow), "Aumente el diámetro de la impulsión."
            )
        )
        if curve := machine.curve_of(self.lift):
            checks.append(machine.on_curve(curve, flow))
        return checks

    def bore_check(self) -> Check:
        return Check(
            rule="succion_diametro",
            description="Diámetro de la succión frente al de la impulsión",
            value=self.suction.size.d_interior_mm,
            at_least=self.delivery.size.d_interior_mm,
            unit="mm",
            source="Práctica de diseño",
            decimals=1,
        )

    def surge_data(self) -> dict[str, float]:
        point = self.at_high_level
        return self.delivery.surge_data(point.flow_l_s, point.head_m, self.delivery_rise_m)

    def loaded(self) -> Loaded:
        """The delivery at the pump, against a closed valve and when the pump trips."""
        shut_off = machine.shut_off_head(self.plant.sheet, self.lift, self.head_m(self.flow_l_s))
        return Loaded(
            name=f"{self.lift.nombre}, impulsión",
            size=self.delivery.size,
            working_mca=max(self.delivery_rise_m, shut_off - self.suction_rise_m + self.full_m),
            surge_mca=self.delivery_rise_m + SURGE(**self.surge_data()),
        )

    def runs_well(self) -> bool:
        curve = machine.curve_of(self.lift)
        return (
            self.bore_check().passes
            and (curve is None or curve.head(self.flow_l_s) >= self.head_m(self.flow_l_s))
            and all_pass(self.checks_at(self.at_low_level, 0.0))
            and all_pass(self.checks_at(self.at_high_level, self.full_m))
        )


class _LiftFlow(NamedTuple):
    needed_l_s: float
    adopted_l_s: float
    hours: float
    bresse_mm: float


def design_lifts(
    plant: Plant, lifts: list[Lift], basins: dict[str, Basin], dead_m: Mapping[str, float]
) -> tuple[list[LiftRow], list[PressureClassRow]]:
    """From the top down: a tank that is drawn from keeps dead water, which raises its inlet.

    `dead_m` is what other pumps already ask of each tank.
    """
    sheet = plant.sheet
    by_name = {lift.nombre: lift for lift in lifts}
    parts = {name: sheet.part("elevaciones", name) for name in by_name}
    above = {lift.nombre: [other.nombre for other in lifts if other.desde == lift.hasta] for lift in lifts}
    rows: dict[str, LiftRow] = {}
    classes = []
    for name in TopologicalSorter(above).static_order():
        lift = by_name[name]
        dead = max([dead_m.get(lift.hasta, 0.0), *(rows[other].agua_muerta_m for other in above[name])])
        flow = _flow(lift, parts[name])
        piping = _choose_pipes(plant, lift, flow, basins, dead)
        row = _describe(piping, parts[name], flow)
        duty = FlowAndHead(piping.flow_l_s, row.altura_m)
        motor = _check_running(piping, parts[name], duty)
        suction_loss = piping.suction.loss_m(piping.at_low_level.flow_l_s)
        rows[name] = replace(
            row,
            motor=motor,
            cavitacion=machine.trace_cavitation(
                parts[name], plant, lift, piping.suction_rise_m, suction_loss
            ),
            curvas=machine.check_curve(parts[name], lift, piping.head_m, duty),
        )
        classes += check_classes(sheet, [piping.loaded()])
        machine.warn_if_short(
            sheet, f"La impulsión de «{name}»", piping.delivery_rise_m, lift.impulsion.largo_m
        )
        machine.warn_if_short(sheet, f"La succión de «{name}»", piping.suction_rise_m, lift.succion.largo_m)
        plant.lay(f"{name}, impulsión", piping.delivery)
        plant.lay(f"{name}, succión", piping.suction)
        machine.list_pumps(sheet, motor, "bomba_elevadora", name)
        sheet.works.append(Item("control_niveles_domiciliario", name))
    return [rows[name] for name in by_name], classes


def _flow(lift: Lift, part: Part) -> _LiftFlow:
    sheet = part.sheet
    daily = sheet.earlier("demand", DemandResult).tank(lift.hasta).consumo_l_dia
    hours = sheet.criterion("bombeo_horas_dia", lift.horas_dia)
    if sheet.applies("bombeo_horas_max"):
        sheet.check("bombeo_horas_max", lift.nombre, hours)
    needed = part.solve("caudal_requerido_l_s", PUMPED_FLOW, C_d=daily, N=hours)
    adopted = lift.caudal_l_s or needed
    if lift.caudal_l_s:
        sheet.record(
            lift.nombre,
            Check(
                rule="caudal_bombeo",
                description="Caudal de bombeo",
                value=lift.caudal_l_s,
                at_least=needed,
                unit="L/s",
                source="Caudal requerido",
                decimals=3,
                note="Aumente el caudal o las horas.",
            ),
        )
    return _LiftFlow(needed, adopted, hours, part.solve("bresse_mm", BRESSE, N=hours, Q=adopted))


def _choose_pipes(
    plant: Plant, lift: Lift, pumped: _LiftFlow, basins: dict[str, Basin], dead_m: float
) -> Piping:
    """The first delivery above Bresse's bore and the least suction; or the nearest with which the pump runs well."""
    sheet = plant.sheet
    flow = pumped.adopted_l_s
    deliveries = plant.candidates(lift.impulsion)
    is_above = lift.cota_m > basins[lift.desde].cota_fondo_m
    suctions = plant.candidates(plant.with_foot_valve(lift.succion) if is_above else lift.succion)
    economic = (
        index
        for index, line in enumerate(deliveries)
        if line.size.d_interior_mm >= pumped.bresse_mm
        and sheet.limit("v_max_impulsion_m_s", line.velocity(flow)).passes
    )
    first = next(economic, len(deliveries) - 1)
    options = []
    for delivery in (*deliveries[first : first + 1 + _SIZES_TRIED], *reversed(deliveries[:first])):
        wide = [
            line
            for line in suctions
            if line.size.d_interior_mm >= delivery.size.d_interior_mm
            and sheet.limit("v_max_succion_m_s", line.velocity(flow)).passes
        ]
        options += [
            Piping(plant, lift, basins[lift.desde], basins[lift.hasta], dead_m, flow, suction, delivery)
            for suction in wide[: 1 + _SIZES_TRIED] or suctions[-1:]
        ]
    usual = options[0]
    if usual.suction_rise_m + usual.delivery_rise_m <= 0:
        raise DesignError(f"«{lift.hasta}» no está más alto que «{lift.desde}». Revise sus «cota_fondo_m».")
    strong = (
        piping for piping in options if piping.runs_well() and all_pass(class_checks(sheet, piping.loaded()))
    )
    return next(strong, None) or next((piping for piping in options if piping.runs_well()), usual)


def _describe(piping: Piping, part: Part, flow: _LiftFlow) -> LiftRow:
    """Its pipes, levels and heads; the motor comes later."""
    sheet = part.sheet
    lift = piping.lift
    intake = piping.suction.at(piping.flow_l_s)
    delivery = piping.delivery.at(piping.flow_l_s)
    trace_losses(part, "impulsion_", delivery)
    low = piping.at_low_level
    high = piping.at_high_level
    submerged = machine.trace_submergence(part, piping.suction, low.flow_l_s)
    head = part.solve(
        "altura_m",
        LIFT_HEAD,
        H_gs=piping.suction_rise_m,
        H_gi=piping.delivery_rise_m,
        h_s=intake.h_tuberia_m,
        h_i=delivery.h_tuberia_m,
    )
    surge = part.solve("ariete_mca", SURGE, **piping.surge_data())
    clearance = sheet.criterion("succion_sobre_fondo_m")
    return LiftRow(
        nombre=lift.nombre,
        clave=part.key,
        caudal_requerido_l_s=flow.needed_l_s,
        caudal_l_s=flow.adopted_l_s,
        horas_dia=flow.hours,
        bresse_mm=flow.bresse_mm,
        impulsion_v_m_s=delivery.v_m_s,
        impulsion_reynolds=delivery.reynolds,
        impulsion_f=delivery.f,
        impulsion_j_m_m=delivery.j_m_m,
        impulsion_h_friccion_m=delivery.h_friccion_m,
        impulsion_h_singular_m=delivery.h_singular_m,
        sumergencia_m=submerged,
        altura_m=head,
        ariete_mca=surge,
        desde=lift.desde,
        hasta=lift.hasta,
        cota_m=lift.cota_m,
        altura_succion_m=piping.suction_rise_m,
        toma_m=clearance,
        agua_muerta_m=clearance + submerged,
        succion=intake,
        impulsion=delivery,
        cota_descarga_m=piping.outlet_m,
        altura_impulsion_m=piping.delivery_rise_m,
        altura_cierre_m=machine.shut_off_head(sheet, lift, head),
        holgura_cierre_m=spare_mca(sheet, piping.loaded()),
        caudal_operacion_l_s=low.flow_l_s,
        caudal_maximo_l_s=high.flow_l_s,
    )


def _check_running(piping: Piping, part: Part, duty: FlowAndHead) -> PumpMotor:
    """Checks the pump at both levels of the cistern, and sizes its motor for them."""
    plant = piping.plant
    lift = piping.lift
    sheet = part.sheet
    low = piping.at_low_level
    high = piping.at_high_level
    curve = machine.curve_of(lift)
    sheet.record(lift.nombre, piping.bore_check())
    suits = sheet.record(lift.nombre, *piping.checks_at(low, 0.0))
    others = [low]
    if curve and suits:  # with the cistern full it pumps more
        suits = sheet.record(f"{lift.nombre}, con la cisterna llena", *piping.checks_at(high, piping.full_m))
        others.append(machine.hardest_point(curve, low.flow_l_s, high.flow_l_s))
    return machine.size_motor(part, plant, lift, duty, others, suits)
