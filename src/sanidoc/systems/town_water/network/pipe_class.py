"""Each pipe against its pressure class: at work, in a transient and under test."""

from collections.abc import Sequence

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY
from sanidoc.hydraulics.force_mains import JOUKOWSKY, WAVE_SPEED
from sanidoc.norms.pipe_materials import pipe_materials
from sanidoc.norms.pipes import PipeSize, named_rating_bar
from sanidoc.norms.ratings import WALL_RATING, hoop_stresses_mpa, rating_of
from sanidoc.systems.town_water.results.network import ClassRow, WaterReachRow

_WATER_MODULUS_KGF_CM2 = 21_000.0
_WALL_SLACK = 0.75  # a stronger resin than the assumed one gives the same class with less wall
_HIGHER_CLASS = "Use una clase de presión mayor."


def rating_mca(country: str, size: PipeSize) -> float | None:
    """Zero for a drain pipe, which has no pressure class."""
    rating = rating_of(country, size)
    return None if rating is None else rating.mca


def wave_speed(country: str, size: PipeSize) -> float | None:
    """By Korteweg's formula, for a pipe whose wall and material are known."""
    material = pipe_materials(country).get(size.familia)
    if material is None or size.espesor_mm <= 0:
        return None
    return WAVE_SPEED(
        g=GRAVITY,
        gamma=WATER_DENSITY,
        K=_WATER_MODULUS_KGF_CM2,
        D=size.d_interior_mm,
        mu=material.poisson,
        e=size.espesor_mm,
        E=material.modulo_kgf_cm2,
    )


def surge_mca(country: str, size: PipeSize, speed: float) -> float | None:
    """Joukowsky's rise, were the flow to stop at once."""
    wave = wave_speed(country, size)
    return wave and JOUKOWSKY(a=wave, v=speed, g=GRAVITY)


def check_classes(sheet: Sheet, reaches: Sequence[WaterReachRow]) -> None:
    """A pipe that is over its class at work fails that check alone."""
    for reach in reaches:
        if reach.presion_nominal_mca is None:
            continue
        working = Check(
            rule="ap_presion_nominal",
            description="Presión de trabajo de la tubería",
            value=reach.presion_max_mca,
            at_most=reach.presion_nominal_mca,
            unit="mca",
            source="Presión nominal del material",
            decimals=1,
            note=_HIGHER_CLASS,
        )
        if sheet.record(reach.tramo, working) and reach.presion_transiente_mca is not None:
            transient = Check(
                rule="ap_presion_transiente",
                description="Presión de la tubería en un cierre brusco, o con la bomba a caudal nulo",
                value=reach.presion_transiente_mca,
                at_most=sheet.criterion("ap_sobrepresion_factor") * reach.presion_nominal_mca,
                unit="mca",
                source="Supuesto",
                decimals=1,
                note="Use un diámetro o una clase de presión mayor, o proteja la tubería.",
            )
            sheet.record(reach.tramo, transient)
    if unrated := dict.fromkeys(reach.material for reach in reaches if reach.presion_nominal_mca is None):
        sheet.not_checked(
            "ap_presion_nominal",
            what=f"la resistencia a la presión de {listing(unrated, limit=4)}",
            because="no se conoce su clase. Póngala en el nombre del material, como en «Acero PN16»",
        )
    _compare_walls(sheet, {reach.tubo for reach in reaches})
    wall_less = (r for r in reaches if r.presion_nominal_mca and r.presion_transiente_mca is None)
    if materials := dict.fromkeys(reach.material for reach in wall_less):
        sheet.not_checked(
            "ap_presion_transiente",
            what=f"el golpe de ariete en {listing(materials, limit=4)}",
            because="se necesitan su espesor y su familia, que ha de ser HDPE, PVC o acero",
        )


def _compare_walls(sheet: Sheet, sizes: set[PipeSize]) -> None:
    """The class in the name of a project's own pipe, against what its wall stands by Barlow's formula."""
    stresses = hoop_stresses_mpa(sheet.country)
    thin = []
    for size in sorted(sizes, key=lambda size: (size.material, size.dn_mm)):
        named = named_rating_bar(size.material)
        if named and size.familia in stresses and size.espesor_mm > 0:
            bar = WALL_RATING(sigma=stresses[size.familia], e=size.espesor_mm, D=size.d_exterior_mm)
            if bar < _WALL_SLACK * named:
                thin.append(f"{size.material} DN {number(size.dn_mm)} ({number(bar, 1)} bar)")
    if thin:
        sheet.warn(
            "clase_y_espesor",
            f"La pared de {listing(thin, limit=4)} resiste menos que la clase de su nombre, con la que se verificó. "
            "Confirme ambas con el fabricante.",
        )


def field_test_mca(sheet: Sheet, rating: float | None, working: float) -> float:
    """What the specification applies at the lowest point of a test section."""
    if rating:
        return float(sheet.criterion("ap_prueba_factor") * rating)
    return float(sheet.criterion("ap_prueba_trabajo_factor") * max(working, 0.0))


def check_tests(sheet: Sheet, new: Sequence[WaterReachRow]) -> list[ClassRow]:
    """Gives the highest pressures of each material."""
    by_material: dict[str, list[WaterReachRow]] = {}
    for reach in new:
        by_material.setdefault(reach.material, []).append(reach)
    rows = []
    for material, reaches in by_material.items():
        loaded = max(reaches, key=lambda reach: reach.presion_max_mca)
        working = loaded.presion_max_mca
        rating = loaded.presion_nominal_mca
        transients = [r.presion_transiente_mca for r in reaches if r.presion_transiente_mca is not None]
        rows.append(
            ClassRow(
                material=material,
                presion_nominal_mca=rating,
                presion_max_mca=working,
                presion_transiente_mca=max(transients, default=None),
                presion_prueba_mca=field_test_mca(sheet, rating, working),
            )
        )
        if rating and working <= rating:
            proof = Check(
                rule="red_presion_prueba",
                description="Presión de prueba, frente a la de trabajo mayorada",
                value=field_test_mca(sheet, rating, working),
                at_least=sheet.criterion("ap_prueba_trabajo_factor") * working,
                unit="mca",
                source="Supuesto",
                decimals=1,
                note=_HIGHER_CLASS,
            )
            sheet.record(loaded.tramo, proof)
    return rows
