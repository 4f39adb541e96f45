"""The pressures of one zone, from its root down: at the design flow, and at rest."""

import math
from dataclasses import dataclass

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.formula import Formula
from sanidoc.systems.building_water.network.heads import at_rest, start_pressure
from sanidoc.systems.building_water.network.inputs import Zone
from sanidoc.systems.building_water.network.links import LoadedTree, SupplyLink
from sanidoc.systems.building_water.network.sizing import SizeChoice
from sanidoc.systems.building_water.results.network import PressureZoneRow, SupplyReachRow

PRESSURE = Formula(
    "Presión en el nudo",
    "p = p_0 - Sigma_h - Delta_z",
    "Balance de energía",
    2,
    p=("presión en el nudo", "mca"),
    p_0=("presión en la fuente", "mca"),
    Sigma_h=("suma de las pérdidas desde la fuente", "m"),
    Delta_z=("altura del nudo sobre la fuente", "m"),
)

REQUIRED_HEAD = Formula(
    "Presión necesaria en la fuente",
    "H_nec = p_min + Sigma_h + Delta_z",
    "Balance de energía",
    2,
    H_nec=("presión necesaria en la fuente", "mca"),
    p_min=("presión mínima en el punto de consumo", "mca"),
    Sigma_h=("suma de las pérdidas en la ruta crítica", "m"),
    Delta_z=("altura del punto de consumo sobre la fuente", "m"),
)


@dataclass(frozen=True)
class _NodeHeads:
    """What a node passes on to the reaches that leave it."""

    static_m: float  # piezometric level at rest
    highest_m: float  # the same, with the pump against a closed valve
    throttled_m: float = 0.0  # taken by the reducing valves on the way
    distance_m: float = 0.0


def solve_zone(
    sheet: Sheet, zone: Zone, tree: LoadedTree, chosen: dict[str, SizeChoice], meter_node: str | None
) -> tuple[PressureZoneRow, dict[str, SupplyReachRow]]:
    """`meter_node` is the meter's outlet, if the zone's pressure is given there."""
    part = sheet.part("zonas", zone.estanque or zone.nudo)
    links = {node: link for node, link in tree.links.items() if link.zone is zone}
    lost = {zone.nudo: 0.0}
    for node, link in links.items():
        lost[node] = chosen[node].loss_m + lost[link.reach.desde]
    # Water must also get over every high point on its way.
    served = [link for link in links.values() if link.flow_l_min] or list(links.values())
    governing = max(
        served, key=lambda link: round((link.needed_mca or 0) + lost[link.reach.hasta] + link.reach.cota_m, 9)
    )
    needed = part.solve(
        "altura_requerida_mca",
        REQUIRED_HEAD,
        p_min=governing.needed_mca or 0,
        Sigma_h=lost[governing.reach.hasta],
        Delta_z=governing.reach.cota_m - zone.cota_m,
    )
    supplied = _supplied(sheet, zone, needed)
    still = at_rest(sheet, zone, supplied)
    # The main has the meter's pressure and all that is lost or climbed on the way to it, also at rest.
    to_the_meter = lost[meter_node] + links[meter_node].reach.cota_m - zone.cota_m if meter_node else 0.0
    supplied += to_the_meter
    heads = {
        zone.nudo: _NodeHeads(
            zone.cota_m + (to_the_meter + still.static_mca), zone.cota_m + (to_the_meter + still.highest_mca)
        )
    }
    rows = {}
    for node, link in links.items():
        before = heads[link.reach.desde]
        heads[node] = _passed_on(before, link, zone.cota_m + supplied - lost[node])
        rows[node] = _reach_row(link, chosen[node], before, heads[node], supplied, lost[node], tree.hunter)
    summary = PressureZoneRow(
        nombre=part.name,
        clave=part.key,
        altura_requerida_mca=needed,
        nudo=zone.nudo,
        estanque=zone.estanque,
        con_bomba=zone.con_bomba,
        cota_m=zone.cota_m,
        presion_mca=supplied,
        nudo_determinante=governing.reach.hasta,
        perdidas_m=lost[governing.reach.hasta],
        caudal_l_min=tree.roots[zone.nudo].flow_l_min,
        presion_maxima_mca=to_the_meter + still.highest_mca,
        holgura_cierre_mca=None,  # known once the pipes' classes are checked
    )
    return summary, rows


def _supplied(sheet: Sheet, zone: Zone, needed: float) -> float:
    if zone.presion_mca is not None:
        return zone.presion_mca
    supplied = start_pressure(sheet, zone, needed)
    rounded = supplied < needed + 1 or not zone.presion_parada_mca
    rule = "La necesaria, redondeada al metro superior" if rounded else "La menor que admite la de parada"
    sheet.assume("presion_mca", "Presión en la fuente", rule)
    return supplied


def _passed_on(before: _NodeHeads, link: SupplyLink, unthrottled_m: float) -> _NodeHeads:
    """`unthrottled_m` is the piezometric level that the end node would have with no reducing valve."""
    cap = link.reach.cota_m + (link.reach.reductora_mca or math.inf)
    return _NodeHeads(
        static_m=min(before.static_m, cap),
        highest_m=min(before.highest_m, cap),
        throttled_m=before.throttled_m + max(0.0, unthrottled_m - before.throttled_m - cap),
        distance_m=before.distance_m + link.reach.largo_m,
    )


def _reach_row(
    link: SupplyLink,
    choice: SizeChoice,
    before: _NodeHeads,
    end: _NodeHeads,
    supplied_mca: float,
    lost_m: float,
    hunter: bool,
) -> SupplyReachRow:
    """What a reducing valve takes counts among the losses. It protects what follows it, and not its own reach."""
    reach = link.reach
    equipment = link.equipment | ({"Medidor": choice.meter_loss_m} if choice.meter_dn_mm else {})
    all_lost = lost_m + end.throttled_m
    return SupplyReachRow(
        **vars(choice.losses),
        tramo=reach.name,
        desde=reach.desde,
        hasta=reach.hasta,
        zona=link.zone.nudo,
        calculado=reach.dn_mm is None,
        caudal_adoptado=reach.caudal_l_min is not None,
        accesorios=reach.accesorios,
        qi_l_min=None if hunter else link.load.installed,
        ug=link.load.installed if hunter else None,
        equipo=", ".join([*equipment, *(["Reductora"] if reach.reductora_mca else [])]) or None,
        reductora_mca=reach.reductora_mca,
        h_equipo_m=sum(equipment.values()) + (end.throttled_m - before.throttled_m),
        h_acumulada_m=all_lost,
        distancia_m=end.distance_m,
        cota_m=reach.cota_m,
        artefacto="; ".join(dict.fromkeys(link.outlets)) or None,
        estanque=link.tank,
        presion_exigida_mca=link.needed_mca,
        piezometrica_m=link.zone.cota_m + supplied_mca - all_lost,
        presion_mca=PRESSURE(p_0=supplied_mca, Sigma_h=all_lost, Delta_z=reach.cota_m - link.zone.cota_m),
        presion_estatica_mca=end.static_m - reach.cota_m,
        presion_maxima_mca=end.highest_m - reach.cota_m,
        presion_tubo_mca=before.highest_m - min(reach.cota_m, link.start_m),
    )
