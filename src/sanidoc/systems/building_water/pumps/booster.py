"""A set of pressure pumps in parallel, with its suction or its riser."""

import math
from dataclasses import dataclass, replace

from sanidoc.calculation.check import Check, all_pass
from sanidoc.calculation.sheet import Part
from sanidoc.calculation.works import Item
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics.pump_curve import PumpCurve
from sanidoc.norms.fittings import coefficient
from sanidoc.systems.building_water.inputs.equipment import Hydropneumatic, Pump
from sanidoc.systems.building_water.inputs.pipes import Run
from sanidoc.systems.building_water.inputs.source import SupplySource
from sanidoc.systems.building_water.pumps import machine
from sanidoc.systems.building_water.pumps.borehole import Borehole
from sanidoc.systems.building_water.pumps.inputs import PumpInputs, PumpSet
from sanidoc.systems.building_water.pumps.plant import Plant, PumpLine
from sanidoc.systems.building_water.pumps.service import Pumped, Service, control_of, warn_of_run_out
from sanidoc.systems.building_water.pumps.vessel import design_vessel, start_flow, stop_pressure
from sanidoc.systems.building_water.pumps.well import WELL_HEAD, WellRiser, design_riser
from sanidoc.systems.building_water.results.pumps import (
    Control,
    FlowAndHead,
    PumpSetRow,
    PumpSuction,
    TankIntake,
)

HEAD = Formula(
    "Altura manométrica",
    "H = p_0 + h_a + h_s",
    "Balance de energía",
    2,
    H=("altura manométrica", "m"),
    p_0=("presión en el inicio de la red", "mca"),
    h_a=("altura de ese punto sobre el nivel mínimo del agua", "m"),
    h_s=("pérdida en la succión", "m"),
)
_BESIDE_ITS_TANK_M = 1  # a pump no further under its tank's floor needs only its own fittings
_SUCTIONS_TRIED = 3  # a suction wider than these is no way to reach deep water


@dataclass(frozen=True)
class Booster:
    """A pump set, with one choice of the pipe that brings its water: a suction, or a well's riser."""

    plant: Plant
    given: PumpSet
    service: Service
    lift_m: float  # from its water at its lowest
    line: PumpLine | None
    well: SupplySource | None  # if it draws from one
    riser: WellRiser | None = None  # then `line` is its pipe

    @property
    def pump(self) -> Pump:
        return self.given.bomba

    @property
    def variable(self) -> bool:
        return self.pump.variador

    @property
    def submerged(self) -> bool:
        return self.riser is not None

    def lift_at(self, flow_l_s: float) -> float:
        return self.well.level_at(flow_l_s) if self.well else self.lift_m

    def head_for(self, pressure_mca: float, flow_l_s: float) -> float:
        return pressure_mca + self.lift_at(flow_l_s) + (self.line.loss_m(flow_l_s) if self.line else 0.0)

    def system(self, flow_l_s: float) -> float:
        return self.head_for(self.service.pressure_for(flow_l_s), flow_l_s)

    def most_flow_l_s(self) -> float:
        """Of the whole set: as it starts against its vessel; or as it fills a tank unhindered; or else, and under a
        drive, what the fixtures draw."""
        count = self.pump.en_servicio
        design = self.service.flow_l_s
        if self.variable:
            return design
        if self.given.hidroneumatico:
            return count * self._start_flow(count)
        curve = machine.curve_of(self.pump, count)
        return max(design, curve.flow_against(self.system)) if curve and self.service.only_fills else design

    def _start_flow(self, running: int) -> float:
        """Of each of so many pumps, at the start pressure."""
        start = self.service.zone.presion_mca
        return start_flow(
            self.given.hidroneumatico or Hydropneumatic(),
            machine.curve_of(self.pump),
            self.service.flow_l_s / self.pump.en_servicio,
            lambda flow: self.head_for(start, running * flow),
        )

    def most_of_one_l_s(self) -> float:
        """One pump alone gives more than its share, until the pressure falls and the next one starts."""
        most = self.most_flow_l_s()
        share = most / self.pump.en_servicio
        if self.variable or self.pump.en_servicio == 1:
            return share
        return max(share, min(most, self._start_flow(1)))

    def intake_in_its_tank(self) -> TankIntake:
        """A pump over the tank's floor draws through a foot valve or a side outlet, which must stay under water."""
        if self.line is None or self.lift_m <= 0:
            return TankIntake(toma_m=0.0, sumergencia_m=0.0, agua_muerta_m=0.0)
        height = min(self.lift_m, self.plant.sheet.criterion("succion_sobre_fondo_m"))
        submerged = machine.submergence_m(self.line, self.most_flow_l_s())
        return TankIntake(toma_m=height, sumergencia_m=submerged, agua_muerta_m=height + submerged)

    def checks(self) -> list[Check]:
        sheet = self.plant.sheet
        flow = self.most_flow_l_s()
        curve = machine.curve_of(self.pump)
        checks = (
            []
            if self.submerged
            else machine.suction_checks(self.plant, self.pump, self.line, self.lift_m, flow)
        )
        speeds = [self.line.velocity(flow)] if self.line and self.submerged else []
        if self.service.only_fills and curve and not self.given.hidroneumatico:
            speeds += [row.v_m_s * flow / self.service.flow_l_s for row in self.service.reaches]
        if speeds:
            checks.append(
                sheet.limit("v_max_impulsion_m_s", max(speeds), "Aumente el diámetro, o elija otra bomba.")
            )
        if curve and (each := self.most_of_one_l_s()) > self.service.flow_l_s / self.pump.en_servicio:
            checks.append(machine.on_curve(curve, each))
        return checks


def design_booster(part: Part, booster: Booster, inputs: PumpInputs) -> tuple[PumpSetRow, Pumped]:
    plant = booster.plant
    given = booster.given
    pump = booster.pump
    count = pump.en_servicio
    service = booster.service
    sheet = plant.sheet
    flow = service.flow_l_s
    pumps = "Bombas" if part.name == "Bomba" else part.name
    start = service.zone.presion_mca
    intake = booster.line.at(flow) if booster.line else None
    law = WELL_HEAD if booster.submerged else HEAD
    head = part.solve(
        "altura_m", law, p_0=start, h_a=booster.lift_at(flow), h_s=intake.h_tuberia_m if intake else 0.0
    )
    if head <= 0:
        raise DesignError(
            f"El estanque da por gravedad la presión que la red necesita. Quite {machine.called(part, '«bomba»')}."
        )
    duty = FlowAndHead(flow, head)
    suits, cavitation = _check_intake(part, booster, inputs, duty)
    curve = machine.curve_of(pump)
    most = booster.most_flow_l_s()
    tanks = service.tanks if service.only_fills and not given.hidroneumatico else []
    control: Control
    if given.hidroneumatico:
        vessel, first, last = design_vessel(
            part,
            given.vessel_name,
            given.hidroneumatico,
            curve,
            flow / count,
            start,
            booster.head_for,
            booster.variable,
        )
        others = [first, last]
        stop_hp = machine.horsepower(last, sheet.criterion("bomba_rendimiento", pump.rendimiento))
        control = "variador" if booster.variable else "presostato"
    else:
        vessel = None
        last = FlowAndHead(
            most / count if service.only_fills else 0.0, head
        )  # its least flow, and highest duty
        others = []
        stop_hp = None
        control = "variador" if booster.variable and not tanks else control_of(sheet, pumps, tanks)
    if curve and booster.variable:  # it reaches full speed before the next one starts
        alone = curve.flow_against(lambda flow: booster.head_for(start, flow))
        others.append(machine.hardest_point(curve, 0.0, min(alone, curve.last_flow)))
    elif curve:
        others.append(machine.hardest_point(curve, last.flow_l_s, booster.most_of_one_l_s()))
    if service.only_fills:
        warn_of_run_out(part, service, most)
    shut_off = machine.shut_off_head(sheet, pump, last.head_m)
    each = FlowAndHead(flow / count, head)
    motor = machine.size_motor(part, plant, pump, each, others, suits or not curve)
    curves = machine.check_curve(part, pump, booster.system, duty, count)
    partida = "bomba_sumergible_domiciliaria" if booster.submerged else "bomba_centrifuga"
    machine.list_pumps(sheet, motor, partida, pumps, count)
    power = motor.potencia_adoptada_hp
    if booster.variable:
        sheet.works.append(
            Item("variador_domiciliario", pumps, count + motor.bombas_reserva, f"{number(power)} HP", power)
        )
    if count > 1 and not booster.submerged:
        sheet.works.append(Item("multiples_de_bombas", pumps, count + motor.bombas_reserva))
    riser = booster.riser
    in_tank = booster.intake_in_its_tank() if given.aspira_de else None
    if booster.line and in_tank and in_tank.agua_muerta_m:
        machine.trace_submergence(part, booster.line, most)
    elif in_tank:
        sheet.assume("toma", "Toma de la bomba, que está al nivel del fondo", "Por el fondo, sin agua muerta")
    designed = PumpSetRow(
        nombre=part.name,
        clave=part.key,
        nudo=given.nudo,
        presion_mca=start,
        en_servicio=count,
        variable=booster.variable,
        velocidad_pct=_speed_pct(curve, each) if curve and booster.variable else None,
        hidroneumatico=vessel,
        altura_m=head,
        caudal_l_min=60 * flow,
        caudal_maximo_l_s=most,
        aspira_de=given.aspira_de,
        toma=in_tank,
        solo_llena=service.only_fills,
        sumergible=booster.submerged,
        columna=intake if riser else None,
        profundidad_m=riser.setting_m if riser else None,
        succion=None if riser else intake,
        cavitacion=cavitation,
        control=control,
        potencia_parada_hp=stop_hp,
        altura_cierre_m=shut_off,
        holgura_cierre_m=min(riser.spare_mca if riser else math.inf, service.spare_mca),
        motor=motor,
        curvas=curves,
    )
    return designed, Pumped(riser, tanks)


def _speed_pct(curve: PumpCurve, duty: FlowAndHead) -> float:
    """By the affinity laws: points that differ only in speed lie on a parabola through the origin."""
    at_full_speed = curve.flow_against(lambda flow: duty.head_m * (flow / duty.flow_l_s) ** 2)
    return 100 * duty.flow_l_s / at_full_speed if at_full_speed else 100.0


def choose_booster(plant: Plant, inputs: PumpInputs, given: PumpSet, service: Service) -> Booster:
    """The least suction that serves. One that is not described follows from the levels; in a well too deep
    for any, the pump goes under the water."""
    sheet = plant.sheet
    source = inputs.fuente
    pump = given.bomba
    tank = inputs.estanques.get(given.aspira_de or "")
    lift = service.zone.cota_m - tank.cota_fondo_m if tank else source.pumping_level_m or 0.0
    in_well = tank is None and source.tipo == "pozo"
    bare = Booster(plant, given, service, lift, None, source if in_well else None)
    if in_well and (pump.profundidad_m or pump.columna):
        return _under_water(bare, inputs)
    suction = plant.with_foot_valve(pump.succion) if pump.succion and lift > 0 else pump.succion
    if suction is None and lift > 0:
        fittings = sum(coefficient(sheet.country, name) for name in ("Válvula de pie", "Codo de 90°"))
        suction = Run(largo_m=lift + (sheet.criterion("pozo_sumergencia_m") if in_well else 0.0), k=fittings)
    if suction is None:
        return bare
    options = [replace(bare, line=line) for line in plant.candidates(suction)]
    slow = [
        option
        for option in options
        if option.line and sheet.limit("v_max_succion_m_s", option.line.velocity(service.flow_l_s)).passes
    ] or options[-1:]
    if not pump.succion:
        slow = slow[:_SUCTIONS_TRIED]
    if serving := next((option for option in slow if all_pass(option.checks())), None):
        return serving
    cavitates = any(check.rule == "npsh_bomba" and not check.passes for check in slow[-1].checks())
    if in_well and cavitates and not pump.succion:
        sheet.assume("succion", "Bomba de un pozo demasiado hondo para aspirar", "Sumergible")
        return _under_water(bare, inputs)
    return slow[0]


def _under_water(bare: Booster, inputs: PumpInputs) -> Booster:
    sheet = bare.plant.sheet
    vessel = bare.given.hidroneumatico
    start = bare.service.zone.presion_mca
    top = stop_pressure(sheet, vessel, start) if vessel else start
    riser = design_riser(bare.plant, bare.pump, Borehole(sheet, inputs.fuente), bare.most_flow_l_s(), top)
    if bare.pump.en_servicio > 1:
        sheet.warn(
            "pozo_varias_bombas",
            f"Se cuelgan {bare.pump.en_servicio} bombas de una sola columna. Confirme que caben en el pozo, o use una.",
        )
    return replace(bare, line=riser.line, riser=riser)


def _check_intake(
    part: Part, booster: Booster, inputs: PumpInputs, duty: FlowAndHead
) -> tuple[bool, PumpSuction | None]:
    """Whether the pump passes where it runs; and its cavitation, where there is something to go by."""
    plant = booster.plant
    sheet = booster.plant.sheet
    source = inputs.fuente
    line = booster.line
    tank = booster.given.aspira_de
    if source.tipo == "red_publica":
        _review_mains(part, direct=not tank)
    if line and booster.submerged:
        if booster.pump.npsh_requerido_m:
            sheet.warn(
                "npsh_sin_uso", "La bomba es sumergible: no se usó la carga neta de succión que se indicó."
            )
        return sheet.record(part.name, *booster.checks()), None
    if line:
        plant.lay(f"{part.name}, succión", line)
        machine.warn_if_short(
            sheet, f"La succión de {machine.called(part)}", booster.lift_m, line.run.largo_m
        )
    if not booster.pump.succion and (line or tank):
        assumed = "Vertical, con válvula de pie" if line else "Sin pérdida"
        sheet.assume("succion", "Succión, que no se describe", assumed)
    if not line and booster.lift_m < -_BESIDE_ITS_TANK_M:
        sheet.not_checked(
            "succion_sin_describir",
            what=f"la tubería que baja {number(-booster.lift_m, 2)} m del estanque a {machine.called(part)}, "
            "ni se cubicó",
            because="no se describe la succión",
        )
    checks = booster.checks()
    if tank or source.pumping_level_m is not None or source.tipo == "red_publica":
        loss = line.loss_m(booster.most_flow_l_s()) if line else 0.0
        traced = machine.trace_cavitation(part, plant, booster.pump, booster.lift_m, loss)
        return sheet.record(part.name, *checks), traced
    sheet.not_checked(
        "sin_nivel_dinamico",
        what="la cavitación de la bomba",
        because=f"no se informó el nivel del agua que aspira. Su altura de {number(duty.head_m, 2)} m se mide desde el "
        f"nudo {source.nudo} y no incluye la aspiración, que debe sumarse al elegirla",
    )
    cavitation = None
    if line:  # as far as the suction's own loss shows
        cavitation = machine.trace_cavitation(
            part, plant, booster.pump, 0.0, line.loss_m(booster.most_flow_l_s())
        )
    return sheet.record(
        part.name, *(check for check in checks if line or check.rule != "npsh_bomba")
    ), cavitation


def _review_mains(part: Part, direct: bool) -> None:
    sheet = part.sheet
    advice = "Agregue un estanque e indíquelo en «bomba: estanque»."
    if sheet.applies("bombeo_desde_matriz_max"):
        sheet.check("bombeo_desde_matriz_max", part.name, int(direct), advice)
    elif direct:
        sheet.warn(
            "bombeo_desde_matriz",
            "La bomba aspira directamente de la red pública, cuya presión no se descontó. Puede vaciarla y "
            "contaminarla: requiere la autorización de la empresa, o una cisterna.",
        )
