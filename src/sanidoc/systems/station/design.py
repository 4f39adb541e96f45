"""The pumps stage of a station: well, pumps, force main and auxiliaries, in that order."""

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import number
from sanidoc.hydraulics.pumping import ATMOSPHERIC_HEAD
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.model import Model
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.station import (
    anchoring,
    auxiliaries,
    drive,
    fittings,
    pressure,
    pumps,
    route,
    wet_well,
    works,
)
from sanidoc.systems.station.force_main import MAIN, Main, main_of
from sanidoc.systems.station.inputs import Auxiliaries, ForceMain, StationPumps, WetWell
from sanidoc.systems.station.results.demand import FilledTank, StationDemandResult
from sanidoc.systems.station.results.diameters import DiameterResult
from sanidoc.systems.station.results.pumps import OperatingPoint, PumpedFlows
from sanidoc.systems.station.results.station import StationResult, StationTables, StationValues
from sanidoc.systems.towns.deflection import check_deflection

_LOCAL_DATUM_M = 300.0  # levels may start from an arbitrary 100 or 200 m


class StationInputs(Model):
    """`entrega_a` is the subproject that receives the flow."""

    aguas_servidas: bool
    pozo: WetWell
    bombas: StationPumps
    impulsion: ForceMain
    auxiliares: Auxiliaries
    tubos: list[PipeSize]
    terreno: Ground
    altitud_m: float | None
    entrega_a: str | None


def run(inputs: StationInputs, sheet: Sheet) -> StationResult:
    demand = sheet.upstream.of("demand", StationDemandResult)
    design = demand.valores.q_diseno_l_s
    tank = demand.valores.estanque
    given = inputs.bombas
    sewage = inputs.aguas_servidas
    pipe = route.with_drawn_bends(sheet, inputs.impulsion)
    if tank:
        pipe = route.with_riser(sheet, pipe)
    main = main_of(sheet, pipe, _size(inputs, sheet), fills_tank=tank is not None)

    # The well and its pumps.
    well = _well(inputs, sheet, main, design)
    head = main.trace_head(sheet, design, well.mean_level)
    operation = pumps.operate(sheet, given, main, well, design)
    pumped = operation.flows
    levels = wet_well.start_levels(sheet, well, [point.q_l_s for point in operation.points])
    dimensions = wet_well.dimensions(sheet, inputs.pozo, well, given.en_servicio + given.reserva)
    if sewage:
        retention = wet_well.check_retention(sheet, well, demand.valores.q_medio_l_s)
    altitude = _altitude(inputs, sheet)
    gap = sheet.criterion("planta_rejas_mm") if sewage else 0.0
    suction = auxiliaries.suction(sheet, given, operation.points, gap)
    npsh = pumps.check_npsh(sheet, given, operation, well, suction.dn_mm, altitude)

    # The main: velocities at the usual flow, and pressures with the well full.
    usual = _usual_flow(sheet, given, pumped, design)
    _check_velocities(sheet, main, operation.points, max(design, usual))
    highest = max(design, usual, pumped.q_bombeo_max_l_s)
    vessel = inputs.auxiliares.estanque_ariete_l
    profile = pressure.profile(sheet, pipe, main, highest, ATMOSPHERIC_HEAD(z=altitude), vessel)
    shut_off = None
    if pumped.altura_cierre_m is not None:
        shut_off = pressure.check_shut_off(
            sheet, main, well.top + pumped.altura_cierre_m, profile.highest.pn_bar
        )
    at_manifold = well.top + main.head(highest, well.top) - main.levels[0]
    pressure.steel_wall(sheet, main, profile.highest, max(at_manifold, shut_off or 0.0))
    valves = fittings.air_valves(sheet, main, highest, profile.points)
    drains = fittings.drains(sheet, main)
    blocks = anchoring.thrust_blocks(sheet, main, profile.points)
    route.compare(sheet, pipe, inputs.pozo, [point.recubrimiento_m for point in profile.points])

    # Auxiliaries.
    meter = auxiliaries.meter(sheet, inputs.auxiliares, min(operation.points[0].q_l_s, usual), usual, gap)
    bores = {
        "la tubería de cada bomba": suction.dn_mm,
        "el medidor": meter.dn_mm,
        "la impulsión": main.size.d_interior_mm,
    }
    auxiliaries.warn_of_narrow_bores(sheet, gap, bores)
    settings = []
    for start in levels if given.variador else []:
        asked = drive.least_flows(sheet, start.bombas, suction.dn_mm, main, meter.dn_mm)
        settings.append(drive.setting(given, main, well, operation, start, asked))
    years = [pumps.in_year(given, main, well, operation, year, settings) for year in demand.tablas.caudales]
    if sewage:
        wet_well.warn_of_early_retention(sheet, well, years, retention, demand.valores.q_medio_inicial_l_s)
    if inputs.entrega_a:
        drive.warn_of_excess(sheet, years, design, inputs.entrega_a)
    generator = auxiliaries.generator(sheet, inputs.auxiliares, given, operation.motor.potencia_motor_kw)
    odours = None
    if sewage:
        rooms = works.wet_structures(sheet, dimensions, sewage)
        air = sum(room.largo_m * room.ancho_m * room.alto_m for room in rooms)
        odours = auxiliaries.odour_control(sheet, inputs.auxiliares, air)
    values = StationValues(
        q_diseno_l_s=design,
        altura=head,
        bombeo=pumped,
        motor=operation.motor,
        pozo=dimensions,
        aspiracion=suction,
        npsh=npsh,
        impulsion=main.summary(max(design, usual), highest),
        golpe=profile.hammer,
        presiones=profile.highest,
        presion_cierre_mca=shut_off,
        desague_mayor=fittings.traced_drain(drains),
        machon_mayor=anchoring.traced_block(blocks),
        medidor=meter,
        generador=generator,
        olores=odours,
        ajustes_variador=settings or None,
    )

    # What must be built.
    structures = works.structures(sheet, values, sewage)
    sheet.works += structures
    sheet.works += works.equipment(values, hatches=len(structures) - 1, variable_speed=given.variador)
    stretches = works.list_main(sheet, main, profile.points)
    if not sewage:
        sheet.works += works.disinfection(stretches, dimensions)
    works.list_fittings(sheet, main, profile.points, valves, drains, blocks)
    deflections = check_deflection(sheet, inputs.terreno)
    values.deflexion = deflections.worst
    _warn_of_excess(inputs, sheet, pumped.q_bombeo_l_s, design)
    if tank:
        _check_over_the_tank(sheet, main, tank)
        _warn_of_the_tank_site(sheet, pipe.perfil[-1].terreno_m, main.levels[-1], tank)
    tables = StationTables(
        operacion=operation.points,
        rango=operation.extremes,
        curva_bomba=pumps.pump_curve(given),
        niveles=levels,
        anios=years,
        pruebas=profile.tests,
        perfil=profile.points,
        ventosas=valves,
        desagues=drains,
        machones=blocks,
        curva_sistema=pumps.system_curve(main, well, highest),
        estructuras=[works.structure_row(box) for box in structures],
        tramos=stretches,
        deflexion=deflections.by_size,
    )
    return StationResult(valores=values, tablas=tables)


def _size(inputs: StationInputs, sheet: Sheet) -> PipeSize:
    dn = inputs.impulsion.dn_mm or sheet.upstream.of("diametros", DiameterResult).valores.dn_adoptado_mm
    return next(size for size in inputs.tubos if size.dn_mm == dn)


def _well(inputs: StationInputs, sheet: Sheet, main: Main, design: float) -> wet_well.Well:
    """Pumps give most with the well full, so a well sized for that holds at any level."""
    top = wet_well.top_level(sheet, inputs.pozo)
    if main.head(0, top) <= 0:
        raise DesignError(
            f"Todo el perfil de la impulsión queda bajo el agua del pozo, en la cota {number(top, 2)} m: escurriría "
            "por gravedad. Revise «perfil» y «radier_llegada_m»."
        )
    given = inputs.bombas
    fullest = pumps.station_flows(given, main, top, design).totals
    return wet_well.size_well(sheet, inputs.pozo, given.en_servicio + given.reserva, fullest)


def _check_over_the_tank(sheet: Sheet, main: Main, tank: FilledTank) -> None:
    if tank.cota_estanque_m is None:
        sheet.not_checked(
            "impulsion_sobre_estanque",
            what="que la impulsión alcance el agua del estanque",
            because="este no indica «cota_radier_m»",
        )
        return
    check = Check(
        rule="impulsion_sobre_estanque",
        description="Cota de la descarga, sobre el agua del estanque",
        value=main.levels[-1],
        at_least=tank.cota_estanque_m,
        unit="m",
        source="Nivel máximo del estanque",
        note="Termine el perfil con un «eje_m» a esa cota o más arriba.",
    )
    sheet.record(MAIN, check)


def _warn_of_the_tank_site(sheet: Sheet, ground: float, outlet: float, tank: FilledTank) -> None:
    """The main's last point and the tank describe one place."""
    if tank.cota_estanque_m is None or tank.terreno_estanque_m is None:
        return
    slack = sheet.criterion("impulsion_estanque_desnivel_m")
    if abs(ground - tank.terreno_estanque_m) > slack:
        sheet.warn(
            "enlace_terreno",
            f"La impulsión termina con el terreno en la cota {number(ground, 2)} m, y el estanque se cubica con el "
            f"terreno en la {number(tank.terreno_estanque_m, 2)} m. Corrija el perfil, el radier del estanque o su "
            "criterio «ap_estanque_enterrado_m». La torre de un estanque elevado no se proyecta ni se cubica.",
        )
    if outlet > tank.cota_estanque_m + slack:
        sheet.warn(
            "impulsion_altura_sobrante",
            f"La impulsión descarga {number(outlet - tank.cota_estanque_m, 1)} m sobre el agua del estanque, y las "
            "bombas se calculan para esa altura. Revise el último punto del perfil.",
        )


def _altitude(inputs: StationInputs, sheet: Sheet) -> float:
    """The project's, unless the site stands far higher: less air means less suction."""
    ground = inputs.pozo.terreno_m
    if inputs.altitud_m is None:
        return ground
    if ground <= inputs.altitud_m + _LOCAL_DATUM_M:
        return inputs.altitud_m
    sheet.warn(
        "planta_altitud",
        f"El proyecto declara una altitud de {number(inputs.altitud_m)} m, y el recinto está en la cota "
        f"{number(ground)} m. La presión atmosférica se calculó con esta: revise ambas.",
    )
    return ground


def _usual_flow(sheet: Sheet, given: StationPumps, flows: PumpedFlows, design: float) -> float:
    """What all the duty pumps give. A drive trims the small excess of pumps chosen for the stop level."""
    pumped = flows.q_bombeo_l_s
    if given.variador and design < pumped <= design * (1 + sheet.criterion("planta_exceso_bombeo_pct") / 100):
        return design
    return pumped


def _check_velocities(sheet: Sheet, main: Main, points: list[OperatingPoint], flow: float) -> None:
    """`flow` is the design flow, or what the pumps give if that is more."""
    alone = points[0].v_m_s
    together = points[-1].v_m_s
    sheet.check("impulsion_v_max_m_s", MAIN, main.velocity(flow), "Aumente el diámetro.")
    sheet.check("impulsion_v_min_m_s", MAIN, together, "Reduzca el diámetro.")
    least = sheet.criterion("impulsion_v_min_m_s")
    if alone < least <= together:
        sheet.warn(
            "impulsion_lenta_con_una_bomba",
            f"Con una bomba sola la impulsión lleva {number(alone, 2)} m/s, menos que los {number(least)} "
            "m/s de arrastre: programe un ciclo diario con todas las de servicio.",
        )


def _warn_of_excess(inputs: StationInputs, sheet: Sheet, pumped: float, design: float) -> None:
    if not inputs.entrega_a or inputs.bombas.variador:
        return
    remedy = (
        "Indique el caudal de las bombas en «caudal_diseno_l_s»" if inputs.aguas_servidas else "Elija otras"
    )
    if pumped > design * (1 + sheet.criterion("planta_exceso_bombeo_pct") / 100):
        sheet.warn(
            "planta_exceso_bombeo",
            f"Las bombas dan {number(pumped, 2)} L/s, y {inputs.entrega_a} se calcula con {number(design, 2)} L/s. "
            f"{remedy}, o limite su caudal con variadores.",
        )
