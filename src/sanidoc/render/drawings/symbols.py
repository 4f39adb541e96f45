"""The symbols of plans and diagrams; each is a block in the DXF."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SymbolShape:
    """Closed outlines and circles about the origin, in mm."""

    legend: str
    outlines: tuple[tuple[complex, ...], ...] = ()
    radii: tuple[float, ...] = ()
    solid: bool = False

    @property
    def reach(self) -> float:
        """Half the side of the square that a label keeps clear of."""
        return max([*self.radii, *(abs(point.imag) for outline in self.outlines for point in outline)])


def _square(half: float) -> tuple[complex, ...]:
    return tuple(half * corner for corner in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j))


_BOW_TIE = ((0, -1.4 + 0.9j, -1.4 - 0.9j), (0, 1.4 + 0.9j, 1.4 - 0.9j))
_DIAMOND = (1.8, 1.8j, -1.8, -1.8j)
SYMBOLS = {
    "nudo": SymbolShape("Nudo", radii=(0.6,)),
    "ajeno": SymbolShape("Empalme con otra obra", (_DIAMOND,)),
    "camara": SymbolShape("Cámara de inspección", radii=(1.3,)),
    "caida": SymbolShape("Cámara con caída", radii=(1.3, 0.7)),
    "descarga": SymbolShape("Descarga", (_square(1.9),), (1.3,)),
    "flujo": SymbolShape("Sentido del escurrimiento", ((1.3, -1.1 + 0.7j, -1.1 - 0.7j),), solid=True),
    "valvula": SymbolShape("Válvula de corta", _BOW_TIE, solid=True),
    "retencion": SymbolShape("Válvula de retención", ((1, -1 + 1j, -1 - 1j), (1 + 1j, 1 - 1j))),
    "reductora": SymbolShape("Reductora o válvula de control", (*_BOW_TIE, _square(1.8))),
    "grifo": SymbolShape("Grifo", ((1.5, -1.5), (1.5j, -1.5j)), (1.5,)),
    "ventosa": SymbolShape("Ventosa", ((2j, -1.7 - 1j, 1.7 - 1j),)),
    "desague": SymbolShape("Desagüe", ((-2j, -1.7 + 1j, 1.7 + 1j),)),
    "machon": SymbolShape("Machón de anclaje", (_square(0.9),), solid=True),
    "bomba": SymbolShape("Bomba o planta elevadora", ((1.9, -0.95 + 1.6j, -0.95 - 1.6j),), (1.9,)),
    "fuente": SymbolShape("Estanque o fuente", (_square(1.9), _square(1.2))),
    "artefacto": SymbolShape("Artefacto o consumo", (_square(1.0),)),
    "modulo": SymbolShape("Módulo o continuación", (_DIAMOND,), solid=True),
    "obra": SymbolShape("Estructura", (_square(1.6),), solid=True),
}
