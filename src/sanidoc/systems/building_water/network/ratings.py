"""A building's pipes against their pressure class: at work, in a surge and under test."""

from collections.abc import Iterable
from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.norms.pipes import PipeSize
from sanidoc.norms.ratings import rating_of
from sanidoc.systems.building_water.results.network import PressureClassRow

_PLASTICS = ("pvc", "pp", "hdpe")
_STRONGER = "Use una tubería de mayor clase, o reduzca la presión."


@dataclass(frozen=True)
class Loaded:
    """A pipe, with the greatest pressures at its lowest point."""

    name: str
    size: PipeSize
    working_mca: float  # at rest, or with the pump against a closed valve
    hot: bool = False
    surge_mca: float | None = None


def proof_pressure(sheet: Sheet, pipe: Loaded) -> float:
    """At the low end of a test section: the norm's pressure at its top, or a margin over the working one."""
    usual = sheet.criterion("prueba_presion_mca") + sheet.criterion("prueba_desnivel_m")
    return max(usual, sheet.criterion("prueba_factor_trabajo") * pipe.working_mca)


def spare_mca(sheet: Sheet, pipe: Loaded) -> float:
    """By how much its working pressure could rise, with the same pipe and the same test."""
    by_test = proof_pressure(sheet, pipe) / sheet.criterion("prueba_factor_trabajo")
    by_class = (check.limit for check in class_checks(sheet, pipe)[:1])
    return max(0.0, min([by_test, *by_class]) - pipe.working_mca)


def class_checks(sheet: Sheet, pipe: Loaded) -> list[Check]:
    """A pipe that cannot stand its working pressure is told only that."""
    rating = rating_of(sheet.country, pipe.size)
    if rating is None:
        return []
    derated = pipe.hot and pipe.size.familia in _PLASTICS
    working = Check(
        rule="clase_tuberia_trabajo",
        description="Presión de trabajo en la tubería",
        value=pipe.working_mca,
        at_most=rating.mca * (sheet.criterion("plastico_caliente_factor") if derated else 1),
        unit="mca",
        source=rating.source + (", reducida por la temperatura" if derated else ""),
        decimals=1,
        note=_STRONGER,
    )
    if not working.passes:
        return [working]
    factor = sheet.criterion("prueba_factor_clase")
    checks = [
        working,
        Check(
            rule="clase_tuberia_prueba",
            description="Presión de prueba en la tubería",
            value=proof_pressure(sheet, pipe),
            at_most=factor * rating.mca,
            unit="mca",
            source=f"{number(factor)} veces su presión admisible",
            decimals=1,
            note="Use una tubería de mayor clase.",
        ),
    ]
    if pipe.surge_mca is not None:
        checks.append(
            Check(
                rule="clase_tuberia_ariete",
                description="Presión en la tubería al detenerse la bomba",
                value=pipe.surge_mca,
                at_most=rating.mca,
                unit="mca",
                source=rating.source,
                decimals=1,
                note="Use una tubería de mayor clase o de mayor diámetro.",
            )
        )
    return checks


def check_classes(sheet: Sheet, pipes: Iterable[Loaded]) -> list[PressureClassRow]:
    """Of pipes that are alike, checks the most loaded."""
    alike: dict[tuple[bool, str, float, float], list[Loaded]] = {}
    for pipe in pipes:
        alike.setdefault((pipe.hot, pipe.size.material, pipe.size.dn_mm, pipe.size.espesor_mm), []).append(
            pipe
        )
    rows = []
    unrated = set()
    for _, group in sorted(alike.items()):
        loaded = max(group, key=lambda pipe: round(pipe.working_mca, 9))
        checks = class_checks(sheet, loaded)
        sheet.record(loaded.name, *checks)
        if not checks:
            unrated.add(loaded.size.material)
        rows.append(
            PressureClassRow(
                tramo=loaded.name,
                agua="caliente" if loaded.hot else "fría",
                material=loaded.size.material,
                dn_mm=loaded.size.dn_mm,
                admisible_mca=checks[0].limit if checks else None,
                trabajo_mca=loaded.working_mca,
                ariete_mca=loaded.surge_mca,
                prueba_mca=proof_pressure(sheet, loaded),
            )
        )
    if unrated:
        sheet.not_checked(
            "clase_tuberia_trabajo",
            what=f"la presión que resiste la tubería de {listing(sorted(unrated))}",
            because="su nombre no da una clase, como PN10, y su catálogo no da la familia y el diámetro exterior",
        )
    return rows
