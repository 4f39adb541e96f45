"""The document tree. Numbers, widths and orientation are settled here, so both writers only print.

Lengths are in points.
"""

from dataclasses import dataclass, field
from typing import Any

from sanidoc.render.plot import Plot
from sanidoc.render.style import Style

Math = list[Any]  # see `equations`


@dataclass
class Span:
    text: str
    bold: bool = False
    italic: bool = False
    subscript: bool = False
    target: str = ""  # the anchor of the table, figure, equation or heading that it refers to


@dataclass
class Paragraph:
    spans: list[Span]
    style: str = "normal"
    keep: bool = False  # on the same page as what follows
    kind: str = "paragraph"


@dataclass
class Heading:
    level: int
    text: str
    number: str = ""
    automatic: bool = True  # numbered in sequence, as against by the template or not at all
    new_page: bool = False
    anchor: str = ""
    indent: float = 0
    kind: str = "heading"


@dataclass
class ItemList:
    items: list[list[Span]]
    ordered: bool = False
    kind: str = "list"


@dataclass
class Callout:
    items: list[list[Span]]
    tone: str
    kind: str = "callout"


@dataclass
class Column:
    title: str
    align: str
    width: float = 0


@dataclass
class Table:
    caption: str
    columns: list[Column]
    rows: list[list[str]]
    tones: list[str]  # per row: "", grupo, total, aviso or no_cumple
    note: str = ""
    anchor: str = ""
    number: str = ""
    size: float = 0
    landscape: bool = False
    whole: bool = False  # short enough to stay on one page
    kind: str = "table"


@dataclass
class Equation:
    title: str
    lines: list[Math]
    symbols: list[tuple[list[Span], str]]
    note: str
    anchor: str = ""
    number: str = ""
    kind: str = "equation"


@dataclass
class Figure:
    """A plot, drawn only when the document is written, or an attached image named by its checksum."""

    caption: str
    width: float
    height: float
    plot: Plot | None = None
    image: str = ""
    landscape: bool = False
    anchor: str = ""
    number: str = ""
    kind: str = "figure"


@dataclass
class AttachedPage:
    """One page of an attached PDF, named by its checksum."""

    image: str
    page: int
    width: float
    height: float
    kind: str = "page"


Block = Paragraph | Heading | ItemList | Callout | Table | Equation | Figure | AttachedPage


@dataclass
class Section:
    landscape: bool
    blocks: list[Block] = field(default_factory=list)


@dataclass
class Document:
    title: str
    author: str
    header: tuple[str, str]
    footer: str
    cover: list[Block]
    sections: list[Section]
    style: Style

    def blocks(self) -> list[Block]:
        return [*self.cover, *(block for section in self.sections for block in section.blocks)]

    def headings(self) -> list[Heading]:
        return [block for block in self.blocks() if isinstance(block, Heading)]

    def contents(self) -> list[Heading]:
        return [heading for heading in self.headings() if heading.level <= 2]
