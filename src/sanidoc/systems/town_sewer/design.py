"""The sewer stage of a town network: lays what was left blank, then checks everything."""

from dataclasses import replace
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.spanish import listing, natural_order
from sanidoc.hydraulics import sewage
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.town_sewer import chambers, checks, flows, plan, summary
from sanidoc.systems.town_sewer.costs import SEWER_PIPE, UnitCosts
from sanidoc.systems.town_sewer.crossings import covers_to_pass_under
from sanidoc.systems.town_sewer.duty import ReachDuty, duty_of, last_resorts, options, with_depth_rule
from sanidoc.systems.town_sewer.inputs import Manhole, SewerOutlet, SewerVertex, TownSewerReach
from sanidoc.systems.town_sewer.layout import (
    EPS,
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
    DepthRuleCount,
    LayoutCost,
    ManholeRow,
    OutletFlow,
    OutletPeak,
    ReachHydraulics,
    ReceivedFlow,
    SewerReachRow,
    StationDrop,
    TownSewerResult,
    TownSewerTables,
    TownSewerValues,
)
from sanidoc.systems.town_sewer.water_mains import compare_grounds, drinking_mains, with_water_mains
from sanidoc.systems.towns.deflection import check_deflection
from sanidoc.systems.towns.inflows import Handover, UpstreamFlow
from sanidoc.systems.towns.pricing import warn_of_mixed_prices

# No choice of size or level mends these.
_BEYOND_THE_DESIGN = ("colector_largo_max_m", "colector_largo_max_mayor_m", "colector_distancia_agua_min_m")
_CROSSING_ROUNDS = 4  # lowering one reach may bring those below it onto others


class TownSewerInputs(flows.SewageFlowInputs):
    """Each reach names its material. `costos` is given only when something is left to design."""

    camaras: list[Manhole]
    descargas: list[SewerOutlet]
    ajenas: list[str]  # outlets that are chambers of another network
    catalogo: dict[str, list[PipeSize]]
    elegibles: dict[str, list[float]]
    terreno: Ground
    red_agua: str | None
    costos: UnitCosts | None
    vertices: list[SewerVertex] = []
    otras_redes_agua: list[str] = []  # of the project, besides `red_agua`
    impulsiones_agua: list[str] = []
    recubrimientos_m: dict[str, float] = {}  # of the reaches that must pass under another
    llegadas_m: dict[str, float] = {}  # by outlet, the inlet of the station that receives it

    def networks_compared(self) -> list[str]:
        """Naming one says that the sewer is drawn in the coordinates of the project's water."""
        return [self.red_agua, *self.otras_redes_agua] if self.red_agua else []


class FixedLevels(NamedTuple):
    start: float | None
    end: float | None
    fall: float | None


class ChosenLayout(NamedTuple):
    """`cost` and `last_resort` are None where the engineer fixed everything."""

    layout: Layout
    cost: LayoutCost | None = None
    last_resort: bool | None = None
    fine: bool = False


def fixed_levels(reach: TownSewerReach) -> FixedLevels:
    """Any two give the third."""
    start = reach.radier_inicial_m
    end = reach.radier_final_m
    if start is not None and end is not None:
        return FixedLevels(start, end, start - end)
    if reach.pendiente is None:
        return FixedLevels(start, end, None)
    fall = reach.pendiente * reach.largo_m
    return FixedLevels(start if end is None else end + fall, end if start is None else start - fall, fall)


def is_specified(reach: TownSewerReach) -> bool:
    return reach.dn_mm is not None and None not in fixed_levels(reach)


def run(inputs: TownSewerInputs, sheet: Sheet) -> TownSewerResult:
    routes = plan.routes(inputs.tramos, inputs.camaras, inputs.vertices)
    plan.compare_lengths(sheet, inputs.tramos, routes)
    _say_if_water_is_unknown(inputs, sheet)
    for code in inputs.networks_compared():
        compare_grounds(sheet, code, inputs.camaras)
    water = drinking_mains(sheet, inputs.networks_compared(), inputs.impulsiones_agua)
    reaches, gaps = with_water_mains(sheet, water, inputs.tramos, routes)
    inputs = inputs.model_copy(update={"tramos": reaches})
    carried = flows.CarriedFlows(sheet, inputs)
    flows.warn_of_means_over_peaks(sheet, carried)
    duties = [duty_of(sheet, carried, reach, _sizes(inputs, reach)) for reach in carried.reaches]
    chosen = (
        _design_uncrossed(inputs, sheet, duties, routes)
        if inputs.costos
        else ChosenLayout(_as_stated(duties))
    )
    incoming = _incoming(inputs, sheet, duties, chosen.layout)
    duties = [_as_fed(sheet, duty, incoming) for duty in duties]

    ground = {chamber.camara: chamber.terreno_m for chamber in inputs.camaras}
    rows = []
    for duty in sorted(duties, key=lambda duty: natural_order(duty.reach.name)):
        reach = duty.reach
        laid = chosen.layout[reach.desde]
        row = checks.reach_row(sheet, duty, laid, ground)
        checks.check_reach(sheet, duty, row, incoming.get(reach.desde, []))
        clearance = checks.check_clearance(sheet, reach, row, gaps.get(reach.desde))
        bends = routes.get(reach.name, [])[1:-1]
        rows.append(
            SewerReachRow(**vars(row), **vars(clearance), disenado=not is_specified(reach), vertices=bends)
        )
        _list_works(sheet, row, laid.size)
    manholes = _manholes(inputs, sheet, chosen.layout, incoming)
    kinds = chambers.list_chambers(sheet, manholes)
    too_deep = chambers.check_depths(sheet, manholes, rows)
    drawn = plan.to_scale(inputs.tramos, routes)
    chambers.warn_of_sharp_turns(sheet, rows, drawn, chosen.layout, _approaches(inputs, sheet))
    deflections = check_deflection(sheet, inputs.terreno)
    leaving = {outlet.camara: _outlet_flows(sheet, carried, outlet.camara) for outlet in inputs.descargas}
    _check_outlets(inputs, sheet, incoming)
    drops = _drops_into_stations(inputs, sheet, incoming)
    summary.review_slopes(sheet, rows)
    unwashed = summary.unwashed(sheet, rows)

    people = _trace_mean_flow(sheet, carried)
    heaviest = max(duties, key=lambda duty: duty.q_max)
    example = next(row for row in rows if row.desde == heaviest.reach.desde)
    flows.trace_design_flow(sheet, heaviest.load)
    if example.h_d > 0 and not example.en_carga:
        checks.trace_reach(sheet, example)
    rules = [duty.depth_rule for duty in duties]
    values = TownSewerValues(
        ultimo_recurso=chosen.last_resort,
        agua_comparada=[code for code, legs in water.items() if legs.size and routes] or None,
        al_milimetro=chosen.fine or None,
        diseno=chosen.cost,
        camaras_para_elevar=too_deep,
        deflexion=deflections.worst,
        largo_total_m=sum(row.largo_m for row in rows),
        camaras=sum(row.propia for row in manholes),
        uniones=sum(row.viviendas for row in rows),
        tramos_disenados=sum(row.disenado for row in rows),
        mas_lleno=max(rows, key=lambda row: row.h_d),
        mas_rapido=max(rows, key=lambda row: row.v_m_s),
        mas_profunda=max(manholes, key=lambda row: row.altura_m),
        sin_lavado=unwashed,
        caidas_a_planta=drops or None,
        altura_minima=DepthRuleCount(
            norma=rules.count("norma"), bsce=rules.count("bsce"), caudal_bajo=rules.count("caudal_bajo")
        ),
        habitantes=people,
        ejemplo=example,
        punta_de_aguas_arriba=flows.peaks_upstream(sheet.country, heaviest.load),
    )
    tables = TownSewerTables(
        tramos=rows,
        camaras=manholes,
        tipos_camara=kinds,
        deflexion=deflections.by_size,
        escenarios=carried.bases,
        aportes=[_received(sheet, inflow) for inflow in inputs.aportes],
        descargas=[_peak(outlet, leaving[outlet.camara], incoming) for outlet in inputs.descargas],
        caudales=[row for outlet in leaving.values() for row in outlet],
        tuberias=summary.size_totals(rows),
        perfiles=summary.profile_lines(rows),
    )
    return TownSewerResult(valores=values, tablas=tables)


def _say_if_water_is_unknown(inputs: TownSewerInputs, sheet: Sheet) -> None:
    blank = [r.name for r in inputs.tramos if r.agua_distancia_m is None and not r.agua_profundidad_m]
    if inputs.otras_redes_agua and not inputs.red_agua and blank:
        where = f" en {listing(blank, limit=6)}" if len(blank) < len(inputs.tramos) else ""
        sheet.not_checked(
            "colector_agua_sin_verificar",
            what=f"la separación del agua potable de {listing(inputs.otras_redes_agua, last='ni')}{where}",
            because="esta red no nombra la red de agua que comparte sus calles, ni da la distancia de "
            + ("esos tramos" if where else "sus tramos"),
        )


def _as_fed(sheet: Sheet, duty: ReachDuty, incoming: dict[str, list[Laid]]) -> ReachDuty:
    upstream_dn = max((pipe.size.dn_mm for pipe in incoming.get(duty.reach.desde, ())), default=0)
    return with_depth_rule(sheet, duty, upstream_dn) if duty.depth_rule == "norma" else duty


def _sizes(inputs: TownSewerInputs, reach: TownSewerReach) -> list[PipeSize]:
    material = reach.material or ""
    return [
        size for size in inputs.catalogo[material] if size.dn_mm in (reach.dn_mm, *inputs.elegibles[material])
    ]


def _arrivals(inputs: TownSewerInputs, sheet: Sheet) -> dict[str, list[Laid]]:
    """The pipes of other networks that end in this one's chambers."""
    found: dict[str, list[Laid]] = {}
    for inflow in inputs.aportes:
        if inflow.descarga and inflow.camara:
            found.setdefault(inflow.camara, []).extend(
                Laid(
                    PipeSize(row.material, row.dn_mm, row.d_exterior_mm, row.d_interior_mm),
                    row.radier_inicial_m,
                    row.radier_final_m,
                )
                for row in sheet.upstream.of(f"{inflow.subproyecto}/sewer", TownSewerResult).tablas.tramos
                if row.hasta == inflow.descarga
            )
    return found


def _approaches(inputs: TownSewerInputs, sheet: Sheet) -> list[chambers.Approach]:
    """Those of `_arrivals` that are drawn to scale."""
    found = []
    for inflow in inputs.aportes:
        if inflow.descarga and inflow.camara:
            other = sheet.upstream.of(f"{inflow.subproyecto}/sewer", TownSewerResult).tablas
            at = {c.camara: (c.x_m, c.y_m) for c in other.camaras if c.x_m is not None and c.y_m is not None}
            for row in other.tramos:
                if row.hasta == inflow.descarga and row.desde in at and row.hasta in at:
                    route = [at[row.desde], *row.vertices, at[row.hasta]]
                    if plan.is_to_scale(row.largo_m, route):
                        origin = f"{row.desde}, de {inflow.subproyecto}"
                        found.append(chambers.Approach(origin, inflow.camara, route, row.radier_final_m))
    return found


def _incoming(
    inputs: TownSewerInputs, sheet: Sheet, duties: list[ReachDuty], layout: Layout
) -> dict[str, list[Laid]]:
    """Every pipe that ends in each chamber."""
    found = _arrivals(inputs, sheet)
    for duty in duties:
        found.setdefault(duty.reach.hasta, []).append(layout[duty.reach.desde])
    return found


def _as_stated(duties: list[ReachDuty]) -> Layout:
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
    arrivals = _arrivals(inputs, sheet)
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
    incoming = _incoming(inputs, sheet, duties, layout)
    ground = {chamber.camara: chamber.terreno_m for chamber in inputs.camaras}
    rows = []
    for duty in (_as_fed(trial, duty, incoming) for duty in duties):
        reach = duty.reach
        rows.append(checks.reach_row(trial, duty, layout[reach.desde], ground))
        checks.check_reach(trial, duty, rows[-1], incoming.get(reach.desde, []))
        checks.check_clearance(trial, reach, rows[-1], None)
    chambers.check_depths(trial, _manholes(inputs, trial, layout, incoming), rows)
    _check_outlets(inputs, trial, incoming)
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


def _design_uncrossed(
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


def _list_works(sheet: Sheet, row: ReachHydraulics, size: PipeSize) -> None:
    name = row.tramo
    length = row.largo_m
    sheet.works += [
        Pipe(SEWER_PIPE, name, size, length, row.recubrimiento_inicial_m, row.recubrimiento_final_m),
        Item("colector_prueba", name, length),
        *([Item("colector_union", name, row.viviendas)] if row.viviendas else []),
    ]


def _received(sheet: Sheet, inflow: UpstreamFlow) -> ReceivedFlow:
    handed = sheet.upstream.of(inflow.resultado, Handover).tablas.entrega
    return ReceivedFlow(
        subproyecto=inflow.subproyecto,
        camara=inflow.camara,
        modo="Gravedad" if inflow.descarga else "Bombeo",
        q_max_l_s=max(row.q_max_l_s for row in handed),
    )


def _outlet_flows(sheet: Sheet, carried: flows.CarriedFlows, chamber: str) -> list[OutletFlow]:
    loads = zip(carried.moments, carried.arriving[chamber], strict=True)
    return [
        OutletFlow(**vars(flows.handed_flow(sheet.country, when, load)), camara=chamber)
        for when, load in loads
    ]


def _peak(outlet: SewerOutlet, rows: list[OutletFlow], incoming: dict[str, list[Laid]]) -> OutletPeak:
    peak = max(rows, key=lambda row: row.q_max_l_s)
    level = min(pipe.end for pipe in incoming[outlet.camara])
    return OutletPeak(**vars(peak), destino=outlet.subproyecto, radier_m=level)


def _manholes(
    inputs: TownSewerInputs, sheet: Sheet, layout: Layout, incoming: dict[str, list[Laid]]
) -> list[ManholeRow]:
    return [
        chambers.chamber_row(
            sheet, at, incoming.get(at.camara, []), layout.get(at.camara), at.camara not in inputs.ajenas
        )
        for at in inputs.camaras
        if at.camara in layout or at.camara in incoming
    ]


def _check_outlets(inputs: TownSewerInputs, sheet: Sheet, incoming: dict[str, list[Laid]]) -> None:
    """An outlet into another network needs no level: that one is laid under it."""
    unknown = []
    for outlet in inputs.descargas:
        if outlet.radier_min_m is not None:
            check = Check(
                rule="colector_radier_descarga",
                description="Radier de llegada a la descarga",
                value=min(pipe.end for pipe in incoming[outlet.camara]),
                at_least=outlet.radier_min_m,
                unit="m",
                source="Dato del proyecto",
                note="Baje la obra que recibe, o cambie el trazado.",
            )
            sheet.record(outlet.camara, check)
        elif not outlet.subproyecto:
            unknown.append(outlet.camara)
    if unknown:
        sheet.not_checked(
            "colector_radier_descarga",
            what=f"el radier de llegada a {listing(unknown, limit=6)}",
            because="falta la cota de la obra que recibe la descarga, fuera del proyecto",
        )


def _drops_into_stations(
    inputs: TownSewerInputs, sheet: Sheet, incoming: dict[str, list[Laid]]
) -> list[StationDrop]:
    """One outside drop from each outlet down to the inlet of its station."""
    drops = []
    for outlet, inlet in inputs.llegadas_m.items():
        level = min(pipe.end for pipe in incoming[outlet])
        if level - inlet > sheet.criterion("colector_caida_desde_m") + EPS:
            drops.append(StationDrop(camara=outlet, radier_m=level, llegada_m=inlet, caida_m=level - inlet))
            sheet.works.append(Item("colector_caida", outlet, 1, "a la llegada de la planta elevadora"))
    return drops


def _trace_mean_flow(sheet: Sheet, carried: flows.CarriedFlows) -> float:
    """That of the network's own people, in their heaviest moment. Gives how many they are."""
    people = sum(map(carried.people, carried.reaches))
    base = max(carried.bases, key=lambda row: row.factor_poblacion * row.dotacion_l_hab_dia)
    sheet.solve("q_medio_propio_l_s", sewage.MEAN_SEWAGE, **carried.mean_terms(people, base))
    return people * base.factor_poblacion
