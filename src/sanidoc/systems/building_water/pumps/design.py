"""A building's pumps: the well's, the lifts to roof tanks, and the pressure pump."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from sanidoc.calculation.check import Check, all_pass
from sanidoc.calculation.sheet import Part, Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics.pumping import BRESSE
from sanidoc.norms.buildings import drinking_water
from sanidoc.norms.fittings import coefficient
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.model import Model
from sanidoc.reading.project import OwnPipe
from sanidoc.systems.building_water.inputs.equipment import (
    Chlorination,
    Hydropneumatic,
    Lift,
    Machine,
    Pump,
    SupplySource,
)
from sanidoc.systems.building_water.inputs.pipes import Method, Run
from sanidoc.systems.building_water.network.losses import Losses
from sanidoc.systems.building_water.pumps import machine
from sanidoc.systems.building_water.pumps.chlorination import chlorinate
from sanidoc.systems.building_water.pumps.lift import design_lifts
from sanidoc.systems.building_water.pumps.plant import Basin, Plant, PumpLine
from sanidoc.systems.building_water.pumps.vessel import design_vessel, start_flow, stop_pressure
from sanidoc.systems.building_water.pumps.well import WELL_HEAD, WellRiser, design_riser
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.building_water.results.network import PressureZoneRow, SupplyReachRow, SupplyResult
from sanidoc.systems.building_water.results.pumps import (
    BuildingPumpsResult,
    BuildingPumpsTables,
    BuildingPumpsValues,
    Control,
    FlowAndHead,
    LiftRow,
    PressurePump,
    PressureVessel,
    PumpSuction,
    WellPumpRow,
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
_LOCAL_DATUM_M = 300  # levels up to this may count from a local datum, and say nothing of the altitude
_SUCTIONS_TRIED = 3  # a suction wider than these is no way to reach deep water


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


@dataclass(frozen=True)
class Booster:
    """The pressure pump, with one choice of the pipe that brings its water: a suction, or a well's riser."""

    plant: Plant
    pump: Pump
    vessel: Hydropneumatic | None
    service: Service
    lift_m: float
    line: PumpLine | None
    riser: WellRiser | None = None  # then `line` is its pipe

    @property
    def submerged(self) -> bool:
        return self.riser is not None

    def head_for(self, pressure_mca: float, flow_l_s: float) -> float:
        return pressure_mca + self.lift_m + (self.line.loss_m(flow_l_s) if self.line else 0.0)

    def system(self, flow_l_s: float) -> float:
        return self.head_for(self.service.pressure_for(flow_l_s), flow_l_s)

    def most_flow_l_s(self) -> float:
        """As it starts against its vessel; or as it fills a tank unhindered; or else what the fixtures draw."""
        curve = machine.curve_of(self.pump)
        design = self.service.flow_l_s
        if self.vessel:
            start = self.service.zone.presion_mca
            return start_flow(self.vessel, curve, design, lambda flow: self.head_for(start, flow))
        return max(design, curve.flow_against(self.system)) if curve and self.service.only_fills else design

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
        if self.service.only_fills and curve and not self.vessel:
            speeds += [row.v_m_s * flow / self.service.flow_l_s for row in self.service.reaches]
        if speeds:
            checks.append(
                sheet.limit("v_max_impulsion_m_s", max(speeds), "Aumente el diámetro, o elija otra bomba.")
            )
        if curve and flow > self.service.flow_l_s:
            checks.append(machine.on_curve(curve, flow))
        return checks


class _Pumped(NamedTuple):
    """What designing the well's pump or the pressure pump adds to the stage, besides its own values."""

    riser: WellRiser | None
    controlled_tanks: list[str]  # whose level starts and stops it


def design_pumps(inputs: PumpInputs, sheet: Sheet) -> BuildingPumpsResult:
    network = sheet.earlier("network", SupplyResult).tablas
    services = [
        Service(zone, [row for row in network.tramos if row.zona == zone.nudo]) for zone in network.zonas
    ]
    at_source = services[0]
    plant = Plant(
        sheet=sheet,
        losses=Losses(sheet, inputs.metodo),
        catalogue=PipeCatalogue(pipe.size() for pipe in inputs.tuberias),
        material=inputs.material or network.tramos[0].material,
        altitude_m=_altitude(sheet, inputs.altitud_m, inputs.cota_bombas_m),
        lone_house=inputs.sin_reserva,
    )
    lifts, classes = design_lifts(plant, inputs.elevaciones, inputs.estanques)
    values = BuildingPumpsValues(estanques_con_control=[])
    tables = BuildingPumpsTables(elevaciones=lifts, pozo=[], clases=classes)
    pumped = []
    if inputs.bomba_de_pozo:
        row, extra = _well_pump(plant, inputs, at_source, lifts)
        tables.pozo.append(row)
        pumped.append(extra)
    if inputs.bomba:
        service = next(each for each in services if each.zone.con_bomba)
        values.bomba, values.hidroneumatico, extra = _pressure_pump(plant, inputs, inputs.bomba, service)
        pumped.append(extra)
    for riser, tanks in pumped:
        values.estanques_con_control += tanks
        if riser:
            values.holgura_columna_mca = riser.spare_mca
            tables.clases += riser.classes
    if inputs.cloracion:
        # All the water is dosed as it leaves the source.
        daily = sheet.earlier("demand", DemandResult).daily_l
        values.cloracion = chlorinate(sheet, inputs.cloracion, at_source.zone.caudal_l_min, daily)
        quality = drinking_water(sheet.country)
        tables.requisitos_fisicos = quality.fisicos
        tables.requisitos_quimicos = quality.quimicos
        tables.requisitos_radiactivos = quality.radiactivos
    return BuildingPumpsResult(valores=values, tablas=tables)


def _altitude(sheet: Sheet, stated_m: float | None, level_m: float | None) -> float | None:
    """The project's, unless the pumps stand far higher: less air means less suction."""
    if level_m is None or level_m <= (stated_m or 0) + _LOCAL_DATUM_M:
        return stated_m
    if stated_m is None:
        sheet.assume("altitud_m", "Altitud, para la cavitación", f"La cota de la bomba, {number(level_m)} m")
    else:
        sheet.warn(
            "altitud_y_cotas",
            f"El proyecto declara una altitud de {number(stated_m)} m, y la bomba está en la cota "
            f"{number(level_m)} m. La presión atmosférica se calculó con esta: revise ambas.",
        )
    return level_m


def _well_pump(
    plant: Plant, inputs: PumpInputs, service: Service, lifts: list[LiftRow]
) -> tuple[WellPumpRow, _Pumped]:
    """It gives the source's stated pressure, or fills the tank that stands there."""
    sheet = plant.sheet
    pump = Machine()
    part = sheet.part("pozo", "Bomba del pozo")
    depth = inputs.fuente.nivel_dinamico_m or 0.0
    flow = service.flow_l_s
    pressure = service.zone.presion_mca
    inlet = None
    if name := inputs.pozo_llena:
        flow = sheet.earlier("demand", DemandResult).tank(name).filling_l_s
        dead = max((lift.agua_muerta_m for lift in lifts if lift.desde == name), default=0.0)
        # The riser is not yet chosen; its bore is at most half as wide again as Bresse's.
        inlet = plant.inlet_level(inputs.estanques[name], dead, flow, 1.5 * BRESSE(N=24, Q=flow))
        pressure = max(0.0, inlet - inputs.fuente.cota_m)
        sheet.assume("entrada", "Tubería del pozo al estanque, que no se describe", "Solo su altura")
    riser = design_riser(plant, pump, flow, depth, pressure, above_m=pressure if name else 0.0)
    head = part.solve("altura_m", WELL_HEAD, p_0=pressure, h_a=depth, h_s=riser.line.loss_m(flow))
    tanks = [name] if name else service.tanks if service.only_fills else []
    control = _control(sheet, part.name, tanks)
    motor = machine.size_motor(part, plant, pump, FlowAndHead(flow, head))
    machine.list_pumps(sheet, motor, "bomba_sumergible_domiciliaria", part.name)
    row = WellPumpRow(
        nombre=part.name,
        clave=part.key,
        hasta=name,
        cota_descarga_m=inlet,
        caudal_l_s=flow,
        altura_m=head,
        columna=riser.line.at(flow),
        profundidad_m=depth + sheet.criterion("pozo_sumergencia_m"),
        altura_cierre_m=machine.shut_off_head(sheet, pump, head),
        holgura_cierre_m=min(riser.spare_mca, math.inf if name else service.spare_mca),
        control=control,
        motor=motor,
    )
    return row, _Pumped(riser, tanks)


def _control(sheet: Sheet, element: str, tanks: list[str]) -> Control:
    """What stops a pump that has no vessel: the level of the tanks that it fills, or the flow's ceasing."""
    sheet.works += [Item("control_llenado_domiciliario", tank) for tank in tanks]
    if not tanks:
        sheet.works.append(Item("control_presion_domiciliario", element))
    return "nivel" if tanks else "flujo"


def _pressure_pump(
    plant: Plant, inputs: PumpInputs, pump: Pump, service: Service
) -> tuple[PressurePump, PressureVessel | None, _Pumped]:
    sheet = plant.sheet
    part = Part(sheet, "Bomba", key="")  # there is only one, and its values are the stage's own
    flow = service.flow_l_s
    start = service.zone.presion_mca
    booster = _choose_intake(plant, inputs, pump, service)
    intake = booster.line.at(flow) if booster.line else None
    law = WELL_HEAD if booster.submerged else HEAD
    head = part.solve(
        "altura_m", law, p_0=start, h_a=booster.lift_m, h_s=intake.h_tuberia_m if intake else 0.0
    )
    if head <= 0:
        raise DesignError("El estanque da por gravedad la presión que la red necesita. Quite «bomba».")
    duty = FlowAndHead(flow, head)
    suits, cavitation = _check_intake(part, booster, inputs, duty)
    curve = machine.curve_of(pump)
    most = booster.most_flow_l_s()
    tanks = service.tanks if service.only_fills and not inputs.hidroneumatico else []
    if inputs.hidroneumatico:
        vessel, first, last = design_vessel(
            sheet, inputs.hidroneumatico, curve, flow, start, booster.head_for
        )
        others = [first, last]
        stop_hp = machine.horsepower(last, sheet.criterion("bomba_rendimiento", pump.rendimiento))
        control: Control = "presostato"
    else:
        vessel = None
        last = FlowAndHead(most if service.only_fills else 0.0, head)  # its least flow, and its highest duty
        others = []
        stop_hp = None
        control = _control(sheet, "Bombas", tanks)
    if curve:
        others.append(machine.hardest_point(curve, last.flow_l_s, most))
    shut_off = machine.shut_off_head(sheet, pump, last.head_m)
    motor = machine.size_motor(part, plant, pump, duty, others, suits or not curve)
    curves = machine.check_curve(part, pump, booster.system, duty)
    partida = "bomba_sumergible_domiciliaria" if booster.submerged else "bomba_centrifuga"
    machine.list_pumps(sheet, motor, partida, "Bombas")
    riser = booster.riser
    designed = PressurePump(
        altura_m=head,
        caudal_l_min=60 * flow,
        solo_llena=service.only_fills,
        sumergible=booster.submerged,
        columna=intake if riser else None,
        profundidad_m=riser.line.run.largo_m if riser else None,
        succion=None if riser else intake,
        cavitacion=cavitation,
        control=control,
        potencia_parada_hp=stop_hp,
        altura_cierre_m=shut_off,
        holgura_cierre_m=min(riser.spare_mca if riser else math.inf, service.spare_mca),
        motor=motor,
        curvas=curves,
    )
    return designed, vessel, _Pumped(riser, tanks)


def _choose_intake(plant: Plant, inputs: PumpInputs, pump: Pump, service: Service) -> Booster:
    """The least suction that serves. One that is not described follows from the levels; in a well too deep
    for any, the pump goes under the water."""
    sheet = plant.sheet
    source = inputs.fuente
    vessel = inputs.hidroneumatico
    tank = inputs.estanques.get(inputs.aspira_de or "")
    lift = service.zone.cota_m - tank.cota_fondo_m if tank else source.nivel_dinamico_m or 0.0
    in_well = tank is None and source.tipo == "pozo"
    suction = pump.succion
    if suction is None and lift > 0:
        fittings = sum(coefficient(sheet.country, name) for name in ("Válvula de pie", "Codo de 90°"))
        suction = Run(largo_m=lift + (sheet.criterion("pozo_sumergencia_m") if in_well else 0.0), k=fittings)
    if suction is None:
        return Booster(plant, pump, vessel, service, lift, None)
    options = [Booster(plant, pump, vessel, service, lift, line) for line in plant.candidates(suction)]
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
        start = service.zone.presion_mca
        top = stop_pressure(sheet, vessel, start) if vessel else start
        flow = Booster(plant, pump, vessel, service, lift, None).most_flow_l_s()
        riser = design_riser(plant, pump, flow, lift, top)
        return Booster(plant, pump, vessel, service, lift, riser.line, riser)
    return slow[0]


def _check_intake(
    part: Part, booster: Booster, inputs: PumpInputs, duty: FlowAndHead
) -> tuple[bool, PumpSuction | None]:
    """Whether the pump passes where it runs; and its cavitation, where there is something to go by."""
    plant = booster.plant
    sheet = booster.plant.sheet
    source = inputs.fuente
    line = booster.line
    if source.tipo == "red_publica":
        _review_mains(sheet, direct=not inputs.aspira_de)
    if line and booster.submerged:
        sheet.assume("succion", "Bomba de un pozo demasiado hondo para aspirar", "Sumergible")
        if booster.pump.npsh_requerido_m:
            sheet.warn(
                "npsh_sin_uso", "La bomba es sumergible: no se usó la carga neta de succión que se indicó."
            )
        return sheet.record("Bomba", *booster.checks()), None
    if line:
        plant.lay("Bomba, succión", line)
        machine.warn_if_short(sheet, "La succión de la bomba", booster.lift_m, line.run.largo_m)
    if not booster.pump.succion and (line or inputs.aspira_de):
        assumed = "Vertical, con válvula de pie" if line else "Sin pérdida"
        sheet.assume("succion", "Succión, que no se describe", assumed)
    checks = booster.checks()
    if inputs.aspira_de or source.nivel_dinamico_m is not None or source.tipo == "red_publica":
        loss = line.loss_m(booster.most_flow_l_s()) if line else 0.0
        traced = machine.trace_cavitation(part, plant, booster.pump, booster.lift_m, loss)
        return sheet.record("Bomba", *checks), traced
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
        "Bomba", *(check for check in checks if line or check.rule != "npsh_bomba")
    ), cavitation


def _review_mains(sheet: Sheet, direct: bool) -> None:
    advice = "Agregue un estanque e indíquelo en «bomba: estanque»."
    if sheet.applies("bombeo_desde_matriz_max"):
        sheet.check("bombeo_desde_matriz_max", "Bomba", int(direct), advice)
    elif direct:
        sheet.warn(
            "bombeo_desde_matriz",
            "La bomba aspira directamente de la red pública, cuya presión no se descontó. Puede vaciarla y "
            "contaminarla: requiere la autorización de la empresa, o una cisterna.",
        )
