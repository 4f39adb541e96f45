"""Unit-price analyses, in the Chilean form and in Bolivia's formulario B-2.

Lines carry more decimals than the currency, and every sum is a sum of printed figures.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal

from sanidoc.catalogue import partidas, resources
from sanidoc.catalogue.prices import PriceList, variant_code
from sanidoc.core.spanish import rounded

LINE_DECIMALS = {"CLP": 2, "Bs": 3, "UF": 6}
Rate = Callable[[str], float]  # a percentage, by the name of its criterion


@dataclass(frozen=True)
class Cost:
    """A line of an analysis: a resource, or a percentage."""

    codigo: str
    """Código del recurso, o criterio del porcentaje."""
    descripcion: str
    """Nombre."""
    unidad: str
    """Unidad del recurso, o %."""
    tipo: str
    """material, mano_obra, equipo, o el criterio del porcentaje."""
    cantidad: Decimal
    """Cantidad por unidad de la partida, o tasa."""
    perdida_pct: Decimal
    """Pérdida del material."""
    precio: Decimal | None
    """Precio del recurso, o base del porcentaje, en la moneda del presupuesto."""
    fuente: str
    """De dónde viene el precio."""
    total: Decimal | None
    """Costo por unidad de la partida; nulo si no hay precio."""
    sobre: tuple[str, ...] = ()
    """En un porcentaje, los tipos de línea a los que se aplica."""


@dataclass(frozen=True)
class Charge:
    """A percentage of a base."""

    descripcion: str
    """Nombre del recargo."""
    tasa_pct: Decimal
    """Tasa."""
    base: Decimal
    """Monto al que se aplica."""
    total: Decimal
    """Monto del recargo."""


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


@dataclass(frozen=True)
class Percentage:
    """A step of a form: the criterion that holds its rate, and the earlier steps whose sum it applies to."""

    criterion: str
    description: str
    base: tuple[str, ...]


_LABOUR = ("mano_obra", "cargas_sociales_pct", "iva_mano_obra_pct")
_DIRECT = ("material", *_LABOUR, "equipo", "herramientas_pct")
# A name stands for the resources of that type. Chile adds overheads, profit and IVA to the whole budget instead.
FORMS: dict[str, tuple[str | Percentage, ...]] = {
    "chile": (
        "material",
        "mano_obra",
        Percentage("leyes_sociales_pct", "Leyes sociales", _LABOUR[:1]),
        "equipo",
    ),
    "b2": (
        "material",
        "mano_obra",
        Percentage("cargas_sociales_pct", "Cargas sociales", _LABOUR[:1]),
        Percentage("iva_mano_obra_pct", "IVA de la mano de obra", _LABOUR[:2]),
        "equipo",
        Percentage("herramientas_pct", "Herramientas", _LABOUR),
        Percentage("gastos_generales_pct", "Gastos generales y administrativos", _DIRECT),
        Percentage("utilidades_pct", "Utilidad", (*_DIRECT, "gastos_generales_pct")),
        Percentage(
            "it_pct", "Impuesto a las transacciones", (*_DIRECT, "gastos_generales_pct", "utilidades_pct")
        ),
    ),
}


def analyse(form: str, resources_used: Iterable[Cost], rate: Rate, decimals: int) -> list[Cost]:
    """The form's lines in order; their sum is the unit price. A percentage's `precio` is its base."""
    used, lines = list(resources_used), list[Cost]()
    for step in FORMS[form]:
        if isinstance(step, str):
            lines += [line for line in used if line.tipo == step]
        elif covered := [line for line in lines if line.tipo in step.base]:
            added = charge(step.description, rate(step.criterion), total_of(covered), decimals)
            name, share = step.criterion, added.tasa_pct
            lines.append(
                Cost(
                    name,
                    step.description,
                    "%",
                    name,
                    share,
                    Decimal(0),
                    added.base,
                    "",
                    added.total,
                    step.base,
                )
            )
    return lines


def total_of(lines: Iterable[Cost]) -> Decimal:
    return sum((line.total for line in lines if line.total is not None), Decimal(0))
