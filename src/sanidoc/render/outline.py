"""Blocks to sections: drops empty headings, numbers everything, resolves references, turns pages."""

from collections import Counter
from collections.abc import Iterator

from sanidoc.render.tree import (
    Block,
    Callout,
    Equation,
    Figure,
    Heading,
    ItemList,
    Paragraph,
    Section,
    Span,
    Table,
)

_LABELS = {"table": "Tabla", "figure": "Figura", "equation": "Ecuación", "heading": "sección"}
HEADING_INDENTS = (28.0, 34.0, 42.0)


def arrange(blocks: list[Block]) -> list[Section]:
    blocks = _without_empty_headings(blocks)
    for before, text, after in zip(blocks, blocks[1:], blocks[2:], strict=False):
        # A heading and its one paragraph should not be left at the foot of a page, away from their table.
        if isinstance(text, Paragraph) and isinstance(after, Table) and after.whole:
            text.keep |= isinstance(before, Heading) or not after.caption
    targets = _number(blocks)
    for span in all_spans(blocks):
        if span.target:
            if span.target not in targets:
                raise ValueError(f"la plantilla cita «{span.target}», que no está en el documento")
            span.text, span.target = targets[span.target]
    return _sections(blocks)


def _without_empty_headings(blocks: list[Block]) -> list[Block]:
    kept: list[Block] = []
    for block in reversed(blocks):
        closed = not kept or (
            isinstance(block, Heading) and isinstance(kept[-1], Heading) and kept[-1].level <= block.level
        )
        if not (isinstance(block, Heading) and closed):
            kept.append(block)
    return kept[::-1]


def _number(blocks: list[Block]) -> dict[str, tuple[str, str]]:
    """From each name that a template gave to the text and the anchor of a reference to it."""
    levels, counts, targets = [0, 0, 0], Counter[str](), {}
    for block in blocks:
        if isinstance(block, Heading):
            if block.automatic:
                levels[block.level - 1 :] = [levels[block.level - 1] + 1, *[0] * (3 - block.level)]
                block.number = ".".join(map(str, levels[: block.level]))
            block.indent = HEADING_INDENTS[block.level - 1] if block.number[:1].isdigit() else 0
        elif not (isinstance(block, Equation) or (isinstance(block, Table | Figure) and block.caption)):
            continue
        counts[block.kind] += 1
        if not isinstance(block, Heading):
            block.number = str(counts[block.kind])
        name, block.anchor = (
            block.anchor,
            f"_{'Toc' if isinstance(block, Heading) else 'Ref'}{counts.total():06}",
        )
        text = (
            f"{_LABELS[block.kind]} {block.number}"
            if block.number[:1].isdigit()
            else block.number.rstrip(".")
        )
        targets[name] = (text, block.anchor)
    return targets


def all_spans(blocks: list[Block]) -> Iterator[Span]:
    for block in blocks:
        if isinstance(block, Paragraph):
            yield from block.spans
        elif isinstance(block, ItemList | Callout):
            yield from (span for item in block.items for span in item)


def _sections(blocks: list[Block]) -> list[Section]:
    """A wide block turns its page, and takes along the heading and the paragraph that introduce it."""
    wide = [isinstance(block, Table | Figure) and block.landscape for block in blocks]
    for index in range(len(blocks) - 2, -1, -1):
        introduces = isinstance(blocks[index], Paragraph) and isinstance(blocks[index + 1], Table | Figure)
        opens = index > 0 and (isinstance(blocks[index - 1], Heading) or wide[index - 1])
        if wide[index + 1] and (isinstance(blocks[index], Heading) or (introduces and opens)):
            wide[index] = True
    sections: list[Section] = []
    for block, landscape in zip(blocks, wide, strict=True):
        if not sections or sections[-1].landscape != landscape:
            sections.append(Section(landscape))
        sections[-1].blocks.append(block)
    return sections
