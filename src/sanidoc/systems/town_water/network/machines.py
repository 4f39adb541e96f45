"""The network's pumps where they run, from shut-off to the end of their curves, and its control valves."""

from collections.abc import Sequence
from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.graphs import reached
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.systems.town_water.inputs.elements import NetworkPump
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.cases import State
from sanidoc.systems.town_water.network.layout import Layout
from sanidoc.systems.town_water.network.situations import Loads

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
    fall = (head - points[1][1]) / (points[1][0] - flow)
    return CurveEnds((head + fall * flow) * pump.velocidad**2, points[-1][0] * pump.velocidad)


def shut_off_heads(layout: Layout, static: State) -> dict[str, float]:
    """The head at each point if a pump ran on against the closed inlets of the tanks that it fills."""
    network = layout.red
    sources = {source.nudo for source in network.fuentes}
    reservoirs = {source.nudo for source in network.fuentes if source.tipo == "embalse"}
    pipes = [reach for reach in network.tramos if not reach.cerrado]
    arcs = [(pipe.desde, pipe.hasta) for pipe in pipes] + [
        (p.hasta, p.desde) for p in pipes if not p.retencion
    ]
    heads: dict[str, float] = {}
    for pump in network.bombas:
        zone = reached([pump.hasta], (arc for arc in arcs if arc[0] not in sources))
        if (ends := curve_ends(network, pump)) and not pump.cerrado and not zone & reservoirs:
            suction = layout.index[pump.desde]
            head = float(static.pressures[suction] + layout.ground[suction]) + ends.shut_off_m
            heads |= {name: max(head, heads.get(name, head)) for name in zone - sources}
    return heads


def check_pumps(sheet: Sheet, network: WaterNetwork, rows: Sequence[Row]) -> None:
    for pump, row in zip(network.bombas, rows, strict=True):
        ends = curve_ends(network, pump)
        if ends is None or pump.cerrado:
            continue
        lift = Check(
            rule="ap_bomba_altura",
            description="Altura que la red pide a la bomba, frente a la de caudal nulo",
            value=row["altura_m"],
            at_most=ends.shut_off_m + _SOLVER_SLACK_M,
            unit="m",
            source="Curva de la bomba",
            note="No logra entregar agua. Elija una de más altura, o déjela detenida.",
        )
        run_out = Check(
            rule="ap_bomba_caudal",
            description="Mayor caudal de la bomba, frente al último de su curva",
            value=row["q_mayor_l_s"],
            at_most=ends.last_flow_l_s,
            unit="L/s",
            source="Curva de la bomba",
            note="Trabaja fuera de su curva. Elija otra, o complete la curva.",
        )
        sheet.record(pump.name, lift, run_out)
    if blind := [pump.name for pump in network.bombas if pump.potencia_kw and not pump.cerrado]:
        sheet.not_checked(
            "bomba_sin_curva",
            what=f"la altura a caudal nulo ni el caudal máximo de {listing(blind, limit=6)}",
            because="no tiene curva. En el caso estático, la que presuriza conserva su altura del máximo horario",
        )


def warn_of_short_supply(sheet: Sheet, layout: Layout, loads: Loads) -> None:
    """A tank hides a pump that is too small: every instant passes, and the tank empties day by day.

    It is a warning because the tank may have a supply that the model does not show.
    """
    network = layout.red
    for zone in loads.zones:
        names = {layout.names[at] for at in zone.nodes}
        sources = [row for row in sheet.tables["fuentes"] if row["nudo"] in names]
        pumps = [pump for pump in network.bombas if pump.hasta in names]
        if not pumps or any(pump.cerrado for pump in pumps) or len({row["tipo"] for row in sources}) < 2:
            continue
        supply = sum(row["q_salida_l_s"] for row in sources if row["tipo"] == "embalse")
        day = sum(loads.day[at] for at in zone.nodes if at < len(network.nudos))
        if supply < day:
            sheet.warn(
                "produccion_insuficiente",
                f"Con {listing((pump.name for pump in pumps), limit=6)} en marcha, las fuentes dan a lo más "
                f"{number(supply, 1)} L/s y el día máximo consume {number(day, 1)} L/s. Si no tienen otra "
                "alimentación, los estanques se vacían.",
            )


def check_valves(sheet: Sheet, rows: Sequence[Row]) -> None:
    for row in rows:
        speed = MAIN_VELOCITY(Q=row["q_mayor_l_s"], D=row["dn_mm"])
        sheet.check("ap_v_valvula_max_m_s", row["tramo"], speed, "Use una válvula mayor.")
