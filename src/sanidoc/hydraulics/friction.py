"""Velocity and head loss in full pipes."""

import math

from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics.interpolation import interpolate

LAMINAR_REYNOLDS = 2000
# Kinematic viscosity of water in mm²/s, every 5 °C from 0 to 100 °C, as RENISDA tabulates it.
_VISCOSITY = (
    1.792, 1.519, 1.308, 1.141, 1.007, 0.897, 0.804, 0.727, 0.661, 0.605, 0.556,
    0.513, 0.477, 0.444, 0.415, 0.390, 0.367, 0.347, 0.328, 0.311, 0.296,
)  # fmt: skip

VELOCITY = Formula(
    "Velocidad media",
    "v = 4000 * Q / (60 * pi * D**2)",
    "Ecuación de continuidad",
    3,
    v=("velocidad media", "m/s"),
    Q=("caudal del tramo", "L/min"),
    D=("diámetro interior", "mm"),
)

FAIR_WHIPPLE_HSIAO_COLD = Formula(
    "Pérdida unitaria de Fair-Whipple-Hsiao, agua fría",
    "J = 676.745 * Q**1.751 / D**4.753",
    "RIDAA; NCh 2485",
    5,
    J=("pérdida de carga por metro de tubería", "m/m"),
    Q=("caudal del tramo", "L/min"),
    D=("diámetro interior", "mm"),
)

FRICTION_LOSS = Formula(
    "Pérdida por fricción",
    "h_f = J * L",
    "Pérdida unitaria por el largo",
    3,
    h_f=("pérdida por fricción del tramo", "m"),
    J=("pérdida unitaria", "m/m"),
    L=("largo del tramo, o su largo equivalente", "m"),
)

LOCAL_LOSS = Formula(
    "Pérdida singular",
    "h_s = K * v**2 / (2 * g)",
    "Método cinético",
    3,
    h_s=("pérdida en los accesorios del tramo", "m"),
    K=("suma de los coeficientes de los accesorios", ""),
    v=("velocidad media", "m/s"),
    g=("aceleración de gravedad", "m/s²"),
)

FAIR_WHIPPLE_HSIAO_HOT = Formula(
    "Pérdida unitaria de Fair-Whipple-Hsiao, agua caliente",
    "J = 545.045 * Q**1.751 / D**4.753",
    "RIDAA; NCh 2485",
    5,
    J=("pérdida de carga por metro de tubería", "m/m"),
    Q=("caudal del tramo", "L/min"),
    D=("diámetro interior", "mm"),
)

REYNOLDS = Formula(
    "Número de Reynolds",
    "Re = 1000 * v * D / nu",
    "Definición",
    0,
    Re=("número de Reynolds", ""),
    v=("velocidad media", "m/s"),
    D=("diámetro interior", "mm"),
    nu=("viscosidad cinemática", "mm²/s"),
)

# Implicit: trace it with f_0 = friction_factor(...), which it then returns.
COLEBROOK = Formula(
    "Factor de fricción de Colebrook-White",
    "f = 0.25 / log10(k / (3.7 * D) + 2.51 / (Re * sqrt(f_0)))**2",
    "Colebrook-White",
    5,
    f=("factor de fricción de Darcy", ""),
    f_0=("el mismo factor, iterado hasta que ambos coinciden", ""),
    k=("rugosidad absoluta", "mm"),
    D=("diámetro interior", "mm"),
    Re=("número de Reynolds", ""),
)

LAMINAR_FACTOR = Formula(
    "Factor de fricción en régimen laminar",
    "f = 64 / Re",
    "Hagen-Poiseuille",
    5,
    f=("factor de fricción de Darcy", ""),
    Re=("número de Reynolds", ""),
)

DARCY_GRADIENT = Formula(
    "Pérdida unitaria de Darcy-Weisbach",
    "J = 1000 * f * v**2 / (2 * g * D)",
    "Darcy-Weisbach",
    5,
    J=("pérdida de carga por metro de tubería", "m/m"),
    f=("factor de fricción de Darcy", ""),
    v=("velocidad media", "m/s"),
    g=("aceleración de gravedad", "m/s²"),
    D=("diámetro interior", "mm"),
)


def viscosity_mm2_s(temperature_c: float) -> float:
    """
    >>> viscosity_mm2_s(20)
    1.007
    """
    found = interpolate([(5 * index, value) for index, value in enumerate(_VISCOSITY)], temperature_c)
    if found is None:
        raise DesignError(f"No hay viscosidad del agua a {number(temperature_c)} °C. Indique de 0 a 100 °C.")
    return round(found, 6)


def friction_factor(reynolds: float, roughness_mm: float, bore_mm: float) -> float:
    """Darcy's f: 64/Re in laminar flow, and Colebrook-White above it, solved to machine precision.

    >>> round(friction_factor(1e5, 0.01, 100), 5)
    0.01851
    """
    if reynolds < LAMINAR_REYNOLDS:
        return LAMINAR_FACTOR(Re=reynolds)
    wall, viscous = roughness_mm / (3.7 * bore_mm), 2.51 / reynolds
    x = 7.0  # 1 / sqrt(f); Newton's method settles in three or four steps
    for _ in range(50):
        inside = wall + viscous * x
        step = (x + 2 * math.log10(inside)) / (1 + 2 * viscous / (inside * math.log(10)))
        x -= step
        if abs(step) < 1e-13:
            break
    if x <= 0:
        raise DesignError(f"La rugosidad, {number(roughness_mm)} mm, supera el diámetro. Revise su unidad.")
    return 1 / x**2
