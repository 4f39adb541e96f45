"""Chambers by type, their drops, and where the depth calls for a pumping station."""

from collections.abc import Sequence

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Structure
from sanidoc.core.spanish import number
from sanidoc.norms.town_sewers import standard_chamber
from sanidoc.systems.town_sewer.inputs import Manhole
from sanidoc.systems.town_sewer.layout import EPS, Laid
from sanidoc.systems.town_sewer.results import ManholeRow, ManholeType, ReachHydraulics

_SIDE_ROOM_M = 0.8  # a chamber outside the table is this much wider than its pipe
_LEAST_BODY_M = 1.3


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
    note = "Se necesita una planta elevadora en esta cámara o antes, u otro trazado."
    for row in chambers:
        if row.camara not in following:
            sheet.check("colector_profundidad_max_m", row.camara, row.altura_m, note)
    return [row.camara for row in chambers if row.camara in deep - following]
