"""A force main: its head, fittings, wall and surge."""

import math
from collections.abc import Callable

from sanidoc.core.formula import Formula

MCA_PER_BAR = 10.197
_G = ("aceleración de gravedad", "m/s²")
_V = ("velocidad en la impulsión", "m/s")
_BORE = ("diámetro interior", "mm")
_WAVE = ("celeridad de la onda", "m/s")
_THRUST = ("empuje", "kgf")
_SAFETY = ("factor de seguridad", "")
_DRAIN_FLOW = ("caudal inicial del desagüe", "L/s")

TOTAL_HEAD = Formula(
    "Altura total de elevación", "H_t = H_g + h_f + h_s", "Ecuación de Bernoulli", 2,
    H_t=("altura total", "m"), H_g=("altura geométrica", "m"), h_f=("pérdida por fricción", "m"),
    h_s=("pérdida singular", "m"),
)  # fmt: skip
STATION_LOSS = Formula(
    "Pérdida singular", "h_s = K * v**2 / (2 * g)", "Método cinético", 2,
    h_s=("pérdida singular", "m"), K=("suma de los coeficientes de las piezas", ""), v=_V, g=_G,
)  # fmt: skip
WAVE_SPEED = Formula(
    "Celeridad de la onda", "a = sqrt(10000 * g / (gamma * (1 / K + D * (1 - mu**2) / (e * E))))",
    "Korteweg, tubería anclada", 0,
    a=_WAVE, g=_G, gamma=("peso específico del agua", "kgf/m³"), K=("módulo de compresibilidad del agua", "kgf/cm²"),
    D=_BORE, mu=("coeficiente de Poisson", ""), e=("espesor", "mm"), E=("módulo de elasticidad", "kgf/cm²"),
)  # fmt: skip
JOUKOWSKY = Formula(
    "Variación de presión en una detención brusca", "Delta_H = a * v / g", "Joukowsky", 1,
    Delta_H=("variación de presión", "mca"), a=_WAVE, v=_V, g=_G,
)  # fmt: skip
VESSEL_AIR = Formula(
    "Aire del estanque en reposo", "V_0 = 1000 * L * A * v**2 / (2 * g * Z_0 * (r - 1 - ln(r)))",
    "Vibert, columna rígida sin fricción", 0,
    V_0=("volumen de aire en reposo", "L"), L=("largo de la impulsión", "m"), A=("sección de la tubería", "m²"),
    v=_V, g=_G, Z_0=("presión absoluta en reposo", "mca"), r=("expansión máxima del aire", ""),
)  # fmt: skip
VESSEL_VOLUME = Formula(
    "Volumen del estanque", "V = F * r * V_0", "Ley de Boyle", 0,
    V=("volumen total", "L"), F=("margen para que no se vacíe", ""), r=("expansión máxima del aire", ""),
    V_0=("volumen de aire en reposo", "L"),
)  # fmt: skip
# The Maitencillo thesis gives Sy in kg/cm², but the formula needs MPa.
STEEL_WALL = Formula(
    "Espesor de una tubería de acero", "t_n = P * D / (20 * E * F * S_y) + A", "ASME B31.4", 2,
    t_n=("espesor requerido", "mm"), P=("presión interior", "bar"), D=("diámetro exterior", "mm"),
    E=("factor de soldadura", ""), F=("factor de diseño", ""), S_y=("tensión de fluencia", "MPa"),
    A=("sobreespesor por corrosión", "mm"),
)  # fmt: skip
GRAVITY_DRAINAGE = Formula(
    "Caudal de vaciado por gravedad", "Q = 0.000012916 * C * S**0.54 * D**2.63", "Hazen y Williams", 0,
    Q=("caudal de vaciado", "m³/h"), C=("coeficiente de Hazen-Williams", ""), S=("pendiente", "m/m"), D=_BORE,
)  # fmt: skip
AIR_ORIFICE = Formula(
    "Orificio de una ventosa", "d = 1000 * sqrt(4 * Q / (3600 * pi * C_d * sqrt(2000 * g * Delta_p / rho)))",
    "Ecuación del orificio", 0,
    d=("diámetro del orificio", "mm"), Q=("caudal de aire", "m³/h"), C_d=("coeficiente de descarga", ""), g=_G,
    Delta_p=("presión diferencial", "mca"), rho=("densidad del aire", "kg/m³"),
)  # fmt: skip
RELEASED_AIR = Formula(
    "Aire que se libera en servicio", "Q_a = C_B * Q * Delta_p", "Ley de Henry", 2,
    Q_a=("aire que se purga", "m³/h"), C_B=("coeficiente de Bunsen", "m³/m³"), Q=("caudal de agua", "m³/h"),
    Delta_p=("caída de presión desde la planta", "atm"),
)  # fmt: skip
DRAIN_FLOW = Formula(
    "Caudal inicial de un desagüe", "Q = pi * d**2 / 4000 * sqrt(2 * g * h / K)", "Ecuación del orificio", 1,
    Q=_DRAIN_FLOW, d=("diámetro del desagüe", "mm"), g=_G, h=("carga sobre el desagüe", "m"),
    K=("coeficiente de pérdida del desagüe", ""),
)  # fmt: skip
EMPTYING_TIME = Formula(
    "Tiempo de vaciado", "t = 2000 * V / (60 * Q)", "Vaciado con carga decreciente", 1,
    t=("tiempo de vaciado", "min"), V=("volumen que se vacía", "m³"), Q=_DRAIN_FLOW,
)  # fmt: skip
# Q = 0.01252 C d² sqrt(h / (1 - (d/D)⁴)), solved for d.
ORIFICE_PLATE = Formula(
    "Orificio de la placa", "d = (h * (0.01252 * C / Q)**2 + 1 / D**4)**(-1 / 4)", "Ecuación de la placa orificio", 1,
    d=("diámetro del orificio", "mm"), h=("carga que disipa la placa", "m"), C=("coeficiente de descarga", ""),
    Q=("caudal", "m³/h"), D=("diámetro del desagüe", "mm"),
)  # fmt: skip
BEND_THRUST = Formula(
    "Empuje en una curva", "F = 2 * gamma * p * A * sin(pi * alpha / 360)", "Equilibrio de presiones", 0,
    F=_THRUST, gamma=("peso específico del agua", "kgf/m³"), p=("presión máxima", "mca"),
    A=("sección exterior de la tubería", "m²"), alpha=("desvío", "grados"),
)  # fmt: skip
BEARING_AREA = Formula(
    "Apoyo de un machón", "A = F_s * F / (10000 * sigma)", "Equilibrio contra el suelo", 2,
    A=("superficie de apoyo", "m²"), F_s=_SAFETY, F=_THRUST, sigma=("tensión admisible del suelo", "kgf/cm²"),
)  # fmt: skip
DEAD_WEIGHT = Formula(
    "Volumen de un muerto", "V = F_s * F / gamma_h", "Equilibrio por peso propio", 2,
    V=("volumen de hormigón", "m³"), F_s=_SAFETY, F=_THRUST, gamma_h=("peso específico del hormigón", "kgf/m³"),
)  # fmt: skip


def crossing(falling: Callable[[float], float], low: float, high: float) -> float:
    """Where a function that is positive at `low` and negative at `high` is zero.

    >>> round(crossing(lambda x: 2 - x * x, 0, 2), 6)
    1.414214
    """
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if falling(middle) > 0 else (low, middle)
    return high


def air_work(ratio: float) -> float:
    """The work that stops the column as the air's volume changes by this ratio, over pressure times volume."""
    return ratio - 1 - math.log(ratio)
