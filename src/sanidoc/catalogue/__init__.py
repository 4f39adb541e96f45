"""The one catalogue of partidas: unit, measuring rule, specification clause and price analysis.

Each file of `data/`, and each system's `partidas*.yaml`, may add `recursos` and `partidas`.
All bundled prices and outputs are illustrative.
"""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from sanidoc.core.files import PACKAGE, SYSTEMS_PARTIDAS
from sanidoc.norms import read_data

DATA = Path(__file__).parent / "data"
CHAPTERS = {
    "faenas": "Instalación de faenas",
    "tierras": "Movimiento de tierras",
    "hormigon": "Obras de hormigón",
    "tubos": "Tubos y piezas especiales",
    "equipos": "Equipos y artefactos",
    "especiales": "Obras especiales",
    "electrico": "Proyecto eléctrico",
    "arquitectura": "Proyecto de arquitectura",
    "otros": "Otras partidas",
}


@dataclass(frozen=True)
class Resource:
    """Illustrative price in CLP: `precio`, or `por_clase[clase]`, times (size / tamano_base) ** exponente.

    A resource that is `por_variante` has a code and a price of its own for each variant of its partida.
    """

    descripcion: str
    unidad: str
    tipo: str = "material"  # material, mano_obra or equipo
    precio: float | None = None
    por_variante: bool = False
    por_clase: dict[str, float] = field(default_factory=dict)
    tamano_base: float = 1.0
    exponente: float = 0.0


@dataclass(frozen=True)
class ResourceUse:
    """So much of a resource per unit of the partida, times (size / the partida's tamano_base) ** exponente."""

    recurso: str
    cantidad: float
    perdida_pct: float = 0.0
    exponente: float = 0.0


@dataclass(frozen=True)
class Partida:
    """`clausula` maps alcance, materiales, ejecucion, ensayos and medicion to Jinja2 text."""

    orden: int  # its place within its chapter
    capitulo: str
    nombre: str
    unidad: str
    rendimiento_dia: float  # units that one crew completes in a day
    analisis: tuple[ResourceUse, ...]
    clausula: dict[str, str]
    decimales: int = 0
    cruza_la_calle: bool = False  # from a main to a house, so that its paving and its rock are measured too
    tamano_base: float = 1.0
    antes: str = ""  # the partida under which release 1 measured this work


@dataclass(frozen=True)
class Phase:
    """An activity of the schedule. It takes the partidas that match its patterns, then the rest of its chapters."""

    nombre: str
    partidas: list[str] = field(default_factory=list)
    capitulos: list[str] = field(default_factory=list)
    tras: list[str] = field(default_factory=list)  # starts when these end
    sigue_a: list[str] = field(default_factory=list)  # advances a few days behind these


def _entries(section: str) -> dict[str, dict[str, Any]]:
    found: dict[str, dict[str, Any]] = {}
    for path in (*sorted(DATA.glob("*.yaml")), *sorted(PACKAGE.glob(SYSTEMS_PARTIDAS))):
        entries = read_data(path).get(section, {})
        if repeated := found.keys() & entries.keys():
            raise ValueError(f"{path.name} repeats {sorted(repeated)}")
        found |= entries
    return found


@cache
def resources() -> dict[str, Resource]:
    return {code: Resource(**entry) for code, entry in _entries("recursos").items()}


@cache
def partidas() -> dict[str, Partida]:
    """In the order in which documents list them within a chapter."""
    return {
        key: Partida(**{**entry, "analisis": tuple(ResourceUse(*line) for line in entry["analisis"])})
        for key, entry in sorted(_entries("partidas").items(), key=lambda pair: pair[1]["orden"])
    }


@cache
def phases() -> dict[str, Phase]:
    """Each after those that precede it."""
    return {key: Phase(**entry) for key, entry in _entries("fases").items()}
