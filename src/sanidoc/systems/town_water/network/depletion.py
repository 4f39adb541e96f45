"""The pressures that a tank gives once those above it are empty: the state in which its last water is used."""

from collections.abc import Iterator, Sequence

from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics.epanet_solver import Solver
from sanidoc.hydraulics.graphs import reached
from sanidoc.systems.town_water.network.cases import pumped_arcs
from sanidoc.systems.town_water.network.feeding import Feeding
from sanidoc.systems.town_water.network.fire import sweep
from sanidoc.systems.town_water.network.layout import Layout
from sanidoc.systems.town_water.network.model_text import Case, model_text
from sanidoc.systems.town_water.network.situations import Situation, closing
from sanidoc.systems.town_water.network.tables import SolvedCases


def starved_nodes(
    sheet: Sheet, layout: Layout, tank: str, situations: Sequence[Situation], final: SolvedCases
) -> list[str]:
    """Those that have their pressure only while a higher tank of the same consumers holds water."""
    feeding = Feeding(layout.red)
    if tank not in feeding.tanks:
        return []
    own = feeding.reach(tank) & feeding.served
    higher = {
        name
        for name in feeding.tanks
        if feeding.sources[name].cota_m > feeding.sources[tank].cota_m and feeding.reach(name) & own
    }
    if not higher:
        return []
    found = {name for situation in situations for name in _starved(sheet, layout, situation, higher, final)}
    return sorted(found & own)


def _starved(
    sheet: Sheet, finished: Layout, situation: Situation, empty: set[str], final: SolvedCases
) -> Iterator[str]:
    links = [link.name for link in situation.network.links() if empty & {link.desde, link.hasta}]
    layout = Layout(closing(situation.network, links), finished.bores, finished.roughness)
    loads = situation.loads
    wet = reached([source.nudo for source in layout.red.fuentes], pumped_arcs(layout.red))
    if not Feeding(finished.red).served <= wet:  # tanks of different consumers do not add their volumes
        return
    with Solver(model_text(layout, Case("max_horario", loads.peak))) as solver:
        solver.solve()
        peak = solver.heads() - layout.ground
    fire = sweep(layout, loads.day, loads.zones, loads.hydrant_flow, strict=False).pressures
    for at, node in enumerate(layout.red.nudos):
        if not node.sin_servicio and (
            peak[at] < sheet.criterion("ap_presion_min_mca") <= final.peak.pressures[at]
            or (
                loads.hydrant_flow
                and fire[at] < sheet.criterion("ap_presion_incendio_min_mca") <= final.fire.pressures[at]
            )
        ):
            yield node.nudo
