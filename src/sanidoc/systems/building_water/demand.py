"""A building's daily volume, installed load and probable flow, and what each tank must supply."""

from collections import Counter
from dataclasses import replace
from graphlib import TopologicalSorter

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import counted, fold, listing, number
from sanidoc.norms.buildings import building_norm
from sanidoc.norms.fixtures import Fixture, fixtures_source
from sanidoc.reading.model import Model
from sanidoc.systems.building_water.duties import Building, check_duties
from sanidoc.systems.building_water.inputs.layout import copy_marks
from sanidoc.systems.building_water.results.demand import (
    DemandResult,
    DemandTables,
    DemandValues,
    FixtureTotal,
    OutletRow,
    TankUse,
)
from sanidoc.systems.buildings.fixtures import BuildingDemand, OwnFixture, Placed, known_fixtures
from sanidoc.systems.buildings.occupancy import DailyUse, daily_use, watering_l
from sanidoc.systems.buildings.probable_flow import PROBABLE_FLOW, FixtureLoad, hunter_curve, lumped

HOT_VOLUME = Formula(
    "Consumo de agua caliente", "V_c = a * V_d / 100", "Parte del consumo diario", 0,
    V_c=("consumo de agua caliente", "L/día"), a=("parte de agua caliente", "%"), V_d=("volumen diario", "L/día"),
)  # fmt: skip
FILLING_FLOW = Formula(
    "Caudal de llenado", "Q = C_d / (3600 * T)", "Consumo diario en el tiempo de llenado", 3,
    Q=("caudal de llenado", "L/s"), C_d=("consumo diario que abastece", "L/día"), T=("tiempo de llenado", "h"),
)  # fmt: skip

_LEAST_DWELLING_L = 35  # a head: half of the least that either country's table gives a dwelling
_USERS_PER_SHOWER = 10  # with no more than these, all of them are taken to bathe there
_SHOWERS = ("ducha", "bano_lluvia")
_BATHS = (*_SHOWERS, "bano_tina", "tina")
_SHOWERS_IN_A_ROW = 5  # so many in one room of a public building are used together
_SEVERAL_HOMES = 3  # kitchens or baths
_ROUNDING = 0.05  # the part by which a stated daily use may fall short of the computed one


class Outlet(Placed):
    estanque: str | None  # the one that feeds it
    caudal_indicado: bool = False  # on a reach above it
    tras_calefon: bool = False


class Lump(Model):
    carga: float
    estanque: str | None


class Store(Model):
    nombre: str
    alimentador: str | None  # the tank that fills it
    por_flotador: bool
    por_pozo: bool = False  # filled straight from the well
    consumo_l_dia: float | None
    llenado_h: float | None


class BuildingDemandInputs(Model):
    demanda: BuildingDemand
    artefactos: list[Outlet]
    propios: list[OwnFixture] = []
    concentrados: list[Lump] = []
    estanques: list[Store] = []
    edificio: Building = Building()
    calefones: int = 0


def run(inputs: BuildingDemandInputs, sheet: Sheet) -> DemandResult:
    given = inputs.demanda
    use = daily_use(sheet, given)
    hot_l_day = _hot_water(sheet, given, use.volume_l)
    known = known_fixtures(sheet.country, inputs.propios)
    category = given.hunter_category(sheet.country)
    rows = [_outlet_row(row, known[fold(row.artefacto)], category, given) for row in inputs.artefactos]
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
    others = _other_loads(inputs, rows, category)
    load = sum((tap_load(row, row.unitario, taps_of(row)) for row in rows), lumped(others))
    flow = _probable_flow(sheet, load, hunter=bool(category))
    tanks = _tank_shares(sheet, inputs, rows, use.volume_l)
    unplaced_heaters = _heater(sheet, inputs, rows, hot_l_day)
    _review_allowance(sheet, given, rows)
    _review_users(sheet, use, rows)
    check_duties(sheet, inputs.edificio, rows)
    if category == "alta_ocupacion":
        sheet.warn(
            "alta_ocupacion",
            "En locales de alta ocupación, RENISDA pide considerar todos los puntos en uso. Se aplicó la curva de "
            "Hunter: en las baterías que se usan a la vez debe adoptarse su caudal completo.",
        )
    elif inputs.edificio.de_reunion or inputs.edificio.uso_de_reunion:
        _review_shower_rooms(sheet, inputs.artefactos, rows)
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
    tables = DemandTables(
        usos=use.rows, nudos=rows, artefactos=_by_fixture(rows, bool(category)), estanques=tanks
    )
    return DemandResult(valores=values, tablas=tables)


def _review_allowance(sheet: Sheet, given: BuildingDemand, rows: list[OutletRow]) -> None:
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


def _review_users(sheet: Sheet, use: DailyUse, rows: list[OutletRow]) -> None:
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


def _review_shower_rooms(sheet: Sheet, outlets: list[Outlet], rows: list[OutletRow]) -> None:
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
        return replace(load, hose_l_min=row.q_fria_l_min)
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


def _daily_by_tank(
    sheet: Sheet, inputs: BuildingDemandInputs, rows: list[OutletRow], volume: float
) -> dict[str | None, float]:
    """Shared out as the installed load is. Garden taps take only what is used for watering, and hoses nothing."""
    known = known_fixtures(sheet.country, inputs.propios)
    indoor = [(lump.estanque, lump.carga) for lump in inputs.concentrados]
    garden: list[tuple[str | None, float]] = []
    for row in (row for row in rows if row.nudo and not row.incendio):
        is_garden_tap = known[fold(row.artefacto)].descarga == {}
        (garden if is_garden_tap else indoor).append((row.estanque, row.carga))
    hoses = [(row.estanque, row.carga) for row in rows if row.nudo and row.incendio]
    watering = watering_l(sheet, inputs.demanda) if garden else 0.0
    daily: dict[str | None, float] = {}
    for loads, litres in ((indoor or garden or hoses, volume - watering), (garden, watering)):
        total = sum(load for _, load in loads)
        for tank, load in loads:
            daily[tank] = daily.get(tank, 0.0) + litres * load / total
    return daily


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


def _tank_shares(
    sheet: Sheet, inputs: BuildingDemandInputs, rows: list[OutletRow], volume: float
) -> list[TankUse]:
    """A tank supplies its own fixtures, and the tanks that it fills."""
    own = _daily_by_tank(sheet, inputs, rows, volume)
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
            hours = sheet.criterion("estanque_llenado_h", store.llenado_h)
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
