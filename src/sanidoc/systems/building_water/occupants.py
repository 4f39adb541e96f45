"""Doubts that a building's fixtures raise about its users."""

from collections import Counter

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import counted, fold, listing, number
from sanidoc.systems.building_water.demand_inputs import Outlet
from sanidoc.systems.building_water.inputs.layout import copy_marks
from sanidoc.systems.building_water.results.demand import (
    OutletRow,
)
from sanidoc.systems.buildings.fixtures import BuildingDemand
from sanidoc.systems.buildings.occupancy import DailyUse

_LEAST_DWELLING_L = 35  # a head: half of the least that either country's table gives a dwelling
_USERS_PER_SHOWER = 10  # with no more than these, all of them are taken to bathe there
_SHOWERS = ("ducha", "bano_lluvia")
_BATHS = (*_SHOWERS, "bano_tina", "tina")
_SHOWERS_IN_A_ROW = 5  # so many in one room of a public building are used together
_SEVERAL_HOMES = 3  # kitchens or baths


def review_allowance(sheet: Sheet, given: BuildingDemand, rows: list[OutletRow]) -> None:
    """`habitantes` name no use to compare with; but the fixtures or the category may show that they live there."""
    if not (given.habitantes and given.dotacion_l_hab_dia) or given.usos:
        return
    showers = sum(row.cantidad for row in rows if fold(row.artefacto).startswith(_BATHS))
    dwelling = given.categoria in ("unifamiliar", "multifamiliar")
    if given.dotacion_l_hab_dia < _LEAST_DWELLING_L and (
        dwelling or given.habitantes <= _USERS_PER_SHOWER * showers
    ):
        sheet.warn(
            "dotacion_baja",
            f"Una dotación de {number(given.dotacion_l_hab_dia)} L/hab/día no alcanza para quienes viven o se duchan "
            "en el inmueble. Se calculó con ella; debe confirmarse.",
        )


def review_users(sheet: Sheet, use: DailyUse, rows: list[OutletRow]) -> None:
    """No more users than kitchens, or fewer than baths, were likely counted by dwellings or for just one."""
    if any(row.unidad != "hab" for row in use.rows):
        return
    kitchens = sum(row.cantidad for row in rows if fold(row.artefacto).startswith("lavaplatos"))
    baths = sum(row.cantidad for row in rows if fold(row.artefacto).startswith(_BATHS))
    if kitchens >= max(_SEVERAL_HOMES, use.users) or baths > max(_SEVERAL_HOMES, use.users):
        sheet.warn(
            "pocos_usuarios",
            f"El consumo se calculó para {counted(round(use.users), 'usuario')}, y hay {kitchens} lavaplatos y "
            f"{baths} duchas o tinas. La cantidad se da en personas, y para todo el inmueble: confírmela.",
        )


def review_shower_rooms(sheet: Sheet, outlets: list[Outlet], rows: list[OutletRow]) -> None:
    showers: Counter[tuple[str, str]] = Counter()  # each copy of a module is a room of its own
    for outlet, row in zip(outlets, rows, strict=True):
        if fold(row.artefacto).startswith(_SHOWERS) and not outlet.caudal_indicado:
            showers[row.recinto, copy_marks(row.nudo or "")] += row.cantidad
    if rooms := dict.fromkeys(room for (room, _), count in showers.items() if count >= _SHOWERS_IN_A_ROW):
        sheet.warn(
            "duchas_a_la_vez",
            f"Las duchas de {listing(rooms, limit=6)} se calcularon con su caudal probable. Si se usan todas a la "
            "vez, como en un camarín, debe adoptarse su caudal completo.",
        )
