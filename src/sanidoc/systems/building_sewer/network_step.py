"""What the stage `sewer` of a building is given."""

from sanidoc.core.spanish import natural_order
from sanidoc.reading.project import Project
from sanidoc.systems.building_sewer import design as sewer
from sanidoc.systems.building_sewer import supply
from sanidoc.systems.building_sewer.datum import Datum, datum_of
from sanidoc.systems.building_sewer.inputs import Sanitation
from sanidoc.systems.building_sewer.network_inputs import SewerNetwork
from sanidoc.systems.building_water.inputs.layout import copy_marks, layout, storeys
from sanidoc.systems.buildings.fixtures import Placed


def sewer_inputs(
    sub: Sanitation, network: SewerNetwork, project: Project, fixtures: list[Placed]
) -> sewer.BuildingSewerInputs:
    water = sub.water(project)
    supplied = {(row.room, row.artefacto) for row in layout(water).fixtures} if water else set()
    levels = supply.node_levels(water, network, network.tramos) if water else {}
    draws = supply.stated_draws(water) if water else {}
    in_order = sorted(network.tramos, key=lambda reach: natural_order(reach.desde))
    users = sub.demanda or (water.demanda if water else None)
    return sewer.BuildingSewerInputs(
        usuarios=users if any(lift.volumen_diario_l for lift in network.elevadoras) else None,
        red=network.model_copy(update={"tramos": in_order}),
        artefactos=[
            _drained(row, supplied, levels, draws)
            if all(row is not own for own in sub.artefactos)
            else sewer.Drained(
                artefacto=row.artefacto, cantidad=row.cantidad, recinto=row.room, a_cubicar=True
            )
            for row in fixtures
        ],
        propios=sub.own_fixtures(project),
        clase=sub.clase if "clase" in sub.model_fields_set else None,
        usos=sub.uses(project),
        pisos=sub.pisos or (water.demanda.pisos if water else None),
        datum=datum_of(water, network, network.tramos) if water else Datum(),
        pisos_por_cotas=storeys(water) if water else None,
        particular=sub.tipo == "alcantarillado_particular",
        tuberias=project.tuberias,
    )


def _drained(
    row: Placed, supplied: set[tuple[str, str]], levels: dict[str, float], draws: dict[str, float]
) -> sewer.Drained:
    """A fixture of the water supply, or one that its kind of room adds."""
    module = (row.nudo or "").rpartition("/")[0]
    return sewer.Drained(
        artefacto=row.artefacto,
        cantidad=row.cantidad,
        recinto=row.room,
        copia=copy_marks(row.nudo or ""),
        a_cubicar=(row.room, row.artefacto) not in supplied,
        cota_m=levels.get(row.nudo or ""),
        piso_m=levels.get(module),
        caudal_l_s=row.cantidad * draws.get(row.nudo or row.nudo_caliente or "", 0.0),
    )
