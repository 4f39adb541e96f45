"""Deflection of buried pipes. Any stage calls `check_deflection` once it has listed its works."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Pipe
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import listing
from sanidoc.hydraulics import buried
from sanidoc.norms.pipe_materials import pipe_materials
from sanidoc.reading.sections.ground import Ground, GroundAt

_LOADED_LENGTH_M = 1.0
_LEAST_COVER_M = 0.1  # the impact factor has no meaning for a pipe at the surface
Solve = Callable[..., float]


@dataclass(kw_only=True)
class Deflection:
    elemento: str
    """Tramo."""
    material: str
    """Material de la tubería."""
    dn_mm: float
    """Diámetro nominal."""
    recubrimiento_m: float
    """Relleno sobre la clave, en el extremo más desfavorable."""
    napa_m: float | None
    """Profundidad de la napa; nula si no hay."""
    bajo_napa: bool
    """Si la napa alcanza la tubería."""
    relleno_kg_m: float
    """Carga del relleno, en kgf/m."""
    transito_kg_m: float
    """Carga de tránsito, en kgf/m."""
    deflexion_pct: float
    """Deformación, respecto del diámetro."""
    limite_pct: float
    """Deformación admitida."""


@dataclass(kw_only=True)
class DeflectionValues:
    """The values of a stage that checks deflection subclass this; it sets `deflexion`, and the traces set the rest."""

    deflexion: Deflection | None = None
    """El caso más desfavorable; falta si no se verificó ninguna tubería."""
    deflexion_cd: float | None = None
    """Coeficiente de carga de Marston, en ese caso."""
    deflexion_relleno: float | None = None
    """Carga del relleno, en kgf/m."""
    deflexion_cv: float | None = None
    """Coeficiente de la carga de rueda."""
    deflexion_transito: float | None = None
    """Carga de tránsito, en kgf/m."""
    deflexion_cm: float | None = None
    """Deformación del diámetro."""


class Deflections(NamedTuple):
    by_size: list[Deflection]  # the worst reach of each size, for the table `deflexion`
    worst: Deflection | None  # for the value `deflexion`


def water_table(ground: Ground) -> Ground:
    """All that deflection reads of the ground, so that a change of paving does not rerun the hydraulics."""
    wet = [
        GroundAt(elemento=at.elemento, napa_m=at.napa_m) for at in ground.elementos if at.napa_m is not None
    ]
    return Ground(napa_m=ground.napa_m, elementos=wet)


def check_deflection(sheet: Sheet, ground: Ground) -> Deflections:
    """Checks each buried pipe of `sheet.works` at its worse end.

    Spangler's Iowa formula, with Marston's load of the fill and Boussinesq's of a wheel. The worst case is
    traced, and `templates/comun/deflexion.md.j2` prints it.
    """
    materials = pipe_materials(sheet.country)
    depths = {at.elemento: at.napa_m for at in ground.elementos if at.napa_m is not None}
    cases: list[tuple[Deflection, Pipe]] = []
    skipped: dict[str, None] = {}
    for pipe in sheet.works:
        if not isinstance(pipe, Pipe) or pipe.recubrimiento_inicial_m is None:
            continue
        covers = (pipe.recubrimiento_inicial_m, pipe.recubrimiento_final_m or 0.0)
        if pipe.tubo.familia not in materials or pipe.tubo.espesor_mm <= 0:
            skipped[pipe.tubo.material] = None
        elif min(covers) < _LEAST_COVER_M:
            skipped[pipe.elemento] = None
        else:
            water = depths.get(pipe.elemento, ground.napa_m)
            ends = [_deflection(sheet, pipe, cover, water, _untraced) for cover in dict.fromkeys(covers)]
            cases.append((max(ends, key=lambda row: row.deflexion_pct), pipe))
    by_size: dict[tuple[str, float], Deflection] = {}
    for row, pipe in cases:
        note = "Use una pared más gruesa, o compacte mejor el relleno lateral."
        sheet.check(_limit(pipe), pipe.elemento, row.deflexion_pct, note)
        worst = by_size.setdefault((row.material, row.dn_mm), row)
        by_size[row.material, row.dn_mm] = max(worst, row, key=lambda case: case.deflexion_pct)
    governing = None
    if cases:
        row, pipe = max(cases, key=lambda case: case[0].deflexion_pct / case[0].limite_pct)
        governing = _deflection(sheet, pipe, row.recubrimiento_m, row.napa_m, sheet.solve)
    if skipped:
        sheet.not_checked(
            "deflexion_sin_verificar",
            what=f"la deformación de {listing(skipped, limit=6)}",
            because="el método cubre tubos de HDPE, PVC y acero de espesor conocido, con relleno sobre la clave",
        )
    return Deflections([by_size[size] for size in sorted(by_size)], governing)


def _untraced(_name: str, formula: Formula, /, **values: float) -> float:
    return formula(**values)


def _limit(pipe: Pipe) -> str:
    return "deflexion_max_pvc_pct" if pipe.tubo.familia == "pvc" else "deflexion_max_pct"


def _deflection(sheet: Sheet, pipe: Pipe, cover: float, water: float | None, solve: Solve) -> Deflection:
    outer = pipe.tubo.d_exterior_mm / 1000
    wall = pipe.tubo.espesor_mm / 10  # cm
    width = outer + sheet.criterion("zanja_sobreancho_mayor_m" if outer >= 0.6 else "zanja_sobreancho_m")
    weight = sheet.criterion("deflexion_relleno_kgf_m3")
    soil = sheet.criterion("deflexion_modulo_suelo_kgf_cm2")
    submerged = water is not None and water < cover + outer
    if water is not None and submerged:
        wet_share = max(cover - water, 0.0) / cover
        weight += wet_share * (sheet.criterion("deflexion_relleno_saturado_kgf_m3") - weight)
        soil *= sheet.criterion("deflexion_factor_napa")
    friction = sheet.criterion("deflexion_ku")
    marston = solve("deflexion_cd", buried.MARSTON_COEFFICIENT, K_u=friction, H=cover, B_d=width)
    dead = solve("deflexion_relleno", buried.DEAD_LOAD, C_d=marston, gamma=weight, B_d=width, D=outer)
    spread = buried.wheel_terms(outer / (2 * cover), _LOADED_LENGTH_M / (2 * cover))
    share = solve("deflexion_cv", buried.WHEEL_COEFFICIENT, **spread)
    wheel = sheet.criterion("deflexion_rueda_kgf")
    live = solve(
        "deflexion_transito", buried.LIVE_LOAD, D=outer, C_v=share, p=wheel, H=cover, L=_LOADED_LENGTH_M
    )
    change_cm = solve(
        "deflexion_cm", buried.DEFLECTION,
        k=sheet.criterion("deflexion_encamado"), r=(100 * outer - wall) / 2, e=wall, W_c=dead, W_e=live,
        D_e=sheet.criterion("deflexion_factor_diferido"), E_s=soil,
        E=pipe_materials(sheet.country)[pipe.tubo.familia].modulo_kgf_cm2,
    )  # fmt: skip
    return Deflection(
        elemento=pipe.elemento,
        material=pipe.tubo.material,
        dn_mm=pipe.tubo.dn_mm,
        recubrimiento_m=cover,
        napa_m=water,
        bajo_napa=submerged,
        relleno_kg_m=dead,
        transito_kg_m=live,
        deflexion_pct=change_cm / outer,
        limite_pct=sheet.criterion(_limit(pipe)),
    )
