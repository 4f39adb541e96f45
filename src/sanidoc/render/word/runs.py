"""Runs, fields, bookmarks and paragraphs as WordprocessingML."""

from collections.abc import Iterable
from xml.sax.saxutils import escape

from sanidoc.render.tree import Span

KEEP_NEXT = "<w:keepNext/>"
TAB = "<w:r><w:tab/></w:r>"


def twips(points: float) -> int:
    return round(points * 20)


def run(text: str, properties: str = "") -> str:
    lines = escape(text).replace("\n", '</w:t><w:br/><w:t xml:space="preserve">')
    marks = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{marks}<w:t xml:space="preserve">{lines}</w:t></w:r>'


def field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(instruction: str) -> str:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return field_mark("begin") + code + field_mark("separate")


def field(instruction: str, shown: str) -> str:
    """A field that already shows its value, so that nothing needs updating when the file opens."""
    return field_start(instruction) + run(shown) + field_mark("end")


def bookmark(anchor: str, inside: str) -> str:
    serial = int(anchor[4:])
    return f'<w:bookmarkStart w:id="{serial}" w:name="{anchor}"/>{inside}<w:bookmarkEnd w:id="{serial}"/>'


def spans(items: Iterable[Span]) -> str:
    return "".join(map(_span, items))


def _span(span: Span) -> str:
    if span.target.startswith("_Ref"):
        return field(rf"REF {span.target} \h \* MERGEFORMAT", span.text)
    marks = (
        "<w:b/>" * span.bold,
        "<w:i/>" * span.italic,
        '<w:vertAlign w:val="subscript"/>' * span.subscript,
    )
    text = run(span.text, "".join(marks))
    return f'<w:hyperlink w:anchor="{span.target}">{text}</w:hyperlink>' if span.target else text


def paragraph(style_id: str, inside: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style_id}"/>{properties}</w:pPr>{inside}</w:p>'


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def borders(colour: str, *sides: str) -> str:
    return "".join(f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{colour}"/>' for side in sides)


def cell_margins(across: float, down: float) -> str:
    sides = (("top", down), ("left", across), ("bottom", down), ("right", across))
    return (
        "<w:tblCellMar>"
        + "".join(f'<w:{s} w:w="{twips(size)}" w:type="dxa"/>' for s, size in sides)
        + "</w:tblCellMar>"
    )
