"""What changed between two snapshots, in an engineer's terms."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple, TypedDict

from sanidoc.calculation import findings
from sanidoc.calculation.results import Results, Verification
from sanidoc.core.records import from_json
from sanidoc.core.spanish import in_words, number, split_unit
from sanidoc.norms import read_data
from sanidoc.revisions.snapshot import Snapshot, StoredResult

_NAMES = ("codigo", "tramo", "nudo", "elemento", "nombre", "titulo", "regla", "actividad", "anio")
_COSTING = ("cubicaciones", "presupuesto", "totales", "export")
_TEXT_INPUTS = (".yaml", ".yml", ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


class Change(TypedDict):
    """Both values are as they are printed."""

    subproyecto: str
    antes: str
    despues: str


class InputChange(Change):
    campo: str
    elemento: str


class ResultChange(Change):
    etapa: str
    campo: str
    nombre: str
    elemento: str
    unidad: str


class CheckChange(Change):
    regla: str
    descripcion: str
    elemento: str
    limite: str
    estado: str


class QuantityChange(Change):
    item: str
    descripcion: str
    unidad: str
    diferencia: str
    costo: str  # the difference in direct cost


class CostChange(Change):
    moneda: str
    diferencia: str


class DocumentChange(TypedDict):
    codigo: str
    subproyecto: str
    titulo: str
    cambio: str  # nuevo, modificado or retirado


class Comparison(TypedDict):
    desde: str
    hasta: str
    entradas: list[InputChange]
    resultados: list[ResultChange]
    verificaciones: list[CheckChange]
    cantidades: list[QuantityChange]
    costos: list[CostChange]
    documentos: list[DocumentChange]


class _Pair(NamedTuple):
    """One subproject's results on both sides, by name."""

    code: str
    old: Mapping[str, StoredResult]
    new: Mapping[str, StoredResult]


class _Difference(NamedTuple):
    path: tuple[str, ...]  # of keys
    element: str  # the row's name
    was: Any
    now: Any


@dataclass(frozen=True)
class _BudgetItem:
    """What every version's budget says of a partida."""

    codigo: str
    item: str
    descripcion: str
    unidad: str
    decimales: int
    cantidad: float | None = None
    total: float | None = None


@dataclass(frozen=True)
class _BudgetTotal:
    moneda: str
    decimales: int
    total: float | None = None


def compare(before: Snapshot, after: Snapshot) -> Comparison:
    pairs = [
        _Pair(code, before.results.get(code, {}), after.results.get(code, {}))
        for code in dict.fromkeys([*after.results, *before.results])
        if before.results.get(code) != after.results.get(code)
    ]
    return Comparison(
        desde=before.label,
        hasta=after.label,
        entradas=[*_inputs(before.model, after.model), *_attached_files(before.files, after.files)],
        resultados=[change for pair in pairs for change in _results(pair, before, after)],
        verificaciones=[change for pair in pairs for change in _checks(pair)],
        cantidades=[change for pair in pairs for change in _quantities(pair)],
        costos=[change for pair in pairs for change in _cost(pair)],
        documentos=list(_documents(before, after)),
    )


def _shown(value: Any) -> str:
    if isinstance(value, bool):
        return "sí" if value else "no"
    if isinstance(value, int | float):
        return number(value)
    if isinstance(value, list) and not any(isinstance(item, dict | list) for item in value):
        return "; ".join(map(_shown, value))
    return "–" if value is None else "con datos" if isinstance(value, dict | list) else str(value)


def _typed(value: Any) -> str:
    """An input is shown with every decimal that it was given."""
    if isinstance(value, float):
        return number(value, max(0, -int(Decimal(repr(value)).normalize().as_tuple().exponent)))
    return _shown(value)


def _keyed(old: list[Any], new: list[Any]) -> tuple[Mapping[str, object], Mapping[str, object]] | None:
    """Both tables by the name of each row, so that a moved row is no change."""
    rows = [*old, *new]
    if not rows or not all(isinstance(row, dict) for row in rows):
        return None
    texts = tuple(key for key, value in rows[0].items() if isinstance(value, str))
    for keys in (
        *((name,) for name in _NAMES[:2]),
        ("desde", "hasta"),
        *((name,) for name in _NAMES[2:]),
        texts[:1],
        texts[:2],
        texts,
    ):
        if keys and all(key in row for row in rows for key in keys):
            first, second = (
                {"-".join(str(row[key]) for key in keys if row[key] is not None): row for row in table}
                for table in (old, new)
            )
            if (len(first), len(second)) == (len(old), len(new)):
                return first, second
    first, second = ({f"fila {index}": row for index, row in enumerate(table, 1)} for table in (old, new))
    return first, second


def _differences(old: Any, new: Any, path: tuple[str, ...] = (), element: str = "") -> Iterator[_Difference]:
    """Between two JSON values. A whole row added or removed is one."""
    if old == new:
        return
    if all(isinstance(side, dict | None) for side in (old, new)):
        for key in dict.fromkeys([*(new or {}), *(old or {})]):
            yield from _differences((old or {}).get(key), (new or {}).get(key), (*path, key), element)
    elif all(isinstance(side, list | None) for side in (old, new)) and (
        tables := _keyed(old or [], new or [])
    ):
        before, after = tables
        for name in dict.fromkeys([*after, *before]):
            inner = f"{element}, {name}" if element else name
            if name in before and name in after:
                yield from _differences(before[name], after[name], path, inner)
            elif name in before:
                yield _Difference(path, inner, "existe", "eliminado")
            else:
                yield _Difference(path, inner, None, "nuevo")
    else:
        yield _Difference(path, element, old, new)


def _inputs(old: Mapping[str, object], new: Mapping[str, object]) -> Iterator[InputChange]:
    for path, element, was, now in _differences(old, new):
        code = ""
        if path[0] == "subproyectos":
            code, _, element = element.partition(", ")
            path = path[1:] or ("subproyecto",)
        yield {
            "subproyecto": code,
            "campo": ".".join(path),
            "elemento": element,
            "antes": _typed(was),
            "despues": _typed(now),
        }


def _attached_files(old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[InputChange]:
    """Images, annexes and templates have no fields to compare."""
    for name in sorted(old.keys() | new.keys()):
        if old.get(name) != new.get(name) and not name.lower().endswith(_TEXT_INPUTS):
            now = "eliminado" if name not in new else "modificado" if name in old else "nuevo"
            yield {
                "subproyecto": "",
                "campo": "archivo",
                "elemento": name,
                "antes": "existe" if name in old else "–",
                "despues": now,
            }


def _moved(stage: str, old: StoredResult, new: StoredResult) -> Iterator[_Difference]:
    """Those that would print differently. A schedule's tables and its nominal dates are left out."""
    found = list(_differences(old["valores"], new["valores"]))
    if stage != "programa":
        found += _differences(old["tablas"], new["tablas"])
    for difference in found:
        key = difference.path[0]
        nominal = stage == "programa" and key in ("inicio", "termino") and not new["valores"]["con_fechas"]
        if (
            (_shown(difference.was) or _shown(None)) != (_shown(difference.now) or _shown(None))
            and not key.startswith("ejemplo_")
            and not nominal
        ):
            yield difference


def _is_later_key(path: tuple[str, ...], version: str | None) -> bool:
    """Whether that version of sanidoc could not write it."""
    later = read_data(Path(__file__).with_name("later_keys.yaml")).get(version)
    return bool(later) and (".".join(path) in later["paths"] or any(key in later["names"] for key in path))


def _results(pair: _Pair, before: Snapshot, after: Snapshot) -> Iterator[ResultChange]:
    """Each single value that moved, and for each column of a table the row that moved most."""
    for stage, result in pair.new.items():
        if stage not in pair.old or any(word in stage for word in _COSTING):
            continue
        by_path: dict[tuple[str, ...], list[_Difference]] = {}
        for difference in _moved(stage, pair.old[stage], result):
            lacking = before if difference.was is None else after if difference.now is None else None
            if not (lacking and _is_later_key(difference.path, lacking.versions.get(pair.code))):
                by_path.setdefault(difference.path, []).append(difference)
        for path, moved in by_path.items():
            most = max(moved, key=_distance)
            label, unit = split_unit(path[-1])
            title = result["formulas"].get(path[-1], {}).get("titulo") if len(path) == 1 else None
            yield ResultChange(
                subproyecto=pair.code,
                etapa=stage,
                campo=".".join(path),
                nombre=title or in_words(": ".join([*path[:-1], label])),
                elemento=most.element + (f" y {len(moved) - 1} más" if len(moved) > 1 else ""),
                antes=_shown(most.was),
                despues=_shown(most.now),
                unidad=unit,
            )


def _distance(difference: _Difference) -> float:
    was, now = difference.was, difference.now
    return abs(now - was) if isinstance(was, int | float) and isinstance(now, int | float) else 0


def _checks(pair: _Pair) -> Iterator[CheckChange]:
    """Those that changed state, or are new and do not pass."""
    before, after = (
        {
            (check.regla, check.elemento): check
            for result in findings.of_the_design(Results(side))
            for check in result.verificaciones
        }
        for side in (pair.old, pair.new)
    )

    def state(check: Verification | None) -> str:
        return f"{findings.STATES[check.estado]} ({findings.value_and_limit(check).value})" if check else "–"

    for key in dict.fromkeys([*after, *before]):
        was, now = before.get(key), after.get(key)
        old_state, new_state = (check.estado if check else "cumple" for check in (was, now))
        if old_state != new_state or (new_state != "cumple" and state(was) != state(now)):
            check = now or before[key]
            yield CheckChange(
                subproyecto=pair.code,
                regla=check.regla,
                descripcion=check.descripcion,
                elemento=check.elemento,
                antes=state(was),
                despues=state(now),
                limite=findings.value_and_limit(check).limit,
                estado=new_state,
            )


def _amount(value: float | None, decimals: int) -> str:
    return "–" if value is None else number(value, decimals)


def _increase(old: float | None, new: float | None, decimals: int) -> str:
    difference = Decimal(str(new or 0)) - Decimal(str(old or 0))
    return ("+" if difference > 0 else "") + number(difference, decimals)


def _budget_items(results: Mapping[str, StoredResult]) -> dict[str, _BudgetItem]:
    rows = results["presupuesto"]["tablas"]["partidas"] if "presupuesto" in results else []
    return {item.codigo: item for item in from_json(list[_BudgetItem], rows)}


def _budget_total(results: Mapping[str, StoredResult]) -> _BudgetTotal | None:
    budget = results.get("presupuesto") or results.get("totales")
    return from_json(_BudgetTotal, budget["valores"]) if budget else None


def _quantities(pair: _Pair) -> Iterator[QuantityChange]:
    money = _budget_total(pair.new) or _budget_total(pair.old)
    if money is None:
        return
    before = _budget_items(pair.old)
    after = _budget_items(pair.new)
    for code in dict.fromkeys([*after, *before]):
        item = after.get(code) or before[code]
        absent = replace(item, cantidad=None, total=None)
        was = before.get(code, absent)
        now = after.get(code, absent)
        if was.cantidad != now.cantidad or was.total != now.total:
            yield QuantityChange(
                subproyecto=pair.code,
                item=item.item,
                descripcion=item.descripcion,
                unidad=item.unidad,
                antes=_amount(was.cantidad, item.decimales),
                despues=_amount(now.cantidad, item.decimales),
                diferencia=_increase(was.cantidad, now.cantidad, item.decimales),
                costo=_increase(was.total, now.total, money.decimales),
            )


def _cost(pair: _Pair) -> Iterator[CostChange]:
    before = _budget_total(pair.old)
    after = _budget_total(pair.new)
    was = before.total if before else None
    now = after.total if after else None
    money = after or before
    if money and was != now:
        yield CostChange(
            subproyecto=pair.code,
            moneda=money.moneda,
            antes=_amount(was, money.decimales),
            despues=_amount(now, money.decimales),
            diferencia=_increase(was, now, money.decimales),
        )


def _documents(before: Snapshot, after: Snapshot) -> Iterator[DocumentChange]:
    for code in dict.fromkeys([*after.documents, *before.documents]):
        was, now = before.documents.get(code), after.documents.get(code)
        if not (was and now and was["contenido"] == now["contenido"]):
            entry = now or before.documents[code]
            state = "nuevo" if not was else "modificado" if now else "retirado"
            yield {
                "codigo": code,
                "subproyecto": entry["subproyecto"],
                "titulo": entry["titulo"],
                "cambio": state,
            }
