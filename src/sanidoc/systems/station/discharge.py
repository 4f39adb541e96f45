"""A force main against what receives it: a chamber and the sewers below it, another station, or a tank."""

from collections.abc import Iterator

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.reading.model import Model
from sanidoc.systems.station.force_main import MAIN
from sanidoc.systems.town_sewer.links import End, Joint, compare_ends, compare_stages


class Neighbour(Model):
    """Another station whose sewage joins this one's."""

    planta: str
    recorrido: list[End]


class Inputs(Model):
    """`recorrido` is the chamber at which the flow enters each network; `planta_siguiente`, where it ends."""

    enlace: Joint
    radier_llegada_m: float | None  # of a station that receives the main
    recorrido: list[End]
    planta_siguiente: str | None
    variador: bool
    vecinas: list[Neighbour]


def run(inputs: Inputs, sheet: Sheet) -> None:
    pumps, enters = sheet.upstream["pumps"]["valores"], inputs.enlace.llega
    invert = inputs.radier_llegada_m
    if enters.camara:
        chambers = sheet.upstream[f"{enters.subproyecto}/sewer"]["tablas"]["camaras"]
        invert = next(row["radier_m"] for row in chambers if row["camara"] == enters.camara)
    sheet.values["radier_receptor_m"] = invert
    reaches_it = invert is None or _check_level(sheet, pumps["impulsion"]["cota_descarga_m"], invert, enters)
    compare_ends(sheet, inputs.enlace, ground=reaches_it)
    compare_stages(sheet, [inputs.enlace])
    excess = _excess(sheet, "pumps")
    if reaches := list(_reaches_below(sheet, inputs.recorrido)):
        _check_sewers(sheet, inputs, reaches, excess)
    if inputs.planta_siguiente and inputs.variador:
        excess += sum(_excess(sheet, f"{other.planta}/pumps") for other in inputs.vecinas)
        _warn_of_the_next_station(sheet, inputs.planta_siguiente, excess)


def _excess(sheet: Sheet, result: str) -> float:
    pumps = sheet.upstream[result]["valores"]
    return float(max(pumps["q_bombeo_max_l_s"] - pumps["q_diseno_l_s"], 0.0))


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


def _reaches_below(sheet: Sheet, route: list[End]) -> Iterator[Row]:
    for entry in route:
        rows = sheet.upstream[f"{entry.subproyecto}/sewer"]["tablas"]["tramos"]
        leaving = {row["desde"]: row for row in rows}
        chamber = entry.camara
        while chamber in leaving:
            yield leaving[chamber] | {"nombre": f"{entry.subproyecto} {leaving[chamber]['tramo']}"}
            chamber = leaving[chamber]["hasta"]


def _check_sewers(sheet: Sheet, inputs: Inputs, reaches: list[Row], excess: float) -> None:
    """The sewers are designed for the station's design flow, and the pumps at full speed give more."""
    sound = [
        row for row in reaches if row["q_diseno_l_s"] <= row["q_lleno_l_s"]
    ]  # the rest fail on their own
    if not sound:
        return
    for row in sound:
        row["q_l_s"], row["otras"] = row["q_diseno_l_s"] + excess, []
    for other in inputs.vecinas:
        shared = {row["nombre"] for row in _reaches_below(sheet, other.recorrido)}
        for row in sound:
            if row["nombre"] in shared:
                row["q_l_s"] += _excess(sheet, f"{other.planta}/pumps")
                row["otras"].append(other.planta)
    tightest = min(sound, key=lambda row: row["q_lleno_l_s"] - row["q_l_s"])
    remedy = "Declare el caudal de las bombas como el de diseño de la planta, para que la red lo use, o elija otras."
    sheet.values["receptor"] = {
        "tramo": tightest["nombre"],
        "q_l_s": tightest["q_l_s"],
        "q_lleno_l_s": tightest["q_lleno_l_s"],
        "otras_plantas": tightest["otras"],
    }
    carried = sheet.record(
        tightest["nombre"],
        Check(
            rule="planta_capacidad_receptor",
            description="Caudal del colector con las bombas a plena velocidad, frente a su boca llena",
            value=tightest["q_l_s"],
            at_most=tightest["q_lleno_l_s"],
            unit="L/s",
            source="Cálculo",
            decimals=1,
            note=remedy,
        ),
    )
    pumps = sheet.upstream["pumps"]
    told = any(warning["regla"] == "planta_exceso_bombeo" for warning in pumps["avisos"])
    usual = pumps["valores"]["q_bombeo_l_s"] - pumps["valores"]["q_diseno_l_s"]
    deep = [row["nombre"] for row in sound if 0 <= row["q_admisible_l_s"] - row["q_diseno_l_s"] < usual]
    if deep and carried and not told and not inputs.variador:
        sheet.warn(
            "planta_altura_receptor",
            f"Con los {number(pumps['valores']['q_bombeo_l_s'], 2)} L/s que dan las bombas se supera la altura "
            f"relativa máxima en {listing(deep, limit=5)}. {remedy}",
        )


def _warn_of_the_next_station(sheet: Sheet, code: str, excess: float) -> None:
    """The specification orders a daily run at full speed, which a drive does not limit."""
    demand = sheet.upstream[f"{code}/demand"]["valores"]
    arriving = demand["q_llegada_l_s"] + excess
    if arriving > demand["q_diseno_l_s"] * (1 + sheet.criterion("planta_exceso_bombeo_pct") / 100):
        sheet.warn(
            "planta_exceso_plena_velocidad",
            f"En el ciclo diario a plena velocidad llegan a {code} hasta {number(arriving, 2)} L/s, y esa planta se "
            f"calcula con {number(demand['q_diseno_l_s'], 2)} L/s. Limite la velocidad, o amplíe esa planta.",
        )
