"""One tree to its Word and PDF files."""

import copy
from collections.abc import Callable

from sanidoc.render import attachments
from sanidoc.render.pdf import pagination
from sanidoc.render.pdf_parts import whole_pdf
from sanidoc.render.tree import AttachedPage, Document, Figure
from sanidoc.render.word.package import write_word


def write(tree: Document, read_attachment: Callable[[str], bytes]) -> dict[str, bytes]:
    """By extension. The PDF goes first, because its page numbers fill Word's table of contents."""
    document = _with_own_pictures(tree)
    images: dict[str, bytes] = {}
    for block in document.blocks():
        if isinstance(block, Figure) and block.plot:
            from sanidoc.render.plotting.image import png  # matplotlib is slow to import

            block.image = f"figura{len(images)}"
            images[block.image] = png(block.plot)
        elif isinstance(block, Figure):
            images[block.image] = attachments.printable_image(read_attachment(block.image))
        elif isinstance(block, AttachedPage) and block.image not in images:
            images[block.image] = read_attachment(block.image)
    pdf = whole_pdf(document, images)
    return {".docx": write_word(document, images, *pagination(document, pdf)), ".pdf": pdf}


def _with_own_pictures(tree: Document) -> Document:
    """A copy whose figures can be given image names without changing the tree's content."""
    document = copy.copy(tree)
    document.cover = [copy.copy(block) for block in tree.cover]
    document.sections = [copy.copy(section) for section in tree.sections]
    for section in document.sections:
        section.blocks = [copy.copy(block) for block in section.blocks]
    return document
