"""The way down to a buried tank."""

import math

from sanidoc.calculation.works import Item
from sanidoc.costing.quantities.earthworks import product

LID_M = 0.6
NECK_WALL_M = 0.1


def necks(name: str, count: int, height_m: float) -> list[Item]:
    """The concrete shafts from a tank's roof to its lids."""
    height = round(height_m, 6)
    if height <= 0:
        return []
    outer = LID_M + 2 * NECK_WALL_M
    solid = (count, outer**2 - LID_M**2, height)
    faces = (count, 4 * (outer + LID_M), height)
    return [
        Item("hormigon", f"{name}, cuellos", math.prod(solid), calculo=product(*solid)),
        Item("moldaje", f"{name}, cuellos", math.prod(faces), calculo=product(*faces)),
    ]
