"""One cell to one value of the type that its field asks for."""

import re
from datetime import date
from decimal import Decimal
from typing import Any, Literal, get_args, get_origin

from sanidoc.core.spanish import MONTHS, fold, split_unit, suggestion
from sanidoc.reading.nodes import Cell
from sanidoc.reading.numbers import UnreadableError, parse_number

NUMERIC = (int, float, Decimal)
_PARTS = {"%": 100, "‰": 1000}
_OTHER_MONTHS = {"set": "sep", "jan": "ene", "apr": "abr", "aug": "ago", "dec": "dic"}
_YES = {"si", "s", "x", "true", "verdadero", "yes", "1"}
_NO = {"no", "n", "false", "falso", "0"}
# As a CSV keeps a name such as 1-2 once Excel has taken it for a date.
_EXCEL_DATE = re.compile(
    r"\d\d?[-/](ene|feb|mar|abr|may|jun|jul|ago|sept?|oct|nov|dic|jan|apr|aug|dec)\.?([-/]\d{2,4})?"
    r"|\d\d?[-/]\d\d?[-/](19|20)\d\d|(19|20)\d\d-\d\d-\d\d( 00:00:00)?",
    re.I,
)
_NAMES = {"desde", "hasta", "nudo", "tramo", "camara", "elemento", "codigo"}
_ERROR_CELL = re.compile(
    r"#[¡¿]?(REF!|DIV/0!|VAL(UE|OR)!|N/[AD]|NAME\?|NOMBRE\?|NUM!|NULL!|NULO!|SPILL!|CALC!|#{2,})|Err:\d{3}"
)


def convert(cell: Cell, kind: Any, name: str, mark: str | None) -> Any:
    if cell.fault:
        raise UnreadableError(cell.fault)
    if _ERROR_CELL.fullmatch(cell.text) or cell.text in ("nan", "NaN"):
        raise UnreadableError(f"La celda contiene el error «{cell.text}».", "Corrija la planilla de origen.")
    if kind in NUMERIC:
        return _number(cell, kind, name, mark)
    if kind is bool:
        return _flag(cell.text)
    if kind is date:
        return cell.stored if isinstance(cell.stored, date) else parse_date(cell.text)
    if isinstance(cell.stored, date) or (name in _NAMES and _EXCEL_DATE.fullmatch(cell.text)):
        raise UnreadableError(
            f"Excel convirtió este nombre en la fecha {cell.text}.",
            "Dé formato de texto a la columna y escríbalo de nuevo.",
        )
    if get_origin(kind) is Literal:
        return _choice(cell.text, get_args(kind))
    return cell.text


def without_unit(text: str, name: str) -> str:
    """A figure may be followed by its own field's unit, and by no other."""
    if text[-1:].isdecimal() and "m" not in text:
        return text
    figure, unit = re.match(r"([^A-Za-z]*)(.*)", text, re.S).groups()  # type: ignore[union-attr]
    return figure.strip() if unit and fold(unit) == fold(split_unit(name)[1]) else text


def listed(cell: Cell) -> list[Cell]:
    """The items of a list that is typed in one cell. A comma parts them only with a space after it."""
    if cell.stored is not None or cell.fault:
        return [cell]
    return [Cell(text, cell.place) for part in re.split(r"[;\n]|, ", cell.text) if (text := part.strip())]


def _number(cell: Cell, kind: Any, name: str, mark: str | None) -> Any:
    value = (
        Decimal(repr(cell.stored))
        if isinstance(cell.stored, float)
        else parse_number(without_unit(cell.text, name), mark, whole=kind is int)
    )
    if parts := _PARTS.get(cell.text[-1:]):
        unit = split_unit(name)[1]
        if unit not in ("", "%", "m/m"):
            raise UnreadableError(f"«{cell.text}» es una proporción, y el dato va en {unit}.", "Corríjalo.")
        value = value * (100 if unit == "%" else 1) / parts
    if abs(value) > 10**13 or 0 < abs(value) < Decimal("1e-13"):
        raise UnreadableError(f"«{cell.text}» está fuera de toda escala.", "Revise la cifra y su unidad.")
    if kind is int and value != value.to_integral_value():
        raise UnreadableError(f"«{cell.text}» no es un número entero.", "Escríbalo sin decimales ni puntos.")
    return Decimal(f"{value.normalize():f}") if kind is Decimal else kind(value)


def _flag(text: str) -> bool:
    if fold(text) not in _YES | _NO:
        raise UnreadableError(f"«{text}» no es sí ni no.", "Escriba «sí» o «no».")
    return fold(text) in _YES


def _choice(text: str, options: tuple[Any, ...]) -> Any:
    for option in options:
        if fold(str(option)) == fold(text):
            return option
    raise UnreadableError(f"«{text}» no es una opción conocida.", suggestion(text, map(str, options)))


def parse_date(text: str) -> date:
    """Year first, or day first as Spanish writes it.

    >>> parse_date("5 de marzo de 2026") == parse_date("05/03/2026") == parse_date("2026-03-05")
    True
    """
    words = [
        word for word in fold(re.sub(r"[T ]\d\d?:\d\d.*", "", text)).split("_") if word not in ("de", "del")
    ]
    try:
        day, month, year = words[::-1] if len(words[0]) == 4 else words
        names = [name[:3] for name in MONTHS]
        index = int(month) if month.isdigit() else names.index(_OTHER_MONTHS.get(month[:3], month[:3])) + 1
        if len(year) not in (2, 4):
            raise ValueError(year)
        return date(int(year) + (2000 if len(year) == 2 else 0), index, int(day))
    except (ValueError, IndexError, OverflowError):
        raise UnreadableError(f"«{text}» no es una fecha.", "Escriba día-mes-año: 18-12-2026.") from None
