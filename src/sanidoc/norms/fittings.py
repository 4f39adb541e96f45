"""Named fittings, and the nominal diameter under which a norm's table lists a real pipe."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from sanidoc.core.records import from_json
from sanidoc.core.spanish import fold
from sanidoc.norms import table
from sanidoc.norms.buildings import supply_hardware

# A plastic pipe's bore may be this much under the nominal diameter that it stands for: 46.4 mm is a DN 50.
NOMINAL_ALLOWANCE = 1.1


@dataclass(kw_only=True)
class LossCoefficient:
    accesorio: str
    """Nombre del accesorio."""
    k: float
    """Coeficiente de pérdida singular."""


@dataclass(frozen=True)
class LossCoefficients:
    fuente: str
    filas: list[LossCoefficient]


@dataclass(frozen=True)
class EquivalentLengths:
    fuente: str
    accesorios: list[str]
    familias: dict[str, dict[int, list[float]]]  # by family of pipe and DN, the metres of each fitting


class NamedFitting(NamedTuple):
    amount: int
    typed: str
    name: str | None  # in the table; None if it is unknown


@cache
def loss_coefficients(country: str) -> LossCoefficients:
    return from_json(LossCoefficients, table(country, "coeficientes_k"))


@cache
def equivalent_lengths(country: str) -> EquivalentLengths:
    return from_json(EquivalentLengths, table(country, "largos_equivalentes"))


def nominal(bore_mm: float, series: Iterable[float]) -> float:
    """The largest nominal diameter that this bore fills; 0 if none.

    >>> nominal(105.6, (75, 100, 125)), nominal(71.4, (75, 100)), nominal(30, (75, 100))
    (100, 75, 0)
    """
    return max((dn for dn in series if dn <= bore_mm * NOMINAL_ALLOWANCE), default=0)


def _key(name: str) -> str:
    return "".join(word.rstrip("s") for word in fold(name.replace("º", "")).split("_") if word != "de")


@cache
def fitting_names(country: str, by_k: bool) -> dict[str, str]:
    """From every spelling to the name in the table."""
    listed = (
        [row.accesorio for row in loss_coefficients(country).filas]
        if by_k
        else equivalent_lengths(country).accesorios
    )
    others = supply_hardware(country).sinonimos_accesorios
    return {_key(alias): name for name in listed for alias in (name, *others.get(name, ()))}


@cache
def parse_fittings(text: str, country: str, by_k: bool) -> tuple[NamedFitting, ...]:
    """Each fitting in a typed list.

    >>> [tuple(each) for each in parse_fittings("2 codos 90°, tee lateral", "chile", False)]
    [(2, 'codos 90°', 'Codo de 90°'), (1, 'tee lateral', 'Tee de salida lateral')]
    """
    parts = (part.strip() for part in re.split(r"[;+]|,(?!5\b°?\s*(?:$|[,;+]))", text))
    matches = (re.fullmatch(r"(?:([0-9]{1,6})\s*[x×*]?\s*)?(.+)", part, re.DOTALL) for part in parts)
    names = fitting_names(country, by_k)
    found = (match.groups() for match in matches if match)
    return tuple(NamedFitting(int(amount or 1), typed, names.get(_key(typed))) for amount, typed in found)


@cache
def equivalent_length(country: str, name: str, family: str, bore_mm: float) -> float | None:
    """In the row nearest to the bore; None for a pipe outside the table."""
    data = equivalent_lengths(country)
    rows = data.familias.get(family, data.familias["general"])
    if not 0.75 * min(rows) <= bore_mm <= NOMINAL_ALLOWANCE * max(rows):
        return None
    nearest = min(rows, key=lambda dn: abs(math.log(dn / bore_mm)))
    return float(rows[nearest][data.accesorios.index(name)])


@cache
def coefficient(country: str, name: str) -> float:
    return float(next(row.k for row in loss_coefficients(country).filas if row.accesorio == name))
