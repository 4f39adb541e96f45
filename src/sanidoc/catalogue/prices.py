"""What a resource costs: the engineer's price where she gives one, else the illustrative one."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from sanidoc.catalogue import Resource, partidas, resources
from sanidoc.errors import Problem
from sanidoc.inputs.models.budget import Budget
from sanidoc.inputs.models.project import Project
from sanidoc.norms import table
from sanidoc.spanish import fold, rounded, suggestion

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
    def __init__(self, budget: Budget, country: str) -> None:
        self.budget = budget
        self.currency: str = budget.moneda or table(country, "pais")["moneda"]
        self.decimals = DECIMALS[self.currency]
        self._own = {fold(row.codigo): row for row in budget.precios}

    def own(self, code: str) -> Quote | None:
        row = self._own.get(fold(code))
        return None if row is None else Quote(row.precio, row.fuente or "lista del proyecto")

    def of_partida(self, code: str) -> Quote | None:
        """A unit price that needs no analysis. `partida.<code>` tells it from a resource of the same name."""
        is_resource = fold(code.partition(".")[0]) in resources()
        return self.own(f"{PARTIDA}.{code}") or (None if is_resource else self.own(code))

    def quote(self, code: str, resource: Resource, size: float | None, kind: str) -> Quote:
        sample, own = self._illustrative(resource, size, kind), self.own(code)
        if own is None:
            return Quote(sample if self.budget.precios_ilustrativos else None, ILLUSTRATIVE)
        # An edited price is hers, even if she left the word in the source column.
        if fold(own.fuente) == ILLUSTRATIVE and own.precio != sample:
            return Quote(own.precio, "lista del proyecto")
        return own

    def _illustrative(self, resource: Resource, size: float | None, kind: str) -> Decimal | None:
        base = resource.por_clase.get(kind, resource.precio)
        if base is None:
            return None
        pesos = Decimal(
            f"{base * ((size or resource.tamano_base) / resource.tamano_base) ** resource.exponente:.3g}"
        )
        rate = {"CLP": Decimal(1), "Bs": _CLP_PER_BS, "UF": self.budget.valor_uf}[self.currency]
        return rounded(pesos / (rate or 1), self.decimals)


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
