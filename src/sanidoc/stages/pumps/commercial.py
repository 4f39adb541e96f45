"""The next commercial size up."""

from sanidoc.errors import DesignError
from sanidoc.norms import table
from sanidoc.spanish import number
from sanidoc.stages.sheet import Sheet


def commercial_size(sheet: Sheet, series: str, required: float, stated: float | None, field: str) -> float:
    """`field` is the input that states a size; past the end of the series the engineer must give it."""
    if stated is not None:
        return stated
    sizes = table(sheet.country, "series_comerciales")[series]
    if required > sizes[-1]:
        raise DesignError(
            f"Se requiere {number(required)} y la serie comercial incluida llega a {number(sizes[-1])}. "
            f"Indique el tamaño adoptado en «{field}»."
        )
    return float(next(size for size in sizes if size >= required - 1e-9))
