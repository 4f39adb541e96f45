"""Instantaneous heaters: the flow that each must heat, and the power that it takes."""

import math
from collections.abc import Mapping

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import listing, number
from sanidoc.systems.building_water.network.links import SupplyLink
from sanidoc.systems.building_water.results.block import HeaterRow

HEATER_POWER = Formula(
    "Potencia útil del calefón", "P = 4.186 * Q * Delta_T / 60", "Balance de calor", 1,
    P=("potencia útil", "kW"), Q=("capacidad", "L/min"), Delta_T=("aumento de temperatura", "°C"),
)  # fmt: skip
_LARGEST_HOUSEHOLD_L_MIN = 24  # beyond it, the price of a household heater is no guide
_ROUNDING = 0.05  # makers round the capacity that their power gives


def size_heaters(sheet: Sheet, links: Mapping[str, SupplyLink]) -> list[HeaterRow]:
    groups: dict[tuple[object, ...], list[SupplyLink]] = {}
    for link in links.values():
        reach = link.reach
        if reach.calefon:
            sheet.works.append(_bought(link))
        if reach.calefon_l_min and not link.flow_l_min:
            sheet.not_checked(
                "calefon_capacidad",
                what="la capacidad de algún calefón",
                because="su red caliente no está descrita",
            )
        if reach.calefon and (link.flow_l_min or reach.calefon_l_min):
            alike = (round(link.flow_l_min, 6), reach.calefon_l_min, reach.calefon_kw, reach.calefon_modelo)
            groups.setdefault(alike, []).append(link)
    rows = [_row(sheet, group) for group in groups.values()]
    if small := [
        f"{row.nudo} ({number(row.capacidad_l_min)} para {number(row.caudal_l_min, 1)} L/min)"
        for row in rows
        if row.capacidad_l_min < row.caudal_l_min - 1e-6
    ]:
        sheet.warn(
            "calefon_capacidad",
            f"Hay calefones con menos capacidad que el caudal probable que alimentan, como {listing(small, limit=4)}. "
            "Con varias llaves abiertas, el agua saldrá más fría: debe aceptarse, o elegirse uno mayor.",
        )
    if weak := [
        f"{row.nudo} ({number(row.potencia_kw)} en vez de {number(row.potencia_util_kw, 1)} kW)"
        for row in rows
        if row.potencia_kw and row.potencia_kw < (1 - _ROUNDING) * row.potencia_util_kw
    ]:
        sheet.warn(
            "calefon_potencia",
            f"La potencia indicada no da la capacidad del calefón en {listing(weak, limit=4)}. Confirme su ficha.",
        )
    return rows


def _capacity_l_min(link: SupplyLink) -> float:
    return link.reach.calefon_l_min or math.ceil(link.flow_l_min - 1e-9)


def _bought(link: SupplyLink) -> Item:
    capacity = _capacity_l_min(link)
    if link.reach.calefon_l_min or capacity > _LARGEST_HOUSEHOLD_L_MIN:
        return Item("calefon_de_capacidad", link.reach.hasta, 1, f"{number(capacity)} L/min", capacity)
    return Item("calefon", link.reach.hasta)


def _row(sheet: Sheet, group: list[SupplyLink]) -> HeaterRow:
    reach = group[0].reach
    flow = group[0].flow_l_min
    part = sheet.part("calefones", reach.hasta)
    capacity = _capacity_l_min(group[0])
    rise = sheet.criterion("calefon_aumento_c")
    return HeaterRow(
        clave=part.key,
        nudo=reach.hasta,
        cantidad=len(group),
        caudal_l_min=flow,
        capacidad_l_min=capacity,
        potencia_util_kw=part.solve("potencia_util_kw", HEATER_POWER, Q=capacity, Delta_T=rise),
        potencia_kw=reach.calefon_kw,
        modelo=reach.calefon_modelo,
    )
