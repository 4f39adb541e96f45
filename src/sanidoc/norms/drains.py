"""A country's tables for a building's drains, its septic system and its storm drains."""

from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from sanidoc.core.records import from_json
from sanidoc.norms import table

ByDiameter = dict[float, float]


@dataclass(frozen=True)
class StackTable:
    hasta_pisos: float
    unidades: ByDiameter


class VentRow(NamedTuple):
    stack_mm: float
    most_units: float
    longest_m: ByDiameter  # by the vent's size


class ChamberSize(NamedTuple):
    deepest_m: float
    shape: Literal["rectangular", "circular"]
    length_m: float
    width_m: float


@dataclass(frozen=True)
class VentBranches:
    """Rows of the most units, and the vent branch that they take."""

    con_inodoro: list[list[float]]
    sin_inodoro: list[list[float]]


@dataclass(frozen=True)
class DrainNorm:
    fuente: str
    unidad: str
    material: str
    nominales: list[float]
    clases: dict[int, list[str]]
    horizontales: dict[
        str, dict[float, dict[float, float]]
    ]  # most units, by kind of pipe, diameter and slope
    bajantes: list[StackTable]
    ventilaciones: list[VentRow]
    ventilacion_paralela: bool
    camaras: list[ChamberSize]
    ramales_ventilacion: VentBranches | None = None
    distancia_sifon_m: ByDiameter | None = None
    cajas_interceptoras: bool = False
    velocidad_critica: bool = False
    solo_mayor_por_bano: bool = False


@dataclass(frozen=True)
class SepticTables:
    """Rows of the greatest flow in L/day, and the value up to it."""

    retencion_dias: list[list[float]]
    altura_m: list[list[float]]


@dataclass(frozen=True)
class DryUses:
    riegos: list[str]
    neutras: list[str]
    regado: list[str]


@dataclass(frozen=True)
class Gutters:
    rectangular: list[tuple[float, float]]  # base and depth, in mm
    semicircular: list[float]


@dataclass(frozen=True)
class SiteTables:
    fosa: SepticTables
    absorcion: dict[str, list[tuple[float, float]]]  # minutes and L/m²/day, for a pit and for trenches
    escorrentia: dict[str, float]
    canaletas: Gutters
    plantas_compactas_l_dia: list[float]
    altura_llave_m: dict[str, float]
    usos_sin_desague: DryUses


@cache
def drain_norm(country: str) -> DrainNorm:
    return from_json(DrainNorm, table(country, "desagues"))


@cache
def site_tables(country: str) -> SiteTables:
    return from_json(SiteTables, table(country, "edificios_comun"))
