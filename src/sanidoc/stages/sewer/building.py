"""A building's sewer: discharge units, and the size and slope of every branch, stack and collector."""

from collections.abc import Iterator
from dataclasses import dataclass

from sanidoc.errors import DesignError
from sanidoc.inputs.model import Model
from sanidoc.inputs.models.building_fixtures import OwnFixture, known_fixtures
from sanidoc.inputs.models.building_sewer import SewerNetwork, SewerReach, outlets_of, spec_of
from sanidoc.inputs.models.project import OwnPipe
from sanidoc.norms.fixtures import Fixture
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.spanish import fold, listing, number
from sanidoc.stages.check import Check, all_pass
from sanidoc.stages.demand.probable_flow import HUNTER_MOST_UNITS, hunter_curve
from sanidoc.stages.rules import applies
from sanidoc.stages.sewer import building_gravity as gravity
from sanidoc.stages.sewer.building_levels import set_levels
from sanidoc.stages.sewer.building_rooms import Discharge, Rooms
from sanidoc.stages.sewer.building_tables import Capacities
from sanidoc.stages.sewer.building_vents import design_vents
from sanidoc.stages.sheet import Row, Sheet
from sanidoc.stages.works import Item


class Drained(Model):
    artefacto: str
    cantidad: int
    recinto: str
    a_cubicar: bool  # the water supply has not already counted it


class Inputs(Model):
    red: SewerNetwork
    artefactos: list[Drained]
    propios: list[OwnFixture] = []
    clase: int = 1
    pisos: int | None = None
    tuberias: list[OwnPipe] = []


@dataclass(frozen=True)
class Duty:
    """What one reach must carry."""

    reach: SewerReach
    kind: str  # its table of capacities
    units: float
    flow_l_s: float | None
    fixture_dn_mm: float
    upstream_dn_mm: float
    last: bool


def run(inputs: Inputs, sheet: Sheet) -> None:
    network, catalogue = inputs.red, PipeCatalogue(pipe.size() for pipe in inputs.tuberias)
    by_node = {reach.desde: reach for reach in network.tramos}
    reaches = {node: by_node[node] for node in gravity.upstream_first(network, network.tramos)}
    capacities = Capacities(sheet, inputs.pisos or 1)
    rooms = Rooms(sheet, capacities, catalogue.sizes(network.material_of(None, sheet.country)), inputs.clase)
    loads = _loads(inputs, rooms, reaches)
    sheet.values |= {"unidades": loads[network.descarga.nudo].units, "clase": inputs.clase}
    sheet.values |= {key: capacities.norm[key] for key in ("unidad", "fuente")}
    sheet.values["unidades_concentradas"] = sum(reach.unidades or 0 for reach in reaches.values())
    sheet.values["verifica_escurrimiento"] = applies(sheet, "desague_tension_pa")

    legs, duties, widest = {}, {}, dict[str, float]()
    for node, reach in reaches.items():
        duties[node] = duty = _duty(sheet, network, reaches, loads, node, widest.get(node, 0.0))
        sizes = catalogue.sizes(network.material_of(reach, sheet.country))
        base = _duty(sheet, network, reaches, loads, _foot(reaches, node), duty.upstream_dn_mm)
        legs[node] = _sized(capacities, duty if reach.dn_mm else base, reach, sizes)
        legs[node].checked_flow_l_s = duty.flow_l_s if sheet.values["verifica_escurrimiento"] else None
        widest[reach.hasta] = max(widest.get(reach.hasta, 0.0), gravity.nominal_of(sheet, legs[node].size))
    set_levels(sheet, network, legs)
    for node, leg in legs.items():
        leg.row |= {"unidades": duties[node].units, "recibe": listing(reaches[node].received()) or None}
        leg.row |= gravity.flow_row(sheet, leg.size, leg.slope, duties[node].flow_l_s)
        rules = list(_rules(capacities, duties[node], leg.size, leg.slope, leg.row))
        leg.row |= {"capacidad": rules[0].limit, "caudal_adoptado": bool(leg.reach.caudal_l_s)}
        sheet.record(leg.reach.name, *rules)
        if duties[node].last and network.descarga.is_public and applies(sheet, "union_largo_max_m"):
            sheet.check(
                "union_largo_max_m", leg.reach.name, leg.row["desde_camara_m"], "Acerque la primera cámara."
            )
    gravity.finish(sheet, network, legs, "tuberia_desague")
    design_vents(rooms, network, legs, loads)
    _remarks(inputs, capacities, loads[network.descarga.nudo], reaches)


def _loads(inputs: Inputs, rooms: Rooms, reaches: dict[str, SewerReach]) -> dict[str, Discharge]:
    """All that reaches each node."""
    known, by_room = (
        known_fixtures(rooms.sheet.country, inputs.propios),
        dict[str, list[tuple[Fixture, int]]](),
    )
    for row in inputs.artefactos:
        fixture = known[fold(row.artefacto)]
        if fixture.descarga:
            by_room.setdefault(row.recinto, []).append((fixture, row.cantidad))
        if row.a_cubicar:
            partida = "artefacto" if fixture.q_fria_l_min or fixture.ug else "pileta_desague"
            rooms.sheet.works.append(
                Item(partida, row.recinto, row.cantidad, fixture.nombre, clase=fold(fixture.nombre))
            )
    loads = {node: Discharge(reach.unidades or 0, reach.unidades or 0) for node, reach in reaches.items()}
    for room, node in outlets_of(by_room, reaches.values()).items():
        on_stack = reaches[str(node)].tipo == "bajante"
        loads[str(node)] += rooms.design(room, by_room[room], spec_of(room, inputs.red.recintos), on_stack)
    for node, reach in reaches.items():
        loads[reach.hasta] = loads.get(reach.hasta, Discharge()) + loads[node]
    return loads


def _foot(reaches: dict[str, SewerReach], node: str) -> str:
    """A stack keeps one diameter, so all of it is sized as its lowest reach is."""
    while (
        reaches[node].tipo == "bajante"
        and (below := reaches.get(reaches[node].hasta))
        and below.tipo == "bajante"
    ):
        node = below.desde
    return node


def _duty(
    sheet: Sheet,
    network: SewerNetwork,
    reaches: dict[str, SewerReach],
    loads: dict[str, Discharge],
    node: str,
    upstream_mm: float,
) -> Duty:
    reach, load, flow = reaches[node], loads[node], None
    last, buried = reach.hasta == network.descarga.nudo, reach.tipo == "colector"
    units = load.reduced_units if buried and network.solo_mayor_por_bano else load.units
    if buried and units:
        curve = hunter_curve(units, load.valves)
        flow = reach.caudal_l_s or (curve(U=units) if curve else None)
        if flow is None and sheet.values["verifica_escurrimiento"]:
            raise DesignError(
                f"El colector {reach.name} lleva {number(units)} UD y la curva de Hunter llega a {HUNTER_MOST_UNITS}. "
                "Indique su «caudal_l_s», y el de los que le siguen."
            )
    kind = "principal" if buried and (last or reach.principal) else reach.tipo
    return Duty(reach, kind, units, flow, load.least_dn_mm, upstream_mm, last)


def _sized(capacities: Capacities, duty: Duty, reach: SewerReach, sizes: list[PipeSize]) -> gravity.Leg:
    """The smallest pipe that passes at its flattest self-cleansing slope; failing that, the best that there is."""
    sheet, tried = capacities.sheet, list[tuple[tuple[int, float, int], gravity.Leg]]()
    if reach.tipo == "colector" and not reach.dn_mm and not applies(sheet, "colector_domiciliario_dn_min_mm"):
        least = sheet.criterion("colector_calculado_dn_min_mm")
        sizes = [size for size in sizes if gravity.nominal_of(sheet, size) >= least] or sizes
    for size in (size for size in sizes if reach.dn_mm in (None, size.dn_mm)):
        slope = (
            None
            if reach.tipo == "bajante"
            else reach.pendiente or _flattest(capacities, duty, size, bool(reach.dn_mm))
        )
        rules = list(
            _rules(capacities, duty, size, slope, gravity.flow_row(sheet, size, slope, duty.flow_l_s))
        )
        if all_pass(rules):
            return gravity.Leg(reach, size, slope)
        # Where the slope is at fault, the size is still chosen by what a size can mend.
        failed = [rule for rule in rules if not rule.passes]
        narrow = sum(rule.unit == "mm" or rule.rule.endswith("_mm") for rule in failed)
        excess = sum(rule.value - rule.limit for rule in failed if rule.rule.startswith("unidades"))
        tried.append(((narrow, excess, len(failed)), gravity.Leg(reach, size, slope)))
    return min(tried, key=lambda pair: pair[0])[1]


def _flattest(capacities: Capacities, duty: Duty, size: PipeSize, size_is_stated: bool) -> float:
    """In steps of 0.1 %. A stated size is also steepened until it carries its load."""
    sheet = capacities.sheet
    least = capacities.least_slope(duty.kind, gravity.nominal_of(sheet, size))
    steps = round(1000 * (sheet.criterion("desague_pendiente_max_pct") / 100 - least))
    curable = {"desague_tension_pa"}
    if size_is_stated:
        curable |= {"unidades_horizontal", "capacidad_seccion_llena", "desague_h_d_max"}
    for slope in (round(least + step / 1000, 6) for step in range(steps + 1)):
        rules = _rules(capacities, duty, size, slope, gravity.flow_row(sheet, size, slope, duty.flow_l_s))
        if all_pass(rule for rule in rules if rule.rule in curable):
            return slope
    return least


def _rules(
    capacities: Capacities, duty: Duty, size: PipeSize, slope: float | None, flow: Row
) -> Iterator[Check]:
    sheet = capacities.sheet
    dn = gravity.nominal_of(sheet, size)
    yield from capacities.rules(duty.kind, dn, slope, duty.units)
    yield from gravity.no_shrinking(sheet, size, duty.upstream_dn_mm)
    if duty.fixture_dn_mm:
        yield Check(
            rule="diametro_por_artefacto",
            description="Diámetro que piden los artefactos servidos",
            value=dn,
            at_least=duty.fixture_dn_mm,
            unit="mm",
            source=capacities.norm["fuente"],
            decimals=0,
            note="Un inodoro exige 100 mm.",
        )
    if duty.reach.tipo != "colector":
        return
    if applies(sheet, "colector_domiciliario_dn_min_mm"):
        yield sheet.limit("colector_domiciliario_dn_min_mm", dn)
    elif duty.last:
        yield sheet.limit("union_dn_min_mm", dn)
    if sheet.values["verifica_escurrimiento"] and duty.flow_l_s:
        yield from gravity.flow_rules(sheet, flow)
        if flow["h_d"]:
            yield sheet.limit("desague_h_d_max", flow["h_d"], "Aumente el diámetro o la pendiente.")
            yield sheet.limit("desague_tension_pa", flow["tension_pa"], "Aumente la pendiente.")


def _remarks(
    inputs: Inputs, capacities: Capacities, total: Discharge, reaches: dict[str, SewerReach]
) -> None:
    sheet = capacities.sheet
    units = total.reduced_units if inputs.red.solo_mayor_por_bano else total.units
    if curve := hunter_curve(units, total.valves):
        sheet.solve("caudal_l_s", curve, U=units)
    if all(reach.tipo != "bajante" for reach in reaches.values()):
        return
    if inputs.pisos is None:
        sheet.assume(
            "pisos", "Tabla de bajantes, sin dato del número de pisos", "La de los edificios más bajos"
        )
    if most := capacities.beyond_stack_table():
        sheet.warn(
            "bajantes_fuera_de_tabla",
            f"La tabla de bajantes incluida es para edificios de hasta {number(most)} pisos y este tiene "
            f"{inputs.pisos}. Verifique las UEH por piso y por bajante con el anexo del RIDAA, y fije sus diámetros.",
        )
