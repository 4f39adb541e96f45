"""Unit-price analyses, in the Chilean form and in Bolivia's formulario B-2.

Lines carry more decimals than the currency, and every sum is a sum of printed figures.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from sanidoc.catalogue import partidas, resources
from sanidoc.catalogue.prices import PriceList, variant_code
from sanidoc.spanish import rounded

LINE_DECIMALS = {"CLP": 2, "Bs": 3, "UF": 6}
Rate = Callable[[str], float]  # a percentage, by the name of its criterion


@dataclass(frozen=True)
class Cost:
    """A resource's line in an analysis."""

    codigo: str
    descripcion: str
    unidad: str
    tipo: str
    cantidad: Decimal
    perdida_pct: Decimal
    precio: Decimal | None
    fuente: str
    total: Decimal | None


@dataclass(frozen=True)
class Charge:
    """A percentage that the form adds."""

    descripcion: str
    tasa_pct: Decimal
    base: Decimal
    total: Decimal


def line_total(quantity: Decimal, waste_pct: Decimal, price: Decimal, decimals: int) -> Decimal:
    return rounded(quantity * (1 + waste_pct / 100) * price, decimals)


def charge(description: str, rate_pct: float, base: Decimal, decimals: int) -> Charge:
    rate = Decimal(str(rate_pct))
    return Charge(description, rate, base, rounded(base * rate / 100, decimals))


def costs(
    prices: PriceList, key: str, variant: str = "", size: float | None = None, kind: str = ""
) -> list[Cost]:
    partida, lines = partidas()[key], []
    for line in partida.analisis:
        resource = resources()[line.recurso]
        own_variant = variant if resource.por_variante else ""
        code = variant_code(line.recurso, own_variant)
        quote = prices.quote(code, resource, size if own_variant else None, kind)
        scale = ((size or partida.tamano_base) / partida.tamano_base) ** line.exponente
        quantity, waste = rounded(line.cantidad * scale, 4), Decimal(str(line.perdida_pct))
        decimals = LINE_DECIMALS[prices.currency]
        total = None if quote.precio is None else line_total(quantity, waste, quote.precio, decimals)
        name = f"{resource.descripcion}, {own_variant}" if own_variant else resource.descripcion
        lines.append(
            Cost(
                code, name, resource.unidad, resource.tipo, quantity, waste, quote.precio, quote.fuente, total
            )
        )
    return lines


def subtotals(lines: Iterable[Cost]) -> dict[str, Decimal]:
    sums = dict.fromkeys(("material", "mano_obra", "equipo"), Decimal(0))
    for line in lines:
        sums[line.tipo] += line.total or 0
    return sums


def chilean_charges(sums: Mapping[str, Decimal], rate: Rate, decimals: int) -> list[Charge]:
    """Overheads, profit and IVA are added to the whole budget, not to each price."""
    return [charge("Leyes sociales", rate("leyes_sociales_pct"), sums["mano_obra"], decimals)]


def b2_charges(sums: Mapping[str, Decimal], rate: Rate, decimals: int) -> list[Charge]:
    labour = sums["mano_obra"]
    social = charge("Cargas sociales", rate("cargas_sociales_pct"), labour, decimals)
    tax = charge("IVA de la mano de obra", rate("iva_mano_obra_pct"), labour + social.total, decimals)
    tools = charge("Herramientas", rate("herramientas_pct"), tax.base + tax.total, decimals)
    charges = [social, tax, tools]
    for name, criterion in (
        ("Gastos generales y administrativos", "gastos_generales_pct"),
        ("Utilidad", "utilidades_pct"),
        ("Impuesto a las transacciones", "it_pct"),
    ):
        so_far = sum(sums.values(), Decimal(0)) + sum(line.total for line in charges)
        charges.append(charge(name, rate(criterion), so_far, decimals))
    return charges


FORMS = {"chile": chilean_charges, "b2": b2_charges}
