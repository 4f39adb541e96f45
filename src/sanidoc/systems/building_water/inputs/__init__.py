"""A building's or a site's own water supply."""

from typing import ClassVar

from sanidoc.reading.model import Model
from sanidoc.reading.pipes import review_material
from sanidoc.reading.review import Review
from sanidoc.reading.sections.alternatives import Alternative, review_designs
from sanidoc.systems.building_water.inputs.equipment import (
    Chlorination,
    Hydropneumatic,
    Lift,
    Meter,
    PumpSets,
    Tank,
)
from sanidoc.systems.building_water.inputs.pipes import Reaches, SupplyReach
from sanidoc.systems.building_water.inputs.pump_review import fill_blank_set
from sanidoc.systems.building_water.inputs.review import review_water
from sanidoc.systems.building_water.inputs.source import SupplySource
from sanidoc.systems.building_water.inputs.supply import WaterSupply
from sanidoc.systems.building_water.inputs.unused import review_unused
from sanidoc.systems.buildings.fixtures import BuildingDemand


class WaterAlternative(Alternative):
    KEYS: ClassVar[dict[str, str]] = {"tramos": "hasta", "estanques": "nombre", "elevaciones": "nombre"}

    tramos: list[SupplyReach] = []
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
    demanda: BuildingDemand | None = None
    """Reemplaza la demanda."""
    fuente: SupplySource | None = None
    """Reemplaza la fuente."""
    medidor: Meter | None = None
    """Reemplaza el medidor."""
    bomba: PumpSets | None = None
    """Reemplaza el equipo de bombeo, o todos si hay varios."""
    hidroneumatico: Hydropneumatic | None = None
    """Reemplaza el hidroneumático."""
    cloracion: Chlorination | None = None
    """Reemplaza la cloración."""

    def review(self, review: Review) -> None:
        review_material(review, self)
        review_material(review, self, "material_caliente")
        fill_blank_set(review, self)

    def changes_the_bases(self, base: Model) -> bool:
        """The same main with another pressure, or the same well with other water, is no design of the engineer's."""
        new, old = self.fuente, vars(base)["fuente"]
        given = {"red_publica": "presion_mca", "pozo": "nivel_dinamico_m"}.get(old.tipo)
        other_site = new and given and new.tipo == old.tipo and getattr(new, given) != getattr(old, given)
        return bool(other_site) or super().changes_the_bases(base)


class BuildingWater(WaterSupply):
    alternativas: list[WaterAlternative] = []
    """Otras soluciones, que se calculan, se valoran y se comparan con esta."""

    def review(self, review: Review) -> None:
        fill_blank_set(review, self)
        review_designs(review, self, self.alternativas, review_water)
        if not review.errors:
            review_unused(review, [self, *(other.applied_to(self) for other in self.alternativas)])
