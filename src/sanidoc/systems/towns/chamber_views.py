"""The chambers of a sewer, and its profile through them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from sanidoc.core.spanish import number
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel
from sanidoc.render.drawings.views.profile import Profile, Span, Station
from sanidoc.render.drawings.views.structure import LID_M, Body, Cutaway
from sanidoc.render.drawings.views.tables import pipe_name

Row = Mapping[str, Any]
_CONE_M, _CHIMNEY_M = 0.6, 0.4  # as drawn


def sewer_profile(reaches: Sequence[Row], shafts: Mapping[str, tuple[float, float]], slope: str) -> Profile:
    """`shafts` has each chamber's width and floor. `slope` is ‰ or %."""
    stations = []
    for arriving, leaving in zip([None, *reaches], [*reaches, None], strict=True):
        row, end, side = (leaving, "desde", "inicial") if leaving else (reaches[-1], "hasta", "final")
        ground, shaft = row[f"terreno_{side}_m"], shafts.get(row[end])
        band = {
            "Cámara o nudo": row[end],
            "Cota de terreno": number(ground, 2),
            "Radier de llegada": number(arriving["radier_final_m"], 2) if arriving else "",
            "Radier de salida": number(leaving["radier_inicial_m"], 2) if leaving else "",
            "Profundidad": number(ground - (shaft[1] if shaft else row[f"radier_{side}_m"]), 2),
        }
        stations.append(Station(ground, band, shaft))
    spans = [
        Span(
            row["largo_m"],
            row["radier_inicial_m"],
            row["radier_final_m"],
            row["d_interior_mm"] / 1000,
            {
                "Tubería": pipe_name(row),
                "Largo": number(row["largo_m"], 2),
                f"Pendiente ({slope})": number(row["pendiente"] * (1000 if slope == "‰" else 100), 1),
                "Caudal de diseño (L/s)": ""
                if row["q_diseno_l_s"] is None
                else number(row["q_diseno_l_s"], 2),
            },
        )
        for row in reaches
    ]
    return Profile(f"De {reaches[0]['desde']} a {reaches[-1]['hasta']}", stations, spans)


def manhole(
    body: Body,
    title: str,
    floor: float,
    reaches: Sequence[Row],
    cone: bool = False,
    drop: float | None = None,
) -> Panel:
    """With its outlet and its highest inlet, which has an outside drop if it arrives `drop` above the floor."""
    body = body.flush()
    arriving = [row for row in reaches if row["hasta"] == body.name and row["radier_final_m"] is not None]
    leaving = [row for row in reaches if row["desde"] == body.name and row["radier_inicial_m"] is not None]
    view = Cutaway(replace(body, height=body.depth, roof=0) if cone else body)
    section, side = view.section, min(LID_M, body.length, body.width)
    if cone:
        _cone(view)
    else:
        view.lid((body.length - side) / 2)
    ends = [
        (True, row, row["radier_final_m"])
        for row in sorted(arriving, key=lambda row: row["radier_final_m"])[-1:]
    ]
    for left, row, level in [*ends, *((False, row, row["radier_inicial_m"]) for row in leaving[:1])]:
        text = f"{'Llegada' if left else 'Salida'} DN {number(row['dn_mm'])}, radier {number(level, 2)}"
        bore = row["d_interior_mm"] / 1000
        if left and drop and level - floor > drop - 0.005:
            _drop(view, level - floor, bore)
        view.pipe(left, level - floor, bore, text)
        if not left:
            section.box(0, 0, body.length, min(bore, body.height), pens.LEAN_CONCRETE, pens.THIN)
            view.plan.box(0, (body.width - bore) / 2, body.length, (body.width + bore) / 2, None, pens.THIN)
    if body.depth > 1:
        for step in range(2, int((body.height - 0.1) / 0.3) + 1):
            section.line([0, 0.15], [0.3 * step] * 2, pens.OUTLINE)
    return view.panel(title, floor)


def _drop(view: Cutaway, height: float, bore: float) -> None:
    section, face = view.section, -view.body.wall
    far, near = face - 0.1 - bore, face - 0.1
    view.stub = max(view.stub, bore + 0.3)
    section.box(far - 0.1, -view.body.floor, face, height, pens.LEAN_CONCRETE, pens.THIN)
    section.area([far, far, 0, 0, near, near], [height, 0, 0, bore, bore, height], pens.BORE, pens.PIPE_WALL)
    section.call(far + bore / 2, (height + bore) / 2, f"Caída exterior de {number(height, 2)}")


def _cone(view: Cutaway) -> None:
    """Redraws the top of the shaft as an eccentric cone and a chimney."""
    body, section = view.body, view.section
    wall, right, top = body.wall, body.length, body.depth
    neck = top - min(_CHIMNEY_M, top / 5)
    shoulder = neck - min(_CONE_M, top / 4)
    section.box(
        LID_M, shoulder, right + wall + section.metres(0.4), top + section.metres(0.4), pens.VOID, None
    )
    xs, ys = [right, LID_M, LID_M], [shoulder, neck, top]
    section.area([*xs, *(x + wall for x in xs[::-1])], [*ys, *ys[::-1]], pens.CONCRETE)
    section.line([LID_M + wall, right + wall + view.stub], [top] * 2, pens.GROUND)
    section.box(0, top - 0.06, LID_M, top, pens.EQUIPMENT, pens.THIN)
    section.call(LID_M / 2, top - 0.03, "Tapa de acceso")
    section.call((right + LID_M + wall) / 2, (shoulder + neck) / 2, "Cono y chimenea")
    view.plan.disc(LID_M / 2, body.width / 2, LID_M, None, pens.HIDDEN)
