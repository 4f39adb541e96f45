"""Images and annex files: what each one is, checked before any document needs it."""

import io
import warnings
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import PureWindowsPath
from xml.etree import ElementTree

from sanidoc.core.errors import Place, refusal
from sanidoc.core.files import checksum
from sanidoc.reading import limits
from sanidoc.reading.folder import Folder


@dataclass(frozen=True)
class Attachment:
    nombre: str
    sha256: str
    formato: str  # imagen, pdf or otro
    paginas: int = 0


def inspect_attachment(folder: Folder, name: str, place: Place | None = None) -> Attachment:
    data = folder.read(name, place, limits.ATTACHMENT_BYTES)
    typed = PureWindowsPath(name)
    suffix = typed.suffix.lower()
    if suffix == ".pdf":
        return Attachment(typed.name, checksum(data), "pdf", _pdf_pages(data, name, place))
    if suffix in (".png", ".jpg", ".jpeg"):
        _load_image(data, name, place)
        return Attachment(typed.name, checksum(data), "imagen", 1)
    return Attachment(typed.name, checksum(data), "otro")


def _pdf_pages(data: bytes, name: str, place: Place | None) -> int:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(data) as document:
            if pypdfium2.raw.FPDF_GetSecurityHandlerRevision(document) != -1:
                raise refusal(f"El PDF «{name}» está protegido.", "Guárdelo sin protección.", place)
            return len(document)
    except pypdfium2.PdfiumError:
        raise refusal(
            f"No se puede abrir el PDF «{name}».", "Guárdelo de nuevo, sin contraseña.", place
        ) from None


def _load_image(data: bytes, name: str, place: Place | None) -> None:
    from PIL import Image

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            Image.open(io.BytesIO(data)).load()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError, Image.DecompressionBombWarning):
        hint = "Guárdela de nuevo como PNG o JPEG, de menos de 80 megapíxeles."
        raise refusal(f"No se puede abrir la imagen «{name}».", hint, place) from None


def word_styles(folder: Folder, name: str, place: Place | None = None) -> str:
    """The style sheet of a .docx or .dotx, as XML."""
    data = folder.read(name, place)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open("word/styles.xml") as stream:
            text = stream.read(limits.YAML_BYTES).decode("utf-8-sig")
        if "<!DOCTYPE" in text:
            raise ValueError("Word writes no entities")
        ElementTree.fromstring(text)
    except (
        zipfile.BadZipFile,
        zlib.error,
        KeyError,
        ValueError,
        RuntimeError,
        EOFError,
        ElementTree.ParseError,
    ):
        raise refusal(f"No se pueden leer los estilos de «{name}».", "Guárdelo como .docx.", place) from None
    return text
