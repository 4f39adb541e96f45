"""Loads on a buried flexible pipe and its deflection, in the kgf and cm of Chilean memorias."""

from sanidoc.core.formula import Formula

_COVER = ("altura de relleno sobre la clave", "m")
_OUTER = ("diámetro exterior", "m")
_WIDTH = ("ancho de la zanja en la clave", "m")
_MARSTON = ("coeficiente de Marston", "")
_WHEEL = ("coeficiente de carga móvil", "")
_DEAD = ("carga del relleno", "kgf/m")
_LIVE = ("carga de tránsito", "kgf/m")

MARSTON_COEFFICIENT = Formula(
    "Coeficiente de carga en zanja", "C_d = (1 - exp(-2 * K_u * H / B_d)) / (2 * K_u)", "Marston", 3,
    C_d=_MARSTON, K_u=("coeficiente de empuje por el de roce del relleno", ""), H=_COVER, B_d=_WIDTH,
)  # fmt: skip
DEAD_LOAD = Formula(
    "Carga del relleno", "W_c = C_d * gamma * B_d * D", "Marston, tubería flexible", 1,
    W_c=_DEAD, C_d=_MARSTON, gamma=("peso específico del relleno", "kgf/m³"), B_d=_WIDTH, D=_OUTER,
)  # fmt: skip
WHEEL_COEFFICIENT = Formula(
    "Coeficiente de carga móvil",
    "C_v = 2 / pi * (atan(s) + s * (1 / (m**2 + 1) + 1 / (n**2 + 1)))",
    "Boussinesq, integrada por Holl", 4,
    C_v=_WHEEL, m=("diámetro dividido por dos veces el relleno", ""),
    n=("largo cargado dividido por dos veces el relleno", ""), s=("m · n / √(m² + n² + 1)", ""),
)  # fmt: skip
LIVE_LOAD = Formula(
    "Carga de tránsito", "W_e = (1.33 + 0.31 * D) * C_v * p * (1 + 0.3 / H) / L",
    "Carga de rueda con impacto, en calles", 1,
    W_e=_LIVE, D=_OUTER, C_v=_WHEEL, p=("carga por rueda", "kgf"), H=_COVER, L=("largo cargado", "m"),
)  # fmt: skip
# Chilean memorias misprint D_e / W_c, and call the result a percentage: it is a length.
DEFLECTION = Formula(
    "Deformación del diámetro",
    "Delta_x = k * r**3 * (D_e * W_c + W_e) / (100 * (E * e**3 / 12 + 0.061 * E_s * r**3))",
    "Spangler, fórmula de Iowa", 3,
    Delta_x=("deformación a largo plazo", "cm"), k=("constante de encamado", ""), r=("radio medio", "cm"),
    D_e=("factor de deformación diferida", ""), W_c=_DEAD, W_e=_LIVE,
    E=("módulo de elasticidad del tubo", "kgf/cm²"), e=("espesor de la pared", "cm"),
    E_s=("módulo de reacción del suelo", "kgf/cm²"),
)  # fmt: skip


def wheel_terms(m: float, n: float) -> dict[str, float]:
    """For `WHEEL_COEFFICIENT`, which written out in m and n is wider than a page."""
    return {"m": m, "n": n, "s": m * n / (m**2 + n**2 + 1) ** 0.5}
