"""What meets in each chamber of a laid sewer: its own pipes, other networks' and its outlets."""

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.spanish import listing
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.town_sewer import chambers, plan
from sanidoc.systems.town_sewer.duty import ReachDuty, with_depth_rule
from sanidoc.systems.town_sewer.layout import (
    EPS,
    Laid,
    Layout,
)
from sanidoc.systems.town_sewer.results import (
    ManholeRow,
    StationDrop,
    TownSewerResult,
)
from sanidoc.systems.town_sewer.stage_inputs import TownSewerInputs


def as_fed(sheet: Sheet, duty: ReachDuty, incoming: dict[str, list[Laid]]) -> ReachDuty:
    upstream_dn = max((pipe.size.dn_mm for pipe in incoming.get(duty.reach.desde, ())), default=0)
    return with_depth_rule(sheet, duty, upstream_dn) if duty.depth_rule == "norma" else duty


def foreign_pipes(inputs: TownSewerInputs, sheet: Sheet) -> dict[str, list[Laid]]:
    """The pipes of other networks that end in this one's chambers."""
    found: dict[str, list[Laid]] = {}
    for inflow in inputs.aportes:
        if inflow.descarga and inflow.camara:
            found.setdefault(inflow.camara, []).extend(
                Laid(
                    PipeSize(row.material, row.dn_mm, row.d_exterior_mm, row.d_interior_mm),
                    row.radier_inicial_m,
                    row.radier_final_m,
                )
                for row in sheet.upstream.of(f"{inflow.subproyecto}/sewer", TownSewerResult).tablas.tramos
                if row.hasta == inflow.descarga
            )
    return found


def foreign_approaches(inputs: TownSewerInputs, sheet: Sheet) -> list[chambers.Approach]:
    """Those of `foreign_pipes` that are drawn to scale."""
    found = []
    for inflow in inputs.aportes:
        if inflow.descarga and inflow.camara:
            other = sheet.upstream.of(f"{inflow.subproyecto}/sewer", TownSewerResult).tablas
            at = {c.camara: (c.x_m, c.y_m) for c in other.camaras if c.x_m is not None and c.y_m is not None}
            for row in other.tramos:
                if row.hasta == inflow.descarga and row.desde in at and row.hasta in at:
                    route = [at[row.desde], *row.vertices, at[row.hasta]]
                    if plan.is_to_scale(row.largo_m, route):
                        origin = f"{row.desde}, de {inflow.subproyecto}"
                        found.append(chambers.Approach(origin, inflow.camara, route, row.radier_final_m))
    return found


def pipes_into(
    inputs: TownSewerInputs, sheet: Sheet, duties: list[ReachDuty], layout: Layout
) -> dict[str, list[Laid]]:
    """Every pipe that ends in each chamber."""
    found = foreign_pipes(inputs, sheet)
    for duty in duties:
        found.setdefault(duty.reach.hasta, []).append(layout[duty.reach.desde])
    return found


def manhole_rows(
    inputs: TownSewerInputs, sheet: Sheet, layout: Layout, incoming: dict[str, list[Laid]]
) -> list[ManholeRow]:
    return [
        chambers.chamber_row(
            sheet, at, incoming.get(at.camara, []), layout.get(at.camara), at.camara not in inputs.ajenas
        )
        for at in inputs.camaras
        if at.camara in layout or at.camara in incoming
    ]


def check_outlets(inputs: TownSewerInputs, sheet: Sheet, incoming: dict[str, list[Laid]]) -> None:
    """An outlet into another network needs no level: that one is laid under it."""
    unknown = []
    for outlet in inputs.descargas:
        if outlet.radier_min_m is not None:
            check = Check(
                rule="colector_radier_descarga",
                description="Radier de llegada a la descarga",
                value=min(pipe.end for pipe in incoming[outlet.camara]),
                at_least=outlet.radier_min_m,
                unit="m",
                source="Dato del proyecto",
                note="Baje la obra que recibe, cambie el trazado, o suba las redes que descargan en esta.",
            )
            sheet.record(outlet.camara, check)
        elif not outlet.subproyecto:
            unknown.append(outlet.camara)
    if unknown:
        sheet.not_checked(
            "colector_radier_descarga",
            what=f"el radier de llegada a {listing(unknown, limit=6)}",
            because="falta la cota de la obra que recibe la descarga, fuera del proyecto",
        )


def drops_into_stations(
    inputs: TownSewerInputs, sheet: Sheet, incoming: dict[str, list[Laid]]
) -> list[StationDrop]:
    """One outside drop from each outlet down to the inlet of its station."""
    drops = []
    for outlet, inlet in inputs.llegadas_m.items():
        level = min(pipe.end for pipe in incoming[outlet])
        if level - inlet > sheet.criterion("colector_caida_desde_m") + EPS:
            drops.append(StationDrop(camara=outlet, radier_m=level, llegada_m=inlet, caida_m=level - inlet))
            sheet.works.append(Item("colector_caida", outlet, 1, "a la llegada de la planta elevadora"))
    return drops
