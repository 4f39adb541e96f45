"""A town's flows and storage."""

from collections.abc import Sequence
from itertools import accumulate

from sanidoc.core.formula import Formula

_MEAN, _PEAK_DAY = ("caudal medio", "L/s"), ("caudal máximo diario", "L/s")
_GROWTH = {
    "P": ("población proyectada", "hab"),
    "P_0": ("población del último año conocido", "hab"),
    "r": ("crecimiento anual", "%"),
    "t": ("años transcurridos", ""),
}
GROWTH = {
    "geometrica": Formula("Proyección geométrica", "P = P_0 * (1 + r / 100)**t", "Tasa constante", 0, **_GROWTH),
    "lineal": Formula("Proyección lineal", "P = P_0 * (1 + r * t / 100)", "Aumento constante", 0, **_GROWTH),
}  # fmt: skip
MEAN_FLOW = Formula(
    "Caudal medio",
    "Q_m = P * D / (86400 * (1 - p / 100))",
    "Consumo más pérdidas",
    2,
    Q_m=_MEAN,
    P=("población abastecida", "hab"),
    D=("dotación de consumo", "L/hab/día"),
    p=("pérdidas, como parte de la producción", "%"),
)
PEAK_DAY = Formula(
    "Caudal máximo diario", "Q_d = F_d * Q_m", "NCh 691", 2,
    Q_d=_PEAK_DAY, F_d=("factor del día de máximo consumo", ""), Q_m=_MEAN,
)  # fmt: skip
PEAK_HOUR = Formula(
    "Caudal máximo horario", "Q_h = F_h * Q_d", "NCh 691", 2,
    Q_h=("caudal máximo horario", "L/s"), F_h=("factor de la hora de máximo consumo", ""), Q_d=_PEAK_DAY,
)  # fmt: skip

_REGULATION, _FIRE = ("volumen de regulación", "m³"), ("volumen de incendio", "m³")
_RESERVE = ("volumen de reserva", "m³")
REGULATION = Formula(
    "Volumen de regulación", "V_reg = r / 100 * 86.4 * Q_d", "NCh 691", 0,
    V_reg=_REGULATION, r=("parte del consumo del día máximo que se regula", "%"), Q_d=_PEAK_DAY,
)  # fmt: skip
FIRE_VOLUME = Formula(
    "Volumen de incendio", "V_inc = 3.6 * n * q * t", "NCh 691", 0,
    V_inc=_FIRE, n=("grifos en uso simultáneo", ""), q=("caudal de un grifo", "L/s"), t=("duración", "h"),
)  # fmt: skip
RESERVE = Formula(
    "Volumen de reserva", "V_res = 3.6 * Q_d * t", "NCh 691", 0,
    V_res=_RESERVE, Q_d=_PEAK_DAY, t=("horas de reserva", "h"),
)  # fmt: skip
STORAGE = Formula(
    "Volumen requerido", "V = V_reg + max(V_inc, V_res)", "NCh 691", 0,
    V=("volumen requerido", "m³"), V_reg=_REGULATION, V_inc=_FIRE, V_res=_RESERVE,
)  # fmt: skip

_PLAN = {"V": ("volumen útil", "m³"), "h": ("altura de agua", "m")}
TANK_WIDTH = {
    "circular": Formula(
        "Diámetro interior", "D = sqrt(4 * V / (pi * h))", "Geometría", 2, D=("diámetro", "m"), **_PLAN
    ),
    "rectangular": Formula("Lado interior", "B = sqrt(V / h)", "Geometría", 2, B=("lado", "m"), **_PLAN),
}
_ORIFICE = {
    "C_d": ("coeficiente de descarga", ""),
    "D": ("diámetro interior", "m"),
    "g": ("aceleración de gravedad", "m/s²"),
}
OVERFLOW = Formula(
    "Capacidad del rebalse", "Q = 1000 * C_d * pi * D**2 / 4 * sqrt(2 * g * h)", "Descarga por un orificio", 1,
    Q=("caudal que evacua", "L/s"), h=("carga, la mitad de la revancha", "m"), **_ORIFICE,
)  # fmt: skip
EMPTYING = Formula(
    "Tiempo de vaciado", "t = 8 * V / (3600 * C_d * pi * D**2 * sqrt(2 * g * h))", "Orificio con carga variable", 2,
    t=("tiempo de vaciado", "h"), **_PLAN, **_ORIFICE,
)  # fmt: skip
FILLING_FLOW = Formula(
    "Caudal de entrada", "Q_e = 24 * Q_d / N", "Balance del día de máximo consumo", 2,
    Q_e=("caudal de entrada", "L/s"), Q_d=("caudal máximo diario que atiende este estanque", "L/s"),
    N=("horas diarias de alimentación", "h"),
)  # fmt: skip


def regulated_share(consumption: Sequence[float], start: int, hours: int) -> float:
    """The part of a day's volume that a tank must hold, by the mass curve of its 24 hours.

    >>> round(regulated_share([1] * 24, 6, 12), 6)
    0.5
    """
    balance = [
        ((hour - start) % 24 < hours) / hours - used / sum(consumption)
        for hour, used in enumerate(consumption)
    ]
    stored = [0.0, *accumulate(balance)]
    return max(stored) - min(stored)
