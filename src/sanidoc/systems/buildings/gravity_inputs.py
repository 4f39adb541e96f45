"""The pipes that drain a building by gravity, for sewage or for rain."""

from collections.abc import Sequence
from typing import Annotated, Literal

from sanidoc.core.spanish import listing, number
from sanidoc.norms.drains import drain_norm
from sanidoc.reading.model import Model, Positive, Slope, usual
from sanidoc.reading.pipes import review_material
from sanidoc.reading.review import Review
from sanidoc.reading.topology import review_tree
from sanidoc.systems.buildings.pipes import Ends


class Drain(Ends):
    largo_m: Annotated[Positive, usual(0.05, 200)]
    """Largo en planta; en una bajante, su altura."""
    tipo: Literal["colector", "ramal", "bajante"] = "colector"
    """Un colector va enterrado entre cámaras; un ramal, horizontal dentro del edificio; una bajante, vertical."""
    material: str | None = None
    """Material; por omisión, el de la red."""
    dn_mm: Annotated[Positive, usual(32, 400)] | None = None
    """Diámetro nominal; en blanco, se calcula."""
    pendiente: Annotated[Slope, usual(0.003, 0.35)] | None = None
    """Pendiente en m/m, o con su signo, como «3 %»; en blanco, se calcula."""
    terreno_m: float | None = None
    """Cota del terreno en el nudo `desde`; por omisión, la de la red."""
    radier_m: float | None = None
    """Cota más alta a la que puede partir el fondo del colector, como la que impone un subterráneo."""
    transito: Literal["peatonal", "vereda", "liviano", "pesado"] = "peatonal"
    """Lo que pasa sobre el colector; decide su recubrimiento."""
    camara: bool = True
    """Si hay cámara de inspección donde empieza el colector."""
    caudal_l_s: Positive | None = None
    """Caudal de diseño, en lugar del calculado; nunca se toma menos del que llega, y sigue aguas abajo."""

    def review(self, review: Review) -> None:
        review_material(review, self)
        if self.tipo == "bajante" and self.pendiente:
            review.error(
                self, "pendiente", "Una bajante no lleva pendiente.", "Si es horizontal, es un «ramal»."
            )
        if self.tipo != "colector":
            review.unused(self, "transito", "camara", because="el tramo no es un colector")
            for key in sorted(self.model_fields_set & {"terreno_m", "radier_m"}):
                message = f"«{key}» no se usa: el tramo no es un colector, y no se verificó que desagüe desde esa cota."
                review.warn(
                    self, key, message, "Si va enterrado o bajo el resto de la red, declárelo «colector»."
                )


class Outfall(Model):
    nudo: str
    """Nudo en que termina la red: el colector público, la fosa o la calle."""
    radier_m: float | None = None
    """Cota a la que se empalma al colector público, o se llega a la fosa."""
    profundidad_m: Annotated[Positive, usual(0.3, 8)] | None = None
    """Profundidad de ese empalme bajo el terreno, en lugar de su cota."""
    terreno_m: float | None = None
    """Cota del terreno en ese nudo; por omisión, la de la red."""

    def review(self, review: Review) -> None:
        if self.radier_m is not None and self.profundidad_m is not None:
            review.error(
                self, "profundidad_m", "La cota del empalme está dos veces.", "Deje esta o «radier_m»."
            )

    @property
    def is_public(self) -> bool:
        return self.radier_m is not None or self.profundidad_m is not None


class Site(Model):
    descarga: Outfall
    """Dónde termina la red."""
    material: str | None = None
    """Material de los tramos que no lo indican; por omisión, PVC de alcantarillado."""
    cota_terreno_m: float = 0.0
    """Cota del terreno donde no se indica otra."""

    def review(self, review: Review) -> None:
        review_material(review, self)

    def pumped(self) -> list[Ends]:
        """The links that are no gravity pipe."""
        return []

    def material_of(self, reach: Drain | None, country: str) -> str:
        return str((reach and reach.material) or self.material or drain_norm(country).material)


def review_gravity(review: Review, site: Site, reaches: Sequence[Drain]) -> None:
    outfall, ends = site.descarga, list(dict.fromkeys(reach.hasta for reach in reaches if reach.hasta))
    if outfall.nudo in ends:
        review_tree(review, [*reaches, *site.pumped()], outfall.nudo, near="hasta", far="desde")
    elif outfall.nudo:
        review.unknown(outfall, "nudo", "Ningún tramo llega al nudo", ends)
    leaving, pipes = {reach.desde: reach for reach in reaches}, review.project.pipes()
    for reach in reaches:
        material = site.material_of(reach, review.country)
        sizes = [size.dn_mm for size in pipes.sizes(material)]
        if reach.dn_mm and sizes and reach.dn_mm not in sizes:
            message = f"El catálogo de {material} no tiene DN {number(reach.dn_mm)}."
            review.error(reach, "dn_mm", message, f"Use {listing(map(number, sizes), last='o')}.")
        after = leaving.get(reach.hasta)
        if reach.tipo == "colector" and after and after.tipo != "colector":
            message = f"Un colector enterrado no puede seguir por un tramo de tipo {after.tipo}."
            review.error(reach, "tipo", message, "Si va dentro del edificio, es un «ramal».")
        if reach.hasta == outfall.nudo and outfall.is_public and reach.tipo != "colector":
            review.error(reach, "tipo", "Al colector público se llega con un colector.", "Agregue ese tramo.")
