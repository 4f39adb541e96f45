"""A traced formula to printable mathematics: the symbolic line, and the line with its numbers.

A node is a list: ["text", s], ["name", s], ["op", s], ["row", ...], ["frac", a, b], ["sup", a, b],
["sub", a, b], ["sqrt", a] or ["fence", open, a, close].
"""

import ast
import unicodedata
from collections.abc import Mapping

from sanidoc.core.formula import Trace
from sanidoc.core.spanish import number
from sanidoc.render.tree import Equation, Math, Span

_OPERATORS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "⋅"}
_FENCES = {"abs": ("|", "|"), "ceil": ("⌈", "⌉")}
_FUNCTIONS = {
    "log10": "log",
    "sin": "sen",
    "asin": "arcsen",
    "acos": "arccos",
    "atan": "arctan",
    "min": "mín",
    "max": "máx",
}
_SUBSCRIPTS = {"min": "mín", "max": "máx"}


def _letter(name: str) -> str:
    """`eta` is η and `Delta` is Δ; any other name stands as it is."""
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    try:
        return (
            name
            if name.isupper()
            else unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")
        )
    except KeyError:
        return name


def symbol_parts(name: str) -> tuple[str, str]:
    """The printed base and subscript.

    >>> symbol_parts("p_min"), symbol_parts("Delta_h_f"), symbol_parts("eta")
    (('p', 'mín'), ('Δh', 'f'), ('η', ''))
    """
    base, *rest = name.rstrip("_").split("_")
    base = _letter(base)
    if base in ("Δ", "Σ") and rest:
        base += _letter(rest.pop(0))
    return base, ",".join(_SUBSCRIPTS.get(part, part) for part in rest)


def symbol_spans(name: str) -> list[Span]:
    base, index = symbol_parts(name)
    return [Span(base, italic=True), *([Span(index, subscript=True)] if index else [])]


def _symbol(name: str) -> Math:
    base, index = symbol_parts(name)
    return ["sub", ["name", base], ["text", index]] if index else ["name", base]


def _fenced(node: Math) -> Math:
    return ["fence", "(", node, ")"]


def _number(value: float, text: str) -> Math:
    return _fenced(["row", ["text", "−" + text.lstrip("-")]]) if value < 0 else ["text", text]


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.UnaryOp) or (
        isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
    )


def _typeset(node: ast.expr, values: Mapping[str, float]) -> Math:
    """Names that have a value are replaced by it."""
    if isinstance(node, ast.Constant):
        exact = float(str(node.value))
        decimals = next(places for places in range(16) if round(exact, places) == exact or places == 15)
        return ["text", number(exact, decimals)]
    if isinstance(node, ast.Name):
        return _number(values[node.id], number(values[node.id])) if node.id in values else _symbol(node.id)
    if isinstance(node, ast.UnaryOp):
        return ["row", ["text", "−"], _operand(node.operand, values)]
    if isinstance(node, ast.Call):
        return _call(node, values)
    assert isinstance(node, ast.BinOp)
    left, right = _typeset(node.left, values), _typeset(node.right, values)
    if isinstance(node.op, ast.Div):
        return ["frac", left, right]
    if isinstance(node.op, ast.Pow):
        exponent = (
            ["row", right[1], ["text", "/"], right[2]]
            if right[0] == "frac" and right[1][0] == right[2][0] == "text"
            else right
        )
        return ["sup", left if isinstance(node.left, ast.Name | ast.Constant) else _fenced(left), exponent]
    if isinstance(node.op, ast.Mult):
        left = _operand(node.left, values)
    if not isinstance(node.op, ast.Add):
        right = _operand(node.right, values)
    return ["row", left, ["op", _OPERATORS[type(node.op)]], right]


def _operand(node: ast.expr, values: Mapping[str, float]) -> Math:
    return _fenced(_typeset(node, values)) if _is_sum(node) else _typeset(node, values)


def _call(node: ast.Call, values: Mapping[str, float]) -> Math:
    name = ast.unparse(node.func)
    first, *others = (_typeset(argument, values) for argument in node.args)
    inside = ["row", first, *(part for other in others for part in (["text", "; "], other))]
    if name == "sqrt":
        return ["sqrt", inside]
    if name in _FENCES:
        return ["fence", _FENCES[name][0], inside, _FENCES[name][1]]
    return ["row", ["text", _FUNCTIONS.get(name, name)], _fenced(inside)]


def equation(trace: Trace, title: str | None = None, anchor: str = "") -> Equation:
    expression = ast.parse(trace.expresion, mode="eval").body
    result = _symbol(trace.simbolo)
    _, unit = trace.simbolos[trace.simbolo]
    value = f"{number(trace.valor, trace.decimales)} {unit}".strip().replace("-", "−", 1)
    equals = ["op", "="]
    lines: list[Math] = [
        ["row", result, equals, _typeset(expression, {})],
        ["row", result, equals, _typeset(expression, trace.datos), equals, ["text", value]],
    ]
    symbols = [
        (symbol_spans(name), f"{meaning} ({unit})" if unit else meaning)
        for name, (meaning, unit) in trace.simbolos.items()
    ]
    return Equation(title or trace.titulo, lines, symbols, f"Fuente: {trace.fuente}.", anchor)
