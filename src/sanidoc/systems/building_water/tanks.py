"""A building's cisterns and roof tanks: volume, dimensions, levels, overflow and drain."""

import math
from collections.abc import Sequence

from sanidoc.calculation.check import Check
from sanidoc.calculation.commercial import size_or_special
from sanidoc.calculation.overflow import OUTLETS_MM, least_overflow_mm, overflow_check
from sanidoc.calculation.rules import Part, applies, earlier, round_up
from sanidoc.calculation.sheet import Result, Row, Sheet
from sanidoc.calculation.works import Item, Structure
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics import GRAVITY
from sanidoc.reading.model import Model
from sanidoc.systems.building_water.inputs.equipment import Tank

VOLUME = Formula(
    "Volumen útil", "V = f * (N * C_d + V_ci + V_ou)", "Días de consumo más las reservas", 0,
    V=("volumen útil requerido", "L"), f=("parte que corresponde a este estanque", ""), N=("días de autonomía", "días"),
    C_d=("consumo diario que abastece", "L/día"), V_ci=("reserva de incendio", "L"),
    V_ou=("reserva para otros usos", "L"),
)  # fmt: skip
_ORIFICE = {
    "C_d": ("coeficiente de descarga", ""), "D": ("diámetro del desagüe", "mm"),
    "g": ("aceleración de gravedad", "m/s²"), "h": ("altura de agua con el estanque lleno", "m"),
}  # fmt: skip
DRAIN_FLOW = Formula(
    "Caudal inicial del desagüe", "Q = C_d * (pi * D**2 / 4000) * sqrt(2 * g * h)", "Ecuación del orificio", 2,
    Q=("caudal del desagüe", "L/s"), **_ORIFICE,
)  # fmt: skip
EMPTYING_TIME = Formula(
    "Tiempo de vaciado", "t = 2 * S * h / (3.6 * Q)", "Orificio con carga variable", 2,
    t=("tiempo de vaciado", "h"), S=("superficie del agua", "m²"), h=_ORIFICE["h"],
    Q=("caudal inicial del desagüe", "L/s"),
)  # fmt: skip
_LEAST_DEPTH_M = 0.5  # of useful water, in a tank made shallower to stay under its inlet


class Inputs(Model):
    estanques: list[Tank]
    cota_terreno_m: float
    desde_red_publica: bool
    hospital: bool
    pisos: int | None
    nudo_fuente: str


def run(inputs: Inputs, sheet: Sheet) -> None:
    tanks = {tank.nombre: tank for tank in inputs.estanques}
    daily = {row["nombre"]: row["consumo_l_dia"] for row in earlier(sheet, "demand")["tablas"]["estanques"]}
    pumps = next((result for name, result in sheet.upstream.items() if name.endswith("pumps")), None)
    lifts: list[Row] = pumps["tablas"]["elevaciones"] if pumps else []
    cistern_of = {lift["hasta"]: lift["desde"] for lift in lifts}
    for tank in tanks.values():
        part = Part(sheet, "estanques", tank.nombre)
        drawn = [lift for lift in lifts if lift["desde"] == tank.nombre]
        cistern = tanks.get(cistern_of.get(tank.nombre, ""))
        needed = _volume(part, tank, cistern, daily, sum(daily[lift["hasta"]] for lift in drawn))
        dead = max((lift["agua_muerta_m"] for lift in drawn), default=0.0)
        _inlet(part, tank, pumps)
        _overflow_size(part, tank)
        _dimensions(part, tank, needed, dead, _useful_height(part, tank, dead))
        part.row |= {"cisterna": cistern and cistern.nombre, "toma_m": drawn[0]["toma_m"] if drawn else None}
        if cistern or (pumps and tank.nombre in pumps["valores"]["estanques_con_control"]):
            _start_level(part)
        _overflow_levels(part, tank)
        if inputs.desde_red_publica and tank.salida == inputs.nudo_fuente:
            sheet.not_checked(
                "presion_flotador_mca",
                what=f"que la red pública llene «{tank.nombre}»",
                because="no está descrita la tubería que llega a él",
            )
        _drain(part, tank)
        _list_works(part, tank, inputs.cota_terreno_m)
    _check_storage(sheet, inputs)
    _review_fire_reserve(sheet, inputs.estanques)


def _volume(part: Part, tank: Tank, cistern: Tank | None, daily: dict[str, float], lifted: float) -> float:
    """What is pumped on is split between the cistern and the roof tank; the rest is kept whole."""
    sheet, own = part.sheet, daily[tank.nombre]
    split = sheet.criterion("cisterna_pct") / 100 if cistern or lifted else 1.0
    share = (1 - split) if cistern else 1 - (1 - split) * min(1.0, lifted / own)
    days = sheet.criterion(
        "estanque_dias", tank.dias_autonomia or (cistern.dias_autonomia if cistern else None)
    )
    fire, other = tank.incendio_l, tank.otros_l
    if cistern:  # a roof tank keeps its part of the cistern's reserves, and the whole of its own
        fire = fire / share + cistern.incendio_l * own / daily[cistern.nombre]
        other = other / share + cistern.otros_l * own / daily[cistern.nombre]
    part.row |= {"consumo_l_dia": own, "dias": days, "incendio_l": share * fire}
    needed = part.solve("volumen_requerido_l", VOLUME, f=share, N=days, C_d=own, V_ci=fire, V_ou=other)
    if applies(sheet, "almacenamiento_min_l"):
        needed = max(needed, share * sheet.criterion("almacenamiento_min_l"))
    return needed


def _useful_height(part: Part, tank: Tank, dead_m: float) -> float:
    """A blank one is the usual, or less where that keeps the overflow under the inlet."""
    sheet, row = part.sheet, part.row
    height = sheet.criterion("estanque_altura_util_m", tank.altura_util_m)
    if tank.altura_util_m or not tank.entrada or (tank.largo_m and tank.ancho_m):
        return height
    clear = (
        sheet.criterion("estanque_corte_aire_m")
        + row["rebose_mm"] / 1000
        + sheet.criterion("estanque_separacion_m")
    )
    room = -round_up(tank.cota_fondo_m + dead_m + clear - row["cota_entrada_m"])
    return room if _LEAST_DEPTH_M <= room < height else height


def _dimensions(part: Part, tank: Tank, needed: float, dead_m: float, height: float) -> None:
    sheet = part.sheet
    by_sides = 1000 * tank.largo_m * tank.ancho_m * height if tank.largo_m and tank.ancho_m else None
    if by_sides and tank.volumen_l:
        sheet.compare(
            "volumen_y_medidas",
            what=f"Volumen útil de «{tank.nombre}»",
            stated=tank.volumen_l,
            computed=by_sides,
            origin="sus medidas, que son las que rigen,",
            unit="L",
            tolerance=0.05 * by_sides,
            decimals=0,
        )
    bought = tank.construccion == "prefabricado"
    wanted = tank.volumen_l or needed
    if bought:
        # A bought tank is named by all that it holds, dead water included.
        whole = (height + dead_m) / height
        useful = by_sides or tank.volumen_l
        stated = useful and round(useful * whole, 6)
        part.row["capacidad_l"] = size_or_special(
            sheet, "estanque_l", needed * whole, stated, f"«{tank.nombre}», en L"
        )
        wanted = part.row["capacidad_l"] / whole
    area = wanted / 1000 / height
    if bought and not (tank.largo_m and tank.ancho_m):
        length = width = math.sqrt(4 * area / math.pi)
    else:
        width = tank.ancho_m or round_up(area / tank.largo_m if tank.largo_m else math.sqrt(area))
        length = tank.largo_m or round_up(area / width)
        area = length * width
    volume = round(1000 * area * height, 6)
    divided = applies(sheet, "estanque_dividido_desde_l") and volume >= sheet.criterion(
        "estanque_dividido_desde_l"
    )
    part.row |= {
        "construccion": tank.construccion,
        "forma": "circular" if bought and not (tank.largo_m and tank.ancho_m) else "rectangular",
        "largo_m": length,
        "ancho_m": width,
        "area_m2": area,
        "altura_util_m": height,
        "agua_muerta_m": dead_m,
        "altura_agua_m": dead_m + height,
        "volumen_l": volume,
        "compartimentos": 2 if divided else 1,
        "cota_fondo_m": tank.cota_fondo_m,
        "cota_minima_m": tank.cota_fondo_m + dead_m,
        "cota_maxima_m": tank.cota_fondo_m + dead_m + height,
    }
    sheet.record(
        tank.nombre,
        Check(
            rule="volumen_estanque",
            description="Volumen útil del estanque",
            value=volume,
            at_least=needed,
            unit="L",
            source="Volumen requerido",
            decimals=0,
            note="Aumente sus dimensiones.",
        ),
    )


def _inlet(part: Part, tank: Tank, pumps: Result | None) -> None:
    row = part.row
    row |= dict.fromkeys(("entrada_l_s", "entrada_mm", "cota_entrada_m", "alimentacion", "cota_partida_m"))
    feeders = [*pumps["tablas"]["elevaciones"], *pumps["tablas"]["pozo"]] if pumps else []
    if feeder := next((each for each in feeders if each["hasta"] == tank.nombre), None):
        pipe, level = feeder.get("impulsion") or feeder["columna"], feeder["cota_descarga_m"]
        flow = feeder.get("caudal_maximo_l_s", pipe["q_l_s"])
    elif tank.entrada:
        reaches = earlier(part.sheet, "network")["tablas"]["tramos"]
        pipe = row["alimentacion"] = next(reach for reach in reaches if reach["hasta"] == tank.entrada)
        level, flow = pipe["cota_m"], pipe["q_l_s"]
    else:
        return
    row |= {"entrada_l_s": flow, "entrada_mm": pipe["d_interior_mm"], "cota_entrada_m": level}


def _start_level(part: Part) -> None:
    """The pump that fills the tank starts before the fire reserve is touched."""
    row = part.row
    reserve = min(1.0, row["incendio_l"] / row["volumen_l"]) if row["volumen_l"] else 0.0
    left = reserve + (1 - reserve) * part.sheet.criterion("bomba_partida_pct") / 100
    row["cota_partida_m"] = row["cota_minima_m"] + left * row["altura_util_m"]


def _outlet_size(part: Part, stated: float | None, passes: Sequence[int], field: str) -> float:
    least = part.sheet.criterion("estanque_desague_min_mm")
    found = stated or next((dn for dn in passes if dn >= least), None)
    if found is None:
        raise DesignError(f"«{part.name}» necesita más de {OUTLETS_MM[-1]} mm. Indique su «{field}».")
    return found


def _overflow_size(part: Part, tank: Tank) -> None:
    sheet, row = part.sheet, part.row
    if row["entrada_mm"] is None:
        row["rebose_mm"] = _outlet_size(part, tank.rebose_mm, OUTLETS_MM, "rebose_mm")
        return
    row["rebose_mm"] = tank.rebose_mm or least_overflow_mm(sheet, row["entrada_l_s"], row["entrada_mm"])
    sheet.record(tank.nombre, overflow_check(sheet, row["rebose_mm"], row["entrada_l_s"], row["entrada_mm"]))


def _overflow_levels(part: Part, tank: Tank) -> None:
    sheet, row, dn = part.sheet, part.row, part.row["rebose_mm"]
    gap = sheet.criterion("estanque_separacion_m")
    crown = row["cota_maxima_m"] + gap + dn / 1000
    row["cota_rebose_m"] = row["cota_maxima_m"] + gap
    row["alto_m"] = round_up(crown + sheet.criterion("estanque_aire_m") - tank.cota_fondo_m)
    if row["cota_entrada_m"] is not None:
        advice = "Suba su nudo de entrada" if tank.entrada else "Aumente el criterio «estanque_entrada_m»"
        lowest = crown + sheet.criterion("estanque_corte_aire_m")
        sheet.record(
            tank.nombre,
            Check(
                rule="entrada_sobre_rebose",
                description="Cota de la entrada, sobre el rebose",
                value=row["cota_entrada_m"],
                at_least=lowest,
                unit="m",
                source="Corte de aire",
                note=f"{advice}, para que el agua no retorne.",
            ),
        )


def _drain(part: Part, tank: Tank) -> None:
    """Each compartment has its own drain."""
    sheet, row = part.sheet, part.row
    orifice = {"C_d": sheet.criterion("estanque_orificio_cd"), "g": GRAVITY, "h": row["altura_agua_m"]}
    water = {"S": row["area_m2"] / row["compartimentos"], "h": row["altura_agua_m"]}
    longest = sheet.criterion("estanque_vaciado_max_h")
    quick = [dn for dn in OUTLETS_MM if EMPTYING_TIME(Q=DRAIN_FLOW(D=dn, **orifice), **water) <= longest]
    row["desague_mm"] = dn = _outlet_size(part, tank.desague_mm, quick, "desague_mm")
    hours = part.solve(
        "vaciado_h", EMPTYING_TIME, Q=part.solve("desague_l_s", DRAIN_FLOW, D=dn, **orifice), **water
    )
    sheet.check("estanque_vaciado_max_h", tank.nombre, hours, "Aumente «desague_mm».")


def _list_works(part: Part, tank: Tank, ground_m: float) -> None:
    row, cells = part.row, part.row["compartimentos"]
    depth = row["profundidad_m"] = ground_m - tank.cota_fondo_m
    if tank.construccion == "prefabricado":
        each = row["capacidad_l"] / cells
        part.sheet.works.append(Item("estanque_prefabricado", tank.nombre, cells, f"{number(each)} L", each))
        if depth > 0.3:
            part.sheet.warn(
                "estanque_enterrado", f"«{tank.nombre}» queda enterrado: su foso no está cubicado."
            )
    else:
        length, width, height = row["largo_m"] / cells, row["ancho_m"], row["alto_m"]
        wetted = length * width + 2 * (length + width) * height
        sums = f"{cells} × ({number(length)} × {number(width)} + {number(2 * (length + width))} × {number(height)})"
        part.sheet.works += [
            Structure(tank.nombre, "rectangular", length, width, height, depth, cantidad=cells),
            Item("estuco_impermeable", tank.nombre, cells * wetted, calculo=sums),
        ]
    variant = f"rebose de {number(row['rebose_mm'])} mm y desagüe de {number(row['desague_mm'])} mm"
    part.sheet.works.append(
        Item("piezas_estanque_domiciliario", tank.nombre, cells, variant, row["desague_mm"])
    )


def _check_storage(sheet: Sheet, inputs: Inputs) -> None:
    """Each cistern together with the tanks that it lifts to, less their fire reserves, against the true use."""
    demand = earlier(sheet, "demand")
    daily = {row["nombre"]: row["consumo_verificado_l_dia"] for row in demand["tablas"]["estanques"]}
    rows = sheet.tables["estanques"]
    sheet.values["volumen_total_l"] = sum(row["volumen_l"] for row in rows)
    by_height = applies(sheet, "almacenamiento_desde_pisos")
    bound = (
        not by_height
        or inputs.hospital
        or (inputs.pisos or 1) >= sheet.criterion("almacenamiento_desde_pisos")
    )
    for first in (row for row in rows if not row["cisterna"]):
        name, system = first["nombre"], [first]
        for member in system:
            system += [row for row in rows if row["cisterna"] == member["nombre"]]
        stored = [row["volumen_l"] - row["incendio_l"] for row in system]
        if bound:
            rule = (
                "almacenamiento_hospital_min_pct"
                if by_height and inputs.hospital
                else "almacenamiento_min_pct"
            )
            sheet.check(rule, name, 100 * sum(stored) / daily[name], "Aumente «dias_autonomia» o el volumen.")
        if applies(sheet, "almacenamiento_min_l"):
            sheet.check(
                "almacenamiento_min_l", name, sum(row["volumen_l"] for row in system), "Aumente el volumen."
            )
        if bound and by_height:
            for row, volume in zip(system[1:], stored[1:], strict=True):
                sheet.check("estanque_superior_min_pct", row["nombre"], 100 * volume / daily[row["nombre"]])
        if inputs.desde_red_publica and applies(sheet, "estanque_dias_max"):
            sheet.check("estanque_dias_max", name, first["dias"])
    whole = demand["valores"]["volumen_diario_l"]
    if (
        by_height
        and inputs.hospital
        and sum(daily[row["nombre"]] for row in rows if not row["cisterna"]) < 0.95 * whole
    ):
        # A hospital stores for all its use, also that of the fixtures which the main feeds directly.
        kept = sum(row["volumen_l"] - row["incendio_l"] for row in rows)
        sheet.check(
            "almacenamiento_hospital_min_pct", "Edificio", 100 * kept / whole, "Aumente los estanques."
        )


def _review_fire_reserve(sheet: Sheet, tanks: list[Tank]) -> None:
    """A reserve that is stated, or that a hose fed from a tank needs, must keep one hose running for a while."""
    hoses = [row for row in earlier(sheet, "demand")["tablas"]["nudos"] if row["incendio"]]
    reserve = sum(tank.incendio_l for tank in tanks)
    if not reserve and not any(row["estanque"] for row in hoses):
        return
    flow = max((row["q_fria_l_min"] for row in hoses), default=0.0) or sheet.criterion(
        "incendio_caudal_l_min"
    )
    minutes = sheet.criterion("incendio_duracion_min")
    if reserve < flow * minutes:
        sheet.warn(
            "reserva_incendio",
            f"La reserva de incendio es de {number(reserve, 0)} L, y una boca de {number(flow)} L/min gasta "
            f"{number(flow * minutes, 0)} L en {number(minutes)} minutos. Debe aumentarse, o confirmarse que basta.",
        )
