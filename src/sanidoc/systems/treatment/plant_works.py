"""The tanks and equipment of an activated-sludge plant that is built on site."""

import math
from collections.abc import Sequence

from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Structure
from sanidoc.core.spanish import number
from sanidoc.systems.treatment.plant_results import PlantPeriodRow, PlantTank, ProcessRow

_UNDER_DIFFUSERS_M = 0.2
_LEAST_SIDE_M = 0.8  # for its formwork, and to clean it
_CONTACT_DEPTH_M = 1.0
_LARGEST_CLARIFIER_M2 = 200


def plant_tanks(
    sheet: Sheet, process: ProcessRow, periods: Sequence[PlantPeriodRow], submergence_m: float | None
) -> list[PlantTank]:
    """The largest sizes of any period. All are rectangular, and twice as long as wide."""
    depth = sheet.criterion("lodos_sumergencia_m", submergence_m) + _UNDER_DIFFUSERS_M
    clarifier = max(row.sedimentador_m2 for row in periods)
    plans = [
        ("Reactor", 1, max(row.reactor_m3 for row in periods) / depth, depth),
        (
            "Sedimentador",
            math.ceil(clarifier / _LARGEST_CLARIFIER_M2),
            clarifier,
            sheet.criterion("lodos_sedimentador_altura_m"),
        ),
        ("Digestor", 1, process.digestor_m3 / depth, depth),
        ("Cámara de contacto", 1, process.contacto_m3 / _CONTACT_DEPTH_M, _CONTACT_DEPTH_M),
    ]
    tanks = []
    for name, count, area, water in plans:
        if area:
            width = round_up(max(math.sqrt(area / count / 2), _LEAST_SIDE_M))
            tanks.append(
                PlantTank(
                    nombre=name,
                    cantidad=count,
                    largo_m=round_up(max(area / count / width, width)),
                    ancho_m=width,
                    altura_util_m=water,
                    alto_m=water + sheet.criterion("lodos_revancha_m"),
                )
            )
    return tanks


def list_plant(
    sheet: Sheet, process: ProcessRow, periods: Sequence[PlantPeriodRow], surface_m: float
) -> None:
    """The tanks are open, with their water `surface_m` under the ground and their walls up to it."""
    for tank in process.estanques:
        depth = surface_m + tank.altura_util_m
        tank.alto_m = max(tank.alto_m, depth)
        edge = 2 * (tank.largo_m + tank.ancho_m)
        sums = f"{number(tank.largo_m)} × {number(tank.ancho_m)} + {number(edge)} × {number(tank.alto_m)}"
        wetted = tank.largo_m * tank.ancho_m + edge * tank.alto_m
        inside = tank.largo_m, tank.ancho_m, tank.alto_m
        sheet.works += [
            Structure(tank.nombre, "rectangular", *inside, depth, losa_m=0.0, cantidad=tank.cantidad),
            Item(
                "estuco_impermeable",
                tank.nombre,
                tank.cantidad * wetted,
                calculo=f"{tank.cantidad} × ({sums})",
            ),
        ]
        if tank.nombre == "Sedimentador":
            area = round(tank.largo_m * tank.ancho_m, 1)
            sheet.works.append(
                Item("equipo_sedimentador", tank.nombre, tank.cantidad, f"{number(area)} m²", area)
            )
    air = max(row.aire_m3_h for row in periods)
    peak = round_up(max(row.punta_m3_dia for row in periods) / 86.4, 0.1)
    sheet.works += [
        Item("soplador_planta", "Planta", 2, f"{number(air)} m³/h", air),
        Item("difusores_planta", "Planta", 1, f"{number(air)} m³/h", air),
        Item("pretratamiento_planta", "Planta", 1, f"{number(peak)} L/s", peak),
        Item("cloracion_planta", "Planta", 1, f"{number(process.cloro_kg_dia, 2)} kg/día"),
    ]
