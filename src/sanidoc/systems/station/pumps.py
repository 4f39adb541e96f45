"""Operating points, power, NPSH and speed control."""

from dataclasses import dataclass
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.commercial import commercial_size
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import counted, listing
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY, pumping
from sanidoc.hydraulics.force_mains import STATION_LOSS, crossing
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.systems.station.force_main import Main
from sanidoc.systems.station.inputs import StationPumps
from sanidoc.systems.station.results.demand import StationMoment
from sanidoc.systems.station.results.pumps import (
    DriveSetting,
    ExtremePoint,
    HeadPoint,
    OperatingPoint,
    PumpDuty,
    PumpedFlows,
    StationMotor,
    SuctionHead,
    SystemPoint,
    YearOperation,
)
from sanidoc.systems.station.wet_well import RETENTION, Well

PUMPS = "Bombas"
_POWER_STEPS = 20
_CURVE_STEPS = 24
Points = list[tuple[float, float]]

AFFINITY_SPEED = Formula(
    "Velocidad de giro", "n = 100 * q / q_0", "Leyes de afinidad", 0,
    n=("velocidad respecto de la máxima", "%"), q=("caudal de cada bomba", "L/s"),
    q_0=("caudal del punto homólogo a velocidad máxima", "L/s"),
)  # fmt: skip


@dataclass(frozen=True)
class Curve:
    """One pump at its top speed, each quantity against flow."""

    head: Points
    efficiency: Points
    npsh: Points

    @property
    def least_flow(self) -> float:
        return min(flow for flow, _ in self.head)

    @property
    def most_flow(self) -> float:
        return max(flow for flow, _ in self.head)

    def head_at(self, flow: float) -> float:
        return interpolate(self.head, flow) or 0.0

    @property
    def shut_off(self) -> float:
        """The head at no flow. Where the maker's points start later, their first stretch is prolonged."""
        (first, top), (second, below) = self.head[:2]
        return top + first * (top - below) / (second - first)


class StationFlows(NamedTuple):
    totals: list[float]  # with 1 to n pumps running
    origin: str  # curva, declarado or requerido


@dataclass(frozen=True)
class Operation:
    """With 1 to n pumps running: at the well's mean level, and at its two extremes."""

    points: list[OperatingPoint]
    extremes: list[ExtremePoint]
    flows: PumpedFlows
    motor: StationMotor


def curve_of(pumps: StationPumps) -> Curve:
    """By the affinity laws, flow follows the speed, head and NPSH its square, and efficiency stays."""
    speed = pumps.velocidad_pct / 100
    points = sorted(pumps.curva, key=lambda point: point.q_l_s)
    return Curve(
        [(speed * p.q_l_s, speed**2 * p.altura_m) for p in points],
        [(speed * p.q_l_s, p.rendimiento) for p in points if p.rendimiento is not None],
        [(speed * p.q_l_s, speed**2 * p.npsh_m) for p in points if p.npsh_m is not None],
    )


def _meeting(curve: Curve, main: Main, level: float, running: int) -> float | None:
    """The total flow where the curves cross; None if that is outside the maker's points."""

    def surplus(each: float) -> float:
        return curve.head_at(each) - main.head(running * each, level)

    first = curve.least_flow
    last = curve.most_flow
    return running * crossing(surplus, first, last) if surplus(first) > 0 >= surplus(last) else None


def station_flows(pumps: StationPumps, main: Main, level: float, design: float) -> StationFlows:
    counts = range(1, pumps.en_servicio + 1)
    if pumps.curva:
        met = [flow for running in counts if (flow := _meeting(curve_of(pumps), main, level, running))]
        if len(met) == len(counts):
            return StationFlows(met, "curva")
    if pumps.caudales_l_s:
        return StationFlows(pumps.caudales_l_s, "declarado")
    return StationFlows([design * running / pumps.en_servicio for running in counts], "requerido")


def _check_curve_range(sheet: Sheet, pumps: StationPumps, main: Main, well: Well) -> None:
    """All the pumps must lift from the stop level, and one alone must stay on its curve with the well full."""
    curve = curve_of(pumps)
    first, top = curve.head[0]
    last, bottom = curve.head[-1]
    sheet.record(
        PUMPS,
        Check(
            rule="planta_curva_altura",
            description="Altura del primer punto de la curva, frente a la del sistema en el nivel de parada",
            value=top,
            at_least=main.head(pumps.en_servicio * first, well.stop) + 0.001,
            unit="m",
            source="Curva del fabricante",
            note="Las bombas no vencen la altura: elija otras, o agregue puntos de menor caudal.",
        ),
        Check(
            rule="planta_curva_extremo",
            description="Altura del último punto de la curva, frente a la del sistema con el pozo lleno",
            value=bottom,
            at_most=main.head(last, well.top),
            unit="m",
            source="Curva del fabricante",
            note="Una bomba sola se sale de la curva: agregue puntos de mayor caudal, o elija otra.",
        ),
    )


def _point(sheet: Sheet, pumps: StationPumps, running: int, flow: float, head: float) -> PumpDuty:
    each = flow / running
    efficiency = interpolate(curve_of(pumps).efficiency, each) or sheet.criterion(
        "planta_rendimiento", pumps.rendimiento
    )
    return PumpDuty(
        bombas=running,
        q_l_s=flow,
        q_bomba_l_s=each,
        altura_m=head,
        rendimiento=efficiency,
        potencia_kw=pumping.POWER(**_power_terms(each, head, efficiency)),
    )


def _points(
    sheet: Sheet, pumps: StationPumps, main: Main, level: float, flows: list[float]
) -> list[OperatingPoint]:
    return [
        OperatingPoint(
            **vars(_point(sheet, pumps, running, flow, main.head(flow, level))), v_m_s=main.velocity(flow)
        )
        for running, flow in enumerate(flows, 1)
    ]


def _flows_at(pumps: StationPumps, main: Main, level: float) -> list[float]:
    """Off the maker's points, the nearest of them: the check of the curve's range then fails."""
    curve = curve_of(pumps)
    first, top = curve.head[0]
    return [
        _meeting(curve, main, level, running)
        or running * (first if top <= main.head(running * first, level) else curve.most_flow)
        for running in range(1, pumps.en_servicio + 1)
    ]


def operate(sheet: Sheet, pumps: StationPumps, main: Main, well: Well, design: float) -> Operation:
    flows, origin = station_flows(pumps, main, well.mean_level, design)
    rows = _points(sheet, pumps, main, well.mean_level, flows)
    lowest = _flows_at(pumps, main, well.stop) if origin == "curva" else flows
    fullest = _flows_at(pumps, main, well.top) if origin == "curva" else flows
    extremes = [
        ExtremePoint(**vars(row), nivel=name)
        for name, level, totals in (("Parada", well.stop, lowest), ("Pozo lleno", well.top, fullest))
        for row in _points(sheet, pumps, main, level, totals)
    ]
    pumped = PumpedFlows(
        origen_caudales=origin,
        q_bombeo_l_s=flows[-1],
        q_bombeo_min_l_s=lowest[-1],
        q_bombeo_max_l_s=fullest[-1],
        altura_parada_m=main.head(design, well.stop),
        altura_cierre_m=curve_of(pumps).shut_off if pumps.curva else None,
        bombas_servicio=len(flows),
        bombas_reserva=pumps.reserva,
    )
    sheet.check("planta_reserva_min", PUMPS, pumps.reserva, "Agregue una bomba de reserva.")
    if pumps.curva:
        _check_curve_range(sheet, pumps, main, well)
    if origin != "requerido":
        sheet.record(
            PUMPS,
            Check(
                rule="planta_capacidad",
                description=f"Capacidad de {counted(len(flows), 'bomba')} en servicio, desde el nivel de parada",
                value=lowest[-1],
                at_least=design,
                unit="L/s",
                source="NCh 2472",
                note="Las bombas no cubren el caudal de diseño: elija otras o agregue una.",
            ),
        )
    elif len(flows) > 1 and pumps.curva:
        sheet.warn(
            "planta_sin_curva",
            "Sin una curva que corte a la del sistema se supone que cada bomba da siempre el mismo caudal. Una bomba "
            "sola dará más: repita el cálculo del pozo con la curva del equipo que se compre.",
        )
    between = _between(sheet, pumps, extremes) if origin == "curva" else []
    motor = _motor(sheet, pumps, max([*rows, *extremes, *between], key=lambda row: row.potencia_kw))
    return Operation(rows, extremes, pumped, motor)


def _between(sheet: Sheet, pumps: StationPumps, extremes: list[ExtremePoint]) -> list[PumpDuty]:
    """Points of the curve that a pump passes as the level falls: its power may peak at none of the ends."""
    least = min(row.q_bomba_l_s for row in extremes)
    most = max(row.q_bomba_l_s for row in extremes)
    curve = curve_of(pumps)
    flows = [least + (most - least) * step / _POWER_STEPS for step in range(_POWER_STEPS)]
    flows += [flow for flow, _ in curve.head if least < flow < most]
    return [_point(sheet, pumps, 1, flow, curve.head_at(flow)) for flow in flows]


def _power_terms(flow: float, head: float, efficiency: float) -> dict[str, float]:
    return {"rho": WATER_DENSITY, "g": GRAVITY, "Q": flow / 1000, "H": head, "eta": efficiency}


def _motor(sheet: Sheet, pumps: StationPumps, hardest: PumpDuty) -> StationMotor:
    terms = _power_terms(hardest.q_bomba_l_s, hardest.altura_m, hardest.rendimiento)
    shaft = sheet.solve("potencia_eje_kw", pumping.POWER, **terms)
    required = shaft * sheet.criterion("planta_margen_motor")
    adopted = commercial_size(sheet, "planta_motor_kw", required, pumps.potencia_kw, "potencia_kw")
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
    return StationMotor(potencia_eje_kw=shaft, potencia_requerida_kw=required, potencia_motor_kw=adopted)


def check_npsh(
    sheet: Sheet, pumps: StationPumps, operation: Operation, well: Well, bore: float, altitude: float
) -> SuctionHead:
    """One pump alone, which draws most: at the stop level, and with the well full, where it runs furthest out."""
    stop, full = (row.q_l_s for row in operation.extremes if row.bombas == 1)

    def terms(flow: float, above_stop: float) -> dict[str, float]:
        velocity = MAIN_VELOCITY(Q=flow, D=bore)
        return {
            "H_atm": pumping.ATMOSPHERIC_HEAD(z=altitude),
            "H_vap": pumping.VAPOUR_HEAD(T=sheet.criterion("planta_temperatura_c")),
            "H_s": -sheet.criterion("planta_sumergencia_m") - above_stop,
            "h_s": STATION_LOSS(K=sheet.criterion("planta_k_entrada"), v=velocity, g=GRAVITY),
        }

    available = sheet.solve("npsh_disponible_m", pumping.NPSH_AVAILABLE, **terms(stop, 0))
    required = _npsh_required(pumps, stop)
    admissible = available - sheet.criterion("planta_npsh_margen_m")
    note = "Aumente la sumergencia o elija otra bomba."
    if required is not None:
        sheet.check("planta_npsh_margen_m", PUMPS, available - required, note)
    furthest = _npsh_required(pumps, full)
    if furthest is not None and full > stop:
        flooded = pumping.NPSH_AVAILABLE(**terms(full, well.top - well.stop))
        if required is None or flooded - furthest < available - required:
            sheet.check("planta_npsh_margen_m", f"{PUMPS}, con el pozo lleno", flooded - furthest, note)
    _say_what_is_unknown(sheet, pumps, npsh_known=required is not None and furthest is not None)
    return SuctionHead(npsh_disponible_m=available, npsh_requerido_m=required, npsh_admisible_m=admissible)


def _npsh_required(pumps: StationPumps, flow: float) -> float | None:
    return interpolate(curve_of(pumps).npsh, flow) or pumps.npsh_m


def _say_what_is_unknown(sheet: Sheet, pumps: StationPumps, npsh_known: bool) -> None:
    """One finding for all that the maker's data would settle."""
    shared = pumps.en_servicio > 1 and not pumps.caudales_l_s
    if not pumps.curva:
        sheet.not_checked(
            "planta_sin_curva",
            what=listing(
                [
                    "el punto de operación",
                    "la presión con la descarga cerrada",
                    *([] if npsh_known else ["la cavitación"]),
                ],
                last="ni",
            ),
            because="falta la curva de las bombas. Repita el cálculo con la del equipo que se compre"
            + (", pues una bomba sola dará más que su parte" if shared else ""),
        )
    elif not npsh_known:
        sheet.not_checked(
            "planta_npsh_margen_m",
            what="la cavitación de las bombas",
            because="falta el NPSH que requieren en los caudales en que trabajan. Agréguelo a la curva",
        )


def speed_for(curve: Curve, each: float, head: float) -> float | None:
    """The speed, in %, at which a pump gives this point: its homologue lies on a parabola through the origin."""

    def surplus(flow: float) -> float:
        return curve.head_at(flow) - head * (flow / each) ** 2

    first = curve.least_flow
    last = curve.most_flow
    if each <= 0 or not surplus(first) > 0 >= surplus(last):
        return None
    return AFFINITY_SPEED(q=each, q_0=crossing(surplus, first, last))


def flow_at_speed(pumps: StationPumps, main: Main, level: float, running: int, speed_pct: float) -> float:
    slowed = pumps.model_copy(update={"velocidad_pct": pumps.velocidad_pct * speed_pct / 100})
    return _flows_at(slowed, main, level)[running - 1]


def in_year(
    pumps: StationPumps,
    main: Main,
    well: Well,
    operation: Operation,
    year: StationMoment,
    settings: list[DriveSetting],
) -> YearOperation:
    """The system's head at the year's peak, the pumps that it takes, and the retention at its mean.

    Under a drive's least setting the pumps run at that setting, intermittently.
    """
    flow = year.q_max_l_s
    mean = year.q_medio_llegada_l_s or year.q_medio_l_s  # what really fills the well
    running = next((point.bombas for point in operation.points if point.q_l_s >= flow - 1e-6), None)
    held = next((row for row in settings if row.bombas == running and 0 < flow < row.q_marcha_l_s), None)
    if held:
        flow = held.q_marcha_l_s
    head = main.head(flow, well.mean_level)
    controlled = pumps.variador and operation.flows.origen_caudales == "curva"
    speed = speed_for(curve_of(pumps), flow / running, head) if controlled and running else None
    return YearOperation(
        **vars(year),
        v_m_s=main.velocity(flow),
        perdida_m=head - main.head(0, well.mean_level),
        altura_m=head,
        bombas=running,
        giro_pct=held.giro_min_pct if held and controlled else speed,
        q_marcha_l_s=flow if held else None,
        retencion_min=RETENTION(V=well.first_volume, Q_med=mean) if mean else None,
    )


def pump_curve(pumps: StationPumps) -> list[HeadPoint]:
    return [HeadPoint(q_l_s=flow, altura_m=head) for flow, head in curve_of(pumps).head]


def system_curve(main: Main, well: Well, highest_flow: float) -> list[SystemPoint]:
    widest = 1.25 * highest_flow
    flows = (widest * step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1))
    return [
        SystemPoint(
            q_l_s=flow,
            altura_m=main.head(flow, well.mean_level),
            altura_min_m=main.head(flow, well.top),
            altura_max_m=main.head(flow, well.stop),
        )
        for flow in flows
    ]
