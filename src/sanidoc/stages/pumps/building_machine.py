"""What any pump of a building needs: power, standby, suction head and its curve."""

from sanidoc.formula import Formula
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.hydraulics.pumping import (
    ATMOSPHERIC_HEAD,
    KW_PER_CV,
    KW_PER_HP,
    NPSH_AVAILABLE,
    POWER,
    VAPOUR_HEAD,
)
from sanidoc.inputs.models.building_equipment import Machine
from sanidoc.norms import table
from sanidoc.spanish import number
from sanidoc.stages.check import Check
from sanidoc.stages.pumps.commercial import commercial_size
from sanidoc.stages.rules import Part, step_value
from sanidoc.stages.sheet import Row, Sheet

MOTOR_POWER = Formula(
    "Potencia con margen", "P_m = c * P", "RENISDA", 2,
    P_m=("potencia que debe tener el motor", "HP"), c=("coeficiente de mayoración", ""), P=("potencia teórica", "HP"),
)  # fmt: skip
Writer = Sheet | Part


def _parts(writer: Writer) -> tuple[Sheet, Row, str]:
    return (
        (writer.sheet, writer.row, writer.name)
        if isinstance(writer, Part)
        else (writer, writer.values, "Bomba")
    )


def size_motor(
    writer: Writer,
    pump: Machine,
    duty: tuple[float, float],
    stop: tuple[float, float] | None,
    lone_house: bool,
) -> None:
    """`duty` and `stop` are flow in L/min and head. The pump must reach the second too, or it never switches off."""
    sheet, values, name = _parts(writer)
    efficiency = values["rendimiento"] = sheet.criterion("bomba_rendimiento", pump.rendimiento)
    fluid = {"rho": WATER_DENSITY, "g": GRAVITY, "eta": efficiency}
    kilowatts = writer.solve("potencia_kw", POWER, Q=duty[0] / 60_000, H=duty[1], **fluid)
    needed = kilowatts / KW_PER_HP
    values |= {"potencia_hp": needed, "potencia_cv": kilowatts / KW_PER_CV}
    if stop:
        values["potencia_parada_hp"] = POWER(Q=stop[0] / 60_000, H=stop[1], **fluid) / KW_PER_HP
        needed = max(needed, values["potencia_parada_hp"])
    if margins := table(sheet.country, "edificios").get("mayoracion"):
        needed = writer.solve(
            "potencia_motor_hp", MOTOR_POWER, c=step_value(margins, needed * KW_PER_HP), P=needed
        )
    field = "elevaciones: potencia_hp" if isinstance(writer, Part) else "bomba: potencia_hp"
    power = commercial_size(sheet, "potencia_hp", needed, pump.potencia_hp, field)
    standby = (pump.reserva or 0) if lone_house else int(sheet.criterion("bombas_reserva_min", pump.reserva))
    values |= {"potencia_adoptada_hp": power, "bombas_reserva": standby}
    sheet.record(
        name,
        Check(
            rule="potencia_bomba",
            description="Potencia de la bomba",
            value=power,
            at_least=needed,
            unit="HP",
            source="Potencia requerida",
        ),
    )
    if not lone_house:
        sheet.check("bombas_reserva_min", name, standby)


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


def check_cavitation(
    writer: Writer, pump: Machine, altitude_m: float | None, lift_m: float, loss_m: float
) -> None:
    sheet, values, name = _parts(writer)
    if altitude_m is None:
        sheet.warn("sin_altitud", "No se informó la altitud: la cavitación se verificó al nivel del mar.")
    air = writer.solve("presion_atmosferica_mca", ATMOSPHERIC_HEAD, z=altitude_m or 0)
    vapour = writer.solve("presion_vapor_mca", VAPOUR_HEAD, T=sheet.criterion("agua_fria_temperatura_c"))
    available = writer.solve(
        "npsh_disponible_m", NPSH_AVAILABLE, H_atm=air, H_vap=vapour, H_s=lift_m, h_s=loss_m
    )
    rule = npsh_rule(sheet, pump, available)
    values["npsh_requerido_m"] = rule.limit
    sheet.record(name, rule)


def sample_flows(pump: Machine, duty_l_s: float) -> list[float]:
    """Where to draw the system's curve."""
    last = max([1.4 * duty_l_s, *(point.caudal_l_s for point in pump.curva)])
    return [last * index / 40 for index in range(41)]


def check_curve(
    writer: Writer, pump: Machine, system: list[tuple[float, float]], duty: tuple[float, float]
) -> None:
    """Flows are in L/s. Keeps both curves, and the point at which they cross."""
    sheet, values, name = _parts(writer)
    curve = sorted((point.caudal_l_s, point.altura_m) for point in pump.curva)
    values["curvas"] = {"sistema": system, "bomba": curve, "diseno": duty, "operacion": None}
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
    flows = sorted({flow for flow, _ in (*system, *curve) if curve[0][0] <= flow <= curve[-1][0]})
    deficits = [((interpolate(system, q) or system[-1][1]) - (interpolate(curve, q) or 0), q) for q in flows]
    if (flow := interpolate(deficits, 0)) is not None:
        values["curvas"]["operacion"] = (flow, interpolate(system, flow))
