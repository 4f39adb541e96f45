"""What names a piece of treatment equipment that is bought ready made."""

from typing import Annotated

from sanidoc.reading.model import Model, Positive, usual
from sanidoc.systems.buildings.fixtures import AtLeastOne


class Bought(Model):
    marca: str | None = None
    """Fabricante del equipo que se compra."""
    modelo: str | None = None
    """Su modelo. Si está en la lista de `equipos`, de allí se toman sus datos."""
    cantidad: Annotated[AtLeastOne, usual(1, 10)] | None = None
    """Unidades iguales que se compran; en blanco, una, o las que hagan falta."""
    largo_m: Annotated[Positive, usual(0.3, 20)] | None = None
    """Largo adoptado: interior en hormigón, y exterior en un equipo comprado. En blanco, se calcula."""
    ancho_m: Annotated[Positive, usual(0.3, 10)] | None = None
    """Ancho adoptado, de igual modo."""
    alto_m: Annotated[Positive, usual(0.3, 5)] | None = None
    """Alto exterior de un equipo comprado."""
