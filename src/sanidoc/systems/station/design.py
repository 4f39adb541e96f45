"""The pumps stage of a station: well, pumps, force main and auxiliaries, in that order."""

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import number
from sanidoc.hydraulics.pumping import ATMOSPHERIC_HEAD
from sanidoc.hydraulics.stations import RETENTION
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.model import Model
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.station import anchoring, auxiliaries, fittings, pressure, pumps, route, wet_well
from sanidoc.systems.station import works as station_works
from sanidoc.systems.station.force_main import MAIN, Main, main_of
from sanidoc.systems.station.inputs import Auxiliaries, ForceMain, StationPumps, WetWell
from sanidoc.systems.towns.deflection import check_deflection

_CURVE_STEPS = 24
_LOCAL_DATUM_M = 300.0  # levels may start from an arbitrary 100 or 200 m


class Inputs(Model):
    """`entrega_a` is the subproject that receives the flow."""

    aguas_servidas: bool
    pozo: WetWell
    bombas: StationPumps
    impulsion: ForceMain
    auxiliares: Auxiliaries
    tubos: list[PipeSize]
    terreno: Ground
    altitud_m: float | None
    entrega_a: str | None


def run(inputs: Inputs, sheet: Sheet) -> None:
    demand, given = sheet.upstream["demand"]["valores"], inputs.bombas
    design = sheet.values["q_diseno_l_s"] = demand["q_diseno_l_s"]
    dn = inputs.impulsion.dn_mm or sheet.upstream["diametros"]["valores"]["dn_adoptado_mm"]
    fills_tank = "cota_estanque_m" in demand
    pipe = route.with_drawn_bends(sheet, inputs.impulsion)
    inputs = inputs.model_copy(update={"impulsion": route.with_riser(sheet, pipe) if fills_tank else pipe})
    main = main_of(
        sheet, inputs.impulsion, next(size for size in inputs.tubos if size.dn_mm == dn), fills_tank
    )
    top = wet_well.top_level(sheet, inputs.pozo)
    if main.head(0, top) <= 0:
        raise DesignError(
            f"Todo el perfil de la impulsión queda bajo el agua del pozo, en la cota {number(top, 2)} m: escurriría "
            "por gravedad. Revise «perfil» y «radier_llegada_m»."
        )
    # Pumps give most with the well full, so a well sized for that holds at any level.
    fullest = pumps.station_flows(given, main, top, design)[0]
    well = wet_well.size_well(sheet, inputs.pozo, given.en_servicio + given.reserva, fullest)
    main.trace_head(sheet, design, well.mean_level)
    points = pumps.operate(sheet, given, main, well, design)
    wet_well.check_well(sheet, inputs.pozo, well, [point["q_l_s"] for point in points])
    room = max(well.length, well.width) / (given.en_servicio + given.reserva)
    sheet.check("planta_espacio_bomba_m", wet_well.WELL, room, "Las bombas no caben: agrande el pozo.")
    if inputs.aguas_servidas:
        wet_well.check_retention(sheet, well, demand["q_medio_l_s"])
    _by_year(inputs, sheet, main, well, points)
    altitude = _altitude(inputs, sheet)
    auxiliaries.suction(sheet, given, points)
    pumps.check_npsh(sheet, given, altitude, well)
    usual = _usual_flow(inputs, sheet)
    profile = _force_main(inputs, sheet, main, well, usual, ATMOSPHERIC_HEAD(z=altitude))
    route.compare(sheet, inputs.impulsion, inputs.pozo, [row["recubrimiento_m"] for row in profile])
    auxiliaries.meter(sheet, inputs.auxiliares, min(points[0]["q_l_s"], usual), usual)
    auxiliaries.generator(sheet, inputs.auxiliares, given)
    if inputs.aguas_servidas:
        rooms = station_works.wet_structures(sheet, sewage=True)
        auxiliaries.odour_control(
            sheet, inputs.auxiliares, sum(r.largo_m * r.ancho_m * r.alto_m for r in rooms)
        )
    station_works.list_station(sheet, main, inputs.aguas_servidas, given.variador)
    station_works.list_main(sheet, main, profile)
    deflections = check_deflection(sheet, inputs.terreno)
    sheet.tables["deflexion"] = [vars(row) for row in deflections.by_size]
    if deflections.worst:
        sheet.values["deflexion"] = vars(deflections.worst)
    _warn_of_excess(inputs, sheet, design)
    if (water := demand.get("cota_estanque_m")) is not None:
        sheet.record(
            MAIN,
            Check(
                rule="impulsion_sobre_estanque",
                description="Cota de la descarga, sobre el agua del estanque",
                value=main.levels[-1],
                at_least=water,
                unit="m",
                source="Nivel máximo del estanque",
                note="Termine el perfil con un «eje_m» a esa cota o más arriba.",
            ),
        )


def _altitude(inputs: Inputs, sheet: Sheet) -> float:
    """The project's, unless the site stands far higher: less air means less suction."""
    ground = inputs.pozo.terreno_m
    if inputs.altitud_m is None:
        return ground
    if ground <= inputs.altitud_m + _LOCAL_DATUM_M:
        return inputs.altitud_m
    sheet.warn(
        "planta_altitud",
        f"El proyecto declara una altitud de {number(inputs.altitud_m)} m, y el recinto está en la cota "
        f"{number(ground)} m. La presión atmosférica se calculó con esta: revise ambas.",
    )
    return ground


def _usual_flow(inputs: Inputs, sheet: Sheet) -> float:
    """What all the duty pumps give. A drive trims the small excess of pumps chosen for the stop level."""
    pumped: float = sheet.values["q_bombeo_l_s"]
    design: float = sheet.values["q_diseno_l_s"]
    if inputs.bombas.variador and design < pumped:
        return (
            design if pumped <= design * (1 + sheet.criterion("planta_exceso_bombeo_pct") / 100) else pumped
        )
    return pumped


def _force_main(
    inputs: Inputs, sheet: Sheet, main: Main, well: wet_well.Well, usual: float, atmosphere: float
) -> list[Row]:
    """Checked at the design flow, or at what the pumps give if that is more; pressures, with the well full."""
    flow = max(sheet.values["q_diseno_l_s"], usual)
    sheet.values["impulsion"] = vars(main.size) | {
        "espesor_mm": main.size.espesor_mm, "largo_m": main.length, "c_hazen": main.c, "k": main.k,
        "q_l_s": flow, "v_m_s": main.velocity(flow), "cota_descarga_m": main.levels[-1],
    }  # fmt: skip
    sheet.check("impulsion_v_max_m_s", MAIN, main.velocity(flow), "Aumente el diámetro.")
    sheet.check(
        "impulsion_v_min_m_s", MAIN, main.velocity(sheet.values["q_bombeo_l_s"]), "Reduzca el diámetro."
    )
    _warn_of_a_slow_lone_pump(sheet)
    flow = sheet.values["impulsion"]["q_max_l_s"] = max(flow, sheet.values["q_bombeo_max_l_s"])
    profile = pressure.profile(
        sheet, inputs.impulsion, main, flow, atmosphere, inputs.auxiliares.estanque_ariete_l
    )
    highest = well.top + main.head(flow, well.top) - main.levels[0]
    if (shut_off := sheet.values["altura_cierre_m"]) is not None:
        pressure.check_shut_off(sheet, main, well.top + shut_off)
        highest = max(highest, sheet.values["presion_cierre_mca"])
    pressure.steel_wall(sheet, main, highest)
    widest = 1.25 * flow
    sheet.tables |= {
        "perfil": profile,
        "ventosas": fittings.air_valves(sheet, main, flow, profile),
        "desagues": fittings.drains(sheet, main),
        "machones": anchoring.thrust_blocks(sheet, main, profile),
        "curva_sistema": [
            {
                "q_l_s": q,
                "altura_m": main.head(q, well.mean_level),
                "altura_min_m": main.head(q, well.top),
                "altura_max_m": main.head(q, well.stop),
            }
            for q in (widest * step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1))
        ],
    }
    return profile


def _warn_of_a_slow_lone_pump(sheet: Sheet) -> None:
    points, least = sheet.tables["operacion"], sheet.criterion("impulsion_v_min_m_s")
    if points[0]["v_m_s"] < least <= points[-1]["v_m_s"]:
        sheet.warn(
            "impulsion_lenta_con_una_bomba",
            f"Con una bomba sola la impulsión lleva {number(points[0]['v_m_s'], 2)} m/s, menos que los {number(least)} "
            "m/s de arrastre: programe un ciclo diario con todas las de servicio.",
        )


def _by_year(inputs: Inputs, sheet: Sheet, main: Main, well: wet_well.Well, points: list[Row]) -> None:
    """The system's head at each year's peak, the pumps that it takes, and the retention at its mean."""
    rows = sheet.tables["anios"] = []
    controlled = inputs.bombas.variador and sheet.values["origen_caudales"] == "curva"
    for moment in sheet.upstream["demand"]["tablas"]["caudales"]:
        flow = moment["q_max_l_s"]
        mean = moment["q_medio_llegada_l_s"] or moment["q_medio_l_s"]  # what really fills the well
        head = main.head(flow, well.mean_level)
        running = next((point["bombas"] for point in points if point["q_l_s"] >= flow - 1e-6), None)
        speed = (
            pumps.speed_for(pumps.curve_of(inputs.bombas), flow / running, head)
            if controlled and running
            else None
        )
        rows.append(moment | {
            "v_m_s": main.velocity(flow), "perdida_m": head - main.head(0, well.mean_level), "altura_m": head,
            "bombas": running, "giro_pct": speed,
            "retencion_min": RETENTION(V=well.area * well.heights[0], Q_med=mean) if mean else None,
        })  # fmt: skip
    limit = sheet.criterion("planta_retencion_max_min") if inputs.aguas_servidas else None
    if limit and (
        slow := [
            row["periodo"] if row["anio"] else "lo que llega"
            for row in rows
            if (row["retencion_min"] or 0) > limit and (row["anio"] or sheet.values["retencion_min"] <= limit)
        ]
    ):
        periods = "todos los períodos" if len(slow) == len(rows) > 1 else "; ".join(slow)
        sheet.warn(
            "planta_retencion_inicial",
            f"La retención supera los {number(limit)} min con el caudal medio de {periods}: "
            "programe partidas por tiempo para que el agua no se descomponga en el pozo.",
        )


def _warn_of_excess(inputs: Inputs, sheet: Sheet, design: float) -> None:
    pumped = sheet.values["q_bombeo_l_s"]
    if not inputs.entrega_a or inputs.bombas.variador:
        return
    remedy = (
        "Indique el caudal de las bombas en «caudal_diseno_l_s»" if inputs.aguas_servidas else "Elija otras"
    )
    if pumped > design * (1 + sheet.criterion("planta_exceso_bombeo_pct") / 100):
        sheet.warn(
            "planta_exceso_bombeo",
            f"Las bombas dan {number(pumped, 2)} L/s, y {inputs.entrega_a} se calcula con {number(design, 2)} L/s. "
            f"{remedy}, o limite su caudal con variadores.",
        )
