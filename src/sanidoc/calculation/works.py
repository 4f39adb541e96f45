"""What a design stage says must be built. The cubicaciones measure these, and know no hydraulics."""

from dataclasses import dataclass
from typing import Literal

from sanidoc.core.records import null
from sanidoc.norms.pipes import PipeSize


@dataclass(frozen=True)
class Pipe:
    partida: str
    """Clave de su partida en el catálogo."""
    elemento: str
    """Tramo al que pertenece."""
    tubo: PipeSize
    """Material y diámetros."""
    largo_m: float
    """Largo por el eje."""
    recubrimiento_inicial_m: float | None = null()
    """Del terreno a la clave, al comienzo; nulo si no va enterrada."""
    recubrimiento_final_m: float | None = null()
    """Del terreno a la clave, al final."""
    obra: str = "tuberia"
    """Siempre «tuberia»."""


@dataclass(frozen=True)
class Item:
    """So many units of a partida."""

    partida: str
    """Clave de su partida en el catálogo."""
    elemento: str
    """Tramo, nudo o equipo al que pertenece."""
    cantidad: float = 1
    """Cantidad, en la unidad de la partida."""
    variante: str = ""
    """Se imprime tras el nombre de la partida, y le da una línea propia."""
    tamano: float | None = null()
    """Tamaño que escala su precio ilustrativo."""
    clase: str = ""
    """Clase que elige su precio ilustrativo."""
    calculo: str = ""
    """Operación que da la cantidad, si hay alguna."""
    obra: str = "unidad"
    """Siempre «unidad»."""
    planta_m: tuple[float, float] | None = None
    """Largo y ancho de la superficie que abre, si es una excavación."""
    paredes_m: tuple[float, float] | None = None
    """Largo y altura de sus paredes, si es una excavación."""


@dataclass(frozen=True)
class Structure:
    """A concrete box or cylinder, by its inside dimensions."""

    elemento: str
    """Nombre de la estructura."""
    forma: Literal["rectangular", "circular"]
    """Forma de su planta."""
    largo_m: float
    """Largo interior, o diámetro."""
    ancho_m: float
    """Ancho interior, o diámetro."""
    alto_m: float
    """Altura interior; si va a ras de la calle, incluye la losa."""
    profundidad_m: float = 0.0
    """Del terreno al fondo interior."""
    muro_m: float | None = null()
    """Espesor de los muros; si es nulo, el supuesto."""
    fondo_m: float | None = null()
    """Espesor del fondo; si es nulo, el supuesto."""
    losa_m: float | None = null()
    """Espesor de la losa; si es nulo, el supuesto."""
    cantidad: int = 1
    """Cuántas hay."""
    a_ras: bool = False
    """Si su losa queda a ras de la calle."""
    obra: str = "estructura"
    """Siempre «estructura»."""
    cono: bool = False
    """Si, en lugar de losa, se estrecha hasta una chimenea del tamaño de su tapa."""


Work = Pipe | Item | Structure
