"""What the model brings to the tanks that it fills, against the peak day.

Each instant of the other cases may pass while a tank empties day by day. So the network is also solved with the
peak day's demand, and with every tank at its top level and still open: that is when a supply gives least.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.epanet_solver import Solver
from sanidoc.hydraulics.graphs import reached
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.town_water.inputs import TankInModel
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.cases import State, emitted, pumped_arcs
from sanidoc.systems.town_water.network.feeding import Feeding
from sanidoc.systems.town_water.network.layout import Layout
from sanidoc.systems.town_water.network.model_text import Case, model_text
from sanidoc.systems.town_water.network.situations import Situation
from sanidoc.systems.town_water.results.network import PhaseSupply, TankSupply

_NOISE_L_S = 0.01
_STATE_IT = "Agregue al modelo la obra que falta, o indique «alimentacion_l_s» en el subproyecto del estanque"


def refilling(layout: Layout, day: Sequence[float]) -> State | None:
    """None if EPANET does not converge."""
    with Solver(model_text(layout, Case("estatico", day, filling=True, leaking=True))) as solver:
        return State(solver.heads() - layout.ground, solver.flows()) if solver.solve() else None


def may_fill_a_tank(layout: Layout) -> bool:
    sources = layout.red.fuentes
    inflows = sum(node.demanda_l_s < 0 for node in layout.red.nudos)
    return len(sources) + inflows > 1 and any(source.tipo == "estanque" for source in sources)


def _supplied_outside(designed: Sequence[TankInModel]) -> set[str]:
    return {tank.nudo for tank in designed if tank.con_planta or tank.alimentacion_l_s}


def _feeders(feeding: Feeding, gained: Mapping[str, float], outside: set[str]) -> dict[str, list[str]]:
    """By tank. One with no other known supply depends on its network's reservoirs and fixed inflows, however poor."""
    found = {tank: feeding.feeders(tank, gained[tank] > _NOISE_L_S) for tank in feeding.tanks}
    known = outside | set(filter(found.get, found))
    return found | {
        tank: feeding.reservoirs_open_to(tank) + feeding.inflows_to(tank)
        for tank in found
        if not known & feeding.twins(tank)
    }


def supplies(
    layout: Layout,
    state: State,
    day: Sequence[float],
    designed: Sequence[TankInModel],
    awaited: Mapping[str, list[str]] | None = None,
) -> dict[str, TankSupply]:
    """By tank: a water balance of all that lies beyond its feeders, which is its zone and the tanks after it.

    In an early stage, `awaited` are the feeders that each tank will have in the finished network.
    """
    network = layout.red
    feeding = Feeding(network)
    gained = dict(zip(feeding.sources, (-layout.source_signs @ state.flows).tolist(), strict=True))
    tanks = feeding.tanks
    feeders = _feeders(feeding, gained, _supplied_outside(designed))
    feeders |= {tank: later for tank, later in (awaited or {}).items() if not feeders[tank]}
    hours = {tank.nudo: tank.horas_alimentacion for tank in designed}
    drawn = [flow + leak for flow, leak in zip(day, emitted(layout, state), strict=True)]
    found = {}
    for tank in filter(feeders.get, tanks):
        ends = {name for name in feeding.sources if name in feeders[tank] or name not in tanks} | {tank}
        beyond = feeding.reach(tank, ends) - ends | {tank}
        consumed = sum(flow for node, flow in zip(network.nudos, drawn, strict=True) if node.nudo in beyond)
        # A fixed inflow lowers what is needed, unless it is itself the supply.
        consumed -= sum(node.demanda_l_s for node in network.nudos if node.nudo in beyond & {*feeders[tank]})
        inflow = consumed + sum(gained[other] for other in tanks if other in beyond)
        inflow += sum(own.alimentacion_l_s or 0.0 for own in designed if own.nudo in feeding.twins(tank))
        # A tank further down that nothing in the model fills has a supply of its own.
        apart = [t for t in tanks if t in beyond and not feeders[t] and tank not in feeding.reach(t)]
        needed = consumed + sum(min(gained[other], 0.0) for other in apart)
        found[tank] = TankSupply(
            alimentado_por=feeders[tank],
            q_alimentacion_l_s=round(inflow, 2) or 0.0,  # never a negative zero
            q_alimentacion_requerido_l_s=round(max(needed, 0.0) * 24 / hours.get(tank, 24), 2),
        )
    return found


def shortfall(supply: TankSupply | PhaseSupply) -> float:
    return max(supply.q_alimentacion_requerido_l_s - supply.q_alimentacion_l_s, 0.0)


def solved_supplies(
    sheet: Sheet,
    layout: Layout,
    day: Sequence[float],
    earlier: Sequence[Situation],
    designed: Sequence[TankInModel],
) -> dict[str, TankSupply]:
    """A tank's own subproject checks its supply. Any other may have one that the model does not show: a warning."""
    if not may_fill_a_tank(layout):
        return {}
    state = refilling(layout, day)
    if state is None:
        sheet.not_checked(
            "ap_alimentacion", what="la alimentación de los estanques", because="EPANET no converge"
        )
        return {}
    found = supplies(layout, state, day, designed)
    for situation in earlier if found else ():
        _add_phase(sheet, situation.on(layout), situation, designed, found)
    outside = _supplied_outside(designed)
    cut_off = _warn_of_closed_supplies(sheet, layout.red, {*found, *outside})
    _warn_of_unknown_supplies(sheet, layout, {*found, *cut_off}, outside)
    _warn_of_shut_inlets(sheet, layout.red, found)
    _warn_of_shortfalls(sheet, found, {tank.nudo for tank in designed})
    return found


def _add_phase(
    sheet: Sheet,
    layout: Layout,
    situation: Situation,
    designed: Sequence[TankInModel],
    final: Mapping[str, TankSupply],
) -> None:
    """An existing tank, or one that stands before the tanks above it, may be filled from elsewhere meanwhile."""
    phase = situation.phase
    assert phase is not None
    state = refilling(layout, situation.loads.day)
    if state is None:
        what = f"la alimentación de los estanques en {phase.rotulo}"
        sheet.not_checked("ap_alimentacion", what=what, because="EPANET no converge")
        return
    fed = {*supplies(layout, state, situation.loads.day, designed), *_supplied_outside(designed)}
    existing = {tank.nudo for tank in designed if tank.existente}
    awaited = {tank: supply.alimentado_por for tank, supply in final.items()}
    for tank, supply in supplies(layout, state, situation.loads.day, designed, awaited).items():
        if tank not in final or not supply.q_alimentacion_requerido_l_s:
            continue
        if tank not in fed and (tank in existing or set(awaited[tank]) <= set(phase.fuentes_ausentes)):
            sheet.not_checked(
                "ap_alimentacion",
                what=f"la alimentación de {tank} en {phase.rotulo}",
                because=f"aún no le llega el agua de {listing(awaited[tank])}. {_STATE_IT}",
            )
        else:
            row = PhaseSupply(
                etapa=phase.rotulo,
                q_alimentacion_l_s=supply.q_alimentacion_l_s,
                q_alimentacion_requerido_l_s=supply.q_alimentacion_requerido_l_s,
            )
            final[tank].alimentacion_etapas.append(row)


def _warn_of_shortfalls(sheet: Sheet, found: Mapping[str, TankSupply], checked: set[str]) -> None:
    cases = []
    for tank, supply in found.items():
        moments: dict[str, TankSupply | PhaseSupply] = {tank: supply}
        moments |= {f"{tank} en {row.etapa}": row for row in supply.alimentacion_etapas}
        cases += [
            f"{name} ({number(row.q_alimentacion_l_s, 1)} de {number(row.q_alimentacion_requerido_l_s, 1)} L/s)"
            for name, row in moments.items()
            if tank not in checked and shortfall(row)
        ][:1]
    if cases:
        sheet.warn(
            "produccion_insuficiente",
            f"Con el agua en su nivel máximo, el modelo no repone el día máximo en {listing(cases, limit=6)}. "
            "Si no tienen otra alimentación, los estanques no se llenan.",
        )


def _warn_of_unknown_supplies(sheet: Sheet, layout: Layout, fed: set[str], outside: set[str]) -> None:
    """Water must enter each system somewhere. A second place where it is only supposed to is named."""
    feeding = Feeding(layout.red)
    unknown = []
    for system in layout.systems:
        entries = {layout.names[at] for at in system}.intersection(feeding.sources) - fed
        for tank in sorted(entries.intersection(feeding.tanks)):
            twins = feeding.twins(tank)
            if entries - twins and not twins & (fed | outside):
                unknown.append(tank)
    if unknown:
        sheet.not_checked(
            "ap_alimentacion",
            what=f"la alimentación de {listing(unknown, limit=6)}, con cuya agua cuentan las presiones",
            because=f"no proviene de las otras fuentes del modelo. {_STATE_IT}",
        )


def _warn_of_shut_inlets(sheet: Sheet, network: WaterNetwork, found: Mapping[str, TankSupply]) -> None:
    """A tank that fills through the streets lowers their pressure."""
    feeding = Feeding(network)
    full = [
        tank
        for tank, supply in found.items()
        if feeding.sources[tank].estado == "lleno"
        and any(feeding.reach(name) & feeding.served for name in supply.alimentado_por)
    ]
    if full:
        sheet.not_checked(
            "estanque_lleno",
            what=f"la presión de la red mientras se llena {listing(full, limit=6)}",
            because="con «estado: lleno» no recibe agua en los casos con consumo",
        )


def _warn_of_closed_supplies(sheet: Sheet, network: WaterNetwork, supplied: set[str]) -> list[str]:
    """Gives the tanks that the model would fill, were its closed links open."""
    if not any(link.cerrado for link in network.links()):
        return []
    opened = {
        group: [link.model_copy(update={"cerrado": False}) for link in getattr(network, group)]
        for group in ("tramos", "bombas", "valvulas")
    }
    feeding = Feeding(network.model_copy(update=opened))
    if cut_off := [
        tank for tank in feeding.tanks if tank not in supplied and feeding.feeders(tank, receives=False)
    ]:
        sheet.not_checked(
            "ap_alimentacion",
            what=f"la alimentación de {listing(cut_off, limit=6)}",
            because="el modelo tiene cerrada la bomba, la válvula o la tubería que la trae",
        )
    return cut_off


def enlarged_for_supply(
    layout: Layout,
    day: Sequence[float],
    designed: Sequence[TankInModel],
    sizes: Sequence[PipeSize],
    offers: Mapping[int, Sequence[PipeSize]],
) -> list[PipeSize]:
    """Enlarges the blank reach that loses most on the way to a tank, until the tank's supply suffices.

    `offers` are the sizes of each blank reach. Where even the largest fall short, the sizes stay as they were.
    """

    def solve(trial: Sequence[PipeSize]) -> tuple[State | None, dict[str, TankSupply]]:
        tried = replace(layout, bores=[size.d_interior_mm for size in trial])
        state = refilling(tried, day)
        return state, supplies(tried, state, day, designed) if state else {}

    kept = list(sizes)
    if not may_fill_a_tank(layout):
        return kept
    pumped_in = {tank.nudo for tank in designed if tank.con_planta}
    for tank in [name for name in solve(kept)[1] if name not in pumped_in]:
        trial = list(kept)
        state, found = solve(trial)
        while state and tank in found and shortfall(found[tank]):
            losses = _losses_towards(layout, state, tank)
            growable = [at for at in losses if at in offers and trial[at] != offers[at][-1]]
            if not growable:
                break
            worst = max(growable, key=losses.__getitem__)
            trial[worst] = offers[worst][offers[worst].index(trial[worst]) + 1]
            state, found = solve(trial)
        if tank in found and not shortfall(found[tank]):
            kept = trial
    return kept


def _losses_towards(layout: Layout, state: State, tank: str) -> dict[int, float]:
    """The head lost in each reach by which water can come to this tank from another source."""
    network = layout.red
    others = {source.nudo for source in network.fuentes} - {tank}
    backwards = ((end, start) for start, end in pumped_arcs(network) if end not in others)
    upstream = reached([tank], backwards)
    supplied = {name for other in others for name in Feeding(network).reach(other)} | others
    heads = state.pressures + layout.ground
    return {
        at: round(abs(float(heads[layout.index[reach.desde]] - heads[layout.index[reach.hasta]])), 4)
        for at, reach in enumerate(network.tramos)
        if {reach.desde, reach.hasta} <= upstream & supplied and not reach.cerrado
    }
