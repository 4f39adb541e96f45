"""The next commercial size up."""

from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import number
from sanidoc.norms import table


def _sizes(sheet: Sheet, series: str) -> list[float]:
    return list(table(sheet.country, "series_comerciales")[series])


def commercial_size(sheet: Sheet, series: str, required: float, stated: float | None, field: str) -> float:
    """`field` is the input that states a size; past the end of the series the engineer must give it."""
    if stated is not None:
        return stated
    sizes = _sizes(sheet, series)
    if required > sizes[-1]:
        raise DesignError(
            f"Se requiere {number(required)} y la serie comercial incluida llega a {number(sizes[-1])}. "
            f"Indique el tamaño adoptado en «{field}»."
        )
    return float(next(size for size in sizes if size >= required - 1e-9))


def size_or_special(sheet: Sheet, series: str, required: float, stated: float | None, what: str) -> float:
    """As `commercial_size`; but past the end of the series, the next tenth of its last size, with a warning."""
    last = _sizes(sheet, series)[-1]
    if stated is not None or required <= last:
        return commercial_size(sheet, series, required, stated, what)
    special = round_up(required, last / 10)
    sheet.warn(
        "tamano_especial",
        f"{what}: se requiere {number(required, 1)} y la serie comercial incluida llega a {number(last)}. Se adoptó "
        f"{number(special)}; debe confirmarse con el proveedor, o repartirse en varias unidades.",
    )
    return special
