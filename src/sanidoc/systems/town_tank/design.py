"""A town's regulating tank: its balance by year, its size and its works."""

import math
from collections.abc import Sequence

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.calculation.works import Item, Pipe, Structure
from sanidoc.core.spanish import number
from sanidoc.hydraulics.town_supply import FILLING_FLOW, TANK_WIDTH
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.model import Model
from sanidoc.reading.project import OwnPipe
from sanidoc.systems.town_tank import model as town_model
from sanidoc.systems.town_tank.balance import Stock, capacity, first_shortfall, required_volumes, settled
from sanidoc.systems.town_tank.inputs import TankShape
from sanidoc.systems.town_tank.pipework import pipework
from sanidoc.systems.town_water.demand import yearly_totals
from sanidoc.systems.town_water.network.checks import warn_of_few_hydrants
from sanidoc.systems.towns.seasons import moment_row

_TANK, _CHAMBER = "Estanque", "Cámara de válvulas"
_CHAMBER_LENGTH_M, _CHAMBER_HEIGHT_M = 3.0, 2.2


class Inputs(Model):
    codigo: str
    estanques: dict[str, TankShape]  # this one, and the volume and year of those that share its sectors
    sectores: list[str]
    tuberias: list[OwnPipe]
    modelo: town_model.InModel | None = None


def run(inputs: Inputs, sheet: Sheet) -> None:
    tank = inputs.estanques[inputs.codigo]
    years = yearly_totals(town_model.own_demand(sheet, inputs.modelo, inputs.sectores))
    hydrant = sheet.criterion("ap_grifo_l_s")
    rows = required_volumes(sheet, tank, years, hydrant)
    if tank.grifos_simultaneos is not None:
        warn_of_few_hydrants(sheet, tank.grifos_simultaneos, years[-1]["poblacion"])
    sources = town_model.sources(sheet, inputs.modelo)
    source = sources.get(inputs.codigo)
    stocks = settled(sheet, rows, inputs.estanques, town_model.least_volumes(sheet, sources))
    own = next(stock for stock in stocks if stock.code == inputs.codigo)
    _balance(sheet, rows, stocks, own)
    _shape(sheet, tank, own.volume)
    # Alone it may carry the whole flow until the next tank is built; from then on, its share by volume.
    loads = [(row, own.volume / row["capacidad_m3"]) for row in rows[own.since :]]
    daily = max(row["q_max_diario_l_s"] * share for row, share in loads)
    inflow = sheet.solve("q_entrada_l_s", FILLING_FLOW, Q_d=daily, N=tank.horas_alimentacion)
    outflow = max(
        share * max(row["q_max_horario_l_s"], row["q_max_diario_l_s"] + row["grifos"] * hydrant)
        for row, share in loads
    )
    if inputs.modelo:
        twins = sum(stock.volume for stock in stocks if sources.get(stock.code) is source)
        town_model.check_against(sheet, inputs.modelo, source, twins)
    if source:
        earlier = [stock for stock in stocks if stock.since < own.since]
        if earlier and not tank.existente and all(sources.get(stock.code) is not source for stock in earlier):
            town_model.require_earlier_network(sheet, source, rows[own.since]["anio"])
        sheet.values |= {
            "q_salida_modelo_l_s": source["q_salida_l_s"],
            "q_llegada_modelo_l_s": source["q_llegada_l_s"],
        }
        # The model's flows are rounded, and must not displace the same ones worked out here.
        inflow = source["q_llegada_l_s"] if source["q_llegada_l_s"] > inflow + 0.01 else inflow
        outflow = source["q_salida_l_s"] if source["q_salida_l_s"] > outflow + 0.01 else outflow
    sizes = PipeCatalogue(pipe.size() for pipe in inputs.tuberias).sizes(tank.material)
    sheet.tables["interconexiones"] = pipework(sheet, tank, sizes, inflow, outflow)
    sheet.tables["entrega"] = [  # what a station that fills it must lift
        moment_row((row["anio"], "punta"))
        | {
            "q_max_l_s": FILLING_FLOW(Q_d=share * row["q_max_diario_l_s"], N=tank.horas_alimentacion),
            "q_medio_l_s": share * row["q_medio_l_s"],
        }
        for row, share in loads
    ]
    sheet.values |= {"sectores": inputs.sectores, "existente": tank.existente}
    _list_works(sheet, tank)


def _balance(sheet: Sheet, rows: list[Row], stocks: Sequence[Stock], own: Stock) -> None:
    """Each tank answers for the years until the next one enters service; the first, also for those before."""
    for at, row in enumerate(rows):
        row |= {
            "capacidad_m3": capacity(stocks, at),
            "balance_m3": capacity(stocks, at) - row["requerido_m3"],
        }
    until = min((stock.since for stock in stocks if stock.since > own.since), default=len(rows))
    for row in rows[0 if own.since == stocks[0].since else own.since : until]:
        if row["q_max_diario_l_s"]:
            sheet.record(
                str(row["anio"] or "Diseño"),
                Check(
                    rule="ap_capacidad",
                    description="Capacidad de los estanques",
                    value=row["capacidad_m3"],
                    at_least=row["requerido_m3"],
                    unit="m³",
                    source="NCh 691",
                    decimals=0,
                    note="Se necesita un estanque nuevo, o adelantar uno.",
                ),
            )
    sheet.check("ap_estanque_min_m3", _TANK, capacity(stocks, own.since))
    built = [stock for stock in stocks if stock.since <= own.since]
    short = first_shortfall(rows, built, own.since)
    sheet.tables["balance"] = rows
    sheet.tables["estanques"] = [
        {"codigo": stock.code, "volumen_m3": stock.volume, "anio_servicio": rows[stock.since]["anio"]}
        for stock in stocks
    ]
    last = len(rows) - 1 if short is None else short - 1
    sheet.values |= {
        "anio_diseno": rows[-1]["anio"],
        "anio_servicio": rows[own.since]["anio"],
        "suficiente": short is None,
        "suficiente_hasta": rows[last]["anio"] if last >= own.since else None,
        "anio_nuevo_estanque": None if short is None else rows[short]["anio"],
        "faltante_m3": max(
            0.0, max(row["requerido_m3"] for row in rows[own.since :]) - capacity(built, own.since)
        ),
    }


def _shape(sheet: Sheet, tank: TankShape, volume: float) -> None:
    depth = sheet.criterion("ap_estanque_altura_m", tank.altura_agua_m)
    least = sheet.solve("ancho_calculado_m", TANK_WIDTH[tank.forma], V=volume, h=depth)
    width = round_up(least, 0.1)
    circular = tank.forma == "circular"
    sheet.values |= {
        "volumen_m3": volume,
        "forma": tank.forma,
        "ancho_m": width,
        "area_m2": width**2 * (math.pi / 4 if circular else 1),
        "perimetro_m": width * (math.pi if circular else 4),
        "altura_agua_m": depth,
        "revancha_m": sheet.criterion("ap_estanque_revancha_m"),
        "altura_interior_m": depth + sheet.criterion("ap_estanque_revancha_m"),
        "muro_m": sheet.criterion("ap_estanque_muro_m"),
        "enterrado_m": sheet.criterion("ap_estanque_enterrado_m"),
        "cota_radier_m": tank.cota_radier_m,
        "cota_agua_m": None if tank.cota_radier_m is None else tank.cota_radier_m + depth,
    }


def _list_works(sheet: Sheet, tank: TankShape) -> None:
    values, pipes = sheet.values, sheet.tables["interconexiones"]
    width, height, wall, buried = (
        values[key] for key in ("ancho_m", "altura_interior_m", "muro_m", "enterrado_m")
    )
    wetted = values["area_m2"] + values["perimetro_m"] * height
    sums = f"{number(values['area_m2'])} + {number(values['perimetro_m'])} × {number(height)}"
    if tank.existente:
        sheet.works.append(Item("ap_estanque_limpieza", _TANK, wetted, calculo=sums))
    else:
        sheet.works.append(Structure(_TANK, tank.forma, width, width, height, buried, wall, wall))
    chamber = sum(row["dn_mm"] for row in pipes) / 1000 + 4 * sheet.criterion("ap_camara_holgura_m")
    sheet.works += [
        Item("ap_estanque_revestimiento", _TANK, wetted, calculo=sums),
        Item("ap_estanque_accesos", _TANK),
        Item("ap_estanque_prueba", _TANK, values["volumen_m3"]),
        Item("ap_estanque_control", _TANK),
        Structure(
            _CHAMBER,
            "rectangular",
            _CHAMBER_LENGTH_M,
            round(chamber, 2),
            _CHAMBER_HEIGHT_M,
            _CHAMBER_HEIGHT_M,
        ),
        Item("ap_tapa_camara", _CHAMBER, 2),
    ]
    length = sheet.criterion("ap_estanque_tuberia_m")
    for row in pipes:
        name, size = row["tuberia"], f"DN {number(row['dn_mm'])}"
        sheet.works += [
            Pipe("ap_tuberia", name, row["tubo"], length, buried, buried),
            Item("ap_prueba", name, length),
        ]
        extra = {"Entrada": ("ap_valvula", "ap_valvula_control"), "Salida": ("ap_valvula", "ap_macromedidor")}
        for partida in extra.get(name, ("ap_valvula",) if name == "Desagüe" else ()):
            sheet.works.append(Item(partida, name, 1, size, row["dn_mm"]))
