"""Velocity and head loss in full pipes."""

from sanidoc.formula import Formula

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
    "RIDAA; NCh 2485",
    3,
    h_f=("pérdida por fricción del tramo", "m"),
    J=("pérdida unitaria", "m/m"),
    L=("largo del tramo", "m"),
)

LOCAL_LOSS = Formula(
    "Pérdida singular",
    "h_s = K * v**2 / (2 * g)",
    "Método cinético; NCh 2485",
    3,
    h_s=("pérdida en los accesorios del tramo", "m"),
    K=("suma de los coeficientes de los accesorios", ""),
    v=("velocidad media", "m/s"),
    g=("aceleración de gravedad", "m/s²"),
)
