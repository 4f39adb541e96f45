"""How a pipe size becomes a line of the budget."""

import math

from sanidoc.catalogue.analysis import costs
from sanidoc.catalogue.prices import ILLUSTRATIVE, PriceList, variant_code
from sanidoc.core.spanish import number
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.norms.pipes import PipeSize


def pipe_variant(size: PipeSize) -> tuple[str, float, str]:
    """The variant's name, size and class. A pipe's price follows its wall area, in mm²."""
    name = f"{size.material} DN {number(size.dn_mm)}"
    if size.espesor_mm <= 0:  # a catalogue that gives the bore alone
        return name, math.pi * size.dn_mm**2 / 17, size.familia
    wall_area = math.pi * (size.d_exterior_mm**2 - size.d_interior_mm**2) / 4
    return f"{name}, e = {number(size.espesor_mm)} mm", round(wall_area, 3), size.familia


def cost_per_metre(prices: PriceList, partida: str, size: PipeSize) -> float | None:
    """Materials, labour and equipment, to compare sizes; None where something has no price.

    An invented price must not compete with a real one. So where the engineer quotes other sizes of this material,
    a size that she does not quote costs its invented price times the ratio of real to invented of its neighbours.
    """
    cost = _cost(prices, partida, size)
    if cost is None or not prices.budget.precios or _is_quoted(prices, partida, size):
        return cost
    samples = prices.without_variants
    ratios = [
        (other.dn_mm, real / invented)
        for other in prices.pipes.sizes(size.material)
        if _is_quoted(prices, partida, other)
        and (real := _cost(prices, partida, other))
        and (invented := _cost(samples, partida, other))
    ]
    if not ratios:
        return cost
    nearest_dn = min(max(size.dn_mm, ratios[0][0]), ratios[-1][0])
    return cost * (interpolate(ratios, nearest_dn) or ratios[0][1])


def _cost(prices: PriceList, partida: str, size: PipeSize) -> float | None:
    variant = pipe_variant(size)
    if direct := prices.of_partida(variant_code(partida, variant[0])):
        return None if direct.precio is None else float(direct.precio)
    totals = [line.total for line in costs(prices, partida, *variant)]
    return None if None in totals else float(sum(total or 0 for total in totals))


def _is_quoted(prices: PriceList, partida: str, size: PipeSize) -> bool:
    variant = pipe_variant(size)
    of_this_size = (line for line in costs(prices, partida, *variant) if "." in line.codigo)
    whole = prices.of_partida(variant_code(partida, variant[0]))
    return bool(whole) or any(line.fuente != ILLUSTRATIVE for line in of_this_size)
