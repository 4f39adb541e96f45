"""The page, the paragraph styles and the width of text in the documents' typeface."""

import copy
from functools import cache, lru_cache
from typing import Any, NotRequired, TypedDict

import yaml

from sanidoc.core.files import FONTS, TEMPLATES
from sanidoc.render.request import OfficeFacts

STYLE_FILE = "estilos/estilos.yaml"
POINTS_PER_CM = 72 / 2.54
_PAPERS = {"carta": (612, 792), "a4": (595.3, 841.9), "oficio": (612, 936)}
_PLAIN = {"antes": 0, "despues": 0, "negrita": False, "color": "000000", "alinear": "left", "seguir": False}


class PageStyle(TypedDict):
    """The paper and its margins, in points."""

    ancho: float
    alto: float
    izquierda: float
    derecha: float
    arriba: float
    abajo: float


class ParagraphStyle(TypedDict):
    word: str  # its name in Word
    tamano: float
    linea: float  # the exact line height
    antes: float
    despues: float
    negrita: bool
    color: str
    alinear: str
    seguir: bool  # it stays on the page of the next paragraph


class Style(TypedDict):
    """`estilos.yaml`. It stays a dict, since Typst reads it as JSON."""

    fuente: str
    color: str
    pagina: PageStyle
    tonos: dict[str, str]
    parrafos: dict[str, ParagraphStyle]
    estilos_word: NotRequired[str | None]


@cache
def bundled_style() -> Style:
    written = yaml.safe_load((TEMPLATES / STYLE_FILE).read_bytes())
    written["parrafos"] = {name: _PLAIN | entry for name, entry in written["parrafos"].items()}
    style: Style = written
    return style


def office_style(office: OfficeFacts) -> Style:
    """The bundled style with the consultancy's colour, paper and Word styles."""
    style = copy.deepcopy(bundled_style())
    style["pagina"]["ancho"], style["pagina"]["alto"] = _PAPERS[office["papel"]]
    if colour := office["color"]:
        style["tonos"]["cabecera"] = colour
        for entry in style["parrafos"].values():
            entry["color"] = colour if entry["color"] == style["color"] else entry["color"]
    style["estilos_word"] = office["estilos_word"]
    return style


def text_area(style: Style, landscape: bool = False) -> tuple[float, float]:
    page = style["pagina"]
    width, height = (page["alto"], page["ancho"]) if landscape else (page["ancho"], page["alto"])
    return width - page["izquierda"] - page["derecha"], height - page["arriba"] - page["abajo"]


@cache
def _font(bold: bool) -> Any:
    from PIL import ImageFont

    path = FONTS / f"LiberationSans-{'Bold' if bold else 'Regular'}.ttf"
    with path.open("rb") as stream:
        return ImageFont.truetype(stream, 2048, layout_engine=ImageFont.Layout.BASIC)


@cache
def _letter_width(letter: str, bold: bool) -> float:
    return float(_font(bold).getlength(letter)) / 2048


@lru_cache(maxsize=65536)
def text_width(text: str, bold: bool = False) -> float:
    """Of one line, in units of the font size."""
    return sum(_letter_width(letter, bold) for letter in text)
