"""The stage `septic`: the grease trap, the treatment, and the effluent's way out unless it is infiltrated."""

import math
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import round_up, step_value
from sanidoc.calculation.sheet import Part, Sheet
from sanidoc.calculation.works import Item, Structure
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import fold, listing, number
from sanidoc.norms.drains import site_tables
from sanidoc.reading.model import Model
from sanidoc.reading.sections.equipment import ListedEquipment
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.buildings.access import LID_M, NECK_WALL_M, necks
from sanidoc.systems.buildings.fixtures import Occupancy, OwnFixture, known_fixtures
from sanidoc.systems.buildings.occupancy import DailyUse, daily_use
from sanidoc.systems.buildings.results import GravityResult
from sanidoc.systems.treatment.activated_sludge import Sewage
from sanidoc.systems.treatment.bought import Wanted, bury, choose, list_equipment
from sanidoc.systems.treatment.disposal import Supplier, holding_tank, outfall, reuse
from sanidoc.systems.treatment.disposal_inputs import HoldingTank, Reuse, StreamOutfall
from sanidoc.systems.treatment.inputs import Chamber, GreaseTrap, SepticTank
from sanidoc.systems.treatment.plant import design_plant
from sanidoc.systems.treatment.plant_inputs import CompactPlant, Quality
from sanidoc.systems.treatment.plant_results import SludgeRow
from sanidoc.systems.treatment.quality import Treatment, quality_rows
from sanidoc.systems.treatment.removals import (
    grease_removal,
    least_for_grease_l,
    septic_removal,
    truck_removal,
)
from sanidoc.systems.treatment.results import (
    GreaseTrapRow,
    GreasyTap,
    SepticResult,
    SepticResultTables,
    SepticTankRow,
    SepticValues,
    SettlingBox,
    TreatedSewage,
)

MANUAL = "A. Pacheco, Manual de diseño de sistemas tradicionales de alcantarillado particular"
_PEOPLE = {"N": ("número de usuarios", "hab"), "D": ("dotación", "L/hab/día"), "T": ("retención", "días")}
_RECOVERY = ("factor de recuperación", "")

TRAP_VOLUME = Formula(
    "Volumen de la cámara de grasas", "V = N * t * G * R / 1000", MANUAL, 2,
    V=("volumen útil", "m³"), N=("llaves que descargan", ""), t=("tiempo de lavado", "min/día"),
    G=("gasto medio de cada una, de agua fría y caliente", "L/min"), R=("retención", "días"),
)  # fmt: skip
TRAP_BY_FLOW = Formula(
    "Volumen de la cámara de grasas", "V = N * G * t / 1000", "Caudal por tiempo de retención", 2,
    V=("volumen útil", "m³"), N=("llaves que descargan", ""), t=("retención", "min"),
    G=("gasto medio de cada una, de agua fría y caliente", "L/min"),
)  # fmt: skip
TRAP_BY_MINUTES = Formula(
    "Volumen de la cámara de grasas", "V = Q * t / 1000", "Caudal por tiempo de retención", 3,
    V=("volumen útil", "m³"), Q=("caudal que recibe", "L/min"), t=("retención", "min"),
)  # fmt: skip
TANK_BY_CONTRIBUTION = Formula(
    "Volumen de la fosa séptica", "V = N * (D * T + 100 * L_f)", MANUAL, 0,
    V=("volumen útil", "L"), **_PEOPLE, L_f=("contribución de lodos", "L/hab/día"),
)  # fmt: skip
TANK_BY_RECOVERY = Formula(
    "Volumen de la fosa séptica", "V = T * D * N * r + N * L", "Práctica habitual de diseño", 0,
    V=("volumen útil", "L"), **_PEOPLE, r=_RECOVERY, L=("lodos por persona", "L"),
)  # fmt: skip
WIDTH = Formula(
    "Ancho, con el largo igual al doble", "A = sqrt(V / (2 * h))", MANUAL, 2,
    A=("ancho interior", "m"), V=("volumen útil", "m³"), h=("altura útil", "m"),
)  # fmt: skip
SEWAGE = Formula(
    "Caudal de aguas servidas", "Q = r * V_d", "Parte del agua consumida", 0,
    Q=("caudal diario", "L/día"), r=_RECOVERY, V_d=("consumo diario", "L/día"),
)  # fmt: skip

_BY_FLOW_BELOW_DAYS = 0.25


class Sink(Model):
    artefacto: str
    cantidad: int
    caliente: bool


class SepticInputs(Model):
    demanda: Occupancy | None = None
    sin_desague: list[str] = []  # uses left out of it
    del_agua: Occupancy | None = None  # the water supply's, where the sewer states its own
    del_inmueble: Occupancy | None = None  # all of its water, to compare the grease trap with
    infiltra: bool = False
    desgrasador: GreaseTrap | None = None
    con_grasa: list[Sink] = []
    sin_desgrasar: list[str] = []  # rooms with greasy fixtures that the trap does not serve
    desagues_ajenos: bool = False  # the sewer drains more than the water supply, whose demand this is, feeds
    propios: list[OwnFixture] = []
    fosa: SepticTank | None = None
    planta: CompactPlant | None = None
    acumulacion: HoldingTank | None = None
    reuso: Reuse | None = None
    cauce: StreamOutfall | None = None
    calidad_afluente: Quality = Quality()
    calidad_efluente: Quality = Quality()
    equipos: list[ListedEquipment] = []
    terreno: Ground = Ground()
    altitud_m: float | None = None


def run(inputs: SepticInputs, sheet: Sheet) -> SepticResult:
    tables = SepticResultTables()
    wastes: list[SludgeRow] = []
    if inputs.desgrasador:
        tables.llaves = _greasy_taps(sheet, inputs)
        trap = _grease_trap(sheet, inputs, inputs.desgrasador, tables.llaves)
        tables.desgrasador = [trap]
        _doubt_washing(sheet, inputs, 1000 * trap.volumen_m3)
        wastes.append(grease_removal(sheet, inputs.desgrasador, trap.box))
    if inputs.sin_desgrasar:
        sheet.warn(
            "grasa_sin_desgrasar",
            f"Los artefactos con grasa de {listing(inputs.sin_desgrasar, limit=6)} no pasan por la cámara de grasas, "
            "ni se contaron en su volumen. Agréguelos a sus recintos, o confirme que no la necesitan.",
        )
    tables.residuos = wastes
    if inputs.demanda is None:
        return SepticResult(valores=SepticValues(), tablas=tables)
    use = daily_use(sheet, inputs.demanda)
    tables.usos = use.rows
    _remarks(sheet, inputs, use.volume_l)
    sewer = sheet.earlier("sewer", GravityResult) if sheet.upstream.names() else None
    inlet = sheet.criterion("fosa_entrada_m", sewer.valores.profundidad_llegada_m if sewer else None)
    outlet = inlet + sheet.criterion("fosa_caida_m")
    treated = TreatedSewage(use=use.totals, usos_sin_desague=inputs.sin_desague, profundidad_salida_m=outlet)
    supplier = Supplier(sheet, inputs.equipos, inputs.terreno)
    raw = inputs.calidad_afluente
    treatment: Treatment
    if inputs.fosa:
        treatment = "fosa"
        tank = _septic_tank(sheet, inputs, inputs.fosa, use, outlet)
        tables.fosa = [tank]
        flow = tank.caudal_l_dia
        wastes.append(septic_removal(sheet, inputs.fosa, tank))
    elif inputs.planta:
        treatment = "planta"
        flow = _sewage(sheet, inputs.planta.recuperacion, use)
        sewage = Sewage(use.users, flow / 1000, raw, inputs.calidad_efluente)
        plant = design_plant(supplier, inputs.planta, sewage, inputs.altitud_m, inlet, outlet)
        tables.planta, tables.proceso, tables.periodos = plant.units, plant.process, plant.periods
        treated.planta_l_dia = plant.capacity_l_day
        flow = treated.efluente_l_dia = plant.flow_l_day
        raw = plant.raw
        wastes.append(plant.sludge)
    else:
        assert inputs.acumulacion, "the input review asked for a treatment"
        treatment = "acumulacion"
        flow = _sewage(sheet, inputs.acumulacion.recuperacion, use)
        held = holding_tank(supplier, inputs.acumulacion, flow, inlet)
        tables.acumulacion = [held]
        wastes.append(truck_removal(held, flow))
    tables.calidad = quality_rows(
        sheet,
        treatment,
        raw,
        inputs.calidad_efluente,
        to_stream=bool(inputs.cauce),
        reused=bool(inputs.reuso),
    )
    if inputs.reuso:
        has_overflow = inputs.infiltra or bool(inputs.cauce)
        tables.reuso = [reuse(supplier, inputs.reuso, flow, outlet, has_overflow)]
    if inputs.cauce:
        peaks = [row.punta_m3_dia / 86.4 for row in tables.periodos or ()]
        peak = max(peaks) if peaks else flow / 86400 * sheet.criterion("lodos_factor_punta")
        tables.cauce = [outfall(sheet, inputs.cauce, peak, outlet)]
    return SepticResult(valores=SepticValues(treated=treated), tablas=tables)


def _sewage(sheet: Sheet, recovery: float | None, use: DailyUse) -> float:
    return sheet.solve(
        "caudal_l_dia", SEWAGE, r=sheet.criterion("fosa_recuperacion", recovery), V_d=use.volume_l
    )


def _remarks(sheet: Sheet, inputs: SepticInputs, daily: float) -> None:
    if inputs.del_agua:
        supplied = daily_use(Sheet(sheet.stage, sheet.country), inputs.del_agua).volume_l
        sheet.compare(
            "demanda_distinta",
            what="Consumo diario del alcantarillado",
            stated=daily,
            computed=supplied,
            origin="el subproyecto de agua",
            unit="L/día",
            tolerance=0.1 * supplied,
            decimals=0,
        )
    if inputs.desagues_ajenos:
        sheet.warn(
            "unidades_sin_consumo",
            "La red recibe artefactos o unidades de descarga que el agua potable no abastece, y el tratamiento se "
            "calculó solo con el consumo de esta. Indique la demanda de todo lo que desagua.",
        )
    if not (inputs.infiltra or inputs.reuso or inputs.cauce or inputs.acumulacion):
        sheet.not_checked(
            "sin_disposicion",
            what="la disposición del efluente",
            because="el proyecto no lo infiltra, no lo reúsa ni lo descarga a un cauce",
        )


def _greasy_taps(sheet: Sheet, inputs: SepticInputs) -> list[GreasyTap]:
    known = known_fixtures(sheet.country, inputs.propios)
    taps: dict[tuple[str, float], int] = {}
    for sink in inputs.con_grasa:
        fixture = known[fold(sink.artefacto)]
        hot = fixture.q_caliente_l_min if sink.caliente or not fixture.q_fria_l_min else 0.0
        if not (flow := fixture.q_fria_l_min + hot):
            raise DesignError(
                f"«{fixture.nombre}» no tiene caudal. Indique su «q_fria_l_min» en «artefactos_propios»."
            )
        taps[fixture.nombre, flow] = taps.get((fixture.nombre, flow), 0) + sink.cantidad
    return [
        GreasyTap(artefacto=name, cantidad=count, gasto_l_min=flow)
        for (name, flow), count in sorted(taps.items())
    ]


def _grease_trap(
    sheet: Sheet, inputs: SepticInputs, trap: GreaseTrap, taps: list[GreasyTap]
) -> GreaseTrapRow:
    part = sheet.part("desgrasador", "Cámara de grasas")
    volume = _trap_volume(part, trap, taps)
    wanted = max(volume, least_for_grease_l(sheet, trap) / 1000)
    surface = sheet.criterion("fosa_entrada_m") + sheet.criterion("fosa_caida_m")
    if trap.is_bought():
        box = _bought_box(
            part, inputs, Wanted("desgrasador", part.name, trap, trap.volumen_l, 1000 * wanted), surface
        )
        sheet.record(part.name, _holds(box.volumen_adoptado_l, 1000 * volume))
        return GreaseTrapRow(box=box, volumen_m3=volume)
    height = sheet.criterion("desgrasador_altura_m", trap.altura_util_m)
    plan = _dimensions(part, trap, volume, height, wanted, "desgrasador_ancho_min_m")
    lids = trap_lids(plan.length_m)
    box = _build(part, plan, "piezas_desgrasador", lids, sheet.criterion("desgrasador_aire_m"), surface)
    return GreaseTrapRow(box=box, volumen_m3=volume)


def _bought_box(part: Part, inputs: SepticInputs, wanted: Wanted, surface_m: float) -> SettlingBox:
    sheet = part.sheet
    unit = choose(sheet, wanted, inputs.equipos, surface_m - sheet.criterion("fosa_caida_m"))
    list_equipment(sheet, "fosa_prefabricada" if wanted.kind == "fosa" else "desgrasador_prefabricado", unit)
    bury(sheet, unit, inputs.terreno)
    depth = unit.tapada_m + unit.alto_m
    return SettlingBox(
        nombre=part.name,
        clave=part.key,
        ancho_calculado_m=unit.ancho_m,
        largo_calculado_m=unit.largo_m,
        largo_m=unit.largo_m,
        ancho_m=unit.ancho_m,
        altura_util_m=depth - surface_m,
        volumen_adoptado_l=unit.total,
        alto_m=unit.alto_m,
        profundidad_m=depth,
        equipo=unit,
    )


def _doubt_washing(sheet: Sheet, inputs: SepticInputs, trap_l: float) -> None:
    daily = daily_use(sheet.blank(), inputs.del_inmueble).volume_l if inputs.del_inmueble else math.inf
    if trap_l > daily:
        sheet.warn(
            "desgrasador_excesivo",
            f"La cámara de grasas pide {number(trap_l, 0)} L, más que los {number(daily, 0)} L que todo el inmueble "
            "gasta en un día. Revise su tiempo de lavado y su retención.",
        )


def _trap_volume(part: Part, trap: GreaseTrap, greasy: list[GreasyTap]) -> float:
    """The manual keeps a share of the day's washing, which suits a retention of half a day or so.

    Over minutes or a few hours the water arrives at the taps' flow, not at the day's mean, so that flow governs.
    """
    sheet = part.sheet
    taps = sum(tap.cantidad for tap in greasy)
    installed = sum(tap.gasto_l_min * tap.cantidad for tap in greasy)
    if trap.caudal_l_min and trap.caudal_l_min < max((tap.gasto_l_min for tap in greasy), default=0):
        sheet.warn(
            "desgrasador_caudal",
            f"La cámara de grasas se calculó con {number(trap.caudal_l_min)} L/min, menos que los "
            f"{number(max(tap.gasto_l_min for tap in greasy))} de una sola de sus llaves. Confirme ese caudal.",
        )
    whole = trap.caudal_l_min or installed
    if trap.retencion_min or (trap.caudal_l_min and not trap.retencion_dias and not trap.lavado_min):
        minutes = sheet.criterion("desgrasador_paso_min", trap.retencion_min)
        return part.solve("volumen_m3", TRAP_BY_MINUTES, Q=whole, t=minutes)
    taps = max(taps, 1)
    flow_l_min = whole / taps
    washing = sheet.criterion("desgrasador_lavado_min", trap.lavado_min)
    days = sheet.criterion("desgrasador_retencion_dias", trap.retencion_dias)
    if days < _BY_FLOW_BELOW_DAYS:
        minutes = min(washing, round(1440 * days, 1))
    elif (minutes := min(washing, sheet.criterion("desgrasador_paso_min"))) <= washing * days:
        return part.solve("volumen_m3", TRAP_VOLUME, N=taps, t=washing, G=flow_l_min, R=days)
    return part.solve("volumen_m3", TRAP_BY_FLOW, N=taps, G=flow_l_min, t=minutes)


def _septic_tank(
    sheet: Sheet, inputs: SepticInputs, tank: SepticTank, use: DailyUse, surface_m: float
) -> SepticTankRow:
    daily = use.volume_l
    if not use.users:
        raise DesignError(
            "La fosa se calcula por usuario y la demanda solo da superficies. Indique «habitantes»."
        )
    users = _with_equivalent_users(sheet, use)
    tables = site_tables(sheet.country).fosa
    part = sheet.part("fosa", "Fosa séptica")
    if tank.metodo == "contribucion":
        formula, flow = TANK_BY_CONTRIBUTION, daily
        sludge = {"L_f": sheet.criterion("fosa_lodos_razon") * (daily / users)}
    else:
        recovery = sheet.criterion("fosa_recuperacion", tank.recuperacion)
        sludge = {"r": recovery, "L": sheet.criterion("fosa_lodos_l_hab", tank.lodos_l_hab)}
        formula, flow = TANK_BY_RECOVERY, sheet.solve("caudal_l_dia", SEWAGE, r=recovery, V_d=daily)
    days = tank.retencion_dias or step_value(tables.retencion_dias, flow)
    from_the_table = not tank.retencion_dias
    if sheet.applies("fosa_retencion_min_dias"):
        if from_the_table and days < (least := sheet.criterion("fosa_retencion_min_dias")):
            days, from_the_table = least, False
        sheet.check("fosa_retencion_min_dias", part.name, days, "Aumente la retención.")
    litres = part.solve("volumen_l", formula, T=days, N=users, D=daily / users, **sludge)
    least_l = sheet.criterion("fosa_volumen_min_l")
    if tank.is_bought():
        wanted = Wanted("fosa", part.name, tank, tank.volumen_l, max(litres, least_l))
        box = _bought_box(part, inputs, wanted, surface_m)
        sheet.record(part.name, _holds(box.volumen_adoptado_l, litres))
    else:
        height = tank.altura_util_m or step_value(tables.altura_m, flow)
        sheet.check(
            "fosa_altura_min_m", part.name, height, "No quedaría agua clara entre el lodo y la costra."
        )
        plan = _dimensions(part, tank, litres / 1000, height, max(litres, least_l) / 1000, "fosa_ancho_min_m")
        box = _build(part, plan, "piezas_fosa", 1, sheet.criterion("fosa_aire_m"), surface_m)
    sheet.check("fosa_volumen_min_l", part.name, box.volumen_adoptado_l)
    return SepticTankRow(
        box=box,
        lodos_l=litres - days * flow,
        retencion_de_tabla=from_the_table,
        volumen_l=litres,
        caudal_l_dia=flow,
        retencion_dias=days,
        minimo_l=least_l,
    )


def _with_equivalent_users(sheet: Sheet, use: DailyUse) -> float:
    """A use measured by its area leaves the sludge of as many users as would spend its water."""
    by_area = sum(row.volumen_l_dia for row in use.rows if row.unidad == "m²")
    if not by_area:
        return use.users
    each = (use.volume_l - by_area) / use.users
    equivalent = round_up(by_area / each, 1)
    sheet.assume(
        "usuarios_equivalentes",
        "Usuarios que equivalen, en la fosa, a los usos medidos por superficie",
        f"{number(equivalent)}, a {number(each, 0)} L/día",
    )
    return use.users + equivalent


class WaterBox(NamedTuple):
    """The part of a chamber that the water fills."""

    exact_width_m: float
    length_m: float
    width_m: float
    height_m: float

    @property
    def litres(self) -> float:
        return 1000 * self.length_m * self.width_m * self.height_m


def _dimensions(
    part: Part, given: Chamber, needed_m3: float, height: float, wanted_m3: float, least_side: str
) -> WaterBox:
    """Twice as long as wide, rounded up to 5 cm. `least_side` is the criterion of the narrowest that can be built."""
    least = part.sheet.criterion(least_side)
    wanted_m3 = given.volumen_l / 1000 if given.volumen_l else wanted_m3
    exact = part.solve("ancho_calculado_m", WIDTH, V=wanted_m3, h=height)
    width = given.ancho_m or round_up(
        max(least, wanted_m3 / height / given.largo_m if given.largo_m else exact)
    )
    length = given.largo_m or round_up(
        max(least, wanted_m3 / height / width if given.ancho_m else 2 * max(exact, least))
    )
    if width > length:
        part.sheet.warn(
            "mas_ancha_que_larga",
            f"{part.name}: su ancho, {number(width)} m, supera su largo, {number(length)} m, y el agua la cruzaría "
            "sin decantar. Se intercambiaron, para que la entrada y la salida queden en sus extremos.",
        )
        width, length = length, width
    part.sheet.check(least_side, part.name, width, "No podría construirse ni limpiarse.")
    box = WaterBox(exact, length, width, height)
    if given.volumen_l and given.largo_m and given.ancho_m:
        part.sheet.compare(
            "volumen_y_medidas",
            what=f"Volumen útil de {part.name}",
            stated=given.volumen_l,
            computed=box.litres,
            origin="sus medidas, que son las que rigen,",
            unit="L",
            tolerance=0.05 * box.litres,
            decimals=0,
        )
    part.sheet.record(part.name, _holds(box.litres, 1000 * needed_m3))
    return box


def _holds(adopted_l: float, needed_l: float) -> Check:
    return Check(
        rule="volumen_tratamiento",
        description="Volumen útil de la cámara o fosa",
        value=adopted_l,
        at_least=needed_l,
        unit="L",
        source="Volumen requerido",
        decimals=0,
        note="Aumente sus dimensiones.",
    )


def trap_lids(length_m: float) -> int:
    """Over its inlet and its outlet, unless one covers both."""
    return 2 if length_m >= 2 * (LID_M + NECK_WALL_M) else 1


def _build(
    part: Part, water: WaterBox, fittings: str, lids: int, air_m: float, surface_m: float
) -> SettlingBox:
    """`surface_m` is the depth of the water's surface below the ground."""
    length, width = water.length_m, water.width_m
    height = water.height_m + air_m
    depth = surface_m + water.height_m
    sums = f"{number(length)} × {number(width)} + {number(2 * (length + width))} × {number(height)}"
    part.sheet.works += [
        Structure(part.name, "rectangular", length, width, height, depth),
        Item("estuco_impermeable", part.name, length * width + 2 * (length + width) * height, calculo=sums),
        Item(fittings, part.name),
        *necks(part.name, lids, depth - height - part.sheet.criterion("fosa_cuello_incluido_m")),
    ]
    return SettlingBox(
        nombre=part.name,
        clave=part.key,
        ancho_calculado_m=water.exact_width_m,
        largo_calculado_m=2 * water.exact_width_m,
        largo_m=length,
        ancho_m=width,
        altura_util_m=water.height_m,
        volumen_adoptado_l=water.litres,
        alto_m=height,
        profundidad_m=depth,
    )
