"""A force main against what receives it: a chamber and the sewers below it, another station, or a tank."""

from sanidoc.calculation.check import Check
from sanidoc.calculation.results import Nothing
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.reading.model import Model
from sanidoc.systems.station.force_main import MAIN
from sanidoc.systems.station.results.demand import StationDemandResult
from sanidoc.systems.station.results.discharge import (
    StationDischargeResult,
    StationDischargeValues,
    TightestSewer,
)
from sanidoc.systems.station.results.station import StationResult
from sanidoc.systems.town_sewer.results import SewerReachRow, TownSewerResult
from sanidoc.systems.towns.joints import End, Joint, compare_ends, compare_stages

_REMEDY = (
    "Declare el caudal de las bombas como el de diseño de la planta, para que la red lo use, o elija otras."
)


class Neighbour(Model):
    """Another station whose sewage joins this one's."""

    planta: str
    recorrido: list[End]


class MainDischargeInputs(Model):
    """`recorrido` is the chamber at which the flow enters each network; `planta_siguiente`, where it ends."""

    enlace: Joint
    radier_llegada_m: float | None  # of a station that receives the main
    recorrido: list[End]
    planta_siguiente: str | None
    variador: bool
    vecinas: list[Neighbour]


def run(inputs: MainDischargeInputs, sheet: Sheet) -> StationDischargeResult:
    main = sheet.upstream.of("pumps", StationResult).valores.impulsion
    enters = inputs.enlace.llega
    invert = inputs.radier_llegada_m
    if enters.camara:
        chambers = sheet.upstream.of(f"{enters.subproyecto}/sewer", TownSewerResult).tablas.camaras
        invert = next(row.radier_m for row in chambers if row.camara == enters.camara)
    reaches_it = invert is None or _check_level(sheet, main.cota_descarga_m, invert, enters)
    compare_ends(sheet, inputs.enlace, ground=reaches_it)
    compare_stages(sheet, [inputs.enlace])
    tightest = _check_sewers(inputs, sheet)
    if inputs.planta_siguiente and inputs.variador:
        excess = _excess(sheet, "pumps") + sum(
            _excess(sheet, f"{other.planta}/pumps") for other in inputs.vecinas
        )
        _warn_of_the_next_station(sheet, inputs.planta_siguiente, excess)
    values = StationDischargeValues(radier_receptor_m=invert, receptor=tightest)
    return StationDischargeResult(valores=values, tablas=Nothing())


def _excess(sheet: Sheet, result: str) -> float:
    """What a station's pumps give at full speed, over the design flow that it hands on."""
    values = sheet.upstream.of(result, StationResult).valores
    return max(values.bombeo.q_bombeo_max_l_s - values.q_diseno_l_s, 0.0)


def _check_level(sheet: Sheet, end: float, invert: float, enters: End) -> bool:
    return sheet.record(
        MAIN,
        Check(
            rule="impulsion_sobre_receptor",
            description="Cota de la descarga, sobre el radier que la recibe",
            value=end,
            at_least=invert,
            unit="m",
            source=enters.name,
            note=f"A las bombas les faltan {number(invert - end, 1)} m de altura: lleve el perfil hasta esa obra.",
        ),
    )


def _reaches_below(sheet: Sheet, route: list[End]) -> dict[str, SewerReachRow]:
    """By the names of network and reach."""
    found = {}
    for entry in route:
        rows = sheet.upstream.of(f"{entry.subproyecto}/sewer", TownSewerResult).tablas.tramos
        leaving = {row.desde: row for row in rows}
        reach = leaving.get(entry.camara or "")
        while reach:
            found[f"{entry.subproyecto} {reach.tramo}"] = reach
            reach = leaving.get(reach.hasta)
    return found


def _check_sewers(inputs: MainDischargeInputs, sheet: Sheet) -> TightestSewer | None:
    """The sewers are designed for the stations' design flows, and their pumps at full speed give more."""
    below = _reaches_below(sheet, inputs.recorrido)
    sound = {name: row for name, row in below.items() if row.q_diseno_l_s <= row.q_lleno_l_s}
    if not sound:  # a reach that is over its full bore fails on its own
        return None
    excess = _excess(sheet, "pumps")
    loaded = [
        TightestSewer(
            tramo=name, q_l_s=row.q_diseno_l_s + excess, q_lleno_l_s=row.q_lleno_l_s, otras_plantas=[]
        )
        for name, row in sound.items()
    ]
    for other in inputs.vecinas:
        shared = _reaches_below(sheet, other.recorrido)
        for sewer in loaded:
            if sewer.tramo in shared:
                sewer.q_l_s += _excess(sheet, f"{other.planta}/pumps")
                sewer.otras_plantas.append(other.planta)
    tightest = min(loaded, key=lambda sewer: sewer.q_lleno_l_s - sewer.q_l_s)
    check = Check(
        rule="planta_capacidad_receptor",
        description="Caudal del colector con las bombas a plena velocidad, frente a su boca llena",
        value=tightest.q_l_s,
        at_most=tightest.q_lleno_l_s,
        unit="L/s",
        source="Cálculo",
        decimals=1,
        note=_REMEDY,
    )
    if sheet.record(tightest.tramo, check) and not inputs.variador:
        _warn_of_deep_flow(sheet, sound)
    return tightest


def _warn_of_deep_flow(sheet: Sheet, reaches: dict[str, SewerReachRow]) -> None:
    """Without a drive, the pumps' excess is the sewer's usual flow."""
    station = sheet.upstream.of("pumps", StationResult)
    told = any(warning.regla == "planta_exceso_bombeo" for warning in station.avisos)
    pumped = station.valores.bombeo.q_bombeo_l_s
    excess = pumped - station.valores.q_diseno_l_s
    deep = [name for name, row in reaches.items() if 0 <= row.q_admisible_l_s - row.q_diseno_l_s < excess]
    if deep and not told:
        sheet.warn(
            "planta_altura_receptor",
            f"Con los {number(pumped, 2)} L/s que dan las bombas se supera la altura "
            f"relativa máxima en {listing(deep, limit=5)}. {_REMEDY}",
        )


def _warn_of_the_next_station(sheet: Sheet, code: str, excess: float) -> None:
    """The specification orders a daily run at full speed, which a drive does not limit."""
    demand = sheet.upstream.of(f"{code}/demand", StationDemandResult).valores
    arriving = (demand.q_llegada_l_s or 0.0) + excess
    if arriving > demand.q_diseno_l_s * (1 + sheet.criterion("planta_exceso_bombeo_pct") / 100):
        sheet.warn(
            "planta_exceso_plena_velocidad",
            f"En el ciclo diario a plena velocidad llegan a {code} hasta {number(arriving, 2)} L/s, y esa planta se "
            f"calcula con {number(demand.q_diseno_l_s, 2)} L/s. Limite la velocidad, o amplíe esa planta.",
        )
