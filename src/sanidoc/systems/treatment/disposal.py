"""Sewage that a truck takes away, and effluent that is reused or goes to a stream."""

import math
from collections.abc import Sequence

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.norms.drains import drain_norm
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.reading.sections.equipment import ListedEquipment
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.buildings.gravity import lay
from sanidoc.systems.treatment import bought
from sanidoc.systems.treatment.disposal_inputs import BoughtTank, HoldingTank, Reuse, StreamOutfall
from sanidoc.systems.treatment.plant_results import BoughtUnit, HoldingRow, MonthRow, OutfallRow, ReuseRow

_DAILY = {"Q": ("caudal diario", "L/día")}
HOLDING_VOLUME = Formula(
    "Volumen de acumulación", "V = Q * t / f", "Balance de masa", 0,
    V=("volumen requerido", "L"), **_DAILY, t=("días entre retiros", "días"), f=("parte que se deja llenar", ""),
)  # fmt: skip
REUSE_AREA = Formula(
    "Superficie de reúso", "A = Q / q", "Balance de un año", 0,
    A=("superficie necesaria", "m²"), **_DAILY, q=("tasa media de aplicación", "L/m²/día"),
)  # fmt: skip
REUSE_VOLUME = Formula(
    "Estanque de efluente", "V = Q * t + V_e", "Balance de masa", 0,
    V=("volumen requerido", "L"), **_DAILY, t=("días de reserva", "días"),
    V_e=("lo más que se guarda de una temporada para otra", "L"),
)  # fmt: skip
MONTHS = {
    "Enero": 31, "Febrero": 28, "Marzo": 31, "Abril": 30, "Mayo": 31, "Junio": 30, "Julio": 31, "Agosto": 31,
    "Septiembre": 30, "Octubre": 31, "Noviembre": 30, "Diciembre": 31,
}  # fmt: skip
_USES = {"riego": "riego de áreas verdes", "humectacion": "humectación de caminos"}


class Supplier:
    """Buys and buries the tanks of one site."""

    def __init__(self, sheet: Sheet, listed: Sequence[ListedEquipment], ground: Ground) -> None:
        self.sheet, self.listed, self.ground = sheet, listed, ground

    def tank(self, partida: str, name: str, given: BoughtTank, needed_l: float, inlet_m: float) -> BoughtUnit:
        wanted = bought.Wanted("estanque", name, given, given.volumen_l, needed_l)
        unit = bought.choose(self.sheet, wanted, self.listed, inlet_m)
        holds = Check(
            rule="volumen_acumulacion",
            description="Volumen del estanque",
            value=unit.total,
            at_least=needed_l,
            unit="L",
            source="Volumen requerido",
            decimals=0,
            note="Elija uno mayor, o agregue unidades.",
        )
        self.sheet.record(name, holds)
        bought.list_equipment(self.sheet, partida, unit)
        bought.bury(self.sheet, unit, self.ground)
        return unit


def holding_tank(supplier: Supplier, given: HoldingTank, flow_l_day: float, inlet_m: float) -> HoldingRow:
    sheet = supplier.sheet
    part = sheet.part("acumulacion", "Estanque de acumulación")
    days = sheet.criterion("acumulacion_retiro_dias", given.retiro_dias)
    needed = part.solve(
        "volumen_l", HOLDING_VOLUME, Q=flow_l_day, t=days, f=sheet.criterion("acumulacion_llenado")
    )
    truck = sheet.criterion("acumulacion_camion_l", given.camion_l)
    return HoldingRow(
        clave=part.key,
        volumen_l=needed,
        retiro_dias=days,
        camion_l=truck,
        viajes=math.ceil(flow_l_day * days / truck - 1e-9),
        equipo=supplier.tank("estanque_acumulacion", part.name, given, needed, inlet_m),
    )


def reuse(
    supplier: Supplier, given: Reuse, flow_l_day: float, outlet_m: float, infiltrates: bool
) -> ReuseRow:
    """Where the effluent can also be infiltrated, the ground takes what the surface does not, and nothing is kept."""
    sheet = supplier.sheet
    part = sheet.part("reuso", "Estanque de efluente")
    rates = (
        given.tasas_mensuales or [sheet.criterion(f"reuso_{given.uso}_l_m2_dia", given.tasa_l_m2_dia)] * 12
    )
    mean = sum(rate * days for rate, days in zip(rates, MONTHS.values(), strict=True)) / 365
    needed = part.solve("area_requerida_m2", REUSE_AREA, Q=flow_l_day, q=mean)
    area = given.area_m2 or round_up(needed, 1)
    if given.area_m2 is None:
        because = "no se indicó la que hay"
        sheet.not_checked(
            "reuso_area", what=f"que haya {number(area)} m² en que aplicar el efluente", because=because
        )
    elif not infiltrates:
        sheet.record("Reúso", _enough_ground(area, needed))
    if given.uso == "riego" and not given.tasas_mensuales and not infiltrates:
        sheet.not_checked(
            "reuso_invierno",
            what="el riego en los meses de lluvia",
            because="se usó una misma tasa todo el año. Indique la de cada mes",
        )
    months = _balance(flow_l_day, [area * rate for rate in rates], stores=not infiltrates and area >= needed)
    seasonal = 1000 * max(month.guardado_m3 for month in months)
    reserve = sheet.criterion("reuso_reserva_dias", given.reserva_dias)
    volume = part.solve("volumen_l", REUSE_VOLUME, Q=flow_l_day, t=reserve, V_e=seasonal)
    link = sheet.criterion("infiltracion_conexion_m")
    inlet = outlet_m + link * sheet.criterion("infiltracion_conexion_pct") / 100
    pipe = _drain_sizes(sheet)[0]
    covers = (depth - pipe.d_exterior_mm / 1000 for depth in (outlet_m, inlet))
    lay(sheet, "tuberia_desague", "Al estanque de efluente", pipe, link, *covers)
    return ReuseRow(
        clave=part.key,
        uso=_USES[given.uso],
        area_requerida_m2=needed,
        area_m2=area,
        estacional_l=seasonal,
        volumen_l=volume,
        equipo=supplier.tank("estanque_efluente", part.name, given.estanque, volume, inlet),
        meses=months,
    )


def _enough_ground(area: float, needed: float) -> Check:
    return Check(
        rule="reuso_area",
        description="Superficie en que se aplica el efluente",
        value=area,
        at_least=needed,
        unit="m²",
        source="Balance de un año",
        decimals=0,
        note="Sobra efluente. Amplíe la superficie, o infiltre el resto.",
    )


def _balance(flow_l_day: float, uses_l_day: Sequence[float], stores: bool) -> list[MonthRow]:
    """The second of two like years, which starts with what the first left."""
    rows, kept = [], 0.0
    for (name, days), use in 2 * list(zip(MONTHS.items(), uses_l_day, strict=True)):
        made, admitted = flow_l_day * days / 1000, use * days / 1000
        applied = min(kept + made, admitted)
        left = round(kept + made - applied, 9)
        kept = left if stores else 0.0
        rows.append(
            MonthRow(
                mes=name,
                efluente_m3=made,
                admisible_m3=admitted,
                aplicado_m3=applied,
                guardado_m3=kept,
                excedente_m3=left - kept,
            )
        )
    return rows[12:]


def _drain_sizes(sheet: Sheet) -> list[PipeSize]:
    sizes = PipeCatalogue().sizes(drain_norm(sheet.country).material)
    return [size for size in sizes if size.d_interior_mm >= 100]


def outfall(sheet: Sheet, given: StreamOutfall, peak_l_s: float, outlet_m: float) -> OutfallRow:
    """The narrowest pipe that carries the peak when full, at the least slope, under the treatment's own cover."""
    slope = sheet.criterion("infiltracion_conexion_pct") / 100
    roughness = sheet.criterion("cauce_manning")

    def capacity(size: PipeSize) -> float:
        bore = size.d_interior_mm / 1000
        return float(1000 * math.pi * bore**2 / 4 * (bore / 4) ** (2 / 3) * math.sqrt(slope) / roughness)

    sizes = _drain_sizes(sheet)
    pipe = next((size for size in sizes if capacity(size) >= peak_l_s), sizes[-1])
    carries = Check(
        rule="cauce_capacidad",
        description="Capacidad de la descarga al cauce",
        value=capacity(pipe),
        at_least=peak_l_s,
        unit="L/s",
        source="Manning",
        note="Aumente su pendiente, con el criterio de la conexión.",
    )
    sheet.record(given.nombre, carries)
    end = outlet_m + slope * given.largo_m
    if given.desnivel_m is None:
        sheet.not_checked(
            "cauce_desnivel",
            what=f"que el efluente llegue por gravedad a {given.nombre}",
            because=f"no se indicó su nivel, que debe quedar al menos {number(end, 2)} m bajo el terreno",
        )
    else:
        falls = Check(
            rule="cauce_desnivel",
            description="Desnivel hasta el agua del cauce, en crecida",
            value=given.desnivel_m,
            at_least=end,
            unit="m",
            source="Salida del tratamiento y pendiente del tubo",
            note="El cauce entraría al tubo. Suba el tratamiento, o eleve el efluente.",
        )
        sheet.record(given.nombre, falls)
    cover = outlet_m - pipe.d_exterior_mm / 1000
    lay(sheet, "tuberia_desague", "Descarga al cauce", pipe, given.largo_m, cover, cover)
    sheet.works += [Item("camara_muestreo", "Descarga al cauce"), Item("muro_descarga", "Descarga al cauce")]
    return OutfallRow(
        nombre=given.nombre,
        largo_m=given.largo_m,
        material=pipe.material,
        dn_mm=pipe.dn_mm,
        pendiente_pct=100 * slope,
        caudal_l_s=peak_l_s,
        capacidad_l_s=capacity(pipe),
    )
