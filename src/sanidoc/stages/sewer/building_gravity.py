"""What a building's sewer and its storm drain share: partly full flow, inverts, cover and chambers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from sanidoc.formula import Formula
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY, open_channel
from sanidoc.hydraulics.trees import from_root
from sanidoc.inputs.models.building_gravity import Drain, Site
from sanidoc.norms import table
from sanidoc.norms.fittings import nominal
from sanidoc.norms.pipes import PipeSize
from sanidoc.spanish import number
from sanidoc.stages.rules import Rule, all_pass, applies, limit, record, round_up
from sanidoc.stages.sheet import Row, Sheet
from sanidoc.stages.works import Item, Pipe, Structure

CRITICAL_VELOCITY = Formula(
    "Velocidad crítica", "v_c = 6 * sqrt(g * R_h)", "RENISDA", 2,
    v_c=("velocidad crítica", "m/s"), g=("aceleración de gravedad", "m/s²"), R_h=("radio hidráulico", "m"),
)  # fmt: skip
_LEVELS = ("terreno", "radier", "profundidad", "recubrimiento")
_OF_FLOW = ("h_d", "v_m_s", "radio_hidraulico_m", "tension_pa")
_LID_M = 0.1


@dataclass
class Leg:
    reach: Drain
    size: PipeSize
    slope: float | None  # None in a stack
    row: Row = field(default_factory=dict)
    checked_flow_l_s: float | None = None  # where the norm limits its velocity
    start_m: float = 0.0  # inverts
    end_m: float = 0.0


def upstream_first(site: Site, reaches: Sequence[Drain]) -> list[str]:
    """Each reach's upstream node, before that of the reach that it drains into."""
    return from_root({reach.desde: reach.hasta for reach in reaches}, site.descarga.nudo)[::-1]


def nominal_of(sheet: Sheet, size: PipeSize) -> float:
    return nominal(size.d_interior_mm, table(sheet.country, "desagues")["nominales"])


def no_shrinking(sheet: Sheet, size: PipeSize, upstream_mm: float) -> Iterator[Rule]:
    if upstream_mm:
        about = ("Diámetro frente al de aguas arriba", "mm", table(sheet.country, "desagues")["fuente"], 0)
        yield Rule(
            "diametro_no_disminuye",
            nominal_of(sheet, size),
            "min",
            upstream_mm,
            *about,
            "Aumente el diámetro.",
        )


def steepest_rule(site: Site, reach: Drain) -> str:
    joins = reach.hasta == site.descarga.nudo and site.descarga.is_public
    return "union_pendiente_max_pct" if joins else "desague_pendiente_max_pct"


def flow_row(sheet: Sheet, size: PipeSize, slope: float | None, flow_l_s: float | None) -> Row:
    """Full and partly full. What does not apply, or what the pipe cannot carry with a free surface, is None."""
    row: Row = {"q_diseno_l_s": flow_l_s} | dict.fromkeys(
        (*_OF_FLOW, "q_lleno_l_s", "v_lleno_m_s", "v_critica_m_s")
    )
    if slope is None:
        return row
    pipe = (size.d_interior_mm, slope, sheet.criterion("desague_manning_n"))
    full = open_channel.at_depth(1, *pipe)
    row |= {"manning_n": pipe[2], "q_lleno_l_s": full.q_l_s, "v_lleno_m_s": full.v_m_s}
    if flow_l_s and (state := open_channel.normal_flow(flow_l_s, *pipe)):
        row |= {key: getattr(state, key) for key in _OF_FLOW}
        row["v_critica_m_s"] = CRITICAL_VELOCITY(g=GRAVITY, R_h=state.radio_hidraulico_m)
    return row


def flow_rules(sheet: Sheet, row: Row) -> Iterator[Rule]:
    about = (
        "Caudal frente a la capacidad a sección llena",
        "L/s",
        "Manning",
        2,
        "Aumente el diámetro o la pendiente.",
    )
    yield Rule("capacidad_seccion_llena", row["q_diseno_l_s"], "max", row["q_lleno_l_s"], *about)
    if row["v_m_s"]:
        yield limit(sheet, "desague_v_max_m_s", row["v_m_s"], "Disminuya la pendiente.")
        about = ("Velocidad frente a la crítica", "m/s", "RENISDA", 2, "Disminuya la pendiente.")
        yield Rule("velocidad_critica", row["v_m_s"], "max", row["v_critica_m_s"], *about)


def set_levels(sheet: Sheet, site: Site, legs: dict[str, Leg]) -> None:
    """Collectors run as high as their cover allows, and then are tied to the public sewer.

    `legs` is by upstream node, upstream first. A blank slope may be steepened here.
    """
    buried = {node: leg for node, leg in legs.items() if leg.reach.tipo == "colector"}
    outfall = site.descarga
    stated = {node: leg.reach.terreno_m for node, leg in buried.items()} | {outfall.nudo: outfall.terreno_m}
    ground = {node: site.cota_terreno_m if level is None else level for node, level in stated.items()}
    arriving: dict[str, list[Leg]] = {}
    for node, leg in buried.items():
        drop = _drop(sheet, arriving.get(node, []))
        _as_high_as_possible(
            sheet, site, leg, ground, [other.end_m - drop for other in arriving.get(node, [])]
        )
        arriving.setdefault(leg.reach.hasta, []).append(leg)
    if outfall.is_public:
        target = (
            ground[outfall.nudo] - (outfall.profundidad_m or 0)
            if outfall.radier_m is None
            else outfall.radier_m
        )
        sheet.values["radier_descarga_m"] = target
        for leg in arriving[outfall.nudo]:
            _tie(sheet, site, leg, target, arriving)
    for leg in legs.values():
        leg.row |= {f"{name}_{end}_m": None for name in _LEVELS for end in ("inicial", "final")}
    for node, leg in buried.items():
        crown = (leg.size.d_exterior_mm + leg.size.d_interior_mm) / 2000
        for end, level, invert in (
            ("inicial", ground[node], leg.start_m),
            ("final", ground[leg.reach.hasta], leg.end_m),
        ):
            values = (level, invert, level - invert, level - invert - crown)
            leg.row |= {f"{name}_{end}_m": value for name, value in zip(_LEVELS, values, strict=True)}
        cover = min(leg.row["recubrimiento_inicial_m"], leg.row["recubrimiento_final_m"])
        sheet.check(
            f"desague_recubrimiento_{leg.reach.transito}_m",
            leg.reach.name,
            cover,
            "Disminuya las pendientes.",
        )
    _chambers(sheet, buried, arriving)
    last = arriving.get(outfall.nudo, [])
    sheet.values["profundidad_llegada_m"] = max(
        (leg.row["profundidad_final_m"] for leg in last), default=None
    )


def _drop(sheet: Sheet, arriving: list[Leg]) -> float:
    joins = len(arriving) > 1 and applies(sheet, "camara_domiciliaria_caida_m")
    return sheet.criterion("camara_domiciliaria_caida_m") if joins else 0.0


def _as_high_as_possible(
    sheet: Sheet, site: Site, leg: Leg, ground: dict[str, float], inflows: list[float]
) -> None:
    reach, slope = leg.reach, leg.slope or 0.0
    depth = sheet.criterion(f"desague_recubrimiento_{reach.transito}_m")
    depth += (leg.size.d_exterior_mm + leg.size.d_interior_mm) / 2000
    start = min(ground[reach.desde] - depth, *inflows, math.inf if reach.radier_m is None else reach.radier_m)
    end = min(start - slope * reach.largo_m, ground[reach.hasta] - depth)
    _run_to(sheet, site, leg, start, end)


def _run_to(sheet: Sheet, site: Site, leg: Leg, start_m: float, end_m: float) -> None:
    """A blank slope follows the fall as far as it may; what is left is taken by starting deeper."""
    if leg.reach.pendiente is None:
        steepest = sheet.criterion(steepest_rule(site, leg.reach)) / 100
        flattest, slope = leg.slope or 0.0, min((start_m - end_m) / leg.reach.largo_m, steepest)
        while (
            leg.checked_flow_l_s
            and slope > flattest
            and not all_pass(flow_rules(sheet, flow_row(sheet, leg.size, slope, leg.checked_flow_l_s)))
        ):
            slope = round_up(slope - 0.005, 0.005)  # too fast
        leg.slope = max(flattest, slope)
    leg.start_m, leg.end_m = end_m + (leg.slope or 0.0) * leg.reach.largo_m, end_m


def _tie(sheet: Sheet, site: Site, last: Leg, target_m: float, arriving: dict[str, list[Leg]]) -> None:
    """Stated slopes are carried upstream from the public sewer, as far as they run unbroken."""
    note = (
        f"El edificio no alcanza el colector público por gravedad: le faltan {number(target_m - last.end_m, 2)} m. "
        "Suba los artefactos, disminuya las pendientes o proyecte una planta elevadora."
    )
    about = ("Cota más alta con que se llega al colector público", "m", "Cota del empalme", 2, note)
    record(sheet, last.reach.name, rule := Rule("descarga_por_gravedad", last.end_m, "min", target_m, *about))
    pending = [(last, target_m)] if rule.passes else []
    while pending:
        leg, end = pending.pop()
        _run_to(sheet, site, leg, leg.start_m, end)
        if leg.reach.pendiente:
            above = arriving.get(leg.reach.desde, [])
            pending += [
                (other, leg.start_m + _drop(sheet, above)) for other in above if other.reach.pendiente
            ]


def _chambers(sheet: Sheet, buried: dict[str, Leg], arriving: dict[str, list[Leg]]) -> None:
    sizes, rows, run = table(sheet.country, "desagues")["camaras"], [], dict[str, float]()
    for node, leg in buried.items():
        before = (
            0.0
            if leg.reach.camara
            else max((run[x.reach.desde] for x in arriving.get(node, [])), default=0.0)
        )
        run[node] = leg.row["desde_camara_m"] = before + leg.reach.largo_m
        after = buried.get(leg.reach.hasta)
        if after is None or after.reach.camara:
            wide = "_mayor" if nominal_of(sheet, leg.size) >= 150 else ""
            sheet.check(
                f"camara_domiciliaria_distancia{wide}_m", leg.reach.name, run[node], "Intercale una cámara."
            )
        if not leg.reach.camara:
            continue
        depth = leg.row["profundidad_inicial_m"]
        _, shape, length, width = next(size for size in sizes if depth <= size[0] + 1e-9)
        fall = max((other.end_m - leg.start_m for other in arriving.get(node, [])), default=None)
        levels = {"terreno_m": leg.row["terreno_inicial_m"], "radier_m": leg.start_m, "profundidad_m": depth}
        rows.append(
            {"camara": node, **levels, "caida_m": fall, "forma": shape, "largo_m": length, "ancho_m": width}
        )
        wall = sheet.criterion("camara_domiciliaria_muro_m")
        thick = max(wall, 0.2) if depth > 1.2 else wall
        sheet.works += [
            Structure(node, shape, length, width, max(depth - _LID_M, _LID_M), depth, thick, wall, _LID_M),
            Item(
                "camara_domiciliaria",
                node,
                1,
                "con escalines" if depth > 1 else "sin escalines",
                max(1.0, math.ceil(depth)),
            ),
        ]
    sheet.tables["camaras"] = rows


def finish(sheet: Sheet, site: Site, legs: dict[str, Leg], partida: str) -> None:
    """Completes each reach's row, lists its works, and works one collector as an example."""
    for leg in legs.values():
        reach, size, row = leg.reach, leg.size, leg.row
        joins = reach.hasta == site.descarga.nudo and site.descarga.is_public
        row |= {
            "tramo": reach.name, "desde": reach.desde, "hasta": reach.hasta, "tipo": reach.tipo, "union": joins,
            "largo_m": reach.largo_m, "material": size.material, "dn_mm": size.dn_mm,
            "d_interior_mm": size.d_interior_mm, "pendiente": leg.slope, "pendiente_pct": leg.slope and 100 * leg.slope,
        }  # fmt: skip
        if leg.slope:
            sheet.check(
                steepest_rule(site, reach), reach.name, 100 * leg.slope, "Disponga una caída en la cámara."
            )
        length = reach.largo_m * math.hypot(1, leg.slope or 0)
        lay(
            sheet,
            partida,
            reach.name,
            size,
            length,
            row["recubrimiento_inicial_m"],
            row["recubrimiento_final_m"],
        )
        if joins:
            sheet.works.append(Item("empalme_domiciliario", reach.name))
    rows = sheet.tables["tramos"] = [leg.row for leg in legs.values()]
    sheet.values["largo_total_m"] = sum(row["largo_m"] for row in rows)
    if flowing := [row for row in rows if row["h_d"]]:
        _trace_flow(sheet, max(flowing, key=lambda row: (row["q_diseno_l_s"], row["h_d"])))


def lay(
    sheet: Sheet, partida: str, name: str, size: PipeSize, length_m: float, *covers: float | None
) -> None:
    start, end = covers or (None, None)
    sheet.works += [Pipe(partida, name, size, length_m, start, end), Item("prueba_desague", name, length_m)]


def _trace_flow(sheet: Sheet, row: Row) -> None:
    bore, slope = row["d_interior_mm"], row["pendiente"]
    sheet.values["tramo_ejemplo"] = row["tramo"]
    theta = sheet.solve("ejemplo_theta", open_channel.CENTRAL_ANGLE, h=row["h_d"] * bore, D=bore)
    area = sheet.solve("ejemplo_area", open_channel.WETTED_AREA, D=bore, theta=theta)
    radius = sheet.solve("ejemplo_radio", open_channel.HYDRAULIC_RADIUS, D=bore, theta=theta)
    sheet.solve("ejemplo_caudal", open_channel.MANNING, A=area, R_h=radius, i=slope, n=row["manning_n"])
    sheet.solve(
        "ejemplo_tension", open_channel.TRACTIVE_STRESS, rho=WATER_DENSITY, g=GRAVITY, R_h=radius, i=slope
    )
    sheet.solve("ejemplo_v_critica", CRITICAL_VELOCITY, g=GRAVITY, R_h=radius)
