"""A tank, well or chamber in section and plan, with the thicknesses that the cubicaciones measured."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sanidoc.calculation.results import Result, Results
from sanidoc.calculation.works import Structure
from sanidoc.core.spanish import listing, number
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Canvas, Panel, scale_for, titled
from sanidoc.render.drawings.entities import Words, bounds, moved
from sanidoc.render.drawings.views.tables import TableColumn, table_panels

NOTES = (
    "Los espesores son los supuestos para cubicar; los definitivos y las armaduras son del proyecto estructural.",
    "Tapas, equipos y pasadas de muro son esquemáticos; llevan medida solo los que resultan del cálculo.",
)
LARGE, MEDIUM = (260.0, 330.0), (130.0, 230.0)  # mm of room for both views
LID_M = 0.6


@dataclass(frozen=True)
class Body:
    """Inside dimensions; `depth` runs from the ground down to the floor."""

    name: str
    circular: bool
    length: float
    width: float
    height: float
    depth: float
    wall: float
    floor: float
    roof: float
    blinding: float
    count: int = 1

    def flush(self) -> "Body":
        """A chamber in a street ends at the ground."""
        return replace(self, height=max(0.1, min(self.height, self.depth - self.roof)))


def assumed(result: Result, name: str) -> float:
    return next((float(row.valor) for row in result.supuestos if row.nombre == name), 0.0)


def bodies(results: Results, *stages: str) -> list[Body]:
    """The structures of these stages, with the thicknesses that the cubicaciones measured."""
    measured = results.of("cubicaciones", Result)

    def thickness(stated: float | None, part: str) -> float:
        return assumed(measured, f"estructura_{part}_m") if stated is None else float(stated)

    works = (work for stage in stages if (result := results.optional(stage, Result)) for work in result.obras)
    return [
        Body(
            work.elemento,
            work.forma == "circular",
            work.largo_m,
            work.ancho_m,
            work.alto_m,
            work.profundidad_m,
            wall=thickness(work.muro_m, "muro"),
            floor=thickness(work.fondo_m, "fondo"),
            roof=thickness(work.losa_m, "losa"),
            blinding=assumed(measured, "emplantillado_m"),
            count=work.cantidad,
        )
        for work in works
        if isinstance(work, Structure)
    ]


class _Size(NamedTuple):
    inside: str
    depth: float
    wall: float


def schedule(found: Sequence[Body]) -> Iterator[Panel]:
    """Those of one size share a row."""
    groups: dict[_Size, list[Body]] = {}
    for body in found:
        inside = (
            f"Ø {number(body.length, 2)}"
            if body.circular
            else f"{number(body.length, 2)} × {number(body.width, 2)}"
        )
        groups.setdefault(_Size(inside, round(body.depth, 2), body.wall), []).append(body)
    columns: list[TableColumn[_Size]] = [
        TableColumn(
            "Ubicación", lambda size: listing(dict.fromkeys(body.name for body in groups[size]), limit=60)
        ),
        TableColumn("Cantidad", lambda size: sum(body.count for body in groups[size])),
        TableColumn("Interior (m)", lambda size: size.inside),
        TableColumn("Profundidad (m)", lambda size: size.depth if size.depth > 0 else None, 2),
        TableColumn("Muro (m)", lambda size: size.wall, 2),
    ]
    return table_panels("Cuadro de cámaras", list(groups), columns)


class Cutaway:
    """The section is along the length. Its origin is the floor's left inside corner; the plan's, the lower left."""

    def __init__(self, body: Body, room: tuple[float, float] = MEDIUM, concrete: bool = True) -> None:
        self.body, self._concrete = body, concrete
        tall = max(body.height, body.depth) + body.width + 4 * body.wall
        scale = scale_for((body.length + 2 * body.wall, room[0]), (tall, room[1]), finest=10)
        self.section, self.plan = Canvas(scale), Canvas(scale)
        self.stub = self.section.metres(9)  # how far a pipe is drawn beyond a wall
        self._shell()

    def _shell(self) -> None:
        body, section, plan = self.body, self.section, self.plan
        wall, right, top = body.wall, body.length + body.wall, body.height + body.roof
        material = pens.CONCRETE if self._concrete else pens.SHELL
        if self.buried and body.blinding:
            section.box(-wall, -body.floor - body.blinding, right, -body.floor, pens.LEAN_CONCRETE, pens.THIN)
        section.box(-wall, -body.floor, right, top, material)
        section.box(0, 0, body.length, body.height, pens.VOID)
        if self.buried:
            gap = (-wall, right) if body.depth <= top + 0.005 else (0, 0)
            section.line([-wall - self.stub, gap[0]], [body.depth] * 2, pens.GROUND)
            section.line([gap[1], right + self.stub], [body.depth] * 2, pens.GROUND)
        for margin, filling in ((wall, material), (0, pens.VOID)):
            if body.circular:
                plan.disc(body.length / 2, body.width / 2, body.length + 2 * margin, filling)
            else:
                plan.box(-margin, -margin, body.length + margin, body.width + margin, filling)

    @property
    def buried(self) -> bool:
        return self.body.depth + self.body.floor + self.body.blinding > 0

    def water(self, height: float, text: str) -> None:
        self.section.box(0, 0, self.body.length, height, pens.WATER, None)
        self.section.box(0, 0, self.body.length, self.body.height, None)
        self.level(height, text)

    def level(self, height: float, text: str) -> None:
        self.section.line([0, self.body.length], [height] * 2, pens.WATER_LEVEL)
        self.section.call(0.96 * self.body.length, height, text)

    def pipe(self, left: bool, invert: float, diameter: float, text: str = "", inside: float = 0.0) -> None:
        """Through a wall, and `inside` metres on."""
        body = self.body
        outer, inner = -body.wall - self.stub, inside
        if not left:
            outer, inner = body.length - outer, body.length - inner
        self.section.box(outer, invert, inner, invert + diameter, pens.BORE, pens.PIPE_WALL)
        self.plan.box(
            outer, (body.width - diameter) / 2, inner, (body.width + diameter) / 2, pens.BORE, pens.PIPE_WALL
        )
        if text:
            self.section.call((inner if left else outer), invert + diameter / 2, text)

    def valve(self, invert: float, diameter: float, text: str) -> None:
        """On a pipe that runs right through."""
        self.pipe(True, invert, diameter, inside=self.body.length + self.body.wall + self.stub)
        x, half = self.body.length / 2, 0.5 * diameter + 0.05
        for canvas, y in ((self.section, invert + diameter / 2), (self.plan, self.body.width / 2)):
            for side in (-half, half):
                canvas.area([x, x + side, x + side], [y, y + half, y - half], pens.EQUIPMENT, pens.THIN)
        self.section.call(x + 0.7 * half, invert + diameter / 2, text)

    def lid(self, left: float = 0.0, named: bool = True) -> None:
        """With a neck up to the ground where the roof is buried."""
        body, section = self.body, self.section
        side, top = min(LID_M, body.length, body.width), max(body.height + body.roof, body.depth)
        if top > body.height + body.roof + 0.005:
            section.box(left - 0.1, body.height + body.roof, left + side + 0.1, top, pens.CONCRETE)
        section.box(left, body.height, left + side, top, pens.VOID, pens.THIN)
        section.box(left, top - min(0.06, body.roof), left + side, top, pens.EQUIPMENT, pens.THIN)
        if body.circular:
            self.plan.disc(left + side / 2, body.width / 2, side, None, pens.HIDDEN)
        else:
            self.plan.box(
                left, (body.width - side) / 2, left + side, (body.width + side) / 2, None, pens.HIDDEN
            )
        if named:
            section.call(left + side / 2, top - min(0.03, body.roof / 2), "Tapa de acceso")

    def panel(self, title: str, floor_level: float | None = None, water: float = 0.0) -> Panel:
        """`water` is a depth to dimension."""
        body, section, plan = self.body, self.section, self.plan
        wall, right = body.wall, body.length + body.wall
        heights = {round(height, 2): height for height in (water, body.height, body.depth) if height > 0}
        for index, height in enumerate(sorted(heights.values())):
            section.measure(-wall, 0, -wall, height, section.mm(self.stub) + 5 + 7 * index)
        if self._concrete:
            thick = f"Muros e = {number(wall, 2)}; fondo e = {number(body.floor, 2)}"
            section.call(right - wall / 2, -body.floor / 2, thick)
            if body.roof:
                section.call(
                    right - wall / 2, body.height + body.roof / 2, f"Losa e = {number(body.roof, 2)}"
                )
        if floor_level is not None:
            section.call(0.96 * body.length, 0, f"Radier {number(floor_level, 2)}")
            if body.depth > 0:
                section.call(
                    right + self.stub / 2, body.depth, f"Terreno {number(floor_level + body.depth, 2)}"
                )
        self._measure_plan()
        upper, lower = section.finished(), plan.finished()
        middle, under = section.mm(body.length / 2), bounds(upper)[1] - 6
        drop = under - 7 - bounds(lower)[3]
        captions = [
            Words(middle, under, "Corte A-A", 2.5, "center", bold=True),
            Words(middle, bounds(lower)[1] + drop - 6, "Planta", 2.5, "center", bold=True),
        ]
        return titled(
            [*upper, *(moved(entity, 0, drop) for entity in lower), *captions], title, section.scale
        )

    def _measure_plan(self) -> None:
        body, plan = self.body, self.plan
        wall, beyond = body.wall, body.wall + self.stub + plan.metres(3)
        plan.line([-beyond, body.length + beyond], [body.width / 2] * 2, pens.AXIS)
        for x in (-beyond, body.length + beyond):
            plan.text(x, body.width / 2 + plan.metres(2.5), "A")
        text, foot = ("Ø {}", body.width / 2) if body.circular else ("{}", -wall)
        clear = plan.mm(foot + wall)
        plan.measure(0, foot, body.length, foot, -clear - 7, text)
        if self._concrete:
            plan.measure(-wall, foot, body.length + wall, foot, -clear - 14, text)
        if not body.circular:
            plan.measure(-wall, 0, -wall, body.width, 19)
            if self._concrete:
                plan.measure(-wall, -wall, -wall, body.width + wall, 26)


def plain(body: Body, title: str = "") -> Panel:
    """A structure of which only the dimensions are known."""
    view = Cutaway(body)
    if body.depth > 0:
        view.lid((body.length - min(LID_M, body.length, body.width)) / 2)
    return view.panel(title or body.name)
