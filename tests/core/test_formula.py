import pytest

from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.render.equations import equation

ANY = ("algo", "m")


def typeset(text, **values):
    names = dict.fromkeys(["y", *values], ANY)
    return [linear(line) for line in equation(Formula("t", text, "f", 2, **names).trace(**values)).lines]


def linear(node):
    kind, *rest = node
    parts = [part if isinstance(part, str) else linear(part) for part in rest]
    shape = {"frac": "{{{}}}/{{{}}}", "sup": "{}^{{{}}}", "sub": "{}_{}", "sqrt": "√{{{}}}"}.get(kind)
    return shape.format(*parts) if shape else "".join(parts)


@pytest.mark.parametrize(
    "text", ["y = 1 / (x + 1)", "y = sqrt(x)", "y = x**0.5", "y = ln(x)", "y = exp(-x * 1e9)"]
)
def test_a_domain_error_is_an_error_that_names_the_data(text):
    with pytest.raises(DesignError, match="x = -1"):
        Formula("Prueba", text, "f", y=ANY, x=ANY)(x=-1.0)


def test_every_symbol_must_be_described():
    with pytest.raises(ValueError, match="symbols"):
        Formula("Prueba", "y = a * b", "f", y=ANY, a=ANY)


def test_the_printed_equation_keeps_the_meaning_of_the_one_that_ran():
    assert typeset("y = (a + b) * c - (a - b)", a=1, b=2, c=3) == [
        "y=(a+b)⋅c−(a−b)",
        "y=(1+2)⋅3−(1−2)=10,00 m",
    ]
    assert typeset("y = (a * b)**2 / sqrt(c)", a=1.5, b=2, c=4)[1] == "y={(1,5⋅2)^{2}}/{√{4}}=4,50 m"
    assert typeset("y = a - b**2", a=1, b=-2)[1] == "y=1−(−2)^{2}=−3,00 m"
    assert typeset("y = eta * Delta_h_f**(2 / 3)", eta=1, Delta_h_f=8)[0] == "y=η⋅Δh_f^{2/3}"
