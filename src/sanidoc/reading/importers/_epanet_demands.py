"""An EPANET model's demands, at the period of its patterns in which their sum is greatest."""

from dataclasses import dataclass

from sanidoc.core.spanish import listing, number
from sanidoc.reading.importers._epanet_options import Patterns, Units, option
from sanidoc.reading.importers._epanet_tables import NodesByName
from sanidoc.reading.inp import Sections

_OWN_PEAK_SHARE = 0.05  # of the peak hour's total: a node that draws this much more at another hour is named


@dataclass(frozen=True)
class Demand:
    node: str
    base_l_s: float
    pattern: str


def read_demands(
    sections: Sections, units: Units, patterns: Patterns, nodes: NodesByName, notes: list[str]
) -> list[Demand]:
    """A node's lines in [DEMANDS] replace the demand that it has in [JUNCTIONS]."""
    own = [line for line in sections.get("DEMANDS", []) if not line.keyword(0).startswith("MULT")]
    listed = [line for line in sections.get("DEMANDS", []) if line.words[0] in nodes]
    replaced = {line.words[0] for line in listed}
    if stray := [line.words[0] for line in own if line.words[0] not in nodes]:
        notes.append(f"Se omitió la demanda de {listing(stray, limit=6)}: no son nudos de consumo.")
    if len(listed) > len(replaced):
        notes.append("Las categorías de demanda de cada nudo se sumaron en un solo caudal.")
    lines = [(line, 2) for line in sections.get("JUNCTIONS", []) if line.words[0] not in replaced]
    lines += [(line, 1) for line in listed]
    scale = units.flow * _multiplier(sections, nodes)
    return [
        Demand(
            node=line.words[0],
            base_l_s=line.number(at, "la demanda", 0.0) * scale,
            pattern=patterns.named(line, at + 1) or patterns.default,
        )
        for line, at in lines
    ]


def _multiplier(sections: Sections, nodes: NodesByName) -> float:
    """It may be an option, or a line MULTIPLY among the demands. The last in the file holds."""
    lines = [
        line
        for line in sections.get("DEMANDS", [])
        if line.keyword(0).startswith("MULT") and line.words[0] not in nodes
    ]
    if stated := option(sections, "OPTIONS", "DEMA", "MULT"):
        lines.append(stated)
    if not lines:
        return 1.0
    last = max(lines, key=lambda line: line.place.line)
    return last.number(len(last.words) - 1, "el multiplicador")


def take_peak(demands: list[Demand], patterns: Patterns, nodes: NodesByName, notes: list[str]) -> None:
    """Moves `patterns` to the first period of greatest consumption, and gives each node its demand then."""
    consumed: dict[str, float] = {}
    for demand in demands:
        if demand.base_l_s > 0:
            consumed[demand.pattern] = consumed.get(demand.pattern, 0.0) + demand.base_l_s
    totals = [
        round(sum(base * max(patterns.factor(name, period), 0.0) for name, base in consumed.items()), 9)
        for period in patterns.periods(consumed)
    ]
    peak = max(totals)
    patterns.period = totals.index(peak)
    for demand in demands:
        nodes[demand.node]["demanda_l_s"] += demand.base_l_s * patterns.factor(demand.pattern)
    if min(totals) < peak:
        notes.append(
            f"Los patrones no se importan: cada nudo lleva su demanda de la hora punta, a las "
            f"{number(patterns.period * patterns.step_h)} h de simulación, en que suman {number(peak, 1)} L/s."
        )
    _note_own_peaks(demands, patterns, peak, notes)


def _note_own_peaks(demands: list[Demand], patterns: Patterns, peak: float, notes: list[str]) -> None:
    highest = {name: max(factors or [1.0]) for name, factors in patterns.factors.items()}
    unseen: dict[str, float] = {}
    for demand in demands:
        rise = highest.get(demand.pattern, 1.0) - patterns.factor(demand.pattern)
        unseen[demand.node] = unseen.get(demand.node, 0.0) + max(demand.base_l_s, 0.0) * rise
    large = [
        f"{node} (hasta {number(flow, 1)} L/s más)"
        for node, flow in unseen.items()
        if flow > _OWN_PEAK_SHARE * peak
    ]
    if large:
        notes.append(f"No se verifica la punta propia de {listing(large, limit=6)}, que cae a otra hora.")
