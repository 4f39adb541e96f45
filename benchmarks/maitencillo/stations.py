"""The ten stations: published flows, pipes and heads, with invented profiles and pump curves."""

import math
from typing import Any, NamedTuple

from sanidoc.hydraulics import GRAVITY
from sanidoc.hydraulics.force_mains import STATION_LOSS
from sanidoc.hydraulics.mains import HAZEN_WILLIAMS, MAIN_VELOCITY
from sanidoc.norms.pipes import PipeCatalogue

YEARS = (2023, 2028, 2035)
_FREEBOARD_M, _COVER_M = 0.3, 1.2


class Published(NamedTuple):
    """`head` is the total head at the design flow. `alone` is one pump's flow when it runs by itself."""

    dn: int
    length: int
    lift: float
    head: float
    pumps: int
    alone: float
    suction: int
    meter: int
    well: tuple[float, float]
    heights: tuple[float, ...]


# The source sized the wells of 7 to 10 with the flow of 6; the heights of 8 and 10 are corrected here.
STATIONS = {
    "1": Published(200, 402, 5.11, 15.37, 2, 38, 150, 125, (2.5, 2.1), (1.10, 0.30)),
    "2": Published(200, 379, 6.81, 18.51, 2, 40, 150, 125, (2.5, 2.0), (1.30, 0.35)),
    "3": Published(250, 309, 13.05, 17.99, 3, 26, 150, 125, (2.5, 2.6), (0.65, 0.50, 0.35)),
    "5.1": Published(400, 2142, 69.10, 81.35, 4, 50, 200, 250, (2.9, 5.2), (0.50, 0.45, 0.35, 0.25)),
    "5.2": Published(400, 1608, 69.23, 78.67, 4, 51, 200, 250, (3.5, 5.2), (0.45, 0.35, 0.30, 0.30)),
    "6": Published(75, 157, 6.42, 10.18, 1, 3.63, 50, 50, (1.8, 1.3), (0.25,)),
    "7": Published(75, 241, 12.56, 20.88, 1, 4.54, 75, 50, (2.0, 1.5), (0.25,)),
    "8": Published(160, 241, 10.97, 13.98, 2, 11, 100, 75, (2.0, 1.8), (0.50, 0.30)),
    "9": Published(75, 99, 12.86, 14.81, 1, 3.24, 50, 50, (2.0, 1.5), (0.25,)),
    "10": Published(110, 182, 2.90, 8.31, 2, 7.5, 75, 75, (1.9, 1.7), (0.35, 0.25)),
}
# For each year: peak and mean in the high season, then in the low one, in L/s.
_FIVE = ((69.40, 20.92, 41.95, 11.36), (106.22, 32.59, 64.56, 17.69), (148.31, 46.27, 91.29, 25.12))
FLOWS = {
    "1": ((16.94, 4.97, 10.02, 2.70), (32.13, 9.46, 19.02, 5.14), (45.92, 13.74, 27.67, 7.46)),
    "2": ((20.60, 6.09, 12.24, 3.31), (36.98, 10.98, 21.98, 5.96), (52.86, 15.95, 31.96, 8.66)),
    "3": ((30.20, 9.13, 18.44, 4.96), (44.59, 13.89, 27.54, 7.54), (60.23, 19.10, 37.54, 10.37)),
    "5.1": _FIVE,
    "5.2": _FIVE,
    "6": ((2.16, 0.64, 1.31, 0.35), (2.70, 0.83, 1.66, 0.45), (3.63, 1.13, 2.25, 0.61)),
    "7": ((2.70, 0.80, 1.31, 0.44), (3.37, 1.03, 1.66, 0.56), (4.54, 1.42, 2.25, 0.77)),
    "8": ((10.61, 3.16, 6.45, 1.72), (13.27, 4.07, 8.16, 2.21), (17.85, 5.57, 11.08, 3.02)),
    "9": ((1.45, 0.44, 0.89, 0.24), (2.41, 0.76, 1.49, 0.41), (3.24, 1.04, 2.03, 0.56)),
    "10": ((4.82, 1.47, 2.96, 0.80), (8.03, 2.52, 4.98, 1.37), (10.79, 3.45, 6.75, 1.88)),
}
_OPERATION = "El proyecto de origen acepta esta velocidad por razones de operación de la impulsión."
_NEAR = "La velocidad supera en poco la recomendada, y solo al final del período de previsión."
_ALONE = (
    "Ocurre solo con una bomba en marcha; el proyecto de origen lo acepta por la operación de la impulsión."
)
_FAST = [("impulsion_v_max_m_s", _OPERATION), ("planta_v_aspiracion_max_m_s", _ALONE)]
EXCEPTIONS = {"1": _FAST, "2": _FAST} | {
    name: [("impulsion_v_max_m_s", _NEAR)] for name in ("3", "5.1", "5.2")
}


def code(name: str) -> str:
    return f"PEAS-{name}"


def design_flow(name: str) -> float:
    return FLOWS[name][-1][0]


def design_mean(name: str) -> float:
    return FLOWS[name][-1][1]


def flow_rows(name: str) -> list[dict[str, Any]]:
    return [
        {"anio": year, "temporada": season, "q_max_l_s": flows[at], "q_medio_l_s": flows[at + 1]}
        for year, flows in zip(YEARS, FLOWS[name], strict=True)
        for season, at in (("punta", 0), ("no_punta", 2))
    ]


def axis_depth(name: str) -> float:
    return round(_COVER_M + STATIONS[name].dn / 2000, 2)


def inlet_to_discharge(name: str) -> float:
    """The rise from the inlet's invert to the discharge that gives the published lift."""
    station = STATIONS[name]
    return station.lift - _FREEBOARD_M - sum(station.heights) / 2


def _losses(station: Published, flow: float) -> tuple[float, float]:
    """Friction, and the velocity head."""
    bore = PipeCatalogue().find("HDPE PN10", station.dn).d_interior_mm
    velocity_head = STATION_LOSS(K=1, v=MAIN_VELOCITY(Q=flow, D=bore), g=GRAVITY)
    return HAZEN_WILLIAMS(L=station.length, Q=flow, C=140, D=bore), velocity_head


def loss_coefficient(name: str) -> float:
    """The sum of K is not published: this is the one that gives the published total head."""
    station = STATIONS[name]
    friction, velocity_head = _losses(station, design_flow(name))
    return round((station.head - station.lift - friction) / velocity_head, 2)


def _system_head(name: str, flow: float) -> float:
    friction, velocity_head = _losses(STATIONS[name], flow)
    return STATIONS[name].lift + friction + loss_coefficient(name) * velocity_head


def curve_rows(name: str) -> list[dict[str, Any]]:
    """A curve through the published duty of all the pumps together, from the stop level, and of one alone."""
    station, flow = STATIONS[name], design_flow(name)
    each, head = flow / station.pumps, _system_head(name, flow) + sum(station.heights) / 2 + 0.006
    points = [(0, 1.25 * head, None), (0.6 * each, 1.13 * head, 0.55), (each, head, 0.66)]
    if station.pumps > 1:
        points.append((station.alone, _system_head(name, station.alone) - 0.006, 0.68))
    last_flow, last_head, _ = points[-1]
    points.append((1.25 * last_flow, 0.75 * last_head, 0.58))
    return [
        {
            "q_l_s": round(q, 4),
            "altura_m": round(h, 2),
            "rendimiento": share,
            "npsh_m": round(1.5 + 2 * (q / each) ** 2, 1),
        }
        for q, h, share in points
    ]


def profile_rows(name: str, start_ground: float, discharge: float) -> list[dict[str, Any]]:
    """A long main crosses two ravines."""
    length, depth = STATIONS[name].length, axis_depth(name)
    count, rise = max(4, round(length / 90)), discharge + depth - start_ground
    rows = []
    for index in range(count + 1):
        share = index / count
        dips = (
            sum(13 * math.exp(-(((share - at) / 0.06) ** 2)) for at in (0.35, 0.68)) if length > 1000 else 0
        )
        level = start_ground + rise * share**1.15 - dips
        rows.append({
            "distancia_m": round(length * share), "terreno_m": round(level, 2), "eje_m": round(level - depth, 3),
            "desvio_grados": {1: 90, count - 1: 45}.get(index),
        })  # fmt: skip
    return rows
