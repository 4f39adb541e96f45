"""Chambers by type, their drops, and where the depth calls for a pumping station."""

import cmath
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Structure
from sanidoc.core.spanish import listing, number
from sanidoc.norms.town_sewers import standard_chamber
from sanidoc.systems.town_sewer.inputs import Manhole
from sanidoc.systems.town_sewer.layout import EPS, Laid, Layout
from sanidoc.systems.town_sewer.plan import Point
from sanidoc.systems.town_sewer.results import ManholeRow, ManholeType, ReachHydraulics
from sanidoc.systems.towns.joints import SAME_PLACE_M

_SIDE_ROOM_M = 0.8  # a chamber outside the table is this much wider than its pipe
_LEAST_BODY_M = 1.3
_STEEP_STREET = 0.05  # m/m
_OUT_OF_SQUARE_DEGREES = 10  # streets seldom meet at a true right angle


def chamber_row(
    sheet: Sheet, chamber: Manhole, incoming: Sequence[Laid], leaving: Laid | None, own: bool
) -> ManholeRow:
    """A chamber that is not `own` belongs to the network that receives this one."""
    invert = min([pipe.end for pipe in incoming] + ([leaving.start] if leaving else []))
    dn = max(pipe.size.dn_mm for pipe in [*incoming, *([leaving] if leaving else [])])
    height = chamber.terreno_m - invert
    standard = standard_chamber(sheet.country, dn, height)
    kind, body = standard or ("especial", max(_LEAST_BODY_M, round(dn / 1000 + _SIDE_ROOM_M, 1)))
    if height > sheet.criterion("colector_camara_especial_m") + EPS:
        kind = "especial"
    drops = [pipe.end - invert for pipe in incoming]
    drops = [drop for drop in drops if drop > sheet.criterion("colector_caida_desde_m") + EPS]
    return ManholeRow(
        camara=chamber.camara,
        x_m=chamber.x_m,
        y_m=chamber.y_m,
        terreno_m=chamber.terreno_m,
        radier_m=invert,
        altura_m=height,
        dn_mm=dn,
        tipo=kind,
        cuerpo_m=body,
        caidas=len(drops),
        caida_m=max(drops, default=None),
        propia=own,
    )


def list_chambers(sheet: Sheet, rows: Sequence[ManholeRow]) -> list[ManholeType]:
    """Lists the works of its own chambers, and counts them by type."""
    groups: dict[tuple[str, float], list[ManholeRow]] = {}
    for row in rows:
        if not row.propia:
            continue
        name = row.camara
        body = row.cuerpo_m
        height = row.altura_m
        groups.setdefault((row.tipo, body), []).append(row)
        variant = f"tipo {row.tipo}, cuerpo de {number(body)} m"
        sheet.works += [
            Structure(name, "circular", body, body, height, height, a_ras=True, cono=row.tipo == "a"),
            Item("colector_camara", name, 1, variant, body, row.tipo),
            Item("colector_tapa", name),
            *([Item("colector_caida", name, row.caidas)] if row.caidas else []),
        ]
    return [
        ManholeType(
            tipo=kind,
            cuerpo_m=body,
            cantidad=len(group),
            con_caida=sum(bool(row.caidas) for row in group),
            altura_min_m=min(row.altura_m for row in group),
            altura_max_m=max(row.altura_m for row in group),
        )
        for (kind, body), group in sorted(groups.items())
    ]


def check_depths(
    sheet: Sheet, chambers: Sequence[ManholeRow], reaches: Sequence[ReachHydraulics]
) -> list[str]:
    """One finding where a line first goes too deep, not one for each chamber below it. Gives those that fail."""
    limit = sheet.criterion("colector_profundidad_max_m")
    deep = {row.camara for row in chambers if row.altura_m > limit + EPS}
    following = {reach.hasta for reach in reaches if reach.desde in deep} & deep
    arrives_deep = {r.hasta for r in reaches if r.recubrimiento_final_m + r.d_exterior_mm / 1000 > limit}
    stepped = {reach.desde for reach in reaches if _is_outrun_by_its_street(reach)} - arrives_deep
    for row in chambers:
        if row.camara not in following:
            note = (
                "La calle baja más que la tubería: reparta el desnivel en más cámaras con caída."
                if row.camara in stepped
                else "Se necesita una planta elevadora en esta cámara o antes, u otro trazado."
            )
            sheet.check("colector_profundidad_max_m", row.camara, row.altura_m, note)
    return [row.camara for row in chambers if row.camara in deep - following]


def _is_outrun_by_its_street(reach: ReachHydraulics) -> bool:
    surfacing = (reach.recubrimiento_inicial_m - reach.recubrimiento_final_m) / reach.largo_m
    return surfacing > 0 and surfacing + reach.pendiente_por_mil / 1000 > _STEEP_STREET


class Approach(NamedTuple):
    """A pipe as it enters a chamber, at the invert `level`."""

    origin: str
    chamber: str
    route: Sequence[Point]
    level: float


def warn_of_sharp_turns(
    sheet: Sheet,
    reaches: Sequence[ReachHydraulics],
    routes: Mapping[str, list[Point]],
    layout: Layout,
    foreign: Sequence[Approach],
) -> None:
    """A pipe that arrives by an outside drop has lost its direction, and may come from any side.

    The `foreign` pipes, of other networks, count where both networks draw the chamber in one place.
    """
    leaving = {reach.desde: routes[reach.tramo] for reach in reaches if reach.tramo in routes}
    own = [
        Approach(r.desde, r.hasta, leaving[r.desde], layout[r.desde].end)
        for r in reaches
        if r.desde in leaving
    ]
    sharp = []
    for pipe in (*own, *foreign):
        onward = leaving.get(pipe.chamber)
        if not onward or math.dist(pipe.route[-1], onward[0]) > SAME_PLACE_M:
            continue
        before = complex(*pipe.route[-1]) - complex(*pipe.route[-2])
        after = complex(*onward[1]) - complex(*onward[0])
        turn = abs(math.degrees(cmath.phase(after / before))) if before else 0.0
        drop = pipe.level - layout[pipe.chamber].start
        if drop > sheet.criterion("colector_caida_desde_m") + EPS:
            continue
        if turn > sheet.criterion("colector_giro_max_grados") + _OUT_OF_SQUARE_DEGREES:
            sharp.append(f"{pipe.chamber} ({number(turn, 0)}° desde {pipe.origin})")
    if sharp:
        sheet.warn(
            "colector_giro",
            f"El flujo vuelve sobre sí mismo en {listing(sharp, limit=6)}. Reparta el giro en dos cámaras, o llegue "
            "con una caída exterior.",
        )
