"""Look-ups in the tables of NCh 1105."""

import math
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from sanidoc.norms import table

PEOPLE_PER_BSCE_HOUSE = 5
BSCE_PEOPLE = 100
HARMON_PEOPLE = 1000


class Slopes(NamedTuple):
    """In m/m. `tabulated` is false where the nearest row stands in for a size outside the table."""

    recommended: float
    critical: float
    tabulated: bool


class StandardChamber(NamedTuple):
    body_m: float
    least_height_m: float
    cone_from_m: float


@dataclass(frozen=True)
class SewerTables:
    """Slopes are per mil, as [recommended, critical] by DN."""

    bsce_l_s: list[float]
    pendientes: dict[int, list[float]]
    pendientes_iniciales: dict[int, list[float]]
    camaras: dict[int, StandardChamber]
    serie_dn_mm: list[float]


@cache
def sewer_tables(country: str) -> SewerTables:
    tables = dict(table(country, "redes_alcantarillado"))
    chambers = {dn: StandardChamber(*row) for dn, row in tables.pop("camaras").items()}
    return SewerTables(**tables, camaras=chambers)


def bsce_flow(country: str, people: float) -> float:
    """The peak flow of up to 100 people, by whole houses of five.

    >>> bsce_flow("chile", 50), bsce_flow("chile", 51)
    (2.4, 2.55)
    """
    houses = math.ceil(people / PEOPLE_PER_BSCE_HOUSE - 1e-9)
    return float(sewer_tables(country).bsce_l_s[houses - 1]) if houses > 0 else 0.0


def least_slopes(country: str, dn_mm: float, initial: bool) -> Slopes:
    """A size between two rows takes the smaller one's, which is the steeper.

    >>> least_slopes("chile", 315, False)
    Slopes(recommended=0.003, critical=0.002, tabulated=True)
    """
    tables = sewer_tables(country)
    rows = tables.pendientes_iniciales if initial else tables.pendientes
    recommended, critical = rows[max((dn for dn in rows if dn <= dn_mm), default=min(rows))]
    return Slopes(recommended / 1000, critical / 1000, min(rows) <= dn_mm <= max(rows))


def standard_chamber(country: str, dn_mm: float, height_m: float) -> tuple[str, float] | None:
    """Type and body diameter; None where the table has no chamber for this pipe or so low a height.

    >>> standard_chamber("chile", 200, 2.55), standard_chamber("chile", 200, 2.56)
    (('b', 1.3), ('a', 1.3))
    """
    rows = sewer_tables(country).camaras
    if dn_mm > max(rows):
        return None
    body, least, cone_from = rows[min(dn for dn in rows if dn >= dn_mm)]
    height = round(height_m, 2)
    return None if height < least else ("a" if height >= cone_from else "b", body)
