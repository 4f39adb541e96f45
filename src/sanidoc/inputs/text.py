"""Bytes to text, whichever way the file was saved."""

import codecs
import re
import unicodedata

from sanidoc.errors import Place, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def _encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:400]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with every line end as a line feed."""
    hint = "Guárdelo de nuevo como texto UTF-8."
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        place = Place(name, data.count(b"\n", 0, error.start) + 1)
        raise refusal("El texto no es UTF-8, UTF-16 ni Windows-1252.", hint, place) from None
    text = re.sub(r"\r*\n|\r", "\n", text.rstrip("\x1a\x00"))
    if control := _CONTROL.search(text):
        place = Place(name, text.count("\n", 0, control.start()) + 1)
        raise refusal("El archivo tiene caracteres de control: no es texto, o está dañado.", hint, place)
    return text


def tidy(text: str) -> str:
    """A value without the stray spaces and invisible marks that pasting leaves."""
    if text.isascii() and text.isprintable():
        return text.strip()
    return unicodedata.normalize("NFC", _CONTROL.sub(" ", _INVISIBLE.sub("", text))).strip()
