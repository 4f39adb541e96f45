"""The choice of the main's diameter: the stage `diametros`."""

from dataclasses import dataclass

from sanidoc.calculation.results import Result


@dataclass(kw_only=True)
class MainOption:
    dn_mm: float
    """Diámetro nominal."""
    d_interior_mm: float
    """Diámetro interior."""
    v_m_s: float
    """Velocidad con el caudal de diseño."""
    perdida_m: float
    """Pérdida de carga con ese caudal."""
    tuberia: float
    """Costo de la tubería, en la moneda del presupuesto."""
    energia: float
    """Valor presente de la energía que disipan las pérdidas."""
    total: float
    """Suma de ambos."""
    admisible: bool
    """Si su velocidad es admisible."""
    adoptado: bool = False
    """Si es el adoptado."""


@dataclass(kw_only=True)
class DiameterValues:
    dn_economico_mm: float
    """El más económico entre los de velocidad admisible."""
    dn_adoptado_mm: float
    """El indicado, o el más económico con que la planta cumple."""
    hay_admisible: bool
    """Si alguno da una velocidad admisible."""
    moneda: str
    """Moneda de los costos."""
    precio_kwh: float
    """Precio de la energía."""


@dataclass(kw_only=True)
class DiameterTables:
    diametros: list[MainOption]
    """Los diámetros vecinos del adoptado."""


@dataclass(kw_only=True)
class DiameterResult(Result):
    """`diametros.json`."""

    valores: DiameterValues
    tablas: DiameterTables
