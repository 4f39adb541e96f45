"""A building's or a site's own water supply."""

from typing import Annotated, Literal

from pydantic import Field

from sanidoc.inputs.model import Count, Fraction, Model, NonNegative, Positive, usual
from sanidoc.inputs.models.project import Subproject
from sanidoc.inputs.review import Review
from sanidoc.inputs.topology import review_tree
from sanidoc.norms.fixtures import fixtures
from sanidoc.spanish import fold, listing, number, suggestion


class Demand(Model):
    habitantes: Annotated[int, Field(gt=0)]
    """Número de usuarios."""
    dotacion_l_hab_dia: Annotated[Positive, usual(2, 2000)]
    """Consumo diario por usuario."""


class Source(Model):
    tipo: Literal["pozo", "red_publica", "estanque"]
    """De dónde viene el agua."""
    nudo: str
    """Nudo en que empieza la red."""
    cota_m: float = 0.0
    """Cota de ese nudo."""
    presion_mca: Annotated[NonNegative, usual(0, 120)] | None = None
    """Presión en ese nudo. Con bomba puede omitirse: se adopta la que la red necesita."""
    nivel_dinamico_m: NonNegative | None = None
    """Profundidad del agua bajo ese nudo mientras se bombea."""


class Reach(Model):
    desde: str
    """Nudo de aguas arriba."""
    hasta: str
    """Nudo de aguas abajo."""
    largo_m: Annotated[Positive, usual(0.01, 1000)]
    """Largo real."""
    cota_m: float
    """Cota del nudo `hasta`."""
    material: str
    """Material de la tubería."""
    dn_mm: Annotated[Positive, usual(10, 315)]
    """Diámetro nominal; en plásticos, el exterior."""
    espesor_mm: Positive | None = None
    """Espesor de la pared; por omisión, el del catálogo."""
    k: Annotated[NonNegative, usual(0, 60)] | None = None
    """Suma de los coeficientes de pérdida singular."""
    artefacto: str | None = None
    """Artefacto del nudo `hasta`."""
    cantidad: Annotated[int, Field(gt=0)] = 1
    """Cuántos de esos artefactos hay en el nudo."""
    principal: bool = False
    """Si es tubería exterior o principal, que admite más velocidad que la interior."""
    enterrado: bool | None = None
    """Si va en zanja; por omisión, cuando ninguno de sus extremos está sobre la cota de la fuente."""

    def review(self, review: Review) -> None:
        known = fixtures(review.country)
        if self.artefacto and fold(self.artefacto) not in known:
            names = dict.fromkeys(row["nombre"] for row in known.values())
            review.unknown(self, "artefacto", "Artefacto desconocido", names)
        pipes = review.project.pipes()
        size = pipes.find(self.material, self.dn_mm, self.espesor_mm)
        if not pipes.sizes(self.material):
            hint = f"{suggestion(self.material, pipes.materials())} Un material propio va en «tuberias»."
            review.error(self, "material", f"Material desconocido «{self.material}».", hint)
        elif size is None and not self.failed("espesor_mm"):
            sizes = listing((number(size.dn_mm) for size in pipes.sizes(self.material)), last="o")
            message = f"El catálogo de {self.material} no tiene DN {number(self.dn_mm)}."
            review.error(self, "dn_mm", message, f"Use {sizes}, o indique «espesor_mm».")
        elif size is not None and size.d_interior_mm <= 0:
            review.error(
                self, "espesor_mm", "El espesor no deja diámetro interior.", "Escríbalo en milímetros."
            )


class Network(Model):
    tramos: Annotated[list[Reach], Field(min_length=1)]
    """Tabla de tramos, en cualquier orden."""


class Pump(Model):
    rendimiento: Fraction | None = None
    """Rendimiento del equipo, de 0 a 1."""
    reserva: Count | None = None
    """Bombas de reserva."""
    potencia_hp: Positive | None = None
    """Potencia adoptada; por omisión, la comercial que cubre la requerida."""


class Hydropneumatic(Model):
    volumen_l: Positive | None = None
    """Volumen adoptado; por omisión, el comercial que cubre el requerido."""
    presion_parada_mca: Positive | None = None
    """Presión a la que se detiene la bomba. La de partida es la de la fuente."""
    caudal_parada_l_min: NonNegative | None = None
    """Caudal de la bomba a la presión de parada, según su curva."""
    ciclo_min: Positive | None = None
    """Tiempo mínimo entre partidas."""


class Chlorination(Model):
    residual_mg_l: Positive | None = None
    """Cloro libre residual de operación."""
    demanda_mg_l: NonNegative | None = None
    """Cloro que consume el agua cruda, según ensayo."""
    contacto_min: Positive | None = None
    """Tiempo de contacto."""
    volumen_contacto_l: Positive | None = None
    """Volumen adoptado del estanque de contacto."""


class BuildingWater(Subproject):
    tipo: Literal["agua_domiciliaria"]
    demanda: Demand
    """Usuarios y dotación."""
    fuente: Source
    """Origen del agua."""
    red: Network
    """Red de distribución."""
    bomba: Pump | None = None
    """Equipo de bombeo."""
    hidroneumatico: Hydropneumatic | None = None
    """Estanque hidroneumático."""
    cloracion: Chlorination | None = None
    """Desinfección."""

    def review(self, review: Review) -> None:
        self._review_pressures(review)
        reaches = self.red.tramos
        starts = list(dict.fromkeys(reach.desde for reach in reaches if reach.desde))
        if self.fuente.nudo in starts:
            review_tree(review, reaches, self.fuente.nudo)
        elif self.fuente.nudo:
            review.unknown(self.fuente, "nudo", "Ningún tramo sale del nudo", starts)
        if not any(reach.artefacto for reach in reaches):
            review.error(
                self.red, "tramos", "La red no tiene artefactos.", "Complete la columna «artefacto»."
            )

    def _review_pressures(self, review: Review) -> None:
        source, tank = self.fuente, self.hidroneumatico
        if source.presion_mca is None and self.bomba is None and not source.failed("presion_mca"):
            review.error(source, "presion_mca", "Falta «presion_mca».", "Indíquela, o agregue «bomba».")
        if tank and self.bomba is None and not self.failed("bomba"):
            review.error(self, "hidroneumatico", "Un hidroneumático necesita una bomba.", "Agregue «bomba».")
        if tank and tank.presion_parada_mca and tank.presion_parada_mca <= (source.presion_mca or 0):
            hint = "La de partida es «presion_mca» de la fuente."
            review.error(tank, "presion_parada_mca", "La presión de parada debe superar la de partida.", hint)
