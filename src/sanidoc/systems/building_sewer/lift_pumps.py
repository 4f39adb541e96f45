"""Where a sewage lift's pumps run on their force main, and what that asks of both."""

import math
from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.commercial import size_or_special
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import number
from sanidoc.hydraulics import GRAVITY
from sanidoc.hydraulics.force_mains import JOUKOWSKY, MCA_PER_BAR, STATION_LOSS
from sanidoc.hydraulics.mains import HAZEN_WILLIAMS, MAIN_VELOCITY
from sanidoc.hydraulics.pump_curve import PumpCurve, single_point_curve
from sanidoc.hydraulics.pumping import KW_PER_HP
from sanidoc.norms.pipes import PipeSize, named_rating_bar
from sanidoc.systems.building_sewer.lift_inputs import SewageLift
from sanidoc.systems.buildings.wave_speed import wave_speed


@dataclass(frozen=True)
class Pumping:
    """The duty pumps on one size of main."""

    sheet: Sheet
    lift: SewageLift
    size: PipeSize
    inflow_l_s: float
    top_m: float

    def velocity(self, flow_l_s: float) -> float:
        return MAIN_VELOCITY(Q=flow_l_s, D=self.size.d_interior_mm)

    def head(self, flow_l_s: float, water_m: float) -> float:
        sheet, length = self.sheet, self.lift.impulsion.largo_m
        roughness = sheet.criterion("elevadora_hazen_c")
        friction = HAZEN_WILLIAMS(L=length, Q=flow_l_s, C=roughness, D=self.size.d_interior_mm)
        local = STATION_LOSS(K=sheet.criterion("elevadora_k"), v=self.velocity(flow_l_s), g=GRAVITY)
        return self.top_m - water_m + friction + local

    def nominal_l_s(self) -> float:
        """Of all the duty pumps: as stated, or the least that takes the inflow and scours the main."""
        pumps = self.lift.bombas
        scouring = self.sheet.criterion("elevadora_v_min_m_s") / self.velocity(1)
        needed = round_up(max(self.inflow_l_s, scouring) / pumps.en_servicio, 0.1)
        return pumps.en_servicio * (pumps.caudal_l_s or needed)

    def points(self) -> list[tuple[float, float]]:
        """Those known of the curve of all the duty pumps."""
        pumps = self.lift.bombas
        if pumps.curva:
            return sorted((pumps.en_servicio * point.caudal_l_s, point.altura_m) for point in pumps.curva)
        return [(self.nominal_l_s(), pumps.altura_m)] if pumps.altura_m else []

    def curve(self) -> PumpCurve | None:
        points = self.points()
        if len(points) == 1:
            points = single_point_curve(*points[0], steps=20)
        return PumpCurve(points) if points else None

    def flow(self, water_m: float) -> float:
        curve = self.curve()
        return curve.flow_against(lambda flow: self.head(flow, water_m)) if curve else self.nominal_l_s()


def check_pumps(pumping: Pumping, least_l_s: float, most_l_s: float, head_m: float) -> None:
    """The flows are those at the stop and the start levels."""
    sheet, lift = pumping.sheet, pumping.lift
    pumps = lift.bombas
    sheet.record(
        lift.name,
        Check(
            rule="elevadora_caudal",
            description="Caudal de las bombas frente al que llega al pozo",
            value=least_l_s,
            at_least=pumping.inflow_l_s,
            unit="L/s",
            source="Continuidad",
            note=f"Elija bombas que den más caudal a {number(head_m, 1)} m de altura.",
        ),
    )
    sheet.check("elevadora_reserva", lift.name, pumps.reserva, "Agregue una bomba de reserva.")
    if least_l_s:
        slow = "Disminuya el diámetro, o aumente el caudal."
        sheet.check("elevadora_v_min_m_s", lift.name, pumping.velocity(least_l_s), slow)
        sheet.check("elevadora_v_max_m_s", lift.name, pumping.velocity(most_l_s), "Aumente el diámetro.")
    points = pumping.points()
    if len(points) > 1 and least_l_s and not points[0][0] <= least_l_s <= most_l_s <= points[-1][0]:
        sheet.warn(
            "elevadora_fuera_de_curva",
            f"{lift.name}: las bombas trabajan fuera de los puntos de su curva, que se prolongó. Agregue puntos.",
        )
    stated = (
        ("caudal de cada bomba", pumps.caudal_l_s, least_l_s / pumps.en_servicio, "L/s"),
        ("altura de las bombas", pumps.altura_m, head_m, "m"),
    )
    for what, value, found, unit in stated:
        if value:
            sheet.compare(
                "elevadora_punto_de_trabajo",
                what=f"{lift.name}, {what}",
                stated=value,
                computed=found,
                origin="el punto de trabajo",
                unit=unit,
                tolerance=0.15 * value,
            )
    _check_class(pumping, most_l_s, head_m)


def _check_class(pumping: Pumping, flow_l_s: float, head_m: float) -> None:
    """Against the shut-off head, or the working head with Joukowsky's surge."""
    sheet, size, name = pumping.sheet, pumping.size, pumping.lift.name
    curve = pumping.curve()
    surge = JOUKOWSKY(a=wave_speed(sheet.country, size), v=pumping.velocity(flow_l_s), g=GRAVITY)
    highest = max(head_m + surge, curve.shut_off_m if curve else 0.0)
    if (rating := named_rating_bar(size.material)) is None:
        sheet.not_checked(
            "elevadora_presion",
            what=f"que la impulsión de {pumping.lift.nudo} resista {number(highest, 0)} mca",
            because=f"«{size.material}» no nombra su clase de presión; no sirve una tubería de desagüe",
        )
        return
    sheet.record(
        name,
        Check(
            rule="elevadora_presion",
            description="Presión de la impulsión, con golpe de ariete, frente a su clase",
            value=highest,
            at_most=rating * MCA_PER_BAR,
            unit="mca",
            source="Clase de la tubería",
            decimals=1,
            note="Aumente su clase o su diámetro.",
        ),
    )


def motor_hp(sheet: Sheet, lift: SewageLift, needed_kw: float) -> float:
    """A stated motor fails below the water's own power, and only warns below what the assumed efficiency asks."""
    needed = needed_kw / KW_PER_HP
    stated = lift.bombas.potencia_hp
    if stated is None:
        return size_or_special(sheet, "potencia_hp", needed, None, f"Motor de {lift.name}")
    possible = Check(
        rule="elevadora_potencia",
        description="Potencia del motor frente a la que recibe el agua",
        value=stated,
        at_least=needed * sheet.criterion("elevadora_rendimiento"),
        unit="HP",
        source="Potencia hidráulica",
        note="Elija un motor mayor.",
    )
    if sheet.record(lift.name, possible) and stated < needed and not math.isclose(stated, needed):
        sheet.warn(
            "elevadora_motor_justo",
            f"{lift.name}: se indicaron {number(stated)} HP, y con el rendimiento adoptado se requieren "
            f"{number(needed, 2)} HP. Confírmelo con el fabricante.",
        )
    return stated
