"""What a reach must carry, and the sizes and slopes with which it meets NCh 1105."""

from dataclasses import dataclass, replace
from functools import lru_cache

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import number
from sanidoc.hydraulics.open_channel import PEAK_DEPTH_RATIO, Flow, at_depth, slope_for_depth
from sanidoc.norms.pipe_materials import pipe_materials
from sanidoc.norms.pipes import PipeSize
from sanidoc.norms.town_sewers import BSCE_PEOPLE, HARMON_PEOPLE, bsce_flow, least_slopes
from sanidoc.systems.town_sewer.flows import CarriedFlows, design_flow
from sanidoc.systems.town_sewer.inputs import TownSewerReach
from sanidoc.systems.town_sewer.layout import MILLIMETRE, Option
from sanidoc.systems.towns.inflows import SewageLoad

_STEEPEST = 1.0  # m/m; bounds the window of a reach that no velocity limits


@dataclass(frozen=True)
class ReachDuty:
    """`load` is that of the governing moment.

    `depth_rule` says how the least depth is met: `norma`, where some design gives the norm's h/D; `bsce`, where
    none does but the least flow runs as deep as the B.S.C.E.'s, the norm's alternative; or else `caudal_bajo`,
    where only the day's peak does. `q_bsce` and `q_daily` are those two flows, in the lightest moment.
    """

    reach: TownSewerReach
    sizes: list[PipeSize]
    n: float
    initial: bool
    rank: str
    load: SewageLoad
    q_max: float
    q_min: float
    depth_rule: str
    q_bsce: float
    q_daily: float


def duty_of(sheet: Sheet, flows: CarriedFlows, reach: TownSewerReach, sizes: list[PipeSize]) -> ReachDuty:
    """`sizes` are those that the design may choose, and the one that the engineer fixed."""
    loads = flows.carried[reach.desde]
    q_max, load = max((design_flow(sheet.country, load), load) for load in loads)
    at_first = flows.at_first.carried[reach.desde]
    initial = reach.desde not in flows.at_first.arriving
    rank = reach.clase or _rank(load, reach.desde not in flows.arriving)
    first_rank = reach.clase or _rank(
        max(at_first, key=lambda case: design_flow(sheet.country, case)), initial
    )
    cases = {*((case, rank) for case in loads), *((case, first_rank) for case in at_first)}
    running = [(flow, case) for case, its_rank in cases if (flow := _least_flow(sheet, case, its_rank)) > 0]
    q_min, lightest = min(running, default=(0.0, load))
    material = pipe_materials(sheet.country).get(sizes[0].familia)
    plastic = material and material.plastico
    n = sheet.criterion("colector_manning_plastico" if plastic else "colector_manning_otros", reach.manning_n)
    least_dn = sheet.criterion("colector_dn_min_mm")
    allowed = [size for size in sizes if size.dn_mm >= least_dn or size.dn_mm == reach.dn_mm]
    if not allowed:
        raise DesignError(
            f"El tramo {reach.name} no tiene diámetros de {sizes[0].material} desde DN {number(least_dn)}. "
            "Indique «dn_mm» u otro material."
        )
    reference = bsce_flow(sheet.country, min(lightest.habitantes, BSCE_PEOPLE) or BSCE_PEOPLE)
    daily = design_flow(sheet.country, lightest)
    duty = ReachDuty(
        reach=reach,
        sizes=allowed,
        n=n,
        initial=initial,
        rank=rank,
        load=load,
        q_max=q_max,
        q_min=q_min,
        depth_rule="norma",
        q_bsce=reference,
        q_daily=daily,
    )
    return with_depth_rule(sheet, duty, 0)


def with_depth_rule(sheet: Sheet, duty: ReachDuty, upstream_dn: float) -> ReachDuty:
    """Only a size no smaller than the one upstream can give the norm's least depth, and only with a
    millimetre of fall to spare: no finer level can be built.
    """
    spare = MILLIMETRE / duty.reach.largo_m
    reachable = any(
        _least_slope(sheet, size, duty.n, duty.q_max, duty.initial) + spare
        <= _slope_at_least_depth(sheet, size, duty.n, duty.q_min)
        for size in duty.sizes
        if size.dn_mm >= upstream_dn
    )
    rule = "norma" if reachable else "bsce" if duty.q_min >= duty.q_bsce else "caudal_bajo"
    return replace(duty, depth_rule=rule)


def _rank(load: SewageLoad, initial: bool) -> str:
    if load.q_bombeado_l_s or load.habitantes >= HARMON_PEOPLE:
        return "colector"
    return "lateral" if initial or load.habitantes <= BSCE_PEOPLE else "caneria"


def _least_flow(sheet: Sheet, load: SewageLoad, rank: str) -> float:
    if rank == "lateral":
        return max(bsce_flow(sheet.country, min(load.habitantes, BSCE_PEOPLE)), load.mean)
    return load.mean * (sheet.criterion("colector_fraccion_minima") if rank == "colector" else 1)


@lru_cache(maxsize=4096)
def _unit_flow(h_d: float, d_mm: float, n: float) -> Flow:
    """At a slope of 1. By Manning, flow and velocity grow with the slope's square root."""
    return at_depth(h_d, d_mm, 1.0, n)


def _carrying_slope(sheet: Sheet, size: PipeSize, n: float, q_max: float) -> float:
    return (q_max / _unit_flow(sheet.criterion("colector_h_d_max"), size.d_interior_mm, n).q_l_s) ** 2


def _cleansing_slope(sheet: Sheet, size: PipeSize, n: float, initial: bool) -> float:
    full_bore = (
        sheet.criterion("colector_v_llena_min_m_s") / _unit_flow(1.0, size.d_interior_mm, n).v_m_s
    ) ** 2
    return max(least_slopes(sheet.country, size.dn_mm, initial).recommended, full_bore)


def _least_slope(sheet: Sheet, size: PipeSize, n: float, q_max: float, initial: bool) -> float:
    return max(_cleansing_slope(sheet, size, n, initial), _carrying_slope(sheet, size, n, q_max))


def _slope_at_least_depth(sheet: Sheet, size: PipeSize, n: float, q_min: float) -> float:
    return (q_min / _unit_flow(sheet.criterion("colector_h_d_min"), size.d_interior_mm, n).q_l_s) ** 2


def _slope_at_top_speed(sheet: Sheet, size: PipeSize, n: float, q_max: float) -> float:
    if q_max <= 0:
        return _STEEPEST
    area = q_max / 1000 / sheet.criterion("colector_v_max_m_s")
    low = 0.0
    high = PEAK_DEPTH_RATIO
    for _ in range(20):  # bisection for the depth of that wetted area; `high` stays on the slow side
        middle = (low + high) / 2
        flow = _unit_flow(middle, size.d_interior_mm, n)
        if flow.q_l_s / 1000 / flow.v_m_s < area:
            low = middle
        else:
            high = middle
    return min(slope_for_depth(q_max, size.d_interior_mm, high, n), _STEEPEST)


def _option(sheet: Sheet, duty: ReachDuty, size: PipeSize) -> Option:
    steepest = _slope_at_top_speed(sheet, size, duty.n, duty.q_max)
    if duty.depth_rule == "norma":
        steepest = min(steepest, _slope_at_least_depth(sheet, size, duty.n, duty.q_min))
    least = _least_slope(sheet, size, duty.n, duty.q_max, duty.initial)
    length = duty.reach.largo_m
    return Option(size, min(least, _STEEPEST) * length, steepest * length)


def _last_resort(sheet: Sheet, duty: ReachDuty, size: PipeSize) -> Option:
    """Down to the critical slope, which the norm admits and the memoria warns of."""
    full_bore = (
        sheet.criterion("colector_v_llena_min_m_s") / _unit_flow(1.0, size.d_interior_mm, duty.n).v_m_s
    )
    critical = least_slopes(sheet.country, size.dn_mm, duty.initial).critical
    least = max(critical, full_bore**2, _carrying_slope(sheet, size, duty.n, duty.q_max))
    return _option(sheet, duty, size)._replace(least_fall=least * duty.reach.largo_m, last_resort=True)


def last_resorts(sheet: Sheet, duty: ReachDuty, fall: float | None) -> list[Option]:
    """Every size and slope that passes the checks, for where the usual `options` do not."""
    found = [_last_resort(sheet, duty, size) for size in duty.sizes if duty.reach.dn_mm in (None, size.dn_mm)]
    return [option for option in found if option.least_fall <= option.most_fall and option.admits(fall)]


def options(sheet: Sheet, duty: ReachDuty, fall: float | None, upstream_dn: float) -> list[Option]:
    """Sizes up to the first that carries the flow at its flattest slope and is no smaller than `upstream_dn`.

    A pipe is not made larger just to borrow the flatter slope that the table gives to larger pipes.
    """
    found = []
    length = duty.reach.largo_m
    for size in duty.sizes:
        if duty.reach.dn_mm in (None, size.dn_mm):
            found.append(_option(sheet, duty, size))
            flattest = fall / length if fall else _cleansing_slope(sheet, size, duty.n, duty.initial)
            if size.dn_mm >= upstream_dn and _carrying_slope(sheet, size, duty.n, duty.q_max) <= flattest:
                break
    if fall is not None:
        carrying = [o for o in found if _carrying_slope(sheet, o.size, duty.n, duty.q_max) * length <= fall]
        passing = [option._replace(last_resort=False) for option in last_resorts(sheet, duty, fall)]
        wide_enough = [option for option in passing if option.size.dn_mm >= upstream_dn]
        if wide_enough:
            return [option for option in passing if option.size.dn_mm <= wide_enough[0].size.dn_mm]
        return carrying or found[-1:]
    sound = [option for option in found if option.least_fall <= option.most_fall]
    if sound and sound[-1].size.dn_mm < upstream_dn <= found[-1].size.dn_mm:
        # Should the pipe upstream be that large, the least depth is out of reach and binds no slope.
        sound += options(sheet, replace(duty, depth_rule="bsce", sizes=[found[-1].size]), None, upstream_dn)
    # Where no slope meets every rule, capacity comes first.
    return sound or [found[-1]._replace(most_fall=_STEEPEST * length)]
