"""A document with very long tables is set in parts, as Typst holds about 17 kB for every cell that it sets.

Each part's pages are then placed in the whole, under its header and table of contents. A part ends its page, and
references across parts are not links.
"""

import copy
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import pypdfium2

from sanidoc.render.outline import all_spans
from sanidoc.render.pdf import forget_layouts, pagination, write_pdf
from sanidoc.render.tree import Block, Document, Heading, Section, Table

PART_CELLS = 18_000
_WORTH_FORGETTING = 4_000


@dataclass
class SetPage:
    image: str
    page: int
    headings: list[Heading]
    kind: str = "set"


def _cells(block: Block) -> int:
    return len(block.rows) * len(block.columns) if isinstance(block, Table) else 0


def whole_pdf(document: Document, images: Mapping[str, bytes]) -> bytes:
    cells = sum(map(_cells, document.blocks()))
    if cells <= PART_CELLS:
        pdf = write_pdf(document, images)
    else:
        files, sections = dict(images), list[Section]()
        for index, part in enumerate(_parts(document)):
            files[name := f"parte{index}.pdf"] = write_pdf(part, images)
            forget_layouts()
            sections += _set_pages(part, name, files[name])
        pdf = write_pdf(replace(document, sections=sections), files, document.contents())
    if cells > _WORTH_FORGETTING:
        forget_layouts()
    return pdf


def _slices(table: Table, room: int) -> Iterator[Table]:
    """The first fills what is left of its part. The caption stays on it, and the note on the last."""
    first, step = max(5, room // len(table.columns)), PART_CELLS // len(table.columns)
    starts = [0, *range(first, len(table.rows), step)]
    for start, end in zip(starts, [*starts[1:], len(table.rows)], strict=True):
        caption, note = table.caption * (start == 0), table.note * (end == len(table.rows))
        yield replace(
            table, rows=table.rows[start:end], tones=table.tones[start:end], caption=caption, note=note
        )


def _parts(document: Document) -> Iterator[Document]:
    parts: list[list[Section]] = [[]]
    room = PART_CELLS
    for section in document.sections:
        parts[-1].append(Section(section.landscape))
        for block in section.blocks:
            if isinstance(block, Table) and not block.whole:
                for index, piece in enumerate(_slices(block, room)):
                    if index:
                        parts.append([Section(section.landscape)])
                        room = PART_CELLS
                    parts[-1][-1].blocks.append(piece)
                    room -= _cells(piece)
            else:
                parts[-1][-1].blocks.append(unlinked := copy.deepcopy(block))
                room -= _cells(block)
                for span in all_spans([unlinked]):
                    span.target = ""
    return (replace(document, cover=[], header=("", ""), sections=sections) for sections in parts)


def _set_pages(part: Document, name: str, pdf: bytes) -> Iterator[Section]:
    starts, _ = pagination(part, pdf)
    with pypdfium2.PdfDocument(pdf) as pages:
        sizes = [pages.get_page_size(index) for index in range(len(pages))]
    for page, (width, height) in enumerate(sizes, 1):
        placed: Any = SetPage(
            name, page, [heading for heading in part.headings() if starts[heading.anchor] == page]
        )
        yield Section(width > height, [placed])
