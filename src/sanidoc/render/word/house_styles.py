"""A consultancy's own Word styles, laid over ours by name."""

import copy
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import qn

_SPACING, _FONTS = qn("w:spacing"), qn("w:rFonts")


def _paragraph_styles(sheet: Any) -> dict[str, Any]:
    styles = (style for style in sheet.iter(qn("w:style")) if style.get(qn("w:type")) == "paragraph")
    return {(style.name_val or "").lower(): style for style in styles}


def adopt(ours: Any, house_xml: str) -> None:
    """Takes lettering, spacing and alignment. Numbering and outline levels stay, as the contents need them."""
    house = _paragraph_styles(parse_xml(house_xml.encode("utf-8")))
    for name, style in _paragraph_styles(ours).items():
        if (theirs := house.get(name)) is None:
            continue
        if theirs.rPr is not None:
            style.get_or_add_rPr()[:] = [copy.deepcopy(child) for child in theirs.rPr]
            for fonts in style.rPr.findall(
                _FONTS
            ):  # a theme's font would be looked up in our theme, not hers
                for attribute in [key for key in fonts.attrib if key.lower().endswith("theme")]:
                    del fonts.attrib[attribute]
        properties = style.get_or_add_pPr()
        # Our exact line height would clip her larger letters.
        properties.spacing_line = properties.spacing_lineRule = None
        if theirs.pPr is not None:
            if (spacing := theirs.pPr.find(_SPACING)) is not None:
                properties.get_or_add_spacing().attrib.update(spacing.attrib)
            if (alignment := theirs.pPr.find(qn("w:jc"))) is not None:
                properties.get_or_add_jc().attrib.update(alignment.attrib)
