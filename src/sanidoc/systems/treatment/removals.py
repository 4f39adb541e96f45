"""What is taken away from a treatment, and how often: grease, sludge, or all of the sewage."""

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import number
from sanidoc.systems.treatment.inputs import GreaseTrap, SepticTank
from sanidoc.systems.treatment.plant_results import HoldingRow, SludgeRow
from sanidoc.systems.treatment.results import SepticTankRow, SettlingBox

_GREASE_KG_L = 0.9


def _every(source: str, waste: str, days: float, litres: float) -> SludgeRow:
    return SludgeRow(
        origen=source, residuo=waste, retiro_dias=days, retiro_l=litres, anual_m3=0.365 * litres / days
    )


def _grease_l(sheet: Sheet, trap: GreaseTrap) -> float:
    """Between two cleanings."""
    days = sheet.criterion("desgrasador_limpieza_dias", trap.limpieza_dias)
    return (trap.grasa_kg_dia or 0.0) * days / _GREASE_KG_L


def least_for_grease_l(sheet: Sheet, trap: GreaseTrap) -> float:
    return 100 * _grease_l(sheet, trap) / sheet.criterion("desgrasador_grasa_pct")


def grease_removal(sheet: Sheet, trap: GreaseTrap, box: SettlingBox) -> SludgeRow:
    """With no stated load, as much as the trap may hold."""
    days = sheet.criterion("desgrasador_limpieza_dias", trap.limpieza_dias)
    litres = box.volumen_adoptado_l * sheet.criterion("desgrasador_grasa_pct") / 100
    if trap.grasa_kg_dia:
        litres = _grease_l(sheet, trap)
        share = 100 * litres / box.volumen_adoptado_l
        sheet.check("desgrasador_grasa_pct", box.nombre, share, "Límpiela más seguido, o agrándela.")
    return _every(box.nombre, "Grasas", days, litres)


def septic_removal(sheet: Sheet, tank: SepticTank, row: SepticTankRow) -> SludgeRow:
    """What has gathered in the room that the formula keeps for sludge."""
    days = sheet.criterion("fosa_limpieza_dias", tank.limpieza_dias)
    full = sheet.criterion("fosa_reserva_dias")
    if days > full:
        sheet.warn(
            "fosa_limpieza_tardia",
            f"La fosa se limpiará cada {number(days)} días, y se supone que sus lodos llenan su parte en "
            f"{number(full)}. Límpiela antes, o agrándela.",
        )
    return _every(row.box.nombre, "Lodos", days, row.lodos_l * days / full)


def truck_removal(row: HoldingRow, flow_l_day: float) -> SludgeRow:
    return _every(row.equipo.nombre, "Aguas servidas", row.retiro_dias, flow_l_day * row.retiro_dias)
