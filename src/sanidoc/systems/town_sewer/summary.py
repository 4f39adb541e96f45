"""The network as a whole: its pipes by size, its lines for the profiles, and what many reaches have in common."""

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import counted, listing
from sanidoc.systems.town_sewer.checks import is_washed
from sanidoc.systems.town_sewer.results import ProfileLine, SewerReachRow, SewerSizeTotal

_MOST_REACHES = 16  # what one figure shows legibly


def profile_lines(reaches: list[SewerReachRow]) -> list[ProfileLine]:
    """Every reach is in one line. At a junction the line goes on up the branch with most flow; larger ones first."""
    feeding: dict[str, list[SewerReachRow]] = {}
    for reach in sorted(reaches, key=lambda row: -row.q_diseno_l_s):
        feeding.setdefault(reach.hasta, []).append(reach)
    starts = {reach.desde for reach in reaches}
    lines = []
    for chamber, arriving in feeding.items():
        # The main branch of a junction is already in the line that leaves it.
        for last in arriving[1:] if chamber in starts else arriving:
            line = [last]
            while line[-1].desde in feeding:
                line.append(feeding[line[-1].desde][0])
            lines += [line[at : at + _MOST_REACHES][::-1] for at in range(0, len(line), _MOST_REACHES)]
    rows = [
        ProfileLine(
            desde=line[0].desde,
            hasta=line[-1].hasta,
            largo_m=sum(reach.largo_m for reach in line),
            q_diseno_l_s=line[-1].q_diseno_l_s,
            tramos=[reach.tramo for reach in line],
        )
        for line in lines
    ]
    return sorted(rows, key=lambda row: -row.q_diseno_l_s * row.largo_m)


def size_totals(rows: list[SewerReachRow]) -> list[SewerSizeTotal]:
    groups: dict[tuple[str, float], list[SewerReachRow]] = {}
    for row in rows:
        groups.setdefault((row.material, row.dn_mm), []).append(row)
    return [
        SewerSizeTotal(
            material=material,
            dn_mm=dn,
            d_interior_mm=group[0].d_interior_mm,
            tramos=len(group),
            largo_m=sum(row.largo_m for row in group),
            q_diseno_l_s=max(row.q_diseno_l_s for row in group),
            h_d=max(row.h_d for row in group),
            v_m_s=max(row.v_m_s for row in group),
            pendiente_por_mil=min(row.pendiente_por_mil for row in group),
        )
        for (material, dn), group in sorted(groups.items())
    ]


def review_slopes(sheet: Sheet, rows: list[SewerReachRow]) -> None:
    if flat := [
        r.tramo for r in rows if r.pendiente_critica - 1e-9 <= r.pendiente < r.pendiente_recomendada - 1e-9
    ]:
        text = f"Pendiente entre la crítica y la mínima recomendable en {counted(len(flat), 'tramo')}"
        sheet.warn("colector_pendiente_recomendada", f"{text}: {listing(flat, limit=8)}.")
    if not all(row.pendiente_tabulada for row in rows):
        sheet.assume(
            "colector_pendiente_min",
            "Pendiente mínima de un diámetro fuera de la tabla",
            "La de la fila más cercana",
        )


def unwashed(sheet: Sheet, rows: list[SewerReachRow]) -> list[str]:
    """The reaches whose flow gives neither of the norm's least depths."""
    least = sheet.criterion("colector_h_d_min")
    dry = [row.tramo for row in rows if not is_washed(row) and row.h_d_minimo < least]
    if not any(row.q_diseno_l_s for row in rows):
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
    return dry
