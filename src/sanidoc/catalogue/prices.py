"""What a resource costs: the engineer's price where she gives one, else the illustrative one."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from sanidoc.catalogue import Resource, partidas, resources
from sanidoc.core.errors import Problem
from sanidoc.core.spanish import fold, rounded, suggestion
from sanidoc.norms import table
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.project import Project
from sanidoc.reading.sections.budget import Budget

ILLUSTRATIVE = "ilustrativo"
PARTIDA = "partida"
DECIMALS = {"CLP": 0, "Bs": 2, "UF": 4}
_CLP_PER_BS = Decimal(130)  # as invented as the list that it scales


@dataclass(frozen=True)
class Quote:
    precio: Decimal | None
    fuente: str


def variant_code(code: str, variant: str) -> str:
    return f"{code}.{fold(variant)}" if variant else code


class PriceList:
    def __init__(self, budget: Budget, country: str, pipes: PipeCatalogue | None = None) -> None:
        self.budget, self.country = budget, country
        self.pipes = pipes or PipeCatalogue()  # among whose sizes a quoted price is looked for
        self.currency: str = budget.moneda or table(country, "pais")["moneda"]
        self.decimals = DECIMALS[self.currency]
        self._own = {fold(row.codigo): row for row in budget.precios}

    @cached_property
    def without_variants(self) -> "PriceList":
        """Her wages and common materials, with the illustrative price of every size."""
        common = [row for row in self.budget.precios if "." not in row.codigo]
        budget = self.budget.model_copy(update={"precios": common, "precios_ilustrativos": True})
        return PriceList(budget, self.country)

    def own(self, code: str) -> Quote | None:
        row = self._own.get(fold(code))
        return None if row is None else Quote(row.precio, row.fuente or "lista del proyecto")

    def of_partida(self, code: str) -> Quote | None:
        """A unit price that needs no analysis. `partida.<code>` tells it from a resource of the same name."""
        is_resource = fold(code.partition(".")[0]) in resources()
        return self.own(f"{PARTIDA}.{code}") or (None if is_resource else self.own(code))

    def unit(self, code: str) -> str | None:
        row = self._own.get(fold(code))
        return row.unidad if row else None

    @property
    def pesos_per_unit(self) -> Decimal:
        return {"CLP": Decimal(1), "Bs": _CLP_PER_BS, "UF": self.budget.valor_uf}[self.currency] or Decimal(1)

    def quote(self, code: str, resource: Resource, size: float | None, kind: str) -> Quote:
        pesos, own = _illustrative_pesos(resource, size, kind), self.own(code)
        sample = None if pesos is None else rounded(pesos / self.pesos_per_unit, self.decimals)
        if own is None:
            return Quote(sample if self.budget.precios_ilustrativos else None, ILLUSTRATIVE)
        if fold(own.fuente) != ILLUSTRATIVE:
            return own
        # `init` wrote the list in the country's currency, which the budget may have left since.
        as_written = (
            () if pesos is None else (rounded(pesos, 0), rounded(pesos / _CLP_PER_BS, DECIMALS["Bs"]))
        )
        if own.precio == sample or own.precio in as_written:
            return Quote(sample, ILLUSTRATIVE)
        return Quote(own.precio, "lista del proyecto")  # an edited price is hers, even if she left the word


def _illustrative_pesos(resource: Resource, size: float | None, kind: str) -> Decimal | None:
    base = resource.por_clase.get(kind, resource.precio)
    if base is None:
        return None
    scale = ((size or resource.tamano_base) / resource.tamano_base) ** resource.exponente
    return Decimal(f"{base * scale:.3g}")


def unknown_codes(project: Project) -> Iterator[Problem]:
    """A misspelt code would leave the illustrative price in force, unnoticed."""
    own = [item.codigo for sub in project.subproyectos for item in sub.partidas]
    known = [*resources(), *partidas(), *own]
    folded = set(map(fold, known))
    for row in project.presupuesto.precios:
        code = row.codigo.removeprefix(f"{PARTIDA}.")
        if not {fold(code), fold(code.partition(".")[0])} & folded:
            message = f"El código «{row.codigo}» no es de ningún recurso ni partida, y su precio no se usa."
            hint = suggestion(row.codigo, known)
            yield Problem(row.place("codigo"), message, hint if hint.startswith("¿") else "")
