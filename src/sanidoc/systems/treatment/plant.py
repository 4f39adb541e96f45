"""A treatment plant, bought or built, with its process where that is calculated."""

from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.costing.quantities.earthworks import sites
from sanidoc.systems.treatment import bought
from sanidoc.systems.treatment.activated_sludge import Plant, Sewage
from sanidoc.systems.treatment.disposal import Supplier
from sanidoc.systems.treatment.plant_inputs import CompactPlant, Quality
from sanidoc.systems.treatment.plant_results import BoughtUnit, PlantPeriodRow, ProcessRow, SludgeRow
from sanidoc.systems.treatment.plant_works import list_plant, plant_tanks
from sanidoc.systems.treatment.quality import BOD, plant_target, raw_value
from sanidoc.systems.treatment.sludge_formulas import SLUDGE

_THICKENED_PCT = 2.5


class DesignedPlant(NamedTuple):
    flow_l_day: float  # the largest mean
    capacity_l_day: float
    raw: Quality  # with the BOD that a load per person gives
    sludge: SludgeRow
    units: list[BoughtUnit] | None
    process: list[ProcessRow] | None
    periods: list[PlantPeriodRow] | None


def design_plant(
    supplier: Supplier,
    given: CompactPlant,
    sewage: Sewage,
    altitude_m: float | None,
    inlet_m: float,
    outlet_m: float,
) -> DesignedPlant:
    sheet, stated = supplier.sheet, given.process()
    if stated is None:
        flow = 1000 * sewage.flow_m3_day
        unit = _bought_plant(supplier, given, flow, inlet_m)
        return DesignedPlant(
            flow, unit.total, sewage.raw, _sludge(_usual_sludge_m3_day(sheet, sewage)), [unit], None, None
        )
    process, periods = Plant(sheet, stated, sewage).design(altitude_m)
    flow = 1000 * max(row.caudal_m3_dia for row in periods)
    raw = sewage.raw
    if stated.dbo_g_hab_dia:
        raw = raw.model_copy(update={BOD.key: max(row.dbo_mg_l for row in periods)})
    sludge = _sludge(max(row.lodos[-1].volumen_m3_dia for row in periods))
    if given.construccion == "hormigon":
        process.estanques = plant_tanks(sheet, process, periods, stated.sumergencia_m)
        list_plant(sheet, process, periods, outlet_m)
        _doubt_flotation(supplier, process, outlet_m)
        return DesignedPlant(flow, flow, raw, sludge, None, [process], periods)
    unit = _bought_plant(supplier, given, flow, inlet_m)
    tanks_m3 = max(row.reactor_m3 for row in periods) + process.digestor_m3 + process.contacto_m3
    room_m3 = unit.cantidad * unit.largo_m * unit.ancho_m * unit.alto_m
    if tanks_m3 > room_m3:
        sheet.warn(
            "planta_medidas",
            f"El proceso pide {number(tanks_m3, 1)} m³ sin su sedimentador, y las medidas "
            f"{'supuestas ' if unit.medidas_supuestas else ''}de la planta dan {number(room_m3, 1)} m³. No cabe en "
            "ellas: revise el modelo.",
        )
    if (submergence := sheet.criterion("lodos_sumergencia_m", stated.sumergencia_m)) >= unit.alto_m:
        sheet.warn(
            "planta_sumergencia",
            f"El aire se calculó con {number(submergence)} m de agua sobre los difusores, y la planta mide "
            f"{number(unit.alto_m)} m de alto. Indique su sumergencia: con menos, necesita más aire.",
        )
    return DesignedPlant(flow, unit.total, raw, sludge, [unit], [process], periods)


def _doubt_flotation(supplier: Supplier, process: ProcessRow, surface_m: float) -> None:
    site_of = sites(supplier.ground)
    sunken = [
        tank.nombre
        for tank in process.estanques
        if (water := site_of.get(tank.nombre, site_of[None]).water_table_m) is not None
        and surface_m + tank.altura_util_m > water
    ]
    if sunken:
        supplier.sheet.not_checked(
            "equipo_flotacion",
            what=f"la flotación de {listing(sunken)} al vaciarlos",
            because="su fondo queda bajo la napa, y eso pide un cálculo estructural",
        )


def _bought_plant(supplier: Supplier, given: CompactPlant, flow_l_day: float, inlet_m: float) -> BoughtUnit:
    """Its partida includes its pit."""
    sheet = supplier.sheet
    wanted = bought.Wanted("planta", "Planta", given, given.capacidad_l_dia, flow_l_day)
    unit = bought.choose(sheet, wanted, supplier.listed, inlet_m)
    treats = Check(
        rule="capacidad_planta",
        description="Capacidad de la planta",
        value=unit.total,
        at_least=flow_l_day,
        unit="L/día",
        source="Caudal de aguas servidas",
        decimals=0,
    )
    sheet.record("Planta", treats)
    bought.list_equipment(sheet, "planta_compacta", unit)
    bought.doubt_burial(sheet, unit, supplier.ground)
    return unit


def _usual_sludge_m3_day(sheet: Sheet, sewage: Sewage) -> float:
    bod = raw_value(sheet, sewage.raw, BOD)
    dry = SLUDGE(
        Y=sheet.criterion("lodos_produccion"),
        f_v=sheet.criterion("lodos_fraccion_volatil"),
        Q=sewage.flow_m3_day,
        S_0=bod,
        S=min(bod, plant_target(sheet, bod, sewage.treated, BOD)),
    )
    sheet.assume("solidos_pct", "Sólidos del lodo que se retira de la planta", f"{number(_THICKENED_PCT)} %")
    return 100 * dry / sheet.criterion("lodos_densidad") / _THICKENED_PCT


def _sludge(m3_day: float) -> SludgeRow:
    return SludgeRow(origen="Planta", residuo="Lodos", retiro_dias=None, retiro_l=None, anual_m3=365 * m3_day)
