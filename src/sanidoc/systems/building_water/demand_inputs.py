"""What a building's stage `demand` is given."""

from sanidoc.reading.model import Model
from sanidoc.systems.building_water.duties import Building
from sanidoc.systems.buildings.fixtures import BuildingDemand, OwnFixture, Placed


class Outlet(Placed):
    estanque: str | None  # the one that feeds it
    caudal_indicado: bool = False  # on a reach above it
    tras_calefon: bool = False


class Lump(Model):
    nudo: str
    carga: float
    estanque: str | None


class Store(Model):
    nombre: str
    alimentador: str | None  # the tank that fills it
    por_flotador: bool
    por_pozo: bool = False  # filled straight from the well
    consumo_l_dia: float | None
    llenado_h: float | None


class Metered(Model):
    """What lies beyond a sub-meter."""

    nudo: str
    nudos: list[str]
    estanques: list[str]


class WellFlow(Model):
    """Of a well whose pump only fills tanks."""

    estanques: list[str] = []
    adoptado_l_s: float | None = None
    maximo_l_s: float | None = None  # by its test and its water right


class BuildingDemandInputs(Model):
    demanda: BuildingDemand
    artefactos: list[Outlet]
    propios: list[OwnFixture] = []
    concentrados: list[Lump] = []
    estanques: list[Store] = []
    remarcadores: list[Metered] = []
    pozo: WellFlow = WellFlow()
    edificio: Building = Building()
    calefones: int = 0
    bocas_a_la_vez: int = 1
