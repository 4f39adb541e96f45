"""Pump power and the hydropneumatic tank."""

from sanidoc.core.formula import Formula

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

KW_PER_CV = 0.73575  # 75 kgf·m/s, with g = 9.81

BRESSE = Formula(
    "Diámetro económico de Bresse",
    "D = 1300 * (N / 24)**0.25 * sqrt(Q / 1000)",
    "Bresse, para bombeo discontinuo",
    0,
    D=("diámetro económico", "mm"),
    N=("horas de bombeo al día", "h"),
    Q=("caudal de bombeo", "L/s"),
)

ATMOSPHERIC_HEAD = Formula(
    "Presión atmosférica",
    "H_atm = 10.33 * (1 - z / 44331)**5.256",
    "Atmósfera estándar, ISO 2533",
    2,
    H_atm=("presión atmosférica", "mca"),
    z=("altitud sobre el nivel del mar", "m"),
)

VAPOUR_HEAD = Formula(
    "Presión de vapor del agua",
    "H_vap = 0.06231 * exp((18.678 - T / 234.5) * T / (257.14 + T))",
    "Ecuación de Buck",
    2,
    H_vap=("presión de vapor", "mca"),
    T=("temperatura del agua", "°C"),
)

NPSH_AVAILABLE = Formula(
    "Carga neta positiva de succión disponible",
    "NPSH_d = H_atm - (H_vap + H_s + h_s)",
    "Balance de energía en la succión",
    2,
    NPSH_d=("carga neta positiva de succión disponible", "m"),
    H_atm=("presión atmosférica", "mca"),
    H_vap=("presión de vapor", "mca"),
    H_s=("altura de la bomba sobre el nivel mínimo del agua; negativa si está bajo él", "m"),
    h_s=("pérdida de carga en la succión", "m"),
)
