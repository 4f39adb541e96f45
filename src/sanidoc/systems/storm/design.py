"""A building's storm drains: runoff by the rational method, downpipes and collectors."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from sanidoc.calculation.check import Check, all_pass
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY, open_channel
from sanidoc.norms.drains import drain_norm, site_tables
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.reading.model import Model
from sanidoc.reading.project import OwnPipe
from sanidoc.systems.building_sewer.datum import Datum
from sanidoc.systems.building_water.results.tanks import BuildingTanksResult
from sanidoc.systems.buildings import gravity
from sanidoc.systems.buildings.gravity_inputs import Drain
from sanidoc.systems.buildings.levels import reaches_outfall, set_levels, warn_of_backflow
from sanidoc.systems.buildings.results import FlowState
from sanidoc.systems.storm.inputs import Catchment, Rain, StormNetwork, TankDrain
from sanidoc.systems.storm.intakes import floor_drains, gutter
from sanidoc.systems.storm.rainfall import design_rain
from sanidoc.systems.storm.results import (
    Runoff,
    StormReach,
    StormResult,
    StormTables,
    StormValues,
    TankEmptying,
)

RUNOFF = Formula(
    "Caudal de escorrentía", "Q = C * i * A / 3600", "Método racional", 2,
    Q=("caudal", "L/s"), C=("coeficiente de escorrentía", ""), i=("intensidad", "mm/h"), A=("área en planta", "m²"),
)  # fmt: skip
DOWNPIPE = Formula(
    "Capacidad de una bajante", "Q = 1470 * (2 * pi * D) * (r * D)**1.42",
    "Vertedero de planta circular, según RENISDA", 2,
    Q=("capacidad", "L/s"), D=("diámetro interior", "m"), r=("carga sobre la boca, como parte del diámetro", ""),
)  # fmt: skip
LEAST_SLOPE = Formula(
    "Pendiente de autolimpieza", "i = tau / (rho * g * 0.1278 * D)",
    "Tensión tractiva con el 10 % del caudal a sección llena", 4,
    i=("pendiente mínima", "m/m"), tau=("tensión tractiva", "Pa"), rho=("densidad del agua", "kg/m³"),
    g=("aceleración de gravedad", "m/s²"), D=("diámetro interior", "m"),
)  # fmt: skip
_BEYOND_SIZING = {"pendiente_autolimpieza", "velocidad_critica", "desague_v_max_m_s", "pluvial_v_min_m_s"}

_LOW_COEFFICIENT = 0.55  # of the top of the usual range
_LOW_ON_A_ROOF = 0.45  # a blank surface reads as a roof, and may be a whole estate's, at about 0.5


class StormInputs(Model):
    lluvia: Rain
    comuna: str | None = None
    areas: list[Catchment]
    red: StormNetwork
    desagues: list[TankDrain] = []
    fondos_m: dict[str, float] = {}  # of each tank, in this network's datum
    datum: Datum = Datum()
    tuberias: list[OwnPipe] = []


class StormFlow(NamedTuple):
    rain_l_s: float
    tanks_l_s: float
    design_l_s: float  # both, and what a stated flow adds


def run(inputs: StormInputs, sheet: Sheet) -> StormResult:
    network = inputs.red
    rainfall = design_rain(sheet, inputs.lluvia, inputs.comuna)
    areas = _runoff(sheet, inputs.areas, rainfall.intensity_mm_h)
    whole_m2 = sum(area.area_m2 for area in areas)
    mean_c = sum(area.c * area.area_m2 for area in areas) / whole_m2
    rain_l_s = sheet.solve("q_lluvia_l_s", RUNOFF, C=mean_c, i=rainfall.intensity_mm_h, A=whole_m2)
    tanks = _tank_drains(sheet, inputs)
    by_node = {reach.desde: reach for reach in network.tramos}
    reaches = {node: by_node[node] for node in gravity.upstream_first(network, network.tramos)}
    flows = _flows(sheet, reaches, areas, tanks)
    legs = _legs(sheet, inputs, PipeCatalogue(pipe.size() for pipe in inputs.tuberias), reaches, flows)
    levelled = set_levels(sheet, network, legs)
    if network.descarga.is_public:
        warn_of_backflow(sheet, network, levelled.chambers, {})
    inputs.datum.declare(sheet)
    _check_sources(sheet, inputs, legs)
    rows = _checked_reaches(sheet, legs, flows)
    values = gravity.network_values(sheet, [row.pipe for row in rows], levelled, network.descarga.is_public)
    gutters, grates = [], []
    for area, runoff in zip(inputs.areas, areas, strict=True):
        if area.canaleta_m:
            gutters.append(gutter(sheet, area, runoff.q_l_s))
        if area.sumideros:
            grates.append(floor_drains(sheet, area, runoff.q_l_s, legs[area.nudo].size.d_interior_mm))
    if not network.descarga.is_public and (depth := levelled.arrival_depth_m) is not None:
        sheet.not_checked(
            "descarga_por_gravedad",
            what="la descarga por gravedad",
            because=f"no se indicó la cota del punto de descarga, al que la red llega "
            f"a {number(depth, 2)} m bajo el terreno",
        )
    _examples(sheet, [legs[node] for node in sorted(legs, key=lambda node: -flows[node].design_l_s)])
    last = (node for node, reach in reaches.items() if reach.hasta == network.descarga.nudo)
    return StormResult(
        valores=StormValues(
            storm=rainfall.storm,
            intensidad_mm_h=rainfall.intensity_mm_h,
            area_m2=whole_m2,
            c=mean_c,
            q_lluvia_l_s=rain_l_s,
            network=values,
            q_descarga_l_s=sum(flows[node].design_l_s for node in last),
        ),
        tablas=StormTables(
            estaciones=rainfall.gauges,
            idf=rainfall.curves,
            areas=areas,
            desagues=tanks,
            camaras=levelled.chambers,
            tramos=rows,
            canaletas=gutters,
            sumideros=grates,
        ),
    )


def _checked_reaches(
    sheet: Sheet, legs: dict[str, gravity.Leg], flows: dict[str, StormFlow]
) -> list[StormReach]:
    states = {}
    widest: dict[str, float] = defaultdict(float)
    for node, leg in legs.items():
        states[node] = gravity.flow_state(sheet, leg.size, leg.slope, flows[node].design_l_s)
        sheet.record(leg.reach.name, *_rules(sheet, leg, states[node], widest[node]))
        widest[leg.reach.hasta] = max(widest[leg.reach.hasta], gravity.nominal_of(sheet, leg.size))
    return [
        StormReach(
            pipe=gravity.build_reach(sheet, leg, states[node], "tuberia_pluvial"),
            q_lluvia_l_s=flows[node].rain_l_s,
            q_estanques_l_s=flows[node].tanks_l_s,
            capacidad_l_s=states[node].q_lleno_l_s or DOWNPIPE(**_weir(sheet, leg.size)),
        )
        for node, leg in legs.items()
    ]


def _flows(
    sheet: Sheet, reaches: Mapping[str, Drain], areas: list[Runoff], tanks: list[TankEmptying]
) -> dict[str, StormFlow]:
    """Rain and tanks add up downstream, and so does what a stated flow has over them."""
    rain: dict[str, float] = defaultdict(float)
    emptying: dict[str, float] = defaultdict(float)
    extra: dict[str, float] = defaultdict(float)
    for area in areas:
        rain[area.nudo] += area.q_l_s
    for tank in tanks:
        emptying[tank.nudo] += tank.q_l_s
    flows, short = {}, []
    for node, reach in reaches.items():
        arriving = rain[node] + emptying[node] + extra[node]
        flow = max(reach.caudal_l_s or 0.0, arriving)
        if reach.caudal_l_s and reach.caudal_l_s < 0.99 * arriving:
            short.append(f"{reach.name} ({number(reach.caudal_l_s)} frente a {number(arriving, 2)} L/s)")
        flows[node] = StormFlow(rain[node], emptying[node], flow)
        rain[reach.hasta] += rain[node]
        emptying[reach.hasta] += emptying[node]
        extra[reach.hasta] += extra[node] + flow - arriving
    if short:
        sheet.warn(
            "caudal_menor_que_el_recibido",
            f"El caudal indicado es menor que el que llega, con el que se calculó, en {listing(short, limit=6)}.",
        )
    return flows


def _legs(
    sheet: Sheet,
    inputs: StormInputs,
    catalogue: PipeCatalogue,
    reaches: Mapping[str, Drain],
    flows: dict[str, StormFlow],
) -> dict[str, gravity.Leg]:
    """The smallest pipes; or, if their slopes miss the outfall, the smallest whose flatter ones reach it."""
    network = inputs.red
    sizes = {
        node: catalogue.sizes(network.material_of(reach, sheet.country)) for node, reach in reaches.items()
    }
    ceilings = gravity.stated_below(sheet, reaches, sizes)

    def from_size(least_mm: float) -> dict[str, gravity.Leg]:
        legs = {}
        widest: dict[str, float] = defaultdict(float)
        for node, reach in reaches.items():
            allowed = gravity.candidates(sheet, reach, sizes[node], ceilings[node])
            if reach.tipo == "colector":
                allowed = [size for size in allowed if size.dn_mm >= least_mm] or allowed[-1:]
            legs[node] = _sized(sheet, reach, allowed, flows[node].design_l_s, widest[node])
            legs[node].joins = network.descarga.is_public and reach.hasta == network.descarga.nudo
            widest[reach.hasta] = max(widest[reach.hasta], gravity.nominal_of(sheet, legs[node].size))
        for drain in inputs.desagues:
            route = gravity.route_to_collector(network, legs, drain.nudo)
            route.keep_below(inputs.fondos_m[drain.estanque], drain.estanque)
        for area in inputs.areas:
            route = gravity.route_to_collector(network, legs, area.nudo)
            on_the_ground = area.superficie != "techo" or (area.sumideros and not area.canaleta_m)
            if on_the_ground and route.fall_m and not route.stack_m:
                route.keep_below(route.ground_m - sheet.criterion("sumidero_profundidad_m"), area.nombre)
        return legs

    trials = map(from_size, sorted({size.dn_mm for listed in sizes.values() for size in listed}))
    return next((legs for legs in trials if reaches_outfall(sheet, network, legs)), None) or from_size(0)


def _check_sources(sheet: Sheet, inputs: StormInputs, legs: dict[str, gravity.Leg]) -> None:
    """A tank lies above the downpipe that empties it, every area has an intake, and a gutter a downpipe."""
    for drain in inputs.desagues:
        route = gravity.route_to_collector(inputs.red, legs, drain.nudo)
        if route.stack_m or not route.collector:
            foot = route.collector.start_m if route.collector else route.ground_m
            sheet.record(
                drain.estanque,
                Check(
                    rule="desague_de_estanque",
                    description="Fondo del estanque frente a la boca que lo desagua",
                    value=inputs.fondos_m[drain.estanque],
                    at_least=min(foot, route.ground_m) + route.stack_m + route.fall_m,
                    unit="m",
                    source="Cotas del proyecto",
                    note="No se vacía por gravedad: llévelo a un nudo más bajo.",
                ),
            )
    stackless = [
        area
        for area in inputs.areas
        if (area.canaleta_m or not area.sumideros)
        and not gravity.route_to_collector(inputs.red, legs, area.nudo).stack_m
    ]
    if closed := [area.nombre for area in stackless if not area.canaleta_m]:
        sheet.not_checked(
            "area_sin_captacion",
            what=f"cómo entra a la red el agua de {listing(closed, limit=6)}, ni se cubicó su captación",
            because="no tiene sumideros, canaleta ni bajante",
        )
    if bare := [area.nombre for area in stackless if area.canaleta_m]:
        sheet.not_checked(
            "canaleta_sin_bajante",
            what=f"la bajante de {listing(bare, limit=6)}, que tampoco se cubica",
            because="su canaleta entrega a un nudo del que no sale ninguna",
        )


def _examples(sheet: Sheet, by_flow: list[gravity.Leg]) -> None:
    """Works the most loaded downpipe and collector."""
    if downpipe := next((leg for leg in by_flow if leg.slope is None), None):
        sheet.solve("ejemplo_bajante", DOWNPIPE, **_weir(sheet, downpipe.size))
        if drain_norm(sheet.country).fuente not in DOWNPIPE.source:
            sheet.assume(
                "bajante_pluvial", "Capacidad de las bajantes", "La de la tabla de RENISDA, de Bolivia"
            )
    if collector := next((leg for leg in by_flow if leg.slope is not None), None):
        sheet.solve("ejemplo_pendiente", LEAST_SLOPE, **_cleansing(sheet, collector.size))


def _runoff(sheet: Sheet, areas: list[Catchment], intensity: float) -> list[Runoff]:
    by_surface = site_tables(sheet.country).escorrentia
    rows = []
    for area in areas:
        if area.coeficiente is None:
            sheet.assume(
                "coeficiente", "Coeficientes de escorrentía", "El mayor del rango usual de cada superficie"
            )
        c = area.coeficiente or by_surface[area.superficie]
        if c < (
            _LOW_ON_A_ROOF if area.superficie == "techo" else _LOW_COEFFICIENT * by_surface[area.superficie]
        ):
            sheet.warn(
                "coeficiente_bajo",
                f"El coeficiente de escorrentía de «{area.nombre}», {number(c)}, es bajo para su superficie, "
                f"que suele tener hasta {number(by_surface[area.superficie])}.",
            )
        surface = {"adoquin": "adoquín", "jardin": "jardín"}.get(area.superficie, area.superficie)
        flow = RUNOFF(C=c, i=intensity, A=area.area_m2)
        rows.append(
            Runoff(
                nombre=area.nombre, nudo=area.nudo, superficie=surface, area_m2=area.area_m2, c=c, q_l_s=flow
            )
        )
    return rows


def _tank_drains(sheet: Sheet, inputs: StormInputs) -> list[TankEmptying]:
    if not inputs.desagues:
        return []
    tanks = {row.nombre: row for row in sheet.earlier("tanks", BuildingTanksResult).tablas.estanques}
    return [
        TankEmptying(
            estanque=drain.estanque,
            nudo=drain.nudo,
            dn_mm=tanks[drain.estanque].desague_mm,
            q_l_s=tanks[drain.estanque].desague_l_s,
        )
        for drain in inputs.desagues
    ]


def _weir(sheet: Sheet, size: PipeSize) -> dict[str, float]:
    return {"D": size.d_interior_mm / 1000, "r": sheet.criterion("bajante_pluvial_carga")}


def _cleansing(sheet: Sheet, size: PipeSize) -> dict[str, float]:
    return {
        "tau": sheet.criterion("pluvial_tension_pa"),
        "rho": WATER_DENSITY,
        "g": GRAVITY,
        "D": size.d_interior_mm / 1000,
    }


def _rules(sheet: Sheet, leg: gravity.Leg, state: FlowState, upstream_mm: float) -> Iterator[Check]:
    size, slope = leg.size, leg.slope
    capacity = state.q_lleno_l_s or DOWNPIPE(**_weir(sheet, size))
    yield sheet.limit("pluvial_dn_min_mm", gravity.nominal_of(sheet, size))
    yield from gravity.no_shrinking(sheet, size, upstream_mm)
    if slope is None:
        yield Check(
            rule="capacidad_bajante",
            description="Caudal de la bajante",
            value=state.q_diseno_l_s or 0.0,
            at_most=capacity,
            unit="L/s",
            source="Vertedero circular",
            note="Aumente el diámetro o agregue bajantes.",
        )
        return
    least = 100 * LEAST_SLOPE(**_cleansing(sheet, size))
    yield Check(
        rule="pendiente_autolimpieza",
        description="Pendiente de autolimpieza",
        value=100 * slope,
        at_least=least,
        unit="%",
        source="Tensión tractiva",
    )
    yield sheet.limit("pluvial_v_min_m_s", state.v_lleno_m_s or 0.0, "Aumente la pendiente.")
    yield from gravity.flow_rules(sheet, state)


def _sized(
    sheet: Sheet, reach: Drain, sizes: list[PipeSize], flow_l_s: float, upstream_mm: float
) -> gravity.Leg:
    """The smallest pipe that passes at its self-cleansing slope; failing that, the one that needs least steepening."""
    least = [_leg(sheet, reach, size, flow_l_s, steepen=False) for size in sizes]
    steepened = [_leg(sheet, reach, size, flow_l_s, steepen=True) for size in sizes]
    for ignored in (set(), _BEYOND_SIZING):
        for leg in (*least, *reversed(steepened)):
            rules = _rules(sheet, leg, gravity.flow_state(sheet, leg.size, leg.slope, flow_l_s), upstream_mm)
            if all_pass(rule for rule in rules if rule.rule not in ignored):
                return leg
    return steepened[-1]


def _leg(sheet: Sheet, reach: Drain, size: PipeSize, flow_l_s: float, steepen: bool) -> gravity.Leg:
    slope = reach.pendiente
    if slope is None and reach.tipo != "bajante":
        # At a slope of 1, Manning's flow and velocity are the factors of its square root.
        full = open_channel.at_depth(1, size.d_interior_mm, 1.0, sheet.criterion("desague_manning_n"))
        slope = max(
            LEAST_SLOPE(**_cleansing(sheet, size)),
            (sheet.criterion("pluvial_v_min_m_s") / full.v_m_s) ** 2,
        )
        if steepen:
            carries = (flow_l_s / full.q_l_s) ** 2
            slope = max(slope, min(carries, sheet.criterion("desague_pendiente_max_pct") / 100))
        slope = round_up(slope, 0.001)
    return gravity.Leg(reach, size, slope, checked_flow_l_s=flow_l_s)
