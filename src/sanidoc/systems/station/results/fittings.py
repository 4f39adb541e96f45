"""A force main's valves, drains and blocks."""

from dataclasses import dataclass


@dataclass(kw_only=True)
class AirValve:
    ventosa: str
    """Nombre de la ventosa."""
    distancia_m: float
    """Distancia desde la planta."""
    eje_m: float
    """Cota del eje."""
    motivo: str
    """Por qué va ahí."""
    llenado_m3_h: float
    """Aire que expulsa al llenar."""
    vaciado_m3_h: float
    """Aire que admite al vaciar."""
    orificio_mm: float
    """Orificio requerido."""
    purga_m3_h: float
    """Aire que purga en servicio."""
    dn_mm: float
    """Diámetro adoptado."""


@dataclass(kw_only=True)
class DrainSite:
    desague: str
    """Nombre del desagüe."""
    distancia_m: float
    """Distancia desde la planta."""
    eje_m: float
    """Cota del eje."""
    dn_mm: float
    """Diámetro del desagüe."""
    carga_m: float
    """Carga inicial sobre él."""
    volumen_m3: float
    """Volumen que vacía."""


@dataclass(kw_only=True)
class MainDrain(DrainSite):
    v_libre_m_s: float
    """Velocidad sin placa orificio."""
    tiempo_libre_min: float
    """Tiempo de vaciado sin placa."""
    q_l_s: float
    """Caudal inicial, con la placa si la lleva."""
    placa_mm: float | None
    """Orificio de la placa; nulo si no lleva."""
    tiempo_min: float
    """Tiempo de vaciado."""


@dataclass(kw_only=True)
class BendThrust:
    machon: str
    """Nombre del machón."""
    distancia_m: float
    """Distancia desde la planta."""
    tipo: str
    """«Horizontal», «Vertical» o, si sujeta por su peso, «Muerto»."""
    desvio_grados: float
    """Ángulo de la curva."""
    presion_mca: float
    """La mayor entre la del transiente y la de prueba."""
    empuje_kgf: float
    """Empuje."""


@dataclass(kw_only=True)
class MainBlock(BendThrust):
    apoyo_m2: float | None
    """Superficie de apoyo; nula en un muerto."""
    volumen_m3: float
    """Volumen de hormigón."""
