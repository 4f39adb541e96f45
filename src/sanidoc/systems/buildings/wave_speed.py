"""The speed of a pressure wave in a building's pumped pipes."""

from sanidoc.core.formula import Formula
from sanidoc.norms import table
from sanidoc.norms.pipes import PipeSize

# The short form that building memorias print. A town's mains use `force_mains.WAVE_SPEED`, for an anchored pipe.
WAVE_SPEED = Formula(
    "Celeridad de la onda", "a = 1440 / sqrt(1 + 20600 * D / (E * e))", "Korteweg", 0,
    a=("celeridad de la onda", "m/s"), D=("diámetro exterior", "mm"), E=("módulo de elasticidad", "kgf/cm²"),
    e=("espesor", "mm"),
)  # fmt: skip
_RIGID_M_S = 1440.0


def wave_speed(country: str, size: PipeSize) -> float:
    """A wall whose modulus is unknown is taken as rigid."""
    family = "hdpe" if size.familia == "pp" else size.familia  # the stiffer of the two, so the safe side
    material = table(country, "materiales_tuberia").get(family)
    if material and size.espesor_mm > 0:
        return WAVE_SPEED(D=size.d_exterior_mm, E=material["modulo_kgf_cm2"], e=size.espesor_mm)
    return _RIGID_M_S
