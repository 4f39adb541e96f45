"""Look-ups for a town's water supply."""

import re

from sanidoc.norms import table
from sanidoc.norms.pipes import PipeSize

DEFAULT_MATERIAL = "HDPE PN10"
_MCA_PER_BAR = 10.197


def simultaneous_hydrants(country: str, population: float) -> int:
    """
    >>> [simultaneous_hydrants("chile", people) for people in (6000, 6001, 60001, 150001)]
    [1, 2, 5, 6]
    """
    rows = table(country, "redes_agua")["grifos_simultaneos"]
    return int(next(count for most, count in rows if most is None or round(population) <= most))


def rated_pressure_mca(size: PipeSize) -> float | None:
    """From the PN in the material's name, if it has one."""
    rating = re.search(r"\bPN[ -]?(\d+(?:[.,]\d+)?)", size.material, re.I)
    return float(rating[1].replace(",", ".")) * _MCA_PER_BAR if rating else None


def roughness_class(size: PipeSize) -> str:
    """A material of no known family is taken as the rougher."""
    return "plastico" if size.familia in ("hdpe", "pvc", "pp") else "acero"
