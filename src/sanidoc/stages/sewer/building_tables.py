"""How many discharge units a norm lets a branch, a stack, a collector or a vent take."""

from collections.abc import Mapping
from typing import Any

from sanidoc.norms import table
from sanidoc.stages.rules import Rule, applies
from sanidoc.stages.sheet import Sheet


def _row(rows: Mapping[float, Any], dn: float) -> Any:
    """A size between two rows takes the smaller one's."""
    return rows.get(max((listed for listed in rows if listed <= dn), default=0))


class Capacities:
    def __init__(self, sheet: Sheet, floors: int) -> None:
        self.sheet, self.floors, self.norm = sheet, floors, table(sheet.country, "desagues")

    def _slopes(self, kind: str, dn: float) -> Mapping[float, float]:
        tables = self.norm["horizontales"]
        # A branch wider than any in its table is rated as a collector.
        return _row(tables[kind if dn <= max(tables[kind]) else "colector"], dn) or {}

    def least_slope(self, kind: str, dn: float) -> float:
        if applies(self.sheet, "desague_pendiente_min_pct"):
            return self.sheet.criterion("desague_pendiente_min_pct") / 100
        return min(self._slopes(kind, dn), default=0.02)

    def rules(self, kind: str, dn: float, slope: float | None, units: float) -> list[Rule]:
        """`kind` is bajante, ramal, colector or principal. A slope takes the column at or below it."""
        source, unit = self.norm["fuente"], self.norm["unidad"]
        note = "Aumente el diámetro; más allá de la tabla, divida la descarga."
        if slope is None:
            tables = self.norm["bajantes"]
            rows = next((rows for rows in tables if self.floors <= rows["hasta_pisos"]), tables[-1])[
                "unidades"
            ]
            return [
                Rule(
                    "unidades_bajante",
                    units,
                    "max",
                    _row(rows, dn) or 0,
                    "Carga de la bajante",
                    unit,
                    source,
                    1,
                    note,
                )
            ]
        by_slope = self._slopes(kind, dn)
        most = _row(by_slope, slope + 1e-9) or 0
        if by_slope and not most:
            note = "La tabla no admite una pendiente tan baja: auméntela."
        load = Rule(
            "unidades_horizontal", units, "max", most, "Carga de la tubería horizontal", unit, source, 1, note
        )
        least = 100 * self.least_slope(kind, dn)
        if applies(self.sheet, "desague_pendiente_min_pct"):
            return [
                load,
                Rule(
                    "desague_pendiente_min_pct",
                    100 * slope,
                    "min",
                    least,
                    note="Hasta el 1 % puede justificarse.",
                ),
            ]
        return [
            load,
            Rule(
                "pendiente_segun_diametro",
                100 * slope,
                "min",
                least,
                "Pendiente mínima según el diámetro",
                "%",
                source,
            ),
        ]

    def beyond_stack_table(self) -> float | None:
        """The storeys that the table reaches, if the building has more."""
        most = self.norm["bajantes"][-1]["hasta_pisos"]
        return most if self.floors > most else None

    def vent_lengths(self, dn: float, units: float) -> Mapping[float, float] | None:
        """The longest run of each size of vent, from the first row that covers the stack and its load."""
        return next(
            (runs for stack, most, runs in self.norm["ventilaciones"] if stack >= dn and most >= units), None
        )
