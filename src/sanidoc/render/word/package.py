"""Puts the blocks, styles, pictures and running header into a .docx, through python-docx."""

import io
import zipfile
from collections.abc import Mapping
from functools import cache
from itertools import count
from typing import Any
from xml.parsers import expat

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from lxml import etree

from sanidoc.core.files import zip_bytes
from sanidoc.render.attachments import page_picture
from sanidoc.render.style import Style
from sanidoc.render.tree import AttachedPage, Document, Figure
from sanidoc.render.word.blocks import Blocks
from sanidoc.render.word.house_styles import adopt
from sanidoc.render.word.runs import borders, cell_margins, field, run, twips
from sanidoc.render.word.styles import numbering_xml, styles_xml

_EMU_PER_POINT = 12700
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SETTINGS = (
    f'<w:settings {nsdecls("w")}><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    '<w:decimalSymbol w:val=","/><w:listSeparator w:val=";"/></w:settings>'
)


def _fill(element: Any, xml: str) -> None:
    element[:] = parse_xml(xml)


@cache
def _blank() -> bytes:
    """python-docx's template without its thumbnail, dates and hundreds of styles."""
    word = docx.Document()
    for owner in (word.part, word.part.package):
        for key, relation in list(owner.rels.items()):
            if relation.reltype.endswith(
                ("thumbnail", "stylesWithEffects", "customXml", "extended-properties")
            ):
                del owner.rels[key]
    word.styles.element[:] = []
    word.core_properties._element[:] = []
    _fill(word.settings.element, _SETTINGS)
    buffer = io.BytesIO()
    word.save(buffer)
    return buffer.getvalue()


def write_word(
    document: Document, images: Mapping[str, bytes], pages: Mapping[str, int], total: int
) -> bytes:
    word = docx.Document(io.BytesIO(_blank()))
    serial = count(1)

    def picture(block: Figure | AttachedPage) -> str:
        data = images[block.image]
        if isinstance(block, AttachedPage):
            data = page_picture(data, block.page, block.width)
        size: Any = (round(block.width * _EMU_PER_POINT), round(block.height * _EMU_PER_POINT))
        inline: Any = word.part.new_pic_inline(io.BytesIO(data), *size)
        inline.docPr.set("id", str(next(serial)))
        inline.docPr.set("descr", getattr(block, "caption", ""))
        return f"<w:r><w:drawing>{etree.tostring(inline, encoding='unicode')}</w:drawing></w:r>"

    blocks = Blocks(document.style, picture)
    running = _running_parts(word, blocks, document, total)
    parts = [
        ("".join(map(blocks.xml, section.blocks)), _page(document.style, section.landscape, running))
        for section in document.sections
    ]
    if document.cover:
        front = "".join(map(blocks.xml, document.cover)) + blocks.contents(document.contents(), pages)
        parts.insert(0, (front, _page(document.style, False, running, "<w:titlePg/>")))
    thin = '<w:spacing w:line="20" w:lineRule="exact"/>'
    body = "".join(f"{xml}<w:p><w:pPr>{thin}{page}</w:pPr></w:p>" for xml, page in parts[:-1]) + "".join(
        parts[-1]
    )
    # The body goes into the file as text: as an lxml tree, long tables would take most of the memory.
    text = f"{_DECLARATION}<w:document {nsdecls('w', 'm', 'r')}><w:body>{body}</w:body></w:document>".encode()
    expat.ParserCreate().Parse(text, True)  # Word opens nothing that is not well formed
    _fill(word.styles.element, styles_xml(document.style))
    if house := document.style.get("estilos_word"):
        adopt(word.styles.element, house)
    _fill(word.part.numbering_part.element, numbering_xml(document.style, blocks.ordered_lists))
    word.core_properties.title, word.core_properties.author = document.title[:255], document.author[:255]
    return saved(word, {"word/document.xml": text})


def saved(word: Any, own_parts: Mapping[str, bytes] | None = None) -> bytes:
    buffer = io.BytesIO()
    word.save(buffer)
    with zipfile.ZipFile(buffer) as archive:  # python-docx stamps each member with the clock
        return zip_bytes({name: archive.read(name) for name in archive.namelist()} | dict(own_parts or {}))


def _running_parts(word: Any, blocks: Blocks, document: Document, total: int) -> str:
    """Adds the header and the footer, and returns a section's references to them."""

    def strip(left: str, right: str, side: str) -> str:
        rule = borders(document.style["tonos"]["linea"], side)
        cells = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{share}" w:type="pct"/></w:tcPr>'
            + blocks.styled("encabezado", inside, f'<w:jc w:val="{align}"/>')
            + "</w:tc>"
            for inside, share, align in ((left, 3500, "left"), (right, 1500, "right"))
        )
        return (
            f'<w:hdr {nsdecls("w")}><w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblBorders>{rule}'
            f'</w:tblBorders>{cell_margins(0, 3)}</w:tblPr><w:tblGrid><w:gridCol w:w="6748"/><w:gridCol w:w="2892"/>'
            f'</w:tblGrid><w:tr>{cells}</w:tr></w:tbl><w:p><w:pPr><w:spacing w:line="20" w:lineRule="exact"/>'
            "</w:pPr></w:p></w:hdr>"
        )

    (header, header_id), (footer, footer_id) = word.part.add_header_part(), word.part.add_footer_part()
    page = run("Página ") + field("PAGE", "2") + run(" de ") + field("NUMPAGES", str(total))
    _fill(header.element, strip(run(document.header[0]), run(document.header[1]), "bottom"))
    _fill(footer.element, strip(run(document.footer), page, "top"))
    return (
        f'<w:headerReference w:type="default" r:id="{header_id}"/>'
        f'<w:footerReference w:type="default" r:id="{footer_id}"/>'
    )


def _page(style: Style, landscape: bool, running: str, extra: str = "") -> str:
    page = style["pagina"]
    width, height = (page["alto"], page["ancho"]) if landscape else (page["ancho"], page["alto"])
    turned = ' w:orient="landscape"' if landscape else ""
    return (
        f'<w:sectPr>{running}<w:pgSz w:w="{twips(width)}" w:h="{twips(height)}"{turned}/>'
        f'<w:pgMar w:top="{twips(page["arriba"])}" w:right="{twips(page["derecha"])}" '
        f'w:bottom="{twips(page["abajo"])}" w:left="{twips(page["izquierda"])}" '
        f'w:header="680" w:footer="580" w:gutter="0"/>{extra}</w:sectPr>'
    )
