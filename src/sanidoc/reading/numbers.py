"""Numbers as people type them: either decimal mark, thousands separators, percentages and inches."""

import re
from collections.abc import Iterable
from decimal import Decimal

_SPACES = re.compile(r"(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d))")
_SHAPES = {
    ",": re.compile(
        r"[+-]?(?:[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?|(?:\d+(?:,\d*)?|,\d+)(?:[eE][+-]?\d{1,3})?)", re.A
    ),
    ".": re.compile(
        r"[+-]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?)", re.A
    ),
}
_AFFIX = re.compile(r"^(?:\$|CLP|Bs\.?|UF)\s*|\s*(?:%|‰|\$|CLP|Bs\.?|UF)$")


class UnreadableError(ValueError):
    """A value that cannot be used, with the message and the hint for the engineer."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message, hint)
        self.message, self.hint = message, hint


class AmbiguousNumberError(UnreadableError):
    pass


def readings(text: str) -> dict[str, Decimal]:
    """The value under each decimal mark that fits.

    >>> readings("1.250")
    {',': Decimal('1250'), '.': Decimal('1.250')}
    """
    if len(text) > 60:
        return {}
    bare = _SPACES.sub("", _AFFIX.sub("", text).replace("−", "-"))
    return {
        mark: Decimal(bare.replace("." if mark == "," else ",", "").replace(",", "."))
        for mark, shape in _SHAPES.items()
        if shape.fullmatch(bare)
    }


def decimal_mark(texts: Iterable[str]) -> str | None:
    """The mark that a file's numbers prove, or None if they prove neither or both."""
    proven = {mark for text in set(texts) if len(found := readings(text)) == 1 for mark in found}
    return proven.pop() if len(proven) == 1 else None


def parse_number(text: str, mark: str | None, whole: bool = False) -> Decimal:
    """A number that reads only one way is taken that way; `mark`, or else being `whole`, settles the rest."""
    found = readings(text)
    if not found:
        raise UnreadableError(f"«{text}» no es un número.", "Escriba solo la cifra, por ejemplo 2,5.")
    if len(set(found.values())) == 1:
        return next(iter(found.values()))
    if mark is None:
        if whole and len(integers := [value for value in found.values() if value % 1 == 0]) == 1:
            return integers[0]
        raise AmbiguousNumberError(
            f"«{text}» es ambiguo: el separador puede ser decimal o de miles.",
            "Declare «decimal: coma» o «decimal: punto» en proyecto.yaml, o escriba la cifra sin "
            "separador de miles y con otro número de decimales.",
        )
    return found[mark]
