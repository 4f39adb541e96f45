"""One subproject's share of the town's result."""

from dataclasses import replace

from sanidoc.calculation.sheet import Sheet
from sanidoc.reading.model import Model
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.town_water.network import works
from sanidoc.systems.town_water.network.checks import NODE_RULES
from sanidoc.systems.town_water.network.night import FILLING
from sanidoc.systems.town_water.network.phase_checks import in_phase
from sanidoc.systems.town_water.network.situations import Swap
from sanidoc.systems.town_water.network.summary import friction_example, pipe_lengths, summary_of
from sanidoc.systems.town_water.results.network import TownNetworkResult, TownNetworkTables, TownNetworkValues


class PartInputs(Model):
    modelo: str
    parte: str
    terreno: Ground


def run(inputs: PartInputs, sheet: Sheet) -> TownNetworkResult:
    town = sheet.upstream.of(f"{inputs.modelo}/network", TownNetworkResult)
    tables = _share_of(town.tablas, inputs.parte)
    _inherit_findings(sheet, town, tables)
    whole = town.valores
    values = TownNetworkValues(
        anio_diseno=whole.anio_diseno,
        friccion=whole.friccion,
        reparto=whole.reparto,
        q_grifo_l_s=whole.q_grifo_l_s,
        busqueda_desde=whole.busqueda_desde,
        busqueda_nudos=whole.busqueda_nudos,
        goteo_estatico_l_s=whole.goteo_estatico_l_s,
        resumen=summary_of(tables),
        ejemplo=friction_example(sheet, tables.tramos, whole.friccion, whole.viscosidad_relativa or 1.0),
    )
    result = TownNetworkResult(valores=values, tablas=tables)
    works.list_works(sheet, result, inputs.terreno, inputs.parte)
    return result


def _share_of(whole: TownNetworkTables, part: str) -> TownNetworkTables:
    """Its nodes are all that its pipes touch; `propio` marks those whose works it builds."""
    reaches = [row for row in whole.tramos if row.parte == part]
    pumps = [row for row in whole.bombas if row.parte == part]
    valves = [row for row in whole.valvulas if row.parte == part]
    links = [*reaches, *pumps, *valves]
    names = {link.tramo for link in links}
    touched = {end for link in links for end in (link.desde, link.hasta)}
    nodes = [
        replace(row, propio=row.parte == part)
        for row in whole.nudos
        if row.nudo in touched or row.parte == part
    ]
    systems = {row.sistema for row in nodes}
    return TownNetworkTables(
        nudos=nodes,
        fuentes=[row for row in whole.fuentes if row.nudo in touched],
        tramos=reaches,
        bombas=pumps,
        valvulas=valves,
        reductoras=[row for row in whole.reductoras if row.parte == part],
        cuarteles=[row for row in whole.cuarteles if names.intersection(row.tramos)],
        sistemas=[row for row in whole.sistemas if row.sistema in systems],
        etapas=[row for row in whole.etapas if part not in row.partes_ausentes],
        sin_alimentacion=[row for row in whole.sin_alimentacion if part not in row.partes_ausentes],
        tuberias=pipe_lengths(reaches),
        tapones=[row for row in whole.tapones or () if row.parte == part] or None,
    )


def _inherit_findings(sheet: Sheet, town: TownNetworkResult, own: TownNetworkTables) -> None:
    """The checks of its own elements, on the finished network and in each stage in which they stand."""
    points = {row.nudo for row in own.nudos} | {row.nudo for row in own.fuentes}
    links = {row.tramo for row in (*own.tramos, *own.bombas, *own.valvulas)} | {
        row.cuartel for row in own.cuarteles
    }
    links |= {in_phase(name, FILLING) for name in links}
    labels = [row.etapa for row in (*own.etapas, *own.sin_alimentacion)]
    pumps = town.tablas.bombas
    labels += [Swap(spare.tramo, duty.tramo).label for spare in pumps if spare.cerrado for duty in pumps]
    points |= {row.tramo for row in own.tramos if row.cerrado}  # they have a static pressure of their own
    points |= {in_phase(name, label) for name in points for label in labels}
    links |= {in_phase(name, label) for name in links for label in labels}
    checks = [
        row for row in town.verificaciones if row.elemento in (points if row.regla in NODE_RULES else links)
    ]
    sheet.inherit(checks, town.supuestos, town.avisos)
