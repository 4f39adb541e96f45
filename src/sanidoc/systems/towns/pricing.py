"""The prices with which a design compares its choices. The presupuesto measures the result afresh."""

from collections.abc import Iterable
from dataclasses import replace

from sanidoc.calculation.sheet import Sheet
from sanidoc.catalogue.analysis import costs
from sanidoc.catalogue.pipes import cost_per_metre, pipe_variant
from sanidoc.catalogue.prices import ILLUSTRATIVE, PriceList, variant_code
from sanidoc.core.spanish import listing
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.project import Project


def comparison_prices(project: Project) -> PriceList:
    """A choice needs every price, so the illustrative list fills gaps even where the budget refuses it."""
    priced = [row for row in project.presupuesto.precios if row.precio is not None]
    budget = project.presupuesto.model_copy(update={"precios_ilustrativos": True, "precios": priced})
    return PriceList(budget, project.country, project.pipes())


def unit_cost(
    prices: PriceList, partida: str, variant: str = "", size: float | None = None, kind: str = ""
) -> float:
    if whole := prices.of_partida(variant_code(partida, variant)):
        return float(whole.precio or 0)
    return float(sum(line.total or 0 for line in costs(prices, partida, variant, size, kind)))


def pipe_cost(prices: PriceList, partida: str, size: PipeSize) -> float:
    """A material with no price of its own is compared as HDPE."""
    cost = cost_per_metre(prices, partida, size)
    if cost is None:
        cost = cost_per_metre(prices, partida, replace(size, familia="hdpe"))
    return cost or 0.0


def is_mostly_quoted(prices: PriceList, partida: str, variant: str, size: float, kind: str) -> bool:
    """Whether over half of a partida's cost comes from the project's own prices."""
    if prices.of_partida(variant_code(partida, variant)):
        return True
    lines = [line for line in costs(prices, partida, variant, size, kind) if not line.sobre]
    quoted = sum(line.total or 0 for line in lines if line.fuente != ILLUSTRATIVE)
    return 2 * quoted > sum(line.total or 0 for line in lines)


def has_quoted_pipes(prices: PriceList, partida: str, sizes: Iterable[PipeSize]) -> bool:
    """One quoted size is enough, since `pipe_cost` brings the others to its level."""
    variants = [pipe_variant(size) for size in sizes]
    return any(prices.of_partida(variant_code(partida, name)) for name, _, _ in variants) or any(
        "." in line.codigo and line.fuente != ILLUSTRATIVE
        for variant in variants
        for line in costs(prices, partida, *variant)
    )


def warn_of_mixed_prices(sheet: Sheet, *, chosen: str, quoted: dict[str, bool]) -> None:
    """`quoted` tells, of each cost that was weighed, whether its prices are the project's."""
    real = [name for name, is_quoted in quoted.items() if is_quoted]
    invented = [name for name in quoted if name not in real]
    if real and invented:
        sheet.warn(
            "eleccion_con_precios_ilustrativos",
            f"Para elegir {chosen} se compararon precios del proyecto ({listing(real)}) con precios ilustrativos "
            f"({listing(invented)}). Dé los que faltan, porque la elección puede cambiar.",
        )
