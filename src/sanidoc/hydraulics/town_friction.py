"""Friction with the constants that EPANET uses, so that a reach worked by hand agrees with its solution."""

import math

from sanidoc.core.formula import Formula

_SOURCE = "Manual de EPANET"
_REACH = {
    "h_f": ("pérdida por fricción", "m"),
    "L": ("largo", "m"),
    "Q": ("caudal", "L/s"),
    "D": ("diámetro interior", "mm"),
}
_WATER_M2_S = 1.1e-5 * 0.3048**2
_TURBULENT = 4000
EPANET_FRICTION = {
    "hazen_williams": Formula(
        "Pérdida de Hazen-Williams", "h_f = 10.667 * L * (Q / 1000)**1.852 / (C**1.852 * (D / 1000)**4.871)",
        _SOURCE, 2, **_REACH, C=("coeficiente de Hazen-Williams", ""),
    ),
    "darcy_weisbach": Formula(
        "Pérdida de Darcy-Weisbach", "h_f = 0.08259 * f * L * (Q / 1000)**2 / (D / 1000)**5",
        _SOURCE, 2, **_REACH, f=("factor de fricción, de Swamee y Jain", ""),
    ),
    "manning": Formula(
        "Pérdida de Manning", "h_f = 10.24 * n**2 * L * (Q / 1000)**2 / (D / 1000)**5.333",
        _SOURCE, 2, **_REACH, n=("coeficiente de Manning", ""),
    ),
}  # fmt: skip


def friction_terms(
    name: str, flow: float, bore: float, roughness: float, viscosity: float
) -> dict[str, float]:
    """The formula's own coefficient; empty where Swamee and Jain do not hold."""
    if name != "darcy_weisbach":
        return {"C" if name == "hazen_williams" else "n": roughness}
    reynolds = 4 * flow / (math.pi * bore * _WATER_M2_S * viscosity)
    if reynolds < _TURBULENT:
        return {}
    return {"f": 0.25 / math.log10(roughness / (3.7 * bore) + 5.74 / reynolds**0.9) ** 2}
