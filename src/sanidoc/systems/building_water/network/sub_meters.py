"""Sub-meters (remarcadores): each one's size and loss, and who lacks one. RIDAA, art. 52 c."""

from collections.abc import Mapping
from typing import NamedTuple

from sanidoc.calculation.check import all_pass
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.spanish import listing, number
from sanidoc.norms.buildings import MeterSize, building_norm
from sanidoc.systems.building_water.network.inputs import SupplyInputs
from sanidoc.systems.building_water.network.links import SupplyLink
from sanidoc.systems.building_water.network.meter import (
    list_strainer,
    loss_formula,
    table_row,
    table_rules,
)
from sanidoc.systems.building_water.results.block import SubMeterRow
from sanidoc.systems.building_water.results.demand import DemandResult

_LARGER = "Adopte un remarcador mayor. Sobre la tabla, indique «remarcador_mm» y «remarcador_perdida_mca»."


class _SubMeter(NamedTuple):
    link: SupplyLink
    dn_mm: float
    law: MeterSize | None  # the row that gives its loss; None if its maker does
    daily_l: float
    loss_mca: float


def sub_meter_choices(sheet: Sheet, link: SupplyLink) -> dict[float, float]:
    """The loss of the stated size; or of each that takes its flow and its daily use; or else of the largest."""
    listed = building_norm(sheet.country).medidores.filas
    daily_l = _daily_l(sheet, link)
    fitting = [row for row in listed if all_pass(table_rules(sheet, row, link.flow_l_min, daily_l))]
    stated = link.reach.remarcador_mm
    sizes = [stated] if stated else [float(row.dn_mm) for row in fitting or listed[-1:]]
    return {dn: _loss_mca(sheet, link, _law(sheet, link, dn)) for dn in sizes}


def _daily_l(sheet: Sheet, link: SupplyLink) -> float:
    return (sheet.earlier("demand", DemandResult).tablas.remarcadores or {})[link.reach.hasta]


def _law(sheet: Sheet, link: SupplyLink, dn_mm: float) -> MeterSize | None:
    if link.reach.remarcador_perdida_mca is not None:
        return None
    return table_row(sheet, dn_mm) or building_norm(sheet.country).medidores.filas[-1]


def _loss_mca(sheet: Sheet, link: SupplyLink, law: MeterSize | None) -> float:
    if law is None:
        return link.reach.remarcador_perdida_mca or 0.0
    return loss_formula(sheet)(Q=link.flow_l_min, C=law.capacity_m3_day)


def place_sub_meters(
    sheet: Sheet, inputs: SupplyInputs, links: Mapping[str, SupplyLink], sizes_mm: Mapping[str, float]
) -> list[SubMeterRow]:
    """Names each one's loss among its link's. `sizes_mm` are those chosen with the pipes, by node."""
    meters = [_adopt(sheet, links[node], dn) for node, dn in sizes_mm.items()]
    if sheet.applies("remarcador_desde_viviendas"):
        _review_unmetered(sheet, inputs, links)
    rows = []
    for dn in sorted({meter.dn_mm for meter in meters}):
        alike = [meter for meter in meters if meter.dn_mm == dn]
        worst = max(alike, key=lambda meter: meter.loss_mca)
        part = sheet.part("remarcadores", f"{number(dn)} mm")
        flow = worst.link.flow_l_min
        if worst.law:
            part.solve("perdida_mca", loss_formula(sheet), Q=flow, C=worst.law.capacity_m3_day)
        rows.append(
            SubMeterRow(
                clave=part.key,
                dn_mm=dn,
                cantidad=len(alike),
                nudo=worst.link.reach.hasta,
                caudal_l_min=flow,
                consumo_l_dia=worst.daily_l,
                perdida_mca=worst.loss_mca,
            )
        )
    return rows


def _adopt(sheet: Sheet, link: SupplyLink, dn: float) -> _SubMeter:
    reach = link.reach
    flow = link.flow_l_min
    daily_l = _daily_l(sheet, link)
    row = table_row(sheet, dn)
    if row:
        sheet.record(f"Remarcador {reach.hasta}", *table_rules(sheet, row, flow, daily_l, _LARGER))
    else:
        sheet.not_checked(
            "medidor_caudal",
            what=f"la capacidad de los remarcadores de {number(dn)} mm",
            because="exceden la tabla de medidores, y debe confirmarse con su fabricante",
        )
    law = _law(sheet, link, dn)
    if law and law.dn_mm != dn:
        what = f"Pérdida en los remarcadores de {number(dn)} mm, sin dato del fabricante"
        sheet.assume(f"remarcador_{dn:g}", what, f"Ley cuadrática del de {number(law.dn_mm)} mm")
    loss = _loss_mca(sheet, link, law)
    link.equipment[f"Remarcador Ø{number(dn)}"] = loss
    sheet.assume("remarcador", "Consumo diario por cada remarcador", "En proporción a sus artefactos")
    sheet.works.append(Item("remarcador", reach.hasta, 1, f"{number(dn)} mm", dn))
    list_strainer(sheet, reach.hasta, dn)
    return _SubMeter(link, dn, law, daily_l, loss)


def _review_unmetered(sheet: Sheet, inputs: SupplyInputs, links: Mapping[str, SupplyLink]) -> None:
    """Each kitchen of a block stands for a dwelling."""
    if not (inputs.de_viviendas and inputs.desde_red_publica):
        return
    nearest: dict[str | None, str] = {}
    for node, link in links.items():
        if link.reach.has_sub_meter or link.reach.desde in nearest:
            nearest[node] = node if link.reach.has_sub_meter else nearest[link.reach.desde]
    kitchens = [
        row for row in sheet.earlier("demand", DemandResult).tablas.nudos if row.artefacto == "Lavaplatos"
    ]
    lacking = [row.recinto or "el inmueble" for row in kitchens if row.nudo not in nearest]
    if lacking and sum(row.cantidad for row in kitchens) >= sheet.criterion("remarcador_desde_viviendas"):
        sheet.warn(
            "sin_remarcador",
            "El artículo 52 c del RIDAA pide un remarcador por vivienda, y hay cocinas que no pasan por uno, en "
            f"{listing(dict.fromkeys(lacking), limit=4)}. Deben agregarse: no están en el cálculo.",
        )
    served: dict[str, set[str]] = {}
    for row in kitchens:
        if row.nudo in nearest:
            served.setdefault(nearest[row.nudo], set()).add(row.recinto)
    if shared := [node for node, rooms in served.items() if len(rooms) > 1]:
        sheet.warn(
            "remarcador_compartido",
            f"El artículo 52 c del RIDAA pide un remarcador por vivienda, y por el de {listing(shared, limit=4)} pasan "
            "varias cocinas. Si son de viviendas distintas, dé uno a cada una.",
        )
