"""What the stage `network` adds for a block of flats: sub-meters, heaters, pressure bands and the dry riser."""

from dataclasses import dataclass


@dataclass(kw_only=True)
class SubMeterRow:
    """Sub-meters of one size."""

    clave: str
    """Comienzo del nombre de sus fórmulas."""
    dn_mm: float
    """Diámetro."""
    cantidad: int
    """Cuántos hay."""
    nudo: str
    """Nudo del que más pierde."""
    caudal_l_min: float
    """Su caudal de diseño."""
    consumo_l_dia: float
    """Su parte del consumo diario: la de sus artefactos y sus estanques."""
    perdida_mca: float
    """Su pérdida."""


@dataclass(kw_only=True)
class HeaterRow:
    """Heaters that are alike and feed the same flow."""

    clave: str
    """Comienzo del nombre de sus fórmulas."""
    nudo: str
    """Nudo del primero."""
    cantidad: int
    """Cuántos hay."""
    caudal_l_min: float
    """Caudal de diseño del agua caliente que alimenta cada uno."""
    capacidad_l_min: float
    """Capacidad indicada, o la necesaria."""
    potencia_util_kw: float
    """Potencia útil que pide esa capacidad."""
    potencia_kw: float | None
    """Potencia útil indicada."""
    modelo: str | None
    """Marca y modelo."""


@dataclass(kw_only=True)
class PressureBandRow:
    """The outlets that one source, tank, pump set or reducing valve serves."""

    nudo: str
    """Nudo en que nace."""
    origen: str
    """Qué le da su presión."""
    cota_min_m: float
    """Cota de su consumo más bajo."""
    cota_max_m: float
    """Cota de su consumo más alto."""
    presion_min_mca: float
    """Menor presión en un consumo, con el caudal de diseño."""
    presion_max_mca: float
    """Mayor presión en un consumo, en reposo."""


@dataclass(kw_only=True)
class DryRiserRow:
    clave: str
    """Comienzo del nombre de sus fórmulas."""
    dn_mm: float
    """Diámetro nominal."""
    d_interior_mm: float
    """Diámetro interior."""
    cantidad: int
    """Redes iguales, como una por escala. Lo que sigue es de cada una."""
    altura_m: float
    """Altura de la salida más alta sobre las entradas."""
    pisos: int
    """Pisos a los que sirve."""
    subterraneos: int
    """Subterráneos a los que sirve."""
    largo_total_m: float
    """Largo de toda su tubería."""
    caudal_l_s: float
    """Caudal de diseño."""
    perdidas_m: float
    """Pérdidas hasta la salida más alta."""
    presion_necesaria_mca: float
    """Presión que necesita en la entrada."""
    prueba_mca: float
    """Presión de prueba, en su punto más bajo."""
    entradas: int
    """Bocas de entrada."""
    salidas: int
    """Bocas de salida."""
