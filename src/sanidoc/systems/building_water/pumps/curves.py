"""A pump's whole curve, from the one, two or more points that are known of it."""

from sanidoc.hydraulics.pump_curve import single_point_curve
from sanidoc.systems.building_water.inputs.equipment import HeadAtFlow

_ONE_POINT_REACH = 1.5  # times its flow; further on, a guess is worth nothing
_TWO_POINTS_REACH = 1.25
_STEPS = 12


def is_short(known: list[HeadAtFlow]) -> bool:
    """Whether these are points of work, and not a curve. Two that start at no flow are a straight curve."""
    return len(known) in (1, 2) and all(point.caudal_l_s and point.altura_m for point in known)


def whole_curve(known: list[HeadAtFlow], in_parallel: int = 1) -> list[HeadAtFlow]:
    """Of so many like pumps together.

    One point gives EPANET's single-point curve: a parabola that shuts off at 4/3 of its head. Two are joined by a
    line, which runs back to no flow; beyond the second they follow their parabola, which falls faster.

    >>> curve = whole_curve([HeadAtFlow(caudal_l_s=2, altura_m=30)], in_parallel=2)
    >>> [(point.caudal_l_s, round(point.altura_m, 6)) for point in curve[::4]]
    [(0.0, 40.0), (2.0, 37.5), (4.0, 30.0), (6.0, 17.5)]
    """
    points = sorted((point.caudal_l_s, point.altura_m) for point in known)
    if is_short(known):
        first = points[0]
        one = len(points) == 1
        points = (
            single_point_curve(*first, _STEPS, _ONE_POINT_REACH) if one else _from_two(*first, *points[1])
        )
    return [HeadAtFlow(caudal_l_s=in_parallel * flow, altura_m=head) for flow, head in points]


def _from_two(
    low_flow: float, high_head: float, high_flow: float, low_head: float
) -> list[tuple[float, float]]:
    fall = high_head - low_head
    shut_off = high_head + fall * low_flow / (high_flow - low_flow)
    last_flow = _TWO_POINTS_REACH * high_flow
    last_head = low_head - fall * (last_flow**2 - high_flow**2) / (high_flow**2 - low_flow**2)
    if last_head < 0:
        last_flow = high_flow + (last_flow - high_flow) * low_head / (low_head - last_head)
    return [(0.0, shut_off), (low_flow, high_head), (high_flow, low_head), (last_flow, max(0.0, last_head))]
