"""From what is installed to what flows at once: RIDAA's QMP, or Hunter's curves."""

from dataclasses import dataclass

from sanidoc.formula import Formula

PROBABLE_FLOW = Formula(
    "Caudal máximo probable",
    "QMP = 1.7391 * QI**0.6891",
    "RIDAA; NCh 2485",
    2,
    QMP=("caudal máximo probable", "L/min"),
    QI=("caudal instalado", "L/min"),
)
HUNTER_MOST_UNITS = 1000
_VALVE_CURVE_FROM = 5


def _hunter(kind: str, *polynomials: str) -> list[Formula]:
    about = {"Q": ("caudal máximo probable", "L/s"), "U": ("unidades acumuladas", "")}
    title, source = (
        f"Caudal máximo probable de Hunter, con {kind}",
        "Ajuste de las tablas de Hunter de RENISDA",
    )
    return [Formula(title, f"Q = {polynomial}", source, 2, **about) for polynomial in polynomials]


_WITH_TANKS = _hunter(
    "tanques de descarga",
    "0.083373 + 0.022533 * U - 0.0000831 * U**2",
    "0.814228 + 0.007263 * U - 0.000000555 * U**2",
    "1.501666 + 0.005683 * U",
)
_WITH_VALVES = _hunter(
    "válvulas de descarga",
    "0.719341 + 0.026291 * U - 0.000103 * U**2",
    "1.523285 + 0.008663 * U - 0.00000411 * U**2",
    "2.546667 + 0.004663 * U",
)


def hunter_curve(units: float, valves: bool) -> Formula | None:
    """The piece of the curve that covers these units; None past its end."""
    if units > HUNTER_MOST_UNITS + 1e-9:
        return None
    pieces = _WITH_VALVES if valves and units >= _VALVE_CURVE_FROM else _WITH_TANKS
    return pieces[(units >= 100) + (units > 500)]


@dataclass(frozen=True)
class Load:
    """What a pipe serves, in L/min installed or in Hunter units. Flush valves are kept apart."""

    ordinary: float = 0.0
    taps: float = 0.0
    valves: float = 0.0
    largest_valve_l_min: float = 0.0
    hose_l_min: float = 0.0
    filling_l_min: float = 0.0  # steady flow to tanks, to which no simultaneity applies

    def __add__(self, other: "Load") -> "Load":
        return Load(
            round(self.ordinary + other.ordinary, 9),
            self.taps + other.taps,
            round(self.valves + other.valves, 9),
            max(self.largest_valve_l_min, other.largest_valve_l_min),
            max(self.hose_l_min, other.hose_l_min),
            self.filling_l_min + other.filling_l_min,
        )

    @property
    def installed(self) -> float:
        return self.ordinary + self.valves

    def flow_l_min(self, hunter: bool) -> float | None:
        """None beyond Hunter's curve."""
        if not self.installed:
            return self.filling_l_min
        if not hunter:
            valves = max(probable_flow(self.valves, 2), self.largest_valve_l_min)
            flow = probable_flow(self.ordinary, self.taps) + valves
        elif curve := hunter_curve(self.installed, self.valves > 0):
            # The curve starts at half of what one toilet valve draws.
            flow = max(60 * curve(U=self.installed), self.largest_valve_l_min)
        else:
            return None
        return max(flow, self.hose_l_min) + self.filling_l_min


def probable_flow(installed_l_min: float, fixture_count: float) -> float:
    """A lone fixture draws its whole flow; and below 6 L/min the formula would give more than is installed."""
    return installed_l_min if fixture_count <= 1 else min(installed_l_min, PROBABLE_FLOW(QI=installed_l_min))


def lumped(amount: float) -> Load:
    """A lumped load stands for several fixtures."""
    return Load(amount, 2 if amount else 0)
