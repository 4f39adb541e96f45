"""A comparison as lines for the terminal, and as Markdown for a pull request."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

Row = Mapping[str, Any]
_TITLES = {
    "entradas": "Datos",
    "resultados": "Resultados",
    "verificaciones": "Verificaciones",
    "cantidades": "Cantidades",
    "costos": "Costo",
    "documentos": "Documentos",
}
_MOST_MARKDOWN_ROWS = 40  # hosts cut a comment at about 65,000 characters
_MOST_MARKDOWN_LETTERS = 220


def _sentence(part: str, row: Row) -> str:
    if part == "documentos":
        return f"{row['codigo']}, {row['titulo']}: {row['cambio']}"
    element, move = (
        f" [{row['elemento']}]" if row.get("elemento") else "",
        f"{row['antes']} -> {row['despues']}",
    )
    if part == "entradas":
        text = f"{row['campo']}{element}: {move}"
    elif part == "resultados":
        text = f"{row['nombre']}{element}: {move} {row['unidad']}"
    elif part == "verificaciones":
        text = f"{row['descripcion']}{element}: {move}; límite {row['limite']}"
    elif part == "cantidades":
        text = f"{row['descripcion']}: {move} {row['unidad']} ({row['diferencia']}); costo directo {row['costo']}"
    else:
        text = f"total: {move} {row['moneda']} ({row['diferencia']})"
    return f"{row['subproyecto']} {text}".strip()


def _heading(changes: Row) -> str:
    found = any(changes[part] for part in _TITLES)
    return f"{'Cambios' if found else 'No hay cambios'} entre {changes['desde']} y {changes['hasta']}."


def lines(changes: Row) -> Iterator[str]:
    yield _heading(changes)
    for part, title in _TITLES.items():
        if changes[part]:
            yield f"\n{title}"
            yield from (f"  {_sentence(part, row)}" for row in changes[part])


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


def markdown(changes: Row, findings: Iterable[Row]) -> str:
    failing = [f"{row['subproyecto']} {row['texto']}" for row in findings if row["estado"] == "no_cumple"]
    text = [f"## {_heading(changes)}", *_section("Verificaciones que no se cumplen", failing)]
    if not failing:
        text.append("\nTodas las verificaciones se cumplen o están justificadas.")
    for part in ("costos", "verificaciones", "entradas", "documentos", "cantidades", "resultados"):
        text += _section(_TITLES[part], [_sentence(part, row) for row in changes[part]])
    return "\n".join(text) + "\n"
