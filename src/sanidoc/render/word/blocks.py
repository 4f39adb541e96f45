"""Each block of the tree as WordprocessingML."""

from collections.abc import Callable, Mapping

from sanidoc.render import tree
from sanidoc.render.style import Style, text_area
from sanidoc.render.word import omml
from sanidoc.render.word.runs import (
    KEEP_NEXT,
    TAB,
    bookmark,
    cell_margins,
    field,
    field_mark,
    field_start,
    paragraph,
    run,
    shading,
    spans,
    twips,
)
from sanidoc.render.word.styles import FIRST_ORDERED_LIST, TABLE_STYLE, hanging, list_level, style_id

# Word has no space after a table, so a thin empty line gives it.
GAP = '<w:p><w:pPr><w:spacing w:line="160" w:lineRule="exact"/></w:pPr></w:p>'
Picture = Callable[[tree.Figure | tree.AttachedPage], str]


class Blocks:
    def __init__(self, style: Style, picture: Picture) -> None:
        self.style, self.picture = style, picture
        self.ordered_lists = 0

    def styled(self, name: str, inside: str, properties: str = "") -> str:
        return paragraph(style_id(self.style, name), inside, properties)

    def xml(self, block: tree.Block) -> str:
        match block:
            case tree.Paragraph():
                return self.styled(block.style, spans(block.spans), KEEP_NEXT * block.keep)
            case tree.Heading():
                return self.heading(block)
            case tree.ItemList():
                return self.item_list(block)
            case tree.Table():
                return self.table(block)
            case tree.Equation():
                return self.equation(block)
            case tree.Callout():
                return self.callout(block)
            case tree.Figure() if block.caption:
                picture = paragraph(
                    "Normal",
                    self.picture(block),
                    f'{KEEP_NEXT}<w:spacing w:before="120"/><w:jc w:val="center"/>',
                )
                return picture + self.caption("leyenda_figura", "Figura", block, block.caption)
        return paragraph("Normal", self.picture(block), '<w:jc w:val="center"/>')

    def heading(self, block: tree.Heading) -> str:
        properties, text = "<w:pageBreakBefore/>" * block.new_page, run(block.text)
        if not block.automatic:
            properties += list_level(0) + hanging(0, block.indent)
            text = (
                run(block.number) + TAB + text
                if block.indent
                else run(f"{block.number} {block.text}".strip())
            )
        return self.styled(f"titulo{block.level}", bookmark(block.anchor, text), properties)

    def item_list(self, block: tree.ItemList) -> str:
        numbering = list_level(FIRST_ORDERED_LIST + self.ordered_lists) if block.ordered else ""
        self.ordered_lists += block.ordered
        return "".join(
            self.styled(
                "numerada" if block.ordered else "lista",
                spans(item),
                numbering + '<w:spacing w:after="140"/>' * (item is block.items[-1]),
            )
            for item in block.items
        )

    def caption(
        self, style: str, label: str, block: tree.Table | tree.Figure | tree.Equation, text: str
    ) -> str:
        number = run(f"{label} ") + field(rf"SEQ {label} \* ARABIC", block.number)
        return self.styled(style, bookmark(block.anchor, number) + run(f". {text}"))

    def equation(self, block: tree.Equation) -> str:
        spacing = f'{KEEP_NEXT}<w:spacing w:before="80" w:after="120"/><w:jc w:val="center"/>'
        return (
            self.caption("leyenda", "Ecuación", block, block.title)
            + "".join(paragraph("Normal", omml.display(line), spacing) for line in block.lines)
            + "".join(
                self.styled("simbolo", spans(name) + TAB + run(text), KEEP_NEXT)
                for name, text in block.symbols
            )
            + self.styled("fuente", run(block.note), hanging(28, 0))
        )

    def callout(self, block: tree.Callout) -> str:
        width = twips(text_area(self.style)[0])
        lines = "".join(self.styled("recuadro", spans(item)) for item in block.items)
        cell = f"<w:tc><w:tcPr>{shading(self.style['tonos'][block.tone])}</w:tcPr>{lines}</w:tc>"
        frame = f'<w:tblPr><w:tblW w:w="5000" w:type="pct"/>{cell_margins(7, 5)}</w:tblPr>'
        return (
            f'<w:tbl>{frame}<w:tblGrid><w:gridCol w:w="{width}"/></w:tblGrid><w:tr>{cell}</w:tr></w:tbl>{GAP}'
        )

    def table(self, block: tree.Table) -> str:
        widths = [twips(column.width) for column in block.columns]
        frame = (
            f'<w:tblPr><w:tblStyle w:val="{TABLE_STYLE}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            '<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>'
            + "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
            + "</w:tblGrid>"
        )
        titles = [column.title for column in block.columns]
        rows = [self.row(block, titles, "cabecera", True)] if any(titles) else []
        last = len(block.rows) - (not block.note)
        for index, (cells, tone) in enumerate(zip(block.rows, block.tones, strict=True)):
            rows.append(self.row(block, cells, tone, (block.whole and index < last) or tone == "grupo"))
        return (
            (self.caption("leyenda", "Tabla", block, block.caption) if block.caption else "")
            + f"<w:tbl>{frame}{''.join(rows)}</w:tbl>"
            + (self.styled("fuente", run(block.note)) if block.note else GAP)
        )

    def row(self, block: tree.Table, texts: list[str], tone: str, keep: bool) -> str:
        head = tone == "cabecera"
        fill = shading(self.style["tonos"][tone]) if tone else ""
        letters = "<w:b/>" * (tone in ("cabecera", "grupo", "total")) + '<w:color w:val="FFFFFF"/>' * head
        if block.size != self.style["parrafos"]["celda"]["tamano"]:
            letters += f'<w:sz w:val="{round(2 * block.size)}"/>'
        name, kept = style_id(self.style, "celda"), KEEP_NEXT * keep
        cells = (
            f'<w:tc><w:tcPr><w:tcW w:w="{twips(column.width)}" w:type="dxa"/>{fill}<w:vAlign w:val="center"/></w:tcPr>'
            + paragraph(
                name, run(text, letters), f'{kept}<w:jc w:val="{"center" if head else column.align}"/>'
            )
            + "</w:tc>"
            for column, text in zip(block.columns, texts, strict=True)
        )
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * head}</w:trPr>{''.join(cells)}</w:tr>"

    def contents(self, headings: list[tree.Heading], pages: Mapping[str, int]) -> str:
        """A real TOC field, filled in: Word shows it at once, and refreshes it on request."""
        entries = []
        for heading in headings:
            label = run(heading.number) + TAB if heading.indent else run(f"{heading.number} ".lstrip())
            page = field(rf"PAGEREF {heading.anchor} \h", str(pages[heading.anchor]))
            link = f'<w:hyperlink w:anchor="{heading.anchor}">{label}{run(heading.text)}{TAB}{page}</w:hyperlink>'
            start = field_start(r'TOC \o "1-2" \h \z \u') if heading is headings[0] else ""
            end = field_mark("end") if heading is headings[-1] else ""
            entries.append(self.styled(f"indice{heading.level}", start + link + end))
        return self.styled("titulo_indice", run("Contenido"), "<w:pageBreakBefore/>") + "".join(entries)
