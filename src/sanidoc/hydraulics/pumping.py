"""Pump power and the hydropneumatic tank."""

from sanidoc.formula import Formula

POWER = Formula(
    "Potencia de la bomba",
    "P = rho * g * Q * H / (1000 * eta)",
    "Potencia hidráulica dividida por el rendimiento",
    2,
    P=("potencia requerida", "kW"),
    rho=("densidad del agua", "kg/m³"),
    g=("aceleración de gravedad", "m/s²"),
    Q=("caudal impulsado", "m³/s"),
    H=("altura manométrica", "m"),
    eta=("rendimiento del equipo", ""),
)
KW_PER_HP = 0.7457

REGULATION_VOLUME = Formula(
    "Volumen de regulación del hidroneumático",
    "V_r = (Q_a + Q_b) / 2 * (T / 4)",
    "Práctica habitual de diseño",
    2,
    V_r=("volumen de regulación", "L"),
    Q_a=("caudal de la bomba a la presión de partida", "L/min"),
    Q_b=("caudal de la bomba a la presión de parada", "L/min"),
    T=("tiempo mínimo entre partidas", "min"),
)

HYDROPNEUMATIC_VOLUME = Formula(
    "Volumen total del hidroneumático",
    "V = V_r * (P_b + 10) / (P_b - P_a)",
    "Ley de Boyle, con 10 mca de presión atmosférica",
    2,
    V=("volumen total", "L"),
    V_r=("volumen de regulación", "L"),
    P_a=("presión de partida", "mca"),
    P_b=("presión de parada", "mca"),
)
