"""A SWMM model's inflows at every hour of the week, in every month, as SWMM applies its patterns."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import fmean

import numpy as np
from numpy.typing import NDArray

from sanidoc.core.spanish import suggestion
from sanidoc.reading.inp import InpLine, Sections, by_key

Hours = NDArray[np.float64]  # by month, day of the week from Sunday, and hour
_SHAPE = (12, 7, 24)
_LENGTHS = {"MONTHLY": 12, "DAILY": 7, "HOURLY": 24, "WEEKEND": 24}
_WEEKEND = [0, 6]
_DATE = re.compile(r"\w+[/-]\w+[/-]\w+")


@dataclass
class _Pattern:
    kind: str
    factors: list[float] = field(default_factory=list)

    def filled(self) -> Hours:
        """A factor that the file leaves out is 1."""
        length = _LENGTHS[self.kind]
        return np.array([*self.factors, *[1.0] * length][:length])


@dataclass(frozen=True)
class Inflow:
    """`base` is in the model's flow unit. A time series has no patterns, and its highest value as `base`."""

    line: InpLine
    base: float
    patterns: tuple[_Pattern, ...] = ()
    series_mean: float | None = None  # of its values

    @property
    def is_series(self) -> bool:
        return self.series_mean is not None

    def mean(self) -> float:
        return float(self.hours().mean()) if self.series_mean is None else self.series_mean

    def hours(self) -> Hours:
        """Patterns multiply, except that on Saturday and Sunday the weekend's replaces the hourly one."""
        of = {pattern.kind: pattern.filled() for pattern in self.patterns}
        flows: Hours = np.full(_SHAPE, self.base) * of.get("HOURLY", 1.0)
        if "WEEKEND" in of:
            flows[:, _WEEKEND] = self.base * of["WEEKEND"]
        flows *= of.get("DAILY", np.ones(7))[:, None]
        flows *= of.get("MONTHLY", np.ones(12))[:, None, None]
        return flows


def _patterns(sections: Sections) -> dict[str, _Pattern]:
    found: dict[str, _Pattern] = {}
    for line in sections.get("PATTERNS", []):
        kind = next((kind for kind in _LENGTHS if line.keyword(1).startswith(kind)), "HOURLY")
        factors = [line.number(at, "el factor") for at in range(1, len(line.words)) if line.is_number(at)]
        found.setdefault(line.keyword(0), _Pattern(kind)).factors += factors
    return found


def series_values(sections: Sections) -> dict[str, list[float]]:
    """A line holds pairs of a time and a value, each after an optional date. A series in another file has none."""
    values: dict[str, list[float]] = {}
    for line in sections.get("TIMESERIES", []):
        if line.keyword(1) != "FILE":
            fields = [at for at in range(1, len(line.words)) if not _DATE.fullmatch(line.words[at])]
            for at in fields[1::2]:
                if line.is_number(at):
                    values.setdefault(line.keyword(0), []).append(line.number(at, "el valor"))
    return values


def _flow_lines(sections: Sections, name: str) -> list[InpLine]:
    lines = by_key(sections.get(name, []), lambda line: (line.keyword(0), line.keyword(1)))
    return [line for line in lines if line.keyword(1) == "FLOW"]


def read_inflows(sections: Sections, unread: list[str]) -> Iterator[Inflow]:
    """Adds to `unread` the nodes whose time series is not in the file."""
    patterns = _patterns(sections)
    for section, base in (("DWF", 2), ("INFLOWS", 6)):
        for line in _flow_lines(sections, section):
            named = [name for name in line.words[base + 1 :] if name]
            if unknown := [name for name in named if name.upper() not in patterns]:
                raise line.error(f"No existe el patrón «{unknown[0]}».", suggestion(unknown[0], patterns))
            yield Inflow(
                line, line.number(base, "el caudal", 0), tuple(patterns[name.upper()] for name in named)
            )
    varying = [line for line in _flow_lines(sections, "INFLOWS") if line.keyword(2)]
    series = series_values(sections) if varying else {}
    for line in varying:
        if values := series.get(line.keyword(2)):
            scale = line.number(5, "el factor de escala", 1)
            yield Inflow(line, max(values) * scale, series_mean=max(0.0, fmean(values) * scale))
        else:
            unread.append(line.words[0])
