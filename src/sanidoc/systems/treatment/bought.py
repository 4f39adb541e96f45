"""Chooses a piece of equipment that is bought ready made, and lists its pit."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.spanish import fold, number
from sanidoc.costing.quantities.earthworks import product, sites
from sanidoc.norms import table
from sanidoc.norms.drains import site_tables
from sanidoc.reading.sections.equipment import EquipmentKind, ListedEquipment
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.treatment.bought_inputs import Bought
from sanidoc.systems.treatment.plant_results import BoughtUnit

INLET_UNDER_TOP_M = 0.2
BED_M = 0.1
AROUND_M = 0.3  # of sand, between the equipment and its pit
_GROSS = 1.25  # a tank's whole volume, over the useful one
_SLENDERNESS = 2  # an assumed tank is a lying cylinder, this many diameters long
_WIDEST_M = 2.5  # that a truck carries
_ROCK_EFFORT = 5  # times that of soil


class Wanted(NamedTuple):
    """`stated` is the capacity of each unit, in L or, for a plant, in L/day."""

    kind: EquipmentKind
    name: str
    given: Bought
    stated: float | None
    needed: float


def choose(sheet: Sheet, wanted: Wanted, listed: Sequence[ListedEquipment], inlet_m: float) -> BoughtUnit:
    """The model that is named or the capacity that is stated; else the least that serves, the office's first."""
    given, unit = wanted.given, "L/día" if wanted.kind == "planta" else "L"
    of_its_kind = [row for row in listed if row.tipo == wanted.kind]
    model = _listed_model(sheet, wanted, of_its_kind)
    if model and wanted.stated:
        sheet.compare(
            "equipo_capacidad",
            what=f"Capacidad de {wanted.name}",
            stated=wanted.stated,
            computed=model.capacity,
            origin="la lista de equipos",
            unit=unit,
            tolerance=0.01 * model.capacity,
            decimals=0,
        )
    each = wanted.stated or (model.capacity if model else _from_the_series(sheet, wanted))
    count = given.cantidad or (1 if wanted.stated or given.modelo else math.ceil(wanted.needed / each - 1e-9))
    stated_sides = [
        getattr(given, side) or getattr(model, side, None) for side in ("largo_m", "ancho_m", "alto_m")
    ]
    length, width, height = _sides(each / 1000, *stated_sides)
    if wanted.kind != "planta" and all(stated_sides):
        sheet.record(wanted.name, _fits(each, 1000 * length * width * height))
    if not all(stated_sides):
        sheet.assume(
            "alto_m", "Medidas de los equipos comprados que no se indican", "Las de un cilindro horizontal"
        )
    names = (given.marca or (model.marca if model else None), model.modelo if model else given.modelo)
    return BoughtUnit(
        nombre=wanted.name,
        equipo=" ".join(filter(None, names)),
        cantidad=max(count, 1),
        capacidad=each,
        unidad=unit,
        largo_m=length,
        ancho_m=width,
        alto_m=height,
        medidas_supuestas=not all(stated_sides),
        tapada_m=max(inlet_m - INLET_UNDER_TOP_M, 0.0),
    )


def _listed_model(sheet: Sheet, wanted: Wanted, listed: Sequence[ListedEquipment]) -> ListedEquipment | None:
    given = wanted.given
    brands = [row for row in listed if not given.marca or fold(row.marca or given.marca) == fold(given.marca)]
    if given.modelo:
        model = next((row for row in brands if fold(row.modelo) == fold(given.modelo)), None)
        if not (model or wanted.stated):
            sheet.not_checked(
                "equipo_sin_capacidad",
                what=f"que el modelo {given.modelo} baste como {wanted.name.lower()}",
                because="no se indicó su capacidad ni está en la lista de equipos. Se especifica la necesaria",
            )
        return model
    if wanted.stated or not brands:
        return None
    by_capacity = sorted(brands, key=lambda row: (row.capacity, row.modelo))
    count = given.cantidad or math.ceil(wanted.needed / by_capacity[-1].capacity - 1e-9)
    return next((row for row in by_capacity if count * row.capacity >= wanted.needed - 1e-9), by_capacity[-1])


def _from_the_series(sheet: Sheet, wanted: Wanted) -> float:
    sizes: list[float] = site_tables(sheet.country).plantas_compactas_l_dia
    if wanted.kind != "planta":
        sizes = table(sheet.country, "equipos_comprados")[wanted.kind]
        sheet.assume("equipos", "Tamaños de los equipos comprados que no se indican", "Una serie ficticia")
    count = wanted.given.cantidad or (
        1 if wanted.given.modelo else math.ceil(wanted.needed / sizes[-1] - 1e-9)
    )
    least = wanted.needed / max(count, 1)
    return float(next((size for size in sizes if size >= least - 1e-9), round_up(least, 100)))


def _sides(
    useful_m3: float, length: float | None, width: float | None, height: float | None
) -> tuple[float, float, float]:
    gross = _GROSS * useful_m3
    diameter = width or height or round_up(min((4 * gross / math.pi / _SLENDERNESS) ** (1 / 3), _WIDEST_M))
    if length and not (width or height):
        diameter = round_up(math.sqrt(4 * gross / math.pi / length))
    width, height = width or diameter, height or diameter
    return length or round_up(max(4 * gross / math.pi / width / height, width)), width, height


def _fits(useful_l: float, box_l: float) -> Check:
    return Check(
        rule="equipo_medidas",
        description="Volumen útil del equipo, frente al de sus medidas exteriores",
        value=useful_l,
        at_most=box_l,
        unit="L",
        source="Geometría",
        decimals=0,
        note="No cabe en ellas. Revise su volumen y sus medidas.",
    )


def list_equipment(sheet: Sheet, partida: str, unit: BoughtUnit) -> None:
    variant = ", ".join(filter(None, (f"{number(unit.capacidad)} {unit.unidad}", unit.equipo)))
    sheet.works.append(Item(partida, unit.nombre, unit.cantidad, variant, unit.capacidad))


def bury(sheet: Sheet, unit: BoughtUnit, ground: Ground) -> None:
    """Each unit has a pit of its own, filled with sand."""
    site_of = {fold(name or ""): site for name, site in sites(ground).items()}
    site = site_of.get(fold(unit.nombre), site_of[""])
    length, width = unit.largo_m + 2 * AROUND_M, unit.ancho_m + 2 * AROUND_M
    depth = unit.tapada_m + unit.alto_m + BED_M
    pit = (unit.cantidad, length, width, depth)
    body = unit.cantidad * math.pi / 4 * unit.largo_m * unit.ancho_m * unit.alto_m
    in_rock = site.soil == "roca"
    sheet.works += [
        Item(
            "excavacion_equipo",
            unit.nombre,
            math.prod(pit),
            "en roca" if in_rock else "",
            _ROCK_EFFORT if in_rock else None,
            calculo=product(*pit),
            planta_m=(unit.cantidad * length, width),
            paredes_m=(unit.cantidad * 2 * (length + width), depth),
        ),
        Item(
            "relleno_equipo", unit.nombre, math.prod(pit) - body, calculo=f"{product(*pit)} − {number(body)}"
        ),
        Item("retiro_excedentes", unit.nombre, math.prod(pit), calculo=product(*pit)),
    ]
    doubt_burial(sheet, unit, ground)


def doubt_burial(sheet: Sheet, unit: BoughtUnit, ground: Ground) -> None:
    site_of = {fold(name or ""): site for name, site in sites(ground).items()}
    water = site_of.get(fold(unit.nombre), site_of[""]).water_table_m
    if water is not None and (under := unit.tapada_m + unit.alto_m - water) > 0:
        sheet.not_checked(
            "equipo_flotacion",
            what=f"la flotación de {unit.nombre}, ni se cubicó su lastre o el agotamiento",
            because=f"su fondo queda {number(under, 2)} m bajo la napa, y el anclaje lo define su fabricante",
        )
    if unit.tapada_m > sheet.criterion("equipo_tapada_m"):
        sheet.warn(
            "equipo_muy_hondo",
            f"{unit.nombre} queda bajo {number(unit.tapada_m, 2)} m de tierra. Confirme que su fabricante lo admite.",
        )
