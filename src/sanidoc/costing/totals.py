"""The whole project's cost by subproject, chapter, stage and source of funds, and its resources."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from sanidoc.calculation.sheet import Result, Row, Sheet
from sanidoc.catalogue import CHAPTERS
from sanidoc.core.spanish import fold, natural_order
from sanidoc.reading.model import Model


class Part(Model):
    codigo: str
    nombre: str
    etapa: str | None
    financiamiento: str | None


class Inputs(Model):
    subproyectos: list[Part]


def _exact(value: float | None) -> Decimal:
    return Decimal(str(value or 0))


def _sums(rows: Iterable[Row], key: str) -> dict[str, Decimal]:
    sums: dict[str, Decimal] = {}
    for row in rows:
        sums[row[key]] = sums.get(row[key], Decimal(0)) + _exact(row["total"])
    return sums


def run(inputs: Inputs, sheet: Sheet) -> None:
    budgets = [sheet.upstream[f"{part.codigo}/presupuesto"] for part in inputs.subproyectos]
    states: dict[str, Counter[str]] = {}
    for name, result in sheet.upstream.items():
        states.setdefault(name.split("/")[0], Counter()).update(
            check["estado"] for check in result["verificaciones"]
        )
    rows: list[Row] = [
        {
            **part.model_dump(),
            **{key: _exact(budget["valores"][key]) for key in ("costo_directo", "total")},
            "completo": budget["valores"]["completo"],
            "plazo_dias": sheet.upstream[f"{part.codigo}/programa"]["valores"]["plazo_dias"],
        }
        for part, budget in zip(inputs.subproyectos, budgets, strict=True)
    ]
    chapters = _sums((row for budget in budgets for row in budget["tablas"]["capitulos"]), "descripcion")
    charges = _sums((row for budget in budgets for row in budget["tablas"]["recargos"]), "descripcion")
    sheet.tables |= {
        "subproyectos": rows,
        "capitulos": [
            {"nombre": name, "total": chapters[name]} for name in CHAPTERS.values() if name in chapters
        ],
        "recargos": [{"nombre": name, "total": total} for name, total in charges.items()],
        "etapas": _grouped(rows, "etapa"),
        "financiamientos": _grouped(rows, "financiamiento"),
        "recursos": _resources(budgets),
        "hallazgos": [
            {"codigo": code, "no_cumple": count["no_cumple"], "justificado": count["justificado"]}
            for code, count in states.items()
            if count["no_cumple"] or count["justificado"]
        ],
    }
    sheet.values |= {key: budgets[0]["valores"][key] for key in ("moneda", "decimales")} | {
        "costo_directo": sum(row["costo_directo"] for row in rows),
        "total": sum(row["total"] for row in rows),
        "completo": all(row["completo"] for row in rows),
        "precios_ilustrativos": any(budget["valores"]["precios_ilustrativos"] for budget in budgets),
        "verificaciones": sum(count.total() for count in states.values()),
    }


def _grouped(rows: list[Row], key: str) -> list[Row]:
    """Empty where no subproject states it."""
    sums = _sums(({**row, key: row[key] or "Sin asignar"} for row in rows), key)
    names = sorted(sums, key=natural_order) if any(row[key] for row in rows) else []
    return [{"nombre": name, "total": sums[name]} for name in names]


def _resources(budgets: list[Result]) -> list[Row]:
    merged: dict[str, Row] = {}
    for row in (row for budget in budgets for row in budget["tablas"]["recursos"]):
        entry = merged.setdefault(row["codigo"], {**row, "cantidad": Decimal(0), "total": None})
        entry["cantidad"] += _exact(row["cantidad"])
        if row["total"] is not None:
            entry["total"] = (entry["total"] or 0) + _exact(row["total"])
    return sorted(
        merged.values(),
        key=lambda row: (
            ["material", "mano_obra", "equipo"].index(row["tipo"]),
            natural_order(fold(row["descripcion"])),
        ),
    )
