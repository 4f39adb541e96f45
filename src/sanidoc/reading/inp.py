"""The sections of an EPANET or SWMM `.inp` file, with the line that each record came from."""

import math
import re
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass

from sanidoc.core.errors import InputError, Place, refusal
from sanidoc.core.spanish import number
from sanidoc.reading import limits
from sanidoc.reading.text import decode, lines, tidy

# Only blanks and tabs separate, as in both programs: a no-break space belongs to its name.
_WORD = re.compile(r'"([^"]*)"?|([^ \t]+)')
_HEADING = re.compile(r"\s*\[([^\]]*)\]")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.A)


@dataclass(frozen=True)
class InpLine:
    """One record. Fields count from 0; `what` names the field in Spanish, for the error."""

    words: tuple[str, ...]
    comment: str
    place: Place

    def error(self, message: str, hint: str = "") -> InputError:
        return refusal(message, hint, self.place)

    def repeats(self, earlier: "InpLine") -> InputError:
        hint = f"Ya aparece en la línea {earlier.place.line}; deje solo uno."
        return refusal(f"«{self.words[0]}» está repetido.", hint, self.place._replace(column=1))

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
        """Whether it is meant as one: `number` then refuses 0,5, which must not pass for a keyword."""
        return bool(re.match(r"[+-]?[.,]?\d", self.word(index, "", "")))

    def number(self, index: int, what: str, default: float | None = None) -> float:
        if index >= len(self.words) and default is not None:
            return default
        text = self.word(index, what)
        if not _NUMBER.fullmatch(text) or not math.isfinite(float(text)) or abs(float(text)) > 1e15:
            hint = "Un archivo .inp lleva punto decimal y no lleva separador de miles."
            message = f"«{text}» no es un número válido para {what} de «{self.words[0]}»."
            raise refusal(message, hint, self.place._replace(column=index + 1))
        return float(text)


Sections = dict[str, list[InpLine]]


def read_sections(data: bytes, name: str) -> Sections:
    """By section name in capitals, without brackets. An empty section is present, with no lines."""
    sections: Sections = {}
    current, whole = None, _decoded(data, name)
    _check_size(whole, name)
    for count, text in enumerate(lines(whole, name), 1):
        if heading := _HEADING.match(text):
            current = heading[1].strip().upper()
            if current == "END":
                break
            sections.setdefault(current, [])
            continue
        record, _, comment = text.partition(";")
        if current is not None and (words := _words(record.strip())):
            sections[current].append(InpLine(words, comment.strip(), Place(name, count, 0, f"[{current}]")))
    return sections


def _decoded(data: bytes, name: str) -> str:
    """EPANET and SWMM began on MS-DOS, so a file that is no Windows text may be in its code page, 850."""
    try:
        return decode(data, name)
    except InputError as refused:
        try:
            return decode(data.decode("cp850").encode("utf-8"), name)
        except InputError:
            raise refused from None


def by_key(records: Iterable[InpLine], key: Callable[[InpLine], Hashable]) -> list[InpLine]:
    """One line for each key. Both programs keep the last of two that differ, and say nothing."""
    first: dict[Hashable, InpLine] = {}
    for line in records:
        earlier = first.setdefault(key(line), line)
        if [word.upper() for word in earlier.words] != [word.upper() for word in line.words]:
            raise line.repeats(earlier)
    return list(first.values())


def _check_size(text: str, name: str) -> None:
    hint = "Quite del modelo lo que no se importa, como [VERTICES] y [TIMESERIES]."
    if text.count("\n") > limits.INP_LINES:
        raise refusal(f"El archivo supera las {number(limits.INP_LINES)} líneas.", hint, Place(name))
    if sum(len(line.split()) for line in lines(text, name)) > limits.INP_WORDS:
        raise refusal(f"El archivo supera los {number(limits.INP_WORDS)} datos.", hint, Place(name))


def _words(record: str) -> tuple[str, ...]:
    if record.isascii():
        return tuple(bare or quoted for quoted, bare in _WORD.findall(record))
    if " " not in record and "\t" not in record:  # copied from a web page, with no-break spaces for blanks
        record = tidy(record)
    return tuple(tidy(bare or quoted) for quoted, bare in _WORD.findall(record) if not bare or tidy(bare))
