"""The Jinja2 environment: sandboxed, strict, and with a project's own templates in front."""

import operator
from collections.abc import Iterable, Mapping
from datetime import date
from functools import lru_cache, partial
from typing import Any

from jinja2 import (
    ChoiceLoader,
    DictLoader,
    FileSystemLoader,
    FunctionLoader,
    PrefixLoader,
    StrictUndefined,
    Template,
    pass_context,
)
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from sanidoc.calculation import findings
from sanidoc.calculation.results import Verification
from sanidoc.catalogue import partidas
from sanidoc.core import spanish
from sanidoc.core.files import OWN_TEMPLATES, TEMPLATES
from sanidoc.core.records import from_json
from sanidoc.render.markup import escape

Cells = Mapping[str, Any]  # a row of a table as a template holds it, with whatever keys the template added
_ADDENDS_IN_A_ROW = 16
_CLAUSE_PARTS = {
    "alcance": "Alcance",
    "materiales": "Materiales",
    "ejecucion": "Ejecución",
    "ensayos": "Ensayos y recepción",
    "medicion": "Medición y pago",
}


def clause_templates() -> dict[str, str]:
    """Each partida's clause as the template `clausulas/<partida>.md.j2`, so that a project can override it."""
    return {
        f"clausulas/{key}.md.j2": "\n\n".join(
            f"**{title}.** {partida.clausula[part]}\n"
            for part, title in _CLAUSE_PARTS.items()
            if part in partida.clausula
        )
        for key, partida in partidas().items()
    }


def _marked(rows: Iterable[Cells], key: str, checks: Iterable[Cells]) -> list[Cells]:
    """Rows whose element missed a check get the tone that shades them."""
    tones = {check["elemento"]: "aviso" for check in checks if check["estado"] == "justificado"}
    tones |= {check["elemento"]: "no_cumple" for check in checks if check["estado"] == "no_cumple"}
    return [{**row, "tono": tones[row[key]]} if row[key] in tones else row for row in rows]


def _by_rule(checks: Iterable[Cells]) -> list[Cells]:
    """Each rule's governing row as it came, with any keys that the template added."""
    pairs = [(from_json(Verification, row, loose=True), row) for row in checks]
    row_of = {id(check): row for check, row in pairs}
    rules = findings.by_rule(check for check, _ in pairs)
    return [{**row_of[id(rule.governing)], "verificados": rule.checked} for rule in rules]


def _printable_checks(checks: Iterable[Cells]) -> list[Cells]:
    return [_printable(row, from_json(Verification, row, loose=True)) for row in checks]


def _printable(row: Cells, check: Verification) -> Cells:
    printed = findings.value_and_limit(check)
    return {
        **row,
        "texto_valor": printed.value,
        "texto_limite": printed.limit,
        "texto": findings.describe(check),
        "texto_estado": findings.STATES[check.estado],
        "tono": {"no_cumple": "no_cumple", "justificado": "aviso"}.get(check.estado),
    }


def _as_addends(rows: list[Cells]) -> list[Cells]:
    """Lengths and counts have no arithmetic of their own, so a long list of them prints as sums.

    >>> _as_addends([{"elemento": name, "calculo": "", "cantidad": 2.5} for name in "ABCD"])
    [{'elemento': '4 elementos', 'calculo': 'A (2,5) + B (2,5) + C (2,5) + D (2,5)', 'cantidad': 10.0}]
    """
    plain = [row for row in rows if not row["calculo"]]
    if len(plain) < 4:
        return rows
    sums = []
    for start in range(0, len(plain), _ADDENDS_IN_A_ROW):
        group = plain[start : start + _ADDENDS_IN_A_ROW]
        figures = [spanish.number(row["cantidad"], 4).rstrip("0").rstrip(",") for row in group]
        sums.append({
            "elemento": spanish.counted(len(group), "elemento"),
            "calculo": " + ".join(f"{row['elemento']} ({n})" for row, n in zip(group, figures, strict=True)),
            "cantidad": sum(row["cantidad"] for row in group),
        })  # fmt: skip
    return [*sums, *(row for row in rows if row["calculo"])]


def _every(days: float) -> str:
    """
    >>> [_every(days) for days in (1, 2.5, 365, 730)]
    ['cada día', 'cada 2,5 días', 'cada año', 'cada dos años']
    """
    named: dict[float, str] = {1: "día", 365: "año", 730: "dos años"}
    return f"cada {named.get(days) or spanish.counted(days, 'día')}"


@pass_context
def _finalize(_context: Context, value: object) -> Markup:
    """Taking the context stops Jinja2 from folding constants, which would escape them before this runs."""
    return escape(value)


def _own_template(own: Mapping[str, str], name: str) -> tuple[str, str, None] | None:
    return (own[name], f"{OWN_TEMPLATES}/{name}", None) if name in own else None


@lru_cache(maxsize=4)
def _environment(own: tuple[tuple[str, str], ...]) -> ImmutableSandboxedEnvironment:
    bundled = ChoiceLoader([FileSystemLoader(TEMPLATES, encoding="utf-8"), DictLoader(clause_templates())])
    environment = ImmutableSandboxedEnvironment(
        # `sanidoc/<name>` is always the bundled template, so that an override can extend it.
        loader=ChoiceLoader(
            [FunctionLoader(partial(_own_template, dict(own))), bundled, PrefixLoader({"sanidoc": bundled})]
        ),
        undefined=StrictUndefined,
        autoescape=True,
        finalize=_finalize,
        auto_reload=False,
    )
    environment.filters |= {
        "n": spanish.number,
        "lista": spanish.listing,
        "contar": spanish.counted,
        "cada": _every,
        "fecha": lambda day: spanish.long_date(date.fromisoformat(day)),
        "fecha_corta": lambda day: spanish.short_date(date.fromisoformat(day)),
        "clave": spanish.fold,
        "minuscula": lambda text: text[:1].lower() + text[1:],
        "mayuscula": lambda text: text[:1].upper() + text[1:],
        "marcar": _marked,
        "por_regla": _by_rule,
        "legibles": _printable_checks,
        "sumandos": _as_addends,
    }
    environment.tests["contiene"] = operator.contains
    return environment


def template(name: str, own: Mapping[str, str]) -> Template:
    return _environment(tuple(own.items())).get_template(name)
