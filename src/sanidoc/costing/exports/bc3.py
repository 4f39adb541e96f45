"""The budget in FIEBDC-3/2016, for Presto and Arquímedes."""

import re
from collections.abc import Iterator
from decimal import Decimal

from sanidoc.catalogue.analysis import Cost
from sanidoc.costing.quantities.results import Quantities
from sanidoc.costing.results import BudgetResult
from sanidoc.render.exports import Source

_RESOURCES = {"mano_obra": ("MO", 1), "equipo": ("EQ", 2), "material": ("MT", 3)}
_UNITS = {"m²": "m2", "m³": "m3", "un": "u", "día": "d"}
_CURRENCIES = {"CLP": "CLP", "Bs": "BOB", "UF": "CLF"}
# The format has no escape for its three separators, so text gets their nearest look-alikes.
_SEPARATORS = str.maketrans({"|": "¦", "~": "˜", "\\": "/", "−": "-", "\x1a": " "})


def _field(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, tuple | list):
        return "".join(f"{_field(part)}\\" for part in value)
    if isinstance(value, float | Decimal):
        return f"{Decimal(str(value)).normalize():f}"
    return " ".join(str(value).translate(_SEPARATORS).split())


def _record(kind: str, *fields: object) -> str:
    return f"~{kind}|" + "".join(f"{_field(field)}|" for field in fields)


def _concept(code: str, unit: str, name: str, price: Decimal | None, kind: int = 0) -> Iterator[str]:
    """A summary should stay within 64 characters; the whole name then goes in the concept's text."""
    yield _record("C", code, _UNITS.get(unit, unit), name[:64], price, None, kind)
    if len(name) > 64:
        yield _record("T", code, name)


def _coefficients(budget: BudgetResult) -> str:
    money, line = budget.valores.decimales, budget.valores.decimales_analisis
    currency = _CURRENCIES[budget.valores.moneda]
    overheads, profit, tax = [row.tasa_pct for row in budget.tablas.recargos] or [Decimal(0)] * 3
    if budget.valores.utilidades_sobre == "costo_y_gastos":
        # The format applies both to the direct cost.
        profit *= 1 + overheads / 100
    legacy = (4, 4, 4, 4, line, money, money, money, currency)
    current = (4, money, None, 4, 4, None, money, line, line, 4, 4, 4, 4, line, currency)
    return _record("K", legacy, (0, overheads, profit, 0, tax), current)


def _percentage_code(line: Cost) -> str:
    """What stands before % is a mask: the percentage applies to the earlier lines whose code starts with it."""
    initials = "".join(word[0] for word in line.codigo.upper().split("_")[:-1])
    return f"{'' if 'material' in line.sobre else 'MO'}%{initials}"


def _analyses(budget: BudgetResult) -> Iterator[str]:
    codes = {}
    for index, row in enumerate(budget.tablas.recursos, 1):
        prefix, kind = _RESOURCES[row.tipo]
        codes[row.codigo] = f"{prefix}{index:04}"
        yield from _concept(codes[row.codigo], row.unidad, row.descripcion, row.precio, kind)
    for analysis in budget.tablas.analisis:
        children: list[object] = []
        for line in analysis.lineas:
            if line.codigo not in codes:
                codes[line.codigo] = _percentage_code(line)
                yield from _concept(codes[line.codigo], "%", line.descripcion, None)
            quantity = line.cantidad / (100 if line.sobre else 1)
            children += [codes[line.codigo], 1 + line.perdida_pct / 100, quantity]
        yield _record("D", f"P{analysis.item}", children)


def _chapters(budget: BudgetResult, measured: Quantities) -> Iterator[str]:
    details = {row.item: row.detalle for row in measured.tablas.partidas}
    for chapter in budget.tablas.capitulos:
        code = f"C{chapter.item}#"
        rows = [row for row in budget.tablas.partidas if row.item_capitulo == chapter.item]
        yield from _concept(code, "", chapter.descripcion, chapter.total)
        yield _record("D", code, [part for row in rows for part in (f"P{row.item}", 1, row.cantidad)])
        for position, row in enumerate(rows, 1):
            yield from _concept(f"P{row.item}", row.unidad, row.descripcion, row.precio_unitario)
            parts = [(part.elemento, Decimal(str(part.cantidad))) for part in details[row.item]]
            if rounding := row.cantidad - sum(amount for _, amount in parts):
                parts.append(("Redondeo", rounding))
            # In a comment, # would start a BIM identifier.
            lines = [
                cell
                for name, amount in parts
                for cell in (None, name.replace("#", "N.º"), amount, None, None, None)
            ]
            place = (chapter.item, position)
            yield _record("M", (code, f"P{row.item}"), place, row.cantidad, lines).replace("\\|", "|", 1)


def budget_file(source: Source) -> bytes:
    budget = source.results.of("presupuesto", BudgetResult)
    root = re.sub(r"[^A-Za-z0-9_.]", "_", source.code)[:18] + "##"
    remarks = [
        source.heading[1],
        "precios ilustrativos" * budget.valores.precios_ilustrativos,
        "incompleto" * (not budget.valores.completo),
    ]
    records = [
        _record(
            "V",
            None,
            "FIEBDC-3/2016",
            "sanidoc",
            None,
            "ANSI",
            "; ".join(filter(None, remarks)),
            2,
            None,
            None,
        ),
        _coefficients(budget),
        *_concept(root, "", source.heading[0], budget.valores.costo_directo),
        _record("D", root, [part for row in budget.tablas.capitulos for part in (f"C{row.item}#", 1, 1)]),
        *_chapters(budget, source.results.of("cubicaciones", Quantities)),
        *_analyses(budget),
    ]
    return "".join(f"{record}\r\n" for record in records).encode("cp1252", "replace") + b"\x1a"
