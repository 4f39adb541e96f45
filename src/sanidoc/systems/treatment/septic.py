"""The grease trap, and the septic tank or the compact plant."""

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
from sanidoc.systems.buildings.access import LID_M, NECK_WALL_M, necks
from sanidoc.systems.buildings.fixtures import Occupancy, OwnFixture, known_fixtures
from sanidoc.systems.buildings.occupancy import DailyUse, daily_use
from sanidoc.systems.buildings.results import GravityResult
from sanidoc.systems.treatment.inputs import Chamber, CompactPlant, GreaseTrap, SepticTank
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


def run(inputs: SepticInputs, sheet: Sheet) -> SepticResult:
    tables = SepticResultTables()
    if inputs.desgrasador:
        tables.llaves = _greasy_taps(sheet, inputs)
        tables.desgrasador = [_grease_trap(sheet, inputs.desgrasador, tables.llaves)]
        _doubt_washing(sheet, inputs, 1000 * tables.desgrasador[0].volumen_m3)
    if inputs.sin_desgrasar:
        sheet.warn(
            "grasa_sin_desgrasar",
            f"Los artefactos con grasa de {listing(inputs.sin_desgrasar, limit=6)} no pasan por la cámara de grasas, "
            "ni se contaron en su volumen. Agréguelos a sus recintos, o confirme que no la necesitan.",
        )
    if inputs.demanda is None:
        return SepticResult(valores=SepticValues(), tablas=tables)
    use = daily_use(sheet, inputs.demanda)
    tables.usos = use.rows
    _remarks(sheet, inputs, use.volume_l)
    sewer = sheet.earlier("sewer", GravityResult) if sheet.upstream.names() else None
    inlet = sheet.criterion("fosa_entrada_m", sewer.valores.profundidad_llegada_m if sewer else None)
    outlet = inlet + sheet.criterion("fosa_caida_m")
    treated = TreatedSewage(use=use.totals, usos_sin_desague=inputs.sin_desague, profundidad_salida_m=outlet)
    if inputs.fosa:
        tables.fosa = [_septic_tank(sheet, inputs.fosa, use, outlet)]
    elif inputs.planta:
        treated.planta_l_dia = _compact_plant(sheet, inputs.planta, use.volume_l)
    return SepticResult(valores=SepticValues(treated=treated), tablas=tables)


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
    if not inputs.infiltra:
        sheet.not_checked(
            "sin_disposicion",
            what="la disposición del efluente",
            because="el proyecto no tiene pozo absorbente ni drenes",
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


def _grease_trap(sheet: Sheet, trap: GreaseTrap, taps: list[GreasyTap]) -> GreaseTrapRow:
    part = sheet.part("desgrasador", "Cámara de grasas")
    count = sum(tap.cantidad for tap in taps)
    volume = _trap_volume(part, trap, count, sum(tap.gasto_l_min * tap.cantidad for tap in taps) / count)
    height = sheet.criterion("desgrasador_altura_m", trap.altura_util_m)
    plan = _dimensions(part, trap, volume, height, volume, "desgrasador_ancho_min_m")
    surface = sheet.criterion("fosa_entrada_m") + sheet.criterion("fosa_caida_m")
    box = _build(
        part,
        plan,
        "piezas_desgrasador",
        trap_lids(plan.length_m),
        sheet.criterion("desgrasador_aire_m"),
        surface,
    )
    return GreaseTrapRow(box=box, volumen_m3=volume)


def _doubt_washing(sheet: Sheet, inputs: SepticInputs, trap_l: float) -> None:
    daily = daily_use(sheet.blank(), inputs.del_inmueble).volume_l if inputs.del_inmueble else math.inf
    if trap_l > daily:
        sheet.warn(
            "desgrasador_excesivo",
            f"La cámara de grasas pide {number(trap_l, 0)} L, más que los {number(daily, 0)} L que todo el inmueble "
            "gasta en un día. Revise su tiempo de lavado y su retención.",
        )


def _trap_volume(part: Part, trap: GreaseTrap, taps: int, flow_l_min: float) -> float:
    """The manual keeps a share of the day's washing, which suits a retention of half a day or so.

    Over minutes or a few hours the water arrives at the taps' flow, not at the day's mean, so that flow governs.
    """
    sheet = part.sheet
    washing = sheet.criterion("desgrasador_lavado_min", trap.lavado_min)
    days = sheet.criterion("desgrasador_retencion_dias", trap.retencion_dias)
    if days < _BY_FLOW_BELOW_DAYS:
        minutes = min(washing, round(1440 * days, 1))
    elif (minutes := min(washing, sheet.criterion("desgrasador_paso_min"))) <= washing * days:
        return part.solve("volumen_m3", TRAP_VOLUME, N=taps, t=washing, G=flow_l_min, R=days)
    return part.solve("volumen_m3", TRAP_BY_FLOW, N=taps, G=flow_l_min, t=minutes)


def _septic_tank(sheet: Sheet, tank: SepticTank, use: DailyUse, surface_m: float) -> SepticTankRow:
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
    height = tank.altura_util_m or step_value(tables.altura_m, flow)
    sheet.check("fosa_altura_min_m", part.name, height, "No quedaría agua clara entre el lodo y la costra.")
    plan = _dimensions(part, tank, litres / 1000, height, max(litres, least_l) / 1000, "fosa_ancho_min_m")
    sheet.check("fosa_volumen_min_l", part.name, plan.litres)
    return SepticTankRow(
        box=_build(part, plan, "piezas_fosa", 1, sheet.criterion("fosa_aire_m"), surface_m),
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
    part.sheet.record(
        part.name,
        Check(
            rule="volumen_tratamiento",
            description="Volumen útil de la cámara o fosa",
            value=box.litres,
            at_least=1000 * needed_m3,
            unit="L",
            source="Volumen requerido",
            decimals=0,
            note="Aumente sus dimensiones.",
        ),
    )
    return box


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


def _compact_plant(sheet: Sheet, plant: CompactPlant, daily: float) -> float:
    """Its capacity, in L/day."""
    flow = sheet.solve(
        "caudal_l_dia", SEWAGE, r=sheet.criterion("fosa_recuperacion", plant.recuperacion), V_d=daily
    )
    sizes = site_tables(sheet.country).plantas_compactas_l_dia
    capacity = plant.capacidad_l_dia or next((size for size in sizes if size >= flow - 1e-9), None)
    if capacity is None:
        raise DesignError(
            f"Se tratan {number(flow)} L/día y la serie de plantas incluida llega a {number(sizes[-1])}. "
            "Indique «planta: capacidad_l_dia»."
        )
    sheet.record(
        "Planta",
        Check(
            rule="capacidad_planta",
            description="Capacidad de la planta",
            value=capacity,
            at_least=flow,
            unit="L/día",
            source="Caudal de aguas servidas",
            decimals=0,
        ),
    )
    sheet.works.append(Item("planta_compacta", "Planta", 1, f"{number(capacity)} L/día", capacity))
    return capacity
