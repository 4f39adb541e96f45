"""A well as its pumping test shows it, against what is drawn from it."""

from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import listing, number
from sanidoc.systems.building_water.inputs.equipment import Submersible
from sanidoc.systems.building_water.inputs.source import SupplySource
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.building_water.results.network import PipeLosses
from sanidoc.systems.building_water.results.well import WellRow

_STATIC = ("profundidad del nivel estático", "m")
_SPECIFIC = ("caudal específico", "L/s/m")
DRAWDOWN = Formula(
    "Descenso en la prueba de bombeo", "s = N_d - N_e", "Prueba de bombeo", 2,
    s=("descenso", "m"), N_d=("profundidad del nivel dinámico en la prueba", "m"), N_e=_STATIC,
)  # fmt: skip
SPECIFIC_CAPACITY = Formula(
    "Caudal específico", "q = Q_p / s", "Prueba de bombeo", 4,
    q=_SPECIFIC, Q_p=("caudal de la prueba", "L/s"), s=("descenso", "m"),
)  # fmt: skip
WORKING_LEVEL = Formula(
    "Nivel con el caudal de trabajo", "N = N_e + Q / q", "Descenso proporcional al caudal", 2,
    N=("profundidad del agua", "m"), N_e=_STATIC, Q=("mayor caudal que se extrae", "L/s"), q=_SPECIFIC,
)  # fmt: skip
PUMPING_HOURS = Formula(
    "Horas de bombeo del pozo", "T = C_d / (3600 * Q)", "Balance de volumen", 2,
    T=("horas de bombeo al día", "h"), C_d=("consumo diario", "L/día"), Q=("caudal que se extrae", "L/s"),
)  # fmt: skip
_ELEMENT = "Pozo"
_DAY_S = 86_400
_YEAR_DAYS = 365


@dataclass(frozen=True)
class Borehole:
    """Depths count down from the well's head."""

    sheet: Sheet
    source: SupplySource

    @property
    def tested_level_m(self) -> float:
        return self.source.pumping_level_m or 0.0

    @property
    def specific_l_s_m(self) -> float | None:
        source = self.source
        if source.caudal_prueba_l_s and source.nivel_dinamico_m is not None and source.recovery_m:
            return SPECIFIC_CAPACITY(Q_p=source.caudal_prueba_l_s, s=source.recovery_m)
        return None

    def setting_m(self, pump: Submersible) -> float:
        """As stated; or under the test's level, as far as the bottom allows."""
        if pump.profundidad_m:
            return pump.profundidad_m
        setting = self.tested_level_m + self.sheet.criterion("pozo_sumergencia_m")
        if not (bottom := self.source.profundidad_m):
            return setting
        clear = bottom - self.sheet.criterion("pozo_holgura_fondo_m")
        return min(setting, max(clear, (self.tested_level_m + bottom) / 2))


@dataclass(frozen=True, kw_only=True)
class Draw:
    """What takes the well's water."""

    most_l_s: float
    setting_m: float | None = None  # of a submersible pump
    pipe: PipeLosses | None = None  # its riser, or a surface pump's suction


def check_well(well: Borehole, draw: Draw) -> WellRow | None:
    """None of a well of which only the level is known."""
    sheet = well.sheet
    source = well.source
    daily = sheet.earlier("demand", DemandResult).daily_l
    _check_flows(sheet, source, daily, draw.most_l_s)
    level = None if source.pumping_level_m is None else source.level_at(draw.most_l_s)
    if draw.setting_m is not None and level is not None:
        _check_setting(well, draw, draw.setting_m, level)
    if not source.is_described_well:
        return None
    part = sheet.part("captacion", _ELEMENT)
    if level is not None and source.nivel_dinamico_m is None:
        sheet.not_checked(
            "sin_nivel_dinamico",
            what="que el agua del pozo cubra la bomba",
            because=f"no se informó el nivel dinámico, y se supuso a {number(level, 2)} m, lo más hondo que admite",
        )
    drawdown = None
    if source.nivel_dinamico_m is not None and source.nivel_estatico_m is not None:
        drawdown = part.solve(
            "descenso_m", DRAWDOWN, N_d=source.nivel_dinamico_m, N_e=source.nivel_estatico_m
        )
    if drawdown and (tested := source.caudal_prueba_l_s):
        specific = part.solve("caudal_especifico_l_s_m", SPECIFIC_CAPACITY, Q_p=tested, s=drawdown)
        if draw.most_l_s <= tested:
            part.solve("nivel_trabajo_m", WORKING_LEVEL, N_e=source.rest_level_m, Q=draw.most_l_s, q=specific)
    hours = part.solve("horas_dia", PUMPING_HOURS, C_d=daily, Q=draw.most_l_s)
    sheet.record(
        _ELEMENT,
        Check(
            rule="pozo_horas",
            description="Horas de bombeo del pozo",
            value=hours,
            at_most=24,
            unit="h",
            source="Horas del día",
            note="La bomba no alcanza a sacar el consumo diario: aumente su caudal.",
        ),
    )
    dn = draw.pipe.dn_mm if draw.pipe else None
    sheet.works += [
        Item("sello_sanitario_pozo", _ELEMENT),
        Item("medidor_pozo", _ELEMENT, 1, f"DN {number(dn)}" if dn else "", dn),
    ]
    return WellRow(
        nombre=_ELEMENT,
        clave=part.key,
        cota_boca_m=source.cota_m,
        profundidad_m=source.profundidad_m,
        diametro_mm=source.diametro_mm,
        nivel_estatico_m=source.nivel_estatico_m,
        nivel_dinamico_m=source.nivel_dinamico_m,
        caudal_prueba_l_s=source.caudal_prueba_l_s,
        descenso_m=drawdown,
        caudal_especifico_l_s_m=well.specific_l_s_m,
        caudal_maximo_l_s=draw.most_l_s,
        nivel_trabajo_m=level,
        horas_dia=hours,
        caudal_medio_l_s=daily / _DAY_S,
        volumen_anual_m3=_YEAR_DAYS * daily / 1000,
        profundidad_bomba_m=draw.setting_m,
        tuberia=f"{draw.pipe.material} DN {number(draw.pipe.dn_mm)}" if draw.pipe else None,
    )


def _check_flows(sheet: Sheet, source: SupplySource, daily_l: float, most_l_s: float) -> None:
    """A well that cannot meet the day's use fails for that alone, whatever its pump."""
    limits = (
        (source.caudal_prueba_l_s, "pozo_rendimiento", "Prueba de bombeo"),
        (source.derecho_l_s, "pozo_derecho", "Derecho de aprovechamiento"),
    )
    for limit, rule, origin in limits:
        if not limit:
            continue
        demand = Check(
            rule=f"{rule}_demanda",
            description="Caudal medio de la demanda",
            value=daily_l / _DAY_S,
            at_most=limit,
            unit="L/s",
            source=origin,
            decimals=3,
            note="Ni bombeando todo el día se cubre el consumo: redúzcalo, o agregue otra fuente.",
        )
        drawn = Check(
            rule=rule,
            description="Mayor caudal que se extrae del pozo",
            value=most_l_s,
            at_most=limit,
            unit="L/s",
            source=origin,
            decimals=3,
            note="Llene un estanque en más horas, con una bomba menor o regulada a menos caudal.",
        )
        if sheet.record(_ELEMENT, demand):
            sheet.record(_ELEMENT, drawn)
    if source.derecho_m3_ano:
        yearly = Check(
            rule="pozo_derecho_anual",
            description="Volumen anual que se extrae del pozo",
            value=_YEAR_DAYS * daily_l / 1000,
            at_most=source.derecho_m3_ano,
            unit="m³",
            source="Derecho de aprovechamiento",
            decimals=0,
            note="Se contaron 365 días de consumo. Redúzcalo, o amplíe el derecho.",
        )
        sheet.record(_ELEMENT, yearly)
    lacking = [] if source.caudal_prueba_l_s else ["el caudal de su prueba de bombeo"]
    if not source.derecho_l_s:
        lacking.append("el caudal de su derecho de aprovechamiento")
    if lacking:
        sheet.not_checked(
            "pozo_sin_antecedentes",
            what=f"que del pozo puedan extraerse {number(most_l_s, 2)} L/s",
            because=f"no se informó {listing(lacking, last='ni')}",
        )


def _check_setting(well: Borehole, draw: Draw, setting_m: float, level_m: float) -> None:
    sheet = well.sheet
    source = well.source
    covered = Check(
        rule="pozo_bomba_sumergida",
        description="Profundidad de la bomba, bajo el agua",
        value=setting_m,
        at_least=level_m,
        unit="m",
        source="Nivel con su mayor caudal",
        note="Quedaría en seco: bájela, o reduzca su caudal.",
    )
    usual = sheet.criterion("pozo_sumergencia_m")
    if sheet.record(_ELEMENT, covered) and round(setting_m - level_m, 6) < usual:
        sheet.warn(
            "pozo_poca_sumergencia",
            f"Sobre la bomba del pozo quedan solo {number(setting_m - level_m, 2)} m de agua, y se recomiendan "
            f"{number(usual)} m: un año seco la dejará sin agua. Bájela, o reduzca su caudal.",
        )
    if source.profundidad_m:
        inside = Check(
            rule="pozo_bomba_sobre_fondo",
            description="Profundidad de la bomba, sobre el fondo",
            value=setting_m,
            at_most=source.profundidad_m,
            unit="m",
            source="Profundidad del pozo",
            note="Súbala.",
        )
        clear = round(source.profundidad_m - setting_m, 6)
        if sheet.record(_ELEMENT, inside) and clear < sheet.criterion("pozo_holgura_fondo_m"):
            sheet.warn(
                "pozo_bomba_en_el_fondo",
                f"La bomba queda a {number(clear, 2)} m del fondo del pozo, y puede aspirar arena. Súbala.",
            )
    elif source.is_described_well:
        sheet.not_checked(
            "pozo_bomba_sobre_fondo",
            what=f"que la bomba quepa a {number(setting_m, 2)} m",
            because="no se informó la profundidad del pozo",
        )
    if source.diametro_mm and draw.pipe:
        least = max(sheet.criterion("pozo_diametro_bomba_mm"), 2 * draw.pipe.dn_mm)
        if source.diametro_mm < least:
            sheet.warn(
                "pozo_angosto",
                f"El pozo mide {number(source.diametro_mm)} mm, y una bomba corriente con su columna y su cable pide "
                f"unos {number(least)} mm. Confirme con el fabricante que cabe.",
            )
