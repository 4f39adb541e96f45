"""An EPANET model's pipes, pumps and valves as rows, in the state in which its simulation starts."""

import re
from collections.abc import Iterator
from typing import Any

from sanidoc.core.spanish import counted, listing, suggestion
from sanidoc.reading.importers._epanet_nodes import known, new_name
from sanidoc.reading.importers._epanet_options import (
    Patterns,
    Units,
    acts_at_start,
    time_option,
    timed_action,
)
from sanidoc.reading.importers._epanet_tables import LinkCells, LinksByName, NodesByName
from sanidoc.reading.inp import InpLine, Sections

_VALVES = {
    "PRV": "reductora", "PSV": "sostenedora", "PBV": "perdida_fija",
    "FCV": "caudal", "TCV": "estrangulada", "GPV": "curva", "PCV": "estrangulada",
}  # fmt: skip


class Links:
    def __init__(
        self, sections: Sections, units: Units, patterns: Patterns, points: NodesByName, notes: list[str]
    ) -> None:
        self._units, self._patterns, self._points, self._notes = units, patterns, points, notes
        self.pipes: LinksByName = {}
        self.pumps: LinksByName = {}
        self.valves: LinksByName = {}
        self._k_when_open: dict[str, float | None] = {}  # a throttle's setting takes its place
        self._speeds: dict[str, float] = {}  # of the pumps that follow a pattern
        self._curves: dict[str, list[tuple[float, float]]] = {}  # flow and head, in the file's units
        for line in sections.get("CURVES", []):
            point = (line.number(1, "el caudal"), line.number(2, "la altura"))
            self._curves.setdefault(line.words[0], []).append(point)
        for section, read in (("PIPES", self._pipe), ("PUMPS", self._pump), ("VALVES", self._valve)):
            for line in sections.get(section, []):
                read(line)
        self._start(sections)

    def curve_rows(self) -> list[dict[str, Any]]:
        used = dict.fromkeys(row["curva"] for row in (self.pumps | self.valves).values() if row.get("curva"))
        return [
            {
                "curva": name,
                "caudal_l_s": flow * self._units.flow,
                "altura_m": head * self._units.length,
            }
            for name in used
            for flow, head in self._curves[name]
        ]

    def _ends(self, line: InpLine) -> LinkCells:
        name = new_name(line, self.pipes, self.pumps, self.valves)
        start, end = (known(line, at, self._points, "nudo")["nudo"] for at in (1, 2))
        return {"tramo": name, "desde": start, "hasta": end}

    def _curve(self, line: InpLine, index: int) -> str:
        name = line.word(index, "la curva")
        if name not in self._curves:
            raise line.error(f"No existe la curva «{name}».", suggestion(name, self._curves))
        return name

    def _pipe(self, line: InpLine) -> None:
        units = self._units
        row = self._ends(line)
        state = line.keyword(7) or ("" if line.is_number(6) else line.keyword(6))
        if state not in ("", "OPEN", "CLOSED", "CV"):
            raise line.error(f"Estado desconocido «{state}».", "Use Open, Closed o CV.")
        length = line.number(3, "el largo")
        bore = line.number(4, "el diámetro")
        roughness = line.number(5, "la rugosidad")
        if min(length, bore, roughness) <= 0:
            raise line.error(f"El largo, el diámetro y la rugosidad de «{row['tramo']}» deben ser positivos.")
        row["largo_m"] = length * units.length
        row["dn_mm"] = round(bore * units.bore, 4)
        if units.friction == "darcy_weisbach":
            row["rugosidad_mm"] = roughness * units.length  # from thousandths of a foot, or mm
        elif units.friction == "hazen_williams":
            row["c_hazen"] = roughness
        else:
            row["manning_n"] = roughness
        row["k"] = (line.number(6, "la pérdida singular") if line.is_number(6) else 0) or None
        row["retencion"] = state == "CV" or None
        row["cerrado"] = state == "CLOSED" or None
        self.pipes[row["tramo"]] = row

    def _pump(self, line: InpLine) -> None:
        row = self._ends(line)
        self.pumps[row["tramo"]] = row
        if line.is_number(3):
            self._old_pump(line, row)
            return
        for at in range(3, len(line.words), 2):
            if line.keyword(at) == "HEAD":
                row["curva"] = self._curve(line, at + 1)
            elif line.keyword(at) == "POWER":
                row["potencia_kw"] = line.number(at + 1, "la potencia") * self._units.power
            elif line.keyword(at) == "SPEED":
                _set_speed(row, line.number(at + 1, "la velocidad"))
            elif line.keyword(at) == "PATTERN":
                self._speeds[row["tramo"]] = self._patterns.factor(self._patterns.named(line, at + 1))
            else:
                raise line.error(f"Dato de bomba desconocido «{line.words[at]}».", "Use HEAD o POWER.")

    def _old_pump(self, line: InpLine, row: LinkCells) -> None:
        """EPANET 1 wrote a power; a head and its flow; or the shut-off head and two such pairs."""
        values = [line.number(at, "la curva") for at in range(3, len(line.words))]
        if len(values) == 1:
            row["potencia_kw"] = values[0] * self._units.power
            return
        if len(values) in (3, 4):
            raise line.error(f"La curva de «{row['tramo']}» está incompleta.", "Use HEAD y una curva.")
        row["curva"] = f"Curva de {row['tramo']}"
        self._curves[row["curva"]] = (
            [(values[1], values[0])]
            if len(values) == 2
            else [(0.0, values[0]), (values[2], values[1]), (values[4], values[3])]
        )

    def _valve(self, line: InpLine) -> None:
        row = self._ends(line)
        if line.keyword(4) not in _VALVES:
            raise line.error(f"Tipo de válvula desconocido en «{row['tramo']}».", suggestion("", _VALVES))
        row |= {"tipo": _VALVES[line.keyword(4)], "dn_mm": line.number(3, "el diámetro") * self._units.bore}
        row["k"] = line.number(6, "la pérdida singular", 0.0) or None
        if line.keyword(4) == "GPV":
            row["curva"] = self._curve(line, 5)
        elif line.keyword(4) == "PCV":
            self._notes.append(f"La válvula de posición «{row['tramo']}» se importó totalmente abierta.")
        else:
            self._k_when_open[row["tramo"]] = row["k"]
            self._set_valve(row, line.number(5, "la consigna"))
        self.valves[row["tramo"]] = row

    def _set_valve(self, row: LinkCells, value: float) -> None:
        if row["tipo"] == "caudal":
            row["caudal_l_s"] = value * self._units.flow
        elif row["tipo"] == "estrangulada":
            row["k"] = value
        else:
            row["consigna_mca"] = value * self._units.pressure
        row |= {"cerrado": None, "abierta": None}

    def _apply(self, row: LinkCells, line: InpLine, index: int) -> None:
        """The link takes the status or the setting at `index`."""
        state = line.keyword(index)
        if row.get("retencion"):  # a check valve follows its flow, and nothing else
            return
        if state in ("OPEN", "CLOSED"):
            row["cerrado"] = state == "CLOSED" or None
            if row["tramo"] in self.valves:
                row["abierta"] = state == "OPEN" or None
            elif row["tramo"] in self.pumps and state == "OPEN":
                row["velocidad"] = None
        elif state != "ACTIVE":
            value = line.number(index, "el estado")
            if row["tramo"] in self.pumps:
                _set_speed(row, value)
            elif row["tramo"] in self.valves:
                self._set_valve(row, value)

    def _start(self, sections: Sections) -> None:
        links = self.pipes | self.pumps | self.valves
        for line in sections.get("STATUS", []):
            for row in _named(line, links):
                self._apply(row, line, min(2, max(1, len(line.words) - 1)))
        for name, speed in self._speeds.items():
            _set_speed(self.pumps[name], speed)
        levels = {
            line.words[0]: line.number(2, "el nivel") for line in sections.get("TANKS", []) if line.words[3:]
        }
        clock = time_option(sections, 0.0, "STAR", "CLOC")
        controls = sections.get("CONTROLS", [])
        unknown = []
        for line in controls:
            if acts := acts_at_start(line, levels, clock):
                self._apply(known(line, 1, links, "tramo"), line, 2)
            elif acts is None:
                unknown.append(line.words[1])
        self._run_timers(controls, links, clock, has_tanks=bool(levels))
        for name, k in self._k_when_open.items():
            if self.valves[name].get("abierta"):
                self.valves[name]["k"] = k
        if controls:
            self._notes.append(
                f"No se importan los controles ({counted(len(controls), 'línea')}): cada bomba, válvula y tubería "
                f"quedó como {'en el instante inicial' if levels else 'a la hora punta'}."
            )
        if unknown:
            names = listing(dict.fromkeys(unknown), limit=6)
            self._notes.append(
                f"Revise el estado de {names}: su control depende de una presión, y no se aplicó."
            )

    def _run_timers(self, controls: list[InpLine], links: LinksByName, clock: float, has_tanks: bool) -> None:
        """Up to the peak hour. Tanks keep their first level, so a model that has any keeps its first statuses."""
        peak_h = self._patterns.period * self._patterns.step_h
        due = [(hour, line) for line in controls if (hour := timed_action(line, clock, peak_h))]
        if not has_tanks:
            for _, line in sorted(due, key=lambda pair: pair[0]):
                self._apply(known(line, 1, links, "tramo"), line, 2)
        elif due:
            names = listing(dict.fromkeys(line.words[1] for _, line in due), limit=6)
            self._notes.append(f"Revise el estado de {names}: un reloj lo cambia antes de la hora punta.")


def _named(status: InpLine, links: LinksByName) -> Iterator[LinkCells]:
    """A line of [STATUS] names one link, or the ends of a range: by number if both are numbers."""
    if len(status.words) < 3:
        yield known(status, 0, links, "tramo")
        return
    first, last = status.words[:2]
    for name, row in links.items():
        if _leading_number(first) and _leading_number(last):
            inside = _leading_number(first) <= _leading_number(name) <= _leading_number(last)
        else:
            inside = first <= name <= last
        if inside:
            yield row


def _leading_number(name: str) -> int:
    digits = re.match(r"[0-9]{1,18}", name)
    return int(digits[0]) if digits else 0


def _set_speed(pump: LinkCells, speed: float) -> None:
    pump |= {"cerrado": speed == 0 or None, "velocidad": None if speed in (0, 1) else speed}
