"""Sewage flows of a town."""

from sanidoc.core.formula import Formula

_PEOPLE = ("población servida", "hab")
_MEAN = ("caudal medio de aguas servidas", "L/s")
_PEAK = ("caudal máximo horario", "L/s")

MEAN_SEWAGE = Formula(
    "Caudal medio de aguas servidas", "Q_med = P * d * R * C / 86400", "NCh 1105", 2,
    Q_med=_MEAN, P=_PEOPLE, d=("dotación", "L/hab/día"), R=("coeficiente de recuperación", ""),
    C=("factor de capacidad", ""),
)  # fmt: skip
HARMON = Formula(
    "Coeficiente de Harmon", "M = 1 + 14 / (4 + sqrt(P / 1000))", "NCh 1105", 2,
    M=("coeficiente de Harmon", ""), P=_PEOPLE,
)  # fmt: skip
HARMON_PEAK = Formula(
    "Caudal máximo horario", "Q_max = M * Q_med", "NCh 1105", 2,
    Q_max=_PEAK, M=("coeficiente de Harmon", ""), Q_med=_MEAN,
)  # fmt: skip
INTERPOLATED_PEAK = Formula(
    "Caudal máximo horario entre 100 y 1.000 habitantes",
    "Q_max = Q_100 + (Q_1000 - Q_100) * (P - 100) / 900", "NCh 1105", 2,
    Q_max=_PEAK, Q_100=("caudal de la B.S.C.E. para 20 viviendas", "L/s"),
    Q_1000=("caudal de Harmon para 1.000 habitantes", "L/s"), P=_PEOPLE,
)  # fmt: skip
DESIGN_SEWAGE = Formula(
    "Caudal de diseño", "Q_d = Q_max + Q_inf + Q_ind + Q_b", "NCh 1105", 2,
    Q_d=("caudal de diseño", "L/s"), Q_max=_PEAK, Q_inf=("infiltración", "L/s"),
    Q_ind=("caudales industriales y directos", "L/s"), Q_b=("caudal que entregan las plantas elevadoras", "L/s"),
)  # fmt: skip
