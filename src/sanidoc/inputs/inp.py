"""The sections of an EPANET or SWMM `.inp` file, with the line that each record came from."""

import math
import re
from dataclasses import dataclass

from sanidoc.errors import InputError, Place, refusal
from sanidoc.inputs import limits
from sanidoc.inputs.text import decode
from sanidoc.spanish import number

# Only blanks and tabs separate, as in both programs: a no-break space belongs to its name.
_WORD = re.compile(r'"([^"]*)"?|([^ \t]+)')
_HEADING = re.compile(r"[ \t]*\[([^\]]*)\]")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.A)


@dataclass(frozen=True)
class Line:
    """One record. Fields count from 0; `what` names the field in Spanish, for the error."""

    words: tuple[str, ...]
    comment: str
    place: Place

    def error(self, message: str, hint: str = "") -> InputError:
        return refusal(message, hint, self.place)

    def word(self, index: int, what: str, default: str | None = None) -> str:
        if index < len(self.words):
            return self.words[index]
        if default is None:
            raise self.error(f"Falta {what} de «{self.words[0]}».", "Complete la línea.")
        return default

    def keyword(self, index: int) -> str:
        """In capitals; empty past the end of the line."""
        return self.word(index, "", "").upper()

    def is_number(self, index: int) -> bool:
        return bool(_NUMBER.fullmatch(self.word(index, "", "")))

    def number(self, index: int, what: str, default: float | None = None) -> float:
        if index >= len(self.words) and default is not None:
            return default
        text = self.word(index, what)
        if not self.is_number(index) or not math.isfinite(float(text)) or abs(float(text)) > 1e15:
            hint = "Un archivo .inp lleva punto decimal y no lleva separador de miles."
            raise self.error(f"«{text}» no es un número válido para {what} de «{self.words[0]}».", hint)
        return float(text)


Sections = dict[str, list[Line]]


def read_sections(data: bytes, name: str) -> Sections:
    """By section name in capitals, without brackets. An empty section is present, with no lines."""
    sections: Sections = {}
    current = None
    for count, text in enumerate(decode(data, name).split("\n"), 1):
        if heading := _HEADING.match(text):
            current = heading[1].strip().upper()
            if current == "END":
                break
            sections.setdefault(current, [])
            continue
        record, _, comment = text.partition(";")
        words = tuple(bare or quoted for quoted, bare in _WORD.findall(record))
        if words and current is not None:
            place = Place(name, count, 0, f"[{current}]")
            if len(sections[current]) >= limits.TABLE_ROWS:
                raise refusal(
                    f"La sección supera el límite de {number(limits.TABLE_ROWS)} líneas.", place=place
                )
            sections[current].append(Line(words, comment.strip(), place))
    return sections
