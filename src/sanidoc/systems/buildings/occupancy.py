"""People and daily volume, by use."""

from dataclasses import dataclass

from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import fold, number
from sanidoc.norms.buildings import ListedUse, building_norm
from sanidoc.systems.buildings.fixtures import Occupancy, Use

DAILY_VOLUME = Formula(
    "Volumen diario",
    "V_d = N * d",
    "Usuarios por dotación",
    0,
    V_d=("volumen diario", "L/día"),
    N=("número de usuarios", "hab"),
    d=("dotación", "L/hab/día"),
)


@dataclass(kw_only=True)
class UseRow:
    uso: str
    """Destino."""
    ocupacion: str
    """De dónde sale la cantidad."""
    cantidad: float
    """Cuántas personas, camas o metros cuadrados."""
    unidad: str
    """Unidad de la cantidad."""
    dotacion_l_dia: float
    """Consumo diario por unidad."""
    volumen_l_dia: float
    """Consumo diario del uso."""
    fuente: str
    """De dónde sale la dotación."""


@dataclass(kw_only=True)
class UseTotals:
    """A group of a stage's values."""

    habitantes: int
    """Usuarios de todos los usos que no se miden en metros cuadrados."""
    dotacion_l_hab_dia: float | None
    """Consumo diario medio por usuario; nulo si no hay usuarios."""
    volumen_diario_l: float
    """Consumo diario de todos los usos."""


@dataclass(frozen=True, kw_only=True)
class DailyUse:
    users: float  # not rounded
    volume_l: float
    rows: list[UseRow]  # the table `usos`

    @property
    def totals(self) -> UseTotals:
        return UseTotals(
            habitantes=round(self.users),
            dotacion_l_hab_dia=self.volume_l / self.users if self.users else None,
            volumen_diario_l=self.volume_l,
        )


def watering_l(sheet: Sheet, given: Occupancy) -> float:
    return sum(_use_row(sheet, use).volumen_l_dia for use in given.usos if use.is_watering(sheet.country))


def daily_use(sheet: Sheet, given: Occupancy) -> DailyUse:
    """Where only `habitantes` are given, it traces `volumen_diario_l` on the sheet."""
    rows = sorted((_use_row(sheet, use) for use in given.usos), key=lambda row: (fold(row.uso), str(row)))
    if given.habitantes and given.dotacion_l_hab_dia:
        stated = Use(uso="Usuarios", cantidad=given.habitantes, dotacion_l_dia=given.dotacion_l_hab_dia)
        rows.insert(0, _use_row(sheet, stated))
    users = sum(row.cantidad for row in rows if row.unidad != "m²")
    volume = sum(row.volumen_l_dia for row in rows)
    if not given.usos:
        sheet.solve("volumen_diario_l", DAILY_VOLUME, N=users, d=volume / users)
    return DailyUse(users=users, volume_l=volume, rows=rows)


def _use_row(sheet: Sheet, use: Use) -> UseRow:
    norm = building_norm(sheet.country)
    known = norm.usos.get(fold(use.uso)) or ListedUse("m²" if use.area_m2 else "hab")
    if use.area_m2 and known.unidad != "m²" and known.m2_por_persona:
        amount = round_up(use.area_m2 / known.m2_por_persona, 1)
        basis = f"{number(use.area_m2)} m² / {number(known.m2_por_persona)} m² por persona"
    elif stated := use.cantidad or use.area_m2:
        amount = stated
        basis = "Dato"
    else:
        rooms = {
            "personas_por_dormitorio": use.dormitorios,
            "personas_por_dormitorio_servicio": use.dormitorios_servicio,
        }
        terms = [(count, sheet.criterion(name)) for name, count in rooms.items() if count]
        amount = sum(count * people for count, people in terms)
        basis = " + ".join(f"{count} dorm. × {number(people)}" for count, people in terms)
    source = known.fuente or norm.fuente_usos
    if not use.dotacion_l_dia and norm.norma not in source:
        sheet.assume("dotacion_l_dia", "Dotaciones que no se indican", f"De un manual, no del {norm.norma}")
    allowance = use.dotacion_l_dia or known.dotacion
    assert allowance is not None  # the input review asked for it
    return UseRow(
        uso=(use.uso[:1].upper() + use.uso[1:]).replace("_", " "),
        ocupacion=basis,
        cantidad=amount,
        unidad=known.unidad,
        dotacion_l_dia=allowance,
        volumen_l_dia=DAILY_VOLUME(N=amount, d=allowance),
        fuente="Dato del proyecto" if use.dotacion_l_dia else source,
    )
