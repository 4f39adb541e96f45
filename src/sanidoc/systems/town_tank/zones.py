"""Which of a model's consumers a tank stores water for, and whose water only passes through it."""

from collections.abc import Collection, Mapping

from sanidoc.core.spanish import fold
from sanidoc.reading.model import Model
from sanidoc.reading.project import Project
from sanidoc.systems.town_tank.inputs import TownTank
from sanidoc.systems.town_water.inputs import SolvedNetwork, designed_tanks
from sanidoc.systems.town_water.network.feeding import Feeding


class Consumer(Model):
    sector: str
    fraccion: float  # of its sector's demand


class PlacedTank(Model):
    nudo: str
    abastece: list[str]  # consumers
    anio_servicio: int | None
    horas_alimentacion: int = 24

    def serves_in(self, year: int | None) -> bool:
        return year is None or self.anio_servicio is None or self.anio_servicio <= year


class InModel(Model):
    """A tank's surroundings in its network's model. They are empty if its own place there is not known."""

    nudos: dict[str, str]  # the model's source for this tank and for those that add to its volume
    estanques: dict[str, PlacedTank] = {}  # every designed tank that is joined to it, by code
    consumos: dict[str, Consumer] = {}  # by node
    sin_estanque: list[str] = []  # nodes that it feeds and for which no tank stores water

    def stored_by(self, code: str, year: int | None) -> set[str]:
        """Its consumers, less those of a lower zone whose own tank is in service."""
        own = set(self.estanques[code].abastece)
        serving = {other: tank for other, tank in self.estanques.items() if tank.serves_in(year)}
        awaited = serving.keys().isdisjoint(self.nudos)  # until then, a tank above may supply its zone
        relieving = (
            tank.abastece
            for other, tank in serving.items()
            if other not in self.nudos and (awaited or set(tank.abastece) < own)
        )
        return own.difference(*relieving)

    def filled_from(self, code: str, feeders: Mapping[str, Collection[str]], year: int | None) -> list[str]:
        """The tanks in service that this one fills, at first hand or through others. `feeders` goes by source."""
        found = [code]
        for above in found:
            found += [
                other
                for other, tank in self.estanques.items()
                if other not in found
                and tank.serves_in(year)
                and self.estanques[above].nudo in feeders.get(tank.nudo, ())
            ]
        return found[1:]

    def held_in(self, code: str, feeders: Mapping[str, Collection[str]], year: int | None) -> float:
        """The share of a day's water that a tank holds when it hands it on in more or fewer hours than it receives it.

        The shorter period is taken to lie within the longer one.
        """
        own = self.estanques[code]
        below = (self.estanques[other] for other in self.filled_from(code, feeders, year))
        pairs = (
            (own.horas_alimentacion, tank.horas_alimentacion)
            for tank in below
            if own.nudo in feeders[tank.nudo]
        )
        return max((1 - min(hours) / max(hours) for hours in pairs), default=0.0)

    def shares(self, nodes: Collection[str]) -> dict[str, float]:
        """The part of each sector's demand that these nodes draw."""
        found: dict[str, float] = {}
        for name, consumer in self.consumos.items():
            found[consumer.sector] = found.get(consumer.sector, 0.0) + consumer.fraccion * (name in nodes)
        return found


class Namesake(Model):
    """A tank of a network that is not this one's model, and that may be this very tank."""

    red: str
    nudo: str
    cota_m: float
    nivel_max_m: float
    mismo_nombre: bool


def namesakes(sub: TownTank, project: Project) -> list[Namesake]:
    """Those of its name that no subproject designs; or else, if it has no model, the project's only such tank."""
    own = sub.source(project)
    names = {fold(sub.codigo), fold(own.nudo if own else sub.codigo)}
    free = [
        Namesake(
            red=model.codigo,
            nudo=source.nudo,
            cota_m=source.cota_m,
            nivel_max_m=source.nivel_max_m,
            mismo_nombre=fold(source.nudo) in names,
        )
        for model in project.subproyectos
        if isinstance(model, SolvedNetwork) and model.codigo != sub.modelo
        for source in model.red.fuentes
        if source.nivel_max_m and all(tank.nudo != source.nudo for tank in designed_tanks(model, project))
    ]
    named = [other for other in free if other.mismo_nombre]
    return named or (free if len(free) == 1 and not sub.modelo else [])


def surroundings(sub: TownTank, project: Project) -> InModel | None:
    model = sub.network(project)
    if model is None:
        return None
    pool = (sub, *sub.neighbours(project))
    sources = {tank.codigo: found.nudo for tank in pool if (found := tank.source(project))}
    zone = sub.zone(project)
    if zone is None:
        return InModel(nudos=sources)

    sectors = model.demanda.sector_names()
    weighted = [
        (node, weight) for node, weight in zip(model.red.nudos, model.red.weights(), strict=True) if weight
    ]
    totals = dict.fromkeys(sectors, 0.0)
    for node, weight in weighted:
        totals[node.sector or sectors[0]] += weight
    consumers = {}
    for node, weight in weighted:
        sector = node.sector or sectors[0]
        consumers[node.nudo] = Consumer(sector=sector, fraccion=weight / totals[sector])

    placed: dict[str, PlacedTank] = {}
    stored: set[str] = set()
    for tank in (sub, *(tank for tank in sub.fellows(project) if sub.shares_zone(tank, project))):
        if source := tank.source(project):
            own = tank.consumers(project) or []
            placed[tank.codigo] = PlacedTank(
                nudo=source.nudo,
                abastece=own,
                anio_servicio=tank.estanque.anio_servicio,
                horas_alimentacion=tank.estanque.horas_alimentacion,
            )
            stored.update(own)
        else:
            served = tank.served(project)
            stored.update(name for name, consumer in consumers.items() if consumer.sector in served)
    other_sources = {source.nudo for source in model.red.fuentes} & zone - {
        tank.nudo for tank in placed.values()
    }
    fed = Feeding(model.red).served_by(sources[sub.codigo], ())
    unstored = [] if other_sources else sorted(fed - stored)
    return InModel(nudos=sources, estanques=placed, consumos=consumers, sin_estanque=unstored)
