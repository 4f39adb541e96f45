"""A town's regulating tank."""

from typing import Annotated, Literal

from pydantic import Field

from sanidoc.core.spanish import natural_order, number, suggestion
from sanidoc.norms.town_water import DEFAULT_MATERIAL
from sanidoc.reading.model import Count, Model, NonNegative, Positive, usual
from sanidoc.reading.pipes import known_material
from sanidoc.reading.project import Project
from sanidoc.reading.review import Review
from sanidoc.systems.town_water.inputs import ModelledTank, SolvedNetwork, TankInModel, named_model
from sanidoc.systems.town_water.inputs.elements import Level, WaterSource
from sanidoc.systems.town_water.network.feeding import Feeding
from sanidoc.systems.towns.demand_inputs import TownDemand, Year
from sanidoc.systems.towns.meetings import Role, Spot
from sanidoc.systems.towns.overrides import in_force

_HYDRANT = "ap_grifo_l_s"


class TankShape(Model):
    volumen_m3: Annotated[Positive, usual(10, 30000)] | None = None
    """Volumen útil. En blanco, el tamaño habitual que cubre el año de diseño."""
    anio_servicio: Year | None = None
    """Año en que entra en servicio. En blanco, desde el inicio si existe, o cuando hace falta."""
    existente: bool = False
    """Si ya está construido: solo se habilita y se renuevan sus interconexiones."""
    forma: Literal["circular", "rectangular"] = "circular"
    """Forma en planta; la rectangular se dimensiona cuadrada."""
    cota_radier_m: Level | None = None
    """Cota del radier, si no se toma del modelo."""
    altura_agua_m: Annotated[Positive, usual(1.5, 12)] | None = None
    """Altura útil de agua, si no se toma del modelo."""
    material: str = DEFAULT_MATERIAL
    """Material de las interconexiones."""
    dn_entrada_mm: Positive | None = None
    """Diámetro de la entrada; en blanco, se calcula."""
    dn_salida_mm: Positive | None = None
    """Diámetro de la salida; en blanco, se calcula."""
    dn_rebalse_mm: Positive | None = None
    """Diámetro del rebalse; en blanco, se calcula."""
    dn_desague_mm: Positive | None = None
    """Diámetro del desagüe; en blanco, se calcula."""
    horas_alimentacion: Annotated[int, Field(ge=1, le=24), usual(6, 24)] = 24
    """Horas diarias en que recibe agua."""
    alimentacion_l_s: Annotated[Positive, usual(0.1, 2000)] | None = None
    """Caudal que le entregan en esas horas obras que no están en el modelo ni en el proyecto."""
    hora_inicio: Annotated[int, Field(ge=0, le=23)] = 0
    """Hora en que empieza a recibirla."""
    curva_consumo: list[NonNegative] = []
    """Consumo de cada una de las 24 horas del día máximo, en cualquier unidad."""
    grifos_simultaneos: Annotated[Count, usual(0, 6)] | None = None
    """Grifos en uso a la vez; por omisión, los del modelo o los que exige la población."""

    def review(self, review: Review) -> None:
        if self.existente and self.volumen_m3 is None and not self.failed("volumen_m3"):
            review.error(self, "volumen_m3", "Falta el volumen del estanque existente.", "Indíquelo.")
        if self.curva_consumo and (len(self.curva_consumo) != 24 or not any(self.curva_consumo)):
            review.error(
                self, "curva_consumo", "La curva necesita 24 valores, no todos nulos.", "Complétela."
            )
        if self.horas_alimentacion == 24 or not self.curva_consumo:
            because = "solo influye con una curva de consumo y menos de 24 horas de alimentación"
            review.unused(self, "hora_inicio", because=because)
        _review_sizes(review, self, "dn_entrada_mm", "dn_salida_mm", "dn_rebalse_mm", "dn_desague_mm")


def _review_sizes(review: Review, owner: TankShape, *fields: str) -> None:
    known_material(review, owner, owner.material)
    listed = [size.dn_mm for size in review.project.pipes().sizes(owner.material)]
    for field in fields:
        if listed and (size := getattr(owner, field)) is not None and size not in listed:
            message = f"No hay {owner.material} de {number(size)} mm."
            review.error(owner, field, message, suggestion("", map(number, listed)))


class TownTank(ModelledTank):
    tipo: Literal["estanque_agua_potable"]
    """Estanque de regulación de una red pública."""
    modelo: str | None = None
    """Código de la red o del modelo cuya demanda regula."""
    sectores: list[str] = []
    """Sectores que abastece; por omisión, todos. Los estanques de unos mismos sectores suman su volumen."""
    nudo: str | None = None
    """Fuente del modelo que lo representa, de la que toma su cota y su altura de agua."""
    demanda: TownDemand | None = None
    """Demanda propia, si no hay modelo."""
    estanque: TankShape = TankShape()
    """Volumen, forma e interconexiones."""

    def network(self, project: Project) -> SolvedNetwork | None:
        found = project.subproject(self.modelo or "")
        return found if isinstance(found, SolvedNetwork) else None

    def inherits_from(self) -> str | None:
        return self.modelo

    def source(self, project: Project) -> WaterSource | None:
        """The model's tank that this one is: the one named, or of its own code, or the only one on both sides."""
        model = self.network(project)
        tanks = (
            {source.nudo: source for source in model.red.fuentes if source.tipo == "estanque"}
            if model
            else {}
        )
        if self.nudo is None and len(tanks) == 1 and not self.fellows(project):
            return next(iter(tanks.values()))
        return tanks.get(self.nudo or self.codigo)

    def spots(self, project: Project) -> list[Spot]:
        """Its model's source stands for it, unless they differ in name."""
        source = self.source(project)
        if source and source.nudo == self.codigo:
            return []
        joins = (self.modelo, source.nudo if source else self.codigo) if self.modelo else None
        return [Spot(self.codigo, Role.TANK, self.codigo, joins=joins)]

    def filled_by(self, project: Project) -> str | None:
        """The code of the station that pumps into it."""
        return next((sub.codigo for sub in project.subproyectos if sub.fills() == self.codigo), None)

    def in_model(self, model: SolvedNetwork, project: Project) -> TankInModel | None:
        if self.modelo != model.codigo or (source := self.source(project)) is None:
            return None
        return TankInModel(
            nudo=source.nudo,
            etapa=self.etapa,
            anio_servicio=self.estanque.anio_servicio,
            existente=self.estanque.existente,
            horas_alimentacion=self.estanque.horas_alimentacion,
            con_planta=self.filled_by(project) is not None,
            alimentacion_l_s=self.estanque.alimentacion_l_s,
        )

    def fellows(self, project: Project) -> list["TownTank"]:
        """The other tanks of its model."""
        return [
            sub
            for sub in project.subproyectos
            if isinstance(sub, TownTank) and sub is not self and self.modelo and sub.modelo == self.modelo
        ]

    def zone(self, project: Project) -> set[str] | None:
        """The model's points that it is joined to, if its place in the model is known."""
        model, source = self.network(project), self.source(project)
        return model.red.zone_of(source.nudo) if model and source else None

    def shares_zone(self, other: "TownTank", project: Project) -> bool:
        zone, source = self.zone(project), other.source(project)
        return zone is None or source is None or source.nudo in zone

    def consumers(self, project: Project) -> list[str] | None:
        """The nodes of its sectors that it can supply, if its place in the model is known.

        Its water stops at the other designed tanks, unless it serves nobody before them.
        """
        model, source = self.network(project), self.source(project)
        if model is None or source is None:
            return None
        key = f"tank_consumers {self.codigo}"
        if key not in project.derived:
            feeding = Feeding(model.red)
            reservoirs = {source.nudo, *(row.nudo for row in model.red.fuentes if row.tipo == "embalse")}
            designed = {found.nudo for tank in self.fellows(project) if (found := tank.source(project))}
            near = feeding.served_by(source.nudo, reservoirs | designed)
            reached = near or feeding.served_by(source.nudo, reservoirs)
            sectors = self.served(project)
            own = (node.nudo for node in model.red.nudos if node.sector is None or node.sector in sectors)
            project.derived[key] = sorted(reached.intersection(own))
        return list(project.derived[key])

    def pools_with(self, other: "TownTank", project: Project) -> bool:
        """Whether either can stand in for the other. One below a reducing valve, or before a pump, cannot."""
        own, theirs = self.consumers(project), other.consumers(project)
        return self.shares_zone(other, project) and (not own or not theirs or own == theirs)

    def served(self, project: Project) -> list[str]:
        model = self.network(project)
        demand = model.demanda if model else self.demanda or TownDemand()
        return sorted(set(self.sectores)) or demand.sector_names()

    def neighbours(self, project: Project) -> list["TownTank"]:
        """The other tanks that serve any of its sectors, in the same pressure zone."""
        others = [sub for sub in self.fellows(project) if self.pools_with(sub, project)]
        sharing = [sub for sub in others if set(sub.served(project)) & set(self.served(project))]
        return sorted(sharing, key=lambda sub: natural_order(sub.codigo))

    def review(self, review: Review) -> None:
        if (self.modelo is None) == (self.demanda is None):
            review.error(self, "modelo", "Un estanque lleva «modelo» o «demanda».", "Indique solo uno.")
            return
        model = named_model(review, self, self.modelo, SolvedNetwork) if self.modelo else None
        demand = model.demanda if model else self.demanda
        if demand is None:
            return
        own = self.estanque.grifos_simultaneos
        if model and own is not None and own < (opened := model.red.grifos_simultaneos or 0):
            message = f"El estanque guarda agua para {own}, y {model.codigo} abre {opened} a la vez."
            review.warn(
                self.estanque, "grifos_simultaneos", message, "Déjelo en blanco para tomar los de la red."
            )
        if (
            model
            and self.criterios
            and (kept := in_force(review.project, self, _HYDRANT))
            < (drawn := in_force(review.project, model, _HYDRANT))
        ):
            message = (
                f"El estanque guarda {number(kept)} L/s por grifo, y {model.codigo} saca {number(drawn)} L/s."
            )
            review.warn(self, "criterios", message, f"Quite «{_HYDRANT}» para tomar el de la red.")
        if not model and not demand.anios:
            review.error(self, "demanda", "La demanda no tiene años.", "Indique «anios».")
        for name in self.sectores:
            if name not in demand.sector_names():
                hint = suggestion(name, demand.sector_names())
                review.error(self, "sectores", f"La demanda no tiene el sector «{name}».", hint)
        if not demand.anios:
            review.unused(self.estanque, "anio_servicio", because="la demanda no tiene años")
        self._review_levels(review, model)
        for other in self.neighbours(review.project):
            if other.served(review.project) != self.served(review.project):
                message = f"«{other.codigo}» abastece solo parte de los mismos sectores."
                review.error(
                    self, "sectores", message, "Dé a ambos los mismos sectores, o sectores distintos."
                )
            elif self.estanque.volumen_m3 is None and other.estanque.volumen_m3 is None:
                message = f"Ni este estanque ni «{other.codigo}» tienen volumen."
                review.error(self, "estanque", message, "Solo uno de los dos puede quedar en blanco.")

    def _review_levels(self, review: Review, model: SolvedNetwork | None) -> None:
        if self.nudo is None:
            return
        tanks = [source.nudo for source in model.red.fuentes if source.tipo == "estanque"] if model else []
        if self.nudo not in tanks:
            review.unknown(self, "nudo", "El modelo no tiene el estanque", tanks)
        for field in ("cota_radier_m", "altura_agua_m"):
            if getattr(self.estanque, field) is not None:
                review.error(self.estanque, field, f"«{field}» ya viene del modelo.", "Quite este dato.")
