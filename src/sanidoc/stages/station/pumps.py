"""Operating points, power, NPSH and speed control."""

from dataclasses import dataclass

from sanidoc.hydraulics import GRAVITY, WATER_DENSITY, pumping
from sanidoc.hydraulics.force_mains import STATION_LOSS, crossing
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.hydraulics.stations import AFFINITY_SPEED
from sanidoc.inputs.models.station import StationPumps
from sanidoc.spanish import counted
from sanidoc.stages.check import Check
from sanidoc.stages.pumps.commercial import commercial_size
from sanidoc.stages.sheet import Row, Sheet
from sanidoc.stages.station.main import Main

PUMPS = "Bombas"
Points = list[tuple[float, float]]


@dataclass(frozen=True)
class Curve:
    """One pump at its top speed, each quantity against flow."""

    head: Points
    efficiency: Points
    npsh: Points

    def head_at(self, flow: float) -> float:
        return interpolate(self.head, flow) or 0.0


def curve_of(pumps: StationPumps) -> Curve:
    """By the affinity laws, flow follows the speed, head and NPSH its square, and efficiency stays."""
    speed, points = pumps.velocidad_pct / 100, sorted(pumps.curva, key=lambda point: point.q_l_s)
    return Curve(
        [(speed * p.q_l_s, speed**2 * p.altura_m) for p in points],
        [(speed * p.q_l_s, p.rendimiento) for p in points if p.rendimiento is not None],
        [(speed * p.q_l_s, speed**2 * p.npsh_m) for p in points if p.npsh_m is not None],
    )


def _meeting(curve: Curve, main: Main, level: float, running: int) -> float | None:
    """The total flow where the curves cross; None if that is outside the maker's points."""

    def surplus(each: float) -> float:
        return curve.head_at(each) - main.head(running * each, level)

    first, last = curve.head[0][0], curve.head[-1][0]
    return running * crossing(surplus, first, last) if surplus(first) > 0 >= surplus(last) else None


def station_flows(pumps: StationPumps, main: Main, level: float, design: float) -> tuple[list[float], str]:
    """The total flow with 1 to n pumps, and where it comes from: curva, declarado or requerido."""
    counts = range(1, pumps.en_servicio + 1)
    if pumps.curva:
        met = [flow for running in counts if (flow := _meeting(curve_of(pumps), main, level, running))]
        if len(met) == len(counts):
            return met, "curva"
    if pumps.caudales_l_s:
        return pumps.caudales_l_s, "declarado"
    return [design * running / pumps.en_servicio for running in counts], "requerido"


def _check_curve_range(sheet: Sheet, pumps: StationPumps, main: Main, level: float) -> None:
    (first, top), (last, bottom) = curve_of(pumps).head[0], curve_of(pumps).head[-1]
    sheet.record(
        PUMPS,
        Check(
            rule="planta_curva_altura",
            description="Altura del primer punto de la curva, frente a la del sistema",
            value=top,
            at_least=main.head(pumps.en_servicio * first, level) + 0.001,
            unit="m",
            source="Curva del fabricante",
            note="Las bombas no vencen la altura: elija otras, o agregue puntos de menor caudal.",
        ),
    )
    sheet.record(
        PUMPS,
        Check(
            rule="planta_curva_extremo",
            description="Altura del último punto de la curva, frente a la del sistema",
            value=bottom,
            at_most=main.head(last, level),
            unit="m",
            source="Curva del fabricante",
            note="Una bomba sola se sale de la curva: agregue puntos de mayor caudal, o elija otra.",
        ),
    )


def operate(sheet: Sheet, pumps: StationPumps, main: Main, level: float, design: float) -> list[Row]:
    flows, origin = station_flows(pumps, main, level, design)
    curve, rows = curve_of(pumps), []
    for running, flow in enumerate(flows, 1):
        each, head = flow / running, main.head(flow, level)
        efficiency = interpolate(curve.efficiency, each) or sheet.criterion(
            "planta_rendimiento", pumps.rendimiento
        )
        rows.append({
            "bombas": running, "q_l_s": flow, "q_bomba_l_s": each, "altura_m": head, "v_m_s": main.velocity(flow),
            "rendimiento": efficiency, "potencia_kw": pumping.POWER(**_power_terms(each, head, efficiency)),
        })  # fmt: skip
    sheet.tables["operacion"] = rows
    sheet.tables["curva_bomba"] = [{"q_l_s": flow, "altura_m": head} for flow, head in curve.head]
    sheet.values |= {
        "origen_caudales": origin,
        "q_bombeo_l_s": flows[-1],
        "bombas_servicio": len(flows),
        "bombas_reserva": pumps.reserva,
    }
    sheet.check("planta_reserva_min", PUMPS, pumps.reserva, "Agregue una bomba de reserva.")
    if pumps.curva:
        _check_curve_range(sheet, pumps, main, level)
    if origin != "requerido":
        sheet.record(
            PUMPS,
            Check(
                rule="planta_capacidad",
                description=f"Capacidad de {counted(len(flows), 'bomba')} en servicio",
                value=flows[-1],
                at_least=design,
                unit="L/s",
                source="NCh 2472",
                note="Las bombas no cubren el caudal de diseño: elija otras o agregue una.",
            ),
        )
    elif len(flows) > 1:
        sheet.warn(
            "planta_sin_curva",
            "Sin una curva que corte a la del sistema se supone que cada bomba da siempre el mismo caudal. Una bomba "
            "sola dará más: repita el cálculo del pozo con la curva del equipo que se compre.",
        )
    _motor(sheet, pumps, max(rows, key=lambda row: row["potencia_kw"]))
    return rows


def _power_terms(flow: float, head: float, efficiency: float) -> dict[str, float]:
    return {"rho": WATER_DENSITY, "g": GRAVITY, "Q": flow / 1000, "H": head, "eta": efficiency}


def _motor(sheet: Sheet, pumps: StationPumps, hardest: Row) -> None:
    terms = _power_terms(hardest["q_bomba_l_s"], hardest["altura_m"], hardest["rendimiento"])
    required = sheet.solve("potencia_eje_kw", pumping.POWER, **terms) * sheet.criterion("planta_margen_motor")
    adopted = commercial_size(sheet, "planta_motor_kw", required, pumps.potencia_kw, "potencia_kw")
    sheet.values |= {"potencia_requerida_kw": required, "potencia_motor_kw": adopted}
    sheet.record(
        PUMPS,
        Check(
            rule="planta_motor",
            description="Potencia del motor",
            value=adopted,
            at_least=required,
            unit="kW",
            source="Cálculo",
        ),
    )


def check_npsh(sheet: Sheet, pumps: StationPumps, altitude: float, flow: float, velocity: float) -> None:
    """One pump alone, which draws most, with the water at the stop level."""
    available = sheet.solve(
        "npsh_disponible_m", pumping.NPSH_AVAILABLE,
        H_atm=pumping.ATMOSPHERIC_HEAD(z=altitude),
        H_vap=pumping.VAPOUR_HEAD(T=sheet.criterion("planta_temperatura_c")),
        H_s=-sheet.criterion("planta_sumergencia_m"),
        h_s=STATION_LOSS(K=sheet.criterion("planta_k_entrada"), v=velocity, g=GRAVITY),
    )  # fmt: skip
    required = sheet.values["npsh_requerido_m"] = interpolate(curve_of(pumps).npsh, flow) or pumps.npsh_m
    sheet.values["npsh_admisible_m"] = available - sheet.criterion("planta_npsh_margen_m")
    if required is not None:
        sheet.check(
            "planta_npsh_margen_m", PUMPS, available - required, "Aumente la sumergencia o elija otra bomba."
        )


def speed_for(curve: Curve, each: float, head: float) -> float | None:
    """The speed, in %, at which a pump gives this point: its homologue lies on a parabola through the origin."""

    def surplus(flow: float) -> float:
        return curve.head_at(flow) - head * (flow / each) ** 2

    first, last = curve.head[0][0], curve.head[-1][0]
    if each <= 0 or not surplus(first) > 0 >= surplus(last):
        return None
    return AFFINITY_SPEED(q=each, q_0=crossing(surplus, first, last))
