"""Sets a design and its alternatives side by side, and names the cheapest that passes."""

from sanidoc.calculation.findings import by_rule, describe
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.reading.model import Model


class Design(Model):
    nombre: str
    descripcion: str | None
    prefijo: str  # of its results' names; empty for the base design
    resultados: list[str]


class Inputs(Model):
    disenos: list[Design]


def run(inputs: Inputs, sheet: Sheet) -> None:
    rows = sheet.tables["alternativas"] = [
        _row(sheet, design, inputs.disenos[0]) for design in inputs.disenos
    ]
    for row in rows:
        row["diferencia"] = row["total"] - rows[0]["total"]
    sheet.tables["capitulos"] = _by_chapter(sheet, inputs.disenos)
    # A design that skips a check of the base's, or leaves work unpriced, would look better than it is.
    fit = [row for row in rows if row["cumple"] and row["completo"] and not row["sin_verificar"]]
    cheapest = min(fit, key=lambda row: row["total"], default=None)
    sheet.values |= {"mas_economica": cheapest and cheapest["nombre"], "es_la_base": cheapest is rows[0]}


def _by_chapter(sheet: Sheet, designs: list[Design]) -> list[Row]:
    """One column for each design, named by its position."""
    rows: dict[str, Row] = {}
    for index, design in enumerate(designs):
        budget = sheet.upstream[f"{design.prefijo}presupuesto"]["tablas"]
        for line in (*budget["capitulos"], *budget["recargos"]):
            blank = {
                "concepto": line["descripcion"],
                **{f"monto_{other}": 0 for other in range(len(designs))},
            }
            rows.setdefault(line["descripcion"], blank)[f"monto_{index}"] = line["total"]
    charges = {line["descripcion"] for line in budget["recargos"]}
    totals = {f"monto_{index}": row["total"] for index, row in enumerate(sheet.tables["alternativas"])}
    ordered = sorted(rows.values(), key=lambda row: row["concepto"] in charges)
    return [*ordered, {"concepto": "Total", **totals, "tono": "total"}]


def _notices(sheet: Sheet, design: Design) -> list[Row]:
    return [row for name in design.resultados for row in sheet.upstream[design.prefijo + name]["avisos"]]


def _row(sheet: Sheet, design: Design, base: Design) -> Row:
    of_the_base = {row["regla"] for row in _notices(sheet, base)}
    own = [row for row in _notices(sheet, design) if row["regla"] not in of_the_base]
    checks = [
        c for name in design.resultados for c in sheet.upstream[design.prefijo + name]["verificaciones"]
    ]
    failed = [check for check in checks if check["estado"] == "no_cumple"]
    budget = sheet.upstream[f"{design.prefijo}presupuesto"]["valores"]
    return {
        "nombre": design.nombre,
        "descripcion": design.descripcion,
        "prefijo": design.prefijo,
        "verificaciones": len(checks),
        "fallas": len(failed),
        "cumple": not failed,
        "motivos": [describe(check) for check in by_rule(failed)],
        "total": budget["total"],
        "completo": budget["completo"],
        "sin_verificar": [row["texto"] for row in own if row.get("sin_verificar")],
        "advertencias": [row["texto"] for row in own if not row.get("sin_verificar")],
    }
