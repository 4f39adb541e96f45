"""The chambers of a sewer, and its profile through them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sanidoc.core.spanish import number
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel
from sanidoc.render.drawings.views.profile import PipeSpan, Profile, Station
from sanidoc.render.drawings.views.structure import LID_M, Body, Cutaway
from sanidoc.render.drawings.views.tables import pipe_label

_CONE_M = 0.6  # as drawn
_CHIMNEY_M = 0.4


@dataclass(kw_only=True)
class LaidReach:
    """What these views draw of a reach. A result's row may subclass it."""

    desde: str
    """Cámara de aguas arriba."""
    hasta: str
    """Cámara de aguas abajo."""
    largo_m: float
    """Largo en planta."""
    material: str
    """Material de la tubería."""
    dn_mm: float
    """Diámetro nominal."""
    d_interior_mm: float
    """Diámetro interior."""
    pendiente: float
    """Pendiente, en m/m."""
    radier_inicial_m: float
    """Cota de radier aguas arriba."""
    radier_final_m: float
    """Cota de radier aguas abajo."""
    terreno_inicial_m: float
    """Cota de terreno aguas arriba."""
    terreno_final_m: float
    """Cota de terreno aguas abajo."""
    q_diseno_l_s: float | None
    """Caudal de diseño."""


class Shaft(NamedTuple):
    width: float
    floor: float


def sewer_profile(
    reaches: Sequence[LaidReach], shafts: Mapping[str, Shaft], slope: str, decimals: int = 2
) -> Profile:
    """`shafts` are by chamber. `slope` is ‰ or %, and `decimals` are the inverts'."""
    stations = []
    last = reaches[-1]
    for arriving, leaving in zip([None, *reaches], [*reaches, None], strict=True):
        name = leaving.desde if leaving else last.hasta
        ground = leaving.terreno_inicial_m if leaving else last.terreno_final_m
        invert = leaving.radier_inicial_m if leaving else last.radier_final_m
        shaft = shafts.get(name)
        band = {
            "Cámara o nudo": name,
            "Cota de terreno": number(ground, 2),
            "Radier de llegada": number(arriving.radier_final_m, decimals) if arriving else "",
            "Radier de salida": number(leaving.radier_inicial_m, decimals) if leaving else "",
            "Profundidad": number(ground - (shaft.floor if shaft else invert), 2),
        }
        stations.append(Station(ground, band, shaft))
    return Profile(f"De {reaches[0].desde} a {last.hasta}", stations, [_span(row, slope) for row in reaches])


def _span(row: LaidReach, slope: str) -> PipeSpan:
    band = {
        "Tubería": pipe_label(row),
        "Largo": number(row.largo_m, 2),
        f"Pendiente ({slope})": number(row.pendiente * (1000 if slope == "‰" else 100), 1),
        "Caudal de diseño (L/s)": "" if row.q_diseno_l_s is None else number(row.q_diseno_l_s, 2),
    }
    return PipeSpan(row.largo_m, row.radier_inicial_m, row.radier_final_m, row.d_interior_mm / 1000, band)


def manhole(
    body: Body,
    title: str,
    floor: float,
    reaches: Sequence[LaidReach],
    cone: bool = False,
    drop: float | None = None,
    decimals: int = 2,
) -> Panel:
    """With its outlet and its highest inlet, which has an outside drop if it arrives `drop` above the floor."""
    body = body.flush()
    arriving = sorted((row for row in reaches if row.hasta == body.name), key=lambda row: row.radier_final_m)
    outlet = next((row for row in reaches if row.desde == body.name), None)
    view = Cutaway(replace(body, height=body.depth, roof=0) if cone else body)
    section = view.section
    if cone:
        _cone(view)
    else:
        view.lid((body.length - min(LID_M, body.length, body.width)) / 2)
    if arriving:
        inlet = arriving[-1]
        height = inlet.radier_final_m - floor
        bore = inlet.d_interior_mm / 1000
        if drop and height > drop - 0.005:
            _drop(view, height, bore)
        view.pipe(
            True,
            height,
            bore,
            f"Llegada DN {number(inlet.dn_mm)}, radier {number(inlet.radier_final_m, decimals)}",
        )
    if outlet:
        bore = outlet.d_interior_mm / 1000
        text = f"Salida DN {number(outlet.dn_mm)}, radier {number(outlet.radier_inicial_m, decimals)}"
        view.pipe(False, outlet.radier_inicial_m - floor, bore, text)
        section.box(0, 0, body.length, min(bore, body.height), pens.LEAN_CONCRETE, pens.THIN)
        view.plan.box(0, (body.width - bore) / 2, body.length, (body.width + bore) / 2, None, pens.THIN)
    if body.depth > 1:
        for step in range(2, int((body.height - 0.1) / 0.3) + 1):
            section.line([0, 0.15], [0.3 * step] * 2, pens.OUTLINE)
    return view.panel(title, floor)


def _drop(view: Cutaway, height: float, bore: float) -> None:
    section = view.section
    face = -view.body.wall
    far = face - 0.1 - bore
    near = face - 0.1
    view.stub = max(view.stub, bore + 0.3)
    section.box(far - 0.1, -view.body.floor, face, height, pens.LEAN_CONCRETE, pens.THIN)
    section.area([far, far, 0, 0, near, near], [height, 0, 0, bore, bore, height], pens.BORE, pens.PIPE_WALL)
    section.call(far + bore / 2, (height + bore) / 2, f"Caída exterior de {number(height, 2)}")


def _cone(view: Cutaway) -> None:
    """Redraws the top of the shaft as an eccentric cone and a chimney."""
    body = view.body
    section = view.section
    wall = body.wall
    right = body.length
    top = body.depth
    neck = top - min(_CHIMNEY_M, top / 5)
    shoulder = neck - min(_CONE_M, top / 4)
    section.box(
        LID_M, shoulder, right + wall + section.metres(0.4), top + section.metres(0.4), pens.VOID, None
    )
    xs = [right, LID_M, LID_M]
    ys = [shoulder, neck, top]
    section.area([*xs, *(x + wall for x in xs[::-1])], [*ys, *ys[::-1]], pens.CONCRETE)
    section.line([LID_M + wall, right + wall + view.stub], [top] * 2, pens.GROUND)
    section.box(0, top - 0.06, LID_M, top, pens.EQUIPMENT, pens.THIN)
    section.call(LID_M / 2, top - 0.03, "Tapa de acceso")
    section.call((right + LID_M + wall) / 2, (shoulder + neck) / 2, "Cono y chimenea")
    view.plan.disc(LID_M / 2, body.width / 2, LID_M, None, pens.HIDDEN)
