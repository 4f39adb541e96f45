"""The standby pumps: which duty pump each can replace, and the network with it running."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.graphs import reached
from sanidoc.systems.town_water.inputs.elements import NetworkPump
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.cases import State, gravity_arcs, pressurising_pumps, pumped_arcs
from sanidoc.systems.town_water.network.layout import ServicePhase
from sanidoc.systems.town_water.network.machines import curve_points
from sanidoc.systems.town_water.network.situations import Situation, Swap

_SAME_FLOW = 0.95  # of the duty pump's


def _wet(network: WaterNetwork) -> set[str]:
    inflows = (node.nudo for node in network.nudos if node.demanda_l_s < 0)
    return reached([*(source.nudo for source in network.fuentes), *inflows], pumped_arcs(network))


def _swapped(network: WaterNetwork, swap: Swap) -> WaterNetwork:
    pumps = [
        pump.model_copy(update={"cerrado": pump.name == swap.duty}) if pump.name in swap else pump
        for pump in network.bombas
    ]
    return network.model_copy(update={"bombas": pumps})


def _standbys(whole: WaterNetwork, situation: Situation, duty: NetworkPump) -> Iterator[NetworkPump]:
    """The stopped pumps, already built, that reach some of the same points and leave no consumer dry."""
    network = situation.network
    absent = situation.phase.partes_ausentes if situation.phase else []
    sources = {source.nudo for source in network.fuentes}
    arcs = [arc for arc in gravity_arcs(network) if arc[0] not in sources]
    zone = reached([duty.hasta], arcs)
    loaded = zip(network.nudos, situation.loads.peak, strict=True)
    served = {node.nudo for node, flow in loaded if flow > 0 or node.grifo} & _wet(network)
    for pump in whole.bombas:
        built = pump.existente or pump.parte not in absent
        beside = pump.cerrado and built and zone & reached([pump.hasta], arcs)
        if beside and served | {pump.desde} <= _wet(_swapped(network, Swap(pump.name, duty.name))):
            yield pump


def _are_twins(network: WaterNetwork, one: NetworkPump, other: NetworkPump) -> bool:
    def traits(pump: NetworkPump) -> tuple[object, ...]:
        power = pump.potencia_kw and (pump.potencia_kw, pump.velocidad)
        return pump.desde, pump.hasta, power, curve_points(network, pump)

    return traits(one) == traits(other)


def standby_situations(finished: Situation, year: int | None) -> list[Situation]:
    """A twin changes nothing, so a pair is not run if each of the two has one; nor is it if both exist already."""
    network = finished.network
    running = [pump for pump in network.bombas if not pump.cerrado]
    pairs = [(pump, duty) for duty in running for pump in _standbys(network, finished, duty)]
    twinned = {pump.name for pair in pairs if _are_twins(network, *pair) for pump in pair}
    found = []
    for pump, duty in pairs:
        swap = Swap(pump.name, duty.name)
        if not twinned.issuperset(swap) and not (pump.existente and duty.existente):
            swapped = _swapped(network, swap)
            dry = frozenset(node.nudo for node in network.nudos) - _wet(swapped)
            phase = ServicePhase(rotulo=swap.label, anio=year)
            found.append(replace(finished, network=swapped, phase=phase, dry=dry, swap=swap))
    return found


def warn_of_no_standby(sheet: Sheet, whole: WaterNetwork, standing: Sequence[Situation]) -> None:
    """`standing` begins with the finished network. Each pump is named once."""
    alone: dict[str, str] = {}
    for situation in standing:
        when = f" en {situation.phase.rotulo}" if situation.phase else ""
        for pump in situation.network.bombas:
            if not pump.existente and not pump.cerrado and not any(_standbys(whole, situation, pump)):
                alone.setdefault(pump.name, pump.name + when)
    if alone:
        sheet.warn(
            "ap_bomba_reserva",
            f"No hay una bomba de reserva para {listing(list(alone.values()), limit=6)}: una falla deja sin su caudal "
            "a lo que abastece. Agregue otra igual en paralelo, con «cerrado», en su misma etapa.",
        )


def warn_of_slow_filling(
    sheet: Sheet, network: WaterNetwork, peak: State, swapped: dict[Swap, State]
) -> None:
    """A tank hides a weak standby from the pressures, until it runs empty."""
    at = {pump.name: index for index, pump in enumerate(network.bombas, len(network.tramos))}
    boosters = pressurising_pumps(network)
    weak = []
    for swap, state in swapped.items():
        own, needed = state.flows[at[swap.standby]], peak.flows[at[swap.duty]]
        if swap.duty not in boosters and own < _SAME_FLOW * needed:
            weak.append(f"{swap.standby} ({number(own, 1)} L/s, frente a {number(needed, 1)} de {swap.duty})")
    if weak:
        sheet.warn(
            "ap_bomba_reserva_menor",
            f"La reserva entrega menos que la bomba que reemplaza: {listing(weak, limit=6)}. El llenado de los "
            "estanques se verificó con la de servicio: elija una reserva igual.",
        )
