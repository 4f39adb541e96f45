"""Mathematics as native, editable Word equations."""

from xml.sax.saxutils import escape

from sanidoc.render.tree import Math

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_PARTS = {"frac": ("f", "num", "den"), "sup": ("sSup", "e", "sup"), "sub": ("sSub", "e", "sub")}


def display(node: Math) -> str:
    return f"<m:oMathPara><m:oMath>{_omml(node)}</m:oMath></m:oMathPara>"


def _omml(node: Math) -> str:
    kind, *rest = node
    if kind == "name" and len(rest[0]) > 1 and not rest[0].isupper():
        # LibreOffice reads a run such as "Re" or "in" as one of its own symbols; Word sets both forms alike.
        return "".join(_omml(["name", letter]) for letter in rest[0])
    if kind in ("text", "name", "op"):
        is_words = kind == "text" and any(char.isalpha() or char == " " for char in rest[0])
        plain = "<m:rPr><m:nor/></m:rPr>" if is_words else ""
        return f'<m:r>{plain}{_FONT}<m:t xml:space="preserve">{escape(rest[0])}</m:t></m:r>'
    if kind == "row":
        return "".join(map(_omml, rest))
    if kind == "sqrt":
        return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_omml(rest[0])}</m:e></m:rad>'
    if kind == "fence":
        ends = f'<m:dPr><m:begChr m:val="{rest[0]}"/><m:endChr m:val="{rest[2]}"/></m:dPr>'
        return f"<m:d>{ends}<m:e>{_omml(rest[1])}</m:e></m:d>"
    whole, first, second = _PARTS[kind]
    return f"<m:{whole}><m:{first}>{_omml(rest[0])}</m:{first}><m:{second}>{_omml(rest[1])}</m:{second}></m:{whole}>"
