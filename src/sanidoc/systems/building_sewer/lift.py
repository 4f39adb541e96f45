"""A sewage lift for a basement: its sump, its pumps and its force main (RIDAA, articles 95 and 96)."""

import math
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Part, Sheet
from sanidoc.calculation.works import Item, Pipe, Structure
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY
from sanidoc.hydraulics.force_mains import STATION_LOSS, TOTAL_HEAD
from sanidoc.hydraulics.mains import HAZEN_WILLIAMS, MAIN_VELOCITY
from sanidoc.hydraulics.pumping import POWER
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.building_sewer.lift_inputs import SewageLift
from sanidoc.systems.building_sewer.lift_pumps import Pumping, check_pumps, motor_hp
from sanidoc.systems.building_sewer.lift_results import LiftRow, SumpLevels
from sanidoc.systems.building_sewer.rooms import DrainLoad

_LEAST_SIDE_M = 1.0  # two pumps, under a hatch of 0.80 m
_USUAL_USEFUL_M = 0.5
_LEAST_USEFUL_M = 0.1  # between two floats
_STEP_M = 0.05
_WALL_M = 0.2
_ROOF_M = 0.15

_PUMPED = ("caudal de las bombas", "L/s")
CYCLE_VOLUME = Formula(
    "Volumen útil por ciclo", "V = 60 * Q * T / 4", "Ciclo más corto, con un afluente de la mitad del bombeo", 0,
    V=("volumen útil", "L"), Q=_PUMPED, T=("tiempo mínimo entre partidas", "min"),
)  # fmt: skip
RETENTION = Formula(
    "Retención en el pozo", "t = 24 * V / V_d", "Llenado con el caudal medio", 1,
    t=("retención", "h"), V=("volumen útil adoptado", "L"), V_d=("volumen diario", "L"),
)  # fmt: skip
EMPTYING = Formula(
    "Evacuación del pozo", "t = V / (60 * Q)", "Vaciado sin afluente", 1,
    t=("tiempo de evacuación", "min"), V=("volumen del fondo a la partida", "L"), Q=_PUMPED,
)  # fmt: skip


class LiftDuty(NamedTuple):
    """What the network hands to a lift, and where it takes it back."""

    load: DrainLoad
    inflow_l_s: float
    inlet_m: float  # the lowest invert
    outlet_m: float  # the ground or the floor at the node that receives it
    to_chamber: bool
    street_m: float


def design_lift(sheet: Sheet, lift: SewageLift, duty: LiftDuty, sizes: list[PipeSize]) -> LiftRow:
    pumping, sump = _chosen(sheet, lift, duty, sizes)
    pumps, size, part = lift.bombas, pumping.size, sheet.part("elevadoras", lift.name)
    least, most = pumping.flow(sump.parada_m), pumping.flow(sump.partida_m)
    flow = least or duty.inflow_l_s  # pumps that lift nothing fail, and the rest is worked for what is needed
    most = max(most, flow, duty.inflow_l_s)
    bore, length = size.d_interior_mm, lift.impulsion.largo_m
    speed = part.solve("v_m_s", MAIN_VELOCITY, Q=flow, D=bore)
    roughness = sheet.criterion("elevadora_hazen_c")
    friction = part.solve("friccion_m", HAZEN_WILLIAMS, L=length, Q=flow, C=roughness, D=bore)
    local = part.solve("singular_m", STATION_LOSS, K=sheet.criterion("elevadora_k"), v=speed, g=GRAVITY)
    head = part.solve("altura_m", TOTAL_HEAD, H_g=pumping.top_m - sump.parada_m, h_f=friction, h_s=local)
    each = flow / pumps.en_servicio / 1000
    efficiency = sheet.criterion("elevadora_rendimiento")
    power = part.solve("potencia_kw", POWER, rho=WATER_DENSITY, g=GRAVITY, Q=each, H=head, eta=efficiency)
    check_pumps(pumping, least, most, head)
    _check_main(pumping, duty, sump)
    _check_levels(sheet, lift, sump)
    row = LiftRow(
        clave=part.key,
        nudo=lift.nudo,
        hasta=lift.hasta,
        unidades=duty.load.units,
        afluente_l_s=duty.inflow_l_s,
        pozo=sump,
        volumen_ciclo_l=_cycle(part, sump, most),
        retencion_h=_retention(part, lift, sump, flow),
        vaciado_min=_emptying(part, sump, flow),
        material=size.material,
        dn_mm=size.dn_mm,
        d_interior_mm=bore,
        largo_m=length,
        cota_alta_m=pumping.top_m,
        calle_m=duty.street_m,
        en_servicio=pumps.en_servicio,
        reserva=pumps.reserva,
        equipo=" ".join(filter(None, (pumps.marca, pumps.modelo))),
        puntos_curva=len(pumping.points()),
        caudal_l_s=flow,
        caudal_max_l_s=most,
        v_m_s=speed,
        friccion_m=friction,
        singular_m=local,
        altura_m=head,
        potencia_kw=power,
        potencia_hp=motor_hp(sheet, lift, power),
        paso_solidos_mm=_solids(sheet, lift, duty.load.toilet),
    )
    _list_works(sheet, lift.name, row, size)
    return row


def _chosen(
    sheet: Sheet, lift: SewageLift, duty: LiftDuty, sizes: list[PipeSize]
) -> tuple[Pumping, SumpLevels]:
    """The narrowest main that passes solids, and in which the pumps give the inflow without running too fast."""
    main, top = lift.impulsion, _top(sheet, lift, duty)
    if main.dn_mm:
        sizes = [size for size in sizes if size.dn_mm == main.dn_mm]
    narrowest = sheet.criterion("elevadora_d_interior_min_mm")
    tried = []
    for size in [size for size in sizes if size.d_interior_mm >= narrowest] or sizes[-1:]:
        pumping = Pumping(sheet, lift, size, duty.inflow_l_s, top)
        sump = _sump(pumping, duty.inlet_m)
        if pumping.velocity(pumping.flow(sump.partida_m)) <= sheet.criterion("elevadora_v_max_m_s"):
            if pumping.flow(sump.parada_m) >= duty.inflow_l_s - 1e-9:
                return pumping, sump
            tried.append((pumping, sump))
    return tried[0] if tried else (pumping, sump)


def _top(sheet: Sheet, lift: SewageLift, duty: LiftDuty) -> float:
    """The head is never counted to below the ground of the discharge, where a blocked chamber would stand."""
    stated = lift.impulsion.cota_alta_m
    if stated is None:
        return max(duty.street_m, duty.outlet_m, lift.piso_m) + sheet.criterion("elevadora_lazo_m")
    if stated < max(duty.street_m, duty.outlet_m):
        sheet.warn(
            "elevadora_sin_lazo",
            f"{lift.name}: la impulsión sube solo a la cota {number(stated, 2)} m, bajo la calle o su descarga. Si la "
            "red se obstruye, solo la válvula de retención impedirá que se inunde el subterráneo. Súbala.",
        )
    return max(stated, duty.outlet_m, lift.piso_m)


def _sump(pumping: Pumping, inlet_m: float) -> SumpLevels:
    """The useful height grows until it holds a cycle of the flow that the pumps give at its top.

    Where little sewage comes, the retention limits it first.
    """
    sheet, stated = pumping.sheet, pumping.lift.pozo
    minutes = sheet.criterion("elevadora_ciclo_min")
    volume = stated.volumen_util_l or CYCLE_VOLUME(Q=pumping.flow(inlet_m), T=minutes)
    daily = pumping.lift.volumen_diario_l or math.inf
    fresh = daily * sheet.criterion("elevadora_retencion_h") / 24
    cramped = fresh < 1000 * _LEAST_USEFUL_M * _LEAST_SIDE_M**2
    least_side = sheet.criterion("elevadora_escotilla_m") if cramped else _LEAST_SIDE_M
    plan = min(volume, stated.volumen_util_l or fresh) / 1000 / _USUAL_USEFUL_M
    other = stated.largo_m or stated.ancho_m
    side = max(least_side, round_up(plan / other if other else math.sqrt(plan), 0.1))
    length, width = stated.largo_m or side, stated.ancho_m or side
    litres_per_m = 1000 * length * width
    if stated.volumen_util_l:
        return _levels(pumping, inlet_m, length, width, stated.volumen_util_l / litres_per_m)
    useful = _LEAST_USEFUL_M
    while True:
        sump = _levels(pumping, inlet_m, length, width, useful)
        flow = max(pumping.flow(sump.partida_m), pumping.inflow_l_s)
        needed = round_up(CYCLE_VOLUME(Q=flow, T=minutes) / litres_per_m, _STEP_M)
        needed = min(needed, fresh / litres_per_m)
        if needed <= useful:
            return sump
        useful = needed


def _levels(pumping: Pumping, inlet_m: float, length_m: float, width_m: float, useful_m: float) -> SumpLevels:
    sheet, lift = pumping.sheet, pumping.lift
    stop = sheet.criterion("elevadora_sumergencia_m")
    start = stop + useful_m
    alarm = start + sheet.criterion("elevadora_alarma_m")
    under_inlet = alarm
    if sheet.applies("elevadora_partida_max"):
        under_inlet = max(alarm, start / sheet.criterion("elevadora_partida_max"))
    floor = lift.piso_m - (lift.pozo.profundidad_m or round_up(lift.piso_m - inlet_m + under_inlet, _STEP_M))
    return SumpLevels(
        largo_m=length_m,
        ancho_m=width_m,
        volumen_util_l=1000 * length_m * width_m * useful_m,
        piso_m=lift.piso_m,
        entrada_m=inlet_m,
        alarma_m=floor + alarm,
        partida_m=floor + start,
        parada_m=floor + stop,
        fondo_m=floor,
    )


def _check_levels(sheet: Sheet, lift: SewageLift, sump: SumpLevels) -> None:
    deeper = "Profundice el pozo, o agrande su planta."
    dry = Check(
        rule="elevadora_alarma",
        description="Cota de la alarma frente al radier de entrada",
        value=sump.alarma_m,
        at_most=sump.entrada_m,
        unit="m",
        source="Descarga libre",
        note=deeper,
    )
    if sheet.record(lift.name, dry) and sheet.applies("elevadora_partida_max"):
        share = (sump.partida_m - sump.fondo_m) / (sump.entrada_m - sump.fondo_m)
        sheet.check("elevadora_partida_max", lift.name, share, deeper)
    side = min(sump.largo_m, sump.ancho_m)
    sheet.check("elevadora_escotilla_m", lift.name, side, "Agrande el pozo, para que quepa su escotilla.")


def _check_main(pumping: Pumping, duty: LiftDuty, sump: SumpLevels) -> None:
    sheet, lift = pumping.sheet, pumping.lift
    sheet.record(
        lift.name,
        Check(
            rule="elevadora_largo",
            description="Largo de la impulsión frente a lo que sube",
            value=lift.impulsion.largo_m,
            at_least=pumping.top_m - sump.fondo_m,
            unit="m",
            source="Geometría",
            note="Cuente sus subidas, o revise la cota del piso.",
        ),
    )
    if sump.entrada_m > max(duty.outlet_m, duty.street_m):
        sheet.warn(
            "elevadora_sobre_la_descarga",
            f"{lift.name}: las aguas llegan al pozo a la cota {number(sump.entrada_m, 2)} m, más arriba que su "
            "descarga, y podrían seguir por gravedad. Revise la cota del piso y la del terreno.",
        )
    if duty.load.toilet:
        sheet.check(
            "elevadora_d_interior_min_mm", lift.name, pumping.size.d_interior_mm, "Aumente el diámetro."
        )
    if sheet.applies("elevadora_camaras_descarga"):
        note = "Lleve la impulsión al comienzo de un colector con cámara."
        sheet.check("elevadora_camaras_descarga", lift.name, int(duty.to_chamber), note)


def _cycle(part: Part, sump: SumpLevels, flow_l_s: float) -> float:
    minutes = part.sheet.criterion("elevadora_ciclo_min")
    needed = part.solve("volumen_ciclo_l", CYCLE_VOLUME, Q=flow_l_s, T=minutes)
    note = f"Aumente el volumen útil a {number(math.ceil(needed))} L."
    part.sheet.check("elevadora_ciclo_min", part.name, minutes * sump.volumen_util_l / needed, note)
    return needed


def _retention(part: Part, lift: SewageLift, sump: SumpLevels, flow_l_s: float) -> float | None:
    sheet, daily = part.sheet, lift.volumen_diario_l
    if daily is None:
        least = 24 * sump.volumen_util_l / sheet.criterion("elevadora_retencion_h")
        sheet.not_checked(
            "elevadora_retencion_h",
            what=f"la retención en el pozo {lift.nudo}",
            because=f"no se indicó su volumen diario, que debe ser de al menos {number(least, 0)} L",
        )
        return None
    sheet.record(
        part.name,
        Check(
            rule="elevadora_volumen_diario",
            description="Volumen diario frente al que pueden elevar las bombas",
            value=daily,
            at_most=86400 * flow_l_s,
            unit="L",
            source="Continuidad",
            decimals=0,
            note="Revise el volumen diario, o elija bombas mayores.",
        ),
    )
    hours = part.solve("retencion_h", RETENTION, V=sump.volumen_util_l, V_d=daily)
    note = "Disminuya el volumen útil, o justifique una partida temporizada."
    sheet.check("elevadora_retencion_h", part.name, hours, note)
    return hours


def compare_with_daily_use(sheet: Sheet, lifts: list[SewageLift], used_l: float) -> None:
    for lift in lifts:
        if lift.volumen_diario_l and lift.volumen_diario_l > used_l:
            sheet.warn(
                "elevadora_volumen_dudoso",
                f"{lift.name}: se indicó que recibe {number(lift.volumen_diario_l, 0)} L al día, y todo el inmueble "
                f"consume {number(used_l, 0)} L. Confírmelo, porque con él se verificó la retención.",
            )


def _emptying(part: Part, sump: SumpLevels, flow_l_s: float) -> float:
    held = 1000 * sump.largo_m * sump.ancho_m * (sump.partida_m - sump.fondo_m)
    minutes = part.solve("vaciado_min", EMPTYING, V=held, Q=flow_l_s)
    part.sheet.check("elevadora_vaciado_min", part.name, minutes, "Aumente el caudal, o achique el pozo.")
    return minutes


def _solids(sheet: Sheet, lift: SewageLift, toilet: bool) -> float | None:
    stated = lift.bombas.paso_solidos_mm
    if toilet and stated:
        sheet.check("elevadora_solidos_mm", lift.name, stated, "Recibe inodoros: elija otra bomba.")
    return sheet.criterion("elevadora_solidos_mm", stated) if toilet else stated


def _list_works(sheet: Sheet, name: str, row: LiftRow, size: PipeSize) -> None:
    """The sump is dug from its own floor, and the main hangs inside the building."""
    sump, count = row.pozo, row.en_servicio + row.reserva
    depth = sump.piso_m - sump.fondo_m
    height = max(depth - _ROOF_M, _ROOF_M)
    duty = f"{number(row.caudal_l_s / row.en_servicio, 1)} L/s a {number(row.altura_m, 1)} m"
    solids = f"paso de {number(row.paso_solidos_mm)} mm" if row.paso_solidos_mm else ""
    pump = ", ".join(filter(None, (row.equipo, duty, f"{number(row.potencia_hp)} HP", solids)))
    sheet.works += [
        Structure(
            f"Pozo {row.nudo}",
            "rectangular",
            sump.largo_m,
            sump.ancho_m,
            height,
            depth,
            _WALL_M,
            _WALL_M,
            _ROOF_M,
        ),
        Item("elevadora_pozo", name),
        Item("elevadora_bomba", name, count, pump, tamano=row.potencia_hp),
        Item("elevadora_valvulas", name, count, f"DN {number(size.dn_mm)}", tamano=size.dn_mm),
        Item("elevadora_tablero", name),
        Pipe("elevadora_impulsion", name, size, row.largo_m),
    ]
