"""What changed between two snapshots, in an engineer's terms."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from sanidoc.calculation import findings
from sanidoc.calculation.results import Results, Verification
from sanidoc.core.spanish import in_words, number, split_unit
from sanidoc.revisions.snapshot import Snapshot

Row = dict[str, Any]
_NAMES = ("codigo", "tramo", "nudo", "elemento", "nombre", "titulo", "regla", "actividad", "anio")
_COSTING = ("cubicaciones", "presupuesto", "totales", "export")
_TEXT_INPUTS = (".yaml", ".yml", ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def compare(before: Snapshot, after: Snapshot) -> Row:
    pairs = [
        (code, before.results.get(code, {}), after.results.get(code, {}))
        for code in dict.fromkeys([*after.results, *before.results])
        if before.results.get(code) != after.results.get(code)
    ]
    parts = {"resultados": _results, "verificaciones": _checks, "cantidades": _quantities, "costos": _cost}
    return {
        "desde": before.label,
        "hasta": after.label,
        "entradas": [*_inputs(before.model, after.model), *_attached_files(before.files, after.files)],
        **{
            name: [{"subproyecto": code, **row} for code, old, new in pairs for row in part(old, new)]
            for name, part in parts.items()
        },
        "documentos": list(_documents(before, after)),
    }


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


def _keyed(old: list[Any], new: list[Any]) -> tuple[Row, Row] | None:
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
                {"-".join(str(row[key]) for key in keys): row for row in table} for table in (old, new)
            )
            if (len(first), len(second)) == (len(old), len(new)):
                return first, second
    first, second = ({f"fila {index}": row for index, row in enumerate(table, 1)} for table in (old, new))
    return first, second


def _differences(
    old: Any, new: Any, path: tuple[str, ...] = (), element: str = ""
) -> Iterator[tuple[tuple[str, ...], str, Any, Any]]:
    """Each is the path of keys, the row's name, and the two values. A whole row added or removed is one."""
    if old == new:
        return
    if all(isinstance(side, dict | None) for side in (old, new)):
        for key in dict.fromkeys([*(new or {}), *(old or {})]):
            yield from _differences((old or {}).get(key), (new or {}).get(key), (*path, key), element)
    elif all(isinstance(side, list | None) for side in (old, new)) and (
        tables := _keyed(old or [], new or [])
    ):
        for name in dict.fromkeys([*tables[1], *tables[0]]):
            inner = f"{element}, {name}" if element else name
            if name in tables[0] and name in tables[1]:
                yield from _differences(tables[0][name], tables[1][name], path, inner)
            elif name in tables[0]:
                yield path, inner, "existe", "eliminado"
            else:
                yield path, inner, None, "nuevo"
    else:
        yield path, element, old, new


def _inputs(old: Row, new: Row) -> Iterator[Row]:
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


def _attached_files(old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[Row]:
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


def _results(old: Row, new: Row) -> Iterator[Row]:
    """Each single value that moved, and for each column of a table the row that moved most."""
    for name in (name for name in new if name in old and not any(word in name for word in _COSTING)):
        moved: dict[tuple[str, ...], list[tuple[str, Any, Any]]] = {}
        for group in ("valores", "tablas") if name != "programa" else ("valores",):
            for path, element, was, now in _differences(old[name][group], new[name][group]):
                nominal = (
                    name == "programa"
                    and path[0] in ("inicio", "termino")
                    and not new[name][group]["con_fechas"]
                )
                if _shown(was) != _shown(now) and not path[0].startswith("ejemplo_") and not nominal:
                    moved.setdefault(path, []).append((element, was, now))
        for path, rows in moved.items():
            element, was, now = max(rows, key=lambda row: _distance(*row[1:]))
            label, unit = split_unit(path[-1])
            title = new[name]["formulas"].get(path[-1], {}).get("titulo") if len(path) == 1 else None
            yield {
                "etapa": name,
                "campo": ".".join(path),
                "nombre": title or in_words(": ".join([*path[:-1], label])),
                "elemento": element + (f" y {len(rows) - 1} más" if len(rows) > 1 else ""),
                "antes": _shown(was),
                "despues": _shown(now),
                "unidad": unit,
            }


def _distance(old: Any, new: Any) -> float:
    return abs(new - old) if isinstance(old, int | float) and isinstance(new, int | float) else 0


def _checks(old: Row, new: Row) -> Iterator[Row]:
    """Those that changed state, or are new and do not pass."""
    before, after = (
        {
            (check.regla, check.elemento): check
            for result in findings.of_the_design(Results(side))
            for check in result.verificaciones
        }
        for side in (old, new)
    )

    def state(check: Verification | None) -> str:
        return f"{findings.STATES[check.estado]} ({findings.value_and_limit(check).value})" if check else "–"

    for key in dict.fromkeys([*after, *before]):
        was, now = before.get(key), after.get(key)
        old_state, new_state = (check.estado if check else "cumple" for check in (was, now))
        if old_state != new_state or (new_state != "cumple" and state(was) != state(now)):
            check = now or before[key]
            yield {
                "regla": check.regla, "descripcion": check.descripcion, "elemento": check.elemento,
                "antes": state(was), "despues": state(now), "limite": findings.value_and_limit(check).limit,
                "estado": new_state,
            }  # fmt: skip


def _change(old: float | None, new: float | None, decimals: int) -> Row:
    difference = Decimal(str(new or 0)) - Decimal(str(old or 0))
    was, now = ("–" if value is None else number(value, decimals) for value in (old, new))
    return {"antes": was, "despues": now, "diferencia": "+" * (difference > 0) + number(difference, decimals)}


def _quantities(old: Row, new: Row) -> Iterator[Row]:
    budgets = [side.get("presupuesto") for side in (old, new)]
    before, after = (
        {row["codigo"]: row for row in budget["tablas"]["partidas"]} if budget else {} for budget in budgets
    )
    for code in dict.fromkeys([*after, *before]):
        was, now = before.get(code, {}), after.get(code, {})
        if any(was.get(key) != now.get(key) for key in ("cantidad", "total")):
            row, money = (
                now or was,
                next(budget for budget in budgets[::-1] if budget)["valores"]["decimales"],
            )
            yield {
                **{key: row[key] for key in ("item", "descripcion", "unidad")},
                **_change(was.get("cantidad"), now.get("cantidad"), row["decimales"]),
                "costo": _change(was.get("total"), now.get("total"), money)["diferencia"],
            }


def _cost(old: Row, new: Row) -> Iterator[Row]:
    was, now = (
        (side.get("presupuesto") or side.get("totales") or {}).get("valores", {}) for side in (old, new)
    )
    if was.get("total") != now.get("total"):
        values = now or was
        yield {"moneda": values["moneda"], **_change(was.get("total"), now.get("total"), values["decimales"])}


def _documents(before: Snapshot, after: Snapshot) -> Iterator[Row]:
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
