"""What must be built for a station and its force main."""

import math
from itertools import pairwise

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe, Structure, Work
from sanidoc.core.spanish import number
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.systems.station.force_main import MAIN_PIPE, Main
from sanidoc.systems.station.results.fittings import AirValve, MainBlock, MainDrain
from sanidoc.systems.station.results.force_main import MainPoint, MainStretch
from sanidoc.systems.station.results.station import StationStructure, StationValues
from sanidoc.systems.station.results.wet_well import WellDimensions
from sanidoc.systems.station.wet_well import WELL

_SUMP_M = 0.6  # grit and screen chambers reach this far below the inlet
_FITTING_CHAMBER_M = 1.3
_UNDER_PIPE_M = 0.3
_VALVES = "Cámara de válvulas"
_METER = "Cámara del medidor"
_ROOM = "Sala del generador y tableros"


def _box(name: str, length: float, width: float, depth: float) -> Structure:
    return Structure(name, "rectangular", length, width, depth, depth)


def wet_structures(sheet: Sheet, well: WellDimensions, sewage: bool) -> list[Structure]:
    side = sheet.criterion("planta_camara_lado_m")
    found = [_box(WELL, well.largo_m, well.ancho_m, well.profundidad_m)]
    if sewage:
        depth = well.terreno_m - well.radier_llegada_m + _SUMP_M
        found += [_box(name, side, side, depth) for name in ("Cámara desripiadora", "Cámara de rejas")]
    return found


def structures(sheet: Sheet, values: StationValues, sewage: bool) -> list[Structure]:
    """All but the well have assumed sizes. The valve chamber holds every pump's line, side by side."""
    well = values.pozo
    pumps = values.bombeo.bombas_servicio + values.bombeo.bombas_reserva
    lines = round(pumps * (values.aspiracion.dn_mm / 1000 + sheet.criterion("planta_entre_lineas_m")), 2)
    side = sheet.criterion("planta_camara_lado_m")
    height = sheet.criterion("planta_camara_alto_m")
    return [
        *wet_structures(sheet, well, sewage),
        _box(_VALVES, side, max(well.ancho_m, lines), height),
        _box(_METER, side, side, height),
        Structure(_ROOM, "rectangular", 2 * side, 1.5 * side, height),
    ]


def structure_row(box: Structure) -> StationStructure:
    return StationStructure(
        estructura=box.elemento, largo_m=box.largo_m, ancho_m=box.ancho_m, alto_m=box.alto_m
    )


def _sized(partida: str, element: str, size: float, unit: str, count: int = 1) -> Item:
    variant = f"DN {number(size)}" if unit == "DN" else f"{number(size)} {unit}"
    return Item(partida, element, count, variant, size)


def equipment(values: StationValues, hatches: int, variable_speed: bool) -> list[Item]:
    pumps = values.bombeo.bombas_servicio + values.bombeo.bombas_reserva
    power = values.motor.potencia_motor_kw
    items = [
        _sized("planta_bomba", WELL, power, "kW", pumps),
        _sized("planta_valvulas", _VALVES, values.aspiracion.dn_mm, "DN", pumps),
        _sized("planta_multiple", _VALVES, values.impulsion.dn_mm, "DN"),
        _sized("planta_medidor", _METER, values.medidor.dn_mm, "DN"),
        _sized("planta_generador", _ROOM, values.generador.generador_kva, "kVA"),
        _sized("planta_tablero", _ROOM, round(pumps * power, 2), "kW"),
        Item("planta_escotillas", WELL, hatches),
    ]
    if variable_speed:
        items.append(_sized("planta_variador", _ROOM, power, "kW", pumps))
    if vessel := values.golpe.ariete.volumen_l:
        items.append(_sized("planta_estanque_ariete", _VALVES, vessel, "L"))
    if values.olores:
        items.append(Item("planta_rejas", "Cámara de rejas"))
        items.append(_sized("planta_olores", WELL, values.olores.olores_m3_h, "m³/h"))
    return items


def list_main(sheet: Sheet, main: Main, profile: list[MainPoint]) -> list[MainStretch]:
    """A stretch with both ends out of the ground is laid on the surface, and a riser into a tank needs no trench."""
    rows = []
    for index, (start, end) in enumerate(pairwise(profile)):
        name = f"I{index + 1}"
        length = end.distancia_m - start.distancia_m
        covers = (start.recubrimiento_m, end.recubrimiento_m)
        if max(covers) > 0 and index != main.riser:
            sheet.check("impulsion_recubrimiento_min_m", name, min(covers), "Baje el eje de la tubería.")
            sheet.works.append(Pipe(MAIN_PIPE, name, main.size, length, *covers))
        else:
            sheet.works.append(Pipe(MAIN_PIPE, name, main.size, length))
        sheet.works.append(Item("impulsion_prueba", name, length))
        rows.append(
            MainStretch(tramo=name, desde_m=start.distancia_m, hasta_m=end.distancia_m, largo_m=length)
        )
    return rows


def disinfection(stretches: list[MainStretch], well: WellDimensions) -> list[Item]:
    """Of all that drinking water touches."""
    sides = (well.largo_m, well.ancho_m, well.profundidad_m)
    return [
        Item("planta_desinfeccion", WELL, math.prod(sides), calculo=" × ".join(map(number, sides))),
        *(Item("impulsion_desinfeccion", row.tramo, row.largo_m) for row in stretches),
    ]


def list_fittings(
    sheet: Sheet,
    main: Main,
    profile: list[MainPoint],
    valves: list[AirValve],
    drains: list[MainDrain],
    blocks: list[MainBlock],
) -> None:
    height = sheet.criterion("planta_camara_alto_m")
    covers = [(point.distancia_m, point.recubrimiento_m) for point in profile]

    def chamber(name: str, distance: float) -> list[Work]:
        if distance == 0:  # a fitting at the station stands in its valve chamber
            return []
        cover = interpolate(covers, distance) or 0.0
        depth = max(height, cover + main.size.d_exterior_mm / 1000 + _UNDER_PIPE_M)
        body = max(
            _FITTING_CHAMBER_M,
            round(main.size.dn_mm / 1000 + sheet.criterion("impulsion_camara_holgura_m"), 1),
        )
        return [
            Structure(name, "circular", body, body, depth, depth, a_ras=True),
            Item("colector_tapa", name),
        ]

    for valve in valves:
        sheet.works.append(_sized("impulsion_ventosa", valve.ventosa, valve.dn_mm, "DN"))
        sheet.works += chamber(valve.ventosa, valve.distancia_m)
    for drain in drains:
        sheet.works.append(_sized("impulsion_desague", drain.desague, drain.dn_mm, "DN"))
        if drain.placa_mm:
            sheet.works.append(_sized("impulsion_placa", drain.desague, drain.dn_mm, "DN"))
        sheet.works += chamber(drain.desague, drain.distancia_m)
    sheet.works += [Item("impulsion_machon", block.machon, block.volumen_m3) for block in blocks]
