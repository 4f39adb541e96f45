"""A building's or a site's own water supply."""

from typing import ClassVar, Literal

from sanidoc.reading.project import Subproject
from sanidoc.reading.review import Review
from sanidoc.reading.sections.alternatives import Alternative, review_designs
from sanidoc.systems.building_water.inputs.equipment import (
    Chlorination,
    Hydropneumatic,
    Lift,
    Meter,
    Pump,
    Source,
    Tank,
)
from sanidoc.systems.building_water.inputs.pipes import Network, Reach, Reaches, review_material
from sanidoc.systems.building_water.inputs.review import review_water
from sanidoc.systems.building_water.inputs.unused import review_unused
from sanidoc.systems.buildings.fixtures import Demand, OwnFixture, Placed


class WaterAlternative(Alternative):
    KEYS: ClassVar[dict[str, str]] = {"tramos": "hasta", "estanques": "nombre", "elevaciones": "nombre"}

    tramos: list[Reach] = []
    """Tramos nuevos, o que reemplazan al que llega al mismo nudo."""
    modulos: dict[str, Reaches] = {}
    """Módulos nuevos o cambiados."""
    material: str | None = None
    """Material de los tramos que no lo indican."""
    material_caliente: str | None = None
    """Material de los tramos de agua caliente que no lo indican."""
    estanques: list[Tank] = []
    """Estanques nuevos, o que reemplazan al del mismo nombre."""
    elevaciones: list[Lift] = []
    """Elevaciones nuevas, o que reemplazan a la del mismo nombre."""
    demanda: Demand | None = None
    """Reemplaza la demanda."""
    fuente: Source | None = None
    """Reemplaza la fuente."""
    medidor: Meter | None = None
    """Reemplaza el medidor."""
    bomba: Pump | None = None
    """Reemplaza la bomba."""
    hidroneumatico: Hydropneumatic | None = None
    """Reemplaza el hidroneumático."""
    cloracion: Chlorination | None = None
    """Reemplaza la cloración."""

    def review(self, review: Review) -> None:
        review_material(review, self)
        review_material(review, self, "material_caliente")


class BuildingWater(Subproject):
    tipo: Literal["agua_domiciliaria"]
    demanda: Demand
    """Usuarios y dotación."""
    fuente: Source
    """Origen del agua."""
    red: Network
    """Red de distribución."""
    artefactos: list[Placed] = []
    """Artefactos por recinto, además de los que se indican en los tramos."""
    artefactos_propios: list[OwnFixture] = []
    """Artefactos que la norma no trae, o valores que cambian."""
    medidor: Meter | None = None
    """Medidor y arranque."""
    estanques: list[Tank] = []
    """Cisternas y estanques elevados."""
    elevaciones: list[Lift] = []
    """Bombeos de una cisterna a un estanque elevado."""
    bomba: Pump | None = None
    """Bomba que presuriza la red."""
    hidroneumatico: Hydropneumatic | None = None
    """Estanque hidroneumático."""
    cloracion: Chlorination | None = None
    """Desinfección."""
    alternativas: list[WaterAlternative] = []
    """Otras soluciones, que se calculan, se valoran y se comparan con esta."""

    def review(self, review: Review) -> None:
        review_designs(review, self, self.alternativas, review_water)
        if not review.errors:
            review_unused(review, [self, *(other.applied_to(self) for other in self.alternativas)])

    def tank(self, name: str | None) -> Tank | None:
        return next((tank for tank in self.estanques if tank.nombre == name), None)

    def pumped_tank(self) -> Tank | None:
        """The one that the pressure pump draws from: named, or else the one at the source's node."""
        if self.bomba is None:
            return None
        at_source = (tank for tank in self.estanques if tank.salida == self.fuente.nudo)
        return self.tank(self.bomba.estanque) or next(at_source, None)

    def source_tank(self) -> Tank | None:
        """The one that the source fills with no pipe described."""
        return next((tank for tank in self.estanques if tank.salida == self.fuente.nudo), None)

    def needs_well_pump(self) -> bool:
        """Whether the water is in a well from which `bomba` does not draw."""
        return self.fuente.tipo == "pozo" and (self.bomba is None or self.pumped_tank() is not None)

    def has_well_pump(self) -> bool:
        """Whether one is designed, for which the water's level must be known."""
        return self.needs_well_pump() and self.fuente.nivel_dinamico_m is not None

    def roots(self) -> list[str]:
        """The nodes at which a pressure zone starts."""
        outlets = sorted(tank.salida for tank in self.estanques or () if tank.salida)
        return list(dict.fromkeys([self.fuente.nudo, *outlets]))
