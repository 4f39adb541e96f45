"""What the engineer adds to the documents: names, images and annexes."""

import re
from datetime import date
from typing import Annotated, Literal

from pydantic import AfterValidator

from sanidoc.reading.attachments import inspect_attachment, word_styles
from sanidoc.reading.model import Model
from sanidoc.reading.review import Review


class Signatories(Model):
    preparo: str = ""
    """Quien prepara los documentos."""
    reviso: str = ""
    """Quien los revisa."""
    aprobo: str = ""
    """Quien los aprueba."""


def _code_pattern(pattern: str) -> str:
    fixed = re.sub(r"\{(proyecto|subproyecto|sigla)\}", "X", pattern)
    if (
        "{subproyecto}" not in pattern
        or "{sigla}" not in pattern
        or not re.fullmatch(r"[^\W_][\w.-]{0,59}", fixed)
    ):
        raise ValueError(
            "Use letras, cifras, puntos y guiones, con {subproyecto} y {sigla}: 1234-{subproyecto}-{sigla}."
        )
    return pattern


def _colour(text: str) -> str:
    if not re.fullmatch(r"#?[0-9A-Fa-f]{6}", text):
        raise ValueError("Escriba seis cifras hexadecimales: 1F4E79.")
    return text.lstrip("#").upper()


CodePattern = Annotated[str, AfterValidator(_code_pattern)]


class Office(Model):
    logo: str | None = None
    """Imagen PNG o JPEG para las portadas."""
    firmas: Signatories = Signatories()
    """Quiénes preparan, revisan y aprueban."""
    codigos: CodePattern = "{proyecto}-{subproyecto}-{sigla}"
    """Forma del código de cada documento, que también da nombre a sus archivos."""
    codigos_mandante: CodePattern | None = None
    """Forma del código que usa el mandante, si los documentos llevan ambos."""
    color: Annotated[str, AfterValidator(_colour)] | None = None
    """Color de títulos y encabezados de tabla."""
    papel: Literal["carta", "a4", "oficio"] = "carta"
    """Tamaño de la página."""
    estilos_word: str | None = None
    """Archivo .docx cuyos estilos de párrafo reemplazan, en Word, a los del mismo nombre."""

    def review(self, review: Review) -> None:
        if self.logo and inspect_attachment(review.folder, self.logo, self.place("logo")).formato != "imagen":
            review.error(self, "logo", f"«{self.logo}» no es una imagen.", "Guárdela como PNG o JPEG.")
        if self.estilos_word:
            word_styles(review.folder, self.estilos_word, self.place("estilos_word"))


def _revision(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z]{1,3}|0|[1-9][0-9]{0,2}", text):
        raise ValueError("Una revisión es una letra, como C, o un número, como 0.")
    return text.upper()


class EarlierRevision(Model):
    documento: str
    """Código del documento."""
    revision: Annotated[str, AfterValidator(_revision)]
    """Revisión ya emitida; la próxima emisión lleva la siguiente."""
    fecha: date | None = None
    """Fecha en que se emitió."""
    motivo: str = ""
    """Motivo de esa revisión."""


class Image(Model):
    archivo: str
    """Imagen PNG o JPEG."""
    titulo: str
    """Leyenda de la figura."""
    fuente: str | None = None
    """Origen de la imagen."""
    seccion: str = "Emplazamiento"
    """Sección en que aparece: Emplazamiento, o el título de uno de los `textos`."""

    def review(self, review: Review) -> None:
        if inspect_attachment(review.folder, self.archivo, self.place("archivo")).formato != "imagen":
            review.error(self, "archivo", f"«{self.archivo}» no es una imagen.", "Guárdela como PNG o JPEG.")


class Annex(Model):
    titulo: str
    """Título del anexo."""
    archivo: str | None = None
    """Un PDF o una imagen se incorpora al documento; otro archivo se entrega junto a él."""
    texto: str | None = None
    """Texto que presenta el anexo."""
    especialidad: str | None = None
    """Suelos, estructuras, electricidad, arquitectura u otra."""
    documento: Literal["memoria", "anexos"] = "anexos"
    """Documento que lo lleva."""

    def review(self, review: Review) -> None:
        if self.archivo:
            inspect_attachment(review.folder, self.archivo, self.place("archivo"))
