"""Vent pipes: one for each stack, those that the engineer adds, and never none."""

from collections.abc import Mapping

from sanidoc.errors import DesignError
from sanidoc.inputs.models.building_sewer import SewerNetwork, Vent
from sanidoc.norms.pipes import PipeSize
from sanidoc.spanish import number
from sanidoc.stages.check import Check, all_pass
from sanidoc.stages.rules import applies
from sanidoc.stages.sewer.building_gravity import Leg, nominal_of
from sanidoc.stages.sewer.building_rooms import Discharge, Rooms, unvented_rule
from sanidoc.stages.sheet import Sheet
from sanidoc.stages.works import Item, Pipe


def stack_below(node: str, legs: Mapping[str, Leg]) -> list[Leg]:
    """The unbroken run of stack from this node down; empty where none leaves it."""
    run = []
    while node in legs and legs[node].reach.tipo == "bajante":
        run.append(legs[node])
        node = legs[node].reach.hasta
    return run


def design_vents(
    rooms: Rooms, network: SewerNetwork, legs: dict[str, Leg], loads: Mapping[str, Discharge]
) -> None:
    sheet = rooms.sheet
    stacks = {node: leg for node, leg in legs.items() if leg.reach.tipo == "bajante"}
    tops = stacks.keys() - {leg.reach.hasta for leg in stacks.values()}
    vents = {node: Vent(nudo=node) for node in tops} | {vent.nudo: vent for vent in network.ventilaciones}
    distance = {network.descarga.nudo: 0.0}
    for node, leg in reversed(legs.items()):
        distance[node] = distance[leg.reach.hasta] + leg.reach.largo_m
    if not vents:
        farthest = max(legs, key=distance.__getitem__)
        vents[farthest] = Vent(nudo=farthest)
        sheet.assume("ventilaciones", "Ubicación de la ventilación principal", "El nudo más alejado")
    sheet.tables["ventilaciones"] = []
    for node in (node for node in legs if node in vents):
        stack = stack_below(node, legs) if node in tops else []
        served = stack[-1] if stack else legs[node]
        # A lone vent breathes for the whole network.
        units = sheet.values["unidades"] if len(vents) == 1 else loads[served.reach.desde].units
        _vent(rooms, vents[node], stack, served, units)
    _check_branches(sheet, legs, loads, set(vents))


def _vent(rooms: Rooms, vent: Vent, stack: list[Leg], served: Leg, units: float) -> None:
    sheet, norm, name = rooms.sheet, rooms.capacities.norm, f"Ventilación de {vent.nudo}"
    above = sheet.criterion("ventilacion_largo_m", vent.largo_m)
    # RENISDA prolongs the stack, and runs a column beside it; under RIDAA the prolongation is the vent.
    column = sum(leg.reach.largo_m for leg in stack) if norm["ventilacion_paralela"] else 0.0
    runs = rooms.capacities.vent_lengths(nominal_of(sheet, served.size), units)
    if runs is None and vent.dn_mm is None:
        raise DesignError(
            f"La tabla de ventilaciones no cubre {number(units)} {norm['unidad']} en DN {number(served.size.dn_mm)}. "
            f"Indique el «dn_mm» del nudo «{vent.nudo}» en «ventilaciones»."
        )
    if runs is None:
        sheet.warn(
            "ventilacion_fuera_de_tabla",
            f"La ventilación de {vent.nudo} excede la tabla: no se verificó su largo.",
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
                    source=norm["fuente"],
                    decimals=1,
                    note="Aumente su diámetro.",
                )
            ]
        )
        if applies(sheet, "ventilacion_dn_min_mm"):
            found.append(sheet.limit("ventilacion_dn_min_mm", nominal_of(sheet, size)))
        return found

    # A column is no narrower than the vent branches that join it; a vent with no stack, than DN 75.
    branches = [row["ventilacion_mm"] or 0 for row in sheet.tables["ramales"]]
    least = min(max(branches, default=0), served.size.dn_mm) if column else min(75, served.size.dn_mm)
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
        sheet.works.append(Pipe("tuberia_ventilacion", name, size, above))
    sheet.works += [Item("registro_bajante", name)] if stack else []
    row = {"nudo": vent.nudo, "unidades": units, "dn_ventilado_mm": served.size.dn_mm, "dn_mm": size.dn_mm}
    sheet.tables["ventilaciones"].append(row | {"largo_m": column + above, "largo_max_m": longest(size)})


def _check_branches(
    sheet: Sheet, legs: dict[str, Leg], loads: Mapping[str, Discharge], vented: set[str]
) -> None:
    """A branch's run is counted from its far end to a vent, a stack or a chamber."""
    run: dict[str, float] = {}
    by_vent = applies(sheet, "sin_ventilar_otros_m")
    for node, leg in legs.items():
        reach = leg.reach
        if node in vented or reach.tipo == "bajante":
            vented.add(reach.hasta)
        if reach.tipo != "ramal":
            continue
        length = run.get(node, 0.0) + reach.largo_m
        run[reach.hasta] = max(run.get(reach.hasta, 0.0), length)
        if not by_vent:
            sheet.check("ramal_largo_max_m", reach.name, length, "Intercale un registro o una cámara.")
        elif node not in vented:
            sheet.check(
                unvented_rule(loads[node]), reach.name, length, f"Agregue «{node}» a «ventilaciones»."
            )
