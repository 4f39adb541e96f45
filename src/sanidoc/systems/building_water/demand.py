"""A building's daily volume, installed load and probable flow, and what each tank must supply."""

from dataclasses import replace

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import counted, fold, listing, number
from sanidoc.norms.buildings import building_norm
from sanidoc.norms.fixtures import Fixture, fixtures_source
from sanidoc.systems.building_water.demand_inputs import BuildingDemandInputs, Outlet
from sanidoc.systems.building_water.duties import check_duties
from sanidoc.systems.building_water.estimate import least_meter_mm, least_storage_l, say_what_is_left
from sanidoc.systems.building_water.occupants import review_allowance, review_shower_rooms, review_users
from sanidoc.systems.building_water.results.demand import (
    DemandResult,
    DemandTables,
    DemandValues,
    FixtureTotal,
    OutletRow,
)
from sanidoc.systems.building_water.tank_shares import sub_meter_shares, tank_shares
from sanidoc.systems.buildings.fixtures import BuildingDemand, known_fixtures
from sanidoc.systems.buildings.occupancy import daily_use
from sanidoc.systems.buildings.probable_flow import PROBABLE_FLOW, FixtureLoad, hunter_curve, lumped

HOT_VOLUME = Formula(
    "Consumo de agua caliente", "V_c = a * V_d / 100", "Parte del consumo diario", 0,
    V_c=("consumo de agua caliente", "L/día"), a=("parte de agua caliente", "%"), V_d=("volumen diario", "L/día"),
)  # fmt: skip


def run(inputs: BuildingDemandInputs, sheet: Sheet) -> DemandResult:
    given = inputs.demanda
    use = daily_use(sheet, given)
    hot_l_day = _hot_water(sheet, given, use.volume_l)
    known = known_fixtures(sheet.country, inputs.propios)
    category = given.hunter_category(sheet.country)
    rows = [_outlet_row(row, known[fold(row.artefacto)], category, given) for row in inputs.artefactos]
    if inputs.bocas_a_la_vez > 1:
        rows = [replace(row, a_la_vez=inputs.bocas_a_la_vez) if row.incendio else row for row in rows]
    sheet.works += [
        Item(
            "artefacto",
            row.nudo or row.recinto or "Obra",
            row.cantidad,
            row.artefacto,
            clase=fold(row.artefacto),
        )
        for row in rows
    ]
    others = 0.0 if inputs.edificio.sin_red else _other_loads(inputs, rows, category)
    load = sum((tap_load(row, row.unitario, taps_of(row)) for row in rows), lumped(others))
    flow = _probable_flow(sheet, load, hunter=bool(category))
    tanks = tank_shares(sheet, inputs, rows, use.volume_l)
    unplaced_heaters = _heater(sheet, inputs, rows, hot_l_day)
    review_allowance(sheet, given, rows)
    review_users(sheet, use, rows)
    check_duties(sheet, inputs.edificio, rows)
    if category == "alta_ocupacion":
        sheet.warn(
            "alta_ocupacion",
            "En locales de alta ocupación, RENISDA pide considerar todos los puntos en uso. Se aplicó la curva de "
            "Hunter: en las baterías que se usan a la vez debe adoptarse su caudal completo.",
        )
    elif inputs.edificio.de_reunion or inputs.edificio.uso_de_reunion:
        review_shower_rooms(sheet, inputs.artefactos, rows)
    if assumed := sorted({row.artefacto for row in rows if row.supuesto}):
        sheet.assume("artefactos_propios", f"Caudal de: {listing(assumed).lower()}", "De otros proyectos")
    values = DemandValues(
        consumo=use.totals,
        agua_caliente_l_dia=hot_l_day,
        metodo="hunter" if category else "qmp",
        artefactos=sum(row.cantidad for row in rows),
        fuente_artefactos=fixtures_source(sheet.country),
        carga=load.installed,
        otros_consumos=others,
        con_valvulas=load.valves > 0,
        ug=load.installed if category else None,
        qi_l_min=None if category else load.installed,
        qmp_l_min=flow,
        calefones_sin_nudo=unplaced_heaters,
        pisos=inputs.edificio.floors,
    )
    if inputs.edificio.sin_red:
        values.medidor_directo_mm = least_meter_mm(sheet, flow, use.volume_l)
        values.almacenamiento_minimo_l = least_storage_l(sheet, inputs.edificio, use.volume_l)
        say_what_is_left(sheet, inputs.edificio)
    tables = DemandTables(
        usos=use.rows,
        nudos=rows,
        artefactos=_by_fixture(rows, bool(category)),
        estanques=tanks,
        remarcadores=sub_meter_shares(sheet, inputs, rows, use.volume_l, tanks),
    )
    return DemandResult(valores=values, tablas=tables)


def _heater(
    sheet: Sheet, inputs: BuildingDemandInputs, rows: list[OutletRow], hot_l_day: float | None
) -> int:
    """Fixtures that take hot water from pipes that are not described still need a heater. Returns how many."""
    loose = sum(row.cantidad for row in rows if row.caliente and not row.caliente_descrita)
    unplaced = int(bool(loose) and not inputs.calefones)
    if unplaced:
        sheet.works.append(Item("calefon", "Agua caliente"))
    if hot_l_day and not (loose or inputs.calefones):
        sheet.not_checked(
            "agua_caliente_sin_red",
            what="el suministro de agua caliente, que tampoco se presupuestó",
            because="hay un consumo de agua caliente, pero ningún calefón ni artefacto que la use",
        )
    if loose:
        sheet.not_checked(
            "agua_caliente_sin_red",
            what=f"la presión del agua caliente en {counted(loose, 'artefacto')}",
            because="su red no está descrita, y tampoco se cubicó",
        )
    return unplaced


def _hot_water(sheet: Sheet, given: BuildingDemand, volume: float) -> float | None:
    share = given.agua_caliente_pct
    if share is None and given.region:
        share = building_norm(sheet.country).agua_caliente_pct.get(given.region)
    return sheet.solve("agua_caliente_l_dia", HOT_VOLUME, a=share, V_d=volume) if share else None


def _outlet_row(outlet: Outlet, fixture: Fixture, category: str | None, given: BuildingDemand) -> OutletRow:
    loads = fixture.loads(category, given.suma_agua_caliente)
    assert loads is not None  # the input review found them
    both, cold, hot = loads
    has_hot = bool(outlet.caliente or outlet.nudo_caliente or not cold)
    # Hunter gives a fixture with one supply all of its units.
    whole = both if has_hot or category else cold
    return OutletRow(
        nudo=outlet.nudo or outlet.nudo_caliente,
        nudo_caliente=outlet.nudo_caliente if outlet.nudo else None,
        recinto=outlet.room,
        artefacto=fixture.nombre,
        cantidad=outlet.cantidad,
        unitario=whole,
        fria=cold if has_hot else whole,
        caliente=hot if has_hot else 0.0,
        carga=whole * outlet.cantidad,
        qi_l_min=None if category else whole * outlet.cantidad,
        q_fria_l_min=fixture.q_fria_l_min,
        estanque=outlet.estanque,
        caliente_descrita=bool(outlet.nudo_caliente or (outlet.tras_calefon and not cold)),
        con_desague=fixture.descarga != {},
        supuesto=fixture.supuesto and not fixture.propio,
        valvula=fixture.valvula,
        incendio=fixture.incendio,
        dn_min_mm=fixture.dn_min_mm,
        presion_min_mca=fixture.presion_min_mca,
        propio=fixture.propio,
        q_propio_l_min=fixture.drawn_alone_l_min(outlet.cantidad)
        if fixture.por_metro or (category and fixture.propio)
        else None,
    )


def tap_load(row: OutletRow, each: float, taps: float = 1) -> FixtureLoad:
    """The load of a row of `nudos`, at so much for each of its fixtures."""
    if row.valvula:
        return FixtureLoad(valves=each * row.cantidad, largest_valve_l_min=row.q_fria_l_min)
    load = FixtureLoad(each * row.cantidad, taps * row.cantidad, own_tap_l_min=row.q_propio_l_min or 0.0)
    if row.incendio:
        return replace(load, hose_l_min=row.q_fria_l_min, hoses=row.cantidad, hoses_at_once=row.a_la_vez or 1)
    return replace(load, largest_tap_l_min=row.q_propio_l_min or min(each, max(row.fria, row.caliente)))


def _by_fixture(rows: list[OutletRow], hunter: bool) -> list[FixtureTotal]:
    groups: dict[str, list[OutletRow]] = {}
    for row in rows:
        groups.setdefault(row.artefacto, []).append(row)
    totals = []
    for name in sorted(groups, key=fold):
        group = groups[name]
        load = sum(row.carga for row in group)
        unit = max(row.unitario if hunter else row.fria for row in group)
        totals.append(
            FixtureTotal(
                artefacto=name,
                cantidad=sum(row.cantidad for row in group),
                con_caliente=sum(row.cantidad for row in group if row.caliente),
                unitario=unit,
                caliente=max(row.caliente for row in group) or None,
                carga=load,
                propio=group[0].propio,
                q_unitario_l_min=None if hunter else unit,
                qi_l_min=None if hunter else load,
            )
        )
    return totals


def _other_loads(inputs: BuildingDemandInputs, rows: list[OutletRow], category: str | None) -> float:
    """What the network's lumps hold besides the fixtures that have no node."""
    unplaced = sum(row.carga for row in rows if not row.nudo)
    others = round(sum(lump.carga for lump in inputs.concentrados) - unplaced, 6)
    if others < 0:
        column, unit = ("ug", "UG") if category else ("qi_l_min", "L/min")
        raise DesignError(
            f"Los artefactos sin nudo suman {number(unplaced)} {unit} y la red concentra solo "
            f"{number(unplaced + others)}. Indique su «nudo», o complete la columna «{column}» de los tramos."
        )
    return others


def _probable_flow(sheet: Sheet, load: FixtureLoad, hunter: bool) -> float | None:
    """In L/min; None beyond Hunter's curve. The formula is traced where it is what gives the flow."""
    flow = None if hunter and load.beyond_hunter else load.drawn_l_min(hunter)
    if hunter:
        curve = hunter_curve(load.installed, load.valves > 0)
        if curve and flow == 60 * curve(U=load.installed):  # unless a single valve or hose draws more
            sheet.solve("qmp_l_s", curve, U=load.installed)
    elif load.taps > 1 and load.largest_tap_l_min <= PROBABLE_FLOW(QI=load.ordinary) <= load.ordinary:
        alone = flow == PROBABLE_FLOW(QI=load.ordinary)
        sheet.solve("qmp_l_min" if alone else "qmp_corrientes_l_min", PROBABLE_FLOW, QI=load.ordinary)
    if load.valves and not hunter:
        rule = "La misma fórmula, y nunca menos que una válvula"
        sheet.assume("valvula", "Caudal probable de las válvulas automáticas", rule)
    return flow


def taps_of(row: OutletRow) -> int:
    """A fixture counts twice for simultaneity when its hot flow is added to its cold."""
    return 2 if row.caliente and row.fria and row.unitario == row.fria + row.caliente else 1
