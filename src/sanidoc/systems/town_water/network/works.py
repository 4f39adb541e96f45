"""What a network, or one part of it, builds."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe, Structure, Work
from sanidoc.core.spanish import fold, number
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.town_water.network.blocks import Fitting, cap_fitting, fittings, size_blocks
from sanidoc.systems.town_water.network.pipe_class import check_tests
from sanidoc.systems.town_water.network.sizing import PIPE
from sanidoc.systems.town_water.results.network import (
    ControlValveRow,
    NetworkPumpRow,
    NodeRow,
    TownNetworkResult,
    WaterReachRow,
)
from sanidoc.systems.towns.deflection import check_deflection

_UNDER_PIPE_M = 0.3
_STATION_LENGTH_M = 4.0
_STATION_HEIGHT_M = 2.2


def sized(partida: str, element: str, dn_mm: float, count: int = 1) -> Item:
    return Item(partida, element, count, f"DN {number(dn_mm)}", dn_mm)


def _chamber(sheet: Sheet, element: str, dn_mm: float, cover: float, count: int = 1) -> list[Work]:
    side = round(dn_mm / 1000 + 2 * sheet.criterion("ap_camara_holgura_m"), 2)
    depth = round(cover + dn_mm / 1000 + _UNDER_PIPE_M, 2)
    box = Structure(element, "rectangular", side, side, depth, depth, cantidad=count, a_ras=True)
    return [box, Item("ap_tapa_camara", element, count)]


def _reach_works(sheet: Sheet, reach: WaterReachRow) -> Iterator[Work]:
    name = reach.tramo
    cover = reach.recubrimiento_m
    dn = reach.dn_mm
    yield Pipe(PIPE, name, reach.tubo, reach.largo_m, cover, cover)
    yield Item("ap_prueba", name, reach.largo_m)
    for partida, count in (
        ("ap_valvula", len(reach.valvulas_en)),
        ("ap_retencion", int(reach.retencion)),
    ):
        if count:
            yield sized(partida, name, dn, count)
            yield from _chamber(sheet, name, dn, cover, count)


def _fitting_works(pieces: Sequence[Fitting]) -> Iterator[Item]:
    for (element, shape, dn), count in Counter((p.element, p.shape, p.dn_mm) for p in pieces).items():
        yield Item("ap_nudo", element, count, f"{shape} DN {number(dn)}", dn, fold(shape))


def _node_works(sheet: Sheet, node: NodeRow) -> Iterator[Work]:
    name = node.nudo
    if node.grifo:
        yield Item("ap_grifo", name)
    if node.arranques:
        yield Item("ap_arranque", name, node.arranques)
    if node.ventosa:
        yield Item("ap_ventosa", name)
        yield from _chamber(sheet, name, node.dn_mm, node.recubrimiento_m)


def _station_works(sheet: Sheet, valve: ControlValveRow) -> list[Work]:
    """Its chamber holds the line and a bypass."""
    name = valve.tramo
    width = round(2 * valve.dn_mm / 1000 + 3 * sheet.criterion("ap_camara_holgura_m"), 2)
    height = _STATION_HEIGHT_M
    return [
        sized("ap_reductora" if valve.tipo == "reductora" else "ap_valvula_control", name, valve.dn_mm),
        Structure(name, "rectangular", _STATION_LENGTH_M, width, height, height, a_ras=True),
        Item("ap_tapa_camara", name, 2),
        *([Item("ap_controlador", name)] if valve.con_controlador else []),
    ]


def _pump_item(pump: NetworkPumpRow, pumps: Sequence[NetworkPumpRow]) -> Item:
    """It is named by its peak-hour duty and priced by its curve. A standby takes the duty of its twin."""
    twins = (other for other in pumps if pump.curva and other.curva == pump.curva)
    working = next((row for row in (pump, *twins) if row.q_max_horario_l_s > 0), pump)
    flow = working.q_max_horario_l_s
    duty = f"{number(flow, 1)} L/s a {number(working.altura_m, 1)} m" if flow > 0 else "de reserva"
    power = max([flow * working.altura_m, *(point.caudal_l_s * point.altura_m for point in pump.puntos)])
    return Item("ap_bomba", pump.tramo, 1, duty, max(1.0, power / 50))


def _pump_works(pumps: Sequence[NetworkPumpRow]) -> Iterator[Item]:
    """Each new pump has its panel. Those that pressurise one outlet share the control that stops them."""
    new = [pump for pump in pumps if not pump.existente]
    for pump in new:
        item = _pump_item(pump, pumps)
        yield item
        yield replace(item, partida="ap_bomba_tablero")
    for pump in {pump.hasta: pump for pump in reversed(new) if pump.presuriza}.values():
        yield Item("ap_bomba_presion", pump.tramo)


def list_works(sheet: Sheet, result: TownNetworkResult, ground: Ground, part: str | None = None) -> None:
    """Also adds to the result what only new works have: their blocks, their tests and their deflection."""
    tables = result.tablas
    reaches = [row for row in tables.tramos if not row.existente]
    nodes = [row for row in tables.nudos if row.is_own and not row.existente]
    sheet.works += [work for reach in reaches for work in _reach_works(sheet, reach)]
    joints = [row for row in tables.nudos if (row.parte_union == part if row.parte_union else row.is_own)]
    pieces = fittings(sheet, [row for row in joints if not row.union_existente], reaches)
    pieces += [cap_fitting(sheet, cap) for cap in tables.tapones or ()]
    sheet.works += _fitting_works(pieces)
    tables.machones = size_blocks(sheet, pieces)
    tables.clases = check_tests(sheet, reaches)
    sheet.works += [work for node in nodes for work in _node_works(sheet, node)]
    for valve in tables.valvulas:
        if not valve.existente:
            sheet.works += _station_works(sheet, valve)
    sheet.works += _pump_works(tables.bombas)
    deflections = check_deflection(sheet, ground)
    tables.deflexion = deflections.by_size
    result.valores.deflexion = deflections.worst
