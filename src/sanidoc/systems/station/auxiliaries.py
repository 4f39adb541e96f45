"""Suction pipes, flow meter, generator and odour control."""

from collections.abc import Mapping

from sanidoc.calculation.check import Check
from sanidoc.calculation.commercial import commercial_size
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.norms import table
from sanidoc.systems.station.inputs import Auxiliaries, StationPumps
from sanidoc.systems.station.results.pumps import OperatingPoint
from sanidoc.systems.station.results.station import FittingBore, OdourControl, StandbyGenerator

_M3_H_PER_CFM = 1.699

GENERATOR = Formula(
    "Potencia del grupo generador", "S = ((N - 1 + k_p) * P / eta_m + P_aux) / f_p",
    "Partida de la última bomba con las demás en marcha", 1,
    S=("potencia aparente", "kVA"), N=("bombas en servicio", ""), k_p=("factor de partida", ""),
    P=("potencia de cada motor", "kW"), eta_m=("rendimiento del motor", ""), P_aux=("consumos auxiliares", "kW"),
    f_p=("factor de potencia", ""),
)  # fmt: skip
FUEL = Formula(
    "Combustible", "V = c * (N * P / eta_m + P_aux) * t", "Consumo con todas las bombas de servicio", 0,
    V=("volumen de combustible", "L"), c=("consumo específico", "L/kWh"), N=("bombas en servicio", ""),
    P=("potencia de cada motor", "kW"), eta_m=("rendimiento del motor", ""), P_aux=("consumos auxiliares", "kW"),
    t=("autonomía", "h"),
)  # fmt: skip
FOUL_AIR = Formula(
    "Caudal de aire que se trata", "Q = n * V", "Renovación del aire de los recintos", 0,
    Q=("caudal de aire", "m³/h"), n=("renovaciones", "1/h"), V=("volumen de los recintos húmedos", "m³"),
)  # fmt: skip


def _bore_for(sheet: Sheet, flow: float, velocity: float, stated: float | None, field: str) -> float:
    needed = (MAIN_VELOCITY(Q=flow, D=1) / velocity) ** 0.5
    return commercial_size(sheet, "planta_piezas_dn_mm", needed, stated, field)


def _wider_than(sheet: Sheet, gap_mm: float, dn: float) -> float:
    """This size, or else the first that passes what the screen does."""
    series = table(sheet.country, "series_comerciales")["planta_piezas_dn_mm"]
    return dn if dn > gap_mm else float(next((size for size in series if size > gap_mm), dn))


def warn_of_narrow_bores(sheet: Sheet, gap_mm: float, bores: Mapping[str, float]) -> None:
    if narrow := [f"{name} ({number(bore, 0)} mm)" for name, bore in bores.items() if bore <= gap_mm]:
        sheet.warn(
            "planta_paso_de_solidos",
            f"Lo que pasa por la reja, de {number(gap_mm)} mm libres, puede atascar {listing(narrow)}. Aumente el "
            "diámetro y el caudal de las bombas, o reduzca «planta_rejas_mm»; una bomba trituradora no se especifica.",
        )


def suction(
    sheet: Sheet, pumps: StationPumps, points: list[OperatingPoint], gap_mm: float = 0
) -> FittingBore:
    """The nominal diameter of these fittings is taken as their bore."""
    most = max(row.q_bomba_l_s for row in points)
    least = min(row.q_bomba_l_s for row in points)
    limit = sheet.criterion("planta_v_aspiracion_max_m_s")
    dn = _bore_for(sheet, most, limit, pumps.dn_aspiracion_mm, "dn_aspiracion_mm")
    wider = _wider_than(sheet, gap_mm, dn)
    if (
        not pumps.dn_aspiracion_mm
        and sheet.limit("planta_v_aspiracion_min_m_s", MAIN_VELOCITY(Q=least, D=wider)).passes
    ):
        dn = wider
    fastest = MAIN_VELOCITY(Q=most, D=dn)
    slowest = MAIN_VELOCITY(Q=least, D=dn)
    sheet.check("planta_v_aspiracion_max_m_s", "Aspiración", fastest, "Aumente «dn_aspiracion_mm».")
    sheet.check("planta_v_aspiracion_min_m_s", "Aspiración", slowest, "Reduzca «dn_aspiracion_mm».")
    return FittingBore(dn_mm=dn, v_min_m_s=slowest, v_max_m_s=fastest)


def _reads(sheet: Sheet, dn: float, least: float, most: float) -> bool:
    """Whether a meter of this size reads both flows."""
    slow = sheet.limit("planta_v_medidor_min_m_s", MAIN_VELOCITY(Q=least, D=dn))
    fast = sheet.limit("planta_v_medidor_max_m_s", MAIN_VELOCITY(Q=most, D=dn))
    return slow.passes and fast.passes


def meter(sheet: Sheet, given: Auxiliaries, least: float, most: float, gap_mm: float = 0) -> FittingBore:
    dn = _bore_for(
        sheet, most, sheet.criterion("planta_v_medidor_diseno_m_s"), given.dn_medidor_mm, "dn_medidor_mm"
    )
    if given.dn_medidor_mm is None and not _reads(sheet, dn, least, most):
        series = table(sheet.country, "series_comerciales")["planta_piezas_dn_mm"]
        dn = float(max((size for size in series if _reads(sheet, size, least, most)), default=dn))
    if given.dn_medidor_mm is None and _reads(sheet, wider := _wider_than(sheet, gap_mm, dn), least, most):
        dn = wider
    fastest = MAIN_VELOCITY(Q=most, D=dn)
    slowest = MAIN_VELOCITY(Q=least, D=dn)
    sheet.check("planta_v_medidor_max_m_s", "Medidor", fastest, "Aumente «dn_medidor_mm».")
    sheet.check("planta_v_medidor_min_m_s", "Medidor", slowest, "Reduzca «dn_medidor_mm».")
    return FittingBore(dn_mm=dn, v_min_m_s=slowest, v_max_m_s=fastest)


def generator(sheet: Sheet, given: Auxiliaries, pumps: StationPumps, motor_kw: float) -> StandbyGenerator:
    load = {
        "N": pumps.en_servicio,
        "P": motor_kw,
        "eta_m": sheet.criterion("planta_rendimiento_motor"),
        "P_aux": sheet.criterion("planta_auxiliares_kw"),
    }
    starting = sheet.criterion("planta_partida_variador" if pumps.variador else "planta_partida_directa")
    factor = sheet.criterion("planta_factor_potencia")
    hours = sheet.criterion("planta_autonomia_h")
    required = sheet.solve("generador_requerido_kva", GENERATOR, k_p=starting, f_p=factor, **load)
    adopted = commercial_size(sheet, "planta_generador_kva", required, given.generador_kva, "generador_kva")
    fuel = sheet.solve("combustible_l", FUEL, c=sheet.criterion("planta_consumo_l_kwh"), t=hours, **load)
    sheet.record(
        "Generador",
        Check(
            rule="planta_generador",
            description="Potencia del grupo generador",
            value=adopted,
            at_least=required,
            unit="kVA",
            source="Cálculo",
            decimals=1,
        ),
    )
    return StandbyGenerator(
        generador_requerido_kva=required, combustible_l=fuel, generador_kva=adopted, autonomia_h=hours
    )


def odour_control(sheet: Sheet, given: Auxiliaries, volume: float) -> OdourControl:
    changes = sheet.criterion("planta_renovaciones_h")
    required = sheet.solve("olores_requerido_m3_h", FOUL_AIR, n=changes, V=volume)
    adopted = given.olores_m3_h or round_up(required, 50.0)
    sheet.record(
        "Control de olores",
        Check(
            rule="planta_olores",
            description="Caudal de aire que se trata",
            value=adopted,
            at_least=required,
            unit="m³/h",
            source="Cálculo",
            decimals=0,
        ),
    )
    return OdourControl(
        olores_requerido_m3_h=required, olores_m3_h=adopted, olores_cfm=adopted / _M3_H_PER_CFM
    )
