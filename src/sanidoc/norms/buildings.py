"""The tables of a building's water supply."""

from dataclasses import dataclass, field
from functools import cache
from typing import Literal, NamedTuple

from sanidoc.core.errors import DesignError
from sanidoc.core.records import from_json
from sanidoc.norms import table


class MeterSize(NamedTuple):
    dn_mm: float
    capacity_m3_day: float
    most_l_min: float


class PipeLimits(NamedTuple):
    fastest_m_s: float
    most_l_s: float


class ChartPoint(NamedTuple):
    flow_m3_h: float
    loss_mca: float


@dataclass(frozen=True)
class Meters:
    fuente: str
    por_consumo: bool  # the daily use limits a meter too
    filas: list[MeterSize]


@dataclass(frozen=True)
class ListedUse:
    unidad: str
    dotacion: float | None = None  # litres a day for each unit
    rango: list[float] = field(default_factory=list)  # where the norm gives a range instead
    m2_por_persona: float | None = None
    fuente: str | None = None


@dataclass(frozen=True)
class BuildingNorm:
    """What is empty is not in that country's norm."""

    norma: str
    caudal: Literal["qmp", "hunter"]
    friccion: Literal["fair_whipple_hsiao", "darcy_colebrook"]
    medidores: Meters
    fuente_usos: str
    usos: dict[str, ListedUse]
    usos_de_reunion: list[str] = field(default_factory=list)
    usos_sin_reunion: list[str] = field(default_factory=list)
    velocidades: dict[int, PipeLimits] = field(default_factory=dict)  # by DN
    rebose: list[list[float]] = field(default_factory=list)  # steps of inflow in L/s, and DN
    mayoracion: list[list[float]] = field(default_factory=list)  # steps of kW, and the motor's margin
    agua_caliente_pct: dict[str, float] = field(default_factory=dict)  # by region


@dataclass(frozen=True)
class SupplyHardware:
    rugosidad_mm: dict[str, float]  # by family of pipe, or «general»
    flotador: list[ChartPoint]
    sinonimos_accesorios: dict[str, list[str]]


@dataclass(kw_only=True)
class QualityLimit:
    parametro: str
    """Qué se mide."""
    requisito: str | None = None
    """Lo que se exige a un parámetro físico."""
    limite_mg_l: float | None = None
    """Máximo de una sustancia."""
    limite_bq_l: float | None = None
    """Máximo de una actividad."""


@dataclass(frozen=True)
class DrinkingWater:
    fuente: str
    fisicos: list[QualityLimit] = field(default_factory=list)
    quimicos: list[QualityLimit] = field(default_factory=list)
    radiactivos: list[QualityLimit] = field(default_factory=list)


@cache
def building_norm(country: str) -> BuildingNorm:
    return from_json(BuildingNorm, table(country, "edificios"))


@cache
def supply_hardware(country: str) -> SupplyHardware:
    return from_json(SupplyHardware, table(country, "edificios_comun"))


@cache
def drinking_water(country: str) -> DrinkingWater:
    """With no limits where the country's are not bundled."""
    try:
        return from_json(DrinkingWater, table(country, "calidad_agua"))
    except DesignError:
        return DrinkingWater("la norma de agua potable vigente")
