"""Bytes to text, whichever way the file was saved."""

import codecs
import re
import unicodedata
from collections.abc import Iterator

from sanidoc.core.errors import Place, refusal
from sanidoc.reading import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# What UTF-8 makes of Spanish letters, dashes and quotes. No Spanish text in Windows-1252 has these bytes.
_UTF8_SIGN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
# What Windows-1252 makes of Excel's «CSV (MS-DOS)» and «CSV (Macintosh)», and of other alphabets.
_GARBLED = re.compile(r"[A-Za-z][¤¢£¥‚‡Žœ„¡][a-z]|[¥„][a-z]{2}|([^\x00-\x7f\xa0])(?!\1)[^\x00-\x7f\xa0]{3}")
_FENCED = re.compile(r"\A(\s*)```\w*(\n.*\n)```\s*\Z", re.S)
_SPACES = dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f"), " ")


def _encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:400]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8"


def _text(data: bytes, name: str) -> str:
    encoding = _encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        if not encoding.startswith("utf-8"):
            raise
    data = data.removeprefix(codecs.BOM_UTF8)
    if _UTF8_SIGN.search(data):  # pasted together from files in both encodings
        text = data.decode("utf-8", "surrogateescape")
        strays = {
            0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)
        }
        return text.translate(strays)
    text = data.decode("cp1252")
    if garbled := _GARBLED.search(text):
        place = Place(name, len(data[: garbled.end()].splitlines()))
        message = f"El texto no es UTF-8, UTF-16 ni Windows-1252: se lee «{garbled[0]}»."
        raise refusal(message, "Guárdelo de nuevo como UTF-8; en Excel, «CSV UTF-8».", place)
    return text


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with every line end as a line feed."""
    hint = "Guárdelo de nuevo como texto UTF-8."
    try:
        text = _text(data, name)
    except UnicodeDecodeError as error:
        place = Place(name, data.count(b"\n", 0, error.start) + 1)
        raise refusal("El texto no es UTF-8, UTF-16 ni Windows-1252.", hint, place) from None
    text = text.rstrip("\x1a\x00").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if fenced := _FENCED.match(text):  # copied from a chat or a manual
        text = fenced[1] + fenced[2]
    if control := _CONTROL.search(text):
        place = Place(name, text.count("\n", 0, control.start()) + 1)
        raise refusal("El archivo tiene caracteres de control: no es texto, o está dañado.", hint, place)
    return text


def lines(text: str, name: str) -> Iterator[str]:
    """One at a time, each with its line feed."""
    for count, line in enumerate(re.finditer(r".*\n|.+", text), 1):
        if line.end() - line.start() > limits.LINE_CHARACTERS:
            raise refusal(
                f"La línea supera los {limits.LINE_CHARACTERS} caracteres.", place=Place(name, count)
            )
        yield line[0]


def tidy(text: str) -> str:
    """A value without the stray spaces and invisible marks that pasting leaves."""
    if text.isascii() and text.isprintable():
        return text.strip()
    return unicodedata.normalize(
        "NFC", _CONTROL.sub(" ", _INVISIBLE.sub("", text.translate(_SPACES)))
    ).strip()
