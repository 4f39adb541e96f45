"""The engineer's images and PDFs, in the forms that the writers need."""

import io

import pypdfium2
from PIL import Image, ImageOps

_LONGEST_SIDE_PX = 2600
_PAGE_DPI = 130


def _upright(data: bytes) -> Image.Image:
    return ImageOps.exif_transpose(Image.open(io.BytesIO(data)))


def image_size(data: bytes) -> tuple[float, float]:
    """In points, at 96 pixels to the inch."""
    width, height = _upright(data).size
    return width * 0.75, height * 0.75


def printable_image(data: bytes) -> bytes:
    """Turned as the camera meant, no larger than a page needs, and in a form that Word and Typst read."""
    photograph = data.startswith(b"\xff\xd8")
    image = _upright(data).convert("RGB" if photograph else "RGBA")
    image.thumbnail((_LONGEST_SIDE_PX, _LONGEST_SIDE_PX))
    return _saved(image, "JPEG" if photograph else "PNG")


def page_sizes(data: bytes) -> list[tuple[float, float]]:
    with pypdfium2.PdfDocument(data) as document:
        return [page.get_size() for page in document]


def page_picture(data: bytes, page: int, width_pt: float) -> bytes:
    """Word cannot hold a PDF page, so it gets a picture of it."""
    with pypdfium2.PdfDocument(data) as document:
        source = document[page - 1]
        return _saved(source.render(scale=width_pt / source.get_width() * _PAGE_DPI / 72).to_pil(), "PNG")


def _saved(image: Image.Image, form: str) -> bytes:
    buffer = io.BytesIO()
    image.save(buffer, form, quality=90)
    return buffer.getvalue()
