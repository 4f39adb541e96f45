"""Prices, currency and the engineer's own partidas."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field

from sanidoc.norms import table
from sanidoc.reading.model import Model, Positive
from sanidoc.reading.review import Review

Money = Annotated[Decimal, Field(ge=0)]
Chapter = Literal[
    "faenas", "tierras", "hormigon", "tubos", "equipos", "especiales", "electrico", "arquitectura", "otros"
]


class Price(Model):
    codigo: str
    """Código de un recurso, o `partida.<código>` para fijar un precio unitario sin análisis."""
    descripcion: str | None = None
    """Solo informa a quien edita la lista."""
    unidad: str | None = None
    """Unidad a la que se refiere el precio."""
    precio: Money | None = None
    """Precio neto, en la moneda del presupuesto. En blanco, el recurso queda sin precio."""
    fuente: str | None = None
    """Cotización o lista de la que viene."""


class Budget(Model):
    moneda: Literal["CLP", "UF", "Bs"] | None = None
    """Moneda del presupuesto y de la lista de precios; por omisión, la del país."""
    valor_uf: Annotated[Decimal, Field(gt=0)] | None = None
    """Pesos por UF. Con moneda CLP, el total se informa también en UF."""
    precios: list[Price] = []
    """Lista de precios; por omisión, `precios.csv` o `precios.xlsx` si están junto a `proyecto.yaml`."""
    precios_ilustrativos: bool = True
    """Si lo que falta en la lista se toma de la lista ilustrativa incluida."""
    utilidades_sobre: Literal["costo_directo", "costo_y_gastos"] = "costo_directo"
    """Base de las utilidades en el formato chileno."""

    def review(self, review: Review) -> None:
        review.unique(self.precios, "codigo")
        country = table(review.country, "pais")
        if (self.moneda or country["moneda"]) == "Bs":
            review.unused(self, "valor_uf", because="el presupuesto está en bolivianos")
        if country["analisis_precios"] != "chile":
            review.unused(self, "utilidades_sobre", because="el formulario B-2 fija la base de la utilidad")
        if self.moneda == "UF" and self.valor_uf is None:
            review.error(
                self, "moneda", "Un presupuesto en UF necesita «valor_uf».", "Indique los pesos por UF."
            )


class OwnItem(Model):
    codigo: str
    """Código con que se la busca en la lista de precios."""
    descripcion: str
    """Nombre de la partida."""
    unidad: str
    """Unidad de medida."""
    cantidad: Positive
    """Cantidad."""
    capitulo: Chapter = "otros"
    """Capítulo de las especificaciones."""
    precio: Money | None = None
    """Precio unitario, si no está en la lista de precios."""
    especificacion: str | None = None
    """Texto de su cláusula en las ETE."""
