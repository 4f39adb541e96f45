"""What a design stage says must be built. The cubicaciones measure these, and know no hydraulics."""

from dataclasses import dataclass
from typing import Literal

from sanidoc.norms.pipes import PipeSize


@dataclass(frozen=True)
class Pipe:
    """`partida` is a key of the catalogue. Cover runs from the ground to the crown; None is above ground."""

    partida: str
    elemento: str
    tubo: PipeSize
    largo_m: float
    recubrimiento_inicial_m: float | None = None
    recubrimiento_final_m: float | None = None
    obra: str = "tuberia"


@dataclass(frozen=True)
class Item:
    """So many units of a partida.

    `variante` is printed after the partida's name and makes it a line of its own. `tamano` and `clase`
    select its illustrative price. `calculo` is the arithmetic that gives the quantity, where there is any.
    """

    partida: str
    elemento: str
    cantidad: float = 1
    variante: str = ""
    tamano: float | None = None
    clase: str = ""
    calculo: str = ""
    obra: str = "unidad"


@dataclass(frozen=True)
class Structure:
    """A concrete box or cylinder by its inside dimensions; a cylinder's diameter is `largo_m` and `ancho_m`.

    `profundidad_m` runs from the ground to the inside floor. A thickness left out takes the assumed one.
    In a chamber that is `a_ras` of the street, `alto_m` includes the roof slab. A cylinder with a `cono`
    has no slab: it narrows to a chimney the size of its lid.
    """

    elemento: str
    forma: Literal["rectangular", "circular"]
    largo_m: float
    ancho_m: float
    alto_m: float
    profundidad_m: float = 0.0
    muro_m: float | None = None
    fondo_m: float | None = None
    losa_m: float | None = None
    cantidad: int = 1
    a_ras: bool = False
    obra: str = "estructura"
    cono: bool = False


Work = Pipe | Item | Structure
