"""A sheet's entities to a vector PDF: SVG, which Typst prints with the bundled fonts."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from html import escape

from sanidoc.core.files import TEMPLATES, json_bytes
from sanidoc.render.drawings.entities import Box, Entity, Fill, Measure, Ring, Stroke, Symbol, Words
from sanidoc.render.drawings.lettering import EM
from sanidoc.render.drawings.pens import DASHES, HATCHING, Pen
from sanidoc.render.drawings.symbols import SYMBOLS
from sanidoc.render.pdf import compile_pdf

_ANCHORS = {"left": "start", "center": "middle", "right": "end"}


def _path(x: Iterable[float], y: Iterable[float], closed: bool = False) -> str:
    return "M" + "L".join(f"{a:.2f} {-b:.2f}" for a, b in zip(x, y, strict=True)) + "Z" * closed


def _through(points: Sequence[complex], closed: bool = False) -> str:
    return _path((point.real for point in points), (point.imag for point in points), closed)


def _ink(pen: Pen) -> str:
    dashes = f' stroke-dasharray="{" ".join(map(str, DASHES[pen.dash]))}"' if pen.dash else ""
    return f'stroke="{pen.colour}" stroke-width="{pen.width}"{dashes}'


def _fill(fill: Fill, name: str) -> Iterator[str]:
    edge = _path(fill.x, fill.y, True)
    yield f'<path d="{edge}" fill="{fill.material.colour}"/>'
    if fill.material.hatch:
        yield f'<clipPath id="{name}"><path d="{edge}"/></clipPath><g clip-path="url(#{name})">'
        for angle, spacing, stagger, dashes in fill.material.hatch:
            turn, period = cmath.rect(1, math.radians(angle)), sum(dashes) or 1
            points = [complex(x, y) / turn for x, y in zip(fill.x, fill.y, strict=True)]
            along, across = [point.real for point in points], [point.imag / spacing for point in points]
            lines = []
            for row in range(math.ceil(min(across)), math.floor(max(across)) + 1):
                start = min(along) - (min(along) - row * stagger) % period
                lines.append(_through([complex(x, row * spacing) * turn for x in (start, max(along))]))
            broken = f' stroke-dasharray="{" ".join(map(str, dashes))}"' if dashes else ""
            yield f'<path d="{"".join(lines)}" {_ink(HATCHING)}{broken}/>'
        yield "</g>"


def _symbol(symbol: Symbol) -> Iterator[str]:
    shape, centre = SYMBOLS[symbol.name], complex(symbol.x, symbol.y)
    turn = cmath.rect(1, math.radians(symbol.at))
    if shape.outlines:
        edges = "".join(_through([centre + turn * point for point in edge], True) for edge in shape.outlines)
        yield f'<path d="{edges}" fill="{symbol.pen.colour if shape.solid else "none"}" {_ink(symbol.pen)}/>'
    yield from _elements(Ring(symbol.x, symbol.y, radius, symbol.pen) for radius in shape.radii)


def _elements(entities: Iterable[Entity]) -> Iterator[str]:
    for index, entity in enumerate(entities):
        match entity:
            case Stroke():
                yield f'<path d="{_path(entity.x, entity.y, entity.closed)}" {_ink(entity.pen)}/>'
            case Ring():
                yield f'<circle cx="{entity.x:.2f}" cy="{-entity.y:.2f}" r="{entity.length:.2f}" {_ink(entity.pen)}/>'
            case Fill():
                yield from _fill(entity, f"area{index}")
            case Symbol():
                yield from _symbol(entity)
            case Measure():
                yield from _elements(entity.parts())
            case Words():
                yield (
                    f'<text transform="translate({entity.x:.2f} {-entity.y:.2f}) rotate({-entity.at:.2f})" '
                    f'font-size="{entity.size * EM:.3f}" font-weight="{700 if entity.bold else 400}" '
                    f'text-anchor="{_ANCHORS[entity.align]}" fill="{entity.pen.colour}">{escape(entity.text)}</text>'
                )


def write_pdf(
    entities: Iterable[Entity], paper: tuple[int, int], title: str, logo: tuple[bytes, Box] | None
) -> bytes:
    width, height = paper
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 {-height} {width} {height}" xml:space="preserve" '
        f'fill="none" stroke-linejoin="round" font-family="Liberation Sans">{"".join(_elements(entities))}</svg>'
    )
    return compile_pdf(
        {
            "main.typ": (TEMPLATES / "estilos" / "plano.typ").read_bytes(),
            "plano.json": json_bytes(
                {"title": title, "width": width, "height": height, "logo": logo and logo[1]}
            ),
            "plano.svg": svg.encode(),
            **({"logo": logo[0]} if logo else {}),
        }
    )
