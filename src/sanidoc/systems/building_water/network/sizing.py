"""Gives every blank diameter the cheapest size with which the whole network passes."""

import math
from dataclasses import dataclass

from sanidoc.calculation.check import all_pass
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.trees import path_to
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.systems.building_water.network.flows import Served
from sanidoc.systems.building_water.network.heads import most_pressure
from sanidoc.systems.building_water.network.inputs import SupplyInputs, cost_key
from sanidoc.systems.building_water.network.links import SupplyLink, size_rules
from sanidoc.systems.building_water.network.losses import Losses
from sanidoc.systems.building_water.network.meter import meter_choices
from sanidoc.systems.building_water.network.ratings import Loaded, class_checks
from sanidoc.systems.building_water.network.sub_meters import sub_meter_choices
from sanidoc.systems.building_water.results.network import PipeLosses


@dataclass(frozen=True)
class SizeChoice:
    size: PipeSize
    losses: PipeLosses
    loss_m: float  # of the pipe and of the equipment at its end
    cost: float
    meter_dn_mm: float = 0.0
    meter_loss_m: float = 0.0
    sub_meter_dn_mm: float = 0.0


@dataclass(frozen=True)
class TreeSizes:
    by_node: dict[str, SizeChoice]
    unreachable: dict[str, str]  # for each node that no sizes can serve, the reason
    exact: bool = True  # no cheaper combination can exist


def choose(
    inputs: SupplyInputs, sheet: Sheet, links: dict[str, SupplyLink], roots: dict[str, Served]
) -> TreeSizes:
    chooser = _Chooser(inputs, sheet)
    choices = {node: chooser.choices(link) for node, link in links.items()}
    blank = any(link.reach.dn_mm is None for link in links.values())
    if chooser.unpriced:
        sheet.warn(
            "dimensionado_sin_precio",
            f"No hay precio para {listing(sorted(chooser.unpriced), limit=6)}: se eligieron los diámetros que usan "
            "menos material, que pueden no ser los más baratos.",
        )
    if not blank and all(len(options) == 1 for options in choices.values()):
        return TreeSizes({node: options[0] for node, options in choices.items()}, {})

    from sanidoc.hydraulics.tree_sizing import Branch, cheapest  # numpy is only loaded to size

    heads = {}
    for zone in inputs.zonas:
        level = (
            links[inputs.medidor.nudo].reach.cota_m if zone.tras_medidor and inputs.medidor else zone.cota_m
        )
        heads[zone.nudo] = math.inf if zone.presion_mca is None else level + zone.presion_mca
    branches = {}
    for node, link in links.items():
        free = link.service and link.zone.tras_medidor  # these losses are the supplier's
        level = link.reach.cota_m
        cap = link.reach.reductora_mca or math.inf
        least = link.needed_mca
        if least is None:
            least = 0.0 if link.flow_l_min and not free else -math.inf
        losses = [0.0 if free else c.loss_m for c in choices[node]]
        costs = [c.cost for c in choices[node]]
        branches[node] = Branch(link.reach.desde, losses, costs, level + least, level + cap)
    # A pump whose pressure is blank gives what is needed, but pipes are widened before it has to give too much.
    for leeway in (True, False):
        capped = dict(heads)
        for zone in (zone for zone in inputs.zonas if zone.presion_mca is None):
            own = [link for link in links.values() if link.zone is zone]
            flow = roots[zone.nudo].flow_l_min
            most = most_pressure(sheet, zone, own, flow, _borne_m(sheet, own, choices), leeway)
            capped[zone.nudo] = zone.cota_m + most
        sizing = cheapest(branches, capped)
        if all(links[node].zone.presion_mca is not None for node in sizing.unreachable):
            break
    else:
        sizing = cheapest(branches, heads)
    parent = {node: link.reach.desde for node, link in links.items()}
    reasons = {}
    for node, head in sizing.unreachable.items():
        root, *route = path_to(parent, node)
        reasons[node] = _reason([(links[n], min(branches[n].losses)) for n in route], heads[root], head)
    return TreeSizes(
        {node: choices[node][index] for node, index in sizing.choice.items()}, reasons, sizing.exact
    )


def _borne_m(sheet: Sheet, links: list[SupplyLink], choices: dict[str, list[SizeChoice]]) -> float:
    """The highest piezometric level that every pipe ahead of a reducing valve stands, whichever its size."""
    reduced = set()
    levels = [math.inf]
    for link in links:
        reach = link.reach
        if reach.desde not in reduced:
            pipes = (Loaded(reach.name, choice.size, 0.0, link.hot) for choice in choices[reach.hasta])
            limits = [check.limit for pipe in pipes for check in class_checks(sheet, pipe)[:1]]
            levels.append(min(reach.cota_m, link.start_m) + min(limits, default=math.inf))
        if reach.reductora_mca or reach.desde in reduced:
            reduced.add(reach.hasta)
    return min(levels)


def _reason(route: list[tuple[SupplyLink, float]], source_head: float, best_head: float) -> str:
    """`route` has each reach from the source with the least that it can lose."""
    last, _ = route[-1]
    level = last.reach.cota_m
    lost = sum(loss for _, loss in route)
    text = f"Ningún diámetro lo resuelve: con los mayores llegan {number(best_head - level, 2)} mca"
    if best_head < source_head - lost - 1e-6:
        return f"{text}, por la válvula reductora. Suba su «reductora_mca»."
    text += f", porque sin consumo habría {number(source_head - level, 2)} mca"
    worst, loss = max(route, key=lambda pair: pair[1])
    if loss >= 0.005:
        text += f" y los equipos y diámetros ya fijados pierden {number(lost, 2)} m, sobre todo en {worst.reach.name}"
    return f"{text}. Aumente la presión o la altura de la fuente."


class _Chooser:
    def __init__(self, inputs: SupplyInputs, sheet: Sheet) -> None:
        self.inputs = inputs
        self.sheet = sheet
        self.catalogue = PipeCatalogue(pipe.size() for pipe in inputs.tuberias)
        self.losses = Losses(sheet, inputs.metodo)
        self.unpriced: set[str] = set()

    def choices(self, link: SupplyLink) -> list[SizeChoice]:
        meter = self.inputs.medidor
        meters = {0.0: 0.0}
        if meter and meter.nudo == link.reach.hasta:
            meters = meter_choices(self.sheet, meter, link.flow_l_min)
        sub_meters = sub_meter_choices(self.sheet, link) if link.reach.has_sub_meter else {0.0: 0.0}
        pipes = self._pipes(link)
        fixed = sum(link.equipment.values())
        return [
            SizeChoice(
                size=size,
                losses=row,
                loss_m=row.h_tuberia_m + fixed + loss + sub_loss,
                cost=link.reach.largo_m * price + self._meter_cost(dn) + self._meter_cost(sub_dn),
                meter_dn_mm=dn,
                meter_loss_m=loss,
                sub_meter_dn_mm=sub_dn,
            )
            for (size, row), price in zip(pipes, self._prices([size for size, _ in pipes]), strict=True)
            for dn, loss in meters.items()
            for sub_dn, sub_loss in sub_meters.items()
        ]

    def _meter_cost(self, dn_mm: float) -> float:
        return dn_mm and (self.inputs.costos.get(cost_key("medidor", dn_mm)) or dn_mm)

    def _pipes(self, link: SupplyLink) -> list[tuple[PipeSize, PipeLosses]]:
        """The stated size; or those that meet the reach's own rules; or else the largest, which will fail them."""
        reach = link.reach
        share = None
        if link.service and not reach.states_local_losses():
            general = self.inputs.metodo.singulares_pct or 0
            if general <= self.sheet.blank().criterion("arranque_singulares_pct"):
                share = self.sheet.criterion("arranque_singulares_pct")
        if reach.dn_mm:
            stated = self.catalogue.find(str(reach.material), reach.dn_mm, reach.espesor_mm)
            assert stated is not None  # the input review found it
            sizes = [stated]
        else:
            listed = self.catalogue.sizes(str(reach.material))
            sizes = [
                size for size in listed if not reach.accesorios or self.losses.covers(reach, size)
            ] or listed
        rows = [(size, self.losses.of(reach, size, link.flow_l_min, link.hot, share)) for size in sizes]
        passing = [
            (size, row) for size, row in rows if all_pass(size_rules(self.sheet, link, size, row.v_m_s))
        ]
        return passing or rows[-1:]

    def _prices(self, sizes: list[PipeSize]) -> list[float]:
        if len(sizes) == 1:
            return [0.0]
        prices = [self.inputs.costos.get(cost_key(size.material, size.dn_mm)) for size in sizes]
        if None in prices:
            self.unpriced.add(sizes[0].material)
            return [size.d_exterior_mm**2 for size in sizes]
        return [price or 0.0 for price in prices]
