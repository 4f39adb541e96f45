"""The drainage units of a building whose pipes are not described."""

from collections import Counter
from dataclasses import dataclass

from sanidoc.calculation.results import Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import fold, listing
from sanidoc.norms.drains import drain_norm
from sanidoc.reading.model import Model
from sanidoc.systems.buildings.fixtures import OwnFixture, known_fixtures


class UnitsInputs(Model):
    artefactos: list[tuple[str, int]]
    propios: list[OwnFixture]
    clase: int
    clase_indicada: bool


@dataclass(kw_only=True)
class FixtureUnits:
    artefacto: str
    """Nombre del artefacto."""
    cantidad: int
    """Cuántos hay."""
    unidades: float
    """Unidades de descarga de cada uno."""
    total: float
    """Unidades de todos ellos."""
    descarga_mm: float
    """Diámetro mínimo de su descarga."""


@dataclass(kw_only=True)
class UnitsValues:
    unidades: float
    """Total de unidades de descarga."""
    unidad: str
    """UEH o UD."""
    clase: int
    """Clase de uso de los artefactos."""


@dataclass(kw_only=True)
class UnitsTables:
    artefactos: list[FixtureUnits]
    """Unidades por artefacto."""


@dataclass(kw_only=True)
class UnitsResult(Result):
    valores: UnitsValues
    tablas: UnitsTables


def run(inputs: UnitsInputs, sheet: Sheet) -> UnitsResult:
    known = known_fixtures(sheet.country, inputs.propios)
    counts: Counter[str] = Counter()
    for name, count in inputs.artefactos:
        counts[known[fold(name)].nombre] += count
    rows, unrated = [], []
    for name, count in sorted(counts.items()):
        drains = known[fold(name)].descarga
        if drains and inputs.clase in drains:
            units, outlet = drains[inputs.clase]
            rows.append(
                FixtureUnits(
                    artefacto=name, cantidad=count, unidades=units, total=count * units, descarga_mm=outlet
                )
            )
        elif drains != {}:
            unrated.append(name)
    if unrated:
        because = f"no tienen unidades de descarga en la clase {inputs.clase}. Indíquelas entre los artefactos propios"
        sheet.not_checked("sin_unidades", what=f"la carga de {listing(unrated)}", because=because)
    if not inputs.clase_indicada:
        sheet.assume("clase", "Clase de uso de los artefactos", str(inputs.clase))
    sheet.not_checked(
        "sin_red", what="la red de alcantarillado, ni se cubicó", because="el proyecto no describe sus tramos"
    )
    total = sum(row.total for row in rows)
    values = UnitsValues(unidades=total, unidad=drain_norm(sheet.country).unidad, clase=inputs.clase)
    return UnitsResult(valores=values, tablas=UnitsTables(artefactos=rows))
