"""The tree to PDF, through Typst."""

import re
import tempfile
from collections.abc import Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import pypdfium2
import typst

from sanidoc.core.files import FONTS, TEMPLATES, json_bytes
from sanidoc.render.tables import one_line_rows
from sanidoc.render.tree import Document, Heading, Table

_UNBROKEN = re.compile(r"(\S{24})(?=\S{6})")


@cache
def _compiler() -> typst.Compiler:
    """Only bundled fonts, so that every machine prints the same bytes. DejaVu covers rare symbols."""
    spec = find_spec("matplotlib")
    assert spec is not None and spec.origin is not None
    fallback = Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[FONTS, fallback])
    return typst.Compiler(font_paths=fonts, ignore_system_fonts=True)


def _as_data(part: object) -> dict[str, object]:
    data = {key: value for key, value in vars(part).items() if key != "plot"}
    if data.get("kind") == "table":  # Typst never breaks a word, however narrow its cell
        data["rows"] = [[_breakable(text) for text in row] for row in data["rows"]]
    if isinstance(part, Table):
        data["one_line"] = one_line_rows(part)
    return data


def _breakable(text: str) -> str:
    return _UNBROKEN.sub("\\1\u200b", text) if len(text) >= 30 else text


def write_pdf(
    document: Document, images: Mapping[str, bytes], contents: list[Heading] | None = None
) -> bytes:
    sources = {
        "main.typ": (TEMPLATES / "estilos" / "documento.typ").read_bytes(),
        "documento.json": json_bytes(
            {**vars(document), "contents": contents or document.contents()}, default=_as_data
        ),
        **images,
    }
    return compile_pdf(sources)


def compile_pdf(sources: Mapping[str, bytes]) -> bytes:
    """From `main.typ` and the files that it reads."""
    with tempfile.TemporaryDirectory(prefix="sanidoc-") as root:  # all that Typst can read
        for name, content in sources.items():
            Path(root, name).write_bytes(content)
        data = _compiler().compile(Path(root, "main.typ"), format="pdf", root=Path(root), pdf_tags=False)
    assert isinstance(data, bytes)
    return data


def forget_layouts() -> None:
    """Typst keeps what it laid out until ten compilations have passed without using it."""
    for _ in range(11):
        _compiler().compile(b"", format="pdf")


def pagination(document: Document, pdf: bytes) -> tuple[dict[str, int], int]:
    """The page of each heading, by anchor, and the number of pages."""
    with pypdfium2.PdfDocument(pdf) as pages:
        starts = [bookmark.get_dest().get_index() + 1 for bookmark in pages.get_toc()]
        return dict(zip((heading.anchor for heading in document.headings()), starts, strict=True)), len(pages)
