"""A station's wet well."""

from dataclasses import dataclass


@dataclass(kw_only=True)
class WellDimensions:
    largo_m: float
    """Largo interior."""
    ancho_m: float
    """Ancho interior, a lo largo del cual van las bombas."""
    area_m2: float
    """Superficie en planta."""
    terreno_m: float
    """Cota de terreno."""
    radier_llegada_m: float
    """Cota de radier de la tubería que llega."""
    nivel_max_m: float
    """Cota de la última partida."""
    nivel_medio_m: float
    """Cota media entre esa y la de parada."""
    nivel_parada_m: float
    """Cota de parada."""
    boca_m: float
    """Cota de la boca de aspiración."""
    fondo_m: float
    """Cota del fondo."""
    profundidad_m: float
    """Del terreno al fondo."""
    volumen_util_m3: float
    """Volumen entre la parada y la última partida."""


@dataclass(kw_only=True)
class StartLevel:
    nivel: str
    """Nombre del nivel."""
    bombas: int
    """Bombas en marcha desde él."""
    q_l_s: float
    """Su caudal total."""
    volumen_requerido_m3: float
    """Volumen que pide el ciclo mínimo, desde la parada."""
    altura_calculada_m: float
    """Altura que eso pide sobre el nivel anterior."""
    altura_m: float
    """Altura adoptada sobre el nivel anterior."""
    volumen_m3: float
    """Volumen adoptado, desde la parada."""
    cota_m: float
    """Cota del nivel."""
    ciclo_min: float
    """Menor tiempo entre partidas."""
