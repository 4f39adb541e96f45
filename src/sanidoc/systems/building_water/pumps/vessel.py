"""The hydropneumatic tank of a pressure pump."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.commercial import size_or_special
from sanidoc.calculation.sheet import Part, Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.spanish import number
from sanidoc.hydraulics.pump_curve import PumpCurve
from sanidoc.hydraulics.pumping import HYDROPNEUMATIC_VOLUME, REGULATION_VOLUME
from sanidoc.systems.building_water.inputs.equipment import Hydropneumatic
from sanidoc.systems.building_water.pumps.machine import called
from sanidoc.systems.building_water.results.pumps import FlowAndHead, PressureVessel

_STOP_MARGIN = 0.05  # of its head, by which a real pump may fall short of its curve
# The pump's head, from the pressure in the vessel and the flow in L/s.
HeadFor = Callable[[float, float], float]


class DesignedVessel(NamedTuple):
    values: PressureVessel
    start: FlowAndHead
    stop: FlowAndHead


def stop_pressure(sheet: Sheet, vessel: Hydropneumatic, start: float) -> float:
    """A stated one that does not exceed the start fails its check, and the design goes on with the usual band."""
    stated = vessel.presion_parada_mca
    return stated if stated and stated > start else start + sheet.criterion("hidroneumatico_diferencial_mca")


def start_flow(
    vessel: Hydropneumatic, curve: PumpCurve | None, design_l_s: float, head: Callable[[float], float]
) -> float:
    """In L/s. A pump larger than needed cycles faster; and none gives less at its start than at its stop."""
    if vessel.caudal_partida_l_min:
        return vessel.caudal_partida_l_min / 60
    return max(design_l_s, curve.flow_against(head) if curve else 0.0, (vessel.caudal_parada_l_min or 0) / 60)


def design_vessel(
    part: Part,
    element: str,
    vessel: Hydropneumatic,
    curve: PumpCurve | None,
    design_l_s: float,
    start: float,
    head_for: HeadFor,
    variable: bool,
) -> DesignedVessel:
    """Flows are those of one pump, since a set's pumps start one at a time. Under a drive, a pump cycles only below
    its least steady flow."""
    sheet = part.sheet
    stop = stop_pressure(sheet, vessel, start)
    if variable:
        vessel = vessel.model_copy(update={"caudal_partida_l_min": None, "caudal_parada_l_min": None})
    first = start_flow(vessel, curve, design_l_s, lambda flow: head_for(start, flow))
    if variable:
        first = last = first * sheet.criterion("variador_caudal_min_pct") / 100
    elif vessel.caudal_parada_l_min is not None:
        last = vessel.caudal_parada_l_min / 60
    elif curve:
        last = curve.flow_against(lambda flow: head_for(stop, flow))
    else:
        last = first * sheet.criterion("hidroneumatico_razon_caudal")
    cycle = sheet.criterion("hidroneumatico_ciclo_min", vessel.ciclo_min)
    regulation = part.solve("volumen_regulacion_l", REGULATION_VOLUME, Q_a=60 * first, Q_b=60 * last, T=cycle)
    needed = part.solve(
        "volumen_hidroneumatico_l", HYDROPNEUMATIC_VOLUME, V_r=regulation, P_a=start, P_b=stop
    )
    volume = size_or_special(sheet, "hidroneumatico_l", needed, vessel.volumen_l, f"{element}, en L")
    sheet.record(
        element,
        Check(
            rule="volumen_hidroneumatico",
            description="Volumen del hidroneumático",
            value=volume,
            at_least=needed,
            unit="L",
            source="Volumen requerido",
            decimals=1,
        ),
    )
    _check_pressures(part, element, vessel, curve, start, stop, head_for(stop, last))
    _check_flows(part, vessel, curve, design_l_s)
    if curve:
        for name, stated, pressure in (
            ("partida", vessel.caudal_partida_l_min, start),
            ("parada", vessel.caudal_parada_l_min, stop),
        ):
            _compare_with_curve(part, name, stated, curve, partial(head_for, pressure))
    sheet.works.append(Item("hidroneumatico", element, 1, f"{number(volume)} L", volume))
    values = PressureVessel(
        volumen_regulacion_l=regulation,
        volumen_hidroneumatico_l=needed,
        presion_partida_mca=start,
        presion_parada_mca=stop,
        altura_parada_m=head_for(stop, last),
        caudal_partida_l_min=60 * first,
        caudal_parada_l_min=60 * last,
        ciclo_min=cycle,
        volumen_hidroneumatico_adoptado_l=volume,
    )
    return DesignedVessel(
        values, FlowAndHead(first, head_for(start, first)), FlowAndHead(last, head_for(stop, last))
    )


def _check_pressures(
    part: Part,
    element: str,
    vessel: Hydropneumatic,
    curve: PumpCurve | None,
    start: float,
    stop: float,
    stop_head_m: float,
) -> None:
    sheet = part.sheet
    sheet.check("hidroneumatico_diferencial_max_mca", element, stop - start)
    if vessel.presion_parada_mca:
        sheet.record(
            element,
            Check(
                rule="presion_parada",
                description="Presión de parada indicada",
                value=vessel.presion_parada_mca,
                at_least=start + 1,
                unit="mca",
                source="Un metro sobre la de partida",
                note=f"Auméntela. El hidroneumático se calculó con {number(stop)} mca.",
            ),
        )
    if curve:
        top = max(head for _, head in curve.points)
        sheet.record(
            part.name,
            Check(
                rule="bomba_parada",
                description="Altura máxima de la bomba",
                value=top,
                at_least=stop_head_m,
                unit="m",
                source="Altura de parada",
                note="Con esta curva la bomba no se detiene: elija otra o baje la presión de parada.",
            ),
        )
        if 0 <= (spare := top - stop_head_m) < _STOP_MARGIN * top:
            sheet.warn(
                "parada_justa",
                f"{called(part, 'La bomba')} supera su altura de parada por solo {number(spare, 2)} m: si queda "
                "un poco bajo su curva, no se detendrá. Baje la presión de parada, o elija otra bomba.",
            )


def _check_flows(part: Part, vessel: Hydropneumatic, curve: PumpCurve | None, design_l_s: float) -> None:
    sheet = part.sheet
    stated = vessel.caudal_partida_l_min
    if stated:
        sheet.record(
            part.name,
            Check(
                rule="caudal_partida",
                description="Caudal de la bomba a la presión de partida",
                value=stated,
                at_least=60 * design_l_s,
                unit="L/min",
                source="Caudal de diseño de cada bomba",
                note="Elija una bomba mayor.",
            ),
        )
    if vessel.caudal_parada_l_min is not None and (stated or not curve):
        sheet.record(
            part.name,
            Check(
                rule="caudal_parada",
                description="Caudal de la bomba a la presión de parada",
                value=vessel.caudal_parada_l_min,
                at_most=stated or 60 * design_l_s,
                unit="L/min",
                source="Caudal de partida" if stated else "Caudal de diseño, a falta del de partida",
                note="Una bomba da más al partir que al detenerse: indique «caudal_partida_l_min», o su curva.",
            ),
        )


def _compare_with_curve(
    part: Part, when: str, stated: float | None, curve: PumpCurve, head: Callable[[float], float]
) -> None:
    if stated is not None:
        by_curve = 60 * curve.flow_against(head)
        part.sheet.compare(
            "caudal_y_curva",
            what=f"Caudal de {called(part)} a la presión de {when}",
            stated=stated,
            computed=by_curve,
            origin="su curva",
            unit="L/min",
            tolerance=max(1.0, 0.1 * by_curve),
        )
