"""How wide text prints. A size is the height of a capital in mm, as in CAD."""

from functools import cache, lru_cache

from PIL import ImageFont

from sanidoc.core.files import FONTS

SMALL, NORMAL, HEADING = 1.8, 2.0, 3.0
LEADING = 1.6  # from one baseline to the next, in sizes
_UNITS, _CAPITAL = 2048, 1409  # of Liberation Sans, whose widths are Arial's
EM = _UNITS / _CAPITAL


@cache
def _font(bold: bool) -> ImageFont.FreeTypeFont:
    name = "LiberationSans-Bold.ttf" if bold else "LiberationSans-Regular.ttf"
    return ImageFont.truetype(FONTS / name, _UNITS, layout_engine=ImageFont.Layout.BASIC)


@cache
def _advance(char: str, bold: bool) -> int:
    return round(_font(bold).getlength(char))


@lru_cache(maxsize=16384)
def text_width(text: str, size: float, bold: bool = False) -> float:
    return sum(_advance(char, bold) for char in text) * size / _CAPITAL


def one_line(text: str) -> str:
    if text.isprintable():
        return text
    return " ".join("".join(char if char.isprintable() else " " for char in text).split())


def wrapped(text: str, size: float, room: float, bold: bool = False) -> list[str]:
    """A word wider than `room` is broken."""
    lines = [""]
    for word in one_line(text).split():
        joined = f"{lines[-1]} {word}".lstrip()
        if text_width(joined, size, bold) <= room:
            lines[-1] = joined
            continue
        lines += [""] if lines[-1] else []
        for char in word:
            if lines[-1] and text_width(lines[-1] + char, size, bold) > room:
                lines.append("")
            lines[-1] += char
    return lines


def fitted(text: str, size: float, room: float, height: float, bold: bool = False) -> tuple[list[str], float]:
    """The lines, and the largest size up to `size` at which the whole text fits a box."""
    while True:
        lines = wrapped(text, size, room, bold)
        if size * (LEADING * (len(lines) - 1) + 1.3) <= height:
            return lines, size
        size *= 0.92
