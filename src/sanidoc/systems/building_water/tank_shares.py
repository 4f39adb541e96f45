"""The part of a building's daily use of each tank and each sub-meter, and the flow that fills a tank."""

from collections import defaultdict
from graphlib import TopologicalSorter
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import fold, listing, number
from sanidoc.systems.building_water.demand_inputs import BuildingDemandInputs, Store, WellFlow
from sanidoc.systems.building_water.results.demand import (
    OutletRow,
    TankUse,
)
from sanidoc.systems.buildings.fixtures import known_fixtures
from sanidoc.systems.buildings.occupancy import watering_l

FILLING_FLOW = Formula(
    "Caudal de llenado", "Q = C_d / (3600 * T)", "Consumo diario en el tiempo de llenado", 3,
    Q=("caudal de llenado", "L/s"), C_d=("consumo diario que abastece", "L/día"), T=("tiempo de llenado", "h"),
)  # fmt: skip
_ROUNDING = 0.05  # the part by which a stated daily use may fall short of the computed one


class _Drawn(NamedTuple):
    node: str
    tank: str | None  # that feeds it
    amount: float


def _daily_by_outlet(
    sheet: Sheet, inputs: BuildingDemandInputs, rows: list[OutletRow], volume: float
) -> list[_Drawn]:
    """Shared out as the installed load is. Garden taps take only what is used for watering, and hoses nothing."""
    known = known_fixtures(sheet.country, inputs.propios)
    indoor = [_Drawn(lump.nudo, lump.estanque, lump.carga) for lump in inputs.concentrados]
    garden: list[_Drawn] = []
    hoses: list[_Drawn] = []
    for row in rows:
        if row.nudo:
            is_garden_tap = known[fold(row.artefacto)].descarga == {}
            kind = hoses if row.incendio else garden if is_garden_tap else indoor
            kind.append(_Drawn(row.nudo, row.estanque, row.carga))
    watering = watering_l(sheet, inputs.demanda) if garden else 0.0
    daily = []
    for loads, litres in ((indoor or garden or hoses, volume - watering), (garden, watering)):
        total = sum(load.amount for load in loads)
        daily += [load._replace(amount=litres * load.amount / total) for load in loads]
    return daily


def sub_meter_shares(
    sheet: Sheet, inputs: BuildingDemandInputs, rows: list[OutletRow], volume: float, tanks: list[TankUse]
) -> dict[str, float] | None:
    """By its node, the daily use of the outlets and the tanks beyond each sub-meter."""
    if not inputs.remarcadores:
        return None
    by_node: dict[str, float] = defaultdict(float)
    for drawn in _daily_by_outlet(sheet, inputs, rows, volume):
        by_node[drawn.node] += drawn.amount
    by_tank = {tank.nombre: tank.consumo_l_dia for tank in tanks}
    return {
        meter.nudo: sum(by_node[node] for node in meter.nudos)
        + sum(by_tank[name] for name in meter.estanques)
        for meter in inputs.remarcadores
    }


def tanks_without_occupants(inputs: BuildingDemandInputs, country: str) -> list[str]:
    """Those whose water goes only to hoses and garden taps, also through the tanks that they fill."""
    known = known_fixtures(country, inputs.propios)
    fixtures = ((row.estanque, known[fold(row.artefacto)]) for row in inputs.artefactos)
    serving = {tank for tank, fixture in fixtures if not fixture.incendio and fixture.descarga != {}}
    serving |= {lump.estanque for lump in inputs.concentrados}
    for _ in inputs.estanques:
        serving |= {store.alimentador for store in inputs.estanques if store.nombre in serving}
    return [store.nombre for store in inputs.estanques if store.nombre not in serving]


def _occasional_use(sheet: Sheet, outlets: list[OutletRow]) -> float:
    """Of a tank that feeds only hoses, or garden taps with no watering stated: one of them, for a while."""
    flow = max((row.q_fria_l_min or 0.0 for row in outlets), default=0.0)
    return flow and flow * sheet.criterion("estanque_uso_ocasional_min")


def tank_shares(
    sheet: Sheet, inputs: BuildingDemandInputs, rows: list[OutletRow], volume: float
) -> list[TankUse]:
    """A tank supplies its own fixtures, and the tanks that it fills."""
    own: dict[str | None, float] = defaultdict(float)
    for drawn in _daily_by_outlet(sheet, inputs, rows, volume):
        own[drawn.tank] += drawn.amount
    stores = {store.nombre: store for store in inputs.estanques}
    filled = {name: [s.nombre for s in stores.values() if s.alimentador == name] for name in stores}
    daily: dict[str, float] = {}
    computed: dict[str, float] = {}
    for name in TopologicalSorter(filled).static_order():
        direct = own.get(name, 0.0)
        if 0 < direct < volume * (1 - 1e-9) and not stores[name].consumo_l_dia:
            sheet.assume("consumo_l_dia", "Consumo de cada estanque", "Proporcional a sus artefactos")
        if not direct and not filled[name]:
            direct = _occasional_use(sheet, [row for row in rows if row.estanque == name])
        computed[name] = direct + sum(computed[x] for x in filled[name])
        daily[name] = stores[name].consumo_l_dia or direct + sum(daily[x] for x in filled[name])
        if not daily[name]:
            raise DesignError(f"El estanque «{name}» no abastece ningún artefacto. Revise su «salida».")
    shortfall = _check_stated_use(sheet, stores, daily, computed)
    uses = []
    for name, store in stores.items():
        part = sheet.part("estanques", name)
        filling = None
        if store.por_flotador or store.por_pozo:
            hours = _filling_hours(sheet, store, inputs.pozo, daily)
            filling = part.solve("llenado_l_s", FILLING_FLOW, C_d=daily[name], T=hours)
            if sheet.applies("estanque_llenado_max_h"):
                sheet.check("estanque_llenado_max_h", name, hours)
        uses.append(
            TankUse(
                nombre=name,
                clave=part.key,
                consumo_l_dia=daily[name],
                llenado_l_s=filling,
                consumo_verificado_l_dia=daily[name] * shortfall,
            )
        )
    return uses


def _filling_hours(sheet: Sheet, store: Store, well: WellFlow, daily: dict[str, float]) -> float:
    """Those of the well pump's stated flow; or as stated; or the usual, and more if the well cannot give that."""
    if store.nombre not in well.estanques:
        return sheet.criterion("estanque_llenado_h", store.llenado_h)
    litres = sum(daily[name] for name in well.estanques)
    if well.adoptado_l_s:
        hours = litres / (3600 * well.adoptado_l_s)
        if store.llenado_h:
            sheet.compare(
                "llenado_y_caudal",
                what=f"Tiempo de llenado de «{store.nombre}»",
                stated=store.llenado_h,
                computed=hours,
                origin="el caudal de la bomba del pozo, que es el que rige,",
                unit="h",
                tolerance=_ROUNDING * hours,
            )
        return hours
    hours = sheet.criterion("estanque_llenado_h", store.llenado_h)
    if well.maximo_l_s and not store.llenado_h:
        return min(24.0, max(hours, litres / (3600 * well.maximo_l_s)))
    return hours


def _check_stated_use(
    sheet: Sheet, stores: dict[str, Store], daily: dict[str, float], computed: dict[str, float]
) -> float:
    """The engineer may share the use out among the tanks, but not lose it. Returns true use over stated, if above 1."""
    if not any(store.consumo_l_dia for store in stores.values()):
        return 1.0

    def covers(stated: float, needed: float) -> Check:
        return Check(
            rule="consumo_estanque",
            description="Consumo diario asignado a los estanques",
            value=stated,
            at_least=(1 - _ROUNDING) * needed,
            unit="L/día",
            source=f"{number(100 * (1 - _ROUNDING))} % del consumo que abastecen",
            decimals=0,
            note="Corrija «consumo_l_dia», o déjelo en blanco.",
        )

    first = [name for name, store in stores.items() if store.alimentador is None]
    stated = sum(daily[name] for name in first)
    needed = sum(computed[name] for name in first)
    sound = sheet.record(listing(first), covers(stated, needed))
    for name, store in stores.items():
        onward = sum(daily[other.nombre] for other in stores.values() if other.alimentador == name)
        if store.consumo_l_dia and onward and sound:
            sheet.record(name, covers(daily[name], onward))
        if store.consumo_l_dia and sound:
            sheet.compare(
                "consumo_estanque_distinto",
                what=f"Consumo que abastece «{name}»",
                stated=daily[name],
                computed=computed[name],
                origin="sus artefactos",
                unit="L/día",
                tolerance=0.5 * computed[name],
                decimals=0,
            )
    return 1.0 if sound else needed / stated
