"""Each reach as laid: its hydraulics, and the rules of NCh 1105."""

from collections.abc import Mapping
from dataclasses import replace

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics import open_channel as channel
from sanidoc.norms.town_sewers import least_slopes
from sanidoc.systems.town_sewer.duty import ReachDuty
from sanidoc.systems.town_sewer.inputs import TownSewerReach
from sanidoc.systems.town_sewer.layout import Laid
from sanidoc.systems.town_sewer.results import ReachHydraulics, WaterClearance

_RANKS = {"lateral": "Lateral", "caneria": "Cañería", "colector": "Colector"}
_DEPTH_RULES = {"norma": "h/D mínimo", "bsce": "B.S.C.E.", "caudal_bajo": "Caudal bajo"}
_LARGE_DN_MM = 500


def reach_row(sheet: Sheet, duty: ReachDuty, laid: Laid, ground: Mapping[str, float]) -> ReachHydraulics:
    """A reach that cannot carry its flow with a free surface is reported as running full."""
    reach = duty.reach
    size = laid.size
    slope = (laid.start - laid.end) / reach.largo_m
    bore = size.d_interior_mm
    full = channel.at_depth(1, bore, max(slope, 0), duty.n)
    most, least = (channel.normal_flow(flow, bore, slope, duty.n) for flow in (duty.q_max, duty.q_min))
    bsce, daily = (channel.normal_flow(flow, bore, slope, duty.n) for flow in (duty.q_bsce, duty.q_daily))
    admissible = channel.at_depth(sheet.criterion("colector_h_d_max"), bore, max(slope, 0), duty.n)
    crown = (size.d_exterior_mm - size.espesor_mm) / 1000
    slopes = least_slopes(sheet.country, size.dn_mm, duty.initial)
    return ReachHydraulics(
        tramo=reach.name,
        desde=reach.desde,
        hasta=reach.hasta,
        largo_m=reach.largo_m,
        material=size.material,
        dn_mm=size.dn_mm,
        d_interior_mm=bore,
        d_exterior_mm=size.d_exterior_mm,
        manning_n=duty.n,
        pendiente=slope,
        pendiente_por_mil=1000 * slope,
        pendiente_recomendada=slopes.recommended,
        pendiente_critica=slopes.critical,
        pendiente_tabulada=slopes.tabulated,
        radier_inicial_m=laid.start,
        radier_final_m=laid.end,
        terreno_inicial_m=ground[reach.desde],
        terreno_final_m=ground[reach.hasta],
        recubrimiento_inicial_m=ground[reach.desde] - laid.start - crown,
        recubrimiento_final_m=ground[reach.hasta] - laid.end - crown,
        inicial=duty.initial,
        clase=_RANKS[duty.rank],
        viviendas=reach.viviendas,
        **duty.load._asdict(),
        q_medio_l_s=duty.load.mean,
        q_diseno_l_s=duty.q_max,
        q_minimo_l_s=duty.q_min,
        altura_minima=_DEPTH_RULES[duty.depth_rule],
        en_carga=most is None,
        h_d=most.h_d if most else 1.0,
        v_m_s=most.v_m_s if most else channel.CHANNEL_VELOCITY(Q=duty.q_max, A=full.area_m2),
        h_d_minimo=least.h_d if least else 1.0,
        tension_minima_pa=least.tension_pa if least else None,
        q_lleno_l_s=full.q_l_s,
        v_llena_m_s=full.v_m_s,
        q_admisible_l_s=admissible.q_l_s,
        q_bsce_l_s=duty.q_bsce,
        h_d_bsce=bsce.h_d if bsce else 1.0,
        q_punta_menor_l_s=duty.q_daily,
        h_d_punta_menor=daily.h_d if daily else 1.0,
    )


def is_washed(row: ReachHydraulics) -> bool:
    """Whether the day's peak, in the lightest moment, is as large as the B.S.C.E.'s flow."""
    return row.q_punta_menor_l_s >= row.q_bsce_l_s - 1e-9


def _check_least_depth(sheet: Sheet, duty: ReachDuty, row: ReachHydraulics) -> None:
    """The norm's h/D where some design gives it; elsewhere its alternative, the depth of the B.S.C.E.'s flow."""
    check = sheet.limit("colector_h_d_min", row.h_d_minimo, "Reduzca el diámetro o la pendiente.")
    if duty.depth_rule == "norma" or check.passes:
        sheet.record(row.tramo, check)
    elif is_washed(row):
        low = duty.depth_rule == "caudal_bajo"
        flow = "la punta diaria" if low else "el caudal mínimo"
        alternative = replace(
            check,
            description=f"Altura relativa (h/D) con {flow}, frente a la de la B.S.C.E.",
            value=row.h_d_punta_menor if low else row.h_d_minimo,
            at_least=min(row.h_d_bsce, check.limit),
            source="Supuesto" if low else check.source,
        )
        sheet.record(row.tramo, alternative)


def check_reach(sheet: Sheet, duty: ReachDuty, row: ReachHydraulics, incoming: list[Laid]) -> None:
    name = row.tramo
    capacity = "El tramo entra en carga." if row.en_carga else "La norma admite 0,8 en casos justificados."
    sheet.check("colector_h_d_max", name, row.h_d, f"{capacity} Aumente el diámetro o la pendiente.")
    _check_least_depth(sheet, duty, row)
    sheet.check("colector_v_max_m_s", name, row.v_m_s, "Reduzca la pendiente con una caída en la cámara.")
    sheet.check("colector_v_llena_min_m_s", name, row.v_llena_m_s, "Aumente la pendiente.")
    sheet.record(
        name,
        Check(
            rule="colector_pendiente_min",
            description="Pendiente crítica de autolavado",
            value=row.pendiente_por_mil,
            at_least=1000 * row.pendiente_critica,
            unit="‰",
            source="NCh 1105, tabla 1" if row.pendiente_tabulada else "Supuesto",
            decimals=1,
        ),
    )
    cover = min(row.recubrimiento_inicial_m, row.recubrimiento_final_m)
    sheet.check("colector_recubrimiento_min_m", name, cover, "Profundice el tramo o justifique un refuerzo.")
    sheet.check("colector_dn_min_mm", name, row.dn_mm, "La norma admite 175 mm en casos justificados.")
    spacing = "colector_largo_max_mayor_m" if row.dn_mm > _LARGE_DN_MM else "colector_largo_max_m"
    sheet.check(spacing, name, row.largo_m, "Agregue una cámara intermedia.")
    if incoming:
        sheet.record(
            name,
            Check(
                rule="colector_sin_reduccion",
                description="Diámetro no menor que el de aguas arriba",
                value=row.dn_mm,
                at_least=max(pipe.size.dn_mm for pipe in incoming),
                unit="mm",
                source="NCh 1105",
                decimals=0,
            ),
        )
        sheet.record(
            name,
            Check(
                rule="colector_radier_continuo",
                description="Radier de salida no más alto que los de llegada",
                value=row.radier_inicial_m,
                at_most=min(pipe.end for pipe in incoming),
                unit="m",
                source="Escurrimiento por gravedad",
            ),
        )


def check_clearance(
    sheet: Sheet, reach: TownSewerReach, row: ReachHydraulics, axis_gap: float | None
) -> WaterClearance:
    """`axis_gap` runs from this reach's axis to a parallel water main, where coordinates give it."""
    beside = reach.agua_distancia_m
    below = None
    if beside is None and axis_gap is not None:
        beside = max(axis_gap - row.d_exterior_mm / 2000, 0.0)
    if beside is not None:
        sheet.check("colector_distancia_agua_min_m", reach.name, beside, "Separe los trazados.")
    if reach.agua_profundidad_m is not None:
        below = min(row.recubrimiento_inicial_m, row.recubrimiento_final_m) - reach.agua_profundidad_m
        sheet.check("colector_bajo_agua_min_m", reach.name, below, "Profundice el tramo.")
    return WaterClearance(agua_distancia_m=beside, bajo_agua_m=below)


def trace_reach(sheet: Sheet, row: ReachHydraulics) -> None:
    """Manning's equation at the depth found, which gives back the design flow."""
    bore = row.d_interior_mm
    theta = sheet.solve("angulo_rad", channel.CENTRAL_ANGLE, h=row.h_d * bore, D=bore)
    area = sheet.solve("area_m2", channel.WETTED_AREA, D=bore, theta=theta)
    radius = sheet.solve("radio_hidraulico_m", channel.HYDRAULIC_RADIUS, D=bore, theta=theta)
    flow = sheet.solve("q_manning_l_s", channel.MANNING, A=area, R_h=radius, i=row.pendiente, n=row.manning_n)
    sheet.solve("v_m_s", channel.CHANNEL_VELOCITY, Q=flow, A=area)
