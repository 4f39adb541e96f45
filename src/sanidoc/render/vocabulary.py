"""A country's own words, listed in its `pais.yaml`. Templates and catalogues are written in Chile's."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import is_dataclass, replace
from typing import Any

from sanidoc.core.spanish import fold
from sanidoc.norms import table
from sanidoc.render.request import DocumentRequest

# The fields of a document's tree, of a sheet and of the results that are prose. Any other is a name or a code.
_PROSE = frozenset({
    "spans", "text", "items", "caption", "columns", "title", "rows", "note", "symbols",
    "notes", "panels", "entities", "lines",
    "descripcion", "nombre", "nombre_capitulo", "variante",
})  # fmt: skip


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Mapping | list | tuple):
        for part in value.values() if isinstance(value, Mapping) else value:
            yield from _texts(part)


class Vocabulary:
    """A word that the engineer wrote anywhere in `own` is hers, and stays throughout the document.

    >>> words = {"estanque": "tanque", "estuco": "revoque"}
    >>> Vocabulary(words, {})("Estanque con estuco; estanqueidad")
    'Tanque con revoque; estanqueidad'
    >>> Vocabulary(words, {"nombre": "Estanque 1"})("Estanque 1 con estuco")
    'Estanque 1 con revoque'
    """

    def __init__(self, words: Mapping[str, str], own: Any) -> None:
        written = "\n".join(_texts(own)).lower() if words else ""
        self._words = {word: local for word, local in words.items() if not re.search(rf"\b{word}\b", written)}
        longest_first = sorted(self._words, key=len, reverse=True)
        self._pattern = re.compile(rf"\b({'|'.join(longest_first)})\b", re.IGNORECASE)

    def __call__(self, value: Any, prose: bool = True) -> Any:
        """A copy of a text, of blocks or of results, in the country's words."""
        if not self._words:
            return value
        if isinstance(value, str):
            return self._pattern.sub(self._local, value) if prose else value
        if isinstance(value, list | tuple):
            return type(value)(self(part, prose) for part in value)
        if isinstance(value, Mapping):
            return {key: self(part, key in _PROSE) for key, part in value.items()}
        if is_dataclass(value) and not isinstance(value, type):
            return replace(value, **{key: self(part) for key, part in vars(value).items() if key in _PROSE})
        return value

    def _local(self, match: re.Match[str]) -> str:
        local = self._words.get(match[0].lower(), match[0])
        if match[0].isupper():
            return local.upper()
        return local[0].upper() + local[1:] if match[0][0].isupper() else local


def vocabulary_for(request: DocumentRequest) -> Vocabulary:
    words = table(fold(request["proyecto"]["pais"]), "pais").get("vocabulario", {})
    return Vocabulary(words, [request["proyecto"], request.get("sub")])
