"""Whether a typed material and diameter are in the project's catalogue."""

from sanidoc.core.spanish import listing, number
from sanidoc.reading.model import Model
from sanidoc.reading.review import Review


def review_material(review: Review, model: Model, field: str = "material") -> bool:
    """Whether a field that may be blank names a known material; an unknown one is reported."""
    name = getattr(model, field)
    return bool(name) and known_material(review, model, name, field)


def review_pipe(review: Review, model: Model, material: str, dn_mm: float | None) -> None:
    """The material may be one that the model takes from its network."""
    pipes = review.project.pipes()
    if known_material(review, model, material) and dn_mm and not pipes.find(material, dn_mm):
        sizes = listing((number(size.dn_mm) for size in pipes.sizes(material)), last="o")
        message = f"El catálogo de {material} no tiene DN {number(dn_mm)}."
        review.error(model, "dn_mm", message, f"Use {sizes}, o agréguelo en «tuberias».")


def known_material(review: Review, model: Model, material: str, field: str = "material") -> bool:
    pipes = review.project.pipes()
    if not pipes.sizes(material):
        review.error(model, field, f"Material desconocido «{material}».", pipes.hint(str(material)))
    return bool(pipes.sizes(material))
