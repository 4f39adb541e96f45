"""A building's pumps: the well's, the lifts to roof tanks, and the pressure pump."""

import math

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import number
from sanidoc.hydraulics.pumping import BRESSE
from sanidoc.norms.buildings import drinking_water
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.systems.building_water.inputs.equipment import (
    Machine,
)
from sanidoc.systems.building_water.network.losses import Losses
from sanidoc.systems.building_water.pumps import machine
from sanidoc.systems.building_water.pumps.booster import choose_booster, design_booster
from sanidoc.systems.building_water.pumps.chlorination import chlorinate
from sanidoc.systems.building_water.pumps.inputs import PumpInputs
from sanidoc.systems.building_water.pumps.lift import design_lifts
from sanidoc.systems.building_water.pumps.plant import Plant
from sanidoc.systems.building_water.pumps.service import Pumped, Service, control_of
from sanidoc.systems.building_water.pumps.well import WELL_HEAD, design_riser
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.building_water.results.network import SupplyResult
from sanidoc.systems.building_water.results.pumps import (
    BuildingPumpsResult,
    BuildingPumpsTables,
    BuildingPumpsValues,
    FlowAndHead,
    WellPumpRow,
)

_LOCAL_DATUM_M = 300  # levels up to this may count from a local datum, and say nothing of the altitude


def design_pumps(inputs: PumpInputs, sheet: Sheet) -> BuildingPumpsResult:
    network = sheet.earlier("network", SupplyResult).tablas
    services = [
        Service(zone, [row for row in network.tramos if row.zona == zone.nudo], sheet.country)
        for zone in network.zonas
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
    booster = None
    dead_m: dict[str, float] = {}  # under each tank's useful water
    if inputs.bomba:
        service = next(each for each in services if each.zone.con_bomba)
        booster = choose_booster(plant, inputs, inputs.bomba, service)
        if inputs.aspira_de:
            dead_m[inputs.aspira_de] = booster.intake_in_its_tank().agua_muerta_m
    lifts, classes = design_lifts(plant, inputs.elevaciones, inputs.estanques, dead_m)
    for lift in lifts:
        dead_m[lift.desde] = max(dead_m.get(lift.desde, 0.0), lift.agua_muerta_m)
    values = BuildingPumpsValues(estanques_con_control=[])
    tables = BuildingPumpsTables(elevaciones=lifts, pozo=[], clases=classes)
    pumped = []
    if inputs.bomba_de_pozo:
        row, extra = _well_pump(plant, inputs, at_source, dead_m)
        tables.pozo.append(row)
        pumped.append(extra)
    if booster:
        values.bomba, values.hidroneumatico, extra = design_booster(booster, inputs)
        pumped.append(extra)
    for riser, tanks in pumped:
        values.estanques_con_control += tanks
        if riser:
            values.holgura_columna_mca = riser.spare_mca
            tables.clases += riser.classes
    if inputs.cloracion:
        # All the water is dosed as it leaves the source, at the most that anything draws from it.
        draws = [at_source.flow_l_s, *(row.caudal_l_s for row in tables.pozo)]
        if booster and booster.service is at_source:
            draws.append(booster.most_flow_l_s())
        if not tables.pozo:
            draws[0] = max(draws) + sum(
                row.caudal_maximo_l_s for row in lifts if row.desde == inputs.pozo_llena
            )
        daily = sheet.earlier("demand", DemandResult).daily_l
        values.cloracion = chlorinate(sheet, inputs.cloracion, 60 * max(draws), daily)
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
    plant: Plant, inputs: PumpInputs, service: Service, dead_m: dict[str, float]
) -> tuple[WellPumpRow, Pumped]:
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
        dead = dead_m.get(name, 0.0)
        # The riser is not yet chosen; its bore is at most half as wide again as Bresse's.
        inlet = plant.inlet_level(inputs.estanques[name], dead, flow, 1.5 * BRESSE(N=24, Q=flow))
        pressure = max(0.0, inlet - inputs.fuente.cota_m)
        sheet.assume("entrada", "Tubería del pozo al estanque, que no se describe", "Solo su altura")
    riser = design_riser(plant, pump, flow, depth, pressure, above_m=pressure if name else 0.0)
    head = part.solve("altura_m", WELL_HEAD, p_0=pressure, h_a=depth, h_s=riser.line.loss_m(flow))
    tanks = [name] if name else service.tanks if service.only_fills else []
    control = control_of(sheet, part.name, tanks)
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
    return row, Pumped(riser, tanks)
