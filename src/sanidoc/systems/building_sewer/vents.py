"""Vent pipes: one for each stack, those that the engineer adds, and never none."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from sanidoc.calculation.check import Check, all_pass
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.spanish import listing, number
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.building_sewer.network_inputs import SewerNetwork, Vent
from sanidoc.systems.building_sewer.results import VentPipe
from sanidoc.systems.building_sewer.rooms import DrainLoad, RoomRun, Rooms, unvented_rule
from sanidoc.systems.buildings.gravity import Leg, nominal_of
from sanidoc.systems.buildings.storeys import STOREY_M

_MAIN_VENT_MM = 75


class Ventilation(NamedTuple):
    vents: list[VentPipe]
    cleanouts: int
    reliefs: list[VentPipe]  # the decompression pipes


def stack_below(node: str, legs: Mapping[str, Leg]) -> list[Leg]:
    """The unbroken run of stack from this node down; empty where none leaves it."""
    run = []
    while node in legs and legs[node].reach.tipo == "bajante":
        run.append(legs[node])
        node = legs[node].reach.hasta
    return run


def _past_its_offsets(top: str, legs: Mapping[str, Leg]) -> list[Leg]:
    """A stack down to its lowest foot, with the horizontal pipes that carry it aside on the way."""
    run = []
    node = top
    while node in legs:
        run.append(legs[node])
        node = legs[node].reach.hasta
    while run[-1].reach.tipo != "bajante":
        run.pop()
    return run


def design_vents(
    rooms: Rooms,
    network: SewerNetwork,
    legs: dict[str, Leg],
    loads: Mapping[str, DrainLoad],
    height: Mapping[str, float],
    to_sump: bool,
) -> Ventilation:
    """Of one zone. `height` is that of every node over the foot of the building's stacks."""
    sheet = rooms.sheet
    stacks = {node: leg for node, leg in legs.items() if leg.reach.tipo == "bajante"}
    tops = stacks.keys() - {leg.reach.hasta for leg in stacks.values()}
    vents = {node: Vent(nudo=node) for node in tops} | {vent.nudo: vent for vent in network.ventilaciones}
    trial = sheet.blank()
    if to_sump:  # a basement breathes through its sump, unless a run is too long for that
        _check_runs(trial, rooms.runs, legs, loads, set(vents))
    if not to_sump or trial.failures():
        vents |= {node: Vent(nudo=node) for node in _missing_vents(rooms, network, legs, loads, set(vents))}
    offset = {leg.reach.desde for top in tops for leg in _past_its_offsets(top, legs)[1:]}
    rows, reliefs, cleanouts = [], [], 0
    for node in (node for node in legs if node in vents):
        stack = stack_below(node, legs) if node in tops else []
        served = stack[-1] if stack else legs[node]
        # A lone vent breathes for the whole network.
        units = loads[network.descarga.nudo if len(vents) == 1 else served.reach.desde].units
        buried_m = head.depth_m if (head := legs[node].head) else 0.0
        above = _to_the_roof(rooms, vents[node], bool(stack), height, buried_m)
        rows.append(_vent(rooms, vents[node], stack, served, units, above))
        if stack:
            cleanouts += _cleanouts(rooms, node, stack, height[node])
        if stack and node not in offset and _needs_relief(rooms, node, height):
            fall = _past_its_offsets(node, legs)
            own = loads[fall[-1].reach.desde].units
            reliefs.append(_vent(rooms, Vent(nudo=node), fall, fall[-1], own, above, relief=True))
    if to_sump:
        sump = Vent(nudo=network.descarga.nudo)
        inlets = [leg for leg in legs.values() if leg.reach.hasta == sump.nudo]
        served = max(inlets, key=lambda leg: leg.size.dn_mm)
        above = _to_the_roof(rooms, sump, False, height, 0.0)
        rows.append(_vent(rooms, sump, [], served, loads[sump.nudo].units, above))
    _check_runs(sheet, rooms.runs, legs, loads, set(vents))
    return Ventilation(rows, cleanouts, reliefs)


def _needs_relief(rooms: Rooms, top: str, height: Mapping[str, float]) -> bool:
    """In a building of so many storeys, the tallest stacks and any other that may reach that storey."""
    sheet = rooms.sheet
    if not sheet.applies("descompresion_pisos"):
        return False
    storeys = sheet.criterion("descompresion_pisos")
    if rooms.capacities.floors < storeys:
        return False
    return height[top] >= min(max(height.values()), (storeys - 1) * sheet.criterion("piso_altura_min_m"))


def _missing_vents(
    rooms: Rooms, network: SewerNetwork, legs: dict[str, Leg], loads: Mapping[str, DrainLoad], vents: set[str]
) -> list[str]:
    """Some vent must stand on a pipe as wide as a main vent, or the network breathes through a small branch."""
    sheet = rooms.sheet
    widths = {node: nominal_of(sheet, leg.size) for node, leg in legs.items()}
    wide = [node for node in legs if widths[node] >= min(_MAIN_VENT_MM, max(widths.values()))]
    if vents.intersection(wide):
        return []
    if network.ventilaciones:
        sheet.warn(
            "ventilacion_en_ramal_angosto",
            f"La red solo se ventila por tuberías de menos de {_MAIN_VENT_MM} mm, en "
            f"{listing(sorted(vents), limit=6)}. Agregue una ventilación en un tramo mayor.",
        )
        return []
    distance = {network.descarga.nudo: 0.0}
    for node, leg in reversed(legs.items()):
        distance[node] = distance[leg.reach.hasta] + leg.reach.largo_m
    main = max(wide, key=distance.__getitem__)
    farthest = max(legs, key=distance.__getitem__)
    where = "El nudo más alejado" + ("" if main == farthest else f" con tubería de {_MAIN_VENT_MM} mm o más")
    sheet.assume("ventilaciones", "Ubicación de la ventilación principal", where)
    alone, both = sheet.blank(), sheet.blank()
    _check_runs(alone, rooms.runs, legs, loads, {*vents, main})
    _check_runs(both, rooms.runs, legs, loads, {*vents, main, farthest})
    return [main, farthest] if len(both.failures()) < len(alone.failures()) else [main]


def _to_the_roof(
    rooms: Rooms, vent: Vent, on_stack: bool, height: Mapping[str, float], buried_m: float
) -> float:
    """A blank length climbs to the highest roof, from a collector's invert if it stands on one.

    A stated one over a short stack may belong to a lower wing.
    """
    sheet, floors = rooms.sheet, rooms.capacities.floors
    tallest, own = max(height.values()), height[vent.nudo] - buried_m
    if vent.largo_m is None:
        top_floor = max(tallest, (floors - 1) * STOREY_M)
        return round(top_floor - own + sheet.criterion("ventilacion_largo_m"), 6)
    storey = sheet.criterion("piso_altura_min_m")
    top_floor = own if on_stack and own < tallest else max(tallest, (floors - 1) * storey)
    sheet.record(
        f"Ventilación de {vent.nudo}",
        Check(
            rule="ventilacion_sobre_techo",
            description="Largo con que la ventilación sobrepasa el techo",
            value=vent.largo_m,
            at_least=top_floor - own + storey + sheet.criterion("ventilacion_sobre_techo_m"),
            unit="m",
            source="Altura del edificio",
            decimals=1,
            note="Alárguela, o deje su largo en blanco.",
        ),
    )
    return vent.largo_m


def _cleanouts(rooms: Rooms, node: str, stack: list[Leg], top_m: float) -> int:
    """One at the foot, and more up the stack where the norm spaces them."""
    sheet, floors, count = rooms.sheet, rooms.capacities.floors, 1
    if sheet.applies("registro_cada_pisos") and floors >= sheet.criterion("registro_desde_pisos"):
        storey_m = max(STOREY_M, top_m / (floors - 1)) if floors > 1 else STOREY_M
        crossed = min(floors, 1 + round(sum(leg.reach.largo_m for leg in stack) / storey_m))
        count = math.ceil(crossed / sheet.criterion("registro_cada_pisos"))
    sheet.works.append(Item("registro_bajante", f"Ventilación de {node}", count))
    return count


def _vent(
    rooms: Rooms, vent: Vent, stack: list[Leg], served: Leg, units: float, above: float, relief: bool = False
) -> VentPipe:
    """With `relief`, the decompression pipe, which runs from the stack's foot to the roof."""
    sheet, norm = rooms.sheet, rooms.capacities.norm
    kind = "descompresión" if relief else "ventilación"
    name = f"{kind.capitalize()} de {vent.nudo}"
    above += sum(leg.reach.largo_m for leg in stack) if relief else 0.0
    # RENISDA prolongs the stack, and runs a column beside it; under RIDAA the prolongation is the vent.
    column = sum(leg.reach.largo_m for leg in stack) if norm.ventilacion_paralela else 0.0
    runs = rooms.capacities.vent_lengths(nominal_of(sheet, served.size), units)
    if runs is None:
        sheet.not_checked(
            "ventilacion_fuera_de_tabla",
            what=f"el largo de la {kind} de {vent.nudo}",
            because=f"la tabla no cubre {number(units)} {norm.unidad} en DN {number(served.size.dn_mm)}",
        )

    def longest(size: PipeSize) -> float | None:
        fitting = [run for dn, run in (runs or {}).items() if dn <= nominal_of(sheet, size)]
        return max(fitting, default=0.0) if runs else None

    def rules(size: PipeSize) -> list[Check]:
        found = (
            []
            if (most := longest(size)) is None
            else [
                Check(
                    rule="ventilacion_largo",
                    description="Largo de la ventilación",
                    value=column + above,
                    at_most=most,
                    unit="m",
                    source=norm.fuente,
                    decimals=1,
                    note="Aumente su diámetro.",
                )
            ]
        )
        if sheet.applies("ventilacion_dn_min_mm"):
            found.append(sheet.limit("ventilacion_dn_min_mm", nominal_of(sheet, size)))
        return found

    # A column is no narrower than the vent branches that join it; a vent with no stack, than DN 75.
    branches = [row.ventilacion_mm or 0 for row in rooms.branches]
    least = (
        min(max(branches, default=0), served.size.dn_mm) if column else min(_MAIN_VENT_MM, served.size.dn_mm)
    )
    least = served.size.dn_mm if runs is None else least
    sizes = [
        size for size in rooms.sizes if (size.dn_mm == vent.dn_mm if vent.dn_mm else size.dn_mm >= least)
    ]
    size = next((size for size in sizes if all_pass(rules(size))), (sizes or rooms.sizes)[-1])
    sheet.record(name, *rules(size))
    if column:
        sheet.works += [
            Pipe("tuberia_ventilacion", name, size, column),
            Pipe("tuberia_ventilacion", name, stack[0].size, above),
        ]
    else:
        sheet.works.append(
            Pipe("tuberia_descompresion" if relief else "tuberia_ventilacion", name, size, above)
        )
    return VentPipe(
        nudo=vent.nudo,
        unidades=units,
        dn_ventilado_mm=served.size.dn_mm,
        dn_mm=size.dn_mm,
        largo_m=column + above,
        largo_max_m=longest(size),
    )


def _check_runs(
    sheet: Sheet, rooms: list[RoomRun], legs: dict[str, Leg], loads: Mapping[str, DrainLoad], vents: set[str]
) -> None:
    """Each run is counted whole, from the trap or the far end of a branch to a vent, a stack or a chamber."""
    by_vent = sheet.applies("sin_ventilar_otros_m")
    rooms = [run for run in rooms if run.node in legs]
    vented = set(vents)
    for node, leg in legs.items():
        if node in vented or leg.reach.tipo == "bajante":
            vented.add(leg.reach.hasta)
    fed = {leg.reach.hasta for leg in legs.values()} | {run.node for run in rooms}
    branches = [node for node, leg in legs.items() if leg.reach.tipo == "ramal" and node not in fed]
    longest: dict[tuple[str, str], tuple[float, str]] = {}
    for run in (*rooms, *(RoomRun("", node, 0.0, 0.0, loads[node].toilet) for node in branches)):
        if by_vent and run.room and not run.unvented_m:
            continue  # its own vent branch serves all that follows
        length, element, node = run.unvented_m if by_vent else run.branch_m, run.room, run.node
        while node in legs and _is_blind(legs[node], by_vent) and not (by_vent and node in vented):
            length += legs[node].reach.largo_m
            element, node = legs[node].reach.name, legs[node].reach.hasta
        rule = unvented_rule(run.toilet) if by_vent else "ramal_largo_max_m"
        if length > longest.get((rule, element), (0.0, ""))[0]:
            longest[rule, element] = length, run.room or run.node
    for (rule, element), (length, start) in longest.items():
        advice = (
            "acorte el recorrido, o agregue una ventilación"
            if by_vent
            else "intercale un registro o una cámara"
        )
        sheet.check(rule, element, length, f"Se mide desde «{start}»: {advice}.")


def _is_blind(leg: Leg, by_vent: bool) -> bool:
    """Whether a run goes on along this reach: a branch, or for air also a collector with no chamber at its head."""
    return leg.reach.tipo == "ramal" or (by_vent and leg.reach.tipo == "colector" and not leg.reach.camara)
