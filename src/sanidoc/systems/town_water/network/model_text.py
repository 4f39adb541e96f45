"""One case as an EPANET `.inp`, both to solve and to publish."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from sanidoc.hydraulics.epanet_solver import power_correction
from sanidoc.systems.town_water.inputs.elements import ControlValve, NetworkPump, WaterSource
from sanidoc.systems.town_water.network.layout import Layout

CaseName = Literal["estatico", "max_horario", "incendio"]
TITLES: dict[CaseName, str] = {
    "estatico": "estático",
    "max_horario": "máximo horario",
    "incendio": "máximo diario con incendio",
}
_FORMULAS = {"hazen_williams": "H-W", "darcy_weisbach": "D-W", "manning": "C-M"}
_VALVES = {
    "reductora": "PRV", "sostenedora": "PSV", "perdida_fija": "PBV",
    "caudal": "FCV", "estrangulada": "TCV", "curva": "GPV",
}  # fmt: skip
_LONGEST_ID = 31  # bytes
_POWER_WARNING = "AVISO: EPANET 2.3 a 2.3.5 da un 34 % de exceso a las bombas en kW. Use 2.2."


@dataclass(frozen=True)
class Case:
    """`stopped` names pumps; `held` gives a constant-power pump the head that it holds with no flow.

    `opened` names check valves taken as open. While `filling`, a tank at its top level still takes water,
    unless it is `shut`.
    Emitters are shut in the static case, unless it is `leaking`.
    """

    name: CaseName
    demands: Sequence[float]
    stopped: frozenset[str] = frozenset()
    held: Mapping[str, float] = field(default_factory=dict)
    opened: frozenset[str] = frozenset()
    filling: bool = False
    leaking: bool = False
    shut: frozenset[str] = frozenset()


def identifiers(names: Iterable[str]) -> dict[str, str]:
    """Each name as it is, unless EPANET could not read it.

    >>> identifiers(["Ñuñoa", "Calle 1", "Calle_1"])
    {'Ñuñoa': 'Ñuñoa', 'Calle 1': 'Calle_1~1', 'Calle_1': 'Calle_1'}
    """
    found = {name: re.sub(r'[\s;"]|^\[', "_", name) for name in names}
    taken = {name for name, plain in found.items() if name == plain and len(name.encode()) <= _LONGEST_ID}
    for name in [name for name in found if name not in taken]:
        stem, count = found[name], 0
        while found[name] in taken or len(found[name].encode()) > _LONGEST_ID:
            count += 1
            found[name] = f"{stem.encode()[:24].decode(errors='ignore')}~{count}"
        taken.add(found[name])
    return found


def _line(*fields: object, name: str = "") -> str:
    """A name that had to change stays as the comment."""
    text = " ".join(f"{value:.10g}" if isinstance(value, float) else str(value) for value in fields)
    return f"{text} ;{' '.join(name.split())[:200]}" if name and name != fields[0] else text


def _tank(tank: WaterSource, case: Case) -> tuple[float, ...]:
    """Floor, level, lowest and highest level, diameter and least volume.

    EPANET shuts a tank that sits at a limit, so the limits leave room unless that is what is meant.
    """
    top = tank.nivel_max_m or 0.0
    level = top if case.name == "estatico" else tank.nivel_dinamico_m
    state = "lleno" if case.name == "estatico" else tank.estado
    if case.filling and tank.nudo not in case.shut:
        state = "normal"
    sunk = 0.01 if level < 0.01 else 0.0
    level += sunk
    highest = level if state == "lleno" else max(top, level + 0.01)
    return tank.cota_m - sunk, level, level if state == "vacio" else 0.0, highest, 10.0, 0.0


def _pump_curve(layout: Layout, pump: NetworkPump, case: Case) -> list[tuple[float, float]]:
    if pump.name in case.held:
        return [(10.0, 0.75 * case.held[pump.name] / pump.velocidad**2)]  # shuts off at 4/3 of this head
    return layout.red.curve(pump.curva)


def setting(valve: ControlValve, case: CaseName) -> float:
    own = {"max_horario": valve.consigna_max_horario_mca, "incendio": valve.consigna_incendio_mca}.get(case)
    pressure = valve.consigna_mca if own is None else own
    return {"caudal": valve.caudal_l_s, "estrangulada": valve.k}.get(valve.tipo, pressure) or 0.0


def _nodes(layout: Layout, case: Case, ids: Mapping[str, str]) -> Iterator[str]:
    network = layout.red
    yield "\n[JUNCTIONS]"
    for node, demand in zip(network.nudos, case.demands, strict=True):
        yield _line(ids[node.nudo], node.cota_m, float(demand), name=node.nudo)
    yield "\n[RESERVOIRS]"
    yield from (_line(ids[s.nudo], s.cota_m, name=s.nudo) for s in network.fuentes if s.tipo == "embalse")
    yield "\n[TANKS]"
    yield from (
        _line(ids[s.nudo], *_tank(s, case), name=s.nudo) for s in network.fuentes if s.tipo != "embalse"
    )


def _links(layout: Layout, case: Case, nodes: Mapping[str, str], published: bool) -> Iterator[str]:
    network = layout.red
    ids = identifiers(link.name for link in network.links())
    heads = {link.name: (ids[link.name], nodes[link.desde], nodes[link.hasta]) for link in network.links()}
    curves, status = {}, {}
    yield "\n[PIPES]"
    for reach, bore, roughness in zip(network.tramos, layout.bores, layout.roughness, strict=True):
        one_way = reach.retencion and reach.name not in case.opened
        state = "Closed" if reach.cerrado else "CV" if one_way else "Open"
        yield _line(*heads[reach.name], reach.largo_m, bore, roughness, reach.k, state, name=reach.name)
    yield "\n[PUMPS]"
    for pump in network.bombas:
        curves[ids[pump.name]] = _pump_curve(layout, pump, case)
        power = (pump.potencia_kw or 0.0) * (1.0 if published else power_correction())
        drive = ("HEAD", ids[pump.name]) if curves[ids[pump.name]] else ("POWER", power)
        yield _line(*heads[pump.name], *drive, "SPEED", pump.velocidad, name=pump.name)
        if pump.cerrado or pump.name in case.stopped:
            status[ids[pump.name]] = "Closed"
    yield "\n[VALVES]"
    for valve in network.valvulas:
        value = ids[valve.name] if valve.tipo == "curva" else setting(valve, case.name)
        yield _line(*heads[valve.name], valve.dn_mm, _VALVES[valve.tipo], value, valve.k, name=valve.name)
        if valve.tipo == "curva":
            curves[ids[valve.name]] = network.curve(valve.curva)
        if valve.cerrado or valve.abierta:
            status[ids[valve.name]] = "Closed" if valve.cerrado else "Open"
    yield "\n[STATUS]"
    yield from (_line(*pair) for pair in status.items())
    yield "\n[CURVES]"
    yield from (_line(name, *point) for name, points in curves.items() for point in points)


def _vertices(layout: Layout) -> Iterator[str]:
    ids = identifiers(link.name for link in layout.red.links())
    yield "\n[VERTICES]"
    yield from (_line(ids[vertex.tramo], vertex.x_m, vertex.y_m) for vertex in layout.red.vertices)


def model_text(layout: Layout, case: Case, published: bool = False) -> str:
    network, ids = layout.red, identifiers(layout.names)
    leaking = [
        node for node in network.nudos if node.emisor_l_s and (case.leaking or case.name != "estatico")
    ]
    placed = [point for point in network.points() if point.x_m is not None and point.y_m is not None]
    lines = [
        f"[TITLE]\nCaso {case.name}",
        *([_POWER_WARNING] if published and any(pump.potencia_kw for pump in network.bombas) else []),
        *_nodes(layout, case, ids),
        *_links(layout, case, ids, published),
        "\n[EMITTERS]",
        *(_line(ids[node.nudo], node.emisor_l_s) for node in leaking),
        "\n[TIMES]\nDuration 0\n\n[REPORT]\nStatus No\nSummary No\n\n[OPTIONS]\nUnits LPS",
        _line("Headloss", _FORMULAS[network.friccion]),
        _line("Viscosity", network.viscosidad_relativa),
        _line("Emitter Exponent", network.exponente_emisor),
        "Trials 200\nAccuracy 0.0001\nUnbalanced Continue\n\n[COORDINATES]",
        *(_line(ids[point.nudo], point.x_m, point.y_m) for point in placed),
        *(_vertices(layout) if published and network.vertices else ()),
        "\n[END]\n",
    ]
    return "\n".join(lines)
