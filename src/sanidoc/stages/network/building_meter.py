"""The water meter: its least size and its loss."""

from sanidoc.errors import DesignError
from sanidoc.formula import Formula
from sanidoc.inputs.models.building_equipment import Meter
from sanidoc.norms import table
from sanidoc.spanish import listing, number
from sanidoc.stages.check import Check, all_pass
from sanidoc.stages.rules import earlier
from sanidoc.stages.sheet import Sheet
from sanidoc.stages.works import Item

METER_LOSS, _ASSUMED_LOSS = (
    Formula(
        "Pérdida de carga en el medidor", "h_m = 0.036 * (Q / C)**2", source, 2,
        h_m=("pérdida en el medidor", "mca"), Q=("caudal de diseño", "L/min"), C=("capacidad del medidor", "m³/día"),
    )
    for source in ("RIDAA, art. 52 c", "Ley cuadrática, supuesta a falta del dato del fabricante")
)  # fmt: skip


def _rules(sheet: Sheet, row: list[float], flow_l_min: float) -> list[Check]:
    meters, note = table(sheet.country, "edificios")["medidores"], "Adopte un medidor mayor."
    daily = earlier(sheet, "demand")["valores"]["volumen_diario_l"] / 1000
    rules = [
        Check(
            rule="medidor_caudal",
            description="Caudal por el medidor",
            value=flow_l_min,
            at_most=row[2],
            unit="L/min",
            source=meters["fuente"],
            note=note,
        )
    ]
    if meters["por_consumo"]:
        rules.append(
            Check(
                rule="medidor_consumo",
                description="Consumo diario por el medidor",
                value=daily,
                at_most=row[1],
                unit="m³/día",
                source=meters["fuente"],
                note=note,
            )
        )
    return rules


def meter_choices(sheet: Sheet, meter: Meter, flow_l_min: float) -> dict[float, float]:
    """The loss of each size that may be used."""
    if meter.dn_mm and meter.perdida_mca is not None:
        return {meter.dn_mm: meter.perdida_mca}
    listed = table(sheet.country, "edificios")["medidores"]["filas"]
    rows = [
        r for r in listed if (r[0] == meter.dn_mm if meter.dn_mm else all_pass(_rules(sheet, r, flow_l_min)))
    ]
    if not rows:
        daily = earlier(sheet, "demand")["valores"]["volumen_diario_l"] / 1000
        wanted = (
            f"el de {number(meter.dn_mm)} mm"
            if meter.dn_mm
            else f"{number(flow_l_min)} L/min y {number(daily)} m³/día"
        )
        raise DesignError(
            f"La tabla de medidores trae los de {listing(row[0] for row in listed)} mm, y no cubre {wanted}. "
            "Indique «medidor: dn_mm» y «medidor: perdida_mca», según el fabricante."
        )
    return {float(row[0]): METER_LOSS(Q=flow_l_min, C=row[1]) for row in rows}


def adopt_meter(sheet: Sheet, meter: Meter, dn_mm: float, flow_l_min: float) -> None:
    meters = table(sheet.country, "edificios")["medidores"]
    least = next((row[0] for row in meters["filas"] if all_pass(_rules(sheet, row, flow_l_min))), None)
    sheet.values |= {
        "medidor_dn_mm": dn_mm,
        "medidor_minimo_mm": least,
        "medidor_caudal_l_min": flow_l_min,
        "medidor_perdida_mca": meter.perdida_mca,
    }
    if row := next((row for row in meters["filas"] if row[0] == dn_mm), None):
        sheet.record("Medidor", *_rules(sheet, row, flow_l_min))
        if meter.perdida_mca is None:
            law = METER_LOSS if meters["por_consumo"] else _ASSUMED_LOSS
            sheet.solve("medidor_perdida_mca", law, Q=flow_l_min, C=row[1])
            if not meters["por_consumo"]:
                sheet.assume(
                    "perdida_mca", "Pérdida en el medidor, sin dato del fabricante", "Ley cuadrática"
                )
    sheet.works.append(Item("medidor_domiciliario", "Medidor", 1, f"{number(dn_mm)} mm", dn_mm))
