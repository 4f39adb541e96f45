"""Named fittings, and the nominal diameter under which a norm's table lists a real pipe."""

import math
import re
from collections.abc import Iterable
from functools import cache

from sanidoc.core.spanish import fold
from sanidoc.norms import table

# A plastic pipe's bore may be this much under the nominal diameter that it stands for: 46.4 mm is a DN 50.
NOMINAL_ALLOWANCE = 1.1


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
        [row["accesorio"] for row in table(country, "coeficientes_k")["filas"]]
        if by_k
        else table(country, "largos_equivalentes")["accesorios"]
    )
    others = table(country, "edificios_comun")["sinonimos_accesorios"]
    return {_key(alias): name for name in listed for alias in (name, *others.get(name, ()))}


@cache
def parse_fittings(text: str, country: str, by_k: bool) -> tuple[tuple[int, str, str | None], ...]:
    """Count, name as typed and name in the table (None if unknown) of each fitting in a list.

    >>> parse_fittings("2 codos 90°, tee lateral", "chile", False)
    ((2, 'codos 90°', 'Codo de 90°'), (1, 'tee lateral', 'Tee de salida lateral'))
    """
    parts = (part.strip() for part in re.split(r"[;+]|,(?!5\b°?\s*(?:$|[,;+]))", text))
    matches = (re.fullmatch(r"(?:([0-9]{1,6})\s*[x×*]?\s*)?(.+)", part, re.DOTALL) for part in parts)
    return tuple((int(m[1] or 1), m[2], fitting_names(country, by_k).get(_key(m[2]))) for m in matches if m)


@cache
def equivalent_length(country: str, name: str, family: str, bore_mm: float) -> float | None:
    """In the row nearest to the bore; None for a pipe outside the table."""
    data = table(country, "largos_equivalentes")
    rows = data["familias"].get(family, data["familias"]["general"])
    if not 0.75 * min(rows) <= bore_mm <= NOMINAL_ALLOWANCE * max(rows):
        return None
    nearest = min(rows, key=lambda dn: abs(math.log(dn / bore_mm)))
    return float(rows[nearest][data["accesorios"].index(name)])


@cache
def coefficient(country: str, name: str) -> float:
    return float(next(r["k"] for r in table(country, "coeficientes_k")["filas"] if r["accesorio"] == name))
