"""An EPANET model's units and its patterns, and the controls that act at a given time."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from sanidoc.core.spanish import suggestion
from sanidoc.reading.inp import InpLine, Sections, by_key

FOOT = 0.3048
# EPANET's own factors, per ft³/s, so that both programs solve the same numbers.
_US_FLOWS = {"CFS": 1.0, "GPM": 448.831, "MGD": 0.64632, "IMGD": 0.5382, "AFD": 1.9837}
_SI_FLOWS = {
    "LPS": 28.317,
    "SI": 28.317,
    "LPM": 1699.0,
    "MLD": 2.4466,
    "CMH": 101.94,
    "CMD": 2446.6,
    "CMS": 0.028317,
}
_PSI = FOOT / 0.4333
_PRESSURES = {"PSI": _PSI, "KPA": _PSI / 6.895, "BAR": _PSI / 0.068948, "METERS": 1.0, "FEET": FOOT}
_FRICTION = {"H-W": "hazen_williams", "D-W": "darcy_weisbach", "C-M": "manning"}
_HOURS = {"SEC": 1 / 3600, "MIN": 1 / 60, "DAY": 24.0}
_MOST_PERIODS = 10_000


def option(sections: Sections, section: str, *name: str) -> InpLine | None:
    """The line that sets it. EPANET reads a keyword by its first letters."""
    lines = [
        line
        for line in sections.get(section, [])
        if all(line.keyword(at).startswith(w) for at, w in enumerate(name))
    ]
    return next(iter(by_key(lines, lambda _: name)), None)


def option_number(sections: Sections, default: float, *name: str) -> float:
    line = option(sections, "OPTIONS", *name)
    return line.number(len(line.words) - 1, "el valor") if line else default


def _choice(line: InpLine | None, known: list[str], default: str) -> str:
    if line is None or not line.keyword(1):
        return default
    if line.keyword(1) not in known:
        raise line.error(f"Opción desconocida «{line.words[1]}».", suggestion(line.words[1], known))
    return line.keyword(1)


def hours(line: InpLine, index: int) -> float:
    """A time as 1.5, 1:30, 90 MIN or 1:30 PM."""
    try:
        value = sum(
            float(part or 0) / math.pow(60, at)
            for at, part in enumerate(line.word(index, "la hora").split(":")[:3])
        )
    except ValueError:
        value = math.nan
    if not 0 <= value < 1e9:
        raise line.error(
            f"«{line.words[index]}» no es una hora.", "Escríbala como 6:30, o con punto decimal."
        )
    unit = line.keyword(index + 1)
    return value % 12 + 12 * (unit == "PM") if unit in ("AM", "PM") else value * _HOURS.get(unit[:3], 1.0)


def time_option(sections: Sections, default: float, *name: str) -> float:
    line = option(sections, "TIMES", *name)
    return hours(line, len(name)) if line and len(line.words) > len(name) else default


@dataclass(frozen=True)
class Units:
    """What one of the file's units is in L/s, m, mm, mca and kW."""

    flow: float
    length: float
    bore: float
    pressure: float
    power: float
    friction: str

    @classmethod
    def of(cls, sections: Sections, notes: list[str]) -> "Units":
        flows = _US_FLOWS | _SI_FLOWS
        name = _choice(option(sections, "OPTIONS", "UNIT"), list(flows), "GPM")
        stated = [
            line
            for line in sections.get("OPTIONS", [])
            if line.keyword(0).startswith("PRES") and not line.keyword(1).startswith("EXP")
        ]
        american = name in _US_FLOWS
        unit = _choice(stated[-1] if stated else None, list(_PRESSURES), "PSI" if american else "METERS")
        ignored = ("METERS", "KPA") if american else ("PSI",)
        if unit in ignored:
            asked = unit
            unit = "PSI" if american else "METERS"
            notes.append(
                f"El modelo pide presiones en {asked} con caudales en {name}. EPANET 2.2 lee entonces las consignas "
                f"en {unit}, y EPANET 2.3 en {asked}. Se siguió a EPANET 2.2: revise las consignas de las válvulas."
            )
        gravity = option_number(sections, 1.0, "SPEC", "GRAV") or 1.0
        friction = _FRICTION[_choice(option(sections, "OPTIONS", "HEADL"), list(_FRICTION), "H-W")]
        length, bore, power = (FOOT, 25.4, 0.7457) if american else (1.0, 1.0, 1.0)
        return cls(28.317 / flows[name], length, bore, _PRESSURES[unit] / gravity, power, friction)


class Patterns:
    """`period` counts pattern steps from the start of the simulation. Every factor is read at that period."""

    def __init__(self, sections: Sections) -> None:
        self.factors: dict[str, list[float]] = {}
        for line in sections.get("PATTERNS", []):
            values = [line.number(at, "el factor") for at in range(1, len(line.words))]
            self.factors.setdefault(line.words[0], []).extend(values)
        stated = option(sections, "OPTIONS", "PATT")
        self.default = stated.word(1, "", "1") if stated else "1"
        self.step_h = time_option(sections, 1.0, "PATT", "TIME") or 1.0
        self._first = int(time_option(sections, 0.0, "PATT", "STAR") / max(self.step_h, 1e-6) + 1e-9)
        self._duration_h = time_option(sections, 0.0, "DURA")
        self.period = 0

    def periods(self, names: Iterable[str]) -> range:
        """The longest of these patterns and, until they all repeat together, the whole simulation."""
        lengths = [len(self.factors.get(name) or [1]) for name in names]
        simulated = min(math.lcm(*lengths), int(self._duration_h / self.step_h) + 1, _MOST_PERIODS)
        return range(max([simulated, *lengths]))

    def named(self, line: InpLine, index: int) -> str:
        name = line.word(index, "", "")
        if name and name not in self.factors:
            raise line.error(f"No existe el patrón «{name}».", suggestion(name, self.factors))
        return name

    def factor(self, name: str, period: int | None = None) -> float:
        """A default pattern that does not exist is constant, as EPANET takes it."""
        factors = self.factors.get(name) or [1.0]
        return factors[(self._first + (self.period if period is None else period)) % len(factors)]


def timed_action(control: InpLine, clock: float, until_h: float) -> float | None:
    """The last hour of the simulation, after its start and up to `until_h`, at which a timer acts."""
    if control.keyword(len(control.words) - 1) == "DISABLED" or control.keyword(3) != "AT":
        return None
    hour = hours(control, 5)
    if control.keyword(4) == "CLOCKTIME":
        hour = until_h - (until_h + clock - hour) % 24
    return hour if 0 < hour <= until_h else None


def acts_at_start(control: InpLine, levels: dict[str, float], clock: float) -> bool | None:
    """None where it depends on a pressure, which only a solution gives. `levels` are in the file's units."""
    if control.keyword(len(control.words) - 1) == "DISABLED":
        return False
    if control.keyword(4) == "TIME":
        return hours(control, 5) == 0
    if control.keyword(4) == "CLOCKTIME":
        return math.isclose(hours(control, 5) % 24, clock % 24)
    node, limit = control.word(5, "el nudo"), control.number(7, "el nivel")
    if node not in levels:
        return None
    return levels[node] >= limit if control.keyword(6) == "ABOVE" else levels[node] <= limit
