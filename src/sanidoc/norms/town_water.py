"""Look-ups for a town's water supply."""

from sanidoc.norms import table
from sanidoc.norms.pipes import PipeSize

DEFAULT_MATERIAL = "HDPE PN10"
ROUGHNESS_FIELD = {"hazen_williams": "c_hazen", "darcy_weisbach": "rugosidad_mm", "manning": "manning_n"}


def simultaneous_hydrants(country: str, population: float) -> int:
    """
    >>> [simultaneous_hydrants("chile", people) for people in (6000, 6001, 60001, 150001)]
    [1, 2, 5, 6]
    """
    rows = table(country, "redes_agua")["grifos_simultaneos"]
    return int(next(count for most, count in rows if most is None or round(population) <= most))


def usual_tanks_m3(country: str) -> list[float]:
    """From the smallest."""
    return list(table(country, "redes_agua")["estanques_m3"])


def roughness_class(size: PipeSize) -> str:
    """A material of no known family is taken as the rougher."""
    return "plastico" if size.familia in ("hdpe", "pvc", "pp") else "acero"
