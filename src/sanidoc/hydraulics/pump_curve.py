"""A maker's pump curve, read between its points and prolonged beyond them."""

from collections.abc import Callable, Iterable

from sanidoc.hydraulics.interpolation import prolonged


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
        return max(0.0, prolonged(self.points, flow))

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


def single_point_curve(flow: float, head: float, steps: int, reach: float = 2) -> list[tuple[float, float]]:
    """EPANET's parabola, up to `reach` times the flow: a third more head at no flow, and none at twice the flow.

    >>> single_point_curve(2, 30, steps=4)
    [(0.0, 40.0), (1.0, 37.5), (2.0, 30.0), (3.0, 17.5), (4.0, 0.0)]
    """
    ratios = [reach * step / steps for step in range(steps + 1)]
    return [(ratio * flow, head * (4 - ratio**2) / 3) for ratio in ratios]
