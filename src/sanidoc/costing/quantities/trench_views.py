"""Sections of trenches, in metres from the trench's lower left corner."""

from collections.abc import Iterator
from typing import Protocol

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import natural_order, number
from sanidoc.costing.quantities.earthworks import PAVINGS
from sanidoc.costing.quantities.results import Quantities, Trench
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Canvas, Panel, scale_for
from sanidoc.render.drawings.views.structure import assumed
from sanidoc.render.drawings.views.tables import TableColumn, table_panels

NOTE = "Cada zanja se dibuja a la profundidad media de su tramo más largo. El espesor del pavimento es esquemático."
_PAVING_M = 0.1
_COLUMNS: list[TableColumn[list[Trench]]] = [
    TableColumn("Tubería", lambda rows: _name(rows[0])),
    TableColumn("Largo (m)", lambda rows: sum(row.largo_m for row in rows), 1),
    TableColumn("Ancho (m)", lambda rows: rows[0].ancho_m, 2),
    TableColumn("Cama (m)", lambda rows: rows[0].cama_m, 2),
    TableColumn("Profundidad media menor (m)", lambda rows: min(row.profundidad_m for row in rows), 2),
    TableColumn("Profundidad media mayor (m)", lambda rows: max(row.profundidad_m for row in rows), 2),
]


class ShownTrench(Protocol):
    """What a trench's section shows."""

    tuberia: str
    d_exterior_mm: float
    ancho_m: float
    cama_m: float
    sobre_clave_m: float


def section(
    trench: ShownTrench, depth: float, paving: str | None = None, cut: float = 0.0, casing: float = 0.0
) -> Canvas:
    """`cut` is the width that is repaved, and `casing` the diameter of a sleeve around the pipe."""
    width, bed, outer = trench.ancho_m, trench.cama_m, trench.d_exterior_mm / 1000
    canvas = Canvas(scale_for((depth, 150), (width, 90), finest=20))
    crown, axis = bed + outer, bed + outer / 2
    selected, side = min(depth, crown + trench.sobre_clave_m), max(0, cut - width) / 2
    layers = (
        (0, bed, pens.SAND, f"Cama de arena, e = {number(bed, 2)}"),
        (
            bed,
            selected,
            pens.SELECTED_FILL,
            f"Relleno seleccionado, hasta {number(selected - crown, 2)} sobre la clave",
        ),
        (selected, depth, pens.FILL, "Relleno compactado"),
    )
    for low, high, material, text in layers:
        if high - low > 0.005:
            canvas.box(0, low, width, high, material)
            canvas.call(0.88 * width, (max(low, min(crown, high - 0.05)) + high) / 2, text)
    if casing:
        canvas.disc(width / 2, axis, casing, pens.VOID)
        canvas.call(
            width / 2 + 0.35 * casing, axis + 0.35 * casing, f"Camisa de acero DN {number(1000 * casing)}"
        )
    canvas.disc(width / 2, axis, outer, pens.BORE, pens.PIPE_WALL)
    canvas.call(width / 2, axis, trench.tuberia)
    reach = side + canvas.metres(6)
    canvas.line([-reach, width + reach], [depth] * 2, pens.GROUND)
    if paving:
        thick = min(_PAVING_M, (depth - crown) / 2)
        canvas.box(-side, depth - thick, width + side, depth, pens.PAVING)
        canvas.call(0.88 * width, depth - thick / 2, f"Reposición de {paving}")
        canvas.measure(-side, depth, width + side, depth, 6)
    canvas.measure(0, 0, width, 0, -7)
    canvas.measure(0, crown, 0, depth, canvas.mm(reach) + 4)
    canvas.measure(0, 0, 0, depth, canvas.mm(reach) + 11)
    return canvas


def typical(results: Results) -> Iterator[Panel]:
    """One section for each pipe and surface, and the table of them all."""
    measured = results.of("cubicaciones", Quantities)
    groups: dict[tuple[str, str], list[Trench]] = {}
    for row in sorted(measured.tablas.zanjas, key=lambda row: natural_order(row.tuberia)):
        if row.largo_m:
            groups.setdefault((row.tuberia, row.pavimento), []).append(row)
    for (pipe, surface), rows in groups.items():
        longest = max(rows, key=lambda row: row.largo_m)
        cut = longest.ancho_m + 2 * assumed(measured, "pavimento_sobreancho_m") if surface in PAVINGS else 0
        yield section(longest, longest.profundidad_m, PAVINGS.get(surface), cut).panel(f"Zanja para {pipe}")
    yield from table_panels("Cuadro de zanjas", list(groups.values()), _COLUMNS)


def _name(trench: Trench) -> str:
    surface = PAVINGS.get(trench.pavimento)
    return trench.tuberia + (f", bajo {surface}" if surface else "")
