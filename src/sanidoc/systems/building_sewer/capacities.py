"""How many discharge units a norm lets a branch, a stack, a collector or a vent take."""

from collections.abc import Mapping
from typing import TypeVar

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.norms.drains import drain_norm

T = TypeVar("T")


def _row(rows: Mapping[float, T], dn: float) -> T | None:
    """A size between two rows takes the smaller one's."""
    return rows.get(max((listed for listed in rows if listed <= dn), default=0))


class Capacities:
    def __init__(self, sheet: Sheet, floors: int) -> None:
        self.sheet, self.floors, self.norm = sheet, floors, drain_norm(sheet.country)

    def _slopes(self, kind: str, dn: float) -> Mapping[float, float]:
        tables = self.norm.horizontales
        # A branch wider than any in its table is rated as a collector.
        return _row(tables[kind if dn <= max(tables[kind]) else "colector"], dn) or {}

    def least_slope(self, kind: str, dn: float) -> float:
        if self.sheet.applies("desague_pendiente_min_pct"):
            return self.sheet.criterion("desague_pendiente_min_pct") / 100
        return min(self._slopes(kind, dn), default=0.02)

    def rules(self, kind: str, dn: float, slope: float | None, units: float) -> list[Check]:
        """`kind` is bajante, ramal, colector or principal. A slope takes the column at or below it."""
        source, unit = self.norm.fuente, self.norm.unidad
        note = "Aumente el diámetro; más allá de la tabla, divida la descarga."
        if slope is None:
            tables = self.norm.bajantes
            rows = next((rows for rows in tables if self.floors <= rows.hasta_pisos), tables[-1]).unidades
            return [
                Check(
                    rule="unidades_bajante",
                    description="Carga de la bajante",
                    value=units,
                    at_most=_row(rows, dn) or 0,
                    unit=unit,
                    source=source,
                    decimals=1,
                    note=note,
                )
            ]
        by_slope = self._slopes(kind, dn)
        most = _row(by_slope, slope + 1e-9) or 0
        if by_slope and not most:
            note = "La tabla no admite una pendiente tan baja: auméntela."
        load = Check(
            rule="unidades_horizontal",
            description="Carga de la tubería horizontal",
            value=units,
            at_most=most,
            unit=unit,
            source=source,
            decimals=1,
            note=note,
        )
        least = 100 * self.least_slope(kind, dn)
        if self.sheet.applies("desague_pendiente_min_pct"):
            note = "Hasta el 1 % puede justificarse."
            return [load, self.sheet.limit("desague_pendiente_min_pct", 100 * slope, note)]
        return [
            load,
            Check(
                rule="pendiente_segun_diametro",
                description="Pendiente mínima según el diámetro",
                value=100 * slope,
                at_least=least,
                unit="%",
                source=source,
            ),
        ]

    def beyond_stack_table(self) -> float | None:
        """The storeys that the table reaches, if the building has more."""
        most = self.norm.bajantes[-1].hasta_pisos
        return most if self.floors > most else None

    def vent_lengths(self, dn: float, units: float) -> Mapping[float, float] | None:
        """The longest run of each size of vent, from the first row that covers the stack and its load."""
        return next(
            (runs for stack, most, runs in self.norm.ventilaciones if stack >= dn and most >= units), None
        )
