"""What a sewer states of its people and its ground, against what its water network and its stations state."""

import math
from collections.abc import Iterator

from sanidoc.calculation.results import Nothing
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.step import Step
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import listing, natural_order, number
from sanidoc.reading.model import Model
from sanidoc.reading.project import Project, Subproject
from sanidoc.systems.town_sewer.inputs import TownSewer, water_networks
from sanidoc.systems.town_water import demand
from sanidoc.systems.town_water.inputs import SolvedNetwork
from sanidoc.systems.town_water.results.demand import TownDemandResult
from sanidoc.systems.towns.links import STATION, SewageWorks
from sanidoc.systems.towns.meetings import MeetingsResult
from sanidoc.systems.towns.overrides import in_force, overrides_in

_SAME = 0.1  # two figures agree within this share
_SAME_WATER_TABLE_M = 0.5
_UNDER_A_MAIN_M = 1.5  # a water table deeper than this leaves a main's trench dry
_DAY_S = 86400


class Disagreements(Model):
    avisos: dict[str, str]  # by rule


def comparison_steps(sub: TownSewer, project: Project) -> list[Step]:
    """A step only where they disagree, so that a change in a neighbour reruns no design."""
    found: dict[str, str] = {}
    networks = water_networks(project)
    water = project.subproject(sub.red_agua or (networks[0] if len(networks) == 1 else ""))
    if isinstance(water, SolvedNetwork) and (supplied := _supplied(water, project)):
        found |= dict(_of_allowance(sub, water, supplied, project))
        if sub.red_agua:
            found |= dict(_of_people(sub, water, supplied, project))
    if grounds := list(_of_ground(sub, project)):
        found["terreno_distinto"] = (
            f"El terreno difiere entre obras vecinas: {'; '.join(grounds)}. Cada una se verificó y se cubicó con el "
            "suyo: iguálelos, o dé el de cada lugar en «elementos»."
        )
    return [Step("sewer", run, Disagreements(avisos=found), (), "vecinos", measured=False)] if found else []


def run(inputs: Disagreements, sheet: Sheet) -> MeetingsResult:
    for rule, text in inputs.avisos.items():
        sheet.warn(rule, text)
    return MeetingsResult(valores=Nothing(), tablas=Nothing())


def _supplied(water: SolvedNetwork, project: Project) -> TownDemandResult | None:
    """None where its own stage will report why it has no demand."""
    drawn = sum(max(node.demanda_l_s, 0.0) for node in water.red.nudos)
    sheet = Sheet("demand", project.country, overrides=overrides_in(project, water))
    try:
        return demand.run(demand.slice_of(water.demanda, drawn), sheet)
    except DesignError:
        return None


def _losses_pct(water: SolvedNetwork, sector: str, project: Project) -> float:
    given = water.demanda
    last = max((row for row in given.anios if row.sector == sector), key=lambda row: row.anio)
    owners = [last.perdidas_pct, *(row.perdidas_pct for row in given.sectores if row.sector == sector)]
    stated = (value for value in (*owners, given.perdidas_pct) if value is not None)
    return next(stated, in_force(project, water, "ap_perdidas_pct"))


def _allowance(sewer: TownSewer) -> float:
    general = sewer.demanda.dotacion_l_hab_dia
    return max((case.dotacion_l_hab_dia or general for case in sewer.demanda.escenarios), default=general)


def _people(sewer: TownSewer, project: Project) -> float:
    """In its fullest scenario."""
    given = sewer.demanda
    per_house = given.habitantes_por_vivienda or in_force(project, sewer, "colector_habitantes_vivienda")
    people = sum(r.viviendas * per_house if r.habitantes is None else r.habitantes for r in sewer.tramos)
    return people * max((case.factor_poblacion for case in given.escenarios), default=1.0)


def _of_allowance(
    sub: TownSewer, water: SolvedNetwork, supplied: TownDemandResult, project: Project
) -> Iterator[tuple[str, str]]:
    """It may be that of any sector in the design year, with the water's losses or without."""
    year = supplied.valores.anio_diseno
    rows = [r for r in supplied.tablas.anios if r.anio == year and r.poblacion and not r.poblacion_estimada]
    produced = {row.sector: _DAY_S * row.q_medio_l_s / row.poblacion for row in rows}
    consumed = [each * (1 - _losses_pct(water, name, project) / 100) for name, each in produced.items()]
    if not consumed or not _people(sub, project):
        return
    own = _allowance(sub)
    if not (1 - _SAME) * min(consumed) <= own <= (1 + _SAME) * max(produced.values()):
        nearest = min(consumed, key=lambda each: abs(each - own))
        yield (
            "colector_dotacion_agua",
            (
                f"Esta red usa {number(own)} L/hab/día, y en {water.codigo} se consumen {number(nearest, 0)}. "
                "Si son los mismos habitantes, una de las dos redes queda corta: iguale las dotaciones."
            ),
        )
    last = max((case.anio for case in sub.demanda.escenarios), default=year)
    growth = {row.anio: row.poblacion for row in supplied.tablas.totales}
    if last in growth and growth[year] > (1 + _SAME) * growth[last]:
        yield (
            "colector_horizonte_agua",
            (
                f"Los escenarios de esta red terminan en {last}, y {water.codigo} crece hasta {year}, de "
                f"{number(growth[last], 0)} a {number(growth[year], 0)} habitantes. Agregue ese año, si crece aquí."
            ),
        )


def _of_people(
    sub: TownSewer, water: SolvedNetwork, supplied: TownDemandResult, project: Project
) -> Iterator[tuple[str, str]]:
    """Of all the sewers that name the network, reported by the first. They may drain only a part of it."""
    sewers = [s for s in project.subproyectos if isinstance(s, TownSewer) and s.red_agua == water.codigo]
    codes = sorted((sewer.codigo for sewer in sewers), key=natural_order)
    if sub.codigo != codes[0]:
        return
    opening = f"El alcantarillado ({listing(codes, limit=6)}) se calculó para"
    if supplied.valores.poblacion_estimada:
        used = sum(_people(sewer, project) * _allowance(sewer) for sewer in sewers) / _DAY_S
        given = max(row.q_medio_l_s for row in supplied.tablas.totales)
        if 0 < (1 + _SAME) * given < used:
            yield (
                "colector_poblacion_agua",
                (
                    f"{opening} un consumo medio de {number(used, 2)} L/s, y {water.codigo} entrega "
                    f"{number(given, 2)} L/s. Revise ambas demandas."
                ),
            )
        return
    drained = sum(_people(sewer, project) for sewer in sewers)
    served = max(row.poblacion for row in supplied.tablas.totales)
    houses = sum(reach.viviendas for sewer in sewers for reach in sewer.tramos)
    same_houses = 0 < (1 - _SAME) * sum(node.arranques for node in water.red.nudos) <= houses
    if drained > (1 + _SAME) * served or (same_houses and drained < (1 - _SAME) * served):
        yield (
            "colector_poblacion_agua",
            (
                f"{opening} {number(drained, 0)} habitantes, y {water.codigo} abastece a {number(served, 0)}. "
                "Si son las mismas viviendas, una de las dos redes queda corta: revise ambas poblaciones."
            ),
        )


def _of_ground(sub: TownSewer, project: Project) -> Iterator[str]:
    """The streets that it shares with its water network, and the site of each station at which it ends."""
    own = sub.terreno
    if water := project.subproject(sub.red_agua or ""):
        yield from _of_water_table(own.napa_m, water, _UNDER_A_MAIN_M)
        for key, label in (("clase_suelo", "suelo"), ("pavimento", "pavimento")):
            here, there = getattr(own, key), getattr(water.terreno, key)
            if key in water.terreno.model_fields_set and None not in (here, there) and here != there:
                yield f"{label} {here} aquí y {there} en {water.codigo}"
    for outlet in sub.descargas:
        station = project.subproject(outlet.subproyecto or "")
        if station and station.tipo == STATION:
            near = {outlet.camara, *(reach.name for reach in sub.tramos if reach.hasta == outlet.camara)}
            local = [at.napa_m for at in own.elementos if at.elemento in near and at.napa_m is not None]
            depth = min(local, default=own.napa_m)
            yield from _of_water_table(depth, station, math.inf)
            theirs = station.terreno.napa_m
            ground = next(row.terreno_m for row in sub.camaras if row.camara == outlet.camara)
            inlet = station.lowest_inlet_m() if isinstance(station, SewageWorks) else None
            if depth is None and theirs is not None and inlet is not None and theirs < ground - inlet:
                yield f"napa a {number(theirs)} m en {station.codigo} y ninguna aquí"


def _of_water_table(depth: float | None, other: Subproject, dug_m: float) -> Iterator[str]:
    """A neighbour that gives it place by place has been thought about."""
    theirs = other.terreno.napa_m
    if depth is None or any(at.napa_m is not None for at in other.terreno.elementos):
        return
    if theirs is None and depth < dug_m:
        yield f"napa a {number(depth)} m aquí y ninguna en {other.codigo}"
    elif theirs is not None and abs(theirs - depth) > _SAME_WATER_TABLE_M:
        yield f"napa a {number(depth)} m aquí y a {number(theirs)} m en {other.codigo}"
