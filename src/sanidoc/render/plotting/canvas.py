"""Lines, shapes, markers and text on a picture. Units are points, from the lower left corner."""

import io
import warnings
from functools import cache, lru_cache
from pathlib import Path as File
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties, get_font
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Bbox
from numpy.typing import ArrayLike, NDArray
from PIL import Image

from sanidoc.core.files import FONTS
from sanidoc.render.plot import COLOURS

DPI = 180
LINE_HEIGHT = 1.15  # in font sizes
Points = NDArray[np.float64]
Box = tuple[float, float, float, float]  # left, bottom, right, top
Colour = str
_DASHES = {"--": (3.7, 1.6), ":": (1.0, 1.65), "-.": (6.4, 1.6, 1.0, 1.6)}  # in line widths
_FACES = (FONTS / "LiberationSans-Regular.ttf", File(mpl.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf"))


@cache
def _ignore_user_settings() -> None:
    """The same bytes on every machine, whatever its matplotlibrc says."""
    mpl.rcdefaults()
    mpl.rcParams["hatch.linewidth"] = 0.4


@cache
def _glyph(letter: str) -> tuple[Points, NDArray[np.uint8], float]:
    """Its outline and its advance, at a size of 1."""
    face = next((path for path in _FACES if get_font(str(path)).get_char_index(ord(letter))), _FACES[-1])
    font = FontProperties(fname=face, size=100)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # a letter that no bundled face has prints as a box
        vertices, codes = text_to_path.get_text_path(font, letter)
        loaded = get_font(str(face))
        loaded.set_size(100, 72)
        advance = loaded.load_char(ord(letter)).linearHoriAdvance / 65536
    return np.reshape(vertices, (-1, 2)) / 100, np.array(codes, np.uint8), advance / 100


@lru_cache(maxsize=4096)
def _lettering(text: str, align: str) -> Path:
    """Centred on its height, and aligned across, about the origin."""
    lines = text.split("\n")
    vertices, codes = [np.empty((0, 2))], [np.empty(0, np.uint8)]
    for index, line in enumerate(lines):
        x = -{"left": 0.0, "center": 0.5, "right": 1.0}[align] * sum(_glyph(letter)[2] for letter in line)
        y = ((len(lines) - 1) / 2 - index) * LINE_HEIGHT - 0.33
        for outline, kinds, advance in map(_glyph, line):
            vertices.append(outline + np.array([x, y]))
            codes.append(kinds)
            x += advance
    return Path(np.concatenate(vertices), np.concatenate(codes))


def text_size(text: str, size: float) -> tuple[float, float]:
    lines = text.split("\n")
    return size * max(sum(_glyph(letter)[2] for letter in line) for line in lines), size * LINE_HEIGHT * len(
        lines
    )


@lru_cache(maxsize=1024)
def _rgba(colour: Colour) -> Any:
    return to_rgba(COLOURS.get(colour, colour))


@cache
def _marker(name: str) -> tuple[Path, bool]:
    style = MarkerStyle(name)
    return style.get_path().transformed(style.get_transform()), style.is_filled()


class ImageCanvas:
    def __init__(self, width: float, height: float) -> None:
        _ignore_user_settings()
        self._scale = DPI / 72
        self._to_pixels = Affine2D().scale(self._scale)
        self._renderer: Any = RendererAgg(round(width * self._scale), round(height * self._scale), DPI)  # type: ignore[no-untyped-call]
        np.asarray(self._renderer.buffer_rgba()).fill(255)  # type: ignore[no-untyped-call]
        self.clip: Box | None = None

    def _pen(self, colour: Colour | None, width: float) -> Any:
        pen = self._renderer.new_gc()
        pen.set_foreground(_rgba(colour or "negro"), isRGBA=True)
        pen.set_linewidth(width if colour else 0)
        pen.set_snap(False)
        if self.clip:
            pen.set_clip_rectangle(Bbox(np.reshape(self.clip, (2, 2)) * self._scale))
        return pen

    def line(self, points: ArrayLike, colour: Colour, width: float, dash: str = "-") -> None:
        """A row of NaN lifts the pen."""
        pen = self._pen(colour, width)
        pen.set_capstyle("butt" if dash in _DASHES else "round")
        if dash in _DASHES:
            pen.set_dashes(0, [length * width for length in _DASHES[dash]])
        if dash:
            self._renderer.draw_path(pen, Path(np.reshape(points, (-1, 2))), self._to_pixels)

    def shape(
        self, points: ArrayLike, fill: Colour | None, outline: Colour | None = None, hatch: str = ""
    ) -> None:
        corners = np.reshape(points, (-1, 2))
        pen = self._pen(outline, 0.7)
        if hatch:
            pen.set_hatch(hatch)
            pen.set_hatch_color(_rgba(outline or "gris"))
        closed = Path(np.concatenate([corners, corners[:1]]), closed=True)
        self._renderer.draw_path(pen, closed, self._to_pixels, fill and _rgba(fill))

    def box(self, box: Box, fill: Colour | None, outline: Colour | None = None, hatch: str = "") -> None:
        left, bottom, right, top = box
        self.shape([(left, bottom), (right, bottom), (right, top), (left, top)], fill, outline, hatch)

    def markers(self, points: ArrayLike, marker: str, size: float, colour: Colour) -> None:
        path, filled = _marker(marker)
        pen, sized = self._pen(colour, 0.5 if filled else 1.0), Affine2D().scale(size * self._scale)
        self._renderer.draw_markers(
            pen, path, sized, Path(np.reshape(points, (-1, 2))), self._to_pixels, _rgba(colour)
        )

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float,
        align: str = "center",
        rotation: float = 0,
        colour: Colour = "negro",
    ) -> None:
        placed = Affine2D().scale(size).rotate_deg(rotation).translate(x, y).scale(self._scale)
        self._renderer.draw_path(self._pen(None, 0), _lettering(text, align), placed, _rgba(colour))

    def png(self) -> bytes:
        """With a palette: a third of the bytes, in half the time."""
        buffer = io.BytesIO()
        picture = Image.fromarray(np.asarray(self._renderer.buffer_rgba())).convert("RGB")
        reduced = picture.quantize(256, Image.Quantize.FASTOCTREE)
        # Averaging leaves the paper a shade off white, which would show as a box on the page.
        reduced.putpalette([255 if level > 252 else level for level in reduced.getpalette() or ()])
        reduced.save(buffer, "PNG", compress_level=3)
        return buffer.getvalue()
