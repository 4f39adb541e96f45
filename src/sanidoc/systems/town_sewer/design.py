"""The sewer stage of a town network: lays what was left blank, then checks everything."""

from dataclasses import replace

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.spanish import counted, listing, natural_order
from sanidoc.hydraulics import sewage
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.town_sewer import chambers, checks, flows, plan
from sanidoc.systems.town_sewer.costs import SEWER_PIPE, UnitCosts
from sanidoc.systems.town_sewer.duty import Duty, duty_of, last_resorts, options, with_depth_rule
from sanidoc.systems.town_sewer.inputs import Manhole, SewerOutlet, SewerReach, SewerVertex
from sanidoc.systems.town_sewer.layout import Laid, Layout, Problem, Span, cost_of, is_feasible, shallowest
from sanidoc.systems.town_sewer.lines import profile_lines
from sanidoc.systems.town_sewer.optimiser import least_cost
from sanidoc.systems.town_sewer.water_mains import with_water_mains
from sanidoc.systems.towns.deflection import check_deflection
from sanidoc.systems.towns.pricing import warn_of_mixed_prices

# No choice of size or level mends these.
_BEYOND_THE_DESIGN = ("colector_largo_max_m", "colector_largo_max_mayor_m", "colector_distancia_agua_min_m")


class Inputs(flows.Inputs):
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
    otras_redes_agua: list[str] = []  # of the project, where `red_agua` names none


def fixed_levels(reach: SewerReach) -> tuple[float | None, float | None, float | None]:
    """Start, end and fall; any two give the third."""
    start, end = reach.radier_inicial_m, reach.radier_final_m
    if start is not None and end is not None:
        return start, end, start - end
    if reach.pendiente is None:
        return start, end, None
    fall = reach.pendiente * reach.largo_m
    return (start if end is None else end + fall), (end if start is None else start - fall), fall


def is_specified(reach: SewerReach) -> bool:
    return reach.dn_mm is not None and None not in fixed_levels(reach)


def run(inputs: Inputs, sheet: Sheet) -> None:
    gaps: dict[str, float] = {}
    routes = plan.routes(inputs.tramos, inputs.camaras, inputs.vertices)
    plan.compare_lengths(sheet, inputs.tramos, routes)
    _say_if_water_is_unknown(inputs, sheet)
    if inputs.red_agua:
        reaches, gaps = with_water_mains(sheet, inputs.red_agua, inputs.tramos, routes)
        inputs = inputs.model_copy(update={"tramos": reaches})
    carried = flows.Flows(sheet, inputs)
    duties = [duty_of(sheet, carried, reach, _sizes(inputs, reach)) for reach in carried.reaches]
    ground = {chamber.camara: chamber.terreno_m for chamber in inputs.camaras}
    incoming = _arrivals(inputs, sheet)
    layout = _design(inputs, sheet, duties) if inputs.costos else _as_stated(duties)
    for reach in carried.reaches:
        incoming.setdefault(reach.hasta, []).append(layout[reach.desde])
    duties = [_as_fed(sheet, duty, incoming) for duty in duties]
    rows = sheet.tables["tramos"] = []
    for duty in sorted(duties, key=lambda duty: natural_order(duty.reach.name)):
        reach, laid = duty.reach, layout[duty.reach.desde]
        row = checks.reach_row(sheet, duty, laid, (ground[reach.desde], ground[reach.hasta]))
        checks.check_reach(sheet, duty, row, incoming.get(reach.desde, []))
        clearances = checks.check_clearance(sheet, reach, row, gaps.get(reach.desde))
        bends = routes.get(reach.name, [])[1:-1]
        rows.append(row | clearances | {"disenado": not is_specified(reach), "vertices": bends})
        _list_works(sheet, row, laid.size)
    manholes = sheet.tables["camaras"] = _manholes(inputs, sheet, layout, incoming)
    chambers.list_chambers(sheet, manholes)
    chambers.check_depths(sheet, manholes, rows)
    deflections = check_deflection(sheet, inputs.terreno)
    sheet.tables["deflexion"] = [vars(row) for row in deflections.by_size]
    if deflections.worst:
        sheet.values["deflexion"] = vars(deflections.worst)
    _boundaries(inputs, sheet, carried, incoming)
    _summarise(sheet, rows, manholes)
    sheet.values["altura_minima"] = {
        rule: sum(duty.depth_rule == rule for duty in duties) for rule in ("norma", "bsce", "caudal_bajo")
    }
    _worked_example(sheet, carried, duties, rows)


def _say_if_water_is_unknown(inputs: Inputs, sheet: Sheet) -> None:
    stated = any(r.agua_distancia_m is not None or r.agua_profundidad_m for r in inputs.tramos)
    if inputs.otras_redes_agua and not stated:
        sheet.not_checked(
            "colector_agua_sin_verificar",
            what=f"la separación del agua potable de {listing(inputs.otras_redes_agua, last='ni')}",
            because="esta red no nombra la red de agua que comparte sus calles, ni da la distancia de sus tramos",
        )


def _as_fed(sheet: Sheet, duty: Duty, incoming: dict[str, list[Laid]]) -> Duty:
    upstream_dn = max((pipe.size.dn_mm for pipe in incoming.get(duty.reach.desde, ())), default=0)
    return with_depth_rule(sheet, duty, upstream_dn) if duty.depth_rule == "norma" else duty


def _sizes(inputs: Inputs, reach: SewerReach) -> list[PipeSize]:
    material = reach.material or ""
    return [
        size for size in inputs.catalogo[material] if size.dn_mm in (reach.dn_mm, *inputs.elegibles[material])
    ]


def _arrivals(inputs: Inputs, sheet: Sheet) -> dict[str, list[Laid]]:
    """The pipes of other networks that end in this one's chambers."""
    found: dict[str, list[Laid]] = {}
    for inflow in inputs.aportes:
        if inflow.descarga and inflow.camara:
            found.setdefault(inflow.camara, []).extend(
                Laid(
                    PipeSize(row["material"], row["dn_mm"], row["d_exterior_mm"], row["d_interior_mm"]),
                    row["radier_inicial_m"],
                    row["radier_final_m"],
                )
                for row in sheet.upstream[f"{inflow.subproyecto}/sewer"]["tablas"]["tramos"]
                if row["hasta"] == inflow.descarga
            )
    return found


def _as_stated(duties: list[Duty]) -> Layout:
    layout = {}
    for duty in duties:
        start, end, _ = fixed_levels(duty.reach)
        size = next(size for size in duty.sizes if size.dn_mm == duty.reach.dn_mm)
        layout[duty.reach.desde] = Laid(size, start or 0.0, end or 0.0)
    return layout


def problem_of(inputs: Inputs, sheet: Sheet, duties: list[Duty]) -> Problem:
    if inputs.costos is None:
        raise ValueError("a design needs unit costs")
    ground, arrivals = (
        {chamber.camara: chamber.terreno_m for chamber in inputs.camaras},
        _arrivals(inputs, sheet),
    )
    widest = {chamber: max(pipe.size.dn_mm for pipe in pipes) for chamber, pipes in arrivals.items()}
    spans = []
    for duty in duties:
        reach, cover = duty.reach, sheet.criterion("colector_recubrimiento_min_m")
        if reach.agua_profundidad_m is not None:
            cover = max(cover, reach.agua_profundidad_m + sheet.criterion("colector_bajo_agua_min_m"))
        start, end, fall = fixed_levels(reach)
        choices = options(sheet, duty, fall, widest.get(reach.desde, 0))
        widest[reach.hasta] = max(widest.get(reach.hasta, 0), choices[-1].size.dn_mm)
        levels = (ground[reach.desde], ground[reach.hasta])
        spans.append(Span(reach.desde, reach.hasta, reach.largo_m, levels, cover, choices, start, end, fall))
    step, margin, drop = map(
        sheet.criterion, ("colector_paso_m", "colector_holgura_m", "colector_caida_desde_m")
    )
    floors = {out.camara: out.radier_min_m for out in inputs.descargas if out.radier_min_m is not None}
    return Problem(spans, inputs.costos, step, margin, drop, arrivals, floors)


def _failures(inputs: Inputs, sheet: Sheet, duties: list[Duty], layout: Layout) -> set[tuple[str, str]]:
    """The rules that a layout breaks, each with its element."""
    trial, incoming = sheet.blank(), _arrivals(inputs, sheet)
    ground = {chamber.camara: chamber.terreno_m for chamber in inputs.camaras}
    for duty in duties:
        incoming.setdefault(duty.reach.hasta, []).append(layout[duty.reach.desde])
    rows = []
    for duty in (_as_fed(trial, duty, incoming) for duty in duties):
        reach = duty.reach
        rows.append(
            checks.reach_row(trial, duty, layout[reach.desde], (ground[reach.desde], ground[reach.hasta]))
        )
        checks.check_reach(trial, duty, rows[-1], incoming.get(reach.desde, []))
        checks.check_clearance(trial, reach, rows[-1], None)
    chambers.check_depths(trial, _manholes(inputs, trial, layout, incoming), rows)
    for outlet in inputs.descargas:
        _check_outlet(trial, outlet, incoming)
    return trial.failures()


def _with_last_resorts(sheet: Sheet, problem: Problem, duties: list[Duty], heed_depth: bool) -> Problem:
    spans = [
        replace(span, options=[*span.options, *last_resorts(sheet, duty, span.fall)])
        for span, duty in zip(problem.spans, duties, strict=True)
    ]
    deepest = sheet.criterion("colector_profundidad_max_m") if heed_depth else problem.deepest
    return replace(problem, spans=spans, deepest=deepest)


def _design(inputs: Inputs, sheet: Sheet, duties: list[Duty]) -> Layout:
    """The cheapest layout of the usual sizes and slopes; or else one with the last resorts, if it fails less."""
    problem = problem_of(inputs, sheet, duties)
    if any(reach.dn_mm is None for reach in inputs.tramos):
        warn_of_mixed_prices(sheet, chosen="los diámetros y las cotas", quoted=problem.costs.cotizados)
    layout, usual = least_cost(problem), shallowest(problem)
    depth = max(
        max(span.ground[0] - layout[span.desde].start, span.ground[1] - layout[span.desde].end)
        for span in problem.spans
    )
    sound = is_feasible(problem, layout) and depth <= sheet.criterion("colector_profundidad_max_m")
    failing = set() if sound else _failures(inputs, sheet, duties, layout)
    sheet.values["ultimo_recurso"] = False
    if any(rule not in _BEYOND_THE_DESIGN for rule, _ in failing):
        too_deep = any(rule == "colector_profundidad_max_m" for rule, _ in failing)
        other = least_cost(_with_last_resorts(sheet, problem, duties, too_deep))
        if len(_failures(inputs, sheet, duties, other)) < len(failing):
            layout = other
            sheet.values["ultimo_recurso"] = True
    cost = cost_of(problem, layout)
    comparable = is_feasible(problem, usual) and not sheet.values["ultimo_recurso"]
    baseline = cost_of(problem, usual) if comparable else None
    sheet.values["diseno"] = {
        "moneda": problem.costs.moneda,
        "costo": cost,
        "costo_trazado_somero": baseline,
        "ahorro_pct": 100 * (1 - cost / baseline) if baseline else None,
    }
    return layout


def _list_works(sheet: Sheet, row: Row, size: PipeSize) -> None:
    name, length = row["tramo"], row["largo_m"]
    sheet.works += [
        Pipe(SEWER_PIPE, name, size, length, row["recubrimiento_inicial_m"], row["recubrimiento_final_m"]),
        Item("colector_prueba", name, length),
        *([Item("colector_union", name, row["viviendas"])] if row["viviendas"] else []),
    ]


def _boundaries(inputs: Inputs, sheet: Sheet, carried: flows.Flows, incoming: dict[str, list[Laid]]) -> None:
    """What comes in from other subprojects, and what leaves at each outlet."""
    sheet.tables["escenarios"] = carried.bases
    sheet.tables["aportes"] = [
        {
            "subproyecto": inflow.subproyecto,
            "camara": inflow.camara,
            "modo": "Gravedad" if inflow.descarga else "Bombeo",
            "q_max_l_s": max(
                row["q_max_l_s"] for row in sheet.upstream[inflow.resultado]["tablas"]["entrega"]
            ),
        }
        for inflow in inputs.aportes
    ]
    sheet.tables["descargas"], sheet.tables["caudales"] = [], []
    for outlet in inputs.descargas:
        name, level = outlet.camara, min(pipe.end for pipe in incoming[outlet.camara])
        loads = zip(carried.moments, carried.arriving[name], strict=True)
        rows = [{"camara": name} | flows.handed_row(sheet.country, when, load) for when, load in loads]
        sheet.tables["caudales"] += rows
        peak = max(rows, key=lambda row: row["q_max_l_s"])
        sheet.tables["descargas"].append(peak | {"destino": outlet.subproyecto, "radier_m": level})
        _check_outlet(sheet, outlet, incoming)
    if unknown := [
        out.camara for out in inputs.descargas if not out.subproyecto and out.radier_min_m is None
    ]:
        sheet.not_checked(
            "colector_radier_descarga",
            what=f"el radier de llegada a {listing(unknown, limit=6)}",
            because="falta la cota de la obra que recibe la descarga, fuera del proyecto",
        )


def _manholes(inputs: Inputs, sheet: Sheet, layout: Layout, incoming: dict[str, list[Laid]]) -> list[Row]:
    return [
        chambers.chamber_row(
            sheet, at, incoming.get(at.camara, []), layout.get(at.camara), at.camara not in inputs.ajenas
        )
        for at in inputs.camaras
        if at.camara in layout or at.camara in incoming
    ]


def _check_outlet(sheet: Sheet, outlet: SewerOutlet, incoming: dict[str, list[Laid]]) -> None:
    name = outlet.camara
    level = min(pipe.end for pipe in incoming[name])
    if outlet.radier_min_m is not None:
        sheet.record(
            name,
            Check(
                rule="colector_radier_descarga",
                description="Radier de llegada a la descarga",
                value=level,
                at_least=outlet.radier_min_m,
                unit="m",
                source="Dato del proyecto",
                note="Baje la obra que recibe, o cambie el trazado.",
            ),
        )


def _summarise(sheet: Sheet, rows: list[Row], manholes: list[Row]) -> None:
    groups: dict[tuple[str, float], list[Row]] = {}
    for row in rows:
        groups.setdefault((row["material"], row["dn_mm"]), []).append(row)
    sheet.tables["tuberias"] = [
        {key: group[0][key] for key in ("material", "dn_mm", "d_interior_mm")}
        | {"tramos": len(group), "largo_m": sum(row["largo_m"] for row in group)}
        | {key: max(row[key] for row in group) for key in ("q_diseno_l_s", "h_d", "v_m_s")}
        | {"pendiente_por_mil": min(row["pendiente_por_mil"] for row in group)}
        for _, group in sorted(groups.items())
    ]
    sheet.tables["perfiles"] = profile_lines(rows)
    sheet.values |= {
        "largo_total_m": sum(row["largo_m"] for row in rows),
        "camaras": sum(row["propia"] for row in manholes),
        "uniones": sum(row["viviendas"] for row in rows),
        "tramos_disenados": sum(row["disenado"] for row in rows),
        "mas_lleno": max(rows, key=lambda row: row["h_d"]),
        "mas_rapido": max(rows, key=lambda row: row["v_m_s"]),
        "mas_profunda": max(manholes, key=lambda row: row["altura_m"]),
    }
    if flat := [
        r["tramo"]
        for r in rows
        if r["pendiente_critica"] - 1e-9 <= r["pendiente"] < r["pendiente_recomendada"] - 1e-9
    ]:
        text = f"Pendiente entre la crítica y la mínima recomendable en {counted(len(flat), 'tramo')}"
        sheet.warn("colector_pendiente_recomendada", f"{text}: {listing(flat, limit=8)}.")
    if not all(row["pendiente_tabulada"] for row in rows):
        sheet.assume(
            "colector_pendiente_min",
            "Pendiente mínima de un diámetro fuera de la tabla",
            "La de la fila más cercana",
        )
    least = sheet.criterion("colector_h_d_min")
    dry = [row["tramo"] for row in rows if not checks.is_washed(row) and row["h_d_minimo"] < least]
    sheet.values["sin_lavado"] = dry
    if not any(row["q_diseno_l_s"] for row in rows):
        sheet.warn(
            "colector_sin_caudal", "La red no lleva caudal: indique «viviendas» o «habitantes» en los tramos."
        )
    elif dry:
        sheet.not_checked(
            "colector_h_d_min",
            what=f"la altura mínima de {listing(dry, limit=6)}",
            because="sin población aguas arriba no hay caudal de la B.S.C.E., y el propio es menor que el de su tabla. "
            "Prevea un lavado periódico",
        )


def _worked_example(sheet: Sheet, carried: flows.Flows, duties: list[Duty], rows: list[Row]) -> None:
    """The network's own mean flow, and the reach that carries most, formula by formula."""
    people = sum(map(carried.people, carried.reaches))
    base = max(carried.bases, key=lambda row: row["factor_poblacion"] * row["dotacion_l_hab_dia"])
    terms = carried.mean_terms(people, base)
    sheet.solve("q_medio_propio_l_s", sewage.MEAN_SEWAGE, **terms)
    duty = max(duties, key=lambda duty: duty.q_max)
    row = next(row for row in rows if row["desde"] == duty.reach.desde)
    sheet.values |= {"habitantes": terms["P"], "ejemplo": row}
    flows.trace_design_flow(sheet, duty.load)
    if row["h_d"] > 0 and not row["en_carga"]:
        checks.trace_reach(sheet, row)
