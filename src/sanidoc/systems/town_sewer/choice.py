"""Which layout a sewer adopts: the cheapest usual one, or else the one that fails least."""

from dataclasses import replace
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.systems.town_sewer import chambers, checks, plan
from sanidoc.systems.town_sewer.crossings import covers_to_pass_under
from sanidoc.systems.town_sewer.duty import ReachDuty, last_resorts, options
from sanidoc.systems.town_sewer.junctions import (
    as_fed,
    check_outlets,
    foreign_pipes,
    manhole_rows,
    pipes_into,
)
from sanidoc.systems.town_sewer.layout import (
    GroundLevels,
    Laid,
    LayingProblem,
    Layout,
    ReachToLay,
    cost_of,
    is_feasible,
    shallowest,
)
from sanidoc.systems.town_sewer.optimiser import least_cost
from sanidoc.systems.town_sewer.results import (
    LayoutCost,
)
from sanidoc.systems.town_sewer.stage_inputs import TownSewerInputs, fixed_levels
from sanidoc.systems.towns.pricing import warn_of_mixed_prices

# No choice of size or level mends these.
_BEYOND_THE_DESIGN = ("colector_largo_max_m", "colector_largo_max_mayor_m", "colector_distancia_agua_min_m")
_CROSSING_ROUNDS = 4  # lowering one reach may bring those below it onto others


class ChosenLayout(NamedTuple):
    """`cost` and `last_resort` are None where the engineer fixed everything."""

    layout: Layout
    cost: LayoutCost | None = None
    last_resort: bool | None = None
    fine: bool = False


def as_stated(duties: list[ReachDuty]) -> Layout:
    layout = {}
    for duty in duties:
        start, end, _ = fixed_levels(duty.reach)
        size = next(size for size in duty.sizes if size.dn_mm == duty.reach.dn_mm)
        layout[duty.reach.desde] = Laid(size, start or 0.0, end or 0.0)
    return layout


def problem_of(inputs: TownSewerInputs, sheet: Sheet, duties: list[ReachDuty]) -> LayingProblem:
    if inputs.costos is None:
        raise ValueError("a design needs unit costs")
    ground = {chamber.camara: chamber.terreno_m for chamber in inputs.camaras}
    arrivals = foreign_pipes(inputs, sheet)
    widest = {chamber: max(pipe.size.dn_mm for pipe in pipes) for chamber, pipes in arrivals.items()}
    spans = []
    for duty in duties:
        reach = duty.reach
        cover = max(
            sheet.criterion("colector_recubrimiento_min_m"), inputs.recubrimientos_m.get(reach.name, 0)
        )
        if reach.agua_profundidad_m is not None:
            cover = max(cover, reach.agua_profundidad_m + sheet.criterion("colector_bajo_agua_min_m"))
        start, end, fall = fixed_levels(reach)
        choices = options(sheet, duty, fall, widest.get(reach.desde, 0))
        widest[reach.hasta] = max(widest.get(reach.hasta, 0), choices[-1].size.dn_mm)
        levels = GroundLevels(ground[reach.desde], ground[reach.hasta])
        spans.append(
            ReachToLay(reach.desde, reach.hasta, reach.largo_m, levels, cover, choices, start, end, fall)
        )
    step, margin, drop = map(
        sheet.criterion, ("colector_paso_m", "colector_holgura_m", "colector_caida_desde_m")
    )
    floors = {out.camara: out.radier_min_m for out in inputs.descargas if out.radier_min_m is not None}
    return LayingProblem(spans, inputs.costos, step, margin, drop, arrivals, floors)


def _failures(
    inputs: TownSewerInputs, sheet: Sheet, duties: list[ReachDuty], layout: Layout
) -> set[tuple[str, str]]:
    """The rules that a layout breaks, each with its element."""
    trial = sheet.blank()
    incoming = pipes_into(inputs, sheet, duties, layout)
    ground = {chamber.camara: chamber.terreno_m for chamber in inputs.camaras}
    rows = []
    for duty in (as_fed(trial, duty, incoming) for duty in duties):
        reach = duty.reach
        rows.append(checks.reach_row(trial, duty, layout[reach.desde], ground))
        checks.check_reach(trial, duty, rows[-1], incoming.get(reach.desde, []))
        checks.check_clearance(trial, reach, rows[-1], None)
    chambers.check_depths(trial, manhole_rows(inputs, trial, layout, incoming), rows)
    check_outlets(inputs, trial, incoming)
    return trial.failures()


def _with_last_resorts(
    sheet: Sheet, problem: LayingProblem, duties: list[ReachDuty], heed_depth: bool
) -> LayingProblem:
    spans = [
        replace(span, options=[*span.options, *last_resorts(sheet, duty, span.fall)])
        for span, duty in zip(problem.spans, duties, strict=True)
    ]
    deepest = sheet.criterion("colector_profundidad_max_m") if heed_depth else problem.deepest
    return replace(problem, spans=spans, deepest=deepest)


def _may_mend(failing: set[tuple[str, str]]) -> bool:
    return any(rule not in _BEYOND_THE_DESIGN for rule, _ in failing)


def _to_the_millimetre(problem: LayingProblem, nearest: Layout) -> LayingProblem:
    """Of the last resorts, it keeps the sizes that came `nearest` to passing on the grid."""
    spans = [
        replace(
            span, options=[o for o in span.options if not o.last_resort or o.size == nearest[span.desde].size]
        )
        for span in problem.spans
    ]
    return replace(problem, spans=spans, fine=True)


def _is_usual(problem: LayingProblem, layout: Layout) -> bool:
    """Whether every reach has one of its usual sizes and slopes."""
    laid = ((span.options, layout[span.desde]) for span in problem.spans)
    return all(
        any(option.size == pipe.size and option.admits(pipe.start - pipe.end) for option in usual)
        for usual, pipe in laid
    )


def _design(inputs: TownSewerInputs, sheet: Sheet, duties: list[ReachDuty]) -> ChosenLayout:
    """The cheapest layout of the usual sizes and slopes. If it fails, one with the last resorts, and then one with
    levels to the millimetre too, each adopted if it fails less.
    """
    problem = problem_of(inputs, sheet, duties)
    if any(reach.dn_mm is None for reach in inputs.tramos):
        warn_of_mixed_prices(sheet, chosen="los diámetros y las cotas", quoted=problem.costs.cotizados)
    layout = least_cost(problem)
    usual = shallowest(problem)
    depth = max(
        max(span.ground.start - layout[span.desde].start, span.ground.end - layout[span.desde].end)
        for span in problem.spans
    )
    sound = is_feasible(problem, layout) and depth <= sheet.criterion("colector_profundidad_max_m")
    failing = set() if sound else _failures(inputs, sheet, duties, layout)
    last_resort = fine = False
    if _may_mend(failing):
        too_deep = any(rule == "colector_profundidad_max_m" for rule, _ in failing)
        wider = _with_last_resorts(sheet, problem, duties, too_deep)
        other = least_cost(wider)
        left = _failures(inputs, sheet, duties, other)
        if len(left) < len(failing):
            layout, failing, last_resort = other, left, True
        if _may_mend(failing):
            other = least_cost(_to_the_millimetre(wider, other))
            if len(_failures(inputs, sheet, duties, other)) < len(failing):
                layout, fine, last_resort = other, True, not _is_usual(problem, other)
    cost = cost_of(problem, layout)
    comparable = is_feasible(problem, usual) and not last_resort
    baseline = cost_of(problem, usual) if comparable else None
    saving = 100 * (1 - cost / baseline) if baseline else None
    costs = LayoutCost(
        moneda=problem.costs.moneda, costo=cost, costo_trazado_somero=baseline, ahorro_pct=saving
    )
    return ChosenLayout(layout, costs, last_resort, fine)


def choose_layout(
    inputs: TownSewerInputs, sheet: Sheet, duties: list[ReachDuty], routes: dict[str, list[plan.Point]]
) -> ChosenLayout:
    """Where two reaches would run through each other, one is laid deeper, unless that breaks another rule."""
    chosen = _design(inputs, sheet, duties)
    ground = {chamber.camara: chamber.terreno_m for chamber in inputs.camaras}
    for _ in range(_CROSSING_ROUNDS):
        covers = covers_to_pass_under(sheet, inputs.tramos, routes, ground, chosen.layout)
        if not covers:
            break
        inputs = inputs.model_copy(update={"recubrimientos_m": inputs.recubrimientos_m | covers})
        deeper = _design(inputs, sheet.blank(), duties)
        if _failures(inputs, sheet, duties, deeper.layout) - _failures(inputs, sheet, duties, chosen.layout):
            break
        chosen = deeper
    return chosen
