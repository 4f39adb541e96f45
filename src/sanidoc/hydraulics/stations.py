"""A pumping station: its pumps' curve, wet well, energy and auxiliaries."""

from sanidoc.core.formula import Formula

_VOLUME = ("volumen útil", "m³")

WELL_VOLUME = Formula(
    "Volumen útil del pozo", "V = t * q / 4", "NCh 2472", 2,
    V=_VOLUME, t=("tiempo de un ciclo de bombeo", "min"), q=("capacidad de bombeo", "m³/min"),
)  # fmt: skip
RETENTION = Formula(
    "Tiempo de retención", "t_r = 1000 * V / (60 * Q_med)", "NCh 2472", 1,
    t_r=("tiempo de llenado hasta la primera partida", "min"), V=_VOLUME, Q_med=("caudal medio", "L/s"),
)  # fmt: skip
AFFINITY_SPEED = Formula(
    "Velocidad de giro", "n = 100 * q / q_0", "Leyes de afinidad", 0,
    n=("velocidad respecto de la máxima", "%"), q=("caudal de cada bomba", "L/s"),
    q_0=("caudal del punto homólogo a velocidad máxima", "L/s"),
)  # fmt: skip
YEARLY_ENERGY = Formula(
    "Energía que disipan las pérdidas", "E = 8.76 * g * Q_med * Delta_h / eta", "Potencia hidráulica", 0,
    E=("energía anual", "kWh"), g=("aceleración de gravedad", "m/s²"), Q_med=("caudal medio", "L/s"),
    Delta_h=("pérdida de carga al bombear", "m"), eta=("rendimiento de la bomba y el motor", ""),
)  # fmt: skip
GENERATOR = Formula(
    "Potencia del grupo generador", "S = ((N - 1 + k_p) * P / eta_m + P_aux) / f_p",
    "Partida de la última bomba con las demás en marcha", 1,
    S=("potencia aparente", "kVA"), N=("bombas en servicio", ""), k_p=("factor de partida", ""),
    P=("potencia de cada motor", "kW"), eta_m=("rendimiento del motor", ""), P_aux=("consumos auxiliares", "kW"),
    f_p=("factor de potencia", ""),
)  # fmt: skip
FUEL = Formula(
    "Combustible", "V = c * (N * P / eta_m + P_aux) * t", "Consumo con todas las bombas de servicio", 0,
    V=("volumen de combustible", "L"), c=("consumo específico", "L/kWh"), N=("bombas en servicio", ""),
    P=("potencia de cada motor", "kW"), eta_m=("rendimiento del motor", ""), P_aux=("consumos auxiliares", "kW"),
    t=("autonomía", "h"),
)  # fmt: skip
FOUL_AIR = Formula(
    "Caudal de aire que se trata", "Q = n * V", "Renovación del aire de los recintos", 0,
    Q=("caudal de aire", "m³/h"), n=("renovaciones", "1/h"), V=("volumen de los recintos húmedos", "m³"),
)  # fmt: skip
