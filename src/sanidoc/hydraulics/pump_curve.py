"""A maker's pump curve, read between its points and prolonged beyond them."""

from collections.abc import Callable, Iterable
from itertools import pairwise


class PumpCurve:
    """Flows in L/s and heads in m.

    >>> curve = PumpCurve([(1, 40), (2, 30)])
    >>> curve.shut_off_m, round(curve.flow_against(lambda flow: 20 + 10 * flow), 6)
    (50.0, 1.5)
    """

    def __init__(self, points: Iterable[tuple[float, float]]) -> None:
        self.points = sorted(points)

    @property
    def last_flow(self) -> float:
        return self.points[-1][0]

    @property
    def shut_off_m(self) -> float:
        return self.head(0.0)

    def head(self, flow: float) -> float:
        segments = list(pairwise(self.points))
        (q0, h0), (q1, h1) = next((pair for pair in segments if flow <= pair[1][0]), segments[-1])
        return max(0.0, h0 + (h1 - h0) * (flow - q0) / (q1 - q0))

    def flow_against(self, system: Callable[[float], float]) -> float:
        """Where it meets a system's rising curve, by bisection; sought up to three times its last flow."""
        low, high = 0.0, 3 * self.last_flow
        if self.shut_off_m <= system(low):
            return low
        for _ in range(50):
            middle = (low + high) / 2
            if self.head(middle) > system(middle):
                low = middle
            else:
                high = middle
        return high
