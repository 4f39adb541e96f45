"""What any pump of a building needs: power, standby, suction head and its curve."""

from collections.abc import Sequence
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.commercial import size_or_special
from sanidoc.calculation.rules import Part, step_value
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.hydraulics.pump_curve import PumpCurve
from sanidoc.hydraulics.pumping import (
    ATMOSPHERIC_HEAD,
    KW_PER_CV,
    KW_PER_HP,
    NPSH_AVAILABLE,
    POWER,
    VAPOUR_HEAD,
)
from sanidoc.norms import table
from sanidoc.systems.building_water.inputs.equipment import Machine
from sanidoc.systems.building_water.pumps.plant import Line, Plant

MOTOR_POWER = Formula(
    "Potencia con margen", "P_m = c * P", "RENISDA", 2,
    P_m=("potencia que debe tener el motor", "HP"), c=("coeficiente de mayoración", ""), P=("potencia teórica", "HP"),
)  # fmt: skip
Writer = Sheet | Part
_HIGHLANDS_M = 4000  # a suction that is safe up there is safe anywhere


class Point(NamedTuple):
    """Where a pump runs."""

    flow_l_s: float
    head_m: float


def curve_of(pump: Machine) -> PumpCurve | None:
    return PumpCurve((point.caudal_l_s, point.altura_m) for point in pump.curva) if pump.curva else None


def hardest_point(curve: PumpCurve, least_l_s: float, most_l_s: float) -> Point:
    """Where, between two flows, the curve asks for most power."""
    flows = [least_l_s + (most_l_s - least_l_s) * step / 100 for step in range(101)]
    return max((Point(flow, curve.head(flow)) for flow in flows), key=lambda p: p.flow_l_s * p.head_m)


def _parts(writer: Writer) -> tuple[Sheet, Row, str]:
    return (
        (writer.sheet, writer.row, writer.name)
        if isinstance(writer, Part)
        else (writer, writer.values, "Bomba")
    )


def size_motor(
    writer: Writer, plant: Plant, pump: Machine, duty: Point, others: Sequence[Point] = (), suits: bool = True
) -> None:
    """The motor must drive the pump at its design duty and at the other points where it runs.

    A pump that does not suit the system has to be replaced, so a blank power is then that of the design duty.
    """
    sheet, values, name = _parts(writer)
    efficiency = values["rendimiento"] = sheet.criterion("bomba_rendimiento", pump.rendimiento)
    fluid = {"rho": WATER_DENSITY, "g": GRAVITY, "eta": efficiency}
    kilowatts = writer.solve("potencia_kw", POWER, Q=duty.flow_l_s / 1000, H=duty.head_m, **fluid)
    hardest = max([duty, *others], key=lambda point: point.flow_l_s * point.head_m)
    at_duty, needed = horsepower(duty, efficiency), horsepower(hardest, efficiency)
    values |= {"potencia_hp": at_duty, "potencia_cv": kilowatts / KW_PER_CV, "potencia_maxima_hp": needed}
    values["punto_potencia_maxima"] = list(hardest)
    if margins := table(sheet.country, "edificios").get("mayoracion"):
        at_duty *= step_value(margins, kilowatts)
        needed = writer.solve(
            "potencia_motor_hp", MOTOR_POWER, c=step_value(margins, needed * KW_PER_HP), P=needed
        )
    power = size_or_special(
        sheet, "potencia_hp", needed if suits else at_duty, pump.potencia_hp, f"{name}, en HP"
    )
    standby = (
        (pump.reserva or 0) if plant.lone_house else int(sheet.criterion("bombas_reserva_min", pump.reserva))
    )
    values |= {"potencia_requerida_hp": needed, "potencia_adoptada_hp": power, "bombas_reserva": standby}
    sheet.record(
        name,
        Check(
            rule="potencia_bomba",
            description="Potencia de la bomba",
            value=power,
            at_least=needed,
            unit="HP",
            source="Potencia requerida",
            note="Aumente la potencia."
            if suits
            else "Elija una bomba cuya curva pase más cerca del punto de diseño.",
        ),
    )
    if not plant.lone_house:
        sheet.check("bombas_reserva_min", name, standby)


def horsepower(point: Point, efficiency: float) -> float:
    return (
        POWER(Q=point.flow_l_s / 1000, H=point.head_m, rho=WATER_DENSITY, g=GRAVITY, eta=efficiency)
        / KW_PER_HP
    )


def list_pumps(writer: Writer, partida: str, element: str) -> None:
    sheet, values, _ = _parts(writer)
    power, standby = values["potencia_adoptada_hp"], values["bombas_reserva"]
    sheet.works += [
        Item(partida, element, 1 + standby, f"{number(power)} HP", power, calculo=f"1 + {standby}"),
        Item("tablero_bombas", element, 1, tamano=power),
    ]


def shut_off_head(sheet: Sheet, pump: Machine, highest_duty_m: float) -> float:
    curve = curve_of(pump)
    return curve.shut_off_m if curve else sheet.criterion("bomba_razon_cierre") * highest_duty_m


def npsh_available(sheet: Sheet, altitude_m: float | None, lift_m: float, loss_m: float) -> float:
    vapour = VAPOUR_HEAD(T=sheet.criterion("agua_fria_temperatura_c"))
    return NPSH_AVAILABLE(H_atm=ATMOSPHERIC_HEAD(z=altitude_m or 0), H_vap=vapour, H_s=lift_m, h_s=loss_m)


def npsh_rule(sheet: Sheet, pump: Machine, available_m: float) -> Check:
    required = sheet.criterion("npsh_requerido_bomba_m", pump.npsh_requerido_m)
    source = "Dato del fabricante" if pump.npsh_requerido_m else "Supuesto"
    note = "Baje la bomba o aumente el diámetro de la succión."
    return Check(
        rule="npsh_bomba",
        description="Carga neta de succión disponible",
        value=available_m,
        at_least=required,
        unit="m",
        source=source,
        note=note,
    )


def suction_checks(
    plant: Plant, pump: Machine, line: Line | None, lift_m: float, flow_l_s: float
) -> list[Check]:
    sheet = plant.sheet
    available = npsh_available(sheet, plant.altitude_m, lift_m, line.loss_m(flow_l_s) if line else 0.0)
    checks = [npsh_rule(sheet, pump, available)]
    if line:
        checks.append(
            sheet.limit("v_max_succion_m_s", line.velocity(flow_l_s), "Aumente el diámetro de la succión.")
        )
    return checks


def on_curve(curve: PumpCurve, flow_l_s: float) -> Check:
    return Check(
        rule="bomba_dentro_de_curva",
        description="Caudal al que trabaja la bomba",
        value=flow_l_s,
        at_most=curve.last_flow,
        unit="L/s",
        source="Último punto de su curva",
        decimals=3,
        note="Complete la curva hacia los caudales mayores, o elija una bomba de menos altura.",
    )


def trace_cavitation(writer: Writer, plant: Plant, pump: Machine, lift_m: float, loss_m: float) -> None:
    sheet, values, name = _parts(writer)
    air = writer.solve("presion_atmosferica_mca", ATMOSPHERIC_HEAD, z=plant.altitude_m or 0)
    vapour = writer.solve("presion_vapor_mca", VAPOUR_HEAD, T=sheet.criterion("agua_fria_temperatura_c"))
    writer.solve("npsh_disponible_m", NPSH_AVAILABLE, H_atm=air, H_vap=vapour, H_s=lift_m, h_s=loss_m)
    in_highlands = npsh_rule(sheet, pump, npsh_available(sheet, _HIGHLANDS_M, lift_m, loss_m))
    values["npsh_requerido_m"] = in_highlands.limit
    if plant.altitude_m is None and in_highlands.passes:
        sheet.assume("altitud_m", "Altitud, para la cavitación", "Nivel del mar")
    elif plant.altitude_m is None:
        sheet.warn(
            "sin_altitud",
            f"No se informó la altitud: la cavitación de «{name}» se verificó al nivel del mar.",
        )


def warn_if_short(sheet: Sheet, what: str, rise_m: float, length_m: float) -> None:
    if rise_m > length_m + 0.005:
        sheet.warn(
            "desnivel_mayor_que_largo",
            f"{what} sube {number(rise_m, 2)} m con solo {number(length_m)} m de tubería. Se calculó con esos datos; "
            "deben confirmarse su largo y sus cotas.",
        )


def sample_flows(pump: Machine, duty_l_s: float) -> list[float]:
    """Where to draw the system's curve."""
    last = max([1.4 * duty_l_s, *(point.caudal_l_s for point in pump.curva)])
    return [last * index / 40 for index in range(41)]


def check_curve(
    writer: Writer, pump: Machine, system: list[tuple[float, float]], duty: Point, running: Point | None
) -> None:
    """Flows are in L/s. Keeps both curves, and the point at which the pump runs."""
    sheet, values, name = _parts(writer)
    curve = sorted((point.caudal_l_s, point.altura_m) for point in pump.curva)
    values["curvas"] = {"sistema": system, "bomba": curve, "diseno": list(duty), "operacion": None}
    if not curve:
        return
    given = interpolate(curve, duty[0])
    note = (
        "Elija otra bomba." if given is not None else f"Su curva no cubre {number(duty[0])} L/s: complétela."
    )
    sheet.record(
        name,
        Check(
            rule="curva_bomba",
            description="Altura de la bomba al caudal de diseño",
            value=given or 0.0,
            at_least=duty[1],
            unit="m",
            source="Altura manométrica",
            note=note,
        ),
    )
    if running and running.flow_l_s > 0 and curve[0][0] <= running.flow_l_s <= curve[-1][0]:
        values["curvas"]["operacion"] = list(running)
