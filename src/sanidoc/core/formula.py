"""One definition gives a formula's value, its printed equation and its substitution."""

import ast
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import number

BUILT_IN: Mapping[str, Any] = {
    "pi": math.pi, "sqrt": math.sqrt, "exp": math.exp, "ln": math.log, "log10": math.log10,
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "asin": math.asin, "acos": math.acos,
    "atan": math.atan, "min": min, "max": max, "abs": abs, "ceil": math.ceil,
}  # fmt: skip


@dataclass(kw_only=True)
class Trace:
    titulo: str
    """Nombre de la fórmula."""
    simbolo: str
    """Símbolo del resultado."""
    expresion: str
    """Lado derecho de la ecuación."""
    datos: dict[str, float]
    """Valor de cada símbolo."""
    valor: float
    """Resultado, en la unidad de su símbolo."""
    decimales: int
    """Decimales con que se imprime."""
    simbolos: dict[str, tuple[str, str]]
    """Significado y unidad de cada símbolo."""
    fuente: str
    """Norma o autor."""


class Formula:
    """An equation in Python syntax, with the meaning and unit of each symbol, the result's included.

    `Q_max` prints as Q with a subscript, `eta` as η and `Delta_h` as Δh. Only sanidoc's own source
    defines formulas; no text from a project reaches this class.

    >>> area = Formula("Área", "A = pi * D**2 / 4", "Geometría", A=("área", "m²"), D=("diámetro", "m"))
    >>> round(area(D=2), 4)
    3.1416
    """

    def __init__(
        self, title: str, equation: str, source: str, decimals: int = 2, /, **symbols: tuple[str, str]
    ) -> None:
        self.title, self.source, self.decimals, self.symbols = title, source, decimals, symbols
        self.result, self.expression = (side.strip() for side in equation.split("=", 1))
        names = {node.id for node in ast.walk(ast.parse(self.expression)) if isinstance(node, ast.Name)}
        arguments = names - BUILT_IN.keys()
        if arguments | {self.result} != symbols.keys():
            raise ValueError(f"{title}: the symbols described are not those of «{equation}»")
        source_code = f"lambda *, {', '.join(sorted(arguments))}: {self.expression}"
        self._evaluate: Callable[..., Any] = eval(source_code, {"__builtins__": {}, **BUILT_IN})

    def __call__(self, **values: float) -> float:
        try:
            result = self._evaluate(**values)
        except (ArithmeticError, ValueError):
            result = math.nan
        if isinstance(result, complex) or not math.isfinite(result):
            given = "; ".join(f"{name} = {_shown(value)}" for name, value in values.items())
            raise DesignError(f"La fórmula «{self.title}» no tiene solución con {given}.")
        return float(result)

    def trace(self, **values: float) -> Trace:
        """The record from which a document prints this formula with these numbers."""
        return Trace(
            titulo=self.title,
            simbolo=self.result,
            expresion=self.expression,
            datos=values,
            valor=self(**values),
            decimales=self.decimals,
            simbolos=dict(self.symbols),
            fuente=self.source,
        )


def _shown(value: float) -> str:
    return number(value) if abs(value) < 1e15 else str(value)
