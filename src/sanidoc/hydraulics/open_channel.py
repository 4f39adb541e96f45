"""Uniform flow in a partly full circular pipe. Flows are in L/s, diameters in mm and slopes in m/m."""

import math
from dataclasses import dataclass

from sanidoc.core.formula import Formula
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY

_DIAMETER = ("diámetro interior", "mm")
_ANGLE = ("ángulo central de la superficie libre", "rad")
_AREA = ("área mojada", "m²")
_RADIUS = ("radio hidráulico", "m")
_SLOPE = ("pendiente", "m/m")
_SEGMENT = "Geometría del segmento circular"

CENTRAL_ANGLE = Formula(
    "Ángulo central", "theta = 2 * acos(1 - 2 * h / D)", _SEGMENT, 3,
    theta=_ANGLE, h=("altura de escurrimiento", "mm"), D=_DIAMETER,
)  # fmt: skip
WETTED_AREA = Formula(
    "Área mojada", "A = (D / 1000)**2 * (theta - sin(theta)) / 8", _SEGMENT, 5,
    A=_AREA, D=_DIAMETER, theta=_ANGLE,
)  # fmt: skip
HYDRAULIC_RADIUS = Formula(
    "Radio hidráulico", "R_h = D / 4000 * (1 - sin(theta) / theta)", _SEGMENT, 4,
    R_h=_RADIUS, D=_DIAMETER, theta=_ANGLE,
)  # fmt: skip
MANNING = Formula(
    "Caudal en escurrimiento uniforme", "Q = 1000 * A * R_h**(2 / 3) * sqrt(i) / n", "Manning", 2,
    Q=("caudal", "L/s"), A=_AREA, R_h=_RADIUS, i=_SLOPE, n=("coeficiente de rugosidad de Manning", ""),
)  # fmt: skip
CHANNEL_VELOCITY = Formula(
    "Velocidad media", "v = Q / (1000 * A)", "Ecuación de continuidad", 2,
    v=("velocidad media", "m/s"), Q=("caudal", "L/s"), A=_AREA,
)  # fmt: skip
TRACTIVE_STRESS = Formula(
    "Tensión tractiva", "tau = rho * g * R_h * i", "Equilibrio del escurrimiento uniforme", 2,
    tau=("tensión tractiva media", "Pa"), rho=("densidad del agua", "kg/m³"),
    g=("aceleración de gravedad", "m/s²"), R_h=_RADIUS, i=_SLOPE,
)  # fmt: skip

PEAK_DEPTH_RATIO = 0.938  # a circular pipe carries most at this depth, 7.6 % more than when full


@dataclass(frozen=True)
class Flow:
    """The state of a pipe at one depth."""

    h_d: float
    q_l_s: float
    theta_rad: float
    area_m2: float
    radio_hidraulico_m: float
    v_m_s: float
    tension_pa: float


def at_depth(h_d: float, d_mm: float, slope: float, n: float) -> Flow:
    """The flow at a depth ratio; `at_depth(1, …)` is the full bore.

    >>> round(at_depth(1, 100, 0.01, 0.013).q_l_s, 1)
    5.2
    """
    theta = CENTRAL_ANGLE(h=h_d * d_mm, D=d_mm)
    area = WETTED_AREA(D=d_mm, theta=theta)
    if area <= 0:
        return Flow(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    radius = HYDRAULIC_RADIUS(D=d_mm, theta=theta)
    flow = MANNING(A=area, R_h=radius, i=slope, n=n)
    stress = TRACTIVE_STRESS(rho=WATER_DENSITY, g=GRAVITY, R_h=radius, i=slope)
    return Flow(h_d, flow, theta, area, radius, CHANNEL_VELOCITY(Q=flow, A=area), stress)


def normal_flow(q_l_s: float, d_mm: float, slope: float, n: float) -> Flow | None:
    """Manning solved for depth. None when the pipe cannot carry the flow with a free surface.

    >>> half = normal_flow(at_depth(1, 200, 0.01, 0.013).q_l_s / 2, 200, 0.01, 0.013)
    >>> round(half.h_d, 6)
    0.5
    """
    if q_l_s <= 0:
        return at_depth(0, d_mm, max(slope, 0), n)
    if slope <= 0:
        return None
    wanted = q_l_s / 1000 * n / (math.sqrt(slope) * (d_mm / 1000) ** (8 / 3))
    low, high = 0.0, CENTRAL_ANGLE(h=PEAK_DEPTH_RATIO, D=1)
    if wanted > _conveyance(high):
        return None
    for _ in range(44):
        middle = (low + high) / 2
        low, high = (middle, high) if _conveyance(middle) < wanted else (low, middle)
    return at_depth((1 - math.cos(high / 2)) / 2, d_mm, slope, n)


def slope_for_depth(q_l_s: float, d_mm: float, h_d: float, n: float) -> float:
    """The slope at which this flow runs at this depth ratio; a steeper pipe runs shallower."""
    return (q_l_s / at_depth(h_d, d_mm, 1.0, n).q_l_s) ** 2


def _conveyance(theta: float) -> float:
    """A·R^(2/3) of a pipe of unit diameter."""
    area = (theta - math.sin(theta)) / 8
    return area * math.pow(2 * area / theta, 2 / 3)
