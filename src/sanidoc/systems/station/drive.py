"""The least flow and speed of a drive: the lowest that keep the least velocities in suction, main and meter."""

import math

from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import number
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.systems.station import pumps
from sanidoc.systems.station.force_main import Main
from sanidoc.systems.station.inputs import StationPumps
from sanidoc.systems.station.results.pumps import DriveSetting, YearOperation
from sanidoc.systems.station.results.wet_well import StartLevel
from sanidoc.systems.station.wet_well import Well

_FULL_SPEED_PCT = 100.0


def least_flows(
    sheet: Sheet, running: int, suction_mm: float, main: Main, meter_mm: float
) -> dict[str, float]:
    """The total flow that each place asks for."""
    each = sheet.criterion("planta_v_aspiracion_min_m_s") / MAIN_VELOCITY(Q=1, D=suction_mm)
    return {
        "Aspiración": running * each,
        "Impulsión": sheet.criterion("impulsion_v_min_m_s") / main.velocity(1),
        "Medidor": sheet.criterion("planta_v_medidor_min_m_s") / MAIN_VELOCITY(Q=1, D=meter_mm),
    }


def setting(
    given: StationPumps,
    main: Main,
    well: Well,
    operation: pumps.Operation,
    start: StartLevel,
    asked: dict[str, float],
) -> DriveSetting:
    """For the pumps of one start level. The speed is set at the stop level, where it gives least.

    Pumps that fall short at full speed stay at it: the checks at full speed report them.
    """
    running = start.bombas
    place = max(asked, key=lambda name: asked[name])
    most = min(row.q_l_s for row in operation.extremes if row.bombas == running)
    flow = min(math.ceil(100 * asked[place]) / 100, most)
    speed = None
    usual = flow
    if flow == most:
        speed = _FULL_SPEED_PCT
        usual = start.q_l_s
    elif operation.flows.origen_caudales == "curva":
        exact = pumps.speed_for(pumps.curve_of(given), flow / running, main.head(flow, well.stop))
        if exact is not None:
            speed = min(round_up(exact, 1), _FULL_SPEED_PCT)
            usual = pumps.flow_at_speed(given, main, well.mean_level, running, speed)
    return DriveSetting(
        bombas=running,
        rige=place if asked[place] <= most else "Marcha plena",
        q_min_l_s=flow,
        giro_min_pct=speed,
        q_marcha_l_s=usual,
        ciclo_min=start.ciclo_min * start.q_l_s / usual if usual else None,
    )


def warn_of_excess(sheet: Sheet, years: list[YearOperation], design: float, receiver: str) -> None:
    """The receiver counts on a drive that holds the pumps to the design flow."""
    flow = max((year.q_marcha_l_s or 0.0 for year in years), default=0.0)
    if flow > design * (1 + sheet.criterion("planta_exceso_bombeo_pct") / 100):
        sheet.warn(
            "planta_variador_lento",
            f"Ningún giro da las velocidades mínimas con los {number(design, 2)} L/s con que se calcula {receiver}: "
            f"al giro mínimo las bombas dan {number(flow, 2)} L/s. Reduzca el diámetro que fija ese giro, o indique "
            "este caudal en «caudal_diseno_l_s».",
        )
