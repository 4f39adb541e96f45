"""How a pipe size becomes a line of the budget."""

import math

from sanidoc.catalogue.analysis import costs
from sanidoc.catalogue.prices import PriceList
from sanidoc.norms.pipes import PipeSize
from sanidoc.spanish import number


def pipe_variant(size: PipeSize) -> tuple[str, float, str]:
    """The variant's name, size and class. A pipe's price follows its wall area, in mm²."""
    name = f"{size.material} DN {number(size.dn_mm)}"
    if size.espesor_mm <= 0:  # a catalogue that gives the bore alone
        return name, math.pi * size.dn_mm**2 / 17, size.familia
    wall_area = math.pi * (size.d_exterior_mm**2 - size.d_interior_mm**2) / 4
    return f"{name}, e = {number(size.espesor_mm)} mm", round(wall_area, 3), size.familia


def cost_per_metre(prices: PriceList, partida: str, size: PipeSize) -> float | None:
    """Materials, labour and equipment, to compare sizes; None where something has no price."""
    totals = [line.total for line in costs(prices, partida, *pipe_variant(size))]
    return None if None in totals else float(sum(total or 0 for total in totals))
