"""What must be built for a station and its force main."""

from itertools import pairwise

from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.calculation.works import Item, Pipe, Structure
from sanidoc.core.spanish import number
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.systems.station.force_main import MAIN_PIPE, Main
from sanidoc.systems.station.wet_well import WELL

_SUMP_M = 0.6  # grit and screen chambers reach this far below the inlet
_FITTING_CHAMBER_M = 1.3
_UNDER_PIPE_M = 0.3


def _box(name: str, length: float, width: float, depth: float) -> Structure:
    return Structure(name, "rectangular", length, width, depth, depth)


def wet_structures(sheet: Sheet, sewage: bool) -> list[Structure]:
    well, side = sheet.values["pozo"], sheet.criterion("planta_camara_lado_m")
    found = [_box(WELL, well["largo_m"], well["ancho_m"], well["profundidad_m"])]
    depth = well["terreno_m"] - well["radier_llegada_m"] + _SUMP_M
    return found + [
        _box(name, side, side, depth) for name in ("Cámara desripiadora", "Cámara de rejas") if sewage
    ]


def _sized(partida: str, element: str, size: float, unit: str, count: int = 1) -> Item:
    variant = f"DN {number(size)}" if unit == "DN" else f"{number(size)} {unit}"
    return Item(partida, element, count, variant, size)


def list_station(sheet: Sheet, main: Main, sewage: bool, variable_speed: bool) -> None:
    values = sheet.values
    side, height = sheet.criterion("planta_camara_lado_m"), sheet.criterion("planta_camara_alto_m")
    pumps, power, vessel = (
        values["bombas_servicio"] + values["bombas_reserva"],
        values["potencia_motor_kw"],
        values["ariete"]["volumen_l"],
    )
    structures = [
        *wet_structures(sheet, sewage),
        _box("Cámara de válvulas", side, values["pozo"]["ancho_m"], height),
        _box("Cámara del medidor", side, side, height),
        Structure("Sala del generador y tableros", "rectangular", 2 * side, 1.5 * side, height),
    ]
    sheet.tables["estructuras"] = [
        {"estructura": box.elemento, "largo_m": box.largo_m, "ancho_m": box.ancho_m, "alto_m": box.alto_m}
        for box in structures
    ]
    sheet.works += [
        *structures,
        _sized("planta_bomba", WELL, power, "kW", pumps),
        _sized("planta_valvulas", "Cámara de válvulas", values["aspiracion"]["dn_mm"], "DN", pumps),
        _sized("planta_multiple", "Cámara de válvulas", main.size.dn_mm, "DN"),
        _sized("planta_medidor", "Cámara del medidor", values["medidor"]["dn_mm"], "DN"),
        _sized("planta_generador", structures[-1].elemento, values["generador_kva"], "kVA"),
        _sized("planta_tablero", structures[-1].elemento, round(pumps * power, 2), "kW"),
        Item("planta_escotillas", WELL, len(structures) - 1),
    ]
    if variable_speed:
        sheet.works.append(_sized("planta_variador", structures[-1].elemento, power, "kW", pumps))
    if vessel:
        sheet.works.append(_sized("planta_estanque_ariete", "Cámara de válvulas", vessel, "L"))
    if sewage:
        sheet.works += [
            Item("planta_rejas", "Cámara de rejas"),
            _sized("planta_olores", WELL, values["olores_m3_h"], "m³/h"),
        ]


def list_main(sheet: Sheet, main: Main, profile: list[Row]) -> None:
    """A stretch with both ends out of the ground is laid on the surface, and a riser into a tank needs no trench."""
    rows = sheet.tables["tramos"] = []
    for index, (start, end) in enumerate(pairwise(profile), 1):
        name, length = f"I{index}", end["distancia_m"] - start["distancia_m"]
        covers = [start["recubrimiento_m"], end["recubrimiento_m"]]
        rows.append(
            {"tramo": name, "desde_m": start["distancia_m"], "hasta_m": end["distancia_m"], "largo_m": length}
        )
        if index - 1 == main.riser:
            covers = [0.0, 0.0]
        if max(covers) > 0:
            sheet.check("impulsion_recubrimiento_min_m", name, min(covers), "Baje el eje de la tubería.")
        buried = covers if max(covers) > 0 else [None, None]
        sheet.works += [
            Pipe(MAIN_PIPE, name, main.size, length, buried[0], buried[1]),
            Item("impulsion_prueba", name, length),
        ]
    height = sheet.criterion("planta_camara_alto_m")
    for partida, key, table in (
        ("impulsion_ventosa", "ventosa", "ventosas"),
        ("impulsion_desague", "desague", "desagues"),
    ):
        for row in sheet.tables[table]:
            sheet.works.append(_sized(partida, row[key], row["dn_mm"], "DN"))
            if row.get("placa_mm"):
                sheet.works.append(_sized("impulsion_placa", row[key], row["dn_mm"], "DN"))
            if row["distancia_m"] > 0:  # those at the station stand in its valve chamber
                body = _FITTING_CHAMBER_M
                cover = interpolate(
                    [(p["distancia_m"], p["recubrimiento_m"]) for p in profile], row["distancia_m"]
                )
                depth = max(height, (cover or 0.0) + main.size.d_exterior_mm / 1000 + _UNDER_PIPE_M)
                sheet.works += [
                    Structure(row[key], "circular", body, body, depth, depth, a_ras=True),
                    Item("colector_tapa", row[key]),
                ]
    sheet.works += [
        Item("impulsion_machon", row["machon"], row["volumen_m3"]) for row in sheet.tables["machones"]
    ]
