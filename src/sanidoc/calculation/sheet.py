"""The sheet on which a stage writes: values, tables, traced formulas, checks, assumptions and works."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import is_dataclass
from decimal import Decimal
from typing import Any

from sanidoc.calculation.check import Check, all_pass
from sanidoc.calculation.findings import element_key
from sanidoc.calculation.works import Work
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import fold, number
from sanidoc.norms.criteria import Criterion, criteria

Result = Mapping[str, Any]
Row = dict[str, Any]


class Sheet:
    def __init__(
        self,
        stage: str,
        country: str,
        upstream: Mapping[str, Result] | None = None,
        overrides: Mapping[str, float] | None = None,
        justifications: Iterable[Mapping[str, Any]] = (),
    ) -> None:
        self.stage, self.country = stage, country
        self.upstream = upstream or {}
        self.values: dict[str, Any] = {}
        self.tables: dict[str, list[Row]] = {}
        self.works: list[Work] = []
        self.files: dict[str, str] = {}  # of an `export` step: texts to publish, by path under the subproject
        self._overrides, self._justifications = overrides or {}, list(justifications)
        self._formulas: dict[str, Row] = {}
        self._checks: list[Row] = []
        self._warnings: list[Row] = []
        self._used: dict[str, Row] = {}

    def blank(self) -> "Sheet":
        """An empty sheet with the same criteria and upstream results, on which to try a size."""
        return Sheet(self.stage, self.country, self.upstream, self._overrides, self._justifications)

    def failures(self) -> set[tuple[str, str]]:
        """The rule and the element of each check that fails with no justification."""
        return {
            (check["regla"], check["elemento"]) for check in self._checks if check["estado"] == "no_cumple"
        }

    def solve(self, name: str, formula: Formula, /, **values: float) -> float:
        """Evaluate, and keep both the value and its trace under `name`."""
        self._formulas[name] = trace = formula.trace(**values)
        self.values[name] = trace["valor"]
        return float(trace["valor"])

    def criterion(self, name: str, stated: float | None = None) -> float:
        """The value the engineer stated; or else the named criterion, which the memoria then lists."""
        if stated is not None:
            return stated
        if name not in self._used:
            self._used[name] = self._adopt(self._known(name))
        return float(self._used[name]["valor"])

    def assume(self, name: str, description: str, value: str) -> None:
        """List a default that is no number. `name` is the input that overrides it."""
        self._used[name] = {
            "nombre": name, "descripcion": description, "valor": value, "unidad": "",
            "origen": "supuesto", "fuente": None, "valor_base": None,
        }  # fmt: skip

    def limit(self, name: str, value: float, note: str = "") -> Check:
        """The check of a value against a criterion that is a limit. `note` says what to do if it fails."""
        known = self._known(name)
        if known.limite is None:
            raise ValueError(f"the criterion {name} is not a limit")
        limit = self.criterion(name)
        return Check(
            rule=name,
            description=known.descripcion,
            value=value,
            at_least=limit if known.limite == "min" else None,
            at_most=limit if known.limite == "max" else None,
            unit=known.unidad,
            source="Criterio del proyecto" if name in self._overrides else known.fuente or "Supuesto",
            decimals=known.decimales,
            note=note,
        )

    def check(self, name: str, element: str, value: float, note: str = "") -> bool:
        """Record an element's value against a criterion that is a limit."""
        return self.record(element, self.limit(name, value, note))

    def record(self, element: str, *checks: Check) -> bool:
        """List these checks of one element, and tell whether all pass."""
        for check in checks:
            row = {
                "regla": check.rule, "elemento": element, "valor": check.value, "limite": check.limit,
                "fuente": check.source, "estado": "cumple" if check.passes else "no_cumple",
                "descripcion": check.description, "sentido": check.sense, "unidad": check.unit,
                "decimales": check.decimals,
            }  # fmt: skip
            if not check.passes:
                row["nota"] = check.note
                if text := self._justification(check.rule, element):
                    row |= {"estado": "justificado", "justificacion": text}
            self._checks.append(row)
        return all_pass(checks)

    def not_checked(self, rule: str, *, what: str, because: str) -> None:
        """A check that a missing datum prevents. It reads «No se verificó <what>: <because>.»"""
        text = f"No se verificó {what}: {because}."
        if not any(row["texto"] == text for row in self._warnings):
            self._warnings.append({"regla": rule, "texto": text, "sin_verificar": True})

    def compare(
        self,
        rule: str,
        *,
        what: str,
        stated: float,
        computed: float,
        origin: str,
        unit: str,
        tolerance: float,
        decimals: int = 2,
    ) -> bool:
        """Whether a stated value is within `tolerance`, in its own unit, of the computed one; if not, a warning.

        It reads «<what>: se indicó 30 m, y según <origin> resulta 45 m.»
        """
        if abs(stated - computed) <= tolerance + 1e-9:
            return True
        first, second = (f"{number(value, decimals)} {unit}".rstrip() for value in (stated, computed))
        self.warn(rule, f"{what}: se indicó {first}, y según {origin} resulta {second}.")
        return False

    def inherit(self, checks: Iterable[Row], criteria_used: Iterable[Row], warnings: Iterable[Row]) -> None:
        """Take findings of an upstream result as they stand, for a step that presents a part of it."""
        self._checks += checks
        self._used |= {row["nombre"]: row for row in criteria_used}
        self._warnings += warnings

    def warn(self, rule: str, text: str) -> None:
        self._warnings.append({"regla": rule, "texto": text})

    def result(self) -> dict[str, Any]:
        parts = {
            "valores": self.values,
            "tablas": self.tables,
            "verificaciones": self._checks,
            "avisos": self._warnings,
            "formulas": self._formulas,
            "supuestos": list(self._used.values()),
            "obras": self.works,
            **({"archivos": self.files} if self.files else {}),
        }
        return {key: _plain(part) for key, part in parts.items()}

    def _known(self, name: str) -> Criterion:
        known = criteria(self.country).get(name)
        if known is None:
            raise DesignError(f"sanidoc no trae el criterio «{name}» para el país «{self.country}».")
        if self.stage not in known.etapas:
            raise ValueError(f"the criterion {name} does not list the stage {self.stage}")
        return known

    def _adopt(self, known: Criterion) -> Row:
        value = self._overrides.get(known.nombre, known.valor)
        laxer = {"min": value < known.valor, "max": value > known.valor, None: False}[known.limite]
        if laxer and known.fuente:
            self.warn(
                "criterio_menos_exigente",
                f"{known.descripcion}: se adoptó {number(value)} {known.unidad}".rstrip()
                + f", menos exigente que el valor {number(known.valor)} de {known.fuente}.",
            )
        origin = "proyecto" if known.nombre in self._overrides else "norma" if known.fuente else "supuesto"
        return {
            "nombre": known.nombre, "descripcion": known.descripcion, "valor": value, "unidad": known.unidad,
            "origen": origin, "fuente": known.fuente, "valor_base": known.valor,
        }  # fmt: skip

    def _justification(self, rule: str, element: str) -> str | None:
        for case in self._justifications:
            covered = list(map(element_key, case["elementos"]))
            if fold(case["regla"]) == rule and (not covered or element_key(element) in covered):
                return str(case["texto"])
        return None


def _plain(value: Any) -> Any:
    """JSON types. Ten significant figures hide the last-bit differences between machines."""
    if isinstance(value, float):
        if not math.isfinite(value):
            raise DesignError(
                "El cálculo dio un resultado infinito o indefinido. Revise las unidades de los datos."
            )
        return float(f"{value:.10g}") + 0.0
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, Decimal):
        return int(value) if value == value.to_integral_value() else float(value)
    return _plain(vars(value) if is_dataclass(value) else value.item())  # a numpy scalar
