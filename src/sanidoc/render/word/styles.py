"""Word's style sheet and numbering, from the shared style description."""

from docx.oxml.ns import nsdecls

from sanidoc.render.outline import HEADING_INDENTS
from sanidoc.render.style import Style, text_area
from sanidoc.render.word.runs import KEEP_NEXT, borders, cell_margins, twips

HEADING_LIST, BULLET_LIST, FIRST_ORDERED_LIST = 1, 2, 3
TABLE_STYLE = "TablaSanidoc"
_BUILT_IN = (
    "Body Text",
    "List ",
    "Heading ",
    "Caption",
    "Header",
    "TOC Heading",
    "toc ",
    "Title",
    "Subtitle",
)


def style_id(style: Style, name: str) -> str:
    word_name: str = style["parrafos"][name]["word"]
    return "".join(char for char in word_name.replace("toc", "TOC") if char.isascii() and char.isalnum())


def hanging(left: float, width: float) -> str:
    return f'<w:ind w:left="{twips(left + width)}" w:hanging="{twips(width)}"/>'


def list_level(number: int, level: int = 0) -> str:
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'


def _extras(style: Style, name: str) -> tuple[str, str, str]:
    """What goes before the spacing, after it, and last: the schema fixes that order."""
    if name in ("titulo1", "titulo2", "titulo3"):
        level = int(name[-1]) - 1
        return list_level(HEADING_LIST, level), "", f'<w:outlineLvl w:val="{level}"/>'
    if name in ("indice1", "indice2"):
        tabs = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(text_area(style)[0])}"/></w:tabs>'
        return tabs, hanging(0, 22) if name == "indice1" else hanging(22, 32), ""
    return (
        list_level(BULLET_LIST) if name == "lista" else "",
        hanging(28, 42) if name == "simbolo" else "",
        "",
    )


def _paragraph_style(style: Style, name: str) -> str:
    entry = style["parrafos"][name]
    before, after, last = _extras(style, name)
    custom = "" if entry["word"].startswith(_BUILT_IN) else ' w:customStyle="1"'
    word_name = (
        entry["word"].lower() if entry["word"].startswith(("Heading", "Caption", "Header")) else entry["word"]
    )
    spacing = (
        f'<w:spacing w:before="{twips(entry["antes"])}" w:after="{twips(entry["despues"])}" '
        f'w:line="{twips(entry["linea"])}" w:lineRule="exact"/>'
    )
    align = f'<w:jc w:val="{entry["alinear"].replace("justify", "both")}"/>'
    letters = f'{"<w:b/>" * entry["negrita"]}<w:color w:val="{entry["color"]}"/>'
    letters += f'<w:sz w:val="{round(2 * entry["tamano"])}"/>'
    following = f'<w:next w:val="{style_id(style, "normal")}"/>' if entry["seguir"] else ""
    return (
        f'<w:style w:type="paragraph"{custom} w:styleId="{style_id(style, name)}"><w:name w:val="{word_name}"/>'
        f'<w:basedOn w:val="Normal"/>{following}<w:qFormat/>'
        f"<w:pPr>{KEEP_NEXT * entry['seguir']}{before}{spacing}{after}{align}{last}</w:pPr>"
        f"<w:rPr>{letters}</w:rPr></w:style>"
    )


def styles_xml(style: Style) -> str:
    font = style["fuente"]
    grid = borders(style["tonos"]["linea"], "top", "left", "bottom", "right", "insideH", "insideV")
    return (
        f"<w:styles {nsdecls('w')}><w:docDefaults><w:rPrDefault><w:rPr>"
        f'<w:rFonts w:ascii="{font}" w:hAnsi="{font}" w:eastAsia="{font}" w:cs="{font}"/>'
        '<w:sz w:val="20"/><w:lang w:val="es-CL"/></w:rPr></w:rPrDefault>'
        "<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>"
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>'
        '<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>'
        + "".join(_paragraph_style(style, name) for name in style["parrafos"])
        + f'<w:style w:type="table" w:customStyle="1" w:styleId="{TABLE_STYLE}"><w:name w:val="Tabla sanidoc"/>'
        f'<w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders>{grid}</w:tblBorders>{cell_margins(3.5, 2)}</w:tblPr>'
        "</w:style></w:styles>"
    )


def _level(index: int, form: str, text: str, indent: str, style: str = "") -> str:
    link = f'<w:pStyle w:val="{style}"/>' if style else ""
    return (
        f'<w:lvl w:ilvl="{index}"><w:start w:val="1"/><w:numFmt w:val="{form}"/>{link}'
        f'<w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/><w:pPr>{indent}</w:pPr></w:lvl>'
    )


def numbering_xml(style: Style, ordered_lists: int) -> str:
    """Each ordered list is a numbering of its own, so that it starts at 1."""
    headings = "".join(
        _level(
            index, "decimal", text, hanging(0, HEADING_INDENTS[index]), style_id(style, f"titulo{index + 1}")
        )
        for index, text in enumerate(("%1", "%1.%2", "%1.%2.%3"))
    )
    bullets = _level(0, "bullet", "•", hanging(10, 16), style_id(style, "lista"))
    lists = list(
        enumerate([headings, bullets, *[_level(0, "decimal", "%1.", hanging(10, 16))] * ordered_lists], 1)
    )
    return (
        f"<w:numbering {nsdecls('w')}>"
        + "".join(f'<w:abstractNum w:abstractNumId="{n}">{levels}</w:abstractNum>' for n, levels in lists)
        + "".join(f'<w:num w:numId="{n}"><w:abstractNumId w:val="{n}"/></w:num>' for n, _ in lists)
        + "</w:numbering>"
    )
