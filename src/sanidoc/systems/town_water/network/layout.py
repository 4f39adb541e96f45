"""The network with every default filled in, and its demand shared out to the nodes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.hydraulics.epanet_solver import Vector
from sanidoc.hydraulics.graphs import components
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.norms.town_water import ROUGHNESS_FIELD, roughness_class
from sanidoc.reading.model import Model
from sanidoc.reading.project import OwnPipe
from sanidoc.reading.sections.budget import Budget
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.town_water.inputs import TankInModel
from sanidoc.systems.town_water.inputs.elements import WaterReach
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.results.demand import SectorYear


class ServicePhase(Model):
    """The network as it stands before some of its parts or tanks enter service."""

    rotulo: str
    partes_ausentes: list[str] = []
    fuentes_ausentes: list[str] = []
    anio: int | None = None  # the last in which it stands so; None if no input tells


class NetworkInputs(Model):
    red: WaterNetwork  # as `WaterNetwork.ordered` gives it
    tuberias: list[OwnPipe] = []
    presupuesto: Budget | None = None  # only when a diameter is left to be chosen by price
    terreno: Ground | None = None  # None where the works belong to other subprojects
    fases: list[ServicePhase] = []
    partes_sin_etapa: list[str] = []  # of several, those whose turn no input gives
    anios_servicio: dict[str, int] = {}  # by part
    estanques: list[TankInModel] = []


@dataclass
class Layout:
    """Nodes and links are in EPANET's order. `bores` and `roughness` have one value for each reach."""

    red: WaterNetwork
    bores: list[float] = field(default_factory=list)
    roughness: list[float] = field(default_factory=list)

    @cached_property
    def names(self) -> list[str]:
        return [point.nudo for point in self.red.points()]

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.names)}

    @cached_property
    def ground(self) -> Vector:
        return np.array([node.cota_m for node in self.red.nudos] + [tank.cota_m for tank in self.red.fuentes])

    @cached_property
    def systems(self) -> list[list[int]]:
        """The nodes of each part of the town that works on its own."""
        edges = (
            (self.index[link.desde], self.index[link.hasta]) for link in self.red.links() if not link.cerrado
        )
        return components(range(len(self.names)), edges)

    @cached_property
    def source_signs(self) -> Vector:
        """By source and link: 1 where a positive flow leaves the source, and -1 where it arrives."""
        links = self.red.links()
        return np.array(
            [[(link.desde == s.nudo) - (link.hasta == s.nudo) for link in links] for s in self.red.fuentes],
            float,
        )

    def delivered(self, flows: Vector) -> Vector:
        """The flow that leaves each source. With the flows negated, the one that arrives."""
        return np.asarray(np.maximum(self.source_signs * flows, 0.0).sum(axis=1))

    def speeds(self, flows: Vector) -> Vector:
        """In m/s, for the reaches, from every link's flow in L/s."""
        return np.asarray(np.abs(flows[: len(self.bores)]) * 4000 / (np.pi * np.square(self.bores)))


def crown_depths(sheet: Sheet, network: WaterNetwork) -> dict[str, float]:
    """The cover of each unserved node next to a tank, whose ground may stand above a buried tank's water."""
    tanks = {source.nudo for source in network.fuentes if source.tipo == "estanque"}
    beside = {
        end
        for reach in network.tramos
        if tanks & {reach.desde, reach.hasta}
        for end in (reach.desde, reach.hasta)
    }
    return {
        node.nudo: min(
            sheet.criterion(
                "ap_recubrimiento_min_m",
                network.recubrimiento_m if reach.recubrimiento_m is None else reach.recubrimiento_m,
            )
            for reach in network.tramos
            if node.nudo in (reach.desde, reach.hasta)
        )
        for node in network.nudos
        if node.sin_servicio and node.nudo in beside
    }


def stated_sizes(inputs: NetworkInputs) -> list[PipeSize | None]:
    catalogue = PipeCatalogue(pipe.size() for pipe in inputs.tuberias)
    return [
        catalogue.find(reach.material or inputs.red.material, reach.dn_mm) if reach.dn_mm else None
        for reach in inputs.red.tramos
    ]


def laid_out(sheet: Sheet, network: WaterNetwork, sizes: Sequence[PipeSize]) -> Layout:
    def roughness(reach: WaterReach, size: PipeSize) -> float:
        name = "ap_c_{}" if network.friccion == "hazen_williams" else "ap_rugosidad_{}_mm"
        return sheet.criterion(
            name.format(roughness_class(size)), getattr(reach, ROUGHNESS_FIELD[network.friccion])
        )

    values = [roughness(reach, size) for reach, size in zip(network.tramos, sizes, strict=True)]
    return Layout(network, [size.d_interior_mm for size in sizes], values)


def shared_out(
    network: WaterNetwork, sectors: Sequence[SectorYear], amount: Callable[[SectorYear], float]
) -> Vector:
    """One year's `amount` of each sector, by node."""
    weights = np.array(network.weights())
    result = np.zeros(len(weights))
    for row in sectors:
        own = weights * [len(sectors) == 1 or node.sector == row.sector for node in network.nudos]
        if own.any():
            result += amount(row) * own / own.sum()
        elif amount(row):
            what = {"nudos": "«demanda_l_s»", "arranques": "arranques", "longitud": "tuberías"}[
                network.reparto
            ]
            raise DesignError(
                f"Ningún nudo del sector «{row.sector}» tiene {what} con que repartir su demanda. "
                "Revise «sector» en los nudos, o cambie «reparto»."
            )
    return result
