"""The subprojects of a town's water network: a network on its own, or a model and its parts."""

from typing import Literal

from sanidoc.core.spanish import fold, suggestion
from sanidoc.norms.criteria import criteria
from sanidoc.reading.model import Model
from sanidoc.reading.project import Project, Subproject
from sanidoc.reading.review import Review
from sanidoc.reading.sections.ground import GroundAt
from sanidoc.systems.town_water.inputs.elements import WaterLink, WaterNode
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.towns.demand_inputs import TownDemand, Year
from sanidoc.systems.towns.meetings import Role, Spot, TownWorks, placed, reach_spots


class SolvedNetwork(TownWorks):
    demanda: TownDemand = TownDemand()
    """Población y caudales."""
    red: WaterNetwork
    """Nudos, fuentes, tuberías, bombas y válvulas."""

    def assigned(self) -> list[WaterLink | WaterNode]:
        return [*self.red.links(), *self.red.nudos]

    def spots(self, project: Project) -> list[Spot]:
        code = self.codigo
        at = {point.nudo: placed(point.x_m, point.y_m) for point in self.red.points()}
        designed = {tank.nudo for tank in designed_tanks(self, project)}
        found = [
            Spot(code, Role.INFLOW if row.demanda_l_s < 0 else Role.NODE, row.nudo, at[row.nudo], row.cota_m)
            for row in self.red.nudos
        ]
        found += [
            Spot(code, Role.MODEL_TANK, row.nudo, at[row.nudo], row.cota_m, built=row.nudo in designed)
            if row.tipo == "estanque"
            else Spot(code, Role.RESERVOIR, row.nudo, at[row.nudo])
            for row in self.red.fuentes
        ]
        return found + reach_spots(code, self.red.tramos, at, self.red.vertices)

    def review(self, review: Review) -> None:
        sectors = self.demanda.sector_names()
        for node in self.red.nudos:
            draws = {"nudos": node.demanda_l_s > 0, "arranques": node.arranques}.get(
                self.red.reparto, not node.sin_servicio
            )
            if node.sector is not None and node.sector not in sectors:
                review.unknown(node, "sector", "La demanda no tiene el sector", sectors)
            elif node.sector is None and len(sectors) > 1 and draws:
                review.error(node, "sector", f"Falta el sector de «{node.nudo}».", suggestion("", sectors))
            if self.red.reparto != "nudos" and node.demanda_l_s > 0:
                message = f"«demanda_l_s» no se usa con el reparto por {self.red.reparto}."
                review.error(node, "demanda_l_s", message, "Quítela, o use «reparto: nudos».")
        if self.red.reparto != "nudos" and not self.demanda.anios and not self.demanda.failed("anios"):
            review.error(self.red, "reparto", "No hay una demanda que repartir.", "Indique «demanda: anios».")
        if not self.demanda.anios:
            review.unused(self.red, "anios_control", because="la demanda no tiene años")


class TownNetwork(SolvedNetwork):
    tipo: Literal["red_agua_potable"]
    """Red pública de agua potable, que se calcula y se construye como un solo subproyecto."""

    def review(self, review: Review) -> None:
        super().review(review)
        if row := next((row for row in self.assigned() if row.parte), None):
            hint = "Use «tipo: modelo_agua_potable», o quite la columna."
            review.error(row, "parte", "Esta red no se divide en partes.", hint)


class TownModel(SolvedNetwork):
    tipo: Literal["modelo_agua_potable"]
    """Modelo de toda una localidad, cuyas obras se reparten entre subproyectos `parte_agua_potable`."""

    def review(self, review: Review) -> None:
        super().review(review)
        parts = [
            sub.codigo
            for sub in review.project.subproyectos
            if isinstance(sub, NetworkPart) and sub.modelo == self.codigo
        ]
        for row in self.assigned():
            if row.parte is not None and row.parte not in parts:
                review.unknown(row, "parte", "El modelo no tiene la parte", parts)
            elif row.parte is None and isinstance(row, WaterLink) and not row.existente:
                hint = "Indique su «parte», o márquelo como existente."
                review.error(row, "parte", f"Ningún subproyecto construye «{row.name}».", hint)
        new = {end for link in self.red.links() if not link.existente for end in (link.desde, link.hasta)}
        for node in self.red.nudos:
            if node.existente is False and node.is_fitted() and not node.parte and node.nudo not in new:
                message = f"Ningún subproyecto construye las obras de «{node.nudo}»."
                review.error(node, "existente", message, "Indique su «parte».")
        review.unused(
            self, "partidas", "programa", because="un modelo no tiene presupuesto; van en sus partes"
        )
        for at in self.terreno.elementos:
            if self.builder_of(at) is None:
                review.unused(
                    at, "elemento", because=f"«{at.elemento}» no es una obra enterrada de una sola parte"
                )

    def builder_of(self, at: GroundAt) -> str | None:
        """The part that digs this element: a new link, or the chamber of an air valve."""
        new = [link for link in self.red.links() if not link.existente]
        parts = {link.parte for link in new if link.name == at.elemento}
        for node in self.red.nudos:
            if node.nudo == at.elemento and node.ventosa and not node.existente:
                pipes = {link.parte for link in new if node.nudo in (link.desde, link.hasta)}
                parts |= {node.parte} if node.parte else pipes
        return parts.pop() if len(parts) == 1 else None


def named_model(review: Review, owner: Model, code: str, kind: type[SolvedNetwork]) -> SolvedNetwork | None:
    """The network that `modelo` names, or None with the error listed."""
    models = {sub.codigo: sub for sub in review.project.subproyectos if isinstance(sub, kind)}
    if code not in models and code is not None:
        review.unknown(owner, "modelo", "No existe el modelo de agua potable", models)
    return models.get(code)


class TankInModel(Model):
    """What a network needs to know of a tank that another subproject designs."""

    nudo: str
    etapa: str | None
    anio_servicio: int | None
    existente: bool
    horas_alimentacion: int
    con_planta: bool  # a station that the model does not show fills it
    alimentacion_l_s: float | None = None  # from works outside the project


class ModelledTank(TownWorks):
    """The base of a subproject that designs one of a network's tanks."""

    def in_model(self, model: SolvedNetwork, project: Project) -> TankInModel | None:
        raise NotImplementedError


def designed_tanks(model: SolvedNetwork, project: Project) -> list[TankInModel]:
    tanks = (sub.in_model(model, project) for sub in project.subproyectos if isinstance(sub, ModelledTank))
    return [tank for tank in tanks if tank]


class NetworkPart(Subproject):
    tipo: Literal["parte_agua_potable"]
    """La red de una etapa, que toma sus resultados del modelo de la localidad."""
    modelo: str
    """Código del subproyecto `modelo_agua_potable`, cuyos tramos nombran a este en `parte`."""
    anio_servicio: Year | None = None
    """Año en que entra en servicio. Sin él, la etapa anterior se verifica con la demanda del año de diseño."""

    def review(self, review: Review) -> None:
        model = named_model(review, self, self.modelo, TownModel)
        if model and not any(link.parte == self.codigo for link in model.red.links()):
            hint = "Escriba este código en la columna «parte» de sus tramos."
            review.error(self, "codigo", f"Ningún tramo del modelo es de «{self.codigo}».", hint)
        hint = f"La red se verifica una sola vez: póngalo en «{self.modelo}»."
        known = criteria(review.country)
        for name in self.criterios:
            if (
                fold(name).startswith("ap_")
                and fold(name) in known
                and "documentos" not in known[fold(name)].etapas
            ):
                review.error(self, "criterios", f"«{name}» no puede cambiar en una parte.", hint)
        for case in self.justificaciones:
            if fold(case.regla).startswith("ap_"):
                review.error(case, "regla", f"«{case.regla}» no se justifica en una parte.", hint)
        if isinstance(model, TownModel):
            if not model.demanda.anios:
                review.unused(self, "anio_servicio", because="la demanda del modelo no tiene años")
            self._inherit_ground(model)

    def inherits_from(self) -> str | None:
        return self.modelo

    def _inherit_ground(self, model: TownModel) -> None:
        """The model's ground holds in each of its parts, except where the part states its own."""
        self.share_ground(model)
        places = {at.elemento: at for at in model.terreno.elementos if model.builder_of(at) == self.codigo}
        for at in self.terreno.elementos:
            places[at.elemento] = places.get(at.elemento, at).model_copy(
                update=at.model_dump(exclude_none=True)
            )
        merged = self.terreno.model_copy(update={"elementos": list(places.values())})
        vars(self)["terreno"] = merged  # not by assignment, which would count it among the keys typed here
