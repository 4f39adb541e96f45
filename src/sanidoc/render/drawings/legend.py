"""The column over the title block: the legend of what the sheet uses, its notes, and a key plan."""

from collections.abc import Sequence

from sanidoc.core.spanish import natural_order
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.entities import Entity, Fill, Stroke, Symbol, Words, moved, paragraph, rectangle
from sanidoc.render.drawings.lettering import HEADING, LEADING, NORMAL, fitted, wrapped
from sanidoc.render.drawings.paper import COLUMN, MARGIN, PAPERS, DrawingSheet
from sanidoc.render.drawings.symbols import SYMBOLS
from sanidoc.render.drawings.title_block import RESERVED

_INSET, _ROW, _KEY_HEIGHT = 6, 6.5, 54
_WIDTH = COLUMN - 2 * _INSET


def _samples(sheet: DrawingSheet) -> list[tuple[str, list[Entity]]]:
    lines: dict[str, pens.Pen] = {}
    symbols: dict[str, Symbol] = {}
    materials: dict[str, pens.Material] = {}
    for entity in (entity for panel in sheet.panels for entity in panel.entities):
        if isinstance(entity, Stroke):
            lines[entity.pen.legend] = entity.pen
        elif isinstance(entity, Symbol):
            symbols.setdefault(SYMBOLS[entity.name].legend, entity)
        elif isinstance(entity, Fill):
            materials[entity.material.legend] = entity.material
    swatch = rectangle(0, -2, 14, 2, pens.TABLE)
    groups: list[dict[str, list[Entity]]] = [
        {text: [Stroke([0, 14], [0, 0], pen)] for text, pen in lines.items()},
        {text: [Symbol(7, 0, symbol.name, 0, symbol.pen)] for text, symbol in symbols.items()},
        {text: [Fill(swatch.x, swatch.y, material), swatch] for text, material in materials.items()},
    ]
    return [(text, group[text]) for group in groups for text in sorted(group, key=natural_order) if text]


def _legend(sheet: DrawingSheet) -> tuple[list[Entity], float]:
    samples = _samples(sheet)
    rows = (len(samples) + 1) // 2
    entities: list[Entity] = []
    for index, (text, sample) in enumerate(samples):
        x, y = index // rows * _WIDTH / 2, -_ROW * (index % rows + 0.5)
        lines, size = fitted(text, NORMAL, _WIDTH / 2 - 20, _ROW)
        entities += [
            *(moved(part, x, y) for part in sample),
            *paragraph(complex(x + 17, y), lines, size, "left"),
        ]
    return entities, rows * _ROW


def _key_plan(sheet: DrawingSheet) -> tuple[list[Entity], float]:
    if len(sheet.key) < 2:
        return [], 0
    lefts, bottoms, rights, tops = zip(*sheet.key.values(), strict=True)
    factor = _KEY_HEIGHT / max(max(tops) - min(bottoms), (max(rights) - min(lefts)) / 2)
    entities: list[Entity] = []
    for number, (left, bottom, right, top) in sheet.key.items():
        low, high = (
            complex(x - min(lefts), y - max(tops)) * factor for x, y in ((left, bottom), (right, top))
        )
        edge = rectangle(low.real, low.imag, high.real, high.imag, pens.TABLE)
        if number == sheet.number:
            entities.insert(0, Fill(edge.x, edge.y, pens.WATER))
        entities += [edge, *paragraph((low + high) / 2, [number], 2.5, "center", bold=number == sheet.number)]
    return entities, factor * (max(tops) - min(bottoms))


def _notes(notes: Sequence[str], room: float) -> tuple[list[Entity], float]:
    size = NORMAL
    while True:
        entities: list[Entity] = []
        y = 0.0
        for index, note in enumerate(notes, 1):
            entities.append(Words(0, y - LEADING * size, f"{index}.", size))
            for line in wrapped(note, size, _WIDTH - 6):
                y -= LEADING * size
                entities.append(Words(6, y, line, size))
            y -= size / 2
        if -y <= max(room, 10):
            return entities, -y
        size *= 0.9


def side_column(sheet: DrawingSheet, notes: Sequence[str]) -> list[Entity]:
    width, height = PAPERS[sheet.paper]
    left, y = width - MARGIN - COLUMN + _INSET, height - MARGIN - 2.0
    sections = {"Simbología": _legend(sheet), "Ubicación de la lámina": _key_plan(sheet)}
    used = sum(tall + 12 for _, tall in sections.values() if tall)
    sections["Notas"] = _notes(notes, y - used - 14 - MARGIN - RESERVED)
    entities: list[Entity] = []
    for title, (own, tall) in sections.items():
        if own:
            entities.append(Words(left, y - 8, title, HEADING, bold=True))
            entities += [moved(entity, left, y - 11) for entity in own]
            y -= tall + 12
    return entities
