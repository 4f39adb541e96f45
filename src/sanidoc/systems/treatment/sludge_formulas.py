"""Activated sludge as Chilean filings calculate it, after Metcalf and Eddy's third edition."""

from sanidoc.core.formula import Formula

SOURCE = "Metcalf y Eddy, 3.ª edición, según memorias presentadas"
_FLOW = {"Q": ("caudal medio", "m³/día")}
_REMOVED = {**_FLOW, "S_0": ("DBO del afluente", "mg/L"), "S": ("DBO del efluente", "mg/L")}
_YIELD = {"Y": ("biomasa por unidad de DBO removida", "")}
_LIQUOR = {"X": ("sólidos del licor", "mg/L")}
_VOLATILE = {"f_v": ("parte volátil de los sólidos", "")}
_REACTOR = {"V": ("volumen del reactor", "m³")}
_AREA = {"A": ("superficie del sedimentador", "m²")}
_TEMPERATURE = {"T": ("temperatura", "°C")}
_PRESSURE = {"p": ("presión atmosférica", "mmHg")}
_LOAD = {"L": ("carga de DBO", "kg/día")}
_SLUDGE = {"P": ("lodo seco", "kg/día")}

LOAD = Formula(
    "Carga orgánica", "L = Q * S_0 / 1000", "Balance de masa", 2, **_LOAD, **_FLOW, S_0=_REMOVED["S_0"]
)
REACTOR = Formula(
    "Volumen del reactor", "V = theta * Y * Q * (S_0 - S) / (f_v * X * (1 + k_d * theta))", SOURCE, 2,
    **_REACTOR, theta=("edad del lodo", "días"), **_YIELD, **_REMOVED, **_VOLATILE, **_LIQUOR,
    k_d=("decaimiento de la biomasa", "1/día"),
)  # fmt: skip
MASS_LOAD = Formula(
    "Carga másica", "F_M = 1000 * L / (X * V)", SOURCE, 3,
    F_M=("DBO por unidad de sólidos", "1/día"), **_LOAD, **_LIQUOR, **_REACTOR,
)  # fmt: skip
OVERFLOW = Formula(
    "Carga hidráulica del sedimentador", "q = Q / A", SOURCE, 1,
    q=("carga hidráulica", "m/día"), Q=("caudal", "m³/día"), **_AREA,
)  # fmt: skip
SOLIDS = Formula(
    "Carga de sólidos del sedimentador", "G = (Q + Q_r) * X / (24000 * A)", SOURCE, 2,
    G=("carga de sólidos", "kg/m²/h"), Q=("caudal", "m³/día"), Q_r=("caudal recirculado", "m³/día"), **_LIQUOR, **_AREA,
)  # fmt: skip
OXYGEN = Formula(
    "Oxígeno requerido", "O = Q * (S_0 - S) / 680 + 4.57 * Q * (N_0 - N) / 1000", SOURCE, 2,
    O=("oxígeno, sin descontar el del lodo purgado", "kg/día"), **_REMOVED,
    N_0=("nitrógeno del afluente", "mg/L"), N=("nitrógeno del efluente", "mg/L"),
)  # fmt: skip
PRESSURE = Formula(
    "Presión atmosférica",
    "p = 760 * exp(-z / 8005)",
    "Atmósfera isoterma",
    0,
    **_PRESSURE,
    z=("altitud", "m"),
)
SATURATION = Formula(
    "Oxígeno de saturación", "C_s = (14.652 - 0.41022 * T + 0.007991 * T**2 - 0.000077774 * T**3) * p / 760", SOURCE, 2,
    C_s=("oxígeno de saturación en el sitio", "mg/L"), **_TEMPERATURE, **_PRESSURE,
)  # fmt: skip
FIELD_RATIO = Formula(
    "Transferencia de oxígeno en el sitio", "r = alpha * (beta * C_s - C) * 1.024**(T - 20) / 9.17", SOURCE, 3,
    r=("transferencia, sobre la estándar", ""), alpha=("corrección por el licor", ""),
    beta=("corrección por salinidad", ""), C_s=("oxígeno de saturación en el sitio", "mg/L"),
    C=("oxígeno disuelto en el reactor", "mg/L"), **_TEMPERATURE,
)  # fmt: skip
AIR_DENSITY = Formula(
    "Densidad del aire", "rho = 1.293 * (p / 760) * 273.15 / (273.15 + T)", "Gas ideal", 3,
    rho=("densidad del aire", "kg/m³"), **_PRESSURE, **_TEMPERATURE,
)  # fmt: skip
AIR = Formula(
    "Aire del reactor", "Q_a = 100 * O / (t * 0.232 * rho * r * e * h)", SOURCE, 1,
    Q_a=("aire mientras se sopla", "m³/h"), O=("oxígeno requerido", "kg/día"), t=("aireación diaria", "h"),
    rho=("densidad del aire", "kg/m³"), r=("transferencia, sobre la estándar", ""),
    e=("eficiencia de los difusores", "%/m"), h=("sumergencia", "m"),
)  # fmt: skip
SLUDGE = Formula(
    "Lodo que se purga",
    "P = Y * Q * (S_0 - S) / (1000 * f_v)",
    SOURCE,
    2,
    **_SLUDGE,
    **_YIELD,
    **_REMOVED,
    **_VOLATILE,
)
AGE = Formula(
    "Edad del lodo", "theta = X * V / (1000 * P)", SOURCE, 1,
    theta=("edad del lodo", "días"), **_LIQUOR, **_REACTOR, **_SLUDGE,
)  # fmt: skip
CONTACT = Formula(
    "Cámara de contacto", "V = Q * t / 1440", "Caudal por tiempo de contacto", 3,
    V=("volumen de contacto", "m³"), **_FLOW, t=("tiempo de contacto", "min"),
)  # fmt: skip
