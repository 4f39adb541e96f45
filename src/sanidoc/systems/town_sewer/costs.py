"""Unit costs with which the design compares its choices. The presupuesto measures the result afresh."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from sanidoc.core.spanish import fold, number
from sanidoc.norms.criteria import criteria
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.model import Model
from sanidoc.reading.project import Project, Subproject
from sanidoc.systems.towns.pricing import (
    comparison_prices,
    has_quoted_pipes,
    is_mostly_quoted,
    pipe_cost,
    unit_cost,
)

Array = NDArray[np.float64]
SEWER_PIPE = "colector_tuberia"
_BANDS = 8
_CHAMBER_BODY_M = 1.3


class UnitCosts(Model):
    moneda: str
    tubos: dict[str, float]  # per metre, by `size_key`
    franja_m: float
    excavacion_m3: list[float]  # dug and filled, in each band from the top; the last goes on downwards
    sobreancho_m: float
    cama_m: float
    entibacion_desde_m: float
    entibacion_m2: float
    napa_m: float | None
    agotamiento_m: float
    camara_m: float
    caida: float
    cotizados: dict[str, bool] = {}  # whether the prices of pipe and trench are the project's

    def per_metre(self, size: PipeSize, invert_depth: Array) -> Array:
        """Pipe and trench."""
        depth = np.maximum(invert_depth + size.espesor_mm / 1000 + self.cama_m, 0)
        steps = np.diff([0.0, *self.excavacion_m3])
        dug = np.maximum(depth[:, None] - self.franja_m * np.arange(len(steps)), 0) @ steps
        cost = self.tubos[size_key(size)] + (size.d_exterior_mm / 1000 + self.sobreancho_m) * dug
        cost += np.where(depth > self.entibacion_desde_m, 2 * depth * self.entibacion_m2, 0)
        wet = depth > (math.inf if self.napa_m is None else self.napa_m)
        return np.asarray(cost + np.where(wet, self.agotamiento_m, 0))


def size_key(size: PipeSize) -> str:
    return f"{size.material} {size.dn_mm:g}"


def trench_rule(project: Project, sub: Subproject) -> Callable[[str], float]:
    stated = {fold(name): value for name, value in (project.criterios | sub.criterios).items()}
    return lambda name: stated.get(name, criteria(project.country)[name].valor)


def unit_costs(project: Project, sub: Subproject, sizes: list[PipeSize]) -> UnitCosts:
    prices = comparison_prices(project)
    rule = trench_rule(project, sub)
    soil = sub.terreno.clase_suelo or "semiduro"
    band = rule("excavacion_franja_m")
    fill = unit_cost(prices, "relleno_comun")
    if soil == "roca":
        swell = 1 + rule("roca_esponjamiento_pct") / 100
        fill += unit_cost(prices, "material_emprestito") + swell * unit_cost(prices, "retiro_excedentes")
    tops = [index * band for index in range(_BANDS)]
    variants = [f"suelo {soil}, de {number(top)} a {number(top + band)} m" for top in tops]
    digging = [
        fill + unit_cost(prices, "excavacion_zanja", variant, top + band, soil)
        for top, variant in zip(tops, variants, strict=True)
    ]
    wall = rule("estructura_muro_m")
    ring = math.pi * (_CHAMBER_BODY_M + wall)
    concrete = unit_cost(prices, "hormigon") + rule("cuantia_acero_kg_m3") * unit_cost(
        prices, "acero_refuerzo"
    )
    pit = math.pi * (_CHAMBER_BODY_M / 2 + wall + rule("estructura_sobreancho_m")) ** 2
    return UnitCosts(
        moneda=prices.currency,
        tubos={size_key(size): pipe_cost(prices, SEWER_PIPE, size) for size in sizes},
        franja_m=band,
        excavacion_m3=digging,
        sobreancho_m=rule("zanja_sobreancho_m"),
        cama_m=rule("zanja_cama_m"),
        entibacion_desde_m=rule("entibacion_desde_m"),
        entibacion_m2=0 if soil == "roca" else unit_cost(prices, "entibacion"),
        napa_m=sub.terreno.napa_m,
        agotamiento_m=unit_cost(prices, "agotamiento"),
        camara_m=ring * (wall * concrete + 2 * unit_cost(prices, "moldaje")) + pit * digging[1],
        caida=unit_cost(prices, "colector_caida"),
        cotizados={
            "tubería": has_quoted_pipes(prices, SEWER_PIPE, sizes),
            "excavación": is_mostly_quoted(prices, "excavacion_zanja", variants[0], band, soil),
        },
    )
