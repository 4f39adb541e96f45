"""The water meter: its least size and its loss."""

from sanidoc.calculation.check import Check, all_pass
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.norms.buildings import MeterSize, building_norm
from sanidoc.systems.building_water.inputs.equipment import Meter
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.building_water.results.network import AdoptedMeter

METER_LOSS, _ASSUMED_LOSS = (
    Formula(
        "Pérdida de carga en el medidor", "h_m = 0.036 * (Q / C)**2", source, 2,
        h_m=("pérdida en el medidor", "mca"), Q=("caudal de diseño", "L/min"), C=("capacidad del medidor", "m³/día"),
    )
    for source in ("RIDAA, art. 52 c", "Ley cuadrática, supuesta a falta del dato del fabricante")
)  # fmt: skip
_SAME_SIZE = 1.16  # 13 and 15 mm name one meter, as do 19 and 20, or 38 and 40


def _rules(sheet: Sheet, row: MeterSize, flow_l_min: float) -> list[Check]:
    meters = building_norm(sheet.country).medidores
    note = "Adopte un medidor mayor."
    if row == meters.filas[-1]:
        note = "Ninguno de la tabla basta: indique «medidor: dn_mm» y «medidor: perdida_mca», según el fabricante."
    daily = sheet.earlier("demand", DemandResult).daily_l / 1000
    rules = [
        Check(
            rule="medidor_caudal",
            description="Caudal por el medidor",
            value=flow_l_min,
            at_most=row.most_l_min,
            unit="L/min",
            source=meters.fuente,
            note=note,
        )
    ]
    if meters.por_consumo:
        rules.append(
            Check(
                rule="medidor_consumo",
                description="Consumo diario por el medidor",
                value=daily,
                at_most=row.capacity_m3_day,
                unit="m³/día",
                source=meters.fuente,
                note=note,
            )
        )
    return rules


def _row_of(sheet: Sheet, dn_mm: float) -> MeterSize | None:
    """The table's largest meter that is no larger than this one; None for one beyond the table."""
    listed = building_norm(sheet.country).medidores.filas
    if dn_mm > _SAME_SIZE * listed[-1].dn_mm:
        return None
    return next((row for row in reversed(listed) if row.dn_mm <= _SAME_SIZE * dn_mm), listed[0])


def meter_choices(sheet: Sheet, meter: Meter, flow_l_min: float) -> dict[float, float]:
    """The loss of each size that may be used. Where none serves, the largest, which will fail its checks."""
    if meter.dn_mm and meter.perdida_mca is not None:
        return {meter.dn_mm: meter.perdida_mca}
    listed = building_norm(sheet.country).medidores.filas
    if meter.dn_mm:
        return {
            meter.dn_mm: METER_LOSS(
                Q=flow_l_min, C=(_row_of(sheet, meter.dn_mm) or listed[-1]).capacity_m3_day
            )
        }
    rows = [row for row in listed if all_pass(_rules(sheet, row, flow_l_min))] or listed[-1:]
    return {float(row.dn_mm): METER_LOSS(Q=flow_l_min, C=row.capacity_m3_day) for row in rows}


def adopt_meter(sheet: Sheet, meter: Meter, dn_mm: float, flow_l_min: float) -> AdoptedMeter:
    meters = building_norm(sheet.country).medidores
    least = next((row.dn_mm for row in meters.filas if all_pass(_rules(sheet, row, flow_l_min))), None)
    loss = meter.perdida_mca
    row = _row_of(sheet, dn_mm)
    if loss is None:
        row = row or meters.filas[-1]
        loss = sheet.solve(
            "medidor_perdida_mca",
            METER_LOSS if meters.por_consumo else _ASSUMED_LOSS,
            Q=flow_l_min,
            C=row.capacity_m3_day,
        )
        if not meters.por_consumo or row.dn_mm != dn_mm:
            law = f"Ley cuadrática del de {number(row.dn_mm)} mm"
            sheet.assume("perdida_mca", "Pérdida en el medidor, sin dato del fabricante", law)
    if row is None and least is None:
        sheet.not_checked(
            "medidor_caudal",
            what=f"la capacidad del medidor de {number(dn_mm)} mm",
            because="excede la tabla de medidores, y debe confirmarse con su fabricante",
        )
    elif row and sheet.record("Medidor", *_rules(sheet, row, flow_l_min)) and meter.perdida_mca is not None:
        by_law = METER_LOSS(Q=flow_l_min, C=row.capacity_m3_day)
        sheet.compare(
            "medidor_perdida",
            what="Pérdida en el medidor",
            stated=meter.perdida_mca,
            computed=by_law,
            origin="la ley cuadrática de los medidores mecánicos",
            unit="mca",
            tolerance=max(1.0, by_law / 2),
        )
    sheet.works.append(Item("medidor_domiciliario", "Medidor", 1, f"{number(dn_mm)} mm", dn_mm))
    return AdoptedMeter(
        medidor_dn_mm=dn_mm,
        medidor_minimo_mm=least,
        medidor_caudal_l_min=flow_l_min,
        medidor_perdida_mca=loss,
    )
