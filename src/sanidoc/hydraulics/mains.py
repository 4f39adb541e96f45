"""Friction in pressure mains, in the units of town networks: L/s, mm and m."""

from sanidoc.core.formula import Formula

MAIN_VELOCITY = Formula(
    "Velocidad media",
    "v = 4000 * Q / (pi * D**2)",
    "Ecuación de continuidad",
    2,
    v=("velocidad media", "m/s"),
    Q=("caudal", "L/s"),
    D=("diámetro interior", "mm"),
)

HAZEN_WILLIAMS = Formula(
    "Pérdida por fricción de Hazen-Williams",
    "h_f = 10.67 * L * (Q / 1000)**1.852 / (C**1.852 * (D / 1000)**4.87)",
    "Hazen y Williams",
    2,
    h_f=("pérdida por fricción", "m"),
    L=("largo de la tubería", "m"),
    Q=("caudal", "L/s"),
    C=("coeficiente de Hazen-Williams", ""),
    D=("diámetro interior", "mm"),
)
