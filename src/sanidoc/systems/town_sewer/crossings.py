"""Sewers that cross one another with no chamber, within a network or between two."""

from collections.abc import Mapping, Sequence

from sanidoc.calculation.results import Nothing
from sanidoc.calculation.sheet import Sheet
from sanidoc.reading.model import Model
from sanidoc.reading.project import Project
from sanidoc.systems.town_sewer import plan
from sanidoc.systems.town_sewer.inputs import TownSewer, TownSewerReach
from sanidoc.systems.town_sewer.layout import Layout
from sanidoc.systems.town_sewer.results import CrossingsResult, TownSewerResult
from sanidoc.systems.towns.crossings import BuriedLine, check_crossings, crossings, graded

_REMEDY = "Baje uno de los dos fijando sus radieres, o únalos en una cámara."
_MARGIN_M = 0.001


class CrossingInputs(Model):
    red: str
    cruzadas: list[str]  # the networks that it crosses, perhaps itself


def in_plan(project: Project) -> dict[str, list[BuriedLine]]:
    """By network, the reaches whose coordinates agree with their lengths. A sketch crosses nothing."""
    if "sewer_lines" not in project.derived:
        project.derived["sewer_lines"] = {
            sub.codigo: [
                BuriedLine(sub.codigo, name, points)
                for name, points in plan.to_scale(
                    sub.tramos, plan.routes(sub.tramos, sub.camaras, sub.vertices)
                ).items()
            ]
            for sub in project.subproyectos
            if isinstance(sub, TownSewer)
        }
    lines: dict[str, list[BuriedLine]] = project.derived["sewer_lines"]
    return lines


def crossed_networks(project: Project, code: str) -> list[str]:
    if "sewer_crossings" not in project.derived:
        every = [line for lines in in_plan(project).values() for line in lines]
        project.derived["sewer_crossings"] = {
            (found.own.line.owner, found.other.line.owner) for found in crossings(every, every)
        }
    return sorted(other for owner, other in project.derived["sewer_crossings"] if owner == code)


def as_laid(sheet: Sheet, code: str, result: str) -> list[BuriedLine]:
    tables = sheet.upstream.of(result, TownSewerResult).tablas
    at = {
        row.camara: (row.x_m, row.y_m)
        for row in tables.camaras
        if row.x_m is not None and row.y_m is not None
    }
    lines = []
    for row in tables.tramos:
        points = [at[row.desde], *row.vertices, at[row.hasta]] if row.desde in at and row.hasta in at else []
        if points and plan.is_to_scale(row.largo_m, points):
            wall = (row.d_exterior_mm - row.d_interior_mm) / 2000
            undersides = graded(points, row.radier_inicial_m - wall, row.radier_final_m - wall)
            lines.append(BuriedLine(code, row.tramo, points, undersides, row.d_exterior_mm / 1000))
    return lines


def run(inputs: CrossingInputs, sheet: Sheet) -> CrossingsResult:
    own = as_laid(sheet, inputs.red, "sewer")
    others = [
        line
        for code in inputs.cruzadas
        for line in (own if code == inputs.red else as_laid(sheet, code, f"{code}/sewer"))
    ]
    check_crossings(sheet, own, others, _REMEDY)
    return CrossingsResult(valores=Nothing(), tablas=Nothing())


def covers_to_pass_under(
    sheet: Sheet,
    reaches: Sequence[TownSewerReach],
    routes: Mapping[str, list[plan.Point]],
    ground: Mapping[str, float],
    layout: Layout,
) -> dict[str, float]:
    """By reach, the cover with which it clears another of its network that it now runs through.

    Of two whose levels are blank, the one that is already lower gives way.
    """
    by_name = {reach.name: reach for reach in reaches}
    lines = []
    for name, points in plan.to_scale(reaches, routes).items():
        size, start, end = layout[by_name[name].desde]
        wall = (size.d_exterior_mm - size.d_interior_mm) / 2000
        undersides = graded(points, start - wall, end - wall)
        lines.append(BuriedLine("", name, points, undersides, size.d_exterior_mm / 1000))
    covers: dict[str, float] = {}
    for found in crossings(lines, lines):
        clear_m = sheet.criterion("cruce_libre_min_m")
        free = [place for place in found if _levels_are_blank(by_name[place.line.name])]
        if found.clear_m < clear_m and free:
            lower = min(free, key=lambda place: (round(place.top_m, 3), place.line.name))
            upper = found.other if lower is found.own else found.own
            reach = by_name[lower.line.name]
            grounds = graded(lower.line.points, ground[reach.desde], ground[reach.hasta])
            surface = lower._replace(line=lower.line._replace(undersides=grounds)).underside_m
            cover = surface - upper.underside_m + clear_m + _MARGIN_M
            covers[reach.name] = max(covers.get(reach.name, 0.0), cover)
    return covers


def _levels_are_blank(reach: TownSewerReach) -> bool:
    return reach.radier_inicial_m is None and reach.radier_final_m is None
