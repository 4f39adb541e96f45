"""The network and its demand in each situation that it must serve: finished, in each stage and in a peak year."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeVar

import numpy as np

from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics.epanet_solver import Vector
from sanidoc.hydraulics.graphs import reached
from sanidoc.systems.town_water.inputs.elements import WaterLink
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.cases import pumped_arcs
from sanidoc.systems.town_water.network.fire import FireZone, fire_zones
from sanidoc.systems.town_water.network.layout import Layout, NetworkInputs, ServicePhase, shared_out
from sanidoc.systems.town_water.results.demand import SectorYear, TownDemandResult

AnyLink = TypeVar("AnyLink", bound=WaterLink)


@dataclass(frozen=True)
class Loads:
    peak: list[float]
    day: list[float]
    zones: list[FireZone]
    hydrant_flow: float


class Swap(NamedTuple):
    """A standby pump that runs in the place of a duty pump."""

    standby: str
    duty: str

    @property
    def label(self) -> str:
        return f"marcha de {self.standby} por {self.duty}"


@dataclass(frozen=True)
class Situation:
    """`network` keeps every row of the finished one, so that indices hold: what is not in service is closed."""

    network: WaterNetwork
    loads: Loads
    phase: ServicePhase | None = None  # None for the finished network in its design year
    dry: frozenset[str] = frozenset()  # the nodes that have no water yet
    stranded: list[str] = field(default_factory=list)  # those of them that its own new pipes touch
    unserved_l_s: float = 0.0  # the peak-hour flow of the sectors that it does not reach at all
    stopped: list[str] = field(
        default_factory=list
    )  # the links and inflows of a tank's supply, in the hours that it rests
    swap: Swap | None = None

    def on(self, layout: Layout) -> Layout:
        """The two share one list of bores."""
        return replace(layout, red=self.network)


def town_demand(sheet: Sheet) -> TownDemandResult:
    return sheet.upstream.of("demand", TownDemandResult)


def _sectors(sheet: Sheet, year: int | None) -> list[SectorYear]:
    return [row for row in town_demand(sheet).tablas.anios if row.anio == year]


def _loads(sheet: Sheet, network: WaterNetwork, people: Vector, day: Vector, peak: Vector) -> Loads:
    """A node's fixed inflow is added to both flows."""
    inflows = np.array([min(node.demanda_l_s, 0.0) for node in network.nudos])
    zones = fire_zones(Layout(network), people, sheet.country)
    burning = any(zone.at_once for zone in zones)
    return Loads(
        (peak + inflows).tolist(),
        (day + inflows).tolist(),
        zones,
        sheet.criterion("ap_grifo_l_s") if burning else 0.0,
    )


def loads_in(sheet: Sheet, network: WaterNetwork, year: int | None) -> Loads:
    """On the finished network."""
    sectors = _sectors(sheet, year)
    people = shared_out(network, sectors, lambda row: row.poblacion)
    day = shared_out(network, sectors, lambda row: row.q_max_diario_l_s)
    peak = shared_out(network, sectors, lambda row: row.q_max_horario_l_s)
    return _loads(sheet, network, people, day, peak)


def earlier_situations(sheet: Sheet, inputs: NetworkInputs) -> list[Situation]:
    """Every other one than the finished network in its design year. A year with no demand asks for nothing."""
    demand = town_demand(sheet)
    horizon = demand.valores.anio_diseno
    served = [row.anio for row in demand.tablas.totales if row.q_max_horario_l_s]
    found = []
    years = {*_peak_years(demand.tablas.anios), *_fire_years(sheet, inputs.red, horizon)} - {horizon}
    heavier = [ServicePhase(rotulo=f"año {year}", anio=year) for year in sorted(filter(None, years))]
    for phase in (*inputs.fases, *heavier):
        year = phase.anio and min(phase.anio, horizon or phase.anio)
        if year is None or year in served:
            found.append(_situation(sheet, inputs.red, phase.model_copy(update={"anio": year}), horizon))
    return found


def _peak_years(rows: Sequence[SectorYear]) -> list[int | None]:
    """A sector that shrinks loads its pipes most before the design year."""
    peaks: dict[str, SectorYear] = {}
    for row in rows:
        if row.q_max_horario_l_s >= peaks.get(row.sector, row).q_max_horario_l_s:
            peaks[row.sector] = row
    return [row.anio for row in peaks.values()]


class _FireLoad(NamedTuple):
    hydrants: int
    day_l_s: float
    year: int


def _fire_years(sheet: Sheet, network: WaterNetwork, horizon: int | None) -> Iterator[int]:
    """The hydrants that open at once step with the population. For each count, its year of most demand governs,
    unless another year has as many hydrants and as much demand."""
    rows = town_demand(sheet).tablas.anios
    last = {row.sector: row for row in rows if row.anio == horizon}
    if all(
        row.poblacion <= last[row.sector].poblacion
        and row.q_max_diario_l_s <= last[row.sector].q_max_diario_l_s
        for row in rows
        if row.sector in last
    ):
        return
    by_system: dict[int, list[_FireLoad]] = {}
    for year in sorted({row.anio for row in rows if row.anio and row.q_max_diario_l_s}):
        loads = loads_in(sheet, network, year)
        for system, zone in enumerate(loads.zones):
            flow = sum(loads.day[node] for node in zone.nodes if node < len(loads.day))
            by_system.setdefault(system, []).append(_FireLoad(zone.at_once, flow, year))
    for found in by_system.values():
        most = -math.inf
        for load in sorted(found, reverse=True):
            if load.hydrants and load.day_l_s > most:
                most = load.day_l_s
                yield load.year


def _situation(sheet: Sheet, whole: WaterNetwork, phase: ServicePhase, horizon: int | None) -> Situation:
    """A known year's demand falls whole on the nodes in service. Otherwise each has its own of the design year."""
    absent = set(phase.fuentes_ausentes)
    unbuilt = {
        link.name for link in whole.links() if link.parte in phase.partes_ausentes and not link.existente
    }
    idle = unbuilt | {link.name for link in whole.links() if absent & {link.desde, link.hasta}}
    sources = [source.nudo for source in whole.fuentes]
    arcs = pumped_arcs(closing(whole, idle))
    wet = reached(sources, arcs)
    for node in whole.nudos:  # a well behind its check valve, once its main is laid
        if node.demanda_l_s < 0 and node.parte not in phase.partes_ausentes:
            ahead = reached([node.nudo], arcs)
            wet |= ahead if ahead & wet else set()
    dry = frozenset(node.nudo for node in whole.nudos if node.nudo not in wet)
    idle |= {link.name for link in whole.links() if dry & {link.desde, link.hasta}}
    waiting = dry | {node.nudo for node in whole.nudos if node.parte in phase.partes_ausentes}
    bare = {"demanda_l_s": 0.0, "arranques": 0, "grifo": False, "emisor_l_s": 0.0}
    nodes = [node.model_copy(update=bare) if node.nudo in waiting else node for node in whole.nudos]
    network = closing(whole, idle).model_copy(update={"nudos": nodes})

    laid = [reach for reach in whole.tramos if reach.name not in idle]
    weights = np.array(network.model_copy(update={"tramos": laid}).weights())
    basis = weights if phase.anio else np.array(whole.weights())
    sectors = _sectors(sheet, phase.anio or horizon)
    people, day, peak = np.zeros((3, len(nodes)))
    unserved = 0.0
    for row in sectors:
        inside = np.array([len(sectors) == 1 or node.sector == row.sector for node in nodes])
        if total := basis[inside].sum():
            shares = weights * inside / total
            people += row.poblacion * shares
            day += row.q_max_diario_l_s * shares
            peak += row.q_max_horario_l_s * shares
        else:
            unserved += row.q_max_horario_l_s

    built = [link for link in whole.links() if not link.existente and link.name not in unbuilt]
    finally_wet = reached(sources, pumped_arcs(whole))
    touched = {end for link in built if not link.cerrado for end in (link.desde, link.hasta)}
    stranded = [
        node.nudo for node in nodes if node.nudo in dry and node.nudo in touched and node.nudo in finally_wet
    ]
    return Situation(network, _loads(sheet, network, people, day, peak), phase, dry, stranded, unserved)


def closing(network: WaterNetwork, names: Collection[str]) -> WaterNetwork:
    def closed(links: Sequence[AnyLink]) -> list[AnyLink]:
        return [link.model_copy(update={"cerrado": True}) if link.name in names else link for link in links]

    groups = {
        "tramos": closed(network.tramos),
        "bombas": closed(network.bombas),
        "valvulas": closed(network.valvulas),
    }
    return network.model_copy(update=groups)
