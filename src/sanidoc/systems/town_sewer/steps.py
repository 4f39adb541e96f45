"""A town's gravity sewer network."""

from sanidoc.calculation.step import Step
from sanidoc.core.spanish import natural_order
from sanidoc.kinds import Kind
from sanidoc.norms.pipes import PipeSize
from sanidoc.norms.town_sewers import sewer_tables
from sanidoc.reading.project import Project
from sanidoc.systems.town_sewer import crossings, design, discharge, flows, swmm
from sanidoc.systems.town_sewer.costs import unit_costs
from sanidoc.systems.town_sewer.inputs import (
    SewerOutlet,
    TownSewer,
    TownSewerReach,
    water_networks,
    water_stations,
)
from sanidoc.systems.town_sewer.same_town import comparison_steps
from sanidoc.systems.town_sewer.stage_inputs import TownSewerInputs, is_specified
from sanidoc.systems.towns.deflection import water_table
from sanidoc.systems.towns.inflows import inflows, outlet_steps
from sanidoc.systems.towns.joints import Joint
from sanidoc.systems.towns.links import SewageWorks, links
from sanidoc.systems.towns.meetings import meeting_steps

_LOADS = {
    "desde",
    "hasta",
    "largo_m",
    "viviendas",
    "habitantes",
    "q_industrial_l_s",
    "q_directo_l_s",
    "q_directo_medio_l_s",
}


def _eligible(sub: TownSewer, project: Project, sizes: list[PipeSize]) -> list[float]:
    """Her list; or else the usual sewer sizes of a bundled catalogue, and every size of her own."""
    own = {pipe.size() for pipe in project.tuberias}
    usual = sewer_tables(project.country).serie_dn_mm
    listed = [size.dn_mm for size in sizes if size.dn_mm in sub.diametros_mm]
    return listed or [s.dn_mm for s in sizes if s in own or s.dn_mm in usual] or [s.dn_mm for s in sizes]


def _inlet(outlet: SewerOutlet, project: Project) -> float | None:
    target = project.subproject(outlet.subproyecto or "")
    return target.lowest_inlet_m() if isinstance(target, SewageWorks) else None


def _with_floor(outlet: SewerOutlet, project: Project) -> SewerOutlet:
    inlet = _inlet(outlet, project)
    if inlet is None:
        return outlet
    return outlet.model_copy(
        update={"radier_min_m": inlet if outlet.radier_min_m is None else max(inlet, outlet.radier_min_m)}
    )


def _built_by_others(sub: TownSewer, project: Project) -> list[str]:
    """A chamber belongs to the network that leaves it; one that several share at a station, to the first."""
    builder: dict[tuple[str, str | None], str] = {}
    foreign = []
    for link in links(project):
        first = builder.setdefault((link.target, link.outlet), link.source)
        if link.source == sub.codigo and link.outlet and (link.chamber or first != sub.codigo):
            foreign.append(link.outlet)
    return foreign


def sewer_inputs(sub: TownSewer, project: Project) -> TownSewerInputs:
    reaches = [
        reach.model_copy(update={"material": reach.material or sub.material})
        for reach in sorted(sub.tramos, key=lambda reach: natural_order(reach.desde))
    ]
    pipes = project.pipes()
    catalogue = {name: pipes.sizes(name) for name in sorted({reach.material or "" for reach in reaches})}
    outlets = sorted(sub.descargas, key=lambda outlet: natural_order(outlet.camara))
    every_size = [size for sizes in catalogue.values() for size in sizes]
    return TownSewerInputs(
        demanda=sub.demanda,
        tramos=reaches,
        aportes=inflows(project, sub.codigo),
        camaras=sorted(sub.camaras, key=lambda chamber: natural_order(chamber.camara)),
        descargas=[_with_floor(outlet, project) for outlet in outlets],
        llegadas_m={out.camara: inlet for out in outlets if (inlet := _inlet(out, project)) is not None},
        ajenas=_built_by_others(sub, project),
        catalogo=catalogue,
        elegibles={name: _eligible(sub, project, sizes) for name, sizes in catalogue.items()},
        terreno=water_table(sub.terreno),
        red_agua=sub.red_agua,
        vertices=sorted(sub.vertices, key=lambda vertex: natural_order(vertex.tramo)),
        otras_redes_agua=sorted(code for code in water_networks(project) if code != sub.red_agua),
        impulsiones_agua=water_stations(project),
        costos=None if all(map(is_specified, reaches)) else unit_costs(project, sub, every_size),
    )


def _joints(sub: TownSewer, project: Project) -> list[Step]:
    found = [
        Joint(sale=sub.end_at(link.outlet), llega=target.end_at(link.chamber))
        for link in links(project)
        if link.source == sub.codigo and isinstance(target := project.subproject(link.target), SewageWorks)
    ]
    return (
        [
            Step(
                "sewer",
                discharge.run,
                discharge.SewerDischargeInputs(enlaces=found),
                (),
                "descarga",
                measured=False,
            )
        ]
        if found
        else []
    )


def _crossings(sub: TownSewer, project: Project) -> list[Step]:
    crossed = crossings.crossed_networks(project, sub.codigo)
    inputs = crossings.CrossingInputs(red=sub.codigo, cruzadas=crossed)
    needs = ("sewer", *(f"{code}/sewer" for code in crossed if code != sub.codigo))
    return [Step("sewer", crossings.run, inputs, needs, "cruces", measured=False)] if crossed else []


def steps(sub: TownSewer, project: Project) -> list[Step]:
    whole = sewer_inputs(sub, project)
    outlet_of = sub.outlet_of()
    handovers = []
    for outlet, name in outlet_steps(project, sub.codigo).items():
        received = [inflow for inflow in whole.aportes if outlet_of[inflow.camara or ""] == outlet]
        reaches = [
            TownSewerReach(**r.model_dump(include=_LOADS))
            for r in whole.tramos
            if outlet_of[r.desde] == outlet
        ]
        part = flows.SewageFlowInputs(demanda=sub.demanda, tramos=reaches, aportes=received)
        needs = tuple(inflow.resultado for inflow in received)
        handovers.append(Step("demand", flows.hand_on, part, needs, name, measured=False))
    upstream = [inflow.resultado for inflow in whole.aportes]
    upstream += dict.fromkeys(f"{inflow.subproyecto}/sewer" for inflow in whole.aportes if inflow.descarga)
    upstream += [f"{code}/network" for code in whole.networks_compared()]
    upstream += [f"{code}/pumps" for code in whole.impulsiones_agua]
    model = swmm.SwmmInputs(archivo=f"modelo/{project.proyecto.codigo}-{sub.codigo}.inp")
    return [
        *handovers,
        Step("sewer", design.run, whole, tuple(upstream)),
        *_joints(sub, project),
        *_crossings(sub, project),
        *meeting_steps(sub, project, "sewer"),
        *comparison_steps(sub, project),
        Step("export", swmm.run, model, ("sewer",), measured=False),
    ]


KINDS = {"red_alcantarillado": Kind(TownSewer, steps)}
