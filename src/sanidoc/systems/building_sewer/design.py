"""A building's sewer: discharge units, and the size and slope of every branch, stack and collector."""

from dataclasses import dataclass, field

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import fold, listing
from sanidoc.norms.fixtures import Fixture
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.model import Model
from sanidoc.reading.project import OwnPipe
from sanidoc.systems.building_sewer import heights, stacks
from sanidoc.systems.building_sewer.capacities import Capacities
from sanidoc.systems.building_sewer.datum import Datum
from sanidoc.systems.building_sewer.flows import Poured, checks_by_hunter, reach_flows
from sanidoc.systems.building_sewer.inputs import classes_of_uses, outlets_of, spec_of
from sanidoc.systems.building_sewer.lift import LiftDuty, compare_with_daily_use, design_lift
from sanidoc.systems.building_sewer.lift_inputs import SewageLift
from sanidoc.systems.building_sewer.lift_results import LiftRow
from sanidoc.systems.building_sewer.network_inputs import SewerNetwork, SewerReach
from sanidoc.systems.building_sewer.results import (
    AnnularStack,
    BuildingSewerResult,
    BuildingSewerTables,
    BuildingSewerValues,
    LoadedReach,
)
from sanidoc.systems.building_sewer.rooms import TOILET_DN_MM, DrainLoad, Rooms, joined
from sanidoc.systems.building_sewer.sizing import ReachLoad, annular_flow, check_reach, sized_legs
from sanidoc.systems.building_sewer.vents import design_vents
from sanidoc.systems.building_sewer.zones import Zone, downstream, zones_of
from sanidoc.systems.buildings import gravity
from sanidoc.systems.buildings.fixtures import Occupancy, OwnFixture, known_fixtures
from sanidoc.systems.buildings.levels import set_levels, warn_of_backflow
from sanidoc.systems.buildings.occupancy import daily_use
from sanidoc.systems.buildings.probable_flow import HUNTER_MOST_UNITS, hunter_curve
from sanidoc.systems.buildings.results import InspectionChamber

_LARGE_TAP_L_MIN = 30  # the narrowest branch carries any less


class Drained(Model):
    artefacto: str
    cantidad: int
    recinto: str
    copia: str = ""  # tells apart the rooms of a repeated module, which have one name
    a_cubicar: bool  # the water supply has not already counted it
    cota_m: float | None = None  # of its tap, in the sewer's datum
    piso_m: float | None = None  # the level from which its module counts
    caudal_l_s: float = 0.0  # that the water supply states for it


class BuildingSewerInputs(Model):
    red: SewerNetwork
    artefactos: list[Drained]
    propios: list[OwnFixture] = []
    clase: int | None = None
    usos: list[str] = []  # folded
    pisos: int | None = None
    pisos_por_cotas: int | None = None
    datum: Datum = Datum()
    usuarios: Occupancy | None = None  # only where a lift states its daily volume
    particular: bool = False  # it ends in its own treatment
    tuberias: list[OwnPipe] = []


@dataclass
class Draft:
    """What all the zones share, and what each adds as it is designed."""

    inputs: BuildingSewerInputs
    rooms: Rooms
    catalogue: PipeCatalogue
    loads: dict[str, DrainLoad]
    poured: dict[str, Poured]
    height: dict[str, float]
    reduced: bool
    original: bool  # Hunter's own curve gives the flows, so that no collector carries less than its stacks
    legs: dict[str, gravity.Leg] = field(default_factory=dict)
    duties: dict[str, ReachLoad] = field(default_factory=dict)
    rows: list[LoadedReach] = field(default_factory=list)
    chambers: list[InspectionChamber] = field(default_factory=list)
    lifts: list[LiftRow] = field(default_factory=list)


def run(inputs: BuildingSewerInputs, sheet: Sheet) -> BuildingSewerResult:
    network = inputs.red
    catalogue = PipeCatalogue(pipe.size() for pipe in inputs.tuberias)
    zones = zones_of(network)
    reaches = {node: reach for zone in zones for node, reach in zone.reaches.items()}
    floors = heights.storeys(sheet, inputs.pisos, inputs.pisos_por_cotas, zones[-1].heights().values())
    capacities = Capacities(sheet, floors)
    use_class = _use_class(sheet, inputs)
    rooms = Rooms(sheet, capacities, catalogue.sizes(network.material_of(None, sheet.country)), use_class)
    loads = _loads(inputs, rooms, reaches)
    reduced = network.solo_mayor_por_bano and capacities.norm.solo_mayor_por_bano
    height = {
        node: over_its_floor + (zone.site.cota_terreno_m - network.cota_terreno_m)
        for zone in zones
        for node, over_its_floor in zone.heights().items()
    }
    total = loads[network.descarga.nudo]
    beyond = bool(capacities.beyond_stack_table()) or total.units > HUNTER_MOST_UNITS
    original = beyond and not checks_by_hunter(sheet)
    draft = Draft(
        inputs, rooms, catalogue, loads, _poured(sheet, inputs, use_class), height, reduced, original
    )
    for zone in zones:
        levelled = _lay(draft, zone)
        if zone.lift:
            duty = _lift_duty(draft, zone.lift, zones)
            sizes = catalogue.sizes(zone.lift.impulsion.material)
            draft.lifts.append(design_lift(sheet, zone.lift, duty, sizes))
    if inputs.usuarios:
        compare_with_daily_use(sheet, network.elevadoras, daily_use(sheet.blank(), inputs.usuarios).volume_l)
    whole = gravity.network_values(
        sheet, [row.pipe for row in draft.rows], levelled, public=not inputs.particular
    )
    aired = [
        design_vents(
            rooms,
            zone.site,
            {node: draft.legs[node] for node in zone.reaches},
            loads,
            height,
            bool(zone.lift),
        )
        for zone in zones
    ]
    reliefs = [pipe for part in aired for pipe in part.reliefs]
    units = total.reduced_units if reduced else total.units
    flow = None
    if original:
        flow = stacks.trace_flow(sheet, "caudal_l_s", units, total.valves)
    elif curve := hunter_curve(units, total.valves):
        flow = sheet.solve("caudal_l_s", curve, U=units)
    annular = _annular_stacks(draft)
    _remarks(capacities, draft.legs, draft.duties, bool(reliefs))
    return BuildingSewerResult(
        valores=BuildingSewerValues(
            unidades=total.units,
            clase=use_class,
            pisos=floors,
            unidad=capacities.norm.unidad,
            fuente=capacities.norm.fuente,
            unidades_concentradas=sum(reach.unidades or 0 for reach in reaches.values()),
            verifica_escurrimiento=checks_by_hunter(sheet),
            solo_mayor_por_bano=reduced,
            network=whole,
            registros=sum(part.cleanouts for part in aired) or None,
            caudal_l_s=flow,
        ),
        tablas=BuildingSewerTables(
            artefactos=joined(rooms.fixtures, "cantidad", "unidades"),
            descargas=joined(rooms.outlets, "cantidad", "largo_m"),
            ramales=joined(rooms.branches, "cantidad"),
            camaras=draft.chambers,
            tramos=draft.rows,
            ventilaciones=[vent for part in aired for vent in part.vents],
            bajantes=annular or None,
            descompresiones=reliefs or None,
            elevadoras=draft.lifts or None,
        ),
    )


def _lay(draft: Draft, zone: Zone) -> gravity.Levelled:
    """Sizes, levels and checks the pipes of one zone."""
    inputs, rooms, reaches = draft.inputs, draft.rooms, zone.reaches
    sheet, capacities, site = rooms.sheet, rooms.capacities, zone.site
    pumped = {
        node: sum(lift.caudal_max_l_s for lift in draft.lifts if lift.hasta == node) for node in reaches
    }
    flows = reach_flows(sheet, reaches, draft.loads, draft.poured, draft.reduced, pumped, draft.original)
    public = not inputs.particular
    legs, duties = sized_legs(inputs.red, public, capacities, draft.catalogue, reaches, draft.loads, flows)
    if not zone.lift:
        inputs.datum.declare(sheet)
    taps = [tap for tap in _lowest_fixtures(rooms, inputs) if tap.node in legs]
    heights.keep_below_fixtures(sheet, site, legs, taps)
    heights.keep_below_floors(
        sheet, site, legs, [row for row in _unlevelled(rooms, inputs) if row.node in legs]
    )
    levelled = set_levels(sheet, site, legs)
    if public and not zone.lift:
        warn_of_backflow(sheet, site, levelled.chambers, heights.floor_levels(sheet, site, legs, taps))
    states = {
        node: gravity.flow_state(sheet, leg.size, leg.slope, duties[node].flow_l_s)
        for node, leg in legs.items()
    }
    admitted = {node: check_reach(capacities, duties[node], leg, states[node]) for node, leg in legs.items()}
    draft.rows += [
        LoadedReach(
            pipe=gravity.build_reach(sheet, leg, states[node], "tuberia_desague"),
            unidades=duties[node].units,
            recibe=listing(reaches[node].received()) or None,
            capacidad=admitted[node],
            caudal_adoptado=duties[node].stated_flow,
        )
        for node, leg in legs.items()
    ]
    draft.legs |= legs
    draft.duties |= duties
    draft.chambers += levelled.chambers
    return levelled


def _lift_duty(draft: Draft, lift: SewageLift, zones: list[Zone]) -> LiftDuty:
    network, load = draft.inputs.red, draft.loads[lift.nudo]
    inlets = [node for node, leg in draft.legs.items() if leg.reach.hasta == lift.nudo]
    duties = [draft.duties[node] for node in inlets]
    probable = stacks.hunter_flow(draft.rooms.sheet.country, load.units, load.valves)
    inflow = max(
        probable + sum(duty.besides_l_s for duty in duties), *(duty.flow_l_s or 0.0 for duty in duties)
    )
    if not inflow:
        raise DesignError(f"El pozo {lift.nudo} no recibe nada. Indique «recibe» o «unidades» en sus tramos.")
    below = next(zone for zone in zones if lift.hasta in zone.reaches)
    receiver = below.reaches[lift.hasta]
    street = network.descarga.terreno_m
    return LiftDuty(
        load=load,
        inflow_l_s=inflow,
        inlet_m=min(draft.legs[node].end_m for node in inlets),
        outlet_m=below.level_of(lift.hasta),
        to_chamber=receiver.tipo == "colector" and receiver.camara,
        street_m=network.cota_terreno_m if street is None else street,
    )


def _annular_stacks(draft: Draft) -> list[AnnularStack]:
    """The foot of each run of one size that is checked by its flow. The fullest is worked as an example."""
    sheet, capacities = draft.rooms.sheet, draft.rooms.capacities
    rows = []
    for node, leg in draft.legs.items():
        below = draft.legs.get(leg.reach.hasta)
        goes_on = below and below.slope is None and below.size == leg.size
        if not goes_on and (flow := annular_flow(capacities, draft.duties[node])) is not None:
            rows.append(
                AnnularStack(
                    tramo=leg.reach.name,
                    unidades=draft.duties[node].units,
                    dn_mm=leg.size.dn_mm,
                    d_interior_mm=leg.size.d_interior_mm,
                    caudal_l_s=flow,
                    capacidad_l_s=stacks.capacity(sheet, leg.size),
                    por_calculo=bool(capacities.beyond_stack_table()),
                )
            )
    if fullest := max(rows, key=lambda row: row.caudal_l_s / row.capacidad_l_s, default=None):
        share = sheet.criterion("bajante_llenado")
        sheet.solve("ejemplo_bajante_l_s", stacks.ANNULAR_CAPACITY, r=share, D=fullest.d_interior_mm)
    return rows


def _use_class(sheet: Sheet, inputs: BuildingSewerInputs) -> int:
    """As stated, or else the highest that the building's uses take."""
    found = classes_of_uses(sheet.country, inputs.usos)
    by_use = max(found, default=None)
    if inputs.clase:
        if by_use and inputs.clase < by_use:
            sheet.warn(
                "clase_menor_que_el_uso",
                f"Se indicó la clase {inputs.clase}, y a uno de los destinos del edificio le corresponde la {by_use}, "
                "que da más unidades de descarga.",
            )
        return inputs.clase
    if inputs.artefactos:
        why = "según el destino" if by_use else "sin un destino conocido"
        sheet.assume("clase", f"Clase de los artefactos, {why}", str(by_use or 1))
    known = known_fixtures(sheet.country, inputs.propios)
    shared = any(row.cantidad > 2 and known[fold(row.artefacto)].inodoro for row in inputs.artefactos)
    if inputs.artefactos and not by_use and (shared or inputs.usos):
        sheet.warn(
            "clase_supuesta",
            "No se indicó la clase de los artefactos y el destino no la revela: se tomó la 1, de viviendas. "
            "Los baños de uso común dan hasta el doble de unidades de descarga.",
        )
    return by_use or 1


def _lowest_fixtures(rooms: Rooms, inputs: BuildingSewerInputs) -> list[heights.Tap]:
    known = known_fixtures(rooms.sheet.country, inputs.propios)
    nodes = outlets_of(rooms.falls_m, inputs.red.tramos)
    return [
        heights.Tap(
            room=row.recinto,
            node=str(nodes[row.recinto]),
            fixture=fixture.nombre,
            level_m=row.cota_m,
            floor_m=row.piso_m,
            fall_m=rooms.falls_m[row.recinto],
        )
        for row in inputs.artefactos
        if row.cota_m is not None and (fixture := known[fold(row.artefacto)]).descarga
    ]


def _unlevelled(rooms: Rooms, inputs: BuildingSewerInputs) -> list[heights.Unlevelled]:
    levelled = {row.recinto for row in inputs.artefactos if row.cota_m is not None}
    nodes = outlets_of(sorted(rooms.falls_m.keys() - levelled), inputs.red.tramos)
    lumps = [heights.Unlevelled(reach.desde, reach.desde) for reach in inputs.red.tramos if reach.unidades]
    return lumps + [heights.Unlevelled(room, str(node), rooms.falls_m[room]) for room, node in nodes.items()]


def _poured(sheet: Sheet, inputs: BuildingSewerInputs, use_class: int) -> dict[str, Poured]:
    """By node, the flow that the water supply states for the fixtures that drain there, and that of a large one."""
    known = known_fixtures(sheet.country, inputs.propios)
    drained = [
        (row, fixture) for row in inputs.artefactos if (fixture := known[fold(row.artefacto)]).descarga
    ]
    rows = [(row, fixture) for row, fixture in drained if row.caudal_l_s or _runs_freely(fixture)]
    nodes = outlets_of({row.recinto for row, _ in rows}, inputs.red.tramos)
    poured: dict[str, Poured] = {}
    for row, fixture in rows:
        node = str(nodes[row.recinto])
        each, _ = (fixture.descarga or {})[use_class]
        single = fixture.drawn_alone_l_min(row.cantidad) / 60 if _runs_freely(fixture) else 0.0
        own = Poured(row.caudal_l_s, each * row.cantidad if row.caudal_l_s else 0.0, single)
        poured[node] = poured.get(node, Poured()).plus(own)
    return poured


def _runs_freely(fixture: Fixture) -> bool:
    """Its units say nothing of its flow, and no bowl holds that back."""
    large = fixture.drawn_alone_l_min(1) > _LARGE_TAP_L_MIN
    return fixture.por_metro or (large and not (fixture.valvula or fixture.inodoro))


def _loads(inputs: BuildingSewerInputs, rooms: Rooms, reaches: dict[str, SewerReach]) -> dict[str, DrainLoad]:
    """All that reaches each node."""
    known = known_fixtures(rooms.sheet.country, inputs.propios)
    by_room: dict[str, dict[str, list[tuple[Fixture, int]]]] = {}
    for row in inputs.artefactos:
        fixture = known[fold(row.artefacto)]
        if fixture.descarga:
            by_room.setdefault(row.recinto, {}).setdefault(row.copia, []).append((fixture, row.cantidad))
        if row.a_cubicar:
            partida = "artefacto" if fixture.q_fria_l_min or fixture.ug else "pileta_desague"
            rooms.sheet.works.append(
                Item(partida, row.recinto, row.cantidad, fixture.nombre, clase=fold(fixture.nombre))
            )
    loads = {node: DrainLoad(reach.unidades or 0, reach.unidades or 0) for node, reach in reaches.items()}
    for room, node in outlets_of(by_room, reaches.values()).items():
        on_stack = reaches[str(node)].tipo == "bajante"
        spec = spec_of(room, inputs.red.recintos)
        for index, (_, fixtures) in enumerate(sorted(by_room[room].items())):
            design = rooms.design_again if index else rooms.design
            loads[str(node)] += design(room, fixtures, spec, str(node), on_stack)
    for node, after in downstream(inputs.red).items():
        loads[after] = loads.get(after, DrainLoad()) + loads[node]
    return loads


def _remarks(
    capacities: Capacities, legs: dict[str, gravity.Leg], duties: dict[str, ReachLoad], relieved: bool
) -> None:
    """What the norm's tables leave unchecked in this building."""
    sheet = capacities.sheet
    lumped = [legs[node] for node, duty in duties.items() if duty.reach.unidades]
    if narrow := [leg.reach.name for leg in lumped if gravity.nominal_of(sheet, leg.size) < TOILET_DN_MM]:
        sheet.not_checked(
            "diametro_por_artefacto",
            what=f"el diámetro que piden los artefactos de {listing(narrow, limit=6)}",
            because=f"sus descargas están concentradas, y un inodoro entre ellas exigiría {TOILET_DN_MM} mm",
        )
    if relieved:
        sheet.not_checked(
            "descompresion_anexos",
            what="el trazado de las tuberías de descompresión",
            because="sanidoc no trae los anexos 8-A y 8-B del RIDAA, y las dimensionó como ventilaciones",
        )
