"""What a network, or one part of it, builds."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from sanidoc.calculation.records import from_json, to_json
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.calculation.works import Item, Pipe, Structure, Work
from sanidoc.core.spanish import fold, number
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.town_water.network.blocks import Fitting, fittings, size_blocks
from sanidoc.systems.town_water.network.pipe_class import check_tests
from sanidoc.systems.town_water.network.sizing import PIPE
from sanidoc.systems.town_water.results import PumpPoint
from sanidoc.systems.towns.deflection import check_deflection

_UNDER_PIPE_M = 0.3
_STATION_LENGTH_M, _STATION_HEIGHT_M = 4.0, 2.2


def sized(partida: str, element: str, dn_mm: float, count: int = 1) -> Item:
    return Item(partida, element, count, f"DN {number(dn_mm)}", dn_mm)


def _chamber(sheet: Sheet, element: str, dn_mm: float, cover: float, count: int = 1) -> list[Work]:
    side = round(dn_mm / 1000 + 2 * sheet.criterion("ap_camara_holgura_m"), 2)
    depth = round(cover + dn_mm / 1000 + _UNDER_PIPE_M, 2)
    box = Structure(element, "rectangular", side, side, depth, depth, cantidad=count, a_ras=True)
    return [box, Item("ap_tapa_camara", element, count)]


def _reach_works(sheet: Sheet, reach: Row) -> Iterator[Work]:
    name, cover, dn = reach["tramo"], reach["recubrimiento_m"], reach["dn_mm"]
    size = reach["tubo"] if isinstance(reach["tubo"], PipeSize) else PipeSize(**reach["tubo"])
    yield Pipe(PIPE, name, size, reach["largo_m"], cover, cover)
    yield Item("ap_prueba", name, reach["largo_m"])
    for partida, count in (
        ("ap_valvula", len(reach["valvulas_en"])),
        ("ap_retencion", int(reach["retencion"])),
    ):
        if count:
            yield sized(partida, name, dn, count)
            yield from _chamber(sheet, name, dn, cover, count)


def _fitting_works(pieces: Sequence[Fitting]) -> Iterator[Item]:
    for (element, shape, dn), count in Counter((p.element, p.shape, p.dn_mm) for p in pieces).items():
        yield Item("ap_nudo", element, count, f"{shape} DN {number(dn)}", dn, fold(shape))


def _node_works(sheet: Sheet, node: Row) -> Iterator[Work]:
    name, dn = node["nudo"], node["dn_mm"]
    if node["grifo"]:
        yield Item("ap_grifo", name)
    if node["arranques"]:
        yield Item("ap_arranque", name, node["arranques"])
    if node["ventosa"]:
        yield Item("ap_ventosa", name)
        yield from _chamber(sheet, name, dn, node["recubrimiento_m"])


def add_joints(tables: Mapping[str, list[Row]]) -> None:
    """Gives each node how many links meet there, and the size, cover and pressures of its largest pipe."""
    nodes = {row["nudo"]: row for row in tables["nudos"]}
    for row in nodes.values():
        row |= {"ramales": 0, "dn_mm": 0.0, "recubrimiento_m": 0.0}
    for link in (*tables["tramos"], *tables["bombas"], *tables["valvulas"]):
        for row in (nodes[end] for end in (link["desde"], link["hasta"]) if end in nodes):
            row["ramales"] += 1
            if "tubo" in link and link["dn_mm"] > row["dn_mm"]:
                row |= {key: link[key] for key in ("dn_mm", "recubrimiento_m", "presion_nominal_mca")}
                row["d_exterior_mm"] = link["tubo"].d_exterior_mm


def _new(rows: Sequence[Row]) -> list[Row]:
    return [row for row in rows if not row["existente"] and row.get("propio", True)]


def list_works(sheet: Sheet, ground: Ground) -> None:
    tables = sheet.tables
    sheet.works += [work for reach in _new(tables["tramos"]) for work in _reach_works(sheet, reach)]
    pieces = fittings(sheet, _new(tables["nudos"]), _new(tables["tramos"]))
    sheet.works += _fitting_works(pieces)
    size_blocks(sheet, pieces)
    check_tests(sheet, _new(tables["tramos"]))
    sheet.works += [work for node in _new(tables["nudos"]) for work in _node_works(sheet, node)]
    for valve in _new(tables["valvulas"]):
        name, dn = valve["tramo"], valve["dn_mm"]
        width = round(
            2 * dn / 1000 + 3 * sheet.criterion("ap_camara_holgura_m"), 2
        )  # the line and its bypass
        sheet.works += [
            sized("ap_reductora" if valve["tipo"] == "reductora" else "ap_valvula_control", name, dn),
            Structure(
                name,
                "rectangular",
                _STATION_LENGTH_M,
                width,
                _STATION_HEIGHT_M,
                _STATION_HEIGHT_M,
                a_ras=True,
            ),
            Item("ap_tapa_camara", name, 2),
        ]
    for pump in _new(tables["bombas"]):
        twins = (other for other in tables["bombas"] if pump["curva"] and other["curva"] == pump["curva"])
        working = next((row for row in (pump, *twins) if row["q_max_horario_l_s"] > 0), pump)
        flow, head = working["q_max_horario_l_s"], working["altura_m"]  # a standby costs what its twin does
        duty = f"{number(flow, 1)} L/s a {number(head, 1)} m" if flow > 0 else "de reserva"
        points = from_json(list[PumpPoint], to_json(pump["puntos"]))
        power = max([flow * head, *(point.caudal_l_s * point.altura_m for point in points)])
        sheet.works.append(Item("ap_bomba", pump["tramo"], 1, duty, max(1.0, power / 50)))
    deflections = check_deflection(sheet, ground)
    sheet.tables["deflexion"] = [vars(row) for row in deflections.by_size]
    if deflections.worst:
        sheet.values["deflexion"] = vars(deflections.worst)
