"""The network's pumps where they run, from shut-off to the end of their curves, and its control valves."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.graphs import reached
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.hydraulics.pumping import ATMOSPHERIC_HEAD, VAPOUR_HEAD
from sanidoc.systems.town_water.inputs.elements import NetworkPump
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.cases import State, gravity_arcs
from sanidoc.systems.town_water.network.layout import Layout
from sanidoc.systems.town_water.results.network import ControlValveRow, NetworkPumpRow, PumpPoint

_WATER_C = 20
_SOLVER_SLACK_M = 0.01  # a pump with nothing to feed stands at its shut-off head, within this


@dataclass(frozen=True)
class CurveEnds:
    shut_off_m: float
    last_flow_l_s: float


def curve_ends(network: WaterNetwork, pump: NetworkPump) -> CurveEnds | None:
    """At the pump's speed. EPANET draws a single point's curve from 4/3 of its head to twice its flow."""
    points = network.curve(pump.curva)
    if not points:
        return None
    flow, head = points[0]
    if len(points) == 1:
        return CurveEnds(4 / 3 * head * pump.velocidad**2, 2 * flow * pump.velocidad)
    next_flow, next_head = points[1]
    last_flow, _ = points[-1]
    fall = (head - next_head) / (next_flow - flow)
    return CurveEnds((head + fall * flow) * pump.velocidad**2, last_flow * pump.velocidad)


def curve_points(network: WaterNetwork, pump: NetworkPump) -> list[PumpPoint]:
    """From no flow on, at the pump's speed by the affinity laws."""
    ends = curve_ends(network, pump)
    if ends is None:
        return []
    flowing = [
        PumpPoint(caudal_l_s=flow * pump.velocidad, altura_m=head * pump.velocidad**2)
        for flow, head in network.curve(pump.curva)
        if flow
    ]
    return [PumpPoint(caudal_l_s=0.0, altura_m=ends.shut_off_m), *flowing]


def pump_zones(network: WaterNetwork) -> dict[str, set[str]]:
    """What each running pump presses on, up to the tanks' inlets; nothing if it can spill into a reservoir."""
    sources = {source.nudo for source in network.fuentes}
    reservoirs = {source.nudo for source in network.fuentes if source.tipo == "embalse"}
    reducing = {(v.desde, v.hasta) for v in network.valvulas if v.tipo == "reductora" and not v.abierta}
    arcs = [arc for arc in gravity_arcs(network) if arc[0] not in sources and arc not in reducing]
    zones = {pump.name: reached([pump.hasta], arcs) for pump in network.bombas if not pump.cerrado}
    return {name: zone for name, zone in zones.items() if not zone & reservoirs}


def shut_off_heads(layout: Layout, static: State) -> dict[str, float]:
    """The head at each point, and at each tank's inlet, if the pumps ran on against those inlets closed.

    Pumps in series add their heads.
    """
    network = layout.red
    zones = pump_zones(network)
    resting = dict(zip(layout.names, (static.pressures + layout.ground).tolist(), strict=True))
    sources = {source.nudo for source in network.fuentes}
    lifts = {
        pump.name: (pump.desde, ends.shut_off_m)
        for pump in network.bombas
        if pump.name in zones and (ends := curve_ends(network, pump))
    }

    def given(pump: str, after: frozenset[str]) -> float:
        suction, lift = lifts[pump]
        feeding = (name for name in lifts if suction in zones[name] - sources and name not in after)
        before = [name for name in feeding if lifts[name][0] not in zones[pump] - sources]
        return max([resting[suction], *(given(name, after | {name}) for name in before)]) + lift

    heads: dict[str, float] = {}
    for pump in lifts:
        head = given(pump, frozenset([pump]))
        heads |= {name: max(head, heads.get(name, head)) for name in zones[pump]}
    return heads


def check_pumps(
    sheet: Sheet, network: WaterNetwork, rows: Sequence[NetworkPumpRow], lifts: Mapping[str, float]
) -> None:
    """`lifts` is the greatest head asked of each pump that ran, which for one that fills a tank is at its top level."""
    for pump, row in zip(network.bombas, rows, strict=True):
        ends = curve_ends(network, pump)
        if ends is None or pump.name not in lifts:
            continue
        lift = Check(
            rule="ap_bomba_altura",
            description="Altura que la red pide a la bomba, frente a la de caudal nulo",
            value=lifts[pump.name],
            at_most=ends.shut_off_m + _SOLVER_SLACK_M,
            unit="m",
            source="Curva de la bomba",
            note="No logra entregar agua. Elija una de más altura, o déjela detenida.",
        )
        run_out = Check(
            rule="ap_bomba_caudal",
            description="Mayor caudal de la bomba, frente al último de su curva",
            value=row.q_mayor_l_s,
            at_most=ends.last_flow_l_s,
            unit="L/s",
            source="Curva de la bomba",
            note="Trabaja fuera de su curva. Elija otra, o complete la curva.",
        )
        sheet.record(pump.name, lift, run_out)
        if len(network.curve(pump.curva)) == 1:
            usual = "Da 4/3 de su altura a caudal nulo, y llega al doble de su caudal, como supone EPANET"
            sheet.assume("curva", "Curva de una bomba de la que se conoce un solo punto", usual)
    if blind := [pump.name for pump in network.bombas if pump.potencia_kw and pump.name in lifts]:
        sheet.not_checked(
            "bomba_sin_curva",
            what=f"la altura a caudal nulo ni el caudal máximo de {listing(blind, limit=6)}",
            because="no tiene curva. En el caso estático, la que presuriza conserva su altura del máximo horario",
        )
    if inflows := [node.nudo for node in network.nudos if node.demanda_l_s < 0]:
        sheet.not_checked(
            "aporte_sin_curva",
            what=f"la presión que da el aporte fijo de {listing(inflows, limit=6)} cuando su agua no tiene salida",
            because="no tiene curva, y se supuso que entonces se detiene. Si es un pozo, modele su bomba",
        )


def check_suction(sheet: Sheet, network: WaterNetwork) -> None:
    """Of the pumps that draw from a source, each on the ground of its outlet. A node has its own pressure check."""
    water = {source.nudo: source.cota_m + source.nivel_dinamico_m for source in network.fuentes}
    ground = {node.nudo: node.cota_m for node in network.nudos}
    ground |= {source.nudo: source.cota_m for source in network.fuentes}
    unknown = []
    for pump in network.bombas:
        level = ground[pump.hasta]
        lift = level - water.get(pump.desde, level)
        if lift <= 0:
            continue
        check = Check(
            rule="ap_bomba_aspiracion",
            description="Altura de aspiración, frente a la presión atmosférica menos la de vapor",
            value=lift,
            at_most=ATMOSPHERIC_HEAD(z=level) - VAPOUR_HEAD(T=_WATER_C),
            unit="m",
            source="Cálculo",
            note="Una bomba de superficie no aspira desde esa profundidad. Si va más abajo, dele un nudo en su cota y "
            "un tramo de subida. Un pozo profundo no se proyecta: marque su bomba como existente, y lleve la "
            "sumergible, su columna y su tablero a «partidas».",
        )
        if pump.existente or pump.hasta in water or sheet.record(pump.name, check):
            unknown.append(f"{pump.name} (su salida queda {number(lift, 1)} m sobre el agua)")
    if unknown:
        sheet.not_checked(
            "ap_bomba_npsh",
            what=f"la cavitación de {listing(unknown, limit=6)}",
            because="faltan su NPSH requerido y su tubería de aspiración",
        )


def check_valves(sheet: Sheet, rows: Sequence[ControlValveRow]) -> None:
    for row in rows:
        speed = MAIN_VELOCITY(Q=row.q_mayor_l_s or 0.0, D=row.dn_mm)
        sheet.check("ap_v_valvula_max_m_s", row.tramo, speed, "Use una válvula mayor.")


def warn_of_cavitation(sheet: Sheet, layout: Layout, rows: Sequence[ControlValveRow]) -> None:
    """By the index sigma: the outlet's pressure over the vapour's, divided by the drop.

    A reducing valve also throttles the night's small flows, at the pressures of rest.
    """
    found = []
    for row in rows:
        cases = [(row.arriba_max_horario_mca, row.abajo_max_horario_mca)] if row.q_max_horario_l_s else []
        if row.tipo == "reductora" and not row.cerrado:
            cases.append((row.arriba_estatico_mca, row.abajo_estatico_mca))
        step = float(layout.ground[layout.index[row.desde]]) - row.cota_m
        over_vapour = ATMOSPHERIC_HEAD(z=row.cota_m) - VAPOUR_HEAD(T=_WATER_C)
        indices = [
            ((below + over_vapour) / (above + step - below), above + step, below)
            for above, below in cases
            if above is not None and below is not None and above + step > below >= 0
        ]
        sigma, inlet, outlet = min(indices, default=(math.inf, 0.0, 0.0))
        if sigma < sheet.criterion("ap_valvula_sigma"):
            found.append(
                f"{row.tramo} (de {number(inlet, 1)} a {number(outlet, 1)} mca, índice {number(sigma, 2)})"
            )
    if found:
        sheet.warn(
            "ap_valvula_cavitacion",
            f"Hay riesgo de cavitación en {listing(found, limit=6)}, con un índice menor que "
            f"{number(sheet.criterion('ap_valvula_sigma'))}. Reparta la caída en dos válvulas en serie, o exija una "
            "anticavitación.",
        )
