"""A comparison as lines for the terminal, and as Markdown for a pull request."""

import re
from collections.abc import Iterable, Iterator, Sequence

from sanidoc.calculation.findings import Finding
from sanidoc.revisions.comparing import Change, Comparison

_MARKDOWN_ORDER = ("Costo", "Verificaciones", "Datos", "Documentos", "Cantidades", "Resultados")
_MOST_MARKDOWN_ROWS = 40  # hosts cut a comment at about 65,000 characters
_MOST_MARKDOWN_LETTERS = 220


def _sentence(change: Change, subject: str, element: str = "", ending: str = "") -> str:
    where = f" [{element}]" if element else ""
    return (
        f"{change['subproyecto']} {subject}{where}: {change['antes']} -> {change['despues']}{ending}".strip()
    )


def _sentences(changes: Comparison) -> dict[str, list[str]]:
    """By the title of each part, in the terminal's order."""
    return {
        "Datos": [_sentence(row, row["campo"], row["elemento"]) for row in changes["entradas"]],
        "Resultados": [
            _sentence(row, row["nombre"], row["elemento"], f" {row['unidad']}")
            for row in changes["resultados"]
        ],
        "Verificaciones": [
            _sentence(row, row["descripcion"], row["elemento"], f"; límite {row['limite']}")
            for row in changes["verificaciones"]
        ],
        "Cantidades": [
            _sentence(
                row,
                row["descripcion"],
                ending=f" {row['unidad']} ({row['diferencia']}); costo directo {row['costo']}",
            )
            for row in changes["cantidades"]
        ],
        "Costo": [
            _sentence(row, "total", ending=f" {row['moneda']} ({row['diferencia']})")
            for row in changes["costos"]
        ],
        "Documentos": [f"{row['codigo']}, {row['titulo']}: {row['cambio']}" for row in changes["documentos"]],
    }


def _heading(changes: Comparison) -> str:
    found = any(_sentences(changes).values())
    return f"{'Cambios' if found else 'No hay cambios'} entre {changes['desde']} y {changes['hasta']}."


def lines(changes: Comparison) -> Iterator[str]:
    yield _heading(changes)
    for title, sentences in _sentences(changes).items():
        if sentences:
            yield f"\n{title}"
            yield from (f"  {sentence}" for sentence in sentences)


def _literal(text: str) -> str:
    """A code span prints as typed: no markup, link or mention in a name takes effect."""
    line = " ".join(text.split())[:_MOST_MARKDOWN_LETTERS]
    fence = "`" * (1 + max(map(len, re.findall("`+", line)), default=0))
    return f"{fence} {line} {fence}"


def _section(title: str, sentences: Sequence[str]) -> Iterator[str]:
    if sentences:
        yield f"\n### {title} ({len(sentences)})\n"
        yield from (f"- {_literal(sentence)}" for sentence in sentences[:_MOST_MARKDOWN_ROWS])
        if len(sentences) > _MOST_MARKDOWN_ROWS:
            yield f"- y {len(sentences) - _MOST_MARKDOWN_ROWS} más"


def markdown(changes: Comparison, findings: Iterable[Finding]) -> str:
    failing = [f"{row['subproyecto']} {row['texto']}" for row in findings if row["estado"] == "no_cumple"]
    text = [f"## {_heading(changes)}", *_section("Verificaciones que no se cumplen", failing)]
    if not failing:
        text.append("\nTodas las verificaciones se cumplen o están justificadas.")
    sentences = _sentences(changes)
    for title in _MARKDOWN_ORDER:
        text += _section(title, sentences[title])
    return "\n".join(text) + "\n"
