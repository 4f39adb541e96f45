"""A building's water: its risers, a diagram of every reach, its tanks and its trenches."""

import math
import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import listing, natural_order, number
from sanidoc.costing.quantities import trench_views
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel, ratio, scale_for, titled
from sanidoc.render.drawings.entities import Entity, Stroke, Words
from sanidoc.render.drawings.lettering import SMALL
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.from_plot import diagram, fitting, reach_of, sketch
from sanidoc.render.drawings.views.tables import pipe_label, pipe_summary
from sanidoc.render.drawings.views.tree import DrawnBranch, trees
from sanidoc.systems.building_water import dry_riser_figure, pump_set_figure
from sanidoc.systems.building_water.figures import riser
from sanidoc.systems.building_water.results.network import SupplyReachRow, SupplyResult
from sanidoc.systems.building_water.results.pumps import BuildingPumpsResult
from sanidoc.systems.building_water.results.tanks import BuildingTankRow, BuildingTanksResult
from sanidoc.systems.building_water.well_section import NOTES, section

_PENS = {
    "fría": pens.Pen("AGUA-FRIA", "#1F4E79", 0.5, legend="Agua fría"),
    "caliente": pens.Pen("AGUA-CALIENTE", "#B3261E", 0.5, legend="Agua caliente"),
}
_COPY = re.compile(r" \(\d+\)")
_SHELL_M = 0.02
_STOREY_M = 2.5


def _riser(network: SupplyResult, tanks: BuildingTanksResult | None) -> Iterator[Panel]:
    marks = riser(network, tanks, most_labels=None).marks
    left, low, right, high = reach_of(marks)
    if high - low < _STOREY_M:  # one floor has no risers, and its branches would hide each other
        return
    scale = scale_for((high - low, 480), finest=50)
    across = fitting(right - left)
    up = 1000 / scale
    step = scale / 50
    entities: list[Entity] = list(diagram(marks, across, up))
    axis = across * left - 22
    levels = range(math.floor(low / step), math.ceil(high / step) + 1)
    entities.append(Stroke([axis] * 2, [up * step * levels[0], up * step * levels[-1]], pens.TABLE))
    for y in (up * step * level for level in levels):
        entities.append(Stroke([axis - 1.5, axis], [y, y], pens.TABLE))
        entities.append(Words(axis - 2.5, y - 0.9, number(y / up, 2), SMALL, "right"))
    yield titled(entities, "Montantes, sobre sus cotas", scale, f"V {ratio(scale)}", 16)


def _dry_title(count: int) -> str:
    return "Red seca" if count == 1 else f"Red seca: una de las {count}"


def _branch(row: SupplyReachRow) -> DrawnBranch:
    name = row.hasta.rpartition("/")[2]
    fixture = row.artefacto or row.estanque
    lines = [
        pipe_label(row),
        f"L = {number(row.largo_m, 2)}" + (f"; {row.equipo}" if row.equipo else ""),
    ]
    symbol = "fuente" if row.estanque else "artefacto" if fixture else "nudo"
    level = f"cota {number(row.cota_m, 2)}" if name == row.hasta else ""  # a module's varies by floor
    return DrawnBranch(row.hasta, _PENS[row.agua], lines, symbol, [*filter(None, (name, fixture, level))])


def _places(hosts: Collection[str], every: Collection[str]) -> str:
    """The copies of a module go by its one name, unless only some of them are among the `hosts`.

    >>> _places(hosts := ["A1/Baño", "A2/Baño", "A1/Cocina", "A2/Cocina", "A3/Baño", "A3/Baño (2)"], hosts)
    'Baño y Cocina de A1 y A2; Baño de A3'
    >>> _places(["Local (2)"], ["Local", "Local (2)"])
    'Local (2)'
    """
    elsewhere = {_COPY.sub("", host) for host in set(every).difference(hosts)}
    names = {host if (plain := _COPY.sub("", host)) in elsewhere else plain for host in hosts}
    inside: dict[str, list[str]] = {}
    for name in sorted(names, key=natural_order):
        outer, _, inner = name.rpartition("/")
        inside.setdefault(outer, []).append(inner)
    parts = [listing(inside.pop(""), limit=60)] if "" in inside else []
    alike: dict[str, list[str]] = {}
    for outer, inners in inside.items():
        alike.setdefault(listing(inners, limit=60), []).append(outer)
    return "; ".join(
        [*parts, *(f"{inners} de {listing(outers, limit=60)}" for inners, outers in alike.items())]
    )


def _diagrams(network: SupplyResult) -> Iterator[Panel]:
    """Each zone, and then each module once, however often it is repeated with the same pipes."""
    groups: dict[str, dict[str, list[DrawnBranch]]] = {"": {}}
    for row in network.tablas.tramos:
        groups.setdefault(row.hasta.rpartition("/")[0], {}).setdefault(row.desde, []).append(_branch(row))
    copies = Counter(re.sub(f"{_COPY.pattern}$", "", host) for host in groups)
    for branch in (branch for group in groups.values() for branches in group.values() for branch in branches):
        branch.symbol = "modulo" if branch.node in groups else branch.symbol
        if copies[branch.node] > 1:
            branch.node_lines = [*branch.node_lines, f"{copies[branch.node]} módulos"]
    zones = network.tablas.zonas
    main = groups.pop("")
    for zone in zones:
        if zone.nudo in main:
            title = f"Red desde {zone.nombre}" if len(zones) > 1 else "Red de agua"
            yield from trees(title, zone.nudo, ("fuente", zone.nudo), main)
    alike: dict[str, list[str]] = {}
    for host, group in groups.items():
        drawn = sorted(
            (
                start.removeprefix(host) if start.startswith(f"{host}/") else "",
                *b.node_lines,
                *b.lines,
                b.pen.layer,
            )
            for start, own in group.items()
            for b in own
        )
        alike.setdefault(repr(drawn), []).append(host)
    for hosts in alike.values():
        group = groups[hosts[0]]
        fed = {branch.node for branches in group.values() for branch in branches}
        for root in (start for start in group if start not in fed):
            yield from trees(f"Módulo en {_places(hosts, groups)}", root, ("modulo", "Entrada"), group)


def _tank(row: BuildingTankRow, built: Mapping[str, structure.Body]) -> Panel:
    body = built.get(row.nombre) or structure.Body(
        row.nombre, row.forma == "circular", row.largo_m, row.ancho_m, row.alto_m,
        row.profundidad_m, _SHELL_M, _SHELL_M, _SHELL_M, 0,
    )  # fmt: skip
    view = structure.Cutaway(body, concrete=row.nombre in built)
    floor = row.cota_fondo_m
    water = row.altura_agua_m
    view.water(water, f"Nivel máximo {number(row.cota_maxima_m, 2)}")
    view.section.text(body.length / 2, (row.agua_muerta_m + water) / 2, f"{number(row.each_l, 0)} L útiles")
    if row.agua_muerta_m:
        view.level(row.agua_muerta_m, f"Nivel mínimo {number(row.cota_minima_m, 2)}")
    overflow = f"Rebose Ø{number(row.rebose_mm)}, cota {number(row.cota_rebose_m, 2)}"
    view.pipe(False, row.cota_rebose_m - floor, row.rebose_mm / 1000, overflow)
    view.pipe(False, 0, row.desague_mm / 1000, f"Desagüe Ø{number(row.desague_mm)}")
    if (
        row.entrada_mm
        and row.cota_entrada_m is not None
        and 0 < (inlet := row.cota_entrada_m - floor) < body.height
    ):
        text = f"Entrada, cota {number(row.cota_entrada_m, 2)}"
        view.pipe(True, inlet, row.entrada_mm / 1000, text, 0.1)
    elif row.entrada_mm and row.cota_entrada_m is not None:
        view.section.call(
            0.85 * body.length,
            body.height,
            f"Entrada por arriba, desde la cota {number(row.cota_entrada_m, 2)}",
        )
    if row.unidades or row.comunicado_con:
        view.section.call(0.85 * body.length, 0, "Interconexión por el fondo, con llave")
    view.lid((body.length - min(structure.LID_M, body.length, body.width)) / 2)
    cells = f": uno de sus {row.compartimentos} compartimentos" if body.count > 1 else ""
    if row.unidades:
        cells = f": una de sus {row.unidades} unidades"
    return view.panel(row.nombre + cells, floor, water)


def sheets(results: Results) -> Iterator[DrawingSheet]:
    stored = results.optional("tanks", BuildingTanksResult)
    if network := results.optional("network", SupplyResult):
        risers = [*_riser(network, stored)]
        notes = ["El esquema da las conexiones, y no el trazado. L: largo del tramo."]
        if risers:
            notes.append(
                "En los montantes, cada consumo lleva su presión en mca, y cada módulo, la menor de las suyas."
            )
        dry = [
            sketch(dry_riser_figure.scheme(row), _dry_title(row.cantidad)) for row in network.tablas.red_seca
        ]
        notes += [dry_riser_figure.NOTE] if dry else []
        panels = [*risers, *dry, *_diagrams(network), *pipe_summary(network.tablas.tramos)]
        yield from laid_out(
            Series.PLANS, "Montantes y esquema de la red" if risers else "Esquema de la red", panels, notes
        )
    built = {body.name: body for body in structure.bodies(results, "tanks")}
    tanks = [_tank(row, built) for row in stored.tablas.estanques] if stored else []
    pumps = results.optional("pumps", BuildingPumpsResult)
    described = (pumps and pumps.tablas.captacion) or []
    wells = [sketch(section(row), "Pozo") for row in described if row.nivel_trabajo_m is not None]
    sets = [
        sketch(pump_set_figure.scheme(row), f"{row.nombre}: conexiones", to_scale=False)
        for row in (pumps and pumps.tablas.equipos) or ()
    ]
    title = "Pozo y estanques" if wells and tanks else "Pozo: corte" if wells else "Estanques: planta y corte"
    if sets:
        parts = ["pozo" if wells else "", "estanques" if tanks else "", "equipos de bombeo"]
        title = listing(filter(None, parts)).capitalize()
    notes = [
        *(structure.NOTES if tanks else ()),
        *(NOTES if wells else ()),
        *([pump_set_figure.NOTE] if sets else ()),
    ]
    yield from laid_out(Series.STRUCTURES, title, [*wells, *tanks, *sets], notes)
    yield from laid_out(Series.DETAILS, "Zanjas tipo", [*trench_views.typical(results)], [trench_views.NOTE])


SHEETS = {"agua_domiciliaria": sheets}
