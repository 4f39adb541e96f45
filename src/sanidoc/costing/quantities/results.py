"""What the cubicaciones give."""

from dataclasses import dataclass
from decimal import Decimal

from sanidoc.calculation.results import Result
from sanidoc.core.records import inline


@dataclass(kw_only=True)
class Trench:
    elemento: str
    """Tramo."""
    tuberia: str
    """Material y diámetro nominal."""
    d_exterior_mm: float
    """Diámetro exterior del tubo."""
    recubrimiento_m: float
    """Menor recubrimiento de sus dos extremos."""
    cama_m: float
    """Espesor de la cama."""
    sobre_clave_m: float
    """Altura del relleno seleccionado sobre la clave."""
    pavimento: str
    """Pavimento que se rompe."""
    largo_m: float
    """Largo."""
    ancho_m: float
    """Ancho."""
    profundidad_m: float
    """Profundidad media."""
    excavacion_m3: float
    """Volumen excavado."""
    cama_m3: float
    """Volumen de la cama."""
    tubo_m3: float
    """Volumen que ocupa el tubo."""
    relleno_seleccionado_m3: float
    """Relleno que envuelve el tubo."""
    relleno_comun_m3: float
    """Relleno sobre el seleccionado."""


@dataclass(kw_only=True)
class DugPit:
    elemento: str
    """Estructura."""
    area_m2: float
    """Planta de la excavación."""
    profundidad_m: float
    """Profundidad, con el emplantillado."""
    excavacion_m3: float
    """Volumen excavado."""
    estructura_m3: float
    """Volumen que ocupa la estructura."""
    relleno_comun_m3: float
    """Relleno a su alrededor."""
    pavimento: str
    """Pavimento que se rompe."""
    rotura_m2: float = 0.0
    """Pavimento roto."""
    reposicion_m2: float = 0.0
    """Pavimento repuesto."""


@dataclass(kw_only=True)
class Measurement:
    elemento: str
    """Tramo, nudo o estructura."""
    calculo: str
    """Operación que da su cantidad, si hay alguna."""
    cantidad: Decimal | float
    """Cantidad, en la unidad de la partida."""


@dataclass(kw_only=True)
class Quantity:
    item: str = ""
    """Número de la partida, como 2.3.1."""
    item_capitulo: str = ""
    """Número de su capítulo."""
    item_clausula: str = ""
    """Número de su cláusula."""
    nombre_capitulo: str = ""
    """Nombre de su capítulo."""
    capitulo: str
    """Clave de su capítulo."""
    partida: str
    """Clave en el catálogo; la de una partida propia empieza por «propia.»."""
    codigo: str
    """Código con su variante, como en la lista de precios."""
    nombre: str
    """Nombre, sin la variante."""
    variante: str
    """Tamaño o clase que la distingue de las de su cláusula."""
    descripcion: str
    """Nombre con la variante."""
    unidad: str
    """Unidad de medida."""
    cantidad: Decimal
    """Cantidad, en esa unidad."""
    decimales: int
    """Decimales de la cantidad."""
    tamano: float | None
    """Tamaño que escala su precio ilustrativo."""
    clase: str
    """Clase que elige su precio ilustrativo."""
    propia: bool
    """Si la agregó el proyectista."""
    own: "OwnClause | None" = inline()
    detalle: list[Measurement]
    """Cantidad de cada elemento."""


@dataclass(kw_only=True)
class OwnClause:
    especificacion: str | None
    """Texto de la cláusula de una partida propia."""


@dataclass(kw_only=True)
class EarthVolume:
    nombre: str
    """Destino de lo excavado, o el total."""
    volumen_m3: Decimal
    """Volumen."""
    tono: str | None = None
    """«total» en la última fila."""


@dataclass(kw_only=True)
class QuantityValues:
    excavacion_m3: float
    """Excavación de zanjas y fosos."""
    cama_m3: float
    """Camas de arena."""
    tubo_m3: float
    """Volumen que ocupan los tubos."""
    estructura_m3: float
    """Volumen que ocupan las estructuras."""
    relleno_seleccionado_m3: float
    """Relleno seleccionado."""
    relleno_comun_m3: float
    """Relleno común."""


@dataclass(kw_only=True)
class QuantityTables:
    zanjas: list[Trench]
    """Una por tubería enterrada."""
    fosos: list[DugPit]
    """Uno por estructura enterrada."""
    partidas: list[Quantity]
    """Las partidas, numeradas."""
    balance: list[EarthVolume]
    """Lo que ocupa el volumen excavado."""


@dataclass(kw_only=True)
class Quantities(Result):
    valores: QuantityValues
    tablas: QuantityTables
